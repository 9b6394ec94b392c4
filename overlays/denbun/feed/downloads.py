"""The telegrams that a feed has listed, until each is downloaded or given up."""

import time
from collections.abc import Generator
from dataclasses import dataclass, replace
from typing import Any

from denbun.feed.atom import Entry
from denbun.feed.backlog import Backlog
from denbun.feed.delivery import Delivery, read_delivery
from denbun.feed.http import FeedError, Request, get
from denbun.feed.outbox import Outbox, remember
from denbun.feed.pace import Attempts, Pace
from denbun.feed.problems import GIVE_UP_AFTER, log
from denbun_models import ParseError

Steps = Generator[Request | Delivery, Any, None]
"""Send each `Request` its `Response`, or throw `FeedError` in."""

_REMEMBERED_LINKS = 100_000
_AWAITED_ATTEMPTS = 3


@dataclass
class _Pending(Attempts):
    has_stalled: bool = False


class Downloads:
    def __init__(self, feed_url: str, pace: Pace, outbox: Outbox, backlog: Backlog) -> None:
        self._feed_url, self._pace, self._outbox, self._backlog = feed_url, pace, outbox, backlog
        self._done: dict[str, None] = {}
        self._pending: dict[str, _Pending] = {}
        self.are_failing = False
        """Whether none has succeeded since a new one failed."""

    @property
    def held_up_count(self) -> int:
        pending = list(self._pending.values())  # a copy, since another thread asks
        return len(pending) if self._pace.is_quiet() else sum(each.failures > 0 for each in pending)

    def knows(self, entry: Entry) -> bool:
        return entry.url in self._done or entry.url in self._pending

    def pending(self) -> list[Entry]:
        return [each.entry for each in self._pending.values()]

    def awaited(self) -> list[Entry]:
        """The pending ones that have not failed so often that the link may be dead."""
        return [each.entry for each in self._pending.values() if each.failures < _AWAITED_ATTEMPTS]

    def add(self, entry: Entry, *, is_wanted: bool) -> None:
        if entry.url in self._done or not (is_wanted or entry.url in self._pending):
            self._finish(entry)
        else:
            self._pending.setdefault(entry.url, _Pending(entry))

    def steps(self) -> Steps:
        # Those that stalled before go last, in turn, and only until the next poll is due.
        fresh = [each for each in self._pending.values() if not each.has_stalled]
        stalled = [each for each in self._pending.values() if each.has_stalled]
        fresh.sort(key=lambda each: each.entry.updated)
        stalled.sort(key=lambda each: each.not_before)
        self.are_failing &= bool(self._pending)
        has_succeeded = False
        for pending in fresh + stalled:
            if time.monotonic() < pending.not_before or self._pace.is_quiet():
                continue
            try:
                response = yield from get(pending.entry.url, self._feed_url, {})
                delivery = read_delivery(pending.entry, response.body)
            except (FeedError, ParseError) as error:
                # One dead link that is tried again and again is no outage, if another has worked since.
                self.are_failing = not has_succeeded and (self.are_failing or not pending.failures)
                self._postpone(pending, error if isinstance(error, FeedError) else FeedError(str(error)))
                if pending.has_stalled and pending.failures > 1 and time.monotonic() >= self._pace.next_poll:
                    return
            else:
                has_succeeded, self.are_failing = True, False
                self._pace.heed(None)
                self._outbox.receive(replace(delivery, is_backlog=pending.entry in self._backlog))
                self._finish(pending.entry)
                while self._outbox.has_new:
                    yield from self._outbox.hand_over()

    def _finish(self, entry: Entry) -> None:
        self._pending.pop(entry.url, None)
        self._backlog.discard(entry)
        remember(self._done, entry.url, _REMEMBERED_LINKS)

    def _postpone(self, pending: _Pending, error: FeedError) -> None:
        pending.has_stalled = error.timed_out
        self._pace.heed(error)
        # Less one interval, because the next round is an interval away.
        pause = max(error.retry_after, self._pace.back_off(pending.failures + 1) - self._pace.interval)
        if pending.note_failure(pause) > GIVE_UP_AFTER:
            log.error("%s: %s; given up", pending.entry.url, error)
            self._finish(pending.entry)
            self._outbox.give_up(pending.entry.url)
        else:
            log.warning("%s: %s; it will be tried again", pending.entry.url, error)
