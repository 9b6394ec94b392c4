"""The edges of the rules for weather warnings, bulletins, tornado advisories, heat alerts and outlooks."""

import pytest

from denbun import Hazard, Topic
from tests import written as w
from tests.state.telling import last_message, situation_after, told, tracker_of
from tests.written import KOCHI, MUROTO


def legacy(kinds, time="12:05:00", type_code="VPWW54"):
    return w.weather_warnings(type_code, {KOCHI: kinds}, time)


def codes_in(*telegrams):
    return [each.code for each in tracker_of(*telegrams).warnings(KOCHI).warnings]


def kinds(*telegrams, place="高知市"):
    return [[each.split()[1] for each in message] for message in told(place, *telegrams)]


@pytest.mark.parametrize(("time", "expected"), [("12:04:00", ["10"]), ("12:05:00", ["03"]), ("12:06:00", ["03"])])
def test_a_type_wins_over_the_summary_from_the_summarys_own_minute(time, expected):
    assert codes_in(w.rain({KOCHI: "03"}, time), w.summary({KOCHI: "10"}, since="12:05")) == expected


@pytest.mark.parametrize("step", [1, -1])
def test_the_newer_summary_stands(step):
    summaries = [w.summary({KOCHI: "10"}), w.summary({KOCHI: "03"}, "12:20:00", since="12:15")]
    assert codes_in(*summaries[::step]) == ["03"]


@pytest.mark.parametrize("step", [1, -1])
def test_the_old_edition_keeps_only_the_emergency_of_the_newest_full_one(step):
    full = [legacy("33", "12:00:00"), legacy("03", "12:05:00")]
    assert codes_in(*full[::step], legacy("03", "12:10:00", "VPWW50")) == ["03"]
    assert codes_in(full[0], legacy("03", "12:10:00", "VPWW50")) == ["33"]


def test_a_notice_of_an_emergency_needs_no_other_telegram():
    assert codes_in(w.emergency_notice(KOCHI)) == ["33"]


def test_the_end_of_a_notice_is_a_lowering_and_that_of_a_warning_a_lifting():
    assert kinds(w.emergency_notice(KOCHI), w.emergency_notice(time="13:00:00"))[-1] == ["lowered"]
    assert kinds(w.rain({KOCHI: "03"}), w.rain({KOCHI: "03 解除"}, "13:00:00"))[-1] == ["lifted"]


@pytest.mark.parametrize(("kind", "is_news"), [("15", False), ("05", True)])
def test_beside_the_new_system_only_a_legacy_warning_is_news(kind, is_news):
    assert bool(told("高知市", w.rain({KOCHI: ""}), legacy(kind, "12:10:00"))[-1]) is is_news


def test_a_legacy_advisory_that_was_told_is_lifted_once():
    telegrams = (
        legacy("15"),
        legacy("15 解除", "13:00:00"),
        w.weather_warnings("VPWW58", {KOCHI: "15 解除"}, "13:00:30"),
    )
    assert kinds(*telegrams) == [["issued"], ["lifted"], []]


@pytest.mark.parametrize(("kind", "hazards"), [("03", []), ("05", [Hazard.WIND])])
def test_only_legacy_rain_is_the_twin_of_a_landslide_warning(kind, hazards):  # annex 7
    tracker = tracker_of(w.weather_warnings("VPWW56", {KOCHI: "09"}), legacy(kind))
    assert [each.hazard for each in tracker.warnings(KOCHI).legacy] == hazards


def test_legacy_rain_is_not_lifted_by_the_lifting_of_another_hazard():
    """It may go on as a landslide warning, which has not been heard of."""
    assert told("高知市", legacy("03"), w.rain({KOCHI: ""}, "12:10:00"))[-1] == []
    assert kinds(legacy("03"), w.rain({KOCHI: "03 解除"}, "12:10:00"))[-1] == ["lifted"]
    assert told("高知市", legacy("03"), w.rain({KOCHI: "", MUROTO: "03 解除"}, "12:10:00"))[-1] == []


def test_a_legacy_flood_warning_ends_only_with_a_legacy_lifting():
    assert kinds(legacy("04"), legacy("04 解除", "13:00:00"))[-1] == ["lifted"]
    assert kinds(legacy("04"), w.rain({KOCHI: ""}, "13:00:00"))[-1] == []


@pytest.mark.parametrize(("type_code", "kind", "level"), [("VPWW55", "03", 3), ("VPWW58", "05", None), ("VPWW54", "03", None)])  # fmt: skip
def test_only_rain_of_the_new_system_has_an_alert_level(type_code, kind, level):
    assert last_message("高知市", w.weather_warnings(type_code, {KOCHI: kind})).changes[0].alert_level == level


def test_a_tornado_advisory_alone_makes_a_warned_area():
    telegram = w.tornado(KOCHI)
    now = situation_after("高知市", telegram).at
    assert [each.code for each in tracker_of(telegram).warned_areas(now=now)] == [KOCHI]


def test_a_correction_of_a_tornado_advisory_stands_and_drops_what_it_leaves_out():
    telegrams = w.tornado(KOCHI, MUROTO), w.tornado(KOCHI, time="12:10:00", info_type="訂正")
    assert [each.topic for each in situation_after("高知市", *telegrams).alerts] == [Topic.TORNADO]
    assert situation_after("室戸市", *telegrams).alerts == ()


