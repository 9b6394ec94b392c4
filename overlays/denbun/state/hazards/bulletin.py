"""Weather bulletins. Nothing lifts them, so each counts for three hours."""

from collections.abc import Iterator, Sequence
from datetime import timedelta
from typing import ClassVar

from denbun import codes
from denbun.state import addresses
from denbun.state.alert import Alert, statement
from denbun.state.family import Family
from denbun.state.moves import ChangeKind, Comparison, Move, as_one, by_area, moved
from denbun.state.series import Series
from denbun.state.topics import Topic
from denbun.telegrams.telegram import InfoType, Telegram
from denbun.telegrams.weather.bulletin import BulletinTag, WeatherBulletin
from denbun.telegrams.weather.report import NamedArea
from denbun.values.severity import Severity
from denbun.values.terms import Scale
from denbun.values.time import later

_LASTS = timedelta(hours=3)
_RAIN_BAND = "rain band"
_NOWHERE: list[NamedArea | None] = [None]


def areas_of(bulletin: WeatherBulletin) -> Sequence[NamedArea]:
    """VPOA50 names its whole district. If each of its places is known, those tell the subdivisions as its twin does."""
    towns = [codes.table("warning_area").get(each.code) for each in bulletin.amounts]
    around = [town.ancestor("warning_subdivision") if town else None for town in towns]
    if bulletin.type_code != "VPOA50" or not around or None in around:
        return bulletin.areas
    return list(dict.fromkeys(NamedArea(code=each.code, name=each.name) for each in around if each))


class Bulletins(Family[WeatherBulletin]):
    views = (WeatherBulletin,)
    topics: ClassVar[dict[Topic, type[Scale] | None]] = {Topic.WEATHER_BULLETIN: None}
    lasts = _LASTS

    @classmethod
    def events(cls, telegram: Telegram) -> set[str]:
        return {each.removeprefix("K") for each in telegram.event_ids}  # VPOA50 has its twin's EventID without the K

    @classmethod
    def subjects(cls, telegram: Telegram) -> set[str]:
        return {telegram.office} if cls.owns(telegram) else set()

    def stated(self, telegram: WeatherBulletin) -> Iterator[Alert]:
        # A rain band is a state of its area, which later bulletins repeat. Record rain and snow are events.
        is_band = telegram.tags in ((BulletinTag.RAIN_BAND,), (BulletinTag.RAIN_BAND_EXPECTED,))
        subject = _RAIN_BAND if is_band else " ".join(sorted(self.events(telegram)))
        correction = telegram.reported_at if telegram.info_type == InfoType.CORRECTION else None
        facts = correction, sorted(each.value or 0 for each in telegram.amounts)
        for area in [*areas_of(telegram)] or _NOWHERE:
            yield statement(
                Topic.WEATHER_BULLETIN, telegram, area, addresses.weather_area(area.code) if area else addresses.NATION,
                Severity.WARNING if telegram.is_forecast else Severity.DANGER,
                until=later(telegram.sent_at, _LASTS), subject=subject, facts=facts,
            )  # fmt: skip

    def statements(self, subject: str, series: Sequence[Series]) -> Iterator[Alert]:
        def richness(each: Telegram) -> tuple[bool, bool, bool]:
            return each.is_cancelled, each.info_type == InfoType.CORRECTION, each.type_code != "VPOA50"

        heads = [each.head for each in series]
        richest = {frozenset(self.events(each) or [each.sent_at]): each for each in sorted(heads, key=richness)}
        found: dict[tuple[str, str | None], Alert] = {}
        for bulletin in sorted(richest.values(), key=lambda each: each.sent_at):
            for new in (
                self.stated(bulletin) if isinstance(bulletin, WeatherBulletin) and not bulletin.is_cancelled else ()
            ):
                old = found.get((new._subject, new.code))
                # An observed band replaces its forecast, and a forecast does not replace a band that still counts.
                if not (old and old.until and old.until > bulletin.sent_at and new.severity < old.severity):
                    found[new._subject, new.code] = new
        return iter(found.values())

    def compare(self, before: list[Alert], after: list[Alert], comparison: Comparison) -> Iterator[Move]:
        events = {each._subject: each._facts for each in before if each._subject != _RAIN_BAND}

        def movement(old: Alert | None, new: Alert | None) -> ChangeKind | None:
            if new and new._subject in events:  # the richer twin may name other areas
                return ChangeKind.REVISED if new._facts != events[new._subject] else None
            return moved(old, new) if new else None

        moves = by_area(before, after, movement)
        for subject in dict.fromkeys(move.new[0]._subject for move in moves):
            own = [move for move in moves if move.new[0]._subject == subject]
            yield from as_one(own, own[0].kind)
