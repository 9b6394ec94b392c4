"""How far a feed has been followed, and which time it has to look up in the long feed."""

import time
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta

from denbun.feed.atom import Entry, Feed
from denbun.feed.backlog import UNLISTED, Backlog
from denbun.feed.names import time_in
from denbun.feed.problems import GIVE_UP_AFTER, log
from denbun.feed.store import Store

_SHORT_FEED_HOLDS = timedelta(minutes=10)  # at least
_LONG_FEED_HOLDS = timedelta(days=2)  # at least
_LONG_FEED_MAY_HOLD = timedelta(days=7)
# An entry's `updated` may be its report time, which can be over 20 minutes before it is listed.
_MOST_BACK_DATED = timedelta(hours=1)


@dataclass
class Gap:
    """A time that the short feed no longer covers, and that the long feed has yet to."""

    start: datetime
    end: datetime
    is_break: bool
    """If not, the client has had each list of the short feed, and only makes sure."""
    noticed_at: float = field(default_factory=time.monotonic)


def listed_at(entry: Entry) -> datetime:
    return max(entry.updated, time_in(entry.url.rpartition("/")[2]) or entry.updated)


class Coverage:
    def __init__(self, store: Store | None) -> None:
        self.gap: Gap | None = None
        self._store = store
        self._known_until, backlog, since = store.resume(_LONG_FEED_MAY_HOLD) if store else (None, set(), None)
        self.backlog = Backlog(backlog if self._known_until else {UNLISTED})
        self.followed_since = min(filter(None, (self._known_until, since)), default=None)
        """What is older than the client's very first round was never asked for."""

    @property
    def has_break(self) -> bool:
        return bool((gap := self.gap) and gap.is_break)

    @property
    def began(self) -> datetime | None:
        """Until the feed has been listed: when a first start failed to reach it, in this run or an earlier one."""
        return self._known_until and self._known_until + _SHORT_FEED_HOLDS

    def give_up_if_old(self) -> None:
        if (gap := self.gap) and time.monotonic() - gap.noticed_at > GIVE_UP_AFTER:
            log.error("telegrams from %s to %s may be lost: the long feed has failed for a day", gap.start, gap.end)
            self.gap = None

    def note_no_entries(self, updated: datetime | None) -> None:
        """The feed is empty as of `updated`, or could not be fetched."""
        self._known_until = self._known_until or updated or datetime.now(UTC) - _SHORT_FEED_HOLDS
        self.followed_since = self.followed_since or self._known_until

    def note_short(self, feed: Feed, *, knows_oldest: bool, was_away: bool) -> bool:
        """Returns whether that has opened or widened a gap."""
        oldest, newest, before = feed.entries[0], min(feed.entries[-1].updated, datetime.now(UTC)), self.gap
        if known := self._known_until:
            overlaps = knows_oldest or listed_at(oldest) < known
            # Back-dated entries are the first to leave the feed, so a small overlap proves nothing after a break.
            is_doubtful = newest - known > _SHORT_FEED_HOLDS and oldest.updated > known - _MOST_BACK_DATED
            if not overlaps or is_doubtful:
                is_break = was_away or not overlaps or self.has_break
                self.gap = Gap(self.gap.start if self.gap else known, oldest.updated, is_break)
        self._known_until = max(newest, self._known_until or newest)
        self.followed_since = min(oldest.updated, self.followed_since or oldest.updated)
        return self.gap is not before

    def missed(self, long_feed: Feed, gap: Gap) -> list[Entry]:
        """The entries that may have been missed. Those that were not must be left out by the caller."""
        entries = long_feed.entries
        # If the long feed still reaches back to the gap's start, a later first entry only shows that all was quiet.
        if entries[0].updated > gap.start and datetime.now(UTC) - gap.start > _LONG_FEED_HOLDS:
            log.warning("telegrams from %s to %s may be lost: no feed lists them", gap.start, entries[0].updated)
        earliest = max(gap.start - _MOST_BACK_DATED, min(gap.start, self.followed_since or gap.start))
        missed = [entry for entry in entries if entry.updated >= earliest or listed_at(entry) >= gap.start]
        # The long feed changes only hourly, so it may not reach the end of the gap yet.
        if long_feed.reaches(gap.end):
            self.gap = None
        else:
            gap.start = max(gap.start, entries[-1].updated)
        return missed

    def save(self, pending: Iterable[Entry]) -> None:
        times = [self._known_until, self.gap.start if self.gap else None, *(each.updated for each in pending)]
        if self._store and (mark := min(filter(None, times), default=None)):
            self._store.save_mark(mark, self.backlog.names, self.followed_since)
