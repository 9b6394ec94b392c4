# Generated from JMA's schemas by `make regenerate`. Do not edit: change codegen/ instead.
"""Quantities shared by all bodies (基本要素)."""

from dataclasses import dataclass, field

from denbun_runtime.metadata import attribute, content, element
from denbun_runtime.model import Model

from .eb import NAMESPACE, FloodDepthUnit, SolarZenithAngleUnit


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class WaterLevel(Model):
    """`type.WaterLevel`"""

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
class Discharge(Model):
    """`type.Discharge`"""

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
class Humidity(Model):
    """`type.Humidity` 湿度"""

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
class Icing(Model):
    """`type.Icing` 着氷"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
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
class Precipitation(Model):
    """`type.Precipitation` 降水量"""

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
class PrecipitationBasedIndex(Model):
    """`type.PrecipitationBasedIndex` 雨量関連指数"""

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
class Pressure(Model):
    """`type.Pressure`"""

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
class SeaIce(Model):
    """`type.SeaIce` 海氷"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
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
class SnowDepth(Model):
    """`type.SnowDepth`"""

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
class SnowfallDepth(Model):
    """`type.SnowfallDepth` 降雪量"""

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
class Sunshine(Model):
    """`type.Sunshine`"""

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
class Temperature(Model):
    """`type.Temperature`"""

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
class TidalLevel(Model):
    """`type.TidalLevel` 潮位"""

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
class TidalPeriod(Model):
    """`type.TidalPeriod` 周期"""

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
class Visibility(Model):
    """`type.Visibility` 視程"""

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
class WaveHeight(Model):
    """`type.WaveHeight` 波高"""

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
class Weather(Model):
    """`type.Weather` 天気"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]"""
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class WindDirection(Model):
    """`type.WindDirection` 風向"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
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
class WindScale(Model):
    """`type.WindScale` 風力"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: int | None = field(metadata=content("integer", empty=True))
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
class Synopsis(Model):
    """`type.Synopsis` 気象要因"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class WeatherCode(Model):
    """`type.WeatherCode` テロップ用天気予報用語番号"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: int | None = field(metadata=content("integer", empty=True))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]"""
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class ProbabilityOfPrecipitation(Model):
    """`type.ProbabilityOfPrecipitation` 降水確率"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: int | None = field(metadata=content("integer", empty=True))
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
class ReliabilityClass(Model):
    """`type.ReliabilityClass` 信頼度階級"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]"""
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class ReliabilityValue(Model):
    """`type.ReliabilityValue` 信頼度数値"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]"""
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class TyphoonClass(Model):
    """`type.TyphoonClass` 熱帯擾乱種類"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class AreaClass(Model):
    """`type.AreaClass` 大きさ階級"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class IntensityClass(Model):
    """`type.IntensityClass` 強さ階級"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class PossibilityRankOfWarning(Model):
    """`type.PossibilityRankOfWarning` 警報級の可能性"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]"""
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Speed(Model):
    """`type.Speed` 移動速度"""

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
class FloodDepth(Model):
    """`type.FloodDepth` 浸水深"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: float | None = field(metadata=content("float", empty=True))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]"""
    unit: FloodDepthUnit | str | None = field(default=None, metadata=attribute("unit", "string", enum=FloodDepthUnit))
    """`@unit` 単位 [0..1]"""
    bound: str | None = field(default=None, metadata=attribute("bound", "string"))
    """`@bound` 補足情報 [0..1]"""
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class ReferableString(Model):
    """`type.ReferableString`"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    type: str | None = field(default=None, metadata=attribute("type", "string"))
    """`@type` 文章の種類 [0..1]"""
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Probability(Model):
    """`type.Probability`"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: float = field(metadata=content("float"))
    """The element's text."""
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]"""
    bound: str | None = field(default=None, metadata=attribute("bound", "string"))
    """`@bound` 補足情報 [0..1]"""
    significant: bool | None = field(default=None, metadata=attribute("significant", "boolean"))
    """`@significant` 特徴的か否か [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Threshold(Model):
    """`type.Threshold`"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: float = field(metadata=content("float"))
    """The element's text."""
    type: str | None = field(default=None, metadata=attribute("type", "string"))
    """`@type` 分類 [0..1]"""
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 代替文字列 [0..1]"""
    bound: str | None = field(default=None, metadata=attribute("bound", "string"))
    """`@bound` 補足情報 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class SignificantClimateElement(Model):
    """`type.SignificantClimateElement` 特徴のある気温、降水量、日照時間等の確率"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    texts: list[ReferableString] = field(metadata=element("Text", ReferableString, 1, None))
    """`Text` 確率平文表現 [1..*]"""
    probability_of_below_normal: Probability | None = field(
        default=None, metadata=element("ProbabilityOfBelowNormal", Probability, 0, 1)
    )
    """`ProbabilityOfBelowNormal` 平年より低い（少ない）確率 [0..1]"""
    probability_of_normal: Probability | None = field(
        default=None, metadata=element("ProbabilityOfNormal", Probability, 0, 1)
    )
    """`ProbabilityOfNormal` 平年並の確率 [0..1]"""
    probability_of_above_normal: Probability | None = field(
        default=None, metadata=element("ProbabilityOfAboveNormal", Probability, 0, 1)
    )
    """`ProbabilityOfAboveNormal` 平年より高い（多い）確率 [0..1]"""
    probability_of_significantly_below_normal: Probability | None = field(
        default=None, metadata=element("ProbabilityOfSignificantlyBelowNormal", Probability, 0, 1)
    )
    """`ProbabilityOfSignificantlyBelowNormal` 平年よりかなり低い（少ない）確率 [0..1]"""
    probability_of_significantly_above_normal: Probability | None = field(
        default=None, metadata=element("ProbabilityOfSignificantlyAboveNormal", Probability, 0, 1)
    )
    """`ProbabilityOfSignificantlyAboveNormal` 平年よりかなり高い（多い）確率 [0..1]"""
    threshold_of_below_normal: Threshold | None = field(
        default=None, metadata=element("ThresholdOfBelowNormal", Threshold, 0, 1)
    )
    """`ThresholdOfBelowNormal` 平年より低い（少ない）となる閾値 [0..1]"""
    threshold_of_above_normal: Threshold | None = field(
        default=None, metadata=element("ThresholdOfAboveNormal", Threshold, 0, 1)
    )
    """`ThresholdOfAboveNormal` 平年より高い（多い）となる閾値 [0..1]"""
    threshold_of_significantly_below_normal: Threshold | None = field(
        default=None, metadata=element("ThresholdOfSignificantlyBelowNormal", Threshold, 0, 1)
    )
    """`ThresholdOfSignificantlyBelowNormal` 平年よりかなり低い（少ない）となる閾値 [0..1]"""
    threshold_of_significantly_above_normal: Threshold | None = field(
        default=None, metadata=element("ThresholdOfSignificantlyAboveNormal", Threshold, 0, 1)
    )
    """`ThresholdOfSignificantlyAboveNormal` 平年よりかなり高い（多い）となる閾値 [0..1]"""
    kind: str = field(metadata=attribute("kind", "string", required=True))
    """`@kind` 対象気象要素 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class ClimateFeature(Model):
    """`type.ClimateFeature` 天候の特徴"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    general_situation_texts: list[ReferableString] = field(
        default_factory=list, metadata=element("GeneralSituationText", ReferableString, 0, None)
    )
    """`GeneralSituationText` 天候表現平文 [0..*]"""
    significant_climate_elements: list[SignificantClimateElement] = field(
        default_factory=list, metadata=element("SignificantClimateElement", SignificantClimateElement, 0, None)
    )
    """`SignificantClimateElement` 特徴のある気温、降水量、日照時間等の確率 [0..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Comparison(Model):
    """`type.Comparison` 平年や前年等との差（比）"""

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
class ClimateProbabilityValues(Model):
    """`type.ClimateProbabilityValues` 気温、降水量、日照時間等の確率"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    probability_of_below_normal: Probability = field(metadata=element("ProbabilityOfBelowNormal", Probability, 1, 1))
    """`ProbabilityOfBelowNormal` 平年より低い（少ない）確率 [1]"""
    probability_of_normal: Probability = field(metadata=element("ProbabilityOfNormal", Probability, 1, 1))
    """`ProbabilityOfNormal` 平年並の確率 [1]"""
    probability_of_above_normal: Probability = field(metadata=element("ProbabilityOfAboveNormal", Probability, 1, 1))
    """`ProbabilityOfAboveNormal` 平年より高い（多い）確率 [1]"""
    kind: str = field(metadata=attribute("kind", "string", required=True))
    """`@kind` 対象気象要素 [1]"""
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class ClassThresholdOfAverage(Model):
    """`type.ClassThresholdOfAverage` 平年値の階級閾値"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    threshold_of_minimum: Threshold | None = field(
        default=None, metadata=element("ThresholdOfMinimum", Threshold, 0, 1)
    )
    """`ThresholdOfMinimum` かなり低い（少ない）ときの最小値 [0..1]"""
    threshold_of_significantly_below_normal: Threshold | None = field(
        default=None, metadata=element("ThresholdOfSignificantlyBelowNormal", Threshold, 0, 1)
    )
    """`ThresholdOfSignificantlyBelowNormal` 平年よりかなり低い（少ない）となる閾値 [0..1]"""
    threshold_of_below_normal: Threshold | None = field(
        default=None, metadata=element("ThresholdOfBelowNormal", Threshold, 0, 1)
    )
    """`ThresholdOfBelowNormal` 平年より低い（少ない）となる閾値 [0..1]"""
    threshold_of_above_normal: Threshold | None = field(
        default=None, metadata=element("ThresholdOfAboveNormal", Threshold, 0, 1)
    )
    """`ThresholdOfAboveNormal` 平年より高い（多い）となる閾値 [0..1]"""
    threshold_of_significantly_above_normal: Threshold | None = field(
        default=None, metadata=element("ThresholdOfSignificantlyAboveNormal", Threshold, 0, 1)
    )
    """`ThresholdOfSignificantlyAboveNormal` 平年よりかなり高い（多い）となる閾値 [0..1]"""
    threshold_of_maximum: Threshold | None = field(
        default=None, metadata=element("ThresholdOfMaximum", Threshold, 0, 1)
    )
    """`ThresholdOfMaximum` かなり高い（多い）となるときの最大値 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class SolarZenithAngle(Model):
    """`type.SolarZenithAngle` 太陽天頂角"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: float = field(metadata=content("float"))
    """The element's text."""
    unit: SolarZenithAngleUnit | str | None = field(
        default=None, metadata=attribute("unit", "string", enum=SolarZenithAngleUnit)
    )
    """`@unit` 単位 [0..1]"""
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class UvIndex(Model):
    """`type.UvIndex` ＵＶインデックス"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: float | None = field(metadata=content("float", empty=True))
    """The element's text."""
    type: str | None = field(default=None, metadata=attribute("type", "string"))
    """`@type` 分類 [0..1]"""
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class WeatherForecastProbability(Model):
    """`type.WeatherForecastProbability` 暴風域に入る確率"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: float = field(metadata=content("float"))
    """The element's text."""
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]"""
