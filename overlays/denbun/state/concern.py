"""What one telegram, event or change says of a place, without a tracker."""

from collections.abc import Iterable
from datetime import datetime

from denbun.io.sources import Source
from denbun.places.place import Place
from denbun.state import addresses
from denbun.state.alert import Alert
from denbun.state.board import Sheet
from denbun.state.changes import Change, ChangeKind, change_of
from denbun.state.event import Event
from denbun.state.hazards.coasts import Coast
from denbun.state.hazards.earthquake import Earthquakes, shaking_of
from denbun.state.hazards.tsunami import Tsunamis, tsunami_statements
from denbun.state.moves import Comparison
from denbun.state.registry import FAMILY_OF_TOPIC, family_of, gravest_first
from denbun.state.topics import Topic
from denbun.state.tracker import Tracker, last_sent
from denbun.telegrams.earthquake import ShakingReport
from denbun.telegrams.reading import read
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.tsunami import TsunamiReport
from denbun.telegrams.weather.warnings import WeatherWarningReport
from denbun.values.tsunami import TsunamiLevel
from denbun_models import Status


def stated(telegram: Telegram, place: Place | None) -> list[Alert]:
    family = None if telegram.is_cancelled else family_of(telegram)
    return Sheet.of(family(), family().stated(telegram)).at(place) if family else []


def endings(source: Telegram | Event, place: Place | None) -> list[Alert]:
    """What it lifts or lowers there, each as the alert that it was."""
    telegram = source.tsunami if isinstance(source, Event) else source
    family = family_of(telegram) if telegram and not telegram.is_cancelled else None
    return Sheet.of(family(), family().endings(telegram)).at(place) if family else []


def changes_in(telegram: Telegram, place: Place | None) -> list[Change]:
    """All that it says there, as news to someone who knew only what it ends."""
    family = None if telegram.is_cancelled else family_of(telegram)
    before, after = endings(telegram, place), stated(telegram, place)
    if not (family and (before or after)):
        return []
    moves = family().compare(before, after, Comparison(telegram, None, place, telegram.sent_at))
    return [change_of(move, telegram, None) for move in moves]


def _of_event(event: Event, place: Place) -> Iterable[Alert]:
    if event.early_warning and not any(isinstance(each, ShakingReport) for each in event.telegrams):
        yield from stated(event.early_warning, place)
    yield from Sheet.of(Earthquakes(), shaking_of(event)).at(place)
    if event.tsunami_level != TsunamiLevel.NONE:
        coasts = [Coast(area, event.tsunami) for area in event.tsunami_areas if event.tsunami]
        reports = [each for each in event.telegrams if isinstance(each, TsunamiReport)]
        yield from Sheet.of(Tsunamis(), tsunami_statements(coasts, reports, event.tsunami_observations)).at(place)


def alerts_of(place: Place, source: Telegram | Event | Source) -> list[Alert]:
    alerts = _of_event(source, place) if isinstance(source, Event) else stated(read(source), place)
    return gravest_first(each for each in alerts if not FAMILY_OF_TOPIC[each.topic].is_outlook)


def standing_alerts(place: Place, tracker: Tracker, status: Status, now: datetime | None) -> list[Alert]:
    """Unlike a situation, this keeps the shaking of the last day that the tracker has heard of, however long ago."""
    situation = tracker.situation(place, now=now, status=status)
    if (last := last_sent(tracker, status)) >= situation.at:
        return list(situation.alerts)
    shaking = [each for each in tracker.situation(place, now=last, status=status).alerts if _is_shaking(each.topic)]
    return gravest_first([*(each for each in situation.alerts if not _is_shaking(each.topic)), *shaking])


def _is_shaking(topic: Topic) -> bool:
    return topic in Earthquakes.topics


def concerns(place: Place, source: Telegram | Event | Change | Source) -> bool:
    if isinstance(source, Change):
        if not (source.alerts or source.previous_alerts):  # it was never heard, or it was stored without them
            return concerns(place, source.telegram)
        return any(change_here(place, source)) or source.topic is Topic.MEGAQUAKE
    if isinstance(source, Event):
        return bool(alerts_of(place, source) or endings(source, place))
    telegram = read(source)
    # What is withdrawn or unreadable cannot say whom it was for.
    if telegram.is_cancelled or telegram.damage:
        return True
    if isinstance(telegram, WeatherWarningReport) and telegram.type_code == "VPNO50" and not telegram.areas:
        return any(addresses.weather_area(each.code) in addresses.addresses_of(place) for each in telegram.districts)
    family, alerts = family_of(telegram), stated(telegram, place)
    if family and family.is_outlook:
        return not all(each._is_quiet for each in alerts)
    return bool(alerts or endings(telegram, place))


def change_here(place: Place, change: Change) -> tuple[list[Alert], list[Alert]]:
    """What a change for the nation replaces at a place, and what it announces there."""
    family = FAMILY_OF_TOPIC[change.topic]()
    old, new = (Sheet.of(family, side).at(place) for side in (change.previous_alerts, change.alerts))
    if change.topic not in family.told_by_maximum:
        return old, new
    # A new maximum, or a revised source, is news to all who feel it.
    topic = Topic.INTENSITY if change.topic is Topic.EARTHQUAKE else change.topic
    if change.kind is ChangeKind.CANCELLED:
        felt = alerts_of(place, change.event) if change.event and not old else []
        return old or [each for each in felt if each.topic is topic], []
    if change.kind is ChangeKind.EXTENDED and not any(each.code in place.areas for each in change.alerts):
        return [], []
    source = change.event if change.event and _is_shaking(topic) else change.telegram
    return [], [each for each in alerts_of(place, source) if each.topic is topic]
