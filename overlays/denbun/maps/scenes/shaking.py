"""Observed intensity, long-period classes and early warnings."""

from collections.abc import Sequence

from denbun.export.geodesy import Point
from denbun.maps.colours import GREY, WARNED, Swatch
from denbun.maps.frame import JAPAN
from denbun.maps.scene import Badge, Listing, Scene
from denbun.maps.scenes.towns import Painted, paint_towns
from denbun.state.event import Event
from denbun.telegrams.earthquake import ShakingReport
from denbun.telegrams.eew import EarlyWarning
from denbun.telegrams.long_period import LongPeriodReport
from denbun.telegrams.observations import ObservedTelegram, Region, Station
from denbun.values.coordinate import Datum, to_world
from denbun.values.hypocenter import Hypocenter, Magnitude
from denbun.values.intensity import Intensity, LongPeriodClass
from denbun.values.terms import Scale, gravity
from denbun.wording import earthquake as words
from denbun.wording.eew import assumed_reason, early_title
from denbun.wording.facts import capitalised, joined
from denbun.wording.names import name_in
from denbun.wording.quantities import time_text
from denbun.wording.tsunami import history_text


def position_of(hypocenter: Hypocenter | None) -> Point | None:
    if hypocenter is None or hypocenter.latitude is None or hypocenter.longitude is None:
        return None
    return to_world(hypocenter.latitude, hypocenter.longitude, hypocenter.datum or Datum.WORLD)[::-1]


def is_abroad(point: Point) -> bool:
    return not (121 < point[0] < 155 and 20 < point[1] < 50)


def source_text(scene: Scene, hypocenter: Hypocenter | None, magnitude: Magnitude | None) -> str:
    return joined(
        scene.lang,
        filter(
            None,
            [
                words.magnitude_text(scene.lang, magnitude),
                words.depth_text(scene.lang, hypocenter) if hypocenter else None,
            ],
        ),
    )


def mark_epicenter(scene: Scene, hypocenter: Hypocenter | None) -> None:
    if point := position_of(hypocenter):
        scene.epicenter = point
        scene.focus += [point, *JAPAN] if is_abroad(point) else [point]
        scene.notes.append(scene.say("× epicentre"))


def _source(scene: Scene, quake: ObservedTelegram | EarlyWarning | Event) -> None:
    scene.headline = (
        name_in(scene.lang, "epicenter", quake.hypocenter) if quake.hypocenter else scene.say("Epicentre not yet known")
    )
    size = source_text(scene, quake.hypocenter, quake.magnitude)
    scene.subject = scene.say("Epicentre: {0} {1}", scene.headline, size) if quake.hypocenter else scene.headline
    time = quake.origin_time or quake.detected_at
    scene.lines += filter(None, [size, time_text(scene.lang, time) if time else None])
    mark_epicenter(scene, quake.hypocenter)


def _least_in_focus(levels: Sequence[Scale | None]) -> float:
    """The frame follows the strongest shaking: 5 Lower and up in a great earthquake, and all of a slight one."""
    strongest = max(map(gravity, levels), default=0)
    return (
        min(strongest - 2, gravity(Intensity.FIVE_LOWER))
        if any(isinstance(each, Intensity) for each in levels)
        else strongest - 2
    )


def _stations(scene: Scene, entries: Sequence[tuple[Scale | None, Station]]) -> None:
    least, unplaced = _least_in_focus([level for level, _ in entries]), 0
    for level, station in entries:
        if point := scene.atlas.station(station.code, station.name):
            is_strong = gravity(level) >= least
            scene.badges.append(Badge(point, scene.swatch(level), gravity(level), is_strong))
            scene.focus += [point] if is_strong else []
        else:
            unplaced += 1
    scene.note_unplaced("{0} of {1} stations have no known position", unplaced, len(entries))


def _areas(scene: Scene, entries: Sequence[tuple[Scale | None, str]]) -> None:
    least, drawn = _least_in_focus([level for level, _ in entries]), scene.atlas.layer("area")
    for level, code in entries:
        if code in drawn:
            scene.paint(drawn[code], scene.swatch(level), gravity(level), is_in_focus=gravity(level) >= least)
    if scene.place and entries:
        scene.notes.append(scene.say("A colour is the strongest in a wide area, and not that of each town"))
    scene.note_unplaced(
        "{0} of {1} areas have no known shape", sum(code not in drawn for _, code in entries), len(entries)
    )


def _towns(scene: Scene, cities: Sequence[Region]) -> None:
    """From close by, a neighbour's station could pass for the place's own, so each town has its colour."""
    felt = [(each.code, each.intensity) for each in cities if each.intensity]
    meanings = {level: words.intensity_text(scene.lang, level) for level in {level for _, level in felt}}
    paint_towns(scene, (Painted(code, scene.swatch(level), gravity(level), meanings[level]) for code, level in felt))
    scene.notes.append(scene.say("An area without colour may not have been heard from"))


