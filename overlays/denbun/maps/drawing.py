"""Draws the most fitting map."""

from datetime import datetime

from denbun.errors import NothingToDrawError
from denbun.io.sources import Source
from denbun.maps.atlas import atlas_at
from denbun.maps.choices import Choice, Subject, choices
from denbun.maps.colours import THEMES
from denbun.maps.heading import address_to
from denbun.maps.layouts import LAYOUTS, render
from denbun.maps.picture import Map
from denbun.maps.scene import Home, Scene
from denbun.places import geodata
from denbun.places.place import Place, as_place
from denbun.state.alert import Alert
from denbun.state.event import Event
from denbun.state.news import Message
from denbun.state.situation import Situation
from denbun.state.topics import Topic
from denbun.state.tracker import Tracker, last_situation, leading_status
from denbun.telegrams.reading import read
from denbun.telegrams.telegram import Telegram
from denbun.values.terms import Language, in_language
from denbun.wording.names import place_name, product_name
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
    layout: str | None = None,
) -> Map:
    """A map of a message, a situation, a telegram, an event or a tracker, in a `"light"` or a `"dark"` theme.

    A message shows what it tells. A situation, or a tracker with a `place`, shows the gravest thing at the place.
    An event shows its tsunami while a warning or advisory is in force, and otherwise its shaking. A tracker shows
    such a tsunami, and otherwise whatever its newest telegram is about. `kind`, one of `KINDS`, chooses instead.
    With a place, the map shows its surroundings under its own level. `layout` is one of `LAYOUTS`: by default `"tall"`
    for a place, and otherwise `"wide"`. Raises `NothingToDrawError` if there is no such map.
    """
    in_language(lang, "", "")
    if theme not in THEMES:
        raise ValueError(f"found the theme {theme!r}, expected 'light' or 'dark'")
    if kind not in (None, *KINDS):
        raise ValueError(f"found the kind {kind!r}, expected one of {', '.join(KINDS)}")
    if layout not in (None, *LAYOUTS):
        raise ValueError(f"found the layout {layout!r}, expected one of {', '.join(LAYOUTS)}")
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
    if home and (shape := scene.atlas.town(home.code)):
        scene.home = Home(shape, place_name(lang, home), home.is_prefecture)
    choice.fill(scene)
    if home and (told := choice.told or situation or choice.subject):
        address_to(scene, home, _own_class(home, told, choice) or told)
    if choice.subject and situation and not (situation.alerts or choice.told):  # a tracker's news of somewhere else
        scene.needs_overview = True
    if choice.telegram and choice.telegram.damage:
        scene.cautions.append(scene.say("DAMAGED: part of this telegram could not be read"))
    return Map(render(scene, THEMES[theme], layout or ("tall" if home else "wide")))


def _situation_of(subject: Subject, place: Place | None) -> Situation | None:
    if isinstance(subject, Tracker) and place and len(subject):
        return last_situation(subject, place)
    return subject.situation if isinstance(subject, Message) else subject if isinstance(subject, Situation) else None


def _own_class(place: Place, told: Message | Situation | Telegram | Event, choice: Choice) -> Alert | None:
    """Under the heading of an intensity, the numbers of long-period classes would read as intensities."""
    if choice.kind != "long-period" or isinstance(told, Message | Situation):
        return None
    return next((each for each in place.alerts(told) if each.topic is Topic.LONG_PERIOD), None)


def _stamp(subject: Subject, situation: Situation | None, choice: Choice) -> tuple[datetime, Status | str | None]:
    """The time of the map, and its status unless it is real."""
    telegram = choice.subject.telegrams[-1] if isinstance(choice.subject, Event) else choice.telegram
    if situation:
        return situation.at, None if situation.is_real else telegram.status if telegram else Status.DRILL
    if telegram is None:
        assert isinstance(subject, Tracker)
        telegram = subject.newest(status=leading_status(subject))[-1]
    return telegram.sent_at, None if telegram.is_real else telegram.status
