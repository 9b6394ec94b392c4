"""The newest flood forecast of each section of a river, in the municipalities that it concerns."""

import re
from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple

from denbun import codes
from denbun.catalog import retention
from denbun.state import addresses
from denbun.state.alert import Stated, new_alert
from denbun.state.family import HazardFamily, TopicRules
from denbun.state.moves import Comparison, Move, by_area
from denbun.state.series import Flag, Series, flagged
from denbun.state.topics import Topic
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.weather.flood import FloodReport
from denbun.telegrams.weather.report import NamedArea
from denbun.towns import area_name
from denbun.values.severity import severity_of_grade
from denbun.values.terms import Scale
from denbun.values.weather import LEVELS, Hazard, WarningGrade


class FloodTerms(NamedTuple):
    grade: WarningGrade
    breach: str | None
    """Where the river has left its banks, if that water could reach the town. Empty if JMA does not say where."""


FloodAlert = Stated[FloodReport, None, FloodTerms]


class _Breached(NamedTuple):
    town: NamedArea
    where: str


def section_of(report: FloodReport) -> str:
    """A cancellation has only its EventID, which is the section's code."""
    return report.section.code if report.section and report.section.code else " ".join(report.event_ids)


def _whole(town: NamedArea) -> NamedArea:
    code = codes.municipality_of(town.code)
    return NamedArea(code=code, name=area_name(code) or town.name or code)


def towns_of(report: FloodReport, ever_listed: Iterable[NamedArea] = ()) -> list[NamedArea]:
    """The stated ones. If that list is absent or narrowed to a breach, JMA's standing list for the section as well."""
    towns = list(report.municipalities)
    if not towns or report.is_narrowed:
        usual = [NamedArea(code=code, name="") for code in codes.derived("flood_towns").get(section_of(report), ())]
        towns += sorted([*usual, *ever_listed], key=lambda each: (each.code, each.name))
    return list(dict.fromkeys(map(_whole, towns)))


def _breaches(report: FloodReport) -> list[_Breached]:
    """Only the headline names the place."""
    where = re.search(r"氾濫発生箇所：(\S+)", report.headline or "")
    return [_Breached(_whole(each), where[1] if where else "") for each in report.municipalities if report.is_narrowed]


def _alerts(
    report: FloodReport,
    grade: WarningGrade | None,
    ever_listed: Iterable[NamedArea] = (),
    breaches: Iterable[_Breached] = (),
) -> Iterator[FloodAlert]:
    if grade is None:
        return
    flooded = dict([*breaches, *_breaches(report)])
    towns = dict.fromkeys([*towns_of(report, ever_listed), *sorted(flooded, key=lambda each: (each.code, each.name))])
    # If no town is known, the section stands for them.
    section = NamedArea(code=section_of(report), name=report.section.name if report.section else report.head_title)
    for town in towns or [section]:
        yield new_alert(
            Topic.FLOOD, report, town, addresses.town(town.code), severity_of_grade(grade),
            level=grade, hazard=Hazard.FLOOD, subject=section_of(report), terms=FloodTerms(grade, flooded.get(town)),
        )  # fmt: skip


class Floods(HazardFamily[FloodReport, FloodAlert]):
    views = (FloodReport,)
    retention = retention.FLOOD
    topics = (TopicRules(Topic.FLOOD, WarningGrade),)

    def events(self, telegram: Telegram) -> set[str]:
        return {section_of(telegram)} if isinstance(telegram, FloodReport) else set()

    def marks(self, telegram: FloodReport) -> list[Hashable]:
        return [*telegram.municipalities, *([Flag.LIFTED] if telegram.is_lifted else _breaches(telegram))]

    def stated(self, telegram: FloodReport) -> Iterator[FloodAlert]:
        return _alerts(telegram, WarningGrade.ADVISORY if telegram.is_cancelled else telegram.grade)

    def endings(self, telegram: FloodReport) -> Iterator[FloodAlert]:
        return _alerts(telegram, WarningGrade.ADVISORY if telegram.is_lifted else None)

    def in_force(self, subject: str, series: Sequence[Series]) -> Iterator[FloodAlert]:
        listed = [town for each in series for town in each.marked(NamedArea, with_withdrawn=True)]
        # Water from a breach can reach a town that is not on the usual list. It is there until the flood is over.
        breaches = [mark for each in series for mark in each.marked(_Breached).items()]
        lifted = flagged(series, Flag.LIFTED)
        flooded = [mark for mark, order in sorted(breaches, key=lambda each: each[1]) if not lifted or order > lifted]
        for report in self.heads(series[-1:]):
            yield from _alerts(report, report.grade, listed, flooded)

    def alert_level(self, telegram: Telegram, hazard: Hazard | None, level: Scale | None) -> int | None:
        return LEVELS.get(level) if isinstance(level, WarningGrade) else None

    def compare(self, before: list[FloodAlert], after: list[FloodAlert], comparison: Comparison) -> list[Move]:
        is_lifted = isinstance(comparison.telegram, FloodReport) and comparison.telegram.is_lifted
        return [move._replace(is_all_clear=is_lifted) for move in by_area(before, after)]
