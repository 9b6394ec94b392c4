"""Decides what to request and what to deliver. It does no network I/O, so sync and async share it."""

import logging
import os
import re
import time
from collections import OrderedDict
from collections.abc import Generator, Iterable
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from denbun import catalog
from denbun.feed.atom import Entry, Feed, parse_feed
from denbun.feed.http import FeedError, ForeignHostError, Request, Response, get
from denbun.feed.store import Store
from denbun.io.documents import load, parse
from denbun.telegrams.reading import view_of
from denbun.telegrams.telegram import Telegram
from denbun_models import ParseError

log = logging.getLogger("denbun.feed")

_JMA_HOST = "www.data.jma.go.jp"
FEEDS = {name: f"https://{_JMA_HOST}/developer/xml/feed/{name}.xml" for name in ("eqvol", "extra", "regular", "other")}
JMA_INTERVAL = 60.0

_SHORT_FEED_HOLDS = timedelta(minutes=10)  # at least
_LONGEST_BACK_OFF = 5  # intervals
_GIVE_UP_AFTER = 24 * 3600.0
_REMEMBERED_LINKS = 100_000


@dataclass(frozen=True, kw_only=True)
class Delivery:
    entry: Entry
    data: bytes
    """The file as JMA served it."""
    telegram: Telegram | None
    """`None` if the file is a whole telegram that cannot be read: see `error`."""
    error: ParseError | None
    path: Path | None
    """Where it was saved."""
    may_be_repeat: bool = False
    """The last run died while it was handling this one."""


Steps = Generator[Request | Delivery, Any, None]


@dataclass
class _Pending:
    entry: Entry
    failures: int = 0
    first_failure: float = 0
    not_before: float = 0
    has_stalled: bool = False


@dataclass
class _Gap:
    """A time that the short feed no longer covers, and that the long feed has yet to."""

    start: datetime
    end: datetime


def _delivery(entry: Entry, path: Path | None, data: bytes) -> Delivery:
    try:
        telegram = view_of(parse(data), entry.type_code)
    except ParseError as error:
        return Delivery(entry=entry, data=data, telegram=None, error=error, path=path)
    return Delivery(entry=entry, data=data, telegram=telegram, error=None, path=path)


