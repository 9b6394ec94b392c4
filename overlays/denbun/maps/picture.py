"""A finished map."""

import os
from functools import cached_property
from pathlib import Path

from denbun.errors import missing_extra
from denbun.export.formats import opened
from denbun.maps import ground, marks, panel, svg
from denbun.maps.atlas import Box
from denbun.maps.colours import Theme
from denbun.maps.frame import Frame
from denbun.maps.lines import text_width
from denbun.maps.scene import Scene
from denbun.wording.describing import status_word

_WIDTH, _HEIGHT, _BANNER, _INSET = 1280, 860, 56, 130


class Map:
    """A picture from `draw`. It shows itself in a notebook."""

    svg: str
    """The SVG document. Its text stays text, in the viewer's Japanese font."""

    def __init__(self, svg: str) -> None:
        self.svg = svg

    @cached_property
    def png(self) -> bytes:
        """The picture as PNG, 1,280 pixels wide, in the font of the extra `maps`."""
        try:
            import pylopdf_fonts_jp
            import resvg_py
        except ImportError:
            raise missing_extra("maps", "resvg-py pylopdf-fonts-jp") from None
        font = str(pylopdf_fonts_jp.sans_path())
        return bytes(resvg_py.svg_to_bytes(self.svg, font_files=[font], skip_system_fonts=True))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write it as the name's ending says, `.png` or `.svg`. The file appears only once it is complete."""
        suffix = Path(path).suffix.lower()
        if suffix not in (".png", ".svg"):
            raise ValueError(f"found the name {os.fspath(path)!r}, expected one that ends in .png or .svg")
        data = self.png if suffix == ".png" else self.svg.encode()
        with opened(path) as file:
            file.write(data)

    def _repr_svg_(self) -> str:
        return self.svg

    def __repr__(self) -> str:
        return f"<Map, {len(self.svg) // 1000} kB of SVG>"


def render(scene: Scene, theme: Theme) -> Map:
    top = _BANNER if scene.status else 0
    text, height = panel.panel(scene, theme, _HEIGHT - top)
    frame = Frame(scene.focus, (panel.WIDTH, 0, _WIDTH, height), 0.7 if scene.shows_towns else 1.8)
    space, extras = marks.Space(frame), []
    if frame.degrees_wide < 40:
        space.reserve((panel.WIDTH, height - 42, panel.WIDTH + 160, height))
        extras.append(ground.scale_bar(frame, theme))
    if frame.degrees_wide < 12:
        space.reserve(corner := _emptiest_corner(scene, frame))
        extras += ground.locator(scene, frame, theme, corner)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" xml:lang="{scene.lang}" font-family="{svg.FONTS}"',
        f' width="{_WIDTH}" height="{height + top:.0f}" viewBox="0 0 {_WIDTH} {height + top:.0f}"',
        ' stroke-linejoin="round" stroke-linecap="round">',
        svg.rectangle(0, 0, _WIDTH, height + top, theme.sea),
        f'<g transform="translate(0 {top})">',
        *ground.ground(scene, frame, theme),
        _watermark(scene, height),
        *marks.marks(scene, frame, theme, space),
        *extras,
        text,
        "</g>",
        _banner(scene),
        "</svg>\n",
    ]
    return Map("".join(parts))


def _emptiest_corner(scene: Scene, frame: Frame) -> Box:
    left, top, right, bottom = frame.page
    starts = [(left + 12, top + 12), (right - _INSET - 12, bottom - _INSET - 12), (right - _INSET - 12, top + 12)]
    points = [(frame.pixel(each.point), 20 if each.is_large else 1) for each in scene.badges]
    points += [(frame.pixel(each), 1000) for each in (scene.epicenter, *scene.volcanoes) if each]

    def crowding(start: tuple[float, float]) -> int:
        return sum(
            cost for (x, y), cost in points if -15 < x - start[0] < _INSET + 15 and -15 < y - start[1] < _INSET + 15
        )

    x, y = min(starts, key=crowding)
    return x, y, x + _INSET, y + _INSET


def _banner(scene: Scene) -> str:
    if not scene.status:
        return ""
    words = f"{status_word('ja', scene.status)}  {status_word('en', scene.status)}  -  {scene.say('not a real event')}"
    return svg.rectangle(0, 0, _WIDTH, _BANNER, "#00703c") + svg.text(
        _WIDTH / 2, 39, words, 30, "#ffffff", anchor="middle", is_bold=True
    )


def _watermark(scene: Scene, height: float) -> str:
    """Across the map itself, so that a cropped picture still says it."""
    if not scene.status:
        return ""
    word = status_word(scene.lang, scene.status)
    size = min(240, 700 / text_width(word, 1))
    mark = svg.text(0, size * 0.36, word, round(size), "#00a85a", anchor="middle", is_bold=True)
    return (
        f'<g opacity=".25" transform="translate({(panel.WIDTH + _WIDTH) / 2} {height / 2:.0f}) rotate(-25)">{mark}</g>'
    )
