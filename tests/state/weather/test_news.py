from itertools import permutations

import pytest

from denbun import Tracker
from tests import jma, written as w
from tests.written import AKI, KOCHI, MUROTO, rain, summary, weather_warnings


def changes(*telegrams):
    tracker = Tracker()
    return [tracker.update(each) for each in telegrams]


def news(*telegrams):
    return [[f"{each.hazard or each.topic} {each.kind}" for each in found] for found in changes(*telegrams)]


def test_a_warning_from_issue_to_lifting():
    steps = ["10", "10 継続", "43", "03 危険警報から警報", "03 解除", ""]
    found = changes(*(rain({KOCHI: kind}, f"{12 + hour}:00:00") for hour, kind in enumerate(steps)))
    assert [[(each.kind, each.alert_level) for each in step] for step in found] == [
        [("issued", 2)], [], [("raised", 4)], [("lowered", 3)], [("lifted", None)], [],
    ]  # fmt: skip


def test_a_change_names_only_the_towns_that_moved_worst_first():
    found = changes(
        rain({KOCHI: "03", MUROTO: "10", AKI: "10"}), rain({KOCHI: "03", MUROTO: "33", AKI: ""}, "13:00:00")
    )[1]
    assert [(each.kind, [area.name for area in each.areas]) for each in found] == [("raised", ["室戸市"]), ("lifted", ["安芸市"])]  # fmt: skip


def test_a_late_telegram_is_no_news():
    assert news(rain({KOCHI: ""}, "13:00:00"), rain({KOCHI: "43"})) == [[], []]


def test_whoever_missed_the_warning_hears_its_lifting_but_not_from_a_summary():
    assert news(rain({KOCHI: "43 解除"})) == [["heavy_rain lifted"]]
    assert news(weather_warnings("VPWW53", {KOCHI: "03 解除"}), rain({KOCHI: "03 解除"})) == [["heavy_rain lifted"], []]
    assert news(summary({KOCHI: "43 解除"})) == [[]]


def test_a_summary_is_news_only_where_a_telegram_was_missed():
    assert news(rain({KOCHI: "43"}), summary({KOCHI: "43"}), summary({KOCHI: "14 発表 12:15"}, "12:20:00")) == [
        ["heavy_rain issued"], [], ["thunderstorm issued", "heavy_rain lifted"],
    ]  # fmt: skip


def test_an_emergency_warning_and_its_twins_alert_once_in_any_order():
    twins = [rain({KOCHI: "33"}), *(weather_warnings(each, {KOCHI: "33"}) for each in ("VPWW53", "VPWW54")), w.emergency_notice(KOCHI)]  # fmt: skip
    for order in permutations(twins):
        assert news(*order) == [["heavy_rain issued"], [], [], []]


def test_what_a_legacy_telegram_told_is_neither_lifted_nor_told_again_by_the_new_system():
    legacy = weather_warnings("VPWW53", {KOCHI: "03,04,05"})
    assert news(legacy, rain({KOCHI: ""}), weather_warnings("VPWW58", {KOCHI: "05"}))[1:] == [[], []]


@pytest.mark.parametrize(("kind", "expected"), [("15", [[], ["wind issued"]]), ("35", [["wind issued"], []])])
def test_of_an_unheard_hazard_a_legacy_warning_is_told_once_and_an_advisory_waits_for_its_twin(kind, expected):
    legacy, wind = (weather_warnings(each, {KOCHI: kind}, "13:00:00") for each in ("VPWW53", "VPWW58"))
    assert news(rain({KOCHI: ""}), legacy, wind)[1:] == expected


def test_a_landslide_warning_is_not_told_again_as_legacy_rain():
    assert news(weather_warnings("VPWW56", {KOCHI: "49"}), weather_warnings("VPWW53", {KOCHI: "03"}))[1] == []


def test_a_summary_lifts_what_a_legacy_telegram_told():
    assert news(weather_warnings("VPWW53", {KOCHI: "03"}), summary({KOCHI: ""}, "15:00:00"))[1] == ["heavy_rain lifted"]


