# Generated from JMA's schemas by `make regenerate`. Do not edit: change codegen/ instead.
"""The body of earthquake and tsunami telegrams (地震・津波)."""

from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum

from denbun_runtime.metadata import attribute, content, element
from denbun_runtime.model import Model
from denbun_runtime.scalars import Duration

from . import eb

__all__ = [
    "NAMESPACE",
    "Accuracy",
    "AccuracyDepth",
    "AccuracyEpicenter",
    "AccuracyMagnitude",
    "AftershockItem",
    "Aftershocks",
    "Body",
    "Category",
    "CodeDefine",
    "CodeDefineType",
    "Comment",
    "CommentForm",
    "CountData",
    "CurrentHeight",
    "Earthquake",
    "EarthquakeCount",
    "EarthquakeInfo",
    "FirstHeight",
    "ForecastArea",
    "ForecastCity",
    "ForecastInt",
    "ForecastLgInt",
    "HypoArea",
    "HypoAreaCode",
    "HypoAreaDetailedCode",
    "HypoAreaDistance",
    "HypoAreaMarkCode",
    "HypoAreaReduceCode",
    "Hypocenter",
    "InfoSerial",
    "Intensity",
    "IntensityAppendix",
    "IntensityArea",
    "IntensityCity",
    "IntensityDetail",
    "IntensityPref",
    "IntensityStation",
    "Kind",
    "LandOrSea",
    "LgIntPerPeriod",
    "MaxHeight",
    "Naming",
    "Sva",
    "SvaPerPeriod",
    "Tokai",
    "Tsunami",
    "TsunamiDetail",
    "TsunamiItem",
    "TsunamiStation",
]

NAMESPACE = "http://xml.kishou.go.jp/jmaxml1/body/seismology1/"


