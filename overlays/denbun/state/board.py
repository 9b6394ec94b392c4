"""Holds what stands. It knows no family: each one declares what its telegrams state, and when that lapses."""

from bisect import bisect_left, bisect_right, insort
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from typing import NamedTuple

from denbun.places.locality import Locality
from denbun.state.alert import Alert, Identity, Peak, has_lapsed, identity
from denbun.state.family import AnyFamily
from denbun.state.registry import FAMILIES
from denbun.state.series import Series, Subject
from denbun.state.sheet import NEVER, Sheet
from denbun.values.severity import Severity


class Turn(NamedTuple):
    """What one family had on the subjects of a telegram, before it and after it."""

    before: Sheet
    after: Sheet

    def sides(self, place: Locality | None, now: datetime | None) -> tuple[list[Alert], list[Alert]]:
        """What people have been told, and what they would be told now. Without `now`, nothing has lapsed."""
        before, after = (
            [each for each in sheet.at(place) if not (each._is_quiet or (now and has_lapsed(each, now)))]
            for sheet in (self.before, self.after)
        )
        return before, after


def turns(before: Sequence[Sheet], known: Sheet | None, after: Sequence[Sheet]) -> list[Turn]:
    """One for each family that a telegram bears on. `known` stands in for the earlier sheets of its own."""
    touched = {sheet.family for sheet in after}
    return [
        Turn(known if known and known.family is family else _as_one(family, before), _as_one(family, after))
        for family in FAMILIES
        if family in touched
    ]


def _as_one(family: AnyFamily, sheets: Sequence[Sheet]) -> Sheet:
    own = [sheet for sheet in sheets if sheet.family is family]
    return own[0] if len(own) == 1 else Sheet.of(family, (each for sheet in own for each in sheet.alerts))


def _position(sheet: Sheet) -> tuple[datetime, str, str]:
    return sheet.end, type(sheet.family).__name__, sheet.subject


def _peaks(earlier: Iterable[Sheet], arrival: Series | None) -> dict[Identity, Peak]:
    """Of the warnings that stand until they are lifted. A lowering tells a new tracker what it has missed."""
    alerts = [each for sheet in earlier if sheet.family.retention.lasts is None for each in sheet.alerts]
    if arrival and arrival.family and arrival.family.retention.lasts is None and not arrival.head.is_cancelled:
        alerts[:0] = arrival.family.endings(arrival.head)
    grave = (each for each in alerts if each._peak or each.severity > Severity.ADVISORY)
    return {identity(each): each._peak or Peak(each.severity, each.level) for each in grave}


class Board:
    """For the telegrams of one status."""

    def __init__(self) -> None:
        self.last_sent = NEVER
        self._ledgers = {family: family.ledger() for family in FAMILIES if family.ledger}
        self._sheets: dict[tuple[AnyFamily, str], Sheet] = {}
        self._by_end: list[Sheet] = []

    def sheets(self, subjects: Iterable[Subject]) -> list[Sheet]:
        found = filter(None, (self._sheets.get((family, name)) for _, family, name in subjects))
        return sorted(found, key=lambda sheet: sheet.subject)

    def unlapsed(self, now: datetime) -> list[Sheet]:
        """Those that end last come first. The past costs nothing, however long it is."""
        return self._by_end[bisect_right(self._by_end, now, key=lambda sheet: sheet.end) :][::-1]

    def add(self, arrival: Series) -> None:
        self.last_sent = max(self.last_sent, arrival.order.sent_at)
        if arrival.family in self._ledgers:
            self._ledgers[arrival.family].add(arrival.head, arrival.order)

    def hear(self, arrival: Series, before: Sequence[Sheet], earlier: Sequence[Series]) -> Sheet | None:
        """Like `add`, and returns what people are taken to know."""
        self.last_sent = max(self.last_sent, arrival.order.sent_at)
        if (family := arrival.family) is None:
            return None
        sheet = _as_one(family, before)
        if family in self._ledgers:
            known = self._ledgers[family].hear(arrival.head, arrival.order, sheet.alerts)
        else:
            known = family.known(arrival.head, sheet.alerts, earlier)
        return sheet if known is sheet.alerts else Sheet.of(family, known)

    def rewrite(self, subjects: Mapping[Subject, Sequence[Series]], arrival: Series | None) -> list[Sheet]:
        """Give each subject a new sheet, from the series that now bear on it."""
        earlier, written = self.sheets(subjects), []
        peaks = _peaks(earlier, arrival)
        for each in earlier:
            del self._sheets[each.family, each.subject]
            del self._by_end[bisect_left(self._by_end, _position(each), key=_position)]
        for (_, family, name), series in subjects.items():
            if sheet := self._new_sheet(family, name, series):
                if peaks and family.retention.lasts is None:
                    sheet.keep_peaks(peaks)
                self._sheets[family, name] = sheet
                insort(self._by_end, sheet, key=_position)
                written.append(sheet)
        return written

    def _new_sheet(self, family: AnyFamily, subject: str, series: Sequence[Series]) -> Sheet | None:
        if family in self._ledgers:
            return self._ledgers[family].sheet(subject)
        return Sheet(family, subject, series) if series else None
