"""An earthquake: that it happened, where and how large it was, and how hard it shook."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import NamedTuple

from denbun.catalog import retention
from denbun.places.locality import Locality
from denbun.state import addresses
from denbun.state.alert import Alert, Peak, Stated, lapse_of, new_alert
from denbun.state.event import Event, merge, outlook_of
from denbun.state.family import HazardFamily, TopicRules
from denbun.state.hazards.estimates import best_location, best_magnitude, ranked_estimates
from denbun.state.moves import ChangeKind, Comparison, Move, highest, of_topic, paired
from denbun.state.series import Series
from denbun.state.topics import Topic
from denbun.telegrams.earthquake import EarthquakeReport, ShakingReport, TsunamiOutlook
from denbun.telegrams.eew import EarlyWarning
from denbun.telegrams.located import LocatedTelegram
from denbun.telegrams.long_period import LongPeriodReport
from denbun.telegrams.observations import Region
from denbun.telegrams.telegram import InfoType, Telegram
from denbun.telegrams.tsunami import TsunamiReport
from denbun.towns import quake_area
from denbun.values.hypocenter import Hypocenter, Magnitude
from denbun.values.intensity import Intensity, LongPeriodClass
from denbun.values.severity import Severity, severity_by_steps
from denbun.values.terms import Scale, gravest, gravity

_LEAST_REVISION = 0.2


@cache
def _shaking(level: Intensity | None) -> Severity:
    # Shaking is over when it is reported, so it never outranks a warning that people can still act on.
    return severity_by_steps(level, {Severity.WARNING: "5-", Severity.ADVISORY: "4"})


def _swaying(level: LongPeriodClass) -> Severity:
    return severity_by_steps(level, {Severity.WARNING: "3", Severity.ADVISORY: "2"})


class _Source(NamedTuple):
    """What is told of an earthquake beside its shaking."""

    epicenter: str | None
    depth_km: float | None
    magnitude: Magnitude | None
    outlook: TsunamiOutlook | None


def _source(hypocenter: Hypocenter | None, magnitude: Magnitude | None, outlook: TsunamiOutlook | None) -> _Source:
    name, depth = (hypocenter.name, hypocenter.depth_km) if hypocenter else (None, None)
    return _Source(name, depth, magnitude, outlook)


class _Felt(NamedTuple):
    code: str
    intensity: Intensity


@dataclass(frozen=True)
class _Terms:
    source: _Source | None = None
    for_towns: _Source | None = None
    quake: ShakingReport | Event | None = field(default=None, compare=False)
    """Only the earthquake's own alert has it. Its towns may be thousands, so they become alerts when asked for."""
    highs: Mapping[str, Intensity] = field(default_factory=dict, compare=False)
    """The most that each area and town has ever been told."""

    @property
    def towns(self) -> Sequence[Region]:
        return self.quake.cities if self.quake else ()

    @cached_property
    def by_address(self) -> dict[str, list[Region]]:
        found: dict[str, list[Region]] = {}
        # JMA may split a town across two entries, so the strongest goes last and wins.
        ranked = sorted((each for each in self.towns if each.intensity), key=lambda each: gravity(each.intensity))
        for each in {each.code: each for each in ranked}.values():
            found.setdefault(addresses.town(each.code), []).append(each)
        return found


QuakeAlert = Stated[ShakingReport, Region | None, _Terms]


def _is_revised(old: _Source | None, new: _Source | None, telegram: Telegram) -> bool:
    if old is None or new is None or old == new:
        return False
    if telegram.info_type == InfoType.CORRECTION or getattr(telegram, "is_hypocenter_corrected", False):
        return True
    is_settled = new.outlook not in (None, TsunamiOutlook.PENDING, old.outlook)
    is_elsewhere = new.epicenter and new.epicenter != old.epicenter
    return bool(is_settled or is_elsewhere or _differs(old.magnitude, new.magnitude))


def _differs(old: Magnitude | None, new: Magnitude | None) -> bool:
    if old and new and old.value is not None and new.value is not None:
        return round(abs(new.value - old.value), 1) >= _LEAST_REVISION
    return new is not None and str(new) != str(old)


def _reported_source(event: Event) -> _Source:
    """From the earthquake reports alone. A town hears no more of its shaking because of a tsunami telegram."""
    reports: list[Telegram] = [each for each in event.telegrams if isinstance(each, EarthquakeReport)]
    ranked = ranked_estimates(event.event_id, reports)
    location, size = best_location(ranked), best_magnitude(ranked)
    return _source(
        location.earthquake.hypocenter if location else None,
        size.earthquake.magnitude if size else None,
        outlook_of(reports),
    )


