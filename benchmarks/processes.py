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
# Brings the peak down to what is in use now, or the imports' own peak would hide part of what follows.
_RESET_PEAK = "with open('/proc/self/clear_refs', 'w') as file: file.write('5')"


def python(*arguments: object) -> str:
    # As installed: with compiled bytecode.
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(command, env=environment, check=True, capture_output=True, text=True).stdout


def _added_kib(preparation: str, call: str, *arguments: object) -> int:
    """What the call adds to the memory of a new process, at its peak."""
    program = [preparation, _RESET_PEAK, f"before = {PEAK_KIB}", call, f"print({PEAK_KIB} - before)"]
    # Memory that compiling has freed would be used again unseen, so the first run only leaves the bytecode.
    return [int(python("-c", "\n".join(program), *arguments)) for _ in range(2)][-1]


def start_up(jma: Path) -> None:
    contenders = {
        "floor": partial(python, "-c", "import lxml.etree, dataclasses, datetime"),
        "denbun": partial(python, "-c", "import sys, denbun; denbun.read(sys.argv[1]).areas", early_warning(jma)),
    }
    times = best_times(contenders, rounds=30)
    print(f"A new process (importing lxml, dataclasses and datetime: {times['floor'] * 1000:.0f} ms)")
    print_target("import denbun and read one early warning", times["denbun"] / times["floor"], "at most", 2.4)


def peak_memory(jma: Path) -> None:
    """In a process that has its modules loaded and the file's bytes in hand."""
    path = largest(jma)
    start = "import sys, lxml.etree, denbun, denbun_models.mete\ndenbun.parse(sys.argv[1])\n"
    start += "data = open(sys.argv[2], 'rb').read()"
    calls = ("lxml.etree.fromstring(data)", "denbun.parse(data)")
    tree, report = (_added_kib(start, call, early_warning(jma), path) for call in calls)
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
    for factor in (1, 2, 10, 20):
        report.body.intensity.observation = replace(observation, prefs=observation.prefs * factor)
        paths[factor] = folder / f"grown-{factor}.xml"
        paths[factor].write_bytes(denbun.to_xml(report))
    print("The largest VXSE53 with its prefectures ten times over: cost per byte, against the original's")
    _report_growth("denbun.read(path).to_dict()", jma, paths[1], paths[10])
    _report_growth("denbun.check(path)", jma, paths[1], paths[10])
    # The repeats are findings, and only a telegram with findings needs lxml's tree, for their lines.
    print("The same from twice to twenty times over, so that both have the same findings")
    _report_growth("denbun.check(path)", jma, paths[2], paths[20])


def _report_growth(call: str, jma: Path, small: Path, large: Path) -> None:
    sizes = large.stat().st_size / small.stat().st_size
    start = f"import sys, denbun\nuse = lambda path: {call}\nfirst, second = sys.argv[1:]\nuse(first)\n"
    # In a process that holds nothing else, because all that it holds would change when garbage is collected.
    timing = (
        "import time\nfrom benchmarks.timing import batch, best_times\n"
        "loops = {'small': batch(use, [first] * 10), 'large': batch(use, [second])}\n"
        "times = best_times(loops, 7, time.process_time)\nprint(10 * times['large'] / times['small'])"
    )
    print_target(f"{call}, time", float(python("-c", start + timing, small, large)) / sizes, "at most", 1.5)
    less, more = (_added_kib(start, "use(second)", early_warning(jma), path) for path in (small, large))
    print_target(f"{call}, memory", more / less / sizes, "at most", None)


def export(jma: Path, folder: Path) -> None:
    archive = folder / "archive"
    archive.mkdir()
    for number, path in enumerate(islice(cycle(sorted(jma.glob("issued/*.xml"))), _EXPORTED_TELEGRAMS)):
        (archive / f"{number:05}.xml").write_bytes(path.read_bytes())
    command = partial(python, "-m", "denbun", "export", "stations", archive, "-o", folder / "stations.csv", "--jobs")
    times = best_times({"one": partial(command, 1), "two": partial(command, 2)}, rounds=4)
    print(f"Exporting the stations of {_EXPORTED_TELEGRAMS} issued telegrams (one worker: {times['one']:.1f} s)")
    print_target("two workers, faster than one", times["one"] / times["two"], "at least", 1.6)
