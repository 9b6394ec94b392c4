"""Fills a tracker from a save folder, reading only the files that can still matter."""

import re
from collections import Counter
from collections.abc import Container, Iterator
from contextlib import suppress

from denbun.feed.names import is_jma_name
from denbun.feed.problems import log
from denbun.feed.store import Store
from denbun.state.concern import stated
from denbun.state.tracker import Tracker
from denbun.telegrams.reading import read
from denbun.telegrams.telegram import Telegram
from denbun_models import DenbunError

_NEWEST_ORDINARY = 2000
_NEWEST_OF_LASTING_PRODUCT = 500
_NEWEST_OF_AN_OFFICE = 2
_NEWEST_OF_A_RIVER = 20
_NEWEST_OF_A_GRADED_HAZARD = 12
_GRADED = ("VPWW55", "VPWW56", "VPWW57", "VPWW58", "VPWW59", "VPWW60")
# Each is the whole state of its type and office, which its file name tells.
_WHOLE_STATES = ("VPWW", "VPWS", "VPNO", "VXWW", "VPHW", "VPTW")
_FLOODS = ("VXKO", "VXSU")
# These stand until they are lifted, which may take days or years.
_LASTING_PRODUCTS = ("VTSE", "VYSE50", "VYSE60", "VFVO50", "VFVO70", "VFSV")


def refill(tracker: Tracker, store: Store, without: Container[str]) -> None:
    """Oldest first, so that the tracker knows how grave each warning has been, and who is to be told of its end."""
    telegrams, quiet = [], set()
    for name in worth_reading(store, [name for name in store.names() if name not in without]):
        group = _quota(name)[0] if is_jma_name(name) else ""
        if group not in quiet and (telegram := read_saved(store, name)):
            telegrams.append(telegram)
            # What came before a telegram with nothing in force can no longer matter.
            is_of_one_office = group.startswith(_GRADED) and not is_weather_of_unnamed_office(name)
            if is_of_one_office and not (telegram.damage or stated(telegram, None)):
                quiet.add(group)
    for telegram in sorted(telegrams, key=lambda each: each.sent_at):
        tracker.add(telegram)


def read_saved(store: Store, name: str) -> Telegram | None:
    try:
        return read(store.folder / name, strict=False)
    except DenbunError as error:
        log.warning("%s: %s; the tracker goes without it", store.folder / name, error)
        return None


def worth_reading(store: Store, names: list[str]) -> Iterator[str]:
    """The newest of each quota. A lifting is newer than its warning, so no warning comes without it."""
    taken: Counter[str] = Counter()
    for name in sorted(filter(is_jma_name, names), reverse=True):
        group, quota = _quota(name)
        taken[group] += 1
        if taken[group] <= quota:
            yield name
    # Other names tell neither time nor type.
    saved_at = {}
    for name in names:
        if not is_jma_name(name):
            with suppress(OSError):
                saved_at[name] = (store.folder / name).stat().st_mtime_ns
    yield from sorted(saved_at, key=saved_at.__getitem__)[-_NEWEST_ORDINARY:]


def is_lasting(name: str) -> bool:
    return is_jma_name(name) and name.split("_")[2].startswith(_LASTING_PRODUCTS)


def is_weather_of_unnamed_office(name: str) -> bool:
    """A hazard's state under a name that tells no office, as from DMDATA."""
    if not is_jma_name(name):
        return False
    type_code, office = name.split("_")[2:4]
    return type_code.startswith(_WHOLE_STATES + _FLOODS) and not re.fullmatch(r"(?!010000)[0-9]{6}\.xml", office)


def _quota(name: str) -> tuple[str, int]:
    type_code, office = name.split("_")[2:4]
    if is_weather_of_unnamed_office(name):  # there must be room for all offices
        return type_code, _NEWEST_OF_AN_OFFICE if type_code.startswith(("VPWS", "VPTW")) else _NEWEST_OF_LASTING_PRODUCT
    if type_code in _GRADED:
        return type_code + office, _NEWEST_OF_A_GRADED_HAZARD
    if type_code.startswith(_WHOLE_STATES):
        return type_code + office, _NEWEST_OF_AN_OFFICE
    if type_code.startswith(_FLOODS):
        return type_code + office, _NEWEST_OF_A_RIVER
    for product in _LASTING_PRODUCTS:
        if type_code.startswith(product):
            return product, _NEWEST_OF_LASTING_PRODUCT
    # Routine forecasts come by the thousand every day, and must not crowd out earthquakes and bulletins.
    is_routine = type_code.startswith(("VP", "VZS", "VG", "VM")) and not type_code.startswith(("VPBS", "VPOA", "VZSE"))
    return ("routine", _NEWEST_OF_LASTING_PRODUCT) if is_routine else ("", _NEWEST_ORDINARY)
