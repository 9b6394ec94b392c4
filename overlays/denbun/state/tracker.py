"""Answers "what is in force now?"."""

import pickle
import threading
from collections import defaultdict
from datetime import UTC, datetime, timedelta
from enum import StrEnum
from typing import Any

from denbun.io.sources import Source
from denbun.state.advisories import MegaquakeAdvisory, standing_advisories
from denbun.state.area_warnings import AreaWarnings, WeatherBoard
from denbun.state.ash import ash_warnings_of
from denbun.state.changes import Change
from denbun.state.coasts import coasts_of, is_tsunami_warning, level_at
from denbun.state.event import Event, merge
from denbun.state.index import EARTHQUAKE, SeriesIndex, subjects_of
from denbun.state.news import news_of
from denbun.state.news.step import Step
from denbun.state.news.weather import add_with_news
from denbun.state.series import Series, in_order, joined, series_of, single_keys
from denbun.telegrams.ash_warning import AshWarning
from denbun.telegrams.nankai import NankaiTroughReport
from denbun.telegrams.reading import read
from denbun.telegrams.telegram import Telegram, TelegramKey
from denbun.telegrams.tsunami import TsunamiReport
from denbun.telegrams.weather.flood import FloodReport
from denbun.telegrams.weather.typhoon import TyphoonReport
from denbun.values.nankai import NankaiKeyword
from denbun.values.tsunami import TsunamiLevel
from denbun_models import Report, Status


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


