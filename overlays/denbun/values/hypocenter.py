"""Where an earthquake was, and how large."""

from dataclasses import dataclass
from datetime import datetime

from denbun.values.coordinate import Datum, read_position
from denbun.values.text import finite, folded, trimmed
from denbun.values.value import Value
from denbun_models import eb, seis

DEGREES_AND_MINUTES = "震源位置（度分）"


@dataclass(frozen=True, kw_only=True)
class Hypocenter(Value):
    """Where an earthquake began (震源). Position and depth are `None` where the telegram says unknown (不明)."""

    name: str
    """The Japanese name of the epicentre's region (震央地名)."""
    code: str
    """The code of that region, from the table `epicenter`."""
    latitude: float | None
    """Decimal degrees north in `datum`, negative in the south. `None` if unknown."""
    longitude: float | None
    """Decimal degrees east in `datum`, negative in the west. `None` if unknown."""
    depth_km: float | None
    """Positive downwards, and `None` if unknown. For 0 and 700, see `is_very_shallow` and `is_700_km_or_more`."""
    datum: Datum | None
    """The geodetic datum of `latitude` and `longitude`, which are not converted. `None` without a position."""
    is_very_shallow: bool
    """Whether JMA calls it very shallow (ごく浅い): `depth_km` is 0 and means less than 5 (manual p69)."""
    is_700_km_or_more: bool
    """`depth_km` is 700 and is a lower bound (manual p70)."""
    detailed_name: str | None
    """A finer name for an earthquake abroad."""
    landmark: str | None
    """The bearing and distance from a known place, as in 御前崎の北東４０ｋｍ付近. `None` if not given."""
    source: str | None
    """The agency that located it, if not JMA."""


@dataclass(frozen=True, kw_only=True)
class Magnitude(Value):
    """The size of an earthquake. `str()` gives `M6.1`, `M>8`, or `M?` if it is unknown."""

    value: float | None
    """The magnitude as a number. `None` if it is unknown or `exceeds_8`."""
    exceeds_8: bool
    """Whether it is above 8 and too large to measure yet (Ｍ８を超える巨大地震, manual p71)."""
    type: str
    """`Mj` for JMA's magnitude, `M` for another."""

    def __str__(self) -> str:
        return "M>8" if self.exceeds_8 else "M?" if self.value is None else f"M{self.value}"


@dataclass(frozen=True, kw_only=True)
class Earthquake(Value):
    """The time, place and size of one earthquake, as one telegram states them."""

    origin_time: datetime | None
    """When the rupture began (地震発生時刻). `None` if not stated."""
    hypocenter: Hypocenter | None
    """Where it began. `None` if not stated."""
    magnitude: Magnitude | None
    """`None` if not stated. One that is stated as unknown is a `Magnitude` without a `value`."""


def read_earthquake(earthquake: seis.Earthquake) -> Earthquake:
    """The values as stated, even if they are placeholders."""
    return Earthquake(
        origin_time=earthquake.origin_time,
        hypocenter=_read_hypocenter(earthquake.hypocenter) if earthquake.hypocenter else None,
        magnitude=read_magnitude(earthquake.magnitudes[0]) if earthquake.magnitudes else None,
    )


def read_magnitude(magnitude: eb.Magnitude) -> Magnitude:
    exceeds_8 = "8を超える" in folded(magnitude.description or "")
    is_number = not exceeds_8 and trimmed(magnitude.condition) != "不明"
    value = finite(magnitude.value) if is_number else None
    return Magnitude(value=value, exceeds_8=exceeds_8, type=magnitude.type.strip())


def _read_hypocenter(hypocenter: seis.Hypocenter) -> Hypocenter:
    area = hypocenter.area
    # VXSE61 gives the position twice, and the one in minutes is the finer (manual p144).
    finest_first = sorted(area.coordinates, key=lambda coordinate: coordinate.type != DEGREES_AND_MINUTES)
    position = next(filter(None, map(read_position, finest_first)), None)
    depth_km = None
    if position and position.elevation_m is not None and position.elevation_m <= 0:
        depth_km = abs(position.elevation_m) / 1000
    return Hypocenter(
        name=area.name.strip(),
        code=area.code.value.strip(),
        latitude=position.latitude if position else None,
        longitude=position.longitude if position else None,
        depth_km=depth_km,
        datum=position.datum if position else None,
        is_very_shallow=depth_km == 0,
        is_700_km_or_more=depth_km == 700,
        detailed_name=trimmed(area.detailed_name),
        landmark=trimmed(area.name_from_mark),
        source=trimmed(hypocenter.source),
    )
