"""Tornado advisories. Each comes as two types, and is never lifted."""

from collections.abc import Hashable, Iterator, Sequence

from denbun.catalog import retention
from denbun.state import addresses
from denbun.state.alert import Stated, lapse_of, new_alert
from denbun.state.family import HazardFamily, TopicRules
from denbun.state.moves import ChangeKind
from denbun.state.series import Flag, Series, flagged
from denbun.state.topics import Topic
from denbun.telegrams.telegram import InfoType, Telegram
from denbun.telegrams.weather.covered import TornadoAdvisory
from denbun.values.severity import Severity

TornadoAlert = Stated[TornadoAdvisory, None, bool]
"""Its terms are whether a tornado has been sighted."""


class Tornadoes(HazardFamily[TornadoAdvisory, TornadoAlert]):
    views = (TornadoAdvisory,)
    retention = retention.TORNADO
    topics = (TopicRules(Topic.TORNADO),)

    def subjects(self, telegram: Telegram) -> set[str]:
        return {area.code[:2] for area in telegram.areas} if isinstance(telegram, TornadoAdvisory) else set()

    def marks(self, telegram: TornadoAdvisory) -> list[Hashable]:
        return [Flag.CORRECTED] if telegram.info_type == InfoType.CORRECTION else []

    def slots(self, telegram: TornadoAdvisory) -> list[Hashable]:
        # The manual does not say that an advisory ends when the next one leaves its area out, so it runs its time.
        return [*super().slots(telegram), *(area.code for area in telegram.areas)]

    def stated(self, telegram: TornadoAdvisory) -> Iterator[TornadoAlert]:
        until = telegram.valid_until or lapse_of(telegram.sent_at, self.retention)
        for area in telegram.areas:
            yield new_alert(
                Topic.TORNADO,
                telegram,
                area,
                addresses.town(area.code),
                Severity.ADVISORY,
                until=until,
                terms=telegram.is_sighted,
            )

    def in_force(self, subject: str, series: Sequence[Series]) -> Iterator[TornadoAlert]:
        # An area that a correction leaves out should not have been there.
        corrected = flagged(series, Flag.CORRECTED)
        reports = [each for each in self.kept(series) if not corrected or each.sent_at >= corrected.sent_at]
        reports.sort(key=lambda each: (each.reported_at, each.is_sighted))
        newest = {each.code or "": each for report in reports for each in self.stated(report)}
        return (each for code, each in newest.items() if code.startswith(subject))

    def movement(self, old: TornadoAlert | None, new: TornadoAlert | None) -> ChangeKind | None:
        if old is None or new is None:
            return ChangeKind.ISSUED if new else None
        if new._terms > old._terms:
            return ChangeKind.RAISED
        return ChangeKind.REVISED if new.until != old.until else None
