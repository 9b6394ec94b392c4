import pickle
import re
import subprocess
import sys
import typing
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta

import pytest

import denbun
from denbun_models import Duration, MonthDay, Report, Status, UnknownAttribute, UnknownElement, eb, seis
from tests import written
from tests.written import cut, edit
from tests.xml_tools import content

QUAKE = written.intensities()
XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'


def test_values_are_plain_python():
    report = denbun.parse(written.WEATHER)
    info = report.body.meteorological_infos[0].meteorological_infos[0]
    stated, empty = info.items[0].kinds[0].properties[0].wind_speed_part.wind_speeds
    assert (stated.value * 2, str(stated.value), empty.value) == (5.0, "2.50", None)
    assert report.find(eb.Weather).ref_id + 1 == 2
    assert report.control.status is Status.NORMAL
    assert report.control.date_time == datetime(2026, 3, 1, 3, 5, tzinfo=UTC)
    assert (info.duration.months, info.duration.to_timedelta()) == (1, None)
    assert report.body.comment.codes == ["9001", "9002"]


def test_durations_and_days():
    assert Duration("-P1DT3H").to_timedelta() == -timedelta(days=1, hours=3)
    assert (MonthDay("--08-06").month, MonthDay("--08-06").day) == (8, 6)
    for kind, text in ((Duration, "PT"), (Duration, "3H"), (MonthDay, "--02-30")):
        with pytest.raises(ValueError, match="such as"):
            kind(text)


def test_the_body_is_a_typed_union():
    assert seis.Body in typing.get_args(typing.get_type_hints(Report)["body"])


def test_two_parses_with_nan_are_equal_and_differences_still_count():
    assert denbun.parse(written.eew()) == pickle.loads(pickle.dumps(denbun.parse(written.eew())))
    assert denbun.parse(written.eew()) != denbun.parse(edit(written.eew(), ">NaN<", ">1<"))


def test_condition_before_arrival_time_is_read_and_written_in_schema_order():
    condition = "<Condition>仮定震源要素</Condition>"
    swapped = edit(written.PLUM_ONLY, condition, "", "<ArrivalTime>", condition + "<ArrivalTime>")
    assert content(denbun.to_xml(denbun.parse(swapped))) == content(written.PLUM_ONLY)


@pytest.mark.parametrize(
    ("spelling", "moment"),
    [
        ("2026-03-01T03:05:00+00:00", datetime(2026, 3, 1, 3, 5, tzinfo=UTC)),
        ("2026-03-01T03:05:00.50Z", datetime(2026, 3, 1, 3, 5, 0, 500_000, tzinfo=UTC)),
        ("2026-02-28T24:00:00Z", datetime(2026, 3, 1, tzinfo=UTC)),
    ],
)
def test_times_keep_their_spelling(spelling, moment):
    report = pickle.loads(pickle.dumps(denbun.parse(edit(QUAKE, "2026-03-01T03:05:00Z", spelling))))
    assert report.control.date_time == moment
    assert f">{spelling}<".encode() in denbun.to_xml(report)
    report.control.date_time += timedelta(days=365)
    assert b"<DateTime>2027-03-01T" in denbun.to_xml(report)


@pytest.mark.parametrize(
    "text",
    [" ", "\n", " \n\t ", " &amp; ", " 震 ", " " * 400, "震" + " " * 4000, " <!--c--> ", " <![CDATA[ ]]> ", " \r\n "],
)
def test_white_space_in_a_value_is_kept(text):
    expected = re.sub(r"<!--c-->|<!\[CDATA\[|]]>|\r", "", text).replace("&amp;", "&")
    assert denbun.parse(written.intensities(headline=text)).head.headline.text == expected


def test_a_nil_target_time_is_none():
    xml = edit(cut(QUAKE, "TargetDateTime"), "<EventID>", f'<TargetDateTime {XSI} xsi:nil="true"/><EventID>')
    report = denbun.parse(xml)
    assert (report.head.target_date_time, report.head.unknown) == (None, ())
    assert content(denbun.to_xml(denbun.from_dict(denbun.to_dict(report)))) == content(xml)


