"""Brings a subscription's files of format 1 or 2 to format 3, on opening. No other code knows those formats."""

import json
from contextlib import suppress
from datetime import UTC, datetime
from itertools import count
from pathlib import Path

from denbun.feed.disk import Disk
from denbun.feed.due import NOTE_ERRORS, Note, names_in_order
from denbun.feed.names import file_name, is_jma_name, time_in
from denbun.feed.problems import log
from denbun.telegrams.reading import read
from denbun_models import DenbunError

FORMAT = 3


def upgrade(state: Path, disk: Disk) -> None:
    """Each step is whole or not done, and none is done twice, so a kill in between does no harm."""
    for step in (_upgrade_due, _upgrade_mark):
        try:
            with suppress(FileNotFoundError):
                step(state, disk)
        except (OSError, *NOTE_ERRORS) as error:
            log.error("%s was not checked for an older format, or not upgraded: %s", state.with_suffix(".*"), error)


def _upgrade_mark(state: Path, disk: Disk) -> None:
    """They did not note since when the source was followed, so the first file tells."""
    if (stored := json.loads(state.read_bytes()))["format"] < FORMAT:
        if first := time_in(min(_jma_names(state.parent), default="")):
            stored["followed_since"] = first.isoformat()
        disk.write(state, json.dumps(stored | {"format": FORMAT}).encode())


def _upgrade_due(state: Path, disk: Disk) -> None:
    """Format 1 noted only the delivery in hand. Format 2 noted each one's changes, and not the order of arrival."""
    due, in_hand = state.with_suffix(".due"), state.with_suffix(".delivering")
    notes = json.loads(due.read_bytes()) if due.exists() else []
    if in_hand.exists() or any("changes" in note for note in notes):
        if in_hand.exists() and (entry := json.loads(in_hand.read_bytes())) not in [note["entry"] for note in notes]:
            notes.append({"entry": entry})
        # One without changes may have been overtaken. It gets no turn, and so is told last.
        _give_turns([note for note in notes if note.pop("changes", None)], notes, state.parent)
        disk.write(due, json.dumps(notes).encode())
        disk.remove(in_hand)


def _give_turns(with_changes: list[Note], notes: list[Note], folder: Path) -> None:
    """The telegrams are taken to have come in the order in which they were sent, and before any that has a turn."""
    by_name, noted = {file_name(note["entry"]["url"]): note for note in with_changes}, set(names_in_order(notes))
    first_minute = min(filter(is_jma_name, by_name), default="9")[:12]
    handled = [name for name in _jma_names(folder) if name >= first_minute and name not in noted]
    turns, followers = count(-len(by_name)), list[str]()
    for name in sorted([*by_name, *handled], key=lambda name: (_sent_at(folder / name), name)):
        if name in by_name:
            followers = []
            by_name[name] |= {"turn": next(turns), "followed_by": followers}
        else:
            followers.append(name)


def _jma_names(folder: Path) -> list[str]:
    return [path.name for path in folder.iterdir() if is_jma_name(path.name)]


def _sent_at(path: Path) -> datetime:
    with suppress(DenbunError):  # the refill reports it
        return read(path, strict=False).sent_at
    return datetime.now(UTC)
