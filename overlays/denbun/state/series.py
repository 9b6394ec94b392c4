"""A series of telegrams, JMA's independent information unit (manual p10, p48, p58), and what is kept of it."""

import hashlib
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from enum import Enum, auto
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from denbun.io.documents import to_xml
from denbun.telegrams.telegram import InfoType, Telegram, TelegramKey
from denbun_models import Status

if TYPE_CHECKING:
    from denbun.state.family import AnyFamily

_REMEMBERED_ORDERS = 256
_MOST_DAMAGED = 16

_M = TypeVar("_M")

WHOLE = "whole"
"""The slot of a telegram whose silence means "none"."""
Subject = tuple[Status | str, "AnyFamily", str]
"""A status, a family, and that family's name for something that it follows."""


class Flag(Enum):
    """The marks that say no more than that something has happened."""

    CANCELLED = auto()
    CORRECTED = auto()
    WARNED = auto()
    LIFTED = auto()


class Order(NamedTuple):
    """A total order on telegrams, so that the state never depends on the order of arrival."""

    sent_at: datetime
    is_cancellation: bool  # before Serial: JMA has sent a cancellation without one
    serial: int
    is_correction: bool
    digest: bytes


def order_of(telegram: Telegram) -> Order:
    # What is left of a damaged report may not be writable.
    content = repr(telegram.to_dict()).encode() if telegram.damage else to_xml(telegram.report)
    digest = hashlib.blake2b(content, digest_size=16).digest()
    is_correction = telegram.info_type == InfoType.CORRECTION
    return Order(telegram.sent_at, telegram.is_cancelled, telegram.serial or 0, is_correction, digest)


def single_keys(key: TelegramKey) -> frozenset[TelegramKey]:
    return frozenset({replace(key, event_ids=(each,)) for each in key.event_ids} or {key})


@dataclass(frozen=True, eq=False)
class Series:
    kept: dict[Order, Telegram]
    """The newest telegram last, after any older one that still says something which it does not."""
    keys: frozenset[TelegramKey]
    """One for each EventID that the series has had."""
    seen: frozenset[Order]
    marks: dict[Hashable, Order]
    """When each fact that outlasts its telegram was last stated, such as that an area was warned."""
    family: "AnyFamily | None"
    subjects: frozenset[Subject]
    """All that its telegrams have borne on."""

    @property
    def order(self) -> Order:
        return next(reversed(self.kept))

    @property
    def head(self) -> Telegram:
        return self.kept[self.order]

    def marked(self, kind: type[_M], *, with_withdrawn: bool = False) -> dict[_M, Order]:
        """The marks of one class. A cancellation withdraws those before it."""
        cancelled = None if with_withdrawn else self.marks.get(Flag.CANCELLED)
        valid = ((mark, order) for mark, order in self.marks.items() if cancelled is None or order > cancelled)
        return {mark: order for mark, order in valid if isinstance(mark, kind)}


def flagged(series: Iterable[Series], flag: Flag) -> Order | None:
    """The newest of their telegrams that had it."""
    return max((each.marks[flag] for each in series if flag in each.marks), default=None)


def series_of(telegram: Telegram, families: "Sequence[AnyFamily]") -> Series:
    order, status = order_of(telegram), telegram.key.status
    family = next((each for each in families if each.owns(telegram)), None)
    facts = [Flag.CANCELLED] if telegram.is_cancelled else family.marks(telegram) if family else ()
    subjects = frozenset((status, each, name) for each in families for name in each.subjects(telegram))
    keys = single_keys(telegram.key)
    return Series({order: telegram}, keys, frozenset({order}), dict.fromkeys(facts, order), family, subjects)


def joined(parts: list[Series]) -> Series:
    oldest, *others = sorted(parts, key=lambda each: each.order)
    marks = dict(oldest.marks)
    for series in others:
        marks |= {fact: order for fact, order in series.marks.items() if fact not in marks or order > marks[fact]}
    seen = sorted(order for series in parts for order in series.seen)[-_REMEMBERED_ORDERS:]
    family = next(filter(None, (series.family for series in parts)), None)
    kept = {order: telegram for series in parts for order, telegram in series.kept.items()}
    if family and (span := family.retention.forgets):
        recent = {order for order in seen if seen[-1].sent_at - order.sent_at <= span}
        seen, marks = list(recent), {fact: order for fact, order in marks.items() if order in recent}
        kept = {order: telegram for order, telegram in kept.items() if order in recent}
    keys = frozenset(key for series in parts for key in series.keys)
    subjects = frozenset(subject for series in parts for subject in series.subjects)
    return Series(_worth_keeping(kept, family), keys, frozenset(seen), marks, family, subjects)


def in_order(series: Iterable[Series]) -> list[Telegram]:
    """The telegrams that these series keep, cancellations included, oldest first."""
    kept = {order: telegram for each in series for order, telegram in each.kept.items()}
    return [kept[order] for order in sorted(kept)]


def _worth_keeping(telegrams: dict[Order, Telegram], family: "AnyFamily | None") -> dict[Order, Telegram]:
    """All back to the newest whole telegram, the newest in each slot, and the cancellation that shuts out the rest."""
    kept: list[Order] = []
    filled = set[Hashable]()
    for order in sorted(telegrams, reverse=True):
        telegram = telegrams[order]
        if family and family.owns(telegram) and not telegram.is_cancelled:
            slots = set(family.slots(telegram))
        else:
            slots = set() if telegram.damage else {WHOLE}
        if slots - filled or telegram.is_cancelled or (WHOLE not in filled and len(kept) < _MOST_DAMAGED):
            kept.append(order)
        filled |= slots
        if telegram.is_cancelled:
            break
    return {order: telegrams[order] for order in reversed(kept)}
