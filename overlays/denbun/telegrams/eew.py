"""Earthquake early warnings (緊急地震速報), VXSE40-45."""

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property, lru_cache
from typing import Any

from denbun.telegrams import plum
from denbun.telegrams.bodies import accuracy_of, forecast_of
from denbun.telegrams.eew_quality import Accuracy, ForecastChange, read_accuracy, read_change
from denbun.telegrams.located import RapidTelegram
from denbun.values.intensity import ForecastRange, Intensity, LongPeriodClass
from denbun.values.terms import ScaleT, gravity, read_term
from denbun.values.value import Value, made
from denbun_models import seis

_HEADLINE_WARNING = "31"


@dataclass(frozen=True, kw_only=True)
class ForecastArea(Value):
    """What an early warning forecasts for one area (細分区域)."""

    code: str
    """Three digits, from the table `area`."""
    name: str
    """The area's name in Japanese."""
    eew_prefecture_code: str
    """Its prefecture or like district, such as `9170`, from the table `eew_prefecture` (not `prefecture`)."""
    eew_prefecture_name: str
    """The Japanese name that goes with `eew_prefecture_code`."""
    kind_code: str | None
    """From the table `eew_kind`. `is_warning`, `is_plum` and `has_arrived` spell it out. `None` if absent."""
    is_warning: bool
    """Whether the area is under a warning (警報), and not only a forecast (予報)."""
    is_plum: bool
    """The forecast comes from shaking observed nearby, which cannot tell when it will arrive."""
    has_arrived: bool | None
    """Whether the main shaking is presumed to have arrived. `None` under PLUM."""
    arrival_time: datetime | None
    """When the main shaking is expected. `None` under PLUM, and once it has arrived."""
    plum_forecast_time: datetime | None
    """When PLUM first forecast this intensity (manual p117). Never count down to it."""
    intensity: ForecastRange[Intensity] | None
    """The range of seismic intensity that is forecast. `None` if not stated."""
    long_period: ForecastRange[LongPeriodClass] | None
    """The range of long-period ground motion that is forecast. `None` if not stated, as before version 1.2_0."""


@dataclass(frozen=True, kw_only=True)
class WarnedArea(Value):
    """An area, prefecture or region under an earthquake early warning (警報)."""

    code: str
    """From the table `area`, `eew_prefecture` or `eew_region`, according to what it is."""
    name: str
    """Its name in Japanese."""
    is_new: bool | None
    """Whether this telegram adds it to the warning. `None` if the headline does not list it."""


def read_range(
    scale: type[ScaleT], forecast: seis.ForecastInt | seis.ForecastLgInt | None
) -> ForecastRange[ScaleT] | None:
    if forecast is None:
        return None
    return _range(scale, forecast.from_, forecast.to)


@lru_cache(maxsize=256)
def _range(scale: Any, low: str | None, high: str | None) -> ForecastRange[Any]:
    or_more = (high or "").strip() == "over"
    return ForecastRange(low=read_term(scale, low), high=None if or_more else read_term(scale, high), or_more=or_more)


