"""GeoJSON features (RFC 7946): longitude first, WGS 84, and rings that run anticlockwise."""

from collections.abc import Iterator

from denbun.export.earthquake import earthquakes
from denbun.export.records import Record, Telegrams, cell, identity, selected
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
                yield _feature("epicenter", {"type": "Point", "coordinates": list(point)}, record)
        if isinstance(telegram, VolcanoReport):
            yield from _volcano_features(telegram)


def _feature(kind: str, geometry: Record, properties: Record) -> Record:
    return {
        "type": "Feature",
        "geometry": geometry,
        "properties": {"feature": kind, **properties},
    }


def _point(position: Position) -> tuple[float, float]:
    return to_world(position.latitude, position.longitude, position.datum)[::-1]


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
            yield _feature(
                "volcano",
                {"type": "Point", "coordinates": list(_point(volcano.position))},
                identity(telegram) | properties,
            )
    for forecast in telegram.ash:
        from denbun.export.geometry import area_within  # Shapely is slow to import

        for zone in forecast.zones:
            properties = {
                "volcano": telegram.volcano.name if telegram.volcano else None,
                "kind": zone.kind,
                "start": cell(forecast.start),
                "end": cell(forecast.end),
                "size": zone.size,
                "size_unit": zone.size_unit,
                "least_mm": zone.amount.least_mm if zone.amount else None,
            }
            if geometry := area_within([list(map(_point, polygon)) for polygon in zone.polygons]):
                yield _feature("ash", geometry, identity(telegram) | properties)
