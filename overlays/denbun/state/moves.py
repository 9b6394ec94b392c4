"""The differences between two sets of alerts, from which each family picks its news."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import datetime
from typing import NamedTuple, TypeVar

from denbun.places.locality import Locality
from denbun.state.alert import Alert, Identity, identity
from denbun.state.topics import Topic
from denbun.telegrams.telegram import Telegram
from denbun.values.terms import Scale, Term, gravest, gravity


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


WORSE = (ChangeKind.ISSUED, ChangeKind.RAISED)
ENDING = (ChangeKind.LIFTED, ChangeKind.CANCELLED)
_A = TypeVar("_A", bound=Alert)


class Move(NamedTuple):
    """One difference that is news, with the alerts on either side of it."""

    topic: Topic
    kind: ChangeKind
    old: Sequence[Alert]
    new: Sequence[Alert]
    levels: tuple[Scale | None, Scale | None] | None = None
    """Before and after, if the news is of the whole, such as a maximum, and not of each area by itself."""
    is_for_all: bool = False
    """There is no knowing how grave the thing was that it takes back, so no threshold keeps it out."""
    is_all_clear: bool = True
    """False for a lifting in which JMA has only left the place out."""


class Comparison(NamedTuple):
    """The occasion on which two sets of alerts are compared."""

    telegram: Telegram
    previous: Telegram | None
    """The newest of its series until now."""
    place: Locality | None
    """`None` for the nation."""
    at: datetime


def moved(old: Alert | None, new: Alert | None) -> ChangeKind | None:
    """The usual movement. A level that denbun does not know is never a lowering."""
    if old is None or new is None:
        return ChangeKind.ISSUED if new else ChangeKind.LIFTED
    if old.level and new.level and old.level is not new.level and old.level != new.level:
        return ChangeKind.LOWERED if new.level < old.level else ChangeKind.RAISED
    if old.severity is not new.severity:
        return ChangeKind.LOWERED if new.severity < old.severity else ChangeKind.RAISED
    return ChangeKind.REVISED if old._terms != new._terms else None


def _by_identity(alerts: Iterable[_A]) -> dict[Identity, _A]:
    """Of two that say the same thing, as when two tsunamis join, the graver is what people have acted on."""
    found: dict[Identity, _A] = {}
    for each in alerts:
        other = found.setdefault(key := identity(each), each)
        if other is not each and gravity(each.severity) >= gravity(other.severity):
            found[key] = each
    return found


def paired(before: Iterable[_A], after: Iterable[_A]) -> Iterator[tuple[_A | None, _A | None]]:
    """Each alert with what it has become."""
    old = _by_identity(before)
    for key, new in _by_identity(after).items():
        if (earlier := old.pop(key, None)) is not new:
            yield earlier, new
    yield from ((each, None) for each in old.values())


def by_area(
    before: Iterable[_A], after: Iterable[_A], movement: Callable[[_A | None, _A | None], ChangeKind | None] = moved
) -> list[Move]:
    """One move for each way in which the areas of a subject have moved. What is worse goes first, the gravest first."""
    found: dict[tuple[Topic, str, ChangeKind], tuple[list[Alert], list[Alert]]] = {}
    for old, new in paired(before, after):
        if (kind := movement(old, new)) and (either := new or old):
            olds, news = found.setdefault((either.topic, either._subject, kind), ([], []))
            olds += [old] if old else []
            news += [new] if new else []
    moves = [Move(topic, kind, *sides) for (topic, _, kind), sides in found.items()]
    return sorted(moves, key=lambda move: (move.kind not in WORSE, -gravity(gravest(a.severity for a in move.new))))


def as_one(moves: Sequence[Move], kind: ChangeKind) -> list[Move]:
    """For a telegram that is one piece of news, however its areas have moved."""
    old, new = [each for move in moves for each in move.old], [each for move in moves for each in move.new]
    return [Move(moves[0].topic, kind, old, new)] if moves else []


def of_topic(topic: Topic, alerts: Iterable[_A]) -> list[_A]:
    return [each for each in alerts if each.topic is topic]


def highest(alerts: Iterable[Alert]) -> Scale | None:
    return gravest([each.level for each in alerts])
