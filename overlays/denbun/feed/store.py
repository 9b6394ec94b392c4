"""The folder that a client saves to, and resumes from. docs/feed.md describes its format."""

import heapq
import json
import os
from collections.abc import Iterable
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Any

from denbun.errors import source_error
from denbun.feed.atom import Entry
from denbun.feed.disk import Disk
from denbun.feed.names import file_name, is_early_warning, is_jma_name, short_hash, time_in
from denbun.feed.problems import log
from denbun.feed.upgrade import FORMAT, upgrade
from denbun.io.documents import load_document
from denbun_models import ParseError

OVERLAP = timedelta(hours=2)
"""A client may look this far behind its mark for what it has missed."""

_CHECKED_AT_START = 5000


def _is_whole(path: Path) -> bool:
    with path.open("rb") as file:
        file.seek(max(0, file.seek(0, os.SEEK_END) - 64))
        if file.read().rstrip().endswith((b"</Report>", b":Report>")):
            return True
    try:
        load_document(path.read_bytes())
    except ParseError:
        return False
    return True


def _aware_time(text: str) -> datetime:
    time = datetime.fromisoformat(text)
    if time.tzinfo is None:
        raise ValueError("the time has no zone")
    return time


def read_mark(path: Path) -> tuple[datetime, set[str], datetime | None]:
    """As `Store.resume`, from a subscription's file. Raises `OSError` or `ValueError`."""
    try:
        state = json.loads(path.read_bytes())
        since = _aware_time(state["followed_since"]) if "followed_since" in state else None
        return _aware_time(state["complete_until"]), set(state.get("backlog", ())), since
    except (KeyError, TypeError) as error:
        raise ValueError(error) from None


class Store:
    def __init__(self, folder: str | os.PathLike[str], subscription: str) -> None:
        self.folder = Path(folder)
        # One for each feed and filter, so that clients of different telegrams can share the folder.
        self._state = self.folder / f".denbun-{short_hash(subscription)}.json"
        self._due = self._state.with_suffix(".due")
        self._requests = self._state.with_suffix(".requests")
        self._removed = self.folder / ".denbun.removed"
        self._farthest_mark: datetime | None = None
        self._saved_state: object = None
        try:
            self.folder.mkdir(parents=True, exist_ok=True)
            os.scandir(self.folder).close()
            self.disk = Disk(self._state)
            self.disk.write(self._state.with_suffix(".probe"), b"").unlink()
        except OSError as error:
            raise source_error(self.folder, error) from None
        upgrade(self._state, self.disk)

    def close(self) -> None:
        self.disk.close()

    def path_of(self, url: str) -> Path:
        return self.folder / file_name(url)

    def has(self, entry: Entry) -> bool:
        """Whether it is saved whole, or was until it grew too old. In doubt it is not: better one telegram too many."""
        path = self.path_of(entry.url)
        try:
            return _is_whole(path)
        except FileNotFoundError:
            return self._was_removed(time_in(path.name) or entry.updated)
        except OSError as error:
            log.error("%s cannot be checked, so it may be delivered twice: %s", path, error)
            return False

    def names(self) -> list[str]:
        try:
            with os.scandir(self.folder) as listing:
                return [each.name for each in listing if each.name.endswith(".xml") and not each.name.startswith(".")]
        except OSError as error:
            log.error("the save folder cannot be listed: %s", error)
            return []

    def save(self, url: str, data: bytes) -> Path:
        return self.disk.write(self.path_of(url), data)

    def load_due(self) -> list[Any]:
        """The notes on deliveries that are not handled yet. Raises `ValueError` or `OSError` if they are damaged."""
        return list(json.loads(self._due.read_bytes())) if self._due.exists() else []

    def save_due(self, notes: list[dict[str, Any]]) -> None:
        if notes:
            self.disk.write(self._due, json.dumps(notes).encode())
        else:
            self.disk.remove(self._due)

    def resume(self, reach: timedelta) -> tuple[datetime | None, set[str], datetime | None]:
        """The mark, before which nothing is left to fetch, the backlog's names, and since when it has been followed.

        A first start has no mark. It moves back to a file that is cut off, within the `reach` of the source's list.
        """
        try:
            mark, backlog, followed_since = read_mark(self._state)
        except FileNotFoundError:
            return None, set(), None
        except (OSError, ValueError) as error:
            log.warning("the saved position is damaged (%s): all that is still listed will be checked", error)
            return datetime(2000, 1, 1, tzinfo=UTC), set(), None
        self._farthest_mark = mark
        return min([mark, *self._times_of_cut_off_files(mark, reach)]), backlog, followed_since

    def save_mark(self, mark: datetime, backlog: Iterable[str] = (), followed_since: datetime | None = None) -> None:
        state = {"format": FORMAT, "complete_until": mark.isoformat(), "backlog": sorted(backlog)}
        if followed_since:
            state["followed_since"] = followed_since.isoformat()
        try:
            if state != self._saved_state:
                self.disk.write(self._state, json.dumps(state).encode())
            self._saved_state, self._farthest_mark = state, max(mark, self._farthest_mark or mark)
        except OSError as error:
            log.error("the position was not saved: %s", error)

    def load_requests(self) -> list[float]:
        """When telegrams were last fetched from a source that limits this, in seconds since 1970."""
        try:
            return [float(each) for each in json.loads(self._requests.read_bytes())]
        except FileNotFoundError:
            return []
        except (OSError, ValueError, TypeError) as error:
            log.warning("the count of recent requests is damaged (%s), and starts again", error)
            return []

    def save_requests(self, times: Iterable[float]) -> None:
        try:
            self.disk.write(self._requests, json.dumps(list(times)).encode())
        except OSError as error:
            log.warning("the count of recent requests was not saved: %s", error)

    def note_removal(self, before: datetime) -> None:
        """Telegrams older than that may be gone from now on, and must not be taken for new ones."""
        self.disk.write(self._removed, max(before, self._removed_before() or before).isoformat().encode())

    def _removed_before(self) -> datetime | None:
        with suppress(OSError, ValueError):
            return _aware_time(self._removed.read_text(encoding="ascii"))
        return None

    def _was_removed(self, time: datetime) -> bool:
        if not (self._farthest_mark and self._farthest_mark - time > OVERLAP):
            return False
        before = self._removed_before()
        return before is not None and time < before

    def _times_of_cut_off_files(self, mark: datetime, reach: timedelta) -> Iterable[datetime]:
        for name in heapq.nlargest(_CHECKED_AT_START, filter(is_jma_name, self.names())):
            with suppress(OSError):
                time = time_in(name)
                if time and mark - time < reach and not is_early_warning(name) and not _is_whole(self.folder / name):
                    log.warning("%s is cut off, and will be fetched again if it is still listed", self.folder / name)
                    yield time
