"""What lies around a place: how much of it to show, and what to call it."""

from collections.abc import Iterator
from math import dist
from typing import NamedTuple

from denbun import codes, towns
from denbun.export.geodesy import Point
from denbun.maps.atlas import Shape
from denbun.maps.frame import Frame
from denbun.maps.scene import Home, Scene

TOWNS_UP_TO_DEGREES = 3.5
_PREFECTURES_UP_TO_DEGREES = 12
_SEARCH_DEGREES = (0.05, 0.2, 0.6, 2, 8)
_NEAR_DEGREES = 0.6
_FRAMED, _NEXT, _MOST_TOWNS = 3, 6, 24


class Name(NamedTuple):
    shape: Shape
    text: str
    is_next: bool = False
    """It is a neighbour of the place, and is named even if that takes a line to it."""
    is_faint: bool = False


def _pieces_of(scene: Scene, municipality: str) -> list[str]:
    """The neighbours of a ward are wards, and those of a part are parts."""
    own = scene.place.code if scene.place else ""
    if own == municipality or len(own) != 7 or codes.municipality_of(own) != municipality:
        return [municipality]
    others = [code for code in towns.overlapping(municipality) if not towns.overlap(own, code)]
    is_warning_area = own in codes.table("warning_area")
    return [
        code for code in others if (code in codes.table("warning_area") if is_warning_area else towns.quake_area(code))
    ]


def _name_of(scene: Scene, code: str) -> str:
    """Within the place's own city, the city goes without saying."""
    entry, whole = codes.table("city").get(code), codes.municipality_of(code)
    if scene.lang == "en" and entry and entry.name_en:
        return entry.name_en.partition(",")[0]
    name = towns.full_name(code)
    return name.removeprefix(towns.full_name(whole)) if name.endswith("区") and code != whole else name


def _towns(scene: Scene, west: float, south: float, east: float, north: float) -> Iterator[tuple[str, Shape]]:
    own = scene.home.shape if scene.home else None
    for municipality in scene.atlas.municipalities_in(west, south, east, north):
        for code in _pieces_of(scene, municipality):
            if (shape := scene.atlas.town(code)) and shape is not own:
                yield code, shape


def towns_in(scene: Scene, frame: Frame) -> list[Name]:
    return [Name(shape, _name_of(scene, code)) for code, shape in _towns(scene, *frame.bounds)]


def _remoteness(home: Home, shape: Shape) -> tuple[float, float]:
    """Those that touch it are alike, and then go by their middles."""
    return round(shape.geometry.distance(home.shape.main), 2), dist(shape.centre, home.shape.centre)


def _neighbours(scene: Scene, home: Home) -> list[Shape]:
    """The nearest few. A remote island has only one, however far that is."""
    (west, south), (east, north) = home.shape.corners
    for reach in _SEARCH_DEGREES:
        found = _towns(scene, west - reach, south - reach, east + reach, north + reach)
        near = [shape for _, shape in found if shape.main.distance(home.shape.main) <= reach]
        if len(near) >= (_FRAMED if reach < _NEAR_DEGREES else 1):
            near.sort(key=lambda shape: _remoteness(home, shape))
            return near[: _FRAMED if reach <= _NEAR_DEGREES else 1]
    return []


def focus_around(scene: Scene, home: Home) -> list[Point]:
    """The place with some of its neighbours, and the epicentre or the volcano if that is near."""
    (west, south), (east, north) = home.shape.corners
    margin = max(east - west, north - south) * (0.06 if home.is_prefecture else 0.3)
    focus = [(west - margin, south - margin), (east + margin, north + margin), *scene.own_focus]
    for shape in [] if home.is_prefecture else _neighbours(scene, home):
        focus.append(shape.centre if dist(shape.centre, edge := shape.nearest_to(home.shape)) < 0.15 else edge)
    reach = max(_NEAR_DEGREES, east - west, north - south)
    return focus + [
        each for each in (scene.epicenter, *scene.volcanoes) if each and dist(each, home.shape.centre) < reach
    ]


def _prefectures(scene: Scene, frame: Frame) -> list[Name]:
    own, table = scene.place.code if scene.place else None, codes.table("prefecture")
    return [
        Name(
            shape,
            table[code].name if scene.lang == "ja" else (table[code].name_en or "").removesuffix(" Prefecture"),
            is_faint=True,
        )
        for code, shape in scene.atlas.prefectures.items()
        if code in table and code != own and frame.shows(shape.box)
    ]


def _nearest_first(home: Home, names: list[Name], frame: Frame, most_next: int) -> list[Name]:
    shown = [each for each in names if frame.middle_of(each.shape)]
    ranked = sorted(shown, key=lambda each: _remoteness(home, each.shape))
    return [each._replace(is_next=rank < most_next) for rank, each in enumerate(ranked)]


def names_around(scene: Scene, frame: Frame) -> list[Name]:
    """The names worth writing in a frame, the most useful first."""
    home, is_close = scene.home, frame.degrees_wide < TOWNS_UP_TO_DEGREES
    painted = {badge.shape: badge.weight for badge in scene.badges}

    def gravest_first(names: list[Name]) -> list[Name]:
        return sorted(names, key=lambda each: -painted.get(each.shape, -2))[:_MOST_TOWNS]

    if home is None:
        prefectures = _prefectures(scene, frame) if frame.degrees_wide < _PREFECTURES_UP_TO_DEGREES else []
        return gravest_first(towns_in(scene, frame)) + prefectures if is_close and scene.shows_towns else prefectures
    if frame.is_overview:
        return _nearest_first(home, _prefectures(scene, frame), frame, 0)[:_NEXT]
    if home.is_prefecture:
        own = [Name(shape, _name_of(scene, code)) for code, shape in _towns(scene, *frame.bounds) if scene.is_own(code)]
        return _nearest_first(home, _prefectures(scene, frame), frame, _FRAMED) + gravest_first(own)
    return _nearest_first(home, towns_in(scene, frame), frame, _NEXT)[:_MOST_TOWNS]
