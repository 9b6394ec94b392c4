"""What is told by municipality: weather warnings, floods and tornado advisories."""

from collections.abc import Iterable, Sequence

from denbun.maps.colours import Swatch, swatch_of
from denbun.maps.scene import Listing, Scene
from denbun.state.alert import Alert
from denbun.state.concern import endings, stated
from denbun.state.hazards import gravest_first
from denbun.state.topics import Topic
from denbun.telegrams.weather.covered import LandslideReport, TornadoAdvisory
from denbun.telegrams.weather.flood import FloodReport
from denbun.telegrams.weather.warnings import WeatherWarningReport
from denbun.towns import warning_areas
from denbun.values.terms import gravity
from denbun.values.weather import WarningGrade
from denbun.wording.hazards import words_of
from denbun.wording.names import name_in
from denbun.wording.quantities import aside
from denbun.wording.telling import Teller
from denbun.wording.tornado import tornado_label
from denbun.wording.weather import district_name
from denbun.wording.words import Reader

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


def _swatch(scene: Scene, alert: Alert) -> Swatch:
    level = getattr(alert.detail or alert.telegram, "level", None)
    return swatch_of(scene.lang, alert.level, is_levelled=level is not None)


def _warnings(scene: Scene, alerts: Iterable[Alert]) -> None:
    """Weather warnings and river floods."""
    listings: dict[str, Listing] = {}
    painted: list[Painted] = []
    for each in gravest_first(alerts):
        words, swatch, code = words_of(each.topic), _swatch(scene, each), each.code or ""
        title = words.label(scene.lang, each) + aside(scene.lang, *words.subject(scene.lang, each))
        names = listings.setdefault(title, Listing(swatch, title, [])).names
        names += [name] if (name := words.area(Reader(scene.lang), each)) not in names else []
        parts = warning_areas(code) if each.topic is Topic.FLOOD else (code,)
        painted += [(part, swatch, gravity(each.level)) for part in parts]
    paint_towns(scene, painted)
    scene.listings += listings.values()
    if scene.listings:
        scene.emblem, scene.headline = scene.listings[0][:2]
    signs = {swatch.sign for _, swatch, _ in painted}
    is_levelled = any(map(str.isdecimal, signs))
    for grade in reversed(WarningGrade):
        scene.legend[swatch_of(scene.lang, grade, is_levelled=is_levelled)] = grade.label(scene.lang)
        if scene.swatch(grade).sign in signs:
            scene.legend[scene.swatch(grade)] = grade.label(scene.lang)


def weather(scene: Scene, report: WeatherWarningReport | LandslideReport | FloodReport) -> None:
    _warnings(scene, stated(report, None))
    if not scene.listings:
        scene.headline, *scene.lines = [fact.text for fact in Teller(Reader(scene.lang)).telegram(report)]
    if isinstance(report, FloodReport):
        scene.notes.append(scene.say("Whole municipalities are coloured, not the land that would flood"))
    elif isinstance(report, WeatherWarningReport):
        scene.lines.append(district_name(scene.lang, report))
    if not scene.focus:
        around = [each.code or "" for each in (*endings(report, None), *getattr(report, "areas", ()))]
        scene.focus += [corner for code in around for shape in scene.atlas.towns(code) for corner in shape.corners]
    scene.notes.append(scene.say("Only the hazards and areas of this telegram are shown"))


def standing_weather(scene: Scene, alerts: Sequence[Alert]) -> None:
    scene.title = scene.say("Weather warnings in force")
    scene.headline = scene.say("No warning has been received")
    _warnings(scene, alerts)
    scene.notes.append(scene.say("An area without colour may not have been heard from"))


def tornado(scene: Scene, report: TornadoAdvisory) -> None:
    paint_towns(scene, [(area.code, COVERED, 0) for area in report.areas])
    scene.emblem, scene.headline = COVERED, tornado_label(scene.lang, report)
    scene.listings.append(
        Listing(COVERED, scene.say("Covered"), [name_in(scene.lang, "city", each) for each in report.areas])
    )