def test_a_tornado_advisory_runs_its_time_when_the_next_leaves_its_town_out():
    telegrams = w.tornado(KOCHI, MUROTO), w.tornado(KOCHI, time="12:10:00")
    assert [each.topic for each in situation_after("室戸市", *telegrams).alerts] == [Topic.TORNADO]


@pytest.mark.parametrize(("time", "severity"), [("15:04:59", "danger"), ("15:05:00", "warning")])
def test_a_forecast_replaces_an_observed_rain_band_only_after_three_hours(time, severity):
    observed = w.weather_bulletin("線状降水帯発生", event="KJPKC202603011205_202603011205")
    expected = w.weather_bulletin("線状降水帯直前", event="KJPKC202603011505_202603011505", time=time)
    assert [each.severity for each in situation_after("高知市", observed, expected).alerts] == [severity]


@pytest.mark.parametrize(("amount", "expected"), [("120", []), ("130", ["revised"])])
def test_record_rain_is_told_again_only_with_another_amount(amount, expected):
    again = w.weather_bulletin(time="12:15:00").replace(">120<", f">{amount}<")
    assert kinds(w.weather_bulletin(), again)[-1] == expected


@pytest.mark.parametrize(
    ("index", "info_type", "is_news"),
    [
        ("３４", "発表", False),
        ("３５", "発表", True),
        ("３３", "発表", False),
        ("３３", "訂正", True),
        ("３４", "訂正", False),
    ],
)
def test_a_heat_alert_is_told_again_if_its_index_is_higher_or_corrected(index, info_type, is_news):
    again = w.heat_alert(time="17:30:00", info_type=info_type).replace("江川崎３４", f"江川崎{index}")
    assert kinds(w.heat_alert(), again)[-1] == (["revised"] if is_news else [])


def test_a_first_index_of_a_heat_alert_is_no_rise():
    assert kinds(w.heat_alert(text="危険な暑さです。"), w.heat_alert(time="17:30:00")) == [["issued"], []]


CENTRE = "中部", "390010"


@pytest.mark.parametrize(("hazard", "is_news"), [("大雨", False), ("土砂災害", False), ("雪", True)])
def test_the_older_likelihood_of_rain_has_told_of_landslides_too(hazard, is_news):
    older = w.likelihood({CENTRE: {"雨": "高"}}, "VPFD60", "10:00:00")
    assert bool(told("高知市", older, w.likelihood({CENTRE: {hazard: "高"}}))[-1]) is is_news


def test_a_likelihood_whose_period_has_passed_is_no_news():
    assert told("高知市", w.likelihood({CENTRE: {"大雨": "高"}}, time="18:00:00")) == [[]]
    assert kinds(w.likelihood({CENTRE: {"大雨": "高"}}, time="17:59:00")) == [["issued"]]


@pytest.mark.parametrize(("info_type", "type_code"), [("発表", "VPBS50"), ("訂正", "VPOA50")])
def test_of_two_twins_the_richer_stands_unless_the_other_corrects_it(info_type, type_code):
    twin = w.edit(w.RECORD_RAIN, "<InfoType>発表", f"<InfoType>{info_type}")
    alerts = situation_after("高知市", w.weather_bulletin(), twin).alerts
    assert [each.telegram.type_code for each in alerts] == [type_code]


@pytest.mark.parametrize("step", [1, -1])
def test_an_area_has_the_name_that_the_newest_telegram_gives(step):
    telegrams = [w.rain({KOCHI: "03"}), w.rain({KOCHI: "03"}, "13:00:00").replace("高知市", "新高知市")]
    assert tracker_of(*telegrams[::step]).warnings(KOCHI).name == "新高知市"


def test_a_summary_may_state_a_warning_after_a_kind_that_states_none():
    quiet = '<Kind><Status>発表警報・注意報はなし</Status><DateTime type="発表時刻">2026-03-01T12:05:00+09:00</DateTime></Kind>'
    head, body = w.summary({KOCHI: "03"}).split("<Body")
    assert codes_in(f"{head}<Body{body.replace('<Item>', f'<Item>{quiet}')}") == ["03"]


def test_a_lifting_is_news_only_to_those_who_have_not_heard_that_nothing_stands():
    lifting = w.rain({KOCHI: "03 解除"}, "13:00:00")
    assert (kinds(lifting)[-1], kinds(w.rain({KOCHI: ""}), lifting)[-1]) == (["lifted"], [])


def test_a_summary_does_not_lift_a_legacy_flood_warning():
    """The new system gives floods by river."""
    assert told("高知市", legacy("04"), w.summary({KOCHI: ""}))[-1] == []


def test_a_higher_level_that_is_expected_later_is_news():
    def advisory(time, expected):
        report = w.weather_warnings("VPWW56", {KOCHI: "29"}, time)
        return w.with_properties(report, w.stated("土砂災害危険度", w.criteria(expected)))

    assert kinds(advisory("12:00:00", "31 18:00"), advisory("13:00:00", "41 21:00"))[-1] == ["revised"]


def test_a_part_that_the_table_lacks_has_its_own_warnings():
    split = w.rain({MUROTO: "03", w.AKI: "10"}).replace(MUROTO, "3920111").replace(w.AKI, "3920112")
    assert [each.code for each in tracker_of(split).warnings("3920112").warnings] == ["10"]
