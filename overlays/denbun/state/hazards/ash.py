"""The ash and small stones that are expected from an eruption, and warnings of ash."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from datetime import datetime

from denbun.catalog import retention
from denbun.state import addresses
from denbun.state.alert import Stated, lapse_of, new_alert
from denbun.state.family import HazardFamily, TopicRules
from denbun.state.moves import ChangeKind, Comparison, Move, by_area, moved
from denbun.state.series import Series, in_order
from denbun.state.topics import Topic
from denbun.telegrams.ash import AshAmount, AshMunicipality
from denbun.telegrams.ash_warning import AshWarning, AshWarningLevel
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.volcano import VolcanoReport
from denbun.values.severity import Severity, severity_by_steps

AshAlert = Stated[VolcanoReport, AshMunicipality | None, object]
_AMOUNTS = {Severity.WARNING: "１ｃｍ以上の火山灰", Severity.ADVISORY: "やや多量の降灰"}
_WARNINGS = {Severity.DANGER: "一段強い呼びかけ", Severity.WARNING: "火山灰警報", Severity.ADVISORY: "火山灰注意報"}


def _end(report: VolcanoReport) -> datetime:
    return report.valid_until or lapse_of(report.sent_at, retention.ASH_FORECAST)


def _eruption(report: VolcanoReport) -> str:
    """The EventID is only the volcano's."""
    return f"{' '.join(report.event_ids)} {report.event_time and report.event_time.timestamp()}"


def _forecast(report: VolcanoReport, town: AshMunicipality, until: datetime) -> AshAlert:
    severity = severity_by_steps(town.amount, _AMOUNTS)
    return new_alert(
        Topic.ASH_FORECAST, report, town, addresses.town(town.code),
        max(severity, Severity.ADVISORY) if town.has_lapilli else severity,
        level=town.amount, detail=town, until=until,
        subject=_eruption(report) + ("" if town.amount else " stones"), terms=(until, town.has_lapilli),
    )  # fmt: skip


def _forecasts(reports: Sequence[VolcanoReport]) -> Iterator[AshAlert]:
    """The newest has the ash. Stones fall first and only a first forecast may name them, so they run their own time."""
    stones: dict[str, tuple[VolcanoReport, AshMunicipality, datetime]] = {}
    for report in reports:
        for town in (each for each in report.ash_municipalities if each.has_lapilli):
            ends = [
                period.end
                for period in report.ash
                if any(each.code == town.code and each.has_lapilli for each in period.municipalities)
            ]
            stones[town.code] = report, replace(town, amount=None), min(max(ends, default=_end(report)), _end(report))
    newest, until = reports[-1], _end(reports[-1])
    for town in (each for each in newest.ash_municipalities if each.amount):
        are_alike = town.code in stones and stones[town.code][2] == until and stones.pop(town.code)
        yield _forecast(newest, replace(town, has_lapilli=bool(are_alike)), until)
    yield from (_forecast(*each) for each in stones.values())
    yield new_alert(
        Topic.ASH_FORECAST, newest, None, addresses.NATION, Severity.INFORMATION,
        until=until, subject=_eruption(newest), terms=(newest.reported_at, newest.type_code),
    )  # fmt: skip


class AshForecasts(HazardFamily[VolcanoReport, AshAlert]):
    """A scheduled forecast (VFVO53) states nothing, since it says what would fall if there were an eruption."""

    views = (VolcanoReport,)
    retention = retention.ASH_FORECAST
    topics = (TopicRules(Topic.ASH_FORECAST, AshAmount),)

    def owns(self, telegram: Telegram) -> bool:
        return super().owns(telegram) and telegram.type_code in ("VFVO54", "VFVO55")

    def stated(self, telegram: VolcanoReport) -> Iterator[AshAlert]:
        return _forecasts([telegram])

    def slots(self, telegram: VolcanoReport) -> list[Hashable]:
        """The forecast for a second eruption does not end that for the first."""
        return [*super().slots(telegram), _eruption(telegram)]

    def in_force(self, subject: str, series: Sequence[Series]) -> Iterator[AshAlert]:
        eruptions: dict[str, dict[str, VolcanoReport]] = {}
        for report in self.kept(series):
            eruptions.setdefault(_eruption(report), {})[report.title] = report
        for reports in eruptions.values():
            yield from _forecasts(
                sorted(reports.values(), key=lambda each: (each.reported_at, each.type_code, each.title))
            )

    def compare(self, before: list[AshAlert], after: list[AshAlert], comparison: Comparison) -> list[Move]:
        if comparison.place is None:
            is_new = any(each.code is None for move in by_area(before, after) for each in move.new)
            stated = [each for each in after if each.telegram is comparison.telegram]
            return [Move(Topic.ASH_FORECAST, ChangeKind.ISSUED, [], stated)] if is_new else []
        told = {each.code for each in before if each.detail and each.detail.has_lapilli}

        def movement(old: AshAlert | None, new: AshAlert | None) -> ChangeKind | None:
            if new and not new.level and not old and new.code in told:
                return None  # the stones were told with the ash, and now only end before it
            if old and new and old.level == new.level:
                return ChangeKind.REVISED if old._terms != new._terms else None
            return moved(old, new)

        return by_area(before, after, movement)


def ash_warnings_of(telegrams: Iterable[Telegram]) -> dict[str, tuple[VolcanoReport, AshWarning]]:
    """By municipality. Each VFVO70 is the whole country's state, but a damaged one lifts only what it says."""
    warnings: dict[str, tuple[VolcanoReport, AshWarning]] = {}
    for report in telegrams:
        if isinstance(report, VolcanoReport) and report.type_code == "VFVO70":
            if not report.damage or report.is_cancelled:
                warnings = {}
            warnings |= {each.code: (report, each) for each in (*report.lifted_ash_warnings, *report.ash_warnings)}
    return {code: (report, each) for code, (report, each) in warnings.items() if each.is_in_force}


def _warning(report: VolcanoReport, town: AshWarning, level: AshWarningLevel) -> AshAlert:
    severity = severity_by_steps(level, _WARNINGS)
    return new_alert(Topic.ASH_WARNING, report, town, addresses.town(town.code), severity, level=level)


class AshWarnings(HazardFamily[VolcanoReport, AshAlert]):
    views = (VolcanoReport,)
    retention = retention.ASH_WARNING
    topics = (TopicRules(Topic.ASH_WARNING, AshWarningLevel),)

    def owns(self, telegram: Telegram) -> bool:
        return super().owns(telegram) and telegram.type_code == "VFVO70"

    def stated(self, telegram: VolcanoReport) -> Iterator[AshAlert]:
        return (_warning(telegram, each, each.level) for each in telegram.ash_warnings)

    def endings(self, telegram: VolcanoReport) -> Iterator[AshAlert]:
        lifted = telegram.lifted_ash_warnings
        return (_warning(telegram, each, each.previous_level) for each in lifted if each.previous_level)

    def in_force(self, subject: str, series: Sequence[Series]) -> Iterator[AshAlert]:
        return (_warning(report, each, each.level) for report, each in ash_warnings_of(in_order(series)).values())
