# Generated from JMA's schemas by `make regenerate`. Do not edit: change codegen/ instead.
"""Quantities shared by all bodies (基本要素)."""

from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum
from typing import TYPE_CHECKING

from denbun_runtime.metadata import attribute, content, element
from denbun_runtime.model import Model

__all__ = [
    "NAMESPACE",
    "AreaClass",
    "Axes",
    "Axis",
    "Bearings",
    "Circle",
    "ClassThresholdOfAverage",
    "ClimateFeature",
    "ClimateProbabilityValues",
    "Comparison",
    "Coordinate",
    "DateTime",
    "Datum",
    "Direction",
    "Discharge",
    "FloodDepth",
    "FloodDepthUnit",
    "Humidity",
    "Icing",
    "IntensityClass",
    "Magnitude",
    "PlumeDirection",
    "PlumeHeight",
    "PossibilityRankOfWarning",
    "Precipitation",
    "PrecipitationBasedIndex",
    "Pressure",
    "Probability",
    "ProbabilityOfAftershock",
    "ProbabilityOfPrecipitation",
    "Radius",
    "ReferableString",
    "ReliabilityClass",
    "ReliabilityValue",
    "SeaIce",
    "SignificantClimateElement",
    "SignificantTo",
    "SnowDepth",
    "SnowfallDepth",
    "SolarZenithAngle",
    "SolarZenithAngleUnit",
    "Speed",
    "Sunshine",
    "Synopsis",
    "Temperature",
    "Threshold",
    "TidalLevel",
    "TidalPeriod",
    "TsunamiHeight",
    "TyphoonClass",
    "UvIndex",
    "Visibility",
    "WaterLevel",
    "WaveHeight",
    "Weather",
    "WeatherCode",
    "WeatherForecastProbability",
    "WindDegree",
    "WindDirection",
    "WindScale",
    "WindSpeed",
]

NAMESPACE = "http://xml.kishou.go.jp/jmaxml1/elementBasis1/"


class Datum(StrEnum):
    """`enum.type.Coordinate.datum.attr`. A value that is not listed is read as a plain `str`."""

    TOKYO = "日本測地系"


class SignificantTo(StrEnum):
    """`enum.type.DateTime.significant.attr`. A value that is not listed is read as a plain `str`."""

    YEAR = "yyyy"
    MONTH = "yyyy-mm"
    DAY = "yyyy-mm-dd"
    HOUR = "yyyy-mm-ddThh"
    MINUTE = "yyyy-mm-ddThh:mm"
    SECOND = "yyyy-mm-ddThh:mm:ss"
    MILLISECOND = "yyyy-mm-ddThh:mm:ss.sss"


class FloodDepthUnit(StrEnum):
    """`enum.type.FloodDepth.unit.attr`. A value that is not listed is read as a plain `str`."""

    METRE = "m"


