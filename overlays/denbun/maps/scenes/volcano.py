"""Volcanoes, their warnings and their ash."""

from math import dist

from denbun.export.geodesy import point_of
from denbun.maps.colours import COVERED, WARNED, lifted_swatch
from denbun.maps.scene import Badge, Caption, Listing, Outline, Scene
from denbun.maps.scenes.towns import Painted, paint_towns
from denbun.state.hazards.volcano import NO_WARNING, RESIDENTIAL, own_kinds
from denbun.telegrams.volcano import VolcanoReport
from denbun.values.terms import Scale, gravity
from denbun.wording import volcano as words
from denbun.wording.names import Named, name_in
from denbun.wording.quantities import aside


def volcano(scene: Scene, report: VolcanoReport) -> None:
    lang = scene.lang
    for each in report.volcanoes:
        if point := point_of(each.position) if each.position else scene.atlas.volcanoes.get(each.code):
            scene.focus.append(point)
            if report.volcano or not each.alert_level:
                scene.volcanoes.append(point)
            else:
                scene.badges.append(Badge(point, scene.swatch(each.alert_level), gravity(each.alert_level)))
            scene.captions += [Caption(point, name_in(lang, "volcano", each))] if len(report.volcanoes) < 10 else []
    scene.note_unplaced(
        "{0} of {1} volcanoes have no known position", len(report.volcanoes) - len(scene.focus), len(report.volcanoes)
    )
    scene.headline = scene.subject = words.volcano_name(lang, report)
    scene.emblem = scene.swatch(report.alert_level) if report.alert_level else None
    if report.volcano is None:
        scene.list_by_level(
            ((each.alert_level, name_in(lang, "volcano", each)) for each in report.volcanoes),
            lambda level: level.label(lang),
        )
    elif not report.ash:
        scene.lines += filter(None, [words.kind_text(lang, report.volcano), *words.plume_texts(lang, report.plume)[:1]])
    if report.type_code == "VFVO53":
        scene.lines.append(scene.say("Ash fall if it erupts"))
        scene.subject += aside(lang, scene.lines[-1])
    _volcanic_towns(scene, report)
    _ash_zones(scene, report)
    scene.notes += [scene.say("▲ volcano")] if scene.volcanoes else []


def _volcanic_towns(scene: Scene, report: VolcanoReport) -> None:
    lang, painted = scene.lang, []
    for kind in dict.fromkeys(words.kind_text(lang, each) for each in own_kinds(report)):
        towns = [each for each in own_kinds(report) if words.kind_text(lang, each) == kind]
        is_over = towns[0].kind_code in NO_WARNING
        swatch = lifted_swatch(lang) if is_over else WARNED if towns[0].kind_code in RESIDENTIAL else COVERED
        painted += [Painted(each.code, swatch, 0, kind or "") for each in towns]
        scene.listings.append(
            Listing(swatch, kind or scene.say("Municipalities"), [name_in(lang, "city", each) for each in towns])
        )
    painted += [Painted(each.code, scene.swatch(each.level), gravity(each.level)) for each in report.ash_warnings]
    if report.volcano or painted:
        paint_towns(scene, painted)
    named: list[tuple[Scale | None, Named]] = [(each.level, each) for each in report.ash_warnings]
    named += [(each.amount, each) for each in report.ash_municipalities]
    scene.list_by_level(
        [(level, name_in(lang, "city", town)) for level, town in named], lambda level: level.label(lang)
    )


def _ash_zones(scene: Scene, report: VolcanoReport) -> None:
    zones = sorted(
        (zone for each in report.ash for zone in each.zones), key=lambda zone: (zone.is_lapilli, gravity(zone.amount))
    )
    for zone in zones:
        swatch = scene.swatch(zone.amount)
        for points in (list(map(point_of, polygon)) for polygon in zone.polygons if polygon):
            scene.focus += points
            if zone.is_lapilli:
                scene.outlines.append(Outline(points, None, is_dashed=True))
            else:
                scene.outlines.append(Outline(points, swatch.colour, 0.45))
                farthest = max(points, key=lambda point: dist(point, scene.focus[0]))
                scene.badges += [] if swatch in scene.legend else [Badge(farthest, swatch, gravity(zone.amount))]
                scene.legend[swatch] = zone.amount.label(scene.lang) if zone.amount else zone.kind
    scene.notes += [scene.say("Dashed: small stones may fall")] if any(zone.is_lapilli for zone in zones) else []
