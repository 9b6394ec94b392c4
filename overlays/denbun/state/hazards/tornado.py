"""Tornado advisories. Each comes as two types, and is never lifted."""

from collections.abc import Hashable, Iterator, Sequence
from datetime import timedelta
from typing import ClassVar

from denbun.state import addresses
from denbun.state.alert import Alert, statement
from denbun.state.family import Family, Keeping
from denbun.state.moves import ChangeKind
from denbun.state.series import Series, in_order
from denbun.state.topics import Topic
from denbun.telegrams.telegram import InfoType, Telegram
from denbun.telegrams.weather.covered import TornadoAdvisory
from denbun.values.severity import Severity
from denbun.values.terms import Scale
from denbun.values.time import later

_UNSTATED_END = timedelta(hours=3)


class Tornadoes(Family[TornadoAdvisory]):
    views = (TornadoAdvisory,)
    topics: ClassVar[dict[Topic, type[Scale] | None]] = {Topic.TORNADO: None}
    lasts = _UNSTATED_END
    keeping = Keeping.ALWAYS

    @classmethod
    def subjects(cls, telegram: Telegram) -> set[str]:
        return {area.code[:2] for area in telegram.areas} if isinstance(telegram, TornadoAdvisory) else set()

    @classmethod
    def marks(cls, telegram: TornadoAdvisory) -> list[Hashable]:
        return [InfoType.CORRECTION] if telegram.info_type == InfoType.CORRECTION else []

    @classmethod
    def slots(cls, telegram: TornadoAdvisory) -> list[Hashable]:
        # The manual does not say that an advisory ends when the next one leaves its area out, so it runs its time.
        return [area.code for area in telegram.areas]

    def stated(self, telegram: TornadoAdvisory) -> Iterator[Alert]:
        until = telegram.valid_until or later(telegram.sent_at, _UNSTATED_END)
        for area in telegram.areas:
            yield statement(
                Topic.TORNADO, telegram, area, addresses.town(area.code), Severity.ADVISORY,
                until=until, facts=telegram.is_sighted,
            )  # fmt: skip

    def statements(self, subject: str, series: Sequence[Series]) -> Iterator[Alert]:
        reports = [each for each in in_order(series) if isinstance(each, TornadoAdvisory)]
        # An area that a correction leaves out should not have been there.
        corrections = [each.marks[InfoType.CORRECTION].sent_at for each in series if InfoType.CORRECTION in each.marks]
        reports = [each for each in reports if all(each.sent_at >= time for time in corrections)]
        reports.sort(key=lambda each: (each.reported_at, each.is_sighted))
        newest = {each.code or "": each for report in reports for each in self.stated(report)}
        return (each for code, each in newest.items() if code.startswith(subject))

    def movement(self, old: Alert | None, new: Alert | None) -> ChangeKind | None:
        if old is None or new is None:
            return ChangeKind.ISSUED if new else None
        if new._facts > old._facts:
            return ChangeKind.RAISED
        return ChangeKind.REVISED if new.until != old.until else None
