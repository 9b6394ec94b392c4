"""Keeps one socket open. It has a thread of its own, so that no handler can delay a pong."""

import json
import logging
import re
import time
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from websockets.exceptions import WebSocketException
from websockets.sync.client import ClientConnection, connect
from websockets.typing import Subprotocol

from denbun.feed.dmdata.messages import time_of
from denbun.feed.http import FeedError, RefusedError
from denbun.feed.pace import back_off
from denbun.feed.problems import log
from denbun.io.sources import MAX_BYTES

if TYPE_CHECKING:
    from denbun.feed.dmdata.link import Link

SILENCE = 60.0
"""After this many seconds the client pings, and after as many again it reconnects."""

_STEADY_AFTER = 30.0
_FINAL_STATUSES = (400, 401, 402, 403, 404, 412)
_CLOSED_ON_PURPOSE = 4808
_FINAL_CODES = {
    4400: "DMDATA refused the connection's parameters",
    4807: "the last DMDATA contract for these classifications has ended",
    _CLOSED_ON_PURPOSE: "the socket was closed on purpose, from DMDATA's control panel or API",
}
_IN_USE = (409, 4409)
_UNHEARD = logging.Logger("denbun.websockets", logging.CRITICAL + 1)  # the library would log the ticket


class Socket:
    def __init__(self, owner: "Link", server: str | None) -> None:
        self.failures, self.is_open, self.has_ended = 0, False, False
        self.id: str | None = None
        self._owner, self._api, self._server = owner, owner.api, server
        self._connection: ClientConnection | None = None
        self._may_be_full = False
        self._granted: object = None

    def run(self) -> None:
        while not self._owner.stopping.is_set():
            began, wait = time.monotonic(), 0.0
            try:
                self._free_own()
                self._listen()
            except (FeedError, WebSocketException, OSError, ValueError) as error:
                if self._owner.stopping.is_set():
                    return
                if isinstance(error, RefusedError) and not self._may_outlast(error):
                    self.is_open, self.has_ended = False, True
                    self._owner.note_end(error, is_own=error.status == _CLOSED_ON_PURPOSE)
                    return
                self._may_be_full = getattr(error, "status", None) in _IN_USE
                self.failures = 1 if self.is_open and time.monotonic() - began > _STEADY_AFTER else self.failures + 1
                wait = max(back_off(self.failures), getattr(error, "retry_after", 0))
                log.warning(
                    "DMDATA: %s; next try in %.1f s", self._api.without_secrets(str(error) or repr(error)), wait
                )
            finally:
                self.is_open = False
            self._owner.stopping.wait(wait)

    def close(self) -> None:
        if connection := self._connection:
            connection.close()

    def _may_outlast(self, refusal: RefusedError) -> bool:
        """While the other socket still brings telegrams, a refusal to open this one must not end the client."""
        is_other_open = any(each.is_open for each in self._owner.sockets if each is not self)
        return refusal.status in _FINAL_STATUSES and is_other_open

    def _free_own(self) -> None:
        """A socket that died without a close keeps its place for two minutes, also after this program was killed."""
        try:
            dead = [self.id] if self.id else []
            if self._may_be_full:
                listed = self._api.open_sockets(self._owner.request["appName"])
                dead += [each for each in listed if all(each != other.id for other in self._owner.sockets)]
            for socket_id in dead:
                self._api.close_socket(socket_id)
            self.id = None
        except FeedError as error:
            log.warning("DMDATA: the old socket could not be freed: %s", error)

    def _listen(self) -> None:
        try:
            self.id, url, self._granted = self._api.start_socket(self._owner.request)
        except FeedError as error:
            raise RefusedError(str(error), status=error.status) if error.status in _FINAL_STATUSES else error from None
        if self._server:
            url = re.sub(r"//ws[\w-]*(?=\.api\.dmdata\.jp/)", f"//{self._server}", url, count=1)
        with connect(
            url,
            subprotocols=[Subprotocol("dmdata.v2")],
            open_timeout=self._api.timeout,
            close_timeout=1,
            ping_interval=None,
            max_size=MAX_BYTES,
            logger=_UNHEARD,
            **self._api.socket_options(url),
        ) as self._connection:
            while not self._owner.stopping.is_set():
                self._take(self._connection, _next_message(self._connection))

    def _take(self, connection: ClientConnection, text: str | bytes) -> None:
        message = None
        with suppress(ValueError, RecursionError):
            message = json.loads(text)
        if not isinstance(message, dict):
            log.error("DMDATA: a message of %d characters is not a JSON object, and is left out", len(text))
            return
        kind = message.get("type")
        if kind == "data":
            self._owner.take_frame(message)
        elif kind == "ping":
            connection.send(
                json.dumps({"type": "pong"} | ({"pingId": message["pingId"]} if "pingId" in message else {}))
            )
        elif kind == "start":
            self._owner.note_granted(self._granted, message.get("classifications"))
            self._owner.note_start(self, time_of(message.get("time")))
            self.is_open = True
        elif kind == "error":
            self._fail(message)
        elif kind == "change.classification":
            log.error("DMDATA: the contract for %s has ended", self._api.without_secrets(message.get("ends")))
            self._owner.note_granted(message.get("after"))
        if self.is_open:
            self._owner.note_alive(is_quiet=kind != "data")

    def _fail(self, message: dict[str, Any]) -> None:
        code = int(stated) if (stated := str(message.get("code"))).isdecimal() and len(stated) < 9 else 0
        cause = f"error {code}: {self._api.without_secrets(message.get('error'))}"
        if code in _FINAL_CODES:
            raise RefusedError(f"{_FINAL_CODES[code]} ({cause})", status=code)
        if message.get("close"):
            raise FeedError(cause, status=code)
        log.warning("DMDATA: %s", cause)


def _next_message(connection: ClientConnection) -> str | bytes:
    with suppress(TimeoutError):
        return connection.recv(SILENCE)
    connection.send('{"type": "ping"}')
    try:
        return connection.recv(SILENCE)
    except TimeoutError:
        raise FeedError("the socket has gone silent") from None
