"""The symbols, badges, captions and names on a map, in the order in which they get their room."""

from collections.abc import Sequence
from math import dist

from denbun.maps import svg
from denbun.maps.colours import Theme
from denbun.maps.frame import Frame
from denbun.maps.lines import text_width
from denbun.maps.scene import Badge, Caption, Scene
from denbun.maps.space import Pixel, Space, box_around
from denbun.maps.surroundings import Name, names_around

_LARGE, _SMALL = 24, 18
_LARGE_ROOM, _SMALL_ROOM, _STATION_ROOM = 26, 20, 25
_LINE = 1.3
_LED = (14, 24, 36, 52, 72, 96, 125)
"""With a line that leads to it."""
_MOST_MOVED = 8


class _Marks:
    def __init__(self, frame: Frame, theme: Theme, space: Space) -> None:
        self.frame, self.theme, self.space = frame, theme, space
        self.dots: list[str] = []
        self.leaders: list[str] = []
        self.labels: list[str] = []
        self._placed: set[Badge] = set()

    def symbol(self, pixel: Pixel, side: float, element: str) -> None:
        if self.frame.holds(*pixel):
            self.space.reserve(box_around(pixel, side, side))
            self.labels.append(element)

    def badge(self, badge: Badge, pixel: Pixel, *, is_large: bool = False, may_move: bool = False) -> None:
        """A station without room is a dot, beside a badge that is no weaker. An area still has its colour."""
        if badge in self._placed:
            return
        side = _LARGE if is_large else _SMALL
        room = _LARGE_ROOM if is_large else _SMALL_ROOM if badge.shape else _STATION_ROOM
        spot = self.space.take(pixel, room, room, (0, *_LED[:3]) if may_move else (0,))
        if spot or badge.shape is None:
            self._placed.add(badge)
        if spot:
            self.labels.append(svg.badge(*spot.centre, side, badge.swatch))
        if spot and spot.centre != pixel:
            self.leaders.append(svg.line([pixel, spot.near], self.theme.ink))
        if badge.shape is None and not (spot and spot.centre == pixel):
            self.dots.append(svg.dot(*pixel, 2.8 if is_large else 2, badge.swatch.colour, self.theme.shore))

    def plate(self, caption: Caption, size: float, ink: str, paper: str) -> None:
        """Text on a ground of its own, which no line runs through."""
        pixel, width, height = self.frame.pixel(caption.point), text_width(caption.text, size) + 8, size * _LINE + 2
        if self.frame.holds(*pixel) and (spot := self.space.take(pixel, width + 3, height + 3, _LED)):
            x, y = spot.centre
            self.leaders.append(svg.line([pixel, spot.centre], self.theme.ink))
            self.labels += [
                svg.rectangle(
                    x - width / 2, y - height / 2, width, height, paper, f'rx="4" stroke="{ink}" stroke-width=".7"'
                ),
                svg.text(x, y + size * 0.37, caption.text, size, ink, anchor="middle", is_bold=paper == self.theme.ink),
            ]

    def name(self, name: Name, badge: tuple[Badge, Pixel] | None) -> None:
        """Next to its badge, or else on its town. One that is anywhere else could pass for another town's."""
        if (pixel := self.frame.middle_of(name.shape)) is None:
            return
        size, ink = 14, self.theme.faint if name.is_faint else self.theme.ink
        room, spot = (text_width(name.text, size) + 6, size * _LINE), None
        if badge and (badge[0] in self._placed or self.space.is_free(box_around(pixel, *[_SMALL_ROOM] * 2))):
            spot = self.space.take(pixel, *room, [_SMALL_ROOM / 2 + 0.1, _LARGE_ROOM / 2 + 0.1], is_straight=True)
            if spot:
                self.badge(*badge)
        spot = spot or self.space.take(pixel, *room, (0, 1), is_straight=True)
        if not spot and name.is_next and (spot := self.space.take(pixel, *room, _LED)):
            self.leaders += [svg.line([pixel, spot.near], ink, 0.9), svg.dot(*pixel, 1.8, ink, self.theme.land)]
        if spot:
            x, y = spot.centre
            self.labels.append(
                svg.text(x, y + size * 0.37, name.text, size, ink, anchor="middle", halo=self.theme.land)
            )


def shown_badges(scene: Scene, frame: Frame) -> list[tuple[Badge, Pixel]]:
    """Gravest first, each with where it belongs. That of an area is within the part that shows."""
    ranked = sorted(scene.badges, key=lambda each: -each.weight)
    found = ((each, frame.middle_of(each.shape) if each.shape else frame.pixel(each.point)) for each in ranked)
    return [(badge, pixel) for badge, pixel in found if pixel and frame.holds(*pixel)]


def marks(scene: Scene, frame: Frame, theme: Theme, space: Space, badges: Sequence[tuple[Badge, Pixel]]) -> list[str]:
    page, home = _Marks(frame, theme, space), scene.home
    symbols = [frame.pixel(each) for each in scene.volcanoes]
    for pixel in symbols:
        page.symbol(pixel, 22, svg.triangle(*pixel, 10))
    if scene.epicenter:
        symbols.append(pixel := frame.pixel(scene.epicenter))
        page.symbol(pixel, 24, svg.cross(*pixel, 9))
    own = [(badge, pixel) for badge, pixel in badges if home and badge.shape is home.shape]
    for badge, pixel in own:
        page.badge(badge, pixel, is_large=True, may_move=True)
    if home:
        if not (own or home.is_prefecture):  # no other town's badge may sit on it
            pixel = frame.pixel(home.shape.centre)
            page.symbol(pixel, 14, svg.dot(*pixel, 4.5, theme.panel, theme.ink, 2.5))
        size = min(17, 0.7 * (frame.page[2] - frame.page[0]) / text_width(home.name, 1))
        page.plate(Caption(home.shape.centre, home.name), round(size), theme.panel, theme.ink)
    others = [each for each in badges if each not in own]
    large = [] if home else [each for each in others if each[0].is_large]
    for rank, (badge, pixel) in enumerate(large):
        is_covered = rank < _MOST_MOVED and any(dist(pixel, each) < 36 for each in symbols)
        page.badge(badge, pixel, is_large=True, may_move=is_covered and badge.weight >= large[0][0].weight - 1)
    for caption in scene.captions:
        space.reserve(box_around(frame.pixel(caption.point), 6, 6))
    by_shape = {badge.shape: (badge, pixel) for badge, pixel in others if badge.shape}
    names = names_around(scene, frame)
    for name in (each for each in names if each.is_next):
        page.name(name, by_shape.get(name.shape))
    for caption in scene.captions:
        page.plate(caption, 13, theme.ink, theme.panel)
    signed = {badge.swatch for badge, _ in (*own, *large)}
    for badge, pixel in others:  # each colour gets its sign before the remaining names take the room
        if badge.swatch not in signed:
            signed.add(badge.swatch)
            page.badge(badge, pixel, may_move=bool(badge.shape and not badge.shape.main.area))
    for name in (each for each in names if not each.is_next):
        page.name(name, by_shape.get(name.shape))
    for badge, pixel in others:
        if not (badge.shape and scene.shows_towns and names):  # a badge without a name would only be in the way
            page.badge(badge, pixel)
    return [*reversed(page.dots), *page.leaders, *page.labels]
