"""Fetches what was sent during a break, beside the live socket and within DMDATA's rate limit."""

import time
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta
from threading import Event
from typing import Any

from denbun.catalog.retention import WEATHER_SUMMARY
from denbun.feed.atom import Entry
from denbun.feed.delivery import Delivery, read_delivery
from denbun.feed.dmdata.allowance import Allowance
from denbun.feed.dmdata.api import Api
from denbun.feed.dmdata.messages import entry_of, id_of, is_wanted, time_of
from denbun.feed.http import FeedError
from denbun.feed.look_back import UNREPEATED_TYPES, may_stand
from denbun.feed.outbox import Outbox
from denbun.feed.pace import Attempts, back_off
from denbun.feed.problems import GIVE_UP_AFTER, log
from denbun.feed.store import Store
from denbun.feed.subscription import TypeFilter, classification_of
from denbun.io.compression import decompressed
from denbun_models import ParseError

RATE_LIMIT = 50, 300.0
"""So many telegrams in so many seconds. A tenth of them is kept for tsunamis."""
FARTHEST_BACK = timedelta(days=2)

_OVERLAP = timedelta(minutes=3)
_SECONDS_BETWEEN_PAGES = 0.6
_SAME_ID_WAITS_LONGER = 20  # times the usual back-off, so ten seconds at first: DMDATA forbids quick repeats
_LONGEST_PAUSE = 300.0
_ABOUT_THE_KEY = (401, 402, 403)  # not about the telegram, and a change of scope takes up to five minutes
_MOST_URGENT_FIRST = ("VTSE41", "VTSE", "VYSE", "VXSE5", "VXSE", "VFVO5", "VPWW", "VXKO", "")
_LOOKED_BACK_FOR, _FARTHEST_LOOK_BACK = 10, timedelta(weeks=1)  # of each type: the rate limit has no room for more


@dataclass
class _Missed(Attempts):
    serial: str = ""
    is_backlog: bool = False

    @property
    def is_tsunami(self) -> bool:
        return str(self.entry.type_code).startswith("VTSE")

    def turn(self) -> tuple[bool, int, datetime, str]:
        type_code = self.entry.type_code or ""
        rank = next(index for index, start in enumerate(_MOST_URGENT_FIRST) if type_code.startswith(start))
        return self.failures > 1, rank, self.entry.updated, self.serial.zfill(20)


