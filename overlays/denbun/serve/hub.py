"""Where the source's thread leaves its news, and where the streams pick it up."""

import logging
import math
import secrets
import threading
from collections import deque
from collections.abc import Callable
from datetime import UTC, datetime
from typing import Any, NamedTuple

from denbun.feed import DmdataClient, FeedClient, FeedError, Health, SourceState
from denbun.io.sources import Source
from denbun.places.place import Place
from denbun.state.news import News
from denbun.state.registry import family_of
from denbun.state.situation import Situation
from denbun.state.tracker import Tracker, leading_status
from denbun.telegrams.reading import read
from denbun.telegrams.telegram import Telegram
from denbun.values.time import in_jst
from denbun_models import Report, Status

log = logging.getLogger("denbun.serve")

KEPT_NEWS = 300
STALE_AFTER = 300.0
_PAUSE_AFTER_A_FAULT = 10.0


class Contact(NamedTuple):
    state: SourceState
    health: Health

    def to_dict(self) -> dict[str, Any]:
        last = self.health.last_contact
        return {
            "state": self.state.value,
            "last_contact": last and in_jst(last).isoformat(timespec="seconds"),
            "missing_classifications": list(self.health.missing_classifications),
            "missing_telegrams": self.health.missing_telegrams,
        }


class Heard(NamedTuple):
    position: int
    """The first is 1."""
    news: News
    is_backlog: bool


class Hub:
    """Joins a source of telegrams to the apps that show them. Any thread may use it, and no reader can hold it up."""

    tracker: Tracker
    """It holds what stands."""

    def __init__(
        self,
        tracker: Tracker | None = None,
        *,
        health: Callable[[], Health] | None = None,
        stale_after: float = STALE_AFTER,
        clock: Callable[[], datetime] | None = None,
    ) -> None:
        """Give it telegrams with `follow`, or else with `hear` and a function that tells the `health` of your source.

        The `Health` says whether the source is live. With `stale_after`, a source is also stale once its last contact
        is that many seconds ago. For a `health` function, that is 300 by default. A `clock` replaces the real one.
        """
        self.tracker = tracker or Tracker()
        self._health, self._clock = health, clock
        # A client knows its own interval, so the default is not for one.
        self._stale_after = math.inf if stale_after is STALE_AFTER and not health else stale_after
        self._client: FeedClient | DmdataClient | None = None
        self._has_failed = False
        self._lock, self._closed = threading.RLock(), threading.Event()
        self._run, self._started_at = secrets.token_hex(4), self._now()
        self._position = 0
        self._heard: deque[Heard] = deque(maxlen=KEPT_NEWS)
        self._listeners: list[Callable[[], None]] = []
        self._take_stock()

    def follow(self, client: FeedClient | DmdataClient) -> None:
        """Watch a client from a thread of its own. Give it this hub's `tracker`, so that it refills that.

        The client's backlog stands, but is not announced.
        """
        if self._client:
            raise ValueError("this hub follows a client already")
        self._client = client
        self._take_stock()  # the client has refilled the tracker from its save folder
        threading.Thread(target=self._watch, args=(client,), name="denbun source", daemon=True).start()

    def hear(self, telegram: Telegram | Report | Source) -> News:
        """Like `Tracker.hear`, and tells the pages and streams."""
        view = read(telegram)
        with self._lock:
            news = self.tracker.hear(view)
            self._keep(news, is_backlog=False)
        self._wake_listeners()
        return news

    def situation(self, place: Place | str) -> Situation:
        """What stands at a place now. It is made of drills only as long as nothing real has been heard."""
        with self._lock:
            return self.tracker.situation(place, self._clock() if self._clock else None, self._status)

    def close(self) -> None:
        """End the streams, which a server would wait for, and stop following. The client is yours to close."""
        self._closed.set()
        self._wake_listeners()

    def _take_stock(self) -> None:
        self._has_real = bool(self.tracker.newest())
        self._status = Status.DRILL if leading_status(self.tracker) == Status.DRILL else Status.NORMAL

    def _watch(self, client: FeedClient | DmdataClient) -> None:
        while not self._closed.is_set():
            try:
                for delivery in client.watch():
                    if delivery.error:
                        log.error("%s: %s", delivery.entry.url, delivery.error)
                    if view := delivery.telegram or delivery.salvaged:
                        # To a tracker that the client shares, this is a repeat.
                        news = self.tracker.hear(view)
                        self._keep(delivery.news or news, is_backlog=delivery.is_backlog)
                        self._wake_listeners()
                    if self._closed.is_set():
                        break
                return
            except Exception as error:
                if self._closed.is_set():
                    return
                self._has_failed = True
                if isinstance(error, FeedError):  # the client has given up, as when the key is refused
                    log.error("the source has stopped: %s", error)
                    return
                log.exception("receiving failed, and will be tried again: %r", error)
                self._closed.wait(_PAUSE_AFTER_A_FAULT)
                self._has_failed = False

    def _keep(self, news: News, *, is_backlog: bool) -> None:
        with self._lock:
            if news.telegram.is_real:
                self._has_real, self._status = True, Status.NORMAL
            elif news.telegram.status == Status.DRILL and not self._has_real:
                self._status = Status.DRILL
            if news.telegram.status == self._status and family_of(news.telegram):
                self._position += 1
                self._heard.append(Heard(self._position, news, is_backlog))

    def _wake_listeners(self) -> None:
        for listener in self._listeners:
            listener()

    def _heard_after(self, position: int) -> list[Heard]:
        with self._lock:
            return [each for each in self._heard if each.position > position]

    def _now(self) -> datetime:
        return self._clock() if self._clock else datetime.now(UTC)

    def _contact(self) -> Contact:
        client = self._client
        if self._health:
            health = self._health()
        else:
            health = client.health if client else Health(is_reachable=False, last_contact=None)
        silence = (self._now() - (health.last_contact or self._started_at)).total_seconds()
        is_stale = self._has_failed or silence > self._stale_after
        return Contact(SourceState.STALE if is_stale else health.state, health)
