# Generated from JMA's schemas by `make regenerate`. Do not edit: change codegen/ instead.
"""The envelope of every telegram (管理部)."""

from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum

import denbun_models
from denbun_runtime.metadata import body, element
from denbun_runtime.model import Model, UnknownElement

from . import ib

__all__ = ["NAMESPACE", "Control", "Report", "Status"]

NAMESPACE = "http://xml.kishou.go.jp/jmaxml1/"


class Status(StrEnum):
    """`enum.type.control.Status`. A value that is not listed is read as a plain `str`."""

    NORMAL = "通常"
    DRILL = "訓練"
    TEST = "試験"


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Control(Model):
    """`type.control` 伝送情報

    The type of `Control`.

    Attributes:
        title: `Title` 情報名称 [1]
        date_time: `DateTime` 発表時刻 [1]
        status: `Status` 運用種別 [1]
            Only "通常", "訓練", "試験", `CC[A-Z]` (a pattern), `RR[A-Z]` (a
            pattern), `AA[A-Z]` (a pattern).
        editorial_office: `EditorialOffice` 編集官署名 [1]
        publishing_offices: `PublishingOffice` 発表官署名 [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    title: str = field(metadata=element("Title", "string", 1, 1))
    """`Title` 情報名称 [1]"""
    date_time: datetime = field(metadata=element("DateTime", "dateTime", 1, 1))
    """`DateTime` 発表時刻 [1]"""
    status: Status | str = field(
        metadata=element("Status", "string", 1, 1, enum=Status, pattern="CC[A-Z]|RR[A-Z]|AA[A-Z]")
    )
    """`Status` 運用種別 [1]
    Only "通常", "訓練", "試験", `CC[A-Z]` (a pattern), `RR[A-Z]` (a pattern),
    `AA[A-Z]` (a pattern).
    """
    editorial_office: str = field(metadata=element("EditorialOffice", "string", 1, 1))
    """`EditorialOffice` 編集官署名 [1]"""
    publishing_offices: list[str] = field(metadata=element("PublishingOffice", "string", 1, 1, tokens=True))
    """`PublishingOffice` 発表官署名 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Report(Model):
    """`type.report`

    Attributes:
        control: `Control` 伝送情報 [1]
        head: `Head` ヘッダー部 [1]
        body: `Body` ボディー部 [1]
    """

    class Meta:
        name = "Report"
        namespace = NAMESPACE
        global_type = False

    control: Control = field(metadata=element("Control", Control, 1, 1))
    """`Control` 伝送情報 [1]"""
    head: ib.Head = field(metadata=element("Head", ib.Head, 1, 1, namespace=ib.NAMESPACE))
    """`Head` ヘッダー部 [1]"""
    body: "denbun_models.seis.Body | denbun_models.volc.Body | denbun_models.mete.Body | UnknownElement" = field(
        metadata=body(
            "denbun_models",
            ("seis", "Body", "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Body"),
            ("volc", "Body", "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}Body"),
            ("mete", "Body", "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Body"),
        )
    )
    """`Body` ボディー部 [1]"""
