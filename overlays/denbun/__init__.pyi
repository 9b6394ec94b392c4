# The public API, listed once. Each name loads on first use, so that an alert waits only for what it needs.
from . import (
    catalog as catalog,
    codes as codes,
    drill as drill,
    export as export,
    feed as feed,
    kana as kana,
    maps as maps,
    serve as serve,
    xsdata_support as xsdata_support,
)
from .catalog import Feature as Feature
from .errors import (
    AmbiguousPlaceError as AmbiguousPlaceError,
    DenbunError as DenbunError,
    MissingExtraError as MissingExtraError,
    MissingGeodataError as MissingGeodataError,
    NothingToDrawError as NothingToDrawError,
    ParseError as ParseError,
    SourceError as SourceError,
    UnknownNameError as UnknownNameError,
    WriteError as WriteError,
)
from .explaining.facts import ClassInfo as ClassInfo, EarlierCount as EarlierCount, FieldInfo as FieldInfo
from .explaining.lookup import explain as explain
from .io.documents import Report as Report, parse as parse, to_xml as to_xml
from .io.sources import Source as Source
from .io.stored import from_dict as from_dict, to_dict as to_dict
from .places.place import Place as Place
from .rules import check as check
from .schemas import json_schema as json_schema
from .state.alert import Alert as Alert
from .state.area_warnings import AreaWarnings as AreaWarnings
from .state.changes import Change as Change, ChangedArea as ChangedArea, ChangeKind as ChangeKind
from .state.event import Event as Event
from .state.hazards.nankai import MegaquakeAdvisory as MegaquakeAdvisory
from .state.news import Message as Message, News as News
from .state.situation import Situation as Situation
from .state.topics import Topic as Topic
from .state.tracker import Outcome as Outcome, Tracker as Tracker
from .telegrams.activity import (
    ActivityReport as ActivityReport,
    CountReport as CountReport,
    EarthquakeCount as EarthquakeCount,
    Notice as Notice,
)
from .telegrams.ash import (
    AshAmount as AshAmount,
    AshForecast as AshForecast,
    AshMunicipality as AshMunicipality,
    AshZone as AshZone,
)
from .telegrams.ash_warning import AshWarning as AshWarning, AshWarningLevel as AshWarningLevel
from .telegrams.batch import ReadResult as ReadResult, read_all as read_all
from .telegrams.comments import Comment as Comment
from .telegrams.earthquake import (
    EarthquakeReport as EarthquakeReport,
    ShakingReport as ShakingReport,
    TsunamiOutlook as TsunamiOutlook,
)
from .telegrams.eew import EarlyWarning as EarlyWarning, ForecastArea as ForecastArea, WarnedArea as WarnedArea
from .telegrams.eew_quality import (
    Accuracy as Accuracy,
    ChangeReason as ChangeReason,
    ForecastChange as ForecastChange,
    LocationMethod as LocationMethod,
    MagnitudeMethod as MagnitudeMethod,
    Trend as Trend,
)
from .telegrams.located import (
    AssumedHypocenter as AssumedHypocenter,
    LocatedTelegram as LocatedTelegram,
    RapidTelegram as RapidTelegram,
)
from .telegrams.long_period import (
    LongPeriodCategory as LongPeriodCategory,
    LongPeriodReport as LongPeriodReport,
    LongPeriodStation as LongPeriodStation,
    PeriodBand as PeriodBand,
)
from .telegrams.nankai import (
    MegaquakeBulletin as MegaquakeBulletin,
    NankaiTroughReport as NankaiTroughReport,
    SubsequentEarthquakeAdvisory as SubsequentEarthquakeAdvisory,
)
from .telegrams.observations import (
    ObservedTelegram as ObservedTelegram,
    Region as Region,
    Revision as Revision,
    Station as Station,
)
from .telegrams.reading import read as read
from .telegrams.realtime import RealtimeIntensityReport as RealtimeIntensityReport
from .telegrams.telegram import InfoType as InfoType, Status as Status, Telegram as Telegram, TelegramKey as TelegramKey
from .telegrams.tsunami import (
    Arrival as Arrival,
    TideForecast as TideForecast,
    TsunamiArea as TsunamiArea,
    TsunamiObservation as TsunamiObservation,
    TsunamiPeak as TsunamiPeak,
    TsunamiPlace as TsunamiPlace,
    TsunamiReport as TsunamiReport,
)
from .telegrams.volcano import VolcanoReport as VolcanoReport
from .telegrams.volcano_parts import (
    AlertLevel as AlertLevel,
    Plume as Plume,
    VolcanicArea as VolcanicArea,
    Volcano as Volcano,
    WarningChange as WarningChange,
    Wind as Wind,
)
from .telegrams.weather.bulletin import (
    BulletinTag as BulletinTag,
    ObservedAmount as ObservedAmount,
    WeatherBulletin as WeatherBulletin,
)
from .telegrams.weather.covered import LandslideReport as LandslideReport, TornadoAdvisory as TornadoAdvisory
from .telegrams.weather.flood import (
    FloodReport as FloodReport,
    Gauge as Gauge,
    GaugeReading as GaugeReading,
    GaugeThreshold as GaugeThreshold,
)
from .telegrams.weather.heat import HeatAlert as HeatAlert, HeatStation as HeatStation
from .telegrams.weather.outlook import (
    OutlookReport as OutlookReport,
    WarningLikelihood as WarningLikelihood,
    WarningTimeSeries as WarningTimeSeries,
)
from .telegrams.weather.report import NamedArea as NamedArea, WeatherTelegram as WeatherTelegram
from .telegrams.weather.typhoon import (
    StormClass as StormClass,
    StormSize as StormSize,
    StormStrength as StormStrength,
    StormZone as StormZone,
    TyphoonPosition as TyphoonPosition,
    TyphoonReport as TyphoonReport,
    WindArea as WindArea,
)
from .telegrams.weather.warnings import WarningArea as WarningArea, WeatherWarningReport as WeatherWarningReport
from .timeseries import TimeSeriesRow as TimeSeriesRow, time_series as time_series
from .values.coordinate import Datum as Datum, Position as Position, points as points
from .values.expected import (
    CriteriaPeriod as CriteriaPeriod,
    ExpectedAmount as ExpectedAmount,
    Likelihood as Likelihood,
    Quantity as Quantity,
    Significancy as Significancy,
    WarningPart as WarningPart,
)
from .values.finding import Finding as Finding, FindingSeverity as FindingSeverity
from .values.hypocenter import Earthquake as Earthquake, Hypocenter as Hypocenter, Magnitude as Magnitude
from .values.intensity import ForecastRange as ForecastRange, Intensity as Intensity, LongPeriodClass as LongPeriodClass
from .values.nankai import NankaiKeyword as NankaiKeyword, NankaiTitle as NankaiTitle
from .values.outlook import OutlookArea as OutlookArea, OutlookPeriod as OutlookPeriod
from .values.severity import Severity as Severity
from .values.terms import Scale as Scale
from .values.time import JST as JST
from .values.tsunami import HeightWord as HeightWord, TsunamiHeight as TsunamiHeight, TsunamiLevel as TsunamiLevel
from .values.version import InfoKindVersion as InfoKindVersion
from .values.weather import Hazard as Hazard, WarningGrade as WarningGrade, WeatherWarning as WeatherWarning
from .wording.advice import ADVICE as ADVICE, Advice as Advice
from .wording.describing import describe as describe

__version__: str
