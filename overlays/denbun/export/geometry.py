"""Valid GeoJSON geometries (RFC 7946) from outlines that may overlap or cross themselves."""

from typing import Any

import shapely
from shapely.geometry.polygon import orient

Point = tuple[float, float]
"""Longitude first."""


def area_within(outlines: list[list[Point]]) -> dict[str, Any] | None:
    """All that any outline encloses, so one inside another is no hole. `None` if that is nothing."""
    shapes = [shapely.Polygon(outline) for outline in outlines if len(set(outline)) >= 3]
    if not shapely.MultiPolygon(shapes).is_valid:
        # Each loop of an outline that crosses itself is a face.
        faces = shapely.get_parts([shapely.polygonize([shapely.union_all([each.exterior])]) for each in shapes])
        shapes = list(shapely.get_parts(shapely.union_all(faces)))
    polygons = [_rings(each) for each in shapes if each.area]
    if len(polygons) > 1:
        return {"type": "MultiPolygon", "coordinates": polygons}
    return {"type": "Polygon", "coordinates": polygons[0]} if polygons else None


def _rings(polygon: shapely.Polygon) -> list[list[list[float]]]:
    anticlockwise = orient(polygon)
    return [[list(point) for point in ring.coords] for ring in (anticlockwise.exterior, *anticlockwise.interiors)]
