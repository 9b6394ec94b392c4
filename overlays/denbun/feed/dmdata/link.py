"""Runs the sockets and the catching up, each in a thread, and passes on what they bring."""

import threading
from collections.abc import Callable
from datetime import UTC, datetime, timedelta
from typing import Any

from denbun.feed.dmdata.api import Api
from denbun.feed.dmdata.catch_up import CatchUp
from denbun.feed.dmdata.messages import Heard
from denbun.feed.dmdata.socket import Socket
from denbun.feed.http import FeedError
from denbun.feed.problems import log

_SERVERS = ("ws-tokyo", "ws-osaka")  # DMDATA restarts one at a time


class Link:
    def __init__(
        self,
        api: Api,
        request: dict[str, Any],
        count: int,
        heard_at: datetime | None,
        is_wanted: Callable[[dict[str, Any]], bool],
        put: Callable[[Any], None],
    ) -> None:
        self.api, self.request, self.put = api, request, put
        self._heard_at, self._is_first_run, self._began = heard_at, heard_at is None, datetime.now(UTC)
        self.stopping = threading.Event()
        self.sockets = [Socket(self, _SERVERS[index] if count > 1 else None) for index in range(count)]
        listed = ",".join(each for each in request["classifications"] if not each.startswith("eew."))
        self.catch_up = CatchUp(api, {"classification": listed, "test": request["test"]}, is_wanted, put, self.stopping)
        self._threads: list[threading.Thread] = []

    def start(self) -> None:
        if not self._threads:
            self._began = datetime.now(UTC)
            runs = [self.catch_up.run, *(each.run for each in self.sockets)]
            self._threads = [threading.Thread(target=self._guarded, args=[run], daemon=True) for run in runs]
            for thread in self._threads:
                thread.start()

    def _guarded(self, run: Callable[[], None]) -> None:
        """If a thread died in silence, the client would look like one on a quiet day."""
        try:
            run()
        except Exception as error:
            self.put(FeedError(f"the DMDATA client has failed: {self.api.without_secrets(repr(error))}"))

    def note_start(self, socket: Socket, server_time: datetime | None) -> None:
        self.catch_up.clock_error = server_time - datetime.now(UTC) if server_time else timedelta()
        if self._is_first_run and not socket.failures:
            return
        since = self._heard_at or self._began
        self.catch_up.since(since)
        has_early_warnings = any(each.startswith("eew.") for each in self.request["classifications"])
        if has_early_warnings and not any(each.is_open for each in self.sockets):
            log.warning("DMDATA: connected again, but early warnings since %s cannot be caught up", since)

    def note_alive(self, *, is_quiet: bool) -> None:
        self._heard_at = datetime.now(UTC)
        if is_quiet and self.catch_up.is_idle:
            self.put(Heard(self._heard_at))

    def stop(self) -> None:
        self.stopping.set()
        self.catch_up.wake.set()
        for socket in self.sockets:
            socket.close()
        for thread in self._threads:
            thread.join(timeout=1)
        self.api.close()
