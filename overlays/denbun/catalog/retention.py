"""What may still stand, and for how long.

The tracker, the refill at a restart, the look-back of a first start and the pruning of a save folder all read this.
"""

from dataclasses import dataclass, replace
from datetime import timedelta
from enum import Enum, auto
from functools import lru_cache


class Keeping(Enum):
    """How long a tracker remembers a series."""

    RECENT = auto()
    """Until newer ones fill its capacity."""
    LASTING = auto()
    """While it is in force, and then apart from the recent ones, so that a swarm cannot push out an all-clear."""
    ALWAYS = auto()
    """There is one series for each river, volcano or office, so they cannot pile up."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Retention:
    """How long the telegrams of one hazard matter."""

    types: tuple[str, ...]
    """The starts of their type codes."""
    lasts: timedelta | None = None
    """How long after its telegram a statement lapses at the latest. `None` if it stands until it is lifted."""
    keeping: Keeping = Keeping.RECENT
    forgets: timedelta | None = None
    """For a routine product: how far back a tracker remembers, counted from the newest telegram on the same subject."""
    depth: int = 20
    """How many of the newest telegrams of a series tell what stands, and how grave it has been."""
    history: int = 0
    """How many of the newest telegrams a restart reads even if they have lapsed, as for `Tracker.events`."""
    is_by_office: bool = False
    """An office has one series of each type, so JMA's file name tells the series."""
    is_repeated: bool = False
    """JMA soon says it again, in a summary or the next edition, so a first start need not look back for it."""

    def may_stand(self, age: timedelta) -> bool:
        """The age comes from a list or a file name, and the telegram may state a later end. So this allows double."""
        return self.lasts is None or age <= 2 * self.lasts


_DAY, _HOUR = timedelta(days=1), timedelta(hours=1)

EARLY_WARNING = Retention(types=("VXSE4",), lasts=timedelta(minutes=5), depth=100, history=500)
EARTHQUAKE = Retention(types=("VXSE5", "VXSE6"), lasts=_DAY, history=2000)
TSUNAMI = Retention(types=("VTSE4", "VTSE5"), keeping=Keeping.LASTING, depth=200)
MEGAQUAKE = Retention(types=("VYSE",), lasts=7 * _DAY, keeping=Keeping.LASTING, history=500)

VOLCANIC_WARNING = Retention(types=("VFVO50", "VFSV"), keeping=Keeping.ALWAYS)
ERUPTION = Retention(types=("VFVO52", "VFVO56"), lasts=3 * _HOUR)
ASH_FORECAST = Retention(types=("VFVO54", "VFVO55"), lasts=6 * _HOUR, forgets=_DAY)
ASH_WARNING = Retention(types=("VFVO70",), keeping=Keeping.ALWAYS)

WEATHER_WARNING = Retention(
    types=("VPWW55", "VPWW56", "VPWW57", "VPWW58", "VPWW59", "VPWW60"), depth=12, is_by_office=True, is_repeated=True
)
WEATHER_SUMMARY = replace(WEATHER_WARNING, types=("VPWS50",), depth=2)
# Mere advisories and the legacy products are large and frequent, and their past adds nothing.
WEATHER_ADVISORY = replace(WEATHER_WARNING, types=("VPWW",), depth=2)
WEATHER_NOTICE = Retention(types=("VPNO", "VXWW"), depth=4, is_repeated=True)
FLOOD = Retention(types=("VXKO", "VXSU"), keeping=Keeping.ALWAYS)
WEATHER_BULLETIN = Retention(types=("VPBS", "VPOA"), lasts=3 * _HOUR)
TORNADO = Retention(types=("VPHW",), lasts=3 * _HOUR, keeping=Keeping.ALWAYS)
TYPHOON = Retention(types=("VPTW",), lasts=_DAY)
HEAT = Retention(types=("VPFT50",), lasts=2 * _DAY, keeping=Keeping.ALWAYS, forgets=2 * _DAY)
LIKELIHOOD = Retention(
    types=("VPFD60", "VPFD61", "VPFW60"),
    lasts=7 * _DAY,
    keeping=Keeping.ALWAYS,
    forgets=_DAY,
    depth=4,
    is_by_office=True,
    is_repeated=True,
)
TIME_SERIES = replace(LIKELIHOOD, types=("VPWP",), lasts=3 * _DAY, depth=2)

RETENTIONS = (
    *(EARLY_WARNING, TSUNAMI, MEGAQUAKE, EARTHQUAKE),
    *(VOLCANIC_WARNING, ERUPTION, ASH_FORECAST, ASH_WARNING),
    *(WEATHER_WARNING, WEATHER_SUMMARY, WEATHER_ADVISORY, WEATHER_NOTICE),
    *(FLOOD, WEATHER_BULLETIN, TORNADO, TYPHOON, HEAT, LIKELIHOOD, TIME_SERIES),
)
"""Where two match a type code, the first counts."""

NOTHING_STANDS = Retention(types=(), lasts=timedelta(), depth=0, history=500)
"""For every other product, such as an ordinary forecast or a commentary."""


@lru_cache(maxsize=1024)
def retention_of(type_code: str) -> Retention:
    return next((each for each in RETENTIONS if type_code.startswith(each.types)), NOTHING_STANDS)
