"""What is told by area. It draws alerts of any topic, so a hazard needs no scene of its own."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from denbun import codes
from denbun.maps.atlas import Atlas, Shape
from denbun.maps.colours import Swatch, lifted_swatch, swatch_of, swatch_of_alert
from denbun.maps.scene import Listing, Scene
from denbun.state import addresses
from denbun.state.alert import Alert
from denbun.state.registry import FAMILY_OF_TOPIC, gravest_first
from denbun.state.topics import Topic
from denbun.state.untracked import endings, stated
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.weather.covered import LandslideReport
from denbun.telegrams.weather.districts import warning_areas_in
from denbun.telegrams.weather.flood import FloodReport
from denbun.telegrams.weather.warnings import WeatherWarningReport
from denbun.towns import is_prefecture, warning_areas
from denbun.values.terms import gravity
from denbun.values.weather import WarningGrade
from denbun.wording.facts import capitalised
from denbun.wording.quantities import aside
from denbun.wording.registry import words_of
from denbun.wording.telling import Teller
from denbun.wording.weather import district_name
from denbun.wording.words import Reader

WARNING_TOPICS = (Topic.WEATHER, Topic.FLOOD)
"""They share a scale, and so a map."""
_MOST_LARGE_BADGES = 12


class Painted(NamedTuple):
    code: str
    """Of a municipality, or of a ward or part of one."""
    swatch: Swatch
    weight: float
    meaning: str = ""


def paint_towns(scene: Scene, entries: Iterable[Painted]) -> None:
    """Each gets the gravest of its entries, and of equals the first."""
    ranked = sorted(entries, key=lambda each: (each.weight, each.swatch.sign.isdecimal()), reverse=True)
    worst = {each.code: each for each in reversed(ranked)}
    shapes = {code: shape for code in worst if (shape := scene.atlas.town(code))}
    # A part of a town may have only the shape of the whole. Then the place must not get another part's colour.
    home = scene.home.shape if scene.home else None
    drawn = [code for code, shape in shapes.items() if shape is not home or scene.is_own(code)]
    painted = {
        shapes[code]: worst[code] for code in sorted(drawn, key=lambda code: (scene.is_own(code), worst[code].weight))
    }
    weights = [each.weight for each in painted.values()]
    gravest = max(weights, default=0)
    are_few = weights.count(gravest) <= _MOST_LARGE_BADGES
    scene.shows_towns = True
    for shape, each in painted.items():
        scene.paint(shape, each.swatch, each.weight, is_large=are_few and each.weight == gravest, meaning=each.meaning)
    own = [code for code in drawn if scene.is_own(code)]
    own_gravest = max((worst[code].weight for code in own), default=0)
    scene.own_focus += [shapes[code].centre for code in own if worst[code].weight == own_gravest]
    scene.note_unplaced("{0} of {1} areas have no known shape", len(worst) - len(shapes), len(worst))


def _towns_of(code: str) -> Sequence[str]:
    """The same towns that a tracker counts the code for."""
    if len(code) == 6 and addresses.weather_area(code) != addresses.prefecture(code):
        return warning_areas_in(code)
    if len(code) == 6 or is_prefecture(code):
        return warning_areas(code[:2])
    return warning_areas(code) if len(code) == 7 and code == codes.municipality_of(code) else (code,)


def _coast_of(atlas: Atlas, alert: Alert) -> Shape | None:
    """Coasts and earthquake areas share their numbers, so the name must agree."""
    entry = codes.table("tsunami_area").get(alert.code or "")
    return atlas.layer("coast").get(entry.code) if entry and entry.name == alert.name else None


def _title(scene: Scene, alert: Alert) -> str:
    words = words_of(alert.topic)
    details = words.subject if alert.topic in WARNING_TOPICS else words.details
    return words.label(scene.lang, alert) + aside(scene.lang, *details(scene.lang, alert))


def _painted(scene: Scene, alerts: Iterable[Alert]) -> Iterator[Painted]:
    """Lists them, and draws those that are not told by town."""
    listings: dict[str, Listing] = {}
    for each in gravest_first(alerts):
        title, swatch, code = _title(scene, each), swatch_of_alert(scene.lang, each), each.code or ""
        weight = gravity(each.severity) + gravity(each.level) / 100
        names = listings.setdefault(title, Listing(swatch, title, [])).names
        names += [name] if (name := words_of(each.topic).area(Reader(scene.lang), each)) not in names else []
        if len(code) == 3 and (coast := _coast_of(scene.atlas, each)):
            scene.stroke(coast, swatch, weight, meaning=title)
        elif len(code) == 3 and (area := scene.atlas.layer("area").get(code)):
            scene.paint(area, swatch, weight, meaning=title)
        else:
            yield from (Painted(town, swatch, weight, title) for town in _towns_of(code))
    scene.listings += listings.values()


def _alerts(scene: Scene, alerts: Sequence[Alert], lifted: Iterable[Alert] = ()) -> None:
    ended = [town for each in lifted for town in _towns_of(each.code or "")]
    grey = [Painted(town, lifted_swatch(scene.lang), -1, scene.say("Lifted")) for town in ended]
    paint_towns(scene, [*grey, *_painted(scene, alerts)])
    if scene.listings:
        scene.emblem, scene.headline = scene.listings[0][:2]
    if any(isinstance(each.level, WarningGrade) for each in alerts):
        _grade_legend(scene)
    if any(each.topic is Topic.FLOOD for each in alerts):
        scene.notes.append(scene.say("Whole municipalities are coloured, not the land that would flood"))
    if any(FAMILY_OF_TOPIC[each.topic].is_outlook for each in alerts):
        scene.notes.append(scene.say("a forecast: it does not say which warnings are in force"))


def _grade_legend(scene: Scene) -> None:
    signs = {each.swatch.sign for each in scene.listings}
    is_levelled = any(map(str.isdecimal, signs))
    for grade in reversed(WarningGrade):
        scene.legend[swatch_of(scene.lang, grade, is_levelled=is_levelled)] = grade.label(scene.lang)
        if scene.swatch(grade).sign in signs:
            scene.legend[scene.swatch(grade)] = grade.label(scene.lang)


def with_land(alerts: Iterable[Alert]) -> list[Alert]:
    """Those that name an area and say something of it. An outlook also lists its quiet periods."""
    return [each for each in alerts if each.code and getattr(each.detail, "is_raised", True)]


def weather(scene: Scene, report: WeatherWarningReport | LandslideReport | FloodReport) -> None:
    _alerts(scene, stated(report, None))
    if not scene.listings:
        scene.headline, *scene.lines = [fact.text for fact in Teller(Reader(scene.lang)).telegram(report)]
    if isinstance(report, WeatherWarningReport):
        scene.lines.append(district_name(scene.lang, report))
    if not scene.focus:
        around = [each.code or "" for each in (*endings(report, None), *getattr(report, "areas", ()))]
        scene.focus += [corner for shape in filter(None, map(scene.atlas.town, around)) for corner in shape.corners]
    scene.notes.append(scene.say("Only the hazards and areas of this telegram are shown"))


def any_telegram(scene: Scene, telegram: Telegram) -> None:
    alerts = with_land(stated(telegram, None))
    _alerts(scene, alerts)
    scene.lines += [fact.text for fact in words_of(alerts[0].topic).context(Reader(scene.lang), telegram)]
    scene.notes.append(scene.say("Only the hazards and areas of this telegram are shown"))


def standing(
    scene: Scene, topic: Topic, alerts: Sequence[Alert], lifted: Sequence[Alert] = (), *, is_whole: bool = True
) -> None:
    """What stands about a topic, from many telegrams. Unless `is_whole`, some of its hazards are left out."""
    is_warning = topic in WARNING_TOPICS
    scene.title = scene.say("Weather warnings in force") if is_warning else capitalised(topic.label(scene.lang))
    scene.headline = scene.say("No warning has been received")
    _alerts(scene, with_land(alerts), with_land(lifted))
    scene.notes += [] if is_whole else [scene.say("Other hazards are not shown")]
    scene.notes.append(scene.say("An area without colour may not have been heard from"))
