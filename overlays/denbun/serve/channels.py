"""What the streams of one place share, so that each message is worked out once however many follow it."""

import asyncio
import threading
import time
from collections import deque
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property
from itertools import count
from typing import NamedTuple

from denbun.export.formats import json_text
from denbun.places.place import Place
from denbun.serve.hub import Contact, Heard, Hub, log
from denbun.state.situation import Situation
from denbun.values.terms import Language
from denbun.wording.advice import Advice
from denbun.wording.composing import compose
from denbun.wording.describing import address, text_of
from denbun_models import Status

PULSE = 5.0
"""The seconds after which a stream hears from the server even though nothing has changed."""
LANGUAGES: tuple[Language, ...] = ("ja", "en")
KEPT_MESSAGES = 100
_TICK, _IDLE_CHANNELS, _MAP_AGE = 0.5, 64, 60.0
_map_revisions = count(1)  # one count for all, because a map may be kept for longer than its channel


class Told(NamedTuple):
    """A message, as small as it can be kept."""

    position: int
    is_backlog: bool
    is_real: bool
    sent_at: datetime
    texts: dict[Language, str]
    json: str


@dataclass(frozen=True)
class Snapshot:
    situation: Situation
    contact: Contact
    position: int
    told: tuple[Told, ...]
    lost_until: int
    """Messages up to this position may be missing from `told`."""
    revision: int
    """It grows whenever the situation changes."""
    map_revision: int
    pages: dict[tuple[Language, ...], dict[str, str]] = field(default_factory=dict)
    """The parts of the page, in each choice of languages that someone has asked for."""

    @cached_property
    def situation_json(self) -> str:
        return json_text(self.situation.to_dict())

    @cached_property
    def next_lapse(self) -> datetime | None:
        standing = (*self.situation.alerts, *self.situation.outlook)
        return min((each.until for each in standing if each.until), default=None)


def _content(situation: Situation) -> object:
    return situation.alerts, situation.outlook, situation.unheard, situation.is_real


class Channel:
    def __init__(self, hub: Hub, place: Place, advice: Mapping[str, Advice] | None) -> None:
        self._hub, self._place, self._advice = hub, place, advice
        self._lock = threading.Lock()
        self._told: deque[Told] = deque()
        self._position = self._lost_until = self._map_position = 0
        self._taken_at = self._map_taken_at = 0.0
        self._snapshot: Snapshot | None = None
        self._waiters: set[asyncio.Future[None]] = set()
        self.readers = 0

    def catch_up(self) -> None:
        """Work out the place's messages from the hub's news. Any thread may call it."""
        with self._lock:
            for heard in self._hub._heard_after(self._position):
                if heard.position != self._position + 1:
                    self._lost_until = heard.position - 1
                self._position = heard.position
                try:
                    self._tell(heard)
                except Exception as error:  # one telegram must not end every stream
                    log.exception("a message for %s is lost: %r", self._place.name, error)
                    self._lost_until = heard.position

    def _tell(self, heard: Heard) -> None:
        if (message := heard.news.message(self._place)) is None:
            return
        texts = {}
        for lang in LANGUAGES:
            marks, facts = text_of(message, lang, advice=self._advice)
            own_address = address(lang, self._place)
            texts[lang] = compose(lang, [each for each in marks if each != own_address], facts)
        sent_at, json = message.telegram.sent_at, json_text(message.to_dict())
        self._told.append(Told(heard.position, heard.is_backlog, message.is_real, sent_at, texts, json))
        if len(self._told) > KEPT_MESSAGES:
            self._lost_until = max(self._lost_until, self._told.popleft().position)

    def current(self) -> Snapshot:
        """If it has to be taken anew, the streams are woken."""
        old, contact = self._snapshot, self._hub._contact()
        if old and not self._is_outdated(old, contact):
            return old
        self.catch_up()
        with self._lock:
            position, told, lost_until = self._position, tuple(self._told), self._lost_until
        situation, self._taken_at = self._hub.situation(self._place), time.monotonic()
        revision, map_revision = (old.revision, old.map_revision) if old else (0, 0)
        has_changed = old is None or _content(old.situation) != _content(situation)
        # The map also shows the neighbours, whose news can wait a little.
        if has_changed or (position != self._map_position and self._taken_at - self._map_taken_at > _MAP_AGE):
            map_revision, self._map_position, self._map_taken_at = next(_map_revisions), position, self._taken_at
        told = tuple(each for each in told if each.is_real == situation.is_real)
        self._snapshot = Snapshot(situation, contact, position, told, lost_until, revision + has_changed, map_revision)
        self.wake()
        return self._snapshot

    def _is_outdated(self, snapshot: Snapshot, contact: Contact) -> bool:
        return (
            snapshot.position != self._hub._position
            or snapshot.contact.state is not contact.state
            or snapshot.contact.health.missing_telegrams != contact.health.missing_telegrams
            or snapshot.situation.is_real != (self._hub._status == Status.NORMAL)
            or (snapshot.next_lapse is not None and snapshot.next_lapse <= self._hub._now())
            or time.monotonic() - self._taken_at >= PULSE
        )

    async def after(self, seen: Snapshot) -> Snapshot:
        """The newest snapshot, as soon as that is not the one seen. A slow reader skips those in between."""
        if self._snapshot is seen:
            waiter = asyncio.get_running_loop().create_future()
            self._waiters.add(waiter)
            try:
                await waiter
            finally:
                self._waiters.discard(waiter)
        return self._snapshot or seen

    def wake(self) -> None:
        for waiter in self._waiters:
            if not waiter.done():
                waiter.set_result(None)


class Channels:
    """Those of one app. One task keeps them current while anyone reads."""

    def __init__(self, hub: Hub, home: Place | None, advice: Mapping[str, Advice] | None) -> None:
        self._hub, self._advice = hub, advice
        self._channels: dict[Place, Channel] = {}
        self._home = self.of(home) if home else None
        self._ticker: asyncio.Task[None] | None = None
        self._arrived = asyncio.Event()
        self.readers = 0
        hub._listeners.append(self._on_news)

    def of(self, place: Place) -> Channel:
        channel = self._channels.pop(place, None) or Channel(self._hub, place, self._advice)
        idle = [key for key, each in self._channels.items() if not each.readers and each is not self._home]
        for key in idle[:-_IDLE_CHANNELS]:
            del self._channels[key]
        self._channels[place] = channel
        return channel

    @contextmanager
    def reading(self, place: Place) -> Iterator[Channel]:
        channel = self.of(place)
        self.readers, channel.readers = self.readers + 1, channel.readers + 1
        if self._ticker is None or self._ticker.done():
            self._arrived = asyncio.Event()
            self._ticker = asyncio.create_task(self._tick())
        try:
            yield channel
        finally:
            self.readers, channel.readers = self.readers - 1, channel.readers - 1

    def _on_news(self) -> None:
        """In the source's thread."""
        if self._home:  # it keeps its messages even while nobody looks
            self._home.catch_up()
        if ticker := self._ticker:
            with suppress(RuntimeError):  # the loop has been closed
                ticker.get_loop().call_soon_threadsafe(self._arrived.set)

    async def _tick(self) -> None:
        while self.readers:
            self._arrived.clear()
            for channel in [each for each in self._channels.values() if each.readers]:
                try:
                    channel.current()
                except Exception as error:  # its streams fall silent, which their pages show, and the others go on
                    log.exception("a place could not be brought up to date: %r", error)
                if self._hub._closed.is_set():
                    channel.wake()
                await asyncio.sleep(0)
            with suppress(TimeoutError):
                async with asyncio.timeout(_TICK):
                    await self._arrived.wait()
