"""Heat alerts. Each stands for the towns of its area until its day ends, and is never lifted."""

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
from denbun.telegrams.weather.heat import HeatAlert
from denbun.values.severity import Severity
from denbun.values.terms import Scale


class HeatAlerts(Family[HeatAlert]):
    views = (HeatAlert,)
    topics: ClassVar[dict[Topic, type[Scale] | None]] = {Topic.HEAT: None}
    lasts = forgets = timedelta(days=2)
    keeping = Keeping.ALWAYS

    @classmethod
    def subjects(cls, telegram: Telegram) -> set[str]:
        return {telegram.office} if cls.owns(telegram) else set()

    @classmethod
    def slots(cls, telegram: HeatAlert) -> list[Hashable]:
        return [(telegram.day, telegram.area_name)]  # the evening's alert for tomorrow does not end today's

    def stated(self, telegram: HeatAlert) -> Iterator[Alert]:
        for district in telegram.districts or (None,):
            address = addresses.weather_area(district.code) if district else addresses.NATION
            yield statement(
                Topic.HEAT, telegram, district, address, Severity.ADVISORY,
                until=telegram.valid_until, subject=str(telegram.day), facts=telegram.max_heat_index,
            )  # fmt: skip

    def statements(self, subject: str, series: Sequence[Series]) -> Iterator[Alert]:
        reports = [each for each in in_order(series) if isinstance(each, HeatAlert) and not each.is_cancelled]
        return iter({(each._subject, each.code): each for report in reports for each in self.stated(report)}.values())

    def movement(self, old: Alert | None, new: Alert | None) -> ChangeKind | None:
        """The morning repeats the evening's alert, which is news only with a higher index."""
        if old is None or new is None:
            return ChangeKind.ISSUED if new else None
        is_corrected = new.telegram and new.telegram.info_type == InfoType.CORRECTION and new._facts != old._facts
        return ChangeKind.REVISED if is_corrected or (old._facts and (new._facts or 0) > old._facts) else None
