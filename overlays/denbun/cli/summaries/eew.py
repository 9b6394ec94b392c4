"""Early warnings."""

from rich.text import Text

from denbun.cli.page import ALERT, Page
from denbun.cli.summaries.earthquake import show_source
from denbun.telegrams.eew import EarlyWarning, ForecastArea
from denbun.wording.quantities import clock


def level(page: Page, is_warning: bool) -> Text:
    return page.cell(page.say("WARNING"), ALERT) if is_warning else page.cell(page.say("forecast"))


def _arrival(page: Page, area: ForecastArea) -> str | None:
    if area.is_plum:
        return page.say("PLUM: no arrival time")
    if area.has_arrived:
        return page.say("presumed arrived")
    return clock(area.arrival_time, seconds=True)


def summarise(page: Page, telegram: EarlyWarning) -> None:
    if telegram.type_code == "VXSE42":
        return
    page.field(
        "Level",
        level(page, telegram.is_warning),
        page.cell(page.say("(EMERGENCY WARNING)"), ALERT) if telegram.is_special_warning else None,
        page.say("(final report)") if telegram.is_final else "",
        page.say("(hypocentre final)") if telegram.is_hypocenter_final else "",
    )
    show_source(page, telegram)
    page.field("Max intensity|forecast", telegram.max_intensity or page.say("not forecast"))
    page.field("Max long-period", telegram.max_long_period)
    if change := telegram.change:
        trends = (
            (page.say("intensity"), change.intensity),
            (page.say("long-period"), change.long_period),
        )
        page.field(
            "Since last",
            *(f"{name} {trend.label(page.lang)}" for name, trend in trends if trend),
            f"({change.reason.label(page.lang)})" if change.reason else None,
        )
    page.field("Warned", *(page.name("eew_prefecture", each) for each in telegram.warned_prefectures))
    listed = {area.code for area in telegram.areas}
    page.table(
        ["Area", "Level", "Intensity", "Long-period", "Main shaking"],
        [
            (
                page.name("area", each),
                level(page, each.is_warning),
                each.intensity,
                each.long_period,
                _arrival(page, each),
            )
            for each in telegram.areas
        ]
        + [
            (page.name("area", each), level(page, True), None, None, None)
            for each in telegram.warned_areas
            if each.code not in listed
        ],
    )
