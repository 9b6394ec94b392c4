"""Observed long-period ground motion (長周期地震動に関する観測情報), VXSE62."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from denbun.telegrams.bodies import (
    observation_of,
    seis_body,
)
from denbun.telegrams.earthquake import ShakingReport
from denbun.telegrams.observations import Station
from denbun.values.intensity import LongPeriodClass
from denbun.values.terms import Term, read_term
from denbun.values.text import finite, trimmed
from denbun.values.value import Value
from denbun_models import seis


class LongPeriodCategory(Term):
    """Whether intensity alone understates the swaying (LgCategory, manual p150-151). It is no rank."""

    MODERATE = (
        "1",
        "up to class 2, only where intensity was 5 Lower or more",
        "階級2以下、該当地域はすべて震度5弱以上",
    )
    MODERATE_WITH_LOW_INTENSITY = (
        "2",
        "up to class 2, also where intensity was 4 or less",
        "階級2以下、震度4以下の地域あり",
    )
    SEVERE = (
        "3",
        "class 3 or more, only where intensity was 5 Lower or more",
        "階級3以上、該当地域はすべて震度5弱以上",
    )
    SEVERE_WITH_LOW_INTENSITY = (
        "4",
        "class 3 or more, also where intensity was 4 or less",
        "階級3以上、震度4以下の地域あり",
    )


@dataclass(frozen=True, kw_only=True)
class PeriodBand(Value):
    """The long-period ground motion at a station, within one band of periods."""

    seconds: int
    """3 means periods from 3 up to 4 seconds (3秒台)."""
    long_period: LongPeriodClass | None
    """The class reached in this band. `None` if not stated."""
    sva: float | None
    """The peak absolute velocity response (絶対速度応答スペクトル) in this band, in cm/s. `None` if not stated."""


@dataclass(frozen=True, kw_only=True)
class LongPeriodStation(Station):
    """A station that measures long-period ground motion (長周期地震動観測点), with its readings."""

    long_period: LongPeriodClass | None
    """The class reached over all periods. `None` if not stated."""
    sva: float | None
    """The peak absolute velocity response in cm/s. Stations marked ＊ give whole numbers (manual p153)."""
    bands: tuple[PeriodBand, ...]
    """The readings by band of periods, shortest first."""


class LongPeriodReport(ShakingReport):
    """Observations of the slow swaying that affects tall buildings (長周期地震動に関する観測情報), VXSE62.

    It lists only long-period stations, so an area's intensity may exceed that of all its stations.
    """

    _station_class = LongPeriodStation

    @cached_property
    def max_long_period(self) -> LongPeriodClass | None:
        """The highest class observed anywhere. `None` if not stated, as in a cancellation."""
        return read_term(LongPeriodClass, observation_of(self).max_lg_int)

    @cached_property
    def category(self) -> LongPeriodCategory | None:
        """Whether the swaying also reached areas of low intensity. `None` if not stated."""
        return read_term(LongPeriodCategory, observation_of(self).lg_category)

    @cached_property
    def uri(self) -> str | None:
        """JMA's page with the waveforms."""
        comments = seis_body(self).comments
        return trimmed(comments.uri) if comments else None

    @cached_property
    def stations(self) -> tuple[LongPeriodStation, ...]:
        """The long-period stations with their readings. One may have no `intensity`."""
        return tuple(LongPeriodStation(**fields) for fields in self._stations())

    def _station(
        self, source: seis.IntensityStation, city_code: str | None, area_code: str, prefecture_code: str
    ) -> dict[str, Any]:
        return super()._station(source, city_code, area_code, prefecture_code) | {
            "long_period": read_term(LongPeriodClass, source.lg_int),
            "sva": finite(source.sva.value) if source.sva else None,
            "bands": _bands(source),
        }


def _bands(station: seis.IntensityStation) -> tuple[PeriodBand, ...]:
    classes = {each.periodic_band: read_term(LongPeriodClass, each.value) for each in station.lg_int_per_periods}
    svas = {each.periodic_band: finite(each.value) for each in station.sva_per_periods}
    return tuple(
        PeriodBand(seconds=int(band), long_period=classes.get(band), sva=svas.get(band))
        for band in sorted(band for band in classes.keys() | svas.keys() if band is not None)
    )
