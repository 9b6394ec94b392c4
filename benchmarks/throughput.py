"""Reading and writing, against bare lxml and other libraries."""

from collections.abc import Callable
from pathlib import Path

import jmaxml
import xmltodict
from lxml import etree

import denbun
from benchmarks.timing import Contenders, batch, best_times, print_target
from benchmarks.xsdata_baseline import PlainXsdata
from denbun_models import seis
from denbun_runtime import extension

_ROUNDS = {"all": 9, "seismology": 25}
_TARGETS = {
    "all": {"parse": 1.6},
    "seismology": {"parse": 1.4, "parse, Python only": 5.5, "read + to_dict": 3.5, "check": 5, "to_xml": 2.2},
}


def parse_in_python(data: bytes) -> object:
    compiled, extension.compiled_read = extension.compiled_read, None
    try:
        return denbun.parse(data)
    finally:
        extension.compiled_read = compiled


def _against_lxml(telegrams: list[bytes], contenders: Contenders, rounds: int) -> dict[str, float]:
    times = best_times({"lxml": batch(etree.fromstring, telegrams), **contenders}, rounds)
    return {name: times[name] / times["lxml"] for name in contenders}


def _sample_sets(jma: Path) -> dict[str, list[bytes]]:
    everything = [path.read_bytes() for path in sorted(jma.glob("samples/current/*.xml"))]
    seismology = [data for data in everything if etree.fromstring(data)[-1].tag == f"{{{seis.NAMESPACE}}}Body"]
    return {"all": everything, "seismology": seismology}


def _print_heading(name: str, samples: list[bytes]) -> None:
    size = sum(map(len, samples)) / 1e6
    print(f"JMA's samples, {name} ({len(samples)} files, {size:.1f} MB), as multiples of bare lxml")


def reading(jma: Path) -> None:
    tasks: dict[str, Callable[[bytes], object]] = {
        "parse": denbun.parse,
        "parse, Python only": parse_in_python,
        "read + to_dict": lambda data: denbun.read(data).to_dict(),
        "check": denbun.check,
    }
    for name, samples in _sample_sets(jma).items():
        _print_heading(name, samples)
        ratios = _against_lxml(samples, {task: batch(run, samples) for task, run in tasks.items()}, _ROUNDS[name])
        # Apart from the above, because the reports that it holds would slow their garbage collection.
        writing = {"to_xml": batch(denbun.to_xml, list(map(denbun.parse, samples)))}
        ratios |= _against_lxml(samples, writing, _ROUNDS[name])
        del writing
        for task, ratio in ratios.items():
            print_target(task, ratio, "at most", _TARGETS[name].get(task))

    large = [largest(jma, "VPRN50").read_bytes()]
    _print_heading("the largest VPRN50", large)
    print_target("parse", _against_lxml(large, {"parse": batch(denbun.parse, large)}, 15)["parse"], "at most", 4)


def peers(jma: Path, folder: Path) -> None:
    """jmaxml does less than the others: it takes the head and a few fields of three families from ElementTree."""
    xsdata = PlainXsdata(jma / "xsd/jmx.xsd", folder)
    sets = _sample_sets(jma)
    for name, samples in sets.items():
        _print_heading(name, samples)
        parsers = {"denbun's parse": denbun.parse, "jmaxml": jmaxml.parse, "xmltodict": xmltodict.parse}
        ratios = _against_lxml(samples, {peer: batch(parse, samples) for peer, parse in parsers.items()}, _ROUNDS[name])
        if name == "seismology":  # on all samples, xsdata alone would take minutes
            ratios |= _against_lxml(samples, {"plain xsdata's parser": batch(xsdata.parse, samples)}, 3)
            writing = batch(xsdata.write, list(map(xsdata.parse, samples)))
            ratios |= _against_lxml(samples, {"plain xsdata's serializer": writing}, 3)
        for peer, ratio in ratios.items():
            print_target(peer, ratio, "at most", None)


def early_warning(jma: Path) -> Path:
    return largest(jma, "VXSE45")


def largest(jma: Path, type_code: str) -> Path:
    return max(sorted(jma.glob(f"samples/current/*{type_code}.xml")), key=lambda path: path.stat().st_size)
