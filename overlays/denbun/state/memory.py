"""The series and the boards of a tracker, and how a telegram enters them."""

import pickle
import threading
import warnings
from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import UTC, datetime
from enum import StrEnum
from typing import NamedTuple

from denbun.places.locality import Locality
from denbun.state.alert import Alert
from denbun.state.board import Board, Turn, turns
from denbun.state.index import SeriesIndex
from denbun.state.registry import FAMILIES, gravest_first
from denbun.state.series import Series, Subject, joined, series_of
from denbun.state.sheet import Sheet, alerts_at_place
from denbun.telegrams.telegram import Telegram
from denbun.values.time import FOREVER
from denbun_models import Status


class Outcome(StrEnum):
    """What a telegram did to its series."""

    NEW = "new"
    """It starts a series, or restarts a cancelled one."""
    UPDATED = "updated"
    """It replaces the telegram that was in force. Corrections do too."""
    CANCELLED = "cancelled"
    DUPLICATE = "duplicate"
    """It was added before."""
    STALE = "stale"
    """Something newer is known."""
    LATER = "later"
    """It was sent after the tracker's `until`, and is ignored."""


class Hearing(NamedTuple):
    """What the news of one telegram is made from."""

    turns: Sequence[Turn]
    at: datetime
    """When the newest telegram about its event was sent."""
    previous: Telegram | None
    """The newest of its series until now."""
    earlier: Sequence[Series]
    """The series of its family that were known about its event."""
    is_newest: bool
    """Within its own series."""
    sheets: Sequence[Sheet]
    """All that had not lapsed then."""
    event_series: Sequence[Series]


