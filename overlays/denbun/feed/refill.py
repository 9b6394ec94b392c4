"""Fills a tracker from a save folder, reading only the files that the catalog says may still matter."""

import re
from collections import Counter
from collections.abc import Container, Iterator
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path

from denbun.catalog.retention import Retention, retention_of
from denbun.feed.names import office_in, time_in, type_in
from denbun.feed.problems import log
from denbun.feed.store import Store
from denbun.state.tracker import Tracker
from denbun.state.untracked import stated
from denbun.telegrams.reading import read
from denbun.telegrams.telegram import Telegram
from denbun_models import DenbunError

# How many files of one type are looked into, so that a folder of years does not delay a start.
_NEWEST_OF_AN_OFFICE, _NEWEST_OF_ALL_OFFICES, _NEWEST_OF_OTHER_NAMES = 50, 20_000, 2000
_SERIES = re.compile(rb"<(?:\w+:)?(?:Title|Status|EditorialOffice|EventID)>([^<]*)")
_DISTRICT = re.compile(rb"Code>([0-9]{6})<")


def refill(tracker: Tracker, store: Store, without: Container[str]) -> None:
    """Oldest first, so that the tracker knows how grave each warning has been, and who is to be told of its end."""
    telegrams, calm = [], set()
    for name in worth_reading(store.folder, [name for name in store.names() if name not in without]):
        sender = type_in(name), _office_of_series(name)
        if sender not in calm and (telegram := read_saved(store, name)):
            telegrams.append(telegram)
            # What an office sent before a telegram with nothing in force can no longer matter.
            if sender[1] and telegram.is_real and not (telegram.damage or stated(telegram, None)):
                calm.add(sender)
    for telegram in sorted(telegrams, key=lambda each: each.sent_at):
        tracker.add(telegram)


def read_saved(store: Store, name: str) -> Telegram | None:
    try:
        return read(store.folder / name, strict=False)
    except DenbunError as error:
        log.warning("%s: %s; the tracker goes without it", store.folder / name, error)
        return None


def worth_reading(folder: Path, names: list[str]) -> Iterator[str]:
    """The newest of each series that may stand. A lifting is newer than its warning, so no warning comes without it."""
    of_hazard, of_sender, of_series = Counter[Retention](), Counter[object](), Counter[object]()
    newest, now = dict[str, datetime](), datetime.now(UTC)
    times = {name: time for name in names if (time := time_in(name))}
    for name in sorted(times, reverse=True):
        retention = retention_of(type_code := type_in(name))
        of_hazard[retention] += 1
        # Counted from the newest of its type, because a tracker can be asked about a time before now.
        age = newest.setdefault(type_code, min(times[name], now)) - times[name]
        if of_hazard[retention] <= retention.history:
            yield name
        elif retention.depth and retention.may_stand(age):
            of_sender[sender := (type_code, office := _office_of_series(name))] += 1
            if of_sender[sender] <= (_NEWEST_OF_AN_OFFICE if office else _NEWEST_OF_ALL_OFFICES):
                of_series[series := (sender, _series_in(folder / name))] += 1
                if of_series[series] <= retention.depth:
                    yield name
    saved_at = {}
    for name in set(names) - times.keys():  # these tell neither time nor type
        with suppress(OSError):
            saved_at[name] = (folder / name).stat().st_mtime_ns
    yield from sorted(saved_at, key=saved_at.__getitem__)[-_NEWEST_OF_OTHER_NAMES:]


def _office_of_series(name: str) -> str | None:
    return office_in(name) if retention_of(type_in(name)).is_by_office else None


def _series_in(path: Path) -> object:
    """What the start of a file tells of its series, without parsing. If nothing, it counts as a series of its own."""
    with suppress(OSError), path.open("rb") as file:
        if found := _SERIES.findall(start := file.read(4096)):
            return *found, *_DISTRICT.findall(start)[:1]  # one office may serve several districts
    return path
