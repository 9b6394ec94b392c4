"""The text that goes with a map. Nothing in it is cut: it wraps, shortens its lists with a count, or grows."""

from denbun.maps import svg
from denbun.maps.colours import Swatch, Theme
from denbun.maps.lines import heading_size, text_width, wrapped
from denbun.maps.scene import Listing, Scene
from denbun.wording.facts import Fact, capitalised, names_text
from denbun.wording.names import place_name
from denbun.wording.quantities import timestamp

_MARGIN = 14
_EMBLEM = 58
_LINE = 1.36


class Column:
    """It is written from `top` downwards, and `y` is how far it has come."""

    def __init__(self, scene: Scene, theme: Theme, width: float, top: float) -> None:
        self.scene, self.theme, self.width = scene, theme, width
        self.top = self.y = top
        self.parts: list[str] = []

    def elements(self) -> list[str]:
        return [svg.rectangle(0, self.top, self.width, self.y - self.top, self.theme.panel), *self.parts]

    def write(
        self, words: str, size: float, *, indent: float = 0, is_faint: bool = False, is_bold: bool = False
    ) -> None:
        ink = self.theme.faint if is_faint else self.theme.ink
        for line in wrapped(capitalised(words), size, self.width - 2 * _MARGIN - indent):
            self.y += size * _LINE
            self.parts.append(svg.text(_MARGIN + indent, self.y - size * 0.3, line, size, ink, is_bold=is_bold))

    def _heading(self, words: str, largest: int, indent: float = 0) -> None:
        size = heading_size(words, self.width - 2 * _MARGIN - indent, largest, 17)
        self.write(words, size, indent=indent, is_bold=True)

    def _as_of(self) -> str:
        return self.scene.say("As of {}", timestamp(self.scene.time))

    def head(self) -> None:
        scene = self.scene
        self.y += 10
        if scene.place:
            self._heading(place_name(scene.lang, scene.place), 26)
        else:
            self._heading(scene.title, 21)
            self.write(self._as_of(), 13, is_faint=True)
        self.y = top = self.y + 6
        indent = _EMBLEM + 12 if scene.emblem else 0
        if scene.emblem:
            self.parts.append(svg.badge(_MARGIN + _EMBLEM / 2, top + _EMBLEM / 2 + 2, _EMBLEM, scene.emblem))
        below = top + _EMBLEM + 8 if scene.emblem else top
        room = self.width - 2 * _MARGIN - indent
        if scene.place and scene.emblem and text_width(scene.headline, 28) <= room:
            self.y += 11  # one line, level with the emblem
        self._heading(scene.headline, 28, indent)
        for line in (*scene.lines, *scene.cautions):
            if scene.place or text_width(line, 16) > room:
                self.y = max(self.y, below)
            self.write(line, 16, indent=indent if self.y < below else 0)
        self.y = max(self.y, below) + 6
        if scene.place:
            self._what_is_shown()

    def _what_is_shown(self) -> None:
        scene = self.scene
        lines = [scene.title, *([] if scene.subject in scene.title else [scene.subject])]
        last = f"{lines[-1]}　{self._as_of()}"
        fits = text_width(last, 13) <= self.width - 2 * _MARGIN
        for line in [*lines[:-1], last] if fits else [*lines, self._as_of()]:
            self.write(line, 13, is_faint=True)
        self.y += 5

    def short_head(self) -> None:
        self.y += 4
        self._what_is_shown()
        for line in self.scene.cautions:
            self.write(line, 13, is_bold=True)

    def lists(self, room: float) -> None:
        """As full as the room allows. What is vital takes more if it must."""
        listings = list(self.scene.listings)
        trials = [(listings, most) for most in (60, 30, 20, 12, 8, 5, 3)]
        while droppable := [each for each in listings if not each.is_vital]:
            listings = [each for each in listings if each is not droppable[-1]]
            trials.append((listings, 3))
        trials.append((self.scene.listings, 3))  # if the picture must grow anyway, nothing need go
        top, count = self.y, len(self.parts)
        for kept, most in trials:
            self.y, self.parts = top, self.parts[:count]
            self._list(kept, most)
            if self.y - top <= room:
                return

    def _list(self, listings: list[Listing], most: int) -> None:
        for listing in listings:
            self.y += 7
            self.parts.append(svg.badge(_MARGIN + 10, self.y + 10.5, 20, listing.swatch))
            self.write(listing.title, 15, indent=28, is_bold=True)
            shown = len(listing.names) if listing.is_vital else min(most, len(listing.names))
            if listing.names:
                self.write(names_text(self.scene.lang, Fact("", tuple(listing.names), shown)), 13, indent=28)
        if dropped := len(self.scene.listings) - len(listings):
            self.write(self.scene.say("and {} more", dropped), 13, is_faint=True)

    def foot(self, legend: dict[Swatch, str]) -> None:
        self.y += 7
        self._legend(legend)
        for note in dict.fromkeys(self.scene.notes):
            self.write(note, 12, is_faint=True)
        self.y += 2
        credit = "Source: JMA, processed by denbun. Land abroad: Natural Earth. Not an official JMA product."
        self.write(self.scene.say(credit), 11, is_faint=True)
        self.y += 7

    def _legend(self, legend: dict[Swatch, str]) -> None:
        x, room = 0.0, self.width - 2 * _MARGIN
        for swatch, meaning in legend.items():
            width = 23 + (text_width(capitalised(meaning), 13) + 10 if meaning else 0)
            if x and x + width > room:
                self.y, x = self.y + 23, 0
            self.parts.append(svg.badge(_MARGIN + x + 9.5, self.y + 9.5, 19, swatch))
            top = self.y
            self.write(meaning, 13, indent=x + 23)
            self.y, x = max(top, self.y - 13 * _LINE), x + width
        self.y += 24 if legend else 0
