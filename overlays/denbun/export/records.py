"""What all flat records share: they are dicts of text, numbers, booleans and `None`, with fixed keys."""

from collections.abc import Iterable, Iterator
from datetime import datetime
from typing import Any

from denbun.export.columns import COLUMNS
from denbun.telegrams.batch import ReadResult
from denbun.telegrams.telegram import Telegram
from denbun.values.terms import Scale
from denbun.values.text import trimmed
from denbun.values.time import in_jst
from denbun.values.value import plain

Record = dict[str, Any]
Telegrams = Telegram | Iterable[Telegram | ReadResult]


def selected(telegrams: Telegrams, include_drills: bool) -> Iterator[Telegram]:
    """Raises the error of a `ReadResult` that has one, so that no file goes missing unnoticed."""
    for item in [telegrams] if isinstance(telegrams, Telegram) else telegrams:
        if isinstance(item, ReadResult) and item.error:
            item.error.add_note(f"while reading {item.name}")
            raise item.error
        telegram = item.telegram if isinstance(item, ReadResult) else item
        if not isinstance(telegram, Telegram):
            raise TypeError(f"expected telegrams from denbun.read or denbun.read_all, found {type(item).__name__}")
        if telegram.is_real or include_drills:
            yield telegram


def cell(value: object) -> Any:
    return plain(in_jst(value) if isinstance(value, datetime) else value)


def yes_or_no(is_so: bool, *, can_deny: bool) -> bool | None:
    """A view's flag is false also where a telegram is silent. In a table, that would be counted as a "no"."""
    return is_so if is_so or can_deny else None


def code_of(place: object) -> str | None:
    """That of an area, or the first of a station."""
    code = next(iter(getattr(place, "codes", ())), None) or getattr(place, "code", None)
    return trimmed(getattr(code, "value", code))


def identity(telegram: Telegram) -> Record:
    return {
        "event_id": " ".join(telegram.event_ids),
        "type_code": telegram.type_code,
        "status": cell(telegram.status),
        "info_type": cell(telegram.info_type),
        "serial": telegram.serial,
        "sent_at": cell(telegram.sent_at),
    }


def record(kind: str, shared: Record, **values: object) -> Record:
    row = dict.fromkeys(COLUMNS[kind]) | shared
    for name, value in values.items():
        if value is not None:
            row[name] = value if type(value) is str else cell(value)
            if isinstance(value, Scale) and f"{name}_rank" in row:
                row[f"{name}_rank"] = value.rank
    return row
