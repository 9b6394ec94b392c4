"""Weather warnings and advisories (気象警報・注意報): VPWW55-61, their summary VPWS50, and the legacy products."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cached_property
from itertools import chain
from math import inf
from typing import TYPE_CHECKING

from denbun.telegrams.weather.parts import amounts_of, end_of, notes_of, significancy_holders
from denbun.telegrams.weather.report import MUNICIPAL, NamedArea, WeatherTelegram, headline_items, named, warning_items
from denbun.values.expected import CriteriaPeriod, WarningPart, read_significancy
from denbun.values.terms import gravest, gravity
from denbun.values.text import trimmed
from denbun.values.value import Value
from denbun.values.weather import HAZARDS_OF_TYPE, Hazard, WarningGrade, WeatherWarning, at_grade, read_warning

if TYPE_CHECKING:
    from denbun_models import ib, mete

LIFTED, NOTHING = "解除", "発表警報・注意報はなし"

DatedKind = tuple[datetime, WeatherWarning | None, bool]
"""Its time, the warning, and whether that is in force. The Kind that says that there is none has only a time."""


def worst_first(warnings: Iterable[WeatherWarning]) -> tuple[WeatherWarning, ...]:
    return tuple(sorted(warnings, key=lambda each: -gravity(each.grade)))


@dataclass(frozen=True, kw_only=True)
class WarningArea(Value, derived=("level", "grade")):
    """A municipality, or a part of one, with its warnings."""

    code: str
    """Seven digits, from the table `warning_area`."""
    name: str
    """Its name in Japanese."""
    warnings: tuple[WeatherWarning, ...]
    """The warnings and advisories in force, worst first."""
    lifted: tuple[WeatherWarning, ...] = ()
    """The warnings and advisories that have just ended."""
    lowered_from: tuple[WeatherWarning, ...] = ()
    """The graver warnings that some of `warnings` have just replaced."""

    @property
    def level(self) -> int | None:
        """The highest alert level among its warnings. `None` if none of them has one."""
        return max((each.level for each in self.warnings if each.level), default=None)

    @property
    def grade(self) -> WarningGrade | None:
        """The gravest among its warnings."""
        return gravest(each.grade for each in self.warnings)


def warning_of(kind: mete.Kind, *, is_legacy: bool) -> WeatherWarning | None:
    """`None` for the Kind that says that there is none. A lifted Kind keeps the code of what has ended (p9)."""
    if (kind.status or "").strip() == NOTHING or kind.code == "00":
        return None
    notes = (kind.condition.strip(), *notes_of(kind)) if kind.condition else notes_of(kind)
    warning = read_warning((kind.code or "").strip(), (kind.name or "").strip(), notes, is_legacy=is_legacy)
    return (
        _with_details(warning, kind.properties) if kind.properties and not (is_legacy or is_lifted(kind)) else warning
    )


def _with_details(warning: WeatherWarning, stated: list[mete.Property]) -> WeatherWarning:
    classes = [
        (name, read_significancy(each.code, each.name), notes_of(holder))
        for name, holder in chain.from_iterable(map(significancy_holders, stated))
        for each in holder.significancies
    ]
    periods = chain.from_iterable(map(_criteria_periods, stated))
    # A surge also states its height on crossing the criterion, which would pass for its peak (p18).
    peaks = [each for each in stated if each.type.strip() != "高潮基準超過"]
    return replace(
        warning,
        significancy=gravest(value for _, value, _ in classes),
        parts=tuple(WarningPart(name=name, significancy=value, notes=notes) for name, value, notes in classes if name),
        criteria_periods=tuple(sorted(periods, key=lambda each: each.start.timestamp() if each.start else inf)),
        amounts=tuple(chain.from_iterable(map(amounts_of, peaks))),
    )


def criteria_holders(stated: mete.Property) -> list[mete.BaseCriteria | mete.LocalCriteria]:
    base = stated.criteria_period.base if stated.criteria_period else None
    return [base, *base.locals] if base else []


def _criteria_periods(stated: mete.Property) -> Iterator[CriteriaPeriod]:
    for holder in criteria_holders(stated):
        if reached := holder.criteria_class:
            yield CriteriaPeriod(
                part=trimmed(getattr(holder, "area_name", None)),
                significancy=read_significancy(reached.code, reached.name),
                start=holder.time,
                end=end_of(holder.time, holder.duration),
            )


def _is_stated(item: mete.Item) -> bool:
    """An item that has lost its kinds, or what one of them is, says nothing. That is not "nothing in force"."""
    for kind in item.kinds:
        if not (kind.code or kind.name or (kind.status or "").strip() in (NOTHING, LIFTED)):
            return False
    return bool(item.kinds)


def is_lifted(kind: mete.Kind) -> bool:
    return (kind.status or "").strip() == LIFTED


def _area(item: mete.Item, area: mete.Area, is_legacy: bool) -> WarningArea:
    in_force: list[WeatherWarning] = []
    lifted: list[WeatherWarning] = []
    lowered_from: list[WeatherWarning] = []
    for kind in item.kinds:
        if warning := warning_of(kind, is_legacy=is_legacy):
            (lifted if is_lifted(kind) else in_force).append(warning)
            if "から" in (status := kind.status or ""):  # as in 危険警報から注意報
                lowered_from += filter(None, [at_grade(warning, status.strip().partition("から")[0])])
    code = (area.code or "").strip()
    return WarningArea(
        code=code,
        name=area.name.strip(),
        warnings=worst_first(in_force),
        lifted=worst_first(lifted),
        lowered_from=worst_first(lowered_from),
    )


def dated_kinds(summary: WeatherWarningReport) -> Iterator[tuple[NamedArea, list[DatedKind]]]:
    """A summary says when each hazard's own telegram was issued (p12)."""
    for item in warning_items(summary, MUNICIPAL):
        if item.area and _is_stated(item):
            kinds = [
                (kind.date_time.value if kind.date_time else summary.reported_at, warning, not is_lifted(kind))
                for kind in item.kinds
                if (warning := warning_of(kind, is_legacy=False)) or kind.date_time
            ]
            yield named(item.area), kinds


