"""An app under uvicorn on loopback, with a source and a clock that the test controls."""

import json
import re
import select
import shutil
import subprocess
import threading
import time
from contextlib import contextmanager
from datetime import datetime
from functools import partial
from typing import NamedTuple

import httpx

import denbun
from denbun.drill.timeline import full_type_code
from denbun.feed import Health
from denbun.serve import Hub
from denbun.serve.server import Server, listen, url_of
from tests import waiting
from tests.feed.test_feed import FEED, atom, path_of
from tests.processes import python

CHROMIUM_FLAGS = [
    "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
    "--disable-component-update", "--disable-sync",
]  # fmt: skip


def launch(playwright):
    return playwright.chromium.launch(executable_path=shutil.which("chromium"), args=CHROMIUM_FLAGS)


class World:
    """It is the evening of the day on which the written telegrams are sent."""

    def __init__(self, now=datetime(2026, 3, 1, 19, tzinfo=denbun.JST)):
        self.now, self.is_reachable, self.last_contact, self.missing = now, True, None, ()
        self.missing_telegrams = 0
        self.hub = Hub(clock=lambda: self.now, health=self.health)

    def health(self):
        last_contact = self.last_contact or self.now
        return Health(
            is_reachable=self.is_reachable,
            last_contact=last_contact,
            missing_classifications=self.missing,
            missing_telegrams=self.missing_telegrams,
        )

    def hear(self, *telegrams):
        for each in telegrams:
            self.hub.hear(each)


@contextmanager
def serving(app, hub):
    """Gives the address. The socket takes connections before the thread has started."""
    with listen("127.0.0.1", 0) as listener:
        server = Server(app, hub)
        thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
        url = url_of(listener)
        thread.start()
        try:
            yield url
        finally:
            server.should_exit = True
            thread.join(10)
    assert not thread.is_alive()


class Event(NamedTuple):
    name: str
    id: str | None
    data: dict


class Stream:
    def __init__(self, response):
        assert response.status_code == 200
        self._lines = response.iter_lines()

    def __next__(self):
        fields = {}
        for line in self._lines:
            if line:
                name, _, fields[name] = line.partition(": ")
            elif "data" in fields:
                return Event(fields["event"], fields.get("id"), json.loads(fields["data"]))
        raise StopIteration

    def until(self, name):
        """The events up to the next of this name."""
        events, deadline = [next(self)], time.monotonic() + 20
        while events[-1].name != name:
            assert time.monotonic() < deadline, f"no {name} came, only {events}"
            events.append(next(self))
        return events


@contextmanager
def stream(url, last_event_id=None, **query):
    headers = {"Last-Event-ID": last_event_id} if last_event_id else {}
    with httpx.stream("GET", url + "api/events", params=query, headers=headers, timeout=20) as response:
        yield Stream(response)


wait_until = partial(waiting.wait_until, seconds=20)


def publish(server, *telegrams):
    """Gives the address of the feed."""
    files = {path_of(n, full_type_code(denbun.read(xml))): xml.encode() for n, xml in enumerate(telegrams)}
    server.files |= files | {FEED: atom(list(enumerate(files)))}
    return server.url + FEED


@contextmanager
def command(*arguments):
    """`denbun serve` in a process of its own. Gives the process and its address."""
    assert {"--feed", "--drill", "--url"} & set(arguments), "it would follow the real service"
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "encoding": "utf-8"}
    with python("-m", "denbun", "serve", "--port", "0", *arguments, **pipes) as process:
        assert select.select([process.stdout], [], [], 40)[0], "it printed nothing"
        address = re.search(r"http://\S+/", process.stdout.readline())
        assert address, process.stderr.read()
        yield process, address[0]