class Tracker:
    """Follows telegrams as they arrive, in any order and from any thread. It can be pickled.

    It keeps the `capacity` most recent series, or all if that is `None`. Warnings that last have as many places
    again, so that a swarm of earthquakes cannot push them out, and a warning in force is never dropped.
    """

    def __init__(self, capacity: int | None = 2000) -> None:
        if capacity is not None and capacity < 1:
            raise ValueError(f"expected a capacity of at least 1, found {capacity}")
        self._index = SeriesIndex(capacity)
        self._boards: defaultdict[Status | str, WeatherBoard] = defaultdict(WeatherBoard)
        self._lock = threading.RLock()

    def __len__(self) -> int:
        """How many series are remembered, cancelled ones included."""
        return len(self._index)

    def __bool__(self) -> bool:
        return True  # or an empty tracker would fail `if tracker:`

    def __repr__(self) -> str:
        return f"<Tracker of {len(self)} series>"

    def __getstate__(self) -> dict[str, Any]:
        with self._lock:  # the boards change in place, so they are pickled before another thread can go on
            return {"capacity": self._index.capacity, "series": list(self._index), "boards": pickle.dumps(self._boards)}

    def __setstate__(self, state: dict[str, Any]) -> None:
        Tracker.__init__(self, state["capacity"])
        for series in state["series"]:
            self._index.insert(series)
        self._boards = pickle.loads(state["boards"])

    def add(self, telegram: Telegram | Report | Source) -> Outcome:
        """Take a telegram into account."""
        arrival = series_of(read(telegram))
        with self._lock:
            self._boards[arrival.head.key.status].add(arrival.head, arrival.order)
            return self._add(arrival)

    def update(self, telegram: Telegram | Report | Source) -> list[Change]:
        """Like `add`, but returns what is new for people, most urgent first.

        It is empty for a repeat, a twin under another title, or a telegram that a later one has overtaken.
        """
        arrival = series_of(read(telegram))
        with self._lock:
            own = self._index.matching(arrival.keys)
            subjects = subjects_of(joined([*own, arrival])) | subjects_of(arrival)
            before = own | self._index.about(subjects)
            outcome = self._add(arrival)
            own_after = self._index.matching(arrival.keys)
            after = own_after | self._index.about(subjects)
            if weather := add_with_news(self._boards[arrival.head.key.status], arrival.head, arrival.order):
                return weather
        if outcome == Outcome.DUPLICATE or not own_after:
            return []
        previous = max(own, key=lambda series: series.order).head if own else None
        return news_of(Step(arrival.head, arrival.order, previous, outcome != Outcome.STALE, before, after))

    def _add(self, arrival: Series) -> Outcome:
        # A tsunami's EventID grows into a list, and may so join series that were apart (manual p57).
        known = sorted(self._index.matching(arrival.keys), key=lambda series: series.order)
        if any(arrival.order in series.seen for series in known):
            return Outcome.DUPLICATE
        for series in known:
            self._index.remove(series)
        self._index.insert(merged := joined([*known, arrival]))
        self._index.forget_oldest()
        if merged.order != arrival.order or merged not in self._index:
            return Outcome.STALE
        if arrival.head.is_cancelled:
            return Outcome.CANCELLED
        return Outcome.UPDATED if known and not known[-1].head.is_cancelled else Outcome.NEW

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
            series = self._index.about([(Status(status), EARTHQUAKE, event_id)])
        return merge(event_id, series, _checked(now))

    def events(self, *, status: Status = Status.NORMAL, now: datetime | None = None) -> list[Event]:
        """Every `event`, oldest first."""
        now = _checked(now)
        with self._lock:
            event_ids = self._index.identifiers(Status(status), EARTHQUAKE)
            events = [event for each in event_ids if (event := self.event(each, status=status, now=now))]
        return sorted(events, key=lambda each: (_start_of(each), each.event_id))

    def tsunamis(self, *, status: Status = Status.NORMAL, now: datetime | None = None) -> list[TsunamiReport]:
        """One telegram for each tsunami whose warnings, advisories or forecasts are in force, oldest first.

        If a damaged telegram leaves a coast unsaid, the earlier one that states it is listed too.
        """
        now = _checked(now)
        with self._lock:
            series = [each for each in self._series(status) if isinstance(each.head, TsunamiReport)]
            tsunamis = {frozenset(self._index.same_tsunami([each])) for each in _without_orphans(series)}
        coasts = [coast for tsunami in tsunamis for coast in coasts_of(in_order(tsunami)).values()]
        stating = {id(coast.report) for coast in coasts if level_at(coast, now) != TsunamiLevel.NONE}
        return [each for each in in_order(series) if isinstance(each, TsunamiReport) and id(each) in stating]

    def nankai_stage(self, *, status: Status = Status.NORMAL) -> NankaiKeyword | None:
        """The keyword of the newest extra information (臨時情報), however old. `advisories` has what stands."""
        stages = [each.stage for each in self.newest(status=status) if isinstance(each, NankaiTroughReport)]
        return next(filter(None, reversed(stages)), None)

    def advisories(self, *, status: Status = Status.NORMAL, now: datetime | None = None) -> list[MegaquakeAdvisory]:
        """The Nankai Trough stages and the Hokkaido and Sanriku advisory whose week is running, oldest first."""
        return standing_advisories(self.newest(status=status), _checked(now))

    def ash_warnings(self, *, status: Status = Status.NORMAL) -> list[AshWarning]:
        """The municipalities under an ash warning or advisory (VFVO70)."""
        return list(ash_warnings_of(in_order(self._series(status))).values())

    def warnings(self, area: str, *, status: Status = Status.NORMAL, now: datetime | None = None) -> AreaWarnings:
        """The weather warnings and river floods in force in a municipality, by its code of seven digits.

        The code may be that of a whole city, a ward or a part. `now` decides only whether a tornado advisory has
        expired: nothing else does.
        """
        with self._lock:
            return self._boards[Status(status)].at(area, _checked(now))

    def warned_areas(self, *, status: Status = Status.NORMAL, now: datetime | None = None) -> list[AreaWarnings]:
        """`warnings` of every warning area that has anything in force, worst first."""
        with self._lock:
            return self._boards[Status(status)].warned_areas(_checked(now))

    def floods(self, *, status: Status = Status.NORMAL) -> list[FloodReport]:
        """The flood forecasts in force, one for each section of a river, worst first."""
        with self._lock:
            return list(self._boards[Status(status)].floods())

    def typhoons(self, *, status: Status = Status.NORMAL, now: datetime | None = None) -> list[TyphoonReport]:
        """The newest report of each storm that has not ended. One with no report for a day counts as ended."""
        reports = {
            each.head.event_ids: each.head for each in self._series(status) if isinstance(each.head, TyphoonReport)
        }
        since = _checked(now) - timedelta(days=1)
        return [each for each in reports.values() if not (each.has_ended or each.is_cancelled) and each.sent_at > since]

    def _series(self, status: Status) -> list[Series]:
        wanted = Status(status)
        with self._lock:
            series = [each for each in self._index if each.head.key.status == wanted]
        return sorted(series, key=lambda each: each.order)


def leading_status(tracker: Tracker) -> Status:
    """Drills and tests count only if it holds nothing real."""
    return next((each for each in Status if tracker.newest(status=each)), Status.NORMAL)


def _without_orphans(tsunamis: list[Series]) -> list[Series]:
    """No lifting can name a telegram that has lost its EventID, so the next warning or lifting replaces it."""
    warnings = [each.order for each in tsunamis if each.head.event_ids and is_tsunami_warning(each.head)]
    return [each for each in tsunamis if each.head.event_ids or all(order < each.order for order in warnings)]


def _start_of(event: Event) -> datetime:
    return event.origin_time or event.detected_at or event.telegrams[0].sent_at


def _checked(now: datetime | None) -> datetime:
    if now and now.utcoffset() is None:
        raise ValueError("`now` needs a time zone, as from datetime.now(denbun.JST)")
    return now or datetime.now(UTC)
