"""Each report comes under up to three titles, and forecasts waver. Only a new high or a newly warned area is news."""

from collections.abc import Hashable, Iterator

from denbun.state.changes import Change, ChangedArea, ChangeKind, Topic, gravest_first
from denbun.state.news.step import Step
from denbun.state.series import CANCELLED, SPECIAL_WARNING, WARNED
from denbun.telegrams.earthquake import ShakingReport
from denbun.telegrams.eew import EarlyWarning
from denbun.values.intensity import Intensity
from denbun.values.terms import gravest, gravity


def news(telegram: EarlyWarning, step: Step) -> Iterator[Change]:
    if telegram.type_code == "VXSE42":
        return
    twins = [each for each in step.before if isinstance(each.head, EarlyWarning)]
    cancelled_at = max((each.marks[CANCELLED].sent_at for each in twins if CANCELLED in each.marks), default=None)
    standing = [each for each in twins if cancelled_at is None or each.order.sent_at > cancelled_at]
    standing = [each for each in standing if not each.head.is_cancelled]
    told: set[Hashable] = {fact for each in standing for fact in each.marked()}
    if telegram.is_cancelled:
        if standing or cancelled_at is None:
            is_warning = WARNED in told or "警報" in telegram.title
            yield from step.cancellation(Topic.EARLY_WARNING if is_warning else Topic.EARLY_FORECAST)
        return
    is_overtaken = any(isinstance(each.head, ShakingReport) and each.order > step.order for each in step.before)
    if is_overtaken or (cancelled_at and telegram.sent_at <= cancelled_at):
        return

    level = telegram.max_intensity.highest if telegram.max_intensity else None
    previous = gravest(fact for fact in told if isinstance(fact, Intensity))
    is_higher = gravity(level) > gravity(previous)
    forecasts = {area.code: area.intensity.highest for area in telegram.areas if area.intensity}
    if telegram.is_warning:
        topic = Topic.EARLY_WARNING
        added = [area for area in telegram.warned_areas if (WARNED, area.code) not in told]
        areas = [ChangedArea(code=area.code, name=area.name, level=forecasts.get(area.code)) for area in added]
        if WARNED not in told:
            kind = ChangeKind.ISSUED
        elif is_higher or (telegram.is_special_warning and SPECIAL_WARNING not in told):
            kind = ChangeKind.RAISED
        elif added:
            kind = ChangeKind.EXTENDED
        else:
            return
    elif is_higher or not standing:
        topic, kind = Topic.EARLY_FORECAST, ChangeKind.RAISED if standing else ChangeKind.ISSUED
        areas = [ChangedArea(code=area.code, name=area.name, level=forecasts.get(area.code)) for area in telegram.areas]
    else:
        return
    yield Change(
        topic=topic, kind=kind, telegram=telegram, level=level, previous_level=previous, areas=gravest_first(areas)
    )
