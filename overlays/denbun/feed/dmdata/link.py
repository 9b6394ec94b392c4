"""Runs the sockets and the catching up, each in a thread, and passes on what they bring."""

import threading
import time
from collections.abc import Callable, Iterable
from datetime import UTC, datetime, timedelta
from functools import partial
from typing import Any

from websockets.exceptions import WebSocketException

from denbun.feed.backlog import UNLISTED
from denbun.feed.delivery import read_delivery
from denbun.feed.dmdata.api import Api
from denbun.feed.dmdata.catch_up import FARTHEST_BACK, CatchUp
from denbun.feed.dmdata.messages import entry_of, is_wanted, time_of
from denbun.feed.dmdata.socket import CLOSED_ON_PURPOSE, FINAL, REFUSED_TO_OPEN, Socket
from denbun.feed.http import FeedError
from denbun.feed.outbox import Outbox
from denbun.feed.pace import back_off
from denbun.feed.problems import log
from denbun.feed.store import Store
from denbun.feed.subscription import TypeFilter
from denbun.io.compression import decompressed
from denbun.io.dmdata import frame_body
from denbun_models import ParseError

_SERVERS = ("ws-tokyo", "ws-osaka")  # DMDATA restarts one at a time
_STEADY_AFTER = 30.0
_IN_USE = (409, 4409)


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
        self._api, self._request, self._types, self._store, self._outbox = api, request, types, store, outbox
        self._mark, unfinished, _ = store.resume(FARTHEST_BACK) if store else (None, set(), None)
        self._began = datetime.now(UTC)
        self.has_backlog = self._must_look_back = look_back and (self._mark is None or bool(unfinished))
        self.last_contact: datetime | None = None
        self.missing_classifications: tuple[str, ...] = ()
        self.error: FeedError | None = None
        """What has ended the client."""
        self.stopping = threading.Event()
        self.sockets = [Socket(api, _SERVERS[index] if count > 1 else None) for index in range(count)]
        query = {"classification": _listable(request["classifications"]), "test": request["test"]}
        self.catch_up = CatchUp(api, query, types, outbox, store, self.stopping)
        self._threads: list[threading.Thread] = []

    @property
    def is_open(self) -> bool:
        return any(each.is_open for each in self.sockets)

    def start(self) -> None:
        if not self._threads:
            self._began = datetime.now(UTC)
            if self._store and self._mark is None:  # or a restart would not know that it has had a break
                self._store.save_mark(self._began, backlog=[UNLISTED] if self._must_look_back else [])
            runs = [self.catch_up.run, *(partial(self._keep_open, each) for each in self.sockets)]
            self._threads = [threading.Thread(target=self._guarded, args=[run], daemon=True) for run in runs]
            for thread in self._threads:
                thread.start()

    def _guarded(self, run: Callable[[], None]) -> None:
        """If a thread died in silence, the client would look like one on a quiet day."""
        try:
            run()
        except Exception as error:
            self._fail(FeedError(f"the DMDATA client has failed: {self._api.without_secrets(repr(error))}"))

    def _fail(self, error: FeedError) -> None:
        self.error = self.error or error
        self._outbox.wake()

    def _keep_open(self, socket: Socket) -> None:
        """In a thread of its own, so that no handler can delay a pong."""
        may_be_full = False
        while not self.stopping.is_set():
            began = time.monotonic()
            try:
                self._free_dead_sockets(socket, may_be_full=may_be_full)
                for message in socket.messages(self._request):
                    self._take(socket, message)
            except (FeedError, WebSocketException, OSError, ValueError) as cause:
                error = cause if isinstance(cause, FeedError) else FeedError(str(cause) or repr(cause))
                was_steady = socket.is_open and time.monotonic() - began > _STEADY_AFTER
                socket.failures, socket.is_open = 1 if was_steady else socket.failures + 1, False
                self._outbox.wake()
                socket.close()
                if self.stopping.is_set() or (error.status in FINAL and self._ends(socket, error)):
                    return
                may_be_full = error.status in _IN_USE
                wait = max(back_off(socket.failures), error.retry_after)
                log.warning("DMDATA: %s; next try in %.1f s", self._api.without_secrets(error), wait)
                self.stopping.wait(wait)

    def _free_dead_sockets(self, socket: Socket, *, may_be_full: bool) -> None:
        """A socket that died without a close keeps its place for two minutes, also after this program was killed."""
        try:
            dead = [socket.id] if socket.id else []
            if may_be_full:
                listed = self._api.open_sockets(self._request["appName"])
                dead += [each for each in listed if all(each != other.id for other in self.sockets)]
            for socket_id in dead:
                self._api.close_socket(socket_id)
            socket.id = None
        except FeedError as error:
            log.warning("DMDATA: the old socket could not be freed: %s", error)

    def _ends(self, socket: Socket, refusal: FeedError) -> bool:
        """While the other socket still brings telegrams, a refusal to open this one must not end the client."""
        if refusal.status in REFUSED_TO_OPEN and self.is_open:
            return False
        socket.has_ended = True
        if refusal.status == CLOSED_ON_PURPOSE and not all(each.has_ended for each in self.sockets):
            log.error("DMDATA: %s; the client goes on with its other socket", refusal)
        else:
            self._fail(refusal)
        return True

    def _take(self, socket: Socket, message: dict[str, Any]) -> None:
        kind = message.get("type")
        if kind == "data":
            self._take_frame(message)
        elif kind == "start":
            self._note_granted(socket.granted, message.get("classifications"))
            self._note_start(socket, time_of(message.get("time")))
            socket.is_open = True
        elif kind == "change.classification":
            log.error("DMDATA: the contract for %s has ended", self._api.without_secrets(message.get("ends")))
            self._note_granted(message.get("after"))
        if socket.is_open:
            now = datetime.now(UTC)
            if kind != "data" and self._store and self.catch_up.is_idle and not self._outbox.unsaved():
                self._store.save_mark(now)
            self.last_contact = now
            self._outbox.wake()

    def _take_frame(self, frame: dict[str, Any]) -> None:
        if not (is_wanted(frame, self._types) and self._outbox.is_new(entry := entry_of(frame))):
            return
        try:
            self._outbox.receive(read_delivery(entry, decompressed(frame_body(frame)[0])))
        except ParseError as error:
            log.error("%s: %s", entry.url, self._api.without_secrets(error))
            if not str(frame.get("classification")).startswith("eew."):
                self.catch_up.since(datetime.now(UTC))

    def _note_granted(self, *statements: object) -> None:
        """Each statement is a list of the classifications that DMDATA sends, unless its message had none."""
        lists, asked = [each for each in statements if isinstance(each, list)], self._request["classifications"]
        if not lists:
            return
        missing = tuple(name for name in asked if any(name not in granted for granted in lists))
        if missing and missing != self.missing_classifications:
            log.error("DMDATA does not send %s: check the contract and the key's scopes", ", ".join(missing))
        self.missing_classifications = missing
        # One that is not granted must not get the whole list refused.
        self.catch_up.query["classification"] = _listable(sorted({*asked} - {*missing})) or _listable(asked)

    def _note_start(self, socket: Socket, server_time: datetime | None) -> None:
        self.catch_up.clock_error = server_time - datetime.now(UTC) if server_time else timedelta()
        if self._must_look_back:
            self._must_look_back = False
            first_start = self._mark or (self._began if socket.failures else datetime.now(UTC))
            self.catch_up.look_back(first_start + self.catch_up.clock_error)
        if self._mark is None and not socket.failures:
            return
        since = self.last_contact or self._mark or self._began
        self.catch_up.since(since)
        has_early_warnings = any(each.startswith("eew.") for each in self._request["classifications"])
        if has_early_warnings and not self.is_open:
            log.warning("DMDATA: connected again, but early warnings since %s cannot be caught up", since)

    def stop(self) -> None:
        self.stopping.set()
        self.catch_up.wake.set()
        for socket in self.sockets:
            socket.close()
        self._api.network.close()
        for thread in self._threads:
            thread.join(timeout=1)
        self._outbox.wake()
