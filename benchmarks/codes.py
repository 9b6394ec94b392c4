"""Finding every code of a telegram with its entry, against parsing it."""

import copy
from pathlib import Path

import denbun
from benchmarks.timing import batch, best_times, print_target
from denbun import codes
from denbun_models import Report, seis

_GROWTH = 8


def _repeated(report: Report, times: int) -> Report:
    larger = copy.deepcopy(report)
    observation = larger.find(seis.IntensityDetail)
    assert observation
    observation.prefs = [copy.deepcopy(each) for each in observation.prefs * times]
    return larger


def run(jma: Path) -> None:
    samples = [path.read_bytes() for path in sorted(jma.glob("samples/current/*.xml"))]
    reports = [denbun.parse(data) for data in samples]
    times = best_times({"parse": batch(denbun.parse, samples), "of": batch(codes.of, reports)}, rounds=7)
    print(f"The codes of JMA's {len(samples)} samples")
    print_target("codes.of, against parse", times["of"] / times["parse"], "at most", 5)

    small = denbun.parse(jma / "noto-2024/noto-2024_VXSE53.xml")
    large = _repeated(small, _GROWTH)
    times = best_times({"small": batch(codes.of, [small] * _GROWTH), "large": batch(codes.of, [large])}, rounds=9)
    print_target(f"time for each code, at {_GROWTH} times the size", times["large"] / times["small"], "at most", 1.5)

    folders = ("issued", "noto-2024", "weather/issued", "forecasts")
    for name, within in (("issued telegrams", folders), ("samples", ("samples",))):
        paths = [path for folder in within for path in (jma / folder).rglob("*.xml")]
        resolved = [each.entry is not None for path in paths for each in codes.of(denbun.parse(path))]
        print(f"  {len(paths)} {name}: {sum(resolved):,} of {len(resolved):,} codes", end=" ")
        print(f"have an entry ({sum(resolved) / len(resolved):.2%})")