class Poller:
    def __init__(
        self,
        feed: str,
        types: Iterable[str],
        save: str | os.PathLike[str] | None,
        interval: float,
        long_feed: str | None,
    ) -> None:
        self._url = FEEDS.get(feed, feed)
        self._long_url = long_feed or re.sub(r"(?<!_l)\.xml$", "_l.xml", self._url)
        self._types = tuple(
            sorted(each.strip().removesuffix("ii").upper() for each in ([types] if isinstance(types, str) else types))
        )
        self._interval = interval
        self._check_settings()
        self._store = None if save is None else Store(save, " ".join([self._url, *self._types]))
        self._validators: dict[str, dict[str, str]] = {}
        self._done: OrderedDict[str, None] = OrderedDict()
        self._pending: dict[str, _Pending] = {}
        self._gap: _Gap | None = None
        self.failures = self._refusals = 0
        self._has_started = False
        self._next_poll = self._quiet_until = self._next_long_poll = 0.0
        self._saved_mark = self._known_until = self._load_mark()

    def _check_settings(self) -> None:
        try:
            parts = urlsplit(self._url)
        except ValueError as error:
            raise FeedError(f"{self._url!r} is not a valid URL: {error}") from None
        if parts.scheme not in ("http", "https") or not parts.hostname:
            raise FeedError(f"expected one of {', '.join(FEEDS)} or an http(s) URL, found {self._url!r}")
        if not 0 < self._interval <= 86400 or (parts.hostname == _JMA_HOST and self._interval < JMA_INTERVAL):
            raise FeedError(
                f"found the interval {self._interval}, expected 60 to 86400 s: JMA's feeds change once a minute"
            )
        for each in self._types:
            if not re.fullmatch("[A-Z]{2,4}|[A-Z]{4}[0-9]{1,2}", each):
                raise FeedError(f"found the type {each!r}, expected a type code or its start, such as VXSE53 or VTSE")

    def seconds_to_wait(self) -> float:
        return max(0.0, max(self._next_poll, self._quiet_until) - time.monotonic())

    def steps(self) -> Steps:
        """One round. Send each `Request` its `Response`, or throw `FeedError` in."""
        if not self._has_started:
            self._has_started = True
            if self._store and (interrupted := self._store.take_interrupted()):
                yield replace(_delivery(*interrupted), may_be_repeat=True)
        self.acknowledge()
        if time.monotonic() < self._quiet_until:
            return
        self._next_poll = time.monotonic() + self._interval
        try:
            feed = yield from self._fetch_feed(self._url)
        except FeedError as error:
            self.failures += 1
            self._known_until = self._known_until or datetime.now(UTC) - _SHORT_FEED_HOLDS
            self._next_poll = time.monotonic() + self._back_off(self.failures)
            self._quiet_until = time.monotonic() + error.retry_after
            log.warning("%s: %s; next try in %.0f s", self._url, error, self.seconds_to_wait())
            return
        self.failures = 0
        if feed and feed.entries:
            self._take_short(feed)
        elif feed:
            self._known_until = self._known_until or feed.updated or datetime.now(UTC)
        if self._gap and time.monotonic() >= self._next_long_poll:
            yield from self._fill(self._gap)
        self._save_mark()
        yield from self._download_pending()
        self._save_mark()

    def acknowledge(self) -> None:
        """The last delivery has been handled."""
        if self._store and self._has_started:  # until then, the one in hand is the last run's
            self._store.acknowledge()

    def _download_pending(self) -> Steps:
        # Those that stalled before go last, in turn, and only until the next poll is due.
        fresh = [each for each in self._pending.values() if not each.has_stalled]
        stalled = [each for each in self._pending.values() if each.has_stalled]
        fresh.sort(key=lambda each: each.entry.updated)
        stalled.sort(key=lambda each: each.not_before)
        for pending in fresh + stalled:
            if time.monotonic() >= max(pending.not_before, self._quiet_until):
                yield from self._download(pending)
                if pending.has_stalled and pending.failures > 1 and time.monotonic() >= self._next_poll:
                    return

    def _back_off(self, failures: int) -> float:
        return self._interval * min(2.0 ** min(failures - 1, 10), _LONGEST_BACK_OFF)

    def _fetch_feed(self, url: str) -> Generator[Request, Response, Feed | None]:
        """`None` if it has not changed."""
        response = yield from get(url, self._url, self._validators.get(url, {}))
        if response.status == 304:
            return None
        try:
            feed = parse_feed(response.body, url, datetime.now(UTC))
        except ParseError as error:
            raise FeedError(str(error)) from None
        # Only now, or a cut-off feed would be answered with 304 until it next changes.
        names = {"etag": "If-None-Match", "last-modified": "If-Modified-Since"}
        stated = {name: response.headers.get(source, "") for source, name in names.items()}
        self._validators[url] = {name: value for name, value in stated.items() if value and value.isascii()}
        for entry_id in feed.unusable:
            log.warning("%s: the entry %r has no usable link", url, entry_id)
        return feed

    def _take_short(self, feed: Feed) -> None:
        oldest, newest = feed.entries[0], min(feed.entries[-1].updated, datetime.now(UTC))
        overlaps = oldest.url in self._done or oldest.url in self._pending
        if self._known_until and not overlaps and oldest.updated >= self._known_until:
            self._gap = _Gap(self._gap.start if self._gap else self._known_until, oldest.updated)
        self._known_until = max(newest, self._known_until or newest)
        self._enqueue(feed.entries)

    def _fill(self, gap: _Gap) -> Generator[Request, Response, None]:
        try:
            feed = yield from self._fetch_feed(self._long_url)
        except FeedError as error:
            self._next_long_poll = time.monotonic() + error.retry_after
            self._heed(error)
            log.warning("%s: %s; telegrams since %s may still be missing", self._long_url, error, gap.start)
            return
        if feed is None or not feed.entries:
            return
        if feed.entries[0].updated > gap.start:
            log.warning("telegrams from %s to %s may be lost: no feed lists them", gap.start, feed.entries[0].updated)
        self._enqueue(entry for entry in feed.entries if entry.updated >= gap.start)
        # The long feed changes only hourly, so it may not reach the end of the gap yet.
        if feed.entries[-1].updated >= gap.end:
            self._gap = None
            self._validators.pop(self._long_url, None)
        else:
            gap.start = max(gap.start, feed.entries[-1].updated)

    def _enqueue(self, entries: Iterable[Entry]) -> None:
        for entry in entries:
            if entry.url in self._pending:
                continue
            type_codes = (
                [entry.type_code] if entry.type_code else [each.type_code for each in catalog.products(entry.title)]
            )
            if entry.url in self._done or not self._wants(type_codes) or (self._store and self._store.has(entry.url)):
                self._finish(entry)
            else:
                self._pending[entry.url] = _Pending(entry)

    def _wants(self, type_codes: list[str]) -> bool:
        """What cannot be told is wanted: better one telegram too many."""
        return not (self._types and type_codes) or any(code.startswith(self._types) for code in type_codes)

    def _finish(self, entry: Entry) -> None:
        self._pending.pop(entry.url, None)
        self._done[entry.url] = None
        self._done.move_to_end(entry.url)
        if len(self._done) > _REMEMBERED_LINKS:
            self._done.popitem(last=False)

    def _download(self, pending: _Pending) -> Steps:
        entry = pending.entry
        try:
            response = yield from get(entry.url, self._url, {})
            delivery = _delivery(entry, None, response.body)
            if delivery.error:
                load(response.body)  # raises unless it is a whole telegram
        except (FeedError, ParseError) as error:  # an error page or a cut-off body may be gone next time
            self._postpone(pending, error if isinstance(error, FeedError) else FeedError(str(error)))
            return
        self._refusals = 0
        if self._store:
            try:
                delivery = replace(delivery, path=self._store.save(entry, response.body))
            except OSError as error:  # a full disk must not hold back an alert
                log.error("%s: delivered, but not saved: %s", entry.url, error)
        self._finish(entry)
        yield delivery
        self.acknowledge()

    def _postpone(self, pending: _Pending, error: FeedError) -> None:
        now = time.monotonic()
        pending.first_failure = pending.first_failure if pending.failures else now
        pending.failures += 1
        pending.has_stalled = error.timed_out
        # Less one interval, because the next round is an interval away.
        pending.not_before = now + max(error.retry_after, self._back_off(pending.failures) - self._interval)
        self._heed(error)
        if isinstance(error, ForeignHostError) or now - pending.first_failure > _GIVE_UP_AFTER:
            log.error("%s: %s; given up", pending.entry.url, error)
            self._finish(pending.entry)
        else:
            log.warning("%s: %s; it will be tried again", pending.entry.url, error)

    def _heed(self, error: FeedError) -> None:
        """Go quiet if the whole server asks for it. One link's Retry-After must not stop the others."""
        self._refusals = self._refusals + 1 if error.retry_after else 0
        if error.status == 429 or self._refusals >= 3:
            self._quiet_until = time.monotonic() + (error.retry_after or self._interval)

    def _load_mark(self) -> datetime | None:
        try:
            return self._store.load_mark() if self._store else None
        except ValueError as error:
            log.warning("the saved position is damaged (%s): all of the long feed will be checked", error)
            return datetime(2000, 1, 1, tzinfo=UTC)

    def _save_mark(self) -> None:
        times = [
            self._known_until,
            self._gap and self._gap.start,
            *(each.entry.updated for each in self._pending.values()),
        ]
        mark = min((each for each in times if isinstance(each, datetime)), default=None)
        if self._store and mark and mark != self._saved_mark:
            try:
                self._store.save_mark(mark)
                self._saved_mark = mark
            except OSError as error:
                log.error("the position in the feed was not saved: %s", error)
