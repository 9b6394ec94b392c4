"""Answers "what is in force now?"."""

import pickle
import threading
import warnings
from collections import defaultdict
from collections.abc import Iterable
from datetime import UTC, datetime
from enum import StrEnum

from denbun.io.sources import Source
from denbun.places.place import Place, as_place
from denbun.state.alert import Alert
from denbun.state.area_warnings import AreaLookup, AreaWarnings
from denbun.state.board import Board, Sheet
from denbun.state.changes import Change
from denbun.state.event import Event, merge
from denbun.state.hazards.ash import AshWarnings, ash_warnings_of
from denbun.state.hazards.earthquake import Earthquakes
from denbun.state.hazards.eew import EarlyWarnings
from denbun.state.hazards.nankai import MegaquakeAdvisory, Megaquakes, advisories_of, without_twins
from denbun.state.hazards.tsunami import Tsunamis
from denbun.state.hazards.weather import WeatherWarnings
from denbun.state.index import SeriesIndex
from denbun.state.news import Hearing, News
from denbun.state.registry import FAMILIES, gravest_first
from denbun.state.series import Series, Subject, in_order, joined, series_of, single_keys
from denbun.state.situation import Situation, situation_of, standing_of
from denbun.state.topics import Topic
from denbun.telegrams.ash_warning import AshWarning
from denbun.telegrams.nankai import NankaiTroughReport
from denbun.telegrams.reading import read
from denbun.telegrams.telegram import Telegram, TelegramKey
from denbun.telegrams.tsunami import TsunamiReport
from denbun.telegrams.weather.flood import FloodReport
from denbun.telegrams.weather.typhoon import TyphoonReport
from denbun.values.nankai import NankaiKeyword
from denbun.values.time import FOREVER
from denbun_models import Report, Status

_OF_AN_EVENT = (EarlyWarnings, Earthquakes, Tsunamis)


class Outcome(StrEnum):
    """What a telegram did to its series."""

    NEW = "new"
    """It starts a series, or restarts a cancelled one."""
    UPDATED = "updated"
    """It replaces the telegram that was in force. Corrections do too."""
    CANCELLED = "cancelled"
    DUPLICATE = "duplicate"
    """It was added before."""
    STALE = "stale"
    """Something newer is known."""
    LATER = "later"
    """It was sent after the tracker's `until`, and is ignored."""


