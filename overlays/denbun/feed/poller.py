"""Follows one feed. It does no network I/O, so the sync and async clients share it."""

import re
import time
from collections.abc import Generator, Iterable
from datetime import UTC, datetime

from denbun.feed.atom import Entry, Feed, parse_feed
from denbun.feed.coverage import Coverage, listed_at
from denbun.feed.downloads import Downloads, Steps
from denbun.feed.health import STALLED_AFTER, Health
from denbun.feed.http import FeedError, Request, Response, get
from denbun.feed.look_back import LookBack
from denbun.feed.outbox import Outbox
from denbun.feed.pace import Pace
from denbun.feed.problems import log
from denbun.feed.store import Store
from denbun.feed.subscription import TypeFilter
from denbun_models import ParseError


class Poller:
    def __init__(
        self,
        url: str,
        long_url: str | None,
        types: TypeFilter,
        interval: float,
        store: Store | None,
        outbox: Outbox,
        *,
        look_back: bool,
    ) -> None:
        self._url, self._long_url = url, long_url or re.sub(r"(?<!_l)\.xml$", "_l.xml", url)
        self._types, self._store, self._outbox = types, store, outbox
        self.pace = Pace(interval)
        self._coverage = Coverage(store)
        self.backlog = self._coverage.backlog
        self._downloads = Downloads(url, self.pace, outbox, self.backlog)
        self._look_back = LookBack(url, self.backlog, is_wanted=look_back)
        self._is_round_whole = False
        self._validators: dict[str, dict[str, str]] = {}
        self._next_long_poll = 0.0
        self._feed_failures = 0
        self.failures = 0
        self._answered_at: datetime | None = None
        self._last_good_round: datetime | None = None
        self._began = datetime.now(UTC)
        self._is_behind = True
        """From a start or a failure of the feed until the end of the next round."""

    @property
    def health(self) -> Health:
        """A feed that answers is no use while all its downloads fail."""
        is_failing = self._downloads.are_failing or self._feed_failures > 0
        contact = self._last_good_round if self._downloads.are_failing else self._answered_at
        silence = (datetime.now(UTC) - (contact or self._began)).total_seconds()
        return Health(
            is_reachable=contact is not None and not is_failing,
            last_contact=contact,
            missing_telegrams=self._downloads.held_up_count,
            is_starting=self._is_behind and not is_failing,
            has_gap=self._coverage.has_break or not self._look_back.is_done,
            is_stalled=silence > max(STALLED_AFTER, 3 * self.pace.interval),
        )

    @property
    def is_catching_up(self) -> bool:
        return not self._is_round_whole or bool(self._feed_failures or self._coverage.gap)

    def fetch_again(self, entry: Entry) -> None:
        self._downloads.add(entry, is_wanted=True)

    def steps(self) -> Steps:
        """One round."""
        if self.pace.is_quiet():
            return
        self.pace.next_poll = time.monotonic() + self.pace.interval
        try:
            feed = yield from self._fetch(self._url)
        except FeedError as error:
            self._back_off(error)
            return
        self._is_behind |= self.health.is_stalled
        self._last_good_round = self.health.last_contact
        self._is_round_whole &= feed is None
        self._feed_failures, self._answered_at = 0, datetime.now(UTC)
        began = self._coverage.began
        if feed and feed.entries:
            knows_oldest = self._downloads.knows(feed.entries[0])
            if self._coverage.note_short(feed, knows_oldest=knows_oldest, was_away=self._is_behind):
                self._validators.pop(self._long_url, None)  # the new gap needs it whole, even if it has not changed
            self._enqueue(feed.entries)
        elif feed:
            self._coverage.note_no_entries(feed.updated or datetime.now(UTC))
        if (self._coverage.gap or not self._look_back.is_done) and time.monotonic() >= self._next_long_poll:
            yield from self._read_long_feed()
        # What was sent while the feed could not be reached is news, even if it is in the first list to be seen.
        self.backlog.note_listed(each for each in self._downloads.pending() if not began or listed_at(each) < began)
        self._save_mark()
        failures, self.failures = self.failures, 0  # the caller may not come back after a delivery
        yield from self._downloads.steps()
        self.failures = failures + 1 if self._downloads.are_failing else 0
        self.backlog.note_round(self._downloads.pending(), self._downloads.awaited(), has_gap=bool(self._coverage.gap))
        self._save_mark()
        self._is_round_whole, self._is_behind = not self._downloads.awaited(), False

    def _save_mark(self) -> None:
        pending = self._downloads.pending() + self._outbox.unsaved()
        self._coverage.save(each for each in pending if each.url not in self._look_back.links)

    def _back_off(self, error: FeedError) -> None:
        self.failures += 1
        self._feed_failures += 1
        self._is_behind = True
        self._coverage.note_no_entries(None)
        self._save_mark()
        self.pace.next_poll = time.monotonic() + self.pace.back_off(self._feed_failures)
        self.pace.quiet_until = time.monotonic() + error.retry_after
        log.warning("%s: %s; next try in %.0f s", self._url, error, self.pace.seconds_to_wait())

    def _fetch(self, url: str) -> Generator[Request, Response, Feed | None]:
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
        return feed

    def _read_long_feed(self) -> Generator[Request, Response, None]:
        """For a gap, and for the look-back of a first start."""
        gap, since = self._coverage.gap, self._coverage.followed_since
        try:
            feed = yield from self._fetch(self._long_url)
        except FeedError as error:
            self._look_back.is_done |= error.status == 404  # not every feed has a long one
            if gap or not self._look_back.is_done:
                self._next_long_poll = time.monotonic() + error.retry_after
                self.pace.heed(error)
                missing = f"telegrams since {gap.start} may still" if gap else f"warnings from before {since} may"
                log.warning("%s: %s; %s be missing, and it will be tried again", self._long_url, error, missing)
                self._coverage.give_up_if_old()
            return
        if gap and feed and feed.entries:
            self._enqueue(self._coverage.missed(feed, gap))
        if feed and since and not self._look_back.is_done:
            self._enqueue(self._look_back.found(feed, since))

    def _enqueue(self, entries: Iterable[Entry]) -> None:
        for entry in entries:
            is_new = not self._downloads.knows(entry) and self._types.wants(entry)
            self._downloads.add(entry, is_wanted=is_new and not (self._store and self._store.has(entry)))
