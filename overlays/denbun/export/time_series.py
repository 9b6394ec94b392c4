"""Records of the time series of any product."""

from collections.abc import Iterator

from denbun.export.formats import json_text
from denbun.export.records import Record, Telegrams, cell, code_of, identity, record, selected
from denbun.timeseries import TimeSeriesRow, time_series
from denbun.values.text import trimmed
from denbun_runtime.dicts import SPELLING, to_dict

_IN_OTHER_COLUMNS = {"ref_id", "type", "kind", "value", "name", "code", "unit", "condition", "description", "time"}


def series(telegrams: Telegrams, *, include_drills: bool = False) -> Iterator[Record]:
    """One record for each row of `denbun.time_series` of any product. A number is in `value`, and words in `text`."""
    for telegram in selected(telegrams, include_drills):
        shared = identity(telegram) | {"reported_at": cell(telegram.reported_at)}
        for row in () if telegram.is_cancelled else time_series(telegram):
            yield _record(shared, row)


def _record(shared: Record, row: TimeSeriesRow) -> Record:
    element, value = row.element, row.value
    element_class = type(element).__name__
    return record(
        "series",
        shared,
        place_code=code_of(row.place),
        place_name=row.place and row.place.name.strip(),
        part=row.part,
        type=row.type,
        period_start=row.start,
        period_end=row.end,
        period_name=row.period and trimmed(row.period.name),
        is_approximate=row.period and row.period.date_time.dubious is not None,
        element=element_class,
        element_type=_text(element, "type") or _text(element, "kind") or _text(row.parent, "kind"),
        value=float(value) if isinstance(value, int | float) else None,
        text=value if isinstance(value, str) else None,
        code=str(value) if element_class == "WeatherCode" and value is not None else _text(element, "code"),
        unit=_text(element, "unit"),
        condition=_text(element, "condition"),
        description=_text(element, "description"),
        modifier=_text(row.parent, "time_modifier"),
        time=getattr(element, "time", None) or getattr(row.parent, "time", None),
        details=_details(row),
    )


def _text(model: object, name: str) -> str | None:
    return trimmed(getattr(model, name, None))


def _details(row: TimeSeriesRow) -> str | None:
    """What the element holds beyond the other columns, so that nothing of it is lost."""
    rest = {
        name: value
        for name, value in to_dict(row.element, type(row.element)).items()
        if not (name in _IN_OTHER_COLUMNS or name.startswith("$") or name.endswith(SPELLING))
    }
    if not hasattr(row.element, "name"):  # then the sentence is the row's text
        rest.pop("sentence", None)
    return json_text(rest) if rest else None
