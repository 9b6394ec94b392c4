"""Weather hazards, worst first and by municipality."""

from collections.abc import Iterable

from denbun.cli.page import Page, colour
from denbun.telegrams.weather.bulletin import WeatherBulletin
from denbun.telegrams.weather.covered import LandslideReport, TornadoAdvisory
from denbun.telegrams.weather.flood import FloodReport
from denbun.telegrams.weather.typhoon import TyphoonReport
from denbun.telegrams.weather.warnings import WeatherWarningReport
from denbun.values.weather import LANDSLIDE_ALERT, WeatherWarning
from denbun.wording import typhoon as words
from denbun.wording.bulletin import amount_text
from denbun.wording.flood import flood_name, gauge_value, reading_text
from denbun.wording.names import Named, wider_name
from denbun.wording.outlook_grid import with_part
from denbun.wording.quantities import clock, position_text
from denbun.wording.weather import towns_by_warning


def _towns(page: Page, title: str, entries: Iterable[tuple[WeatherWarning, Named]], *, is_coloured: bool) -> None:
    page.groups(
        title,
        [
            (page.cell(name, colour(warning.grade) if is_coloured else ""), town)
            for name, (warning, towns) in towns_by_warning(page.lang, entries).items()
            for town in towns
        ],
    )


def _details(page: Page, telegram: WeatherWarningReport) -> None:
    warnings = [(page.name("city", area), each) for area in telegram.areas for each in area.warnings]
    page.table(
        ["Place", "Hazard", "Expected", "From", "At least to"],
        [
            (
                town,
                with_part(page.lang, warning.hazard.label(page.lang), each.part),
                page.say("level {}", each.level) if each.level else each.significancy,
                clock(each.start),
                clock(each.end),
            )
            for town, warning in warnings
            for each in warning.criteria_periods
        ],
    )
    page.table(
        ["Place", "Hazard", "Class"],
        [
            (town, with_part(page.lang, warning.hazard.label(page.lang), each.name), each.significancy)
            for town, warning in warnings
            for each in warning.parts
            if page.show_all
        ],
    )


def summarise_warnings(page: Page, telegram: WeatherWarningReport) -> None:
    if telegram.is_legacy:
        page.field("Note", page.say("legacy form: it does not tell alert levels"))
    _towns(page, "In force", [(each, area) for area in telegram.areas for each in area.warnings], is_coloured=True)
    _details(page, telegram)
    _towns(page, "Lifted", [(each, area) for area in telegram.areas for each in area.lifted], is_coloured=False)
    if quiet := [page.name("city", area) for area in telegram.areas if not area.warnings]:
        page.gap()
        page.line(page.say("None of these hazards in {0} of {1} areas", len(quiet), len(telegram.areas)))
    page.groups("Nothing in force", [("", name) for name in quiet if page.show_all])


def summarise_landslide(page: Page, telegram: LandslideReport) -> None:
    if not telegram.areas:
        page.field("Status", page.say("no municipality is under the alert"))
    _towns(page, "In force", [(LANDSLIDE_ALERT, area) for area in telegram.areas], is_coloured=True)
    page.groups("Lifted", [("", page.name("city", area)) for area in telegram.lifted])


def summarise_tornado(page: Page, telegram: TornadoAdvisory) -> None:
    if telegram.is_sighted:
        page.field("Sighted", page.say("yes"), *(wider_name(page.lang, each) for each in telegram.sighted_in))
    page.groups("Covered", [("", page.name("city", area)) for area in telegram.areas])


def summarise_bulletin(page: Page, telegram: WeatherBulletin) -> None:
    page.field("Subject", *telegram.tags)
    page.field("Areas", *(wider_name(page.lang, area) for area in telegram.areas))
    page.table(
        ["Place", "Amount", "At"],
        [
            (
                each.name if each.is_station else page.name("city", each),
                amount_text(page.lang, each),
                clock(each.time),
            )
            for each in telegram.amounts
        ],
    )


def summarise_flood(page: Page, telegram: FloodReport) -> None:
    page.field("Status", page.cell(flood_name(page.lang, telegram), colour(telegram.grade)))
    page.field("Rivers", *(page.name("river", each) for each in telegram.rivers))
    page.field("Could flood", *(page.name("city", each) for each in telegram.municipalities))
    rows = []
    for gauge in telegram.gauges:
        now = next((each for each in gauge.readings if not each.is_forecast), None)
        forecasts = [each for each in gauge.readings if each.is_forecast and each.value is not None]
        peak = max(forecasts, key=lambda each: each.value or 0, default=None)
        danger = next((each.value for each in gauge.thresholds if each.level == 4), None)
        readings = [reading_text(page.lang, gauge, each) for each in (now, peak)]
        rows.append((gauge.name, *readings, peak and clock(peak.time), danger and gauge_value(gauge, danger)))
    page.table(
        ["Gauge", "Now", "Highest forecast", "At", "Level 4 from"],
        rows,
    )


def summarise_typhoon(page: Page, telegram: TyphoonReport) -> None:
    lang, now = page.lang, telegram.analysis
    page.field("Storm", words.storm_name(lang, telegram))
    page.field("Remark", words.storm_remark(lang, telegram))
    if now:
        page.field("Analysis at", now.time)
        page.field("Class", words.storm_class(lang, now))
        page.field("Centre", position_text(lang, now.latitude, now.longitude), now.location)
        page.field("Strength", *words.storm_strength(lang, now))
        page.field("Moving", words.storm_movement(lang, now))
        page.field("Storm area", words.wind_area_text(lang, now.storm_area))
        page.field("Gale area", words.wind_area_text(lang, now.gale_area))
    page.table(
        ["Forecast", "Centre", "Circle km", "hPa", "m/s", "Class"],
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
