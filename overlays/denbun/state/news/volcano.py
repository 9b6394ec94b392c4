"""News of volcanoes. Scheduled forecasts and commentaries are none, nor are the marine twins of warnings."""

from collections.abc import Iterator

from denbun.state.ash import ash_warnings_of
from denbun.state.changes import Change, ChangedArea, ChangeKind, Stated, Topic, change_of_areas, level_changes
from denbun.state.news.step import Step
from denbun.state.series import Series, in_order
from denbun.telegrams.telegram import InfoType
from denbun.telegrams.volcano import VolcanoReport
from denbun.telegrams.volcano_parts import ERUPTION_HAS_STOPPED, WarningChange

_TOPICS = {
    "VFVO50": Topic.VOLCANO,
    "VFVO52": Topic.ERUPTION,
    "VFVO56": Topic.ERUPTION,
    "VFVO54": Topic.ASH_FORECAST,
    "VFVO55": Topic.ASH_FORECAST,
    "VFVO70": Topic.ASH_WARNING,
}


def news(telegram: VolcanoReport, step: Step) -> Iterator[Change]:
    topic = _TOPICS.get(telegram.type_code or "")
    if topic is None or not step.is_newest:
        return
    if telegram.is_cancelled:
        yield from step.cancellation(topic)
    elif topic == Topic.VOLCANO:
        yield from _warning(telegram, step)
    elif topic == Topic.ASH_WARNING:
        yield from _ash_warning(telegram, step)
    elif topic == Topic.ERUPTION:
        yield from _eruption(telegram, step)
    elif not any(_tells_same_ash(telegram, each) for each in step.before):
        towns = [ChangedArea(code=each.code, name=each.name, level=each.amount) for each in telegram.ash_municipalities]
        yield change_of_areas(topic, ChangeKind.ISSUED, telegram, towns)


def _warning(telegram: VolcanoReport, step: Step) -> Iterator[Change]:
    previous, volcano = step.previous, telegram.volcano
    if isinstance(previous, VolcanoReport) and _terms(previous) == _terms(telegram):
        return
    if telegram.municipalities and all(each.change == WarningChange.LIFTED for each in telegram.municipalities):
        kind = ChangeKind.LIFTED
    elif volcano and volcano.change in (WarningChange.RAISED, WarningChange.LOWERED):
        kind = ChangeKind.RAISED if volcano.change == WarningChange.RAISED else ChangeKind.LOWERED
    else:
        kind = ChangeKind.REVISED if previous else ChangeKind.ISSUED
    yield Change(
        topic=Topic.VOLCANO,
        kind=kind,
        telegram=telegram,
        level=telegram.alert_level,
        previous_level=volcano.previous_alert_level if volcano else None,
        areas=tuple(ChangedArea(code=each.code, name=each.name, level=None) for each in telegram.municipalities),
    )


def _terms(telegram: VolcanoReport) -> object:
    """The headline counts, because only it says that the danger zone has grown at the same level."""
    places = (*telegram.volcanoes, *telegram.municipalities, *telegram.responses)
    return {(each.code, each.kind_code) for each in places}, telegram.headline


def _eruption(telegram: VolcanoReport, step: Step) -> Iterator[Change]:
    if telegram.volcano and telegram.volcano.kind_code in ERUPTION_HAS_STOPPED:
        return
    told = [each.head for each in step.before if each.head.type_code in _TOPICS and not each.head.is_cancelled]
    # A flash (噴火速報) means a dangerous eruption, which a routine observation of it has not said.
    is_first_flash = telegram.type_code == "VFVO56" and all(each.type_code != "VFVO56" for each in told)
    if step.previous and telegram.info_type == InfoType.CORRECTION:
        yield Change(topic=Topic.ERUPTION, kind=ChangeKind.REVISED, telegram=telegram)
    elif is_first_flash or not told:
        towns = [ChangedArea(code=each.code, name=each.name, level=None) for each in telegram.municipalities]
        yield change_of_areas(Topic.ERUPTION, ChangeKind.ISSUED, telegram, towns)


def _tells_same_ash(telegram: VolcanoReport, other: Series) -> bool:
    """A later forecast has replaced it, or this is its twin in the other edition."""
    if other.head.reported_at == telegram.reported_at:
        return other.head.type_code == telegram.type_code and other.head.title != telegram.title
    return other.head.reported_at > telegram.reported_at


def _ash_warning(telegram: VolcanoReport, step: Step) -> Iterator[Change]:
    before, after = (
        {code: Stated(each.name, each.level) for code, each in ash_warnings_of(in_order(series)).items()}
        for series in (step.before, step.after)
    )
    if not step.previous:  # whoever missed the warning must still hear of its lifting
        before = {
            each.code: Stated(each.name, each.previous_level)
            for each in telegram.lifted_ash_warnings
            if each.previous_level
        }
    return level_changes(Topic.ASH_WARNING, telegram, before, after)
