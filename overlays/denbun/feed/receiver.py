"""What the feed's clients and DMDATA's share: the save folder, how a delivery is retried, and the end."""

import asyncio
import os
from collections.abc import Callable
from contextlib import ExitStack, closing
from typing import Self

from denbun.feed.delivery import Delivery
from denbun.feed.http import FeedError
from denbun.feed.outbox import Outbox
from denbun.feed.store import Store
from denbun.state.tracker import Tracker


class Receiver:
    _disconnect: Callable[[], object]
    _is_closed = False
    _callbacks: tuple[Callable[[], object], ...] = ()

    def _open(
        self, save: str | os.PathLike[str] | None, subscriptions: list[str], tracker: Tracker | None, days: float | None
    ) -> list[Store | None]:
        """Gives each subscription's store. The first holds the list of what is due."""
        if days is not None and not 0 < days <= 36500:
            raise FeedError(f"found keep_days={days}, expected a positive number of days, up to 36500")
        if days is not None and save is None:
            raise FeedError("`keep_days` is for a save folder, and there is none")
        with ExitStack() as opened:
            stores = [
                None if save is None else opened.enter_context(closing(Store(save, each))) for each in subscriptions
            ]
            self._outbox = Outbox(stores[0], tracker, days)
            opened.callback(self._outbox.close)
            self._folder = opened.pop_all()
        return stores

    def on_change(self, callback: Callable[[], object]) -> None:
        """Call this whenever `health`, `has_backlog` or `is_catching_up` may have changed, so that nobody need poll.

        It runs in the loop over `watch` or `poll`, and must be quick. If that loop stalls, nothing calls it.
        """
        self._callbacks += (callback,)

    def _tell_of_change(self) -> None:
        for callback in self._callbacks:
            callback()

    def retry(self, delivery: Delivery) -> None:
        """Say that handling it has failed. It stays due, and comes again in each round until it is handled."""
        self._outbox.keep_due(delivery)

    def _close(self) -> None:
        self._is_closed = True
        self._outbox.acknowledge()
        with self._folder:  # it is left last, because telegrams are saved for as long as they arrive
            self._disconnect()
        self._tell_of_change()


class SyncReceiver(Receiver):
    def close(self) -> None:
        """Count the delivery in hand as handled, and disconnect. Leaving the `with` block does this."""
        self._close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, *_: object) -> None:
        if kind:
            self._outbox.abandon()
        self.close()


class AsyncReceiver(Receiver):
    async def aclose(self) -> None:
        """Count the delivery in hand as handled, and disconnect. Leaving the `async with` block does this."""
        await asyncio.to_thread(self._close)

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, kind: object, *_: object) -> None:
        if kind:
            self._outbox.abandon()
        await self.aclose()
