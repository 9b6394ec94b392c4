"""Reports on seismic activity (VXSE56), earthquake counts (VXSE60), and notices (VZSE40, VZVO40)."""

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

from denbun.telegrams.bodies import (
    counts_of,
    seis_body,
)
from denbun.telegrams.telegram import Telegram
from denbun.values.text import prose, trimmed
from denbun.values.value import Value
from denbun_models import seis


class Notice(Telegram):
    """A notice (お知らせ) of maintenance, tests or changes of service, in `text`."""


class ActivityReport(Telegram):
    """Prose on the state of seismic activity (地震の活動状況等に関する情報), VXSE56.

    One that carries Nankai Trough information is a `NankaiTroughReport`.
    """

    @cached_property
    def earthquake_name(self) -> str | None:
        """The name that JMA gave to a damaging earthquake."""
        naming = seis_body(self).naming
        return trimmed(naming.value) if naming else None

    @cached_property
    def earthquake_name_en(self) -> str | None:
        """JMA's English for `earthquake_name`. `None` if the telegram gives none."""
        naming = seis_body(self).naming
        return trimmed(naming.english) if naming else None


@dataclass(frozen=True, kw_only=True)
class EarthquakeCount(Value):
    """How many earthquakes there were in one period."""

    start: datetime
    """When the period of counting began."""
    end: datetime
    """When the period of counting ended."""
    count: int | None
    """All earthquakes, felt or not. `None` if it is not published (manual p142)."""
    felt_count: int | None
    """Those that were felt (有感地震). `None` if it is not published."""


def is_total(item: seis.CountData) -> bool:
    return item.type.strip() == "累積地震回数"


def _count(item: seis.CountData) -> EarthquakeCount:
    count, felt_count = (int(number) if number >= 0 else None for number in (item.number, item.felt_number))
    return EarthquakeCount(start=item.start_time, end=item.end_time, count=count, felt_count=felt_count)


class CountReport(Telegram):
    """The numbers of earthquakes in a spell of frequent ones (地震回数に関する情報), VXSE60."""

    @cached_property
    def periods(self) -> tuple[EarthquakeCount, ...]:
        """The count for each period. The total is left out, so that they can be summed."""
        return tuple(_count(item) for item in counts_of(self) if not is_total(item))

    @cached_property
    def total(self) -> EarthquakeCount | None:
        """The count over all periods (累積地震回数). `None` if the telegram gives none."""
        return next((_count(item) for item in counts_of(self) if is_total(item)), None)

    @cached_property
    def next_advisory(self) -> str | None:
        """When the next count is planned (次回発表予定), in Japanese. `None` if it does not say."""
        return prose(seis_body(self).next_advisory)
