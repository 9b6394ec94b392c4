"""When a message that has waited stops being true."""

import denbun
from denbun.notify.claims import claims_of
from tests import written


def outdated_after_each(telegrams, place):
    """For the first message."""
    tracker, claims, marks = denbun.Tracker(), None, []
    for telegram in map(denbun.read, telegrams):
        message = tracker.hear(telegram).message(place)
        claims = claims or claims_of(message, "通常")
        marks.append(claims.is_outdated(tracker.situation(place, telegram.sent_at)))
    return marks


def test_a_warning_holds_through_other_news_until_it_is_lifted():
    telegrams = written.tsunami_warning(), written.rain({"3920200": "03"}), written.tsunami_observed()
    assert outdated_after_each([*telegrams, written.tsunami_lifted()], "室戸市") == [False, False, False, True]


def test_a_cancellation_outdates_it():
    assert outdated_after_each([written.eew(), written.cancelled(written.eew(), "12:00:30")], "室戸市") == [False, True]


def test_an_early_warning_is_outdated_once_it_has_lapsed():
    assert outdated_after_each([written.eew(), written.rain({"3920200": "03"}, "12:30:00")], "室戸市") == [False, True]


def test_a_warning_holds_when_it_is_raised_and_not_when_it_is_lowered():
    steps = ("03", "12:00:00"), ("43", "13:00:00"), ("03", "14:00:00"), ("10", "15:00:00")
    telegrams = [written.rain({"3920200": kind}, time) for kind, time in steps]
    assert outdated_after_each(telegrams, "室戸市") == [False, False, False, True]


def test_what_else_has_ended_outdates_only_a_part():
    tracker = denbun.Tracker()
    tracker.hear(written.tsunami_warning())
    claims = claims_of(tracker.hear(written.rain({"3920200": "03"})).message("室戸市"), "通常")
    assert not claims.is_partly_outdated(tracker.situation("室戸市"))
    tracker.hear(written.tsunami_lifted())
    now = tracker.situation("室戸市")
    assert (claims.is_outdated(now), claims.is_partly_outdated(now)) == (False, True)
