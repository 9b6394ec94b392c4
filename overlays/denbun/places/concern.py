"""Whether people in a place should hear of a telegram or a change, which they should when a warning ends, too."""

from collections.abc import Iterator

from denbun.io.sources import Source
from denbun.places.alerts import about, alerts_of, is_within
from denbun.places.place import Place
from denbun.state.alert import Alert
from denbun.state.changes import Change, ChangedArea, ChangeKind, Topic
from denbun.state.coasts import is_warned
from denbun.state.event import Event
from denbun.state.weather.rivers import towns_of
from denbun.telegrams.activity import ActivityReport, CountReport, Notice
from denbun.telegrams.nankai import NankaiTroughReport
from denbun.telegrams.reading import read
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.tsunami import TsunamiReport
from denbun.telegrams.volcano import VolcanoReport
from denbun.telegrams.weather.covered import LandslideReport
from denbun.telegrams.weather.flood import FloodReport
from denbun.telegrams.weather.typhoon import TyphoonReport
from denbun.telegrams.weather.warnings import WeatherWarningReport
from denbun.values.weather import LANDSLIDE_ALERT, WarningGrade

SHAKING_TOPICS = (Topic.EARTHQUAKE, Topic.INTENSITY, Topic.LONG_PERIOD)
_EARLY_TOPICS = (Topic.EARLY_WARNING, Topic.EARLY_FORECAST)


def concerns(place: Place, source: Telegram | Event | Change | Source) -> bool:
    if isinstance(source, Change):
        return _change_concerns(place, source)
    if isinstance(source, Event):
        return bool(alerts_of(place, source) or list(endings(place, source)))
    telegram = read(source)
    # What is withdrawn or unreadable cannot say whom it was for.
    if telegram.is_cancelled or telegram.damage or (isinstance(telegram, NankaiTroughReport) and telegram.stage):
        return True
    if isinstance(telegram, WeatherWarningReport) and telegram.type_code == "VPNO50" and not telegram.areas:
        return any(is_within(place, each.code) for each in telegram.districts)
    return bool(alerts_of(place, telegram) or list(endings(place, telegram)))


def names_places(telegram: Telegram) -> bool:
    """Whether denbun knows whom it is for. A typhoon report names no town, and a forecast's body is not read."""
    return type(telegram) is not Telegram and not isinstance(
        telegram, TyphoonReport | Notice | ActivityReport | CountReport
    )


def _change_concerns(place: Place, change: Change) -> bool:
    if change.topic == Topic.MEGAQUAKE or (change.kind == ChangeKind.CANCELLED and not change.areas):
        return True
    if change.topic in SHAKING_TOPICS:
        topic = Topic.LONG_PERIOD if change.topic == Topic.LONG_PERIOD else Topic.INTENSITY
        is_felt = any(each.topic == topic for each in alerts_of(place, change.event or change.telegram))
        return is_felt and (change.kind != ChangeKind.EXTENDED or bool(areas_here(place, change)))
    if change.topic in _EARLY_TOPICS and change.kind == ChangeKind.RAISED:
        return any(each.topic == change.topic for each in alerts_of(place, change.telegram))
    return bool(areas_here(place, change))


def areas_here(place: Place, change: Change) -> tuple[ChangedArea, ...]:
    """Each topic has its own system of codes, and their numbers collide."""
    if change.topic in (Topic.TSUNAMI, Topic.TSUNAMI_HEIGHT):
        return tuple(area for area in change.areas if area.code in place.coasts)
    if change.topic == Topic.TSUNAMI_OBSERVATION:
        own = {each.code for each in alerts_of(place, change.telegram) if each.topic == change.topic}
        return tuple(area for area in change.areas if area.code in own)
    if change.topic in SHAKING_TOPICS + _EARLY_TOPICS:
        return tuple(area for area in change.areas if area.code in place.areas)
    if change.topic == Topic.WEATHER_BULLETIN:
        return tuple(area for area in change.areas if is_within(place, area.code))
    return tuple(area for area in change.areas if place.covers(area.code))


def endings(place: Place, source: Telegram | Event) -> Iterator[Alert]:
    """What it lifts here, each as the alert that it was."""
    telegram = source.tsunami if isinstance(source, Event) else source
    if isinstance(telegram, TsunamiReport):
        for coast in telegram.areas:
            if coast.code in place.coasts and coast.is_lifted and not is_warned(coast.level):
                yield about(Topic.TSUNAMI, coast, telegram, coast.previous_level, coast)
    elif isinstance(telegram, VolcanoReport):
        towns = [each for each in telegram.municipalities if each.lifted_kind and place.covers(each.code)]
        yield from (about(Topic.VOLCANO, each, telegram, detail=each) for each in towns)
        ashy = [each for each in telegram.lifted_ash_warnings if place.covers(each.code)]
        yield from (about(Topic.ASH_WARNING, each, telegram, each.previous_level) for each in ashy)
    elif isinstance(telegram, WeatherWarningReport):
        for area in (each for each in telegram.areas if place.covers(each.code)):
            yield from (about(Topic.WEATHER, area, telegram, each.grade, each) for each in area.lifted)
    elif isinstance(telegram, LandslideReport):
        lifted = [each for each in telegram.lifted if place.covers(each.code)]
        yield from (about(Topic.WEATHER, each, telegram, LANDSLIDE_ALERT.grade, LANDSLIDE_ALERT) for each in lifted)
    elif isinstance(telegram, FloodReport) and telegram.is_lifted and any(map(place.covers, towns_of(telegram))):
        yield about(Topic.FLOOD, place, telegram, WarningGrade.ADVISORY)
