"""Where a statement stands. JMA has several systems of codes whose numbers collide, so an address names its system."""

from functools import lru_cache

from denbun import codes
from denbun.places.place import Place
from denbun.telegrams.weather.districts import warning_areas_in, wider_areas_of

EVERYWHERE = "everywhere"
NATION = "nation"
"""Of what is said of the country as a whole, and of no place in it."""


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


def is_town(address: str) -> bool:
    return address.startswith("town ")


@lru_cache(maxsize=8192)
def addresses_of(place: Place) -> tuple[str, ...]:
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
