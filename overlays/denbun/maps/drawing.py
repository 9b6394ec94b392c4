"""Draws the most fitting map."""

from collections.abc import Sequence
from datetime import datetime

from denbun.errors import NothingToDrawError
from denbun.io.sources import Source
from denbun.maps.atlas import atlas_at
from denbun.maps.choices import Choice, Subject, choices
from denbun.maps.colours import THEMES
from denbun.maps.picture import Map, render
from denbun.maps.scene import Caption, Scene
from denbun.places import geodata
from denbun.places.place import Place, as_place
from denbun.state.alert import Alert
from denbun.state.event import Event
from denbun.state.news import Message
from denbun.state.situation import Situation
from denbun.state.tracker import Tracker, last_situation, leading_status
from denbun.telegrams.reading import read
from denbun.telegrams.telegram import Telegram
from denbun.values.terms import Language, in_language
from denbun.wording.describing import address
from denbun.wording.facts import compose
from denbun.wording.names import place_name, product_name
from denbun.wording.telling import Teller
from denbun.wording.words import Reader
from denbun_models import Status

KINDS = ("intensity", "long-period", "early-warning", "tsunami", "volcano", "weather", "typhoon")
"""The kinds of map."""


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
    choice = next(
        (each for each in choices(subject, situation, is_any=kind is not None) if kind in (None, each.kind)), None
    )
    if choice is None:
        raise NothingToDrawError(f"there is no {f'{kind} map' if kind else 'map'} of {subject!r}")
    time, status = _stamp(subject, situation, choice)
    title = product_name(lang, choice.telegram) if choice.telegram else ""
    scene = Scene(lang, atlas_at(geodata.folder()), title, time, status, home)
    choice.fill(scene)
    if choice.telegram and choice.telegram.damage:
        scene.lines.append(scene.say("DAMAGED: part of this telegram could not be read"))
    if home:
        _mark_home(
            scene, home, situation.alerts if situation else home.alerts(choice.subject) if choice.subject else ()
        )
    return render(scene, THEMES[theme])


def _situation_of(subject: Subject, place: Place | None) -> Situation | None:
    if isinstance(subject, Tracker) and place and len(subject):
        return last_situation(subject, place)
    return subject.situation if isinstance(subject, Message) else subject if isinstance(subject, Situation) else None


def _stamp(subject: Subject, situation: Situation | None, choice: Choice) -> tuple[datetime, Status | str | None]:
    """The time of the map, and its status unless it is real."""
    telegram = choice.subject.telegrams[-1] if isinstance(choice.subject, Event) else choice.telegram
    if situation:
        return situation.at, None if situation.is_real else telegram.status if telegram else Status.DRILL
    if telegram is None:
        assert isinstance(subject, Tracker)
        telegram = subject.newest(status=leading_status(subject))[-1]
    return telegram.sent_at, None if telegram.is_real else telegram.status


def _mark_home(scene: Scene, place: Place, alerts: Sequence[Alert]) -> None:
    name = place_name(scene.lang, place)
    if shape := scene.atlas.town(place.code):
        scene.home = Caption(shape.centre, name)
        scene.focus += [scene.home.point] if scene.focus else []
    if facts := Teller(Reader(scene.lang, place)).standing(alerts):
        scene.lines.append(compose(scene.lang, [address(scene.lang, place)], facts, 200))
