"""Read, explain, check and write the disaster telegrams of the Japan Meteorological Agency.

The public API is what `__all__` lists, here and in the modules that it lists.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__all__ = [
    "JST",
    "Accuracy",
    "ActivityReport",
    "AlertLevel",
    "Arrival",
    "AshAmount",
    "AshForecast",
    "AshMunicipality",
    "AshZone",
    "AssumedHypocenter",
    "ChangeReason",
    "Comment",
    "CountReport",
    "Datum",
    "DenbunError",
    "EarlyWarning",
    "Earthquake",
    "EarthquakeCount",
    "EarthquakeReport",
    "Event",
    "Feature",
    "Finding",
    "ForecastArea",
    "ForecastChange",
    "ForecastRange",
    "HeightWord",
    "Hypocenter",
    "InfoKindVersion",
    "InfoType",
    "Intensity",
    "LocationMethod",
    "LongPeriodCategory",
    "LongPeriodClass",
    "LongPeriodReport",
    "LongPeriodStation",
    "Magnitude",
    "MagnitudeMethod",
    "MissingExtraError",
    "NankaiKeyword",
    "NankaiTitle",
    "NankaiTroughReport",
    "Notice",
    "Outcome",
    "ParseError",
    "PeriodBand",
    "Plume",
    "Position",
    "ReadResult",
    "RealtimeIntensityReport",
    "Region",
    "Report",
    "Revision",
    "Severity",
    "Source",
    "SourceError",
    "Station",
    "Status",
    "SubsequentEarthquakeAdvisory",
    "Telegram",
    "TelegramKey",
    "TideForecast",
    "Tracker",
    "Trend",
    "TsunamiArea",
    "TsunamiHeight",
    "TsunamiLevel",
    "TsunamiObservation",
    "TsunamiOutlook",
    "TsunamiPeak",
    "TsunamiReport",
    "UnknownNameError",
    "VolcanicArea",
    "Volcano",
    "VolcanoReport",
    "WarnedArea",
    "WarningChange",
    "Wind",
    "WriteError",
    "catalog",
    "check",
    "codes",
    "export",
    "feed",
    "from_dict",
    "kana",
    "parse",
    "read",
    "read_all",
    "to_dict",
    "to_xml",
]

if TYPE_CHECKING:
    from denbun import catalog, codes, export, feed, kana
    from denbun.catalog import Feature
    from denbun.errors import MissingExtraError, SourceError, UnknownNameError
    from denbun.io.documents import parse, to_xml
    from denbun.io.sources import Source
    from denbun.io.stored import from_dict, to_dict
    from denbun.rules.checking import check
    from denbun.state.event import Event
    from denbun.state.tracker import Outcome, Tracker
    from denbun.telegrams.activity import ActivityReport, CountReport, EarthquakeCount, Notice
    from denbun.telegrams.ash import AshAmount, AshForecast, AshMunicipality, AshZone
    from denbun.telegrams.batch import ReadResult, read_all
    from denbun.telegrams.comments import Comment
    from denbun.telegrams.earthquake import EarthquakeReport, TsunamiOutlook
    from denbun.telegrams.eew import EarlyWarning, ForecastArea, WarnedArea
    from denbun.telegrams.eew_quality import (
        Accuracy,
        ChangeReason,
        ForecastChange,
        LocationMethod,
        MagnitudeMethod,
        Trend,
    )
    from denbun.telegrams.located import AssumedHypocenter
    from denbun.telegrams.long_period import (
        LongPeriodCategory,
        LongPeriodReport,
        LongPeriodStation,
        PeriodBand,
    )
    from denbun.telegrams.nankai import NankaiTroughReport, SubsequentEarthquakeAdvisory
    from denbun.telegrams.observations import Region, Revision, Station
    from denbun.telegrams.reading import read
    from denbun.telegrams.realtime import RealtimeIntensityReport
    from denbun.telegrams.telegram import InfoType, Telegram, TelegramKey
    from denbun.telegrams.tsunami import (
        Arrival,
        TideForecast,
        TsunamiArea,
        TsunamiObservation,
        TsunamiPeak,
        TsunamiReport,
    )
    from denbun.telegrams.volcano import VolcanoReport
    from denbun.telegrams.volcano_parts import AlertLevel, Plume, VolcanicArea, Volcano, WarningChange, Wind
    from denbun.values.coordinate import Datum, Position
    from denbun.values.finding import Finding, Severity
    from denbun.values.hypocenter import Earthquake, Hypocenter, Magnitude
    from denbun.values.intensity import ForecastRange, Intensity, LongPeriodClass
    from denbun.values.nankai import NankaiKeyword, NankaiTitle
    from denbun.values.time import JST
    from denbun.values.tsunami import HeightWord, TsunamiHeight, TsunamiLevel
    from denbun.values.version import InfoKindVersion
    from denbun_models import DenbunError, ParseError, Report, Status, WriteError
else:
    # Each name loads on first use, so that an alert waits only for what it needs.
    _HOMES = {
        "denbun.catalog": "Feature",
        "denbun.rules.checking": "check",
        "denbun.telegrams.activity": "ActivityReport CountReport EarthquakeCount Notice",
        "denbun.telegrams.ash": "AshAmount AshForecast AshMunicipality AshZone",
        "denbun.telegrams.batch": "ReadResult read_all",
        "denbun.telegrams.comments": "Comment",
        "denbun.telegrams.earthquake": "EarthquakeReport TsunamiOutlook",
        "denbun.telegrams.eew": "EarlyWarning ForecastArea WarnedArea",
        "denbun.telegrams.eew_quality": "Accuracy ChangeReason ForecastChange LocationMethod MagnitudeMethod Trend",
        "denbun.telegrams.located": "AssumedHypocenter",
        "denbun.telegrams.long_period": "LongPeriodCategory LongPeriodReport LongPeriodStation PeriodBand",
        "denbun.telegrams.nankai": "NankaiTroughReport SubsequentEarthquakeAdvisory",
        "denbun.telegrams.observations": "Region Revision Station",
        "denbun.telegrams.reading": "read",
        "denbun.telegrams.realtime": "RealtimeIntensityReport",
        "denbun.telegrams.telegram": "InfoType Telegram TelegramKey",
        "denbun.telegrams.tsunami": "Arrival TideForecast TsunamiArea TsunamiObservation TsunamiPeak TsunamiReport",
        "denbun.telegrams.volcano": "VolcanoReport",
        "denbun.telegrams.volcano_parts": "AlertLevel Plume VolcanicArea Volcano WarningChange Wind",
        "denbun.state.tracker": "Outcome Tracker",
        "denbun.state.event": "Event",
        "denbun.errors": "MissingExtraError SourceError UnknownNameError",
        "denbun.io.sources": "Source",
        "denbun.values.finding": "Finding Severity",
        "denbun.io.documents": "parse to_xml",
        "denbun.values.coordinate": "Datum Position",
        "denbun.values.hypocenter": "Earthquake Hypocenter Magnitude",
        "denbun.values.intensity": "ForecastRange Intensity LongPeriodClass",
        "denbun.values.nankai": "NankaiKeyword NankaiTitle",
        "denbun.values.time": "JST",
        "denbun.values.tsunami": "HeightWord TsunamiHeight TsunamiLevel",
        "denbun.values.version": "InfoKindVersion",
        "denbun_models": "DenbunError ParseError Report Status WriteError",
        "denbun.io.stored": "from_dict to_dict",
    }

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        home = next((module for module, names in _HOMES.items() if name in names.split()), None)
        globals()[name] = getattr(import_module(home), name) if home else import_module(f"denbun.{name}")
        return globals()[name]

    def __dir__() -> list[str]:
        return __all__
