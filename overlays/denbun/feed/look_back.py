"""What a first start takes from the long feed, because it may still stand although the short feed has dropped it."""

from datetime import datetime

from denbun.feed.atom import Entry, Feed
from denbun.feed.backlog import Backlog
from denbun.feed.names import file_name
from denbun.feed.subscription import TypeFilter

STANDING_TYPES = ("VTSE41", "VYSE50", "VYSE60", "VFVO50", "VFVO70", "VXKO", "VXSU", "VPFT50")
"""These stand for hours or days, and nothing repeats them. Weather warnings have a summary every ten minutes."""

_STANDING = TypeFilter(STANDING_TYPES)


class LookBack:
    def __init__(self, backlog: Backlog, *, is_wanted: bool) -> None:
        self._backlog = backlog
        self.is_done = backlog.is_through or not is_wanted
        self.links: set[str] = set()
        """What it has found. The mark must not go back to these, or all that came since would count as missed."""
        self._is_first_look = True

    def found(self, long_feed: Feed, followed_since: datetime) -> list[Entry]:
        """The long feed changes only hourly. So a lifting may be in neither feed yet, and is news when it turns up."""
        found = [each for each in long_feed.entries if each.updated <= followed_since and _STANDING.wants(each)]
        if self._is_first_look:
            self._backlog.names |= {file_name(each.url) for each in found}
        self._is_first_look, self.is_done = False, long_feed.entries[-1].updated >= followed_since
        self.links |= {each.url for each in found}
        return found
