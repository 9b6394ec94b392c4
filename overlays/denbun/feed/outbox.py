"""Saves each telegram, tells the tracker, hands it over, and keeps it due until it has been handled."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import UTC, datetime

from denbun.feed.delivery import Delivery, read_delivery
from denbun.feed.due import Due, due_of, entry_of
from denbun.feed.problems import GIVE_UP_AFTER, log
from denbun.feed.refill import refill
from denbun.feed.store import Store, file_name
from denbun.state.tracker import Tracker
from denbun_models import ParseError, Status

_LEAST_ATTEMPTS = 3


class Outbox:
    def __init__(self, store: Store | None, tracker: Tracker | None) -> None:
        self._store, self._tracker = store, tracker
        self._due: dict[str, Due] = {}
        self._in_hand: str | None = None
        if store:
            self._load(store)
            if tracker:
                untold = {file_name(url) for url, due in self._due.items() if not due.has_changes}
                refill(tracker, store, without=untold)
                self._restore_events(tracker)

    def hand_over(self, delivery: Delivery) -> Iterator[Delivery]:
        """A new delivery. It counts as handled when the caller comes back for the next."""
        url = delivery.entry.url
        self._due[url] = due = Due(delivery, datetime.now(UTC), has_changes=False)
        self._tell_tracker(due)
        self._save_due()
        if self._store:
            try:
                due.delivery = replace(due.delivery, path=self._store.save(url, delivery.data))
            except OSError as error:  # a full disk must not hold back an alert
                log.error("%s: delivered, but not saved: %s", url, error)
        self._in_hand = url
        yield replace(due.delivery, is_outdated=self._is_outdated(due))
        self.acknowledge()

    def waiting(self) -> tuple[list[str], list[str]]:
        """The links that are due again: those that go before the new telegrams, and those that go after.

        After a second failure it may be the telegram that fails, so from then on it must not hold up the others.
        """
        self.acknowledge()
        first = [url for url, due in self._due.items() if due.attempts == 1]
        return first, [url for url in self._due if url not in first]

    def repeat(self, urls: list[str]) -> Iterator[Delivery]:
        for url in urls:
            due = self._due.pop(url)
            if due.attempts >= _LEAST_ATTEMPTS and (datetime.now(UTC) - due.since).total_seconds() > GIVE_UP_AFTER:
                log.error("%s: given up, after its handling failed %d times since %s", url, due.attempts, due.since)
                self._save_due()
                continue
            if due.attempts > 1:
                log.warning("%s: its handling has failed %d times; it is delivered again", url, due.attempts)
            due.attempts += 1
            self._due[url] = due  # last in line now, so that one which always fails cannot keep the others waiting
            self._tell_tracker(due)
            self._save_due()
            self._in_hand = url
            yield replace(due.delivery, may_be_repeat=True, is_outdated=self._is_outdated(due))
            self.acknowledge()

    def acknowledge(self) -> None:
        """The delivery in hand has been handled."""
        if self._in_hand is not None:
            del self._due[self._in_hand]
            self._in_hand = None
            self._save_due()

    def keep_due(self, delivery: Delivery) -> None:
        url = delivery.entry.url
        if url == self._in_hand:
            self._in_hand = None
        elif url not in self._due:
            self._due[url] = Due(delivery, datetime.now(UTC))
            self._save_due()

    def abandon(self) -> None:
        """The client ends after a failure, so the delivery in hand is left for the next run."""
        self._in_hand = None
        self.close()

    def close(self) -> None:
        self.acknowledge()
        for url, due in self._due.items():
            if due.delivery.path is None:
                log.error("%s: it was not handled, and is lost because it is not saved", url)

    def _tell_tracker(self, due: Due) -> None:
        if self._tracker and due.view and not due.has_changes:
            due.delivery, due.has_changes = replace(due.delivery, changes=self._tracker.update(due.view)), True

    def _is_outdated(self, due: Due) -> bool:
        if not (self._tracker and due.view):
            return False
        latest = self._tracker.latest(due.view.key)
        return not due.view.is_cancelled if latest is None else latest.sent_at > due.view.sent_at

    def _restore_events(self, tracker: Tracker) -> None:
        for due in self._due.values():
            if due.view and due.view.event_ids and isinstance(status := due.view.key.status, Status):
                event = tracker.event(due.view.event_ids[0], status=status)
                due.delivery = replace(
                    due.delivery, changes=[replace(each, event=event) for each in due.delivery.changes]
                )

    def _load(self, store: Store) -> None:
        try:
            notes = store.load_due()
        except (OSError, ValueError, TypeError) as error:
            log.error("the list of unhandled telegrams in %s is damaged, so none comes again: %s", store.folder, error)
            return
        for note in notes:
            try:
                entry = entry_of(note)
                path = store.path_of(entry.url)
                if path.exists():  # or it was not saved yet, and will be downloaded again
                    delivery = replace(read_delivery(entry, path.read_bytes()), path=path)
                    self._due[entry.url] = due_of(note, delivery)
            except (OSError, ParseError, ValueError, LookupError, TypeError, AttributeError) as error:
                log.error(
                    "an unhandled telegram in %s cannot be delivered again: %s (%.200r)", store.folder, error, note
                )

    def _save_due(self) -> None:
        if self._store:
            try:
                self._store.save_due([due.note() for due in self._due.values()])
            except OSError as error:
                log.error("the list of unhandled telegrams was not saved: %s", error)