def _intensity_legend(scene: Scene) -> None:
    scene.legend |= {scene.swatch(each): "" for each in Intensity if each not in (Intensity.ZERO, Intensity.UNREPORTED)}
    if any(badge.swatch == scene.swatch(Intensity.UNREPORTED) for badge in scene.badges):
        scene.legend[scene.swatch(Intensity.UNREPORTED)] = words.intensity_text(scene.lang, Intensity.UNREPORTED)


def _list_regions(scene: Scene, table: str, regions: Sequence[Region]) -> None:
    entries = ((each.intensity, name_in(scene.lang, table, each)) for each in regions)
    scene.list_by_level(entries, lambda level: words.intensity_text(scene.lang, level))
    del scene.listings[5:]  # the legend has the weaker ones


def intensity(scene: Scene, quake: ObservedTelegram | Event) -> None:
    _source(scene, quake)
    scene.emblem = scene.swatch(quake.max_intensity) if quake.max_intensity else None
    if isinstance(quake, Event) and quake.highest_tsunami_level:
        scene.lines += filter(None, [history_text(scene.lang, quake.highest_tsunami_level, quake.tsunami_level)])
    elif isinstance(quake, ShakingReport | Event):
        scene.lines += [fact.text for fact in words.outlook_facts(scene.lang, quake)]
    # A flash that came after the list of stations may be stronger than any of them.
    if quake.stations and (
        quake.max_intensity is None or any(each.intensity == quake.max_intensity for each in quake.stations)
    ):
        if scene.place and quake.cities:
            _towns(scene, quake.cities)
        else:
            _stations(scene, [(each.intensity, each) for each in quake.stations if each.intensity])
        _list_regions(scene, *(("city", quake.cities) if quake.cities else ("area", quake.areas)))
    else:
        _areas(scene, [(each.intensity, each.code) for each in quake.areas if each.intensity])
        _list_regions(scene, "area", quake.areas)
    if scene.badges:
        _intensity_legend(scene)
    elif scene.epicenter:
        x, y = scene.epicenter
        scene.focus += [(x - 3, y - 2.5), (x + 3, y + 2.5)]


def long_period(scene: Scene, report: LongPeriodReport, quake: LongPeriodReport | Event) -> None:
    _source(scene, quake)
    scene.emblem = scene.swatch(report.max_long_period) if report.max_long_period else None
    unfelt = (None, LongPeriodClass.ZERO)
    if scene.place:  # the stations are so few that there may be none near it
        _areas(scene, [(each.long_period, each.code) for each in report.areas if each.long_period not in unfelt])
    else:
        _stations(scene, [(each.long_period, each) for each in report.stations if each.long_period not in unfelt])
    entries = ((each.long_period, name_in(scene.lang, "area", each)) for each in report.areas)
    scene.list_by_level(entries, lambda level: words.long_period_text(scene.lang, level))
    scene.legend |= {scene.swatch(each): each.label(scene.lang) for each in list(LongPeriodClass)[1:]}


def early_warning(scene: Scene, report: EarlyWarning) -> None:
    """An assumed hypocentre is no `hypocenter`, so it is never drawn."""
    scene.title = capitalised(early_title(scene.lang, report.is_warning))
    _source(scene, report)
    if report.assumed_hypocenter:
        scene.lines.append(assumed_reason(scene.lang, report))
    strongest = report.max_intensity
    if strongest and strongest.highest:
        scene.emblem = scene.swatch(strongest.highest)
        scene.lines.append(scene.say("Forecast maximum: {}", words.intensity_text(scene.lang, strongest)))
    forecasts = [(area.intensity.highest if area.intensity else None, area) for area in report.areas]
    _areas(scene, [(level, area.code) for level, area in forecasts])
    drawn = scene.atlas.layer("area")
    for area in report.warned_areas:
        if area.code in drawn and all(area.code != each.code for each in report.areas):
            scene.paint(drawn[area.code], Swatch(GREY, WARNED.sign), 0, meaning=scene.say("Warned"))
    if warned := [name_in(scene.lang, "area", area) for area in report.warned_areas]:
        scene.listings.append(Listing(WARNED, scene.say("Warned"), warned, is_vital=True))
    entries = ((level, name_in(scene.lang, "area", area)) for level, area in forecasts)
    scene.list_by_level(entries, lambda level: scene.say("Forecast: {}", words.intensity_text(scene.lang, level)))
    _intensity_legend(scene)
    scene.notes.append(scene.say("These intensities are forecasts, not observations"))
