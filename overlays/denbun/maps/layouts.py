"""Where the map and its text go. Every picture is 1,280 pixels wide, and one with fewer units has larger type."""

from collections.abc import Callable

from denbun.maps import svg
from denbun.maps.chart import Chart
from denbun.maps.colours import Theme
from denbun.maps.lines import text_width
from denbun.maps.panel import Column
from denbun.maps.scene import Scene
from denbun.wording.describing import status_word

_PIXELS = 1280
_WIDE, _WIDE_HEIGHT, _PANEL = 960, 645, 350
_NARROW, _TALL_MAP, _CLOSE_UP, _TALL_LISTS, _COMPACT_MAP = 480, 400, 190, 150, 300
_BANNER = 1 / 16

_Page = tuple[list[str], float]
"""Its elements, and how far down they reach."""


def _wide(scene: Scene, theme: Theme, top: float) -> _Page:
    def chart_down_to(bottom: float) -> Chart:
        return Chart(scene, (_PANEL, top, _WIDE, bottom), is_overview=scene.needs_overview)

    legend = chart_down_to(_WIDE_HEIGHT).legend()
    column, trial = Column(scene, theme, _PANEL, top), Column(scene, theme, _PANEL, 0)
    trial.foot(legend)
    column.head()
    if scene.place is None:
        column.lists(_WIDE_HEIGHT - column.y - trial.y)
    column.y = max(column.y, _WIDE_HEIGHT - trial.y)
    column.foot(legend)
    return [*chart_down_to(column.y).elements(theme), *column.elements()], column.y


def _tall(scene: Scene, theme: Theme, top: float) -> _Page:
    head = Column(scene, theme, _NARROW, top)
    head.head()
    has_close_up = scene.home is not None and scene.needs_overview
    bottom = head.y + _TALL_MAP - (_CLOSE_UP / 3 if has_close_up else 0)
    chart = Chart(scene, (0, head.y, _NARROW, bottom), is_overview=scene.needs_overview)
    parts, legend = chart.elements(theme), chart.legend()
    if has_close_up:
        close_up = Chart(scene, page := (0, bottom, _NARROW, bottom + _CLOSE_UP))
        parts += [svg.window(page, close_up.elements(theme, has_locator=False))]
        parts += [svg.line([(0, bottom), (_NARROW, bottom)], theme.panel, 4)]
        bottom += _CLOSE_UP
    foot = Column(scene, theme, _NARROW, bottom)
    if scene.place is None:
        foot.lists(_TALL_LISTS)
    foot.foot(legend)
    return [*parts, *head.elements(), *foot.elements()], foot.y


def _compact(scene: Scene, theme: Theme, top: float) -> _Page:
    head = Column(scene, theme, _NARROW, top)
    head.short_head()
    foot = Column(scene, theme, _NARROW, head.y + _COMPACT_MAP)
    chart = Chart(scene, (0, head.y, _NARROW, foot.top), is_overview=scene.needs_overview)
    foot.foot(chart.legend())
    return [*chart.elements(theme), *head.elements(), *foot.elements()], foot.y


_LAYOUTS: dict[str, tuple[Callable[[Scene, Theme, float], _Page], int]] = {
    "wide": (_wide, _WIDE),
    "tall": (_tall, _NARROW),
    "compact": (_compact, _NARROW),
}
LAYOUTS = tuple(_LAYOUTS)
"""The text beside the map for a screen, above it for a phone, or left out for a page that has its own."""


def render(scene: Scene, theme: Theme, layout: str) -> str:
    arrange, width = _LAYOUTS[layout]
    parts, height = arrange(scene, theme, width * _BANNER if scene.status else 0)
    pixels = round(height * _PIXELS / width)
    start = (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" xml:lang="{scene.lang}" font-family="{svg.FONTS}"'
        f' width="{_PIXELS}" height="{pixels}" viewBox="0 0 {width} {pixels * width / _PIXELS:g}"'
        ' stroke-linejoin="round" stroke-linecap="round">'
    )
    return "".join([start, *parts, _banner(scene, width), "</svg>\n"])


def _banner(scene: Scene, width: float) -> str:
    if not scene.status:
        return ""
    words = f"{status_word('ja', scene.status)}  {status_word('en', scene.status)}  -  {scene.say('not a real event')}"
    height = width * _BANNER
    size = round(min(height * 0.6, width * 0.95 / text_width(words, 1)))
    text = svg.text(width / 2, height / 2 + size * 0.37, words, size, "#ffffff", anchor="middle", is_bold=True)
    return svg.rectangle(0, 0, width, height, "#00703c") + text
