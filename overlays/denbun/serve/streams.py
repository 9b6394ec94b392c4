"""Server-sent events. A stream has no queue: it only remembers how far it has come."""

import asyncio
import re
import time
from collections.abc import Callable
from contextlib import suppress

from starlette.responses import JSONResponse, Response
from starlette.types import Receive, Scope, Send

from denbun.export.formats import json_text
from denbun.places.place import Place
from denbun.serve.channels import PULSE, Channel, Channels, Snapshot
from denbun.serve.hub import Hub

SEND_TIMEOUT = 30.0
_HEADERS = {"Content-Type": "text/event-stream; charset=utf-8", "X-Accel-Buffering": "no"}

Writer = Callable[[Snapshot], str]
"""Gives the events that bring one reader up to a snapshot."""


def event(name: str, json: str, identifier: str | None = None) -> str:
    return f"event: {name}\n" + (f"id: {identifier}\n" if identifier else "") + f"data: {json}\n\n"


class ApiEvents:
    """An id is the run of the server and a position in its news, so that an id from before a restart is known.

    Such an id, or one older than the messages that are kept, gets a `gap` and then all that are kept.
    """

    def __init__(self, run: str, last_event_id: str | None) -> None:
        self._run, self._last_event_id = run, last_event_id
        self._seen: Snapshot | None = None
        self._pulsed_at = 0.0

    def _resumed_position(self, snapshot: Snapshot) -> int:
        if not self._last_event_id:
            return snapshot.position
        match = re.fullmatch(f"{self._run}-([0-9]{{1,18}})", self._last_event_id)
        return int(match[1]) if match and int(match[1]) <= snapshot.position else -1

    def __call__(self, snapshot: Snapshot) -> str:
        seen, self._seen = self._seen, snapshot
        position = seen.position if seen else self._resumed_position(snapshot)
        events = [] if seen else ["retry: 2000\n\n"]
        if position < snapshot.lost_until:
            events.append(event("gap", "{}"))
        events += [
            event("message", each.json, f"{self._run}-{each.position}")
            for each in snapshot.told
            if each.position > position and not each.is_backlog
        ]
        identifier = f"{self._run}-{snapshot.position}"
        if seen is None or seen.revision != snapshot.revision:
            events.append(event("situation", snapshot.situation_json, identifier))
        now = time.monotonic()
        if seen is None or seen.contact.state is not snapshot.contact.state or now - self._pulsed_at >= PULSE:
            events.append(event("source", json_text(snapshot.contact.to_dict()), identifier))
            self._pulsed_at = now
        return "".join(events)


class EventStream(Response):
    def __init__(self, hub: Hub, channels: Channels, place: Place, writer: Writer, most_streams: int) -> None:
        self.status_code, self.background = 200, None
        self.init_headers(_HEADERS)
        self._hub, self._channels, self._place, self._writer, self._most = hub, channels, place, writer, most_streams

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if self._channels.readers >= self._most or self._hub._closed.is_set():
            await busy("the server takes no more streams")(scope, receive, send)
            return
        with self._channels.reading(self._place) as channel:
            writing = asyncio.create_task(self._write(channel, send, is_head=scope["method"] == "HEAD"))
            leaving = asyncio.create_task(_until_disconnected(receive))
            try:
                await asyncio.wait((writing, leaving), return_when=asyncio.FIRST_COMPLETED)
            finally:
                leaving.cancel()
                writing.cancel()
            if writing.done():
                with suppress(OSError):  # it has gone, or has stopped reading
                    writing.result()

    async def _write(self, channel: Channel, send: Send, *, is_head: bool) -> None:
        snapshot = channel.current()
        await send({"type": "http.response.start", "status": 200, "headers": self.raw_headers})
        while not (is_head or self._hub._closed.is_set()):
            if events := self._writer(snapshot):
                async with asyncio.timeout(SEND_TIMEOUT):
                    await send({"type": "http.response.body", "body": events.encode(), "more_body": True})
            snapshot = await channel.after(snapshot)
        await send({"type": "http.response.body", "body": b""})


async def _until_disconnected(receive: Receive) -> None:
    while (await receive())["type"] != "http.disconnect":
        pass


def busy(problem: str) -> Response:
    return JSONResponse({"error": problem}, 503, {"Retry-After": "5"})
