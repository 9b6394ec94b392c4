"""Holds the series, finds those about the same thing, and forgets the oldest."""

from collections.abc import Callable, Iterable, Iterator

from denbun.catalog.retention import Keeping
from denbun.state.series import Series, Subject
from denbun.telegrams.telegram import TelegramKey
from denbun_models import Status


def _keeping(series: Series) -> Keeping:
    keeping = series.family.retention.keeping if series.family else Keeping.RECENT
    return Keeping.RECENT if keeping is Keeping.LASTING and not series.head.is_real else keeping


def _is_joining(subject: Subject) -> bool:
    _, family, name = subject
    return bool(name) and family.joins


class SeriesIndex:
    def __init__(self, capacity: int | None) -> None:
        self.capacity = capacity
        self._by_key: dict[TelegramKey, Series] = {}
        self._by_subject: dict[Subject, set[Series]] = {}
        self._pools: dict[Keeping, set[Series]] = {each: set() for each in Keeping}

    def __len__(self) -> int:
        return sum(map(len, self._pools.values()))

    def __iter__(self) -> Iterator[Series]:
        return (series for pool in self._pools.values() for series in pool)

    def __contains__(self, series: Series) -> bool:
        return series in self._pools[_keeping(series)]

    def matching(self, keys: Iterable[TelegramKey]) -> set[Series]:
        return {self._by_key[key] for key in keys if key in self._by_key}

    def subjects(self, status: Status) -> list[Subject]:
        return [each for each in self._by_subject if each[0] == status]

    def with_joined(self, subjects: Iterable[Subject]) -> set[Subject]:
        """With all that share a series with one of them, in a family whose subjects join."""
        found = set(subjects)
        waiting = set(filter(_is_joining, found))
        while waiting:
            subject = waiting.pop()
            others = {each for series in self._by_subject.get(subject, ()) for each in series.subjects}
            waiting |= (new := {each for each in others - found if each[1] is subject[1] and _is_joining(each)})
            found |= new
        return found

    def about(self, subjects: Iterable[Subject]) -> list[Series]:
        """Oldest first."""
        found = {series for subject in self.with_joined(subjects) for series in self._by_subject.get(subject, ())}
        return sorted(found, key=lambda each: each.order)

    def insert(self, series: Series) -> None:
        self._pools[_keeping(series)].add(series)
        self._by_key |= dict.fromkeys(series.keys, series)
        for subject in series.subjects:
            self._by_subject.setdefault(subject, set()).add(series)

    def remove(self, series: Series) -> None:
        self._pools[_keeping(series)].remove(series)
        for key in series.keys:
            del self._by_key[key]
        for subject in series.subjects:
            self._by_subject[subject].remove(series)
            if not self._by_subject[subject]:
                del self._by_subject[subject]

    def forget(self, arrival: Series, is_in_force: Callable[[set[Subject]], bool]) -> set[Subject]:
        """Make room after an arrival. Returns the subjects that have lost a series."""
        forgotten: list[Series] = []
        if arrival.family and (span := arrival.family.retention.forgets):
            related = self.about(arrival.subjects)
            forgotten += (each for each in related if related[-1].order.sent_at - each.order.sent_at > span)
            for series in forgotten:
                self.remove(series)
        for keeping in (Keeping.RECENT, Keeping.LASTING):
            droppable: Iterable[Series] = (pool := self._pools[keeping])
            if self.capacity is None or len(pool) <= self.capacity:
                continue
            if keeping is Keeping.LASTING:
                # Warnings in force are not counted, or they could crowd out the all-clears that end others.
                droppable = [each for each in pool if not is_in_force(self._joining(each))]
                if len(droppable) <= self.capacity:
                    continue
            # Joined series go together, or what is left of them could revive a lifted warning.
            oldest = min(droppable, key=lambda each: each.order)
            for series in {oldest, *self.about(self._joining(oldest))}:
                self.remove(series)
                forgotten.append(series)
        return {subject for series in forgotten for subject in series.subjects}

    def _joining(self, series: Series) -> set[Subject]:
        return self.with_joined(filter(_is_joining, series.subjects))
