"""Reads the parts of a Property, which warnings and their outlooks share: classes and amounts, by `Local` part."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import datetime
from typing import TYPE_CHECKING, Any, NamedTuple

from denbun.timeseries import Periods, end_of as end_of
from denbun.values.expected import ExpectedAmount, Quantity
from denbun.values.terms import term_of
from denbun.values.text import finite, trimmed

if TYPE_CHECKING:
    from denbun_models import mete

_LOWER_END, _UPPER_END = "（範囲の下端）", "（範囲の上端）"


class Figure(NamedTuple):
    element: Any
    """A Precipitation, WindSpeed or the like. They have the same fields, but no common class."""
    part: str | None
    ref_id: int | None
    time: datetime | None


def significancy_holders(
    stated: mete.Property,
) -> Iterator[tuple[str | None, mete.BaseSignificancy | mete.LocalSignificancy]]:
    """The whole area, whose name is `None`, and then each of its parts."""
    for part in stated.significancy_parts:
        yield None, part.base
        yield from ((local.area_name.strip(), local) for local in part.base.locals)


def notes_of(holder: mete.Kind | mete.BaseSignificancy | mete.LocalSignificancy) -> tuple[str, ...]:
    return tuple(note.strip() for each in (holder.addition, holder.attention) if each for note in each.notes)


def _within(node: Any, field: str, part: str | None = None, ref_id: int | None = None) -> Iterator[Figure]:
    """A figure may stand in a part itself, in its Base, in a Local or in a SubArea."""
    if node is None:
        return
    part = " ".join(filter(None, [part, trimmed(getattr(node, "area_name", None))])) or None
    ref_id = getattr(node, "ref_id", ref_id)
    for element in getattr(node, field):
        yield Figure(element, part, ref_id if element.ref_id is None else element.ref_id, node.time)
    for inner in (getattr(node, "base", None), *getattr(node, "locals", ()), *getattr(node, "sub_areas", ())):
        yield from _within(inner, field, part, ref_id)


def figures_of(stated: mete.Property) -> Iterator[Figure]:
    holders: list[tuple[str, list[Any]]] = [
        ("precipitations", stated.precipitation_parts),
        ("snowfall_depths", [stated.snowfall_depth_part]),
        ("wind_speeds", [stated.wind_speed_part]),
        ("wave_heights", [stated.wave_height_part]),
        ("tidal_levels", [stated.tidal_level_part]),
        ("humidities", stated.humidity_parts),
        ("visibilities", [stated.visibility_part]),
    ]
    if detail := stated.detail_forecast:
        holders += [
            ("precipitations", detail.precipitation_forecast_parts),
            ("snowfall_depths", detail.snowfall_depth_forecast_parts),
            ("wind_speeds", detail.wind_forecast_parts),
            ("wave_heights", detail.wave_height_forecast_parts),
        ]
    return (figure for field, nodes in holders for node in nodes if node for figure in _within(node, field))


def amounts_of(stated: mete.Property, periods: Periods | None = None) -> list[ExpectedAmount]:
    """`periods` gives the period of each refID. Without it, a figure has at most a time of its own."""
    directions = {
        (each.part, each.ref_id): trimmed(each.element.value)
        for each in _within(stated.wind_direction_part, "wind_directions")
    }
    found: dict[tuple[str, str | None, int | None], dict[str, Any]] = {}
    for element, part, ref_id, time in figures_of(stated):
        value, kind, condition = finite(element.value), element.type.strip(), trimmed(element.condition)
        if value is None or condition == "値なし" or (periods is not None and ref_id not in periods):
            continue
        name = kind.removesuffix(_LOWER_END).removesuffix(_UPPER_END)
        quantity = term_of(Quantity, name)
        start, end = (time, None) if periods is None else periods[ref_id][:2]
        # The two ends of a range are two elements, and make one amount.
        fields = found.setdefault((name, part, ref_id), {"low": None, "high": None})
        fields.update(quantity=quantity, part=part, start=start, end=end, unit=trimmed(element.unit))
        if quantity is Quantity.WIND_SPEED:
            fields.update(direction=directions.get((part, ref_id)), is_with_snow=condition == "風雪")
        if not kind.endswith(_UPPER_END) and condition not in ("以下", "未満"):
            fields["low"] = value
        if not kind.endswith(_LOWER_END) and condition != "以上":
            fields["high"] = value
    return [ExpectedAmount(**fields) for fields in found.values()]
