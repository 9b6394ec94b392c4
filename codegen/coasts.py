"""Works out which tsunami areas concern each municipality. JMA publishes no such table, only their shapes."""

import io
import json
import zipfile
from collections.abc import Iterator, Mapping
from math import cos, radians
from typing import Any

import shapely
from shapely.affinity import scale

from codegen.code_tables import Tables

_KM_IN_A_DEGREE = 111.2
_NEAR_KM = 2.0  # the coasts are drawn coarsely, and a wave runs up rivers
_SEA_KM = 0.3


def _shapes(data: bytes, key: str) -> Iterator[tuple[str, Any]]:
    for feature in json.loads(data)["features"]:
        if feature["geometry"] and len(code := feature["properties"].get(key) or "") > 1:
            yield code, shapely.make_valid(shapely.geometry.shape(feature["geometry"]))


def _towns(files: Mapping[str, bytes]) -> Iterator[tuple[str, Any]]:
    for name, data in sorted(files.items()):
        if name.endswith(".zip"):
            archive = zipfile.ZipFile(io.BytesIO(data))
            yield from _shapes(archive.read(archive.namelist()[0]), "code")


def _km(piece: Any, other: Any) -> float:
    squeeze = cos(radians(piece.centroid.y))
    here, there = (scale(each, squeeze, 1, origin=(0, 0)) for each in (piece, other))
    return float(here.distance(there)) * _KM_IN_A_DEGREE


def coasts(files: Mapping[str, bytes], tables: Tables) -> list[list[Any]]:
    """Each municipality, ward or part that has a shape, with every coast near it.

    Land by the sea that no coast is drawn near, such as a small island, gets the nearest, and any almost as near.
    """
    lines = dict(_shapes(files["tsunami_area_web.geojson"], "code"))
    names, drawn = list(lines), shapely.STRtree(list(lines.values()))
    towns = list(_towns(files))
    land = shapely.union_all([shape.buffer(_SEA_KM / _KM_IN_A_DEGREE, quad_segs=1) for _, shape in towns])
    shores = shapely.STRtree([each.exterior for each in shapely.get_parts(land)])
    found: dict[str, set[str]] = {}
    for code, shape in (*towns, *_shapes(files["city_quake.geojson"], "regioncode")):
        listed = found.setdefault(code, set())
        for piece in (each for each in shapely.get_parts(shape) if each.area):
            is_by_the_sea = len(shores.query(piece, "dwithin", 2 * _SEA_KM / _KM_IN_A_DEGREE)) > 0
            rough = _NEAR_KM / _KM_IN_A_DEGREE
            if is_by_the_sea:
                rough = max(rough, piece.distance(drawn.geometries[drawn.nearest(piece)]))
            km = {
                names[index]: _km(piece, drawn.geometries[index])
                for index in drawn.query(piece, "dwithin", 2.2 * rough)
            }
            nearest = min(km.values(), default=0)
            limit = max(_NEAR_KM, 1.5 * nearest if is_by_the_sea else 0)
            listed.update(coast for coast, distance in km.items() if distance <= limit)
    return [[code, sorted(listed)] for code, listed in sorted(found.items())]
