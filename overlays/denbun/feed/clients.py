"""The sync and async clients: each only carries out the requests of one `Poller`."""

import asyncio
import os
import time
from collections.abc import AsyncIterator, Iterable, Iterator
from contextlib import contextmanager
from typing import Any, Self

import denbun
from denbun.errors import missing_extra
from denbun.feed.core import JMA_INTERVAL, Delivery, Poller, Steps
from denbun.feed.http import Body, FeedError, Request, Response

try:
    import httpx
except ImportError:
    _HAS_HTTPX = False
else:
    _HAS_HTTPX = True

# `timeout` bounds each wait for the server. A whole response may take this many times as long.
_DEADLINE_FACTOR = 6


@contextmanager
def _as_feed_errors() -> Iterator[None]:
    try:
        yield
    except httpx.TimeoutException:
        raise FeedError("the server did not answer in time", timed_out=True) from None
    except (httpx.HTTPError, httpx.InvalidURL, UnicodeError) as error:
        raise FeedError(str(error) or type(error).__name__) from None


def _advance(steps: Steps, reply: Response | FeedError | None) -> Request | Delivery | None:
    try:
        return steps.throw(reply) if isinstance(reply, FeedError) else steps.send(reply)
    except StopIteration:
        return None


class _Client:
    def __init__(
        self,
        feed: str = "eqvol",
        *,
        types: Iterable[str] = (),
        save: str | os.PathLike[str] | None = None,
        interval: float = JMA_INTERVAL,
        timeout: float = 10.0,
        long_feed: str | None = None,
        user_agent: str | None = None,
    ) -> None:
        """Follow `feed`, which is a name from `FEEDS` or a URL.

        `types` are type codes or their starts, such as `VXSE53` and `VTSE`; others are not downloaded.
        `save` is a folder to write each telegram to, and to resume from. `long_feed` is the URL that fills
        gaps, if it is not the feed's with `_l` added. `interval` and `timeout` are in seconds.
        """
        if not _HAS_HTTPX:
            raise missing_extra("feed", "httpx")
        if not 0 < timeout <= 86400:
            raise FeedError(f"found the timeout {timeout}, expected a positive number of seconds")
        self._poller = Poller(feed, types, save, interval, long_feed)
        self._deadline = timeout * _DEADLINE_FACTOR
        headers = {"User-Agent": user_agent or f"denbun/{denbun.__version__}", "Accept-Encoding": "gzip"}
        try:
            self._open(headers=headers, timeout=timeout, follow_redirects=False)
        except (ImportError, ValueError, OSError, httpx.InvalidURL) as error:  # from proxy or certificate settings
            raise FeedError(f"the HTTP client cannot be set up: {error}") from None

    @property
    def failures(self) -> int:
        """How many rounds in a row the feed could not be fetched. It tells an outage from a quiet day."""
        return self._poller.failures

    def _open(self, **options: Any) -> None:
        raise NotImplementedError


class FeedClient(_Client):
    """Delivers each telegram of a feed once, oldest first. The first round delivers all that the feed lists."""

    def _open(self, **options: Any) -> None:
        self._http = httpx.Client(**options)

    def poll(self) -> Iterator[Delivery]:
        """One round. A failure is logged, and made up for in a later round."""
        steps = self._poller.steps()
        reply: Response | FeedError | None = None
        while step := _advance(steps, reply):
            reply = self._send(step) if isinstance(step, Request) else None
            if isinstance(step, Delivery):
                yield step

    def watch(self) -> Iterator[Delivery]:
        """Round after round, for ever."""
        while True:
            time.sleep(self._poller.seconds_to_wait())
            yield from self.poll()

    def _send(self, request: Request) -> Response | FeedError:
        body = Body(self._deadline)
        try:
            with (
                _as_feed_errors(),
                self._http.stream("GET", request.url, headers=request.headers) as response,
            ):
                for chunk in response.iter_raw():
                    body.add(chunk)
        except FeedError as error:
            return error
        return Response(response.status_code, response.headers, bytes(body.data))

    def close(self) -> None:
        self._poller.acknowledge()
        self._http.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, *_: object) -> None:
        # After an exception, the delivery in hand is left for the next run.
        (self._http if kind else self).close()


class AsyncFeedClient(_Client):
    """`FeedClient` for asyncio."""

    def _open(self, **options: Any) -> None:
        self._http = httpx.AsyncClient(**options)

    async def poll(self) -> AsyncIterator[Delivery]:
        """One round. A failure is logged, and made up for in a later round."""
        steps = self._poller.steps()
        reply: Response | FeedError | None = None
        while step := _advance(steps, reply):
            reply = await self._send(step) if isinstance(step, Request) else None
            if isinstance(step, Delivery):
                yield step

    async def watch(self) -> AsyncIterator[Delivery]:
        """Round after round, for ever."""
        while True:
            await asyncio.sleep(self._poller.seconds_to_wait())
            async for delivery in self.poll():
                yield delivery

    async def _send(self, request: Request) -> Response | FeedError:
        body = Body(self._deadline)
        try:
            with _as_feed_errors():
                async with self._http.stream("GET", request.url, headers=request.headers) as response:
                    async for chunk in response.aiter_raw():
                        body.add(chunk)
        except FeedError as error:
            return error
        return Response(response.status_code, response.headers, bytes(body.data))

    async def aclose(self) -> None:
        self._poller.acknowledge()
        await self._http.aclose()

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, kind: object, *_: object) -> None:
        await (self._http if kind else self).aclose()
