"""What is new for people."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from denbun.state.event import Event
from denbun.state.topics import Topic as Topic
from denbun.telegrams.telegram import Telegram
from denbun.values.terms import Scale, Term, gravest, gravity
from denbun.values.value import Value
from denbun.values.weather import LEVELLED_HAZARDS, LEVELS, Hazard, WarningGrade

if TYPE_CHECKING:
    from denbun.state.alert import Alert


class ChangeKind(Term):
    """What has happened to a topic."""

    ISSUED = "issued", "issued", "発表"
    """Nothing was in force or known there before."""
    RAISED = "raised", "raised", "引上げ"
    EXTENDED = "extended", "extended", "拡大"
    """More areas are affected, though the maximum is the same."""
    REVISED = "revised", "revised", "更新"
    LOWERED = "lowered", "lowered", "引下げ"
    LIFTED = "lifted", "lifted", "解除"
    CANCELLED = "cancelled", "cancelled", "取消"
    """JMA withdraws what it said. That is no all-clear."""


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
class Change(Value, derived=("is_real", "alert_level")):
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

    @property
    def alert_level(self) -> int | None:
        """`level` as an alert level, 2 to 5, for the hazards and telegrams that have one."""
        return alert_level_of(self, self.level)

    @property
    def is_real(self) -> bool:
        """False for a drill or a test."""
        return self.telegram.is_real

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


def alert_level_of(change: Change, grade: Scale | None) -> int | None:
    is_legacy = getattr(change.telegram, "is_legacy", False)
    has_levels = change.topic == Topic.FLOOD or (change.hazard in LEVELLED_HAZARDS and not is_legacy)
    return LEVELS.get(grade) if has_levels and isinstance(grade, WarningGrade) else None


class Stated(NamedTuple):
    name: str
    level: Scale


def gravest_first(areas: Iterable[ChangedArea]) -> tuple[ChangedArea, ...]:
    return tuple(sorted(areas, key=lambda area: (-gravity(area.level), -gravity(area.previous_level))))


def change_of_areas(topic: Topic, kind: ChangeKind, telegram: Telegram, areas: list[ChangedArea]) -> Change:
    level, previous = gravest(each.level for each in areas), gravest(each.previous_level for each in areas)
    return Change(
        topic=topic, kind=kind, telegram=telegram, level=level, previous_level=previous, areas=gravest_first(areas)
    )


def level_changes(
    topic: Topic,
    telegram: Telegram,
    before: Mapping[str, Stated],
    after: Mapping[str, Stated],
    least: Scale | None = None,
) -> Iterator[Change]:
    """One change for each way in which areas have moved. An area that is absent, or below `least`, is not warned."""
    moved: dict[ChangeKind, list[ChangedArea]] = {kind: [] for kind in ChangeKind}
    for code, (name, _) in {**before, **after}.items():
        old, new = (each[code].level if code in each else None for each in (before, after))
        if kind := _movement(old, new, least):
            moved[kind].append(ChangedArea(code=code, name=name, level=new, previous_level=old))
    yield from most_urgent_first(
        change_of_areas(topic, kind, telegram, areas) for kind, areas in moved.items() if areas
    )


def most_urgent_first(changes: Iterable[Change]) -> list[Change]:
    """What has become worse goes first, and there the gravest."""
    worse = (ChangeKind.ISSUED, ChangeKind.RAISED)
    return sorted(changes, key=lambda each: (each.kind not in worse, -gravity(each.level)))


def _movement(old: Scale | None, new: Scale | None, least: Scale | None) -> ChangeKind | None:
    was_warned, is_warned = (each is not None and (least is None or each.reaches(least)) for each in (old, new))
    if old == new:
        return None
    if not was_warned:
        return ChangeKind.ISSUED if is_warned or (old is None and new is not None) else None
    if not is_warned:
        return ChangeKind.LIFTED
    assert old is not None
    assert new is not None
    return ChangeKind.LOWERED if new < old else ChangeKind.RAISED  # an unknown level is never a lowering


class Move(NamedTuple):
    """One difference that is news, with the statements on either side of it."""

    topic: Topic
    kind: ChangeKind
    old: "Sequence[Alert]"
    new: "Sequence[Alert]"
    levels: tuple[Scale | None, Scale | None] | None = None
    """Before and after, if the news is of the whole, such as a maximum, and not of each area by itself."""
