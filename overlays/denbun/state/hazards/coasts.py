"""What stands on each coast, from the telegrams about one tsunami."""

from collections.abc import Iterable
from datetime import datetime
from typing import NamedTuple

from denbun.telegrams.telegram import Telegram
from denbun.telegrams.tsunami import TsunamiArea, TsunamiObservation, TsunamiReport
from denbun.values.terms import gravity
from denbun.values.tsunami import TsunamiLevel


class Coast(NamedTuple):
    area: TsunamiArea
    report: TsunamiReport
    """The telegram that states it. Coasts differ in this only after a damaged telegram."""


def is_tsunami_warning(telegram: Telegram) -> bool:
    """The product that sets the levels. Tsunami information only repeats them (manual p78)."""
    return telegram.type_code in ("VTSE40", "VTSE41")


def is_warned(level: TsunamiLevel | None) -> bool:
    return level is not None and level.reaches(TsunamiLevel.ADVISORY)


def states_every_level(report: TsunamiReport) -> bool:
    return bool(report.areas) and all(
        area.code and area.level and (area.level.is_known or not report.damage) for area in report.areas
    )


def coasts_of(telegrams: Iterable[Telegram]) -> dict[str, Coast]:
    """By code. `telegrams` are oldest first, with their cancellations."""
    coasts: dict[str, Coast] = {}
    warning: TsunamiReport | None = None
    for report in (each for each in telegrams if isinstance(each, TsunamiReport)):
        if is_tsunami_warning(report):
            warning = report
            if report.is_cancelled:
                coasts = {}
        elif warning and not _is_more_recent(report, warning, coasts):
            continue
        if states_every_level(report) and not (report.damage and _leaves_out_warned(report, coasts)):
            coasts = {area.code: Coast(area, report) for area in report.areas}
            continue
        # What a damaged telegram leaves unsaid stays as it was.
        for area in report.areas:
            key = area.code or area.name
            if area.level and (area.level.is_known or key not in coasts or not is_warned(coasts[key].area.level)):
                coasts[key] = Coast(area, report)
    return coasts


def _leaves_out_warned(report: TsunamiReport, coasts: dict[str, Coast]) -> bool:
    listed = {area.code for area in report.areas}
    return any(code not in listed and is_warned(coast.area.level) for code, coast in coasts.items())


def _is_more_recent(information: TsunamiReport, warning: TsunamiReport, coasts: dict[str, Coast]) -> bool:
    """Whether tsunami information updates a warned coast, or shows that a warning or a lifting was missed."""
    new = {area.code: area for area in information.areas if is_warned(area.level)}
    old = {code: area for code, (area, _) in coasts.items() if is_warned(area.level)}
    if information.sent_at <= warning.sent_at or _outlook(new) == _outlook(old):
        return False
    # Within the same minute it may have been drawn up before the warning, so it may raise a level but not lower one.
    has_lowered = any(code not in new or gravity(new[code].level) < gravity(area.level) for code, area in old.items())
    return information.reported_at > warning.reported_at or not has_lowered


def _outlook(areas: dict[str, TsunamiArea]) -> dict[str, object]:
    return {code: (area.level, area.arrival, area.arrival_time) for code, area in areas.items()}


def gravest_coast(coasts: dict[str, Coast]) -> Coast | None:
    def weight(coast: Coast) -> tuple[bool, float, datetime]:
        level = coast.area.level
        # As in `TsunamiReport.level`, a known warning goes before a level that denbun does not know.
        return bool(level and level >= TsunamiLevel.ADVISORY), gravity(level), coast.report.sent_at

    return max(coasts.values(), key=weight, default=None)


def level_at(coast: Coast, now: datetime) -> TsunamiLevel | None:
    has_lapsed = coast.area.level == TsunamiLevel.FORECAST and coast.report.level_at(now) == TsunamiLevel.NONE
    return TsunamiLevel.NONE if has_lapsed else coast.area.level


def observations_of(telegrams: Iterable[Telegram]) -> dict[str, TsunamiObservation]:
    """The last word on each station, on the coast and offshore."""
    reports = (each for each in telegrams if isinstance(each, TsunamiReport))
    return {each.code or each.name: each for report in reports for each in report.observations}
