"""What a family of telegrams declares, so that the board and the news need know no family."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from datetime import timedelta
from enum import Enum, auto
from typing import ClassVar, Generic, TypeVar

from denbun.places.place import Place
from denbun.state.alert import Alert
from denbun.state.moves import ChangeKind, Comparison, Move, by_area, moved
from denbun.state.series import Order, Series
from denbun.state.topics import Topic
from denbun.telegrams.telegram import Telegram
from denbun.values.severity import Severity
from denbun.values.terms import Scale
from denbun.values.weather import Hazard

View = TypeVar("View", bound=Telegram)


class Keeping(Enum):
    """How long a tracker remembers a series."""

    RECENT = auto()
    """Until newer ones fill its capacity."""
    LASTING = auto()
    """While it is in force, and then apart from the recent ones, so that a swarm cannot push out an all-clear."""
    ALWAYS = auto()
    """There is one series for each river, volcano or office, so they cannot pile up."""


class Family(Generic[View]):
    """A subclass needs `views`, `topics` and `stated`. The rest has defaults.

    By those, the newest telegram of each EventID stands until it is replaced, and each move of an area is news.
    """

    views: ClassVar[tuple[type[Telegram], ...]]
    topics: ClassVar[dict[Topic, type[Scale] | None]]
    """Each with the scale of its levels, the most urgent first."""
    follows: ClassVar[dict[Topic, Topic]] = {}
    """The topics that add to another. A subscriber's threshold for the other holds for them too."""
    observed: ClassVar[tuple[Topic, ...]] = ()
    """The topics that report what has happened, and are no warnings."""
    told_by_maximum: ClassVar[tuple[Topic, ...]] = ()
    """The topics whose news is their maximum, and so concerns places that have not moved themselves."""
    lasts: ClassVar[timedelta | None] = None
    """How long after its telegram a statement has lapsed for sure. `None` if it may stand until it is lifted."""
    keeping: ClassVar[Keeping] = Keeping.RECENT
    forgets: ClassVar[timedelta | None] = None
    """For a routine product: how far back a tracker remembers, counted from the newest telegram on the same subject."""
    joins: ClassVar[bool] = False
    """Series that share one subject share all their subjects."""
    remembers: ClassVar[bool] = False
    """What has lapsed still counts as told, so that it is no news when it is said again."""
    is_outlook: ClassVar[bool] = False
    """It says what may come, and not what is in force."""

    # What replaces what.

    @classmethod
    def owns(cls, telegram: Telegram) -> bool:
        return isinstance(telegram, cls.views)

    @classmethod
    def events(cls, telegram: Telegram) -> set[str]:
        """What a telegram shares with its twins under other titles."""
        return set(telegram.event_ids)

    @classmethod
    def subjects(cls, telegram: Telegram) -> set[str]:
        """What it bears on. It is asked of other families' telegrams too."""
        return (cls.events(telegram) or {""}) if cls.owns(telegram) else set()

    @classmethod
    def marks(cls, telegram: View) -> Iterable[Hashable]:
        """The facts that outlast it, until its series is cancelled."""
        return ()

    @classmethod
    def slots(cls, telegram: View) -> Iterable[Hashable]:
        """It is kept beside newer ones of its series until each of these has been filled again."""
        return ()

    @classmethod
    def is_whole(cls, telegram: View) -> bool:
        """Whether its silence means "none". If not, earlier telegrams are kept beside it."""
        return not telegram.damage

    def add(self, telegram: View, order: Order) -> None:
        """For a family whose state is no function of its series, and which keeps that state itself."""

    # What stands.

    def stated(self, telegram: View) -> Iterable[Alert]:
        """What one telegram says. It is never a cancellation."""
        raise NotImplementedError

    def endings(self, telegram: View) -> Iterable[Alert]:
        """What it says that it ends, each as the alert that it was."""
        return ()

    @classmethod
    def can_lift(cls, telegram: View) -> bool:
        """Whether a place that it leaves out has had JMA's all-clear."""
        return True

    def statements(self, subject: str, series: Sequence[Series]) -> Iterable[Alert]:
        """What stands about a subject, whatever the order in which its `series` came. They are oldest first."""
        return (each for telegram in self.standing(series[-1:]) for each in self.stated(telegram))

    def standing(self, series: Iterable[Series]) -> list[View]:
        """The newest telegram of each of its own series that is not cancelled."""
        return [each.head for each in series if each.family is type(self) and not each.head.is_cancelled]  # type: ignore[misc]

    @classmethod
    def severity_of(cls, level: Scale) -> Severity:
        """For the topics that follow one with this level."""
        return Severity.INFORMATION

    def unheard(self, subject: str) -> Mapping[str, tuple[Hazard, ...]]:
        """For each warning area of which something has been heard, the hazards of which nothing has."""
        return {}

    def in_towns(self, alert: Alert) -> Iterable[Alert]:
        """What a statement for the nation holds for single towns. There may be thousands, so only places ask."""
        return ()

    def choose(self, alerts: list[Alert], place: Place | None) -> list[Alert]:
        """Of the statements addressed to a place, or of all for the nation, those that speak for it."""
        return alerts

    # What is news.

    def hear(self, telegram: View, order: Order, before: list[Alert], earlier: Sequence[Series]) -> list[Alert]:
        """Like `add`, and returns what people are taken to know. `earlier` are the series that share its events."""
        self.add(telegram, order)
        # Whoever missed a warning must still hear of its lifting.
        missed = [] if earlier or telegram.is_cancelled else list(self.endings(telegram))
        return [*missed, *before] if missed else before

    def compare(self, before: list[Alert], after: list[Alert], comparison: Comparison) -> Iterable[Move]:
        """The differences that are news, the most urgent first."""
        return by_area(before, after, self.movement)

    def movement(self, old: Alert | None, new: Alert | None) -> ChangeKind | None:
        return moved(old, new)

    def cancelled_topic(self, withdrawn: Sequence[Alert], comparison: Comparison) -> Topic:
        """What a cancellation is about. `withdrawn` may be empty."""
        gone = {each.topic for each in withdrawn}
        return next((topic for topic in self.topics if topic in gone), next(iter(self.topics)))
