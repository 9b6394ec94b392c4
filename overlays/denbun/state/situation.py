"""What stands at one place."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime

from denbun.places.place import Place
from denbun.state.alert import Alert
from denbun.state.event import Event, merge
from denbun.state.hazards.weather import unheard_at
from denbun.state.records import AlertRecord, OutlookRecord, PlaceRecord, SituationRecord
from denbun.state.registry import gravest_first
from denbun.state.sheet import Sheet, alerts_at_place, alerts_on_topics
from denbun.state.topics import Topic
from denbun.values.recorded import Recorded
from denbun.values.severity import Severity
from denbun.values.time import in_jst
from denbun.values.weather import Hazard


@dataclass(frozen=True, kw_only=True)
class Situation(Recorded, record=SituationRecord):
    """What stands at one place at one time, as far as a tracker has heard. **No alerts never means "safe".**"""

    place: Place
    """The place that it is for."""
    at: datetime
    """The time that it is for."""
    alerts: tuple[Alert, ...]
    """What is in force, gravest first."""
    unheard: tuple[Hazard, ...]
    """The weather hazards of which no telegram has been heard here. Other hazards send nothing while they are quiet."""
    outlook: tuple[Alert, ...] = ()
    """What may come: each hazard in each period, quiet ones too, in order of time. None of it is in force."""
    is_real: bool = True
    """False if it is made of drills or tests."""
    _sheets: Sequence[Sheet] = field(default=(), compare=False, repr=False)

    @property
    def severity(self) -> Severity | None:
        """That of the gravest alert. `None` if there is none."""
        return self.alerts[0].severity if self.alerts else None

    def _record(self) -> SituationRecord:
        return SituationRecord(
            place=PlaceRecord.of(self.place),
            at=self.at,
            severity=self.severity,
            is_real=self.is_real,
            alerts=tuple(map(AlertRecord.of, self.alerts)),
            unheard=self.unheard,
            outlook=tuple(map(OutlookRecord.of, self.outlook)),
        )


def situation_of(sheets: Sequence[Sheet], place: Place, now: datetime, *, is_real: bool) -> Situation:
    alerts = alerts_at_place((each for each in sheets if not each.family.is_outlook), place, now)
    outlook = alerts_at_place((each for each in sheets if each.family.is_outlook), place, now)
    return Situation(
        place=place,
        at=in_jst(now),
        alerts=tuple(gravest_first(alerts)),
        outlook=tuple(sorted(outlook, key=lambda each: (each.topic.value, each.since))),
        unheard=unheard_at(sheets, place),
        is_real=is_real,
        _sheets=sheets,
    )


def around(situation: Situation, *topics: Topic) -> list[Alert]:
    """What stands in the whole country beside it, for a map."""
    return alerts_on_topics(situation._sheets, topics, situation.at)


def event_of(situation: Situation, event_id: str) -> Event | None:
    """The earthquake behind an alert, as it was known then."""
    series = {each for sheet in situation._sheets if sheet.subject == event_id for each in sheet.series}
    return merge(event_id, series, situation.at)
