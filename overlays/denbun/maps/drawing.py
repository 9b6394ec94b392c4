"""Chooses what to draw."""

from collections.abc import Callable, Iterator, Sequence
from datetime import datetime
from functools import partial
from typing import NamedTuple

from denbun.errors import NothingToDrawError
from denbun.io.sources import Source
from denbun.maps.atlas import atlas_at
from denbun.maps.colours import THEMES
from denbun.maps.picture import Map, render
from denbun.maps.scene import Caption, Scene
from denbun.maps.scenes import shaking, towns, tsunami, typhoon, volcano
from denbun.places import geodata
from denbun.places.place import Place, as_place
from denbun.state.alert import Alert
from denbun.state.coasts import is_warned
from denbun.state.event import Event
from denbun.state.news import Message
from denbun.state.situation import Situation, around, event_of
from denbun.state.topics import Topic
from denbun.state.tracker import Tracker, last_situation, leading_status, standing_in
from denbun.telegrams.earthquake import ShakingReport
from denbun.telegrams.eew import EarlyWarning
from denbun.telegrams.long_period import LongPeriodReport
from denbun.telegrams.observations import ObservedTelegram
from denbun.telegrams.reading import read
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.tsunami import TsunamiReport
from denbun.telegrams.volcano import VolcanoReport
from denbun.telegrams.weather.covered import LandslideReport, TornadoAdvisory
from denbun.telegrams.weather.flood import FloodReport
from denbun.telegrams.weather.typhoon import TyphoonReport
from denbun.telegrams.weather.warnings import WeatherWarningReport
from denbun.values.terms import Language, in_language
from denbun.wording.describing import address
from denbun.wording.facts import compose
from denbun.wording.names import place_name, product_name
from denbun.wording.telling import Teller
from denbun.wording.words import Reader
from denbun_models import Status

KINDS = ("intensity", "long-period", "early-warning", "tsunami", "volcano", "weather", "typhoon")
"""The kinds of map."""

_WEATHER = (WeatherWarningReport, LandslideReport, FloodReport)
_WEATHER_TOPICS = (Topic.WEATHER, Topic.FLOOD)
_KINDS_OF_EVENTS = {
    **dict.fromkeys(
        (Topic.TSUNAMI, Topic.TSUNAMI_HEIGHT, Topic.TSUNAMI_ESTIMATE, Topic.TSUNAMI_OBSERVATION), "tsunami"
    ),
    **dict.fromkeys((Topic.EARTHQUAKE, Topic.INTENSITY), "intensity"),
    Topic.LONG_PERIOD: "long-period",
}
_Subject = Message | Situation | Telegram | Event | Tracker


class _Choice(NamedTuple):
    kind: str
    telegram: Telegram | None
    """It gives the title. The weather warnings in force come from no one telegram."""
    fill: Callable[[Scene], None]
    subject: Telegram | Event | None


def draw(
    source: Message | Situation | Telegram | Event | Tracker | Source,
    *,
    kind: str | None = None,
    lang: Language = "ja",
    theme: str = "light",
    place: Place | str | None = None,
) -> Map:
    """A map of a message, a situation, a telegram, an event or a tracker, in a `"light"` or a `"dark"` theme.

    A message shows what it tells. A situation, or a tracker with a `place`, shows the gravest thing at the place.
    An event shows its tsunami while a warning or advisory is in force, and otherwise its shaking. A tracker shows
    such a tsunami, and otherwise whatever its newest telegram is about. `kind`, one of `KINDS`, chooses instead.
    `place` is marked, with what concerns it. Raises `NothingToDrawError` if there is no such map.
    """
    in_language(lang, "", "")
    if theme not in THEMES:
        raise ValueError(f"found the theme {theme!r}, expected 'light' or 'dark'")
    if kind not in (None, *KINDS):
        raise ValueError(f"found the kind {kind!r}, expected one of {', '.join(KINDS)}")
    subject = source if isinstance(source, Message | Situation | Event | Tracker) else read(source)
    home = subject.place if isinstance(subject, Message | Situation) else None if place is None else as_place(place)
    situation = _situation_of(subject, home)
    choice = next((each for each in _choices(subject, situation) if kind in (None, each.kind)), None)
    if choice is None:
        raise NothingToDrawError(f"there is no {f'{kind} map' if kind else 'map'} of {subject!r}")
    time, status = _stamp(subject, situation, choice)
    title = product_name(lang, choice.telegram) if choice.telegram else ""
    scene = Scene(lang, atlas_at(geodata.folder()), title, time, status)
    choice.fill(scene)
    if choice.telegram and choice.telegram.damage:
        scene.lines.append(scene.say("DAMAGED: part of this telegram could not be read"))
    if home:
        _mark_home(
            scene, home, situation.alerts if situation else home.alerts(choice.subject) if choice.subject else ()
        )
    return render(scene, THEMES[theme])


