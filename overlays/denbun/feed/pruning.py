"""Removes old telegrams from a save folder, but none that a restart reads or that is due."""

import json
import time
from collections.abc import Collection
from contextlib import suppress
from datetime import UTC, datetime, timedelta

from denbun.feed.due import NOTE_ERRORS, Due, Note, names_in_order, notes_of
from denbun.feed.names import is_saved_name, time_in
from denbun.feed.problems import log
from denbun.feed.refill import worth_reading
from denbun.feed.store import OVERLAP, Store, read_mark

_SECONDS_BETWEEN_RUNS = 3600.0
_MARK_MAY_LAG = timedelta(days=2)


class Pruner:
    def __init__(self, store: Store, keep_days: float) -> None:
        self._store, self._keep = store, timedelta(days=keep_days)
        self._next_run = 0.0

    def apply_now_and_then(self, dues: Collection[Due], told: dict[str, None]) -> None:
        if time.monotonic() >= self._next_run:
            self._next_run = time.monotonic() + _SECONDS_BETWEEN_RUNS
            notes = notes_of(dues, told)  # on a full disk, the saved list may lack some
            self._store.disk.in_background(lambda: self._apply(notes))

    def _apply(self, own_notes: list[Note]) -> None:
        try:
            now = datetime.now(UTC)
            if expired := self._expired(own_notes, now):
                with suppress(OSError):  # a full disk needs the room all the more
                    self._store.note_removal(now - self._keep)
                for name in expired:
                    self._store.disk.remove(self._store.folder / name)
                self._store.note_removal(now - self._keep)
        except (OSError, *NOTE_ERRORS) as error:
            log.error("old telegrams were not removed from %s: %s", self._store.folder, error)

    def _expired(self, own_notes: list[Note], now: datetime) -> list[str]:
        # Listed first, because whatever is due is noted before it is saved.
        names = self._store.names()
        due = self._needed_for_due(own_notes)
        # Without the due ones, so that what stood before them stays too: their changes are worked out from that.
        others = [name for name in names if name not in due]
        kept, marks = set(worth_reading(self._store.folder, others)), self._marks()
        times = {name: self._time_of(name) or now for name in others if name not in kept and is_saved_name(name)}
        return [
            name
            for name, sent in times.items()
            # Around a mark, only its file tells a client that it has had a telegram.
            if now - sent > self._keep and not any(-OVERLAP <= sent - mark <= _MARK_MAY_LAG for mark in marks)
        ]

    def _needed_for_due(self, own_notes: list[Note]) -> set[str]:
        """Of every subscription that shares the folder."""
        notes = list(own_notes)
        for path in self._store.folder.glob(".denbun-*.due"):
            with suppress(FileNotFoundError):
                notes += json.loads(path.read_bytes())
        return set(names_in_order(notes))

    def _marks(self) -> list[datetime]:
        marks = []
        for path in self._store.folder.glob(".denbun-*.json"):
            with suppress(OSError, ValueError):  # its own client reports that
                marks.append(read_mark(path)[0])
        return marks

    def _time_of(self, name: str) -> datetime | None:
        with suppress(FileNotFoundError):
            return time_in(name) or datetime.fromtimestamp((self._store.folder / name).stat().st_mtime, UTC)
        return None
