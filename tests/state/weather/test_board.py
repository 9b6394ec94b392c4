import pickle
import random
from datetime import datetime
from itertools import permutations

import pytest
from lxml import etree

import denbun
from denbun import JST, Hazard, Tracker
from tests import jma, written as w
from tests.written import AKI, KOCHI, MUROTO, rain, summary, weather_warnings

NOON = datetime(2026, 3, 1, 12, 30, tzinfo=JST)


def in_every_order(*telegrams, area=KOCHI):
    views = list(map(denbun.read, telegrams))
    answers = []
    for order in permutations(views):
        tracker = Tracker(capacity=1)
        for telegram in order:
            tracker.add(telegram)
        answers.append(pickle.loads(pickle.dumps(tracker)).warnings(area, now=NOON))
    assert all(each == answers[0] for each in answers)
    return answers[0]


def kinds(answer):
    return [each.code for each in answer.warnings]


def test_not_heard_is_not_nothing_in_force():
    silent, partly, whole = in_every_order(), in_every_order(rain({KOCHI: ""})), in_every_order(summary({KOCHI: ""}))
    assert [(each.warnings, each.level, each.name) for each in (silent, partly, whole)] == [((), None, "高知市")] * 3
    assert set(silent.unheard) == set(Hazard) - {Hazard.FLOOD}
    assert set(silent.unheard) - set(partly.unheard) == {Hazard.HEAVY_RAIN}
    assert whole.unheard == ()


def test_each_type_replaces_only_its_own_hazards():
    answer = in_every_order(
        rain({KOCHI: "43"}), weather_warnings("VPWW56", {KOCHI: "09"}, "12:06:00"),
        weather_warnings("VPWW58", {KOCHI: "35"}, "12:07:00"), weather_warnings("VPWW61", {KOCHI: "14 解除"}, "12:08:00"),
    )  # fmt: skip
    assert (kinds(answer), answer.level, answer.grade) == (["35", "43", "09"], 4, "特別警報")


def test_a_late_telegram_does_not_revive_a_lifted_warning():
    assert kinds(in_every_order(rain({KOCHI: "43"}), rain({KOCHI: "43 解除"}, "13:00:00"))) == []


def test_a_correction_keeps_its_time_and_wins():
    corrected = rain({KOCHI: "03"}, "12:05:40", info_type="訂正")
    assert kinds(in_every_order(rain({KOCHI: "43"}), corrected)) == ["03"]


def test_another_office_may_take_over():
    assert kinds(in_every_order(rain({KOCHI: "43"}), rain({KOCHI: ""}, "13:00:00", office="高松地方気象台"))) == []


@pytest.mark.parametrize("others", ["", "14 発表 12:55", "14 継続 09:00"])
def test_a_newer_summary_is_the_whole_state_even_without_a_lifting(others):
    assert kinds(in_every_order(rain({KOCHI: "43"}), summary({KOCHI: "", AKI: others}, "13:10:00"))) == []


def test_a_summary_that_lags_does_not_hide_a_new_warning():
    lagging = summary({KOCHI: "14 継続 12:00"}, "12:10:00")
    assert kinds(in_every_order(rain({KOCHI: "43"}, "12:09:00"), lagging)) == ["43", "14"]


@pytest.mark.parametrize(("dated", "expected"), [("12:04", ["43"]), ("12:05", ["43"]), ("12:06", ["03"])])
def test_an_individual_telegram_of_the_same_minute_or_later_wins(dated, expected):
    assert kinds(in_every_order(rain({KOCHI: "43"}), summary({KOCHI: f"03 発表 {dated}"}))) == expected


def test_a_lifted_kind_in_a_summary_dates_its_cell():
    assert kinds(in_every_order(rain({KOCHI: "43"}), summary({KOCHI: "43 解除 12:07"}))) == []


def test_only_the_newest_summary_counts():
    assert kinds(in_every_order(summary({KOCHI: "43,14"}), summary({KOCHI: "14"}, "12:20:00"))) == ["14"]


def test_a_legacy_twin_neither_doubles_a_warning_nor_erases_its_level():
    answer = in_every_order(rain({KOCHI: "43"}), weather_warnings("VPWW53", {KOCHI: "03,05"}, "12:06:00"))
    assert (kinds(answer), answer.level, [each.code for each in answer.legacy]) == (["43"], 4, ["05"])


def test_legacy_telegrams_answer_where_there_is_nothing_else():
    full, reduced = (
        weather_warnings("VPWW53", {KOCHI: "33,04"}),
        weather_warnings("VPWW50", {KOCHI: "03,04"}, "12:05:30"),
    )
    answer = in_every_order(full, reduced)
    assert (kinds(answer), answer.level, answer.grade) == (["33", "04"], None, "特別警報")


def test_the_end_of_an_emergency_notice_is_no_all_clear():
    notice, ended = w.emergency_notice(KOCHI), w.emergency_notice(time="13:00:00")
    assert kinds(in_every_order(notice)) == ["33"]
    assert Hazard.HEAVY_RAIN in in_every_order(notice, ended).unheard
    assert kinds(in_every_order(notice, ended, rain({KOCHI: "43"}))) == ["43"]


def test_a_landslide_alert_means_level_4_until_the_new_system_is_heard():
    alert = w.landslide({"3920111": 3, "3920112": 0, MUROTO: 0})
    assert (in_every_order(alert).level, in_every_order(alert, area=MUROTO).level) == (4, None)
    assert in_every_order(alert, w.landslide({"3920111": 1, "3920112": 0}, "13:00:00")).level is None
    assert in_every_order(alert, weather_warnings("VPWW56", {KOCHI: "29"})).level == 2


