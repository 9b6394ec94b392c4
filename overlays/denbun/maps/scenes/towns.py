"""What is told by municipality: weather warnings, floods and tornado advisories."""

from collections.abc import Iterable, Sequence

from denbun.maps.colours import Swatch, swatch_of
from denbun.maps.scene import Listing, Scene
from denbun.state.area_warnings import AreaWarnings
from denbun.state.weather.rivers import towns_of
from denbun.telegrams.weather.covered import LandslideReport, TornadoAdvisory
from denbun.telegrams.weather.flood import FloodReport
from denbun.telegrams.weather.report import NamedArea
from denbun.telegrams.weather.warnings import WeatherWarningReport
from denbun.towns import area_name, warning_areas
from denbun.values.terms import gravity
from denbun.values.weather import LANDSLIDE_ALERT, WarningGrade, WeatherWarning
from denbun.wording import storms
from denbun.wording.names import Named, name_in
from denbun.wording.quantities import aside

Painted = tuple[str, Swatch, float]
"""A municipality's code, its colour, and how grave that is."""

COVERED = Swatch("#ff9900", "!")


def paint_towns(scene: Scene, entries: Iterable[Painted]) -> None:
    """Each gets the gravest of its entries."""
    worst = {
        code: (swatch, weight)
        for code, swatch, weight in sorted(entries, key=lambda entry: (entry[2], entry[1].sign.isdecimal()))
    }
    gravest, unplaced = max((weight for _, weight in worst.values()), default=0), 0
    scene.shows_towns = True
    for code, (swatch, weight) in worst.items():
        shapes = scene.atlas.towns(code)
        unplaced += not shapes
        for shape in shapes:
            scene.paint(shape, swatch, weight, is_large=weight == gravest and len(worst) < 100)
    scene.note_unplaced("{0} of {1} areas have no known shape", unplaced, len(worst))


def _swatch(scene: Scene, warning: WeatherWarning | FloodReport) -> Swatch:
    return swatch_of(scene.lang, warning.grade, is_levelled=warning.level is not None)


def _warnings(
    scene: Scene, entries: Sequence[tuple[WeatherWarning, Named]], floods: Sequence[FloodReport] = ()
) -> None:
    painted = [(area.code or "", _swatch(scene, each), gravity(each.grade)) for each, area in entries]
    ranked = [
        (gravity(warning.grade), Listing(_swatch(scene, warning), name, towns))
        for name, (warning, towns) in storms.towns_by_warning(scene.lang, entries).items()
    ]
    for flood in floods:
        towns = [NamedArea(code=code, name=area_name(code) or code) for code in sorted(towns_of(flood))]
        painted += [
            (part, _swatch(scene, flood), gravity(flood.grade)) for town in towns for part in warning_areas(town.code)
        ]
        title = storms.flood_fact(scene.lang, flood).text + aside(scene.lang, storms.river_name(scene.lang, flood))
        ranked.append(
            (
                gravity(flood.grade),
                Listing(_swatch(scene, flood), title, [name_in(scene.lang, "city", each) for each in towns]),
            )
        )
    paint_towns(scene, painted)
    scene.listings += [listing for _, listing in sorted(ranked, key=lambda pair: -pair[0])]
    if scene.listings:
        scene.emblem, scene.headline = scene.listings[0][:2]
    else:
        scene.headline = scene.say("Nothing in force")
    signs = {swatch.sign for _, swatch, _ in painted}
    is_levelled = any(map(str.isdecimal, signs))
    for grade in reversed(WarningGrade):
        scene.legend[swatch_of(scene.lang, grade, is_levelled=is_levelled)] = grade.label(scene.lang)
        if scene.swatch(grade).sign in signs:
            scene.legend[scene.swatch(grade)] = grade.label(scene.lang)


def weather(scene: Scene, report: WeatherWarningReport | LandslideReport | FloodReport) -> None:
    if isinstance(report, FloodReport):
        _warnings(scene, [], [report] if report.grade else [])
        scene.headline = scene.headline if report.grade else storms.flood_fact(scene.lang, report).text
        scene.notes.append(scene.say("Whole municipalities are coloured, not the land that would flood"))
        around = sorted(towns_of(report))
    elif isinstance(report, LandslideReport):
        _warnings(scene, [(LANDSLIDE_ALERT, area) for area in report.areas])
        around = [area.code for area in report.lifted]
    else:
        _warnings(scene, [(each, area) for area in report.areas for each in area.warnings])
        scene.lines.append(storms.district_name(scene.lang, report))
        around = [area.code for area in report.areas]
        if not scene.listings and (report.type_code == "VPNO50" or report.damage or not report.areas):
            scene.headline, *more = [fact.text for fact in storms.warning_facts(scene.lang, report)] or [""]
            scene.lines += more
    if not scene.focus:
        scene.focus += [corner for code in around for shape in scene.atlas.towns(code) for corner in shape.corners]
    scene.notes.append(scene.say("Only the hazards and areas of this telegram are shown"))


def standing_weather(scene: Scene, areas: Sequence[AreaWarnings], floods: Sequence[FloodReport]) -> None:
    scene.title = scene.say("Weather warnings in force")
    _warnings(scene, [(each, area) for area in areas for each in (*area.warnings, *area.legacy)], floods)
    scene.notes.append(scene.say("An area without colour may not have been heard from"))


def tornado(scene: Scene, report: TornadoAdvisory) -> None:
    paint_towns(scene, [(area.code, COVERED, 0) for area in report.areas])
    scene.emblem, scene.headline = COVERED, storms.tornado_label(scene.lang, report)
    scene.listings.append(
        Listing(COVERED, scene.say("Covered"), [name_in(scene.lang, "city", each) for each in report.areas])
    )
