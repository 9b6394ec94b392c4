"""JMA's own files, read in place from the folder that JMA_DATA names."""

import os
from pathlib import Path

import pytest
from lxml import etree

ROOT = Path(os.environ["JMA_DATA"]).resolve() if os.environ.get("JMA_DATA") else None
TELEGRAM_FOLDERS = ("samples/current", "samples/older", "issued")

_REASON = "needs JMA's files: set JMA_DATA to their folder"
needs_jma = pytest.mark.skipif(ROOT is None, reason=_REASON)


def path(relative):
    """A file or folder of JMA's. Skips the calling test without JMA_DATA."""
    if ROOT is None:
        pytest.skip(_REASON)
    return ROOT / relative


def telegrams(pattern="*"):
    """The XML telegrams whose file name matches. Skips the calling test without JMA_DATA."""
    found = [file for folder in TELEGRAM_FOLDERS for file in sorted(path(folder).glob(f"{pattern}.xml"))]
    assert found, f"no telegram matches {pattern}"
    return found


def more_telegrams():
    """Those beyond the 682: the cases, the Noto earthquake, and issued weather telegrams."""
    return [file for folder in ("cases", "noto-2024", "weather/issued") for file in sorted(path(folder).rglob("*.xml"))]


def noto():
    """The six telegrams of the Noto earthquake, in the order in which they were sent."""
    names = ("VXSE51", "VTSE41", "VXSE62", "VXSE53", "VTSE51", "VTSE41_lifted")
    return [path(f"noto-2024/noto-2024_{name}.xml") for name in names]


def noto_coasts():
    """The 21 coasts that its warning puts under an advisory or more, straight from the XML."""
    items = etree.parse(noto()[1]).findall(".//{*}Forecast/{*}Item")
    names = [each.findtext("{*}Area/{*}Name") for each in items if each.findtext(".//{*}Kind/{*}Code") != "71"]
    assert len(names) == 21
    return names


def case(name):
    return path(f"cases/{name}.xml")


def weather(name):
    """An issued weather telegram by its name without `.xml`, or else a sample."""
    return next(path("weather/issued").rglob(f"{name}.xml"), None) or telegram(name)


def telegram(name):
    """One telegram by its name without `.xml`; the current edition where there are two."""
    return telegrams(name)[0]


def each_telegram(pattern="*"):
    """Parametrise a test's `path` argument over the matching telegrams."""
    if ROOT is None:
        return pytest.mark.parametrize("path", [pytest.param(None, marks=needs_jma)])
    files = telegrams(pattern)
    return pytest.mark.parametrize("path", files, ids=[f"{file.parent.name}/{file.stem}" for file in files])
