"""Where an alert stands. JMA has several systems of codes whose numbers collide, so an address names its system."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Protocol, TypeVar

from denbun import codes
from denbun.places.locality import Locality
from denbun.telegrams.weather.districts import warning_areas_in, wider_areas_of

EVERYWHERE = "everywhere"
NATION = "nation"
"""Of what is said of the country as a whole, and of no place in it."""


class _Coded(Protocol):
    @property
    def code(self) -> str | None: ...


_C = TypeVar("_C", bound=_Coded)


@lru_cache(maxsize=8192)
def town(code: str) -> str:
    """Of a municipality, or of a ward or part of one."""
    return f"town {codes.municipality_of(code)}" if len(code) == 7 else NATION


def quake_area(code: str) -> str:
    return f"area {code}"


def coast(code: str) -> str:
    return f"coast {code}"


def weather_area(code: str) -> str:
    """Of any area of weather telegrams. One that the tables lack counts for its whole prefecture."""
    if len(code) == 7:
        return town(code)
    return f"weather {code}" if warning_areas_in(code) != (code,) else prefecture(code)


def prefecture(code: str) -> str:
    return f"prefecture {code[:2]}"


def in_title(title: str) -> set[str]:
    """Of the district or prefecture with which a title opens, as 高知県気象防災速報 does."""
    tables = ("warning_district", weather_area), ("prefecture", prefecture)
    return {of(code) for name, of in tables for code, each in codes.table(name).items() if title.startswith(each.name)}


@lru_cache(maxsize=8192)
def addresses_of(place: Locality) -> tuple[str, ...]:
    """All those that have land in it."""
    found = [
        *map(town, place.towns),
        *map(quake_area, place.areas),
        *map(coast, place.coasts),
        *(f"weather {wider}" for code in place.warning_areas for wider in wider_areas_of(code)),
        prefecture(place.code),
        EVERYWHERE,
    ]
    return tuple(dict.fromkeys(found))


def addressed_to(place: Locality, by_address: Mapping[str, list[_C]]) -> list[_C]:
    """A ward or a part shares its address with the rest of its town, so there the codes decide."""
    is_whole = place.is_prefecture or place.code == place.towns[0]
    return [
        each
        for address in addresses_of(place)
        if address in by_address
        for each in by_address[address]
        if is_whole or not address.startswith("town ") or place.covers(each.code or "")
    ]
