"""The points, lines and polygons of any telegram, each with what the elements above it say that it is."""

from collections.abc import Iterator
from typing import Any

from denbun.export.geodesy import point_of
from denbun.export.geometry import area_within, line_through
from denbun.export.records import Record, cell, code_of
from denbun.telegrams.plum import is_assumed
from denbun.values.coordinate import points
from denbun.values.text import finite, trimmed
from denbun_models import ParseError, Report, eb, ib, mete, seis, volc

_PROPERTIES = ("section", "kind", "type", "name", "code", "time", "pressure_hpa")
_FEATURES = {"Line": "line", "Polygon": "polygon"}


def shapes_of(report: Report) -> Iterator[tuple[str, Record | None, Record]]:
    """(feature, geometry, properties) of each coordinate. One that is not valid has no geometry, and a `problem`."""
    if not report.find(eb.Coordinate):
        return
    models: dict[str, Any] = dict(report.walk())
    for path, coordinate in models.items():
        if not (isinstance(coordinate, eb.Coordinate) and coordinate.value.strip()):
            continue
        above = [models[path[:end]] for end, letter in enumerate(path) if letter == "/" and path[:end] in models]
        if any(isinstance(each, seis.Earthquake) and is_assumed(each) for each in above):
            continue
        feature = _FEATURES.get(path.rpartition("/")[2].partition("[")[0], "point")
        properties = dict.fromkeys(_PROPERTIES)
        for model in above:  # the nearest has the last word
            properties |= {name: value for name, value in _said_by(model).items() if value is not None}
        properties |= {"coordinate_type": trimmed(coordinate.type), "condition": trimmed(coordinate.condition)}
        try:
            geometry, problem = _geometry(feature, coordinate), None
        except ParseError as error:
            geometry, problem = None, str(error)
        yield feature, geometry, properties | {"path": path, "problem": problem}


def _geometry(feature: str, coordinate: eb.Coordinate) -> Record | None:
    stated = list(map(point_of, points(coordinate)))
    # What has no extent is given in the simpler form that it amounts to.
    if feature == "polygon" and (area := area_within([stated])):
        return area
    if feature != "point" and (line := line_through(stated)):
        return line
    if len(set(stated)) > 1:  # such as the grid of a region of sea ice
        return {"type": "MultiPoint", "coordinates": list(map(list, stated))}
    return {"type": "Point", "coordinates": list(stated[0])} if stated else None


def _said_by(model: object) -> Record:
    match model:
        case ib.Information() | mete.MeteorologicalInfos() | mete.Warning():
            return {"section": trimmed(model.type)}
        case mete.MeteorologicalInfo() | mete.Kind() if model.date_time:
            return {"time": cell(model.date_time.value)}
        case ib.Item():
            return {"kind": _joined([kind.name for kind in model.kinds])}
        case mete.Item():
            # For a shape in the Item's Area. One within a Property has only that one's type.
            types = [each.type for kind in model.kinds for each in kind.properties]
            kinds = _joined([kind.name for kind in model.kinds])
            return {"kind": kinds, "type": _joined(types), **_said_by(model.area or model.station)}
        case volc.Item():
            return {"kind": trimmed(model.kind.name)}
        case mete.Property():
            return {"type": trimmed(model.type)}
        case ib.Area() | mete.Area() | mete.Station() | seis.HypoArea() | volc.Area():
            return {"name": trimmed(model.name), "code": code_of(model)}
        case mete.IsobarPart() | mete.CenterPart() if model.pressure and model.pressure.unit == "hPa":
            return {"pressure_hpa": finite(model.pressure.value)}
    return {}


def _joined(words: list[Any]) -> str | None:
    return " ".join(dict.fromkeys(filter(None, map(trimmed, words)))) or None
