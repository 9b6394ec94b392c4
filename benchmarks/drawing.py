"""The intensity map of the Noto earthquake."""

import os
from pathlib import Path

from lxml import etree

from benchmarks.processes import PEAK_KIB, python
from benchmarks.timing import best_times, print_target
from denbun import maps


def run(jma: Path) -> None:
    os.environ["DENBUN_GEO"] = str(jma / "geo")
    path = jma / "noto-2024/noto-2024_VXSE53.xml"
    data = path.read_bytes()
    contenders = {
        "lxml": lambda: etree.fromstring(data),
        "svg": lambda: maps.draw(data).svg,
        "png": lambda: maps.draw(data).png,
    }
    times = best_times(contenders, rounds=15)
    print("The intensity map of Noto in a warm process, reading included, as multiples of bare lxml")
    print_target("as SVG", times["svg"] / times["lxml"], "at most", 40)
    print(f"  {'as PNG':48}{times['png'] / times['lxml']:6.0f}x  ({times['png']:.2f} s)")
    peak = python("-c", f"import sys, denbun; denbun.maps.draw(sys.argv[1]).png; print({PEAK_KIB})", path)
    print(f"  {'peak memory of a process that draws the PNG':48}{int(peak) / 1024:6.0f} MiB")
