"""What the feed's clients and DMDATA's share: how a delivery is retried, and what becomes of it at the end."""

from typing import Self

from denbun.feed.delivery import Delivery
from denbun.feed.outbox import Outbox


class Receiver:
    _outbox: Outbox

    def retry(self, delivery: Delivery) -> None:
        """Say that handling it has failed. It stays due, and comes again in each round until it is handled."""
        self._outbox.keep_due(delivery)


class SyncReceiver(Receiver):
    def _disconnect(self) -> None:
        raise NotImplementedError

    def close(self) -> None:
        """Count the delivery in hand as handled, and disconnect. Leaving the `with` block does this."""
        self._outbox.close()
        self._disconnect()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, *_: object) -> None:
        if kind:
            self._outbox.abandon()
            self._disconnect()
        else:
            self.close()


class AsyncReceiver(Receiver):
    async def _disconnect(self) -> None:
        raise NotImplementedError

    async def aclose(self) -> None:
        """Count the delivery in hand as handled, and disconnect. Leaving the `async with` block does this."""
        self._outbox.close()
        await self._disconnect()

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, kind: object, *_: object) -> None:
        if kind:
            self._outbox.abandon()
            await self._disconnect()
        else:
            await self.aclose()
