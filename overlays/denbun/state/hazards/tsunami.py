"""Tsunami warnings by coast, with the waves that are expected, estimated and observed there."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from datetime import datetime, timedelta
from functools import partial

from denbun import towns
from denbun.catalog import retention
from denbun.places.locality import Locality
from denbun.state import addresses
from denbun.state.alert import Alert, Stated, new_alert
from denbun.state.event import Event
from denbun.state.family import HazardFamily, TopicRules
from denbun.state.hazards.coasts import Coast, coasts_of, is_tsunami_warning, is_warned, states_every_level
from denbun.state.moves import ChangeKind, Comparison, Move, by_area, moved, of_topic
from denbun.state.series import WHOLE, Series, in_order
from denbun.state.topics import Topic
from denbun.telegrams.telegram import InfoType, Telegram
from denbun.telegrams.tsunami import Arrival, TsunamiArea, TsunamiObservation, TsunamiPeak, TsunamiReport
from denbun.values.severity import Severity, severity_by_steps
from denbun.values.time import later
from denbun.values.tsunami import HeightWord, TsunamiHeight, TsunamiLevel

TsunamiAlert = Stated[TsunamiReport, TsunamiPeak, None]
_UNSTATED_END = timedelta(days=1)
_ORPHANS = ""
"""The subject of telegrams that have lost their EventID. No lifting can name them, so the next warning ends them."""
_STEPS = {Severity.EMERGENCY: "大津波警報", Severity.WARNING: "津波警報", Severity.ADVISORY: "津波注意報"}


def severity_of(level: TsunamiLevel | None) -> Severity:
    """A coast whose level could not be read counts as warned."""
    return severity_by_steps(level, _STEPS) if level else Severity.WARNING


def _end(report: TsunamiReport) -> datetime:
    return report.valid_until or later(report.reported_at, _UNSTATED_END)


def _on_coast(report: TsunamiReport, area: TsunamiArea, level: TsunamiLevel | None) -> TsunamiAlert:
    # While other coasts are warned, JMA gives a forecast no end.
    lapses = level is TsunamiLevel.FORECAST and report.level is TsunamiLevel.FORECAST
    return new_alert(
        Topic.TSUNAMI, report, area, addresses.coast(area.code), severity_of(level),
        level=level, detail=area, until=_end(report) if lapses else None,
    )  # fmt: skip


def has_seen_a_wave(station: TsunamiPeak) -> bool:
    return bool(station.has_arrived or (station.height and (station.height.metres or station.height.word)))


def highest_first(observations: Iterable[TsunamiObservation]) -> list[TsunamiObservation]:
    """Those that have seen a wave."""
    return sorted(
        filter(has_seen_a_wave, observations),
        key=lambda each: (each.implies_warning_level, (each.height and each.height.metres) or 0),
        reverse=True,
    )


def _is_high(height: TsunamiHeight | None) -> bool:
    """Above 1 m, a wave calls for a warning (manual p67)."""
    return height is not None and (height.word in (HeightWord.HUGE, HeightWord.HIGH) or (height.metres or 0) > 1)


def _has_ended(estimate: TsunamiPeak, coast: TsunamiAlert | None, *, is_weighed: bool) -> bool:
    """An estimate may be ahead of its coast's level, but only until JMA has weighed it in a warning or a lifting."""
    if coast is None or coast.severity >= Severity.WARNING:
        return False
    is_above = coast.severity is Severity.INFORMATION or _is_high(estimate.height)
    return is_above and (is_weighed or (isinstance(coast.detail, TsunamiArea) and coast.detail.is_lifted))


