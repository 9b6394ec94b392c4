"""How an early warning was estimated, and how it differs from the last one (manual p103-111)."""

from dataclasses import dataclass

from denbun.telegrams import plum
from denbun.values.terms import Number
from denbun.values.value import Value
from denbun_models import seis


class LocationMethod(Number):
    """How an early warning located the earthquake. The numbers name methods, and are no order of quality."""

    NOT_STATED = 0, "不明", "unknown"
    ONE_STATION = 1, "レベル超え・IPF法（1点）・仮定震源要素", "one station, level exceeded, or assumed"
    IPF_2 = 2, "IPF法（2点）", "IPF, 2 stations"
    IPF_3_OR_4 = 3, "IPF法（3点／4点）", "IPF, 3 or 4 stations"
    IPF_5_OR_MORE = 4, "IPF法（5点以上）", "IPF, 5 or more stations"
    NIED_4_OR_FEWER = 5, "防災科研システム（4点以下）", "NIED, 4 or fewer stations"
    NIED_5_OR_MORE = 6, "防災科研システム（5点以上）", "NIED, 5 or more stations"
    EPOS_OFFSHORE = 7, "EPOS（海域）", "EPOS, offshore"
    EPOS_INLAND = 8, "EPOS（内陸）", "EPOS, inland"


class MagnitudeMethod(Number):
    """How an early warning estimated the magnitude. The numbers name methods, and are no order of quality."""

    NOT_STATED = 0, "不明", "unknown"
    NIED = 2, "防災科研システム", "NIED"
    P_PHASE = 3, "全点P相", "P phase at all stations"
    MIXED_PHASES = 4, "P相／全相混在", "P phase and all phases mixed"
    ALL_PHASES = 5, "全点全相", "all phases at all stations"
    EPOS = 6, "EPOS", "EPOS"
    LEVEL_EXCEEDED = 8, "レベル超え・仮定震源要素", "level exceeded, or assumed"


class Trend(Number):
    """Which way an early warning's highest forecast has moved since the last one."""

    UNCHANGED = 0, "ほとんど変化なし", "little change"
    """Less than 1.0 of instrumental intensity, so the class may still have changed."""
    UP = 1, "上昇", "up"
    DOWN = 2, "低下", "down"


class ChangeReason(Number):
    """The main reason why an early warning's highest forecast has changed."""

    NONE = 0, "変化なし", "no change"
    MAGNITUDE = 1, "マグニチュードの変化", "the magnitude changed"
    EPICENTER = 2, "震央位置の変化", "the epicentre moved"
    MAGNITUDE_AND_EPICENTER = 3, "マグニチュードと震央位置の変化", "the magnitude and epicentre changed"
    DEPTH = 4, "深さの変化", "the depth changed"
    PLUM = 9, "PLUM法による予測", "PLUM forecast"


@dataclass(frozen=True, kw_only=True)
class Accuracy(Value):
    """How an early warning's hypocentre and magnitude were estimated (精度情報)."""

    epicenter: LocationMethod
    """The method that gave the latitude and longitude."""
    epicenter_rank2: int
    """9 means that the hypocentre is final. Values other than 1 and 9 are for JMA's own use."""
    depth: LocationMethod
    """The method that gave the depth."""
    magnitude: MagnitudeMethod
    """The method that gave the magnitude."""
    magnitude_stations: int | None
    """How many stations the magnitude rests on, where 5 means 5 or more. `None` if unknown."""


@dataclass(frozen=True, kw_only=True)
class ForecastChange(Value, derived=("is_plum",)):
    """How a forecast differs from the last one for this earthquake, whether that was a warning or not."""

    intensity: Trend
    """The move of the highest intensity. `UNCHANGED` is less than 1.0, so the class may still differ."""
    long_period: Trend | None
    """The move of the highest long-period class. `None` if not stated."""
    reason: ChangeReason
    """Why it changed. JMA sometimes gives `NONE` although the long-period class rose."""

    @property
    def is_plum(self) -> bool:
        """Whether the change comes from shaking observed nearby (the PLUM method), not from the hypocentre."""
        return self.reason == plum.CHANGE_REASON


def read_accuracy(accuracy: seis.Accuracy) -> Accuracy:
    return Accuracy(
        epicenter=LocationMethod(accuracy.epicenter.rank),
        epicenter_rank2=int(accuracy.epicenter.rank2),
        depth=LocationMethod(accuracy.depth.rank),
        magnitude=MagnitudeMethod(accuracy.magnitude_calculation.rank),
        magnitude_stations=int(accuracy.number_of_magnitude_calculation) or None,
    )


def read_change(appendix: seis.IntensityAppendix) -> ForecastChange:
    return ForecastChange(
        intensity=Trend(appendix.max_int_change),
        long_period=None if appendix.max_lg_int_change is None else Trend(appendix.max_lg_int_change),
        reason=ChangeReason(appendix.max_int_change_reason),
    )
