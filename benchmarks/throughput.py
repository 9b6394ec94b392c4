"""Reading and writing, against plain xsdata, xmltodict and bare lxml."""

from functools import partial
from pathlib import Path

import xmltodict
from lxml import etree

import denbun
from benchmarks.timing import Contenders, best_times, print_target
from benchmarks.xsdata_baseline import PlainXsdata
from denbun_models import seis


def _heat(data: bytes, xsdata: PlainXsdata) -> Contenders:
    return {
        "parse": partial(denbun.parse, data),
        "lxml": partial(etree.fromstring, data),
        "read + to_dict": lambda: denbun.read(data).to_dict(),
        "to_xml": partial(denbun.to_xml, denbun.parse(data)),
        "xmltodict": partial(xmltodict.parse, data),
        "xsdata parse": partial(xsdata.parse, data),
        "xsdata write": partial(xsdata.write, xsdata.parse(data)),
    }


def _measure(name: str, telegrams: list[bytes], xsdata: PlainXsdata, rounds: int) -> dict[str, float]:
    times = best_times((_heat(data, xsdata) for data in telegrams), rounds)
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