@pytest.mark.parametrize(
    "lost", ["<Name>レベル４大雨危険警報</Name><Code>43</Code>", "<Status>発表警報・注意報はなし</Status>"]
)
def test_a_kind_that_does_not_say_what_it_is_changes_nothing(lost):
    damaged = (
        rain({KOCHI: "43 継続", AKI: ""}, "13:00:00")
        .replace(lost + "<Status>", "<Status>")
        .replace("<Kind>" + lost + "</Kind><Area>", "<Kind></Kind><Area>")
    )
    assert news(rain({KOCHI: "43", AKI: ""}), damaged)[1] == []


def test_the_end_of_an_emergency_notice_is_a_lowering():
    assert news(w.emergency_notice(KOCHI), w.emergency_notice(time="13:00:00"))[1] == ["heavy_rain lowered"]


def test_a_landslide_alert_and_its_twin():
    alert, twin = w.landslide({KOCHI: 3}), weather_warnings("VPWW56", {KOCHI: "49"})
    assert news(alert, twin) == news(twin, alert) == [["landslide issued"], []]
    lifting = w.landslide({KOCHI: 1}, "13:00:00")
    assert news(lifting, lifting, alert) == [["landslide lifted"], [], []]


def test_a_flood():
    floods = [w.flood(code, f"{12 + hour}:00:00") for hour, code in enumerate(["30", "31", "51", "22", "10"])]
    assert news(*floods) == [["flood issued"], [], ["flood raised"], ["flood lowered"], ["flood lifted"]]
    assert news(floods[-1], floods[0]) == [["flood lifted"], []]
    (change,) = changes(floods[0], w.cancelled(floods[0]))[1]
    assert (change.kind, change.areas[0].name) == ("cancelled", "高知市")


def test_a_flood_of_no_known_town_is_still_news():
    ((change,),) = changes(w.flood(towns=(), section="999999999900"))
    assert (change.alert_level, change.areas[0].name) == (3, "物部川")


def test_a_tornado_advisory_comes_as_both_types():
    pair = w.tornado(KOCHI), w.tornado(KOCHI, type_code="VPHW51")
    assert news(*pair) == news(*reversed(pair)) == [["tornado issued"], []]
    seen = w.tornado(KOCHI, MUROTO, is_sighted=True, time="12:30:00", until="13:40:00")
    assert news(pair[0], seen, w.tornado(KOCHI, time="13:30:00", until="14:40:00"))[1:] == [
        ["tornado raised", "tornado issued"], ["tornado revised"],
    ]  # fmt: skip


def test_record_rain_comes_as_both_types_and_each_bulletin_stands_alone():
    pair = w.weather_bulletin(), w.RECORD_RAIN
    assert news(*pair) == news(*reversed(pair)) == [["weather_bulletin issued"], []]
    earlier = w.weather_bulletin(event="KJPKC202603011205_202603011105", time="11:05:00")
    assert news(pair[0], earlier, w.cancelled(pair[0]))[1:] == [
        ["weather_bulletin issued"],
        ["weather_bulletin cancelled"],
    ]


def test_a_typhoon():
    reports = [
        {"number": "", "strength": ""}, {"remark": "台風発生", "strength": ""}, {"strength": ""}, {}, {"strength": "強い"},
        {"remark": "台風消滅（域外へ出る）"},
    ]  # fmt: skip
    found = changes(*(w.typhoon(time=f"{12 + hour}:45:00", **each) for hour, each in enumerate(reports)))
    assert [[each.kind for each in step] for step in found] == [["issued"], ["revised"], [], ["raised"], ["lowered"], ["lifted"]]  # fmt: skip


@pytest.mark.parametrize("pattern", ["*VPWW54_150000.xml", "*_200000.xml"])
def test_an_issued_reissue_and_an_issued_twin(pattern):
    first, second = news(*sorted(jma.path("weather/issued/2026").glob(pattern)))
    assert (bool(first), second) == (True, [])
