"""Valid GeoJSON geometries (RFC 7946) from outlines that may overlap or cross themselves."""

from itertools import pairwise
from typing import Any

import shapely
from shapely.affinity import translate
from shapely.geometry.polygon import orient

from denbun.export.geodesy import Point


def area_within(outlines: list[list[Point]]) -> dict[str, Any] | None:
    """All that any outline encloses, so one inside another is no hole. `None` if that is nothing."""
    shapes = [shapely.Polygon(outline) for outline in outlines if len(set(outline)) >= 3]
    if not shapely.MultiPolygon(shapes).is_valid:
        # Each loop of an outline that crosses itself is a face.
        faces = shapely.get_parts([shapely.polygonize([shapely.union_all([each.exterior])]) for each in shapes])
        shapes = list(shapely.get_parts(shapely.union_all(faces)))
    polygons = [_rings(piece) for shape in shapes for piece in _cut(shape) if piece.area]
    if len(polygons) > 1:
        return {"type": "MultiPolygon", "coordinates": polygons}
    return {"type": "Polygon", "coordinates": polygons[0]} if polygons else None


def line_through(points: list[Point]) -> dict[str, Any] | None:
    """`None` if the points are all the same."""
    lines = [piece for ends in pairwise(points) for piece in _cut(shapely.LineString(ends)) if piece.length]
    joined: list[list[list[float]]] = []
    for start, end in (map(list, line.coords) for line in lines):
        if joined and joined[-1][-1] == start:
            joined[-1].append(end)
        else:
            joined.append([start, end])
    if len(joined) > 1:
        return {"type": "MultiLineString", "coordinates": joined}
    return {"type": "LineString", "coordinates": joined[0]} if joined else None


def _cut(shape: Any) -> list[Any]:
    """RFC 7946 wants a shape that crosses the 180th meridian in two pieces."""
    if shape.bounds[2] <= 180:
        return [shape]
    west, east = (shape.intersection(shapely.box(edge, -90, edge + 360, 90)) for edge in (-180, 180))
    return list(shapely.get_parts([west, translate(east, -360)]))


def _rings(polygon: shapely.Polygon) -> list[list[list[float]]]:
    anticlockwise = orient(polygon)
    return [[list(point) for point in ring.coords] for ring in (anticlockwise.exterior, *anticlockwise.interiors)]
