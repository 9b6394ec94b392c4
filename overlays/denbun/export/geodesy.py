"""Circles on the globe. Longitudes run on past 180 degrees, so that a shape stays in one piece."""

from math import asin, atan2, cos, degrees, radians, sin

from denbun.telegrams.weather.typhoon import WindArea
from denbun.values.coordinate import Position, to_world

Point = tuple[float, float]
"""Longitude first."""

_EARTH_RADIUS_KM = 6371.0


def point_of(position: Position) -> Point:
    return to_world(position.latitude, position.longitude, position.datum)[::-1]


def moved(point: Point, bearing: float, km: float) -> Point:
    latitude, heading, arc = radians(point[1]), radians(bearing), km / _EARTH_RADIUS_KM
    reached = asin(sin(latitude) * cos(arc) + cos(latitude) * sin(arc) * cos(heading))
    turn = atan2(sin(heading) * sin(arc) * cos(latitude), cos(arc) - sin(latitude) * sin(reached))
    return round(point[0] + degrees(turn), 4), round(degrees(reached), 4)


def circle(centre: Point, radius_km: float) -> list[Point]:
    return [moved(centre, bearing, radius_km) for bearing in range(0, 360, 5)]


def wind_outline(centre: Point, area: WindArea) -> list[Point]:
    """Uneven sides make an off-centre circle. If the wide side has no bearing, it is taken all round."""
    if area.wide_bearing is None:
        return circle(centre, area.wide_km)
    shifted = moved(centre, area.wide_bearing, (area.wide_km - area.narrow_km) / 2)
    return circle(shifted, (area.wide_km + area.narrow_km) / 2)
