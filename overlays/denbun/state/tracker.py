"""Answers "what is in force now?" by JMA's rules on independent information units (manual p10, p48, p58)."""

import hashlib
import threading
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from enum import StrEnum
from typing import NamedTuple

from denbun.io.documents import to_xml
from denbun.io.sources import Source
from denbun.state.event import TSUNAMI_WARNINGS, Event, merge, stating_tsunami
from denbun.telegrams.eew import EarlyWarning
from denbun.telegrams.located import LocatedTelegram
from denbun.telegrams.nankai import NankaiTroughReport
from denbun.telegrams.reading import read
from denbun.telegrams.telegram import InfoType, Telegram, TelegramKey
from denbun.telegrams.tsunami import TsunamiReport
from denbun.values.nankai import NankaiKeyword
from denbun.values.tsunami import TsunamiLevel
from denbun_models import Report, Status

_REMEMBERED_PER_SERIES = 256
_LASTING_PRODUCTS = (*TSUNAMI_WARNINGS, "VYSE50", "VYSE60", "VFVO50", "VFSV")


class Outcome(StrEnum):
    NEW = "new"
    """It starts a series, or restarts a cancelled one."""
    UPDATED = "updated"
    """It replaces the telegram that was in force. Corrections do too."""
    CANCELLED = "cancelled"
    DUPLICATE = "duplicate"
    """It was added before."""
    STALE = "stale"
    """Something newer is known, so it changes nothing."""


class Order(NamedTuple):
    """A total order on telegrams, so that the state never depends on the order of arrival."""

    sent_at: datetime
    is_cancellation: bool  # before Serial: JMA has sent a cancellation without one
    serial: int
    is_correction: bool
    digest: bytes


def order_of(telegram: Telegram) -> Order:
    digest = hashlib.blake2b(to_xml(telegram.report), digest_size=16).digest()
    is_correction = telegram.info_type == InfoType.CORRECTION
    return Order(telegram.sent_at, telegram.is_cancelled, telegram.serial or 0, is_correction, digest)


@dataclass(eq=False)
class _Series:
    head: Telegram
    order: Order
    keys: set[TelegramKey]
    """One for each EventID that the series has had."""
    seen: set[Order]
    milestone: Order | None
    """The last early warning (警報) or cancellation, if there was one. A later forecast need not repeat a warning."""


def _single_keys(key: TelegramKey) -> set[TelegramKey]:
    return {replace(key, event_ids=(each,)) for each in key.event_ids} or {key}


def _is_lasting(telegram: Telegram) -> bool:
    """These stand until they are lifted, which may take days or years."""
    return telegram.is_real and (telegram.type_code or "").startswith(_LASTING_PRODUCTS)


def _must_be_kept(telegram: Telegram) -> bool:
    level = telegram.level if isinstance(telegram, TsunamiReport) else None
    return level is not None and not level < TsunamiLevel.ADVISORY


