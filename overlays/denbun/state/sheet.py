"""The alerts about one subject, as they were at one moment."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import UTC, datetime
from functools import cached_property
from typing import TYPE_CHECKING, Any, Protocol

from denbun.places.locality import Locality
from denbun.state import addresses
from denbun.state.alert import Alert, Identity, Peak, has_lapsed, identity, lapse_of
from denbun.state.series import Order, Series
from denbun.state.topics import Topic
from denbun.values.severity import Severity
from denbun.values.time import FOREVER

if TYPE_CHECKING:
    from denbun.state.family import AnyFamily

NEVER = datetime.min.replace(tzinfo=UTC)


class Sheet:
    """Its alerts are a function of its series, which never change, so they are worked out when first needed."""

    def __init__(self, family: "AnyFamily", subject: str = "", series: Sequence[Series] = ()) -> None:
        self.family, self.subject, self.series = family, subject, series

    @staticmethod
    def of(family: "AnyFamily", alerts: Iterable[Alert]) -> "Sheet":
        sheet = Sheet(family)
        sheet.alerts = list(alerts)
        return sheet

    @cached_property
    def alerts(self) -> list[Alert]:
        return list(self.family.in_force(self.subject, self.series))

    @cached_property
    def _by_address(self) -> dict[str, list[Alert]]:
        found: dict[str, list[Alert]] = {}
        for each in self.alerts:
            found.setdefault(each._address, []).append(each)
        return found

    def at(self, place: Locality | None) -> list[Alert]:
        """Those that speak for a place, lapsed ones too. `None` is the nation, which covers everything."""
        found = addresses.addressed_to(place, self._by_address) if place else self.alerts
        return found and self.family.for_place(found, place)

    @cached_property
    def end(self) -> datetime:
        """By then all of it has lapsed."""
        if self.family.retention.lasts is None:
            return max((each.until or FOREVER for each in self.alerts), default=NEVER)
        telegrams = [telegram for each in self.series for telegram in each.kept.values()]
        ends = [lapse_of(max(each.sent_at, each.reported_at), self.family.retention) for each in telegrams]
        return max([*ends, *filter(None, (each.valid_until for each in telegrams))], default=NEVER)

    def keep_peaks(self, peaks: Mapping[Identity, Peak]) -> None:
        """Whoever was told of a warning is told of its end, even if it has been lowered in between."""

        def with_peak(alert: Alert) -> Alert:
            peak = peaks.get(identity(alert)) if alert.severity is not Severity.INFORMATION else None
            return replace(alert, _peak=peak) if peak and peak.severity > alert.severity else alert

        self.alerts = list(map(with_peak, self.alerts))


def alerts_at_place(sheets: Iterable[Sheet], place: Locality | None, now: datetime) -> list[Alert]:
    return [each for sheet in sheets for each in sheet.at(place) if not has_lapsed(each, now)]


def alerts_on_topics(sheets: Iterable[Sheet], topics: Sequence[Topic], now: datetime) -> list[Alert]:
    """In the whole country."""
    own = [sheet for sheet in sheets if any(each.topic in topics for each in sheet.family.topics)]
    own.sort(key=lambda sheet: sheet.subject)
    return [each for each in alerts_at_place(own, None, now) if each.topic in topics]


class Ledger(Protocol):
    """State that a family keeps for itself, from every telegram. It forgets nothing."""

    def add(self, telegram: Any, order: Order) -> None: ...

    def hear(self, telegram: Any, order: Order, before: list[Any]) -> list[Any]:
        """Like `add`, and returns what people are taken to know."""

    def sheet(self, subject: str) -> Sheet | None:
        """A copy, which later telegrams leave as it is. `None` if nothing has been heard of the subject."""
