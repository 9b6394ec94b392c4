"""The one record that every family states: what JMA says of one area."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, Generic, NamedTuple, Protocol, TypeVar, cast

from denbun.catalog.retention import Retention
from denbun.state.addresses import NATION
from denbun.state.topics import Topic
from denbun.telegrams.ash import AshMunicipality
from denbun.telegrams.eew import ForecastArea
from denbun.telegrams.observations import Region
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.tsunami import TsunamiArea, TsunamiObservation, TsunamiPeak
from denbun.telegrams.volcano_parts import VolcanicArea
from denbun.telegrams.weather.typhoon import TyphoonPosition
from denbun.values.outlook import OutlookPeriod
from denbun.values.severity import Severity
from denbun.values.terms import Scale
from denbun.values.time import FOREVER, later
from denbun.values.value import Value, made, public_dict
from denbun.values.weather import Hazard, WeatherWarning

Detail = (
    ForecastArea
    | Region
    | TsunamiArea
    | TsunamiObservation
    | TsunamiPeak
    | VolcanicArea
    | AshMunicipality
    | WeatherWarning
    | TyphoonPosition
    | OutlookPeriod
)
View = TypeVar("View", bound=Telegram | None, covariant=True)
Part = TypeVar("Part", bound=Detail | None, covariant=True)
Terms = TypeVar("Terms", covariant=True)
_V = TypeVar("_V", bound=Telegram)


class Peak(NamedTuple):
    severity: Severity
    level: Scale | None


@dataclass(frozen=True, kw_only=True)
class Alert(Value):
    """One thing that JMA says of a place."""

    topic: Topic
    """The kind of hazard or information."""
    level: Scale | None = None
    """On the topic's scale, such as a `TsunamiLevel`, an `Intensity` or a `WarningGrade`."""
    code: str | None = None
    """Of what JMA names: the place, a part of it, or an area or coast that it is in. `None` for the whole country."""
    name: str | None = None
    """The name that goes with `code`."""
    detail: Detail | None = None
    """The part of the view that says it, with such things as a wave's height or the arrival of shaking."""
    telegram: Telegram | None = None
    """`None` for a weather warning from a tracker, which merges many."""
    is_real: bool = True
    """False for a drill or a test."""
    severity: Severity = Severity.INFORMATION
    """How grave it is beside alerts of other topics."""
    hazard: Hazard | None = None
    """What a weather warning or a flood forecast is for."""
    since: datetime | None = None
    """When JMA last stated it. A warning that has been repeated may have stood for longer.

    In an outlook, it is the start of the period.
    """
    until: datetime | None = None
    """When it lapses. `None` if only a telegram ends it."""

    _address: str = field(default=NATION, compare=False)
    _subject: str = field(default="", compare=False)
    """Tells apart the alerts of one topic in one area: by their earthquake, volcano, river or hazard."""
    _terms: object = field(default=None, compare=False)
    """What people are told beside the level. It is news when this differs."""
    _is_quiet: bool = field(default=False, compare=False)
    """It stands, but is no news."""
    _peak: Peak | None = field(default=None, compare=False)
    """What it counts as for a subscriber's threshold, if that is more than it is."""

    def to_dict(self) -> dict[str, Any]:
        """The attributes as JSON-safe data."""
        return public_dict(self)

    def __repr__(self) -> str:
        what = self.detail.name if isinstance(self.detail, WeatherWarning) else self.level
        facts = [None if self.is_real else "drill", self.topic, what, self.name]
        return f"<Alert {' '.join(str(fact) for fact in facts if fact)!r}>"


class Stated(Alert, Generic[View, Part, Terms]):
    """An alert as its own family knows it. This only narrows the types: at run time it is a plain `Alert`."""

    telegram: View
    detail: Part
    _terms: Terms


class Area(Protocol):
    @property
    def code(self) -> str: ...
    @property
    def name(self) -> str | None: ...


def new_alert(
    topic: Topic,
    telegram: _V,
    area: Area | None,
    address: str,
    severity: Severity,
    *,
    level: Scale | None = None,
    detail: Part | None = None,
    hazard: Hazard | None = None,
    since: datetime | None = None,
    until: datetime | None = None,
    subject: str = "",
    terms: Terms | None = None,
    is_quiet: bool = False,
    peak: Peak | None = None,
) -> Stated[_V, Part, Terms]:
    """One telegram may state a thousand, so this takes the quick way."""
    alert = made(
        Alert,
        {
            "topic": topic,
            "level": level,
            "code": area.code if area else None,
            "name": area.name if area else None,
            "detail": detail,
            "telegram": telegram,
            "is_real": telegram.is_real,
            "severity": severity,
            "hazard": hazard,
            "since": since or telegram.reported_at,
            "until": until,
            "_address": address,
            "_subject": subject,
            "_terms": terms,
            "_is_quiet": is_quiet,
            "_peak": peak,
        },
    )
    return cast("Stated[_V, Part, Terms]", alert)


Identity = tuple[Topic, str, str | None]


def identity(alert: Alert) -> Identity:
    """What stays the same while an alert changes. Towns that JMA gives no code, or zeros, go by their names."""
    return alert.topic, alert._subject, alert.code if alert.code and alert.code.strip("0") else alert.name


def lapse_of(time: datetime, retention: Retention) -> datetime:
    """When something that was said at that time lapses, unless it states its own end."""
    return FOREVER if retention.lasts is None else later(time, retention.lasts)


def has_lapsed(alert: Alert, now: datetime) -> bool:
    return alert.until is not None and alert.until <= now
