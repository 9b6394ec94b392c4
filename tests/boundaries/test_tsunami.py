"""The edges of the rules for coasts and waves. Pages are those of JMA's manual."""

from datetime import datetime, timedelta

import pytest

import denbun
from denbun import JST, Severity, Topic, Tracker
from tests import written as w
from tests.state.telling import last_message, situation_after, told, tracker_of
from tests.written.tsunami import PEAK_TIME, _tsunami, coast, height

NOON = datetime(2026, 3, 1, 12, tzinfo=JST)
FIRST_WAVE = "<FirstHeight><ArrivalTime>2026-03-01T12:10:00+09:00</ArrivalTime></FirstHeight>"


def kochi(kind, last="00", rest=""):
    return coast("高知県", "610", kind, last, rest)


def tokushima(kind, last="00"):
    return coast("徳島県", "580", kind, last)


def due(time, condition=""):
    stated = f"<Condition>{condition}</Condition>" if condition else ""
    return f"<FirstHeight><ArrivalTime>2026-03-01T{time}:00+09:00</ArrivalTime>{stated}</FirstHeight>"


def warning(*coasts, time="12:03:00", **options):
    detail = f"<Forecast>{''.join(coasts)}</Forecast>"
    return _tsunami("津波警報・注意報・予報a", "津波警報・注意報・予報", detail, time=time, **options)


def station(name, code, peak, first=FIRST_WAVE):
    return f"<Station>{w.named(name, code)}{first}<MaxHeight>{peak}</MaxHeight></Station>"


def metres(value):
    return PEAK_TIME + height(value, f"{value}ｍ")


def information(*coasts, stations=(), time="12:20:00", **options):
    seen = f"<Observation><Item><Area>{w.named('高知県', '610')}</Area>{''.join(stations)}</Item></Observation>"
    detail = f"{seen if stations else ''}<Forecast>{''.join(coasts)}</Forecast>"
    return _tsunami("津波情報a", "津波情報", detail, head_title="津波観測に関する情報", serial=1, time=time, **options)


def estimate(value):
    return w.edit(w.OFFSHORE, "<Condition>推定中</Condition>", height(value, f"{value}ｍ"))


def of_topic(topic, *telegrams):
    return [each for each in situation_after("高知市", *telegrams).alerts if each.topic is topic]


def national(*telegrams):
    changes = tracker_of(*telegrams[:-1]).update(telegrams[-1])
    return [f"{change.topic} {change.kind} {change.level}" for change in changes]


@pytest.mark.parametrize(
    ("kind", "last", "expected"), [("62", "51", False), ("62", "62", False), ("73", "62", True), ("71", "71", False)]
)
def test_a_coast_is_lifted_once_it_falls_below_an_advisory(kind, last, expected):
    assert denbun.read(warning(kochi(kind, last))).areas[0].is_lifted is expected


@pytest.mark.parametrize(("minute", "level"), [("12:03:30", "津波警報"), ("12:04:00", "津波注意報")])
def test_information_of_the_same_minute_does_not_lower_a_warning(minute, level):
    telegrams = warning(kochi("51")), information(kochi("62"), time=minute)
    assert [each.level for each in of_topic(Topic.TSUNAMI, *telegrams)] == [level]


def test_information_of_the_same_minute_may_raise_a_warning():
    telegrams = warning(kochi("62")), information(kochi("51"), time="12:03:30")
    assert [each.level for each in of_topic(Topic.TSUNAMI, *telegrams)] == ["津波警報"]


@pytest.mark.parametrize(("late", "stands"), [(timedelta(seconds=-1), True), (timedelta(), False)])
def test_a_forecast_without_an_end_lasts_a_day(late, stands):
    tracker = tracker_of(warning(kochi("71"), time="12:00:00"))
    assert bool(tracker.situation("高知市", NOON + timedelta(days=1) + late).alerts) is stands


@pytest.mark.parametrize(
    ("first", "second", "info_type", "is_news"),
    [
        (due("12:30"), due("12:29"), "発表", True),
        (due("12:30"), due("12:30"), "発表", False),
        (due("12:30"), due("12:31"), "発表", False),
        (due("12:30"), due("12:31"), "訂正", True),
        (due("12:30"), due("12:30"), "訂正", False),
        (due("12:30"), due("12:30", "ただちに津波来襲と予測"), "発表", True),
        (due("12:30", "ただちに津波来襲と予測"), due("12:30", "ただちに津波来襲と予測"), "発表", False),
    ],
)
def test_an_arrival_is_news_if_it_is_sooner_or_corrected(first, second, info_type, is_news):
    telegrams = (
        warning(kochi("51", rest=first)),
        warning(kochi("51", "51", second), time="12:06:00", info_type=info_type),
    )
    assert told("高知市", *telegrams)[-1] == (["tsunami revised 津波警報"] if is_news else [])


