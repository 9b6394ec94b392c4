"""Runs the sockets and the catching up, each in a thread, and passes on what they bring."""

import threading
from collections.abc import Callable, Iterable
from datetime import UTC, datetime, timedelta
from typing import Any

from denbun.feed.delivery import read_delivery
from denbun.feed.dmdata.api import Api
from denbun.feed.dmdata.catch_up import FARTHEST_BACK, CatchUp
from denbun.feed.dmdata.intake import Intake
from denbun.feed.dmdata.messages import entry_of
from denbun.feed.dmdata.socket import Socket
from denbun.feed.http import FeedError
from denbun.feed.outbox import Outbox
from denbun.feed.problems import log
from denbun.feed.store import Store
from denbun.feed.subscription import TypeFilter
from denbun.io.compression import decompressed
from denbun.io.dmdata import frame_body
from denbun_models import ParseError

_SERVERS = ("ws-tokyo", "ws-osaka")  # DMDATA restarts one at a time


def _listable(classifications: Iterable[str]) -> str:
    return ",".join(each for each in classifications if not each.startswith("eew."))


class Link:
    def __init__(
        self,
        api: Api,
        request: dict[str, Any],
        count: int,
        types: TypeFilter,
        store: Store | None,
        outbox: Outbox,
        *,
        look_back: bool,
    ) -> None:
        self.api, self.request, self._store, self._outbox = api, request, store, outbox
        self._mark = store.resume(FARTHEST_BACK)[0] if store else None
        self._began = datetime.now(UTC)
        self.has_backlog = self._must_look_back = look_back and self._mark is None
        self.last_contact: datetime | None = None
        self.missing_classifications: tuple[str, ...] = ()
        self.error: FeedError | None = None
        """What has ended the client."""
        self.stopping = threading.Event()
        self.intake = Intake(types, store, outbox)
        self.sockets = [Socket(self, _SERVERS[index] if count > 1 else None) for index in range(count)]
        query = {"classification": _listable(request["classifications"]), "test": request["test"]}
        self.catch_up = CatchUp(api, query, self.intake, store, self.stopping)
        for entry in outbox.missing():
            self.catch_up.add(entry)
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
            self._fail(FeedError(f"the DMDATA client has failed: {self.api.without_secrets(repr(error))}"))

    def _fail(self, error: FeedError) -> None:
        self.error = self.error or error
        self.intake.notify()

    def take_frame(self, frame: dict[str, Any]) -> None:
        if not self.intake.wants(frame):
            return
        entry = entry_of(frame)
        try:
            self.intake.put(read_delivery(entry, decompressed(frame_body(frame)[0])))
        except ParseError as error:
            log.error("%s: %s", entry.url, self.api.without_secrets(error))
            if not str(frame.get("classification")).startswith("eew."):
                self.catch_up.since(datetime.now(UTC))

    def note_granted(self, *statements: object) -> None:
        """Each statement is a list of the classifications that DMDATA sends, unless its message had none."""
        lists, asked = [each for each in statements if isinstance(each, list)], self.request["classifications"]
        if not lists:
            return
        missing = tuple(name for name in asked if any(name not in granted for granted in lists))
        if missing and missing != self.missing_classifications:
            log.error("DMDATA does not send %s: check the contract and the key's scopes", ", ".join(missing))
        self.missing_classifications = missing
        # One that is not granted must not get the whole list refused.
        self.catch_up.query["classification"] = _listable(sorted({*asked} - {*missing})) or _listable(asked)

    def note_start(self, socket: Socket, server_time: datetime | None) -> None:
        self.catch_up.clock_error = server_time - datetime.now(UTC) if server_time else timedelta()
        if self._must_look_back:
            self._must_look_back = False
            self.catch_up.look_back((self._began if socket.failures else datetime.now(UTC)) + self.catch_up.clock_error)
        if self._mark is None and not socket.failures:
            return
        since = self.last_contact or self._mark or self._began
        self.catch_up.since(since)
        has_early_warnings = any(each.startswith("eew.") for each in self.request["classifications"])
        if has_early_warnings and not any(each.is_open for each in self.sockets):
            log.warning("DMDATA: connected again, but early warnings since %s cannot be caught up", since)

    def note_alive(self, *, is_quiet: bool) -> None:
        self.last_contact = now = datetime.now(UTC)
        if is_quiet and self._store and self.catch_up.is_idle and not self._outbox.unsaved():
            self._store.save_mark(now)

    def note_end(self, error: FeedError, *, is_own: bool) -> None:
        """A socket will not be opened again. If the cause `is_own`, it says nothing about the other one."""
        if is_own and not all(each.has_ended for each in self.sockets):
            log.error("DMDATA: %s; the client goes on with its other socket", error)
        else:
            self._fail(error)

    def stop(self) -> None:
        self.stopping.set()
        self.catch_up.wake.set()
        for socket in self.sockets:
            socket.close()
        for thread in self._threads:
            thread.join(timeout=1)
        self.api.close()
        self.intake.notify()
