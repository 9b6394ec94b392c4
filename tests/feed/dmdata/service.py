"""The replay server, with its clock in the test's hands and with faults to order."""

import asyncio
import queue
import socket
import threading
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from functools import partial

from denbun import drill
from denbun.drill.dmdata import refusal
from denbun.drill.replay import Handler
from denbun.feed import AsyncDmdataClient
from tests import waiting, written as w

KEY = "AKe.secret-key"
STALL = "no answer"
SERIES = [
    w.eew(),
    w.eew(serial=4, time="12:00:20"),
    w.flash(),
    w.hypocenter(time="12:02:00"),
    w.tsunami_warning(),
    w.intensities(),
]


wait_until = partial(waiting.wait_until, seconds=30)


class ScriptedHandler(Handler):
    def route(self):
        script, call = self.server.script, f"{self.command} {self.path}"
        script.calls.append(call)
        if "websocket" in call:
            script.connections.append(self.connection)
        statuses = next((each for start, each in script.refusals.items() if call.startswith(start) and each), None)
        is_full = call == "POST /v2/socket" and len(script.open_sockets()) >= script.limit
        if statuses and statuses[0] is STALL:
            statuses.pop(0)
            self.server.closing.wait()
        elif statuses or is_full:
            self._request()
            self.send_json(*refusal(statuses.pop(0) if statuses else 409, f"No, {KEY} {self.headers['Authorization']}"))
        else:
            super().route()


class Dmdata(drill.Replay):
    def __init__(self, telegrams):
        super().__init__(telegrams)
        self.calls, self.connections, self.refusals, self.limit = [], [], {}, 9
        self.service, self.timeline, self._count = self._server.service, self._timeline, 0
        self._server.script, self._server.RequestHandlerClass = self, ScriptedHandler
        self.timeline.begin()
        self.timeline.sent = lambda: self.timeline.planned[: self._count]

    def publish(self, count=1):
        for number in range(self._count, self._count + count):
            self.timeline.planned[number] = self.timeline.planned[number]._replace(time=datetime.now(UTC))
        self._count += count

    def use_tls(self, context):
        accept = self._server.get_request

        def accept_tls():
            connection, address = accept()
            return context.wrap_socket(connection, server_side=True), address

        self._server.get_request = accept_tls
        self.url = self.service._url = self.url.replace("http:", "https:")

    def bodies_asked_for(self):
        return [call for call in self.calls if call.startswith("GET /v1/")]

    def open_sockets(self):
        return [each for each in list(self.service.subscriptions.values()) if each.status == "open"]

    def say(self, message):
        self.open_sockets()[-1].outbox.put(message)

    def drop(self):
        """Without a word, as a network does."""
        with suppress(OSError):
            self.connections.pop(0).shutdown(socket.SHUT_RDWR)


def break_and_publish(service, count):
    service.limit = 0
    service.drop()
    wait_until(lambda: not service.open_sockets())
    service.publish(count)
    service.limit = 9


class Blocking:
    """The async client behind the sync one's methods, so that a test runs on both."""

    def __init__(self, *arguments, **options):
        self.client = AsyncDmdataClient(*arguments, **options)

    def __getattr__(self, name):
        return getattr(self.client, name)

    def watch(self):
        deliveries = self.client.watch()

        async def step():
            return await anext(deliveries, None)

        with asyncio.Runner() as runner:
            while delivery := runner.run(step()):
                yield delivery

    def close(self):
        asyncio.run(self.client.aclose())

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        asyncio.run(self.client.__aexit__(*exception))


class Listener:
    """Runs a client's loop in a thread, and hands on each delivery, or the error that ends it."""

    def __init__(self, client, handle):
        self.client, self._heard = client, queue.SimpleQueue()
        self._thread = threading.Thread(target=self._run, args=[handle], daemon=True)
        self._thread.start()

    def _run(self, handle):
        try:
            for delivery in self.client.watch():
                handle(delivery)
                self._heard.put(delivery)
        except Exception as error:
            self._heard.put(error)

    def next(self):
        return self._heard.get(timeout=30)

    def join(self):
        self._thread.join(30)
        assert not self._thread.is_alive()

    def types(self, count):
        return [self.next().telegram.type_code for _ in range(count)]


@contextmanager
def listening(client, handle):
    listener = Listener(client, handle)
    try:
        link = client._link
        wait_until(
            lambda: (
                (link.last_contact and all(each.is_open for each in link.sockets)) or not listener._thread.is_alive()
            )
        )
        yield listener
    finally:
        client._link.stop()
        listener.join()
        client.close()
    assert listener._heard.empty()
