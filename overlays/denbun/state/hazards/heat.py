"""Heat alerts. Each stands for the towns of its area until its day ends, and is never lifted."""

from collections.abc import Hashable, Iterator, Sequence

from denbun.catalog import retention
from denbun.state import addresses
from denbun.state.alert import Stated, new_alert
from denbun.state.family import HazardFamily, TopicRules
from denbun.state.moves import ChangeKind
from denbun.state.series import Series
from denbun.state.topics import Topic
from denbun.telegrams.telegram import InfoType, Telegram
from denbun.telegrams.weather.heat import HeatAlert
from denbun.values.severity import Severity

HotDay = Stated[HeatAlert, None, float | None]
"""Its terms are the highest heat index."""


class HeatAlerts(HazardFamily[HeatAlert, HotDay]):
    views = (HeatAlert,)
    retention = retention.HEAT
    topics = (TopicRules(Topic.HEAT),)

    def subjects(self, telegram: Telegram) -> set[str]:
        return {telegram.office} if self.owns(telegram) else set()

    def slots(self, telegram: HeatAlert) -> list[Hashable]:
        """The evening's alert for tomorrow does not end today's."""
        return [*super().slots(telegram), (telegram.day, telegram.area_name)]

    def stated(self, telegram: HeatAlert) -> Iterator[HotDay]:
        for district in telegram.districts or (None,):
            address = addresses.weather_area(district.code) if district else addresses.NATION
            yield new_alert(
                Topic.HEAT, telegram, district, address, Severity.ADVISORY,
                until=telegram.valid_until, subject=str(telegram.day), terms=telegram.max_heat_index,
            )  # fmt: skip

    def in_force(self, subject: str, series: Sequence[Series]) -> Iterator[HotDay]:
        alerts = (each for report in self.kept(series) for each in self.stated(report))
        return iter({(each._subject, each.code): each for each in alerts}.values())

    def movement(self, old: HotDay | None, new: HotDay | None) -> ChangeKind | None:
        """The morning repeats the evening's alert, which is news only with a higher index."""
        if old is None or new is None:
            return ChangeKind.ISSUED if new else None
        is_corrected = new.telegram.info_type == InfoType.CORRECTION and new._terms != old._terms
        return ChangeKind.REVISED if is_corrected or (old._terms and (new._terms or 0) > old._terms) else None
