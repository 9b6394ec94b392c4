"""Writes files at once, and leaves the waiting for the disk to a thread of its own."""

import os
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

from denbun.feed.lock import Lock
from denbun.feed.problems import log


class Disk:
    def __init__(self, stem: Path) -> None:
        """Takes the lock. `stem` is the path of its hidden files, but for the suffix."""
        self._lock, self._partial = Lock(stem.with_suffix(".lock")), stem.with_suffix(".part")
        self._writing = threading.RLock()  # a signal handler may close the client in mid-write
        self._worker = ThreadPoolExecutor(1, "denbun-disk")
        self._unflushed: set[Path] = set()

    def write(self, path: Path, data: bytes) -> Path:
        """When it returns, the file is whole and survives a kill. A moment later it survives a power cut too."""
        with self._writing:
            self._check_lock()
            try:
                self._partial.write_bytes(data)
                self._partial.replace(path)
            except OSError:
                with suppress(OSError):
                    self._partial.unlink()
                raise
            if path not in self._unflushed:
                self._unflushed.add(path)
                self.in_background(lambda: self._flush(path))
        return path

    def remove(self, path: Path) -> None:
        self._check_lock()
        path.unlink(missing_ok=True)

    def in_background(self, work: Callable[[], None]) -> None:
        with suppress(RuntimeError):  # the client or the interpreter is closing
            self._worker.submit(work)

    def close(self) -> None:
        self._worker.shutdown()
        with self._writing:
            self._lock.release()

    def _check_lock(self) -> None:
        if not self._lock.is_held:
            raise OSError("the client is closed, or a newer one has taken over its save folder")

    def _flush(self, path: Path) -> None:
        self._unflushed.discard(path)
        try:
            with path.open("rb+") as file:
                os.fsync(file.fileno())
        except FileNotFoundError:
            return
        except OSError as error:
            log.error("%s may not have reached the disk: %s", path, error)
        with suppress(OSError):  # not every system can flush a folder, which holds the file's name
            folder = os.open(path.parent, os.O_RDONLY)
            try:
                os.fsync(folder)
            finally:
                os.close(folder)