class CatchUp:
    def __init__(
        self, api: Api, query: dict[str, str], types: TypeFilter, outbox: Outbox, store: Store | None, stopping: Event
    ) -> None:
        self._api, self.query, self._types, self._outbox, self._stopping = api, query, types, outbox, stopping
        self._allowance = Allowance(*RATE_LIMIT, store)
        self._breaks: list[datetime] = []
        """When each began. It stays here until it has been listed to its end."""
        self._being_listed = 0
        self._cursor: str | None = None
        self._looking_back: list[tuple[str, int, datetime]] = []
        """The types that a first start has yet to list, how many of them, and when it began."""
        self._missed = {id_of(entry): _Missed(entry) for entry in outbox.missing()}
        self._failures, self._next_page = 0, 0.0
        self.clock_error = timedelta()
        """How far DMDATA's clock is ahead of this machine's."""
        self.wake = Event()
        self._waits_for_limit = False

    @property
    def is_idle(self) -> bool:
        # In this order, since another thread asks, and a telegram is missed before its break is done.
        return not (self._looking_back or self._breaks or self._missed)

    @property
    def is_held_up(self) -> bool:
        return bool(self._failures or self._waits_for_limit or self.failed_count)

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

    def run(self) -> None:
        while not self._stopping.is_set():
            self.wake.clear()
            try:
                wait, event = self._step(), self.wake
            except FeedError as error:
                self._failures += 1
                wait = max(back_off(self._failures), error.retry_after)
                # A new break need not wait for what failed before it, unless DMDATA has asked for quiet.
                event = self._stopping if error.retry_after else self.wake
                if not self._stopping.is_set():
                    log.warning("DMDATA: catching up: %s; it goes on in %.1f s", error, wait)
            self._outbox.wake()
            if not self._stopping.is_set():
                event.wait(wait)

    def _step(self) -> float | None:
        """One request. Returns how long there is nothing to do."""
        now = time.monotonic()
        # While pages are still to come, only a tsunami may use up the limit, unless the list keeps failing.
        wanted = [each for each in self._missed.values() if each.is_tsunami or not self._breaks or self._failures]
        limits = {is_urgent: self._allowance.seconds_to_wait(is_urgent=is_urgent) for is_urgent in (True, False)}
        waits = [max(each.not_before - now, limits[each.is_tsunami]) for each in wanted]
        self._waits_for_limit = any(limits[each.is_tsunami] for each in wanted)
        if ready := [each for each, wait in zip(wanted, waits, strict=True) if wait == 0]:
            self._fetch(min(ready, key=_Missed.turn))
        elif self._breaks:
            self._list_breaks()
        elif self._looking_back:
            self._list_earlier(*self._looking_back[0])
            del self._looking_back[0]
        else:
            if self._waits_for_limit:
                log.warning("DMDATA: %d telegram(s) wait %.0f s for the rate limit", len(wanted), min(waits))
            return min(waits, default=None)
        return 0

    def _page(self, query: dict[str, str], cursor: str | None) -> tuple[list[dict[str, Any]], str | None]:
        self._stopping.wait(self._next_page - time.monotonic())
        self._next_page = time.monotonic() + _SECONDS_BETWEEN_PAGES
        page, self._failures = self._api.telegrams(query, cursor), 0
        return page

    def _add(self, item: dict[str, Any], *, is_backlog: bool = False) -> None:
        entry = entry_of(item)
        if is_wanted(item, self._types) and self._outbox.is_new(entry):
            self._missed.setdefault(id_of(entry), _Missed(entry, serial=str(item.get("serial")), is_backlog=is_backlog))

    def _list_breaks(self) -> None:
        """One page. The list starts at the present, so it covers every break that there was at its first page."""
        if self._cursor is None:
            self._being_listed = len(self._breaks)
        start = min(self._breaks[: self._being_listed])
        oldest = max(start - _OVERLAP, datetime.now(UTC) - FARTHEST_BACK)
        try:
            items, cursor = self._page(self.query, self._cursor)
        except FeedError as error:
            if _is_refusal(error):
                self._cursor = None  # it may be the cursor that is refused
            raise
        earliest = oldest + self.clock_error
        recent = [each for each in items if (time_of(each.get("receivedTime")) or earliest) >= earliest]
        for item in recent:
            self._add(item)
        self._cursor = cursor if items and len(recent) == len(items) else None
        if self._cursor is None:
            del self._breaks[: self._being_listed]
            if start < oldest:
                log.error("DMDATA: telegrams from %s to %s are too old, and are not caught up", start, oldest)

    def _list_earlier(self, types: str, most: int, start: datetime) -> None:
        try:
            items, _ = self._page(self.query | {"type": types}, None)
        except FeedError as error:
            if error.status in _ABOUT_THE_KEY or not _is_refusal(error):
                raise
            log.error("DMDATA: warnings from before this start may be missing: %s", error)
            return
        # What has come since the start is news, and the socket brings it.
        earlier = [each for each in items if (time_of(each.get("receivedTime")) or start) < start]
        for item in earlier[:most]:
            if start - (entry := entry_of(item)).updated < _FARTHEST_LOOK_BACK and may_stand(entry):
                self._add(item, is_backlog=True)

    def _fetch(self, missed: _Missed) -> None:
        entry = missed.entry
        try:
            if self._outbox.is_new(entry):
                self._allowance.spend()
                self._outbox.receive(replace(self._download(entry), is_backlog=missed.is_backlog), is_caught_up=True)
                self._failures = self._failures if self._breaks else 0
        except FeedError as error:
            pause = min(back_off(missed.failures + 1) * _SAME_ID_WAITS_LONGER, _LONGEST_PAUSE)
            is_hopeless = missed.note_failure(pause) > GIVE_UP_AFTER or _is_refusal(error)
            if error.status == 429:  # the limit is on all of them
                error.retry_after = max(error.retry_after, pause)
            if error.status in (None, 429, *_ABOUT_THE_KEY) or not is_hopeless:
                raise
            log.error("DMDATA: the %s %s is given up: %s", entry.type_code, id_of(entry), error)
            self._outbox.give_up(entry.url)
        del self._missed[id_of(entry)]

    def _download(self, entry: Entry) -> Delivery:
        try:
            return read_delivery(entry, decompressed(self._api.telegram(id_of(entry))))
        except ParseError as error:  # an error page, or a cut-off body, may be gone next time
            raise FeedError(self._api.without_secrets(error), status=502) from None


def _is_refusal(error: FeedError) -> bool:
    return error.status is not None and 400 <= error.status < 500 and error.status not in (408, 429)