@pytest.mark.parametrize(
    "pairs",
    [
        ("<Hypocenter>", '<Fault kind="a&amp;b"><Strike>30</Strike>\n<Dip/></Fault><Hypocenter>'),
        ("<Earthquake>", '<Earthquake xmlns:x="urn:x" x:id="7" new="1">'),
        ("<Int>4</Int>", '<Int method="instrument">4<Note xmlns="">plain</Note></Int>'),
        ("6.8</eb:Magnitude>", "6.8<eb:Error>0.1</eb:Error></eb:Magnitude>"),
        ("</Body>", "<Prose>a <b>b</b> <i>c</i> d</Prose></Body>"),
        ("</Report>", '<Signature xmlns="urn:s">abc</Signature></Report>'),
        ("<Report ", f'<Report {XSI} xsi:schemaLocation="a b" '),
        (written.BODIES["seis"], "http://xml.kishou.go.jp/jmaxml1/body/seismology2/"),
        ("<Status>通常", "<Status>新種別"),
    ],
)
def test_unknown_parts_are_kept_in_their_place(pairs):
    xml = edit(QUAKE, *pairs)
    report = denbun.parse(xml)
    assert report != denbun.parse(QUAKE)
    assert content(denbun.to_xml(report)) == content(xml)
    assert denbun.parse(denbun.to_xml(report)) == report == denbun.from_dict(denbun.to_dict(report))


def test_unknown_parts_can_be_inspected():
    report = denbun.parse(edit(QUAKE, "<Serial>", '<Rank>A</Rank><Serial of="9">'))
    assert report.head.unknown == (
        UnknownElement("{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}Rank", "A", before="Serial[1]"),
        UnknownAttribute("of", "9", on="Serial[1]"),
    )


@pytest.mark.parametrize(
    ("xml", "path", "marker", "words"),
    [
        (cut(QUAKE, "ArrivalTime"), "/Report/Body/Earthquake", "<Earthquake>", "found no ArrivalTime"),
        (cut(QUAKE, "Body"), "/Report", "<Report", "found no Body"),
        (edit(QUAKE, ' type="Mj"', ""), "/Report/Body/Earthquake/Magnitude", "<eb:Magnitude", "no attribute type"),
        (edit(QUAKE, "<InfoKind>", "<Serial>2</Serial><InfoKind>"), "/Report/Head/Serial[2]", "<InfoKind>", "2 times"),
        (edit(QUAKE, ">6.8<", ">abc<"), "/Report/Body/Earthquake/Magnitude", "<eb:Magnitude", "'abc', expected a number"),
        (edit(QUAKE, ">6.8<", ">６.８<"), "/Report/Body/Earthquake/Magnitude", "<eb:Magnitude", "expected a number"),
        (edit(QUAKE, ">6.8<", ">6_8<"), "/Report/Body/Earthquake/Magnitude", "<eb:Magnitude", "expected a number"),
        (edit(QUAKE, ">6.8<", "><"), "/Report/Body/Earthquake/Magnitude", "<eb:Magnitude", "expected a number"),
        (edit(QUAKE, ">6.8<", ">6<x/>.8<"), "/Report/Body/Earthquake/Magnitude", "<eb:Magnitude", "the text '.8'"),
        (edit(QUAKE, "03:05:00Z", "03:05:00"), "/Report/Control/DateTime", "<DateTime>", "with a zone"),
        (edit(QUAKE, "<Status>", "lost<Status>"), "/Report/Control", "<Control>", "the text 'lost'"),
        (edit(written.eew(), 'rank="3"', 'rank="x"'), "/Report/Body/Earthquake/Hypocenter/Accuracy/Depth/@rank", "<Depth", "whole"),
        ("<Report/>", "/Report", "<Report", "not a JMA telegram"),
    ],
)  # fmt: skip
def test_what_cannot_be_read_is_refused_with_path_and_line(xml, path, marker, words):
    with pytest.raises(denbun.ParseError, match=words) as caught:
        denbun.parse(xml)
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.path, error.line) == (path, xml[: xml.index(marker)].count("\n") + 1)
    assert isinstance(error, ValueError)
    assert isinstance(error, denbun.DenbunError)


def test_parsing_from_several_threads():
    texts = [*written.ALL.values(), QUAKE[:900], edit(QUAKE, ">6.8<", ">abc<")]

    def outcome(text):
        try:
            return denbun.parse(text)
        except denbun.ParseError as error:
            return str(error)

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(outcome, texts * 20)) == list(map(outcome, texts)) * 20


def run_python(program):
    return subprocess.run(
        [sys.executable, "-c", program, written.EXAMPLES], capture_output=True, text=True, check=True
    ).stdout


def test_reading_an_early_warning_loads_nothing_else():
    program = "import sys, denbun; denbun.read(sys.argv[1] + '/eew-plum-only.xml').to_dict(); print(*sys.modules)"
    loaded = set(run_python(program).split())
    assert "denbun_models.seis" in loaded
    assert not loaded & {"denbun_models.mete", "denbun_models.volc", "denbun.codes", "xsdata", "httpx", "denbun.rules"}


def test_an_early_warning_loads_nothing_that_it_does_not_need():
    program = "import sys, denbun; denbun.read(sys.argv[1]).areas; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program, written.EXAMPLES / "eew-plum-only.xml"], text=True)
    assert re.findall(r"\S*(?:mete|volc|deferred|weather|_writers|state|json|numpy|rich|httpx)\S*", loaded) == []
