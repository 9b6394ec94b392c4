"""The shapes and positions, projected once and kept, so that the second map is quick."""

from functools import cache, cached_property
from math import asinh, atan, degrees, radians, sinh, tan
from pathlib import Path
from typing import Any

import numpy
import shapely

from denbun import codes
from denbun.errors import MissingGeodataError
from denbun.export.geodesy import Point
from denbun.places import geodata
from denbun.towns import overlap
from denbun.values.text import folded

UNITS_IN_A_DEGREE = 2000
_POLE = 82
_LARGER_PIECE = 0.25
_JAPAN = shapely.box(122.5, 20, 154.5, 46)

Box = tuple[float, float, float, float]
"""Left, top, right and bottom."""


def projected(point: Point) -> tuple[float, float]:
    """Mercator's, with y growing southwards as in SVG."""
    latitude = max(-_POLE, min(_POLE, point[1]))
    return point[0] * UNITS_IN_A_DEGREE, -degrees(asinh(tan(radians(latitude)))) * UNITS_IN_A_DEGREE


def unprojected(x: float, y: float) -> Point:
    return x / UNITS_IN_A_DEGREE, degrees(atan(sinh(radians(-y / UNITS_IN_A_DEGREE))))


def _pieces(geometry: Any) -> list[Any]:
    return [piece for part in geometry.geoms for piece in _pieces(part)] if hasattr(geometry, "geoms") else [geometry]


def _path(line: Any) -> str:
    points = shapely.get_coordinates(line)
    points[:, 1] = -numpy.degrees(numpy.arcsinh(numpy.tan(numpy.radians(points[:, 1].clip(-_POLE, _POLE)))))
    steps = numpy.diff((points * UNITS_IN_A_DEGREE).round().astype(int), axis=0, prepend=[[0, 0]]).ravel().tolist()
    return f"M{steps[0]} {steps[1]}l{' '.join(map(str, steps[2:]))}".replace(" -", "-") if len(steps) > 2 else ""


class Shape:
    def __init__(self, geometry: Any) -> None:
        self.geometry = geometry
        west, south, east, north = geometry.bounds
        self.box: Box = (*projected((west, north)), *projected((east, south)))

    @cached_property
    def path(self) -> str:
        pieces = _pieces(self.geometry)
        rings = [ring for each in pieces if each.geom_type == "Polygon" for ring in (each.exterior, *each.interiors)]
        return "".join(_path(ring) + "z" for ring in rings) or "".join(map(_path, pieces))

    @cached_property
    def main(self) -> Any:
        return max(_pieces(self.geometry), key=lambda each: (each.area, each.length))

    @cached_property
    def centre(self) -> Point:
        main = self.main
        if not main.area:
            point = main.interpolate(0.5, normalized=True)
        else:
            point = (
                main.centroid if shapely.contains_xy(main, *main.centroid.coords[0]) else main.representative_point()
            )
        return point.x, point.y

    @cached_property
    def corners(self) -> list[Point]:
        """Of its larger pieces, so that a far islet does not widen the frame."""
        larger = [each for each in _pieces(self.geometry) if each.area >= self.main.area * _LARGER_PIECE]
        west, south, east, north = shapely.total_bounds(larger).tolist()
        return [(west, south), (east, north)]

    def nearest_to(self, other: "Shape") -> Point:
        """Its point that is nearest to the main piece of another."""
        x, y = shapely.shortest_line(self.geometry, other.main).coords[0]
        return x, y

    def within(self, box: Box) -> "Shape | None":
        """The part of it in a box of projected units."""
        (west, north), (east, south) = unprojected(*box[:2]), unprojected(*box[2:])
        try:
            part = shapely.clip_by_rect(self.geometry, west, south, east, north)
        except shapely.errors.GEOSException:  # some rings cross themselves
            part = shapely.make_valid(self.geometry).intersection(shapely.box(west, south, east, north))
        return None if part.is_empty else Shape(part)


