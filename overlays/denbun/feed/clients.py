"""The sync and async clients: each only carries out the requests of its `Poller`s."""

import asyncio
import os
import time
from collections.abc import AsyncIterator, Iterable, Iterator
from urllib.parse import urlsplit

from denbun.errors import missing_extra
from denbun.feed.delivery import Delivery
from denbun.feed.downloads import Steps
from denbun.feed.health import Health
from denbun.feed.http import FeedError, Request, Response
from denbun.feed.poller import Poller
from denbun.feed.receiver import AsyncReceiver, Receiver, SyncReceiver
from denbun.feed.subscription import JMA_INTERVAL, TypeFilter, feed_urls, warn_of_types_that_never_come
from denbun.state.tracker import Tracker


class _Client(Receiver):
    def __init__(
        self,
        feed: str | Iterable[str] = "eqvol",
        *,
        types: Iterable[str] = (),
        save: str | os.PathLike[str] | None = None,
        interval: float = JMA_INTERVAL,
        timeout: float = 10.0,
        long_feed: str | None = None,
        user_agent: str | None = None,
        tracker: Tracker | None = None,
        keep_days: float | None = None,
        skip_forecasts: bool = False,
        look_back: bool = False,
    ) -> None:
        """Follow `feed`, which is a name from `FEEDS` or a URL, or several of these.

        `types` are type codes or their starts, such as `VXSE53` and `VTSE`; others are not downloaded.
        `save` is a folder to write each telegram to, and to resume from. `long_feed` is the URL that fills
        gaps, if it is not the feed's with `_l` added. `interval` and `timeout` are in seconds.
        A `tracker` is refilled from the folder at once and then kept current, and gives each delivery its `changes`.
        With `keep_days`, older telegrams are removed from the folder, unless they are in force or due.
        `skip_forecasts` leaves out the weather products that have no view, from which no place gets news.
        With `look_back`, the backlog of a first start includes what the long feed lists and may still be in force.
        """
        try:
            from denbun.feed.route import Route
        except ImportError:
            raise missing_extra("feed", "httpx") from None
        if not 0 < timeout <= 86400:
            raise FeedError(f"found the timeout {timeout}, expected a positive number of seconds")
        urls, wanted = feed_urls(feed, interval), TypeFilter(types, skip_forecasts=skip_forecasts)
        if long_feed and len(urls) > 1:
            raise FeedError("`long_feed` belongs to one feed, and there are several")
        warn_of_types_that_never_come(urls, wanted)
        self._network = Route(urls).network({"User-Agent": user_agent} if user_agent else {}, timeout)
        self._disconnect = self._network.close
        stores = self._open(save, [" ".join([url, *wanted.starts]) for url in urls], tracker, keep_days)
        self._pollers = [
            Poller(url, long_feed, wanted, interval, store, self._outbox, look_back=look_back)
            for url, store in zip(urls, stores, strict=True)
        ]
        by_host = {urlsplit(url).netloc: poller for url, poller in zip(urls, self._pollers, strict=True)}
        for entry in self._outbox.missing():
            by_host.get(urlsplit(entry.url).netloc, self._pollers[0]).fetch_again(entry)

    @property
    def failures(self) -> int:
        """How many rounds in a row a feed, or all its downloads, failed. It tells an outage from a quiet day."""
        return max(poller.failures for poller in self._pollers)

    @property
    def health(self) -> Health:
        """Whether every feed is live, and if not, why. Any thread may read it."""
        feeds = [poller.health for poller in self._pollers]
        contacts = [each.last_contact for each in feeds if each.last_contact]
        is_working = not self._is_closed and all(each.is_reachable or each.is_starting for each in feeds)
        return Health(
            is_reachable=not self._is_closed and all(each.is_reachable for each in feeds),
            last_contact=min(contacts) if len(contacts) == len(feeds) else None,
            missing_telegrams=sum(each.missing_telegrams for each in feeds),
            is_starting=is_working and any(each.is_starting for each in feeds),
            has_gap=any(each.has_gap for each in feeds),
            is_stalled=any(each.is_stalled for each in feeds),
        )

    @property
    def has_backlog(self) -> bool:
        """True from a first start until all that the feeds listed then has been handed over. Any thread may read it."""
        return not all(poller.backlog.is_through for poller in self._pollers)

    @property
    def is_catching_up(self) -> bool:
        """Whether the source may hold later telegrams than those handed over so far. Any thread may read it."""
        return any(poller.is_catching_up for poller in self._pollers)

    def _seconds_to_wait(self) -> float:
        return min(poller.pace.seconds_to_wait() for poller in self._pollers)

    def _round(self, *, is_paced: bool) -> Steps:
        first, last = self._outbox.waiting()
        # A feed that is backing off sits out the rounds of the others.
        soonest = self._seconds_to_wait()
        pollers = [
            each
            for each in self._pollers
            if not is_paced or each.pace.seconds_to_wait() - soonest < each.pace.interval / 2
        ]
        yield from self._outbox.repeat(first)
        for poller in pollers:
            yield from poller.steps()
        yield from self._outbox.repeat(last)
        self._outbox.tidy()

    def _advance(self, steps: Steps, reply: Response | FeedError | None) -> Request | Delivery | None:
        if self._is_closed:
            raise FeedError("the client is closed")
        try:
            return steps.throw(reply) if isinstance(reply, FeedError) else steps.send(reply)
        except StopIteration:
            return None
        finally:
            self._tell_of_change()

    def _send(self, request: Request) -> Response | FeedError:
        try:
            return self._network.fetch("GET", request.url, headers=request.headers)
        except FeedError as error:
            return error


class FeedClient(_Client, SyncReceiver):
    """Delivers each telegram of a feed once, oldest first. The first round delivers all that the feed lists."""

    def poll(self) -> Iterator[Delivery]:
        """One round. A failure is logged, and made up for in a later round."""
        return self._run(self._round(is_paced=False))

    def _run(self, steps: Steps) -> Iterator[Delivery]:
        reply: Response | FeedError | None = None
        while step := self._advance(steps, reply):
            reply = self._send(step) if isinstance(step, Request) else None
            if isinstance(step, Delivery):
                yield step

    def watch(self) -> Iterator[Delivery]:
        """Round after round, for ever. Raises `FeedError` once the client is closed."""
        while True:
            time.sleep(self._seconds_to_wait())
            yield from self._run(self._round(is_paced=True))


class AsyncFeedClient(_Client, AsyncReceiver):
    """`FeedClient` for asyncio."""

    async def poll(self) -> AsyncIterator[Delivery]:
        """One round. A failure is logged, and made up for in a later round."""
        async for delivery in self._run(self._round(is_paced=False)):
            yield delivery

    async def _run(self, steps: Steps) -> AsyncIterator[Delivery]:
        reply: Response | FeedError | None = None
        while step := self._advance(steps, reply):
            reply = await asyncio.to_thread(self._send, step) if isinstance(step, Request) else None
            if isinstance(step, Delivery):
                yield step

    async def watch(self) -> AsyncIterator[Delivery]:
        """Round after round, for ever. Raises `FeedError` once the client is closed."""
        while True:
            await asyncio.sleep(self._seconds_to_wait())
            async for delivery in self._run(self._round(is_paced=True)):
                yield delivery
