"""The difference that one telegram makes, for the nation or for one place. It filters first, and compares after."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

from denbun.places.locality import Locality
from denbun.places.place import Place, as_place
from denbun.state import addresses
from denbun.state.alert import Alert, identity
from denbun.state.board import Turn
from denbun.state.changes import Change, change_of
from denbun.state.event import Event, merge
from denbun.state.family import AnyFamily
from denbun.state.memory import Hearing
from denbun.state.moves import WORSE, ChangeKind, Comparison, Move, highest, of_topic, paired
from denbun.state.records import ChangeRecord, MessageRecord, PlaceRecord
from denbun.state.registry import RULES
from denbun.state.sheet import Sheet
from denbun.state.situation import Situation, situation_of
from denbun.state.threshold import Least, Threshold, threshold_of
from denbun.telegrams.telegram import InfoType, Telegram
from denbun.values.recorded import Recorded
from denbun.values.severity import Severity
from denbun.values.terms import gravest


class News:
    """What one telegram has changed. Later telegrams do not alter it, so it can be asked at leisure."""

    telegram: Telegram
    """The telegram that brought it."""

    def __init__(self, telegram: Telegram, _hearing: Hearing | None = None) -> None:
        self.telegram, self._hearing = telegram, _hearing

    @cached_property
    def changes(self) -> list[Change]:
        """What is new for the nation, most urgent first. It is what `Tracker.update` returns."""
        return [change_of(move, self.telegram, self._event) for move in self._moves(None)]

    def message(self, place: Place | str, least: Least = None) -> "Message | None":
        """All that is new for one place, or `None` if nothing is.

        `least` leaves out what is less grave. It is a `Severity` or its name, such as `"warning"`, or a mapping by
        topic such as `{"intensity": "4", "megaquake": "off", "default": "warning"}`. Whoever is told of something is
        also told of its lowering, lifting or cancellation. Without "default", topics that are not named are all told.
        """
        place, threshold = as_place(place), threshold_of(least)
        moves = [_wanted(move, threshold) if threshold else move for move in self._moves(place)]
        changes = tuple(change_of(move, self.telegram, self._event) for move in moves if move)
        if not (changes and self._hearing):
            return None
        lifted = [
            each for move in moves if move and move.kind is ChangeKind.LIFTED and move.is_all_clear for each in move.old
        ]
        is_lifting = any(_is_warning(each) and each.until is None for each in lifted)
        return Message(
            place=place, changes=changes, _hearing=self._hearing, _threshold=threshold, _is_lifting=is_lifting
        )

    def __repr__(self) -> str:
        return f"<News {self.changes}>"

    @cached_property
    def _event(self) -> Event | None:
        series = self._hearing.event_series if self._hearing else ()
        return merge(self.telegram.event_ids[0], series, self.telegram.sent_at) if series else None

    def _moves(self, place: Place | None) -> Iterator[Move]:
        if (hearing := self._hearing) is None:
            return
        comparison = Comparison(self.telegram, hearing.previous, place, hearing.at)
        for turn in hearing.turns:
            family = turn.after.family
            before, after = turn.sides(place, None if family.remembers else hearing.at)
            moves = family.compare(before, after, comparison) if before or after else ()
            if self.telegram.is_cancelled:
                # What it has taken back is no lifting. What it uncovers may be a warning.
                uncovered = [each for each in moves if each.kind in WORSE and any(map(_is_warning, each.new))]
                moves = [*self._cancellation(turn, comparison, hearing), *uncovered]
            elif place and self.telegram.info_type == InfoType.CORRECTION and family.owns(self.telegram):
                moves = list(moves) or _retraction(*turn.sides(place, hearing.at))
            yield from moves

    def _cancellation(self, turn: Turn, comparison: Comparison, hearing: Hearing) -> Iterator[Move]:
        family, place = turn.after.family, comparison.place
        if not (hearing.is_newest and family.owns(self.telegram)):
            return
        before, after = turn.sides(place, None)  # it is news even if what it withdraws has lapsed
        withdrawn = [old for old, new in paired(before, after) if old and _is_withdrawn(old, new)]
        ended: list[Alert] = []
        if hearing.previous and not any(each.head.is_cancelled for each in hearing.earlier):
            # It may have been a lifting, or a report that a later one has repeated.
            ended = Sheet.of(family, family.endings(hearing.previous)).at(place)
            repeated = [] if place else of_topic(family.cancelled_topic([], comparison), before)
            withdrawn = withdrawn or ended + repeated
        if withdrawn or (not hearing.earlier and _may_have_concerned(place, family, self.telegram)):
            topic = family.cancelled_topic(withdrawn, comparison)
            withdrawn = of_topic(topic, withdrawn) + [each for each in withdrawn if each.topic is not topic]
            subjects = {each._subject for each in withdrawn}
            left = [each for each in of_topic(topic, after) if place and each._subject in subjects]
            levels = (highest(of_topic(topic, withdrawn)), highest(left)) if RULES[topic].is_told_by_maximum else None
            yield Move(topic, ChangeKind.CANCELLED, withdrawn, left, levels, is_for_all=bool(ended or not withdrawn))


def _may_have_concerned(place: Locality | None, family: AnyFamily, cancellation: Telegram) -> bool:
    """A telegram that was never heard may have concerned anyone, unless its cancellation names its area."""
    if place is None or RULES[family.topics[0].topic].is_nationwide:
        return True
    named = {each._address for each in family.stated(cancellation)} - {addresses.NATION, addresses.EVERYWHERE}
    named = named or addresses.in_title(cancellation.head_title)
    return not named or not named.isdisjoint(addresses.addresses_of(place))


def _retraction(before: list[Alert], after: list[Alert]) -> list[Move]:
    """Many things end in silence, such as a bulletin. If a correction ends one, it was wrong, and that is news."""
    left = {(each.topic, each._subject) for each in after}
    gone = [each for each in before if (each.topic, each._subject) not in left]
    return [Move(gone[0].topic, ChangeKind.CANCELLED, gone, [])] if gone else []


def _is_withdrawn(old: Alert, new: Alert | None) -> bool:
    return new is None or (old.level, old._terms) != (new.level, new._terms)


def _wanted(move: Move, threshold: Threshold) -> Move | None:
    """The part of a move that reaches a threshold, or that follows something which did."""
    if move.is_for_all:
        return move if threshold.wants(move.topic) else None
    told = [replace(each, **each._peak._asdict()) for each in (*move.old, *move.new) if each._peak]
    kept = {identity(each) for each in (*told, *move.old, *move.new) if threshold.is_reached(each, move.topic)}
    if not kept or move.levels:
        return move if kept else None
    old, new = ([each for each in side if identity(each) in kept] for side in (move.old, move.new))
    return move._replace(old=old, new=new)


@dataclass(frozen=True, kw_only=True)
class Message(Recorded, record=MessageRecord):
    """All that one telegram has changed for one place. Drills give messages too: check `is_real`."""

    place: Place
    """The place that it is for."""
    changes: tuple[Change, ...]
    """With the place's own levels, most urgent first. There is at least one."""
    _hearing: Hearing = field(compare=False, repr=False)
    _threshold: Threshold | None = field(compare=False, repr=False)
    _is_lifting: bool = field(default=False, compare=False, repr=False)

    @property
    def telegram(self) -> Telegram:
        """The telegram that brought it."""
        return self.changes[0].telegram

    @property
    def severity(self) -> Severity:
        """That of the gravest thing that it announces. A lifting or a cancellation is `INFORMATION`."""
        return gravest(each.severity for each in self.changes) or Severity.INFORMATION

    @property
    def is_real(self) -> bool:
        """False for a drill or a test."""
        return self.telegram.is_real

    @cached_property
    def situation(self) -> Situation:
        """All that stood at the place just after the telegram, whatever `least` was."""
        return situation_of(self._hearing.sheets, self.place, self._hearing.at, is_real=self.is_real)

    @property
    def is_over(self) -> bool:
        """Whether JMA has just lifted the last warning or advisory that reaches `least`.

        It never means "safe". A lowering, a cancellation or a lapse does not set it.
        """
        if not self._is_lifting:
            return False
        standing = filter(_is_warning, self.situation.alerts)
        return not any(self._threshold is None or self._threshold.is_reached(each) for each in standing)

    def _record(self) -> MessageRecord:
        return MessageRecord(
            place=PlaceRecord.of(self.place),
            severity=self.severity,
            is_over=self.is_over,
            is_real=self.is_real,
            changes=tuple(map(ChangeRecord.of, self.changes)),
            situation=self.situation._record(),
        )


def _is_warning(alert: Alert) -> bool:
    return alert.severity is not Severity.INFORMATION and not RULES[alert.topic].is_observed
