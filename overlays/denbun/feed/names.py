"""What telegrams are called in the save folder, and what such a name tells."""

import hashlib
import re
from datetime import UTC, datetime

_JMA_NAME = re.compile(r"[0-9]{14}_[0-9]+_[A-Z]{4}[0-9]{2}_[0-9A-Za-z]{1,20}\.xml")
_MADE_NAME = re.compile(r"[0-9a-f]{16}_[0-9A-Za-z_-]{0,80}\.xml")


def short_hash(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def is_jma_name(name: str) -> bool:
    """As in `20240101071254_0_VTSE41_010000.xml`: the time in UTC, a number, the type code and the sender."""
    return _JMA_NAME.fullmatch(name) is not None


def is_saved_name(name: str) -> bool:
    """Whether `file_name` could have given it."""
    return is_jma_name(name) or _MADE_NAME.fullmatch(name) is not None


def file_name(url: str) -> str:
    """JMA's own name if the link has one. Any other is made safe on every system, and unique to the link."""
    name = url.rpartition("/")[2]
    if is_jma_name(name):
        return name
    return f"{short_hash(url)}_{re.sub(r'[^0-9A-Za-z_-]', '_', name.removesuffix('.xml'))[:80]}.xml"


def time_in(name: str) -> datetime | None:
    try:
        return datetime.fromisoformat(f"{name[:8]}T{name[8:14]}").replace(tzinfo=UTC) if is_jma_name(name) else None
    except ValueError:
        return None


def type_in(name: str) -> str:
    return name.split("_")[2] if is_jma_name(name) else ""


def office_in(name: str) -> str | None:
    """The code of a local office. JMA's headquarters and DMDATA give none."""
    found = re.search(r"_(?!010000)([0-9]{6})\.xml$", name)
    return found[1] if found else None


def is_early_warning(name: str) -> bool:
    """No source lists these, so none can be fetched again."""
    return "_VXSE4" in name
