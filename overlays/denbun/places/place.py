"""A prefecture, a municipality, or a ward or part of one."""

from collections.abc import Iterable
from datetime import datetime
from functools import cache
from typing import TYPE_CHECKING, Self

from denbun import codes, towns
from denbun.errors import UnknownNameError
from denbun.places.locality import Locality
from denbun.places.names import find
from denbun_models import Status

if TYPE_CHECKING:
    from denbun.io.sources import Source
    from denbun.state.alert import Alert
    from denbun.state.changes import Change
    from denbun.state.event import Event
    from denbun.state.tracker import Tracker
    from denbun.telegrams.telegram import Telegram


class Place(Locality):
    """A prefecture, municipality or ward, by its name in kanji, kana or English, by an address, or by its code.

    It knows itself in each of JMA's code systems, and needs no download. A whole city covers its wards and parts,
    and a prefecture covers its towns. A name that several places share raises `AmbiguousPlaceError`, and an unknown one
    `UnknownNameError`. `coasts` replaces the tsunami areas that denbun has worked out.
    """

    code: str
    """Seven digits, from the table `city`, or two for a prefecture."""
    name: str
    """In Japanese, without its prefecture."""
    name_en: str
    """In English, without its prefecture."""
    prefecture: codes.Code
    """Its entry in the table `prefecture`."""
    areas: tuple[str, ...]
    """The codes of its areas (細分区域) in earthquake telegrams and early warnings."""
    warning_areas: tuple[str, ...]
    """The codes by which weather warnings name it."""
    coasts: tuple[str, ...]
    """The codes of the tsunami areas by its shore, within its prefecture. JMA has no such list: denbun works it out."""

    def __init__(self, name: str, *, coasts: Iterable[str] | None = None) -> None:
        if not isinstance(name, str):
            raise TypeError(f"expected a name, or a code as text with its leading zero, found {name!r}")
        self.code = find(name.strip())
        self.name = towns.full_name(self.code)
        self.name_en = _english_name(self.code) or self.name
        self.prefecture = codes.table("prefecture")[self.code[:2]]
        self.areas, self.warning_areas = _areas(self.code)
        self.coasts = towns.coasts(self.code) if coasts is None else _stated_coasts(coasts)

    @classmethod
    def at(cls, latitude: float, longitude: float) -> Self:
        """The municipality or ward at a point, or the nearest within 5 km. It needs the shapes that maps use."""
        from denbun.places.locating import code_at

        return cls(code_at(latitude, longitude))

    def alerts(
        self,
        source: "Telegram | Event | Tracker | Source",
        *,
        status: Status = Status.NORMAL,
        now: datetime | None = None,
    ) -> "list[Alert]":
        """What a telegram or an event says of this place, or what a tracker has in force here, gravest first.

        **An empty list never means that the place is safe.** `status` and `now` are for a tracker.
        """
        from denbun.state.memory import Memory, alerts_at
        from denbun.state.untracked import alerts_of

        return alerts_at(source, self, status, now) if isinstance(source, Memory) else alerts_of(self, source)

    def concerns(self, source: "Telegram | Event | Change | Source") -> bool:
        """Whether people here should hear of it. Unlike `alerts`, a lifting, a cancellation or damage counts too."""
        from denbun.state.untracked import concerns

        return concerns(self, source)

    def __eq__(self, other: object) -> bool:
        return (self.code, self.coasts) == (other.code, other.coasts) if isinstance(other, Place) else NotImplemented

    def __hash__(self) -> int:
        return hash(self.code)

    def __repr__(self) -> str:
        return f"<Place {'' if self.is_prefecture else self.prefecture.name}{self.name} {self.code}>"


def as_place(place: "Place | str") -> Place:
    return place if isinstance(place, Place) else Place(place)


def _english_name(code: str) -> str | None:
    if towns.is_prefecture(code):
        return codes.table("prefecture")[code].name_en
    cities = codes.table("city")
    whole = cities.get(codes.municipality_of(code))
    return cities[code].name_en or (whole.name_en if whole else None)


@cache
def _areas(code: str) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """Those of earthquake telegrams, and those of weather warnings."""
    return tuple(sorted(set(filter(None, map(towns.quake_area, towns.overlapping(code)))))), towns.warning_areas(code)


def _stated_coasts(coasts: Iterable[str]) -> tuple[str, ...]:
    table = codes.table("tsunami_area")
    by_name = {entry.name: code for code, entry in table.items()}
    stated = [by_name.get(each, each) for each in ([coasts] if isinstance(coasts, str) else coasts)]
    if unknown := [each for each in stated if each not in table]:  # a mistyped coast would never alert
        raise UnknownNameError(f"there is no tsunami area {unknown[0]!r}: `denbun codes tsunami_area` lists them")
    return tuple(stated)