class Tracker:
    """Follows telegrams as they arrive, in any order and from any thread. It can be pickled.

    It keeps the `capacity` most recent series, or all if that is `None`, and never drops a warning in force.
    With `until`, it tells what stood at that moment: it ignores what was sent later, and takes the moment as now.
    """

    def __init__(self, capacity: int | None = 2000, *, until: datetime | None = None) -> None:
        if capacity is not None and capacity < 1:
            raise ValueError(f"expected a capacity of at least 1, found {capacity}")
        self._until = until and _with_zone("until", until)
        self._index = SeriesIndex(capacity)
        self._boards: defaultdict[Status | str, Board] = defaultdict(Board)
        self._lock = threading.RLock()

    def __len__(self) -> int:
        """How many series are remembered, cancelled ones included."""
        return len(self._index)

    def __bool__(self) -> bool:
        return True  # or an empty tracker would fail `if tracker:`

    def __repr__(self) -> str:
        return f"<Tracker of {len(self)} series>"

    def __getstate__(self) -> bytes:
        with self._lock:  # it changes in place, so it is pickled before another thread can go on
            return pickle.dumps((self._until, self._index, self._boards))

    def __setstate__(self, state: bytes) -> None:
        self._until, self._index, self._boards = pickle.loads(state)
        self._lock = threading.RLock()

    def add(self, telegram: Telegram | Report | Source) -> Outcome:
        """Take a telegram into account."""
        return self._take(read(telegram), is_hearing=False)[0]

    def hear(self, telegram: Telegram | Report | Source) -> News:
        """Like `add`, but returns what it has changed: for the nation, and as a message for any place.

        There is no news in a repeat, a twin under another title, or a telegram that a later one has overtaken.
        """
        view = read(telegram)
        return News(view, self._take(view, is_hearing=True)[1])

    def update(self, telegram: Telegram | Report | Source) -> list[Change]:
        """Like `hear`, but returns only the changes for the nation, most urgent first."""
        return self.hear(telegram).changes

    def _take(self, telegram: Telegram, *, is_hearing: bool) -> tuple[Outcome, Hearing | None]:
        if self._until and telegram.sent_at > self._until:
            return Outcome.LATER, None
        arrival = series_of(telegram, FAMILIES)
        with self._lock:
            # A tsunami's EventID grows into a list, and may so join series that were apart (manual p57).
            known = sorted(self._index.matching(arrival.keys), key=lambda series: series.order)
            if any(arrival.order in series.seen for series in known):
                return Outcome.DUPLICATE, None
            merged, hearing = joined([*known, arrival]), None
            if is_hearing:
                hearing = self._hear(arrival, known, merged)
            else:
                self._boards[telegram.key.status].add(arrival)
                self._replace(known, merged)
            self._rewrite(self._index.forget(merged, self._is_in_force))
            if merged not in self._index:
                # It is older than all that is kept, so its sequel may be forgotten. Weather cells forget nothing.
                return Outcome.STALE, hearing if merged.family is WeatherWarnings else None
        if merged.order != arrival.order:
            return Outcome.STALE, hearing
        if telegram.is_cancelled:
            return Outcome.CANCELLED, hearing
        return Outcome.UPDATED if known and not known[-1].head.is_cancelled else Outcome.NEW, hearing

    def _hear(self, arrival: Series, known: list[Series], merged: Series) -> Hearing:
        board, earlier = self._boards[arrival.head.key.status], self._earlier(merged, known)
        before = board.sheets(self._index.with_joined(merged.subjects))
        told = board.hear(arrival, before, earlier)
        after = self._replace(known, merged)
        at = max(each.order.sent_at for each in (merged, *earlier))
        return Hearing(
            turns=board.turns(before, told, after),
            at=at,
            previous=known[-1].head if known else None,
            earlier=earlier,
            is_newest=merged.order == arrival.order,
            standing=board.standing(at),
            event_series=self._of_event(arrival.head) if merged.family in _OF_AN_EVENT else (),
        )

    def _replace(self, known: list[Series], merged: Series) -> list[Sheet]:
        subjects = self._index.with_joined(merged.subjects)
        for series in known:
            self._index.remove(series)
        self._index.insert(merged)
        return self._rewrite(subjects, merged)

    def _earlier(self, merged: Series, known: list[Series]) -> list[Series]:
        """Its own series, and those of its twins."""
        if (family := merged.family) is None:
            return known
        events, related = family.events(merged.head), self._index.about(e for e in merged.subjects if e[1] is family)
        twins = [each for each in related if each.family is family and events & family.events(each.head)]
        return list(dict.fromkeys([*known, *twins]))

    def _rewrite(self, subjects: Iterable[Subject], arrival: Series | None = None) -> list[Sheet]:
        by_status: defaultdict[Status | str, dict[Subject, list[Series]]] = defaultdict(dict)
        for subject in sorted(subjects, key=lambda each: each[2]):
            by_status[subject[0]][subject] = self._index.about([subject])
        return [sheet for status, each in by_status.items() for sheet in self._boards[status].rewrite(each, arrival)]

    def _is_in_force(self, subjects: set[Subject]) -> bool:
        return any(sheet.end == FOREVER for sheet in self._boards[Status.NORMAL].sheets(subjects))

    def _of_event(self, telegram: Telegram) -> list[Series]:
        status = telegram.key.status
        return self._index.about((status, family, each) for family in _OF_AN_EVENT for each in telegram.event_ids[:1])

    def situation(self, place: Place | str, now: datetime | None = None, status: Status = Status.NORMAL) -> Situation:
        """What stands at a place. Drills need their `status`.

        `now` decides only what has lapsed. To look into the past, make the tracker with `until`.
        """
        place, status, at = as_place(place), Status(status), self._now(now)
        with self._lock:
            sheets, last = self._boards[status].standing(at), self._boards[status].last_sent
        if now and now < last:
            problem = (
                f"`now` is {now}, but the tracker counts a telegram of {last}: use Tracker(until=...) for the past"
            )
            warnings.warn(problem, stacklevel=2)
        return situation_of(sheets, place, at, is_real=status == Status.NORMAL)

    def latest(self, key: TelegramKey) -> Telegram | None:
        """The newest telegram of a series. `None` if there is none, or after a cancellation."""
        with self._lock:
            newest = max(self._index.matching(single_keys(key)), key=lambda series: series.order, default=None)
        return newest.head if newest and not newest.head.is_cancelled else None

    def newest(self, *, status: Status = Status.NORMAL) -> list[Telegram]:
        """`latest` of every series, oldest first. Most are history, such as an all-clear or last week's earthquake."""
        return [each.head for each in self._series(status) if not each.head.is_cancelled]

    def event(self, event_id: str, *, status: Status = Status.NORMAL, now: datetime | None = None) -> Event | None:
        """All that stands about one earthquake, or `None` if nothing does. Drills need their `status`.

        `now` decides only whether a tsunami forecast has lapsed.
        """
        with self._lock:
            series = self._index.about((Status(status), family, event_id) for family in _OF_AN_EVENT)
        return merge(event_id, series, self._now(now)) if event_id else None

    def events(self, *, status: Status = Status.NORMAL, now: datetime | None = None) -> list[Event]:
        """Every `event`, oldest first."""
        now = self._now(now)
        with self._lock:
            event_ids = self._index.names(Status(status), *_OF_AN_EVENT)
            events = [event for each in event_ids if (event := self.event(each, status=status, now=now))]
        return sorted(events, key=lambda each: (_start_of(each), each.event_id))

    def tsunamis(self, *, status: Status = Status.NORMAL, now: datetime | None = None) -> list[TsunamiReport]:
        """One telegram for each tsunami whose warnings, advisories or forecasts are in force, oldest first.

        If a damaged telegram leaves a coast unsaid, the earlier one that states it is listed too.
        """
        stating = {id(each.telegram): each.telegram for each in self._standing(status, now, Topic.TSUNAMI)}
        reports = [each for each in stating.values() if isinstance(each, TsunamiReport)]
        return sorted(reports, key=lambda each: (each.sent_at, each.event_ids))

    def nankai_stage(self, *, status: Status = Status.NORMAL) -> NankaiKeyword | None:
        """The keyword of the newest extra information (臨時情報), however old. `advisories` has what stands."""
        stages = [each.stage for each in self.newest(status=status) if isinstance(each, NankaiTroughReport)]
        return next(filter(None, reversed(stages)), None)

    def advisories(self, *, status: Status = Status.NORMAL, now: datetime | None = None) -> list[MegaquakeAdvisory]:
        """The Nankai Trough stages and the Hokkaido and Sanriku advisory whose week is running, oldest first."""
        now, bulletins = self._now(now), without_twins(each.head for each in self._about(status, Megaquakes))
        return [each for each in advisories_of(bulletins) if now < each.until]

    def ash_warnings(self, *, status: Status = Status.NORMAL) -> list[AshWarning]:
        """The municipalities under an ash warning or advisory (VFVO70)."""
        return [each for _, each in ash_warnings_of(in_order(self._about(status, AshWarnings))).values()]

    def warnings(self, area: str, *, status: Status = Status.NORMAL, now: datetime | None = None) -> AreaWarnings:
        """The weather warnings and river floods in force in a municipality, by its code of seven digits.

        The code may be that of a whole city, a ward or a part. `now` decides only whether a tornado advisory has
        expired, since the rest stands until JMA lifts it.
        """
        with self._lock:
            return self._lookup(status, now).at(area)

    def warned_areas(self, *, status: Status = Status.NORMAL, now: datetime | None = None) -> list[AreaWarnings]:
        """`warnings` of every warning area that has anything in force, worst first."""
        with self._lock:
            return self._lookup(status, now).warned_areas()

    def floods(self, *, status: Status = Status.NORMAL) -> list[FloodReport]:
        """The flood forecasts in force, one for each section of a river, worst first."""
        stating = {
            id(each.telegram): each.telegram for each in gravest_first(self._standing(status, None, Topic.FLOOD))
        }
        return [each for each in stating.values() if isinstance(each, FloodReport)]

    def typhoons(self, *, status: Status = Status.NORMAL, now: datetime | None = None) -> list[TyphoonReport]:
        """The newest report of each storm that has not ended. One with no report for a day counts as ended."""
        reports = [each.telegram for each in self._standing(status, now, Topic.TYPHOON)]
        return sorted((each for each in reports if isinstance(each, TyphoonReport)), key=lambda each: each.event_ids)

    def _now(self, now: datetime | None) -> datetime:
        return _with_zone("now", now) if now else self._until or datetime.now(UTC)

    def _standing(self, status: Status, now: datetime | None, *topics: Topic) -> list[Alert]:
        now = self._now(now)
        with self._lock:
            return standing_of(self._boards[Status(status)].standing(now), now, topics)

    def _lookup(self, status: Status, now: datetime | None) -> AreaLookup:
        weather = self._boards[Status(status)].families[WeatherWarnings]
        assert isinstance(weather, WeatherWarnings)
        standing = self._standing(status, now, Topic.FLOOD, Topic.TORNADO)
        return AreaLookup(weather.cells, standing, is_real=status == Status.NORMAL)

    def _about(self, status: Status, family: type) -> list[Series]:
        with self._lock:
            return self._index.about([(Status(status), family, "")])

    def _series(self, status: Status) -> list[Series]:
        wanted = Status(status)
        with self._lock:
            series = [each for each in self._index if each.head.key.status == wanted]
        return sorted(series, key=lambda each: each.order)


def leading_status(tracker: Tracker) -> Status:
    """Drills and tests count only if it holds nothing real."""
    return next((each for each in Status if tracker._series(each)), Status.NORMAL)


def last_sent(tracker: Tracker, status: Status) -> datetime:
    with tracker._lock:
        return tracker._boards[Status(status)].last_sent


def last_situation(tracker: Tracker, place: Place) -> Situation:
    """As of its newest telegram, or of its `until`."""
    status = leading_status(tracker)
    return tracker.situation(place, None if tracker._until else last_sent(tracker, status), status)


def standing_in(tracker: Tracker, status: Status, now: datetime, *topics: Topic) -> list[Alert]:
    """In the whole country."""
    return tracker._standing(status, now, *topics)


def _start_of(event: Event) -> datetime:
    return event.origin_time or event.detected_at or event.telegrams[0].sent_at


def _with_zone(name: str, time: datetime) -> datetime:
    if time.utcoffset() is None:
        raise ValueError(f"`{name}` needs a time zone, as from datetime.now(denbun.JST)")
    return time
