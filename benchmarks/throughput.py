"""Reading and writing, against plain xsdata, xmltodict and bare lxml."""

from collections.abc import Callable
from pathlib import Path

import xmltodict
from lxml import etree

import denbun
from benchmarks.timing import Contenders, batch, best_times, print_target
from benchmarks.xsdata_baseline import PlainXsdata
from denbun_models import seis
from denbun_runtime import extension


def parse_in_python(data: bytes) -> object:
    compiled, extension.compiled_read = extension.compiled_read, None
    try:
        return denbun.parse(data)
    finally:
        extension.compiled_read = compiled


def _against_lxml(telegrams: list[bytes], contenders: Contenders, rounds: int) -> dict[str, float]:
    times = best_times({"lxml": batch(etree.fromstring, telegrams), **contenders}, rounds)
    return {name: time / times["lxml"] for name, time in times.items()}


def run(jma: Path, folder: Path) -> None:
    everything = (path.read_bytes() for path in sorted(jma.glob("samples/current/*.xml")))
    samples = [data for data in everything if etree.fromstring(data)[-1].tag == f"{{{seis.NAMESPACE}}}Body"]
    print(f"{len(samples)} seismology samples, as multiples of bare lxml")
    targets: dict[str, tuple[Callable[[bytes], object], float]] = {
        "parse": (denbun.parse, 1.8),
        "parse, Python only": (parse_in_python, 5.5),
        "read + to_dict": (lambda data: denbun.read(data).to_dict(), 5.5),
        "check": (denbun.check, 11),
    }
    ratios = _against_lxml(samples, {name: batch(function, samples) for name, (function, _) in targets.items()}, 25)
    for name, (_, target) in targets.items():
        print_target(name, ratios[name], "at most", target)
    # Apart from the above, because the reports that it holds would slow their garbage collection.
    writing = _against_lxml(samples, {"to_xml": batch(denbun.to_xml, list(map(denbun.parse, samples)))}, 25)
    print_target("to_xml", writing["to_xml"], "at most", 2.2)

    large = [largest(jma, "VPRN50").read_bytes()]
    print_target("parse, the 4 MB VPRN50", _against_lxml(large, {"": batch(denbun.parse, large)}, 15)[""], "at most", 4)

    xsdata = PlainXsdata(jma / "xsd/jmx.xsd", folder)
    others = {
        "xmltodict": batch(xmltodict.parse, samples),
        "plain xsdata's parser": batch(xsdata.parse, samples),
        "plain xsdata's serializer": batch(xsdata.write, list(map(xsdata.parse, samples))),
    }
    ratios = _against_lxml(samples, others, 3)
    for name in others:
        print(f"  {name:48}{ratios[name]:6.2f}x")


def early_warning(jma: Path) -> Path:
    return largest(jma, "VXSE45")


def largest(jma: Path, type_code: str) -> Path:
    return max(sorted(jma.glob(f"samples/current/*{type_code}.xml")), key=lambda path: path.stat().st_size)
