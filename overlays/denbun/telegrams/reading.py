"""Chooses the view for a telegram."""

from importlib import import_module

from denbun import catalog
from denbun.catalog import Family
from denbun.io.documents import load
from denbun.io.sources import Source
from denbun.telegrams.telegram import Telegram
from denbun_models import Report
from denbun_runtime.document import read_tree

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
}


def read(source: Source | Report | Telegram) -> Telegram:
    """Read a telegram into the view of its family. Weather telegrams and unknown titles give a plain `Telegram`.

    `source` is anything that `parse` takes, or a `Report`. A view is returned as it is.
    """
    if isinstance(source, Telegram):
        return source
    if isinstance(source, Report):
        return view_of(source)
    root, type_code = load(source)
    return view_of(read_tree(root, Report), type_code)


def view_of(report: Report, type_code: str | None = None) -> Telegram:
    plain = Telegram(report, type_code)
    products = catalog.products(plain.title)
    if not products:
        return plain
    family = products[0].family
    body_module = "volc" if family == Family.VOLCANO or products[0].type_code == "VZVO40" else "seis"
    if type(report.body).__module__ != f"denbun_models.{body_module}":
        return plain
    if family == Family.ACTIVITY:
        from denbun.telegrams.nankai import carries_nankai_information

        family = Family.NANKAI if carries_nankai_information(plain) else family
    module, name = _VIEWS[family]
    view: type[Telegram] = getattr(import_module(f"denbun.telegrams.{module}"), name)
    return view(report, type_code)