class SolarZenithAngleUnit(StrEnum):
    """`enum.type.SolarZenithAngle.unit.attr`. A value that is not listed is read as a plain `str`."""

    DEGREE = "度"


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Coordinate(Model):
    """`type.Coordinate`

    The type of `Coordinate` 対象地域（点）の座標, `Line` 対象地域(線)の座標,
    `Polygon` 対象地域（多角形）の座標, `BasePoint` 基点, `Coordinate`
    震源要素, `Polygon` 多角形, and more.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [0..1]
            Values include "観測所の位置", "中心位置（度）",
            "中心位置（度分）", "実況位置（度）", "実況位置（度分）",
            "１２時間後位置（度）", "２４時間後位置（度）", "位置（度）",
            "予想位置　１２時間後（度）", "予想位置　１２時間後（度分）",
            "予想位置　２４時間後（度）", "予想位置　２４時間後（度分）",
            "震源位置（度）", "震源位置（度分）", "火山の位置", "火口の位置",
            "前線（度）", "領域（度）".
        datum: `@datum` 測地系 [0..1]
            Only "日本測地系".
        condition: `@condition` 状態 [0..1]
        description: `@description` 文字列表現 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    type: str | None = field(default=None, metadata=attribute("type", "string"))
    """`@type` 分類 [0..1]
    Values include "観測所の位置", "中心位置（度）", "中心位置（度分）",
    "実況位置（度）", "実況位置（度分）", "１２時間後位置（度）",
    "２４時間後位置（度）", "位置（度）", "予想位置　１２時間後（度）",
    "予想位置　１２時間後（度分）", "予想位置　２４時間後（度）",
    "予想位置　２４時間後（度分）", "震源位置（度）", "震源位置（度分）",
    "火山の位置", "火口の位置", "前線（度）", "領域（度）".
    """
    datum: Datum | str | None = field(default=None, metadata=attribute("datum", "string", enum=Datum))
    """`@datum` 測地系 [0..1]
    Only "日本測地系".
    """
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Direction(Model):
    """`type.Direction`

    The type of `Direction` 方向, `Direction` 移動方向.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
        unit: `@unit` 単位 [0..1]
        condition: `@condition` 状態 [0..1]
        description: `@description` 文字列表現 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]"""
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Bearings(Model):
    """`type.Bearings` 方向

    The type of `Bearings`.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
        unit: `@unit` 単位 [0..1]
        condition: `@condition` 状態 [0..1]
        description: `@description` 文字列表現 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: int | None = field(metadata=content("integer", empty=True))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]"""
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Radius(Model):
    """`type.Radius`

    The type of `Radius` 半径, `Radius` 予報円半径.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
        unit: `@unit` 単位 [0..1]
            Values include "km", "海里".
        condition: `@condition` 状態 [0..1]
        description: `@description` 文字列表現 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: float | None = field(metadata=content("float", empty=True))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]"""
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]
    Values include "km", "海里".
    """
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Axis(Model):
    """`type.Axis`

    The type of `Axis` 軸, `LongAxis` 長軸, `ShortAxis` 短軸.

    Attributes:
        directions: `Direction` 方向 [0..*]
        bearings: `Bearings` 方向 [0..*]
        radii: `Radius` 半径 [1..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False
        extension_points = ((3, "http://xml.kishou.go.jp/jmaxml1/addition1/"),)

    directions: list[Direction] = field(default_factory=list, metadata=element("Direction", Direction, 0, None))
    """`Direction` 方向 [0..*]"""
    bearings: list[Bearings] = field(default_factory=list, metadata=element("Bearings", Bearings, 0, None))
    """`Bearings` 方向 [0..*]"""
    radii: list[Radius] = field(metadata=element("Radius", Radius, 1, None))
    """`Radius` 半径 [1..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Axes(Model):
    """`type.Axes` 軸

    The type of `Axes`.

    Attributes:
        axes: `Axis` 軸 [0..*]
        long_axes: `LongAxis` 長軸 [0..*]
        short_axes: `ShortAxis` 短軸 [0..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    axes: list[Axis] = field(default_factory=list, metadata=element("Axis", Axis, 0, None))
    """`Axis` 軸 [0..*]"""
    long_axes: list[Axis] = field(default_factory=list, metadata=element("LongAxis", Axis, 0, None))
    """`LongAxis` 長軸 [0..*]"""
    short_axes: list[Axis] = field(default_factory=list, metadata=element("ShortAxis", Axis, 0, None))
    """`ShortAxis` 短軸 [0..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Circle(Model):
    """`type.Circle`

    The type of `Circle` 対象地域（円）, `Circle` 円, `ProbabilityCircle`
    予報円.

    Attributes:
        base_points: `BasePoint` 基点 [0..*]
        axes: `Axes` 軸 [0..1]
        type: `@type` 分類 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False
        extension_points = ((2, "http://xml.kishou.go.jp/jmaxml1/addition1/"),)

    base_points: list[Coordinate] = field(default_factory=list, metadata=element("BasePoint", Coordinate, 0, None))
    """`BasePoint` 基点 [0..*]"""
    axes: Axes | None = field(default=None, metadata=element("Axes", Axes, 0, 1))
    """`Axes` 軸 [0..1]"""
    type: str | None = field(default=None, metadata=attribute("type", "string"))
    """`@type` 分類 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class WindDegree(Model):
    """`type.WindDegree`

    The type of `WindDegree` 火口直上の風の風向, `WindDegree` 風向（数値）.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
        unit: `@unit` 単位 [0..1]
            Values include "度（真方位）", "１６方位数字", "３６方位数字".
        ref_id: `@refID` 時系列での参照番号 [0..1]
        condition: `@condition` 状態 [0..1]
        description: `@description` 文字列表現 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: float | None = field(metadata=content("float", empty=True))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]"""
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]
    Values include "度（真方位）", "１６方位数字", "３６方位数字".
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class WindSpeed(Model):
    """`type.WindSpeed`

    The type of `WindSpeed` 火口直上の風の風速, `WindSpeed` 風速.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
            Values include "風速", "最大風速", "最大風速（範囲の上端）",
            "最大風速（範囲の下端）", "最大瞬間風速", "前１０分間の最大風速",
            "前１０分間の最大瞬間風速", "日界からの最大風速",
            "日界からの最大瞬間風速".
        unit: `@unit` 単位 [0..1]
            Values include "m/s", "kt", "メートル", "ノット".
        ref_id: `@refID` 時系列での参照番号 [0..1]
        condition: `@condition` 状態 [0..1]
        description: `@description` 文字列表現 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: float | None = field(metadata=content("float", empty=True))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]
    Values include "風速", "最大風速", "最大風速（範囲の上端）",
    "最大風速（範囲の下端）", "最大瞬間風速", "前１０分間の最大風速",
    "前１０分間の最大瞬間風速", "日界からの最大風速",
    "日界からの最大瞬間風速".
    """
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]
    Values include "m/s", "kt", "メートル", "ノット".
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class DateTime(Model):
    r"""`type.DateTime`

    The type of `EventDateTime` 現象の日本時間での日時, `EventDateTimeUTC`
    現象の世界標準時での日時, `DateTime` 火口直上の風の日本時間での予想時刻,
    `DateTime` 日時, `AttainmentTime` 氾濫水到達時刻, `AttainmentDeepestTime`
    氾濫水最深時刻, and more.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [0..1]
            Values include "実況", "推定　１時間後", "予報　３時間後",
            "予報　６時間後", "予報　９時間後", "予報　１２時間後",
            "予報　１５時間後", "予報　１８時間後", "予報　２１時間後",
            "予報　２４時間後", "予報　４５時間後", "予報　４８時間後",
            "予報　６９時間後", "予報　７２時間後", "予報　９３時間後",
            "予報　９６時間後", "延長予報　９６時間後", "予報　１１７時間後",
            "予報　１２０時間後", "延長予報　１２０時間後",
            "予想　２４時間後", "予想　４８時間後", "発表時刻".
        significant: `@significant` 有効桁 [0..1]
            Only "yyyy", "yyyy-mm", "yyyy-mm-dd", "yyyy-mm-ddThh",
            "yyyy-mm-ddThh:mm", "yyyy-mm-ddThh:mm:ss",
            "yyyy-mm-ddThh:mm:ss.sss".
        precision: `@precision` 正確さ [0..1]
            Values include `P\d+Y` (a pattern), `P\d+M` (a pattern), `P\d+D`
            (a pattern), `PT\d+H` (a pattern), `PT\d+M` (a pattern), `PT\d+S`
            (a pattern).
        dubious: `@dubious` あいまいさ [0..1]
            Values include "頃".
        description: `@description` 文字列表現 [0..1]
            Since edition 1.1.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: datetime = field(metadata=content("dateTime"))
    """The element's text."""
    type: str | None = field(default=None, metadata=attribute("type", "string"))
    """`@type` 分類 [0..1]
    Values include "実況", "推定　１時間後", "予報　３時間後",
    "予報　６時間後", "予報　９時間後", "予報　１２時間後",
    "予報　１５時間後", "予報　１８時間後", "予報　２１時間後",
    "予報　２４時間後", "予報　４５時間後", "予報　４８時間後",
    "予報　６９時間後", "予報　７２時間後", "予報　９３時間後",
    "予報　９６時間後", "延長予報　９６時間後", "予報　１１７時間後",
    "予報　１２０時間後", "延長予報　１２０時間後", "予想　２４時間後",
    "予想　４８時間後", "発表時刻".
    """
    significant: SignificantTo | str | None = field(
        default=None, metadata=attribute("significant", "token", enum=SignificantTo)
    )
    """`@significant` 有効桁 [0..1]
    Only "yyyy", "yyyy-mm", "yyyy-mm-dd", "yyyy-mm-ddThh", "yyyy-mm-ddThh:mm",
    "yyyy-mm-ddThh:mm:ss", "yyyy-mm-ddThh:mm:ss.sss".
    """
    precision: str | None = field(default=None, metadata=attribute("precision", "token"))
    r"""`@precision` 正確さ [0..1]
    Values include `P\d+Y` (a pattern), `P\d+M` (a pattern), `P\d+D` (a
    pattern), `PT\d+H` (a pattern), `PT\d+M` (a pattern), `PT\d+S` (a
    pattern).
    """
    dubious: str | None = field(default=None, metadata=attribute("dubious", "token"))
    """`@dubious` あいまいさ [0..1]
    Values include "頃".
    """
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]
    Since edition 1.1.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class ProbabilityOfAftershock(Model):
    """`type.ProbabilityOfAftershock` 余震確率

    The type of `ProbabilityOfAftershock`.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
        unit: `@unit` 単位 [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: float = field(metadata=content("float"))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]"""
    unit: str = field(metadata=attribute("unit", "string", required=True))
    """`@unit` 単位 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Magnitude(Model):
    """`type.Magnitude`

    The type of `TargetMagnitude` 対象マグニチュード, `Magnitude`
    マグニチュード.

    Attributes:
        value: The element's text.
        type: `@type` M種別 [1]
        condition: `@condition` 状態 [0..1]
        description: `@description` 文字列表現 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: float = field(metadata=content("float"))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` M種別 [1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class TsunamiHeight(Model):
    """`type.TsunamiHeight`

    The type of `TsunamiHeight` 高さの値, `TsunamiHeightFrom`
    高さの予測値(小さい方), `TsunamiHeightTo` 高さの予測値(大きな方).

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
        unit: `@unit` 単位 [1]
        condition: `@condition` 状態 [0..1]
        description: `@description` 文字列表現 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: float = field(metadata=content("float"))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]"""
    unit: str = field(metadata=attribute("unit", "string", required=True))
    """`@unit` 単位 [1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class PlumeDirection(Model):
    """`type.PlumeDirection`

    The type of `PlumeDirection` 影響範囲の方向, `PlumeDirection` 噴煙の流向.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [0..1]
            Values include "噴煙の流向", "降灰の方向", "小さな噴石の落下方向".
        unit: `@unit` 単位 [0..1]
            Values include "漢字".
        condition: `@condition` 状態 [0..1]
        description: `@description` 文字列表現 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    type: str | None = field(default=None, metadata=attribute("type", "string"))
    """`@type` 分類 [0..1]
    Values include "噴煙の流向", "降灰の方向", "小さな噴石の落下方向".
    """
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]
    Values include "漢字".
    """
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class PlumeHeight(Model):
    r"""`type.PlumeHeight`

    The type of `PlumeHeightAboveCrater` 火口縁上噴煙高度,
    `PlumeHeightAboveSeaLevel` 海抜噴煙高度, `WindHeightAboveSeaLevel`
    火口直上の風の海抜高度.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [0..1]
            Values include "火口縁上噴煙高度", "火口上噴煙高度",
            "海抜噴煙高度".
        unit: `@unit` 単位 [0..1]
            Values include "m", "FT".
        condition: `@condition` 状態 [0..1]
            Values include "上昇中", "雲に入る", "以上", "噴煙なし", "不明".
        description: `@description` 文字列表現 [0..1]
            Values include "噴煙なし", "不明", `火口縁上\d+m` (a pattern),
            `火口上\d+m` (a pattern), `海抜\d+FT` (a pattern),
            `火口縁上\d+mで上昇中` (a pattern), `火口上\d+mで上昇中` (a
            pattern), `海抜\d+FTで上昇中` (a pattern),
            `火口縁上\d+mで雲に入る` (a pattern), `火口上\d+mで雲に入る` (a
            pattern), `海抜\d+FTで雲に入る` (a pattern), `火口縁上\d+m以上` (a
            pattern), `火口上\d+m以上` (a pattern), `海抜\d+FT以上` (a
            pattern).
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: int | None = field(metadata=content("integer", empty=True))
    """The element's text."""
    type: str | None = field(default=None, metadata=attribute("type", "string"))
    """`@type` 分類 [0..1]
    Values include "火口縁上噴煙高度", "火口上噴煙高度", "海抜噴煙高度".
    """
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]
    Values include "m", "FT".
    """
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]
    Values include "上昇中", "雲に入る", "以上", "噴煙なし", "不明".
    """
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    r"""`@description` 文字列表現 [0..1]
    Values include "噴煙なし", "不明", `火口縁上\d+m` (a pattern),
    `火口上\d+m` (a pattern), `海抜\d+FT` (a pattern), `火口縁上\d+mで上昇中`
    (a pattern), `火口上\d+mで上昇中` (a pattern), `海抜\d+FTで上昇中` (a
    pattern), `火口縁上\d+mで雲に入る` (a pattern), `火口上\d+mで雲に入る` (a
    pattern), `海抜\d+FTで雲に入る` (a pattern), `火口縁上\d+m以上` (a
    pattern), `火口上\d+m以上` (a pattern), `海抜\d+FT以上` (a pattern).
    """


if TYPE_CHECKING:
    from ._eb_deferred import (
        AreaClass,
        ClassThresholdOfAverage,
        ClimateFeature,
        ClimateProbabilityValues,
        Comparison,
        Discharge,
        FloodDepth,
        Humidity,
        Icing,
        IntensityClass,
        PossibilityRankOfWarning,
        Precipitation,
        PrecipitationBasedIndex,
        Pressure,
        Probability,
        ProbabilityOfPrecipitation,
        ReferableString,
        ReliabilityClass,
        ReliabilityValue,
        SeaIce,
        SignificantClimateElement,
        SnowDepth,
        SnowfallDepth,
        SolarZenithAngle,
        Speed,
        Sunshine,
        Synopsis,
        Temperature,
        Threshold,
        TidalLevel,
        TidalPeriod,
        TyphoonClass,
        UvIndex,
        Visibility,
        WaterLevel,
        WaveHeight,
        Weather,
        WeatherCode,
        WeatherForecastProbability,
        WindDirection,
        WindScale,
    )
else:

    def __getattr__(name: str) -> object:
        # The classes that only `mete` needs load on first use.
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from . import _eb_deferred

        globals()[name] = getattr(_eb_deferred, name)
        return globals()[name]

    def __dir__() -> list[str]:
        return __all__
