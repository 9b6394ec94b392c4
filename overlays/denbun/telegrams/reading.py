"""Chooses the view for a telegram."""

from functools import cache
from importlib import import_module

from denbun import catalog
from denbun.catalog import Family
from denbun.io.documents import Document, load_document
from denbun.io.sources import Source
from denbun.telegrams.telegram import Telegram
from denbun.values.finding import Finding
from denbun_models import ParseError, Report
from denbun_runtime.shape import shape_of

# By name, so that reading an early warning does not load the other families.
_VIEWS = {
    Family.EARLY_WARNING: ("eew", "EarlyWarning"),
    Family.REALTIME_INTENSITY: ("realtime", "RealtimeIntensityReport"),
    Family.EARTHQUAKE: ("earthquake", "EarthquakeReport"),
    Family.LONG_PERIOD: ("long_period", "LongPeriodReport"),
    Family.ACTIVITY: ("activity", "ActivityReport"),
    Family.COUNT: ("activity", "CountReport"),
    Family.NOTICE: ("activity", "Notice"),
    Family.TSUNAMI: ("tsunami", "TsunamiReport"),
    Family.NANKAI: ("nankai", "NankaiTroughReport"),
    Family.SUBSEQUENT_EARTHQUAKE: ("nankai", "SubsequentEarthquakeAdvisory"),
    Family.VOLCANO: ("volcano", "VolcanoReport"),
    Family.WEATHER_WARNING: ("weather.warnings", "WeatherWarningReport"),
    Family.FLOOD: ("weather.flood", "FloodReport"),
    Family.LANDSLIDE: ("weather.covered", "LandslideReport"),
    Family.TORNADO: ("weather.covered", "TornadoAdvisory"),
    Family.WEATHER_BULLETIN: ("weather.bulletin", "WeatherBulletin"),
    Family.TYPHOON: ("weather.typhoon", "TyphoonReport"),
    Family.HEAT: ("weather.heat", "HeatAlert"),
    Family.WARNING_LIKELIHOOD: ("weather.outlook", "WarningLikelihood"),
    Family.WARNING_TIME_SERIES: ("weather.outlook", "WarningTimeSeries"),
}


def read(source: Source | Report | Telegram, *, strict: bool = True) -> Telegram:
    """Read a telegram into the view of its family. A title that denbun does not know gives a plain `Telegram`.

    `source` is anything that `parse` takes, or a `Report`. A view is returned as it is.

    With `strict=False`, a missing or unreadable part raises no `ParseError`. The view has the rest, and its
    `damage` says what is lacking. If `sent_at` or `reported_at` is damaged, it takes the value of the other.
    XML that is not well-formed is still refused.
    """
    if isinstance(source, Telegram):
        return source
    if isinstance(source, Report):
        return view_of(source)
    document = load_document(source)
    return read_document(document, document.type_code, strict=strict)


def read_document(document: Document, type_code: str | None, *, strict: bool) -> Telegram:
    try:
        return view_of(document.report(), type_code)
    except ParseError:
        if strict:
            raise
        from denbun.telegrams.damage import read_damaged

        if (damaged := read_damaged(document.root, type_code)) is None:
            raise
        return view_of(damaged[0], type_code, damaged[1])


def view_of(report: Report, type_code: str | None = None, damage: tuple[Finding, ...] = ()) -> Telegram:
    plain = Telegram(report, type_code, damage)
    products = catalog.products(plain.title)
    if not products or products[0].family not in _VIEWS:
        return plain
    family = products[0].family
    body = shape_of(Report).body_of(report.body)
    if body is None or body.module != catalog.body_module(products[0]):
        return plain
    if family == Family.ACTIVITY:
        from denbun.telegrams.nankai import carries_nankai_information

        family = Family.NANKAI if carries_nankai_information(plain) else family
    return _view_class(family)(report, type_code, damage)


@cache
def _view_class(family: Family) -> type[Telegram]:
    module, name = _VIEWS[family]
    view: type[Telegram] = getattr(import_module(f"denbun.telegrams.{module}"), name)
    return view


def all_views() -> list[type[Telegram]]:
    return [Telegram, *map(_view_class, _VIEWS)]
