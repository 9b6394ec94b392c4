"""The sync and async clients of DMDATA. They differ only in how they wait for the next message."""

import asyncio
import hashlib
import os
import platform
import re
import secrets
import threading
import time
from collections.abc import AsyncIterator, Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from denbun.errors import missing_extra
from denbun.feed.delivery import Delivery
from denbun.feed.health import STALLED_AFTER, Health
from denbun.feed.http import FeedError
from denbun.feed.receiver import AsyncReceiver, Receiver, SyncReceiver
from denbun.feed.subscription import TypeFilter
from denbun.state.tracker import Tracker

API = "https://api.dmdata.jp"
USUAL_CLASSIFICATIONS = ("eew.forecast", "telegram.earthquake")
ROUND = 10.0
"""The seconds between tries of a delivery whose handling has failed."""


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
        keep_days: float | None = None,
        look_back: bool = False,
    ) -> None:
        """Follow DMDATA's `classifications`. Without an `api_key`, it is taken from `DMDATA_API_KEY`.

        `types`, `save`, `tracker`, `timeout` and `keep_days` are as for `FeedClient`. With `sockets=2`, one goes to
        Tokyo and one to Osaka, and each telegram is still delivered once. `url` and `data_url` name another service,
        such as a replay. The client frees dead sockets that bear its `app_name`, so two programs must not share one.
        By default it is made from the save folder, so that a restart knows its own, or else by chance.
        With `look_back`, a first start has a backlog: of each type that may still stand, the ten newest telegrams of
        the last week, and the newest summary of weather warnings. DMDATA's rate limit leaves no room for more.
        """
        try:
            from denbun.feed.dmdata.api import Api
            from denbun.feed.dmdata.link import Link
        except ImportError:
            raise missing_extra("dmdata", "httpx websockets filelock") from None
        if not (key := (api_key or os.environ.get("DMDATA_API_KEY", "")).strip()):
            raise FeedError("DMDATA needs an API key: set DMDATA_API_KEY, or pass `api_key`")
        wanted = sorted({classifications} if isinstance(classifications, str) else set(classifications))
        if not wanted or not all(re.fullmatch(r"(eew|telegram)\.[a-z.]+", each) for each in wanted):
            raise FeedError("expected classifications such as eew.forecast, eew.warning or telegram.earthquake")
        if sockets not in (1, 2) or not 0 < timeout <= 86400 or len((app_name or "").encode()) > 24:
            raise FeedError("expected 1 or 2 sockets, a positive timeout, and an app_name of at most 24 bytes")
        type_filter, api = TypeFilter(types), Api(key, url, data_url, timeout)
        subscription = " ".join(["dmdata", *wanted, *type_filter.starts])
        owner = secrets.token_hex() if save is None else f"{platform.node()} {Path(save).resolve()} {subscription}"
        request = {
            "classifications": wanted,
            "test": "including" if include_drills else "no",
            "appName": app_name or f"denbun-{hashlib.sha256(os.fsencode(owner)).hexdigest()[:12]}",
            "formatMode": "raw",
        }
        (store,) = self._open(save, [subscription], tracker, keep_days)
        self._link = Link(api, request, sockets, type_filter, store, self._outbox, look_back=look_back)
        self._disconnect = self._link.stop
        # What the last run left, such as a warning and its cancellation, goes before what is live and so newer.
        self._left_over, self._due = self._outbox.waiting()
        self._next_round = time.monotonic() + ROUND
        self._stepped_at = time.monotonic()

    @property
    def failures(self) -> int:
        """How many attempts to connect have failed in a row. It is 0 while any socket is open."""
        sockets = [each for each in self._link.sockets if not each.has_ended] or self._link.sockets
        return min(0 if each.is_open else each.failures for each in sockets)

    @property
    def health(self) -> Health:
        """Whether the client is live, and if not, why. A ping counts as contact. Any thread may read it."""
        # In the order in which a break passes through them, so that it cannot slip by unseen.
        is_open, catch_up = self._link.is_open, self._link.catch_up
        has_gap = not catch_up.is_idle or self._outbox.has_caught_up
        is_working = not (self._is_closed or self._link.error)
        return Health(
            is_reachable=is_working and is_open,
            last_contact=self._link.last_contact,
            missing_classifications=self._link.missing_classifications,
            missing_telegrams=catch_up.failed_count,
            is_starting=is_working and (has_gap and not catch_up.is_held_up if is_open else not self.failures),
            has_gap=has_gap,
            is_stalled=time.monotonic() - self._stepped_at > STALLED_AFTER,
        )

    @property
    def has_backlog(self) -> bool:
        """True from a first start with `look_back` until what it found has been handed over. Any thread may read it."""
        self._link.has_backlog &= self.is_catching_up
        return self._link.has_backlog

    @property
    def is_catching_up(self) -> bool:
        """Whether the source may hold later telegrams than those handed over so far. Any thread may read it."""
        return not (self.health.is_reachable and self._link.catch_up.is_idle) or self._outbox.has_new

    def _steps(self) -> Iterator[Delivery | float]:
        """Each delivery, or how long to wait for a message. What is new goes first."""
        self._outbox.acknowledge()
        self._link.start()
        while not self._link.stopping.is_set():
            error = self._link.error  # read first, so that all that came before it is delivered
            self._stepped_at = time.monotonic()
            self._tell_of_change()
            if self._left_over:
                yield from self._outbox.repeat([self._left_over.pop(0)])
            elif self._outbox.has_new:
                yield from self._outbox.hand_over()
            elif error:
                raise error
            elif self._due:
                yield from self._outbox.repeat([self._due.pop(0)])
            elif (wait := self._next_round - time.monotonic()) > 0:
                yield wait
            else:
                first, last = self._outbox.waiting()
                self._due, self._next_round = first + last, time.monotonic() + ROUND
                self._outbox.tidy()


class DmdataClient(_DmdataClient, SyncReceiver):
    """Delivers each telegram of DMDATA.JP once, as it is sent. It needs the extra `dmdata`, and a contract."""

    def watch(self) -> Iterator[Delivery]:
        """For ever, across breaks. Raises `FeedError` if DMDATA refuses the key or the contract."""
        arrived = threading.Event()
        self._outbox.wake = arrived.set
        for step in self._steps():
            if isinstance(step, Delivery):
                yield step
            else:
                arrived.wait(step)
                arrived.clear()


class AsyncDmdataClient(_DmdataClient, AsyncReceiver):
    """`DmdataClient` for asyncio."""

    async def watch(self) -> AsyncIterator[Delivery]:
        """For ever, across breaks. Raises `FeedError` if DMDATA refuses the key or the contract."""
        arrived, loop = asyncio.Event(), asyncio.get_running_loop()
        self._outbox.wake = lambda: loop.is_closed() or loop.call_soon_threadsafe(arrived.set)
        for step in self._steps():
            if isinstance(step, Delivery):
                yield step
            else:
                with suppress(TimeoutError):
                    await asyncio.wait_for(arrived.wait(), step)
                arrived.clear()
