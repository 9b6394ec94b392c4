"""What a first start takes from the long feed, because it may still stand although the short feed has dropped it."""

from datetime import UTC, datetime

from denbun.catalog.retention import RETENTIONS, retention_of
from denbun.feed.atom import Entry, Feed
from denbun.feed.backlog import Backlog
from denbun.feed.subscription import TypeFilter, feed_of, known_feed

UNREPEATED_TYPES = [start for each in RETENTIONS if not each.is_repeated for start in each.types if feed_of(start)]
"""The starts of the type codes that may stand, that a source lists, and that nothing will soon repeat."""


def may_stand(entry: Entry) -> bool:
    return entry.type_code is None or retention_of(entry.type_code).may_stand(datetime.now(UTC) - entry.updated)


class LookBack:
    def __init__(self, url: str, backlog: Backlog, *, is_wanted: bool) -> None:
        self._backlog, self._types = backlog, TypeFilter(UNREPEATED_TYPES)
        has_any = known_feed(url) in (None, *map(feed_of, UNREPEATED_TYPES))
        self.is_done = backlog.is_through or not (is_wanted and has_any)
        self.links: set[str] = set()
        """What it has found. The mark must not go back to these, or all that came since would count as missed."""
        self._is_first_look = True

    def found(self, long_feed: Feed, followed_since: datetime) -> list[Entry]:
        """The long feed changes only hourly. So a lifting may be in neither feed yet, and is news when it turns up."""
        earlier = [each for each in long_feed.entries if each.updated <= followed_since]
        found = [each for each in earlier if self._types.wants(each) and may_stand(each)]
        if self._is_first_look:
            self._backlog.add(found)
        self._is_first_look, self.is_done = False, long_feed.reaches(followed_since)
        self.links |= {each.url for each in found}
        return found
