"""Keeps a second process from a subscription's files. The system releases the lock if its holder is killed."""

import os
import platform
import sys
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from weakref import WeakValueDictionary

from denbun.errors import missing_extra
from denbun.feed.http import FeedError

PATIENCE = 5.0
"""The seconds to wait for a process that is on its way out."""

_HELD: "WeakValueDictionary[tuple[int, Path], Lock]" = WeakValueDictionary()


class Lock:
    def __init__(self, path: Path) -> None:
        try:
            from filelock import FileLock, Timeout
        except ImportError:
            raise missing_extra("feed", "filelock") from None
        key = os.getpid(), path.resolve()
        # A program that makes a new client and has not closed the old one must not wait for itself.
        if earlier := _HELD.get(key):
            earlier.release()
        self._lock, self._holder = FileLock(key[1], thread_local=False), key[1].with_suffix(".holder")
        try:
            self._lock.acquire(timeout=PATIENCE)
        except Timeout:
            raise FeedError(
                f"the save folder {str(path.parent)!r} is in use by {self._read_holder()}: "
                "stop that, or give each program its own folder"
            ) from None
        _HELD[key] = self
        # Without the program's arguments, which may hold a key.
        program, now = Path(sys.argv[0] if sys.argv else "").name, datetime.now().astimezone()
        holder = f"process {os.getpid()} ({program}) on {platform.node()}, since {now:%Y-%m-%d %H:%M:%S %z}"
        with suppress(OSError):  # a full disk must not keep a client from starting
            self._holder.write_text(holder, encoding="utf-8", errors="replace")

    @property
    def is_held(self) -> bool:
        return self._lock.is_locked

    def release(self) -> None:
        if self.is_held:
            with suppress(OSError):
                self._holder.unlink()
            self._lock.release()

    def _read_holder(self) -> str:
        holder = ""
        with suppress(OSError):
            holder = self._holder.read_text(encoding="utf-8", errors="replace")[:200]
        return "".join(filter(str.isprintable, holder)) or "another process"
