"""News of a tsunami: coast by coast, and station by station."""

from collections.abc import Iterator

from denbun.state.changes import Change, ChangedArea, ChangeKind, Stated, Topic, change_of_areas, level_changes
from denbun.state.coasts import Coast, coasts_of, is_tsunami_warning, is_warned, observations_of
from denbun.state.news.step import Step
from denbun.state.series import in_order
from denbun.telegrams.tsunami import TsunamiObservation, TsunamiReport
from denbun.values.tsunami import TsunamiHeight, TsunamiLevel


def news(telegram: TsunamiReport, step: Step) -> Iterator[Change]:
    earlier, later = in_order(step.before), in_order(step.after)
    before, after = coasts_of(earlier), coasts_of(later)
    observed_before, observed = observations_of(earlier), observations_of(later)
    if telegram.is_cancelled:
        # JMA cancels the information along with the warning, and that is one piece of news.
        is_withdrawn = any(each.is_cancelled and is_tsunami_warning(each) for each in earlier)
        if is_tsunami_warning(telegram) or (before and not after):
            yield from step.cancellation(Topic.TSUNAMI)
        elif observed != observed_before and not is_withdrawn:
            yield from step.cancellation(Topic.TSUNAMI_OBSERVATION)
        return

    old, new = _levels(before), _levels(after)
    if telegram.event_ids and not any(each.is_cancelled for each in earlier):
        # Whoever missed the warning must still hear of its lifting.
        old |= {
            code: Stated(area.name, area.previous_level)
            for code, (area, _) in after.items()
            if not before and area.is_lifted and area.previous_level
        }
    for change in level_changes(Topic.TSUNAMI, telegram, old, new, least=TsunamiLevel.ADVISORY):
        # Beside a lifting, the coasts that only ever had a forecast are no news.
        if not (change.kind == ChangeKind.ISSUED and telegram.is_all_clear):
            yield change
    if higher := list(_higher_forecasts(before, after)):
        yield change_of_areas(Topic.TSUNAMI_HEIGHT, ChangeKind.RAISED, telegram, higher)
    if not after or any(is_warned(coast.area.level) for coast in after.values()):
        stations = [
            ChangedArea(code=each.code, name=each.name, level=None)
            for key, each in observed.items()
            if _is_news(observed_before.get(key), each)
        ]
        if stations:
            kind = ChangeKind.REVISED if observed_before else ChangeKind.ISSUED
            yield change_of_areas(Topic.TSUNAMI_OBSERVATION, kind, telegram, stations)


def _levels(coasts: dict[str, Coast]) -> dict[str, Stated]:
    return {
        code: Stated(area.name, area.level)
        for code, (area, _) in coasts.items()
        if area.level and area.level is not TsunamiLevel.NONE
    }


def _is_higher(old: TsunamiHeight | None, new: TsunamiHeight | None) -> bool:
    """A number in place of a word counts too."""
    if new is None or new.metres is None:
        return False
    return old is None or old.metres is None or (new.metres, new.is_lower_bound) > (old.metres, old.is_lower_bound)


def _higher_forecasts(before: dict[str, Coast], after: dict[str, Coast]) -> Iterator[ChangedArea]:
    for code in (code for code in after if code in before):
        old, new = before[code].area, after[code].area
        if is_warned(new.level) and new.level == old.level and _is_higher(old.height, new.height):
            yield ChangedArea(code=new.code, name=new.name, level=new.level, previous_level=old.level)


def _is_news(old: TsunamiObservation | None, new: TsunamiObservation) -> bool:
    if old is None:
        return bool(new.has_arrived or (new.height and not new.height.is_missing))
    return _is_higher(old.height, new.height) or new.implies_warning_level > old.implies_warning_level