class Atlas:
    def __init__(self, root: Path) -> None:
        self._root = root
        self._layers: dict[str, dict[str, Shape]] = {}
        self._joined: dict[tuple[str, ...], Shape] = {}

    def layer(self, name: str) -> dict[str, Shape]:
        if name not in self._layers:
            drawn = geodata.shapes(self._root, name).items()
            self._layers[name] = {code: Shape(geometry) for code, geometry in drawn if not geometry.is_empty}
        return self._layers[name]

    @cached_property
    def prefectures(self) -> dict[str, Shape]:
        """Joined from the areas, so that the two outlines agree."""
        areas: dict[str, list[Any]] = {}
        for code, shape in self.layer("area").items():
            entry = codes.table("area").get(code)
            areas.setdefault((entry and entry.parent_code) or code, []).append(
                shape.geometry.buffer(0.002, quad_segs=1)
            )
        joined = {code: _pieces(shapely.union_all(parts).simplify(0.001)) for code, parts in areas.items()}
        return {
            code: Shape(shapely.MultiPolygon([shapely.Polygon(each.exterior) for each in pieces]))
            for code, pieces in joined.items()
        }

    @cached_property
    def world(self) -> tuple[list[Shape], list[Shape]]:
        """The land abroad, and the coarse Japan that must not show beneath JMA's."""
        japan = shapely.STRtree([shape.geometry for shape in self.layer("area").values()])
        abroad: list[Shape] = []
        home: list[Shape] = []
        for shape in self.layer("world").values():
            is_japan = _JAPAN.contains(shape.geometry.envelope) and len(japan.query(shape.geometry, "dwithin", 0.05))
            (home if is_japan else abroad).append(shape)
        return abroad, home

    @cached_property
    def _parts(self) -> dict[str, list[str]]:
        """The codes in the layer of towns, by their municipality and by their prefecture."""
        parts: dict[str, list[str]] = {}
        for code in filter(str.isdecimal, self.layer("town")):
            for whole in (code[:2], codes.municipality_of(code)):
                parts.setdefault(whole, []).append(code)
        return parts

    def town(self, code: str) -> Shape | None:
        """Or a prefecture. No one file has every code, so at worst the whole municipality stands in for a part."""
        if code in self.layer("town"):
            return self.layer("town")[code]
        if code in self._parts:
            return self._join(self._parts[code])
        for name in ("ward", "older town"):
            if code in self.layer(name):
                return self.layer(name)[code]
        around = self._parts.get(codes.municipality_of(code), []) if len(code) == 7 else []
        return self._join([other for other in around if overlap(code, other)])

    @cached_property
    def _towns_tree(self) -> tuple[list[str], shapely.STRtree]:
        listed = list(filter(str.isdecimal, self.layer("town")))
        return listed, shapely.STRtree([self.layer("town")[code].geometry for code in listed])

    def municipalities_in(self, west: float, south: float, east: float, north: float) -> list[str]:
        """Those whose bounds reach into these, in order of code."""
        listed, tree = self._towns_tree
        return sorted(
            {codes.municipality_of(listed[each]) for each in tree.query(shapely.box(west, south, east, north))}
        )

    def _join(self, parts: list[str]) -> Shape | None:
        if len(parts) < 2:
            return self.layer("town")[parts[0]] if parts else None
        if (key := tuple(parts)) not in self._joined:
            grown = [
                self.layer("town")[code].geometry.buffer(0.0005, quad_segs=1) for code in parts
            ]  # closes the seams
            self._joined[key] = Shape(shapely.union_all(grown).simplify(0.0003))
        return self._joined[key]

    @cached_property
    def _stations(self) -> tuple[dict[str, tuple[str, Point]], dict[str, Point]]:
        try:
            rows = [
                (row["code"], row["name"], row.get("lon") or row.get("lng"), row.get("lat"))
                for name in ("stations_2021", "stations")
                for row in geodata.load(self._root, f"points/{name}.json")
            ]
            rows += [
                (f"{row['c']:07}", row["n"], row["x"], row["y"])
                for row in geodata.load(self._root, "points/stations_2026-08.json")
            ]
            placed = [(code, folded(name), (float(x), float(y))) for code, name, x, y in rows if x and y]
        except (KeyError, TypeError, ValueError) as error:
            raise MissingGeodataError(
                f"the stations in {str(self._root / 'points')!r} cannot be read: {error!r}"
            ) from None
        return {code: (name, point) for code, name, point in placed}, {name: point for _, name, point in placed}

    def station(self, code: str, name: str) -> Point | None:
        """Stations get renumbered, so a name that is known wins over the code."""
        by_code, by_name = self._stations
        known, point = by_code.get(code, (None, None))
        name = name.rstrip("＊")
        return point if known == name else by_name.get(folded(name), point)

    @cached_property
    def tide_stations(self) -> dict[str, Point]:
        rows = geodata.load(self._root, "points/tide_stations.json").items()
        return {code: (row["lng"], row["lat"]) for code, row in rows if row.get("lat") and row.get("lng")}

    @cached_property
    def volcanoes(self) -> dict[str, Point]:
        rows = geodata.load(self._root, "points/volcanoes.json")
        return {row["code"]: (float(row["latlon"][1]), float(row["latlon"][0])) for row in rows if row.get("latlon")}


@cache
def atlas_at(root: Path) -> Atlas:
    return Atlas(root)
