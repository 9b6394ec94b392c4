"""Which maps there are of a message, a situation, a telegram, an event or a tracker."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from denbun.maps.scene import Scene
from denbun.maps.scenes import shaking, towns, tsunami, typhoon, volcano
from denbun.state.alert import Alert, identity
from denbun.state.changes import ChangeKind
from denbun.state.event import Event
from denbun.state.hazards.coasts import is_warned
from denbun.state.news import Message
from denbun.state.situation import Situation, around, event_of
from denbun.state.topics import Topic
from denbun.state.tracker import Tracker, leading_status, nationwide_alerts
from denbun.state.untracked import stated
from denbun.telegrams.earthquake import ShakingReport
from denbun.telegrams.eew import EarlyWarning
from denbun.telegrams.long_period import LongPeriodReport
from denbun.telegrams.observations import ObservedTelegram
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.tsunami import TsunamiReport
from denbun.telegrams.volcano import VolcanoReport
from denbun.telegrams.weather.covered import LandslideReport
from denbun.telegrams.weather.flood import FloodReport
from denbun.telegrams.weather.typhoon import TyphoonReport
from denbun.telegrams.weather.warnings import WeatherWarningReport
from denbun.wording.registry import most_pressing_first

_WEATHER = (WeatherWarningReport, LandslideReport, FloodReport)
_OWN_SCENES = (EarlyWarning, ObservedTelegram, TsunamiReport, VolcanoReport, TyphoonReport)
"""These show more than their alerts. Any other hazard is drawn from its alerts alone, as the kind "weather"."""
_KINDS_OF_EVENTS = {
    **dict.fromkeys(
        (Topic.TSUNAMI, Topic.TSUNAMI_HEIGHT, Topic.TSUNAMI_ESTIMATE, Topic.TSUNAMI_OBSERVATION), "tsunami"
    ),
    **dict.fromkeys((Topic.EARTHQUAKE, Topic.INTENSITY), "intensity"),
    Topic.LONG_PERIOD: "long-period",
}
Subject = Message | Situation | Telegram | Event | Tracker


class Choice(NamedTuple):
    kind: str
    telegram: Telegram | None
    """It gives the title. What stands in many areas comes from no one telegram."""
    fill: Callable[[Scene], None]
    subject: Telegram | Event | None
    told: Message | Situation | None = None
    """What the words above the map tell, if not the whole situation."""


def choices(subject: Subject, situation: Situation | None, *, is_any: bool) -> Iterator[Choice]:
    """The most fitting first. A message has only the maps of what it tells, unless any map of its place will do."""
    if isinstance(subject, Message):
        yield from (each._replace(told=subject) for each in _of_message(subject))
        if not is_any:
            return
    if situation:
        for alert in most_pressing_first(situation.alerts):
            own = tuple(each for each in situation.alerts if each.topic in _drawn_with(alert.topic))
            told = replace(situation, alerts=own) if is_any else None
            yield from (each._replace(told=told) for each in _of_alert(situation, alert))
    if isinstance(subject, Tracker):
        yield from _of_tracker(subject)
    elif isinstance(subject, Event | Telegram):
        yield from _of_event(subject) if isinstance(subject, Event) else _of_telegram(subject)
    if situation:
        yield _standing(Topic.WEATHER, around(situation, *towns.WARNING_TOPICS))


def _of_message(message: Message) -> Iterator[Choice]:
    """What is withdrawn has no map, since a blank one would read as an all-clear."""
    changes = [each for each in message.changes if each.kind is not ChangeKind.CANCELLED]
    if isinstance(message.telegram, _OWN_SCENES):
        for change in changes:
            yield from _own_scenes(message.situation, change.topic, message.telegram)
    elif told := towns.with_land(each for change in changes for each in (*change.alerts, *change.previous_alerts)):
        # The place keeps the colour of its gravest warning, even if the news is of a lesser one.
        graver = [each for each in message.situation.alerts if each.severity > message.severity]
        topic = told[0].topic
        standing = around(message.situation, *_drawn_with(topic))
        shown = _alike(standing, [*told, *graver])
        lifted = [each for change in changes if change.kind is ChangeKind.LIFTED for each in change.previous_alerts]
        yield _standing(topic, shown, lifted, is_whole=topic not in towns.WARNING_TOPICS)


def _of_alert(situation: Situation, alert: Alert) -> Iterator[Choice]:
    if isinstance(alert.telegram, _OWN_SCENES):
        yield from _own_scenes(situation, alert.topic, alert.telegram)
    elif alert.code:
        standing = around(situation, *_drawn_with(alert.topic))
        is_warning = alert.topic in towns.WARNING_TOPICS
        yield _standing(alert.topic, standing if is_warning else _alike(standing, situation.alerts))


def _drawn_with(topic: Topic) -> Sequence[Topic]:
    return towns.WARNING_TOPICS if topic in towns.WARNING_TOPICS else (topic,)


def _alike(alerts: Sequence[Alert], models: Sequence[Alert]) -> list[Alert]:
    """Those for the same hazard, river, day or period as one of the models, in whatever area."""
    subjects = {identity(each)[:2] for each in models}
    return [each for each in alerts if identity(each)[:2] in subjects]


def _standing(topic: Topic, alerts: Sequence[Alert], lifted: Sequence[Alert] = (), *, is_whole: bool = True) -> Choice:
    return Choice("weather", None, lambda scene: towns.standing(scene, topic, alerts, lifted, is_whole=is_whole), None)


def _own_scenes(situation: Situation, topic: Topic, telegram: Telegram) -> Iterator[Choice]:
    event = event_of(situation, telegram.event_ids[0]) if topic in _KINDS_OF_EVENTS and telegram.event_ids else None
    yield from (each for each in (_of_event(event) if event else ()) if each.kind == _KINDS_OF_EVENTS[topic])
    yield from _of_telegram(telegram)


def _of_telegram(telegram: Telegram) -> Iterator[Choice]:
    def choice(kind: str, fill: Callable[..., None], *more: object) -> Choice:
        return Choice(kind, telegram, lambda scene: fill(scene, telegram, *more), telegram)

    if telegram.is_cancelled or telegram.type_code == "VXSE42":
        return
    if isinstance(telegram, LongPeriodReport):
        yield choice("long-period", shaking.long_period, telegram)
    for view, kind, fill in (
        (EarlyWarning, "early-warning", shaking.early_warning),
        (ObservedTelegram, "intensity", shaking.intensity),
        (TsunamiReport, "tsunami", tsunami.tsunami),
        (VolcanoReport, "volcano", volcano.volcano),
        (_WEATHER, "weather", towns.weather),
        (TyphoonReport, "typhoon", typhoon.typhoon),
    ):
        if isinstance(telegram, view):
            yield choice(kind, fill)
            return
    # One picture of a time series would pass its forecasts off as warnings.
    if any(each.topic is not Topic.TIME_SERIES for each in towns.with_land(stated(telegram, None))):
        yield choice("weather", towns.any_telegram)


def _of_event(event: Event) -> Iterator[Choice]:
    waves = [each for each in event.telegrams if isinstance(each, TsunamiReport)]
    coasts = (
        [Choice("tsunami", event.tsunami or waves[-1], partial(tsunami.tsunami, source=event), event)] if waves else []
    )
    if is_warned(event.tsunami_level):
        yield from coasts
    if reports := [each for each in event.telegrams if isinstance(each, ShakingReport)]:
        titled = max(reversed(reports), key=lambda each: (bool(each.cities), each.type_code == "VXSE51"))
        yield Choice("intensity", titled, partial(shaking.intensity, quake=event), event)
    yield from coasts
    if event.long_period:
        yield Choice(
            "long-period", event.long_period, partial(shaking.long_period, report=event.long_period, quake=event), event
        )
    if event.early_warning:
        yield from _of_telegram(event.early_warning)


def _of_tracker(tracker: Tracker) -> Iterator[Choice]:
    status = leading_status(tracker)
    telegrams = tracker.newest(status=status)[::-1]
    if not telegrams:
        return
    now = telegrams[0].sent_at
    warned = [each for each in tracker.tsunamis(status=status, now=now) if is_warned(each.level)]
    for telegram in [*reversed(warned), *telegrams]:
        is_quake = isinstance(telegram, ShakingReport | EarlyWarning | TsunamiReport) and telegram.event_ids
        if is_quake and (event := tracker.event(telegram.event_ids[0], status=status, now=now)):
            yield from _of_event(event)
        elif isinstance(telegram, _WEATHER):
            yield _standing(Topic.WEATHER, nationwide_alerts(tracker, status, now, *towns.WARNING_TOPICS))
        else:
            yield from _of_telegram(telegram)
