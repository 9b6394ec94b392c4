"""Which telegram knows best where an earthquake was, and which how large."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from denbun.state.hazards.coasts import is_tsunami_warning
from denbun.telegrams.earthquake import EarthquakeReport
from denbun.telegrams.located import LocatedTelegram, RapidTelegram, estimate_of
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.tsunami import TsunamiReport
from denbun.values.hypocenter import Earthquake


class Estimate(NamedTuple):
    telegram: Telegram
    earthquake: Earthquake


def located(telegram: Telegram) -> Iterator[tuple[str, Earthquake]]:
    """The real earthquakes that a telegram locates, each with its EventID."""
    event_ids = " ".join(telegram.event_ids)
    if isinstance(telegram, LocatedTelegram) and telegram.hypocenter:
        yield event_ids, estimate_of(telegram)
    elif isinstance(telegram, TsunamiReport):
        is_paired = len(telegram.event_ids) == len(telegram.earthquakes)
        for index, earthquake in enumerate(telegram.earthquakes):
            if earthquake.hypocenter:
                yield telegram.event_ids[index] if is_paired else event_ids, earthquake


def ranked_estimates(event_id: str, telegrams: list[Telegram]) -> list[Estimate]:
    """Those with the most authority first. Among equals, the newest is first."""
    ranked = []
    is_after_update = False
    for position, telegram in enumerate(telegrams):
        authority = _authority(telegram, is_after_update)
        for its_id, earthquake in located(telegram):
            if its_id == event_id:
                ranked.append(((authority, position), Estimate(telegram, earthquake)))
                is_after_update |= telegram.type_code == "VXSE61"
    return [estimate for _, estimate in sorted(ranked, key=lambda pair: pair[0], reverse=True)]


def best_location(ranked: list[Estimate]) -> Estimate | None:
    return _best(ranked, lambda each: each.hypocenter is not None and each.hypocenter.latitude is not None)


def best_magnitude(ranked: list[Estimate]) -> Estimate | None:
    def has_size(earthquake: Earthquake) -> bool:
        magnitude = earthquake.magnitude
        return magnitude is not None and (magnitude.value is not None or magnitude.exceeds_8)

    return _best(ranked, has_size)


def _best(ranked: list[Estimate], states_it: Callable[[Earthquake], bool]) -> Estimate | None:
    """A telegram that says 不明 does not erase what another has said."""
    return next((each for each in ranked if states_it(each.earthquake)), ranked[0] if ranked else None)


def _authority(telegram: Telegram, is_after_update: bool) -> int:
    if isinstance(telegram, EarthquakeReport):
        is_update = telegram.type_code == "VXSE61" or (is_after_update and telegram.is_hypocenter_corrected)
        return 4 if is_update else 3
    if isinstance(telegram, TsunamiReport):
        return 3 if is_tsunami_warning(telegram) else 2  # tsunami information repeats the warning's estimate
    return 0 if isinstance(telegram, RapidTelegram) else 1  # VXSE62 repeats the very first one
