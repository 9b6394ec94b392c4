"""The newest flood forecast of each section of a river, and the municipalities that it concerns."""

from dataclasses import dataclass, field

from denbun import codes
from denbun.state.series import Order
from denbun.telegrams.weather.flood import FloodReport


def section_of(report: FloodReport) -> str:
    """A cancellation has only its EventID, which is the section's code."""
    return report.section.code if report.section and report.section.code else " ".join(report.event_ids)


def towns_of(report: FloodReport) -> set[str]:
    """The stated ones. If that list is absent or narrowed to a breach, JMA's standing list for the section as well."""
    towns = {codes.municipality_of(each.code) for each in report.municipalities}
    if not towns or report.is_narrowed:
        towns.update(codes.derived("flood_towns").get(section_of(report), ()))
    return towns


@dataclass
class Section:
    order: Order
    report: FloodReport
    ever_listed: set[str] = field(default_factory=set)

    @property
    def towns(self) -> set[str]:
        is_complete = self.report.municipalities and not self.report.is_narrowed
        return towns_of(self.report) | (set() if is_complete else self.ever_listed)


class Rivers:
    def __init__(self) -> None:
        self.sections: dict[str, Section] = {}

    def add(self, report: FloodReport, order: Order) -> None:
        section = self.sections.setdefault(section_of(report), Section(order, report))
        section.ever_listed.update(codes.municipality_of(each.code) for each in report.municipalities)
        if order > section.order:
            section.order, section.report = order, report

    def in_force(self) -> list[Section]:
        return [each for _, each in sorted(self.sections.items()) if each.report.grade]
