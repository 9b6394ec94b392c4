"""A nationwide summary of weather warnings in a tracker. There is no real one at hand, so it is the tests' own."""

import gc
import tracemalloc
from collections.abc import Callable
from datetime import datetime, timedelta
from importlib import import_module

import denbun
from benchmarks.throughput import parse_in_python
from benchmarks.timing import best_times, print_target

_SUMMARIES_IN_A_DAY = 144


def run() -> None:
    nationwide: Callable[..., str] = import_module("tests.written").nationwide
    quiet, stormy = nationwide().encode(), nationwide({"3920100": "43"}).encode()

    def summary(number: int) -> bytes:
        sent = datetime(2026, 3, 1, 3, 10) + timedelta(minutes=10 * number)
        xml = (stormy if number % 2 else quiet).replace(b"2026-03-01T03:10", f"{sent:%Y-%m-%dT%H:%M}".encode())
        return xml.replace(b"2026-03-01T12:10", f"{sent + timedelta(hours=9):%Y-%m-%dT%H:%M}".encode())

    tracker, later = denbun.Tracker(), iter([summary(number) for number in range(15)])
    contenders = {
        "parse": lambda: parse_in_python(quiet),
        "first": lambda: denbun.Tracker().update(quiet),
        "later": lambda: tracker.update(next(later)),
    }
    times = best_times(contenders, rounds=15)
    print(f"A summary of 1,805 areas ({len(quiet) / 1e6:.1f} MB), as multiples of its parse with the Python reader")
    print_target("update of an empty tracker", times["first"] / times["parse"], "at most", 3)
    print_target("update after the previous summary", times["later"] / times["parse"], "at most", 3)

    tracemalloc.start()
    tracker, held = denbun.Tracker(), []
    for number in range(_SUMMARIES_IN_A_DAY):
        tracker.update(summary(number))
        if number in (5, _SUMMARIES_IN_A_DAY - 1):
            gc.collect()
            held.append(tracemalloc.get_traced_memory()[0])
    tracemalloc.stop()
    print_target("memory after a day of them, against an hour", held[1] / held[0], "at most", 1.05)
