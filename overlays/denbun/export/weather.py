"""Records of weather warnings and typhoons."""

from collections.abc import Iterator

from denbun.export.records import Record, Telegrams, cell, identity, record, selected
from denbun.telegrams.weather.covered import LandslideReport
from denbun.telegrams.weather.flood import FloodReport
from denbun.telegrams.weather.report import NamedArea
from denbun.telegrams.weather.typhoon import TyphoonPosition, TyphoonReport
from denbun.telegrams.weather.warnings import WarningArea, WeatherWarningReport
from denbun.values.weather import LANDSLIDE_ALERT, Hazard, WeatherWarning


def weather_warnings(telegrams: Telegrams, *, include_drills: bool = False) -> Iterator[Record]:
    """One record for each warning, landslide alert or river flood in each municipality.

    A lifted one `is_lifted`, and has no `grade` or `alert_level`. A legacy one repeats another, and `is_legacy`.
    """
    for telegram in selected(telegrams, include_drills):
        shared = identity(telegram) | {"reported_at": cell(telegram.reported_at), "is_legacy": False}
        if isinstance(telegram, WeatherWarningReport):
            shared["is_legacy"] = telegram.is_legacy
            for area in telegram.areas:
                yield from (_warning(shared, area, each, is_lifted=False) for each in area.warnings)
                yield from (_warning(shared, area, each, is_lifted=True) for each in area.lifted)
        elif isinstance(telegram, LandslideReport):
            shared["is_legacy"] = True
            yield from (_warning(shared, each, LANDSLIDE_ALERT, is_lifted=False) for each in telegram.areas)
            yield from (_warning(shared, each, LANDSLIDE_ALERT, is_lifted=True) for each in telegram.lifted)
        elif isinstance(telegram, FloodReport) and not telegram.is_cancelled:
            yield from _flood(shared, telegram)


def _warning(shared: Record, area: WarningArea | NamedArea, warning: WeatherWarning, *, is_lifted: bool) -> Record:
    shared = shared | {"city_code": area.code, "city_name": area.name, "is_lifted": is_lifted}
    if is_lifted:
        return record("weather_warnings", shared, hazard=warning.hazard, lifted_grade=warning.grade)
    expected = max(warning.criteria_periods, key=lambda each: each.level or 0, default=None)
    return record(
        "weather_warnings",
        shared,
        hazard=warning.hazard,
        kind_code=warning.code,
        kind_name=warning.name,
        grade=warning.grade,
        alert_level=warning.level,
        expected_level=expected and expected.level,
        expected_from=expected and expected.start,
    )


def _flood(shared: Record, report: FloodReport) -> Iterator[Record]:
    for town in report.municipalities or (None,):
        yield record(
            "weather_warnings",
            shared,
            city_code=town and town.code,
            city_name=town and town.name,
            hazard=Hazard.FLOOD,
            kind_name=report.kind,
            grade=report.grade,
            alert_level=report.level,
            is_lifted=report.is_lifted,
            river_name=report.section and report.section.name,
        )


def typhoons(telegrams: Telegrams, *, include_drills: bool = False) -> Iterator[Record]:
    """One record for each position of a storm. Those that are not `is_forecast` make up the track that it took."""
    for telegram in selected(telegrams, include_drills):
        if isinstance(telegram, TyphoonReport):
            yield from (position_record(telegram, position) for position in positions_of(telegram))


def positions_of(report: TyphoonReport) -> list[TyphoonPosition]:
    return list(filter(None, [report.analysis, report.estimate, *report.forecasts]))


def position_record(report: TyphoonReport, position: TyphoonPosition) -> Record:
    stated = {name: value for name, value in vars(position).items() if not name.endswith("_area")}
    for prefix, area in (("storm", position.storm_area), ("gale", position.gale_area)):
        stated |= {f"{prefix}_{name}": value for name, value in vars(area).items()} if area else {}
    return record(
        "typhoons",
        identity(report),
        typhoon_number=report.number,
        typhoon_name=report.name,
        has_ended=report.has_ended,
        is_forecast=position is not report.analysis,
        **stated,
    )
