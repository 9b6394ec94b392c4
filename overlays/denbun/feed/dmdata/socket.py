"""One socket to DMDATA, from its ticket to its end. It answers the pings itself."""

import asyncio
import json
import logging
import re
import time
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from websockets.asyncio.client import ClientConnection, connect
from websockets.typing import Subprotocol

from denbun.feed.dmdata.api import Api
from denbun.feed.http import FeedError
from denbun.feed.problems import log
from denbun.io.sources import MAX_BYTES

SILENCE = 60.0
"""After this many seconds the client pings, and after as many again it reconnects."""

REFUSED_TO_OPEN = (400, 401, 402, 403, 404, 412)
CLOSED_ON_PURPOSE = 4808
_FINAL_CODES = {
    4400: "DMDATA refused the connection's parameters",
    4807: "the last DMDATA contract for these classifications has ended",
    CLOSED_ON_PURPOSE: "the socket was closed on purpose, from DMDATA's control panel or API",
}
FINAL = (*REFUSED_TO_OPEN, *_FINAL_CODES)
"""The statuses after which no other try can help."""
_SECONDS_TO_CLOSE = 1.0
_UNHEARD = logging.Logger("denbun.websockets", logging.CRITICAL + 1)  # the library would log the ticket


class Socket:
    def __init__(self, api: Api, server: str | None) -> None:
        self.failures, self.is_open, self.has_ended = 0, False, False
        self.id: str | None = None
        self.granted: object = None
        """The classifications that its ticket is for."""
        self._api, self._server = api, server
        self._connection: ClientConnection | None = None

    def messages(self, request: dict[str, Any]) -> Iterator[dict[str, Any]]:
        """Those of one connection. It ends only with an error."""
        self.id, url, self.granted = self._api.start_socket(request)
        if self._server:
            url = re.sub(r"//ws[\w-]*(?=\.api\.dmdata\.jp/)", f"//{self._server}", url, count=1)
        network = self._api.network
        self._connection = connection = network.run(self._connect(url))
        start_by = time.monotonic() + network.timeout
        while True:
            seconds = 2 * SILENCE if self.is_open else start_by - time.monotonic()
            message = network.run(self._receive(connection, seconds))
            if message.get("type") == "error":
                self._heed_error(message)
            yield message

    def close(self) -> None:
        if connection := self._connection:
            with suppress(FeedError):  # the client is closed already
                self._api.network.run(_close(connection))

    async def _connect(self, url: str) -> ClientConnection:
        try:
            return await connect(
                url,
                subprotocols=[Subprotocol("dmdata.v2")],
                open_timeout=self._api.network.timeout,
                ping_interval=None,
                max_size=MAX_BYTES,
                logger=_UNHEARD,
                **self._api.socket_options(url),
            )
        except TimeoutError:
            raise FeedError("the socket did not open in time") from None

    async def _receive(self, connection: ClientConnection, seconds: float) -> dict[str, Any]:
        try:
            async with asyncio.timeout(seconds):
                return await self._next_message(connection)
        except TimeoutError:
            raise FeedError(f"the socket {'has gone silent' if self.is_open else 'did not start in time'}") from None

    async def _next_message(self, connection: ClientConnection) -> dict[str, Any]:
        try:
            async with asyncio.timeout(SILENCE):
                text = await connection.recv()
        except TimeoutError:
            await connection.send('{"type": "ping"}')
            text = await connection.recv()
        message = None
        with suppress(ValueError, RecursionError):
            message = json.loads(text)
        if not isinstance(message, dict):
            log.error("DMDATA: a message of %d characters is not a JSON object, and is left out", len(text))
            return {}
        if message.get("type") == "ping":
            ping_id = {"pingId": message["pingId"]} if "pingId" in message else {}
            await connection.send(json.dumps({"type": "pong"} | ping_id))
        return message

    def _heed_error(self, message: dict[str, Any]) -> None:
        code = int(digits) if (digits := str(message.get("code"))).isdecimal() and len(digits) < 9 else 0
        cause = f"error {code}: {self._api.without_secrets(message.get('error'))}"
        if code in _FINAL_CODES:
            raise FeedError(f"{_FINAL_CODES[code]} ({cause})", status=code)
        if message.get("close"):
            raise FeedError(cause, status=code)
        log.warning("DMDATA: %s", cause)


async def _close(connection: ClientConnection) -> None:
    with suppress(TimeoutError):
        await asyncio.wait_for(connection.close(), _SECONDS_TO_CLOSE)
    connection.transport.abort()
