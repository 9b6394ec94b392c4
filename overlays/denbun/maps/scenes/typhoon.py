"""Typhoons."""

from denbun.export.geodesy import circle, wind_outline
from denbun.maps.colours import Swatch
from denbun.maps.frame import around_the_pacific
from denbun.maps.scene import Badge, Caption, Listing, Outline, Scene
from denbun.telegrams.weather.typhoon import TyphoonReport
from denbun.wording import typhoon as words
from denbun.wording.facts import joined
from denbun.wording.quantities import clock

_STORM, _GALE = Swatch("#ff2800", "25"), Swatch("#faf500", "15")
_LEAST_HOURS_APART = 12  # near Japan there is a forecast for every three hours, and their circles would be a tangle
_OKINAWA, _KANTO = (127.7, 26.2), (139.7, 35.7)


def typhoon(scene: Scene, report: TyphoonReport) -> None:
    lang, now = scene.lang, report.analysis
    scene.needs_overview = True
    scene.headline = scene.subject = words.storm_name(lang, report)
    facts = (
        [words.storm_class(lang, now), joined(lang, words.storm_strength(lang, now)), words.storm_movement(lang, now)]
        if now
        else []
    )
    scene.lines += filter(None, [words.storm_remark(lang, report), *facts])
    track, drawn_hours = [], 0
    for position in filter(None, [now, *report.forecasts]):
        if position.latitude is None or position.longitude is None:
            continue
        track.append(centre := around_the_pacific((position.longitude, position.latitude)))
        if position is not now and position.lead_hours - drawn_hours < _LEAST_HOURS_APART:
            continue
        shapes, drawn_hours = [Outline(circle(centre, 8), None, 1.0)], position.lead_hours
        for area, swatch in ((position.storm_area, _STORM), (position.gale_area, _GALE)):
            if area:
                outline = wind_outline(centre, area)
                shapes.insert(0, Outline(outline, swatch.colour, 0.4 if position is now else 0.05))
                scene.badges += [Badge(outline[27], swatch, 0)] if position is now else []
        if position.probability_radius_km:
            shapes.append(Outline(circle(centre, position.probability_radius_km), None, is_dashed=True))
        scene.outlines += [each._replace(points=[*each.points, each.points[0]]) for each in shapes]
        scene.focus += [point for each in shapes for point in each.points]
        pressure = f" {position.pressure_hpa:g} hPa" if position.pressure_hpa else ""
        scene.captions.append(Caption(centre, f"{clock(position.time)}{pressure}"))
    scene.outlines.append(Outline(track, None))
    scene.focus += [] if scene.home else [_OKINAWA, _KANTO]
    for area, swatch, title in (
        ((now.storm_area, _STORM, "Storm area"), (now.gale_area, _GALE, "Gale area")) if now else ()
    ):
        if text := words.wind_area_text(lang, area):
            scene.listings.append(Listing(swatch, scene.say(title), [text], is_vital=True))
    scene.legend |= {each: scene.say("{} m/s or more", each.sign) for each in (_STORM, _GALE)}
    if report.forecasts:
        scene.notes.append(
            scene.say("Dashed: the centre will be inside with a probability of 70%. It is not the storm's size.")
        )
    if any(each.storm_area for each in report.forecasts):
        scene.notes.append(scene.say("Red rings: where winds may reach 25 m/s"))
