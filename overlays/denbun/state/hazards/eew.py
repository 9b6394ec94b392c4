"""Each report comes under up to three titles, and forecasts waver. Only a new high or a newly warned area is news."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from datetime import datetime
from functools import cache, lru_cache
from typing import NamedTuple

from denbun.catalog import retention
from denbun.state import addresses
from denbun.state.alert import Alert, Stated, has_lapsed, lapse_of, new_alert
from denbun.state.event import Event
from denbun.state.family import HazardFamily, TopicRules
from denbun.state.moves import ChangeKind, Comparison, Move, highest, of_topic
from denbun.state.series import Flag, Series, flagged
from denbun.state.topics import Topic
from denbun.telegrams.earthquake import ShakingReport
from denbun.telegrams.eew import EarlyWarning, ForecastArea
from denbun.telegrams.telegram import Telegram
from denbun.values.intensity import ForecastRange, Intensity, LongPeriodClass
from denbun.values.severity import Severity
from denbun.values.terms import Scale, gravest, gravity

EarlyAlert = Stated[EarlyWarning, ForecastArea | None, None]


class _Forecast(NamedTuple):
    """For one area, or with an empty code for the whole country."""

    code: str
    name: str
    level: Intensity | None
    severity: Severity


@lru_cache(maxsize=1)  # they are asked for twice in a row: to be remembered, and to be stated
def _forecasts(telegram: EarlyWarning) -> tuple[_Forecast, ...]:
    whole = Severity.WARNING if telegram.is_warning else Severity.INFORMATION
    level = telegram.max_intensity.highest if telegram.max_intensity else None
    found = [_Forecast("", "", level, Severity.EMERGENCY if telegram.is_special_warning else whole)]
    warned = {area.code: area for area in telegram.warned_areas}
    for area in telegram.areas:
        severity = _warned(area.intensity, area.long_period) if warned.pop(area.code, None) else Severity.INFORMATION
        found.append(_Forecast(area.code, area.name, area.intensity.highest if area.intensity else None, severity))
    return (*found, *(_Forecast(area.code, area.name, None, Severity.WARNING) for area in warned.values()))


@cache
def _warned(intensity: ForecastRange[Intensity] | None, long_period: ForecastRange[LongPeriodClass] | None) -> Severity:
    """From 6 Lower or class 4, the warning is a 特別警報."""
    is_special = (intensity and intensity.reaches(Intensity.SIX_LOWER)) or (
        long_period and long_period.reaches(LongPeriodClass.FOUR)
    )
    return Severity.EMERGENCY if is_special else Severity.WARNING


def _alert(telegram: EarlyWarning, forecast: _Forecast, detail: ForecastArea | None, until: datetime) -> EarlyAlert:
    return new_alert(
        Topic.EARLY_FORECAST if forecast.severity is Severity.INFORMATION else Topic.EARLY_WARNING,
        telegram,
        forecast if forecast.code else None,
        addresses.quake_area(forecast.code) if forecast.code else addresses.NATION,
        forecast.severity,
        level=forecast.level,
        detail=detail,
        until=until,
        subject=" ".join(telegram.event_ids),
    )


def _alerts(telegram: EarlyWarning, told: Iterable[_Forecast], until: datetime) -> Iterator[EarlyAlert]:
    """`told` is all that has ever been forecast. A later report need not repeat a warning (manual p17)."""
    details = {area.code: area for area in telegram.areas}
    newest = {each.code: each for each in _forecasts(telegram)}
    highs = dict(newest)
    for each in sorted(set(told).difference(newest.values()), key=lambda each: each[:2]):
        other = highs.setdefault(each.code, each)
        if gravity(each.level) > gravity(other.level) or gravity(each.severity) > gravity(other.severity):
            level, severity = gravest([other.level, each.level]), max(other.severity, each.severity, key=gravity)
            highs[each.code] = _Forecast(other.code, other.name, level, severity)
    for code, high in highs.items():
        now = newest.get(code)
        if high.severity is not Severity.INFORMATION and (now is None or now.severity is Severity.INFORMATION):
            now = high._replace(level=now.level if now else None, severity=Severity.WARNING)
        if now:
            yield _alert(telegram, now, details.get(code), until)
        if now is not high:
            yield _alert(telegram, high, None, telegram.sent_at)  # it has lapsed, and is only remembered


class EarlyWarnings(HazardFamily[EarlyWarning, EarlyAlert]):
    views = (EarlyWarning,)
    retention = retention.EARLY_WARNING
    topics = (
        TopicRules(Topic.EARLY_WARNING, Intensity, is_told_by_maximum=True),
        TopicRules(Topic.EARLY_FORECAST, Intensity, is_told_by_maximum=True),
    )
    is_of_an_event = remembers = True

    def owns(self, telegram: Telegram) -> bool:
        return isinstance(telegram, EarlyWarning) and telegram.type_code != "VXSE42"

    def subjects(self, telegram: Telegram) -> set[str]:
        return set(telegram.event_ids) if isinstance(telegram, ShakingReport) else super().subjects(telegram)

    def marks(self, telegram: EarlyWarning) -> list[Hashable]:
        return [*_forecasts(telegram), *([Flag.WARNED] if telegram.is_warning else [])]

    def stated(self, telegram: EarlyWarning) -> Iterator[EarlyAlert]:
        return _alerts(telegram, (), lapse_of(telegram.sent_at, self.retention))

    def of_event(self, event: Event) -> Iterable[EarlyAlert]:
        is_overtaken = any(isinstance(each, ShakingReport) for each in event.telegrams)
        return self.stated(event.early_warning) if event.early_warning and not is_overtaken else ()

    def in_force(self, subject: str, series: Sequence[Series]) -> Iterator[EarlyAlert]:
        twins = [each for each in series if each.family is self]
        # JMA cancels each title by itself, within a second. The first cancellation stands for them all.
        cancelled = flagged(twins, Flag.CANCELLED)
        twins = [each for each in twins if cancelled is None or each.order.sent_at > cancelled.sent_at]
        for telegram in self.heads(twins[-1:]):
            told = {fact for each in twins for fact in each.marked(_Forecast)}
            observed = [each for each in series if each.family is not self and not each.head.is_cancelled]
            is_overtaken = any(each.order > twins[-1].order for each in observed)
            until = telegram.sent_at if is_overtaken else lapse_of(telegram.sent_at, self.retention)
            yield from _alerts(telegram, told, until)

    def compare(self, before: list[EarlyAlert], after: list[EarlyAlert], comparison: Comparison) -> Iterator[Move]:
        standing = [each for each in after if not has_lapsed(each, comparison.at)]
        if not standing:
            return
        was_warned, warned = of_topic(Topic.EARLY_WARNING, before), of_topic(Topic.EARLY_WARNING, standing)
        levels = _level(before), _level(warned or standing)
        is_higher = gravity(levels[1]) > gravity(levels[0])
        if not warned:
            if is_higher or not before:
                kind = ChangeKind.RAISED if before else ChangeKind.ISSUED
                yield Move(Topic.EARLY_FORECAST, kind, before, standing, levels)
            return
        known = {each.code for each in was_warned}
        added = [each for each in warned if each.code not in known]
        if not was_warned:
            yield Move(Topic.EARLY_WARNING, ChangeKind.ISSUED, before, warned, levels)
        elif is_higher or _is_special(warned) > _is_special(was_warned):
            raised = warned if comparison.place else [*(each for each in warned if each.code is None), *added]
            yield Move(Topic.EARLY_WARNING, ChangeKind.RAISED, before, raised, levels)
        elif added:
            yield Move(Topic.EARLY_WARNING, ChangeKind.EXTENDED, [], added, levels)

    def cancelled_topic(self, withdrawn: Sequence[Alert], comparison: Comparison) -> Topic:
        is_warning = of_topic(Topic.EARLY_WARNING, withdrawn) if withdrawn else "警報" in comparison.telegram.title
        return Topic.EARLY_WARNING if is_warning else Topic.EARLY_FORECAST


def _level(alerts: list[EarlyAlert]) -> Scale | None:
    """The nation has JMA's own maximum."""
    return highest([each for each in alerts if each.code is None] or alerts)


def _is_special(alerts: list[EarlyAlert]) -> bool:
    return any(each.severity is Severity.EMERGENCY for each in alerts)
