"""The column of text beside a map. Nothing in it is cut: it wraps, shortens its lists with a count, or grows."""

from denbun.maps import svg
from denbun.maps.colours import Theme
from denbun.maps.lines import heading_size, text_width, wrapped
from denbun.maps.scene import Listing, Scene
from denbun.wording.facts import Fact, capitalised, names_text
from denbun.wording.quantities import timestamp

WIDTH = 400
_LEFT, _RIGHT = 24, WIDTH - 20


class Column:
    def __init__(self, theme: Theme) -> None:
        self.theme, self.y = theme, 0.0
        self.parts: list[str] = []

    def write(
        self, words: str, size: float, *, left: float = _LEFT, is_faint: bool = False, is_bold: bool = False
    ) -> None:
        for line in wrapped(words, size, _RIGHT - left):
            self.y += size * 1.4
            ink = self.theme.faint if is_faint else self.theme.ink
            self.parts.append(svg.text(left, self.y - size * 0.32, line, size, ink, is_bold=is_bold))


def _head(scene: Scene, theme: Theme) -> Column:
    column = Column(theme)
    column.y = 18
    column.write(scene.title, heading_size(scene.title, _RIGHT - _LEFT, 22, 17), is_bold=True)
    column.write(scene.say("As of {}", timestamp(scene.time)), 14, is_faint=True)
    column.y = top = column.y + 14
    left = _LEFT + (88 if scene.emblem else 0)
    column.write(
        capitalised(scene.headline), heading_size(scene.headline, _RIGHT - left, 21, 17), left=left, is_bold=True
    )
    for line in scene.lines:
        column.write(capitalised(line), 15, left=left if column.y < top + 76 else _LEFT)
    if scene.emblem:
        column.parts.append(svg.badge(_LEFT + 36, top + 38, 72, scene.emblem))
        column.y = max(column.y, top + 76)
    return column


def _lists(scene: Scene, theme: Theme, listings: list[Listing], most: int) -> Column:
    column = Column(theme)
    for listing in listings:
        column.y += 10
        column.parts.append(svg.badge(_LEFT + 11, column.y + 11, 22, listing.swatch))
        column.write(capitalised(listing.title), 15, left=_LEFT + 32, is_bold=True)
        shown = len(listing.names) if listing.is_vital else min(most, len(listing.names))
        if listing.names:
            column.write(names_text(scene.lang, Fact("", tuple(listing.names), shown)), 13, left=_LEFT + 32)
    return column


def _foot(scene: Scene, theme: Theme) -> Column:
    column = Column(theme)
    column.y, x = 12, float(_LEFT)
    for swatch, meaning in scene.legend.items():
        width = 26 + (text_width(meaning, 12) + 12 if meaning else 0)
        if x + width - 8 > _RIGHT:
            column.y, x = column.y + 26, _LEFT
        column.parts += [
            svg.badge(x + 10, column.y + 10, 20, swatch),
            svg.text(x + 25, column.y + 14.5, meaning, 12, theme.ink) if meaning else "",
        ]
        x += width
    column.y += 27 if scene.legend else 0
    for note in scene.notes:
        column.write(note, 12, is_faint=True)
    column.y += 6
    column.write(
        scene.say("Source: JMA, processed by denbun. Land abroad: Natural Earth. Not an official JMA product."),
        11,
        is_faint=True,
    )
    column.y += 14
    return column


def panel(scene: Scene, theme: Theme, least_height: float) -> tuple[str, float]:
    """Its elements, and the height that it needs."""
    head, foot = _head(scene, theme), _foot(scene, theme)
    room, listings = least_height - head.y - foot.y, list(scene.listings)
    trials = (_lists(scene, theme, listings, most) for most in (60, 30, 20, 12, 8, 5, 3, 0))
    lists = next((each for each in trials if each.y <= room), None)
    while lists is None:
        droppable = [each for each in listings if not each.is_vital]
        listings = [each for each in listings if not droppable or each is not droppable[-1]]
        trial = _lists(scene, theme, listings, 3)
        if dropped := len(scene.listings) - len(listings):
            trial.write(scene.say("and {} more", dropped), 13, is_faint=True)
        lists = trial if trial.y <= room or not droppable else None
    height = max(least_height, head.y + lists.y + foot.y)
    placed = ((head, 0.0), (lists, head.y), (foot, height - foot.y))
    groups = "".join(f'<g transform="translate(0 {top:.1f})">{"".join(column.parts)}</g>' for column, top in placed)
    return svg.rectangle(0, 0, WIDTH, height, theme.panel) + groups, height
