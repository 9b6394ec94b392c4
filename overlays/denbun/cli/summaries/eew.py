"""Early warnings."""

from denbun.cli.page import ALERT, Page, Styled, clock
from denbun.cli.summaries.earthquake import show_source
from denbun.telegrams.eew import EarlyWarning, ForecastArea


def level(page: Page, is_warning: bool) -> Styled:
    return Styled(page.t("警報", "WARNING"), ALERT) if is_warning else Styled(page.t("予報", "forecast"))


def _arrival(page: Page, area: ForecastArea) -> str | None:
    if area.is_plum:
        return page.t("PLUM法（到達予想なし）", "PLUM: no arrival time")
    if area.has_arrived:
        return page.t("既に到達と推測", "presumed arrived")
    return clock(area.arrival_time, seconds=True)


def summarise(page: Page, telegram: EarlyWarning) -> None:
    if telegram.type_code == "VXSE42":
        return
    page.field(
        "種別",
        "Level",
        level(page, telegram.is_warning),
        Styled(page.t("（特別警報）", "(EMERGENCY WARNING)"), ALERT) if telegram.is_special_warning else None,
        page.t("最終報", "(final report)") if telegram.is_final else "",
        page.t("震源は確定", "(hypocentre final)") if telegram.is_hypocenter_final else "",
    )
    show_source(page, telegram)
    page.field("最大予測震度", "Max intensity", telegram.max_intensity or page.t("予測なし", "not forecast"))
    page.field("長周期地震動", "Max long-period", telegram.max_long_period)
    if change := telegram.change:
        trends = (
            (page.t("震度", "intensity"), change.intensity),
            (page.t("長周期", "long-period"), change.long_period),
        )
        page.field(
            "前報からの変化",
            "Change",
            *(f"{name} {trend.label(page.lang)}" for name, trend in trends if trend),
            f"({change.reason.label(page.lang)})" if change.reason else None,
        )
    page.field("警報の対象", "Warned", *(each.name for each in telegram.warned_prefectures))
    listed = {area.code for area in telegram.areas}
    page.table(
        [
            ("地域", "Area"),
            ("種別", "Level"),
            ("震度", "Intensity"),
            ("長周期", "Long-period"),
            ("主要動", "Main shaking"),
        ],
        [
            (each.name, level(page, each.is_warning), each.intensity, each.long_period, _arrival(page, each))
            for each in telegram.areas
        ]
        + [
            (each.name, level(page, True), None, None, None)
            for each in telegram.warned_areas
            if each.code not in listed
        ],
    )
