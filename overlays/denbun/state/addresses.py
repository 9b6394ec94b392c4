"""Where a statement stands. JMA has several systems of codes whose numbers collide, so an address names its system."""

from functools import lru_cache

from denbun import codes
from denbun.places.place import Place

EVERYWHERE = "everywhere"
NATION = "nation"
"""Of what is said of the country as a whole, and of no place in it."""

_WIDER = ("warning_group", "warning_subdivision", "warning_district")


@lru_cache(maxsize=8192)
def town(code: str) -> str:
    """Of a municipality, or of a ward or part of one."""
    return f"town {codes.municipality_of(code)}" if len(code) == 7 else NATION


def quake_area(code: str) -> str:
    return f"area {code}"


def coast(code: str) -> str:
    return f"coast {code}"


def weather_area(code: str) -> str:
    """Of an area that is wider than a municipality. One that the tables lack counts for its whole prefecture."""
    return f"weather {code}" if any(code in codes.table(name) for name in _WIDER) else f"prefecture {code[:2]}"


def is_town(address: str) -> bool:
    return address.startswith("town ")


@lru_cache(maxsize=8192)
def addresses_of(place: Place) -> tuple[str, ...]:
    """All those that have land in it."""
    entries = [codes.table("warning_area").get(code) for code in place.warning_areas]
    wider = [entry.ancestor(name) for name in _WIDER for entry in entries if entry]
    found = [
        *map(town, place.towns),
        *map(quake_area, place.areas),
        *map(coast, place.coasts),
        *(f"weather {entry.code}" for entry in wider if entry),
        f"prefecture {place.prefecture.code}",
        EVERYWHERE,
    ]
    return tuple(dict.fromkeys(found))
