"""Chooses what to draw."""

from collections.abc import Callable, Iterator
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
from denbun.state.coasts import is_warned
from denbun.state.event import Event
from denbun.state.tracker import Tracker, leading_status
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
from denbun.wording.facts import compose
from denbun.wording.here import alert_facts, place_name
from denbun.wording.names import product_name
from denbun_models import Status

KINDS = ("intensity", "long-period", "early-warning", "tsunami", "volcano", "weather", "typhoon")
"""The kinds of map."""

_WEATHER = (WeatherWarningReport, LandslideReport, FloodReport)


class _Choice(NamedTuple):
    kind: str
    telegram: Telegram
    """It gives the title and the status."""
    fill: Callable[[Scene], None]
    subject: Telegram | Event | Tracker


def draw(
    source: Telegram | Event | Tracker | Source,
    *,
    kind: str | None = None,
    lang: Language = "ja",
    theme: str = "light",
    place: Place | str | None = None,
) -> Map:
    """A map of a telegram, an event, or what a tracker knows, in a `"light"` or a `"dark"` theme.

    An event shows its tsunami while a warning or advisory is in force, and otherwise its shaking. A tracker shows
    such a tsunami, and otherwise whatever its newest telegram is about. `kind`, one of `KINDS`, chooses instead.
    `place` is marked, with what concerns it. Raises `NothingToDrawError` if there is no such map.
    """
    in_language(lang, "", "")
    if theme not in THEMES:
        raise ValueError(f"found the theme {theme!r}, expected 'light' or 'dark'")
    if kind not in (None, *KINDS):
        raise ValueError(f"found the kind {kind!r}, expected one of {', '.join(KINDS)}")
    subject = source if isinstance(source, Event | Tracker) else read(source)
    choice = next((each for each in _choices(subject) if kind in (None, each.kind)), None)
    if choice is None:
        wanted = f"{kind} map" if kind else "map"
        raise NothingToDrawError(f"there is no {wanted} of {subject!r}")
    telegram = choice.telegram
    time = choice.subject.telegrams[-1].sent_at if isinstance(choice.subject, Event) else telegram.sent_at
    scene = Scene(
        lang,
        atlas_at(geodata.folder()),
        product_name(lang, telegram),
        time,
        None if telegram.is_real else telegram.status,
    )
    choice.fill(scene)
    if telegram.damage:
        scene.lines.append(scene.say("DAMAGED: part of this telegram could not be read"))
    if place is not None:
        _mark_home(scene, as_place(place), choice, time)
    return render(scene, THEMES[theme])


def _choices(subject: Telegram | Event | Tracker) -> Iterator[_Choice]:
    """Every map that there is of it, the most fitting first."""
    if isinstance(subject, Tracker):
        return _of_tracker(subject)
    return _of_event(subject) if isinstance(subject, Event) else _of_telegram(subject)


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
            yield _Choice("weather", telegram, partial(_standing_weather, tracker, status, now), tracker)
        else:
            yield from _of_telegram(telegram)


def _standing_weather(tracker: Tracker, status: Status, now: datetime, scene: Scene) -> None:
    towns.standing_weather(scene, tracker.warned_areas(status=status, now=now), tracker.floods(status=status))


def _mark_home(scene: Scene, place: Place, choice: _Choice, now: datetime) -> None:
    name, status = place_name(scene.lang, place), choice.telegram.key.status
    if shapes := scene.atlas.towns(place.code):
        scene.home = Caption(max(shapes, key=lambda each: each.geometry.area).centre, name)
        scene.focus += [scene.home.point] if scene.focus else []
    alerts = place.alerts(choice.subject, status=status if isinstance(status, Status) else Status.TEST, now=now)
    if facts := alert_facts(scene.lang, place, alerts):
        scene.lines.append(compose(scene.lang, in_language(scene.lang, f"【{name}】", f"[{name}] "), facts, 200))