def _noticed_area(item: ib.Item, area: ib.Area) -> WarningArea:
    kinds = [((kind.code or "").strip(), kind.name.strip()) for kind in item.kinds]
    warnings = tuple(read_warning(code, name, (), is_legacy=True) for code, name in kinds if code != "00")
    return WarningArea(code=(area.code or "").strip(), name=area.name.strip(), warnings=warnings)


class WeatherWarningReport(WeatherTelegram):
    """The whole state of its `hazards` in its `districts`. Nothing expires: a warning lasts until it is replaced.

    The wider areas in the XML only repeat their worst municipality (p9), so the view leaves them out.
    """

    @cached_property
    def is_legacy(self) -> bool:
        """True for VPWW50, VPWW53, VPWW54 and VPNO50, which have no alert levels and show level 4 as a warning."""
        return self.type_code != "VPWS50" and self.type_code not in HAZARDS_OF_TYPE

    @cached_property
    def hazards(self) -> tuple[Hazard, ...]:
        """Those that it speaks of. VPNO50 speaks only of their emergency warnings."""
        left_out = Hazard.LANDSLIDE if self.is_legacy else Hazard.FLOOD
        return HAZARDS_OF_TYPE.get(self.type_code or "") or tuple(each for each in Hazard if each is not left_out)

    @cached_property
    def districts(self) -> tuple[NamedArea, ...]:
        """The forecast districts (府県予報区等) that it covers."""
        scale = "（府県予報区等）"
        in_body = [named(item.area) for item in warning_items(self, scale) if item.area]
        return tuple(in_body or [named(area) for item in headline_items(self, scale) for area in item.areas.areas])

    @cached_property
    def areas(self) -> tuple[WarningArea, ...]:
        """Every municipality, quiet ones too. VPNO50 lists only those under an emergency warning."""
        if self.type_code == "VPNO50":
            return tuple(
                _noticed_area(item, area) for item in headline_items(self, MUNICIPAL) for area in item.areas.areas
            )
        items = warning_items(self, MUNICIPAL)
        return tuple(_area(item, item.area, self.is_legacy) for item in items if item.area and _is_stated(item))

    def _gist(self) -> list[object]:
        warned = [area for area in self.areas if area.warnings]
        return [self.head_title, f"{len(warned)} of {len(self.areas)} areas", gravest(area.grade for area in warned)]
