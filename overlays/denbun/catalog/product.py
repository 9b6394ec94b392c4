"""One kind of telegram."""

from dataclasses import dataclass
from enum import StrEnum

from denbun.values.version import InfoKindVersion


class Family(StrEnum):
    """Products of one family share a view class."""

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
    OTHER_WEATHER = "other_weather"
    """These read as a plain `Telegram`."""


@dataclass(frozen=True, kw_only=True)
class Product:
    type_code: str
    title: str
    """Control/Title"""
    info_kind: str
    family: Family
    versions: tuple[InfoKindVersion, ...]
    """Oldest first."""
    name_en: str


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
