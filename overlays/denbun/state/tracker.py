"""The questions that users ask of a tracker, those for single hazards too. `memory.py` has its workings."""

from datetime import datetime
from typing import TypeVar

from denbun.io.sources import Source
from denbun.places.place import Place, as_place
from denbun.state.alert import Alert
from denbun.state.area_warnings import AreaLookup, AreaWarnings
from denbun.state.changes import Change
from denbun.state.event import Event, merge
from denbun.state.hazards.ash import ash_warnings_of
from denbun.state.hazards.nankai import MegaquakeAdvisory, advisories_of, without_twins
from denbun.state.memory import Memory, Outcome as Outcome
from denbun.state.news import News
from denbun.state.registry import FAMILY_OF_TOPIC, gravest_first
from denbun.state.series import Series, in_order, single_keys
from denbun.state.sheet import alerts_on_topics
from denbun.state.situation import Situation, situation_of
from denbun.state.topics import Topic
from denbun.telegrams.ash_warning import AshWarning
from denbun.telegrams.nankai import NankaiTroughReport
from denbun.telegrams.reading import read
from denbun.telegrams.telegram import Telegram, TelegramKey
from denbun.telegrams.tsunami import TsunamiReport
from denbun.telegrams.weather.flood import FloodReport
from denbun.telegrams.weather.typhoon import TyphoonReport
from denbun.values.nankai import NankaiKeyword
from denbun_models import Report, Status

_T = TypeVar("_T", bound=Telegram)


class Tracker(Memory):
    """Follows telegrams as they arrive, in any order and from any thread. It can be pickled.

    It keeps the `capacity` most recent series, or all if that is `None`, and never drops a warning in force.
    With `until`, it tells what stood at that moment: it ignores what was sent later, and takes the moment as now.
    """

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

    def situation(self, place: Place | str, now: datetime | None = None, status: Status = Status.NORMAL) -> Situation:
        """What stands at a place. Drills need their `status`.

        `now` decides only what has lapsed. To look into the past, make the tracker with `until`.
        """
        place, at = as_place(place), self._present(status, now)
        return situation_of(self._unlapsed(status, at), place, at, is_real=status == Status.NORMAL)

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
        series = self._of_event(Status(status), event_id)
        return merge(event_id, series, self._now(now)) if event_id else None

    def events(self, *, status: Status = Status.NORMAL, now: datetime | None = None) -> list[Event]:
        """Every `event`, oldest first."""
        now = self._now(now)
        with self._lock:
            event_ids = {name for _, family, name in self._index.subjects(Status(status)) if family.is_of_an_event}
            events = [event for each in event_ids if (event := self.event(each, status=status, now=now))]
        return sorted(events, key=lambda each: (_start_of(each), each.event_id))

    def tsunamis(self, *, status: Status = Status.NORMAL, now: datetime | None = None) -> list[TsunamiReport]:
        """One telegram for each tsunami whose warnings, advisories or forecasts are in force, oldest first.

        If a damaged telegram leaves a coast unsaid, the earlier one that states it is listed too.
        """
        reports = _stating(nationwide_alerts(self, status, now, Topic.TSUNAMI), TsunamiReport)
        return sorted(reports, key=lambda each: (each.sent_at, each.event_ids))

    def nankai_stage(self, *, status: Status = Status.NORMAL) -> NankaiKeyword | None:
        """The keyword of the newest extra information (臨時情報), however old. `advisories` has what stands."""
        stages = [each.stage for each in self.newest(status=status) if isinstance(each, NankaiTroughReport)]
        return next(filter(None, reversed(stages)), None)

    def advisories(self, *, status: Status = Status.NORMAL, now: datetime | None = None) -> list[MegaquakeAdvisory]:
        """The Nankai Trough stages and the Hokkaido and Sanriku advisory whose week is running, oldest first."""
        now, bulletins = self._now(now), without_twins(each.head for each in self._about(status, Topic.MEGAQUAKE))
        return [each for each in advisories_of(bulletins) if now < each.until]

    def ash_warnings(self, *, status: Status = Status.NORMAL) -> list[AshWarning]:
        """The municipalities under an ash warning or advisory (VFVO70)."""
        return [each for _, each in ash_warnings_of(in_order(self._about(status, Topic.ASH_WARNING))).values()]

    def warnings(self, area: str, *, status: Status = Status.NORMAL, now: datetime | None = None) -> AreaWarnings:
        """The weather warnings and river floods in force in a municipality, by its code of seven digits.

        The code may be that of a whole city, a ward or a part. `now` decides only whether a tornado advisory has
        expired, since the rest stands until JMA lifts it.
        """
        return self._lookup(status, now).at(area)

    def warned_areas(self, *, status: Status = Status.NORMAL, now: datetime | None = None) -> list[AreaWarnings]:
        """`warnings` of every warning area that has anything in force, worst first."""
        return self._lookup(status, now).warned_areas()

    def floods(self, *, status: Status = Status.NORMAL) -> list[FloodReport]:
        """The flood forecasts in force, one for each section of a river, worst first."""
        return _stating(gravest_first(nationwide_alerts(self, status, None, Topic.FLOOD)), FloodReport)

    def typhoons(self, *, status: Status = Status.NORMAL, now: datetime | None = None) -> list[TyphoonReport]:
        """The newest report of each storm that has not ended. One with no report for a day counts as ended."""
        reports = _stating(nationwide_alerts(self, status, now, Topic.TYPHOON), TyphoonReport)
        return sorted(reports, key=lambda each: each.event_ids)

    def _lookup(self, status: Status, now: datetime | None) -> AreaLookup:
        now = self._now(now)
        return AreaLookup(self._unlapsed(status, now), now, is_real=status == Status.NORMAL)

    def _about(self, status: Status, topic: Topic) -> list[Series]:
        with self._lock:
            return self._index.about([(Status(status), FAMILY_OF_TOPIC[topic], "")])


def leading_status(tracker: Tracker) -> Status:
    """Drills and tests count only if it holds nothing real."""
    return next((each for each in Status if tracker._series(each)), Status.NORMAL)


def last_situation(tracker: Tracker, place: Place) -> Situation:
    """As of its newest telegram, or of its `until`."""
    status = leading_status(tracker)
    return tracker.situation(place, None if tracker._until else tracker._last_sent(status), status)


def nationwide_alerts(tracker: Tracker, status: Status, now: datetime | None, *topics: Topic) -> list[Alert]:
    """In the whole country."""
    now = tracker._now(now)
    return alerts_on_topics(tracker._unlapsed(status, now), topics, now)


def _stating(alerts: list[Alert], view: type[_T]) -> list[_T]:
    return list({id(each.telegram): each.telegram for each in alerts if isinstance(each.telegram, view)}.values())


def _start_of(event: Event) -> datetime:
    return event.origin_time or event.detected_at or event.telegrams[0].sent_at
