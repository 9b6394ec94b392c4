"""What is coming: likelihoods of warnings, the warning time series and heat alerts."""

from denbun.cli.outlook_table import outlook_legend, outlook_table
from denbun.cli.page import BOLD, Page
from denbun.telegrams.weather.heat import HeatAlert
from denbun.telegrams.weather.outlook import OutlookReport, WarningLikelihood
from denbun.values.expected import ExpectedAmount
from denbun.values.outlook import OutlookArea, OutlookPeriod
from denbun.values.terms import gravity
from denbun.wording.names import wider_name
from denbun.wording.outlook_grid import with_part
from denbun.wording.quantities import clock


def summarise_heat(page: Page, telegram: HeatAlert) -> None:
    names = [wider_name(page.lang, each) for each in telegram.districts]
    page.field("Areas", *names, None if names else telegram.area_name)
    page.field("Day", telegram.day)
    hottest_first = sorted(telegram.stations, key=lambda each: -(each.heat_index or 0))
    page.table(
        ["Station", "Heat index (WBGT)", "Highest °C"],
        [
            (each.name, *(value and f"{value:g}" for value in (each.heat_index, each.max_temperature_c)))
            for each in hottest_first
        ],
    )


def summarise_outlook(page: Page, telegram: OutlookReport) -> None:
    """Worst first. Areas whose tables would be the same share one."""
    page.field("Note", page.say("a forecast: it does not say which warnings are in force"))
    alike: dict[object, list[OutlookArea]] = {}
    for area in sorted(
        telegram.areas, key=lambda area: -max((gravity(each.value) for each in area.periods), default=0)
    ):
        if raised := {(each.hazard, each.part) for each in area.periods if each.is_raised}:
            rows = tuple(each for each in area.periods if (each.hazard, each.part) in raised)
            alike.setdefault(area.code if page.show_all else (rows, area.text), []).append(area)
        elif page.show_all:
            alike[area.code, area.name] = [area]
    drawn: list[OutlookPeriod] = []
    for areas in alike.values():
        page.gap()
        page.line(*(page.cell(_name(page, area), BOLD) for area in areas))
        drawn += outlook_table(page, areas[0].periods, has_legend=False)
        if areas[0].text:
            page.indented(areas[0].text)
        if page.show_all:
            _amounts(page, areas[0])
    page.gap()
    outlook_legend(page, drawn)
    if quiet := [area for area in telegram.areas if not any(each.is_raised for each in area.periods)]:
        if isinstance(telegram, WarningLikelihood):
            page.line(
                page.say("No medium or high chance is given in {0} of {1} areas", len(quiet), len(telegram.areas))
            )
        else:
            page.line(page.say("No advisory class is forecast in {0} of {1} areas", len(quiet), len(telegram.areas)))


def _name(page: Page, area: OutlookArea) -> str:
    return page.name("city", area) if len(area.code) == 7 else wider_name(page.lang, area)


def _amounts(page: Page, area: OutlookArea) -> None:
    page.table(
        ["Amount", "From", "To", "Expected"],
        [
            (with_part(page.lang, each.quantity.label(page.lang), each.part), clock(each.start), clock(each.end), text)
            for each in area.amounts
            if (text := _amount_text(page, each))
        ],
    )


def _amount_text(page: Page, amount: ExpectedAmount) -> str:
    bounds = dict.fromkeys(f"{each:g}" for each in (amount.low, amount.high) if each is not None)
    text = f"{'-'.join(bounds)} {amount.unit or ''}".strip()
    if amount.high is None:
        return page.say("{} or more", text)
    return page.say("{} or less", text) if amount.low is None else text