@pytest.mark.parametrize(
    ("peak", "first", "is_seen"),
    [
        (metres(0.3), "<FirstHeight/>", True),
        ("<Condition>観測中</Condition>", "<FirstHeight/>", True),
        ("", FIRST_WAVE, True),
        ("", "<FirstHeight/>", False),
    ],
)
def test_a_station_counts_once_it_has_a_height_a_word_or_an_arrival(peak, first, is_seen):
    report = information(kochi("51"), stations=[station("高知", "61002", peak, first)])
    assert bool(of_topic(Topic.TSUNAMI_OBSERVATION, report)) is is_seen


def test_the_nation_hears_of_the_highest_wave_first():
    stations = station("高知", "61002", metres(0.3)), station("室戸市室戸岬", "61001", metres(1.5))
    waves = Tracker().update(information(kochi("51"), stations=stations))[-1]
    assert [each.name for each in waves.alerts] == ["室戸市室戸岬", "高知"]


def test_stations_without_a_code_go_by_their_names():
    report = information(kochi("51"), stations=[station("甲", "", metres(0.5)), station("乙", "", metres(0.3))])
    assert {each.name for each in of_topic(Topic.TSUNAMI_OBSERVATION, report)} == {"甲", "乙"}
    assert {each.name for each in tracker_of(report).events()[0].tsunami_observations} == {"甲", "乙"}


def test_a_high_wave_that_was_observed_keeps_the_severity_of_its_coast():
    report = information(kochi("62"), stations=[station("高知", "61002", metres(1.5))])
    assert [each.severity for each in of_topic(Topic.TSUNAMI_OBSERVATION, report)] == [Severity.ADVISORY]


@pytest.mark.parametrize(("value", "severity"), [(1, Severity.ADVISORY), (3, Severity.WARNING)])
def test_an_estimate_above_one_metre_is_ahead_of_an_advisory(value, severity):  # p67
    assert [each.severity for each in of_topic(Topic.TSUNAMI_ESTIMATE, warning(kochi("62")), estimate(value))] == [
        severity
    ]


@pytest.mark.parametrize(("value", "stands"), [(1, True), (3, False)])
def test_a_later_advisory_ends_an_estimate_that_is_above_it(value, stands):
    telegrams = warning(kochi("62")), estimate(value), warning(kochi("62", "62"), time="12:30:00")
    assert bool(of_topic(Topic.TSUNAMI_ESTIMATE, *telegrams)) is stands


@pytest.mark.parametrize(("own", "stands"), [(kochi("73", "62"), False), (kochi("71"), True)])
def test_an_estimate_does_not_revive_a_coast_that_was_lifted(own, stands):
    assert bool(of_topic(Topic.TSUNAMI_ESTIMATE, warning(own, tokushima("62")), estimate(1))) is stands


def test_a_height_in_words_after_a_number_is_neither_higher_nor_lower():
    heights = height(3, "３ｍ"), height("NaN", "高い", "不明"), height(3, "３ｍ")
    telegrams = [
        warning(kochi("51", "51", f"<MaxHeight>{each}</MaxHeight>"), time=f"12:0{minute}:00")
        for minute, each in enumerate(heights)
    ]
    assert told("高知市", *telegrams)[1:] == [["tsunami_height revised 津波警報"]] * 2


def test_the_nation_hears_of_a_new_forecast_unless_it_comes_beside_the_all_clear():
    first, forecast = warning(kochi("62")), tokushima("71")
    assert national(first, warning(kochi("62", "62"), forecast, time="13:00:00")) == ["tsunami issued 津波予報"]
    assert national(first, warning(kochi("73", "62"), forecast, time="13:00:00")) == ["tsunami lifted 津波予報"]


def test_a_town_hears_of_its_forecast_even_beside_the_all_clear():
    telegrams = warning(tokushima("62")), warning(tokushima("73", "62"), kochi("71"), time="13:00:00")
    assert told("高知市", *telegrams)[-1] == ["tsunami issued 津波予報"]


def test_a_first_forecast_lifts_nothing():
    assert told("高知市", warning(kochi("71", "71"), tokushima("62"))) == [["tsunami issued 津波予報"]]