def test_rivers_count_towards_the_level_and_no_summary_lifts_them():
    answer = in_every_order(w.flood("40"), w.flood("20", section="880804000100"), summary({KOCHI: "10"}, "15:00:00"))
    assert ([each.level for each in answer.floods], answer.level) == ([4, 2], 4)
    assert in_every_order(w.flood("40"), area=MUROTO).floods == ()


@pytest.mark.parametrize("end", [w.flood("10", "13:00:00"), w.cancelled(w.flood("40")), w.flood("10", "13:00:00", office="高松地方気象台")], ids=["lifted", "cancelled", "elsewhere"])  # fmt: skip
def test_a_flood_ends(end):
    assert in_every_order(w.flood("40"), end).floods == ()


@pytest.mark.parametrize("options", [{"towns": ()}, {"towns": (AKI,), "is_breach": True}])
def test_a_town_stays_concerned_when_the_list_is_absent_or_narrowed(options):
    assert (
        in_every_order(w.flood("40", towns=(MUROTO, AKI)), w.flood("51", "13:00:00", **options), area=MUROTO).level == 5
    )
    assert in_every_order(w.flood("51", **options), area="3920400").level == 5  # 南国市, from JMA's standing list


def test_a_split_city_covers_its_parts_and_says_which():
    telegram = rain({"1410011": "10", "1410012": "43"})
    whole = in_every_order(telegram, area="1410000")
    assert (whole.name, kinds(whole), [(each.code, each.level) for each in whole.parts]) == (
        "横浜市", ["43"], [("1410011", 2), ("1410012", 4)],
    )  # fmt: skip
    assert in_every_order(telegram, area="1410011").level == 2


def test_wards():
    telegram = rain({"0110000": "03", "2810100": "43", "2810200": "", "1410011": "", "1410012": "33"})
    levels = [in_every_order(telegram, area=code).level for code in ("0110600", "2810000", "2810200", "1410100")]
    assert levels == [3, 4, None, None]


def test_a_town_that_jma_splits_after_this_release():
    split = rain({KOCHI: "43"}, "13:00:00").replace(KOCHI, "3920111")
    assert in_every_order(rain({KOCHI: ""}), split).level == 4


def test_a_tornado_advisory_runs_its_time():
    first, second = w.tornado(KOCHI), w.tornado(MUROTO, time="12:20:00")
    assert in_every_order(first, second).tornado == denbun.read(first)
    assert in_every_order(w.tornado(KOCHI, until="12:29:00")).tornado is None


def test_drills_are_kept_apart():
    tracker = Tracker()
    tracker.add(rain({KOCHI: "33"}, status="訓練"))
    assert (tracker.warnings(KOCHI).level, tracker.warnings(KOCHI, status="訓練").level) == (None, 5)


@pytest.mark.parametrize("area", ["390000", "高知市", 3920100])
def test_what_is_no_municipalitys_code_is_refused(area):
    with pytest.raises(ValueError, match="seven digits"):
        Tracker().warnings(area)


def test_all_that_is_in_force():
    tracker = Tracker()
    for telegram in (rain({KOCHI: "10", MUROTO: ""}), w.flood("40", towns=(AKI,)), w.typhoon()):
        tracker.add(telegram)
    assert [(each.code, each.level) for each in tracker.warned_areas()] == [(AKI, 4), (KOCHI, 2)]
    assert ([each.level for each in tracker.floods()], len(tracker.typhoons(now=NOON))) == ([4], 1)
    assert tracker.typhoons(now=NOON.replace(day=3)) == []
    tracker.add(w.typhoon(remark="台風消滅（温帯低気圧化）", towards=None, time="15:45:00"))
    assert tracker.typhoons(now=NOON) == []


def stated_in_xml(paths):
    """Each area's codes and level, from the newest telegram of each type. The level is read from the names."""
    cells = {}
    for path in sorted(paths):
        for item in etree.parse(path).iterfind(".//{*}Warning[@type='気象警報・注意報（市町村等）']/{*}Item"):
            found = [each for each in item.iterfind("{*}Kind") if each.findtext("{*}Code")]
            cells.setdefault(item.findtext("{*}Area/{*}Code"), {})[path.name.split("_")[2]] = [
                (each.findtext("{*}Code"), each.findtext("{*}Name")) for each in found if each.findtext("{*}Status") != "解除"
            ]  # fmt: skip
    for area, by_type in cells.items():
        in_force = [kind for each in by_type.values() for kind in each]
        levels = [int(name[3]) for _, name in in_force if name.startswith("レベル")]
        yield area, sorted(code for code, _ in in_force), max(levels, default=None)


@pytest.mark.parametrize("seed", range(5))
def test_the_issued_telegrams_of_2026_in_any_order(seed):
    paths = sorted(jma.path("weather/issued/2026").glob("*.xml"))
    expected = list(stated_in_xml(each for each in paths if "VPWW55" <= each.name.split("_")[2] <= "VPWW61"))
    tracker = Tracker(capacity=3)
    for path in random.Random(seed).sample(paths * 2, len(paths) * 2):
        tracker.update(path)
    assert len(expected) > 200
    for area, codes, level in expected:
        assert (sorted(kinds(tracker.warnings(area))), tracker.warnings(area).level) == (codes, level), area
    assert (tracker.warnings("1620800").level, tracker.warnings("0520100").floods) == (4, ())
