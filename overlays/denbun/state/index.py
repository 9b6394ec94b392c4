"""Holds the series, finds those about the same thing, and forgets the oldest."""

from collections.abc import Iterable, Iterator

from denbun.state.coasts import coasts_of, is_warned
from denbun.state.series import Series, in_order
from denbun.telegrams.located import LocatedTelegram
from denbun.telegrams.nankai import MegaquakeBulletin
from denbun.telegrams.telegram import Telegram, TelegramKey
from denbun.telegrams.tsunami import TsunamiReport
from denbun.telegrams.volcano import VolcanoReport
from denbun.telegrams.weather.bulletin import WeatherBulletin
from denbun.telegrams.weather.typhoon import TyphoonReport
from denbun_models import Status

LASTING_PRODUCTS = ("VTSE", "VYSE50", "VYSE60", "VFVO50", "VFVO70", "VFSV")
"""These stand until they are lifted, which may take days or years."""

EARTHQUAKE, TSUNAMI, MEGAQUAKE, ERUPTION, ASH = "earthquake", "tsunami", "megaquake", "eruption", "ash"
TYPHOON, BULLETIN = "typhoon", "bulletin"

Subject = tuple[Status | str, str, str]
"""A status, one of the words above, and an identifier."""


def subjects_of(series: Series) -> set[Subject]:
    head, status = series.head, series.head.key.status
    event_ids = {event_id for key in series.keys for event_id in key.event_ids}
    # The IDs of other products are arbitrary numbers, and may equal an earthquake's by chance.
    if isinstance(head, LocatedTelegram) and head.type_code != "VXSE42":
        return {(status, EARTHQUAKE, each) for each in event_ids}
    if isinstance(head, TsunamiReport):
        return {(status, kind, each) for each in event_ids for kind in (EARTHQUAKE, TSUNAMI)}
    if isinstance(head, MegaquakeBulletin) or head.type_code == "VXSE56":
        return {(status, MEGAQUAKE, "")}
    if isinstance(head, VolcanoReport) and head.volcano and head.event_time:
        return {(status, ERUPTION, f"{head.volcano.code} {head.event_time.timestamp()}")}
    if isinstance(head, VolcanoReport) and head.type_code in ("VFVO54", "VFVO55"):
        return {(status, ASH, each) for each in event_ids}
    if isinstance(head, TyphoonReport):
        return {(status, TYPHOON, each) for each in event_ids}
    if isinstance(head, WeatherBulletin):  # its twin's EventID lacks the K
        return {(status, BULLETIN, each.removeprefix("K")) for each in event_ids}
    return set()


def _is_lasting(telegram: Telegram) -> bool:
    has_stage = getattr(telegram, "stage", None) is not None  # a VXSE56 may have one
    return telegram.is_real and (has_stage or (telegram.type_code or "").startswith(LASTING_PRODUCTS))


class SeriesIndex:
    def __init__(self, capacity: int | None) -> None:
        self.capacity = capacity
        self._by_key: dict[TelegramKey, Series] = {}
        self._by_subject: dict[Subject, set[Series]] = {}
        self._ordinary: set[Series] = set()
        self._lasting: set[Series] = set()

    def __len__(self) -> int:
        return len(self._ordinary) + len(self._lasting)

    def __iter__(self) -> Iterator[Series]:
        yield from self._ordinary
        yield from self._lasting

    def __contains__(self, series: Series) -> bool:
        return series in self._ordinary or series in self._lasting

    def matching(self, keys: Iterable[TelegramKey]) -> set[Series]:
        return {self._by_key[key] for key in keys if key in self._by_key}

    def identifiers(self, status: Status, kind: str) -> list[str]:
        return [subject[2] for subject in self._by_subject if subject[:2] == (status, kind)]

    def about(self, subjects: Iterable[Subject]) -> set[Series]:
        """With the whole of any tsunami among them: its EventIDs grow into a list, one title at a time (p57)."""
        found = {series for subject in subjects for series in self._by_subject.get(subject, ())}
        return found | self.same_tsunami(each for each in found if isinstance(each.head, TsunamiReport))

    def same_tsunami(self, start: Iterable[Series]) -> set[Series]:
        found: set[Series] = set()
        waiting = set(start)
        while waiting:
            found.add(series := waiting.pop())
            for subject in subjects_of(series):
                if subject[1] == TSUNAMI:
                    waiting |= self._by_subject.get(subject, set()) - found
        return found

    def insert(self, series: Series) -> None:
        (self._lasting if _is_lasting(series.head) else self._ordinary).add(series)
        self._by_key |= dict.fromkeys(series.keys, series)
        for subject in subjects_of(series):
            self._by_subject.setdefault(subject, set()).add(series)

    def remove(self, series: Series) -> None:
        self._ordinary.discard(series)
        self._lasting.discard(series)
        for key in series.keys:
            del self._by_key[key]
        for subject in subjects_of(series):
            self._by_subject[subject].discard(series)
            if not self._by_subject[subject]:
                del self._by_subject[subject]

    def forget_oldest(self) -> None:
        for pool in (self._ordinary, self._lasting):
            if self.capacity is None or len(pool) <= self.capacity:
                continue
            # Warnings in force are not counted, or they could crowd out the all-clears that end others.
            droppable = pool if pool is self._ordinary else [each for each in pool if not self._is_in_force(each)]
            if len(droppable) > self.capacity:
                # A tsunami goes whole, or what is left of it could revive a lifted warning.
                for series in self.same_tsunami([min(droppable, key=lambda each: each.order)]):
                    self.remove(series)

    def _is_in_force(self, series: Series) -> bool:
        if isinstance(series.head, VolcanoReport):
            return bool(series.head.ash_warnings)
        return any(is_warned(coast.area.level) for coast in coasts_of(in_order(self.same_tsunami([series]))).values())
