"""One kind of telegram."""

from dataclasses import dataclass
from enum import StrEnum

from denbun.values.version import InfoKindVersion


class Family(StrEnum):
    """A group of products that `read` gives the same view class."""

    EARLY_WARNING = "early_warning"
    REALTIME_INTENSITY = "realtime_intensity"
    EARTHQUAKE = "earthquake"
    LONG_PERIOD = "long_period"
    ACTIVITY = "activity"
    COUNT = "count"
    TSUNAMI = "tsunami"
    NANKAI = "nankai"
    SUBSEQUENT_EARTHQUAKE = "subsequent_earthquake"
    NOTICE = "notice"
    VOLCANO = "volcano"
    WEATHER_WARNING = "weather_warning"
    FLOOD = "flood"
    LANDSLIDE = "landslide"
    WEATHER_BULLETIN = "weather_bulletin"
    TORNADO = "tornado"
    TYPHOON = "typhoon"
    HEAT = "heat"
    WARNING_LIKELIHOOD = "warning_likelihood"
    WARNING_TIME_SERIES = "warning_time_series"
    OTHER_WEATHER = "other_weather"
    """These read as a plain `Telegram`."""


@dataclass(frozen=True, kw_only=True)
class Product:
    """One kind of telegram that JMA issues, or once issued."""

    type_code: str
    """The data type code, such as `VXSE53`. A final `ii` stands for any two digits."""
    title: str
    """The Japanese title that its telegrams carry (Control/Title). Several products may share one."""
    info_kind: str
    """The name of its format (Head/InfoKind), which several products may share."""
    family: Family
    """The group that decides which view class `read` gives."""
    versions: tuple[InfoKindVersion, ...]
    """The versions of its format that denbun knows, oldest first."""
    name_en: str
    """A name in English, for display."""


def product(code: str, family: Family, versions: str, name_en: str, title: str, info_kind: str = "") -> Product:
    known = tuple(map(InfoKindVersion, versions.split()))
    return Product(
        type_code=code,
        title=title,
        info_kind=info_kind or title,
        family=family,
        versions=known,
        name_en=name_en,
    )
