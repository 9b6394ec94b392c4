"""Turns a client's deliveries into notices for each destination."""

import hashlib
import threading
import time
from collections.abc import Iterator, Sequence
from typing import NamedTuple, Self

from denbun.feed import Delivery, DmdataClient, FeedClient, FeedError
from denbun.notify.courier import Courier
from denbun.notify.destination import Destination, Pictures
from denbun.notify.folder import Folder
from denbun.notify.greeting import greeting_of
from denbun.notify.mailbox import GREETING, NEWS, log
from denbun.notify.notice import LATE_AFTER, Notice, notice_of
from denbun.notify.outage import Outages
from denbun.notify.pictures import Painter, Picture
from denbun.notify.subscriptions import Subscription, languages_of
from denbun.places.place import Place
from denbun.state.news import Message, News
from denbun.state.situation import Situation
from denbun.state.threshold import Least
from denbun.state.tracker import Tracker
from denbun.values.terms import Language
from denbun_models import Status

_LONGEST_SLEEP = 60.0  # a source may turn stale without a word
_DISK_RETRY = 1.0
_GREETING_PATIENCE = 10.0
"""The seconds without a delivery after which the greeting goes without what the source still owes."""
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
        self,
        subscriptions: Sequence[Subscription],
        source: Source,
        folder: Folder,
        outage_after: float,
        *,
        drills: bool,
    ) -> None:
        self._source, self._wants_drills = source, drills
        self._readers: dict[_Reader, list[Subscription]] = {}
        for each in subscriptions:
            for reader in (_Reader(to, place, each.lang) for place in each.places for to in each.destinations):
                self._readers.setdefault(reader, []).append(each)
        languages, self._changed = languages_of(subscriptions), threading.Event()
        mailboxes = folder.mailboxes(list(languages))
        self._couriers = {
            to: Courier(to, box, source.client, source.tracker, self._changed.set) for to, box in mailboxes.items()
        }
        told = {self._couriers[to]: lang for to, lang in languages.items()}
        self._outages = Outages(outage_after, told, folder.source_mark)
        self._ungreeted = [
            each for each in self._readers if not mailboxes[each.destination].ids(self._greeting_id(each))
        ]
        self._painter, self._last_delivery = Painter(), time.monotonic()
        self._lock, self._is_stopping = threading.Lock(), False
        self._minder = threading.Thread(target=self._mind, name="denbun notifier", daemon=True)
        for to, mailbox in mailboxes.items():
            # A place that comes back after a time without it has to be greeted again.
            wanted = [self._greeting_id(each) for each in self._readers if each.destination is to]
            mailbox.forget([id for id in mailbox.ids(GREETING) if not id.startswith(tuple(wanted))])

    def __enter__(self) -> Self:
        self._source.client.on_change(self._wake_all)
        for thread in (*(each.thread for each in self._couriers.values()), self._minder):
            thread.start()
        return self

    def __exit__(self, kind: object, error: object, *_: object) -> None:
        self._is_stopping = True
        self._changed.set()
        self._minder.join()
        try:
            if isinstance(error, FeedError):  # the client has given up, as when the key is refused
                self._outages.tell_of_end()
            elif error is None:
                self._look_around(is_last=True)
            if error is None or isinstance(error, FeedError):
                self._drain()
                self._outages.tell_of_destinations()
                self._drain()
        finally:
            self._stop()

    def take(self, delivery: Delivery) -> None:
        """It stays due at the client until its notices would survive a kill."""
        news, self._last_delivery = delivery.news, time.monotonic()
        if self._ungreeted:
            self._changed.set()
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
            self._changed.set()

    def _post_news(self, delivery: Delivery, news: News) -> list[tuple[Courier, str]]:
        late_at = news.telegram.sent_at.timestamp() + self._source.usual_delay + LATE_AFTER
        posted, pictures = [], dict[object, Picture | None]()
        for reader, subscriptions in self._readers.items():
            if delivery.is_backlog and reader in self._ungreeted:  # its greeting will say what stands
                continue
            for number, message in enumerate(_messages(news, reader.place, [each.least for each in subscriptions])):
                id = _id(NEWS, hashlib.sha256(delivery.data).digest(), reader.place.code, reader.lang, number)
                courier = self._couriers[reader.destination]
                notice = notice_of(id, message, reader.lang, reader.destination, late_at)
                if id in courier.mailbox:
                    courier.mailbox.give_the_last_word(notice)
                if id not in courier.mailbox:
                    self._post(notice, reader, message, pictures)
                posted.append((courier, id))
        return posted

    def _post(
        self, notice: Notice, reader: _Reader, drawn: Message | Situation | None, pictures: dict[object, Picture | None]
    ) -> None:
        """Readers of the same text share one of the `pictures`."""
        (to, place, lang), picture = reader, None
        wants_map = to.pictures is not Pictures.NONE and any(each.wants_map for each in self._readers[reader])
        if drawn and wants_map and not notice.is_early:
            if (key := (place, lang, notice.text)) not in pictures:
                pictures[key] = self._painter.draw(drawn, lang)
            picture = pictures[key]
        self._couriers[to].post(notice, picture)

    def _wake_all(self) -> None:
        self._changed.set()
        for courier in self._couriers.values():
            courier.wake()

    def _mind(self) -> None:
        while True:
            self._changed.clear()
            if self._is_stopping:
                return
            try:
                seconds = self._look_around()
            except Exception as error:  # if the thread died, an outage would pass in silence
                log.error("the notifier could not look after itself: %r", error)
                seconds = _LONGEST_SLEEP
            self._changed.wait(seconds)

    def _look_around(self, *, is_last: bool = False) -> float:
        """Returns the seconds until something is due, if nothing changes meanwhile."""
        client = self._source.client
        is_through = not (client.has_backlog or client.is_catching_up)
        health, patience = client.health, self._last_delivery + _GREETING_PATIENCE - time.monotonic()
        waits = [_LONGEST_SLEEP, self._outages.tell_of_source(health), self._outages.tell_of_destinations()]
        # One feed that fails must not keep back a warning from another. If nothing is heard, that is an outage.
        if is_through or ((is_last or patience <= 0) and (health.is_reachable or len(self._source.tracker))):
            self._greet(is_whole=is_through and health.is_live)
        elif self._ungreeted and patience > 0:
            waits.append(patience)
        for courier in self._couriers.values():
            courier.mailbox.tidy()
            if courier.mailbox.has_disk_trouble:
                waits.append(_DISK_RETRY)
        return min(waits)

    def _greeting_id(self, reader: _Reader) -> str:
        return _id(GREETING, reader.place.code, reader.lang, self._source.name)

    def _greet(self, *, is_whole: bool) -> None:
        """Says what stands, to each reader that has not been told."""
        pictures: dict[object, Picture | None] = {}
        with self._lock:
            while self._ungreeted:
                reader = self._ungreeted[0]
                leasts = [each.least for each in self._readers[reader]]
                for number, situation in enumerate(self._situations(reader.place)):
                    id = f"{self._greeting_id(reader)}-{number}"
                    notice, told = greeting_of(
                        id, situation, leasts, reader.lang, reader.destination, is_whole=is_whole
                    )
                    self._post(notice, reader, told if told.alerts else None, pictures)
                del self._ungreeted[0]

    def _situations(self, place: Place) -> list[Situation]:
        statuses = (Status.NORMAL, Status.DRILL) if self._wants_drills else (Status.NORMAL,)
        situations = [self._source.tracker.situation(place, status=each) for each in statuses]
        return [each for each in situations if each.alerts] or situations[:1]

    def _drain(self) -> None:
        while any(len(each.mailbox) and not each.is_stuck for each in self._couriers.values()):
            time.sleep(0.01)

    def _stop(self) -> None:
        deadline = time.monotonic() + _SECONDS_TO_FINISH
        for courier in self._couriers.values():
            courier.stop()
        for to, courier in self._couriers.items():
            courier.thread.join(max(0, deadline - time.monotonic()))
            courier.mailbox.save()
            if count := len(courier.mailbox):
                log.warning("%s: %d message(s) have not been sent", to.name, count)
            for notice in courier.mailbox.waiting():
                if not (self._source.is_saved and courier.mailbox.is_safe(notice.id)):
                    log.warning("%s: neither sent nor saved: %s", to.name, notice.text)
        self._painter.close()
