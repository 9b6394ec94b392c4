"""What telegrams say of one place."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from denbun import codes
from denbun.io.sources import Source
from denbun.places.place import Place
from denbun.state.alert import Alert, weight
from denbun.state.changes import Topic
from denbun.state.event import Event
from denbun.state.weather.rivers import towns_of
from denbun.telegrams.earthquake import ShakingReport
from denbun.telegrams.eew import EarlyWarning
from denbun.telegrams.nankai import NankaiTroughReport, SubsequentEarthquakeAdvisory
from denbun.telegrams.observations import Region
from denbun.telegrams.reading import read
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.tsunami import TsunamiArea, TsunamiObservation, TsunamiReport
from denbun.telegrams.volcano import VolcanoReport
from denbun.telegrams.volcano_parts import ERUPTION_HAS_STOPPED
from denbun.telegrams.weather.bulletin import WeatherBulletin
from denbun.telegrams.weather.covered import LandslideReport, TornadoAdvisory
from denbun.telegrams.weather.flood import FloodReport
from denbun.telegrams.weather.warnings import WeatherWarningReport
from denbun.values.intensity import LongPeriodClass
from denbun.values.nankai import NankaiKeyword
from denbun.values.terms import Scale
from denbun.values.tsunami import TsunamiLevel
from denbun.values.weather import LANDSLIDE_ALERT

NO_VOLCANIC_WARNING = ("04", "05", "45")


def alerts_of(place: Place, source: Telegram | Event | Source) -> list[Alert]:
    if isinstance(source, Event):
        return gravest_first(of_event(place, source), is_real=source.is_real)
    telegram = read(source)
    return gravest_first(of_telegram(place, telegram), is_real=telegram.is_real)


def gravest_first(alerts: Iterable[Alert], *, is_real: bool) -> list[Alert]:
    return [replace(each, is_real=is_real) for each in sorted(alerts, key=weight, reverse=True)]


def of_event(place: Place, event: Event) -> Iterator[Alert]:
    shaking = [each for each in event.telegrams if isinstance(each, ShakingReport)]
    if event.early_warning and not shaking:
        yield from of_telegram(place, event.early_warning)
    if shaking:
        yield from _shaking(place, shaking[-1], event.areas, event.cities)
    if event.tsunami and event.tsunami_level != TsunamiLevel.NONE:
        yield from _tsunami(place, event.tsunami, event.tsunami_areas, event.tsunami_observations)


def of_telegram(place: Place, telegram: Telegram) -> Iterator[Alert]:
    if telegram.is_cancelled:
        return
    if isinstance(telegram, EarlyWarning):
        yield from _early_warning(place, telegram)
    elif isinstance(telegram, ShakingReport):
        yield from _shaking(place, telegram, telegram.areas, telegram.cities)
    elif isinstance(telegram, TsunamiReport):
        yield from _tsunami(place, telegram, telegram.areas, telegram.observations)
    elif isinstance(telegram, VolcanoReport):
        yield from _volcano(place, telegram)
    elif isinstance(telegram, NankaiTroughReport | SubsequentEarthquakeAdvisory):
        # They name no areas, so they count everywhere.
        if getattr(telegram, "stage", True) not in (None, NankaiKeyword.INVESTIGATION_ENDED):
            yield Alert(topic=Topic.MEGAQUAKE, telegram=telegram)
    else:
        yield from _weather(place, telegram)


def about(topic: Topic, area: Any, telegram: Telegram | None, level: Scale | None = None, detail: Any = None) -> Alert:
    return Alert(topic=topic, level=level, code=area.code, name=area.name, detail=detail, telegram=telegram)


def _early_warning(place: Place, telegram: EarlyWarning) -> Iterator[Alert]:
    forecasts = {area.code: area for area in telegram.areas}
    warned = {area.code: area for area in telegram.warned_areas}
    for code in place.areas:
        forecast = forecasts.get(code)
        if area := forecast or warned.get(code):
            level = forecast.intensity.highest if forecast and forecast.intensity else None
            yield about(
                Topic.EARLY_WARNING if code in warned else Topic.EARLY_FORECAST, area, telegram, level, forecast
            )


def _shaking(place: Place, telegram: Telegram, areas: Sequence[Region], cities: Sequence[Region]) -> Iterator[Alert]:
    around = [area for area in areas if area.code in place.areas]
    own = [city for city in cities if place.covers(city.code) and city.intensity]
    # A town that is missing from a list of towns felt nothing, unless it shook so hard that its stations failed.
    regions = own or [area for area in around if area.intensity and (not cities or area.intensity.reaches("5-"))]
    yield from (about(Topic.INTENSITY, each, telegram, each.intensity, each) for each in regions)
    for area in around:
        if area.long_period and area.long_period.reaches(LongPeriodClass.ONE):
            yield about(Topic.LONG_PERIOD, area, telegram, area.long_period, area)


def _tsunami(
    place: Place, telegram: Telegram, areas: Sequence[TsunamiArea], observations: Sequence[TsunamiObservation]
) -> Iterator[Alert]:
    for area in areas:
        if area.code in place.coasts and area.level != TsunamiLevel.NONE:
            yield about(Topic.TSUNAMI, area, telegram, area.level, area)
    for station in highest_first(observations):
        if station.area_code in place.coasts:
            yield about(Topic.TSUNAMI_OBSERVATION, station, telegram, detail=station)


def highest_first(observations: Iterable[TsunamiObservation]) -> list[TsunamiObservation]:
    """Those that have seen a wave."""
    seen = [
        each for each in observations if each.has_arrived or (each.height and (each.height.metres or each.height.word))
    ]
    return sorted(
        seen, key=lambda each: (each.implies_warning_level, (each.height and each.height.metres) or 0), reverse=True
    )


def _volcano(place: Place, telegram: VolcanoReport) -> Iterator[Alert]:
    for town in (each for each in telegram.municipalities if place.covers(each.code)):
        if telegram.type_code == "VFVO50" and town.kind_code not in NO_VOLCANIC_WARNING:
            yield about(Topic.VOLCANO, town, telegram, telegram.alert_level, town)
        elif telegram.type_code in ("VFVO52", "VFVO56") and town.kind_code not in ERUPTION_HAS_STOPPED:
            yield about(Topic.ERUPTION, town, telegram, detail=town)
    if telegram.type_code != "VFVO53":  # that says what would fall if there were an eruption
        ashy = [each for each in telegram.ash_municipalities if place.covers(each.code)]
        yield from (about(Topic.ASH_FORECAST, each, telegram, each.amount, each) for each in ashy)
    warned = [each for each in telegram.ash_warnings if place.covers(each.code)]
    yield from (about(Topic.ASH_WARNING, each, telegram, each.level) for each in warned)


def _weather(place: Place, telegram: Telegram) -> Iterator[Alert]:
    if isinstance(telegram, WeatherWarningReport):
        for area in (each for each in telegram.areas if place.covers(each.code)):
            yield from (about(Topic.WEATHER, area, telegram, each.grade, each) for each in area.warnings)
    elif isinstance(telegram, LandslideReport):
        towns = [each for each in telegram.areas if place.covers(each.code)]
        yield from (about(Topic.WEATHER, each, telegram, LANDSLIDE_ALERT.grade, LANDSLIDE_ALERT) for each in towns)
    elif isinstance(telegram, TornadoAdvisory):
        yield from (about(Topic.TORNADO, each, telegram) for each in telegram.areas if place.covers(each.code))
    elif isinstance(telegram, FloodReport):
        if telegram.grade and any(map(place.covers, towns_of(telegram))):
            yield about(Topic.FLOOD, place, telegram, telegram.grade)
    elif isinstance(telegram, WeatherBulletin):
        around = [each for each in telegram.areas if is_within(place, each.code)]
        yield from (about(Topic.WEATHER_BULLETIN, each, telegram) for each in around[:1])


def is_within(place: Place, wider: str) -> bool:
    """Whether it is in a wider area of weather warnings. An unknown one counts for its whole prefecture."""
    tables = ("warning_group", "warning_subdivision", "warning_district")
    if not any(wider in codes.table(name) for name in tables):
        return wider[:2] == place.prefecture.code
    entries = [codes.table("warning_area")[code].ancestor(name) for code in place.warning_areas for name in tables]
    return any(entry and entry.code == wider for entry in entries)
