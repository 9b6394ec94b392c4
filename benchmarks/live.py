"""Early warnings through a DMDATA socket on loopback. The replay runs in a process of its own."""

import multiprocessing
import time
from dataclasses import replace
from datetime import timedelta
from itertools import islice
from multiprocessing.connection import Connection
from pathlib import Path
from statistics import median

import denbun
from benchmarks.throughput import early_warning
from benchmarks.timing import print_target
from denbun.drill.dmdata import Json
from denbun.drill.websocket import WebSocket

_FRAMES, _IN_A_SECOND = 200, 20


def time_writes() -> list[float]:
    """From now on, the list gets the time at which a replay in this process writes each telegram to a socket."""
    sent_at: list[float] = []
    send, flush = WebSocket._send, WebSocket._flush

    def timed_send(socket: WebSocket, message: Json) -> None:
        def timed_flush(socket: WebSocket) -> None:
            sent_at.append(time.monotonic())
            flush(socket)

        WebSocket._flush = timed_flush if message["type"] == "data" else flush  # type: ignore[method-assign,assignment]
        send(socket, message)
        WebSocket._flush = flush  # type: ignore[method-assign]

    WebSocket._send = timed_send  # type: ignore[method-assign,assignment]
    return sent_at


def _serve(path: Path, pipe: Connection) -> None:
    report, sent_at = denbun.parse(path), time_writes()
    times = [report.control.date_time + timedelta(seconds=number) for number in range(_FRAMES)]
    series = [denbun.read(replace(report, control=replace(report.control, date_time=each))) for each in times]
    with denbun.drill.Replay(series, speed=_IN_A_SECOND) as replay:
        pipe.send(replay.url)
        pipe.recv()
        pipe.send(sent_at)


def run(jma: Path) -> None:
    ours, theirs = multiprocessing.Pipe()
    # Not a fork, because another benchmark may have called `time_writes` in this process.
    server = multiprocessing.get_context("spawn").Process(target=_serve, args=(early_warning(jma), theirs), daemon=True)
    server.start()
    handled_at, reads, heard = [], [], set()
    with denbun.feed.DmdataClient("any", "eew.forecast", url=ours.recv()) as client:
        for delivery in islice(client.watch(), _FRAMES):
            handled_at.append(time.monotonic())
            heard.add(delivery.entry.url)
            # After a pause as long as a frame has, so that both start equally cold.
            time.sleep(0.5 / _IN_A_SECOND)
            began = time.monotonic()
            denbun.read(delivery.data)
            reads.append(time.monotonic() - began)
    ours.send(None)
    delays = [handled - sent for handled, sent in zip(handled_at, ours.recv(), strict=True)]
    server.join()
    print(f"A burst of {_FRAMES} early warnings, {_IN_A_SECOND} a second: {_FRAMES - len(heard)} lost")
    print_target("from the server's write to the handler, / read", median(delays) / median(reads), "at most", 3)
