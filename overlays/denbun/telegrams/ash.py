"""Ash forecasts, in both editions: 降灰予報, and 火山灰予報 since volcano schema 1.4."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime

from denbun.telegrams.volcano_parts import item_areas
from denbun.values.coordinate import Position, read_points
from denbun.values.terms import Scale, gravest, term_of
from denbun.values.text import finite, trimmed
from denbun.values.value import Value
from denbun_models import volc

_LAPILLI = ("75", "40")


class AshAmount(Scale):
    """How much volcanic ash is expected to fall (降灰量), in classes by depth: see `least_mm`."""

    UNSPECIFIED = "降灰", "ash fall"
    """Scheduled forecasts give no amount."""
    LIGHT = "少量の降灰", "light ash fall"
    MODERATE = "やや多量の降灰", "moderate ash fall"
    HEAVY = "多量の降灰", "heavy ash fall"
    """1 mm or more. The older edition has nothing above it."""
    ONE_CM = "１ｃｍ以上の火山灰", "1 cm of ash or more"
    THREE_CM = "３ｃｍ以上の火山灰", "3 cm of ash or more"
    TEN_CM = "１０ｃｍ以上の火山灰", "10 cm of ash or more"
    THIRTY_CM = "３０ｃｍ以上の火山灰", "30 cm of ash or more"

    @property
    def least_mm(self) -> float | None:
        """The depth at which this class begins. `None` if it has no lower bound."""
        return _LEAST_MM.get(self)


_LEAST_MM = dict(zip(list(AshAmount)[2:], (0.1, 1.0, 10.0, 30.0, 100.0, 300.0), strict=True))
# The newer edition names the same classes by their depth, and adds four. Its codes follow the scale.
_BY_CODE = {str(code): amount for code, amount in enumerate(AshAmount, start=30)}


@dataclass(frozen=True, kw_only=True)
class AshMunicipality(Value):
    """A municipality where ash or small stones are expected to fall."""

    code: str
    """Seven digits, from the table `city`."""
    name: str
    """Its name in Japanese."""
    amount: AshAmount | None
    """The most that is expected. The zones nest, so a telegram lists a place under each lesser amount too."""
    has_lapilli: bool
    """Whether small stones are expected to fall there (小さな噴石の落下)."""


@dataclass(frozen=True, kw_only=True)
class AshZone(Value):
    """Where ash of one amount, or small stones, will fall."""

    kind: str
    """JMA's name for what will fall, such as light ash (少量の降灰) or small stones (小さな噴石の落下)."""
    amount: AshAmount | None
    """The class of ash fall. `None` for a zone of small stones."""
    is_lapilli: bool
    """Whether the zone is for small stones (小さな噴石), and not for ash."""
    size: float | None
    """The thickness of the ash or the size of the stones, in `size_unit`."""
    size_unit: str | None
    """The unit of `size`, such as `mm` or `cm`. `None` if no size is stated."""
    depth_category: str | None
    """The class of depth in JMA's Japanese words. `None` if not stated, as in the older edition (降灰予報)."""
    direction: str | None
    """Which way it lies from the crater, in Japanese: a compass point such as 北西, or near it (火口近傍)."""
    distance_km: float | None
    """How far it reaches from the crater. `None` if the telegram gives no number of kilometres."""
    polygons: tuple[tuple[Position, ...], ...]
    """Its outlines, each a ring of points. An outline that cannot be read is left out."""


@dataclass(frozen=True, kw_only=True)
class AshForecast(Value):
    """One period. In a detailed forecast all periods start at the eruption, so each includes the last."""

    start: datetime
    """When the period begins."""
    end: datetime
    """When the period ends."""
    zones: tuple[AshZone, ...]
    """Where each amount of ash, and small stones, will fall. A greater amount's zone lies within a lesser one's."""
    municipalities: tuple[AshMunicipality, ...]
    """The municipalities in those zones, each once, with the most that is expected in this period."""


def _amount(kind: volc.Kind) -> AshAmount | None:
    code = trimmed(kind.code) or ""
    if code in _LAPILLI or "噴石" in kind.name:
        return None
    return _BY_CODE.get(code) or term_of(AshAmount, kind.name.strip())


def read_municipalities(items: Iterable[volc.Item]) -> tuple[AshMunicipality, ...]:
    amounts: dict[tuple[str, str], list[AshAmount | None]] = {}
    for item in items:
        for area in item_areas(item):
            amounts.setdefault((area.code.strip(), area.name.strip()), []).append(_amount(item.kind))
    return tuple(
        AshMunicipality(
            code=code,
            name=name,
            amount=gravest(listed),
            has_lapilli=None in listed,
        )
        for (code, name), listed in amounts.items()
    )


def _zone(item: volc.Item) -> AshZone:
    extent = item.kind.property
    amount = _amount(item.kind)
    distance = extent.distance.value.strip() if extent and trimmed(extent.distance.unit) in ("km", None) else ""
    return AshZone(
        kind=item.kind.name.strip(),
        amount=amount,
        is_lapilli=amount is None,
        size=finite(extent.size.value) if extent and extent.size else None,
        size_unit=trimmed(extent.size.unit) if extent and extent.size else None,
        depth_category=trimmed(item.ash_depth_category),
        direction=trimmed(extent.plume_direction.value) if extent else None,
        distance_km=float(distance) if re.fullmatch(r"[0-9]{1,6}(\.[0-9]+)?", distance) else None,
        polygons=tuple(filter(None, map(read_points, extent.polygons))) if extent else (),
    )


def read_forecast(info: volc.AshInfo) -> AshForecast:
    return AshForecast(
        start=info.start_time,
        end=info.end_time,
        zones=tuple(map(_zone, info.items)),
        municipalities=read_municipalities(info.items),
    )
