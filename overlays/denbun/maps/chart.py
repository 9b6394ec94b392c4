"""One framed map, with its scale and its locator."""

from functools import cached_property

from denbun.maps import ground, svg
from denbun.maps.atlas import Box
from denbun.maps.colours import Swatch, Theme
from denbun.maps.frame import Frame
from denbun.maps.lines import text_width
from denbun.maps.marks import marks, shown_badges
from denbun.maps.scene import Badge, Scene
from denbun.maps.space import Pixel, Space
from denbun.maps.surroundings import focus_around
from denbun.wording.describing import status_word
from denbun.wording.facts import joined

_LEAST_AROUND_A_PLACE, _LEAST_OF_TOWNS, _LEAST_OF_AREAS = 0.2, 0.7, 1.8


class Chart:
    def __init__(self, scene: Scene, page: Box, *, is_overview: bool = False) -> None:
        """It frames the surroundings of the place, if there is one. An overview frames the whole scene with it."""
        self.scene, home = scene, scene.home
        if home and not is_overview:
            self.frame = Frame(focus_around(scene, home), page, _LEAST_AROUND_A_PLACE)
        else:
            focus = [*scene.focus, *home.shape.corners] if home else scene.focus
            self.frame = Frame(focus, page, _LEAST_OF_TOWNS if scene.shows_towns else _LEAST_OF_AREAS, is_overview=True)

    @cached_property
    def _badges(self) -> list[tuple[Badge, Pixel]]:
        return shown_badges(self.scene, self.frame)

    def legend(self) -> dict[Swatch, str]:
        """For a place, only the colours that are on the map, each with the one thing that it means there."""
        scene = self.scene
        if scene.place is None:
            return scene.legend
        listed = {each.swatch: each.title for each in reversed(scene.listings)}
        outlined = {each.colour for each in scene.outlines}  # an outline may show although its badge does not
        meanings: dict[Swatch, set[str]] = {swatch: set() for swatch in scene.legend if swatch.colour in outlined}
        for badge, _ in self._badges:
            meanings.setdefault(badge.swatch, set()).add(badge.meaning)

        def meaning(swatch: Swatch, stated: list[str]) -> str:
            general = scene.legend.get(swatch) if len(stated) != 1 else None
            return general or joined(scene.lang, stated) or listed.get(swatch, "")

        return {swatch: meaning(swatch, sorted(filter(None, stated))) for swatch, stated in meanings.items()}

    def elements(self, theme: Theme, *, has_locator: bool = True) -> list[str]:
        """Shapes run beyond the frame, so whatever is beside it must be drawn after it, or it must be clipped."""
        scene, frame = self.scene, self.frame
        left, top, right, bottom = frame.page
        space, extras = Space(frame.page), []
        if frame.degrees_wide < 40:
            space.reserve((left, bottom - 28, left + ground.SCALE_BAR + 12, bottom))
            extras.append(ground.scale_bar(frame, theme))
        if frame.degrees_wide < (12 if frame.is_overview else 40) and has_locator:
            space.reserve(corner := self._emptiest_corner())
            extras += ground.locator(scene, frame, theme, corner)
        return [
            svg.rectangle(left, top, right - left, bottom - top, theme.sea),
            *ground.ground(scene, frame, theme),
            self._watermark(),
            *marks(scene, frame, theme, space, self._badges),
            *extras,
        ]

    def _emptiest_corner(self) -> Box:
        scene, frame = self.scene, self.frame
        left, top, right, bottom = frame.page
        side, gap = min(right - left, bottom - top) * 0.2, 6
        starts = [(left + gap, top + gap), (right - side - gap, bottom - side - gap), (right - side - gap, top + gap)]
        points = [(pixel, 20 if badge.is_large else 1) for badge, pixel in self._badges]
        vital = [scene.epicenter, *scene.volcanoes, *(focus_around(scene, scene.home)[2:] if scene.home else ())]
        points += [(frame.pixel(each), 1000) for each in vital if each]
        points += [(frame.pixel(scene.home.shape.centre), 10_000)] if scene.home else []

        def crowding(start: Pixel) -> int:
            return sum(
                cost for (x, y), cost in points if -30 < x - start[0] < side + 30 and -30 < y - start[1] < side + 30
            )

        x, y = min(starts, key=crowding)
        return x, y, x + side, y + side

    def _watermark(self) -> str:
        """Across the map itself, so that a cropped picture still says it."""
        if not self.scene.status:
            return ""
        (left, top, right, bottom), word = self.frame.page, status_word(self.scene.lang, self.scene.status)
        size = min((bottom - top) * 0.35, (right - left) * 0.8 / text_width(word, 1))
        mark = svg.text(0, size * 0.36, word, round(size), "#00a85a", anchor="middle", is_bold=True)
        middle = f"{(left + right) / 2:.0f} {(top + bottom) / 2:.0f}"
        return f'<g class="watermark" opacity=".25" transform="translate({middle}) rotate(-25)">{mark}</g>'