def _alerts(
    coasts: Iterable[Coast], reports: Sequence[TsunamiReport], earlier: Iterable[TsunamiObservation] = ()
) -> Iterator[TsunamiAlert]:
    """`reports` are oldest first, and give the last word on each wave. `earlier` are those that they do not repeat."""
    coasts = list(coasts)
    warnings = {area.code: _on_coast(report, area, area.level) for area, report in coasts}
    standing = [each for each in warnings.values() if each.level is not TsunamiLevel.NONE]
    yield from standing
    if coasts and not standing:
        return
    ends = [each.until for each in standing] or [_end(each) for each in reports[-1:]]
    until = None if None in ends else max(filter(None, ends), default=None)
    is_over = bool(coasts) and not any(is_warned(area.level) for area, _ in coasts)

    def wave(topic: Topic, report: TsunamiReport, peak: TsunamiPeak, coast: str | None) -> TsunamiAlert:
        # A wave is as grave as the warning of its coast. JMA may be about to raise that, if the wave is high.
        severity = warnings[coast].severity if coast in warnings else Severity.INFORMATION
        if _is_high(peak.height) and not (is_over or (coast in warnings and topic is Topic.TSUNAMI_OBSERVATION)):
            severity = max(severity, Severity.WARNING)
        address = addresses.coast(coast) if coast else addresses.NATION
        return new_alert(topic, report, peak, address, severity, detail=peak, until=until, is_quiet=is_over)

    estimates = {each.code: (report, each) for report in reports for each in report.estimates}
    for report, estimate in estimates.values():
        is_weighed = any(is_tsunami_warning(each) and each.sent_at > report.sent_at for each in reports)
        if not (is_over or _has_ended(estimate, warnings.get(estimate.code), is_weighed=is_weighed)):
            yield wave(Topic.TSUNAMI_ESTIMATE, report, estimate, estimate.code)
    observed = {each.code or each.name: (reports[-1], each) for each in earlier}
    observed |= {each.code or each.name: (report, each) for report in reports for each in report.observations}
    for each in highest_first(station for _, station in observed.values()):
        yield wave(Topic.TSUNAMI_OBSERVATION, observed[each.code or each.name][0], each, each.area_code)


def _size(height: TsunamiHeight | None) -> tuple[float, bool] | None:
    return (height.metres, height.is_lower_bound) if height and height.metres is not None else None


def _height_movement(old: TsunamiPeak, new: TsunamiPeak) -> ChangeKind | None:
    """The first number after a word such as 巨大 is news (manual p66), but is neither higher nor lower."""
    was, now = _size(old.height), _size(new.height)
    if was and now:
        return None if was == now else ChangeKind.RAISED if now > was else ChangeKind.LOWERED
    is_reworded = new.height and new.height.word and new.height.word != (old.height and old.height.word)
    return ChangeKind.REVISED if now or is_reworded else None


def _level(
    is_nation: bool, is_all_clear: bool, old: TsunamiAlert | None, new: TsunamiAlert | None
) -> ChangeKind | None:
    was_warned, is_now = (each is not None and each.severity is not Severity.INFORMATION for each in (old, new))
    if was_warned != is_now:
        return ChangeKind.ISSUED if is_now else ChangeKind.LIFTED
    if not is_now and is_nation and (is_all_clear or new is None):
        return None  # a forecast that comes or goes beside a lifting would read as another warning
    if is_now and old and new and isinstance(old.detail, TsunamiArea) and isinstance(new.detail, TsunamiArea):
        is_corrected = (
            new.telegram.info_type == InfoType.CORRECTION and new.detail.arrival_time != old.detail.arrival_time
        )
        if is_corrected or _comes_sooner(old.detail, new.detail):
            return moved(old, new) or ChangeKind.REVISED
    return moved(old, new)


def _comes_sooner(old: TsunamiArea, new: TsunamiArea) -> bool:
    if old.has_arrived is not False or new.has_arrived is not False or not (old.arrival_time and new.arrival_time):
        return False
    return new.arrival_time < old.arrival_time or (new.arrival is Arrival.IMMINENT and old.arrival is None)


def _height(old: TsunamiAlert | None, new: TsunamiAlert | None) -> ChangeKind | None:
    if old and new and old.level is new.level and new.severity is not Severity.INFORMATION:
        return _height_movement(old.detail, new.detail)
    return None


def _wave(old: TsunamiAlert | None, new: TsunamiAlert | None) -> ChangeKind | None:
    if old is None or new is None:
        return ChangeKind.ISSUED if new else None
    was_grave, is_grave = (getattr(each.detail, "implies_warning_level", False) for each in (old, new))
    return ChangeKind.REVISED if is_grave > was_grave or _height_movement(old.detail, new.detail) else None


