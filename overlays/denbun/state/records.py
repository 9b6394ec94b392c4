"""The JSON of a situation and a message. It is small enough to send often, so a telegram is only named in it."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any, Self

from denbun.state.alert import Detail
from denbun.state.changes import ChangedArea, ChangeKind
from denbun.state.topics import Topic
from denbun.telegrams.telegram import InfoType, Telegram
from denbun.values.severity import Severity
from denbun.values.terms import Scale
from denbun.values.value import Value
from denbun.values.weather import Hazard


@dataclass(frozen=True, kw_only=True)
class _Copy(Value):
    @classmethod
    def of(cls, source: Any) -> Self:
        """With the attributes of the same names."""
        return cls(**{name: _brief(getattr(source, name)) for name in cls.__dataclass_fields__})


def _brief(value: object) -> object:
    return TelegramRecord.of(value) if isinstance(value, Telegram) else value


@dataclass(frozen=True, kw_only=True)
class TelegramRecord(_Copy):
    title: str
    type_code: str | None
    info_type: InfoType
    event_ids: tuple[str, ...]
    sent_at: datetime
    headline: str | None


@dataclass(frozen=True, kw_only=True)
class PlaceRecord(_Copy):
    code: str
    name: str
    name_en: str


@dataclass(frozen=True, kw_only=True)
class OutlookRecord(_Copy):
    topic: Topic
    hazard: Hazard | None
    level: Scale | None
    severity: Severity
    code: str | None
    name: str | None
    since: datetime | None
    until: datetime | None
    detail: Detail | None


@dataclass(frozen=True, kw_only=True)
class AlertRecord(OutlookRecord):
    telegram: TelegramRecord | None
    is_real: bool


@dataclass(frozen=True, kw_only=True)
class ChangeRecord(_Copy):
    topic: Topic
    hazard: Hazard | None
    kind: ChangeKind
    level: Scale | None
    previous_level: Scale | None
    alert_level: int | None
    severity: Severity
    areas: tuple[ChangedArea, ...]
    telegram: TelegramRecord
    is_real: bool


@dataclass(frozen=True, kw_only=True)
class SituationRecord(Value):
    place: PlaceRecord
    at: datetime
    severity: Severity | None
    is_real: bool
    alerts: tuple[AlertRecord, ...]
    unheard: tuple[Hazard, ...]
    outlook: tuple[OutlookRecord, ...]


@dataclass(frozen=True, kw_only=True)
class MessageRecord(Value):
    place: PlaceRecord
    severity: Severity
    is_over: bool
    is_real: bool
    changes: tuple[ChangeRecord, ...]
    situation: SituationRecord
