"""Fetches what was sent during a break, beside the live socket and within DMDATA's rate limit."""

import threading
import time
from collections import deque
from collections.abc import Callable
from datetime import UTC, datetime, timedelta
from typing import Any

from denbun.feed.delivery import Delivery, read_delivery
from denbun.feed.dmdata.api import Api
from denbun.feed.dmdata.messages import entry_of, part, time_of
from denbun.feed.http import FeedError
from denbun.feed.pace import back_off
from denbun.feed.problems import log
from denbun.io.compression import decompressed
from denbun_models import ParseError

RATE_LIMIT = 50, 300.0
"""So many telegrams in so many seconds. A tenth of them is kept for tsunamis."""

_OVERLAP = timedelta(minutes=3)
_FARTHEST_BACK = timedelta(days=2)
_SECONDS_BETWEEN_PAGES = 0.6
_MOST_ATTEMPTS = 8
_MOST_URGENT_FIRST = ("VTSE41", "VTSE", "VYSE", "VXSE5", "VXSE", "VFVO5", "VPWW", "VXKO", "")

Item = dict[str, Any]


def _urgency(item: Item) -> tuple[int, str, str]:
    type_code = str(part(item, "head", "type"))
    rank = next(index for index, start in enumerate(_MOST_URGENT_FIRST) if type_code.startswith(start))
    return rank, str(time_of(part(item, "head", "time"))), str(item.get("serial")).zfill(20)


def _is_tsunami(item: Item) -> bool:
    return str(part(item, "head", "type")).startswith("VTSE")


class CatchUp:
    def __init__(
        self,
        api: Api,
        query: dict[str, str],
        is_wanted: Callable[[Item], bool],
        put: Callable[[Delivery], None],
        stopping: threading.Event,
    ) -> None:
        self._api, self._query, self._is_wanted, self._put, self._stopping = api, query, is_wanted, put, stopping
        self._breaks: deque[datetime] = deque()
        self._listing: tuple[datetime, str | None] | None = None
        """The break that is being listed, and the cursor of its next page."""
        self._refused: datetime | None = None
        """A break that the key may not list. It holds the saved position back, for a run with a better key."""
        self._missed: dict[str, Item] = {}
        self._attempts: dict[str, int] = {}
        self._fetched: deque[float] = deque(maxlen=1000)
        self._done: deque[str] = deque(maxlen=1000)
        self._failures, self._next_page = 0, 0.0
        self.clock_error = timedelta()
        """How far DMDATA's clock is ahead of this machine's."""
        self.wake = threading.Event()

    @property
    def is_idle(self) -> bool:
        return not (self._breaks or self._listing or self._refused or self._missed)

    def since(self, start: datetime) -> None:
        if self._query["classification"]:
            self._breaks.append(start)
            self.wake.set()

    def run(self) -> None:
        while not self._stopping.is_set():
            self.wake.clear()
            try:
                wait = self._step()
            except FeedError as error:
                self._failures += 1
                wait = max(back_off(self._failures), error.retry_after)
                if not self._stopping.is_set():
                    log.warning("DMDATA: catching up: %s; next try in %.1f s", error, wait)
                    self._stopping.wait(wait)
            else:
                if wait != 0 and not self._stopping.is_set():
                    self.wake.wait(wait)

    def _step(self) -> float | None:
        """One request. Returns how long there is nothing to do."""
        is_listing = bool(self._breaks or self._listing)
        # While pages are still to come, only a tsunami may use up the limit, unless the list keeps failing.
        ready = [key for key, item in self._missed.items() if _is_tsunami(item) or not is_listing or self._failures]
        key = min(ready, key=lambda each: (self._attempts.get(each, 0) > 1, _urgency(self._missed[each])), default=None)
        wait = None if key is None else self._limit_wait(self._missed[key])
        if key is not None and wait == 0:
            self._fetch(key)
            return 0
        if is_listing:
            self._stopping.wait(self._next_page - time.monotonic())
            self._list_page()
            return 0
        if wait:
            log.warning("DMDATA: %d telegram(s) wait %.0f s for the rate limit", len(self._missed), wait)
        return wait

    def _limit_wait(self, item: Item) -> float:
        most, seconds = RATE_LIMIT
        most -= 0 if _is_tsunami(item) else most // 10
        return max(0.0, self._fetched[-most] + seconds - time.monotonic()) if len(self._fetched) >= most else 0.0

    def _list_page(self) -> None:
        if self._listing is None:
            starts = [self._breaks[index] for index in range(len(self._breaks))]
            self._listing, self._refused = (min([*starts, self._refused or starts[0]]), None), None
            for _ in starts:
                self._breaks.popleft()
        start, cursor = self._listing
        oldest = max(start - _OVERLAP, datetime.now(UTC) - _FARTHEST_BACK)
        earliest, self._next_page = oldest + self.clock_error, time.monotonic() + _SECONDS_BETWEEN_PAGES
        try:
            items, cursor = self._api.telegrams(self._query, cursor)
        except FeedError as error:
            if not _is_final(error) or cursor:
                self._listing = start, None if _is_final(error) else cursor  # after a bad cursor it starts again
                raise
            log.error("DMDATA: telegrams since %s cannot be caught up: %s", start, error)
            self._refused, self._listing = start, None
            return
        recent = [each for each in items if (time_of(each.get("receivedTime")) or earliest) >= earliest]
        new = {str(each.get("id")): each for each in recent if self._is_wanted(each)}
        self._missed |= {key: item for key, item in new.items() if key not in self._done}
        self._failures, self._listing = 0, (start, cursor) if cursor and items and len(recent) == len(items) else None
        if self._listing is None and start < oldest:
            log.error("DMDATA: telegrams from %s to %s are too old, and are not caught up", start, oldest)

    def _fetch(self, key: str) -> None:
        item = self._missed[key]
        try:
            if self._is_wanted(item):
                self._fetched.append(time.monotonic())
                self._put(self._download(key, item))
                self._failures = 0 if self._listing is None else self._failures
        except FeedError as error:
            self._attempts[key] = self._attempts.get(key, 0) + (error.status not in (None, 429))
            if not _is_final(error) and self._attempts[key] < _MOST_ATTEMPTS:
                raise
            log.error("DMDATA: the %s %s is given up: %s", part(item, "head", "type"), key, error)
        self._done.append(key)
        self._attempts.pop(key, None)
        del self._missed[key]

    def _download(self, key: str, item: Item) -> Delivery:
        try:
            return read_delivery(entry_of(item), decompressed(self._api.telegram(key)))
        except ParseError as error:  # an error page, or a cut-off body, may be gone next time
            raise FeedError(self._api.without_secrets(error), status=502) from None


def _is_final(error: FeedError) -> bool:
    return error.status is not None and error.status < 500 and error.status not in (408, 429)
