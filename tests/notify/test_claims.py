"""When a message that has waited stops being true."""

from datetime import timedelta

import denbun
from denbun.notify.claims import Since, claims_of
from tests import written


def outdated_after_each(telegrams, place):
    """For the first message."""
    tracker, claims, marks = denbun.Tracker(), None, []
    for telegram in map(denbun.read, telegrams):
        message = tracker.hear(telegram).message(place)
        claims = claims or claims_of(message, "通常")
        marks.append(claims.is_outdated(Since(tracker.situation(place, telegram.sent_at))))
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


def judged(*telegrams, number, now=None):
    """Whether one telegram's message is outdated after all of them."""
    tracker = denbun.Tracker()
    messages = [tracker.hear(each).message("室戸市") for each in telegrams]
    return claims_of(messages[number], "通常").is_outdated(Since(tracker.situation("室戸市", now)))


def test_a_lifting_that_announces_nothing_holds_until_the_warning_is_back():
    steps = ("03", "12:00:00"), ("03 解除", "13:00:00"), ("10", "14:00:00")
    telegrams = [written.rain({"3920200": kind}, time) for kind, time in steps]
    assert (judged(*telegrams[:2], number=1), judged(*telegrams, number=1)) == (False, True)


def test_a_lifting_outlasts_the_forecast_that_came_with_it():
    assert not judged(written.tsunami_warning(), written.tsunami_lifted(), number=1)


def test_a_greeting_that_names_nothing_is_not_outdated_by_nothing():
    situation = denbun.Tracker().situation("室戸市")
    assert not claims_of(situation, "通常").is_outdated(Since(situation))


def test_an_early_warning_holds_when_a_graver_one_of_another_earthquake_has_lapsed():
    graver = written.eew().replace("<To>6-</To>", "<To>7</To>")
    milder = written.eew(time="12:04:00", event="20260301120350")
    milder = milder.replace("<From>5+</From><To>6-</To>", "<From>5-</From><To>5-</To>")
    moments = (denbun.read(milder).sent_at + timedelta(minutes=each) for each in (3, 6))
    assert [judged(graver, milder, number=1, now=each) for each in moments] == [False, True]


def test_what_else_has_ended_outdates_only_a_part():
    tracker = denbun.Tracker()
    tracker.hear(written.tsunami_warning())
    claims = claims_of(tracker.hear(written.rain({"3920200": "03"})).message("室戸市"), "通常")
    assert not claims.is_partly_outdated(Since(tracker.situation("室戸市")))
    tracker.hear(written.tsunami_lifted())
    now = Since(tracker.situation("室戸市"))
    assert (claims.is_outdated(now), claims.is_partly_outdated(now)) == (False, True)
