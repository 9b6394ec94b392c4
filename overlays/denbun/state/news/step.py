"""One step of a tracker: a telegram, and the series about the same thing before and after it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from denbun.state.changes import Change, ChangeKind, Topic
from denbun.state.event import Event, merge
from denbun.state.series import Order, Series
from denbun.telegrams.telegram import Telegram


@dataclass(frozen=True)
class Step:
    telegram: Telegram
    order: Order
    previous: Telegram | None
    """The newest of its own series until now."""
    is_newest: bool
    """Within its own series."""
    before: set[Series]
    after: set[Series]

    @cached_property
    def event_before(self) -> Event | None:
        return self._event(self.before)

    @cached_property
    def event_after(self) -> Event | None:
        return self._event(self.after)

    def _event(self, series: set[Series]) -> Event | None:
        return merge(next(iter(self.telegram.event_ids), ""), series, self.telegram.sent_at)

    def with_event(self, changes: Iterable[Change]) -> list[Change]:
        return [replace(change, event=self.event_after) for change in changes]

    def cancellation(self, topic: Topic) -> Iterator[Change]:
        """The news of a cancellation, unless it is out of date or a repeat."""
        if self.is_newest and not (self.previous and self.previous.is_cancelled):
            yield Change(topic=topic, kind=ChangeKind.CANCELLED, telegram=self.telegram)
