"""Weather bulletins. Nothing lifts them, so each counts for three hours."""

from collections.abc import Iterator, Sequence

from denbun import codes
from denbun.catalog import retention
from denbun.state import addresses
from denbun.state.alert import Stated, lapse_of, new_alert
from denbun.state.family import HazardFamily, TopicRules
from denbun.state.moves import ChangeKind, Comparison, Move, as_one, by_area, moved
from denbun.state.series import Series
from denbun.state.topics import Topic
from denbun.telegrams.telegram import InfoType, Telegram
from denbun.telegrams.weather.bulletin import BulletinTag, WeatherBulletin, towns_in_prose
from denbun.telegrams.weather.report import NamedArea
from denbun.values.severity import Severity

BulletinAlert = Stated[WeatherBulletin, None, object]
_RAIN_BAND = "rain band"
_NOWHERE: list[NamedArea | None] = [None]


def areas_of(bulletin: WeatherBulletin) -> Sequence[NamedArea]:
    """VPOA50 names its whole district. If each of its places is known, those tell the subdivisions as its twin does."""
    towns = map(codes.table("warning_area").get, towns_in_prose(bulletin) if bulletin.type_code == "VPOA50" else ())
    around = [town.ancestor("warning_subdivision") if town else None for town in towns]
    if not around or None in around:
        return bulletin.areas
    return list(dict.fromkeys(NamedArea(code=each.code, name=each.name) for each in around if each))


class Bulletins(HazardFamily[WeatherBulletin, BulletinAlert]):
    views = (WeatherBulletin,)
    retention = retention.WEATHER_BULLETIN
    topics = (TopicRules(Topic.WEATHER_BULLETIN),)

    def events(self, telegram: Telegram) -> set[str]:
        return {each.removeprefix("K") for each in telegram.event_ids}  # VPOA50 has its twin's EventID without the K

    def subjects(self, telegram: Telegram) -> set[str]:
        return {telegram.office} if self.owns(telegram) else set()

    def stated(self, telegram: WeatherBulletin) -> Iterator[BulletinAlert]:
        # A rain band is a state of its area, which later bulletins repeat. Record rain and snow are events.
        is_band = telegram.tags in ((BulletinTag.RAIN_BAND,), (BulletinTag.RAIN_BAND_EXPECTED,))
        subject = _RAIN_BAND if is_band else " ".join(sorted(self.events(telegram)))
        correction = telegram.reported_at if telegram.info_type == InfoType.CORRECTION else None
        terms = correction, sorted(each.value or 0 for each in telegram.amounts)
        for area in [*areas_of(telegram)] or _NOWHERE:
            yield new_alert(
                Topic.WEATHER_BULLETIN, telegram, area, addresses.weather_area(area.code) if area else addresses.NATION,
                Severity.WARNING if telegram.is_forecast else Severity.DANGER,
                until=lapse_of(telegram.sent_at, self.retention), subject=subject, terms=terms,
            )  # fmt: skip

    def in_force(self, subject: str, series: Sequence[Series]) -> Iterator[BulletinAlert]:
        def richness(each: Telegram) -> tuple[bool, bool, bool]:
            return each.is_cancelled, each.info_type == InfoType.CORRECTION, each.type_code != "VPOA50"

        heads = [each.head for each in series]
        richest = {frozenset(self.events(each) or [each.sent_at]): each for each in sorted(heads, key=richness)}
        found: dict[tuple[str, str | None], BulletinAlert] = {}
        for bulletin in self._own(sorted(richest.values(), key=lambda each: each.sent_at)):
            for new in self.stated(bulletin):
                old = found.get((new._subject, new.code))
                # An observed band replaces its forecast, and a forecast does not replace a band that still counts.
                if not (old and old.until and old.until > bulletin.sent_at and new.severity < old.severity):
                    found[new._subject, new.code] = new
        return iter(found.values())

    def compare(
        self, before: list[BulletinAlert], after: list[BulletinAlert], comparison: Comparison
    ) -> Iterator[Move]:
        events = {each._subject: each._terms for each in before if each._subject != _RAIN_BAND}

        def movement(old: BulletinAlert | None, new: BulletinAlert | None) -> ChangeKind | None:
            if new and new._subject in events:  # the richer twin may name other areas
                return ChangeKind.REVISED if new._terms != events[new._subject] else None
            return moved(old, new) if new else None

        moves = by_area(before, after, movement)
        for subject in dict.fromkeys(move.new[0]._subject for move in moves):
            own = [move for move in moves if move.new[0]._subject == subject]
            yield from as_one(own, own[0].kind)
