"""What is new for people."""

from dataclasses import dataclass, field
from typing import Any

from denbun.state.alert import Alert, identity
from denbun.state.event import Event
from denbun.state.moves import ChangeKind as ChangeKind, Move
from denbun.state.registry import FAMILY_OF_TOPIC
from denbun.state.topics import Topic as Topic
from denbun.telegrams.telegram import Telegram
from denbun.values.severity import Severity
from denbun.values.terms import Scale, gravest, gravity
from denbun.values.value import Value, made, public_dict
from denbun.values.weather import Hazard


@dataclass(frozen=True, kw_only=True)
class ChangedArea(Value):
    """A coast, area, municipality or station that a `Change` concerns."""

    code: str
    """Its code, from the table that the topic uses, such as `tsunami_area` for a coast."""
    name: str
    """Its name in Japanese."""
    level: Scale | None
    """On the topic's scale, such as a `TsunamiLevel` or an `Intensity`."""
    previous_level: Scale | None = None
    """Its level before the change. `None` if none was known."""


@dataclass(frozen=True, kw_only=True)
class Change(Value, derived=("is_real", "alert_level", "severity"), omitted=("alerts", "previous_alerts")):
    """One piece of news. Drills give changes too: check `is_real`."""

    topic: Topic
    """What it is about, such as a tsunami or an early warning."""
    kind: ChangeKind
    """What has happened: issued, raised, lifted and so on."""
    telegram: Telegram
    """The telegram that brought the news."""
    level: Scale | None = None
    """The gravest level that the change concerns, on the topic's scale. `None` if there is none."""
    previous_level: Scale | None = None
    """The level before the change, on the same scale. `None` if none was known."""
    areas: tuple[ChangedArea, ...] = ()
    """Only those that changed, gravest first."""
    event: Event | None = None
    """The earthquake as it stands after the change, if it is about one."""
    hazard: Hazard | None = None
    """What a weather warning or a flood forecast is for."""
    alerts: tuple[Alert, ...] = field(default=(), compare=False)
    """What it announces, with such details as a wave's height. `to_dict` leaves these out."""
    previous_alerts: tuple[Alert, ...] = field(default=(), compare=False)
    """What it replaces or ends. `to_dict` leaves these out."""

    @property
    def severity(self) -> Severity:
        """That of the gravest thing that it announces. A lifting or a cancellation is `INFORMATION`."""
        announced = () if self.kind is ChangeKind.CANCELLED else self.alerts
        return gravest([each.severity for each in announced]) or Severity.INFORMATION

    @property
    def alert_level(self) -> int | None:
        """`level` as an alert level, 2 to 5, for the hazards and telegrams that have one."""
        return FAMILY_OF_TOPIC[self.topic].alert_level(self.telegram, self.hazard, self.level)

    @property
    def is_real(self) -> bool:
        """False for a drill or a test."""
        return self.telegram.is_real

    def to_dict(self) -> dict[str, Any]:
        """The attributes as JSON-safe data."""
        return public_dict(self)

    def __repr__(self) -> str:
        names = [area.name for area in self.areas]
        listed = ", ".join(names[:30]) + (f" and {len(names) - 30} more" if len(names) > 30 else "")
        facts = [
            None if self.is_real else self.telegram.status,
            self.hazard or self.topic,
            self.kind,
            self.level,
            listed,
        ]
        return f"<Change {' '.join(str(fact) for fact in facts if fact)!r}>"


def change_of(move: Move, telegram: Telegram, event: Event | None) -> Change:
    was = {identity(each): each for each in move.old}
    areas = [_area(each, each, was.pop(identity(each), None)) for each in move.new if each.code is not None]
    if was and (move.levels is None or move.kind is ChangeKind.LIFTED):
        areas += [
            _area(each, None, each) for each in was.values() if each.code is not None and each.topic is move.topic
        ]
    if len(areas) > 1:
        areas = sorted(dict.fromkeys(areas), key=lambda area: (-gravity(area.level), -gravity(area.previous_level)))
    previous, level = move.levels or (gravest([each.level for each in side]) for side in (move.old, move.new))
    either = move.new or move.old
    return made(
        Change,
        {
            "topic": move.topic,
            "kind": move.kind,
            "telegram": telegram,
            "level": level,
            "previous_level": previous,
            "areas": tuple(areas),
            "event": event,
            "hazard": either[0].hazard if either else None,
            "alerts": tuple(move.new),
            "previous_alerts": tuple(move.old),
        },
    )


def _area(named: Alert, new: Alert | None, old: Alert | None) -> ChangedArea:
    levels = {"level": new.level if new else None, "previous_level": old.level if old else None}
    return made(ChangedArea, {"code": named.code, "name": named.name, **levels})
