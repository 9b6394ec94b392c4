"""What the telegrams about one earthquake share."""

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

from denbun.telegrams import plum
from denbun.telegrams.bodies import accuracy_of, earthquake_of, seis_body
from denbun.telegrams.telegram import Telegram
from denbun.values.hypocenter import Earthquake, Hypocenter, Magnitude, read_earthquake

_NOT_STATED = Earthquake(origin_time=None, hypocenter=None, magnitude=None)


@dataclass(frozen=True, kw_only=True)
class AssumedHypocenter(Hypocenter):
    """Placeholders that only tell which station felt the shaking first. Never show them as an earthquake."""

    origin_time: datetime | None
    """The time that the telegram states, which is no real origin time. `None` if it states none."""
    magnitude: Magnitude | None
    """The placeholder that the telegram states, such as M1.0. It says nothing of the earthquake's size."""


class LocatedTelegram(Telegram):
    """A telegram about one earthquake: anything that may have a `hypocenter` and a `magnitude`."""

    @cached_property
    def _has_placeholders(self) -> bool:
        return plum.is_assumed(earthquake_of(self))

    @cached_property
    def _estimate(self) -> Earthquake:
        earthquake = earthquake_of(self)
        return read_earthquake(earthquake) if earthquake and not self._has_placeholders else _NOT_STATED

    @cached_property
    def origin_time(self) -> datetime | None:
        """When the rupture began (地震発生時刻). `None` if the telegram has none, or only a placeholder."""
        return self._estimate.origin_time

    @cached_property
    def hypocenter(self) -> Hypocenter | None:
        """Where the earthquake began (震源). `None` if the telegram has none, or only a placeholder."""
        return self._estimate.hypocenter

    @cached_property
    def magnitude(self) -> Magnitude | None:
        """The size of the earthquake. `None` if the telegram has none, or only a placeholder."""
        return self._estimate.magnitude

    @cached_property
    def detected_at(self) -> datetime | None:
        """When the first station felt it (地震発現時刻)."""
        earthquake = earthquake_of(self)
        return earthquake.arrival_time if earthquake else None

    def _gist(self) -> list[object]:
        intensity = getattr(self, "max_intensity", None)
        return [self.hypocenter and self.hypocenter.name, self.magnitude, intensity and f"intensity {intensity}"]


def estimate_of(telegram: LocatedTelegram) -> Earthquake:
    return Earthquake(origin_time=telegram.origin_time, hypocenter=telegram.hypocenter, magnitude=telegram.magnitude)


class RapidTelegram(LocatedTelegram):
    """A telegram of the early-warning system, which may be sent before there is a hypocentre.

    `origin_time`, `hypocenter` and `magnitude` are then `None`.
    """

    @cached_property
    def is_plum_only(self) -> bool:
        """Whether the hypocentre is only assumed (仮定震源要素), and the forecast is from observed shaking (PLUM)."""
        return plum.is_assumed(earthquake_of(self))

    @cached_property
    def is_single_station(self) -> bool:
        """It rests on one station, and so forecasts no areas (manual p103, p107).

        Either `hypocenter` is a rough estimate, or the station merely stands in for it as `assumed_hypocenter`.
        """
        if self.is_plum_only:
            return False
        accuracy = accuracy_of(self)
        return self._has_placeholders or (accuracy is not None and accuracy.epicenter.rank == 1)

    @cached_property
    def _has_placeholders(self) -> bool:
        # Without OriginTime, the "epicentre" is a station that felt very strong shaking (manual p101).
        earthquake = earthquake_of(self)
        if earthquake is None or self.is_plum_only:
            return earthquake is not None
        accuracy = accuracy_of(self)
        is_merely_damaged = bool(self.damage) and accuracy is not None and accuracy.epicenter.rank != 1
        return earthquake.origin_time is None and not is_merely_damaged

    @cached_property
    def assumed_hypocenter(self) -> AssumedHypocenter | None:
        """The placeholders, if the telegram gives those in place of a hypocentre."""
        earthquake = earthquake_of(self)
        stated = read_earthquake(earthquake) if earthquake and self._has_placeholders else _NOT_STATED
        if stated.hypocenter is None:
            return None
        return AssumedHypocenter(**vars(stated.hypocenter), origin_time=stated.origin_time, magnitude=stated.magnitude)

    @cached_property
    def is_final(self) -> bool:
        """Whether this is the last report (最終報): no further one will come for this earthquake (manual p122)."""
        return plum.is_last_report(seis_body(self).next_advisory)
