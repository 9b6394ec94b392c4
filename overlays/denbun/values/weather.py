"""Weather hazards, and the grades of their warnings."""

from dataclasses import dataclass, field
from functools import lru_cache

from denbun.values.expected import CriteriaPeriod, ExpectedAmount, Significancy, WarningPart
from denbun.values.terms import Scale, Term, term_of
from denbun.values.value import Value


class Hazard(Term):
    """What a weather warning warns of."""

    HEAVY_RAIN = "heavy_rain", "heavy rain", "大雨"
    LANDSLIDE = "landslide", "landslide", "土砂災害"
    STORM_SURGE = "storm_surge", "storm surge", "高潮"
    FLOOD = "flood", "flood", "洪水"
    WIND = "wind", "wind", "暴風"
    WIND_AND_SNOW = "wind_and_snow", "wind and snow", "暴風雪"
    WAVES = "waves", "high wave", "波浪"
    SNOW = "snow", "heavy snow", "大雪"
    THUNDERSTORM = "thunderstorm", "thunderstorm", "雷"
    SNOWMELT = "snowmelt", "snowmelt", "融雪"
    FOG = "fog", "dense fog", "濃霧"
    DRY_AIR = "dry_air", "dry air", "乾燥"
    AVALANCHE = "avalanche", "avalanche", "なだれ"
    COLD = "cold", "low temperature", "低温"
    FROST = "frost", "frost", "霜"
    ICING = "icing", "icing", "着氷"
    SNOW_ACCRETION = "snow_accretion", "snow accretion", "着雪"
    OTHER = "other", "other hazard", "その他"


class WarningGrade(Scale):
    """How grave a weather warning is. Only some hazards also have an alert level."""

    ADVISORY = "注意報", "advisory"
    WARNING = "警報", "warning"
    DANGER_WARNING = "危険警報", "danger warning"
    EMERGENCY_WARNING = "特別警報", "emergency warning"


# The codes have no order of their own (warning manual, annex 3). Each row follows the grades.
_CODES = {
    Hazard.HEAVY_RAIN: ("10", "03", "43", "33"),
    Hazard.LANDSLIDE: ("29", "09", "49", "39"),
    Hazard.STORM_SURGE: ("19", "08", "48", "38"),
    Hazard.WIND: ("15", "05", "45", "35"),
    Hazard.WIND_AND_SNOW: ("13", "02", "42", "32"),
    Hazard.WAVES: ("16", "07", "47", "37"),
    Hazard.SNOW: ("12", "06", "46", "36"),
    Hazard.FLOOD: ("18", "04"),
    Hazard.THUNDERSTORM: ("14",),
    Hazard.SNOWMELT: ("17",),
    Hazard.FOG: ("20",),
    Hazard.DRY_AIR: ("21",),
    Hazard.AVALANCHE: ("22",),
    Hazard.COLD: ("23",),
    Hazard.FROST: ("24",),
    Hazard.ICING: ("25",),
    Hazard.SNOW_ACCRETION: ("26",),
    Hazard.OTHER: ("27",),
}
KINDS = {
    code: (hazard, grade) for hazard, row in _CODES.items() for code, grade in zip(row, WarningGrade, strict=False)
}

LEVELS = dict(zip(WarningGrade, (2, 3, 4, 5), strict=True))
LEVELLED_HAZARDS = (Hazard.HEAVY_RAIN, Hazard.LANDSLIDE, Hazard.STORM_SURGE)

HAZARDS_OF_TYPE: dict[str, tuple[Hazard, ...]] = {
    "VPWW55": (Hazard.HEAVY_RAIN,),
    "VPWW56": (Hazard.LANDSLIDE,),
    "VPWW57": (Hazard.STORM_SURGE,),
    "VPWW58": (Hazard.WIND, Hazard.WIND_AND_SNOW),
    "VPWW59": (Hazard.WAVES,),
    "VPWW60": (Hazard.SNOW,),
    "VPWW61": tuple(hazard for hazard, row in _CODES.items() if len(row) == 1),
}
"""Each telegram of the alert-level system is the whole state of its own hazards, and silent on the others."""

_TYPE_OF_HAZARD = {hazard: type_code for type_code, hazards in HAZARDS_OF_TYPE.items() for hazard in hazards}


def type_of(hazard: Hazard) -> str:
    return _TYPE_OF_HAZARD.get(hazard, "VPWW61")  # "the other advisories"


@dataclass(frozen=True, kw_only=True)
class WeatherWarning(Value):
    """One advisory or warning, for one hazard.

    The details from `significancy` on take no part in equality: JMA revises them while the warning stays the same.
    A legacy or lifted warning has none.
    """

    code: str
    """Two digits, from the table `weather_kind`. They have no order: use `grade`."""
    name: str
    """As the telegram has it, such as レベル４大雨危険警報."""
    hazard: Hazard
    """What it warns of, such as heavy rain or high waves."""
    grade: WarningGrade
    """How grave it is, from advisory (注意報) to emergency warning (特別警報)."""
    level: int | None
    """The alert level (警戒レベル相当), 2 to 5. Only rain, landslide and surge have one, and never in a legacy code."""
    notes: tuple[str, ...] = ()
    """What to beware of in particular, such as 突風, うねり or 氾濫発生."""
    significancy: Significancy | None = field(default=None, compare=False)
    """The class of its hazard in the municipality, which is the gravest of its `parts` if it has any."""
    parts: tuple[WarningPart, ...] = field(default=(), compare=False)
    """The class on land and at sea, or on each coast. Empty if JMA does not divide the municipality."""
    criteria_periods: tuple[CriteriaPeriod, ...] = field(default=(), compare=False)
    """When level 4 or 5 is expected, earliest first. Only landslides and surges have these."""
    amounts: tuple[ExpectedAmount, ...] = field(default=(), compare=False)
    """The most that is expected, such as the wind on land and at sea, or the tide at its peak."""


@lru_cache(maxsize=1024)  # a nationwide summary has thousands, and few that differ
def read_warning(code: str, name: str, notes: tuple[str, ...], *, is_legacy: bool) -> WeatherWarning:
    hazard, grade = KINDS.get(code) or _by_name(code, name)
    # A legacy code hides level 4, and mixes landslides with rain (warning manual, annex 7).
    level = LEVELS.get(grade) if hazard in LEVELLED_HAZARDS and not is_legacy else None
    return WeatherWarning(code=code, name=name, hazard=hazard, grade=grade, level=level, notes=notes)


def at_grade(warning: WeatherWarning, grade: str) -> WeatherWarning | None:
    """The warning of the same hazard at a graver grade. `None` if there is no such thing."""
    code = next((code for code, kind in KINDS.items() if kind == (warning.hazard, grade)), None)
    if code is None:
        return None
    level = f"レベル{'０１２３４５'[LEVELS[WarningGrade(grade)]]}" if warning.level else ""
    return read_warning(code, level + warning.hazard.label_ja + grade, (), is_legacy=warning.level is None)


def _by_name(code: str, name: str) -> tuple[Hazard, WarningGrade]:
    """For a code that JMA adds later, or that is damaged. What the name does not tell stays unknown."""
    unknown = f"{name} ({code})"
    grade = next((each for each in reversed(WarningGrade) if name.endswith(each)), term_of(WarningGrade, unknown))
    stem = name.removesuffix(grade).removeprefix("レベル").lstrip("２３４５")
    return next((each for each in Hazard if each.label_ja == stem), term_of(Hazard, unknown)), grade


LANDSLIDE_ALERT = read_warning("49", "レベル４土砂災害危険警報", (), is_legacy=False)
"""What the alert of VXWW50 has meant since May 2026."""
