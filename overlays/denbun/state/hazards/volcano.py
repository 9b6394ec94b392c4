"""Volcanic warnings and eruptions. Commentaries state nothing of their own, nor do the marine twins of warnings."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from denbun.catalog import retention
from denbun.state import addresses
from denbun.state.alert import Stated, lapse_of, new_alert
from denbun.state.family import HazardFamily, TopicRules
from denbun.state.moves import ChangeKind, Comparison, Move, as_one, by_area, moved
from denbun.state.series import Series
from denbun.state.topics import Topic
from denbun.telegrams.telegram import InfoType, Telegram
from denbun.telegrams.volcano import VolcanoReport
from denbun.telegrams.volcano_parts import ERUPTION_HAS_STOPPED, AlertLevel, VolcanicArea, WarningChange
from denbun.values.severity import Severity
from denbun.values.terms import gravest

NO_WARNING = ("04", "05", "45")
RESIDENTIAL = ("01", "41", "46", "47")
"""A warning for where people live is a 特別警報."""
VolcanoAlert = Stated[VolcanoReport, VolcanicArea | None, object]


def own_kinds(report: VolcanoReport) -> list[VolcanicArea]:
    """What applies in each town. Its response tells more than its kind of warning (manual p35-41)."""
    return list({each.code: each for each in (*report.municipalities, *report.responses)}.values())


def _warning(report: VolcanoReport, town: VolcanicArea, level: AlertLevel | None) -> VolcanoAlert:
    is_residential = town.kind_code in RESIDENTIAL
    # Levels 4 and 5 tell people to leave, and so are not those of a town whose homes are out of reach.
    is_own = level is not None and is_residential == level.reaches(AlertLevel.FOUR)
    return new_alert(
        Topic.VOLCANO, report, town, addresses.town(town.code),
        Severity.EMERGENCY if is_residential else Severity.WARNING,
        level=level if is_own else None, detail=town, subject=" ".join(report.event_ids),
        # Only the headline says that the danger zone has grown at the same level.
        terms=(town.kind_code, level, report.headline),
    )  # fmt: skip


class VolcanicWarnings(HazardFamily[VolcanoReport, VolcanoAlert]):
    views = (VolcanoReport,)
    retention = retention.VOLCANIC_WARNING
    topics = (TopicRules(Topic.VOLCANO, AlertLevel),)

    def owns(self, telegram: Telegram) -> bool:
        return super().owns(telegram) and telegram.type_code == "VFVO50"

    def stated(self, telegram: VolcanoReport) -> Iterator[VolcanoAlert]:
        towns = own_kinds(telegram)
        warned = [_warning(telegram, each, telegram.alert_level) for each in towns if each.kind_code not in NO_WARNING]
        yield from warned
        terms = {(each.code, each.kind_code) for each in (*telegram.volcanoes, *telegram.municipalities, *towns)}
        yield new_alert(
            Topic.VOLCANO, telegram, None, addresses.NATION,
            gravest(each.severity for each in warned) or Severity.INFORMATION,
            level=telegram.alert_level, subject=" ".join(telegram.event_ids), terms=(terms, telegram.headline),
        )  # fmt: skip

    def endings(self, telegram: VolcanoReport) -> Iterator[VolcanoAlert]:
        previous = telegram.volcano.previous_alert_level if telegram.volcano else None
        for town in own_kinds(telegram):
            if town.is_downgrade and town.previous_kind_code not in (None, *NO_WARNING):
                was = replace(town, kind=town.previous_kind, kind_code=town.previous_kind_code)
                yield _warning(telegram, was, previous)

    def in_force(self, subject: str, series: Sequence[Series]) -> Iterator[VolcanoAlert]:
        """What a damaged telegram leaves unsaid of a town stays as it was."""
        found: dict[str | None, VolcanoAlert] = {}
        for report in self.kept(series):
            said = {each.code for each in own_kinds(report)}
            found = {code: each for code, each in found.items() if report.damage and code not in said}
            found |= {each.code: each for each in self.stated(report)}
        return iter(found.values())

    def compare(self, before: list[VolcanoAlert], after: list[VolcanoAlert], comparison: Comparison) -> list[Move]:
        moves, report = by_area(before, after), comparison.telegram
        if comparison.place or not moves or not isinstance(report, VolcanoReport):
            return moves
        # For the nation it is one piece of news, and JMA says which way it goes.
        volcano, towns = report.volcano, report.municipalities
        if towns and all(each.change == WarningChange.LIFTED for each in towns):
            kind = ChangeKind.LIFTED
        elif volcano and volcano.change in (WarningChange.RAISED, WarningChange.LOWERED):
            kind = ChangeKind.RAISED if volcano.change == WarningChange.RAISED else ChangeKind.LOWERED
        else:
            kind = ChangeKind.REVISED if comparison.previous else ChangeKind.ISSUED
        levels = volcano.previous_alert_level if volcano else None, report.alert_level
        return [Move(Topic.VOLCANO, kind, before, after, levels)]


class Eruptions(HazardFamily[VolcanoReport, VolcanoAlert]):
    views = (VolcanoReport,)
    retention = retention.ERUPTION
    topics = (TopicRules(Topic.ERUPTION),)

    def owns(self, telegram: Telegram) -> bool:
        return super().owns(telegram) and telegram.type_code in ("VFVO52", "VFVO56")

    def subjects(self, telegram: Telegram) -> set[str]:
        """A flash and an observation of one eruption share only its volcano and time."""
        if isinstance(telegram, VolcanoReport) and self.owns(telegram) and telegram.volcano and telegram.event_time:
            return {f"{telegram.volcano.code} {telegram.event_time.timestamp()}"}
        return super().subjects(telegram)

    def stated(self, telegram: VolcanoReport) -> Iterator[VolcanoAlert]:
        volcano = telegram.volcano
        if volcano and volcano.kind_code in ERUPTION_HAS_STOPPED:
            return
        # A flash (噴火速報) means a dangerous eruption. An observation may be of a volcano that erupts daily.
        severity = Severity.WARNING if telegram.type_code == "VFVO56" else Severity.INFORMATION
        correction = telegram.sent_at if telegram.info_type == InfoType.CORRECTION else None
        for town in (None, *telegram.municipalities):
            yield new_alert(
                Topic.ERUPTION, telegram, town, addresses.town(town.code) if town else addresses.NATION, severity,
                detail=town, until=telegram.valid_until or lapse_of(telegram.sent_at, self.retention),
                subject=volcano.code if volcano else "", terms=correction,
            )  # fmt: skip

    def in_force(self, subject: str, series: Sequence[Series]) -> Iterator[VolcanoAlert]:
        reports = [each for each in self.heads(series) if subject in self.subjects(each)]
        reports.sort(key=lambda each: each.type_code == "VFVO56")
        return iter({each.code: each for report in reports for each in self.stated(report)}.values())

    def movement(self, old: VolcanoAlert | None, new: VolcanoAlert | None) -> ChangeKind | None:
        kind = moved(old, new)
        if kind is ChangeKind.REVISED and new and not new._terms:
            return None  # another observation of it, and no correction
        return ChangeKind.ISSUED if kind is ChangeKind.RAISED else kind

    def compare(self, before: list[VolcanoAlert], after: list[VolcanoAlert], comparison: Comparison) -> list[Move]:
        moves = [each for each in by_area(before, after, self.movement) if each.new]
        return as_one(moves, ChangeKind.REVISED if before and any(each._terms for each in after) else ChangeKind.ISSUED)
