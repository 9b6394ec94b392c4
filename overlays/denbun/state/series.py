"""A series of telegrams, JMA's independent information unit (manual p10, p48, p58), and what is kept of it."""

import hashlib
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import datetime
from typing import NamedTuple

from denbun.io.documents import to_xml
from denbun.state.coasts import states_every_level
from denbun.telegrams.eew import EarlyWarning
from denbun.telegrams.telegram import InfoType, Telegram, TelegramKey
from denbun.telegrams.tsunami import TsunamiReport

_REMEMBERED_ORDERS = 256
_MOST_DAMAGED = 16

CANCELLED, WARNED, SPECIAL_WARNING = "cancelled", "warned", "special warning"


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

    @property
    def order(self) -> Order:
        return next(reversed(self.kept))

    @property
    def head(self) -> Telegram:
        return self.kept[self.order]

    def marked(self) -> set[Hashable]:
        """The facts that no cancellation has withdrawn."""
        cancelled = self.marks.get(CANCELLED)
        return {fact for fact, order in self.marks.items() if cancelled is None or order > cancelled}


def series_of(telegram: Telegram) -> Series:
    order = order_of(telegram)
    marks = dict.fromkeys(_lasting_facts(telegram), order)
    return Series({order: telegram}, single_keys(telegram.key), frozenset({order}), marks)


def joined(parts: list[Series]) -> Series:
    marks: dict[Hashable, Order] = {}
    for fact, order in (pair for series in parts for pair in series.marks.items()):
        marks[fact] = max(order, marks.get(fact, order))
    return Series(
        _worth_keeping({order: telegram for series in parts for order, telegram in series.kept.items()}),
        frozenset(key for series in parts for key in series.keys),
        frozenset(sorted(order for series in parts for order in series.seen)[-_REMEMBERED_ORDERS:]),
        marks,
    )


def in_order(series: Iterable[Series]) -> list[Telegram]:
    """The telegrams that these series keep, cancellations included, oldest first."""
    kept = {order: telegram for each in series for order, telegram in each.kept.items()}
    return [kept[order] for order in sorted(kept)]


def _lasting_facts(telegram: Telegram) -> Iterator[Hashable]:
    if telegram.is_cancelled:
        yield CANCELLED
    elif isinstance(telegram, EarlyWarning):
        # A later forecast need not repeat a warning.
        if telegram.is_warning:
            yield WARNED
        if telegram.is_special_warning:
            yield SPECIAL_WARNING
        yield from ((WARNED, area.code) for area in telegram.warned_areas)
        if telegram.max_intensity and telegram.max_intensity.highest:
            yield telegram.max_intensity.highest
    elif isinstance(telegram, TsunamiReport):
        levels = (level for area in telegram.areas for level in (area.level, area.previous_level))
        yield from (level for level in levels if level and level.is_known)


def _worth_keeping(telegrams: dict[Order, Telegram]) -> dict[Order, Telegram]:
    """All back to the newest whole telegram, and the newest with observations of a tsunami."""
    kept: list[Order] = []
    has_whole = has_observations = False
    for order in sorted(telegrams, reverse=True):
        telegram = telegrams[order]
        is_whole = telegram.is_cancelled or _is_whole(telegram)
        observes = isinstance(telegram, TsunamiReport) and bool(telegram.observations)
        if (not has_whole and (is_whole or len(kept) < _MOST_DAMAGED)) or (observes and not has_observations):
            kept.append(order)
        has_whole |= is_whole
        has_observations |= observes
        if telegram.is_cancelled:
            break
    return {order: telegrams[order] for order in reversed(kept)}


def _is_whole(telegram: Telegram) -> bool:
    if isinstance(telegram, TsunamiReport) and telegram.type_code != "VTSE52" and not states_every_level(telegram):
        return False
    return not telegram.damage
