"""Places badges and captions so that none hides another, or the epicentre."""

from collections.abc import Iterator
from itertools import product
from math import cos, dist, pi, sin

from denbun import codes
from denbun.maps import svg
from denbun.maps.atlas import Box
from denbun.maps.colours import Theme
from denbun.maps.frame import Frame
from denbun.maps.lines import text_width
from denbun.maps.scene import Badge, Caption, Scene

_CELL = 32
_LARGE, _SMALL = 23, 15
_RING = [(cos(step * pi / 4), sin(step * pi / 4)) for step in (6, 0, 4, 2, 7, 5, 1, 3)]


class Space:
    """The boxes that are taken, by the cells of a grid."""

    def __init__(self, frame: Frame) -> None:
        self._frame = frame
        self._cells: dict[tuple[int, int], list[Box]] = {}

    def _touched(self, box: Box) -> Iterator[tuple[int, int]]:
        return product(
            range(int(box[0] // _CELL), int(box[2] // _CELL) + 1), range(int(box[1] // _CELL), int(box[3] // _CELL) + 1)
        )

    def reserve(self, box: Box) -> None:
        for cell in self._touched(box):
            self._cells.setdefault(cell, []).append(box)

    def take(self, x: float, y: float, width: float, height: float) -> bool:
        box = left, top, right, bottom = x - width / 2, y - height / 2, x + width / 2, y + height / 2
        for cell in self._touched(box):
            for other in self._cells.get(cell, ()):
                if left < other[2] and right > other[0] and top < other[3] and bottom > other[1]:
                    return False
        if not (self._frame.holds(left, top) and self._frame.holds(right, bottom)):
            return False
        self.reserve(box)
        return True


def marks(scene: Scene, frame: Frame, theme: Theme, space: Space) -> list[str]:
    symbols = []
    for point in scene.volcanoes:
        symbols.append(svg.triangle(*_reserved(space, frame.pixel(point), 11), 10))
    if scene.epicenter:
        symbols.append(svg.cross(*_reserved(space, frame.pixel(scene.epicenter), 12), 9))
    covered = [frame.pixel(each) for each in (scene.epicenter, *scene.volcanoes) if each]
    ranked = sorted(scene.badges, key=lambda each: -each.weight)
    beneath: list[str] = []
    above: list[str] = []

    def place_badges(badges: list[Badge]) -> None:
        for badge in badges:
            _badge(
                badge,
                frame,
                theme,
                space,
                beneath,
                above,
                may_move=badge.weight >= ranked[0].weight - 1 and _is_under(badge, frame, covered),
            )

    place_badges([each for each in ranked if each.is_large])
    if scene.home:
        x, y = frame.pixel(scene.home.point)
        beneath.insert(0, svg.dot(x, y, 5, theme.panel, theme.ink, 2.5))
        above.append(_caption(scene.home, frame, theme, space, size=17))
    above += [_caption(each, frame, theme, space) for each in scene.captions]
    names = _prefecture_names(scene, frame, theme, space)
    place_badges([each for each in ranked if not each.is_large])
    return [*reversed(beneath), *names, *symbols, *above]


def _is_under(badge: Badge, frame: Frame, symbols: list[tuple[float, float]]) -> bool:
    return any(dist(frame.pixel(badge.point), each) < 36 for each in symbols)


def _reserved(space: Space, pixel: tuple[float, float], reach: float) -> tuple[float, float]:
    space.reserve((pixel[0] - reach, pixel[1] - reach, pixel[0] + reach, pixel[1] + reach))
    return pixel


def _badge(
    badge: Badge, frame: Frame, theme: Theme, space: Space, beneath: list[str], above: list[str], *, may_move: bool
) -> None:
    """Where there is no room it is a dot, beside a badge that is no weaker. A grave one under a symbol moves aside."""
    x, y = frame.pixel(badge.point)
    if not frame.holds(x, y):
        return
    side = _LARGE if badge.is_large else _SMALL
    room = side + (2 if badge.is_large else 7)
    if space.take(x, y, room, room):
        above.append(svg.badge(x, y, side, badge.swatch))
        return
    beneath.append(svg.dot(x, y, 3 if badge.is_large else 2.2, badge.swatch.colour, theme.shore))
    for dx, dy in _RING if may_move and badge.is_large and len(above) < 16 else ():
        if space.take(x + dx * 36, y + dy * 36, room, room):
            beneath.append(svg.line([(x, y), (x + dx * 36, y + dy * 36)], theme.ink))
            above.append(svg.badge(x + dx * 36, y + dy * 36, side, badge.swatch))
            return


def _caption(caption: Caption, frame: Frame, theme: Theme, space: Space, size: float = 13) -> str:
    (x, y), width = frame.pixel(caption.point), text_width(caption.text, size) + 6
    for distance, (dx, dy) in product((14, 34, 60, 95), _RING):
        edge_x, edge_y = x + dx * distance, y + dy * distance
        centre_x, centre_y = edge_x + round(dx) * width / 2, edge_y + round(dy) * size * 0.7
        if frame.holds(x, y) and space.take(centre_x, centre_y, width, size * 1.35):
            words = svg.text(
                centre_x, centre_y + size * 0.36, caption.text, size, theme.ink, anchor="middle", halo=theme.panel
            )
            return svg.line([(x, y), (edge_x, edge_y)], theme.ink) + words
    return ""


def _prefecture_names(scene: Scene, frame: Frame, theme: Theme, space: Space) -> list[str]:
    names = []
    for code, shape in scene.atlas.prefectures.items() if frame.degrees_wide < 9 and not scene.fills else ():
        if entry := codes.table("prefecture").get(code):
            name = entry.name if scene.lang == "ja" else (entry.name_en or "").removesuffix(" Prefecture")
            x, y = frame.pixel(shape.centre)
            free = next(
                (y + dy for dy in (0, 16, -16, 30, -30) if space.take(x, y + dy, text_width(name, 13), 16)), None
            )
            names += (
                [] if free is None else [svg.text(x, free + 5, name, 13, theme.faint, anchor="middle", halo=theme.land)]
            )
    return names
