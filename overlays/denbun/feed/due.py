"""A delivery that is not handled yet, as the save folder notes it.

Its changes are noted with it. They could not be worked out again, because later telegrams have changed the tracker.
"""

from dataclasses import dataclass, replace
from datetime import UTC, datetime
from typing import Any

import denbun
from denbun.feed.atom import Entry
from denbun.feed.delivery import Delivery
from denbun.state.changes import Change, ChangedArea, ChangeKind, Topic
from denbun.telegrams.telegram import Telegram
from denbun.values.terms import Scale, read_term, term_of
from denbun.values.weather import Hazard


@dataclass
class Due:
    delivery: Delivery
    since: datetime
    attempts: int = 1
    has_changes: bool = True
    """False if they are yet to be worked out, because it was first delivered without a tracker."""

    @property
    def view(self) -> Telegram | None:
        return self.delivery.telegram or self.delivery.salvaged

    def note(self) -> dict[str, Any]:
        entry = self.delivery.entry
        return {
            "entry": vars(entry) | {"updated": entry.updated.isoformat()},
            "since": self.since.isoformat(),
            "attempts": self.attempts,
            "changes": [_note(change) for change in self.delivery.changes] if self.has_changes else None,
        }


def entry_of(note: dict[str, Any]) -> Entry:
    return Entry(**note["entry"] | {"updated": datetime.fromisoformat(note["entry"]["updated"])})


def due_of(note: dict[str, Any], delivery: Delivery) -> Due:
    since = datetime.fromisoformat(note["since"]) if "since" in note else datetime.now(UTC)
    due = Due(delivery, since, int(note.get("attempts", 1)), has_changes=note.get("changes") is not None)
    if due.view and due.has_changes:
        due.delivery = replace(delivery, changes=[_change(each, due.view) for each in note["changes"]])
    return due


def _levels_note(holder: Change | ChangedArea) -> dict[str, list[str]]:
    levels = {"level": holder.level, "previous_level": holder.previous_level}
    return {name: [type(level).__name__, str(level)] for name, level in levels.items() if level}


def _levels(note: dict[str, Any]) -> dict[str, Any]:
    levels: dict[str, Scale | None] = {"level": None, "previous_level": None}
    for name in levels.keys() & note.keys():
        scale, text = note[name]
        levels[name] = term_of(getattr(denbun, scale), text)
    return levels


def _note(change: Change) -> dict[str, Any]:
    areas = [{"code": area.code, "name": area.name, **_levels_note(area)} for area in change.areas]
    return {"topic": change.topic, "kind": change.kind, "hazard": change.hazard, "areas": areas, **_levels_note(change)}


def _change(note: dict[str, Any], telegram: Telegram) -> Change:
    areas = tuple(ChangedArea(code=each["code"], name=each["name"], **_levels(each)) for each in note["areas"])
    return Change(
        topic=Topic(note["topic"]),
        kind=ChangeKind(note["kind"]),
        telegram=telegram,
        areas=areas,
        hazard=read_term(Hazard, note.get("hazard")),
        **_levels(note),
    )
