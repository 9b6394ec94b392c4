"""Reading and writing, against plain xsdata, xmltodict and bare lxml."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import xmltodict
from lxml import etree

import denbun
from benchmarks.timing import best_times, print_target
from benchmarks.xsdata_baseline import PlainXsdata
from denbun_models import seis


def _over(function: Callable[[Any], object], items: Sequence[object]) -> Callable[[], None]:
    def run() -> None:
        for item in items:
            function(item)

    return run


def _measure(name: str, telegrams: list[bytes], xsdata: PlainXsdata, rounds: int) -> dict[str, float]:
    times = best_times(
        {
            "lxml": _over(etree.fromstring, telegrams),
            "parse": _over(denbun.parse, telegrams),
            "read + to_dict": _over(lambda data: denbun.read(data).to_dict(), telegrams),
            "xmltodict": _over(xmltodict.parse, telegrams),
            "xsdata parse": _over(xsdata.parse, telegrams),
        },
        rounds,
    )
    # Apart, so that the reports do not sit in memory and slow the collector while the readers are timed.
    reports, plain_reports = list(map(denbun.parse, telegrams)), list(map(xsdata.parse, telegrams))
    times |= best_times(
        {"to_xml": _over(denbun.to_xml, reports), "xsdata write": _over(xsdata.write, plain_reports)}, rounds
    )
    ratios = ", ".join(
        f"{contender} {time / times['lxml']:.1f}x" for contender, time in times.items() if contender != "lxml"
    )
    print(f"{name} (bare lxml: {times['lxml'] * 1000:.2f} ms)\n  {ratios}")
    return times


def run(jma: Path, folder: Path) -> None:
    xsdata = PlainXsdata(jma / "xsd/jmx.xsd", folder)
    samples = jma / "samples/current"
    everything = (path.read_bytes() for path in sorted(samples.glob("*.xml")))
    seismology = [data for data in everything if etree.fromstring(data)[-1].tag == f"{{{seis.NAMESPACE}}}Body"]
    times = _measure(f"{len(seismology)} seismology samples", seismology, xsdata, rounds=7)
    print_target("parse, faster than xsdata", times["xsdata parse"] / times["parse"], "at least", 10)
    print_target("parse, against bare lxml", times["parse"] / times["lxml"], "at most", 4.5)
    print_target("to_xml, faster than xsdata", times["xsdata write"] / times["to_xml"], "at least", 15)
    print_target("read + to_dict, against parse", times["read + to_dict"] / times["parse"], "at most", 3)
    for path, rounds in ((early_warning(jma), 100), (largest(jma, "VXSE53"), 15), (largest(jma, "VPRN50"), 3)):
        _measure(f"{path.stem[-6:]}, {path.stat().st_size // 1000} KB", [path.read_bytes()], xsdata, rounds)


def early_warning(jma: Path) -> Path:
    return largest(jma, "VXSE45")


def largest(jma: Path, type_code: str) -> Path:
    return max(sorted(jma.glob(f"samples/current/*{type_code}.xml")), key=lambda path: path.stat().st_size)
