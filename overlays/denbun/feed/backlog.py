"""The telegrams that a feed listed already when a client first started."""

from collections.abc import Iterable
from datetime import UTC, datetime

from denbun.feed.atom import Entry
from denbun.feed.names import file_name


class Backlog:
    def __init__(self, names: set[str], *, is_first_start: bool) -> None:
        self.names = names
        """Those that are not delivered yet. They are saved with the mark, in case the first run is cut short."""
        self.is_through = not (is_first_start or names)
        self._is_listed = not is_first_start
        self._failing_since: datetime | None = None

    def __contains__(self, entry: Entry) -> bool:
        return file_name(entry.url) in self.names

    def add(self, entries: Iterable[Entry]) -> None:
        self.names |= {file_name(entry.url) for entry in entries}

    def discard(self, entry: Entry) -> None:
        self.names.discard(file_name(entry.url))

    def note_failure(self) -> None:
        self._failing_since = self._failing_since or datetime.now(UTC)

    def note_listed(self, listed_at: dict[Entry, datetime]) -> None:
        """What was sent while the feed could not be reached is news, even if it is in the first list to be seen."""
        if not self._is_listed:
            self._is_listed, since = True, self._failing_since
            self.names |= {file_name(entry.url) for entry, time in listed_at.items() if not since or time < since}

    def note_round(self, pending: Iterable[Entry], awaited: Iterable[Entry], *, has_gap: bool) -> None:
        """The `awaited` ones are those of the `pending` that may well come soon."""
        if not has_gap:  # or the long feed may yet bring those that the short one has dropped
            self.names &= {file_name(entry.url) for entry in pending}
        self.is_through = self.is_through or not any(entry in self for entry in awaited)
