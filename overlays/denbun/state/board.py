"""Holds what stands. It knows no family: each one declares what its telegrams state, and when that lapses."""

from bisect import bisect_left, bisect_right, insort
from collections.abc import Iterable, Mapping, Sequence
from datetime import UTC, datetime
from functools import cached_property
from typing import Any, NamedTuple, Self

from denbun.places.place import Place
from denbun.state import addresses
from denbun.state.alert import Alert, Identity, has_lapsed, identity
from denbun.state.family import Family
from denbun.state.registry import FAMILIES
from denbun.state.series import Series, Subject
from denbun.values.severity import Severity
from denbun.values.terms import Scale, gravity
from denbun.values.time import FOREVER, later

_NEVER = datetime.min.replace(tzinfo=UTC)


class Peak(NamedTuple):
    severity: Severity
    level: Scale | None


class Sheet:
    """The statements about one subject, as they were at one moment. They are worked out when they are first needed."""

    def __init__(self, family: Family[Any], subject: str = "", series: Sequence[Series] = ()) -> None:
        self.family, self.subject, self.series = family, subject, series
        self.unheard = family.unheard(subject) if subject else {}
        self.peaks: dict[Identity, Peak] = {}
        """The gravest that each warning has been since it was issued, if it has ever been above an advisory."""

    @classmethod
    def of(cls, family: Family[Any], alerts: Iterable[Alert]) -> Self:
        sheet = cls(family)
        sheet.alerts = list(alerts)
        return sheet

    @cached_property
    def alerts(self) -> list[Alert]:
        return list(self.family.statements(self.subject, self.series))

    @cached_property
    def _by_address(self) -> dict[str, list[Alert]]:
        found: dict[str, list[Alert]] = {}
        for each in (*self.alerts, *(local for alert in self.alerts for local in self.family.in_towns(alert))):
            found.setdefault(each._address, []).append(each)
        return found

    def at(self, place: Place | None) -> list[Alert]:
        """Those that speak for a place, lapsed ones too. `None` is the nation, which covers everything."""
        if place is None:
            return self.family.choose(self.alerts, None)
        by_address = self._by_address
        found = [each for key in addresses.addresses_of(place) if key in by_address for each in by_address[key]]
        if found and len(place.code) == 7 and place.code != place.towns[0]:  # a ward or a part
            found = [each for each in found if not addresses.is_town(each._address) or place.covers(each.code or "")]
        return found and self.family.choose(found, place)

    @cached_property
    def end(self) -> datetime:
        """By then all of it has lapsed."""
        if (lasts := self.family.lasts) is None:
            return FOREVER if self.unheard else max((each.until or FOREVER for each in self.alerts), default=_NEVER)
        telegrams = [telegram for each in self.series for telegram in each.kept.values()]
        ends = [later(max(each.sent_at, each.reported_at), lasts) for each in telegrams]
        return max([*ends, *filter(None, (each.valid_until for each in telegrams))], default=_NEVER)

    def follow(self, peaks: Mapping[Identity, Peak]) -> None:
        """Whoever was told of a warning is told of its end, even if it has been lowered in between."""
        for each in self.alerts:
            if each.severity is not Severity.INFORMATION:
                peak = peaks.get(key := identity(each))
                if peak is None or gravity(each.severity) >= gravity(peak.severity):
                    peak = Peak(each.severity, each.level)
                if peak.severity is not Severity.ADVISORY:
                    self.peaks[key] = peak


class Turn(NamedTuple):
    """What one family had on the subjects of a telegram, before it and after it."""

    before: Sheet
    after: Sheet
    peaks: dict[Identity, Peak]

    def sides(self, place: Place | None, now: datetime | None) -> tuple[list[Alert], list[Alert]]:
        """What people have been told, and what they would be told now. Without `now`, nothing has lapsed."""
        before, after = (
            [each for each in sheet.at(place) if not (each._is_quiet or (now and has_lapsed(each, now)))]
            for sheet in (self.before, self.after)
        )
        return before, after