class Memory:
    def __init__(self, capacity: int | None = 2000, *, until: datetime | None = None) -> None:
        if capacity is not None and capacity < 1:
            raise ValueError(f"expected a capacity of at least 1, found {capacity}")
        self._until = until and _with_zone("until", until)
        self._index = SeriesIndex(capacity)
        self._boards: defaultdict[Status | str, Board] = defaultdict(Board)
        self._lock = threading.RLock()

    def __len__(self) -> int:
        """How many series are remembered, cancelled ones included."""
        return len(self._index)

    def __bool__(self) -> bool:
        return True  # or an empty tracker would fail `if tracker:`

    def __repr__(self) -> str:
        return f"<Tracker of {len(self)} series>"

    def __getstate__(self) -> bytes:
        with self._lock:  # it changes in place, so it is pickled before another thread can go on
            return pickle.dumps((self._until, self._index, self._boards))

    def __setstate__(self, state: bytes) -> None:
        self._until, self._index, self._boards = pickle.loads(state)
        self._lock = threading.RLock()

    def _take(self, telegram: Telegram, *, is_hearing: bool) -> tuple[Outcome, Hearing | None]:
        if self._until and telegram.sent_at > self._until:
            return Outcome.LATER, None
        arrival = series_of(telegram, FAMILIES)
        with self._lock:
            # A tsunami's EventID grows into a list, and may so join series that were apart (manual p57).
            known = sorted(self._index.matching(arrival.keys), key=lambda series: series.order)
            if any(arrival.order in series.seen for series in known):
                return Outcome.DUPLICATE, None
            merged, hearing = joined([*known, arrival]), None
            if is_hearing:
                hearing = self._hear(arrival, known, merged)
            else:
                self._boards[telegram.key.status].add(arrival)
                self._replace(known, merged)
            self._rewrite(self._index.forget(merged, self._is_in_force))
            if merged not in self._index:
                # It is older than all that is kept, so its sequel may be forgotten. A ledger forgets nothing.
                return Outcome.STALE, hearing if merged.family and merged.family.ledger else None
        if merged.order != arrival.order:
            return Outcome.STALE, hearing
        if telegram.is_cancelled:
            return Outcome.CANCELLED, hearing
        return Outcome.UPDATED if known and not known[-1].head.is_cancelled else Outcome.NEW, hearing

    def _hear(self, arrival: Series, known: list[Series], merged: Series) -> Hearing:
        board, earlier = self._boards[arrival.head.key.status], self._earlier(merged, known)
        before = board.sheets(self._index.with_joined(merged.subjects))
        told = board.hear(arrival, before, earlier)
        after = self._replace(known, merged)
        at = max(each.order.sent_at for each in (merged, *earlier))
        event_ids = arrival.head.event_ids[:1] if merged.family and merged.family.is_of_an_event else ()
        return Hearing(
            turns=turns(before, told, after),
            at=at,
            previous=known[-1].head if known else None,
            earlier=earlier,
            is_newest=merged.order == arrival.order,
            sheets=board.unlapsed(at),
            event_series=self._of_event(arrival.head.key.status, *event_ids),
        )

    def _replace(self, known: list[Series], merged: Series) -> list[Sheet]:
        subjects = self._index.with_joined(merged.subjects)
        for series in known:
            self._index.remove(series)
        self._index.insert(merged)
        return self._rewrite(subjects, merged)

    def _earlier(self, merged: Series, known: list[Series]) -> list[Series]:
        """Its own series, and those of its twins."""
        if (family := merged.family) is None:
            return known
        events, related = family.events(merged.head), self._index.about(e for e in merged.subjects if e[1] is family)
        twins = [each for each in related if each.family is family and events & family.events(each.head)]
        return list(dict.fromkeys([*known, *twins]))

    def _rewrite(self, subjects: Iterable[Subject], arrival: Series | None = None) -> list[Sheet]:
        by_status: defaultdict[Status | str, dict[Subject, list[Series]]] = defaultdict(dict)
        for subject in sorted(subjects, key=lambda each: each[2]):
            by_status[subject[0]][subject] = self._index.about([subject])
        return [sheet for status, each in by_status.items() for sheet in self._boards[status].rewrite(each, arrival)]

    def _is_in_force(self, subjects: set[Subject]) -> bool:
        return any(sheet.end == FOREVER for sheet in self._boards[Status.NORMAL].sheets(subjects))

    def _of_event(self, status: Status | str, *event_ids: str) -> list[Series]:
        families = [family for family in FAMILIES if family.is_of_an_event]
        with self._lock:
            return self._index.about((status, family, each) for family in families for each in event_ids)

    def _series(self, status: Status) -> list[Series]:
        wanted = Status(status)
        with self._lock:
            series = [each for each in self._index if each.head.key.status == wanted]
        return sorted(series, key=lambda each: each.order)

    def _now(self, now: datetime | None) -> datetime:
        return _with_zone("now", now) if now else self._until or datetime.now(UTC)

    def _last_sent(self, status: Status) -> datetime:
        with self._lock:
            return self._boards[Status(status)].last_sent

    def _unlapsed(self, status: Status, now: datetime) -> list[Sheet]:
        with self._lock:
            return self._boards[Status(status)].unlapsed(now)

    def _present(self, status: Status, now: datetime | None) -> datetime:
        """Like `_now`, for a question that a moment in the past would answer wrongly."""
        if now and self._now(now) < (last := self._last_sent(status)):
            problem = f"`now` is {now}, but the tracker counts a telegram of {last}"
            warnings.warn(f"{problem}: use Tracker(until=...) for the past", stacklevel=3)
        return self._now(now)


def alerts_at(memory: Memory, place: Locality, status: Status, now: datetime | None) -> list[Alert]:
    """Unlike a situation, this keeps what was observed on the last day that has been heard of, however long ago."""
    now = memory._present(status, now)
    then, alerts = min(now, memory._last_sent(status)), []
    for sheet in memory._unlapsed(status, then):
        is_observed = all(each.is_observed for each in sheet.family.topics)
        alerts += [] if sheet.family.is_outlook else alerts_at_place([sheet], place, then if is_observed else now)
    return gravest_first(alerts)


def _with_zone(name: str, time: datetime) -> datetime:
    if time.utcoffset() is None:
        raise ValueError(f"`{name}` needs a time zone, as from datetime.now(denbun.JST)")
    return time
