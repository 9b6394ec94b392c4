"""Rules for typhoon analyses and forecasts."""

import re
from datetime import timedelta

from denbun.rules.registry import Violation, Violations, expect, rule, violation
from denbun.telegrams.weather.report import infos_of, mete_body, properties
from denbun.telegrams.weather.typhoon import TyphoonReport, position_of

_MS_IN_A_KNOT = 0.5144
_ROUNDING_MS = 4  # knots and metres are each rounded to 5


@rule("error", TyphoonReport, "typhoon manual p4")
def typhoon_event_id(telegram: TyphoonReport) -> Violations:
    """EventID is TC and the digits that identify the storm."""
    if not re.fullmatch("TC[0-9]{4,6}", " ".join(telegram.event_ids)):
        yield violation(telegram.report.head, "event_id", "TC and 4 to 6 digits")


@rule("error", TyphoonReport, "typhoon manual p8, p13")
def typhoon_positions(telegram: TyphoonReport) -> Violations:
    """There is an analysis. Each block has a centre, and lies as many hours after the analysis as it says."""
    if telegram.analysis is None:
        if not telegram.is_cancelled:
            yield Violation(mete_body(telegram), None, "no analysis", "a block of type 実況")
        return
    for info in infos_of(telegram):
        position = position_of(info)
        due = telegram.analysis.time + timedelta(hours=position.lead_hours)
        yield from expect(info.date_time, "value", due, because=f"for {info.date_time.type}")
        if position.latitude is None:
            yield Violation(info, "items", "no centre", "a Coordinate, or a BasePoint in a forecast")


@rule("error", TyphoonReport, "typhoon manual p15-18")
def typhoon_winds(telegram: TyphoonReport) -> Violations:
    """A wind in m/s is the same wind as the one in knots beside it."""
    infos = infos_of(telegram)
    for part in filter(None, (each.wind_part for info in infos for item in info.items for each in properties(item))):
        knots = {each.type.strip(): each.value for each in part.wind_speeds if each.unit == "ノット"}
        for speed in part.wind_speeds:
            twin = knots.get(speed.type.strip())
            if speed.unit == "m/s" and twin and speed.value and abs(twin * _MS_IN_A_KNOT - speed.value) > _ROUNDING_MS:
                yield violation(speed, "value", f"about {twin * _MS_IN_A_KNOT:.0f}, for {twin:g} knots")
