"""The marks of the PLUM method in an early warning, from JMA's notice of July 2017 and the manual (p100-122).

PLUM forecasts shaking from the shaking observed nearby. It needs no hypocentre, and so cannot tell when the shaking
arrives. JMA added it without a new version, by giving old elements new meanings. Views and rules read them here.
"""

from datetime import datetime
from typing import NamedTuple

from denbun_models import seis

ASSUMED = "仮定震源要素"
"""Earthquake/Condition, when the hypocentre and magnitude are placeholders."""

# An area's Category/Kind/Code. The first digit is 1 for a warning, and the second tells of the main shaking.
WARNING_KINDS = ("10", "11", "19")
FORECAST_KINDS = ("00", "01", "09")
PENDING_KINDS = ("00", "10")
ARRIVED_KINDS = ("01", "11")
PLUM_KINDS = ("09", "19")

FINAL_RANK2 = 9
"""Epicenter/@rank2, once the hypocentre and magnitude will not change."""

CHANGE_REASON = 9
"""MaxIntChangeReason, when PLUM has changed the highest forecast."""


class Timing(NamedTuple):
    """What an area's kind, Condition and ArrivalTime say together. `ForecastArea` describes each part."""

    is_plum: bool
    has_arrived: bool | None = None
    arrival_time: datetime | None = None
    plum_forecast_time: datetime | None = None


def is_assumed(earthquake: seis.Earthquake | None) -> bool:
    """Only Condition tells: M1.0 at 10 km may be real (manual p101)."""
    return earthquake is not None and ASSUMED in (earthquake.condition or "")


def kind_code(area: seis.IntensityArea) -> str | None:
    return area.category.kind.code.strip() if area.category else None


def timing(area: seis.IntensityArea, *, is_plum_only: bool) -> Timing:
    kind = kind_code(area)
    if kind in PLUM_KINDS:  # ArrivalTime is then when PLUM first forecast this intensity (manual p117)
        return Timing(is_plum=True, plum_forecast_time=area.arrival_time)
    if is_plum_only:  # an assumed hypocentre cannot predict arrivals, whatever the area's code says
        return Timing(is_plum=True)
    if kind in ARRIVED_KINDS or "既に主要動到達" in (area.condition or ""):
        return Timing(is_plum=False, has_arrived=True)
    if kind in PENDING_KINDS:
        return Timing(is_plum=False, has_arrived=False, arrival_time=area.arrival_time)
    return Timing(is_plum=False)


def is_hypocenter_final(accuracy: seis.Accuracy | None) -> bool:
    """PLUM may go on changing the forecast after this, so it is not the last report."""
    return accuracy is not None and accuracy.epicenter.rank2 == FINAL_RANK2


def is_last_report(next_advisory: str | None) -> bool:
    return "最終報" in (next_advisory or "")
