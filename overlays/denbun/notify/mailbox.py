"""What waits for one destination, and what it has had. Each destination has a folder in `.denbun-notify`, with:

NUMBER.waiting   a notice as JSON. The numbers give the order of arrival.
ID.sent          nothing. Its name records a notice that has been sent.
ID.overtaken     nothing. Its name records a notice that a later one of its series has gone before.
HASH.url         nothing. Its name is the hash of the URL.
failing          nothing. Its time is that of the first failure since the last success.
unsent/          each notice that was given up, as TIME-ID.outdated or TIME-ID.refused
"""

import logging
import threading
import time
from contextlib import suppress
from itertools import takewhile
from pathlib import Path

from denbun.feed.disk import Disk
from denbun.notify.notice import Notice

log = logging.getLogger("denbun.notify")

NEWS, GREETING = "news-", "greeting-"
_RECEIPTS_STAY = 8 * 86400  # longer than any source lists a telegram
_TRACES_STAY = 30 * 86400


class Mailbox:
    """Any thread may use it. A failing disk never holds up a notice: what is not written is written later."""

    def __init__(self, folder: Path, disk: Disk) -> None:
        self._folder, self._disk = folder, disk
        self._lock = threading.RLock()
        self._sent = {path.stem: path.stat().st_mtime for path in folder.glob("*.sent")}
        self._overtaken = {path.stem for path in folder.glob("*.overtaken")}
        self._waiting: dict[str, tuple[Notice, Path]] = {}
        self._last_told: dict[str, float] = {}
        """For each series, the time of the news that this run has sent last."""
        self._unsaved: list[str] = []
        self._unrecorded: list[str] = []
        self._traces: list[tuple[Path, bytes]] = []
        self.has_disk_trouble = False
        self.failing_since: float | None = None
        with suppress(OSError):
            self.failing_since = (folder / "failing").stat().st_mtime
        self._number, self._next_removal = 0, 0.0
        for path in sorted(folder.glob("*.waiting")):
            self._load(path)
        self._inherited = set(self._waiting)

    def __len__(self) -> int:
        return len(self._waiting)

    def __contains__(self, id: str) -> bool:
        with self._lock:
            return id in self._waiting or id in self._sent

    def ids(self, prefix: str) -> list[str]:
        with self._lock:
            return sorted(each for each in (*self._sent, *self._waiting) if each.startswith(prefix))

    def waiting(self) -> list[Notice]:
        with self._lock:
            return [notice for notice, _ in self._waiting.values()]

    def is_overtaken(self, notice: Notice) -> bool:
        """Whether a later one of its series has been sent."""
        return notice.id in self._overtaken

    def put(self, notice: Notice) -> None:
        """One that is waiting or has been sent is left out."""
        with self._lock:
            if notice.id not in self:
                self._waiting[notice.id] = notice, self._next_path()
                self._unsaved.append(notice.id)
            self.save()

    def _next_path(self) -> Path:
        self._number += 1
        return self._folder / f"{self._number:012}.waiting"

    def give_the_last_word(self, notice: Notice) -> None:
        """For news that it has already. If older news has been sent since, it can be put again.

        A run hears anew the telegrams that an earlier one could not save, and may find older news among them.
        """
        with self._lock:
            older = [each for each in self.waiting() if each.series == notice.series and each.as_of < notice.as_of]
            if self._last_told.get(notice.series, notice.as_of) < notice.as_of and notice.id not in self._waiting:
                self.forget([notice.id])
            elif notice.id not in self._waiting:
                self._mark_overtaken(older)
            elif older and (order := list(self._waiting)).index(older[-1].id) > order.index(notice.id):
                waiting, path = self._waiting.pop(notice.id)
                with suppress(OSError):
                    path = path.replace(self._next_path())
                self._waiting[notice.id] = waiting, path

    def is_safe(self, id: str) -> bool:
        """Whether a kill would not lose it."""
        with self._lock:
            return id not in self._unsaved

    def note_sent(self, id: str) -> None:
        with self._lock:
            sent = self._waiting[id][0]
            earlier = takewhile(lambda each: each is not sent, self.waiting())
            self._mark_overtaken([each for each in earlier if each.series == sent.series])
            self._last_told[sent.series] = sent.as_of
            self._unrecorded.append(id)
            path = self._take_out(id)
            self.save()
            with suppress(OSError):
                path.unlink()

    def set_aside(self, id: str, why: str) -> None:
        """It gets no receipt, so it is judged anew if a later run than its own makes it again."""
        with self._lock:
            notice, trace = self._waiting[id][0], self._folder / "unsent" / f"{time.time():.0f}-{id}.{why}"
            path = self._take_out(id)
            if id in self._inherited:  # it may only have seemed outdated, because its telegram could not be saved
                self._inherited.remove(id)
                del self._sent[id]
            try:
                trace.parent.mkdir(exist_ok=True)
                path.replace(trace).touch()
            except OSError:  # the disk has been full
                self._traces.append((trace, notice.to_json()))
                self.save()
                with suppress(OSError):
                    path.unlink()

    def _take_out(self, id: str) -> Path:
        self._sent[id] = time.time()
        if id in self._unsaved:
            self._unsaved.remove(id)
        return self._waiting.pop(id)[1]

    def _mark_overtaken(self, notices: list[Notice]) -> None:
        for notice in notices:
            if notice.id not in self._overtaken:
                self._overtaken.add(notice.id)
                with suppress(OSError):
                    self._disk.write(self._folder / f"{notice.id}.overtaken", b"")

    def note_failure(self) -> None:
        if self.failing_since is None:
            self.failing_since = time.time()
            with suppress(OSError):
                (self._folder / "failing").touch()

    def note_success(self) -> None:
        if self.failing_since is not None:
            self.failing_since = None
            with suppress(OSError):
                (self._folder / "failing").unlink()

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
                while self._traces:
                    self._traces[0][0].parent.mkdir(exist_ok=True)
                    self._disk.write(*self._traces[0])
                    del self._traces[0]
                self.has_disk_trouble = False
            except OSError as error:
                if not self.has_disk_trouble:
                    log.error("%s: its queue cannot be saved, but sending goes on: %s", self._folder.name, error)
                self.has_disk_trouble = True

    def forget(self, ids: list[str]) -> None:
        """That these were sent."""
        with self._lock:
            for id in ids:
                if self._sent.pop(id, None):
                    with suppress(OSError):
                        (self._folder / f"{id}.sent").unlink()

    def tidy(self) -> None:
        """Save what could not be saved before, and once an hour remove the receipts and traces that are old."""
        with self._lock:
            self.save()
            if time.monotonic() >= self._next_removal:
                self._next_removal, oldest = time.monotonic() + 3600, time.time() - _RECEIPTS_STAY
                self.forget([id for id, sent in self._sent.items() if id.startswith(NEWS) and sent < oldest])
                for path in (*self._folder.glob("unsent/*"), *self._folder.glob("*.overtaken")):
                    with suppress(OSError):
                        if path.stem not in self._waiting and path.stat().st_mtime < time.time() - _TRACES_STAY:
                            path.unlink()
                            self._overtaken.discard(path.stem)

    def _load(self, path: Path) -> None:
        try:
            self._number = int(path.stem)
            notice = Notice.from_json(path.read_bytes())
        except OSError:
            raise
        except Exception:
            log.error("%s is damaged, so that message is lost", path)
            path.replace(path.with_suffix(".damaged"))
            return
        if notice.id in self:
            path.unlink()
        else:
            self._waiting[notice.id] = notice, path