def _situation_of(subject: _Subject, place: Place | None) -> Situation | None:
    if isinstance(subject, Tracker) and place and len(subject):
        return last_situation(subject, place)
    return subject.situation if isinstance(subject, Message) else subject if isinstance(subject, Situation) else None


def _stamp(subject: _Subject, situation: Situation | None, choice: _Choice) -> tuple[datetime, Status | str | None]:
    """The time of the map, and its status unless it is real."""
    telegram = choice.subject.telegrams[-1] if isinstance(choice.subject, Event) else choice.telegram
    if situation:
        return situation.at, None if situation.is_real else telegram.status if telegram else Status.DRILL
    if telegram is None:
        assert isinstance(subject, Tracker)
        telegram = subject.newest(status=leading_status(subject))[-1]
    return telegram.sent_at, None if telegram.is_real else telegram.status


def _choices(subject: _Subject, situation: Situation | None) -> Iterator[_Choice]:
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


def _of_alert(situation: Situation, topic: Topic, telegram: Telegram | None) -> Iterator[_Choice]:
    if telegram is None or topic in _WEATHER_TOPICS:
        yield _Choice(
            "weather", None, partial(towns.standing_weather, alerts=around(situation, *_WEATHER_TOPICS)), None
        )
        return
    event = event_of(situation, telegram.event_ids[0]) if topic in _KINDS_OF_EVENTS and telegram.event_ids else None
    yield from (each for each in (_of_event(event) if event else ()) if each.kind == _KINDS_OF_EVENTS[topic])
    yield from _of_telegram(telegram)


def _of_telegram(telegram: Telegram) -> Iterator[_Choice]:
    def choice(kind: str, fill: Callable[..., None], *more: object) -> _Choice:
        return _Choice(kind, telegram, lambda scene: fill(scene, telegram, *more), telegram)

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


def _of_event(event: Event) -> Iterator[_Choice]:
    waves = [each for each in event.telegrams if isinstance(each, TsunamiReport)]
    coasts = (
        [_Choice("tsunami", event.tsunami or waves[-1], partial(tsunami.tsunami, source=event), event)] if waves else []
    )
    if is_warned(event.tsunami_level):
        yield from coasts
    if reports := [each for each in event.telegrams if isinstance(each, ShakingReport)]:
        titled = max(reversed(reports), key=lambda each: (bool(each.cities), each.type_code == "VXSE51"))
        yield _Choice("intensity", titled, partial(shaking.intensity, quake=event), event)
    yield from coasts
    if event.long_period:
        yield _Choice(
            "long-period", event.long_period, partial(shaking.long_period, report=event.long_period, quake=event), event
        )
    if event.early_warning:
        yield from _of_telegram(event.early_warning)


def _of_tracker(tracker: Tracker) -> Iterator[_Choice]:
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
            yield _Choice("weather", None, partial(towns.standing_weather, alerts=alerts), None)
        else:
            yield from _of_telegram(telegram)


def _mark_home(scene: Scene, place: Place, alerts: Sequence[Alert]) -> None:
    name = place_name(scene.lang, place)
    if shapes := scene.atlas.towns(place.code):
        scene.home = Caption(max(shapes, key=lambda each: each.geometry.area).centre, name)
        scene.focus += [scene.home.point] if scene.focus else []
    if facts := Teller(Reader(scene.lang, place)).standing(alerts):
        scene.lines.append(compose(scene.lang, [address(scene.lang, place)], facts, 200))