def test_waves_do_not_keep_a_town_from_hearing_that_it_is_over():
    seen = information(kochi("62"), tokushima("62"), stations=[station("高知", "61002", metres(0.3))])
    lifted = warning(kochi("60", "62"), tokushima("62", "62"), time="13:00:00")
    assert last_message("高知市", warning(kochi("62"), tokushima("62")), seen, lifted).is_over


def test_a_lowering_is_not_the_end_for_a_subscriber_of_warnings():
    tracker = tracker_of(warning(kochi("51")))
    assert not tracker.hear(warning(kochi("62", "51"), time="13:00:00")).message("高知市", "warning").is_over


def test_a_warning_that_lost_its_event_id_stands_until_the_next_warning():
    orphan = w.edit(warning(kochi("51")), f"<EventID>{w.EVENT}<", "<EventID><")
    other = information(tokushima("62"), time="12:20:00")
    assert [each.level for each in of_topic(Topic.TSUNAMI, orphan, other)] == ["津波警報"]
    assert of_topic(Topic.TSUNAMI, orphan, warning(tokushima("62"), time="12:20:00")) == []


def test_a_warning_is_not_lost_to_a_level_that_a_damaged_telegram_garbles():
    garbled = w.edit(warning(kochi("51", "51"), time="12:30:00"), w.named("津波警報", "51"), w.named("？", "99"))
    damaged = denbun.read(w.edit(garbled, ">6.8<", ">x<"), strict=False)
    assert [each.level for each in of_topic(Topic.TSUNAMI, warning(kochi("51")), damaged)] == ["津波警報"]


def test_an_event_has_no_lapsed_forecast_beside_a_warning():
    event = tracker_of(warning(kochi("51"), tokushima("71"))).event(w.EVENT, now=NOON + timedelta(days=2))
    assert event.tsunami_level == "津波警報"


@pytest.mark.parametrize(("value", "severity"), [(1, Severity.INFORMATION), (1.1, Severity.WARNING)])
def test_a_wave_above_one_metre_on_a_coast_without_a_level_counts_as_a_warning(value, severity):  # p67
    report = information(tokushima("62"), stations=[station("高知", "61002", metres(value))])
    assert [each.severity for each in of_topic(Topic.TSUNAMI_OBSERVATION, report)] == [severity]


@pytest.mark.parametrize(
    ("kind", "first", "second"),
    [
        ("71", due("12:30"), due("12:20")),
        (
            "71",
            f"<MaxHeight>{height(0.1, '０．１ｍ')}</MaxHeight>",
            f"<MaxHeight>{height(0.2, '０．２ｍ')}</MaxHeight>",
        ),
        ("51", due("12:30"), due("12:05", "津波到達中と推測")),
    ],
)
def test_the_details_of_a_forecast_or_of_a_wave_that_has_come_are_no_news(kind, first, second):
    telegrams = warning(kochi(kind, rest=first)), warning(kochi(kind, kind, second), time="12:06:00")
    assert told("高知市", *telegrams)[-1] == []


def test_cancelled_information_leaves_the_offshore_estimate():
    report = information(kochi("51"))
    assert of_topic(Topic.TSUNAMI_ESTIMATE, warning(kochi("51")), estimate(3), report, w.cancelled(report))


@pytest.mark.parametrize("is_updated", [True, False])
def test_a_withheld_offshore_height_implies_a_warning_only_once_it_is_updated(is_updated):  # p90
    report = w.OFFSHORE if is_updated else w.cut(w.OFFSHORE, "Revise")
    assert denbun.read(report).observations[0].implies_warning_level is is_updated


def test_the_warning_of_another_tsunami_ends_nothing():
    telegrams = warning(kochi("51"), event="1"), warning(tokushima("62"), event="2", time="13:00:00")
    assert [each.level for each in of_topic(Topic.TSUNAMI, *telegrams)] == ["津波警報"]


def test_when_two_tsunamis_join_people_have_acted_on_the_graver():
    apart = warning(kochi("62"), event="1"), warning(kochi("51"), event="2", time="12:10:00")
    assert told("高知市", *apart, warning(kochi("51", "51"), event="1 2", time="12:20:00"))[-1] == []


def test_the_end_of_a_mere_forecast_is_no_all_clear():
    telegrams = warning(kochi("71"), tokushima("62")), warning(tokushima("62", "62"), time="13:00:00")
    assert not last_message("高知市", *telegrams).is_over
