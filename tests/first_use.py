"""A program whose threads all make their first use of denbun at once. It imports none of it beforehand."""

import json
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from importlib import import_module
from pathlib import Path

TELEGRAMS = [path.read_bytes() for path in sorted((Path(__file__).parents[1] / "examples").glob("*.xml"))]
MODULES = [
    *(f"denbun_models{name}" for name in ("", ".eb", ".ib", ".jmx", ".mete", ".seis", ".volc")),
    *(f"denbun.{name}" for name in ("catalog", "codes", "drill", "export", "export.parquet", "feed", "kana", "maps", "serve")),
]  # fmt: skip
THREADS = 32


def tracked(denbun, xml):
    return [denbun.describe(change, "ja") for change in denbun.Tracker().update(denbun.read(xml))]


def headline_alone(denbun, xml):
    part = denbun.parse(xml).find(import_module("denbun_models.ib").Headline)
    return str(part), denbun.to_xml(part).decode(), denbun.from_dict(denbun.to_dict(part)) == part


USES = [
    lambda denbun, xml: denbun.to_xml(denbun.parse(xml)).decode(),
    lambda denbun, xml: denbun.to_dict(denbun.from_dict(denbun.to_dict(denbun.parse(xml)))),
    lambda denbun, xml: denbun.read(xml).to_dict(),
    lambda denbun, xml: [each.to_dict() for each in denbun.check(xml.replace(b"<Code>", b"<Code>9"))],
    lambda denbun, xml: denbun.read(xml.replace(b"<InfoType>", b"<Serial>0</Serial><InfoType>"), strict=False).to_dict(),
    lambda denbun, xml: [repr(each) for each in denbun.codes.of(denbun.parse(xml))],
    lambda denbun, xml: denbun.describe(denbun.read(xml), "en", denbun.Place("Kochi-shi")),
    lambda denbun, xml: list(denbun.export.features(denbun.read(xml), include_drills=True)),
    lambda denbun, xml: [denbun.explain(type(model)).term for _, model in denbun.parse(xml).walk()],
    tracked,
    headline_alone,
]  # fmt: skip


def use(job, number):
    if job == "import":
        module = import_module(MODULES[number % len(MODULES)])
        return [name for name in getattr(module, "__all__", ()) if getattr(module, name) is not None]
    chosen = USES[0] if job == "parse" else USES[number % len(USES)]
    return chosen(import_module("denbun"), TELEGRAMS[number % len(TELEGRAMS)])


def as_json(results):
    return json.dumps(list(results), default=str)


def main(job, interval):
    barrier = threading.Barrier(THREADS)

    def together(number):
        barrier.wait()
        return use(job, number)

    sys.setswitchinterval(float(interval))
    with ThreadPoolExecutor(THREADS) as pool:
        print(as_json(pool.map(together, range(THREADS))))


if __name__ == "__main__":
    main(*sys.argv[1:])
