"""The newest flood forecast of each section of a river, in the municipalities that it concerns."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import ClassVar, NamedTuple

from denbun import codes
from denbun.state import addresses
from denbun.state.alert import Alert, statement
from denbun.state.family import Family, Keeping
from denbun.state.moves import ChangeKind, moved
from denbun.state.series import Series
from denbun.state.topics import Topic
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.weather.flood import FloodReport
from denbun.telegrams.weather.report import NamedArea
from denbun.towns import area_name
from denbun.values.severity import severity_of_grade
from denbun.values.terms import Scale
from denbun.values.weather import Hazard, WarningGrade

_LIFTED = "lifted"


class _Breached(NamedTuple):
    town: NamedArea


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


def is_breached(report: FloodReport, code: str | None) -> bool:
    """Whether water that has left the river could reach the town."""
    return report.is_narrowed and any(_whole(each).code == code for each in report.municipalities)


def flood_alert(report: FloodReport, town: NamedArea, grade: WarningGrade) -> Alert:
    return statement(
        Topic.FLOOD, report, town, addresses.town(town.code), severity_of_grade(grade),
        level=grade, hazard=Hazard.FLOOD, subject=section_of(report), facts=is_breached(report, town.code),
    )  # fmt: skip


def _statements(
    report: FloodReport,
    grade: WarningGrade | None,
    ever_listed: Iterable[NamedArea] = (),
    flooded: Iterable[NamedArea] = (),
) -> Iterator[Alert]:
    if grade:
        towns = dict.fromkeys(
            [*towns_of(report, ever_listed), *sorted(map(_whole, flooded), key=lambda each: (each.code, each.name))]
        )
        # If no town is known, the section stands for them.
        section = NamedArea(code=section_of(report), name=report.section.name if report.section else report.head_title)
        yield from (flood_alert(report, town, grade) for town in towns or [section])


class Floods(Family[FloodReport]):
    views = (FloodReport,)
    topics: ClassVar[dict[Topic, type[Scale] | None]] = {Topic.FLOOD: WarningGrade}
    keeping = Keeping.ALWAYS

    @classmethod
    def events(cls, telegram: Telegram) -> set[str]:
        return {section_of(telegram)} if isinstance(telegram, FloodReport) else set()

    @classmethod
    def marks(cls, telegram: FloodReport) -> list[Hashable]:
        breached = map(_Breached, telegram.municipalities if telegram.is_narrowed else ())
        return [*telegram.municipalities, *([_LIFTED] if telegram.is_lifted else breached)]

    def stated(self, telegram: FloodReport) -> Iterator[Alert]:
        return _statements(telegram, telegram.grade)

    def endings(self, telegram: FloodReport) -> Iterator[Alert]:
        return _statements(telegram, WarningGrade.ADVISORY if telegram.is_lifted else None)

    @classmethod
    def can_lift(cls, telegram: FloodReport) -> bool:
        return telegram.is_lifted

    def statements(self, subject: str, series: Sequence[Series]) -> Iterator[Alert]:
        marks = [mark for each in series for mark in each.marks.items()]
        listed = [fact for fact, _ in marks if isinstance(fact, NamedArea)]
        # Water from a breach can reach a town that is not on the usual list. It is there until the flood is over.
        liftings = [order for fact, order in marks if fact == _LIFTED]
        flooded = [
            fact.town for fact, order in marks if isinstance(fact, _Breached) and all(order > each for each in liftings)
        ]
        for report in self.standing(series[-1:]):
            yield from _statements(report, report.grade, listed, flooded)

    def movement(self, old: Alert | None, new: Alert | None) -> ChangeKind | None:
        kind = moved(old, new)
        # A breach is news. That the next telegram lists all the towns again does not mean that it has been closed.
        return None if kind is ChangeKind.REVISED and new and not new._facts else kind
