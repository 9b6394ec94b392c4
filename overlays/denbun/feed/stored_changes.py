"""Reads the changes that a save folder of format 2 noted beside a due delivery."""

from dataclasses import replace
from typing import Any

import denbun
from denbun.feed.due import Due, Note
from denbun.state.changes import Change, ChangedArea, ChangeKind, Topic
from denbun.state.tracker import Tracker
from denbun.telegrams.telegram import Telegram
from denbun.values.terms import Scale, read_term, term_of
from denbun.values.weather import Hazard
from denbun_models import Status


def restore_changes(due: Due) -> None:
    if due.view and due.stored_changes:
        due.delivery = replace(due.delivery, changes=[_change(each, due.view) for each in due.stored_changes])


def restore_event(due: Due, tracker: Tracker) -> None:
    """It was not noted, so it is the earthquake as it stands now."""
    if due.stored_changes and due.view and due.view.event_ids and isinstance(status := due.view.key.status, Status):
        event = tracker.event(due.view.event_ids[0], status=status)
        due.delivery = replace(due.delivery, changes=[replace(each, event=event) for each in due.delivery.changes])


def _levels(note: Note) -> dict[str, Any]:
    levels: dict[str, Scale | None] = {"level": None, "previous_level": None}
    for name in levels.keys() & note.keys():
        scale, text = note[name]
        levels[name] = term_of(getattr(denbun, scale), text)
    return levels


def _change(note: Note, telegram: Telegram) -> Change:
    areas = tuple(ChangedArea(code=each["code"], name=each["name"], **_levels(each)) for each in note["areas"])
    return Change(
        topic=Topic(note["topic"]),
        kind=ChangeKind(note["kind"]),
        telegram=telegram,
        areas=areas,
        hazard=read_term(Hazard, note.get("hazard")),
        **_levels(note),
    )
