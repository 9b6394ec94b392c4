"""Tsunami warnings and observations."""

from denbun.cli.page import ALERT, Page, Styled, clock
from denbun.cli.summaries.earthquake import show_earthquake
from denbun.telegrams.tsunami import TsunamiArea, TsunamiPlace, TsunamiReport
from denbun.values.tsunami import TsunamiHeight, TsunamiLevel

_HEIGHT, _FIRST_WAVE = ("高さ", "Height"), ("第1波", "First wave")


def _height(page: Page, height: TsunamiHeight | None) -> Styled | None:
    if height is None:
        return None
    words = [
        height.word.label("en") if height.word else "",
        "rising" if height.is_rising else "",
        "no further data" if height.is_missing else "",
    ]
    if height.metres is not None:
        prefix = "over " if "超" in height.text else "under " if "未満" in height.text else ""
        words.insert(0, f"{prefix}{height.metres:g} m{' or more' if '以上' in height.text else ''}")
    text = page.t(height.text, ", ".join(filter(None, words)))
    return Styled(text + page.t(" 重要", " (important)"), ALERT) if height.is_important else Styled(text)


def _first_wave(page: Page, place: TsunamiPlace) -> str:
    return " ".join(filter(None, [clock(place.arrival_time), place.arrival and place.arrival.label(page.lang)]))


def _change(page: Page, area: TsunamiArea) -> str | None:
    if area.previous_level is None or area.previous_level == area.level:
        return None
    if area.previous_level == TsunamiLevel.NONE:
        return page.t("新規", "new")
    previous = area.previous_level.label(page.lang)
    return (
        page.t(f"{previous}を解除", f"{previous} lifted")
        if area.is_lifted
        else page.t(f"{previous}から切替", f"was {previous}")
    )


def all_clear(page: Page, telegram: TsunamiReport) -> str:
    return page.t("警報・注意報はすべて解除", "All warnings and advisories are lifted") if telegram.is_all_clear else ""


def summarise(page: Page, telegram: TsunamiReport) -> None:
    page.field("種別", "Level", all_clear(page, telegram), telegram.level)
    for earthquake in telegram.earthquakes:
        show_earthquake(page, earthquake)
    ranks = {level: rank for rank, level in enumerate(reversed(TsunamiLevel))}
    areas = sorted(telegram.areas, key=lambda area: ranks.get(area.level, -1) if area.level else -1)
    page.table(
        [("津波予報区", "Area"), ("種別", "Level"), _HEIGHT, _FIRST_WAVE, ("変化", "Change")],
        [
            (each.name, each.level, _height(page, each.height), _first_wave(page, each), _change(page, each))
            for each in areas
        ],
    )
    if page.show_all or "満潮" in telegram.head_title:
        page.table(
            [("地点", "Station"), ("満潮", "High tide"), _FIRST_WAVE],
            [
                (each.name, clock(each.high_tide_time), _first_wave(page, each))
                for area in areas
                for each in area.stations
            ],
        )
    warning_level = Styled(page.t("津波警報に相当", "warning-level waves"), ALERT)
    page.table(
        [("観測点", "Observed at"), _HEIGHT, ("最大波の時刻", "Time"), _FIRST_WAVE, ("備考", "Note")],
        [
            (
                each.name,
                _height(page, each.height),
                clock(each.height_time),
                _first_wave(page, each),
                warning_level if each.implies_warning_level else None,
            )
            for each in telegram.observations
        ],
    )
    page.table(
        [("沿岸の推定", "Estimated for"), _HEIGHT, _FIRST_WAVE],
        [(each.name, _height(page, each.height), _first_wave(page, each)) for each in telegram.estimates],
    )
