"""What a hazard declares, so that the board and the news need know none. `hazards/heat.py` is the shortest example."""

from collections.abc import Hashable, Iterable, Sequence
from functools import cache
from typing import Any, Generic, NamedTuple, Self, TypeVar

from denbun.catalog.retention import Retention
from denbun.places.locality import Locality
from denbun.state.alert import Alert
from denbun.state.event import Event
from denbun.state.moves import ChangeKind, Comparison, Move, by_area, moved
from denbun.state.series import WHOLE, Series, in_order
from denbun.state.sheet import Ledger
from denbun.state.topics import Topic
from denbun.telegrams.telegram import Telegram
from denbun.values.severity import Severity
from denbun.values.terms import Scale
from denbun.values.weather import Hazard

View = TypeVar("View", bound=Telegram)
Own = TypeVar("Own", bound=Alert)


class TopicRules(NamedTuple):
    topic: Topic
    scale: type[Scale] | None = None
    """That of its levels."""
    adds_to: Topic | None = None
    """A subscriber's threshold for the other topic holds for this one too."""
    steps: dict[Severity, str] | None = None
    """The least level of each severity, by which that threshold is read for an alert without a level."""
    is_observed: bool = False
    """It reports what has happened, and is no warning."""
    is_told_by_maximum: bool = False
    """Its news is its maximum, and so concerns places that have not moved themselves."""
    is_nationwide: bool = False
    """All its news concerns every place."""


class HazardFamily(Generic[View, Own]):
    """The telegrams of one hazard: `View` is their class, and `Own` the type of their alerts. It holds no state.

    A subclass needs `views`, `retention`, `topics` and `stated`. Then the newest telegram of each EventID stands until
    it is replaced, and each move of an area is news.
    """

    views: tuple[type[View], ...]
    retention: Retention
    topics: tuple[TopicRules, ...]
    """The most urgent first."""
    is_of_an_event = False
    """Its EventIDs are those of earthquakes."""
    is_outlook = False
    """It says what may come, and not what is in force."""
    joins = False
    """Series that share one subject share all their subjects."""
    remembers = False
    """What has lapsed still counts as told, so that it is no news when it is said again."""
    ledger: type[Ledger] | None = None
    """It takes the place of `in_force` and `known`, where the state is no function of the series."""

    @classmethod
    @cache
    def instance(cls) -> Self:
        return cls()

    def __reduce__(self) -> tuple[Any, ...]:
        return self.instance, ()

    # 1. What a telegram says.

    def owns(self, telegram: Telegram) -> bool:
        return isinstance(telegram, self.views)

    def stated(self, telegram: View) -> Iterable[Own]:
        """Its alerts. Of a cancellation, they only tell which areas it names."""
        raise NotImplementedError

    def endings(self, telegram: View) -> Iterable[Own]:
        """What it says that it lifts or lowers, each as the alert that it was."""
        return ()

    def of_event(self, event: Event) -> Iterable[Own]:
        """Its part of all that is known of an earthquake."""
        return ()

    # 2. What is kept of it. A subject, such as an earthquake or a river, has all the series that bear on it.

    def events(self, telegram: Telegram) -> set[str]:
        """What it shares with its twins under other titles."""
        return set(telegram.event_ids)

    def subjects(self, telegram: Telegram) -> set[str]:
        """What it bears on. It is asked of other families' telegrams too."""
        return (self.events(telegram) or {""}) if self.owns(telegram) else set()

    def slots(self, telegram: View) -> list[Hashable]:
        """Its series keeps it until newer telegrams have filled each of these. A damaged one replaces none."""
        return [] if telegram.damage else [WHOLE]

    def marks(self, telegram: View) -> Iterable[Hashable]:
        """Small facts that its series keeps even after that. `Series.marked` finds them by their class."""
        return ()

    # 3. What stands.

    def in_force(self, subject: str, series: Sequence[Series]) -> Iterable[Own]:
        """The alerts about a subject, whatever the order in which its `series` came. Those are oldest first."""
        return (each for telegram in self.heads(series[-1:]) for each in self.stated(telegram))

    def for_place(self, alerts: list[Own], place: Locality | None) -> list[Own]:
        """Of the alerts that are addressed to a place, or of all for the nation, those that speak for it."""
        return alerts

    # 4. What is news.

    def known(self, telegram: View, before: list[Own], earlier: Sequence[Series]) -> list[Own]:
        """What people are taken to know when it comes. Whoever missed a warning must still hear of its lifting."""
        missed = [] if earlier or telegram.is_cancelled else list(self.endings(telegram))
        return [*missed, *before] if missed else before

    def movement(self, old: Own | None, new: Own | None) -> ChangeKind | None:
        """How one area has moved. `None` if that is no news."""
        return moved(old, new)

    def compare(self, before: list[Own], after: list[Own], comparison: Comparison) -> Iterable[Move]:
        """All the news, the most urgent first."""
        return by_area(before, after, self.movement)

    def cancelled_topic(self, withdrawn: Sequence[Alert], comparison: Comparison) -> Topic:
        """What a cancellation is about. `withdrawn` may be empty."""
        return self.topics[0].topic

    def alert_level(self, telegram: Telegram, hazard: Hazard | None, level: Scale | None) -> int | None:
        """A level as a stage of evacuation (警戒レベル), where it has one."""
        return None

    # For the use of subclasses.

    def heads(self, series: Iterable[Series]) -> list[View]:
        """The newest telegram of each of its own series that is not cancelled."""
        return self._own(each.head for each in series if each.family is self)

    def kept(self, series: Iterable[Series]) -> list[View]:
        """All that those keep, oldest first."""
        return self._own(in_order(each for each in series if each.family is self))

    def _own(self, telegrams: Iterable[Telegram]) -> list[View]:
        return [each for each in telegrams if isinstance(each, self.views) and not each.is_cancelled]


AnyFamily = HazardFamily[Any, Any]
