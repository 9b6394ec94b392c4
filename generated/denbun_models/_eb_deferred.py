# Generated from JMA's schemas by `make regenerate`. Do not edit: change codegen/ instead.
"""Quantities shared by all bodies (基本要素)."""

from dataclasses import dataclass, field

from denbun_runtime.metadata import attribute, content, element
from denbun_runtime.model import Model

from .eb import NAMESPACE, FloodDepthUnit, SolarZenithAngleUnit


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class WaterLevel(Model):
    """`type.WaterLevel`

    The type of `WaterLevel` 水位基準, `WaterLevel` 水位.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
        unit: `@unit` 単位 [0..1]
            Values include "m".
        ref_id: `@refID` 時系列での参照番号 [0..1]
            Since edition 1.1.
        condition: `@condition` 状態 [0..1]
            Values include "正常", "上昇", "下降", "一定", "欠測", "未計算",
            "有効", "無効".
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
    Values include "m".
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]
    Since edition 1.1.
    """
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]
    Values include "正常", "上昇", "下降", "一定", "欠測", "未計算", "有効",
    "無効".
    """
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Discharge(Model):
    """`type.Discharge`

    The type of `Discharge` 流量基準, `Discharge` 流量.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
        unit: `@unit` 単位 [0..1]
            Values include "立方メートル毎秒".
        ref_id: `@refID` 時系列での参照番号 [0..1]
            Since edition 1.1.
        condition: `@condition` 状態 [0..1]
            Values include "正常", "上昇", "下降", "一定", "欠測", "未計算",
            "有効", "無効".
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
    Values include "立方メートル毎秒".
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]
    Since edition 1.1.
    """
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]
    Values include "正常", "上昇", "下降", "一定", "欠測", "未計算", "有効",
    "無効".
    """
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Humidity(Model):
    """`type.Humidity` 湿度

    The type of `Humidity`.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
            Values include "最小湿度", "実効湿度", "相対湿度",
            "前１０分間の最小湿度", "日界からの最小湿度".
        unit: `@unit` 単位 [0..1]
            Values include "%", "パーセント".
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
    Values include "最小湿度", "実効湿度", "相対湿度", "前１０分間の最小湿度",
    "日界からの最小湿度".
    """
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]
    Values include "%", "パーセント".
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Icing(Model):
    """`type.Icing` 着氷

    The type of `Icing`.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
        unit: `@unit` 単位 [0..1]
        ref_id: `@refID` 時系列での参照番号 [0..1]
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
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Precipitation(Model):
    """`type.Precipitation` 降水量

    The type of `Precipitation`.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
            Values include "前１０分間降水量", "前１時間降水量",
            "前３時間降水量", "前６時間降水量", "前１２時間降水量",
            "前２４時間降水量", "前４８時間降水量", "前７２時間降水量",
            "１時間最大雨量", "３時間最大雨量", "２４時間最大雨量",
            "２４時間最大雨量（範囲の上端）",
            "２４時間最大雨量（範囲の下端）", "４８時間最大雨量",
            "７２時間最大雨量", "１時間降水量", "１時間解析雨量",
            "前１時間解析雨量", "降水量７日間合計階級閾値", "降水量",
            "降水量平年値", "降水量日別平滑平年値合計", "流域平均雨量".
        unit: `@unit` 単位 [0..1]
            Values include "mm", "ミリ".
        ref_id: `@refID` 時系列での参照番号 [0..1]
        condition: `@condition` 状態 [0..1]
            Values include "約", "以上", "以下", "値なし".
        description: `@description` 文字列表現 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: float | None = field(metadata=content("float", empty=True))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]
    Values include "前１０分間降水量", "前１時間降水量", "前３時間降水量",
    "前６時間降水量", "前１２時間降水量", "前２４時間降水量",
    "前４８時間降水量", "前７２時間降水量", "１時間最大雨量",
    "３時間最大雨量", "２４時間最大雨量", "２４時間最大雨量（範囲の上端）",
    "２４時間最大雨量（範囲の下端）", "４８時間最大雨量", "７２時間最大雨量",
    "１時間降水量", "１時間解析雨量", "前１時間解析雨量",
    "降水量７日間合計階級閾値", "降水量", "降水量平年値",
    "降水量日別平滑平年値合計", "流域平均雨量".
    """
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]
    Values include "mm", "ミリ".
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]
    Values include "約", "以上", "以下", "値なし".
    """
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class PrecipitationBasedIndex(Model):
    """`type.PrecipitationBasedIndex` 雨量関連指数

    The type of `PrecipitationBasedIndex`. Since edition 1.5.

    Attributes:
        value: The element's text.
            Since edition 1.5.
        type: `@type` 分類 [1]
            Since edition 1.5.
            Values include "流域雨量指数", "流域雨量指数変化傾向",
            "土壌雨量指数", "土壌雨量指数変化傾向", "表面雨量指数",
            "表面雨量指数変化傾向".
        unit: `@unit` 単位 [0..1]
            Since edition 1.5.
        ref_id: `@refID` 時系列での参照番号 [0..1]
            Since edition 1.5.
        condition: `@condition` 状態 [0..1]
            Since edition 1.5.
            Values include "上昇", "下降", "一定", "欠測", "未計算", "値なし".
        description: `@description` 文字列表現 [0..1]
            Since edition 1.5.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: float | None = field(metadata=content("float", empty=True))
    """The element's text.
    Since edition 1.5.
    """
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]
    Since edition 1.5.
    Values include "流域雨量指数", "流域雨量指数変化傾向", "土壌雨量指数",
    "土壌雨量指数変化傾向", "表面雨量指数", "表面雨量指数変化傾向".
    """
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]
    Since edition 1.5.
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]
    Since edition 1.5.
    """
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]
    Since edition 1.5.
    Values include "上昇", "下降", "一定", "欠測", "未計算", "値なし".
    """
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]
    Since edition 1.5.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Pressure(Model):
    """`type.Pressure`

    The type of `Pressure` 気圧, `Pressure` 中心気圧.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
            Values include "気圧", "現地気圧", "海面校正気圧", "最低気圧",
            "中心気圧".
        unit: `@unit` 単位 [0..1]
            Values include "hPa", "ヘクトパスカル".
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
    Values include "気圧", "現地気圧", "海面校正気圧", "最低気圧", "中心気圧".
    """
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]
    Values include "hPa", "ヘクトパスカル".
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class SeaIce(Model):
    """`type.SeaIce` 海氷

    The type of `SeaIce`.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
        unit: `@unit` 単位 [0..1]
        ref_id: `@refID` 時系列での参照番号 [0..1]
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
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class SnowDepth(Model):
    """`type.SnowDepth`

    The type of `SnowDepth` 積雪深, `SnowDepth` 積雪の深さ.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
            Values include "最深積雪", "最深積雪平年値", "積雪深".
        unit: `@unit` 単位 [0..1]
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
    Values include "最深積雪", "最深積雪平年値", "積雪深".
    """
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
    """`type.SnowfallDepth` 降雪量

    The type of `SnowfallDepth`.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
            Values include "１時間の降雪深さ", "３時間の降雪深さ",
            "６時間の降雪深さ", "１２時間の降雪深さ", "２４時間の降雪深さ",
            "４８時間の降雪深さ", "７２時間の降雪深さ", "６時間最大降雪量",
            "１２時間最大降雪量", "２４時間最大降雪量",
            "２４時間最大降雪量（範囲の上端）",
            "２４時間最大降雪量（範囲の下端）", "４８時間最大降雪量",
            "７２時間最大降雪量", "降雪量", "降雪量平年値".
        unit: `@unit` 単位 [0..1]
            Values include "cm", "センチ".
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
    Values include "１時間の降雪深さ", "３時間の降雪深さ", "６時間の降雪深さ",
    "１２時間の降雪深さ", "２４時間の降雪深さ", "４８時間の降雪深さ",
    "７２時間の降雪深さ", "６時間最大降雪量", "１２時間最大降雪量",
    "２４時間最大降雪量", "２４時間最大降雪量（範囲の上端）",
    "２４時間最大降雪量（範囲の下端）", "４８時間最大降雪量",
    "７２時間最大降雪量", "降雪量", "降雪量平年値".
    """
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]
    Values include "cm", "センチ".
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Sunshine(Model):
    """`type.Sunshine`

    The type of `Sunshine` 日照, `Sunshine` 日照時間.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
            Values include "日照時間", "前１０分間の日照時間",
            "前１時間の日照時間", "日照時間合計平年値".
        unit: `@unit` 単位 [0..1]
            Values include "min", "h".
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
    Values include "日照時間", "前１０分間の日照時間", "前１時間の日照時間",
    "日照時間合計平年値".
    """
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]
    Values include "min", "h".
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Temperature(Model):
    """`type.Temperature`

    The type of `Temperature` 気温, `Temperature` 気温の値.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
            Values include "気温", "最低気温", "最高気温", "平均気温",
            "前１０分間の最低気温", "前１０分間の最高気温",
            "日界からの最低気温", "日界からの最高気温", "最低気温誤差",
            "最高気温誤差", "最低気温上方誤差", "最高気温上方誤差",
            "最低気温下方誤差", "最高気温下方誤差", "朝の最低気温",
            "日中の最高気温", "平年最低気温", "平年最高気温",
            "最低気温平年値", "最高気温平年値", "平均気温平年値",
            "最低気温予測範囲（上端）", "最低気温予測範囲（下端）",
            "最高気温予測範囲（上端）", "最高気温予測範囲（下端）",
            "最高気温の前後２日５日間平均値",
            "最低気温の前後２日５日間平均値",
            "最高気温の前後２日５日間平均値の予測範囲（上端）",
            "最高気温の前後２日５日間平均値の予測範囲（下端）",
            "最低気温の前後２日５日間平均値の予測範囲（上端）",
            "最低気温の前後２日５日間平均値の予測範囲（下端）".
        unit: `@unit` 単位 [0..1]
            Values include "度".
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
    Values include "気温", "最低気温", "最高気温", "平均気温",
    "前１０分間の最低気温", "前１０分間の最高気温", "日界からの最低気温",
    "日界からの最高気温", "最低気温誤差", "最高気温誤差", "最低気温上方誤差",
    "最高気温上方誤差", "最低気温下方誤差", "最高気温下方誤差",
    "朝の最低気温", "日中の最高気温", "平年最低気温", "平年最高気温",
    "最低気温平年値", "最高気温平年値", "平均気温平年値",
    "最低気温予測範囲（上端）", "最低気温予測範囲（下端）",
    "最高気温予測範囲（上端）", "最高気温予測範囲（下端）",
    "最高気温の前後２日５日間平均値", "最低気温の前後２日５日間平均値",
    "最高気温の前後２日５日間平均値の予測範囲（上端）",
    "最高気温の前後２日５日間平均値の予測範囲（下端）",
    "最低気温の前後２日５日間平均値の予測範囲（上端）",
    "最低気温の前後２日５日間平均値の予測範囲（下端）".
    """
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]
    Values include "度".
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class TidalLevel(Model):
    """`type.TidalLevel` 潮位

    The type of `TidalLevel`.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
            Values include "最大潮位", "最大潮位（ＴＰ上）",
            "最大潮位（標高）", "最大潮位（ＭＳＬ上）", "最高潮位", "潮位",
            "満潮潮位", "干潮潮位", "副振動の山から谷の高さ".
        unit: `@unit` 単位 [0..1]
            Values include "m", "メートル", "cm", "センチメートル".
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
    Values include "最大潮位", "最大潮位（ＴＰ上）", "最大潮位（標高）",
    "最大潮位（ＭＳＬ上）", "最高潮位", "潮位", "満潮潮位", "干潮潮位",
    "副振動の山から谷の高さ".
    """
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]
    Values include "m", "メートル", "cm", "センチメートル".
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class TidalPeriod(Model):
    """`type.TidalPeriod` 周期

    The type of `TidalPeriod`. Since edition 1.5.

    Attributes:
        value: The element's text.
            Since edition 1.5.
        type: `@type` 分類 [1]
            Since edition 1.5.
            Values include "副振動の周期".
        unit: `@unit` 単位 [0..1]
            Since edition 1.5.
            Values include "分".
        ref_id: `@refID` 時系列での参照番号 [0..1]
            Since edition 1.5.
        condition: `@condition` 状態 [0..1]
            Since edition 1.5.
        description: `@description` 文字列表現 [0..1]
            Since edition 1.5.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: float | None = field(metadata=content("float", empty=True))
    """The element's text.
    Since edition 1.5.
    """
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]
    Since edition 1.5.
    Values include "副振動の周期".
    """
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]
    Since edition 1.5.
    Values include "分".
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]
    Since edition 1.5.
    """
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]
    Since edition 1.5.
    """
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]
    Since edition 1.5.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Visibility(Model):
    """`type.Visibility` 視程

    The type of `Visibility`.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
            Values include "視程", "水平視程".
        unit: `@unit` 単位 [0..1]
            Values include "km", "m", "キロ", "メートル", "海里".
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
    Values include "視程", "水平視程".
    """
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]
    Values include "km", "m", "キロ", "メートル", "海里".
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class WaveHeight(Model):
    """`type.WaveHeight` 波高

    The type of `WaveHeight`.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
            Values include "波高", "うねりの高さ", "波高（範囲の上端）",
            "波高（範囲の下端）", "うちあげ高水位", "最高うちあげ高水位".
        unit: `@unit` 単位 [0..1]
            Values include "m", "メートル".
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
    Values include "波高", "うねりの高さ", "波高（範囲の上端）",
    "波高（範囲の下端）", "うちあげ高水位", "最高うちあげ高水位".
    """
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]
    Values include "m", "メートル".
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Weather(Model):
    """`type.Weather` 天気

    The type of `Weather`.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
            Values include "天気", "基本天気".
        ref_id: `@refID` 時系列での参照番号 [0..1]
        condition: `@condition` 状態 [0..1]
        description: `@description` 文字列表現 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]
    Values include "天気", "基本天気".
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class WindDirection(Model):
    """`type.WindDirection` 風向

    The type of `WindDirection`.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
            Values include "風向".
        unit: `@unit` 単位 [0..1]
            Values include "８方位漢字", "８方位英字", "１６方位漢字",
            "１６方位英字", "３６方位漢字", "３６方位英字".
        ref_id: `@refID` 時系列での参照番号 [0..1]
        condition: `@condition` 状態 [0..1]
        description: `@description` 文字列表現 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]
    Values include "風向".
    """
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]
    Values include "８方位漢字", "８方位英字", "１６方位漢字", "１６方位英字",
    "３６方位漢字", "３６方位英字".
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class WindScale(Model):
    """`type.WindScale` 風力

    The type of `WindScale`.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
            Values include "風力階級".
        unit: `@unit` 単位 [0..1]
        ref_id: `@refID` 時系列での参照番号 [0..1]
        condition: `@condition` 状態 [0..1]
        description: `@description` 文字列表現 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: int | None = field(metadata=content("integer", empty=True))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]
    Values include "風力階級".
    """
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
    """`type.Synopsis` 気象要因

    The type of `Synopsis`.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
            Values include "気象要因".
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]
    Values include "気象要因".
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class WeatherCode(Model):
    """`type.WeatherCode` テロップ用天気予報用語番号

    The type of `WeatherCode`.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
            Values include "自動観測", "天気予報用テロップ番号".
        ref_id: `@refID` 時系列での参照番号 [0..1]
        condition: `@condition` 状態 [0..1]
        description: `@description` 文字列表現 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: int | None = field(metadata=content("integer", empty=True))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]
    Values include "自動観測", "天気予報用テロップ番号".
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class ProbabilityOfPrecipitation(Model):
    """`type.ProbabilityOfPrecipitation` 降水確率

    The type of `ProbabilityOfPrecipitation`.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
            Values include "６時間降水確率", "２４時間降水確率", "日降水確率".
        unit: `@unit` 単位 [0..1]
            Values include "%".
        ref_id: `@refID` 時系列での参照番号 [0..1]
        condition: `@condition` 状態 [0..1]
        description: `@description` 文字列表現 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: int | None = field(metadata=content("integer", empty=True))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]
    Values include "６時間降水確率", "２４時間降水確率", "日降水確率".
    """
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]
    Values include "%".
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class ReliabilityClass(Model):
    """`type.ReliabilityClass` 信頼度階級

    The type of `ReliabilityClass`.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
        ref_id: `@refID` 時系列での参照番号 [0..1]
        condition: `@condition` 状態 [0..1]
    """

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
    """`type.ReliabilityValue` 信頼度数値

    The type of `ReliabilityValue`.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
        ref_id: `@refID` 時系列での参照番号 [0..1]
        condition: `@condition` 状態 [0..1]
    """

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
    """`type.TyphoonClass` 熱帯擾乱種類

    The type of `TyphoonClass`.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class AreaClass(Model):
    """`type.AreaClass` 大きさ階級

    The type of `AreaClass`.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class IntensityClass(Model):
    """`type.IntensityClass` 強さ階級

    The type of `IntensityClass`.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class PossibilityRankOfWarning(Model):
    """`type.PossibilityRankOfWarning` 警報級の可能性

    The type of `PossibilityRankOfWarning`. Since edition 1.2.

    Attributes:
        value: The element's text.
            Since edition 1.2.
        type: `@type` 分類 [1]
            Since edition 1.2.
            Values include "雨の警報級の可能性", "大雨の警報級の可能性",
            "土砂災害の警報級の可能性", "雪の警報級の可能性",
            "風（風雪）の警報級の可能性", "波の警報級の可能性",
            "潮位の警報級の可能性".
        ref_id: `@refID` 時系列での参照番号 [0..1]
            Since edition 1.2.
        condition: `@condition` 状態 [0..1]
            Since edition 1.2.
        description: `@description` 文字列表現 [0..1]
            Since edition 1.5.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text.
    Since edition 1.2.
    """
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]
    Since edition 1.2.
    Values include "雨の警報級の可能性", "大雨の警報級の可能性",
    "土砂災害の警報級の可能性", "雪の警報級の可能性",
    "風（風雪）の警報級の可能性", "波の警報級の可能性",
    "潮位の警報級の可能性".
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]
    Since edition 1.2.
    """
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]
    Since edition 1.2.
    """
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]
    Since edition 1.5.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Speed(Model):
    """`type.Speed` 移動速度

    The type of `Speed`.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
        unit: `@unit` 単位 [0..1]
            Values include "km/h", "ノット".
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
    Values include "km/h", "ノット".
    """
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class FloodDepth(Model):
    """`type.FloodDepth` 浸水深

    The type of `FloodDepth`. Since edition 1.1.

    Attributes:
        value: The element's text.
            Since edition 1.1.
        type: `@type` 分類 [1]
            Since edition 1.1.
            Values include "想定最大浸水深".
        unit: `@unit` 単位 [0..1]
            Since edition 1.1.
            Only "m".
        bound: `@bound` 補足情報 [0..1]
            Since edition 1.1.
        ref_id: `@refID` 時系列での参照番号 [0..1]
            Since edition 1.1.
        condition: `@condition` 状態 [0..1]
            Since edition 1.1.
        description: `@description` 文字列表現 [0..1]
            Since edition 1.1.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: float | None = field(metadata=content("float", empty=True))
    """The element's text.
    Since edition 1.1.
    """
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]
    Since edition 1.1.
    Values include "想定最大浸水深".
    """
    unit: FloodDepthUnit | str | None = field(default=None, metadata=attribute("unit", "string", enum=FloodDepthUnit))
    """`@unit` 単位 [0..1]
    Since edition 1.1.
    Only "m".
    """
    bound: str | None = field(default=None, metadata=attribute("bound", "string"))
    """`@bound` 補足情報 [0..1]
    Since edition 1.1.
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]
    Since edition 1.1.
    """
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]
    Since edition 1.1.
    """
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]
    Since edition 1.1.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class ReferableString(Model):
    """`type.ReferableString`

    The type of `Text` 確率平文表現, `GeneralSituationText` 天候表現平文,
    `Text` 汎用で利用するテキスト形式.

    Attributes:
        value: The element's text.
        type: `@type` 文章の種類 [0..1]
        ref_id: `@refID` 時系列での参照番号 [0..1]
    """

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
    """`type.Probability`

    The type of `ProbabilityOfBelowNormal` 平年より低い（少ない）確率,
    `ProbabilityOfNormal` 平年並の確率, `ProbabilityOfAboveNormal`
    平年より高い（多い）確率, `ProbabilityOfSignificantlyBelowNormal`
    平年よりかなり低い（少ない）確率, `ProbabilityOfSignificantlyAboveNormal`
    平年よりかなり高い（多い）確率.

    Attributes:
        value: The element's text.
        unit: `@unit` 単位 [0..1]
        bound: `@bound` 補足情報 [0..1]
        significant: `@significant` 特徴的か否か [0..1]
    """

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
    """`type.Threshold`

    The type of `ThresholdOfBelowNormal` 平年より低い（少ない）となる閾値,
    `ThresholdOfAboveNormal` 平年より高い（多い）となる閾値,
    `ThresholdOfSignificantlyBelowNormal`
    平年よりかなり低い（少ない）となる閾値,
    `ThresholdOfSignificantlyAboveNormal`
    平年よりかなり高い（多い）となる閾値, `ThresholdOfMinimum`
    かなり低い（少ない）ときの最小値, `ThresholdOfMaximum`
    かなり高い（多い）となるときの最大値.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [0..1]
        unit: `@unit` 単位 [0..1]
        description: `@description` 代替文字列 [0..1]
        bound: `@bound` 補足情報 [0..1]
    """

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
    """`type.SignificantClimateElement` 特徴のある気温、降水量、日照時間等の確率

    The type of `SignificantClimateElement`.

    Attributes:
        texts: `Text` 確率平文表現 [1..*]
        probability_of_below_normal: `ProbabilityOfBelowNormal`
            平年より低い（少ない）確率 [0..1]
        probability_of_normal: `ProbabilityOfNormal` 平年並の確率 [0..1]
        probability_of_above_normal: `ProbabilityOfAboveNormal`
            平年より高い（多い）確率 [0..1]
        probability_of_significantly_below_normal:
            `ProbabilityOfSignificantlyBelowNormal`
            平年よりかなり低い（少ない）確率 [0..1]
        probability_of_significantly_above_normal:
            `ProbabilityOfSignificantlyAboveNormal`
            平年よりかなり高い（多い）確率 [0..1]
        threshold_of_below_normal: `ThresholdOfBelowNormal`
            平年より低い（少ない）となる閾値 [0..1]
        threshold_of_above_normal: `ThresholdOfAboveNormal`
            平年より高い（多い）となる閾値 [0..1]
        threshold_of_significantly_below_normal:
            `ThresholdOfSignificantlyBelowNormal`
            平年よりかなり低い（少ない）となる閾値 [0..1]
        threshold_of_significantly_above_normal:
            `ThresholdOfSignificantlyAboveNormal`
            平年よりかなり高い（多い）となる閾値 [0..1]
        kind: `@kind` 対象気象要素 [1]
            Values include "気温", "降水量", "日照時間", "降雪量".
    """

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
    """`ProbabilityOfSignificantlyBelowNormal` 平年よりかなり低い（少ない）確率
    [0..1]
    """
    probability_of_significantly_above_normal: Probability | None = field(
        default=None, metadata=element("ProbabilityOfSignificantlyAboveNormal", Probability, 0, 1)
    )
    """`ProbabilityOfSignificantlyAboveNormal` 平年よりかなり高い（多い）確率
    [0..1]
    """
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
    """`ThresholdOfSignificantlyBelowNormal`
    平年よりかなり低い（少ない）となる閾値 [0..1]
    """
    threshold_of_significantly_above_normal: Threshold | None = field(
        default=None, metadata=element("ThresholdOfSignificantlyAboveNormal", Threshold, 0, 1)
    )
    """`ThresholdOfSignificantlyAboveNormal` 平年よりかなり高い（多い）となる閾値
    [0..1]
    """
    kind: str = field(metadata=attribute("kind", "string", required=True))
    """`@kind` 対象気象要素 [1]
    Values include "気温", "降水量", "日照時間", "降雪量".
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class ClimateFeature(Model):
    """`type.ClimateFeature` 天候の特徴

    The type of `ClimateFeaturePart`.

    Attributes:
        general_situation_texts: `GeneralSituationText` 天候表現平文
            [0..*]
        significant_climate_elements: `SignificantClimateElement`
            特徴のある気温、降水量、日照時間等の確率 [0..*]
    """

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
    """`SignificantClimateElement` 特徴のある気温、降水量、日照時間等の確率
    [0..*]
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Comparison(Model):
    """`type.Comparison` 平年や前年等との差（比）

    The type of `Comparison`.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
            Values include "平均気温平年差", "総降水量平年比",
            "日照時間合計平年比", "前年との差", "最高気温平年差",
            "最低気温平年差", "降水量平年比", "降雪量平年比",
            "最深積雪平年比", "最高気温の前後２日５日間平均値の階級",
            "最低気温の前後２日５日間平均値の階級",
            "前後２日の５日間平均・地域平均気温階級".
        unit: `@unit` 単位 [0..1]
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
    Values include "平均気温平年差", "総降水量平年比", "日照時間合計平年比",
    "前年との差", "最高気温平年差", "最低気温平年差", "降水量平年比",
    "降雪量平年比", "最深積雪平年比", "最高気温の前後２日５日間平均値の階級",
    "最低気温の前後２日５日間平均値の階級",
    "前後２日の５日間平均・地域平均気温階級".
    """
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
    """`type.ClimateProbabilityValues` 気温、降水量、日照時間等の確率

    The type of `ClimateProbabilityValues`.

    Attributes:
        probability_of_below_normal: `ProbabilityOfBelowNormal`
            平年より低い（少ない）確率 [1]
        probability_of_normal: `ProbabilityOfNormal` 平年並の確率 [1]
        probability_of_above_normal: `ProbabilityOfAboveNormal`
            平年より高い（多い）確率 [1]
        kind: `@kind` 対象気象要素 [1]
            Values include "気温", "降水量", "日照時間", "降雪量".
        ref_id: `@refID` 時系列での参照番号 [0..1]
    """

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
    """`@kind` 対象気象要素 [1]
    Values include "気温", "降水量", "日照時間", "降雪量".
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class ClassThresholdOfAverage(Model):
    """`type.ClassThresholdOfAverage` 平年値の階級閾値

    The type of `PrecipitationClassPart`.

    Attributes:
        threshold_of_minimum: `ThresholdOfMinimum`
            かなり低い（少ない）ときの最小値 [0..1]
        threshold_of_significantly_below_normal:
            `ThresholdOfSignificantlyBelowNormal`
            平年よりかなり低い（少ない）となる閾値 [0..1]
        threshold_of_below_normal: `ThresholdOfBelowNormal`
            平年より低い（少ない）となる閾値 [0..1]
        threshold_of_above_normal: `ThresholdOfAboveNormal`
            平年より高い（多い）となる閾値 [0..1]
        threshold_of_significantly_above_normal:
            `ThresholdOfSignificantlyAboveNormal`
            平年よりかなり高い（多い）となる閾値 [0..1]
        threshold_of_maximum: `ThresholdOfMaximum`
            かなり高い（多い）となるときの最大値 [0..1]
    """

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
    """`ThresholdOfSignificantlyBelowNormal`
    平年よりかなり低い（少ない）となる閾値 [0..1]
    """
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
    """`ThresholdOfSignificantlyAboveNormal` 平年よりかなり高い（多い）となる閾値
    [0..1]
    """
    threshold_of_maximum: Threshold | None = field(
        default=None, metadata=element("ThresholdOfMaximum", Threshold, 0, 1)
    )
    """`ThresholdOfMaximum` かなり高い（多い）となるときの最大値 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class SolarZenithAngle(Model):
    """`type.SolarZenithAngle` 太陽天頂角

    The type of `SolarZenithAngle`.

    Attributes:
        value: The element's text.
        unit: `@unit` 単位 [0..1]
            Only "度".
        ref_id: `@refID` 時系列での参照番号 [0..1]
        condition: `@condition` 状態 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: float = field(metadata=content("float"))
    """The element's text."""
    unit: SolarZenithAngleUnit | str | None = field(
        default=None, metadata=attribute("unit", "string", enum=SolarZenithAngleUnit)
    )
    """`@unit` 単位 [0..1]
    Only "度".
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]"""
    condition: str | None = field(default=None, metadata=attribute("condition", "string"))
    """`@condition` 状態 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class UvIndex(Model):
    """`type.UvIndex` ＵＶインデックス

    The type of `UvIndex`.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [0..1]
        ref_id: `@refID` 時系列での参照番号 [0..1]
        condition: `@condition` 状態 [0..1]
        description: `@description` 文字列表現 [0..1]
    """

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
    """`type.WeatherForecastProbability` 暴風域に入る確率

    The type of `FiftyKtWindProbability`. Since edition 1.3.

    Attributes:
        value: The element's text.
            Since edition 1.3.
        ref_id: `@refID` 時系列での参照番号 [0..1]
            Since edition 1.3.
        unit: `@unit` 単位 [0..1]
            Since edition 1.3.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: float = field(metadata=content("float"))
    """The element's text.
    Since edition 1.3.
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]
    Since edition 1.3.
    """
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]
    Since edition 1.3.
    """


# Users find these classes in `eb`, so reprs, help() and pickles name that module.
for _class in [
    WaterLevel,
    Discharge,
    Humidity,
    Icing,
    Precipitation,
    PrecipitationBasedIndex,
    Pressure,
    SeaIce,
    SnowDepth,
    SnowfallDepth,
    Sunshine,
    Temperature,
    TidalLevel,
    TidalPeriod,
    Visibility,
    WaveHeight,
    Weather,
    WindDirection,
    WindScale,
    Synopsis,
    WeatherCode,
    ProbabilityOfPrecipitation,
    ReliabilityClass,
    ReliabilityValue,
    TyphoonClass,
    AreaClass,
    IntensityClass,
    PossibilityRankOfWarning,
    Speed,
    FloodDepth,
    ReferableString,
    Probability,
    Threshold,
    SignificantClimateElement,
    ClimateFeature,
    Comparison,
    ClimateProbabilityValues,
    ClassThresholdOfAverage,
    SolarZenithAngle,
    UvIndex,
    WeatherForecastProbability,
]:
    _class.__module__ = vars(_class)["Meta"].__module__ = f"{__package__}.eb"
