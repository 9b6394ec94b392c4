"""`denbun watch --to` as a process of its own, between a source and a webhook on loopback."""

import json
import logging
import os
import subprocess
import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from functools import partial
from http.client import HTTPConnection
from importlib import import_module
from pathlib import Path
from statistics import median
from typing import Any
from unittest.mock import patch

import requests

import denbun
from benchmarks.live import time_writes
from benchmarks.throughput import early_warning
from benchmarks.timing import print_target
from denbun_models import Report

_WARNINGS, _IN_A_SECOND = 100, 5
_TOWN = "高知市"


def _restated(report: Report, sent_at: datetime, event_id: str | None) -> Report:
    head = replace(report.head, event_id=event_id or report.head.event_id, report_date_time=sent_at)
    return replace(report, control=replace(report.control, date_time=sent_at), head=head)


def _bare_post(port: int, body: bytes) -> None:
    connection = HTTPConnection("127.0.0.1", port)
    connection.request("POST", "/", body)
    connection.getresponse().read()
    connection.close()


def latency(jma: Path, folder: Path) -> None:
    support, report = import_module("tests.notify.support"), denbun.parse(early_warning(jma))
    os.environ.update(DMDATA_API_KEY="any", no_proxy="*")
    news, towns = denbun.Tracker().hear(report), denbun.codes.table("city")
    town = next(code for code in towns if news.message(code))
    written_at, start = time_writes(), report.control.date_time
    times = [start + timedelta(minutes=10 * number) for number in range(_WARNINGS)]
    series = [denbun.read(_restated(report, each, f"{each:%Y%m%d%H%M%S}")) for each in times]
    delays: dict[str, list[float]] = {"notifier": [], "requests": [], "http.client": []}
    with support.Hook() as hook, support.SteppedReplay(series) as replay:
        options = "--url", replay.url, "--drills", "--place", town, "--save", folder, "--to", hook.url
        posts: dict[str, Callable[[bytes], object]] = {
            "requests": lambda body: requests.post(f"http://127.0.0.1:{hook.server_port}", body, timeout=10),
            "http.client": lambda body: _bare_post(hook.server_port, body),
        }
        with support.running("dmdata", *options):
            support.wait_until(lambda: hook.posts)
            while replay.unsent:
                data = replay.unsent[0].data
                hook.tries.clear()
                replay.step()
                support.wait_until(lambda: hook.tries)
                delays["notifier"].append(hook.tries[0] - written_at[-1])
                for name, post in posts.items():
                    time.sleep(0.5 / _IN_A_SECOND)  # so that all start equally cold
                    body, began = json.dumps(hook.posts[-1]).encode(), time.monotonic()
                    denbun.read(data)
                    post(body)
                    delays[name].append(hook.tries[-1] - began)
    ours, usual, least = map(median, delays.values())
    print(f"{_WARNINGS} early warnings, from the replay's write to the webhook: {ours * 1000:.1f} ms")
    print_target("/ read and one POST by requests", ours / usual, "at most", 3)
    print_target("/ read and one POST by http.client", ours / least, "at most", None)


def backlog(jma: Path, folder: Path) -> None:
    """An outage of the destination ends just as a tsunami warning is issued."""
    desks, services = import_module("tests.notify.desk"), import_module("tests.notify.services")
    warning = import_module("tests.written").tsunami_warning("17:00:00")
    logging.getLogger("denbun.notify").addHandler(logging.NullHandler())
    for service in ("discord", "ntfy"):
        (url, text_in, _), transport = services.SERVICES[service], services.Transport()
        (folder / service).mkdir()
        with patch("requests.adapters.HTTPAdapter.send", transport.answer), desks.Desk(folder / service, url) as desk:
            transport.status = 503
            desks.fifteen_waiting(desk)
            desk.start()
            desks.wait_until(partial(_is_pausing, transport))
            failures, transport.status, began = len(transport), 200, time.monotonic()
            text = desk.hear(warning)
            desk.finish()
        position = [text_in(json.loads(each.body)) for each in transport[failures:]].index(text)
        first, last = transport.times[failures + position] - began, transport.times[-1] - began
        print(
            f"With 15 waiting for {service}, a tsunami warning is post {position + 1} of {len(transport) - failures}"
            f"{' (MISSED)' * bool(position)}: it leaves after {first * 1000:.0f} ms, and the last after {last:.1f} s"
        )


def _is_pausing(transport: Any) -> bool:
    """After three failures the pause lasts over a second, so no try is under way."""
    return len(transport) >= 3 and time.monotonic() - transport.times[-1] > 0.5


def _day(quake: Report, midnight: datetime) -> Iterator[tuple[datetime, str, Report | None]]:
    """Every 30 seconds an entry, as (time, type code, report). An ordinary forecast is only listed."""
    written = import_module("tests.written")
    for number in range(2880):
        sent_at = midnight + timedelta(seconds=30 * number)
        if number % 80 == 1:
            yield sent_at, "VXSE53", _restated(quake, sent_at, f"{sent_at:%Y%m%d%H%M%S}")
        elif number % 1440 == 2:
            yield sent_at, "VPWS50", _restated(denbun.parse(written.nationwide()), sent_at, None)
        elif number % 60 == 59:
            rain = written.rain({written.KOCHI: ("10", "03", "43")[number // 60 % 3]})
            yield sent_at, "VPWW55", _restated(denbun.parse(rain), sent_at, None)
        else:
            yield sent_at, "VPFD51", None


def _resident_mib(pid: int) -> float:
    return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(pid)])) / 1024


def month(jma: Path, folder: Path) -> None:
    support, server_type = import_module("tests.notify.support"), import_module("tests.server").Server
    quakes = sorted((jma / "issued").rglob("*VXSE53*.xml"), key=lambda path: path.stat().st_size)
    quake, held = denbun.parse(quakes[len(quakes) // 2]), []
    start = datetime.now(UTC).replace(microsecond=0) - timedelta(days=30)
    with server_type() as server, support.Hook() as hook, support.Hook() as dead:
        feed, dead.status = support.Feed(server), 500
        options = "--place", _TOWN, "--no-map", "--save", folder, "--keep-days", 7, "--to", hook.url, "--to", dead.url
        with support.running(feed.url, *options, errors=subprocess.DEVNULL) as process:
            support.wait_until(lambda: hook.posts)
            for day in range(30):
                entries = list(_day(quake, start + timedelta(days=day)))
                for begin in range(0, len(entries), 240):
                    last = feed.list_only(entries[begin : begin + 240])
                    support.wait_until((folder / last).exists)
                time.sleep(0.2)
                held.append(_resident_mib(process.pid))
    print(
        f"A month of a notifier: {len(hook.posts)} messages, {held[0]:.0f} MiB after a day, {held[-1]:.0f} at its end"
    )
    print_target("resident memory after a month / after a day", held[-1] / held[0], "at most", 1.2)
