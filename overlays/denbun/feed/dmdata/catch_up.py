"""Fetches what was sent during a break, beside the live socket and within DMDATA's rate limit."""

import threading
import time
from collections import deque
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta

from denbun.catalog.retention import WEATHER_SUMMARY
from denbun.feed.atom import Entry
from denbun.feed.delivery import Delivery, read_delivery
from denbun.feed.dmdata.allowance import Allowance
from denbun.feed.dmdata.api import Api
from denbun.feed.dmdata.intake import Intake
from denbun.feed.dmdata.messages import entry_of, id_of, time_of
from denbun.feed.http import FeedError
from denbun.feed.look_back import UNREPEATED_TYPES, may_stand
from denbun.feed.pace import back_off
from denbun.feed.problems import GIVE_UP_AFTER, log
from denbun.feed.store import Store
from denbun.feed.subscription import classification_of
from denbun.io.compression import decompressed
from denbun_models import ParseError

RATE_LIMIT = 50, 300.0
"""So many telegrams in so many seconds. A tenth of them is kept for tsunamis."""
FARTHEST_BACK = timedelta(days=2)

_OVERLAP = timedelta(minutes=3)
_SECONDS_BETWEEN_PAGES = 0.6
_SECONDS_AFTER_A_REFUSED_LIST = 100.0
_SAME_ID_WAITS_LONGER = 20  # times the usual back-off, so ten seconds at first: DMDATA forbids quick repeats
_LONGEST_PAUSE = 300.0
_ABOUT_THE_KEY = (401, 402, 403)  # not about the telegram, and a change of scope takes up to five minutes
_MOST_URGENT_FIRST = ("VTSE41", "VTSE", "VYSE", "VXSE5", "VXSE", "VFVO5", "VPWW", "VXKO", "")
_LOOKED_BACK_FOR, _FARTHEST_LOOK_BACK = 10, timedelta(weeks=1)  # of each type: the rate limit has no room for more


@dataclass
class _Missed:
    entry: Entry
    serial: str = ""
    is_backlog: bool = False
    failures: int = 0
    first_failure: float = 0
    not_before: float = 0

    @property
    def is_tsunami(self) -> bool:
        return str(self.entry.type_code).startswith("VTSE")

    def turn(self) -> tuple[bool, int, datetime, str]:
        type_code = self.entry.type_code or ""
        rank = next(index for index, start in enumerate(_MOST_URGENT_FIRST) if type_code.startswith(start))
        return self.failures > 1, rank, self.entry.updated, self.serial.zfill(20)


