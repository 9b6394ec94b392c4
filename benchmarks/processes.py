"""What needs a process of its own: start-up, peak memory, growth with size, and exporting on two cores."""

import os
import subprocess
import sys
from dataclasses import replace
from functools import partial
from itertools import cycle, islice
from pathlib import Path

import denbun
from benchmarks.throughput import early_warning, largest
from benchmarks.timing import best_times, print_target
from denbun_models import seis

_EXPORTED_TELEGRAMS = 20_000
# The peak of this process alone. getrusage would include the parent's, which survives exec.
PEAK_KIB = "int(next(line for line in open('/proc/self/status') if 'VmHWM' in line).split()[1])"


def python(*arguments: object) -> str:
    # As installed: with compiled bytecode.
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(command, env=environment, check=True, capture_output=True, text=True).stdout


def start_up(jma: Path) -> None:
    contenders = {
        "floor": partial(python, "-c", "import lxml.etree, dataclasses, datetime"),
        "denbun": partial(python, "-c", "import sys, denbun; denbun.read(sys.argv[1]).areas", early_warning(jma)),
    }
    times = best_times(contenders, rounds=30)
    print(f"A new process (importing lxml, dataclasses and datetime: {times['floor'] * 1000:.0f} ms)")
    print_target("import denbun and read one early warning", times["denbun"] / times["floor"], "at most", 2.4)


def peak_memory(jma: Path) -> None:
    """What the call adds to the peak of a process that has its modules loaded and the file's bytes in hand."""
    path, added = largest(jma), {}
    for call in ("lxml.etree.fromstring", "denbun.parse"):
        program = (
            "import sys, lxml.etree, denbun, denbun_models.mete\ndenbun.parse(sys.argv[1])\n"
            f"data = open(sys.argv[2], 'rb').read()\nbefore = {PEAK_KIB}\n{call}(data)\nprint({PEAK_KIB} - before)"
        )
        added[call] = int(python("-c", program, early_warning(jma), path))
    tree, report = added.values()
    print(f"The largest sample ({path.stat().st_size / 1e6:.1f} MB), against lxml's tree ({tree / 1024:.0f} MiB)")
    print_target("parse, peak memory", report / tree, "at most", 0.6)


def growth(jma: Path, folder: Path) -> None:
    peak_memory(jma)
    report = denbun.parse(largest(jma, "VXSE53"))
    assert isinstance(report.body, seis.Body)
    assert report.body.intensity is not None
    assert report.body.intensity.observation is not None
    observation = report.body.intensity.observation
    paths = {}
    for factor in (1, 10):
        report.body.intensity.observation = replace(observation, prefs=observation.prefs * factor)
        paths[factor] = folder / f"grown-{factor}.xml"
        paths[factor].write_bytes(denbun.to_xml(report))
    print("The largest VXSE53 with its prefectures ten times over: cost per byte, against the original's")
    for name in ("denbun.read(path).to_dict()", "denbun.check(path)"):
        program = (
            f"import sys, time, timeit, denbun\npath = sys.argv[1]\n{name}\nbefore = {PEAK_KIB}\npath = sys.argv[2]\n"
            f"seconds = timeit.repeat(lambda: {name}, 'import gc; gc.enable()', time.process_time, int(sys.argv[3]), 1)\n"
            f"print(min(seconds), {PEAK_KIB} - before)"
        )
        per_byte = {}
        for factor, path in paths.items():
            costs = python("-c", program, early_warning(jma), path, 200 // factor).split()
            per_byte[factor] = [float(cost) / path.stat().st_size for cost in costs]
        (time, memory), (later_time, later_memory) = per_byte.values()
        print_target(f"{name}, time", later_time / time, "at most", 1.5)
        print(f"  {name + ', memory':48}{later_memory / memory:6.2f}x")


def export(jma: Path, folder: Path) -> None:
    archive = folder / "archive"
    archive.mkdir()
    for number, path in enumerate(islice(cycle(sorted(jma.glob("issued/*.xml"))), _EXPORTED_TELEGRAMS)):
        (archive / f"{number:05}.xml").write_bytes(path.read_bytes())
    command = partial(python, "-m", "denbun", "export", "stations", archive, "-o", folder / "stations.csv", "--jobs")
    times = best_times({"one": partial(command, 1), "two": partial(command, 2)}, rounds=4)
    print(f"Exporting the stations of {_EXPORTED_TELEGRAMS} issued telegrams (one worker: {times['one']:.1f} s)")
    print_target("two workers, faster than one", times["one"] / times["two"], "at least", 1.6)
