"""Every wait of a client on the network has a bound, and docs/feed.md lists them.

They are all coroutines, in a thread of their own. Only a coroutine can be ended wherever it waits: for a name, a
proxy, a handshake, or the next byte of a trickle.
"""

import asyncio
import threading
import weakref
from collections.abc import Callable, Coroutine
from concurrent import futures
from typing import Any, TypeVar

import httpx

from denbun.feed.http import FeedError, Response
from denbun.io.compression import gunzip
from denbun.io.sources import MAX_BYTES

_Result = TypeVar("_Result")
# `timeout` bounds each wait. These many times that bound a response's start, and then its body.
_UNTIL_HEADERS, _FOR_BODY = 2, 6


class _Loop(asyncio.SelectorEventLoop):
    def run_in_executor(self, _: Any, function: Callable[..., Any], *arguments: Any) -> asyncio.Future[Any]:  # type: ignore[override]
        """For looking up names. A pool would fill with hung ones, and takes no work once the main thread has ended."""
        outcome = futures.Future[Any]()
        outcome.set_running_or_notify_cancel()

        def work() -> None:
            try:
                outcome.set_result(function(*arguments))
            except Exception as error:
                outcome.set_exception(error)

        threading.Thread(target=work, name="denbun look-up", daemon=True).start()
        return asyncio.wrap_future(outcome, loop=self)


def _serve(loop: _Loop, http: httpx.AsyncClient, closing: futures.Future[None]) -> None:
    with asyncio.Runner(loop_factory=lambda: loop):  # at its end, it cancels what still waits
        loop.run_until_complete(asyncio.wrap_future(closing, loop=loop))
        loop.run_until_complete(http.aclose())


class Network:
    def __init__(self, http: httpx.AsyncClient, timeout: float) -> None:
        self._http, self.timeout = http, timeout
        self._loop: _Loop
        self._thread = threading.Thread()
        self._lock, self._closing = threading.RLock(), futures.Future[None]()
        self.close = weakref.finalize(self, self._closing.set_result, None)
        """Ends every `run` at once. It also happens to a client that is dropped without being closed."""
        self.close.atexit = False

    def fetch(self, method: str, url: str, **options: Any) -> Response:
        return self.run(self._fetch(method, url, **options))

    async def _fetch(self, method: str, url: str, **options: Any) -> Response:
        body = bytearray()
        try:
            async with (
                asyncio.timeout(self.timeout * _UNTIL_HEADERS) as limit,
                self._http.stream(method, url, timeout=self.timeout, **options) as response,
            ):
                limit.reschedule(asyncio.get_running_loop().time() + self.timeout * _FOR_BODY)
                async for chunk in response.aiter_raw():
                    body += chunk
                    if len(body) > MAX_BYTES:
                        raise FeedError("the response is larger than the limit of 64 MiB")
            # Done here because httpx would decompress without a bound.
            is_packed = response.status_code == 200 and "gzip" in response.headers.get("content-encoding", "").lower()
            return Response(response.status_code, response.headers, gunzip(bytes(body)) if is_packed else bytes(body))
        except (TimeoutError, httpx.TimeoutException):
            raise FeedError("the server did not answer in time", timed_out=True) from None
        except Exception as error:  # httpx lets those of TLS and SOCKS through as they are
            raise FeedError(str(error) or type(error).__name__) from None

    def run(self, work: Coroutine[Any, Any, _Result]) -> _Result:
        """From any thread."""
        with self._lock:
            if self._closing.done():
                work.close()
                raise FeedError("the client is closed")
            if not self._thread.is_alive():  # at first, and after a fork
                self._loop = _Loop()
                arguments = self._loop, self._http, self._closing
                self._thread = threading.Thread(target=_serve, args=arguments, name="denbun network", daemon=True)
                self._thread.start()
            outcome = asyncio.run_coroutine_threadsafe(work, self._loop)
        futures.wait([outcome, self._closing], return_when=futures.FIRST_COMPLETED)  # type: ignore[arg-type]
        if self._closing.done():
            raise FeedError("the client is closed")
        return outcome.result()
