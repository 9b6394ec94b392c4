# Generated from JMA's schemas by `make regenerate`. Do not edit: change codegen/ instead.
"""The body of volcano telegrams (火山)."""

from dataclasses import dataclass, field
from datetime import datetime

from denbun_runtime.metadata import attribute, content, element
from denbun_runtime.model import Model

from . import eb

__all__ = [
    "NAMESPACE",
    "Area",
    "Areas",
    "AshInfo",
    "AshInfos",
    "AshSource",
    "AshSources",
    "Body",
    "Distance",
    "EventTime",
    "Item",
    "Kind",
    "Plume",
    "Property",
    "Size",
    "VolcanoInfo",
    "VolcanoInfoContent",
    "VolcanoObservation",
    "WindAboveCrater",
    "WindAboveCraterElements",
]

NAMESPACE = "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/"


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class EventTime(Model):
    """`type.eventTime` 現象の日時

    The type of `EventTime`.

    Attributes:
        event_date_time: `EventDateTime` 現象の日本時間での日時 [0..1]
        event_date_time_utc: `EventDateTimeUTC` 現象の世界標準時での日時
            [0..1]
        event_date_time_comment: `EventDateTimeComment`
            現象の日時についての付加文 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False
        extension_points = ((3, "http://xml.kishou.go.jp/jmaxml1/addition1/"),)

    event_date_time: eb.DateTime | None = field(default=None, metadata=element("EventDateTime", eb.DateTime, 0, 1))
    """`EventDateTime` 現象の日本時間での日時 [0..1]"""
    event_date_time_utc: eb.DateTime | None = field(
        default=None, metadata=element("EventDateTimeUTC", eb.DateTime, 0, 1)
    )
    """`EventDateTimeUTC` 現象の世界標準時での日時 [0..1]"""
    event_date_time_comment: str | None = field(default=None, metadata=element("EventDateTimeComment", "string", 0, 1))
    """`EventDateTimeComment` 現象の日時についての付加文 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Size(Model):
    """`type.size` 現象の量や大きさ

    The type of `Size`. Since edition 1.1.

    Attributes:
        value: The element's text.
            Since edition 1.1.
        type: `@type` 分類 [0..1]
            Since edition 1.1.
            Values include "降灰量", "降灰の厚さ", "小さな噴石の大きさ".
        unit: `@unit` 単位 [0..1]
            Since edition 1.1.
            Values include "g/m2", "cm", "mm".
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: float | None = field(metadata=content("float", empty=True))
    """The element's text.
    Since edition 1.1.
    """
    type: str | None = field(default=None, metadata=attribute("type", "string"))
    """`@type` 分類 [0..1]
    Since edition 1.1.
    Values include "降灰量", "降灰の厚さ", "小さな噴石の大きさ".
    """
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]
    Since edition 1.1.
    Values include "g/m2", "cm", "mm".
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Distance(Model):
    """`type.distance` 影響範囲の距離

    The type of `Distance`. Since edition 1.1.

    Attributes:
        value: The element's text.
            Since edition 1.1.
        type: `@type` 分類 [0..1]
            Since edition 1.1.
            Values include "降灰の到達距離", "小さな噴石の到達距離".
        unit: `@unit` 単位 [0..1]
            Since edition 1.1.
            Values include "km".
        description: `@description` 文字列表現 [0..1]
            Since edition 1.1.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text.
    Since edition 1.1.
    """
    type: str | None = field(default=None, metadata=attribute("type", "string"))
    """`@type` 分類 [0..1]
    Since edition 1.1.
    Values include "降灰の到達距離", "小さな噴石の到達距離".
    """
    unit: str | None = field(default=None, metadata=attribute("unit", "string"))
    """`@unit` 単位 [0..1]
    Since edition 1.1.
    Values include "km".
    """
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]
    Since edition 1.1.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Property(Model):
    """`type.property` 火山現象の要素

    The type of `Property`. Since edition 1.1.

    Attributes:
        size: `Size` 現象の量や大きさ [0..1]
            Since edition 1.1.
        polygons: `Polygon` 多角形 [1..*]
            Since edition 1.1.
        plume_direction: `PlumeDirection` 影響範囲の方向 [1]
            Since edition 1.1.
        distance: `Distance` 影響範囲の距離 [1]
            Since edition 1.1.
        remark: `Remark` 注意事項・付加事項 [0..1]
            Since edition 1.1.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False
        extension_points = ((5, "http://xml.kishou.go.jp/jmaxml1/addition1/"),)

    size: Size | None = field(default=None, metadata=element("Size", Size, 0, 1))
    """`Size` 現象の量や大きさ [0..1]
    Since edition 1.1.
    """
    polygons: list[eb.Coordinate] = field(metadata=element("Polygon", eb.Coordinate, 1, None, namespace=eb.NAMESPACE))
    """`Polygon` 多角形 [1..*]
    Since edition 1.1.
    """
    plume_direction: eb.PlumeDirection = field(
        metadata=element("PlumeDirection", eb.PlumeDirection, 1, 1, namespace=eb.NAMESPACE)
    )
    """`PlumeDirection` 影響範囲の方向 [1]
    Since edition 1.1.
    """
    distance: Distance = field(metadata=element("Distance", Distance, 1, 1))
    """`Distance` 影響範囲の距離 [1]
    Since edition 1.1.
    """
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]
    Since edition 1.1.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Kind(Model):
    """`type.kind`

    The type of `Kind` 防災気象情報要素, `LastKind` 直前の防災気象情報要素.

    Attributes:
        name: `Name` 防災気象情報要素名 [1]
        formal_name: `FormalName` 防災気象情報要素名（正式名称） [0..1]
        code: `Code` 防災気象情報要素コード [0..1]
        condition: `Condition` 状況 [0..1]
        property: `Property` 火山現象の要素 [0..1]
            Since edition 1.1.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False
        extension_points = ((5, "http://xml.kishou.go.jp/jmaxml1/addition1/"),)

    name: str = field(metadata=element("Name", "string", 1, 1))
    """`Name` 防災気象情報要素名 [1]"""
    formal_name: str | None = field(default=None, metadata=element("FormalName", "string", 0, 1))
    """`FormalName` 防災気象情報要素名（正式名称） [0..1]"""
    code: str | None = field(default=None, metadata=element("Code", "string", 0, 1))
    """`Code` 防災気象情報要素コード [0..1]"""
    condition: str | None = field(default=None, metadata=element("Condition", "string", 0, 1))
    """`Condition` 状況 [0..1]"""
    property: Property | None = field(default=None, metadata=element("Property", Property, 0, 1))
    """`Property` 火山現象の要素 [0..1]
    Since edition 1.1.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Area(Model):
    """`type.area` 対象地域・地点

    The type of `Area`.

    Attributes:
        name: `Name` 対象地域・地点名称 [1]
        code: `Code` 対象地域・地点コード [1]
            Only the codes of AreaInformationCity, AreaMarineJ, PointVolcano.
        coordinate: `Coordinate` 対象火山座標 [0..1]
        area_from_mark: `AreaFromMark` 基準ポイントからみた位置 [0..1]
        crater_name: `CraterName` 対象火口名称 [0..1]
        crater_coordinate: `CraterCoordinate` 対象火口座標 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False
        extension_points = ((6, "http://xml.kishou.go.jp/jmaxml1/addition1/"),)

    name: str = field(metadata=element("Name", "string", 1, 1))
    """`Name` 対象地域・地点名称 [1]"""
    code: str = field(metadata=element("Code", "string", 1, 1))
    """`Code` 対象地域・地点コード [1]
    Only the codes of AreaInformationCity, AreaMarineJ, PointVolcano.
    """
    coordinate: eb.Coordinate | None = field(default=None, metadata=element("Coordinate", eb.Coordinate, 0, 1))
    """`Coordinate` 対象火山座標 [0..1]"""
    area_from_mark: str | None = field(default=None, metadata=element("AreaFromMark", "string", 0, 1))
    """`AreaFromMark` 基準ポイントからみた位置 [0..1]"""
    crater_name: str | None = field(default=None, metadata=element("CraterName", "string", 0, 1))
    """`CraterName` 対象火口名称 [0..1]"""
    crater_coordinate: eb.Coordinate | None = field(
        default=None, metadata=element("CraterCoordinate", eb.Coordinate, 0, 1)
    )
    """`CraterCoordinate` 対象火口座標 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Areas(Model):
    """`type.areas` 対象地域・地点全体

    The type of `Areas`.

    Attributes:
        areas: `Area` 対象地域・地点 [1..*]
        code_type: `@codeType` 対象地域・地点コード種別 [1]
            Values include "気象・地震・火山情報／市町村等", "地方海上予報区",
            "火山名".
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    areas: list[Area] = field(metadata=element("Area", Area, 1, None))
    """`Area` 対象地域・地点 [1..*]"""
    code_type: str = field(metadata=attribute("codeType", "string", required=True))
    """`@codeType` 対象地域・地点コード種別 [1]
    Values include "気象・地震・火山情報／市町村等", "地方海上予報区",
    "火山名".
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Item(Model):
    """`type.item` 個々の防災気象情報要素

    The type of `Item`.

    Attributes:
        event_time: `EventTime` 現象の日時 [0..1]
        kind: `Kind` 防災気象情報要素 [1]
        last_kind: `LastKind` 直前の防災気象情報要素 [0..1]
        areas: `Areas` 対象地域・地点全体 [0..1]
            Before edition 1.4 its count was 1.
        area: `Area` [0..1]
            Since edition 1.4.
        ash_depth_category: `AshDepthCategory` [0..1]
            Since edition 1.4.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False
        extension_points = ((6, "http://xml.kishou.go.jp/jmaxml1/addition1/"),)

    event_time: EventTime | None = field(default=None, metadata=element("EventTime", EventTime, 0, 1))
    """`EventTime` 現象の日時 [0..1]"""
    kind: Kind = field(metadata=element("Kind", Kind, 1, 1))
    """`Kind` 防災気象情報要素 [1]"""
    last_kind: Kind | None = field(default=None, metadata=element("LastKind", Kind, 0, 1))
    """`LastKind` 直前の防災気象情報要素 [0..1]"""
    areas: Areas | None = field(default=None, metadata=element("Areas", Areas, 0, 1))
    """`Areas` 対象地域・地点全体 [0..1]
    Before edition 1.4 its count was 1.
    """
    area: Area | None = field(default=None, metadata=element("Area", Area, 0, 1))
    """`Area` [0..1]
    Since edition 1.4.
    """
    ash_depth_category: str | None = field(default=None, metadata=element("AshDepthCategory", "string", 0, 1))
    """`AshDepthCategory` [0..1]
    Since edition 1.4.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class VolcanoInfo(Model):
    """`type.volcanoInfo` 防災気象情報

    The type of `VolcanoInfo`.

    Attributes:
        items: `Item` 個々の防災気象情報要素 [1..*]
        type: `@type` 防災気象情報事項の種別 [1]
            Values include "噴火警報・予報（対象火山）",
            "噴火警報・予報（対象市町村等）",
            "噴火警報・予報（対象市町村の防災対応等）",
            "降灰予報（対象火山）", "降灰予報（対象市町村等）", "噴火速報",
            "噴火速報（対象市町村等）",
            "火山の状況に関する解説情報（対象火山）",
            "火山現象に関する海上警報・海上予報（対象海上予報区）",
            "噴火に関する火山観測報", "推定噴煙流向報".
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    items: list[Item] = field(metadata=element("Item", Item, 1, None))
    """`Item` 個々の防災気象情報要素 [1..*]"""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 防災気象情報事項の種別 [1]
    Values include "噴火警報・予報（対象火山）",
    "噴火警報・予報（対象市町村等）",
    "噴火警報・予報（対象市町村の防災対応等）", "降灰予報（対象火山）",
    "降灰予報（対象市町村等）", "噴火速報", "噴火速報（対象市町村等）",
    "火山の状況に関する解説情報（対象火山）",
    "火山現象に関する海上警報・海上予報（対象海上予報区）",
    "噴火に関する火山観測報", "推定噴煙流向報".
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class AshInfo(Model):
    """`type.ashInfo` 個々の時間における降灰予報

    The type of `AshInfo`. Since edition 1.1.

    Attributes:
        start_time: `StartTime` 予報の開始時刻 [1]
            Since edition 1.1.
        end_time: `EndTime` 予報の終了時刻 [1]
            Since edition 1.1.
        items: `Item` 個々の防災気象情報要素 [1..*]
            Since edition 1.1.
        type: `@type` 降灰予報の時刻 [1]
            Since edition 1.1.
            Values include "予報　１時間後", "予報　２時間後",
            "予報　３時間後", "予報　４時間後", "予報　５時間後",
            "予報　６時間後", "予報　９時間後", "予報　１２時間後",
            "予報　１５時間後", "予報　１８時間後".
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    start_time: datetime = field(metadata=element("StartTime", "dateTime", 1, 1))
    """`StartTime` 予報の開始時刻 [1]
    Since edition 1.1.
    """
    end_time: datetime = field(metadata=element("EndTime", "dateTime", 1, 1))
    """`EndTime` 予報の終了時刻 [1]
    Since edition 1.1.
    """
    items: list[Item] = field(metadata=element("Item", Item, 1, None))
    """`Item` 個々の防災気象情報要素 [1..*]
    Since edition 1.1.
    """
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 降灰予報の時刻 [1]
    Since edition 1.1.
    Values include "予報　１時間後", "予報　２時間後", "予報　３時間後",
    "予報　４時間後", "予報　５時間後", "予報　６時間後", "予報　９時間後",
    "予報　１２時間後", "予報　１５時間後", "予報　１８時間後".
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class AshInfos(Model):
    """`type.ashInfos` 降灰に関する情報

    The type of `AshInfos`. Since edition 1.1.

    Attributes:
        ash_infos: `AshInfo` 個々の時間における降灰予報 [1..*]
            Since edition 1.1.
        type: `@type` 降灰予報の種別 [1]
            Since edition 1.1.
            Values include "降灰予報（定時）", "降灰予報（速報）",
            "降灰予報（詳細）".
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    ash_infos: list[AshInfo] = field(metadata=element("AshInfo", AshInfo, 1, None))
    """`AshInfo` 個々の時間における降灰予報 [1..*]
    Since edition 1.1.
    """
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 降灰予報の種別 [1]
    Since edition 1.1.
    Values include "降灰予報（定時）", "降灰予報（速報）", "降灰予報（詳細）".
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class VolcanoInfoContent(Model):
    """`type.volcanoInfoContent` 本文

    The type of `VolcanoInfoContent`.

    Attributes:
        volcano_headline: `VolcanoHeadline` 見出し [0..1]
        volcano_activity: `VolcanoActivity` 火山の活動状況等 [0..1]
        volcano_prevention: `VolcanoPrevention` 防災上の警戒事項 [0..1]
        next_advisory: `NextAdvisory` 次の情報発表日時の予告 [0..1]
        other_info: `OtherInfo` その他必要と認める事項 [0..1]
        appendix: `Appendix` 補足 [0..1]
        text: `Text` テキスト要素 [0..1]
            Since edition 1.2.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False
        extension_points = ((7, "http://xml.kishou.go.jp/jmaxml1/addition1/"),)

    volcano_headline: str | None = field(default=None, metadata=element("VolcanoHeadline", "string", 0, 1))
    """`VolcanoHeadline` 見出し [0..1]"""
    volcano_activity: str | None = field(default=None, metadata=element("VolcanoActivity", "string", 0, 1))
    """`VolcanoActivity` 火山の活動状況等 [0..1]"""
    volcano_prevention: str | None = field(default=None, metadata=element("VolcanoPrevention", "string", 0, 1))
    """`VolcanoPrevention` 防災上の警戒事項 [0..1]"""
    next_advisory: str | None = field(default=None, metadata=element("NextAdvisory", "string", 0, 1))
    """`NextAdvisory` 次の情報発表日時の予告 [0..1]"""
    other_info: str | None = field(default=None, metadata=element("OtherInfo", "string", 0, 1))
    """`OtherInfo` その他必要と認める事項 [0..1]"""
    appendix: str | None = field(default=None, metadata=element("Appendix", "string", 0, 1))
    """`Appendix` 補足 [0..1]"""
    text: str | None = field(default=None, metadata=element("Text", "string", 0, 1))
    """`Text` テキスト要素 [0..1]
    Since edition 1.2.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Plume(Model):
    """`type.plume`

    The type of `ColorPlume` 有色噴煙の状況, `WhitePlume` 白色噴煙の状況.

    Attributes:
        plume_height_above_crater: `PlumeHeightAboveCrater`
            火口縁上噴煙高度 [1]
        plume_height_above_sea_level: `PlumeHeightAboveSeaLevel`
            海抜噴煙高度 [0..1]
        plume_direction: `PlumeDirection` 噴煙の流向 [1]
        plume_comment: `PlumeComment` 噴煙についての付加文 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False
        extension_points = ((4, "http://xml.kishou.go.jp/jmaxml1/addition1/"),)

    plume_height_above_crater: eb.PlumeHeight = field(
        metadata=element("PlumeHeightAboveCrater", eb.PlumeHeight, 1, 1, namespace=eb.NAMESPACE)
    )
    """`PlumeHeightAboveCrater` 火口縁上噴煙高度 [1]"""
    plume_height_above_sea_level: eb.PlumeHeight | None = field(
        default=None, metadata=element("PlumeHeightAboveSeaLevel", eb.PlumeHeight, 0, 1, namespace=eb.NAMESPACE)
    )
    """`PlumeHeightAboveSeaLevel` 海抜噴煙高度 [0..1]"""
    plume_direction: eb.PlumeDirection = field(
        metadata=element("PlumeDirection", eb.PlumeDirection, 1, 1, namespace=eb.NAMESPACE)
    )
    """`PlumeDirection` 噴煙の流向 [1]"""
    plume_comment: str | None = field(default=None, metadata=element("PlumeComment", "string", 0, 1))
    """`PlumeComment` 噴煙についての付加文 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class WindAboveCraterElements(Model):
    """`type.windAboveCraterElements` 火口直上の風の要素

    The type of `WindAboveCraterElements`. Since edition 1.3.

    Attributes:
        wind_height_above_sea_level: `WindHeightAboveSeaLevel`
            火口直上の風の海抜高度 [1]
            Since edition 1.3.
        wind_degree: `WindDegree` 火口直上の風の風向 [1]
            Since edition 1.3.
        wind_speed: `WindSpeed` 火口直上の風の風速 [1]
            Since edition 1.3.
        height_property: `@heightProperty` 代表高度 [0..1]
            Since edition 1.3.
        description: `@description` 文字列表現 [0..1]
            Since edition 1.3.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False
        extension_points = ((3, "http://xml.kishou.go.jp/jmaxml1/addition1/"),)

    wind_height_above_sea_level: eb.PlumeHeight = field(
        metadata=element("WindHeightAboveSeaLevel", eb.PlumeHeight, 1, 1, namespace=eb.NAMESPACE)
    )
    """`WindHeightAboveSeaLevel` 火口直上の風の海抜高度 [1]
    Since edition 1.3.
    """
    wind_degree: eb.WindDegree = field(metadata=element("WindDegree", eb.WindDegree, 1, 1, namespace=eb.NAMESPACE))
    """`WindDegree` 火口直上の風の風向 [1]
    Since edition 1.3.
    """
    wind_speed: eb.WindSpeed = field(metadata=element("WindSpeed", eb.WindSpeed, 1, 1, namespace=eb.NAMESPACE))
    """`WindSpeed` 火口直上の風の風速 [1]
    Since edition 1.3.
    """
    height_property: str | None = field(default=None, metadata=attribute("heightProperty", "string"))
    """`@heightProperty` 代表高度 [0..1]
    Since edition 1.3.
    """
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]
    Since edition 1.3.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class WindAboveCrater(Model):
    """`type.windAboveCrater` 火口直上の風の状況

    The type of `WindAboveCrater`. Since edition 1.3.

    Attributes:
        date_time: `DateTime` 火口直上の風の日本時間での予想時刻 [1]
            Since edition 1.3.
        wind_above_crater_elements: `WindAboveCraterElements`
            火口直上の風の要素 [0..*]
            Since edition 1.3.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False
        extension_points = ((2, "http://xml.kishou.go.jp/jmaxml1/addition1/"),)

    date_time: eb.DateTime = field(metadata=element("DateTime", eb.DateTime, 1, 1, namespace=eb.NAMESPACE))
    """`DateTime` 火口直上の風の日本時間での予想時刻 [1]
    Since edition 1.3.
    """
    wind_above_crater_elements: list[WindAboveCraterElements] = field(
        default_factory=list, metadata=element("WindAboveCraterElements", WindAboveCraterElements, 0, None)
    )
    """`WindAboveCraterElements` 火口直上の風の要素 [0..*]
    Since edition 1.3.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class VolcanoObservation(Model):
    """`type.volcanoObservation` 本文

    The type of `VolcanoObservation`.

    Attributes:
        event_time: `EventTime` 現象の日時 [0..1]
            Since edition 1.1.
        color_plume: `ColorPlume` 有色噴煙の状況 [0..1]
        white_plume: `WhitePlume` 白色噴煙の状況 [0..1]
        wind_above_crater: `WindAboveCrater` 火口直上の風の状況 [0..1]
            Since edition 1.3.
        other_observation: `OtherObservation` 付加文 [0..1]
        appendix: `Appendix` 補足 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False
        extension_points = ((6, "http://xml.kishou.go.jp/jmaxml1/addition1/"),)

    event_time: EventTime | None = field(default=None, metadata=element("EventTime", EventTime, 0, 1))
    """`EventTime` 現象の日時 [0..1]
    Since edition 1.1.
    """
    color_plume: Plume | None = field(default=None, metadata=element("ColorPlume", Plume, 0, 1))
    """`ColorPlume` 有色噴煙の状況 [0..1]"""
    white_plume: Plume | None = field(default=None, metadata=element("WhitePlume", Plume, 0, 1))
    """`WhitePlume` 白色噴煙の状況 [0..1]"""
    wind_above_crater: WindAboveCrater | None = field(
        default=None, metadata=element("WindAboveCrater", WindAboveCrater, 0, 1)
    )
    """`WindAboveCrater` 火口直上の風の状況 [0..1]
    Since edition 1.3.
    """
    other_observation: str | None = field(default=None, metadata=element("OtherObservation", "string", 0, 1))
    """`OtherObservation` 付加文 [0..1]"""
    appendix: str | None = field(default=None, metadata=element("Appendix", "string", 0, 1))
    """`Appendix` 補足 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class AshSource(Model):
    """`type.ashSource`

    The type of `AshSource`. Since edition 1.4.

    Attributes:
        widespread_ashfall: `WidespreadAshfall` [0..1]
            Since edition 1.4.
        area: `Area` [1]
            Since edition 1.4.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False
        extension_points = ((2, "http://xml.kishou.go.jp/jmaxml1/addition1/"),)

    widespread_ashfall: str | None = field(default=None, metadata=element("WidespreadAshfall", "string", 0, 1))
    """`WidespreadAshfall` [0..1]
    Since edition 1.4.
    """
    area: Area = field(metadata=element("Area", Area, 1, 1))
    """`Area` [1]
    Since edition 1.4.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class AshSources(Model):
    """`type.ashSources`

    The type of `AshSources`. Since edition 1.4.

    Attributes:
        ash_sources: `AshSource` [1..*]
            Since edition 1.4.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False
        extension_points = ((1, "http://xml.kishou.go.jp/jmaxml1/addition1/"),)

    ash_sources: list[AshSource] = field(metadata=element("AshSource", AshSource, 1, None))
    """`AshSource` [1..*]
    Since edition 1.4.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Body(Model):
    """`type.Body`

    The type of `Body`.

    Attributes:
        notice: `Notice` お知らせ [0..1]
        volcano_infos: `VolcanoInfo` 防災気象情報 [0..*]
        ash_infos: `AshInfos` 降灰に関する情報 [0..1]
            Since edition 1.1.
        volcano_info_content: `VolcanoInfoContent` 本文 [0..1]
        volcano_observation: `VolcanoObservation` 本文 [0..1]
        ash_sources: `AshSources` [0..1]
            Since edition 1.4.
        text: `Text` テキスト要素 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False
        extension_points = ((7, "http://xml.kishou.go.jp/jmaxml1/addition1/"),)

    notice: str | None = field(default=None, metadata=element("Notice", "string", 0, 1))
    """`Notice` お知らせ [0..1]"""
    volcano_infos: list[VolcanoInfo] = field(
        default_factory=list, metadata=element("VolcanoInfo", VolcanoInfo, 0, None)
    )
    """`VolcanoInfo` 防災気象情報 [0..*]"""
    ash_infos: AshInfos | None = field(default=None, metadata=element("AshInfos", AshInfos, 0, 1))
    """`AshInfos` 降灰に関する情報 [0..1]
    Since edition 1.1.
    """
    volcano_info_content: VolcanoInfoContent | None = field(
        default=None, metadata=element("VolcanoInfoContent", VolcanoInfoContent, 0, 1)
    )
    """`VolcanoInfoContent` 本文 [0..1]"""
    volcano_observation: VolcanoObservation | None = field(
        default=None, metadata=element("VolcanoObservation", VolcanoObservation, 0, 1)
    )
    """`VolcanoObservation` 本文 [0..1]"""
    ash_sources: AshSources | None = field(default=None, metadata=element("AshSources", AshSources, 0, 1))
    """`AshSources` [0..1]
    Since edition 1.4.
    """
    text: str | None = field(default=None, metadata=element("Text", "string", 0, 1))
    """`Text` テキスト要素 [0..1]"""
