"""Volcano telegrams."""

from denbun.cli.page import Page, clock, timestamp
from denbun.telegrams.volcano import VolcanoReport
from denbun.telegrams.volcano_parts import Plume, VolcanicArea
from denbun.values.terms import gravity
from denbun.wording.quantities import position_text


def _change(page: Page, area: VolcanicArea) -> str | None:
    if area.lifted_kind:
        return page.t(f"（{area.lifted_kind}を解除）", f"({area.lifted_kind} lifted)")
    if area.is_downgrade and area.change not in ("引下げ", "解除"):
        return page.t("引下げ", "lowered")
    return area.change and area.change.label(page.lang)


def _event_time(telegram: VolcanoReport) -> str | None:
    """Only as far as it is meant. The precision is spelled like the time, as in `yyyy-mm-dd`."""
    if telegram.event_time is None:
        return None
    time, _, zone = timestamp(telegram.event_time).rpartition(" ")
    return f"{time[: len(telegram.event_time_precision or time)]} {zone}"


def _plume(page: Page, plume: Plume | None) -> list[str | None]:
    if plume is None:
        return []
    metres, feet = plume.above_crater_m, plume.above_sea_level_ft
    return [
        None if metres is None else page.t(f"火口上{metres:g}m", f"{metres:g} m above the crater"),
        None if feet is None else page.t(f"海抜{feet:g}ft", f"{feet:g} ft above sea level"),
        plume.condition,
        plume.direction,
    ]


def summarise(page: Page, telegram: VolcanoReport) -> None:
    if volcano := telegram.volcano:
        position = volcano.position and position_text(page.lang, volcano.position.latitude, volcano.position.longitude)
        page.field("火山", "Volcano", volcano.name, volcano.crater_name, position)
        page.field("状況", "Status", volcano.alert_level or volcano.kind, _change(page, volcano))
        if volcano.previous_kind_code != volcano.kind_code:
            page.field("前回", "Before", volcano.previous_alert_level or volcano.previous_kind)
    approximate = page.t("頃", "(approximate)") if telegram.event_time_is_approximate else ""
    page.field("現象の時刻", "Event time", _event_time(telegram), approximate)
    page.field("有色噴煙", "Plume", *_plume(page, telegram.plume))
    page.field("白色噴煙", "White plume", *_plume(page, telegram.white_plume))
    page.prose(telegram.notice, "お知らせ", "Notice")
    if volcano is None:
        page.groups("火山", "Volcanoes", [(each.alert_level or each.kind, each.name) for each in telegram.volcanoes])
    for japanese, english, areas in (
        ("対象市町村", "Municipalities", telegram.municipalities),
        ("防災対応", "Responses", telegram.responses),
        ("海上予報区", "Sea areas", telegram.sea_areas),
    ):
        labelled = [(" ".join(filter(None, [each.kind, _change(page, each)])), each.name) for each in areas]
        page.groups(japanese, english, labelled)
    _ash(page, telegram)
    page.table(
        [("高度 (ft)", "Height (ft)"), ("風向 (度)", "Wind from (deg)"), ("風速 (kt)", "Speed (kt)")],
        [
            [
                None if value is None else f"{value:g}"
                for value in (each.above_sea_level_ft, each.direction_degrees, each.speed_knots)
            ]
            for each in telegram.winds
            if page.show_all or each.is_representative
        ],
    )
    page.prose(telegram.activity, "活動状況", "Activity")
    page.prose(telegram.precautions, "警戒事項", "Precautions")
    page.prose(telegram.remarks, "その他", "Remarks")


def _ash(page: Page, telegram: VolcanoReport) -> None:
    warnings = sorted(telegram.ash_warnings, key=lambda each: gravity(each.level), reverse=True)
    page.groups("火山灰警報・注意報", "Ash warnings", [(each.level, each.name) for each in warnings])
    page.groups("解除", "Lifted", [(each.previous_level, each.name) for each in telegram.lifted_ash_warnings])
    lapilli = page.t("小さな噴石", "lapilli")
    entries: list[tuple[object, str]] = [
        (each.amount, each.name) for each in telegram.ash_municipalities if each.amount
    ]
    entries += [(lapilli, each.name) for each in telegram.ash_municipalities if each.has_lapilli]
    if telegram.type_code == "VFVO53":
        page.groups("噴火した場合の降灰", "Ash fall if it erupts", entries)
    else:
        page.groups("予想される降灰", "Expected ash fall", entries)
    page.table(
        [
            ("開始", "From"),
            ("終了", "To"),
            ("種類", "Kind"),
            ("方向", "Direction"),
            ("距離 (km)", "Distance (km)"),
        ],
        [
            (
                clock(forecast.start),
                clock(forecast.end),
                zone.amount or lapilli,
                zone.direction,
                zone.distance_km,
            )
            for forecast in telegram.ash
            for zone in forecast.zones
        ],
    )
