"""What it costs to hear a telegram, to decide every town's message, and to say what stands."""

import gc
import io
import json
import os
import subprocess
import sys
import tarfile
import tempfile
import tracemalloc
from collections.abc import Callable
from datetime import date, datetime, timedelta
from importlib import import_module
from pathlib import Path

import denbun
from benchmarks.timing import best_times, print_target

_RELEASE = "505edce"
_ROOT = Path(__file__).parent.parent
_SERIES = {
    "the Noto earthquake": "noto-2024/*.xml",
    "33 early warnings": "samples/current/77_01_*.xml",
    "a tsunami": "samples/current/32-39_12_*.xml",
    "the weather warnings of 2026": "weather/issued/2026/*_VPWW*.xml",
}
# Each round reads the telegrams anew, since a view caches what it has worked out. Reading is not timed.
_TIMER = """
import json, sys, time, denbun
from pathlib import Path
best = {}
for name, paths in json.loads(sys.argv[1]).items():
    for _ in range(6):
        tracker, telegrams = denbun.Tracker(), [denbun.read(Path(each)) for each in paths]
        telegrams.sort(key=lambda each: (each.sent_at, each.serial or 0))
        start = time.process_time()
        for telegram in telegrams:
            tracker.hear(telegram).changes if hasattr(tracker, "hear") else tracker.update(telegram)
        best[name] = min(best.get(name, 1e9), time.process_time() - start)
print(json.dumps(best))
"""


def _seconds(source: Path, series: dict[str, list[str]]) -> dict[str, float]:
    path = os.pathsep.join(str(source / each) for each in ("overlays", "generated"))
    environment = os.environ | {"PYTHONPATH": path, "DENBUN_PURE_PYTHON": "1"}
    command = [sys.executable, "-c", _TIMER, json.dumps(series)]
    return dict(json.loads(subprocess.run(command, env=environment, capture_output=True, check=True).stdout))


def _against_the_release(data: Path) -> None:
    series = {name: sorted(map(str, data.glob(pattern))) for name, pattern in _SERIES.items()}
    archive = subprocess.run(["git", "archive", _RELEASE], cwd=_ROOT, capture_output=True, check=True).stdout
    with tempfile.TemporaryDirectory() as folder, tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
        runs = [(_seconds(_ROOT, series), _seconds(Path(folder), series)) for _ in range(5)]
    print(f"`hear` with its changes, as a multiple of `update` at {_RELEASE}")
    for name in series:
        now, then = (min(run[side][name] for run in runs) for side in (0, 1))
        print_target(name, now / then, "at most", 1.25)


def _every_message(data: Path) -> None:
    *earlier, report = (
        (data / f"noto-2024/noto-2024_{name}.xml").read_bytes() for name in ("VXSE51", "VTSE41", "VXSE62", "VXSE53")
    )
    prefectures = map(denbun.Place, denbun.codes.table("prefecture"))
    towns = [denbun.Place(code) for prefecture in prefectures for code in prefecture.towns]
    trackers = [denbun.Tracker() for _ in range(9)]
    for tracker in trackers:
        for telegram in earlier:
            tracker.hear(telegram)

    def decide() -> object:
        news = trackers.pop().hear(report)
        return [news.message(town) for town in towns]

    times = best_times({"read": lambda: denbun.read(report), "decide": decide}, rounds=len(trackers))
    print(f"Noto's VXSE53 and {len(towns):,} municipalities, as a multiple of its `read`")
    print_target("`read`, `hear`, and the message of each", times["decide"] / times["read"], "at most", 20)


def _long_past() -> None:
    report: str = import_module("tests.written").intensities()
    town, now = denbun.Place("室戸市"), datetime(2026, 3, 1, 13, tzinfo=denbun.JST)

    def with_events(count: int) -> Callable[[], object]:
        tracker = denbun.Tracker()
        for days in range(count):
            day = date(2026, 3, 1) - timedelta(days=days)
            tracker.add(report.replace("2026-03-01", str(day)).replace("20260301", f"{day:%Y%m%d}"))
        return lambda: [tracker.situation(town, now) for _ in range(100)]

    times = best_times({"few": with_events(200), "many": with_events(2000)}, rounds=15)
    print("`situation` of a town that has felt them all")
    print_target("2,000 past earthquakes, against 200", times["many"] / times["few"], "at most", 1.5)


def month_of_outlooks() -> None:
    """About 750 telegrams a day, from 58 offices."""
    written = import_module("tests.written")
    editions = [
        (written.likelihood, {"type_code": each}, hour) for each in ("VPFD61", "VPFD60") for hour in (9, 11, 17)
    ]
    editions += [(written.likelihood, {"type_code": "VPFW60"}, hour) for hour in (11, 17)]
    editions += [(written.time_series, {}, hour) for hour in (9, 11, 17, 23)] + [(written.heat_alert, {}, 17)]
    xmls = [product(time=f"{hour:02}:00:00", office="@", **options) for product, options, hour in editions]
    tracemalloc.start()
    tracker, held = denbun.Tracker(), []
    for day in range(30):
        for xml in xmls:
            for number in reversed(range(1, 8)):
                xml = xml.replace(f"2026-03-0{number}", str(date(2026, 4, number) + timedelta(days=day)))
            for office in range(58):
                tracker.hear(xml.replace("@", str(office)).replace("JPKC260001", f"JP{office}26{day:04}"))
        if day in (1, 29):
            gc.collect()
            held.append(tracemalloc.get_traced_memory()[0])
    tracemalloc.stop()
    print(f"Likelihoods, time series and heat alerts, {len(xmls) * 58} a day")
    print_target("memory after a month, against two days", held[1] / held[0], "at most", 1.2)


def run(data: Path) -> None:
    _against_the_release(data)
    _every_message(data)
    _long_past()
