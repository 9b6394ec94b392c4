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
    """`type.kind`"""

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
    """`type.area` 対象地域・地点"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    name: str = field(metadata=element("Name", "string", 1, 1))
    """`Name` 対象地域・地点名称 [1]"""
    code: str | None = field(default=None, metadata=element("Code", "string", 0, 1))
    """`Code` 対象地域・地点コード [0..1]"""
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
    """`type.areas` 対象地域・地点全体"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    areas: list[Area] = field(metadata=element("Area", Area, 1, None))
    """`Area` 対象地域・地点 [1..*]"""
    code_type: str = field(metadata=attribute("codeType", "string", required=True))
    """`@codeType` 対象地域・地点コード種別 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Item(Model):
    """`type.item` 個々の防災気象情報要素"""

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
    """`type.Information` 見出し防災気象情報事項"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    items: list[Item] = field(metadata=element("Item", Item, 1, None))
    """`Item` 個々の防災気象情報要素 [1..*]"""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 防災気象情報事項の種別 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Headline(Model):
    """`type.headline` 見出し要素"""

    class Meta:
        namespace = NAMESPACE
        global_type = False

    text: str = field(metadata=element("Text", "string", 1, 1))
    """`Text` 見出し文 [1]"""
    informations: list[Information] = field(default_factory=list, metadata=element("Information", Information, 0, None))
    """`Information` 見出し防災気象情報事項 [0..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Head(Model):
    """`type.head` ヘッダー部"""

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
    """`TargetDTDubious` 基点時刻のあいまいさ [0..1]"""
    target_duration: Duration | None = field(default=None, metadata=element("TargetDuration", "duration", 0, 1))
    """`TargetDuration` 基点時刻からの取りうる時間 [0..1]"""
    valid_date_time: datetime | None = field(default=None, metadata=element("ValidDateTime", "dateTime", 0, 1))
    """`ValidDateTime` 失効時刻 [0..1]"""
    event_id: str = field(metadata=element("EventID", "string", 1, 1))
    """`EventID` 識別情報 [1]"""
    info_type: str = field(metadata=element("InfoType", "string", 1, 1))
    """`InfoType` 情報形態 [1]"""
    serial: str = field(metadata=element("Serial", "string", 1, 1))
    """`Serial` 情報番号 [1]"""
    info_kind: str = field(metadata=element("InfoKind", "string", 1, 1))
    """`InfoKind` スキーマの運用種別情報 [1]"""
    info_kind_version: str = field(metadata=element("InfoKindVersion", "string", 1, 1))
    """`InfoKindVersion` スキーマの運用種別情報のバージョン番号 [1]"""
    headline: Headline = field(metadata=element("Headline", Headline, 1, 1))
    """`Headline` 見出し要素 [1]"""
