"""News of an earthquake: that it happened, where and how large it was, and how hard it shook."""

from collections.abc import Callable, Iterator

from denbun.state.changes import Change, ChangedArea, ChangeKind, Topic, gravest_first
from denbun.state.event import Event
from denbun.state.news.step import Step
from denbun.telegrams.earthquake import ShakingReport, TsunamiOutlook
from denbun.telegrams.long_period import LongPeriodReport
from denbun.telegrams.observations import Region
from denbun.values.hypocenter import Magnitude
from denbun.values.intensity import Intensity, LongPeriodClass
from denbun.values.terms import Scale, gravity

_LEAST_REVISION = 0.2


def news(telegram: ShakingReport, step: Step) -> Iterator[Change]:
    if telegram.is_cancelled:
        yield from step.cancellation(Topic.LONG_PERIOD if isinstance(telegram, LongPeriodReport) else Topic.EARTHQUAKE)
        return
    before, after = step.event_before, step.event_after
    if not (step.is_newest and after and _is_reported(after)):
        if step.is_newest and not telegram.event_ids:  # damaged, so that it belongs to no event
            yield Change(
                topic=Topic.EARTHQUAKE, kind=ChangeKind.ISSUED, telegram=telegram, level=telegram.max_intensity
            )
        return
    if before and _is_reported(before):
        changes = [*revisions(step), *_shaking(Topic.INTENSITY, step, before, after)]
        if after.cities and not before.cities and all(each.kind == ChangeKind.EXTENDED for each in changes):
            # Each town now learns its own intensity, though the maximum is as it was.
            areas = tuple(area for each in changes for area in each.areas)
            changes = [
                Change(
                    topic=Topic.INTENSITY,
                    kind=ChangeKind.REVISED,
                    telegram=telegram,
                    level=after.max_intensity,
                    areas=areas,
                )
            ]
        yield from changes
    else:
        areas = gravest_first(ChangedArea(code=each.code, name=each.name, level=each.intensity) for each in after.areas)
        yield Change(
            topic=Topic.EARTHQUAKE, kind=ChangeKind.ISSUED, telegram=telegram, level=after.max_intensity, areas=areas
        )
    yield from _shaking(Topic.LONG_PERIOD, step, before, after)


def revisions(step: Step) -> Iterator[Change]:
    """Of an earthquake that people have been told of."""
    before, after = step.event_before, step.event_after
    if not (before and after and _is_reported(before)) or step.telegram.is_cancelled:
        return
    (old_name, old_size), (name, size) = _source(before), _source(after)
    is_settled = after.tsunami_outlook not in (None, TsunamiOutlook.PENDING, before.tsunami_outlook)
    if (name and name != old_name) or _differs(old_size, size) or is_settled:
        yield Change(topic=Topic.EARTHQUAKE, kind=ChangeKind.REVISED, telegram=step.telegram, level=after.max_intensity)


def _is_reported(event: Event) -> bool:
    return any(isinstance(each, ShakingReport) for each in event.telegrams)


def _source(event: Event) -> tuple[str | None, Magnitude | None]:
    """An early warning's estimate does not count: people still wait to hear the real one."""
    if event.hypocenter is None or (event.hypocenter_source or "").startswith("VXSE4"):
        return None, None
    return event.hypocenter.name, event.magnitude


def _differs(old: Magnitude | None, new: Magnitude | None) -> bool:
    if old and new and old.value is not None and new.value is not None:
        return round(abs(new.value - old.value), 1) >= _LEAST_REVISION
    return new is not None and str(new) != str(old)


def _weight(level: Scale | None) -> float:
    # Whether 5 Lower was presumed or measured is no news.
    return gravity(Intensity.FIVE_LOWER if level is Intensity.UNREPORTED else level)


def _shaking(topic: Topic, step: Step, before: Event | None, after: Event) -> Iterator[Change]:
    level_of: Callable[[Region], Scale | None]
    least: Scale
    if topic == Topic.INTENSITY:
        level_of, least = (lambda area: area.intensity), Intensity.FOUR
    else:
        level_of, least = (lambda area: area.long_period), LongPeriodClass.ONE
    previous, level = _maximum(topic, before), _maximum(topic, after)
    old = {area.code: level_of(area) for area in before.areas} if before else {}
    areas = [
        ChangedArea(code=each.code, name=each.name, level=level_of(each), previous_level=old.get(each.code))
        for each in after.areas
    ]
    risen = [each for each in areas if _weight(each.level) > _weight(each.previous_level)]
    if _weight(level) > _weight(previous):
        kind, areas = ChangeKind.RAISED if previous else ChangeKind.ISSUED, risen
    elif level and _weight(level) < _weight(previous):
        kind, areas = ChangeKind.LOWERED, [each for each in areas if _weight(each.level) < _weight(each.previous_level)]
    elif areas := [each for each in risen if each.level and each.level.reaches(least)]:
        kind = ChangeKind.EXTENDED
    else:
        return
    yield Change(
        topic=topic, kind=kind, telegram=step.telegram, level=level, previous_level=previous, areas=gravest_first(areas)
    )


def _maximum(topic: Topic, event: Event | None) -> Scale | None:
    if event is None:
        return None
    return event.max_intensity if topic == Topic.INTENSITY else event.max_long_period