def _intensity(quake: QuakeAlert, region: Region, address: str) -> QuakeAlert:
    """From 6 Lower it passes every threshold by severity. So may a town whose stations are silent in such an area."""
    terms = quake._terms
    high = gravest([region.intensity, terms.highs.get(region.code)])
    areas = terms.quake.areas if terms.quake and region.has_unreported else ()
    levels = [high, *(each.intensity for each in areas if each.code == quake_area(region.code))]
    is_violent = any(each and each >= Intensity.SIX_LOWER for each in levels)
    return new_alert(
        Topic.INTENSITY, quake.telegram, region, address, _shaking(region.intensity),
        level=region.intensity, detail=region, until=quake.until, subject=quake._subject, terms=_Terms(terms.for_towns),
        peak=Peak(Severity.EMERGENCY if is_violent else _shaking(high), high),
    )  # fmt: skip


def _alerts(
    report: ShakingReport, quake: ShakingReport | Event, told: _Source, felt: Iterable[_Felt] = ()
) -> Iterator[QuakeAlert]:
    subject, until = " ".join(report.event_ids), lapse_of(report.sent_at, retention.EARTHQUAKE)
    source = _source(quake.hypocenter, quake.magnitude, quake.tsunami_outlook)
    highs = dict(sorted(felt, key=lambda each: gravity(each.intensity)))
    whole: QuakeAlert = new_alert(
        Topic.EARTHQUAKE, report, None, addresses.EVERYWHERE, _shaking(quake.max_intensity),
        level=quake.max_intensity, until=until, subject=subject, terms=_Terms(source, told, quake, highs),
    )  # fmt: skip
    yield whole
    for area in (each for each in quake.areas if each.intensity):
        # A town that is missing from a list of towns felt nothing, unless it shook so hard that its stations failed.
        counts = not quake.cities or _shaking(area.intensity) is Severity.WARNING
        yield _intensity(whole, area, addresses.quake_area(area.code) if counts else addresses.NATION)
    for area in quake.areas:
        if area.long_period and area.long_period.reaches(LongPeriodClass.ONE):
            yield new_alert(
                Topic.LONG_PERIOD, report, area, addresses.quake_area(area.code), _swaying(area.long_period),
                level=area.long_period, detail=area, until=until, subject=subject, terms=_Terms(),
            )  # fmt: skip


def in_towns(quake: QuakeAlert, place: Locality | None) -> list[QuakeAlert]:
    towns = addresses.addressed_to(place, quake._terms.by_address) if place else quake._terms.towns
    return [_intensity(quake, each, addresses.town(each.code)) for each in towns]


def _weight(level: Scale | None) -> float:
    return gravity(Intensity.FIVE_LOWER if level is Intensity.UNREPORTED else level)


def _maximum(topic: Topic, before: list[QuakeAlert], after: list[QuakeAlert], place: Locality | None) -> Move | None:
    """The news of a town is its strongest shaking. That of a wider place is also where else it shook hard."""
    old, new = of_topic(topic, before), of_topic(topic, after)
    previous, level = levels = highest(old), highest(new)
    rise = _weight(level) - _weight(previous)
    if level is Intensity.UNREPORTED:  # it may be anything from 5 Lower up
        rise = max(rise, 0)
    if place and not place.is_prefecture:
        if level is previous:
            return None
        # At one weight, either side is 未入電. Without a level, the list of towns has left this one out.
        kind = ChangeKind.REVISED if not (rise and level) else ChangeKind.RAISED if rise > 0 else ChangeKind.LOWERED
        return Move(topic, kind if previous else ChangeKind.ISSUED, old, new, levels)
    steps = [
        (each, _weight(each.level) - _weight(was.level if was else None)) for was, each in paired(old, new) if each
    ]
    risen = [each for each, step in steps if step > 0]
    if rise > 0:
        return Move(topic, ChangeKind.RAISED if previous else ChangeKind.ISSUED, old, risen, levels)
    if rise < 0 and level:
        return Move(
            topic, ChangeKind.LOWERED, old, new if place else [each for each, step in steps if step < 0], levels
        )
    notable = [each for each in risen if topic is Topic.LONG_PERIOD or each.severity is not Severity.INFORMATION]
    return Move(topic, ChangeKind.EXTENDED, old, notable, levels) if notable else None


