"""The pauses between sends, by a clock that the test moves."""

from dataclasses import replace
from types import SimpleNamespace

import pytest

from denbun.notify.attempt import SendError
from denbun.notify.claims import Claims
from denbun.notify.line import Line
from denbun.notify.notice import Notice


def notice(id, severity):
    return Notice(id=id, lang="en", text=id, shorter=id, severity=severity, as_of=0)


ADVISORY, WARNING = notice("a-1", "advisory"), notice("a-2", "warning")


@pytest.fixture
def clock(monkeypatch):
    made = SimpleNamespace(now=1000.0)
    monkeypatch.setattr("denbun.notify.line.time", SimpleNamespace(monotonic=lambda: made.now))
    return made


@pytest.fixture
def line(clock):
    return Line()


def wait_for(line, *notices):
    return max(line.seconds_to_wait(line.next(notices, None)), 0)


def fail(line, error, times=1):
    for _ in range(times):
        line.note_failure(ADVISORY, error)
        assert line.next([ADVISORY], None) is None
        line.end_round()


def test_no_new_message_ends_the_time_that_a_service_has_named(line, clock):
    fail(line, SendError("", is_rate_limit=True, retry_after=60))
    clock.now += 59
    line.note_arrival()
    assert wait_for(line, ADVISORY, WARNING) == 1
    clock.now += 1
    assert wait_for(line, ADVISORY, WARNING) == 0


def test_a_new_message_ends_a_pause_of_our_own(line):
    fail(line, SendError(""), 9)
    assert 42 <= wait_for(line, ADVISORY) <= 60
    line.note_arrival()
    assert wait_for(line, ADVISORY) == 0


def test_only_a_warning_ends_the_pause_after_a_rate_limit_without_a_time(line):
    fail(line, SendError("", is_rate_limit=True))
    line.note_arrival()
    assert (wait_for(line, ADVISORY) > 0, wait_for(line, ADVISORY, WARNING)) == (True, 0)


def test_the_services_pace_holds_up_no_warning_and_nothing_before_one(line):
    line.note_success(line.next([notice("a-0", "advisory")], None), 1.5)
    assert (wait_for(line, ADVISORY), wait_for(line, WARNING), wait_for(line, ADVISORY, WARNING)) == (1.5, 0, 0)


def test_refusals_are_counted_quickly_after_a_long_failure(line):
    fail(line, SendError(""), 9)
    fail(line, SendError("", is_refusal=True), 2)
    assert (wait_for(line, ADVISORY) <= 1, line.is_stuck) == (True, False)


@pytest.mark.parametrize(("seconds", "first"), [(5, ADVISORY), (5.1, WARNING)])
def test_a_warning_yields_for_five_seconds(line, clock, seconds, first):
    line.note_success(line.next([notice("a-0", "advisory"), ADVISORY, WARNING], None), 0)
    clock.now += seconds
    assert line.next([ADVISORY, WARNING], None).notice == first


@pytest.mark.parametrize(("seconds", "first"), [(5, "a-2"), (5.1, "a-3")])
def test_so_does_a_major_tsunami_warning_to_the_news_of_a_lesser_one(line, clock, seconds, first):
    claims = Claims("3920200", "通常", {}, ["tsunami None 610"], [], {})
    severities = {"a-1": "warning", "a-2": "warning", "a-3": "emergency"}
    notices = [replace(notice(*each), claims=claims) for each in severities.items()]
    line.note_success(line.next(notices, None), 0)
    clock.now += seconds
    assert line.next(notices[1:], None).notice.id == first


def test_a_service_that_refuses_all_is_soon_asked_only_for_the_first_and_the_warnings(line):
    notices = [*(notice(f"a-0{number}", "advisory") for number in range(20)), WARNING]
    for _ in range(6):
        tried = []
        while turn := line.next(notices, None):
            tried.append(turn.notice)
            line.note_failure(turn.notice, SendError("", is_refusal=True))
        line.end_round()
    assert tried == [notices[0], WARNING]
