import gc
import tracemalloc
from datetime import date, datetime, timedelta
from itertools import permutations

import pytest
from lxml import etree

import denbun
from denbun import JST, Tracker, describe
from tests import jma, written as w
from tests.state.telling import tracker_of

NOON = datetime(2026, 3, 1, 12, 0, tzinfo=JST)
CENTRAL = ("中部", "390010")


def told(*telegrams, place="高知市"):
    tracker = Tracker()
    messages = [tracker.hear(each).message(place) for each in telegrams]
    return [[f"{each.hazard} {each.kind} {each.level}" for each in m.changes] if m else [] for m in messages]


def rain(ranks, minute):
    return w.likelihood({CENTRAL: {"大雨": ranks}}, time=f"11:{minute:02}:00")


def test_a_likelihood_is_news_only_when_a_period_first_becomes_medium_or_high():
    steps = ["- -", "- 中", "- 中", "- -", "- 中", "- 高", "- 中", "中 中"]
    assert told(*(rain(ranks, minute) for minute, ranks in enumerate(steps))) == [
        [], ["heavy_rain issued 中"], [], [], [], ["heavy_rain raised 高"], [], ["heavy_rain issued 中"],
    ]  # fmt: skip


def test_a_likelihood_never_passes_for_a_warning():
    news = Tracker().hear(w.likelihood())
    message = news.message("高知市")
    assert (message.severity, message.situation.alerts, message.situation.severity) == ("information", (), None)
    assert (news.message("高知市", "advisory"), news.message("室戸市")) == (None, None)
    assert "not a warning" in describe(message, "en")
    assert denbun.Place("高知市").alerts(w.likelihood()) == []


def test_the_twins_say_a_thing_once_and_the_finer_one_stands():
    twins = [
        w.likelihood({CENTRAL: {"大雨": "- 中 高", "土砂災害": "- - 中"}}),
        w.likelihood({CENTRAL: {"雨": "- 高"}}, "VPFD60"),
    ]
    for order in permutations(twins):
        assert list(map(bool, told(*order))) == [True, False]
        outlook = tracker_of(*order).situation("高知市", NOON).outlook
        assert {each.telegram.type_code for each in outlook} == {"VPFD61"}


def test_a_legacy_twin_that_comes_first_does_not_hide_the_news_of_the_next_edition():
    legacy = w.likelihood({CENTRAL: {"雨": "- 高"}}, "VPFD60", time="11:30:00")
    assert told(rain("- - 高", 0), legacy, rain("- 高 高", 30))[1:] == [[], ["heavy_rain issued 高"]]


def test_the_weekly_product_adds_only_the_days_beyond():
    weekly = w.likelihood({("高知県", "390000"): {"雨": "中 高"}}, "VPFW60")
    near = rain("- - - - - - 中 中", 0)  # the two halves of 3 March, which is the weekly product's first day
    assert told(near, weekly) == [["heavy_rain issued 中"], ["heavy_rain issued 高"]]
    starts = [each.since for each in tracker_of(weekly, near).situation("高知市", NOON).outlook]
    assert len(starts) == len(set(starts)) == 8 + 3


def test_the_time_series_is_in_the_outlook_and_never_in_force_or_news():
    tracker = Tracker()
    news = tracker.hear(w.time_series())
    assert (news.changes, news.message("高知市")) == ([], None)
    situation = tracker.situation("高知市", NOON + timedelta(hours=4))
    assert (situation.alerts, {each.severity for each in situation.outlook}) == ((), {"information"})
    assert [each.detail.level for each in situation.outlook if each.hazard == "heavy_rain"] == [2, 3, 4, 5, 3]
    assert [each.level for each in situation.outlook if each.hazard == "storm_surge"][-2:] == [None, None]
    assert not any(each.detail.is_raised for each in tracker.situation("室戸市", NOON).outlook)
    assert max(each.detail.level or 0 for each in tracker.situation("高知県", NOON).outlook) == 5


def test_the_sample_of_the_likelihood_as_its_xml_has_it():
    path = jma.telegram("90_01_01_*")
    tree, report = etree.parse(path), denbun.read(path)
    for item in tree.find(".//{*}TimeSeriesInfo").iterfind("{*}Item"):
        ranks = sorted(
            each.text for each in item.iterfind(".//{*}PossibilityRankOfWarning") if each.text in ("中", "高")
        )
        town = denbun.codes.table("warning_subdivision")[item.findtext("{*}Area/{*}Code")].descendants("warning_area")[
            0
        ]
        outlook = tracker_of(path).situation(town.code, report.sent_at).outlook
        ends = {each.until for each in outlook if each.until - each.since <= timedelta(hours=6)}
        assert sorted(each.level for each in outlook if each.detail.is_raised and each.until in ends) == ranks


def test_now_draws_the_outlook_within_80_columns(run, folder_of, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    folder = folder_of(w.likelihood(), w.time_series())
    for lang, row in (("en", "L2  L3  L4  L5  L3"), ("ja", "L2  L3  L4  L5  L3")):
        status, output, _ = run("now", "高知市", folder, "--at", "2026-03-01 12:00", "--lang", lang)
        assert (status, row in output) == (0, True), output
        assert max(map(len, output.splitlines())) <= 80


def test_a_town_is_told_when_level_4_is_expected_and_again_only_if_sooner():
    def advisory(time, expected=None):
        xml = w.weather_warnings("VPWW56", {w.KOCHI: "29"}, time)
        return w.with_properties(xml, w.stated("土砂災害危険度", w.criteria(expected))) if expected else xml

    steps = [advisory("12:00:00"), *(advisory(f"{13 + n}:00:00", f"41 {at}:00") for n, at in enumerate((21, 22, 19)))]
    assert list(map(bool, told(*steps))) == [True, True, False, True]
    assert "level 4 is expected from 21:00" in describe(tracker_of(steps[0]).hear(steps[1]).message("高知市"), "en")


@pytest.mark.heavy
@pytest.mark.parametrize("product", [w.likelihood, w.time_series, w.heat_alert])
def test_a_month_of_routine_telegrams_takes_no_more_memory_than_two_days(product):
    def of_day(day, office):
        for hour in (11, 17):
            event = {"event": f"JP{office}26{day:02}{hour}"} if product is w.heat_alert else {}
            xml = product(time=f"{hour}:00:00", office=office, **event)
            for number in reversed(range(1, 8)):
                xml = xml.replace(f"2026-03-0{number}", str(date(2026, 4, number) + timedelta(days=day)))
            yield xml

    def held_after(days):
        """What its end frees. The caches of the process fill up too, and are no part of it."""
        tracker = Tracker()
        for xml in (xml for day in range(days) for office in "ABCDEF" for xml in of_day(day, office)):
            tracker.hear(xml).message("高知市")
        gc.collect()
        alive = tracemalloc.get_traced_memory()[0]
        del tracker
        gc.collect()
        return alive - tracemalloc.get_traced_memory()[0]

    tracemalloc.start()
    try:
        early, late = held_after(2), held_after(30)
    finally:
        tracemalloc.stop()
    assert 0 < late <= 1.2 * early
