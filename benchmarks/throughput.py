"""Reading and writing, against bare lxml and other libraries."""

import json
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import jmaxml
import xmltodict
from lxml import etree

import denbun
from benchmarks.timing import Contenders, batch, best_times, print_target
from benchmarks.xsdata_baseline import PlainXsdata
from denbun_models import seis
from denbun_runtime import extension

_ROUNDS = {"all": 9, "seismology": 25}
_TARGETS: dict[str, dict[str, float]] = {
    "all": {"parse": 1.0},
    "seismology": {
        "parse": 1.0,
        "parse, Python only": 5.5,
        "read + to_dict": 4,
        "check": 5,
        "to_xml": 2.2,
        "from_dict": 4,
    },
}
_ISSUED = ("issued/*.xml", "noto-2024/*.xml", "weather/issued/**/*.xml")


def parse_in_python(data: bytes) -> object:
    compiled, extension.compiled_read = extension.compiled_read, None
    try:
        return denbun.parse(data)
    finally:
        extension.compiled_read = compiled


def _against_lxml(telegrams: list[bytes], contenders: Contenders, rounds: int) -> dict[str, float]:
    times = best_times({"lxml": batch(etree.fromstring, telegrams), **contenders}, rounds, time.process_time)
    return {name: times[name] / times["lxml"] for name in contenders}


def _sample_sets(jma: Path) -> dict[str, list[bytes]]:
    everything = [path.read_bytes() for path in sorted(jma.glob("samples/current/*.xml"))]
    seismology = [data for data in everything if etree.fromstring(data)[-1].tag == f"{{{seis.NAMESPACE}}}Body"]
    return {"all": everything, "seismology": seismology}


def _print_heading(name: str, samples: list[bytes]) -> None:
    size = sum(map(len, samples)) / 1e6
    print(f"{name} ({len(samples)} files, {size:.1f} MB), as multiples of bare lxml")


def reading(jma: Path) -> None:
    tasks: dict[str, Callable[[bytes], object]] = {
        "parse": denbun.parse,
        "parse, Python only": parse_in_python,
        "read + to_dict": lambda data: denbun.read(data).to_dict(),
        "check": denbun.check,
    }
    for name, samples in _sample_sets(jma).items():
        _print_heading(f"JMA's samples, {name}", samples)
        ratios = _against_lxml(samples, {task: batch(run, samples) for task, run in tasks.items()}, _ROUNDS[name])
        # Each apart from the others, because the inputs that it holds would slow their garbage collection.
        ratios |= _against_lxml(
            samples, {"to_xml": batch(denbun.to_xml, list(map(denbun.parse, samples)))}, _ROUNDS[name]
        )
        ratios |= _against_lxml(
            samples, {"from_dict": batch(denbun.from_dict, list(map(_stored, samples)))}, _ROUNDS[name]
        )
        for task, ratio in ratios.items():
            print_target(task, ratio, "at most", _TARGETS[name].get(task))

    issued = [path.read_bytes() for pattern in _ISSUED for path in sorted(jma.glob(pattern))]
    _report_parse("Issued telegrams", issued, 1.3)
    _report_parse("The largest sample", [largest(jma).read_bytes()], 4)


def _stored(data: bytes) -> Any:
    return json.loads(json.dumps(denbun.to_dict(denbun.parse(data))))


def _report_parse(name: str, telegrams: list[bytes], target: float) -> None:
    _print_heading(name, telegrams)
    print_target(
        "parse", _against_lxml(telegrams, {"parse": batch(denbun.parse, telegrams)}, 25)["parse"], "at most", target
    )


def peers(jma: Path, folder: Path) -> None:
    """jmaxml does less than the others: it takes the head and a few fields of three families from ElementTree."""
    xsdata = PlainXsdata(jma / "xsd/jmx.xsd", folder)
    sets = _sample_sets(jma)
    for name, samples in sets.items():
        _print_heading(f"JMA's samples, {name}", samples)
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


def largest(jma: Path, type_code: str = "") -> Path:
    return max(sorted(jma.glob(f"samples/current/*{type_code}.xml")), key=lambda path: path.stat().st_size)
