"""A delivery that is not handled yet, as the save folder notes it.

Its changes are not noted. A restart works them out again, by telling the tracker the same telegrams in the same order.
So each note has its `turn` in that order, and the names of the handled telegrams that it was `followed_by`.
"""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import Any

from denbun.feed.atom import Entry
from denbun.feed.delivery import Delivery
from denbun.feed.names import file_name, is_saved_name
from denbun.telegrams.telegram import Telegram

Note = dict[str, Any]

NOTE_ERRORS = (ValueError, LookupError, TypeError, AttributeError)
"""What reading a damaged note may raise."""


@dataclass
class Due:
    delivery: Delivery
    since: datetime = field(default_factory=lambda: datetime.now(UTC))
    attempts: int = 0
    """How often it has been handed over."""
    is_noted: bool = False
    """Whether the saved list has it."""

    def __post_init__(self) -> None:
        self.name = file_name(self.delivery.entry.url)

    @property
    def view(self) -> Telegram | None:
        return self.delivery.telegram or self.delivery.salvaged

    @property
    def is_saved(self) -> bool:
        return self.is_noted and self.delivery.path is not None

    def note(self) -> Note:
        entry = self.delivery.entry
        return {
            "entry": vars(entry) | {"updated": entry.updated.isoformat()},
            "since": self.since.isoformat(),
            "attempts": self.attempts,
            "is_backlog": self.delivery.is_backlog,
        }


def notes_of(dues: Collection[Due], told: dict[str, None]) -> list[Note]:
    """`told` has the names of the telegrams that the tracker was last told, in order."""
    notes = {due.name: due.note() for due in dues}
    left = {due.name for due in dues if due.name in told}
    later: list[str] = []
    for name in reversed(told):
        if not left:
            break
        if name in left:
            left.remove(name)
            notes[name] |= {"turn": len(left), "followed_by": later[::-1]}
            later = []
        else:
            later.append(name)
    return list(notes.values())


def names_in_order(notes: Iterable[Note]) -> list[str]:
    """What the tracker was told from the first due telegram on, and then what it had yet to be told."""
    replayed = sorted(notes, key=lambda note: ("turn" not in note, int(note.get("turn", 0))))
    names = [name for note in replayed for name in (file_name(note["entry"]["url"]), *note.get("followed_by", ()))]
    return [name for name in names if is_saved_name(name)]


def entry_of(note: Note) -> Entry:
    return Entry(**note["entry"] | {"updated": datetime.fromisoformat(note["entry"]["updated"])})


def due_of(note: Note, delivery: Delivery) -> Due:
    since = datetime.fromisoformat(note["since"]) if "since" in note else datetime.now(UTC)
    return Due(delivery, since, int(note.get("attempts", 1)), is_noted=True)
