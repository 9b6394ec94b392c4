"""Volcanoes, the places that their warnings name, plumes and winds."""

from dataclasses import dataclass

from denbun.values.coordinate import Position, read_position
from denbun.values.terms import Scale, Term, read_term, term_of
from denbun.values.text import finite, prose, trimmed
from denbun.values.value import Value
from denbun_models import eb, volc

_METRES_PER_FOOT = 0.3048


class AlertLevel(Scale):
    """噴火警戒レベル"""

    ONE = "1", "Level 1 (potential for increased activity)", "レベル1（活火山であることに留意）"
    TWO = "2", "Level 2 (do not approach the crater)", "レベル2（火口周辺規制）"
    THREE = "3", "Level 3 (do not approach the volcano)", "レベル3（入山規制）"
    FOUR = "4", "Level 4 (evacuation of the elderly)", "レベル4（高齢者等避難）"
    FIVE = "5", "Level 5 (evacuate)", "レベル5（避難）"

    @property
    def rank(self) -> float | None:
        """The level's number."""
        return float(self) if self.is_known else None


class WarningChange(Term):
    ISSUED = "発表", "issued"
    RAISED = "引上げ", "raised"
    CONTINUED = "継続", "continued"
    SWITCHED = "切替", "switched"
    LOWERED = "引下げ", "lowered"
    LIFTED = "解除", "lifted"


@dataclass(frozen=True, kw_only=True)
class VolcanicArea(Value, derived=("lifted_kind",)):
    """A municipality, sea area or volcano, and what is said of it."""

    code: str
    name: str
    kind: str | None
    """A warning, a level, or a phenomenon such as 噴火. The code table `volcano_kind` lists them."""
    kind_code: str | None
    previous_kind: str | None
    previous_kind_code: str | None
    change: WarningChange | None
    is_downgrade: bool
    """Use this, not `change`: a municipality's 発表 can be a step down (manual p29)."""

    @property
    def lifted_kind(self) -> str | None:
        """What 解除 has ended. That is the previous kind: `kind` is what applies now (manual p29-30)."""
        return self.previous_kind if self.change == WarningChange.LIFTED else None


@dataclass(frozen=True, kw_only=True)
class Volcano(VolcanicArea):
    position: Position | None
    alert_level: AlertLevel | None
    """`None` if this telegram states none. Volcanoes without levels have a keyword in `kind`."""
    previous_alert_level: AlertLevel | None
    crater_name: str | None
    crater_position: Position | None
    landmark: str | None
    """Where an undersea volcano is, in words."""


@dataclass(frozen=True, kw_only=True)
class Plume(Value):
    """噴煙. A height that is unknown, or of no plume, is `None`: see `condition`."""

    above_crater_m: float | None
    """Above the sea's surface for an undersea volcano."""
    above_sea_level_ft: float | None
    above_sea_level_m: float | None
    """Converted from feet."""
    is_lower_bound: bool
    """以上, 上昇中 or 雲に入る."""
    condition: str | None
    direction: str | None
    comment: str | None


@dataclass(frozen=True, kw_only=True)
class Wind(Value):
    """The wind above the crater at one height."""

    above_sea_level_ft: float | None
    direction_degrees: float | None
    speed_knots: float | None
    is_representative: bool
    """代表高度"""


def item_areas(item: volc.Item) -> list[volc.Area]:
    return [*(item.areas.areas if item.areas else []), *([item.area] if item.area else [])]


def read_area(item: volc.Item | None, area: volc.Area) -> VolcanicArea:
    kind, last = (item.kind, item.last_kind) if item else (None, None)
    code, last_code = (trimmed(each.code) if each else None for each in (kind, last))
    change = read_term(WarningChange, kind.condition) if kind else None
    return VolcanicArea(
        code=area.code.strip(),
        name=area.name.strip(),
        kind=trimmed(kind.name) if kind else None,
        kind_code=code,
        previous_kind=trimmed(last.name) if last else None,
        previous_kind_code=last_code,
        change=change,
        is_downgrade=change in (WarningChange.LOWERED, WarningChange.LIFTED) or (last_code, code) == ("01", "02"),
    )


def alert_level(code: str | None) -> AlertLevel | None:
    return term_of(AlertLevel, code[1]) if code and len(code) == 2 and code[0] == "1" else None


def read_volcano(item: volc.Item | None, area: volc.Area) -> Volcano:
    stated = read_area(item, area)
    return Volcano(
        **vars(stated),
        position=read_position(area.coordinate),
        alert_level=alert_level(stated.kind_code),
        previous_alert_level=alert_level(stated.previous_kind_code),
        crater_name=trimmed(area.crater_name),
        crater_position=read_position(area.crater_coordinate),
        landmark=trimmed(area.area_from_mark),
    )


def _height(height: eb.PlumeHeight | None, unit: str) -> float | None:
    """The height in `unit`, which is the one that the manual prescribes (p167-168)."""
    value = finite(height.value) if height else None
    if height is None or value is None:
        return None
    metres_per = {"m": 1.0, "ｍ": 1.0, "ft": _METRES_PER_FOOT}
    stated = metres_per.get((height.unit or unit).strip().lower())
    return None if stated is None else round(value * stated / metres_per[unit], 1)


def read_plume(plume: volc.Plume) -> Plume:
    condition = trimmed(plume.plume_height_above_crater.condition)
    feet = _height(plume.plume_height_above_sea_level, "ft")
    return Plume(
        above_crater_m=_height(plume.plume_height_above_crater, "m"),
        above_sea_level_ft=feet,
        above_sea_level_m=None if feet is None else round(feet * _METRES_PER_FOOT, 0),
        is_lower_bound=condition in ("以上", "上昇中", "雲に入る"),
        condition=condition,
        direction=trimmed(plume.plume_direction.value),
        comment=prose(plume.plume_comment),
    )


def read_wind(wind: volc.WindAboveCraterElements) -> Wind:
    return Wind(
        above_sea_level_ft=_height(wind.wind_height_above_sea_level, "ft"),
        direction_degrees=finite(wind.wind_degree.value),
        speed_knots=finite(wind.wind_speed.value) if trimmed(wind.wind_speed.unit) in ("ノット", None) else None,
        is_representative=trimmed(wind.height_property) == "代表高度",
    )
