"""Turns a client's deliveries into notices for each destination."""

import hashlib
import threading
import time
from collections.abc import Iterator, Sequence
from typing import NamedTuple, Self

from denbun.feed import Delivery, DmdataClient, FeedClient, FeedError
from denbun.notify import words
from denbun.notify.courier import Courier
from denbun.notify.destination import Destination, Pictures
from denbun.notify.folder import Folder
from denbun.notify.mailbox import NEWS, log
from denbun.notify.notice import LATE_AFTER, notice_of
from denbun.notify.outage import Outage
from denbun.notify.pictures import Painter, Picture
from denbun.notify.subscriptions import Subscription, languages_of
from denbun.places.place import Place
from denbun.state.news import Message, News
from denbun.state.situation import Situation
from denbun.state.threshold import Least
from denbun.state.topics import Topic
from denbun.state.tracker import Tracker
from denbun.values.terms import Language
from denbun_models import Status

_URGENT = (Topic.EARLY_WARNING, Topic.EARLY_FORECAST)  # every second counts, so they get no map
_TICK = 0.1
_GREETING_PATIENCE = 10.0
"""The seconds without a delivery after which the greeting goes without what the source still owes."""
_TRIES_AT_THE_END = 3
_SECONDS_TO_FINISH = 20.0


class Source(NamedTuple):
    client: FeedClient | DmdataClient
    tracker: Tracker
    name: str
    """Another name means another source, which may have a gap before its start."""
    usual_delay: float
    """The seconds that a telegram may take to come when all is well."""
    is_saved: bool


class _Reader(NamedTuple):
    """A destination hears of a place once in each language, however many subscriptions say so."""

    destination: Destination
    place: Place
    lang: Language


def _id(prefix: str, *parts: object) -> str:
    return prefix + hashlib.sha256(repr(parts).encode()).hexdigest()[:24]


def _messages(news: News, place: Place, leasts: list[Least]) -> Iterator[Message]:
    """One for each threshold, unless another says all of it."""
    messages = filter(None, (news.message(place, least) for least in leasts))
    told: list[object] = []
    for message in sorted(messages, key=lambda each: -len(_parts(each))):
        if any(part not in told for part in _parts(message)):
            told += _parts(message)
            yield message


def _parts(message: Message) -> list[object]:
    return [(change.topic, change.hazard, area) for change in message.changes for area in change.areas or [None]]


