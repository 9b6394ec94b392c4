"""The land of each municipality, ward and part, and the few figures that stand for it in the package."""

import io
import json
import zipfile
from collections.abc import Iterator, Mapping
from math import ceil, cos, radians
from typing import Any

import shapely
from shapely.affinity import scale

from codegen.code_tables import Tables

KM_IN_A_DEGREE = 111.2
_SAME_GROUP_KM = 5  # an island that would widen a circle by more gets its own
# The shapes are coarse, and distances are measured here on a plane.
_SPARE_KM = 1.0
_SPARE_SHARE = 0.01


def shapes(data: bytes, key: str) -> Iterator[tuple[str, Any]]:
    for feature in json.loads(data)["features"]:
        if feature["geometry"] and len(code := feature["properties"].get(key) or "") > 1:
            yield code, shapely.make_valid(shapely.geometry.shape(feature["geometry"]))


def weather_shapes(files: Mapping[str, bytes]) -> Iterator[tuple[str, Any]]:
    """These have every island, but not the wards."""
    for name, data in sorted(files.items()):
        if name.endswith(".zip"):
            archive = zipfile.ZipFile(io.BytesIO(data))
            yield from shapes(archive.read(archive.namelist()[0]), "code")


def municipality_of(code: str, tables: Tables) -> str:
    part = tables["city_part"].get(code)
    return part.parent.partition(":")[2] if part and part.parent else code[:5] + "00"


def land(files: Mapping[str, bytes], tables: Tables) -> dict[str, list[Any]]:
    """The pieces of each code that has a shape, largest first. A whole municipality has those of its parts too."""
    found: dict[str, list[Any]] = {}
    for code, shape in (*weather_shapes(files), *shapes(files["city_quake.geojson"], "regioncode")):
        if code in tables["city"]:
            pieces = [piece for piece in shapely.get_parts(shapely.get_parts(shape)) if piece.area]
            for owner in {code, municipality_of(code, tables)}:
                found.setdefault(owner, []).extend(pieces)
    return {code: sorted(pieces, key=lambda piece: -piece.area) for code, pieces in sorted(found.items()) if pieces}


def in_km(shape: Any, latitude: float) -> Any:
    """On a plane that is true near that latitude."""
    return scale(shape, KM_IN_A_DEGREE * cos(radians(latitude)), KM_IN_A_DEGREE, origin=(0, 0))


def km_between(piece: Any, other: Any) -> float:
    latitude = piece.centroid.y
    return float(in_km(piece, latitude).distance(in_km(other, latitude)))


def middle(pieces: list[Any]) -> Any:
    """A point on the largest stretch of land."""
    main = max(shapely.get_parts(shapely.union_all(pieces)), key=lambda piece: piece.area)
    return main.centroid if main.contains(main.centroid) else main.representative_point()


def _circle(pieces: list[Any]) -> list[float]:
    outline = shapely.GeometryCollection(pieces).convex_hull
    squeeze = cos(radians(outline.centroid.y))
    centre = shapely.minimum_bounding_circle(scale(outline, squeeze, 1, origin=(0, 0))).centroid
    latitude, longitude = round(centre.y, 2), round(centre.x / squeeze, 2)
    farthest = in_km(shapely.Point(longitude, latitude), latitude).hausdorff_distance(in_km(outline, latitude))
    return [latitude, longitude, ceil(10 * (farthest * (1 + _SPARE_SHARE) + _SPARE_KM)) / 10]


def _island_groups(pieces: list[Any]) -> list[list[Any]]:
    left = sorted(shapely.get_parts(shapely.union_all(pieces)), key=lambda piece: -piece.area)
    groups = []
    while left:
        latitude, longitude, radius = _circle(left[:1])
        centre = in_km(shapely.Point(longitude, latitude), latitude)
        is_near = [centre.hausdorff_distance(in_km(piece, latitude)) <= radius + _SAME_GROUP_KM for piece in left]
        groups.append([piece for piece, near in zip(left, is_near, strict=True) if near])
        left = [piece for piece, near in zip(left, is_near, strict=True) if not near]
    return groups


def extents(files: Mapping[str, bytes], tables: Tables) -> list[list[Any]]:
    """Each code with the latitude and longitude of its middle, and circles (with radii in km) that cover its land."""
    rows = []
    for code, pieces in land(files, tables).items():
        point = middle(pieces)
        circles = [_circle(group) for group in _island_groups(pieces)]
        rows.append([code, [[round(point.y, 3), round(point.x, 3)], circles]])
    return rows
