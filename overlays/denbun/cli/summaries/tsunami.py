"""Tsunami warnings and observations."""

from itertools import groupby

from rich.text import Text

from denbun.cli.page import ALERT, BOLD, Page, colour
from denbun.cli.summaries.earthquake import show_earthquake
from denbun.telegrams.tsunami import TsunamiReport
from denbun.values.terms import gravity
from denbun.values.tsunami import TsunamiHeight, TsunamiLevel
from denbun.wording import tsunami as words
from denbun.wording.quantities import clock


def _height(page: Page, height: TsunamiHeight | None) -> Text | None:
    if height is None:
        return None
    text = height.text if page.lang == "ja" else words.height_text(page.lang, height)
    return page.cell(page.say("{} (important)", text), ALERT) if height.is_important else page.cell(text)


def all_clear(page: Page, telegram: TsunamiReport) -> str:
    return page.say("All warnings and advisories are lifted") if telegram.is_all_clear else ""


def summarise(page: Page, telegram: TsunamiReport) -> None:
    page.field("Level", all_clear(page, telegram), telegram.level)
    for earthquake in telegram.earthquakes:
        show_earthquake(page, earthquake)
    areas = sorted(telegram.areas, key=lambda area: -gravity(area.level))
    for level, group in groupby(areas, key=lambda area: area.level):
        coasts = list(group)
        is_lifted = level == TsunamiLevel.NONE and all(each.is_lifted for each in coasts)
        page.table(
            ["Coast", "Height", "First wave", "Change"],
            [
                (
                    page.name("tsunami_area", each),
                    _height(page, each.height),
                    words.first_wave_text(page.lang, each),
                    words.level_change_text(page.lang, each),
                )
                for each in coasts
            ],
            page.cell(page.say("Lifted") if is_lifted else words.level_name(page.lang, level), colour(level) or BOLD),
        )
    if page.show_all or "満潮" in telegram.head_title:
        page.table(
            ["Station", "High tide", "First wave"],
            [
                (page.name("tide_station", each), clock(each.high_tide_time), words.first_wave_text(page.lang, each))
                for area in areas
                for each in area.stations
            ],
        )
    warning_level = page.cell(page.say("warning-level waves"), ALERT)
    page.table(
        ["Observed at", "Height", "Highest at", "First wave", "Note"],
        [
            (
                page.name("tide_station", each),
                _height(page, each.height),
                clock(each.height_time),
                words.first_wave_text(page.lang, each),
                warning_level if each.implies_warning_level else None,
            )
            for each in telegram.observations
        ],
    )
    page.table(
        ["Estimated for", "Height", "First wave"],
        [
            (page.name("tsunami_area", each), _height(page, each.height), words.first_wave_text(page.lang, each))
            for each in telegram.estimates
        ],
    )
