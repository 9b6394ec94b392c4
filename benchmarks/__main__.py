import argparse
import os
import platform
import tempfile
from collections.abc import Callable
from pathlib import Path

from benchmarks import codes, drawing, live, notifying, processes, series, serving, throughput, tracking, weather
from denbun_runtime.extension import READER

# Each part is given the folder of JMA's files, and an empty one to write in.
PARTS: dict[str, Callable[[Path, Path], None]] = {
    "reading": lambda jma, _: throughput.reading(jma),
    "peers": throughput.peers,
    "weather": lambda *_: weather.run(),
    "codes": lambda jma, _: codes.run(jma),
    "series": lambda jma, _: series.run(jma),
    "tracking": lambda jma, _: tracking.run(jma),
    "outlooks": lambda *_: tracking.month_of_outlooks(),
    "drawing": lambda jma, _: drawing.run(jma),
    "live": lambda jma, _: live.run(jma),
    "serving": lambda *_: serving.run(),
    "notifying": notifying.latency,
    "backlog": notifying.backlog,
    "month": notifying.month,
    "start-up": lambda jma, _: processes.start_up(jma),
    "growth": processes.growth,
    "export": processes.export,
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks")
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)} (default: all)")
    names = parser.parse_args().parts or list(PARTS)
    if unknown := [name for name in names if name not in PARTS]:
        parser.error(f"there is no part {unknown[0]!r}: choose from {', '.join(PARTS)}")
    if not os.environ.get("JMA_DATA"):
        parser.error("the benchmarks run on JMA's samples: set JMA_DATA to their folder (see docs/architecture.md)")
    jma = Path(os.environ["JMA_DATA"]).resolve()
    print(f"Python {platform.python_version()} on {platform.machine()}, {os.cpu_count()} cores, {READER}")
    for name in names:
        with tempfile.TemporaryDirectory() as temporary:
            PARTS[name](jma, Path(temporary))


if __name__ == "__main__":
    main()