class LandOrSea(StrEnum):
    """`enum.type.HypoArea.LandOrSea`. A value that is not listed is read as a plain `str`."""

    LAND = "内陸"
    SEA = "海域"


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class AccuracyEpicenter(Model):
    """`type.AccuracyEpicenter` 震源位置の精度値

    The type of `Epicenter`.

    Attributes:
        value: The element's text.
        rank: `@rank` 震源位置の精度のランク [1]
        rank2: `@rank2` 震源位置の精度のランク２ [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: float = field(metadata=content("float"))
    """The element's text."""
    rank: int = field(metadata=attribute("rank", "int", required=True))
    """`@rank` 震源位置の精度のランク [1]"""
    rank2: int = field(metadata=attribute("rank2", "int", required=True))
    """`@rank2` 震源位置の精度のランク２ [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class AccuracyDepth(Model):
    """`type.AccuracyDepth` 深さの精度値

    The type of `Depth`.

    Attributes:
        value: The element's text.
        rank: `@rank` 深さ精度のランク [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: float = field(metadata=content("float"))
    """The element's text."""
    rank: int = field(metadata=attribute("rank", "int", required=True))
    """`@rank` 深さ精度のランク [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class AccuracyMagnitude(Model):
    """`type.AccuracyMagnitude` Mの精度値

    The type of `MagnitudeCalculation`.

    Attributes:
        value: The element's text.
        rank: `@rank` M精度のランク [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: float = field(metadata=content("float"))
    """The element's text."""
    rank: int = field(metadata=attribute("rank", "int", required=True))
    """`@rank` M精度のランク [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Accuracy(Model):
    """`type.Accuracy` 精度情報

    The type of `Accuracy`.

    Attributes:
        epicenter: `Epicenter` 震源位置の精度値 [1]
        depth: `Depth` 深さの精度値 [1]
        magnitude_calculation: `MagnitudeCalculation` Mの精度値 [1]
        number_of_magnitude_calculation: `NumberOfMagnitudeCalculation`
            M計算使用観測点数 [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    epicenter: AccuracyEpicenter = field(metadata=element("Epicenter", AccuracyEpicenter, 1, 1))
    """`Epicenter` 震源位置の精度値 [1]"""
    depth: AccuracyDepth = field(metadata=element("Depth", AccuracyDepth, 1, 1))
    """`Depth` 深さの精度値 [1]"""
    magnitude_calculation: AccuracyMagnitude = field(metadata=element("MagnitudeCalculation", AccuracyMagnitude, 1, 1))
    """`MagnitudeCalculation` Mの精度値 [1]"""
    number_of_magnitude_calculation: int = field(metadata=element("NumberOfMagnitudeCalculation", "int", 1, 1))
    """`NumberOfMagnitudeCalculation` M計算使用観測点数 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class AftershockItem(Model):
    """`type.AftershockItem` 個々の余震確率

    The type of `Item`.

    Attributes:
        start_time: `StartTime` 開始時刻 [1]
        end_time: `EndTime` 終了時刻 [1]
        probability_of_aftershock: `ProbabilityOfAftershock` 余震確率 [1]
        target_magnitude: `TargetMagnitude` 対象マグニチュード [1]
        text: `Text` 情報文 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    start_time: datetime = field(metadata=element("StartTime", "dateTime", 1, 1))
    """`StartTime` 開始時刻 [1]"""
    end_time: datetime = field(metadata=element("EndTime", "dateTime", 1, 1))
    """`EndTime` 終了時刻 [1]"""
    probability_of_aftershock: eb.ProbabilityOfAftershock = field(
        metadata=element("ProbabilityOfAftershock", eb.ProbabilityOfAftershock, 1, 1, namespace=eb.NAMESPACE)
    )
    """`ProbabilityOfAftershock` 余震確率 [1]"""
    target_magnitude: eb.Magnitude = field(metadata=element("TargetMagnitude", eb.Magnitude, 1, 1))
    """`TargetMagnitude` 対象マグニチュード [1]"""
    text: str | None = field(default=None, metadata=element("Text", "string", 0, 1))
    """`Text` 情報文 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Aftershocks(Model):
    """`type.Aftershocks` 余震確率

    The type of `Aftershock`.

    Attributes:
        items: `Item` 個々の余震確率 [1..*]
        text: `Text` 情報文 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    items: list[AftershockItem] = field(metadata=element("Item", AftershockItem, 1, None))
    """`Item` 個々の余震確率 [1..*]"""
    text: str | None = field(default=None, metadata=element("Text", "string", 0, 1))
    """`Text` 情報文 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Naming(Model):
    """`type.Naming` 命名要素

    The type of `Naming`.

    Attributes:
        value: The element's text.
        english: `@english` 英語の命名 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    english: str | None = field(default=None, metadata=attribute("english", "string"))
    """`@english` 英語の命名 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class CodeDefineType(Model):
    """`type.CodeDefineType` コード種別

    The type of `Type`.

    Attributes:
        value: The element's text.
        xpath: `@xpath` 定義する相対xpath [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    xpath: str = field(metadata=attribute("xpath", "string", required=True))
    """`@xpath` 定義する相対xpath [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class CodeDefine(Model):
    """`type.CodeDefine` 使うコード体系の定義

    The type of `CodeDefine`.

    Attributes:
        types: `Type` コード種別 [1..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    types: list[CodeDefineType] = field(metadata=element("Type", CodeDefineType, 1, None))
    """`Type` コード種別 [1..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class ForecastCity(Model):
    """`type.ForecastCity` 該当市町村

    The type of `City`.

    Attributes:
        name: `Name` 市町村名 [1]
        code: `Code` 市町村コード [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    name: str = field(metadata=element("Name", "string", 1, 1))
    """`Name` 市町村名 [1]"""
    code: str = field(metadata=element("Code", "string", 1, 1))
    """`Code` 市町村コード [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class ForecastArea(Model):
    """`type.ForecastArea` 津波予報区

    The type of `Area`.

    Attributes:
        name: `Name` 予報区名 [1]
        code: `Code` 予報区コード [1]
        cities: `City` 該当市町村 [0..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    name: str = field(metadata=element("Name", "string", 1, 1))
    """`Name` 予報区名 [1]"""
    code: str = field(metadata=element("Code", "string", 1, 1))
    """`Code` 予報区コード [1]"""
    cities: list[ForecastCity] = field(default_factory=list, metadata=element("City", ForecastCity, 0, None))
    """`City` 該当市町村 [0..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Kind(Model):
    """`type.Kind`

    The type of `Kind` 今回予報, `LastKind` 前回予報.

    Attributes:
        name: `Name` 警報名 [1]
        code: `Code` 警報コード [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    name: str = field(metadata=element("Name", "string", 1, 1))
    """`Name` 警報名 [1]"""
    code: str = field(metadata=element("Code", "string", 1, 1))
    """`Code` 警報コード [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Category(Model):
    """`type.Category` 予報カテゴリー

    The type of `Category`.

    Attributes:
        kind: `Kind` 今回予報 [1]
        last_kind: `LastKind` 前回予報 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    kind: Kind = field(metadata=element("Kind", Kind, 1, 1))
    """`Kind` 今回予報 [1]"""
    last_kind: Kind | None = field(default=None, metadata=element("LastKind", Kind, 0, 1))
    """`LastKind` 前回予報 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class FirstHeight(Model):
    """`type.FirstHeight` 第1波

    The type of `FirstHeight`.

    Attributes:
        arrival_time_from: `ArrivalTimeFrom` 到達時刻 [0..1]
        arrival_time_to: `ArrivalTimeTo` 到達時刻 [0..1]
        arrival_time: `ArrivalTime` 第1波の時刻 [0..1]
        condition: `Condition` 第1波状況 [0..1]
        initial: `Initial` 極性 [0..1]
        tsunami_height: `TsunamiHeight` 高さの値 [0..1]
        revise: `Revise` 修正情報 [0..1]
        period: `Period` 周期 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    arrival_time_from: datetime | None = field(default=None, metadata=element("ArrivalTimeFrom", "dateTime", 0, 1))
    """`ArrivalTimeFrom` 到達時刻 [0..1]"""
    arrival_time_to: datetime | None = field(default=None, metadata=element("ArrivalTimeTo", "dateTime", 0, 1))
    """`ArrivalTimeTo` 到達時刻 [0..1]"""
    arrival_time: datetime | None = field(default=None, metadata=element("ArrivalTime", "dateTime", 0, 1))
    """`ArrivalTime` 第1波の時刻 [0..1]"""
    condition: str | None = field(default=None, metadata=element("Condition", "string", 0, 1))
    """`Condition` 第1波状況 [0..1]"""
    initial: str | None = field(default=None, metadata=element("Initial", "string", 0, 1))
    """`Initial` 極性 [0..1]"""
    tsunami_height: eb.TsunamiHeight | None = field(
        default=None, metadata=element("TsunamiHeight", eb.TsunamiHeight, 0, 1, namespace=eb.NAMESPACE)
    )
    """`TsunamiHeight` 高さの値 [0..1]"""
    revise: str | None = field(default=None, metadata=element("Revise", "string", 0, 1))
    """`Revise` 修正情報 [0..1]"""
    period: float | None = field(default=None, metadata=element("Period", "float", 0, 1))
    """`Period` 周期 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class MaxHeight(Model):
    """`type.MaxHeight` 最大波

    The type of `MaxHeight`.

    Attributes:
        date_time: `DateTime` 最大波等の時刻 [0..1]
        condition: `Condition` 最大波等の状況 [0..1]
        tsunami_height_from: `TsunamiHeightFrom` 高さの予測値(小さい方)
            [0..1]
        tsunami_height_to: `TsunamiHeightTo` 高さの予測値(大きな方) [0..1]
        tsunami_height: `TsunamiHeight` 高さの値 [0..1]
        revise: `Revise` 修正情報 [0..1]
        period: `Period` 周期 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    date_time: datetime | None = field(default=None, metadata=element("DateTime", "dateTime", 0, 1))
    """`DateTime` 最大波等の時刻 [0..1]"""
    condition: str | None = field(default=None, metadata=element("Condition", "string", 0, 1))
    """`Condition` 最大波等の状況 [0..1]"""
    tsunami_height_from: eb.TsunamiHeight | None = field(
        default=None, metadata=element("TsunamiHeightFrom", eb.TsunamiHeight, 0, 1)
    )
    """`TsunamiHeightFrom` 高さの予測値(小さい方) [0..1]"""
    tsunami_height_to: eb.TsunamiHeight | None = field(
        default=None, metadata=element("TsunamiHeightTo", eb.TsunamiHeight, 0, 1)
    )
    """`TsunamiHeightTo` 高さの予測値(大きな方) [0..1]"""
    tsunami_height: eb.TsunamiHeight | None = field(
        default=None, metadata=element("TsunamiHeight", eb.TsunamiHeight, 0, 1, namespace=eb.NAMESPACE)
    )
    """`TsunamiHeight` 高さの値 [0..1]"""
    revise: str | None = field(default=None, metadata=element("Revise", "string", 0, 1))
    """`Revise` 修正情報 [0..1]"""
    period: float | None = field(default=None, metadata=element("Period", "float", 0, 1))
    """`Period` 周期 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class CurrentHeight(Model):
    """`type.CurrentHeight` 現在波

    The type of `CurrentHeight`.

    Attributes:
        start_time: `StartTime` 観測時刻(始まり) [0..1]
        end_time: `EndTime` 観測時刻(終わり) [0..1]
        condition: `Condition` 観測状況 [0..1]
        tsunami_height: `TsunamiHeight` 高さの値 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    start_time: datetime | None = field(default=None, metadata=element("StartTime", "dateTime", 0, 1))
    """`StartTime` 観測時刻(始まり) [0..1]"""
    end_time: datetime | None = field(default=None, metadata=element("EndTime", "dateTime", 0, 1))
    """`EndTime` 観測時刻(終わり) [0..1]"""
    condition: str | None = field(default=None, metadata=element("Condition", "string", 0, 1))
    """`Condition` 観測状況 [0..1]"""
    tsunami_height: eb.TsunamiHeight | None = field(
        default=None, metadata=element("TsunamiHeight", eb.TsunamiHeight, 0, 1, namespace=eb.NAMESPACE)
    )
    """`TsunamiHeight` 高さの値 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class TsunamiStation(Model):
    """`type.TsunamiStation` 津波観測点

    The type of `Station`.

    Attributes:
        name: `Name` 潮位観測点名 [1]
        code: `Code` 潮位観測点コード [1]
        sensor: `Sensor` 観測機器 [0..1]
        high_tide_date_time: `HighTideDateTime` 満潮時刻 [0..1]
        first_height: `FirstHeight` 第1波 [1]
        max_height: `MaxHeight` 最大波 [0..1]
        current_height: `CurrentHeight` 現在波 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    name: str = field(metadata=element("Name", "string", 1, 1))
    """`Name` 潮位観測点名 [1]"""
    code: str = field(metadata=element("Code", "string", 1, 1))
    """`Code` 潮位観測点コード [1]"""
    sensor: str | None = field(default=None, metadata=element("Sensor", "string", 0, 1))
    """`Sensor` 観測機器 [0..1]"""
    high_tide_date_time: datetime | None = field(default=None, metadata=element("HighTideDateTime", "dateTime", 0, 1))
    """`HighTideDateTime` 満潮時刻 [0..1]"""
    first_height: FirstHeight = field(metadata=element("FirstHeight", FirstHeight, 1, 1))
    """`FirstHeight` 第1波 [1]"""
    max_height: MaxHeight | None = field(default=None, metadata=element("MaxHeight", MaxHeight, 0, 1))
    """`MaxHeight` 最大波 [0..1]"""
    current_height: CurrentHeight | None = field(default=None, metadata=element("CurrentHeight", CurrentHeight, 0, 1))
    """`CurrentHeight` 現在波 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class TsunamiItem(Model):
    """`type.TsunamiItem` 個々の警報事項

    The type of `Item`.

    Attributes:
        area: `Area` 津波予報区 [1]
        category: `Category` 予報カテゴリー [0..1]
        first_height: `FirstHeight` 第1波 [0..1]
        max_height: `MaxHeight` 最大波 [0..1]
        duration: `Duration` 継続時間 [0..1]
        stations: `Station` 津波観測点 [0..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area: ForecastArea = field(metadata=element("Area", ForecastArea, 1, 1))
    """`Area` 津波予報区 [1]"""
    category: Category | None = field(default=None, metadata=element("Category", Category, 0, 1))
    """`Category` 予報カテゴリー [0..1]"""
    first_height: FirstHeight | None = field(default=None, metadata=element("FirstHeight", FirstHeight, 0, 1))
    """`FirstHeight` 第1波 [0..1]"""
    max_height: MaxHeight | None = field(default=None, metadata=element("MaxHeight", MaxHeight, 0, 1))
    """`MaxHeight` 最大波 [0..1]"""
    duration: Duration | None = field(default=None, metadata=element("Duration", "duration", 0, 1))
    """`Duration` 継続時間 [0..1]"""
    stations: list[TsunamiStation] = field(default_factory=list, metadata=element("Station", TsunamiStation, 0, None))
    """`Station` 津波観測点 [0..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class TsunamiDetail(Model):
    """`type.TsunamiDetail`

    The type of `Observation` 津波観測, `Estimation` 津波推測, `Forecast`
    津波注警報・予報.

    Attributes:
        code_define: `CodeDefine` 使うコード体系の定義 [0..1]
        items: `Item` 個々の警報事項 [1..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    code_define: CodeDefine | None = field(default=None, metadata=element("CodeDefine", CodeDefine, 0, 1))
    """`CodeDefine` 使うコード体系の定義 [0..1]"""
    items: list[TsunamiItem] = field(metadata=element("Item", TsunamiItem, 1, None))
    """`Item` 個々の警報事項 [1..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Tsunami(Model):
    """`type.Tsunami` 津波要素

    The type of `Tsunami`.

    Attributes:
        release: `Release` 津波注警報発表状況 [0..1]
        observation: `Observation` 津波観測 [0..1]
        estimation: `Estimation` 津波推測 [0..1]
        forecast: `Forecast` 津波注警報・予報 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    release: str | None = field(default=None, metadata=element("Release", "string", 0, 1))
    """`Release` 津波注警報発表状況 [0..1]"""
    observation: TsunamiDetail | None = field(default=None, metadata=element("Observation", TsunamiDetail, 0, 1))
    """`Observation` 津波観測 [0..1]"""
    estimation: TsunamiDetail | None = field(default=None, metadata=element("Estimation", TsunamiDetail, 0, 1))
    """`Estimation` 津波推測 [0..1]"""
    forecast: TsunamiDetail | None = field(default=None, metadata=element("Forecast", TsunamiDetail, 0, 1))
    """`Forecast` 津波注警報・予報 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class HypoAreaCode(Model):
    """`type.HypoAreaCode` 震央地名コード

    The type of `Code`.

    Attributes:
        value: The element's text.
        type: `@type` コード種別 [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` コード種別 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class HypoAreaReduceCode(Model):
    """`type.HypoAreaReduceCode` 短縮用震央地名コード

    The type of `ReduceCode`.

    Attributes:
        value: The element's text.
        type: `@type` コード種別 [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` コード種別 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class HypoAreaDetailedCode(Model):
    """`type.HypoAreaDetailedCode` 詳細震央地名コード

    The type of `DetailedCode`.

    Attributes:
        value: The element's text.
        type: `@type` コード種別 [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` コード種別 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class HypoAreaMarkCode(Model):
    """`type.HypoAreaMarkCode` 震央補助表現コード

    The type of `MarkCode`.

    Attributes:
        value: The element's text.
        type: `@type` コード種別 [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` コード種別 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class HypoAreaDistance(Model):
    """`type.HypoAreaDistance` 距離

    The type of `Distance`.

    Attributes:
        value: The element's text.
        unit: `@unit` 単位 [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: int = field(metadata=content("int"))
    """The element's text."""
    unit: str = field(metadata=attribute("unit", "string", required=True))
    """`@unit` 単位 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class HypoArea(Model):
    """`type.HypoArea` 震源位置要素

    The type of `Area`.

    Attributes:
        name: `Name` 震央地名 [1]
        code: `Code` 震央地名コード [1]
        coordinates: `Coordinate` 震源要素 [1..*]
        reduce_name: `ReduceName` 短縮用震央地名 [0..1]
        reduce_code: `ReduceCode` 短縮用震央地名コード [0..1]
        detailed_name: `DetailedName` 詳細震央地名 [0..1]
        detailed_code: `DetailedCode` 詳細震央地名コード [0..1]
        name_from_mark: `NameFromMark` 震央補助表現 [0..1]
        mark_code: `MarkCode` 震央補助表現コード [0..1]
        direction: `Direction` 方向 [0..1]
        distance: `Distance` 距離 [0..1]
        land_or_sea: `LandOrSea` 内陸判定 [0..1]
            Only "内陸", "海域".
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    name: str = field(metadata=element("Name", "string", 1, 1))
    """`Name` 震央地名 [1]"""
    code: HypoAreaCode = field(metadata=element("Code", HypoAreaCode, 1, 1))
    """`Code` 震央地名コード [1]"""
    coordinates: list[eb.Coordinate] = field(
        metadata=element("Coordinate", eb.Coordinate, 1, None, namespace=eb.NAMESPACE)
    )
    """`Coordinate` 震源要素 [1..*]"""
    reduce_name: str | None = field(default=None, metadata=element("ReduceName", "string", 0, 1))
    """`ReduceName` 短縮用震央地名 [0..1]"""
    reduce_code: HypoAreaReduceCode | None = field(
        default=None, metadata=element("ReduceCode", HypoAreaReduceCode, 0, 1)
    )
    """`ReduceCode` 短縮用震央地名コード [0..1]"""
    detailed_name: str | None = field(default=None, metadata=element("DetailedName", "string", 0, 1))
    """`DetailedName` 詳細震央地名 [0..1]"""
    detailed_code: HypoAreaDetailedCode | None = field(
        default=None, metadata=element("DetailedCode", HypoAreaDetailedCode, 0, 1)
    )
    """`DetailedCode` 詳細震央地名コード [0..1]"""
    name_from_mark: str | None = field(default=None, metadata=element("NameFromMark", "string", 0, 1))
    """`NameFromMark` 震央補助表現 [0..1]"""
    mark_code: HypoAreaMarkCode | None = field(default=None, metadata=element("MarkCode", HypoAreaMarkCode, 0, 1))
    """`MarkCode` 震央補助表現コード [0..1]"""
    direction: str | None = field(default=None, metadata=element("Direction", "string", 0, 1))
    """`Direction` 方向 [0..1]"""
    distance: HypoAreaDistance | None = field(default=None, metadata=element("Distance", HypoAreaDistance, 0, 1))
    """`Distance` 距離 [0..1]"""
    land_or_sea: LandOrSea | str | None = field(
        default=None, metadata=element("LandOrSea", "string", 0, 1, enum=LandOrSea)
    )
    """`LandOrSea` 内陸判定 [0..1]
    Only "内陸", "海域".
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Hypocenter(Model):
    """`type.Hypocenter` 震源要素

    The type of `Hypocenter`.

    Attributes:
        area: `Area` 震源位置要素 [1]
        source: `Source` 震源決定機関 [0..1]
        accuracy: `Accuracy` 精度情報 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area: HypoArea = field(metadata=element("Area", HypoArea, 1, 1))
    """`Area` 震源位置要素 [1]"""
    source: str | None = field(default=None, metadata=element("Source", "string", 0, 1))
    """`Source` 震源決定機関 [0..1]"""
    accuracy: Accuracy | None = field(default=None, metadata=element("Accuracy", Accuracy, 0, 1))
    """`Accuracy` 精度情報 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Earthquake(Model):
    """`type.Earthquake` 震源要素

    The type of `Earthquake`.

    Attributes:
        origin_time: `OriginTime` 地震発生時刻 [0..1]
        arrival_time: `ArrivalTime` 地震発現時刻 [1]
        condition: `Condition` 震源要素の補足情報 [0..1]
        hypocenter: `Hypocenter` 震源要素 [0..1]
        magnitudes: `Magnitude` マグニチュード [1..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    origin_time: datetime | None = field(default=None, metadata=element("OriginTime", "dateTime", 0, 1))
    """`OriginTime` 地震発生時刻 [0..1]"""
    arrival_time: datetime = field(metadata=element("ArrivalTime", "dateTime", 1, 1))
    """`ArrivalTime` 地震発現時刻 [1]"""
    condition: str | None = field(default=None, metadata=element("Condition", "string", 0, 1))
    """`Condition` 震源要素の補足情報 [0..1]"""
    hypocenter: Hypocenter | None = field(default=None, metadata=element("Hypocenter", Hypocenter, 0, 1))
    """`Hypocenter` 震源要素 [0..1]"""
    magnitudes: list[eb.Magnitude] = field(metadata=element("Magnitude", eb.Magnitude, 1, None, namespace=eb.NAMESPACE))
    """`Magnitude` マグニチュード [1..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class ForecastInt(Model):
    """`type.ForecastInt` 予測震度

    The type of `ForecastInt`.

    Attributes:
        from_: `From` 最小震度 [0..1]
        to: `To` 最大震度 [0..1]
        bound: `@bound` 補足情報 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    from_: str | None = field(default=None, metadata=element("From", "string", 0, 1))
    """`From` 最小震度 [0..1]"""
    to: str | None = field(default=None, metadata=element("To", "string", 0, 1))
    """`To` 最大震度 [0..1]"""
    bound: str | None = field(default=None, metadata=attribute("bound", "string"))
    """`@bound` 補足情報 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class ForecastLgInt(Model):
    """`type.ForecastLgInt` 予測長周期地震動階級

    The type of `ForecastLgInt`. Since edition 1.2.

    Attributes:
        from_: `From` 最小長周期地震動階級 [0..1]
            Since edition 1.2.
        to: `To` 最大長周期地震動階級 [0..1]
            Since edition 1.2.
        bound: `@bound` 補足情報 [0..1]
            Since edition 1.2.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    from_: str | None = field(default=None, metadata=element("From", "string", 0, 1))
    """`From` 最小長周期地震動階級 [0..1]
    Since edition 1.2.
    """
    to: str | None = field(default=None, metadata=element("To", "string", 0, 1))
    """`To` 最大長周期地震動階級 [0..1]
    Since edition 1.2.
    """
    bound: str | None = field(default=None, metadata=attribute("bound", "string"))
    """`@bound` 補足情報 [0..1]
    Since edition 1.2.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class IntensityAppendix(Model):
    """`type.IntensityAppendix` 予測震度付加要素

    The type of `Appendix`.

    Attributes:
        max_int_change: `MaxIntChange` 最大予測震度変化 [1]
        max_lg_int_change: `MaxLgIntChange` 最大予測長周期地震動階級変化
            [0..1]
            Since edition 1.2.
        max_int_change_reason: `MaxIntChangeReason` 最大予測震度変化の理由
            [1]
        max_lg_int_change_reason: `MaxLgIntChangeReason`
            最大予測長周期地震動変化の理由 [0..1]
            Since edition 1.2.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    max_int_change: int = field(metadata=element("MaxIntChange", "int", 1, 1))
    """`MaxIntChange` 最大予測震度変化 [1]"""
    max_lg_int_change: int | None = field(default=None, metadata=element("MaxLgIntChange", "int", 0, 1))
    """`MaxLgIntChange` 最大予測長周期地震動階級変化 [0..1]
    Since edition 1.2.
    """
    max_int_change_reason: int = field(metadata=element("MaxIntChangeReason", "int", 1, 1))
    """`MaxIntChangeReason` 最大予測震度変化の理由 [1]"""
    max_lg_int_change_reason: int | None = field(default=None, metadata=element("MaxLgIntChangeReason", "int", 0, 1))
    """`MaxLgIntChangeReason` 最大予測長周期地震動変化の理由 [0..1]
    Since edition 1.2.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class LgIntPerPeriod(Model):
    """`type.LgIntPerPeriod` 長周期地震動の周期別階級

    The type of `LgIntPerPeriod`. Since edition 1.3.

    Attributes:
        value: The element's text.
            Since edition 1.3.
        periodic_band: `@PeriodicBand` 対象とする周期帯 [0..1]
            Since edition 1.3.
        period: `@Period` 対象とする周期 [0..1]
            Since edition 1.3.
        period_unit: `@PeriodUnit` 対象とする周期帯の単位 [0..1]
            Since edition 1.3.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text.
    Since edition 1.3.
    """
    periodic_band: int | None = field(default=None, metadata=attribute("PeriodicBand", "int"))
    """`@PeriodicBand` 対象とする周期帯 [0..1]
    Since edition 1.3.
    """
    period: float | None = field(default=None, metadata=attribute("Period", "float"))
    """`@Period` 対象とする周期 [0..1]
    Since edition 1.3.
    """
    period_unit: str | None = field(default=None, metadata=attribute("PeriodUnit", "string"))
    """`@PeriodUnit` 対象とする周期帯の単位 [0..1]
    Since edition 1.3.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Sva(Model):
    """`type.Sva` 絶対速度応答スペクトルの最大値（全周期）

    The type of `Sva`. Since edition 1.3.

    Attributes:
        value: The element's text.
            Since edition 1.3.
        unit: `@unit` 単位 [1]
            Since edition 1.3.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: float = field(metadata=content("float"))
    """The element's text.
    Since edition 1.3.
    """
    unit: str = field(metadata=attribute("unit", "string", required=True))
    """`@unit` 単位 [1]
    Since edition 1.3.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class SvaPerPeriod(Model):
    """`type.SvaPerPeriod` 絶対速度応答スペクトルの周期帯における最大値

    The type of `SvaPerPeriod`. Since edition 1.3.

    Attributes:
        value: The element's text.
            Since edition 1.3.
        unit: `@unit` 絶対速度応答スペクトルの単位 [1]
            Since edition 1.3.
        periodic_band: `@PeriodicBand` 対象とする周期帯 [0..1]
            Since edition 1.3.
        period: `@Period` 対象とする周期 [0..1]
            Since edition 1.3.
        period_unit: `@PeriodUnit` 対象とする周期帯の単位 [0..1]
            Since edition 1.3.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: float = field(metadata=content("float"))
    """The element's text.
    Since edition 1.3.
    """
    unit: str = field(metadata=attribute("unit", "string", required=True))
    """`@unit` 絶対速度応答スペクトルの単位 [1]
    Since edition 1.3.
    """
    periodic_band: int | None = field(default=None, metadata=attribute("PeriodicBand", "int"))
    """`@PeriodicBand` 対象とする周期帯 [0..1]
    Since edition 1.3.
    """
    period: float | None = field(default=None, metadata=attribute("Period", "float"))
    """`@Period` 対象とする周期 [0..1]
    Since edition 1.3.
    """
    period_unit: str | None = field(default=None, metadata=attribute("PeriodUnit", "string"))
    """`@PeriodUnit` 対象とする周期帯の単位 [0..1]
    Since edition 1.3.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class IntensityStation(Model):
    """`type.IntensityStation` 観測点要素

    The type of `IntensityStation`.

    Attributes:
        name: `Name` 観測点名 [1]
        code: `Code` 観測点コード [1]
        int: `Int` 震度階級 [0..1]
            Before edition 1.3 its count was 1.
        k: `K` 計測震度 [0..1]
        lg_int: `LgInt` 長周期地震動階級（全周期） [0..1]
            Since edition 1.3.
        lg_int_per_periods: `LgIntPerPeriod` 長周期地震動の周期別階級
            [0..*]
            Since edition 1.3.
        sva: `Sva` 絶対速度応答スペクトルの最大値（全周期） [0..1]
            Since edition 1.3.
        sva_per_periods: `SvaPerPeriod`
            絶対速度応答スペクトルの周期帯における最大値 [0..*]
            Since edition 1.3.
        revise: `Revise` 修正情報 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    name: str = field(metadata=element("Name", "string", 1, 1))
    """`Name` 観測点名 [1]"""
    code: str = field(metadata=element("Code", "string", 1, 1))
    """`Code` 観測点コード [1]"""
    int: str | None = field(default=None, metadata=element("Int", "string", 0, 1))
    """`Int` 震度階級 [0..1]
    Before edition 1.3 its count was 1.
    """
    k: float | None = field(default=None, metadata=element("K", "float", 0, 1))
    """`K` 計測震度 [0..1]"""
    lg_int: str | None = field(default=None, metadata=element("LgInt", "string", 0, 1))
    """`LgInt` 長周期地震動階級（全周期） [0..1]
    Since edition 1.3.
    """
    lg_int_per_periods: list[LgIntPerPeriod] = field(
        default_factory=list, metadata=element("LgIntPerPeriod", LgIntPerPeriod, 0, None)
    )
    """`LgIntPerPeriod` 長周期地震動の周期別階級 [0..*]
    Since edition 1.3.
    """
    sva: Sva | None = field(default=None, metadata=element("Sva", Sva, 0, 1))
    """`Sva` 絶対速度応答スペクトルの最大値（全周期） [0..1]
    Since edition 1.3.
    """
    sva_per_periods: list[SvaPerPeriod] = field(
        default_factory=list, metadata=element("SvaPerPeriod", SvaPerPeriod, 0, None)
    )
    """`SvaPerPeriod` 絶対速度応答スペクトルの周期帯における最大値 [0..*]
    Since edition 1.3.
    """
    revise: str | None = field(default=None, metadata=element("Revise", "string", 0, 1))
    """`Revise` 修正情報 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class IntensityCity(Model):
    """`type.IntensityCity` 市町村要素

    The type of `City`.

    Attributes:
        name: `Name` 市町村名 [1]
        code: `Code` 市町村コード [1]
        category: `Category` 予報カテゴリー [0..1]
        max_int: `MaxInt` 最大震度 [0..1]
        max_lg_int: `MaxLgInt` 最大長周期地震動階級（全周期） [0..1]
            Since edition 1.3.
        forecast_int: `ForecastInt` 予測震度 [0..1]
        forecast_lg_int: `ForecastLgInt` 予測長周期地震動階級 [0..1]
            Since edition 1.2.
        arrival_time: `ArrivalTime` 到達予想時刻 [0..1]
        condition: `Condition` 状況 [0..1]
        revise: `Revise` 修正情報 [0..1]
        intensity_stations: `IntensityStation` 観測点要素 [0..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    name: str = field(metadata=element("Name", "string", 1, 1))
    """`Name` 市町村名 [1]"""
    code: str = field(metadata=element("Code", "string", 1, 1))
    """`Code` 市町村コード [1]"""
    category: Category | None = field(default=None, metadata=element("Category", Category, 0, 1))
    """`Category` 予報カテゴリー [0..1]"""
    max_int: str | None = field(default=None, metadata=element("MaxInt", "string", 0, 1))
    """`MaxInt` 最大震度 [0..1]"""
    max_lg_int: str | None = field(default=None, metadata=element("MaxLgInt", "string", 0, 1))
    """`MaxLgInt` 最大長周期地震動階級（全周期） [0..1]
    Since edition 1.3.
    """
    forecast_int: ForecastInt | None = field(default=None, metadata=element("ForecastInt", ForecastInt, 0, 1))
    """`ForecastInt` 予測震度 [0..1]"""
    forecast_lg_int: ForecastLgInt | None = field(default=None, metadata=element("ForecastLgInt", ForecastLgInt, 0, 1))
    """`ForecastLgInt` 予測長周期地震動階級 [0..1]
    Since edition 1.2.
    """
    arrival_time: datetime | None = field(default=None, metadata=element("ArrivalTime", "dateTime", 0, 1))
    """`ArrivalTime` 到達予想時刻 [0..1]"""
    condition: str | None = field(default=None, metadata=element("Condition", "string", 0, 1))
    """`Condition` 状況 [0..1]"""
    revise: str | None = field(default=None, metadata=element("Revise", "string", 0, 1))
    """`Revise` 修正情報 [0..1]"""
    intensity_stations: list[IntensityStation] = field(
        default_factory=list, metadata=element("IntensityStation", IntensityStation, 0, None)
    )
    """`IntensityStation` 観測点要素 [0..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class IntensityArea(Model):
    """`type.IntensityArea` 地域要素

    The type of `Area`.

    Attributes:
        name: `Name` 地域名 [1]
        code: `Code` 地域コード [1]
        category: `Category` 予報カテゴリー [0..1]
        max_int: `MaxInt` 最大震度 [0..1]
        max_lg_int: `MaxLgInt` 最大長周期地震動階級（全周期） [0..1]
            Since edition 1.3.
        forecast_int: `ForecastInt` 予測震度 [0..1]
        forecast_lg_int: `ForecastLgInt` 予測長周期地震動階級 [0..1]
            Since edition 1.2.
        arrival_time: `ArrivalTime` 到達予想時刻 [0..1]
        condition: `Condition` 状況 [0..1]
        revise: `Revise` 修正情報 [0..1]
        cities: `City` 市町村要素 [0..*]
        intensity_stations: `IntensityStation` 観測点要素 [0..*]
            Since edition 1.3.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    name: str = field(metadata=element("Name", "string", 1, 1))
    """`Name` 地域名 [1]"""
    code: str = field(metadata=element("Code", "string", 1, 1))
    """`Code` 地域コード [1]"""
    category: Category | None = field(default=None, metadata=element("Category", Category, 0, 1))
    """`Category` 予報カテゴリー [0..1]"""
    max_int: str | None = field(default=None, metadata=element("MaxInt", "string", 0, 1))
    """`MaxInt` 最大震度 [0..1]"""
    max_lg_int: str | None = field(default=None, metadata=element("MaxLgInt", "string", 0, 1))
    """`MaxLgInt` 最大長周期地震動階級（全周期） [0..1]
    Since edition 1.3.
    """
    forecast_int: ForecastInt | None = field(default=None, metadata=element("ForecastInt", ForecastInt, 0, 1))
    """`ForecastInt` 予測震度 [0..1]"""
    forecast_lg_int: ForecastLgInt | None = field(default=None, metadata=element("ForecastLgInt", ForecastLgInt, 0, 1))
    """`ForecastLgInt` 予測長周期地震動階級 [0..1]
    Since edition 1.2.
    """
    arrival_time: datetime | None = field(default=None, metadata=element("ArrivalTime", "dateTime", 0, 1))
    """`ArrivalTime` 到達予想時刻 [0..1]"""
    condition: str | None = field(default=None, metadata=element("Condition", "string", 0, 1))
    """`Condition` 状況 [0..1]"""
    revise: str | None = field(default=None, metadata=element("Revise", "string", 0, 1))
    """`Revise` 修正情報 [0..1]"""
    cities: list[IntensityCity] = field(default_factory=list, metadata=element("City", IntensityCity, 0, None))
    """`City` 市町村要素 [0..*]"""
    intensity_stations: list[IntensityStation] = field(
        default_factory=list, metadata=element("IntensityStation", IntensityStation, 0, None)
    )
    """`IntensityStation` 観測点要素 [0..*]
    Since edition 1.3.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class IntensityPref(Model):
    """`type.IntensityPref` 都道府県要素

    The type of `Pref`.

    Attributes:
        name: `Name` 都道府県名 [1]
        code: `Code` 都道府県コード [1]
        category: `Category` 予報カテゴリー [0..1]
        max_int: `MaxInt` 最大震度 [0..1]
        max_lg_int: `MaxLgInt` 最大長周期地震動階級（全周期） [0..1]
            Since edition 1.3.
        forecast_int: `ForecastInt` 予測震度 [0..1]
        forecast_lg_int: `ForecastLgInt` 予測長周期地震動階級 [0..1]
            Since edition 1.2.
        arrival_time: `ArrivalTime` 到達予想時刻 [0..1]
        condition: `Condition` 状況 [0..1]
        revise: `Revise` 修正情報 [0..1]
        areas: `Area` 地域要素 [0..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    name: str = field(metadata=element("Name", "string", 1, 1))
    """`Name` 都道府県名 [1]"""
    code: str = field(metadata=element("Code", "string", 1, 1))
    """`Code` 都道府県コード [1]"""
    category: Category | None = field(default=None, metadata=element("Category", Category, 0, 1))
    """`Category` 予報カテゴリー [0..1]"""
    max_int: str | None = field(default=None, metadata=element("MaxInt", "string", 0, 1))
    """`MaxInt` 最大震度 [0..1]"""
    max_lg_int: str | None = field(default=None, metadata=element("MaxLgInt", "string", 0, 1))
    """`MaxLgInt` 最大長周期地震動階級（全周期） [0..1]
    Since edition 1.3.
    """
    forecast_int: ForecastInt | None = field(default=None, metadata=element("ForecastInt", ForecastInt, 0, 1))
    """`ForecastInt` 予測震度 [0..1]"""
    forecast_lg_int: ForecastLgInt | None = field(default=None, metadata=element("ForecastLgInt", ForecastLgInt, 0, 1))
    """`ForecastLgInt` 予測長周期地震動階級 [0..1]
    Since edition 1.2.
    """
    arrival_time: datetime | None = field(default=None, metadata=element("ArrivalTime", "dateTime", 0, 1))
    """`ArrivalTime` 到達予想時刻 [0..1]"""
    condition: str | None = field(default=None, metadata=element("Condition", "string", 0, 1))
    """`Condition` 状況 [0..1]"""
    revise: str | None = field(default=None, metadata=element("Revise", "string", 0, 1))
    """`Revise` 修正情報 [0..1]"""
    areas: list[IntensityArea] = field(default_factory=list, metadata=element("Area", IntensityArea, 0, None))
    """`Area` 地域要素 [0..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class IntensityDetail(Model):
    """`type.IntensityDetail`

    The type of `Forecast` 震度・長周期地震動階級予測要素, `Observation`
    震度・長周期地震動階級観測要素.

    Attributes:
        code_define: `CodeDefine` 使うコード体系の定義 [0..1]
        max_int: `MaxInt` 最大震度 [0..1]
        max_lg_int: `MaxLgInt` 最大長周期地震動階級（全周期） [0..1]
            Since edition 1.3.
        lg_category: `LgCategory` 長周期地震動に関する観測情報の種類
            [0..1]
            Since edition 1.3.
        forecast_int: `ForecastInt` 予測震度 [0..1]
        forecast_lg_int: `ForecastLgInt` 予測長周期地震動階級 [0..1]
            Since edition 1.2.
        appendix: `Appendix` 予測震度付加要素 [0..1]
        prefs: `Pref` 都道府県要素 [0..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    code_define: CodeDefine | None = field(default=None, metadata=element("CodeDefine", CodeDefine, 0, 1))
    """`CodeDefine` 使うコード体系の定義 [0..1]"""
    max_int: str | None = field(default=None, metadata=element("MaxInt", "string", 0, 1))
    """`MaxInt` 最大震度 [0..1]"""
    max_lg_int: str | None = field(default=None, metadata=element("MaxLgInt", "string", 0, 1))
    """`MaxLgInt` 最大長周期地震動階級（全周期） [0..1]
    Since edition 1.3.
    """
    lg_category: str | None = field(default=None, metadata=element("LgCategory", "string", 0, 1))
    """`LgCategory` 長周期地震動に関する観測情報の種類 [0..1]
    Since edition 1.3.
    """
    forecast_int: ForecastInt | None = field(default=None, metadata=element("ForecastInt", ForecastInt, 0, 1))
    """`ForecastInt` 予測震度 [0..1]"""
    forecast_lg_int: ForecastLgInt | None = field(default=None, metadata=element("ForecastLgInt", ForecastLgInt, 0, 1))
    """`ForecastLgInt` 予測長周期地震動階級 [0..1]
    Since edition 1.2.
    """
    appendix: IntensityAppendix | None = field(default=None, metadata=element("Appendix", IntensityAppendix, 0, 1))
    """`Appendix` 予測震度付加要素 [0..1]"""
    prefs: list[IntensityPref] = field(default_factory=list, metadata=element("Pref", IntensityPref, 0, None))
    """`Pref` 都道府県要素 [0..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Intensity(Model):
    """`type.Intensity` 震度要素

    The type of `Intensity`.

    Attributes:
        forecast: `Forecast` 震度・長周期地震動階級予測要素 [0..1]
        observation: `Observation` 震度・長周期地震動階級観測要素 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    forecast: IntensityDetail | None = field(default=None, metadata=element("Forecast", IntensityDetail, 0, 1))
    """`Forecast` 震度・長周期地震動階級予測要素 [0..1]"""
    observation: IntensityDetail | None = field(default=None, metadata=element("Observation", IntensityDetail, 0, 1))
    """`Observation` 震度・長周期地震動階級観測要素 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class InfoSerial(Model):
    """`type.InfoSerial`

    The type of `InfoSerial` 情報番号, `InfoSerial` 情報種別番号.

    Attributes:
        name: `Name` 情報種別番号名 [1]
        code: `Code` 情報種別番号コード [1]
        code_type: `@codeType` コード種別 [1]
            Only "東海関連情報番号コード", "地震関連情報番号コード".
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    name: str = field(metadata=element("Name", "string", 1, 1))
    """`Name` 情報種別番号名 [1]"""
    code: str = field(metadata=element("Code", "string", 1, 1))
    """`Code` 情報種別番号コード [1]"""
    code_type: str = field(metadata=attribute("codeType", "string", required=True))
    """`@codeType` コード種別 [1]
    Only "東海関連情報番号コード", "地震関連情報番号コード".
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Tokai(Model):
    """`type.Tokai` 東海関連情報要素

    The type of `Tokai`.

    Attributes:
        info_kind: `InfoKind` 情報名称 [1]
        info_serial: `InfoSerial` 情報番号 [0..1]
        text: `Text` 情報本文 [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    info_kind: str = field(metadata=element("InfoKind", "string", 1, 1))
    """`InfoKind` 情報名称 [1]"""
    info_serial: InfoSerial | None = field(default=None, metadata=element("InfoSerial", InfoSerial, 0, 1))
    """`InfoSerial` 情報番号 [0..1]"""
    text: str = field(metadata=element("Text", "string", 1, 1))
    """`Text` 情報本文 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class EarthquakeInfo(Model):
    """`type.EarthquakeInfo` 地震関連情報要素

    The type of `EarthquakeInfo`. Since edition 1.1.

    Attributes:
        info_kind: `InfoKind` 情報名称 [1]
            Since edition 1.1.
        info_serial: `InfoSerial` 情報種別番号 [0..1]
            Since edition 1.1.
        text: `Text` 本文 [1]
            Since edition 1.1.
        appendix: `Appendix` 参考情報 [0..1]
            Since edition 1.1.
        type: `@type` 種別 [1]
            Since edition 1.1.
            Only "南海トラフ地震に関連する情報",
            "北海道・三陸沖後発地震注意情報".
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    info_kind: str = field(metadata=element("InfoKind", "string", 1, 1))
    """`InfoKind` 情報名称 [1]
    Since edition 1.1.
    """
    info_serial: InfoSerial | None = field(default=None, metadata=element("InfoSerial", InfoSerial, 0, 1))
    """`InfoSerial` 情報種別番号 [0..1]
    Since edition 1.1.
    """
    text: str = field(metadata=element("Text", "string", 1, 1))
    """`Text` 本文 [1]
    Since edition 1.1.
    """
    appendix: str | None = field(default=None, metadata=element("Appendix", "string", 0, 1))
    """`Appendix` 参考情報 [0..1]
    Since edition 1.1.
    """
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 種別 [1]
    Since edition 1.1.
    Only "南海トラフ地震に関連する情報", "北海道・三陸沖後発地震注意情報".
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class CountData(Model):
    """`type.CountData` 個々の回数要素を含む

    The type of `Item`.

    Attributes:
        start_time: `StartTime` 開始時刻 [1]
        end_time: `EndTime` 終了時刻 [1]
        number: `Number` 地震回数 [1]
        felt_number: `FeltNumber` 有感地震回数 [1]
        condition: `Condition` 状況 [0..1]
        type: `@type` 回数要素の内容 [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    start_time: datetime = field(metadata=element("StartTime", "dateTime", 1, 1))
    """`StartTime` 開始時刻 [1]"""
    end_time: datetime = field(metadata=element("EndTime", "dateTime", 1, 1))
    """`EndTime` 終了時刻 [1]"""
    number: int = field(metadata=element("Number", "int", 1, 1))
    """`Number` 地震回数 [1]"""
    felt_number: int = field(metadata=element("FeltNumber", "int", 1, 1))
    """`FeltNumber` 有感地震回数 [1]"""
    condition: str | None = field(default=None, metadata=element("Condition", "string", 0, 1))
    """`Condition` 状況 [0..1]"""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 回数要素の内容 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class EarthquakeCount(Model):
    """`type.EarthquakeCount` 地震回数

    The type of `EarthquakeCount`.

    Attributes:
        items: `Item` 個々の回数要素を含む [1..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    items: list[CountData] = field(metadata=element("Item", CountData, 1, None))
    """`Item` 個々の回数要素を含む [1..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class CommentForm(Model):
    """`type.CommentForm`

    The type of `WarningComment` 警報付加文, `ForecastComment` 予報付加文,
    `ObservationComment` 観測付加文, `VarComment` 用途限定しない付加文.

    Attributes:
        text: `Text` 付加文内容 [1]
        codes: `Code` 付加文コード [1]
        code_type: `@codeType` コード種別 [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    text: str = field(metadata=element("Text", "string", 1, 1))
    """`Text` 付加文内容 [1]"""
    codes: list[str] = field(metadata=element("Code", "string", 1, 1, tokens=True))
    """`Code` 付加文コード [1]"""
    code_type: str = field(metadata=attribute("codeType", "string", required=True))
    """`@codeType` コード種別 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Comment(Model):
    """`type.Comment` 付加文要素

    The type of `Comments`.

    Attributes:
        warning_comment: `WarningComment` 警報付加文 [0..1]
        forecast_comment: `ForecastComment` 予報付加文 [0..1]
        observation_comment: `ObservationComment` 観測付加文 [0..1]
        var_comment: `VarComment` 用途限定しない付加文 [0..1]
        free_form_comment: `FreeFormComment` 自由付加文 [0..1]
        uri: `URI` 参考URI [0..1]
            Since edition 1.3.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    warning_comment: CommentForm | None = field(default=None, metadata=element("WarningComment", CommentForm, 0, 1))
    """`WarningComment` 警報付加文 [0..1]"""
    forecast_comment: CommentForm | None = field(default=None, metadata=element("ForecastComment", CommentForm, 0, 1))
    """`ForecastComment` 予報付加文 [0..1]"""
    observation_comment: CommentForm | None = field(
        default=None, metadata=element("ObservationComment", CommentForm, 0, 1)
    )
    """`ObservationComment` 観測付加文 [0..1]"""
    var_comment: CommentForm | None = field(default=None, metadata=element("VarComment", CommentForm, 0, 1))
    """`VarComment` 用途限定しない付加文 [0..1]"""
    free_form_comment: str | None = field(default=None, metadata=element("FreeFormComment", "string", 0, 1))
    """`FreeFormComment` 自由付加文 [0..1]"""
    uri: str | None = field(default=None, metadata=element("URI", "anyURI", 0, 1))
    """`URI` 参考URI [0..1]
    Since edition 1.3.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Body(Model):
    """`type.Body`

    The type of `Body`.

    Attributes:
        naming: `Naming` 命名要素 [0..1]
        tsunami: `Tsunami` 津波要素 [0..1]
        earthquakes: `Earthquake` 震源要素 [0..*]
        intensity: `Intensity` 震度要素 [0..1]
        tokai: `Tokai` 東海関連情報要素 [0..1]
        earthquake_info: `EarthquakeInfo` 地震関連情報要素 [0..1]
            Since edition 1.1.
        earthquake_count: `EarthquakeCount` 地震回数 [0..1]
        aftershock: `Aftershock` 余震確率 [0..1]
        text: `Text` テキスト要素 [0..1]
        next_advisory: `NextAdvisory` 次回発表予定 [0..1]
        comments: `Comments` 付加文要素 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    naming: Naming | None = field(default=None, metadata=element("Naming", Naming, 0, 1))
    """`Naming` 命名要素 [0..1]"""
    tsunami: Tsunami | None = field(default=None, metadata=element("Tsunami", Tsunami, 0, 1))
    """`Tsunami` 津波要素 [0..1]"""
    earthquakes: list[Earthquake] = field(default_factory=list, metadata=element("Earthquake", Earthquake, 0, None))
    """`Earthquake` 震源要素 [0..*]"""
    intensity: Intensity | None = field(default=None, metadata=element("Intensity", Intensity, 0, 1))
    """`Intensity` 震度要素 [0..1]"""
    tokai: Tokai | None = field(default=None, metadata=element("Tokai", Tokai, 0, 1))
    """`Tokai` 東海関連情報要素 [0..1]"""
    earthquake_info: EarthquakeInfo | None = field(
        default=None, metadata=element("EarthquakeInfo", EarthquakeInfo, 0, 1)
    )
    """`EarthquakeInfo` 地震関連情報要素 [0..1]
    Since edition 1.1.
    """
    earthquake_count: EarthquakeCount | None = field(
        default=None, metadata=element("EarthquakeCount", EarthquakeCount, 0, 1)
    )
    """`EarthquakeCount` 地震回数 [0..1]"""
    aftershock: Aftershocks | None = field(default=None, metadata=element("Aftershock", Aftershocks, 0, 1))
    """`Aftershock` 余震確率 [0..1]"""
    text: str | None = field(default=None, metadata=element("Text", "string", 0, 1))
    """`Text` テキスト要素 [0..1]"""
    next_advisory: str | None = field(default=None, metadata=element("NextAdvisory", "string", 0, 1))
    """`NextAdvisory` 次回発表予定 [0..1]"""
    comments: Comment | None = field(default=None, metadata=element("Comments", Comment, 0, 1))
    """`Comments` 付加文要素 [0..1]"""
