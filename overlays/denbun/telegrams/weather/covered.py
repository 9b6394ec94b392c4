"""Products that list every municipality, and mark those that they cover: landslide alerts and tornado advisories."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime
from functools import cached_property

from denbun.telegrams.telegram import Telegram
from denbun.telegrams.weather.report import MUNICIPAL, NamedArea, WeatherTelegram, headline_items, named, warning_items
from denbun.values.weather import LANDSLIDE_ALERT, WeatherWarning


def marked_areas(telegram: Telegram, scale: str = "") -> Iterator[tuple[NamedArea, str]]:
    """Each municipality with its Kind's code."""
    for item in warning_items(telegram, scale):
        for area in filter(None, [item.area, *(item.areas.areas if item.areas else [])]):
            for kind in item.kinds:
                yield named(area), (kind.code or "").strip()


class LandslideReport(WeatherTelegram):
    """A landslide alert (土砂災害警戒情報), VXWW50. Its title says level 4 even when all is lifted: go by `areas`."""

    @cached_property
    def areas(self) -> tuple[NamedArea, ...]:
        """Those under the alert, which means level 4. Some are finer than the areas of weather warnings."""
        return tuple(area for area, code in marked_areas(self) if code not in ("0", "1"))

    @cached_property
    def lifted(self) -> tuple[NamedArea, ...]:
        """Those whose alert this telegram ends."""
        return tuple(area for area, code in marked_areas(self) if code == "1")

    @cached_property
    def level(self) -> int | None:
        """4 if any area is under the alert."""
        return 4 if self.areas else None

    @cached_property
    def warning(self) -> WeatherWarning:
        """The alert as a weather warning. Before May 2026 its name was 土砂災害警戒情報."""
        return LANDSLIDE_ALERT if "危険警報" in self.head_title else replace(LANDSLIDE_ALERT, name=self.title)


class TornadoAdvisory(WeatherTelegram):
    """An advisory of tornadoes and other violent gusts (竜巻注意情報).

    Each comes as both VPHW50 and VPHW51. It is never lifted, but ends at `valid_until` (p4).
    """

    @cached_property
    def areas(self) -> tuple[NamedArea, ...]:
        """The municipalities that it covers, which may be only some of a district."""
        return tuple(area for area, code in marked_areas(self, MUNICIPAL) if code != "0")

    @cached_property
    def sighted_in(self) -> tuple[NamedArea, ...]:
        """Where a tornado has been reported. Only VPHW51 lists this (p5)."""
        return tuple(named(area) for item in headline_items(self, "（目撃情報あり）") for area in item.areas.areas)

    @cached_property
    def is_sighted(self) -> bool:
        """Whether a tornado has been reported. The title of VPHW51 does not mean that."""
        return bool(self.sighted_in) or "竜巻目撃" in self.head_title or "【目撃情報あり】" in (self.headline or "")

    def is_in_force_at(self, time: datetime) -> bool:
        """Whether it covers any area and has not expired."""
        return bool(self.areas) and (self.valid_until is None or time < self.valid_until)
