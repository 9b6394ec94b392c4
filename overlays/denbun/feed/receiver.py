"""What the feed's clients and DMDATA's share: how a delivery is retried, and what becomes of it at the end."""

import asyncio
from collections.abc import Callable
from typing import Self

from denbun.feed.delivery import Delivery
from denbun.feed.outbox import Outbox
from denbun.feed.store import Store


class Receiver:
    _outbox: Outbox
    _stores: list[Store]
    _is_closed = False
    _callbacks: tuple[Callable[[], object], ...] = ()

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

    def _leave_folder(self) -> None:
        """Last of all, because telegrams are saved for as long as they arrive."""
        self._outbox.close()
        for store in self._stores:
            store.disk.close()
        self._tell_of_change()


class SyncReceiver(Receiver):
    def _disconnect(self) -> None:
        raise NotImplementedError

    def close(self) -> None:
        """Count the delivery in hand as handled, and disconnect. Leaving the `with` block does this."""
        self._is_closed = True
        self._outbox.acknowledge()
        try:
            self._disconnect()
        finally:
            self._leave_folder()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, *_: object) -> None:
        if kind:
            self._outbox.abandon()
        self.close()


class AsyncReceiver(Receiver):
    async def _disconnect(self) -> None:
        raise NotImplementedError

    async def aclose(self) -> None:
        """Count the delivery in hand as handled, and disconnect. Leaving the `async with` block does this."""
        self._is_closed = True
        self._outbox.acknowledge()
        try:
            await self._disconnect()
        finally:
            await asyncio.to_thread(self._leave_folder)

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, kind: object, *_: object) -> None:
        if kind:
            self._outbox.abandon()
        await self.aclose()
