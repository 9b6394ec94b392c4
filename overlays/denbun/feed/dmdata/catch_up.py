"""Fetches what was sent during a break, beside the live socket and within DMDATA's rate limit."""

import threading
import time
from collections import deque
from collections.abc import Callable
from datetime import UTC, datetime, timedelta
from typing import Any

from denbun.feed.dmdata.api import Api
from denbun.feed.dmdata.messages import Arrival, back_off, part, time_of
from denbun.feed.http import FeedError
from denbun.feed.problems import log

RATE_LIMIT = 50, 300.0
"""So many telegrams in so many seconds."""

_OVERLAP = timedelta(minutes=3)
_FARTHEST_BACK = timedelta(days=2)
_SECONDS_BETWEEN_PAGES = 0.6
_MOST_ATTEMPTS = 8
_MOST_URGENT_FIRST = ("VTSE41", "VTSE", "VYSE", "VXSE5", "VXSE", "VFVO5", "VPWW", "VXKO", "")


def _urgency(item: dict[str, Any]) -> tuple[int, str, str]:
    type_code = str(part(item, "head", "type"))
    rank = next(index for index, start in enumerate(_MOST_URGENT_FIRST) if type_code.startswith(start))
    return rank, str(time_of(part(item, "head", "time"))), str(item.get("serial")).zfill(20)


class CatchUp:
    def __init__(
        self,
        api: Api,
        query: dict[str, str],
        is_wanted: Callable[[dict[str, Any]], bool],
        put: Callable[[Arrival], None],
        stopping: threading.Event,
    ) -> None:
        self._api, self._query, self._is_wanted, self._put, self._stopping = api, query, is_wanted, put, stopping
        self._breaks: deque[datetime] = deque()
        self._missed: dict[str, dict[str, Any]] = {}
        self._attempts: dict[str, int] = {}
        self._fetched_at: deque[float] = deque(maxlen=RATE_LIMIT[0])
        self._failures = 0
        self.wake = threading.Event()

    @property
    def is_idle(self) -> bool:
        return not (self._breaks or self._missed)

    def since(self, start: datetime) -> None:
        if self._query["classification"]:
            self._breaks.append(start)
            self.wake.set()

    def run(self) -> None:
        while not self._stopping.is_set():
            self.wake.clear()
            try:
                if self._breaks:
                    self._list()
                elif self._missed:
                    self._fetch_next()
                elif not self._stopping.is_set():
                    self.wake.wait()
            except FeedError as error:
                self._failures += 1
                wait = max(back_off(self._failures), error.retry_after)
                if not self._stopping.is_set():
                    log.warning("DMDATA: catching up: %s; next try in %.1f s", error, wait)
                self._stopping.wait(wait)

    def _list(self) -> None:
        start, cursor = self._breaks[0] - _OVERLAP, None
        earliest = max(start, datetime.now(UTC) - _FARTHEST_BACK)
        try:
            while not self._stopping.is_set():
                items, cursor = self._api.telegrams(self._query, cursor)
                recent = [each for each in items if (time_of(each.get("receivedTime")) or earliest) >= earliest]
                self._missed |= {str(each.get("id")): each for each in recent if self._is_wanted(each)}
                if cursor is None or len(recent) < len(items) or not items:
                    break
                self._stopping.wait(_SECONDS_BETWEEN_PAGES)
            else:
                return
        except FeedError as error:
            if cursor or not _is_final(error):  # with a bad cursor, the list starts again
                raise
            log.error("DMDATA: telegrams since %s cannot be caught up: %s", start, error)
        if start < earliest:
            log.error("DMDATA: telegrams from %s to %s are too old, and are not caught up", start, earliest)
        self._failures = 0
        self._breaks.popleft()

    def _fetch_next(self) -> None:
        most, seconds = RATE_LIMIT
        if len(self._fetched_at) == most and (wait := self._fetched_at[0] + seconds - time.monotonic()) > 0:
            log.warning("DMDATA: %d telegram(s) wait %.0f s for the rate limit", len(self._missed), wait)
            self._stopping.wait(wait)
            return
        # One that keeps failing must not hold up the others.
        telegram_id = min(
            self._missed, key=lambda each: (self._attempts.get(each, 0) > 1, _urgency(self._missed[each]))
        )
        item = self._missed[telegram_id]
        try:
            if self._is_wanted(item):
                self._fetched_at.append(time.monotonic())
                self._put(Arrival(item, self._api.telegram(telegram_id)))
                self._failures = 0
        except FeedError as error:
            self._attempts[telegram_id] = self._attempts.get(telegram_id, 0) + (error.status not in (None, 429))
            if not _is_final(error) and self._attempts[telegram_id] < _MOST_ATTEMPTS:
                raise
            log.error("DMDATA: the %s %s is given up: %s", part(item, "head", "type"), telegram_id, error)
        self._attempts.pop(telegram_id, None)
        del self._missed[telegram_id]


def _is_final(error: FeedError) -> bool:
    return error.status is not None and error.status < 500 and error.status not in (408, 429)
