"""Tsunami warnings and observations."""

from collections.abc import Sequence

from denbun.export.geodesy import Point
from denbun.maps.colours import Swatch
from denbun.maps.scene import COAST_PIXELS, Badge, Caption, Listing, Scene
from denbun.maps.scenes.shaking import is_abroad, mark_epicenter, position_of, source_text
from denbun.state.event import Event
from denbun.state.hazards.tsunami import highest_first, severity_of
from denbun.state.topics import Topic
from denbun.telegrams.tsunami import TsunamiArea, TsunamiObservation, TsunamiReport
from denbun.values.hypocenter import Earthquake
from denbun.values.terms import gravest, gravity, in_language
from denbun.values.tsunami import TsunamiLevel
from denbun.wording import tsunami as words
from denbun.wording.advice import advice_for
from denbun.wording.names import name_in

_PIXELS: dict[TsunamiLevel | None, float] = {
    TsunamiLevel.MAJOR_WARNING: 2 * COAST_PIXELS,
    TsunamiLevel.FORECAST: 5,
    TsunamiLevel.NONE: 5,
}
_OBSERVED = Swatch("#ffffff", "~")
_MOST_CAPTIONS = 12


def tsunami(scene: Scene, source: TsunamiReport | Event) -> None:
    cause: Event | Earthquake | None
    if isinstance(source, Event):
        areas, observations, cause = source.tsunami_areas, source.tsunami_observations, source
        is_over = source.tsunami is not None and source.tsunami.is_all_clear
    else:
        areas, observations, is_over = source.areas, source.observations, source.is_all_clear
        cause = source.earthquakes[0] if source.earthquakes else None
    level = gravest(area.level for area in areas)
    if is_over:
        scene.headline = in_language(scene.lang, *words.ALL_CLEAR)
    elif level:
        scene.emblem, scene.headline = scene.swatch(level), level.label(scene.lang)
        if advice := advice_for([Topic.TSUNAMI], severity_of(level)):
            scene.lines.append(in_language(scene.lang, advice.ja, advice.en))
    _coasts(scene, [area for area in areas if area.level != TsunamiLevel.NONE or area.is_lifted])
    scene.own_focus += _own_shores(scene, areas)
    _observations(scene, observations, is_in_focus=not areas)
    if cause and cause.hypocenter:
        name = name_in(scene.lang, "epicenter", cause.hypocenter)
        scene.subject = scene.say("Epicentre: {0} {1}", name, source_text(scene, cause.hypocenter, cause.magnitude))
        scene.lines.append(scene.subject)
        if not is_abroad(position_of(cause.hypocenter) or (0, 0)):  # or the coasts would be too small to see
            mark_epicenter(scene, cause.hypocenter)
    scene.legend |= {scene.swatch(each): each.label(scene.lang) for each in reversed(list(TsunamiLevel)[1:])}


def _coasts(scene: Scene, areas: Sequence[TsunamiArea]) -> None:
    drawn, is_any_warned = (
        scene.atlas.layer("coast"),
        any(area.level and area.level.reaches(TsunamiLevel.ADVISORY) for area in areas),
    )
    for level in sorted({area.level for area in areas}, key=gravity, reverse=True):
        coasts, swatch = [area for area in areas if area.level == level], scene.swatch(level)
        is_warned = level is None or level.reaches(TsunamiLevel.ADVISORY)
        if level == TsunamiLevel.NONE:
            scene.listings.append(
                Listing(swatch, scene.say("Lifted"), [name_in(scene.lang, "tsunami_area", each) for each in coasts])
            )
        for fact in words.coast_facts(scene.lang, coasts)[:1]:
            scene.listings.append(Listing(swatch, fact.text, list(fact.names), is_vital=is_warned))
        for shape in (drawn[area.code] for area in coasts if area.code in drawn):
            pixels, is_in_focus = _PIXELS.get(level, COAST_PIXELS), is_warned or not is_any_warned
            scene.stroke(shape, swatch, gravity(level), pixels, is_in_focus=is_in_focus, is_large=is_warned)
    scene.note_unplaced(
        "{0} of {1} areas have no known shape", sum(area.code not in drawn for area in areas), len(areas)
    )


def _own_shores(scene: Scene, areas: Sequence[TsunamiArea]) -> list[Point]:
    """The nearest point of each coast that gives the place its level. A town on a river may lie far from it."""
    if scene.place is None or scene.home is None:
        return []
    own, drawn = [each for each in areas if each.code in scene.place.coasts], scene.atlas.layer("coast")
    level = gravest(each.level for each in own)
    return [drawn[each.code].nearest_to(scene.home.shape) for each in own if each.level == level and each.code in drawn]


def _observations(scene: Scene, observations: Sequence[TsunamiObservation], *, is_in_focus: bool) -> None:
    seen, points = highest_first(observations), scene.atlas.tide_stations
    placed = [Caption(points[each.code], words.observed_text(scene.lang, each)) for each in seen if each.code in points]
    scene.captions += placed[:_MOST_CAPTIONS]
    scene.badges += [Badge(each.point, _OBSERVED, -1, is_large=False) for each in placed]
    scene.focus += [each.point for each in placed if is_in_focus]
    for fact in words.observation_facts(scene.lang, seen)[:1]:
        scene.listings.append(Listing(_OBSERVED, fact.text, list(fact.names)))
        scene.headline = scene.headline or fact.text
    scene.note_unplaced("{0} of {1} stations have no known position", len(seen) - len(placed), len(seen))
