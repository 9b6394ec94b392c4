"""Decides what to request and what to deliver. It does no network I/O, so sync and async share it."""

import logging
import os
import re
import time
from collections import OrderedDict
from collections.abc import Generator, Iterable
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from denbun import catalog
from denbun.feed.atom import Entry, Feed, parse_feed
from denbun.feed.http import FeedError, ForeignHostError, Request, Response, get
from denbun.feed.store import Store
from denbun.io.documents import load
from denbun.telegrams.reading import view_of
from denbun.telegrams.telegram import Telegram
from denbun_models import ParseError
from denbun_models._document import read_tree

log = logging.getLogger("denbun.feed")

_JMA_HOST = "www.data.jma.go.jp"
FEEDS = {name: f"https://{_JMA_HOST}/developer/xml/feed/{name}.xml" for name in ("eqvol", "extra", "regular", "other")}
JMA_INTERVAL = 60.0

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
        self._types = tuple(sorted(each.strip().upper() for each in ([types] if isinstance(types, str) else types)))
        self._interval = interval
        self._check_settings()
        self._store = None if save is None else Store(save, " ".join([self._url, *self._types]))
        self._validators: dict[str, dict[str, str]] = {}
        self._done: OrderedDict[str, None] = OrderedDict()
        self._pending: dict[str, _Pending] = {}
        self._gap: _Gap | None = None
        self._failures = 0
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
        if time.monotonic() < self._quiet_until:
            return
        self._next_poll = time.monotonic() + self._interval
        try:
            feed = yield from self._fetch_feed(self._url)
        except FeedError as error:
            self._failures += 1
            self._next_poll = time.monotonic() + self._back_off(self._failures)
            self._quiet_until = time.monotonic() + error.retry_after
            log.warning("%s: %s; next try in %.0f s", self._url, error, self.seconds_to_wait())
            return
        self._failures = 0
        if feed and feed.entries:
            self._take_short(feed)
        if self._gap and time.monotonic() >= self._next_long_poll:
            yield from self._fill(self._gap)
        self._save_mark()
        # A download that stalled before goes last, so that it cannot hold up the others again.
        for pending in sorted(self._pending.values(), key=lambda each: (each.has_stalled, each.entry.updated)):
            if time.monotonic() >= max(pending.not_before, self._quiet_until):
                yield from self._download(pending)
        self._save_mark()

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
            root, _ = load(response.body)
        except (FeedError, ParseError) as error:  # an error page or a cut-off body may be gone next time
            self._postpone(pending, error if isinstance(error, FeedError) else FeedError(str(error)))
            return
        telegram = problem = path = None
        try:
            telegram = view_of(read_tree(root), entry.type_code)
        except ParseError as error:
            problem = error
        if self._store:
            try:
                path = self._store.save(entry.url, response.body)
            except OSError as error:  # a full disk must not hold back an alert
                log.error("%s: delivered, but not saved: %s", entry.url, error)
        self._finish(entry)
        yield Delivery(entry=entry, data=response.body, telegram=telegram, error=problem, path=path)

    def _postpone(self, pending: _Pending, error: FeedError) -> None:
        now = time.monotonic()
        pending.first_failure = pending.first_failure if pending.failures else now
        pending.failures += 1
        pending.has_stalled = error.timed_out
        # Less one interval, because the next round is an interval away.
        pending.not_before = now + max(error.retry_after, self._back_off(pending.failures) - self._interval)
        if error.status == 429:
            self._quiet_until = now + (error.retry_after or self._interval)
        if isinstance(error, ForeignHostError) or now - pending.first_failure > _GIVE_UP_AFTER:
            log.error("%s: %s; given up", pending.entry.url, error)
            self._finish(pending.entry)
        else:
            log.warning("%s: %s; it will be tried again", pending.entry.url, error)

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