class EarlyWarning(RapidTelegram):
    """An earthquake early warning (緊急地震速報): a warning (警報) or forecast (予報) of strong shaking."""

    @cached_property
    def is_warning(self) -> bool:
        """Whether any area is warned. Forecast telegrams carry warnings too. False for a cancellation."""
        return bool(self.warned_areas) or ("警報" in self.title and not self.is_cancelled)

    @cached_property
    def is_special_warning(self) -> bool:
        """Whether it is a warning of intensity 6 Lower or more, or of long-period class 4 (特別警報)."""
        intensities = [self.max_intensity, *(area.intensity for area in self.areas)]
        classes = [self.max_long_period, *(area.long_period for area in self.areas)]
        return self.is_warning and (
            any(each.reaches(Intensity.SIX_LOWER) for each in intensities if each)
            or any(each.reaches(LongPeriodClass.FOUR) for each in classes if each)
        )

    @cached_property
    def is_hypocenter_final(self) -> bool:
        """Whether hypocentre and magnitude will not change. Observed shaking (PLUM) may still change the forecast."""
        return plum.is_hypocenter_final(accuracy_of(self))

    @cached_property
    def accuracy(self) -> Accuracy | None:
        """How the hypocentre and magnitude were estimated. `None` if not stated, as in a cancellation."""
        accuracy = accuracy_of(self)
        return read_accuracy(accuracy) if accuracy else None

    @cached_property
    def max_intensity(self) -> ForecastRange[Intensity] | None:
        """The highest forecast of all areas. `None` if there is none, as for a deep earthquake (manual p107)."""
        stated = read_range(Intensity, forecast_of(self).forecast_int)
        return _overall(stated, [area.intensity for area in self.areas])

    @cached_property
    def max_long_period(self) -> ForecastRange[LongPeriodClass] | None:
        """The highest forecast of long-period ground motion. `None` if there is none, as before version 1.2_0."""
        stated = read_range(LongPeriodClass, forecast_of(self).forecast_lg_int)
        return _overall(stated, [area.long_period for area in self.areas])

    @cached_property
    def change(self) -> ForecastChange | None:
        """How the forecast differs from the last one for this earthquake. `None` if not stated."""
        appendix = forecast_of(self).appendix
        return read_change(appendix) if appendix else None

    @cached_property
    def areas(self) -> tuple[ForecastArea, ...]:
        """The forecast for each area that it lists, warned or not. Empty if it forecasts for none."""
        return tuple(self._area(pref, area) for pref in forecast_of(self).prefs for area in pref.areas)

    @cached_property
    def warned_areas(self) -> tuple[WarnedArea, ...]:
        """All areas under warning. One stays warned even when its forecast drops out of `areas` (manual p17)."""
        listed = {area.code: area for area in self._headline_areas("地震情報／細分区域")}
        for area in self.areas:
            if area.is_warning and area.code not in listed:
                listed[area.code] = WarnedArea(code=area.code, name=area.name, is_new=None)
        return tuple(listed.values())

    @cached_property
    def warned_prefectures(self) -> tuple[WarnedArea, ...]:
        """The prefectures and like districts (府県予報区) under warning. Empty in VXSE41 and VXSE44."""
        return self._headline_areas("緊急地震速報／府県予報区")

    @cached_property
    def warned_regions(self) -> tuple[WarnedArea, ...]:
        """The wide regions (地方予報区) under warning, such as Tohoku. Empty in VXSE41 and VXSE44."""
        return self._headline_areas("緊急地震速報／地方予報区")

    def _headline_areas(self, code_type: str) -> tuple[WarnedArea, ...]:
        return tuple(
            WarnedArea(
                code=(area.code or "").strip(),
                name=area.name.strip(),
                is_new=not any((kind.code or "").strip() == _HEADLINE_WARNING for kind in item.last_kinds),
            )
            for information in self.report.head.headline.informations
            for item in information.items
            if item.areas.code_type.strip() == code_type and not self.is_cancelled
            if any((kind.code or "").strip() == _HEADLINE_WARNING for kind in item.kinds)
            for area in item.areas.areas
        )

    def _area(self, pref: seis.IntensityPref, area: seis.IntensityArea) -> ForecastArea:
        kind, timing = plum.kind_code(area), plum.timing(area, is_plum_only=self.is_plum_only)
        is_named_warning = (
            kind not in plum.FORECAST_KINDS and area.category is not None and "警報" in area.category.kind.name
        )
        return made(
            ForecastArea,
            {
                "code": area.code.strip(),
                "name": area.name.strip(),
                "eew_prefecture_code": pref.code.strip(),
                "eew_prefecture_name": pref.name.strip(),
                "kind_code": kind,
                "is_warning": kind in plum.WARNING_KINDS or is_named_warning,
                "is_plum": timing.is_plum,
                "has_arrived": timing.has_arrived,
                "arrival_time": timing.arrival_time,
                "plum_forecast_time": timing.plum_forecast_time,
                "intensity": read_range(Intensity, area.forecast_int),
                "long_period": read_range(LongPeriodClass, area.forecast_lg_int),
            },
        )


def _overall(
    stated: ForecastRange[ScaleT] | None, ranges: list[ForecastRange[ScaleT] | None]
) -> ForecastRange[ScaleT] | None:
    if stated and stated.highest:
        return stated
    named = [each for each in ranges if each and each.highest]
    return max(named, key=lambda each: (gravity(each.highest), each.or_more), default=stated)
