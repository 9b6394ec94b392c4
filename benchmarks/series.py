"""Joining the values of time series to their periods, against parsing the telegrams."""

import copy
from pathlib import Path

import denbun
from benchmarks.timing import batch, best_times, print_target
from denbun_models import Report, mete

_GROWTH = 8


def _repeated(report: Report, times: int) -> Report:
    larger = copy.deepcopy(report)
    for block in larger.find_all(mete.TimeSeriesInfo):
        block.items = [copy.deepcopy(each) for each in block.items * times]
    return larger


def _against_parse(name: str, samples: list[bytes], target: float | None) -> None:
    reports = [denbun.parse(data) for data in samples]
    times = best_times({"parse": batch(denbun.parse, samples), "join": batch(denbun.time_series, reports)}, rounds=7)
    print_target(f"against parse, {name} ({len(samples)})", times["join"] / times["parse"], "at most", target)


def run(jma: Path) -> None:
    samples = [path.read_bytes() for path in sorted(jma.glob("samples/current/*.xml"))]
    print("time_series on JMA's samples")
    _against_parse("all", samples, 5)
    _against_parse("those with a series", [data for data in samples if b"refID" in data], None)

    small = denbun.parse(jma / "forecasts/tokyo_VPFD51.xml")
    large = _repeated(small, _GROWTH)
    loops = {"small": [small] * _GROWTH * 10, "large": [large] * 10}
    times = best_times({name: batch(denbun.time_series, each) for name, each in loops.items()}, rounds=9)
    print_target(f"time for each row, at {_GROWTH} times the size", times["large"] / times["small"], "at most", 1.5)
