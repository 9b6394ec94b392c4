"""The few SVG elements that maps are made of. All text passes through `text`, which keeps it text."""

import re
from collections.abc import Iterable
from xml.sax.saxutils import escape
from zlib import crc32

from denbun.maps.colours import Swatch

FONTS = "'Noto Sans JP','Noto Sans CJK JP','Hiragino Sans','Yu Gothic',Meiryo,sans-serif"
_MARK = "#d00000"
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def text(
    x: float,
    y: float,
    words: str,
    size: float,
    fill: str,
    *,
    anchor: str = "start",
    is_bold: bool = False,
    halo: str = "",
) -> str:
    # The font has one weight, so a stroke makes it bold.
    extra = f' stroke="{fill}" stroke-width="{size / 28:.2f}"' if is_bold else ""
    if halo:
        extra = f' stroke="{halo}" stroke-width="3.5" paint-order="stroke"'
    extra += "" if anchor == "start" else f' text-anchor="{anchor}"'
    inert = escape(_UNPRINTABLE.sub(" ", words))
    return f'<text x="{x:.1f}" y="{y:.1f}" font-size="{size:g}" fill="{fill}"{extra}>{inert}</text>'


def rectangle(x: float, y: float, width: float, height: float, fill: str, extra: str = "") -> str:
    return f'<rect x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}" fill="{fill}" {extra}/>'


def window(box: tuple[float, float, float, float], elements: Iterable[str]) -> str:
    """Shows only what is in the box. It is a pattern, because a clip takes resvg ten times as long."""
    x, y, width, height = (f"{each:.1f}" for each in (box[0], box[1], box[2] - box[0], box[3] - box[1]))
    content, area = "".join(elements), f'x="{x}" y="{y}" width="{width}" height="{height}"'
    name = f"window-{crc32(content.encode()):x}"  # a notebook puts several pictures into one document
    pattern = f'<pattern id="{name}" patternUnits="userSpaceOnUse" {area} viewBox="{x} {y} {width} {height}">'
    return f'{pattern}{content}</pattern><rect {area} fill="url(#{name})"/>'


def badge(x: float, y: float, side: float, swatch: Swatch) -> str:
    """Around its centre."""
    edge = "#ffffff" if swatch.ink == "#ffffff" else "#30363d"
    box = rectangle(
        x - side / 2,
        y - side / 2,
        side,
        side,
        swatch.colour,
        f'rx="{side / 5:.1f}" stroke="{edge}" stroke-width="{0.7 + side / 60:.1f}"',
    )
    size = round(side * (0.66 if len(swatch.sign) > 1 or not swatch.sign.isascii() else 0.76), 1)
    return box + text(x, y + size * 0.37, swatch.sign, size, swatch.ink, anchor="middle", is_bold=True)


def line(points: Iterable[tuple[float, float]], colour: str, width: float = 1.2, extra: str = 'fill="none"') -> str:
    path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    return f'<polyline points="{path}" stroke="{colour}" stroke-width="{width:g}" {extra}/>'


def dot(x: float, y: float, radius: float, fill: str, edge: str, width: float = 0.5) -> str:
    return f'<circle cx="{x:.0f}" cy="{y:.0f}" r="{radius}" fill="{fill}" stroke="{edge}" stroke-width="{width}"/>'


def cross(x: float, y: float, reach: float) -> str:
    arms = [[(x - reach, y - rise), (x + reach, y + rise)] for rise in (reach, -reach)]
    strokes = [
        line(arm, colour, width) for colour, width in (("#ffffff", reach * 0.83), (_MARK, reach * 0.45)) for arm in arms
    ]
    return f'<g class="epicenter">{"".join(strokes)}</g>'


def triangle(x: float, y: float, reach: float) -> str:
    corners = [(x, y - reach), (x + reach, y + 0.7 * reach), (x - reach, y + 0.7 * reach), (x, y - reach)]
    return line(corners, "#ffffff", 2, f'fill="{_MARK}"')