class Tracker:
    """Follows telegrams as they arrive, in any order and from any thread.

    It keeps the `capacity` most recent series. Warnings that last have as many places again,
    so that a swarm of earthquakes cannot push them out, and a tsunami warning or advisory in force is never dropped.
    """

    def __init__(self, capacity: int = 2000) -> None:
        if capacity < 1:
            raise ValueError(f"expected a capacity of at least 1, found {capacity}")
        self._capacity = capacity
        self._by_key: dict[TelegramKey, _Series] = {}
        self._by_event_id: dict[str, set[_Series]] = {}
        self._ordinary: set[_Series] = set()
        self._lasting: set[_Series] = set()
        self._lock = threading.Lock()

    def __len__(self) -> int:
        """How many series are remembered, cancelled ones included."""
        return len(self._ordinary) + len(self._lasting)

    def __bool__(self) -> bool:
        return True  # or an empty tracker would fail `if tracker:`

    def add(self, telegram: Telegram | Report | Source) -> Outcome:
        telegram = read(telegram)
        order = order_of(telegram)
        is_milestone = isinstance(telegram, EarlyWarning) and (telegram.is_warning or telegram.is_cancelled)
        merged = _Series(telegram, order, _single_keys(telegram.key), {order}, order if is_milestone else None)
        with self._lock:
            # A tsunami's EventID grows into a list, and may so join series that were apart (manual p57).
            known = self._matching(merged.keys)
            newest = max(known, key=lambda series: series.order, default=None)
            if any(order in series.seen for series in known):
                return Outcome.DUPLICATE
            for series in known:
                self._remove(series)
                merged.keys |= series.keys
                merged.seen |= series.seen
                merged.milestone = max(filter(None, (merged.milestone, series.milestone)), default=None)
            merged.seen = set(sorted(merged.seen)[-_REMEMBERED_PER_SERIES:])
            if newest and newest.order > order:
                merged.head, merged.order = newest.head, newest.order
            is_kept = self._insert(merged)
        if merged.head is not telegram or not is_kept:
            return Outcome.STALE
        if telegram.is_cancelled:
            return Outcome.CANCELLED
        return Outcome.UPDATED if newest and not newest.head.is_cancelled else Outcome.NEW

    def latest(self, key: TelegramKey) -> Telegram | None:
        """The newest telegram of a series. `None` if there is none, or after a cancellation."""
        with self._lock:
            newest = max(self._matching(_single_keys(key)), key=lambda series: series.order, default=None)
        return newest.head if newest and not newest.head.is_cancelled else None

    def newest(self, *, status: Status = Status.NORMAL) -> list[Telegram]:
        """`latest` of every series, oldest first. Most are history, such as an all-clear or last week's earthquake."""
        with self._lock:
            return [each.head for each in _sorted(self._ordinary | self._lasting, status) if not each.head.is_cancelled]

    def tsunamis(self, *, status: Status = Status.NORMAL, now: datetime | None = None) -> list[TsunamiReport]:
        """The telegrams whose tsunami warnings, advisories or forecasts are in force. Empty if there is none."""
        now = _checked(now)
        with self._lock:
            by_event = [_sorted(series, status) for series in self._by_event_id.values()]
        stating = {
            id(report): report for series in by_event if (report := stating_tsunami([each.head for each in series]))
        }
        in_force = [report for report in stating.values() if report.level_at(now) not in (None, TsunamiLevel.NONE)]
        return sorted(in_force, key=order_of)

    def nankai_stage(self, *, status: Status = Status.NORMAL) -> NankaiKeyword | None:
        """The keyword of the newest extra information (臨時情報). No telegram says when an alert's week is over."""
        stages = [each.stage for each in self.newest(status=status) if isinstance(each, NankaiTroughReport)]
        return next(filter(None, reversed(stages)), None)

    def event(self, event_id: str, *, status: Status = Status.NORMAL, now: datetime | None = None) -> Event | None:
        """All that stands about one earthquake, or `None` if nothing does. Drills need their `status`.

        `now` decides only whether a tsunami forecast has lapsed.
        """
        with self._lock:
            series = _sorted(self._by_event_id.get(event_id, set()), status)
        # The IDs of other products are arbitrary numbers, and may equal an earthquake's by chance.
        heads: list[Telegram] = [each.head for each in series if isinstance(each.head, LocatedTelegram | TsunamiReport)]
        if all(each.is_cancelled for each in heads):
            return None
        is_warned = any(each.milestone and not each.milestone.is_cancellation for each in series)
        return merge(event_id, heads, is_warned=is_warned, now=_checked(now))

    def _matching(self, keys: set[TelegramKey]) -> set[_Series]:
        return {self._by_key[key] for key in keys if key in self._by_key}

    def _insert(self, series: _Series) -> bool:
        """Whether the series is recent enough to be kept."""
        pool = self._lasting if _is_lasting(series.head) else self._ordinary
        pool.add(series)
        for key in series.keys:
            self._by_key[key] = series
            for event_id in key.event_ids:
                self._by_event_id.setdefault(event_id, set()).add(series)
        if len(pool) > self._capacity:
            droppable = pool if pool is self._ordinary else [each for each in pool if not _must_be_kept(each.head)]
            # Warnings in force are not counted, or they could crowd out the all-clears that end others.
            if len(droppable) > self._capacity:
                self._remove(min(droppable, key=lambda each: each.order))
        return series in pool

    def _remove(self, series: _Series) -> None:
        self._ordinary.discard(series)
        self._lasting.discard(series)
        for key in series.keys:
            del self._by_key[key]
            for event_id in key.event_ids:
                self._by_event_id[event_id].discard(series)
                if not self._by_event_id[event_id]:
                    del self._by_event_id[event_id]


def _sorted(series: set[_Series], status: Status) -> list[_Series]:
    wanted = Status(status)
    return sorted((each for each in series if each.head.key.status == wanted), key=lambda each: each.order)


def _checked(now: datetime | None) -> datetime:
    if now and now.utcoffset() is None:
        raise ValueError("`now` needs a time zone, as from datetime.now(denbun.JST)")
    return now or datetime.now(UTC)
