"""Which maps there are of a message, a situation, a telegram, an event or a tracker."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from denbun.maps.scene import Scene
from denbun.maps.scenes import shaking, towns, tsunami, typhoon, volcano
from denbun.state.coasts import is_warned
from denbun.state.event import Event
from denbun.state.news import Message
from denbun.state.situation import Situation, around, event_of
from denbun.state.topics import Topic
from denbun.state.tracker import Tracker, leading_status, standing_in
from denbun.telegrams.earthquake import ShakingReport
from denbun.telegrams.eew import EarlyWarning
from denbun.telegrams.long_period import LongPeriodReport
from denbun.telegrams.observations import ObservedTelegram
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.tsunami import TsunamiReport
from denbun.telegrams.volcano import VolcanoReport
from denbun.telegrams.weather.covered import LandslideReport, TornadoAdvisory
from denbun.telegrams.weather.flood import FloodReport
from denbun.telegrams.weather.typhoon import TyphoonReport
from denbun.telegrams.weather.warnings import WeatherWarningReport

_WEATHER = (WeatherWarningReport, LandslideReport, FloodReport)
_WEATHER_TOPICS = (Topic.WEATHER, Topic.FLOOD)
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
    """It gives the title. The weather warnings in force come from no one telegram."""
    fill: Callable[[Scene], None]
    subject: Telegram | Event | None


def choices(subject: Subject, situation: Situation | None) -> Iterator[Choice]:
    """Every map that there is of it, the most fitting first."""
    if isinstance(subject, Message) and not subject.telegram.is_cancelled:
        for change in subject.changes:
            yield from _of_alert(subject.situation, change.topic, subject.telegram)
    for alert in situation.alerts if situation else ():
        assert situation
        yield from _of_alert(situation, alert.topic, alert.telegram)
    if isinstance(subject, Tracker):
        yield from _of_tracker(subject)
    elif isinstance(subject, Event | Telegram):
        yield from _of_event(subject) if isinstance(subject, Event) else _of_telegram(subject)
    if situation:
        yield from _of_alert(situation, Topic.WEATHER, None)


def _of_alert(situation: Situation, topic: Topic, telegram: Telegram | None) -> Iterator[Choice]:
    if telegram is None or topic in _WEATHER_TOPICS:
        yield Choice("weather", None, partial(towns.standing_weather, alerts=around(situation, *_WEATHER_TOPICS)), None)
        return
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
        (TornadoAdvisory, "weather", towns.tornado),
        (TyphoonReport, "typhoon", typhoon.typhoon),
    ):
        if isinstance(telegram, view):
            yield choice(kind, fill)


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
            alerts = standing_in(tracker, status, now, *_WEATHER_TOPICS)
            yield Choice("weather", None, partial(towns.standing_weather, alerts=alerts), None)
        else:
            yield from _of_telegram(telegram)
