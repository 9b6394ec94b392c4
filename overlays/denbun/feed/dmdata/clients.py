"""The sync and async clients of DMDATA. They differ only in how they wait for the next message."""

import asyncio
import hashlib
import os
import platform
import queue
import re
import secrets
import threading
import time
from collections.abc import AsyncIterator, Callable, Iterable, Iterator
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from denbun.errors import missing_extra
from denbun.feed.delivery import Delivery, read_delivery
from denbun.feed.dmdata.messages import Arrival, Heard, entry_of
from denbun.feed.http import FeedError
from denbun.feed.outbox import Outbox
from denbun.feed.problems import log
from denbun.feed.receiver import AsyncReceiver, Receiver, SyncReceiver
from denbun.feed.store import Store, resume_from
from denbun.feed.subscription import TypeFilter
from denbun.io.compression import decompressed
from denbun.io.dmdata import frame_body
from denbun.state.tracker import Tracker
from denbun_models import ParseError

API = "https://api.dmdata.jp"
USUAL_CLASSIFICATIONS = ("eew.forecast", "telegram.earthquake")
ROUND = 10.0
"""The seconds between tries of a delivery whose handling has failed."""

_REMEMBERED_IDS = 20_000
_NOT_XML = ("a/n", "binary", "shift-jis", "jis", "json")


class _DmdataClient(Receiver):
    def __init__(
        self,
        api_key: str | None = None,
        classifications: str | Iterable[str] = USUAL_CLASSIFICATIONS,
        *,
        types: Iterable[str] = (),
        save: str | os.PathLike[str] | None = None,
        tracker: Tracker | None = None,
        sockets: int = 1,
        include_drills: bool = False,
        url: str = API,
        data_url: str | None = None,
        app_name: str | None = None,
        timeout: float = 10.0,
    ) -> None:
        """Follow DMDATA's `classifications`. Without an `api_key`, it is taken from `DMDATA_API_KEY`.

        `types`, `save`, `tracker` and `timeout` are as for `FeedClient`. With `sockets=2`, one goes to Tokyo and one
        to Osaka, and each telegram is still delivered once. `url` and `data_url` name another service, such as a
        replay. The client frees dead sockets that bear its `app_name`, so two programs must not share one. By default
        it is made from the save folder, so that a restart knows its own, or else by chance.
        """
        try:
            from denbun.feed.dmdata.api import Api
            from denbun.feed.dmdata.link import Link
        except ImportError:
            raise missing_extra("dmdata", "httpx websockets") from None
        if not (key := (api_key or os.environ.get("DMDATA_API_KEY", "")).strip()):
            raise FeedError("DMDATA needs an API key: set DMDATA_API_KEY, or pass `api_key`")
        wanted = sorted({classifications} if isinstance(classifications, str) else set(classifications))
        if not wanted or not all(re.fullmatch(r"(eew|telegram)\.[a-z.]+", each) for each in wanted):
            raise FeedError("expected classifications such as eew.forecast, eew.warning or telegram.earthquake")
        if sockets not in (1, 2) or not 0 < timeout <= 86400 or len((app_name or "").encode()) > 24:
            raise FeedError("expected 1 or 2 sockets, a positive timeout, and an app_name of at most 24 bytes")
        self._types = TypeFilter(types)
        subscription = " ".join(["dmdata", *wanted, *self._types.starts])
        self._store = None if save is None else Store(save, subscription)
        self._outbox = Outbox(self._store, tracker)
        owner = secrets.token_hex() if save is None else f"{platform.node()} {Path(save).resolve()} {subscription}"
        request = {
            "classifications": wanted,
            "test": "including" if include_drills else "no",
            "appName": app_name or f"denbun-{hashlib.sha256(os.fsencode(owner)).hexdigest()[:12]}",
            "formatMode": "raw",
        }
        self._inbox: queue.SimpleQueue[Arrival | Heard | FeedError] = queue.SimpleQueue()
        self._caught_up: queue.SimpleQueue[Delivery] = queue.SimpleQueue()
        self._error: FeedError | None = None
        self._notify: Callable[[], object] = lambda: None
        self._known: dict[str, None] = {}
        self._due: list[str] = []
        self._next_round = 0.0
        mark = resume_from(self._store, "all that DMDATA still lists")
        self._link = Link(Api(key, url, data_url, timeout), request, sockets, mark, self._is_wanted, self._put)

    @property
    def failures(self) -> int:
        """How many attempts to connect have failed in a row. It is 0 while any socket is open."""
        return min(0 if each.is_open else each.failures for each in self._link.sockets)

    def _put(self, item: Arrival | Delivery | Heard | FeedError) -> None:
        if isinstance(item, Delivery):
            self._caught_up.put(item)
        else:
            self._inbox.put(item)
        self._notify()

    def _is_wanted(self, message: dict[str, Any]) -> bool:
        entry = entry_of(message)
        is_new = entry.url not in self._known and not (self._store and self._store.has(entry.url))
        return is_new and message.get("format") not in _NOT_XML and self._types.wants(entry)

    def _steps(self) -> Iterator[Delivery | float]:
        """Each delivery, or how long to wait for a message. What is live goes first."""
        self._outbox.acknowledge()
        self._link.start()
        while not self._link.stopping.is_set():
            if item := self._next_live():
                yield from self._take(item)
            elif not self._caught_up.empty():
                yield from self._hand_over(self._caught_up.get())
            elif self._error:
                raise self._error
            elif self._due:
                yield from self._outbox.repeat([self._due.pop(0)])
            elif (wait := self._next_round - time.monotonic()) > 0:
                yield wait
            else:
                first, last = self._outbox.waiting()
                self._due, self._next_round = first + last, time.monotonic() + ROUND

    def _next_live(self) -> Arrival | Heard | FeedError | None:
        with suppress(queue.Empty):
            return self._inbox.get_nowait()
        return None

    def _take(self, item: Arrival | Heard | FeedError) -> Iterator[Delivery]:
        if isinstance(item, FeedError):
            self._error = item
        elif isinstance(item, Heard) and self._store and self._link.catch_up.is_idle and self._caught_up.empty():
            try:
                self._store.save_mark(item.until)
            except OSError as error:
                log.error("the position was not saved: %s", error)
        elif isinstance(item, Arrival) and self._is_wanted(item.message) and (delivery := self._read(item.message)):
            yield from self._hand_over(delivery)

    def _hand_over(self, delivery: Delivery) -> Iterator[Delivery]:
        if delivery.entry.url not in self._known:
            self._known[delivery.entry.url] = None
            if len(self._known) > _REMEMBERED_IDS:
                del self._known[next(iter(self._known))]
            yield from self._outbox.hand_over(delivery)

    def _read(self, frame: dict[str, Any]) -> Delivery | None:
        entry = entry_of(frame)
        try:
            return read_delivery(entry, decompressed(frame_body(frame)[0]))
        except ParseError as error:
            log.error("%s: %s", entry.url, self._link.api.without_secrets(error))
            if not str(frame.get("classification")).startswith("eew."):
                self._link.catch_up.since(datetime.now(UTC))
            return None

    def _stop(self) -> None:
        self._link.stop()
        left = self._caught_up.qsize()
        while item := self._next_live():
            left += isinstance(item, Arrival) and self._is_wanted(item.message)
        if left:
            log.warning("DMDATA: %d telegram(s) were received, but the client was closed before their delivery", left)
        self._notify()


