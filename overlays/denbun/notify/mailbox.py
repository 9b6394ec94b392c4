"""What waits for one destination, and what it has had. docs/notifier.md describes the files."""

import logging
import threading
import time
from contextlib import suppress
from pathlib import Path

from denbun.feed.disk import Disk
from denbun.notify.notice import Notice

log = logging.getLogger("denbun.notify")

NEWS = "news-"
_RECEIPTS_STAY = 8 * 86400  # longer than any source lists a telegram


class Mailbox:
    """Any thread may use it. A failing disk never holds up a notice: what is not written is written later."""

    def __init__(self, folder: Path, disk: Disk) -> None:
        self._folder, self._disk = folder, disk
        self._lock = threading.RLock()
        self._sent = {path.stem: path.stat().st_mtime for path in folder.glob("*.sent")}
        self._waiting: dict[str, tuple[Notice, Path]] = {}
        self._unsaved: list[str] = []
        self._unrecorded: list[str] = []
        self._is_failing = False
        self._number, self._next_removal = 0, 0.0
        for path in sorted(folder.glob("*.waiting")):
            self._load(path)

    def __len__(self) -> int:
        return len(self._waiting)

    def __contains__(self, id: str) -> bool:
        with self._lock:
            return id in self._waiting or id in self._sent

    def ids(self, prefix: str) -> list[str]:
        with self._lock:
            return sorted(each for each in (*self._sent, *self._waiting) if each.startswith(prefix))

    def first(self) -> Notice | None:
        with self._lock:
            return next((notice for notice, _ in self._waiting.values()), None)

    def put(self, notice: Notice) -> None:
        """One that is waiting or has been sent is left out."""
        with self._lock:
            if notice.id not in self:
                self._number += 1
                self._waiting[notice.id] = notice, self._folder / f"{self._number:012}.waiting"
                self._unsaved.append(notice.id)
            self.save()

    def is_safe(self, id: str) -> bool:
        """Whether a kill would not lose it."""
        with self._lock:
            return id not in self._unsaved

    def note_sent(self, id: str) -> None:
        with self._lock:
            self._sent[id] = time.time()
            self._unrecorded.append(id)
            if id in self._unsaved:
                self._unsaved.remove(id)
            _, path = self._waiting.pop(id)
            self.save()
            with suppress(OSError):
                path.unlink()

    def save(self) -> None:
        with self._lock:
            try:
                while self._unrecorded:
                    # It is empty, because a full disk nearly always has room for that.
                    self._disk.write(self._folder / f"{self._unrecorded[0]}.sent", b"")
                    del self._unrecorded[0]
                while self._unsaved:  # in order, so that a restart never finds one without those before it
                    notice, path = self._waiting[self._unsaved[0]]
                    self._disk.write(path, notice.to_json())
                    del self._unsaved[0]
                self._is_failing = False
            except OSError as error:
                if not self._is_failing:
                    log.error("%s: its queue cannot be saved, but sending goes on: %s", self._folder.name, error)
                self._is_failing = True

    def forget(self, ids: list[str]) -> None:
        """That these were sent."""
        with self._lock:
            for id in ids:
                if self._sent.pop(id, None):
                    with suppress(OSError):
                        (self._folder / f"{id}.sent").unlink()

    def tidy(self) -> None:
        """Save what could not be saved before, and once an hour remove the receipts that are no longer needed."""
        with self._lock:
            self.save()
            if time.monotonic() >= self._next_removal:
                self._next_removal, oldest = time.monotonic() + 3600, time.time() - _RECEIPTS_STAY
                self.forget([id for id, sent in self._sent.items() if id.startswith(NEWS) and sent < oldest])

    def _load(self, path: Path) -> None:
        try:
            self._number = int(path.stem)
            notice = Notice.from_json(path.read_bytes())
        except (ValueError, LookupError, TypeError):
            log.error("%s is damaged, so that message is lost", path)
            path.replace(path.with_suffix(".damaged"))
            return
        if notice.id in self:
            path.unlink()
        else:
            self._waiting[notice.id] = notice, path
