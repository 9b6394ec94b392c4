"""Valid GeoJSON geometries (RFC 7946) from outlines that may overlap, cross themselves or cross 180°."""

from itertools import pairwise
from math import ceil, copysign, floor
from typing import Any

import shapely
from shapely.geometry.polygon import orient

from denbun.export.geodesy import Point


def area_within(outlines: list[list[Point]]) -> dict[str, Any] | None:
    """All that any outline encloses, so one inside another is no hole. `None` if that is nothing."""
    shapes = [shapely.Polygon(_ring(outline)) for outline in outlines if len(set(outline)) >= 3]
    if not shapely.MultiPolygon(shapes).is_valid:
        # Each loop of an outline that crosses itself is a face.
        faces = shapely.get_parts([shapely.polygonize([shapely.union_all([each.exterior])]) for each in shapes])
        shapes = list(shapely.get_parts(shapely.union_all(faces)))
    polygons = [_rings(piece) for shape in shapes for piece in _cut(shape) if piece.area]
    if len(polygons) > 1:
        return {"type": "MultiPolygon", "coordinates": polygons}
    return {"type": "Polygon", "coordinates": polygons[0]} if polygons else None


def line_through(points: list[Point]) -> dict[str, Any] | None:
    """It keeps its direction, which tells the sides of a front apart. `None` if the points are all the same."""
    lines: list[list[list[float]]] = []
    for start, end in (piece for ends in pairwise(_unwrapped(points)) for piece in _cut_step(*ends)):
        turns = ceil(((start[0] + end[0]) / 2 - 180) / 360)
        first, second = _turned_back(start, turns), _turned_back(end, turns)
        if first == second:
            continue
        if lines and lines[-1][-1] == first:
            lines[-1].append(second)
        else:
            lines.append([first, second])
    if len(lines) > 1:
        return {"type": "MultiLineString", "coordinates": lines}
    return {"type": "LineString", "coordinates": lines[0]} if lines else None


def _unwrapped(points: list[Point]) -> list[Point]:
    """Each step takes the short way round, so longitudes may run on past 180 degrees, east or west."""
    result = points[:1]
    for longitude, latitude in points[1:]:
        result.append((longitude + 360 * round((result[-1][0] - longitude) / 360), latitude))
    return result


def _ring(outline: list[Point]) -> list[Point]:
    first, *_, last = ring = _unwrapped(outline if outline[0] == outline[-1] else [*outline, outline[0]])
    if first == last:
        return ring
    pole = copysign(90, first[1])  # it has gone once round the globe
    return [*ring, (last[0], pole), (first[0], pole)]


def _cut_step(start: Point, end: Point) -> list[tuple[Point, Point]]:
    west, east = sorted([start[0], end[0]])
    meridian = 180 + 360 * floor((east - 180) / 360)
    if not west < meridian < east:
        return [(start, end)]
    crossing = meridian, start[1] + (end[1] - start[1]) * (meridian - start[0]) / (end[0] - start[0])
    return [(start, crossing), (crossing, end)]


def _cut(shape: Any) -> list[Any]:
    """RFC 7946 wants a shape that crosses the 180th meridian in two pieces."""
    west, _, east, _ = shape.bounds
    if west >= -180 and east <= 180:
        return [shape]
    edges = range(360 * floor((west + 180) / 360) - 180, ceil(east), 360)
    return list(shapely.get_parts([shape.intersection(shapely.box(edge, -90, edge + 360, 90)) for edge in edges]))


def _turned_back(point: Point, turns: int) -> list[float]:
    # Rounding removes what adding and taking away 360 has left in the last digits.
    return [round(point[0] - 360.0 * turns, 9), round(point[1], 9)]


def _rings(polygon: shapely.Polygon) -> list[list[list[float]]]:
    anticlockwise, turns = orient(polygon), floor((polygon.centroid.x + 180) / 360)
    rings = (anticlockwise.exterior, *anticlockwise.interiors)
    return [[_turned_back((x, y), turns) for x, y, *_ in ring.coords] for ring in rings]
