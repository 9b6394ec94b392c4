"""Receivers and sources on loopback, and the command as a process."""

import json
import os
import re
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from functools import partial
from http.server import BaseHTTPRequestHandler

import denbun
from denbun.notify.words import Delay
from tests import waiting
from tests.feed.test_feed import FEED
from tests.server import Loopback

_NOTE = re.compile("|".join(re.escape(form).replace(r"\{\}", ".+?") for each in Delay for form in each.value))


def without_note(text):
    return _NOTE.sub("", text)


def traces(folder, why="*"):
    """The texts that were given up."""
    return sorted(json.loads(each.read_bytes())["text"] for each in folder.rglob(f"unsent/*.{why}"))


wait_until = partial(waiting.wait_until, seconds=60)


class _HookHandler(BaseHTTPRequestHandler):
    def do_POST(self):
        hook, data = self.server, self.rfile.read(int(self.headers["Content-Length"]))
        with suppress(ValueError, OSError):  # the sender was killed
            post = json.loads(data)
            hook.tries.append(time.monotonic())
            status = hook.status_for(post)
            if status == 200:
                hook.posts.append(post)
            self.send_response(status)
            self.send_header("Location", "/moved")
            self.send_header("Retry-After", "1" if status == 429 else "0")
            self.send_header("Content-Length", "0")
            self.end_headers()

    def do_GET(self):
        self.send_response(200)
        self.send_header("Content-Length", "0")
        self.end_headers()

    def log_message(self, *_):
        pass


class Hook(Loopback):
    """A webhook. Its URL holds the word SECRET."""

    def __init__(self):
        super().__init__(_HookHandler)
        self.url = f"json://me:SECRET@127.0.0.1:{self.server_port}/SECRET"
        self.posts, self.tries, self.status = [], [], 200

    def status_for(self, post):
        return self.status

    @property
    def texts(self):
        return [each["message"] for each in self.posts]


class Feed:
    """Real telegrams, not drills, in a feed on a test's `server`."""

    def __init__(self, server):
        self.server, self.url, self.entries, self.telegrams = server, server.url + FEED, [], []
        self._began = datetime.now(UTC).replace(microsecond=0)
        self.list_only([])

    def send(self, xml, *, minutes_ago=0):
        report, sent_at = denbun.parse(xml), self._began + timedelta(seconds=len(self.entries), minutes=-minutes_ago)
        report = replace(report, control=replace(report.control, date_time=sent_at))
        self.telegrams.append(telegram := denbun.read(report))
        self.entries.append((sent_at, telegram.type_code, report))
        self.list_only(self.entries)

    def list_only(self, entries):
        """Each is (time, type code, report or None). Returns the name of the last file."""
        listed, name = "", None
        for time_, type_code, report in entries:
            name = f"{time_:%Y%m%d%H%M%S}_0_{type_code}_010000.xml"
            if report:
                self.server.files[f"/data/{name}"] = denbun.to_xml(report)
            link = f'<id>{name}</id><link href="{self.server.url}/data/{name}"/>'
            listed = f"<entry><title>x</title>{link}<updated>{time_:%Y-%m-%dT%H:%M:%SZ}</updated></entry>{listed}"
        for path in (FEED, FEED.replace(".xml", "_l.xml")):
            self.server.files[path] = f'<feed xmlns="http://www.w3.org/2005/Atom">{listed}</feed>'.encode()
        return name


def messages_of(telegrams, place, lang="en", least=None):
    """What the library says, with no notifier."""
    tracker = denbun.Tracker()
    messages = [tracker.hear(each).message(place, least) for each in telegrams]
    return [denbun.describe(each, lang) for each in messages if each]


class SteppedReplay(denbun.drill.Replay):
    """It sends a telegram at each `step`."""

    def __init__(self, telegrams):
        super().__init__(telegrams)
        self._timeline.begin()
        self.unsent, self._timeline.planned = self._timeline.planned, []

    def step(self):
        self._timeline.planned.append(self.unsent.pop(0)._replace(seconds=0, time=datetime.now(UTC)))


def start(*arguments, output=subprocess.DEVNULL, errors=subprocess.DEVNULL):
    command = [sys.executable, "-m", "denbun", "watch", "--lang", "en", "--interval", "0.05", *map(str, arguments)]
    environment = os.environ | {"no_proxy": "*", "PYTHONDONTWRITEBYTECODE": "1"}
    return subprocess.Popen(command, stdout=output, stderr=errors, env=environment)


@contextmanager
def running(*arguments, errors=None):
    with start(*arguments, errors=errors) as process:
        try:
            yield process
        finally:
            process.kill()
