"""The folder that a feed client saves to, and resumes from."""

import hashlib
import json
import os
import re
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from denbun.errors import source_error
from denbun.feed.atom import Entry

_JMA_NAME = r"[0-9]{14}_[0-9]+_[A-Z]{4}[0-9]{2}_[0-9A-Za-z]{1,20}\.xml"
_STATE_FORMAT = 1


def _short_hash(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def file_name(url: str) -> str:
    """JMA's own name if the link has one. Any other is made safe on every system, and unique to the link."""
    name = url.rpartition("/")[2]
    if re.fullmatch(_JMA_NAME, name):
        return name
    return f"{_short_hash(url)}_{re.sub(r'[^0-9A-Za-z_-]', '_', name.removesuffix('.xml'))[:80]}.xml"


class Store:
    def __init__(self, folder: str | os.PathLike[str], subscription: str) -> None:
        self._folder = Path(folder)
        # One for each feed and filter, so that clients of different telegrams can share the folder.
        self._state = self._folder / f".denbun-{_short_hash(subscription)}.json"
        self._in_hand = self._state.with_suffix(".delivering")
        try:
            self._folder.mkdir(parents=True, exist_ok=True)
            self._write(self._state.with_suffix(".probe"), b"").unlink()
        except OSError as error:
            raise source_error(self._folder, error) from None

    def has(self, url: str) -> bool:
        return (self._folder / file_name(url)).is_file()

    def save(self, entry: Entry, data: bytes) -> Path:
        """Save a telegram, and note that its delivery is under way until `acknowledge`."""
        self._write(self._in_hand, json.dumps(vars(entry) | {"updated": entry.updated.isoformat()}).encode())
        return self._write(self._folder / file_name(entry.url), data)

    def acknowledge(self) -> None:
        with suppress(OSError):  # at worst it is delivered again
            self._in_hand.unlink()

    def take_interrupted(self) -> tuple[Entry, Path, bytes] | None:
        """What the last run saved but did not finish delivering.

        It is given just once, or a telegram that crashes its reader would block all later ones.
        """
        try:
            noted = json.loads(self._in_hand.read_bytes())
            entry = Entry(**noted | {"updated": datetime.fromisoformat(noted["updated"])})
            path = self._folder / file_name(entry.url)
            return entry, path, path.read_bytes()
        except (OSError, ValueError, KeyError, TypeError):
            return None  # there is none, or it was not saved yet and will be downloaded again
        finally:
            self.acknowledge()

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
