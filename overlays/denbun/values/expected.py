"""What JMA expects of a weather hazard: how likely a warning is, the class that it will reach, and its amounts."""

from dataclasses import dataclass
from datetime import datetime

from denbun.values.terms import Scale, Term, term_of
from denbun.values.value import Value


class Likelihood(Scale):
    """How likely it is that a hazard reaches the class of a warning (警報級の可能性). It is not itself a warning.

    `NONE` means that JMA says neither medium nor high, which does not rule a warning out.
    """

    NONE = "なし", "none"
    MEDIUM = "中", "medium"
    HIGH = "高", "high"


class Significancy(Scale):
    """The class that a hazard reaches or is expected to reach (危険度). It does not say which warning is in force.

    For rain, landslides and surges, the four from `ADVISORY` up are alert levels 2 to 5.
    """

    BELOW_ADVISORY = "注意報級未満", "below advisory class"
    ADVISORY = "注意報級", "advisory class"
    WARNING = "警報級", "warning class"
    DANGER_WARNING = "警戒レベル４相当", "level 4 class"
    EMERGENCY_WARNING = "特別警報級", "emergency warning class"


NO_FORECAST = "00"
# The warning manual, annex 5. Code 10 belongs to VPWW54, but the examples of the newer manuals use it too.
SIGNIFICANCIES: dict[str, tuple[str, Significancy | None]] = {
    NO_FORECAST: ("値なし", None),
    "01": ("注意報級未満", Significancy.BELOW_ADVISORY),
    "10": ("注意報級", Significancy.ADVISORY),
    "20": ("注意報級", Significancy.ADVISORY),
    "30": ("警報級", Significancy.WARNING),
    "50": ("特別警報級", Significancy.EMERGENCY_WARNING),
    "11": ("警戒レベル２未満", Significancy.BELOW_ADVISORY),
    "21": ("警戒レベル２", Significancy.ADVISORY),
    "22": ("警戒レベル２相当", Significancy.ADVISORY),
    "31": ("警戒レベル３相当", Significancy.WARNING),
    "41": ("警戒レベル４相当", Significancy.DANGER_WARNING),
    "51": ("警戒レベル５相当", Significancy.EMERGENCY_WARNING),
}
_BY_NAME = dict(SIGNIFICANCIES.values())
LEVEL_OF_CLASS = dict(zip(list(Significancy)[1:], (2, 3, 4, 5), strict=True))


def read_significancy(code: str, name: str) -> Significancy | None:
    """`None` where JMA makes no forecast. The name stands in for a code that is damaged or new."""
    code, name = code.strip(), name.strip()
    if code in SIGNIFICANCIES:
        return SIGNIFICANCIES[code][1]
    if name in _BY_NAME:
        return _BY_NAME[name]
    return term_of(Significancy, name or code) if name or code else None


class Quantity(Term):
    """What an expected amount measures. Each is the most within its period, except for humidity and visibility."""

    RAIN_1H = "１時間最大雨量", "rain in 1 h"
    RAIN_3H = "３時間最大雨量", "rain in 3 h"
    RAIN_24H = "２４時間最大雨量", "rain in 24 h"
    SNOW_6H = "６時間最大降雪量", "snow in 6 h"
    SNOW_12H = "１２時間最大降雪量", "snow in 12 h"
    SNOW_24H = "２４時間最大降雪量", "snow in 24 h"
    WIND_SPEED = "最大風速", "wind speed"
    WAVE_HEIGHT = "波高", "wave height"
    TIDE_LEVEL = "潮位", "tide level"
    WAVE_RUN_UP = "うちあげ高水位", "wave run-up level"
    EFFECTIVE_HUMIDITY = "実効湿度", "effective humidity"
    LEAST_HUMIDITY = "最小湿度", "least humidity"
    VISIBILITY = "視程", "visibility"


@dataclass(frozen=True, kw_only=True)
class ExpectedAmount(Value, derived=("value",)):
    """One forecast figure, such as the rain in an hour or the speed of the wind."""

    quantity: Quantity
    """What it measures."""
    part: str | None
    """The part of the area that it is for, such as 陸上 or 海上. `None` for the whole area."""
    start: datetime | None
    """When its period starts. In a warning, it is the time of a surge's peak, and otherwise `None`."""
    end: datetime | None
    """When its period ends. `None` in a warning, or if the telegram does not say."""
    low: float | None
    """The least that is expected. It equals `high` for a single figure, and is `None` for "or less" or "under"."""
    high: float | None
    """The most that is expected. `None` for "or more"."""
    unit: str | None
    """`mm`, `cm`, `m`, `m/s` or `%`."""
    direction: str | None = None
    """Where a wind comes from, such as 北西."""
    is_with_snow: bool = False
    """Whether a wind comes with snow (風雪)."""

    @property
    def value(self) -> float | None:
        """The figure to show: `high`, or `low` where there is no upper bound."""
        return self.low if self.high is None else self.high


@dataclass(frozen=True, kw_only=True)
class WarningPart(Value):
    """The class of a warning's hazard in one part of a municipality. It can be below the warning's own."""

    name: str
    """The part in Japanese, such as 陸上, 海上 or a named coast."""
    significancy: Significancy | None
    """The class there. `None` if JMA gives none."""
    notes: tuple[str, ...] = ()
    """What to beware of there in particular, such as うねり or 氾濫発生."""


@dataclass(frozen=True, kw_only=True)
class CriteriaPeriod(Value, derived=("level",)):
    """When a landslide or surge is expected to be at level 4 or 5 (基準到達期間). A warning does not end with it."""

    part: str | None
    """The part of the municipality that it is for, such as a named coast. `None` for the whole."""
    significancy: Significancy | None
    """The class that is expected, which may be above that of the warning in force."""
    start: datetime | None
    """When that class is reached. Once this has passed, each telegram gives its own last full hour instead."""
    end: datetime | None
    """As far as JMA can foresee it. The danger may last longer. `None` if JMA does not say."""

    @property
    def level(self) -> int | None:
        """The alert level that is expected, 4 or 5."""
        return LEVEL_OF_CLASS.get(self.significancy) if self.significancy else None
