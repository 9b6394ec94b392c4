"""The land and the sea, with the areas, coasts and outlines that a scene colours."""

from collections.abc import Iterable, Iterator

from denbun.maps import svg
from denbun.maps.atlas import UNITS_IN_A_DEGREE, Box, Shape
from denbun.maps.colours import Theme
from denbun.maps.frame import JAPAN, Frame
from denbun.maps.scene import Scene
from denbun.maps.surroundings import TOWNS_UP_TO_DEGREES, towns_in

SCALE_BAR = 70
_TURN = 360 * UNITS_IN_A_DEGREE
_COARSE_FROM_DEGREES = 70
_PAINTED_BORDER = "#70767d"


def _path(frame: Frame, shapes: Iterable[Shape], fill: str, stroke: str, pixels: float, shift: float = 0) -> str:
    data = "".join(shape.path for shape in shapes if frame.shows(shape.box, shift))
    style = f'fill="{fill}" stroke="{stroke}" stroke-width="{pixels / frame.scale:.1f}"'
    return f'<path {frame.transform(shift)} {style} d="{data}"/>' if data else ""


def ground(scene: Scene, frame: Frame, theme: Theme) -> Iterator[str]:
    atlas, (abroad, coarse_japan) = scene.atlas, scene.atlas.world
    for shift in (-_TURN, 0, _TURN):
        yield _path(frame, abroad, theme.abroad, theme.shore, 0.4, shift)
    if frame.degrees_wide > _COARSE_FROM_DEGREES:
        yield _path(frame, coarse_japan, theme.land, theme.shore, 0.6)
    else:
        layer = "town" if scene.shows_towns or (scene.home and frame.degrees_wide < TOWNS_UP_TO_DEGREES) else "area"
        yield _path(frame, atlas.layer(layer).values(), theme.land, theme.border, 0.7)
    is_detailed = frame.degrees_wide < 10
    yield '<g class="painted">'
    for shape, colour in scene.fills:
        yield _path(frame, [shape], colour, _PAINTED_BORDER if is_detailed else colour, 0.7)
    yield "</g>"
    if scene.home and frame.degrees_wide < TOWNS_UP_TO_DEGREES and not scene.home.is_prefecture:
        yield _path(frame, (each.shape for each in towns_in(scene, frame)), "none", theme.shore, 0.6)
    # The outlines of prefectures are too coarse to go with those of towns seen from close by.
    if frame.degrees_wide <= _COARSE_FROM_DEGREES and frame.degrees_wide > 1.6:
        yield _path(frame, atlas.prefectures.values(), "none", theme.shore, 0.9 if is_detailed else 0.5)
    for outline in scene.outlines:
        colour = outline.colour or theme.ink
        style = f'fill="{colour}" fill-opacity="{outline.opacity}"'
        dashes = ' stroke-dasharray="5 4"' if outline.is_dashed else ""
        yield svg.line(map(frame.pixel, outline.points), colour, 1.8, style + dashes)
    if scene.home:
        width = 2 if frame.degrees_wide < TOWNS_UP_TO_DEGREES else 1
        yield _path(frame, [scene.home.shape], "none", theme.panel, 2 * width)
        yield _path(frame, [scene.home.shape], "none", theme.ink, width)
    yield from _coasts(scene, frame, theme)


def _coasts(scene: Scene, frame: Frame, theme: Theme) -> Iterator[str]:
    """On top of the land and its outlines: their shapes are coarser than those of towns, and may run inland."""
    # Seen from afar, lines of their full width would cover whole peninsulas.
    thinning = 1 if frame.degrees_wide < TOWNS_UP_TO_DEGREES else 0.6
    yield '<g class="coasts">'
    for shape, _, pixels in scene.coasts:
        yield _path(frame, [shape], "none", theme.ink if pixels > 5 else "none", pixels * thinning + 1.5)
    for shape, colour, pixels in scene.coasts:
        yield _path(frame, [shape], "none", colour, pixels * thinning)
    yield "</g>"


def locator(scene: Scene, frame: Frame, theme: Theme, box: Box) -> Iterator[str]:
    """Japan in small, with the frame on it, for those who do not know a remote island by its shape."""
    west, south, east, north = frame.bounds
    inset = Frame([*JAPAN, (west, south), (east, north)], box)
    left, top, right, bottom = box
    yield svg.rectangle(left, top, right - left, bottom - top, theme.sea, f'rx="6" stroke="{theme.shore}"')
    yield _path(inset, scene.atlas.world[1], theme.shore, "none", 0)
    (x, y), (far_x, far_y) = inset.placed(*frame.world[:2]), inset.placed(*frame.world[2:])
    x, y, far_x, far_y = max(x, left), max(y, top), min(far_x, right), min(far_y, bottom)
    yield svg.rectangle(x, y, max(far_x - x, 4), max(far_y - y, 4), "none", f'stroke="{theme.ink}" stroke-width="1.5"')
    if (
        scene.epicenter
        and not frame.holds(*frame.pixel(scene.epicenter))
        and inset.holds(*inset.pixel(scene.epicenter), 4)
    ):
        yield svg.cross(*inset.pixel(scene.epicenter), 3)


def scale_bar(frame: Frame, theme: Theme) -> str:
    km = max(
        (each for each in (1, 2, 5, 10, 20, 50, 100, 200, 500) if each / frame.km_in_a_pixel <= SCALE_BAR), default=1
    )
    x, y = frame.page[0] + 8, frame.page[3] - 8
    bar = svg.line(
        [(x, y - 5), (x, y), (x + km / frame.km_in_a_pixel, y), (x + km / frame.km_in_a_pixel, y - 5)], theme.ink
    )
    return bar + svg.text(x + 5, y - 6, f"{km} km", 12, theme.ink, halo=theme.sea)