class DmdataClient(_DmdataClient, SyncReceiver):
    """Delivers each telegram of DMDATA.JP once, as it is sent. It needs the extra `dmdata`, and a contract."""

    def watch(self) -> Iterator[Delivery]:
        """For ever, across breaks. Raises `FeedError` if DMDATA refuses the key or the contract."""
        arrived = threading.Event()
        self._notify = arrived.set
        for step in self._steps():
            if isinstance(step, Delivery):
                yield step
            else:
                arrived.wait(step)
                arrived.clear()

    def _disconnect(self) -> None:
        self._stop()


class AsyncDmdataClient(_DmdataClient, AsyncReceiver):
    """`DmdataClient` for asyncio."""

    async def watch(self) -> AsyncIterator[Delivery]:
        """For ever, across breaks. Raises `FeedError` if DMDATA refuses the key or the contract."""
        arrived, loop = asyncio.Event(), asyncio.get_running_loop()
        self._notify = lambda: loop.is_closed() or loop.call_soon_threadsafe(arrived.set)
        for step in self._steps():
            if isinstance(step, Delivery):
                yield step
            else:
                with suppress(TimeoutError):
                    await asyncio.wait_for(arrived.wait(), step)
                arrived.clear()

    async def _disconnect(self) -> None:
        await asyncio.to_thread(self._stop)
