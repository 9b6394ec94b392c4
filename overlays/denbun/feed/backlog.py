"""The telegrams that a feed listed already when a client first started."""

from collections.abc import Iterable

from denbun.feed.atom import Entry
from denbun.feed.names import file_name

UNLISTED = "first list"
"""It stands for the backlog's names until the source has listed them."""


class Backlog:
    def __init__(self, names: set[str]) -> None:
        self.names = names
        """Those that are not delivered yet. They are saved with the mark, in case the first run is cut short."""
        self.is_through = not names

    def __contains__(self, entry: Entry) -> bool:
        return file_name(entry.url) in self.names

    def add(self, entries: Iterable[Entry]) -> None:
        self.names |= {file_name(entry.url) for entry in entries}

    def discard(self, entry: Entry) -> None:
        self.names.discard(file_name(entry.url))

    def note_listed(self, entries: Iterable[Entry]) -> None:
        if UNLISTED in self.names:
            self.names.remove(UNLISTED)
            self.add(entries)

    def note_round(self, pending: Iterable[Entry], awaited: Iterable[Entry], *, has_gap: bool) -> None:
        """The `awaited` ones are those of the `pending` that may well come soon."""
        if not has_gap:  # or the long feed may yet bring those that the short one has dropped
            self.names &= {file_name(entry.url) for entry in pending}
        self.is_through = self.is_through or not any(entry in self for entry in awaited)
