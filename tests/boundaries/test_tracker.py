"""The edges of what a tracker keeps, and of thresholds."""

import gc
import weakref

import pytest

import denbun
from denbun import Status, Tracker
from denbun.state.situation import event_of
from tests import written as w
from tests.state.telling import last_message, situation_after, told, tracker_of
from tests.written import KOCHI


def test_capacity_is_the_most_series_that_it_keeps():
    tracker = Tracker(capacity=2)
    sizes = []
    for number in range(3):
        tracker.add(w.flash(event=f"2026030112000{number}", time=f"12:0{number}:00"))
        sizes.append(len(tracker))
    assert sizes == [1, 2, 2]


def test_earthquakes_do_not_push_out_a_lifting():
    tracker = Tracker(capacity=1)
    for telegram in (w.tsunami_lifted(), w.flash(event="20260301190000", time="19:00:00"), w.tsunami_warning()):
        tracker.add(telegram)
    assert [each.level for each in tracker.tsunamis(now=denbun.read(w.tsunami_lifted()).sent_at)] == ["津波予報"]


@pytest.mark.parametrize(
    ("question", "arguments"), [("ash_warnings", ()), ("floods", ()), ("nankai_stage", ()), ("event", (w.EVENT,))]
)
def test_a_status_is_given_by_name(question, arguments):
    assert not getattr(Tracker(), question)(*arguments, status=Status.DRILL)
    with pytest.raises(TypeError, match="positional"):
        getattr(Tracker(), question)(*arguments, Status.DRILL)


def test_a_topic_is_turned_off_by_its_word_or_by_false():
    assert [told("高知市", w.rain({KOCHI: "03"}), least={"weather": each}) for each in ("off", False)] == [[[]], [[]]]


def test_a_weather_threshold_is_a_level_or_a_grade():
    for least, is_told in (("3", True), ("4", False), ("警報", True), ("危険警報", False)):
        assert bool(told("高知市", w.rain({KOCHI: "03"}), least={"weather": least})[0]) is is_told


def test_it_is_over_once_nothing_that_reaches_the_threshold_stands():
    wind = w.weather_warnings("VPWW58", {KOCHI: "15"})
    news = tracker_of(wind, w.rain({KOCHI: "03"})).hear(w.rain({KOCHI: "03 解除"}, "13:00:00"))
    assert (news.message("高知市", "warning").is_over, news.message("高知市").is_over) == (True, False)


def test_a_lowering_below_the_threshold_is_not_the_end():
    news = tracker_of(w.rain({KOCHI: "03"})).hear(w.rain({KOCHI: "10 警報から注意報"}, "13:00:00"))
    assert not news.message("高知市", "warning").is_over


def test_a_cancellation_has_the_least_severity():
    warning = w.tsunami_warning()
    assert last_message("高知市", warning, w.cancelled(warning)).changes[0].severity is denbun.Severity.INFORMATION


def test_a_repr_marks_a_drill_and_shows_no_workings():
    real, drill = (denbun.Place("高知市").alerts(w.rain({KOCHI: "03"}, status=each))[0] for each in ("通常", "訓練"))
    assert ("drill" in repr(real), "drill" in repr(drill)) == (False, True)
    assert "_sheets" not in repr(situation_after("高知市", w.rain({KOCHI: "03"})))


@pytest.mark.parametrize(("count", "is_cut"), [(30, False), (31, True)])
def test_a_change_shows_thirty_areas(count, is_cut):
    towns = [
        code for code, each in denbun.codes.table("warning_area").items() if code[:2] == "39" and not each.is_retired
    ]
    (change,) = Tracker().update(w.rain(dict.fromkeys(towns[:count], "03")))
    assert ("and 1 more" in repr(change)) is is_cut


def test_the_nation_hears_of_a_late_investigation_only_while_it_has_no_result():
    investigation = w.nankai("調査中", "111", event="1", time="12:05:00")
    result = w.nankai("巨大地震注意", "130", event="2", time="14:00:00")
    assert [change.kind for change in Tracker().update(investigation)] == ["issued"]
    assert tracker_of(result).update(investigation) == []


def test_earthquakes_do_push_out_a_drills_tsunami():
    tracker = Tracker(capacity=1)
    for telegram in (w.tsunami_warning(status="訓練"), w.flash(event="20260301190000", time="19:00:00")):
        tracker.add(telegram)
    assert tracker.newest(status=Status.DRILL) == []


def test_a_telegram_after_a_cancellation_starts_its_series_anew():
    tracker = Tracker()
    telegrams = w.flash(), w.flash("12:02:00"), w.cancelled(w.flash()), w.flash("12:31:00")
    assert [tracker.add(each) for each in telegrams] == ["new", "updated", "cancelled", "new"]


def test_a_telegram_that_is_replaced_is_let_go():
    first = denbun.read(w.flash())
    tracker, replaced = tracker_of(first, w.flash("12:02:00")), weakref.ref(first)
    del first
    gc.collect()
    assert (len(tracker), replaced()) == (1, None)


def test_events_without_an_origin_time_go_by_their_detection():
    earlier = w.edit(
        w.flash("12:05:00", event="2"), "<TargetDateTime>2026-03-01T12:00", "<TargetDateTime>2026-03-01T11:59"
    )
    assert [each.event_id for each in tracker_of(w.flash(event="1"), earlier).events()] == ["2", "1"]


def test_a_situation_knows_the_earthquake_behind_each_alert():
    situation = situation_after("室戸市", w.intensities(event="1"), w.flash(event="2"))
    assert [event_of(situation, each).max_intensity for each in "12"] == ["5+", "4"]
