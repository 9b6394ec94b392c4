# Generated from JMA's schemas by `make regenerate`. Do not edit: change codegen/ instead.
"""The head of every telegram (ヘッダ部)."""

from dataclasses import dataclass, field
from datetime import datetime

from denbun_runtime.metadata import attribute, element
from denbun_runtime.model import Model
from denbun_runtime.scalars import Duration

from . import eb

__all__ = ["NAMESPACE", "Area", "Areas", "Head", "Headline", "Information", "Item", "Kind"]

NAMESPACE = "http://xml.kishou.go.jp/jmaxml1/informationBasis1/"


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Kind(Model):
    """`type.kind`

    The type of `Kind` 防災気象情報要素, `LastKind` 直前の防災気象情報要素.

    Attributes:
        name: `Name` 防災気象情報要素名 [1]
        code: `Code` 防災気象情報要素コード [0..1]
        condition: `Condition` 状況 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    name: str = field(metadata=element("Name", "string", 1, 1))
    """`Name` 防災気象情報要素名 [1]"""
    code: str | None = field(default=None, metadata=element("Code", "string", 0, 1))
    """`Code` 防災気象情報要素コード [0..1]"""
    condition: str | None = field(default=None, metadata=element("Condition", "string", 0, 1))
    """`Condition` 状況 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Area(Model):
    """`type.area` 対象地域・地点

    The type of `Area`.

    Attributes:
        name: `Name` 対象地域・地点名称 [1]
        code: `Code` 対象地域・地点コード [0..1]
            Values include the codes of AreaForecast, AreaForecastLocalM,
            AreaForecastEEW, AreaForecastLocalEEW, AreaForecastLocalE,
            AreaInformationCity, AreaTsunami, AreaMarineA, AreaMarineJ,
            AreaFloodForecast, AreaWaterLevelWarning, AreaRiver, PointVolcano,
            PointTsunami, AreaCoastForecast.
        circles: `Circle` 対象地域（円） [0..*]
        coordinates: `Coordinate` 対象地域（点）の座標 [0..*]
        lines: `Line` 対象地域(線)の座標 [0..*]
        polygons: `Polygon` 対象地域（多角形）の座標 [0..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    name: str = field(metadata=element("Name", "string", 1, 1))
    """`Name` 対象地域・地点名称 [1]"""
    code: str | None = field(default=None, metadata=element("Code", "string", 0, 1))
    """`Code` 対象地域・地点コード [0..1]
    Values include the codes of AreaForecast, AreaForecastLocalM,
    AreaForecastEEW, AreaForecastLocalEEW, AreaForecastLocalE,
    AreaInformationCity, AreaTsunami, AreaMarineA, AreaMarineJ,
    AreaFloodForecast, AreaWaterLevelWarning, AreaRiver, PointVolcano,
    PointTsunami, AreaCoastForecast.
    """
    circles: list[eb.Circle] = field(
        default_factory=list, metadata=element("Circle", eb.Circle, 0, None, namespace=eb.NAMESPACE)
    )
    """`Circle` 対象地域（円） [0..*]"""
    coordinates: list[eb.Coordinate] = field(
        default_factory=list, metadata=element("Coordinate", eb.Coordinate, 0, None, namespace=eb.NAMESPACE)
    )
    """`Coordinate` 対象地域（点）の座標 [0..*]"""
    lines: list[eb.Coordinate] = field(
        default_factory=list, metadata=element("Line", eb.Coordinate, 0, None, namespace=eb.NAMESPACE)
    )
    """`Line` 対象地域(線)の座標 [0..*]"""
    polygons: list[eb.Coordinate] = field(
        default_factory=list, metadata=element("Polygon", eb.Coordinate, 0, None, namespace=eb.NAMESPACE)
    )
    """`Polygon` 対象地域（多角形）の座標 [0..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Areas(Model):
    """`type.areas` 対象地域・地点全体

    The type of `Areas`.

    Attributes:
        areas: `Area` 対象地域・地点 [1..*]
        code_type: `@codeType` 対象地域・地点コード種別 [1]
            Values include "全国・地方予報区等",
            "気象情報／府県予報区・細分区域等", "緊急地震速報／地方予報区",
            "緊急地震速報／府県予報区", "地震情報／細分区域",
            "気象・地震・火山情報／市町村等", "津波予報区", "全般海上海域名",
            "地方海上予報区", "指定河川洪水予報（予報区域）",
            "水位周知河川に関する情報（発表区間）", "河川", "火山名",
            "潮位観測点", "高潮予報区間".
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    areas: list[Area] = field(metadata=element("Area", Area, 1, None))
    """`Area` 対象地域・地点 [1..*]"""
    code_type: str = field(metadata=attribute("codeType", "string", required=True))
    """`@codeType` 対象地域・地点コード種別 [1]
    Values include "全国・地方予報区等", "気象情報／府県予報区・細分区域等",
    "緊急地震速報／地方予報区", "緊急地震速報／府県予報区",
    "地震情報／細分区域", "気象・地震・火山情報／市町村等", "津波予報区",
    "全般海上海域名", "地方海上予報区", "指定河川洪水予報（予報区域）",
    "水位周知河川に関する情報（発表区間）", "河川", "火山名", "潮位観測点",
    "高潮予報区間".
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Item(Model):
    """`type.item` 個々の防災気象情報要素

    The type of `Item`.

    Attributes:
        kinds: `Kind` 防災気象情報要素 [1..*]
        last_kinds: `LastKind` 直前の防災気象情報要素 [0..*]
        areas: `Areas` 対象地域・地点全体 [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False
        extension_points = ((3, "http://xml.kishou.go.jp/jmaxml1/addition1/"),)

    kinds: list[Kind] = field(metadata=element("Kind", Kind, 1, None))
    """`Kind` 防災気象情報要素 [1..*]"""
    last_kinds: list[Kind] = field(default_factory=list, metadata=element("LastKind", Kind, 0, None))
    """`LastKind` 直前の防災気象情報要素 [0..*]"""
    areas: Areas = field(metadata=element("Areas", Areas, 1, 1))
    """`Areas` 対象地域・地点全体 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Information(Model):
    """`type.Information` 見出し防災気象情報事項

    The type of `Information`.

    Attributes:
        items: `Item` 個々の防災気象情報要素 [1..*]
        type: `@type` 防災気象情報事項の種別 [1]
            Values include "全般海上警報", "地方海上警報",
            "気象警報・注意報（府県予報区等）",
            "気象警報・注意報（一次細分区域等）",
            "気象警報・注意報（市町村等をまとめた地域等）",
            "気象警報・注意報（市町村等）",
            "気象警報・注意報（高潮予報区間）",
            "気象警報・注意報（警報注意報種別毎）", "指定河川洪水予報",
            "指定河川洪水予報（予報区域）", "指定河川洪水予報（河川）",
            "指定河川洪水予報（府県予報区等）",
            "水位周知河川に関する情報（発表区間）",
            "水位周知河川に関する情報（河川）",
            "水位周知河川に関する情報（府県予報区等）", "土砂災害警戒情報",
            "記録的短時間大雨情報（発表細分）", "竜巻注意情報（発表細分）",
            "竜巻注意情報（一次細分区域等）",
            "竜巻注意情報（市町村等をまとめた地域等）",
            "竜巻注意情報（市町村等）", "竜巻注意情報（目撃情報あり）",
            "震度速報", "震源・震度に関する情報（細分区域）",
            "長周期地震動に関する観測情報（細分区域）",
            "震源・震度に関する情報（市町村等）",
            "緊急地震速報（地方予報区）", "緊急地震速報（府県予報区）",
            "緊急地震速報（細分区域）", "津波予報領域表現",
            "沖合の津波観測に関する情報", "噴火警報・予報（対象火山）",
            "噴火警報・予報（対象市町村等）",
            "噴火警報・予報（対象市町村の防災対応等）",
            "降灰予報（対象火山）", "降灰予報（対象市町村等）",
            "火山の状況に関する解説情報（対象火山）",
            "火山現象に関する海上警報・海上予報（対象海上予報区）",
            "噴火に関する火山観測報", "噴火速報", "噴火速報（対象市町村等）",
            "早期天候情報", "気象特別警報報知（府県予報区等）",
            "気象特別警報報知（一次細分区域等）",
            "気象特別警報報知（市町村等をまとめた地域等）",
            "気象特別警報報知（市町村等）",
            "気象特別警報報知（警報注意報種別毎）", "推定噴煙流向報",
            "情報タグ".
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    items: list[Item] = field(metadata=element("Item", Item, 1, None))
    """`Item` 個々の防災気象情報要素 [1..*]"""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 防災気象情報事項の種別 [1]
    Values include "全般海上警報", "地方海上警報",
    "気象警報・注意報（府県予報区等）", "気象警報・注意報（一次細分区域等）",
    "気象警報・注意報（市町村等をまとめた地域等）",
    "気象警報・注意報（市町村等）", "気象警報・注意報（高潮予報区間）",
    "気象警報・注意報（警報注意報種別毎）", "指定河川洪水予報",
    "指定河川洪水予報（予報区域）", "指定河川洪水予報（河川）",
    "指定河川洪水予報（府県予報区等）",
    "水位周知河川に関する情報（発表区間）",
    "水位周知河川に関する情報（河川）",
    "水位周知河川に関する情報（府県予報区等）", "土砂災害警戒情報",
    "記録的短時間大雨情報（発表細分）", "竜巻注意情報（発表細分）",
    "竜巻注意情報（一次細分区域等）",
    "竜巻注意情報（市町村等をまとめた地域等）", "竜巻注意情報（市町村等）",
    "竜巻注意情報（目撃情報あり）", "震度速報",
    "震源・震度に関する情報（細分区域）",
    "長周期地震動に関する観測情報（細分区域）",
    "震源・震度に関する情報（市町村等）", "緊急地震速報（地方予報区）",
    "緊急地震速報（府県予報区）", "緊急地震速報（細分区域）",
    "津波予報領域表現", "沖合の津波観測に関する情報",
    "噴火警報・予報（対象火山）", "噴火警報・予報（対象市町村等）",
    "噴火警報・予報（対象市町村の防災対応等）", "降灰予報（対象火山）",
    "降灰予報（対象市町村等）", "火山の状況に関する解説情報（対象火山）",
    "火山現象に関する海上警報・海上予報（対象海上予報区）",
    "噴火に関する火山観測報", "噴火速報", "噴火速報（対象市町村等）",
    "早期天候情報", "気象特別警報報知（府県予報区等）",
    "気象特別警報報知（一次細分区域等）",
    "気象特別警報報知（市町村等をまとめた地域等）",
    "気象特別警報報知（市町村等）", "気象特別警報報知（警報注意報種別毎）",
    "推定噴煙流向報", "情報タグ".
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Headline(Model):
    """`type.headline` 見出し要素

    The type of `Headline`.

    Attributes:
        text: `Text` 見出し文 [1]
        informations: `Information` 見出し防災気象情報事項 [0..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    text: str = field(metadata=element("Text", "string", 1, 1))
    """`Text` 見出し文 [1]"""
    informations: list[Information] = field(default_factory=list, metadata=element("Information", Information, 0, None))
    """`Information` 見出し防災気象情報事項 [0..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Head(Model):
    """`type.head` ヘッダー部

    The type of `Head`.

    Attributes:
        title: `Title` 標題 [1]
        report_date_time: `ReportDateTime` 発表時刻 [1]
        target_date_time: `TargetDateTime` 基点時刻 [1]
        target_dt_dubious: `TargetDTDubious` 基点時刻のあいまいさ [0..1]
            Values include "頃", "年頃", "月頃", "日頃", "時頃", "分頃",
            "秒頃".
        target_duration: `TargetDuration` 基点時刻からの取りうる時間
            [0..1]
        valid_date_time: `ValidDateTime` 失効時刻 [0..1]
        event_id: `EventID` 識別情報 [1]
        info_type: `InfoType` 情報形態 [1]
            Values include "発表", "訂正", "取消", "遅延".
        serial: `Serial` 情報番号 [1]
        info_kind: `InfoKind` スキーマの運用種別情報 [1]
            Values include "特殊気象報", "生物季節観測報告気象報",
            "環境気象情報", "台風解析・予報情報",
            "台風解析・予報情報（３日予報）",
            "台風解析・予報情報（５日予報）", "全般海上警報", "地方海上警報",
            "地方海上予報", "気象警報・注意報", "指定河川洪水予報",
            "土砂災害警戒情報", "記録的短時間大雨情報", "竜巻注意情報",
            "府県天気予報", "府県週間天気予報", "平文情報",
            "同一現象用平文情報", "天候情報", "震度速報", "震源速報",
            "地震情報", "長周期地震動に関する観測情報", "地震回数情報",
            "緊急地震速報", "津波警報・注意報・予報", "津波情報",
            "東海地震関連情報", "地震・津波に関するお知らせ",
            "地震の活動状況等に関する情報", "震源要素更新のお知らせ",
            "噴火警報・予報", "降灰予報", "火山の状況に関する解説情報",
            "火山現象に関する海上警報・海上予報", "噴火に関する火山観測報",
            "噴火速報", "火山に関するお知らせ", "季節予報", "早期天候情報",
            "天気図情報", "気象特別警報報知", "警報級の可能性（明日まで）",
            "警報級の可能性（明後日以降）", "２週間気温予報",
            "気象危険度通知", "南海トラフ地震に関連する情報",
            "台風の暴風域に入る確率", "推定噴煙流向報",
            "北海道・三陸沖後発地震注意情報", "気象警報・注意報時系列",
            "水位周知河川に関する情報", "気象解説情報".
        info_kind_version: `InfoKindVersion`
            スキーマの運用種別情報のバージョン番号 [1]
        headline: `Headline` 見出し要素 [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    title: str = field(metadata=element("Title", "string", 1, 1))
    """`Title` 標題 [1]"""
    report_date_time: datetime = field(metadata=element("ReportDateTime", "dateTime", 1, 1))
    """`ReportDateTime` 発表時刻 [1]"""
    target_date_time: datetime | None = field(metadata=element("TargetDateTime", "dateTime", 1, 1, nillable=True))
    """`TargetDateTime` 基点時刻 [1]"""
    target_dt_dubious: str | None = field(default=None, metadata=element("TargetDTDubious", "string", 0, 1))
    """`TargetDTDubious` 基点時刻のあいまいさ [0..1]
    Values include "頃", "年頃", "月頃", "日頃", "時頃", "分頃", "秒頃".
    """
    target_duration: Duration | None = field(default=None, metadata=element("TargetDuration", "duration", 0, 1))
    """`TargetDuration` 基点時刻からの取りうる時間 [0..1]"""
    valid_date_time: datetime | None = field(default=None, metadata=element("ValidDateTime", "dateTime", 0, 1))
    """`ValidDateTime` 失効時刻 [0..1]"""
    event_id: str = field(metadata=element("EventID", "string", 1, 1))
    """`EventID` 識別情報 [1]"""
    info_type: str = field(metadata=element("InfoType", "string", 1, 1))
    """`InfoType` 情報形態 [1]
    Values include "発表", "訂正", "取消", "遅延".
    """
    serial: str = field(metadata=element("Serial", "string", 1, 1))
    """`Serial` 情報番号 [1]"""
    info_kind: str = field(metadata=element("InfoKind", "string", 1, 1))
    """`InfoKind` スキーマの運用種別情報 [1]
    Values include "特殊気象報", "生物季節観測報告気象報", "環境気象情報",
    "台風解析・予報情報", "台風解析・予報情報（３日予報）",
    "台風解析・予報情報（５日予報）", "全般海上警報", "地方海上警報",
    "地方海上予報", "気象警報・注意報", "指定河川洪水予報",
    "土砂災害警戒情報", "記録的短時間大雨情報", "竜巻注意情報",
    "府県天気予報", "府県週間天気予報", "平文情報", "同一現象用平文情報",
    "天候情報", "震度速報", "震源速報", "地震情報",
    "長周期地震動に関する観測情報", "地震回数情報", "緊急地震速報",
    "津波警報・注意報・予報", "津波情報", "東海地震関連情報",
    "地震・津波に関するお知らせ", "地震の活動状況等に関する情報",
    "震源要素更新のお知らせ", "噴火警報・予報", "降灰予報",
    "火山の状況に関する解説情報", "火山現象に関する海上警報・海上予報",
    "噴火に関する火山観測報", "噴火速報", "火山に関するお知らせ", "季節予報",
    "早期天候情報", "天気図情報", "気象特別警報報知",
    "警報級の可能性（明日まで）", "警報級の可能性（明後日以降）",
    "２週間気温予報", "気象危険度通知", "南海トラフ地震に関連する情報",
    "台風の暴風域に入る確率", "推定噴煙流向報",
    "北海道・三陸沖後発地震注意情報", "気象警報・注意報時系列",
    "水位周知河川に関する情報", "気象解説情報".
    """
    info_kind_version: str = field(metadata=element("InfoKindVersion", "string", 1, 1))
    """`InfoKindVersion` スキーマの運用種別情報のバージョン番号 [1]"""
    headline: Headline = field(metadata=element("Headline", Headline, 1, 1))
    """`Headline` 見出し要素 [1]"""
