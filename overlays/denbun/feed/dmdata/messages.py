"""Reads DMDATA's frames and the items of its list."""

import re
from datetime import UTC, datetime
from typing import Any

from denbun.feed.atom import Entry
from denbun.feed.subscription import TypeFilter

_NOT_XML = ("a/n", "binary", "shift-jis", "jis", "json")


def part(message: dict[str, Any], *path: str) -> Any:
    found: Any = message
    for name in path:
        found = found.get(name) if isinstance(found, dict) else None
    return found


def time_of(text: object) -> datetime | None:
    try:
        time = datetime.fromisoformat(str(text))
        return time.replace(tzinfo=time.tzinfo or UTC).astimezone(UTC)
    except (ValueError, OverflowError):
        return None


def is_wanted(message: dict[str, Any], types: TypeFilter) -> bool:
    return message.get("format") not in _NOT_XML and types.wants(entry_of(message))


def id_of(entry: Entry) -> str:
    return entry.url.removeprefix("dmdata:").rpartition("/")[0]


def entry_of(message: dict[str, Any]) -> Entry:
    """The same for a frame and for the list's item. The link ends in a name like JMA's, for the save folder."""
    telegram_id, type_code = str(message.get("id")), str(part(message, "head", "type"))
    time = time_of(part(message, "head", "time"))
    name = f"{time or datetime.fromtimestamp(0, UTC):%Y%m%d%H%M%S}_0_{type_code}_{telegram_id[:20]}.xml"
    return Entry(
        url=f"dmdata:{telegram_id}/{name}",
        title=str(part(message, "xmlReport", "control", "title") or ""),
        updated=time or datetime.now(UTC),
        type_code=type_code if re.fullmatch("[A-Z]{4}[0-9]{2}", type_code) else None,
    )