def _position(sheet: Sheet) -> tuple[datetime, str, str]:
    return sheet.end, type(sheet.family).__name__, sheet.subject


def _as_one(family: Family[Any], sheets: Sequence[Sheet]) -> Sheet:
    own = [sheet for sheet in sheets if sheet.family is family]
    return own[0] if len(own) == 1 else Sheet.of(family, (each for sheet in own for each in sheet.alerts))


class Board:
    """For the telegrams of one status."""

    def __init__(self) -> None:
        self.families: dict[type, Family[Any]] = {family: family() for family in FAMILIES}
        self.last_sent = _NEVER
        self._sheets: dict[tuple[type, str], Sheet] = {}
        self._by_end: list[Sheet] = []

    def sheets(self, subjects: Iterable[Subject]) -> list[Sheet]:
        found = filter(None, (self._sheets.get((family, name)) for _, family, name in subjects))
        return sorted(found, key=lambda sheet: sheet.subject)

    def add(self, arrival: Series) -> None:
        """Give a telegram to its family."""
        self.last_sent = max(self.last_sent, arrival.order.sent_at)
        if arrival.family:
            self.families[arrival.family].add(arrival.head, arrival.order)

    def hear(self, arrival: Series, before: Sequence[Sheet], earlier: Sequence[Series]) -> Sheet | None:
        """Like `add`, and returns what people are taken to know."""
        self.last_sent = max(self.last_sent, arrival.order.sent_at)
        if arrival.family is None:
            return None
        family = self.families[arrival.family]
        sheet = _as_one(family, before)
        told = family.hear(arrival.head, arrival.order, sheet.alerts, earlier)
        return sheet if told is sheet.alerts else Sheet.of(family, told)

    def turns(self, before: Sequence[Sheet], told: Sheet | None, after: Sequence[Sheet]) -> list[Turn]:
        """One for each family that a telegram bears on. `told` stands in for the sheets of its own."""
        touched = {sheet.family for sheet in after}
        return [
            Turn(
                told if told and told.family is family else _as_one(family, before),
                _as_one(family, after),
                {key: peak for sheet in before if sheet.family is family for key, peak in sheet.peaks.items()},
            )
            for family in self.families.values()
            if family in touched
        ]

    def rewrite(self, subjects: Mapping[Subject, Sequence[Series]], arrival: Series | None) -> list[Sheet]:
        """Give each subject a new sheet, from the series that now bear on it."""
        earlier, written = self.sheets(subjects), []
        peaks = self._ended(arrival) | {key: peak for sheet in earlier for key, peak in sheet.peaks.items()}
        for sheet in earlier:
            del self._sheets[type(sheet.family), sheet.subject]
            del self._by_end[bisect_left(self._by_end, _position(sheet), key=_position)]
        for (_, family, name), series in subjects.items():
            sheet = Sheet(self.families[family], name, series)
            if series or sheet.unheard:
                if sheet.family.lasts is None:
                    sheet.follow(peaks)
                self._sheets[family, name] = sheet
                insort(self._by_end, sheet, key=_position)
                written.append(sheet)
        return written

    def _ended(self, arrival: Series | None) -> dict[Identity, Peak]:
        """A lowering says what it lowers, which a tracker that has just started cannot know otherwise."""
        if not (arrival and arrival.family) or arrival.family.lasts or arrival.head.is_cancelled:
            return {}
        ended = self.families[arrival.family].endings(arrival.head)
        return {identity(each): Peak(each.severity, each.level) for each in ended}

    def standing(self, now: datetime) -> list[Sheet]:
        """All that may not have lapsed, those that end last first. The past costs nothing, however long it is."""
        return self._by_end[bisect_right(self._by_end, now, key=lambda sheet: sheet.end) :][::-1]
