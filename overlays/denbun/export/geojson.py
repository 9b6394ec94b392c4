"""GeoJSON features (RFC 7946): longitude first, WGS 84, and rings that run anticlockwise."""

from collections.abc import Iterator

from denbun.export.earthquake import earthquakes
from denbun.export.geodesy import circle, point_of, wind_outline
from denbun.export.records import Record, Telegrams, cell, identity, selected
from denbun.export.weather import position_record, positions_of
from denbun.telegrams.located import LocatedTelegram
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.volcano import VolcanoReport
from denbun.telegrams.weather.typhoon import TyphoonReport
from denbun.values.coordinate import Datum, to_world
from denbun.values.terms import term_of


def features(telegrams: Telegrams, *, include_drills: bool = False) -> Iterator[Record]:
    """The shapes of any telegram, as GeoJSON features. The property `feature` says what each one is.

    Earthquakes, volcanoes and typhoons give `epicenter`, `volcano`, `ash`, `typhoon`, `typhoon_track`,
    `probability_circle`, `storm_area` and `gale_area`. Any other telegram gives each of its coordinates as a `point`,
    `line` or `polygon`, with the `type` of its Property (such as 寒冷前線), the `kind` of its Item (such as
    海上強風警報), its area's `name` and `code`, its `time`, `pressure_hpa` and `path`. Of a circle that is only the
    centre. If a coordinate is not valid, its geometry is `None` and `problem` says why.

    Positions in the Tokyo datum are shifted to WGS 84 by a linear approximation. A shape that crosses the 180th
    meridian is cut there. An outline inside another is no hole, so both count as ash.
    """
    for telegram in selected(telegrams, include_drills):
        own = list(_own_features(telegram))
        yield from own
        # A view that withholds its hypocentre has a reason: it may be a placeholder.
        if not (own or telegram.is_cancelled or isinstance(telegram, LocatedTelegram)):
            from denbun.export.shapes import shapes_of  # Shapely and the weather schema are slow to import

            for kind, geometry, properties in shapes_of(telegram.report):
                yield _feature(kind, geometry, identity(telegram) | properties)


def _own_features(telegram: Telegram) -> Iterator[Record]:
    for record in earthquakes(telegram, include_drills=True):
        latitude, longitude, datum = (record.pop(name) for name in ("latitude", "longitude", "datum"))
        if latitude is not None:
            point = to_world(latitude, longitude, term_of(Datum, datum))[::-1]
            yield _feature("epicenter", {"type": "Point", "coordinates": list(point)}, record)
    if isinstance(telegram, VolcanoReport):
        yield from _volcano_features(telegram)
    elif isinstance(telegram, TyphoonReport):
        yield from _typhoon_features(telegram)


def _feature(kind: str, geometry: Record | None, properties: Record) -> Record:
    return {
        "type": "Feature",
        "geometry": geometry,
        "properties": {"feature": kind, **properties},
    }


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
                {"type": "Point", "coordinates": list(point_of(volcano.position))},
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
            if geometry := area_within([list(map(point_of, polygon)) for polygon in zone.polygons]):
                yield _feature("ash", geometry, identity(telegram) | properties)


def _typhoon_features(telegram: TyphoonReport) -> Iterator[Record]:
    from denbun.export.geometry import area_within, line_through

    track = []
    for position in positions_of(telegram):
        if position.latitude is None or position.longitude is None:
            continue
        centre = position.longitude % 360, position.latitude
        track.append(centre)
        stated = position_record(telegram, position)
        point = [stated.pop("longitude"), stated.pop("latitude")]
        yield _feature("typhoon", {"type": "Point", "coordinates": point}, stated)
        outlines = {
            "probability_circle": position.probability_radius_km and circle(centre, position.probability_radius_km),
            "storm_area": position.storm_area and wind_outline(centre, position.storm_area),
            "gale_area": position.gale_area and wind_outline(centre, position.gale_area),
        }
        for kind, outline in outlines.items():
            if outline and (geometry := area_within([outline])):
                yield _feature(kind, geometry, stated)
    if geometry := line_through(track):
        names = {"typhoon_number": telegram.number, "typhoon_name": telegram.name}
        yield _feature("typhoon_track", geometry, identity(telegram) | names)
