"""Where an earthquake was, and how large."""

from dataclasses import dataclass
from datetime import datetime

from denbun.values.coordinate import Datum, read_position
from denbun.values.text import finite, folded, trimmed
from denbun.values.value import Value
from denbun_models import eb, seis

DEGREES_AND_MINUTES = "震源位置（度分）"
ASSUMED = "仮定震源要素"


@dataclass(frozen=True, kw_only=True)
class Hypocenter(Value):
    """震源. Position and depth are `None` where the telegram says 不明."""

    name: str
    code: str
    latitude: float | None
    longitude: float | None
    depth_km: float | None
    datum: Datum | None
    is_very_shallow: bool
    """ごく浅い: `depth_km` is 0 and means less than 5 (manual p69)."""
    is_700_km_or_more: bool
    """`depth_km` is 700 and is a lower bound (manual p70)."""
    detailed_name: str | None
    """A finer name for an earthquake abroad."""
    landmark: str | None
    """As in 御前崎の北東４０ｋｍ付近."""
    source: str | None
    """The agency that located it, if not JMA."""


@dataclass(frozen=True, kw_only=True)
class Magnitude(Value):
    value: float | None
    """`None` if it is unknown or `exceeds_8`."""
    exceeds_8: bool
    """Ｍ８を超える巨大地震: too large to measure yet (manual p71)."""
    type: str
    """`Mj` for JMA's magnitude, `M` for another."""

    def __str__(self) -> str:
        return "M>8" if self.exceeds_8 else "M?" if self.value is None else f"M{self.value}"


@dataclass(frozen=True, kw_only=True)
class Earthquake(Value):
    origin_time: datetime | None
    hypocenter: Hypocenter | None
    magnitude: Magnitude | None


def is_assumed(earthquake: seis.Earthquake) -> bool:
    """Only Condition tells: M1.0 at 10 km may be real (manual p101)."""
    return ASSUMED in (earthquake.condition or "")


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
