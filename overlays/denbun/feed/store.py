"""The folder that a client saves to, and resumes from. docs/feed.md describes its format."""

import hashlib
import json
import os
import re
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from denbun.errors import source_error
from denbun.feed.problems import log

_JMA_NAME = re.compile(r"[0-9]{14}_[0-9]+_[A-Z]{4}[0-9]{2}_[0-9A-Za-z]{1,20}\.xml")
_STATE_FORMAT = 1


def _short_hash(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def is_jma_name(name: str) -> bool:
    """As in `20240101071254_0_VTSE41_010000.xml`: the time in UTC, a number, the type code and the sender."""
    return _JMA_NAME.fullmatch(name) is not None


def file_name(url: str) -> str:
    """JMA's own name if the link has one. Any other is made safe on every system, and unique to the link."""
    name = url.rpartition("/")[2]
    if is_jma_name(name):
        return name
    return f"{_short_hash(url)}_{re.sub(r'[^0-9A-Za-z_-]', '_', name.removesuffix('.xml'))[:80]}.xml"


class Store:
    def __init__(self, folder: str | os.PathLike[str], subscription: str) -> None:
        self.folder = Path(folder)
        # One for each feed and filter, so that clients of different telegrams can share the folder.
        self._state = self.folder / f".denbun-{_short_hash(subscription)}.json"
        self._due = self._state.with_suffix(".due")
        self._in_hand = self._state.with_suffix(".delivering")
        try:
            self.folder.mkdir(parents=True, exist_ok=True)
            self._write(self._state.with_suffix(".probe"), b"").unlink()
        except OSError as error:
            raise source_error(self.folder, error) from None

    def path_of(self, url: str) -> Path:
        return self.folder / file_name(url)

    def has(self, url: str) -> bool:
        return self.path_of(url).is_file()

    def names(self) -> list[str]:
        with os.scandir(self.folder) as listing:
            return [each.name for each in listing if each.name.endswith(".xml") and not each.name.startswith(".")]

    def save(self, url: str, data: bytes) -> Path:
        return self._write(self.path_of(url), data)

    def load_due(self) -> list[Any]:
        """The notes on deliveries that are not handled yet. Raises `ValueError` or `OSError` if they are damaged."""
        notes = list(json.loads(self._due.read_bytes())) if self._due.exists() else []
        if self._in_hand.exists():  # format 1 noted only the delivery in hand
            notes.append({"entry": json.loads(self._in_hand.read_bytes())})
        return notes

    def save_due(self, notes: list[dict[str, Any]]) -> None:
        if notes:
            self._write(self._due, json.dumps(notes).encode())
        else:
            self._due.unlink(missing_ok=True)
        self._in_hand.unlink(missing_ok=True)

    def load_mark(self) -> datetime | None:
        """The time before which nothing is left to deliver. Raises `ValueError` if the file is damaged."""
        try:
            mark = datetime.fromisoformat(json.loads(self._state.read_bytes())["complete_until"])
        except FileNotFoundError:
            return None
        except (OSError, KeyError, TypeError) as error:
            raise ValueError(error) from None
        if mark.tzinfo is None:
            raise ValueError("the time has no zone")
        return mark

    def save_mark(self, mark: datetime) -> None:
        self._write(self._state, json.dumps({"format": _STATE_FORMAT, "complete_until": mark.isoformat()}).encode())

    def _write(self, path: Path, data: bytes) -> Path:
        # Hidden, so that nothing reads it half-written. What a kill leaves is overwritten by the next run.
        partial = self._state.with_suffix(".part")
        with partial.open("wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        return partial.replace(path)


def resume_from(store: Store | None, listing: str) -> datetime | None:
    """The saved position. If it is damaged, one so early that the whole `listing` is checked."""
    try:
        return store.load_mark() if store else None
    except ValueError as error:
        log.warning("the saved position is damaged (%s): %s will be checked", error, listing)
        return datetime(2000, 1, 1, tzinfo=UTC)