def _for_nation(before: list[QuakeAlert], after: list[QuakeAlert], telegram: Telegram) -> Iterator[Move]:
    shaking = _maximum(Topic.INTENSITY, before, after, None)
    is_moved = shaking is not None and shaking.kind is not ChangeKind.EXTENDED
    for old, new in paired(of_topic(Topic.EARTHQUAKE, before), of_topic(Topic.EARTHQUAKE, after)):
        if new and not old:
            yield Move(new.topic, ChangeKind.ISSUED, [], [new, *of_topic(Topic.INTENSITY, after)], (None, new.level))
            shaking = None
        elif new and old and _is_revised(old._terms.source, new._terms.source, telegram):
            yield Move(new.topic, ChangeKind.REVISED, [old], [new], (None, new.level))
        elif new and old and new._terms.towns and not old._terms.towns and not is_moved:
            # Each town now learns its own intensity, though the maximum is as it was.
            areas = shaking.new if shaking else []
            shaking = Move(Topic.INTENSITY, ChangeKind.REVISED, [old], [new, *areas], (None, new.level))
    yield from [shaking] if shaking else []


def _for_place(before: list[QuakeAlert], after: list[QuakeAlert], comparison: Comparison) -> Iterator[Move]:
    if shaking := _maximum(Topic.INTENSITY, before, after, comparison.place):
        yield shaking
    old, new = of_topic(Topic.INTENSITY, before), of_topic(Topic.INTENSITY, after)
    is_own = isinstance(comparison.telegram, EarthquakeReport)
    if old and new and is_own and _is_revised(old[0]._terms.source, new[0]._terms.source, comparison.telegram):
        yield Move(Topic.EARTHQUAKE, ChangeKind.REVISED, old, new, (highest(old), highest(new)))


class Earthquakes(HazardFamily[ShakingReport, QuakeAlert]):
    views = (ShakingReport,)
    retention = retention.EARTHQUAKE
    topics = (
        TopicRules(Topic.EARTHQUAKE, Intensity, adds_to=Topic.INTENSITY, is_observed=True, is_told_by_maximum=True),
        TopicRules(Topic.INTENSITY, Intensity, is_observed=True, is_told_by_maximum=True),
        TopicRules(Topic.LONG_PERIOD, LongPeriodClass, is_observed=True, is_told_by_maximum=True),
    )
    is_of_an_event = remembers = True

    def subjects(self, telegram: Telegram) -> set[str]:
        # The IDs of other products are arbitrary numbers, and may equal an earthquake's by chance.
        if isinstance(telegram, LocatedTelegram | TsunamiReport) and not isinstance(telegram, EarlyWarning):
            return set(telegram.event_ids) or super().subjects(telegram)
        return set()

    def stated(self, telegram: ShakingReport) -> Iterator[QuakeAlert]:
        return _alerts(telegram, telegram, _source(telegram.hypocenter, telegram.magnitude, None))

    def of_event(self, event: Event, felt: Iterable[_Felt] = ()) -> Iterator[QuakeAlert]:
        if reports := self._own(event.telegrams):
            yield from _alerts(reports[-1], event, _reported_source(event), felt)

    def marks(self, telegram: ShakingReport) -> list[_Felt]:
        return [_Felt(each.code, each.intensity) for each in (*telegram.areas, *telegram.cities) if each.intensity]

    def in_force(self, subject: str, series: Sequence[Series]) -> Iterator[QuakeAlert]:
        if not subject:  # damaged, so that it belongs to no event
            yield from super().in_force(subject, series)
        elif self.heads(series) and (event := merge(subject, series, series[-1].order.sent_at)):
            yield from self.of_event(event, [mark for each in series for mark in each.marked(_Felt)])

    def for_place(self, alerts: list[QuakeAlert], place: Locality | None) -> list[QuakeAlert]:
        if place is None:
            return alerts
        others = [each for each in alerts if each.topic is not Topic.EARTHQUAKE]
        own = [town for each in of_topic(Topic.EARTHQUAKE, alerts) for town in in_towns(each, place)]
        if not own:
            return others
        # In a prefecture, the stations of the hardest-hit towns may be the ones that are missing.
        bar = gravity(highest(own)) if place.is_prefecture else len(Intensity)
        return own + [each for each in others if each.topic is Topic.LONG_PERIOD or gravity(each.level) > bar]

    def compare(self, before: list[QuakeAlert], after: list[QuakeAlert], comparison: Comparison) -> Iterator[Move]:
        if comparison.place:
            yield from _for_place(before, after, comparison)
        else:
            yield from _for_nation(before, after, comparison.telegram)
        if swaying := _maximum(Topic.LONG_PERIOD, before, after, comparison.place):
            yield swaying

    def cancelled_topic(self, withdrawn: Sequence[Alert], comparison: Comparison) -> Topic:
        if isinstance(comparison.telegram, LongPeriodReport):
            return Topic.LONG_PERIOD
        had_shaking = getattr(comparison.previous, "max_intensity", None)
        return Topic.INTENSITY if comparison.place and had_shaking else Topic.EARTHQUAKE
