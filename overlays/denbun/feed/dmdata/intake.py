"""Puts each telegram in the outbox once, from the thread that it arrives in, however busy the handler is."""

import threading
from collections.abc import Callable
from typing import Any

from denbun.feed.atom import Entry
from denbun.feed.delivery import Delivery
from denbun.feed.dmdata.messages import entry_of
from denbun.feed.outbox import Outbox
from denbun.feed.store import Store
from denbun.feed.subscription import TypeFilter

_REMEMBERED_IDS = 20_000
_NOT_XML = ("a/n", "binary", "shift-jis", "jis", "json")


class Intake:
    def __init__(self, types: TypeFilter, store: Store | None, outbox: Outbox) -> None:
        self._types, self._store, self._outbox = types, store, outbox
        self._lock = threading.Lock()
        self._known: dict[str, None] = {}
        self.notify: Callable[[], object] = lambda: None
        """Wakes the thread that delivers."""

    def is_new(self, entry: Entry) -> bool:
        return entry.url not in self._known and not (self._store and self._store.has(entry))

    def wants(self, message: dict[str, Any]) -> bool:
        entry = entry_of(message)
        return message.get("format") not in _NOT_XML and self._types.wants(entry) and self.is_new(entry)

    def put(self, delivery: Delivery, *, is_caught_up: bool = False) -> None:
        with self._lock:
            if delivery.entry.url in self._known:
                return
            self._known[delivery.entry.url] = None
            if len(self._known) > _REMEMBERED_IDS:
                del self._known[next(iter(self._known))]
            self._outbox.receive(delivery, is_caught_up=is_caught_up)
        self.notify()

    def give_up(self, entry: Entry) -> None:
        self._outbox.give_up(entry.url)
