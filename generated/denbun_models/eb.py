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
    """`type.Coordinate`"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    type: str | None = field(default=None, metadata=attribute("type", "string"))
    """`@type` 分類 [0..1]"""
    datum: Datum | str | None = field(default=None, metadata=attribute("datum", "string", enum=Datum))
    """`@datum` 測地系 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Direction(Model):
    """`type.Direction`"""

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
    """`type.Bearings` 方向"""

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
    """`type.Radius`"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: float | None = field(metadata=content("float", empty=True))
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
class Axis(Model):
    """`type.Axis`"""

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
    """`type.Axes` 軸"""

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
    """`type.Circle`"""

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
    """`type.WindDegree`"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: float | None = field(metadata=content("float", empty=True))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]"""
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]"""
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class WindSpeed(Model):
    """`type.WindSpeed`"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: float | None = field(metadata=content("float", empty=True))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]"""
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]"""
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class DateTime(Model):
    """`type.DateTime`"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: datetime = field(metadata=content("dateTime"))
    """The element's text."""
    type: str | None = field(default=None, metadata=attribute("type", "string"))
    """`@type` 分類 [0..1]"""
    significant: SignificantTo | str | None = field(
        default=None, metadata=attribute("significant", "token", enum=SignificantTo)
    )
    """`@significant` 有効桁 [0..1]"""
    precision: str | None = field(default=None, metadata=attribute("precision", "token"))
    """`@precision` 正確さ [0..1]"""
    dubious: str | None = field(default=None, metadata=attribute("dubious", "token"))
    """`@dubious` あいまいさ [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class ProbabilityOfAftershock(Model):
    """`type.ProbabilityOfAftershock` 余震確率"""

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
    """`type.Magnitude`"""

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
    """`type.TsunamiHeight`"""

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
    """`type.PlumeDirection`"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    type: str | None = field(default=None, metadata=attribute("type", "string"))
    """`@type` 分類 [0..1]"""
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class PlumeHeight(Model):
    """`type.PlumeHeight`"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: int | None = field(metadata=content("integer", empty=True))
    """The element's text."""
    type: str | None = field(default=None, metadata=attribute("type", "string"))
    """`@type` 分類 [0..1]"""
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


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
