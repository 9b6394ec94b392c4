"""Works out which tsunami areas and tide stations concern each municipality. JMA publishes no such table."""

import json
import tomllib
from collections.abc import Mapping
from math import inf
from pathlib import Path
from typing import Any

import shapely

from codegen.code_tables import Tables
from codegen.errors import GenerationError
from codegen.town_shapes import KM_IN_A_DEGREE, km_between, land, middle, municipality_of, shapes, weather_shapes

_SETTINGS = Path(__file__).parent.parent / "schemas/coasts.toml"
_NEAR_KM = 2.0  # the coasts are drawn coarsely, and a wave runs up rivers
_SEA_KM = 0.3
_LOWLAND_KM = 16.0  # a low town farther than this from its coast is a slip in the list


def _settings() -> dict[str, Any]:
    return tomllib.loads(_SETTINGS.read_text(encoding="utf-8"))


def _lines_by_prefecture(files: Mapping[str, bytes], tables: Tables) -> dict[str, dict[str, Any]]:
    stated = _settings()["prefectures"]
    found: dict[str, dict[str, Any]] = {code: {} for code in tables["prefecture"]}
    for coast, line in shapes(files["tsunami_area_web.geojson"], "code"):
        name = tables["tsunami_area"][coast].name
        owners = [
            each.code
            for each in tables["prefecture"].values()
            if name.startswith(each.name) or each.name in stated.get(name, ())
        ]
        if not owners:
            raise GenerationError(f"the tsunami area {name} has no prefecture: add it to schemas/coasts.toml")
        for owner in owners:
            found[owner][coast] = line
    return found


def _coasts_near(piece: Any, lines: Mapping[str, Any], is_by_the_sea: bool) -> set[str]:
    """Land by the sea that no coast is drawn near, such as a small island, gets the nearest, and any almost as near."""
    rough = dict(zip(lines, shapely.distance(piece, list(lines.values())), strict=True))
    reach = max(_NEAR_KM / KM_IN_A_DEGREE, min(rough.values(), default=0) if is_by_the_sea else 0)
    km = {coast: km_between(piece, lines[coast]) for coast in lines if rough[coast] <= 2.2 * reach}
    limit = max(_NEAR_KM, 1.5 * min(km.values(), default=0) if is_by_the_sea else 0)
    return {coast for coast, distance in km.items() if distance <= limit}


def _coast_of_low_town(code: str, pieces: list[Any], lines: Mapping[str, Any]) -> str:
    distances = [(km_between(piece, line), coast) for piece in pieces for coast, line in lines.items()]
    km, coast = min(distances, default=(inf, ""))
    if km > _LOWLAND_KM:
        raise GenerationError(f"schemas/coasts.toml lists {code} as low, but no coast of its prefecture is near it")
    return coast


def coasts(files: Mapping[str, bytes], tables: Tables) -> list[list[Any]]:
    """Each municipality, ward or part that has a shape, with every coast of its own prefecture that is near it."""
    lines, towns = _lines_by_prefecture(files, tables), land(files, tables)
    japan = shapely.union_all([each.buffer(_SEA_KM / KM_IN_A_DEGREE, quad_segs=1) for _, each in weather_shapes(files)])
    shores = shapely.STRtree([each.exterior for each in shapely.get_parts(japan)])
    found: dict[str, set[str]] = {code: set() for code in towns}
    for code, pieces in towns.items():
        for piece in pieces:
            is_by_the_sea = len(shores.query(piece, "dwithin", 2 * _SEA_KM / KM_IN_A_DEGREE)) > 0
            found[code] |= _coasts_near(piece, lines[code[:2]], is_by_the_sea)
    for code in _settings()["low_towns"]:
        coast = _coast_of_low_town(code, towns.get(code, []), lines[code[:2]])
        found[code].add(coast)
        found[municipality_of(code, tables)].add(coast)
    return [[code, sorted(listed)] for code, listed in found.items()]


def nearest_stations(files: Mapping[str, bytes], tables: Tables) -> list[list[Any]]:
    """Each code that has a coast, with the tide stations of its coasts, nearest to its land first."""
    towns = land(files, tables)
    points = {code: middle(towns[town]) for code, town in _settings()["station_towns"].items()}
    for code, row in json.loads(files["tide_stations.json"]).items():
        if row.get("lat") and row.get("lng"):
            points[code] = shapely.Point(row["lng"], row["lat"])
    rows = []
    for code, own in json.loads(files["coasts.json"])["rows"]:
        if own:
            shape, centre = shapely.GeometryCollection(towns[code]), middle(towns[code])
            # The code of a station starts with that of its coast.
            stations = [station for station in tables["tide_station"] if station[:3] in own]
            nearness = {each: _nearness(points.get(each), shape, centre) for each in stations}
            rows.append([code, sorted(stations, key=nearness.__getitem__)])
    return rows


def _nearness(station: Any, shape: Any, centre: Any) -> tuple[float, float]:
    """All the stations on a town's own shore count as equally near its land, and then its middle decides."""
    if station is None:
        return inf, inf
    return round(max(_NEAR_KM, km_between(station, shape)), 1), round(km_between(station, centre), 1)