class Notifier:
    """Within its `with` block, it sends what is waiting and what it is given."""

    def __init__(
        self, subscriptions: Sequence[Subscription], source: Source, folder: Folder, outage: Outage, *, drills: bool
    ) -> None:
        self._source, self._outage, self._wants_drills = source, outage, drills
        self._readers: dict[_Reader, list[Subscription]] = {}
        for each in subscriptions:
            for reader in (_Reader(to, place, each.lang) for place in each.places for to in each.destinations):
                self._readers.setdefault(reader, []).append(each)
        self._languages = languages_of(subscriptions)
        mailboxes = folder.mailboxes(list(self._languages))
        self._couriers = {to: Courier(to, box, source.client, source.tracker) for to, box in mailboxes.items()}
        self._ungreeted = [
            each for each in self._readers if not mailboxes[each.destination].ids(self._greeting_id(each))
        ]
        self._painter, self._last_delivery = Painter(), time.monotonic()
        self._lock, self._stopping = threading.Lock(), threading.Event()
        self._minder = threading.Thread(target=self._mind, name="denbun notifier", daemon=True)
        for to, mailbox in mailboxes.items():
            # A place that comes back after a time without it has to be greeted again.
            wanted = [self._greeting_id(each) for each in self._readers if each.destination is to]
            mailbox.forget([id for id in mailbox.ids("greeting-") if not id.startswith(tuple(wanted))])

    def __enter__(self) -> Self:
        for thread in (*(each.thread for each in self._couriers.values()), self._minder):
            thread.start()
        return self

    def __exit__(self, kind: object, error: object, *_: object) -> None:
        self._stopping.set()
        self._minder.join()
        try:
            if isinstance(error, FeedError):  # the client has given up, as when the key is refused
                self._outage.note_end()
                self._tell_of_source()
            elif error is None:
                self._look_around(is_last=True)
            if error is None or isinstance(error, FeedError):
                self._drain()
        finally:
            self._stop()

    def take(self, delivery: Delivery) -> None:
        """It stays due at the client until its notices would survive a kill."""
        news, self._last_delivery = delivery.news, time.monotonic()
        if not news or not (news.telegram.is_real or self._wants_drills):
            return
        try:
            with self._lock:
                posted = self._post_news(delivery, news)
            # Without its file, a restart would not know what the place has been told.
            has_file = delivery.path is not None or not self._source.is_saved
            is_safe = all(has_file and courier.mailbox.is_safe(id) for courier, id in posted)
        except Exception as error:  # one telegram must not stop the others
            log.error("%s: its messages could not be made: %r", delivery.entry.url, error)
            is_safe = False
        if not is_safe:
            self._source.client.retry(delivery)

    def _post_news(self, delivery: Delivery, news: News) -> list[tuple[Courier, str]]:
        late_at = news.telegram.sent_at.timestamp() + self._source.usual_delay + LATE_AFTER
        posted, pictures = [], dict[object, Picture | None]()
        for reader, subscriptions in self._readers.items():
            if delivery.is_backlog and reader in self._ungreeted:  # its greeting will say what stands
                continue
            for number, message in enumerate(_messages(news, reader.place, [each.least for each in subscriptions])):
                id = _id(NEWS, hashlib.sha256(delivery.data).digest(), reader.place.code, reader.lang, number)
                self._post(id, reader, message, late_at, pictures)
                posted.append((self._couriers[reader.destination], id))
        return posted

    def _post(
        self,
        id: str,
        reader: _Reader,
        source: Message | Situation,
        late_at: float,
        pictures: dict[object, Picture | None],
        opening: str = "",
    ) -> None:
        """Readers of the same text share one of the `pictures`."""
        to, place, lang = reader
        if id in self._couriers[to].mailbox:
            return
        is_urgent = isinstance(source, Message) and any(each.topic in _URGENT for each in source.changes)
        notice, picture = notice_of(id, source, lang, to, late_at, opening), None
        if not is_urgent and to.pictures is not Pictures.NONE and any(each.wants_map for each in self._readers[reader]):
            if (key := (place, lang, notice.text)) not in pictures:
                pictures[key] = self._painter.draw(source, lang)
            picture = pictures[key]
        self._couriers[to].post(notice, picture, is_urgent=is_urgent)

    def _mind(self) -> None:
        while not self._stopping.wait(_TICK):
            try:
                self._look_around()
            except Exception as error:  # if the thread died, an outage would pass in silence
                log.error("the notifier could not look after itself: %r", error)
                self._stopping.wait(60)

    def _look_around(self, *, is_last: bool = False) -> None:
        client = self._source.client
        self._outage.note(client.health)
        self._tell_of_source()
        is_through = not (client.has_backlog or client.is_catching_up)
        is_stuck = is_last or time.monotonic() - self._last_delivery > _GREETING_PATIENCE
        health = client.health
        # One feed that fails must not keep back a warning from another. If nothing is heard, that is an outage.
        if is_through or (is_stuck and (health.is_reachable or len(self._source.tracker))):
            self._greet(is_whole=is_through and health.is_reachable and not health.missing_telegrams)
        for courier in self._couriers.values():
            courier.mailbox.tidy()

    def _tell_of_source(self) -> None:
        for to, courier in self._couriers.items():
            self._outage.tell(courier, self._languages[to])

    def _greeting_id(self, reader: _Reader) -> str:
        return _id("greeting-", reader.place.code, reader.lang, self._source.name)

    def _greet(self, *, is_whole: bool) -> None:
        """Says what stands, to each reader that has not been told."""
        pictures: dict[object, Picture | None] = {}
        with self._lock:
            while self._ungreeted:
                reader = self._ungreeted[0]
                for number, situation in enumerate(self._situations(reader.place)):
                    id = f"{self._greeting_id(reader)}-{number}"
                    opening = words.greeting(reader.lang, situation.at, is_whole=is_whole)
                    self._post(id, reader, situation, float("inf"), pictures, opening)
                del self._ungreeted[0]

    def _situations(self, place: Place) -> list[Situation]:
        statuses = (Status.NORMAL, Status.DRILL) if self._wants_drills else (Status.NORMAL,)
        situations = [self._source.tracker.situation(place, status=each) for each in statuses]
        return [each for each in situations if each.alerts] or situations[:1]

    def _drain(self) -> None:
        while any(len(each.mailbox) and each.failures < _TRIES_AT_THE_END for each in self._couriers.values()):
            time.sleep(0.01)

    def _stop(self) -> None:
        deadline = time.monotonic() + _SECONDS_TO_FINISH
        for courier in self._couriers.values():
            courier.stop()
        self._painter.close()
        for to, courier in self._couriers.items():
            courier.thread.join(max(0, deadline - time.monotonic()))
            courier.mailbox.save()
            if count := len(courier.mailbox):
                log.warning("%s: %d message(s) have not been sent", to.name, count)
