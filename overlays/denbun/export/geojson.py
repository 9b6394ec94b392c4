"""GeoJSON features (RFC 7946): longitude first, WGS 84, and rings that run anticlockwise."""

from collections.abc import Iterator
from itertools import pairwise

from denbun.export.records import Record, Telegrams, cell, earthquakes, identity, selected
from denbun.telegrams.volcano import VolcanoReport
from denbun.values.coordinate import Datum, Position, to_world
from denbun.values.terms import term_of


def features(telegrams: Telegrams, *, include_drills: bool = False) -> Iterator[Record]:
    """Points for epicentres and volcanoes, and polygons for ash. The property `feature` says which."""
    for telegram in selected(telegrams, include_drills):
        for record in earthquakes(telegram, include_drills=True):
            latitude, longitude, datum = (record.pop(name) for name in ("latitude", "longitude", "datum"))
            if latitude is not None:
                point = to_world(latitude, longitude, term_of(Datum, datum))[::-1]
                yield _feature("epicenter", "Point", list(point), record)
        if isinstance(telegram, VolcanoReport):
            yield from _volcano_features(telegram)


def _feature(kind: str, geometry: str, coordinates: object, properties: Record) -> Record:
    return {
        "type": "Feature",
        "geometry": {"type": geometry, "coordinates": coordinates},
        "properties": {"feature": kind, **properties},
    }


def _point(position: Position) -> list[float]:
    return list(to_world(position.latitude, position.longitude, position.datum)[::-1])


def _ring(positions: tuple[Position, ...]) -> list[list[float]]:
    ring = [_point(position) for position in positions]
    ring += [ring[0]] if ring[0] != ring[-1] else []
    signed_area = sum(x1 * y2 - x2 * y1 for (x1, y1), (x2, y2) in pairwise(ring))
    return ring if signed_area >= 0 else ring[::-1]


def _volcano_features(telegram: VolcanoReport) -> Iterator[Record]:
    for volcano in telegram.volcanoes:
        if volcano.position:
            properties = {
                "code": volcano.code,
                "name": volcano.name,
                "kind": volcano.kind,
                "alert_level": cell(volcano.alert_level),
                "elevation_m": volcano.position.elevation_m,
            }
            yield _feature("volcano", "Point", _point(volcano.position), identity(telegram) | properties)
    for forecast in telegram.ash:
        for zone in forecast.zones:
            polygons = [[ring] for ring in map(_ring, zone.polygons) if len(ring) >= 4]
            properties = {
                "volcano": telegram.volcano.name if telegram.volcano else None,
                "kind": zone.kind,
                "start": cell(forecast.start),
                "end": cell(forecast.end),
                "size": zone.size,
                "size_unit": zone.size_unit,
            }
            if len(polygons) == 1:
                yield _feature("ash", "Polygon", polygons[0], identity(telegram) | properties)
            elif polygons:
                yield _feature("ash", "MultiPolygon", polygons, identity(telegram) | properties)
