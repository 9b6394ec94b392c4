"""Weather hazards, worst first and by municipality."""

from denbun.cli.page import Page, Styled, clock
from denbun.telegrams.weather.bulletin import WeatherBulletin
from denbun.telegrams.weather.covered import LandslideReport, TornadoAdvisory
from denbun.telegrams.weather.flood import FloodReport
from denbun.telegrams.weather.typhoon import TyphoonReport
from denbun.telegrams.weather.warnings import WeatherWarningReport, worst_first
from denbun.values.weather import LANDSLIDE_ALERT, WeatherWarning
from denbun.wording import weather as words
from denbun.wording.quantities import position_text


def _label(page: Page, warning: WeatherWarning) -> Styled:
    return page.cell(warning.grade)._replace(text=words.warning_name(page.lang, warning))


def summarise_warnings(page: Page, telegram: WeatherWarningReport) -> None:
    if telegram.is_legacy:
        page.field(
            "注意", "Note", page.t("旧形式のため警戒レベルは分かりません", "legacy form: it does not tell alert levels")
        )
    towns: dict[WeatherWarning, list[str]] = {}
    for area in telegram.areas:
        for warning in area.warnings:
            towns.setdefault(warning, []).append(area.name)
    page.groups(
        "発表中", "In force", [(_label(page, each), name) for each in worst_first(towns) for name in towns[each]]
    )
    lifted = [(words.warning_name(page.lang, each), area.name) for area in telegram.areas for each in area.lifted]
    page.groups("解除", "Lifted", lifted)
    quiet = [area.name for area in telegram.areas if not area.warnings]
    if quiet:
        page.gap()
        total = len(telegram.areas)
        page.line(
            page.t(
                f"この電文の対象で発表なし: {total}区域中{len(quiet)}区域",
                f"None of these hazards in {len(quiet)} of {total} areas",
            )
        )
    page.groups("発表なし", "Nothing in force", [("", name) for name in quiet if page.show_all])


def summarise_landslide(page: Page, telegram: LandslideReport) -> None:
    if not telegram.areas:
        page.field("状況", "Status", page.t("発表中の市町村はありません", "no municipality is under the alert"))
    page.groups("発表中", "In force", [(_label(page, LANDSLIDE_ALERT), area.name) for area in telegram.areas])
    page.groups("解除", "Lifted", [("", area.name) for area in telegram.lifted])


def summarise_tornado(page: Page, telegram: TornadoAdvisory) -> None:
    if telegram.is_sighted:
        page.field("目撃情報", "Sighted", page.t("あり", "yes"), *(each.name for each in telegram.sighted_in))
    page.groups("対象", "Covered", [("", area.name) for area in telegram.areas])


def summarise_bulletin(page: Page, telegram: WeatherBulletin) -> None:
    page.field("内容", "Subject", *telegram.tags)
    page.field("対象", "Areas", *(area.name for area in telegram.areas))
    page.table(
        [("場所", "Place"), ("量", "Amount"), ("時刻", "Time")],
        [(each.name, words.amount_text(page.lang, each), clock(each.time)) for each in telegram.amounts],
    )


def summarise_flood(page: Page, telegram: FloodReport) -> None:
    page.field("状況", "Status", page.cell(telegram.grade)._replace(text=words.flood_name(page.lang, telegram)))
    page.field("河川", "Rivers", *(each.name for each in telegram.rivers))
    page.field("浸水想定", "Could flood", *(each.name for each in telegram.municipalities))
    rows = []
    for gauge in telegram.gauges:
        now = next((each for each in gauge.readings if not each.is_forecast), None)
        forecasts = [each for each in gauge.readings if each.is_forecast and each.value is not None]
        peak = max(forecasts, key=lambda each: each.value or 0, default=None)
        danger = next((each.value for each in gauge.thresholds if each.level == 4), None)
        readings = [words.reading_text(page.lang, gauge, each) for each in (now, peak)]
        rows.append((gauge.name, *readings, peak and clock(peak.time), danger and words.gauge_value(gauge, danger)))
    page.table(
        [("観測所", "Gauge"), ("現況", "Now"), ("予測の最高", "Peak"), ("時刻", "At"), ("氾濫危険", "Level 4 from")],
        rows,
    )


def summarise_typhoon(page: Page, telegram: TyphoonReport) -> None:
    lang, now = page.lang, telegram.analysis
    page.field("名称", "Storm", words.storm_name(lang, telegram))
    page.field("記事", "Remark", words.storm_remark(lang, telegram))
    if now:
        page.field("実況", "Analysis at", now.time)
        page.field("階級", "Class", words.storm_class(lang, now))
        page.field("中心", "Centre", position_text(lang, now.latitude, now.longitude), now.location)
        page.field("勢力", "Strength", *words.storm_strength(lang, now))
        page.field("進行", "Moving", words.storm_movement(lang, now))
        page.field("暴風域", "Storm area", words.wind_area_text(lang, now.storm_area))
        page.field("強風域", "Gale area", words.wind_area_text(lang, now.gale_area))
    page.table(
        [
            ("予報", "Forecast"),
            ("中心", "Centre"),
            ("予報円 km", "Circle km"),
            ("hPa", "hPa"),
            ("m/s", "m/s"),
            ("階級", "Class"),
        ],
        [
            (
                clock(each.time),
                position_text(lang, each.latitude, each.longitude),
                *(
                    value and f"{value:g}"
                    for value in (each.probability_radius_km, each.pressure_hpa, each.max_wind_ms)
                ),
                words.storm_class(lang, each),
            )
            for each in telegram.forecasts
        ],
    )
