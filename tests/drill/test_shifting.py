import re
from datetime import UTC, datetime, timedelta

import pytest

import denbun
from denbun import JST, drill
from denbun.drill.prose import shifted_prose
from tests import jma, written as w
from tests.xml_tools import official_schema, tree

START = datetime(2027, 12, 31, 23, 57, tzinfo=JST)
REPORTED = datetime(2011, 3, 11, 14, 49, tzinfo=JST)


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("１１日１４時４６分ころ、地震", "３１日２３時５４分ころ、地震"),
        ("平成２３年　３月１１日１４時５５分", "令和１０年　１月１日００時０３分"),
        ("2011年3月10日（木）14時49分05秒", "2027年12月30日（木）23時57分05秒"),
        ("１４時５０分現在", "２３時５８分現在"),
        ("１２日１５時から１８時まで", "２日００時０８分から０３時０８分まで"),
        ("午後３時", "午前０時０８分"),
        ("３月１日以降", "１２月２１日以降"),
        ("３月１\n０日以降", "１２月３０日\n以降"),
        ("14時46分（110546UTC）", "23時54分（311454UTC）"),
        ("概ね４日、２～３日、前日１７時頃", None),
        ("２４時間、３日間、２日程度、１日あたり、四日市", None),
        ("昭和２１年１２月２１日、1944年12月7日、９９時", None),
    ],
)
def test_dates_in_prose(before, after):
    assert shifted_prose(before, REPORTED, START - REPORTED) == (after or before)


def test_every_time_and_event_id_moves_by_the_same_amount():
    series = [denbun.read(each) for each in (w.tsunami_lifted(), w.flash(headline="１日１２時００分ころ"), w.eew())]
    eew, flash, lifting = drill.shift(series, START.astimezone(UTC) + timedelta(seconds=40))
    assert (eew.sent_at, eew.origin_time) == (START + timedelta(seconds=10), START - timedelta(seconds=5))
    assert (flash.headline, lifting.valid_until) == ("３１日２３時５７分ころ", START + timedelta(hours=18))
    assert {each.event_ids for each in (eew, flash, lifting)} == {("20271231235700",)}
    assert series[0] == denbun.read(w.tsunami_lifted())


@pytest.mark.parametrize(
    ("xml", "event_id"),
    [(w.ERUPTION, "20271231235700_503"), (w.weather_bulletin(), "KJPKC202712312357_202712312357"), (w.flood(), w.MONOBE), (w.typhoon(), "TC2603")],
    ids=["eruption", "bulletin", "flood", "typhoon"],
)  # fmt: skip
def test_only_the_times_in_an_event_id_move(xml, event_id):
    assert drill.shift([xml], START)[0].event_ids == (event_id,)


@pytest.mark.parametrize("name", w.ALL)
def test_what_comes_out_is_a_clean_drill(name):
    (moved,) = drill.shift([w.ALL[name]], START)
    assert (moved.status, type(moved)) == ("訓練", type(denbun.read(w.ALL[name])))
    assert denbun.check(moved, ignore=["test-status"]) == []
    assert b"2026-03" not in denbun.to_xml(moved.report)


def test_jmas_telegrams_gain_no_finding_and_stay_valid():
    schema = official_schema()
    for path in [*jma.path("samples/current").iterdir(), *jma.noto(), *jma.path("weather/issued/2026").iterdir()]:
        if path.suffix == ".xml" and path.stat().st_size < 200_000:
            (moved,) = drill.shift([path], START)
            assert (moved.title, moved.info_kind) == (denbun.read(path).title, denbun.read(path).info_kind)
            assert {each.rule for each in denbun.check(moved)} <= {each.rule for each in denbun.check(path)} | {
                "test-status"
            }, path.name
            assert schema.validate(tree(denbun.to_xml(moved.report))) or not schema.validate(tree(path.read_bytes())), (
                path.name
            )


def test_no_date_of_2011_is_left_in_the_prose():
    for moved in drill.shift(jma.path("samples/current").glob("32-39_11_*.xml"), datetime(2027, 9, 1, 10, tzinfo=JST)):
        assert not re.search("１１日|平成２３|2011-|20110311", denbun.to_xml(moved.report).decode())


def test_a_start_needs_a_zone():
    with pytest.raises(ValueError, match="time zone"):
        drill.shift([w.flash()], datetime(2027, 1, 1))


def test_the_command(run, tmp_path, folder_of):
    status, _, errors = run(
        "drill", folder_of(w.flash(), w.flood()), "--at", "2027-09-01T10:00", "-o", tmp_path / "drill"
    )
    assert (status, "2 drill telegram(s), from 2027-09-01 10:00:30 JST" in errors) == (0, True)
    assert sorted(each.name for each in (tmp_path / "drill").iterdir()) == [
        "20270901010030_0_VXSE51_010000.xml", "20270901010400_1_VXKO50_010000.xml",
    ]  # fmt: skip
    assert run("drill", "false-alarm", "-o", tmp_path / "other")[0] == run("check", tmp_path / "other")[0] == 0


@pytest.mark.parametrize(
    "arguments", [["quake"], ["earthquake", "--at", "tomorrow"], ["earthquake", "--at", "0001-01-01"]]
)
def test_the_command_writes_all_or_nothing(run, tmp_path, arguments):
    assert (run("drill", *arguments, "-o", tmp_path / "drill")[0], (tmp_path / "drill").exists()) == (2, False)
