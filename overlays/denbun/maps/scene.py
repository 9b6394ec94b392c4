"""What a map shows, before anything is placed on the page."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple

from denbun.export.geodesy import Point
from denbun.maps.atlas import Atlas, Shape
from denbun.maps.colours import Swatch, swatch_of
from denbun.places.place import Place
from denbun.values.terms import Language, Scale, gravity
from denbun.wording.labels import label
from denbun_models import Status

COAST_PIXELS = 9


class Badge(NamedTuple):
    point: Point
    swatch: Swatch
    weight: float
    """The heaviest gets its place first."""
    is_large: bool = True
    shape: Shape | None = None
    """The area or coast that it stands for, if it is not a point."""
    meaning: str = ""
    """What the legend says of it, if that is more than its level."""


class Caption(NamedTuple):
    point: Point
    text: str


class Home(NamedTuple):
    """The place that a map is for."""

    shape: Shape
    name: str
    is_prefecture: bool


class Outline(NamedTuple):
    points: list[Point]
    colour: str | None
    """`None` for the theme's ink."""
    opacity: float = 0.0
    """Of its filling. A line has none."""
    is_dashed: bool = False


class Listing(NamedTuple):
    swatch: Swatch
    title: str
    names: list[str]
    is_vital: bool = False
    """Every name must be on the picture."""


@dataclass
class Scene:
    lang: Language
    atlas: Atlas
    title: str
    time: datetime
    status: Status | str | None = None
    """`None` if it is real."""
    place: Place | None = None
    subject: str = ""
    """The earthquake, volcano or storm, without any level. A map for a place says it in place of the headline."""
    emblem: Swatch | None = None
    headline: str = ""
    lines: list[str] = field(default_factory=list)
    cautions: list[str] = field(default_factory=list)
    """Lines that even the smallest layout keeps."""
    listings: list[Listing] = field(default_factory=list)
    legend: dict[Swatch, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    focus: list[Point] = field(default_factory=list)
    """What the frame must hold. Without any, it is the whole of Japan."""
    own_focus: list[Point] = field(default_factory=list)
    """What a frame around the place must hold too, such as its coast."""
    needs_overview: bool = False
    """The surroundings of the place are too small to show it."""
    shows_towns: bool = False
    fills: list[tuple[Shape, str]] = field(default_factory=list)
    coasts: list[tuple[Shape, str, float]] = field(default_factory=list)
    outlines: list[Outline] = field(default_factory=list)
    badges: list[Badge] = field(default_factory=list)
    captions: list[Caption] = field(default_factory=list)
    epicenter: Point | None = None
    volcanoes: list[Point] = field(default_factory=list)
    home: Home | None = None

    def say(self, english: str, *values: object) -> str:
        return label(self.lang, english, *values)

    def swatch(self, level: Scale | None) -> Swatch:
        return swatch_of(self.lang, level)

    def is_own(self, code: str) -> bool:
        return self.place is not None and self.place.covers(code)

    def paint(
        self,
        shape: Shape,
        swatch: Swatch,
        weight: float,
        *,
        is_in_focus: bool = True,
        is_large: bool = True,
        meaning: str = "",
    ) -> None:
        self.fills.append((shape, swatch.colour))
        self.badges.append(Badge(shape.centre, swatch, weight, is_large, shape, meaning))
        self.focus += shape.corners if is_in_focus else []

    def stroke(
        self,
        coast: Shape,
        swatch: Swatch,
        weight: float,
        pixels: float = COAST_PIXELS,
        *,
        is_in_focus: bool = True,
        is_large: bool = True,
        meaning: str = "",
    ) -> None:
        """Beneath the coasts that came before it."""
        self.coasts.insert(0, (coast, swatch.colour, pixels))
        self.badges.append(Badge(coast.centre, swatch, weight, is_large, coast, meaning))
        west, south, east, north = coast.geometry.bounds
        self.focus += [(west, south), (east, north)] if is_in_focus else []

    def list_by_level(self, entries: Iterable[tuple[Scale | None, str]], title_of: Callable[[Scale], str]) -> None:
        names: dict[Scale, list[str]] = {}
        for level, name in entries:
            if level:
                names.setdefault(level, []).append(name)
        for level in sorted(names, key=gravity, reverse=True):
            self.listings.append(Listing(self.swatch(level), title_of(level), list(dict.fromkeys(names[level]))))

    def note_unplaced(self, english: str, count: int, total: int) -> None:
        self.notes += [self.say(english, count, total)] if count else []
