"""Volcano telegrams."""

from rich.text import Text

from denbun.cli.page import Page, colour
from denbun.telegrams.volcano import VolcanoReport
from denbun.telegrams.volcano_parts import Volcano
from denbun.values.terms import gravity
from denbun.wording import volcano as words
from denbun.wording.quantities import aside, clock, direction_text, position_text, timestamp


def _event_time(telegram: VolcanoReport) -> str | None:
    """Only as far as it is meant. The precision is spelled like the time, as in `yyyy-mm-dd`."""
    if telegram.event_time is None:
        return None
    time, _, zone = timestamp(telegram.event_time).rpartition(" ")
    return f"{time[: len(telegram.event_time_precision or time)]} {zone}"


def _kind(page: Page, volcano: Volcano) -> Text:
    return page.cell(words.kind_text(page.lang, volcano), colour(volcano.alert_level))


def summarise(page: Page, telegram: VolcanoReport) -> None:
    if volcano := telegram.volcano:
        position = volcano.position and position_text(page.lang, volcano.position.latitude, volcano.position.longitude)
        page.field("Volcano", page.name("volcano", volcano), volcano.crater_name, position)
        page.field("Status", _kind(page, volcano), words.change_text(page.lang, volcano))
        if volcano.previous_kind_code != volcano.kind_code:
            page.field("Before", words.previous_kind_text(page.lang, volcano))
    approximate = page.say("(approximate)") if telegram.event_time_is_approximate else ""
    page.field("Event time", _event_time(telegram), approximate)
    page.field("Plume", *words.plume_texts(page.lang, telegram.plume))
    page.field("White plume", *words.plume_texts(page.lang, telegram.white_plume))
    page.prose(telegram.notice, "Notice")
    if volcano is None:
        page.groups("Volcanoes", [(_kind(page, each), page.name("volcano", each)) for each in telegram.volcanoes])
    for title, areas in (
        ("Municipalities", telegram.municipalities),
        ("Responses", telegram.responses),
        ("Sea areas", telegram.sea_areas),
    ):
        kinds = [
            (words.kind_text(page.lang, each) or "") + aside(page.lang, words.change_text(page.lang, each))
            for each in areas
        ]
        page.groups(title, zip(kinds, (page.name("city", each) for each in areas), strict=True))
    _ash(page, telegram)
    page.table(
        ["Height (ft)", "Wind from (deg)", "Speed (kt)"],
        [
            [
                None if value is None else f"{value:g}"
                for value in (each.above_sea_level_ft, each.direction_degrees, each.speed_knots)
            ]
            for each in telegram.winds
            if page.show_all or each.is_representative
        ],
    )
    page.prose(telegram.activity, "Activity")
    page.prose(telegram.precautions, "Precautions")
    page.prose(telegram.remarks, "Remarks")


def _ash(page: Page, telegram: VolcanoReport) -> None:
    warnings = sorted(telegram.ash_warnings, key=lambda each: gravity(each.level), reverse=True)
    page.groups("Ash warnings", [(each.level, page.name("city", each)) for each in warnings])
    page.groups("Lifted", [(each.previous_level, page.name("city", each)) for each in telegram.lifted_ash_warnings])
    lapilli = words.lapilli_text(page.lang)
    entries: list[tuple[object, str]] = [
        (each.amount, page.name("city", each)) for each in telegram.ash_municipalities if each.amount
    ]
    entries += [(lapilli, page.name("city", each)) for each in telegram.ash_municipalities if each.has_lapilli]
    if telegram.type_code == "VFVO53":
        page.groups("Ash fall if it erupts", entries)
    else:
        page.groups("Expected ash fall", entries)
    page.table(
        ["From", "To", "Kind", "Direction", "Distance (km)"],
        [
            (
                clock(forecast.start),
                clock(forecast.end),
                zone.amount or lapilli,
                direction_text(page.lang, zone.direction),
                zone.distance_km,
            )
            for forecast in telegram.ash
            for zone in forecast.zones
        ],
    )