class CatchUp:
    def __init__(
        self, api: Api, query: dict[str, str], intake: Intake, store: Store | None, stopping: threading.Event
    ) -> None:
        self._api, self.query, self._intake, self._stopping = api, query, intake, stopping
        self._allowance = Allowance(*RATE_LIMIT, store)
        self._breaks: deque[datetime] = deque()
        self._listing: tuple[datetime, str | None] | None = None
        """The break that is being listed, and the cursor of its next page."""
        self._refused: datetime | None = None
        """A break that the key may not list. It holds the mark back until the key may."""
        self._looking_back: list[tuple[str, int, datetime]] = []
        """The types that a first start has yet to list, how many of them, and when it began."""
        self._missed: dict[str, _Missed] = {}
        self._done: deque[str] = deque(maxlen=1000)
        self._failures, self._next_page, self._ask_again = 0, 0.0, 0.0
        self.clock_error = timedelta()
        """How far DMDATA's clock is ahead of this machine's."""
        self.wake = threading.Event()
        self._waits_for_limit = False

    @property
    def is_idle(self) -> bool:
        # Another thread asks. A break moves both ways between `_refused` and `_listing`, and must not slip through.
        is_listing = self._looking_back or self._breaks or self._refused or self._listing or self._refused
        return not (is_listing or self._missed)

    @property
    def is_held_up(self) -> bool:
        return bool(self._failures or self._refused or self._waits_for_limit or self.failed_count)

    @property
    def failed_count(self) -> int:
        return sum(each.failures > 0 for each in list(self._missed.values()))  # a copy, since another thread asks

    def since(self, start: datetime) -> None:
        if self.query["classification"]:
            self._breaks.append(start)
            self.wake.set()

    def look_back(self, start: datetime) -> None:
        """`start` is by DMDATA's clock."""
        wanted = self.query["classification"].split(",")
        kinds = [(each, _LOOKED_BACK_FOR) for each in UNREPEATED_TYPES if classification_of(each) in wanted]
        if "telegram.weather" in wanted or "telegram.scheduled" in wanted:
            kinds += [(each, 1) for each in WEATHER_SUMMARY.types]
        self._looking_back = [(types, most, start) for types, most in kinds]
        self.wake.set()

    def add(self, entry: Entry, serial: str = "", *, is_backlog: bool = False) -> None:
        if id_of(entry) not in self._done:
            self._missed.setdefault(id_of(entry), _Missed(entry, serial, is_backlog))

    def run(self) -> None:
        while not self._stopping.is_set():
            self.wake.clear()
            try:
                wait = self._step()
            except FeedError as error:
                self._failures += 1
                self._intake.notify()
                wait = max(back_off(self._failures), error.retry_after)
                if not self._stopping.is_set():
                    log.warning("DMDATA: catching up: %s; it goes on in %.1f s", error, wait)
                    # A new break need not wait for what failed before it, unless DMDATA has asked for quiet.
                    (self._stopping if error.retry_after else self.wake).wait(wait)
            else:
                self._intake.notify()
                if wait != 0 and not self._stopping.is_set():
                    self.wake.wait(wait)

    def _step(self) -> float | None:
        """One request. Returns how long there is nothing to do."""
        now = time.monotonic()
        is_listing = bool(self._breaks or self._listing or (self._refused and now >= self._ask_again))
        # While pages are still to come, only a tsunami may use up the limit, unless the list keeps failing.
        wanted = [each for each in self._missed.values() if each.is_tsunami or not is_listing or self._failures]
        limits = {is_urgent: self._allowance.seconds_to_wait(is_urgent=is_urgent) for is_urgent in (True, False)}
        waits = [max(each.not_before - now, limits[each.is_tsunami]) for each in wanted]
        self._waits_for_limit = any(limits[each.is_tsunami] for each in wanted)
        if ready := [each for each, wait in zip(wanted, waits, strict=True) if wait == 0]:
            self._fetch(min(ready, key=_Missed.turn))
            return 0
        if is_listing:
            self._stopping.wait(self._next_page - now)
            self._list_page()
            return 0
        if self._looking_back:
            self._stopping.wait(self._next_page - now)
            self._list_earlier(*self._looking_back[0])
            del self._looking_back[0]
            self._failures = 0
            return 0
        if self._waits_for_limit:
            log.warning("DMDATA: %d telegram(s) wait %.0f s for the rate limit", len(wanted), min(waits))
        return min([*waits, self._ask_again - now] if self._refused else waits, default=None)

    def _list_page(self) -> None:
        if self._listing is None:
            starts = [self._breaks[index] for index in range(len(self._breaks))]
            self._listing, self._refused = (min([*starts, self._refused or starts[0]]), None), None
            for _ in starts:
                self._breaks.popleft()
        start, cursor = self._listing
        oldest = max(start - _OVERLAP, datetime.now(UTC) - FARTHEST_BACK)
        earliest, self._next_page = oldest + self.clock_error, time.monotonic() + _SECONDS_BETWEEN_PAGES
        try:
            items, cursor = self._api.telegrams(self.query, cursor)
        except FeedError as error:
            if not _is_refusal(error) or cursor:
                self._listing = start, None if _is_refusal(error) else cursor  # after a bad cursor it starts again
                raise
            log.error("DMDATA: telegrams since %s cannot be caught up: %s; it will be tried again", start, error)
            self._ask_again = time.monotonic() + _SECONDS_AFTER_A_REFUSED_LIST
            self._refused, self._listing = start, None
            return
        recent = [each for each in items if (time_of(each.get("receivedTime")) or earliest) >= earliest]
        for item in filter(self._intake.wants, recent):
            self.add(entry_of(item), str(item.get("serial")))
        self._failures, self._listing = 0, (start, cursor) if cursor and items and len(recent) == len(items) else None
        if self._listing is None and start < oldest:
            log.error("DMDATA: telegrams from %s to %s are too old, and are not caught up", start, oldest)

    def _list_earlier(self, types: str, most: int, start: datetime) -> None:
        self._next_page = time.monotonic() + _SECONDS_BETWEEN_PAGES
        try:
            items, _ = self._api.telegrams(self.query | {"type": types}, None)
        except FeedError as error:
            if not _is_refusal(error):
                raise
            log.error("DMDATA: warnings from before this start may be missing: %s", error)
            return
        # What has come since the start is news, and the socket brings it.
        earlier = [each for each in items if (time_of(each.get("receivedTime")) or start) < start]
        for item in filter(self._intake.wants, earlier[:most]):
            if start - (entry := entry_of(item)).updated < _FARTHEST_LOOK_BACK and may_stand(entry):
                self.add(entry, str(item.get("serial")), is_backlog=True)

    def _fetch(self, missed: _Missed) -> None:
        entry = missed.entry
        try:
            if self._intake.is_new(entry):
                self._allowance.spend()
                self._intake.put(replace(self._download(entry), is_backlog=missed.is_backlog), is_caught_up=True)
                self._failures = 0 if self._listing is None else self._failures
        except FeedError as error:
            self._postpone(missed, error)
            if not _is_hopeless(missed, error):
                raise
            log.error("DMDATA: the %s %s is given up: %s", entry.type_code, id_of(entry), error)
            self._intake.give_up(entry)
        self._done.append(id_of(entry))
        del self._missed[id_of(entry)]

    def _postpone(self, missed: _Missed, error: FeedError) -> None:
        now = time.monotonic()
        missed.first_failure = missed.first_failure if missed.failures else now
        missed.failures += 1
        pause = min(back_off(missed.failures) * _SAME_ID_WAITS_LONGER, _LONGEST_PAUSE)
        missed.not_before = now + pause
        if error.status == 429:  # the limit is on all of them
            error.retry_after = max(error.retry_after, pause)

    def _download(self, entry: Entry) -> Delivery:
        try:
            return read_delivery(entry, decompressed(self._api.telegram(id_of(entry))))
        except ParseError as error:  # an error page, or a cut-off body, may be gone next time
            raise FeedError(self._api.without_secrets(error), status=502) from None


def _is_refusal(error: FeedError) -> bool:
    return error.status is not None and 400 <= error.status < 500 and error.status not in (408, 429)


def _is_hopeless(missed: _Missed, error: FeedError) -> bool:
    if error.status in (None, 429, *_ABOUT_THE_KEY):
        return False
    return _is_refusal(error) or time.monotonic() - missed.first_failure > GIVE_UP_AFTER
