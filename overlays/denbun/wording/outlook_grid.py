"""An outlook as grids of hazard by period, with a short mark for each cell."""

from collections.abc import Iterable
from datetime import datetime
from itertools import pairwise

from denbun.values.expected import Likelihood, Significancy
from denbun.values.outlook import OutlookPeriod
from denbun.values.terms import Language, Scale, gravity, in_language
from denbun.values.time import in_jst
from denbun.wording.labels import label

Span = tuple[datetime, datetime]
Row = dict[Span, OutlookPeriod]

TITLES = (("Expected class", False), ("Chance of a warning", True))
"""The label of each kind of grid, and whether it holds likelihoods."""

_MARKS: dict[Scale, tuple[str, str]] = {
    Likelihood.MEDIUM: ("中", "Med"),
    Likelihood.HIGH: ("高", "Hi"),
    Significancy.ADVISORY: ("注", "Adv"),
    Significancy.WARNING: ("警", "Wrn"),
    Significancy.DANGER_WARNING: ("危", "Dgr"),
    Significancy.EMERGENCY_WARNING: ("特", "Emg"),
}
_PARTS = {
    "陸上": "land",
    "海上": "sea",
    "内海": "inland sea",
    "外海": "open sea",
    "山地": "mountains",
    "平地": "lowland",
    "（高潮予報区間以外）": "other coasts",
}


def with_part(lang: Language, name: str, part: str | None) -> str:
    if not part:
        return name
    bare = part.strip("（）")
    return in_language(lang, f"{name}（{bare}）", f"{name} ({_PARTS.get(part, bare)})")


def row_name(lang: Language, period: OutlookPeriod) -> str:
    name = label(lang, "rain or landslide") if period.includes_landslides else period.hazard.label(lang)
    return with_part(lang, name, period.part)


def rows_of(lang: Language, periods: list[OutlookPeriod], *, show_all: bool = False) -> dict[str, Row]:
    rows: dict[str, Row] = {}
    for period in periods:
        row = rows.setdefault(row_name(lang, period), {})
        span = in_jst(period.start), in_jst(period.end or period.start)
        row[span] = max(row.get(span, period), period, key=lambda each: gravity(each.value))
    return {name: row for name, row in rows.items() if show_all or any(each.is_raised for each in row.values())}


def grids_of(rows: dict[str, Row]) -> list[dict[str, Row]]:
    """Rows share a grid as long as none of their periods overlap, as a day does with its three hours."""
    grids: list[dict[str, Row]] = []
    for name, row in rows.items():
        for grid in grids:
            spans = sorted(set(row).union(*grid.values()))
            if all(one[1] <= other[0] for one, other in pairwise(spans)):
                grid[name] = row
                break
        else:
            grids.append({name: row})
    return grids


def ordinal(day: int) -> str:
    return "th" if day in (11, 12, 13) else {1: "st", 2: "nd", 3: "rd"}.get(day % 10, "th")


def mark_of(lang: Language, period: OutlookPeriod) -> str:
    if period.value is None:
        return "?"
    if not period.is_raised:
        return "-"
    if period.level and not period.is_likelihood:
        return f"L{period.level}"
    return in_language(lang, *_MARKS.get(period.value, ("!", "!")))


def meaning_of(lang: Language, period: OutlookPeriod) -> str:
    if period.value is None:
        return label(lang, "no forecast")
    if period.value is Likelihood.NONE:
        return label(lang, "neither medium nor high")
    if period.is_likelihood:
        return label(lang, "{} chance", period.value.label(lang))
    return label(lang, "level {} class", period.level) if period.level else period.value.label(lang)


def explained(lang: Language, periods: Iterable[OutlookPeriod]) -> list[OutlookPeriod]:
    """One period for each entry of the legend."""
    ordered = sorted(set(periods), key=lambda each: (each.is_likelihood, gravity(each.value), mark_of(lang, each)))
    return list({(mark_of(lang, each), meaning_of(lang, each)): each for each in ordered}.values())
