"""Volcanoes, the places that their warnings name, plumes and winds."""

from dataclasses import dataclass

from denbun.values.coordinate import Position, read_position
from denbun.values.terms import Scale, Term, read_term, term_of
from denbun.values.text import finite, prose, trimmed
from denbun.values.value import Value
from denbun_models import eb, volc

_METRES_PER_FOOT = 0.3048

ERUPTION_HAS_STOPPED = ("55", "65")


class AlertLevel(Scale):
    """The volcanic alert level (噴火警戒レベル), from 1 to 5. Not every volcano has one."""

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
    """What a telegram does to a volcanic warning or level: issues, raises, continues or lifts it, and so on."""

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
    """From the table `city`, `sea_area` or `volcano`, according to what it is."""
    name: str
    """Its name in Japanese."""
    kind: str | None
    """A warning, a level, or a phenomenon such as 噴火. The code table `volcano_kind` lists them."""
    kind_code: str | None
    """The code of `kind`, from the table `volcano_kind`. `None` if no kind is stated."""
    previous_kind: str | None
    """The Japanese name of what applied before. `None` if the telegram does not say."""
    previous_kind_code: str | None
    """The code of `previous_kind`, from the table `volcano_kind`. `None` if the telegram does not say."""
    change: WarningChange | None
    """What this telegram does to the warning or level, in JMA's word. `None` if not stated. See `is_downgrade`."""
    is_downgrade: bool
    """Whether it is lowered or lifted. Use this, not `change`: `ISSUED` can be a step down (manual p29)."""

    @property
    def lifted_kind(self) -> str | None:
        """What a lifting (解除) has ended, or `None`. That is the previous kind: `kind` applies now (manual p29-30)."""
        return self.previous_kind if self.change == WarningChange.LIFTED else None


@dataclass(frozen=True, kw_only=True)
class Volcano(VolcanicArea):
    """A volcano, where it is, and what a telegram says of it."""

    position: Position | None
    """Where it is, with an elevation that is negative under the sea. `None` if not stated."""
    alert_level: AlertLevel | None
    """Its alert level. `None` if this telegram states none. Volcanoes without levels have a keyword in `kind`."""
    previous_alert_level: AlertLevel | None
    """The level before, as this telegram states it. `None` if it does not."""
    crater_name: str | None
    """The Japanese name of the crater concerned, such as 南岳山頂火口. `None` if not stated."""
    crater_position: Position | None
    """Where that crater is. `None` if not stated."""
    landmark: str | None
    """Where an undersea volcano is, in words."""


@dataclass(frozen=True, kw_only=True)
class Plume(Value):
    """A column of ash or steam (噴煙). A height that is unknown, or of no plume, is `None`: see `condition`."""

    above_crater_m: float | None
    """The height of its top above the crater, or above the sea's surface for an undersea volcano."""
    above_sea_level_ft: float | None
    """The height of its top above sea level, in feet as JMA gives it. `None` if unknown."""
    above_sea_level_m: float | None
    """`above_sea_level_ft` converted to whole metres."""
    is_lower_bound: bool
    """Whether it may be higher: at least this (以上), still rising (上昇中) or hidden in cloud (雲に入る)."""
    condition: str | None
    """JMA's note on the height above the crater, such as unknown (不明) or no plume (噴煙なし), or `None`."""
    direction: str | None
    """Where it drifts, in Japanese: a compass point such as 南東, straight up (直上) or unknown (流向不明)."""
    comment: str | None
    """A remark on the plume, in Japanese. `None` if there is none."""


@dataclass(frozen=True, kw_only=True)
class Wind(Value):
    """The wind above the crater at one height."""

    above_sea_level_ft: float | None
    """The height at which this wind blows, in feet above sea level. `None` if not stated."""
    direction_degrees: float | None
    """Where the wind blows from (風向), in degrees clockwise from true north. `None` if unknown."""
    speed_knots: float | None
    """The wind speed. `None` if it is unknown, or stated in another unit."""
    is_representative: bool
    """Whether this is the height that JMA has chosen to stand for this volcano (代表高度)."""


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