class Tsunamis(HazardFamily[TsunamiReport, TsunamiAlert]):
    views = (TsunamiReport,)
    retention = retention.TSUNAMI
    topics = (
        TopicRules(Topic.TSUNAMI, TsunamiLevel, steps=_STEPS),
        TopicRules(Topic.TSUNAMI_HEIGHT, TsunamiLevel, adds_to=Topic.TSUNAMI),
        TopicRules(Topic.TSUNAMI_ESTIMATE, adds_to=Topic.TSUNAMI, is_observed=True),
        TopicRules(Topic.TSUNAMI_OBSERVATION, adds_to=Topic.TSUNAMI, is_observed=True),
    )
    is_of_an_event = True
    joins = True  # a tsunami's EventIDs grow into a list, one title at a time (manual p57)

    def subjects(self, telegram: Telegram) -> set[str]:
        return super().subjects(telegram) | ({_ORPHANS} if is_tsunami_warning(telegram) else set())

    def marks(self, telegram: TsunamiReport) -> Iterator[Hashable]:
        levels = (level for area in telegram.areas for level in (area.level, area.previous_level))
        return (level for level in levels if level and level.is_known)

    def slots(self, telegram: TsunamiReport) -> list[Hashable]:
        is_whole = not telegram.damage and (telegram.type_code == "VTSE52" or states_every_level(telegram))
        return [*([WHOLE] if is_whole else []), *(["observations"] if telegram.observations else [])]

    def stated(self, telegram: TsunamiReport) -> Iterator[TsunamiAlert]:
        return _alerts([Coast(area, telegram) for area in telegram.areas], [telegram])

    def of_event(self, event: Event) -> Iterator[TsunamiAlert]:
        if event.tsunami_level != TsunamiLevel.NONE:
            coasts = [Coast(area, event.tsunami) for area in event.tsunami_areas if event.tsunami]
            yield from _alerts(coasts, self._own(event.telegrams), event.tsunami_observations)

    def endings(self, telegram: TsunamiReport) -> Iterator[TsunamiAlert]:
        lifted = [area for area in telegram.areas if area.is_lifted and not is_warned(area.level)]
        return (_on_coast(telegram, area, area.previous_level) for area in lifted)

    def in_force(self, subject: str, series: Sequence[Series]) -> Iterator[TsunamiAlert]:
        if subject == _ORPHANS:
            named = [
                index for index, each in enumerate(series) if each.head.event_ids and is_tsunami_warning(each.head)
            ]
            series = series[named[-1] + 1 :] if named else series
        elif subject != min(event_id for each in series for key in each.keys for event_id in key.event_ids):
            return  # a tsunami with several EventIDs stands under the first
        telegrams = in_order(series)
        # A cancelled warning takes with it the information that repeated it.
        withdrawn = [index for index, each in enumerate(telegrams) if each.is_cancelled and is_tsunami_warning(each)]
        reports = [each for each in telegrams[withdrawn[-1] if withdrawn else 0 :] if isinstance(each, TsunamiReport)]
        yield from _alerts(coasts_of(telegrams).values(), reports)

    def for_place(self, alerts: list[TsunamiAlert], place: Locality | None) -> list[TsunamiAlert]:
        if place is None or place.is_prefecture or len(stations := of_topic(Topic.TSUNAMI_OBSERVATION, alerts)) < 2:
            return alerts
        nearness = {code: rank for rank, code in enumerate(towns.nearest_stations(place.code))}
        stations.sort(key=lambda each: nearness.get(each.code or "", len(nearness)))
        return [each for each in alerts if each.topic is not Topic.TSUNAMI_OBSERVATION] + stations

    def known(
        self, telegram: TsunamiReport, before: list[TsunamiAlert], earlier: Sequence[Series]
    ) -> list[TsunamiAlert]:
        heard = in_order(earlier)
        if not telegram.event_ids or coasts_of(heard) or any(each.is_cancelled for each in heard):
            return before
        return [*before, *(each for each in self.endings(telegram) if each.level)]

    def compare(self, before: list[TsunamiAlert], after: list[TsunamiAlert], comparison: Comparison) -> Iterator[Move]:
        old, new = of_topic(Topic.TSUNAMI, before), of_topic(Topic.TSUNAMI, after)
        is_all_clear = getattr(comparison.telegram, "is_all_clear", False)
        yield from by_area(old, new, partial(_level, comparison.place is None, is_all_clear))
        yield from (move._replace(topic=Topic.TSUNAMI_HEIGHT) for move in by_area(old, new, _height))
        for topic in (Topic.TSUNAMI_OBSERVATION, Topic.TSUNAMI_ESTIMATE):
            known = of_topic(topic, before)
            moves = by_area(known, of_topic(topic, after), _wave)
            if changed := {id(each) for move in moves for each in move.new}:
                waves = [each for each in after if id(each) in changed]
                was = [each for move in moves for each in move.old]
                yield Move(topic, ChangeKind.REVISED if known else ChangeKind.ISSUED, was, waves)

    def cancelled_topic(self, withdrawn: Sequence[Alert], comparison: Comparison) -> Topic:
        is_level = is_tsunami_warning(comparison.telegram) or of_topic(Topic.TSUNAMI, withdrawn)
        return Topic.TSUNAMI if is_level else Topic.TSUNAMI_OBSERVATION
