"""Saves each telegram as it arrives, tells the tracker, hands it over, and keeps it due until it has been handled."""

import threading
from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import replace
from datetime import UTC, datetime

from denbun.feed.atom import Entry
from denbun.feed.delivery import Delivery
from denbun.feed.due import Due
from denbun.feed.ledger import Ledger
from denbun.feed.problems import GIVE_UP_AFTER, log
from denbun.feed.pruning import Pruner
from denbun.feed.refill import read_saved, refill
from denbun.feed.store import Store
from denbun.state.tracker import Tracker
from denbun.telegrams.telegram import Telegram

_LEAST_ATTEMPTS, _REMEMBERED_LINKS = 3, 20_000


def remember(links: dict[str, None], url: str, most: int) -> None:
    links.pop(url, None)
    links[url] = None
    if len(links) > most:
        del links[next(iter(links))]


def _tell(tracker: Tracker, telegram: Telegram, due: Due | None) -> None:
    """The one place where news comes from, for a new telegram and for one that is replayed after a restart."""
    news = tracker.hear(telegram)
    if due:
        due.delivery = replace(due.delivery, news=news, changes=news.changes)


class Outbox:
    """Any thread may bring telegrams. One takes them out."""

    def __init__(self, store: Store | None, tracker: Tracker | None, keep_days: float | None) -> None:
        self._store, self._tracker = store, tracker
        self._lock = threading.RLock()
        self._ledger = Ledger(store)
        self.wake: Callable[[], object] = lambda: None
        """Wakes the thread that takes them out."""
        self._received: dict[str, None] = {}
        self._live: deque[str] = deque()
        self._caught_up: deque[str] = deque()
        self._in_hand: str | None = None
        self._pruner = Pruner(store, keep_days) if store and keep_days is not None else None
        if store and tracker:
            self._restore(store, tracker)

    def is_new(self, entry: Entry) -> bool:
        return entry.url not in self._received and not (self._store and self._store.has(entry))

    def receive(self, delivery: Delivery, *, is_caught_up: bool = False) -> None:
        """Save a new telegram, and put it in line. What is live goes before what is caught up."""
        url = delivery.entry.url
        with self._lock:
            if url not in self._ledger.due and url not in self._received:
                self._ledger.add(delivery)
                self._ledger.save()
                (self._caught_up if is_caught_up else self._live).append(url)
            remember(self._received, url, _REMEMBERED_LINKS)
        self.wake()

    @property
    def has_new(self) -> bool:
        return bool(self._live or self._caught_up)

    @property
    def has_caught_up(self) -> bool:
        return bool(self._caught_up)

    def hand_over(self) -> Iterator[Delivery]:
        """The next new delivery. It counts as handled when the caller comes back for more."""
        with self._lock:
            line = self._live or self._caught_up
            due = self._ledger.due[line[0]]
            try:
                if self._tracker and due.view:
                    _tell(self._tracker, due.view, due)
            finally:
                line.popleft()  # only now, or the client could be live before its tracker is
            self._ledger.note_told(due)
            delivery = self._take_in_hand(due)
        yield delivery
        self.acknowledge()

    def waiting(self) -> tuple[list[str], list[str]]:
        """The links that are due again: those that go before the new telegrams, and those that go after.

        After a second failure it may be the telegram that fails, so from then on it must not hold up the others.
        """
        with self._lock:
            self.acknowledge()
            new = {*self._live, *self._caught_up}
            attempts = {url: due.attempts for url, due in self._ledger.due.items() if url not in new}
        return [url for url in attempts if attempts[url] <= 1], [url for url in attempts if attempts[url] > 1]

    def repeat(self, urls: list[str]) -> Iterator[Delivery]:
        for url in urls:
            if delivery := self._again(url):
                yield delivery
                self.acknowledge()

    def acknowledge(self) -> None:
        """The delivery in hand has been handled."""
        with self._lock:
            if self._in_hand is not None:
                url, self._in_hand = self._in_hand, None
                self._ledger.remove(url)

    def keep_due(self, delivery: Delivery) -> None:
        url = delivery.entry.url
        with self._lock:
            if url == self._in_hand:
                self._in_hand = None
            elif url not in self._ledger.due:
                due = self._ledger.add(delivery, attempts=1)
                if due.name not in self._ledger.told:
                    self._ledger.note_told(due)
                self._ledger.save()

    def missing(self) -> list[Entry]:
        """What was due at the last run's end and has no whole file. The source brings it again, or gives it up."""
        return self._ledger.missing()

    def give_up(self, url: str) -> None:
        with self._lock:
            remember(self._received, url, _REMEMBERED_LINKS)
            if url not in self._ledger.due:
                self._ledger.remove(url)

    def unsaved(self) -> list[Entry]:
        """What is due, but only in memory. The mark must not move past these."""
        with self._lock:
            return [due.delivery.entry for due in self._ledger.due.values() if not due.is_saved]

    def tidy(self) -> None:
        """Save what could not be saved before, and remove what has grown too old."""
        with self._lock:
            self._ledger.save_if_stale()
            if self._pruner:
                self._pruner.apply_now_and_then(self._ledger.due.values(), self._ledger.told)

    def abandon(self) -> None:
        """The handler has failed, so the delivery in hand is left for the next run."""
        self._in_hand = None

    def close(self) -> None:
        with self._lock:
            self._ledger.save_if_stale()
            lost = [due for due in self._ledger.due.values() if not due.is_saved]
        for due in lost:
            if due.attempts or self._store:
                log.error("%s: it was not handled, and is lost because it is not saved", due.delivery.entry.url)
        if not self._store and (count := sum(not due.attempts for due in lost)):
            log.warning("%d telegram(s) were received, but the client was closed before their delivery", count)

    def _again(self, url: str) -> Delivery | None:
        with self._lock:
            if not (due := self._ledger.due.get(url)):
                return None
            if due.attempts >= _LEAST_ATTEMPTS and (datetime.now(UTC) - due.since).total_seconds() > GIVE_UP_AFTER:
                log.error("%s: given up, after its handling failed %d times since %s", url, due.attempts, due.since)
                self._ledger.remove(url)
                return None
            if due.attempts > 1:
                log.warning("%s: its handling has failed %d times; it is delivered again", url, due.attempts)
            if due.attempts:  # last in line now, so that one which always fails cannot keep the others waiting
                self._ledger.due[url] = self._ledger.due.pop(url)
            return self._take_in_hand(due)

    def _take_in_hand(self, due: Due) -> Delivery:
        may_be_repeat = due.attempts > 0 or due.delivery.may_be_repeat
        due.attempts += 1
        self._ledger.save()
        self._in_hand = due.delivery.entry.url
        return replace(due.delivery, may_be_repeat=may_be_repeat, is_outdated=self._is_outdated(due))

    def _is_outdated(self, due: Due) -> bool:
        if not (self._tracker and due.view):
            return False
        latest = self._tracker.latest(due.view.key)
        return not due.view.is_cancelled if latest is None else latest.sent_at > due.view.sent_at

    def _restore(self, store: Store, tracker: Tracker) -> None:
        if self._ledger.told and len(tracker):
            # A tracker that has outlived its last client knows the due telegrams, and would find no news in them.
            self._replay(store, Tracker())
            refill(tracker, store, without=())
        else:
            self._replay(store, tracker)

    def _replay(self, store: Store, tracker: Tracker) -> None:
        """Bring the tracker to where it stood before the first due telegram, and tell it the rest as it was told."""
        refill(tracker, store, without=self._ledger.told)
        dues = {due.name: due for due in self._ledger.due.values()}
        for name in self._ledger.told:
            due = dues.get(name)
            if telegram := due.view if due else read_saved(store, name):
                _tell(tracker, telegram, due)
