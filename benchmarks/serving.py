"""A warning on its way to 500 streams on loopback, beside a bare Starlette broadcast. The servers have a process."""

import asyncio
import multiprocessing
import re
import resource
import threading
import time
from collections.abc import AsyncIterator
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from multiprocessing.connection import Connection
from statistics import median

from starlette.applications import Starlette
from starlette.requests import Request
from starlette.responses import StreamingResponse
from starlette.routing import Route
from starlette.types import ASGIApp

import denbun
from benchmarks.timing import print_target
from denbun.serve import Hub, create_app
from denbun.serve.server import Server, listen

_STREAMS, _ROUNDS, _PAUSE, _PATIENCE = 500, 30, 0.1, 10.0
_MESSAGE = re.compile(rb"event: message\nid: (\S+)\ndata: [^\n]*\n\n")


class _Bare:
    """A queue for each stream, and no other work."""

    def __init__(self) -> None:
        self._queues: list[asyncio.Queue[bytes]] = []
        self.app = Starlette(routes=[Route("/api/events", self._events)])

    async def _events(self, _: Request) -> StreamingResponse:
        self._loop, queue = asyncio.get_running_loop(), asyncio.Queue[bytes]()
        self._queues.append(queue)

        async def chunks() -> AsyncIterator[bytes]:
            while True:
                yield await queue.get()

        return StreamingResponse(chunks(), media_type="text/event-stream")

    def broadcast(self, event: bytes) -> None:
        def put() -> None:
            for queue in self._queues:
                queue.put_nowait(event)

        self._loop.call_soon_threadsafe(put)


def _serve(is_bare: bool, pipe: Connection) -> None:
    hub, bare, listener = Hub(), _Bare(), listen("127.0.0.1", 0)
    app: ASGIApp = bare.app if is_bare else create_app(hub, "高知市")
    threading.Thread(target=Server(app, hub).run, args=([listener],), daemon=True).start()
    pipe.send(listener.getsockname()[1])
    while True:
        data = pipe.recv()
        if is_bare:
            bare.broadcast(data)
        else:
            hub.hear(data)


class _Reader(asyncio.Protocol):
    def __init__(self, audience: "_Audience") -> None:
        self._audience, self._buffer = audience, b""
        self.has_answer = asyncio.Event()
        self.ids: set[bytes] = set()

    def data_received(self, data: bytes) -> None:
        self.has_answer.set()
        self._buffer += data
        while found := _MESSAGE.search(self._buffer):
            self._buffer = self._buffer[found.end() :]
            self.ids.add(found[1])
            self._audience.note(found[0])


class _Audience:
    """One server, and all its streams."""

    def __init__(self, *, is_bare: bool) -> None:
        self._pipe, theirs = multiprocessing.Pipe()
        self.server = multiprocessing.Process(target=_serve, args=(is_bare, theirs), daemon=True)
        self.server.start()
        self.readers: list[_Reader] = []
        self.delays: list[float] = []
        self.last_event = b""

    async def connect(self) -> None:
        port, loop = self._pipe.recv(), asyncio.get_running_loop()
        for _ in range(_STREAMS):
            transport, reader = await loop.create_connection(lambda: _Reader(self), "127.0.0.1", port)
            transport.write(b"GET /api/events HTTP/1.1\r\nHost: localhost\r\n\r\n")
            await reader.has_answer.wait()
            self.readers.append(reader)

    async def send(self, data: bytes) -> None:
        await asyncio.sleep(_PAUSE)
        self._waiting, self._done, self._began = _STREAMS, asyncio.Event(), time.monotonic()
        self._pipe.send(data)
        with suppress(TimeoutError):  # it is counted as missed
            await asyncio.wait_for(self._done.wait(), _PATIENCE)

    def note(self, event: bytes) -> None:
        self._waiting, self.last_event = self._waiting - 1, event
        if not self._waiting:
            self.delays.append(time.monotonic() - self._began)
            self._done.set()


def _warnings() -> list[bytes]:
    """The drill's major tsunami warning, each time for a new earthquake, after the last one has been lifted."""
    start, telegrams = datetime.now(UTC), []
    for number in range(_ROUNDS):
        scenario = denbun.drill.scenario("earthquake", start + timedelta(days=2 * number))
        tsunami = [each for each in scenario if each.type_code == "VTSE41"]
        telegrams += [tsunami[0], tsunami[-1]]
    return [denbun.to_xml(each.report) for each in telegrams]


async def _measure(ours: _Audience, bare: _Audience, telegrams: list[bytes]) -> None:
    await ours.connect()
    await bare.connect()
    for telegram in telegrams:
        await ours.send(telegram)
        await bare.send(ours.last_event)


def run() -> None:
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, 3 * _STREAMS), hard))
    telegrams, ours, bare = _warnings(), _Audience(is_bare=False), _Audience(is_bare=True)
    try:
        asyncio.run(_measure(ours, bare, telegrams))
    finally:
        ours.server.kill()
        bare.server.kill()
    missed = sum(len(telegrams) - len(each.ids) for each in ours.readers)
    print(f"{_ROUNDS} tsunami warnings and their liftings, to {_STREAMS} streams: {missed} missed")
    own, floor = median(ours.delays[::2]), median(bare.delays[::2])
    print(f"  a warning reaches the last stream in {own * 1000:.0f} ms, and a bare broadcast in {floor * 1000:.0f} ms")
    print_target("from the XML to the last stream, / bare", own / floor, "at most", 3)
