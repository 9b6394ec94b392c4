import os
import platform
import tempfile
from pathlib import Path

from benchmarks import drawing, live, processes, throughput, weather
from denbun_runtime.extension import READER

if __name__ == "__main__":
    if not os.environ.get("JMA_DATA"):
        raise SystemExit(
            "The benchmarks run on JMA's samples: set JMA_DATA to their folder (see docs/architecture.md)."
        )
    jma = Path(os.environ["JMA_DATA"]).resolve()
    print(f"Python {platform.python_version()} on {platform.machine()}, {os.cpu_count()} cores, {READER}")
    with tempfile.TemporaryDirectory() as temporary:
        throughput.run(jma, Path(temporary))
        weather.run()
        drawing.run(jma)
        live.run(jma)
        processes.start_up(jma)
        processes.growth(jma, Path(temporary))
        processes.export(jma, Path(temporary))
