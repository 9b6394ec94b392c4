"""A small table of hazard by period, for likelihoods of warnings and the warning time series."""

from collections import Counter
from collections.abc import Iterable
from datetime import datetime
from itertools import pairwise

from rich.text import Text

from denbun.cli.page import DIM, Page, colour, terminal_width
from denbun.values.expected import Likelihood, Significancy
from denbun.values.outlook import OutlookPeriod
from denbun.values.terms import Scale, gravity, in_language
from denbun.values.time import in_jst

_Span = tuple[datetime, datetime]
_Row = dict[_Span, OutlookPeriod]

_WIDTH, _LABEL, _COLUMN = 80, 21, 4  # fourteen periods and the closing hour just fit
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


def outlook_table(page: Page, periods: Iterable[OutlookPeriod], *, has_legend: bool = True) -> list[OutlookPeriod]:
    """Draw the periods of one area, and return those that were drawn.

    A hazard that is never raised is left out, unless the page shows all. Likelihoods and classes get a grid each,
    and so do hazards whose periods do not line up. Of two values for one cell, the graver is shown.
    """
    periods = list(periods)
    shown: list[OutlookPeriod] = []
    for title, is_likelihood in (("Expected class", False), ("Chance of a warning", True)):
        rows = _rows(page, [each for each in periods if each.is_likelihood == is_likelihood])
        for grid in _grids(rows):
            _draw(page, page.say(title), grid)
        shown += (each for row in rows.values() for each in row.values())
    if has_legend:
        outlook_legend(page, shown)
    return shown


def outlook_legend(page: Page, periods: Iterable[OutlookPeriod]) -> None:
    """Explain the marks that these periods have in a table."""
    ordered = sorted(set(periods), key=lambda each: (each.is_likelihood, gravity(each.value), _mark(page, each)))
    entries = dict.fromkeys(f"{_mark(page, each)} {_meaning(page, each)}" for each in ordered)
    if entries:
        page.line(*(page.cell(each, DIM) for each in entries))


def with_part(page: Page, name: str, part: str | None) -> str:
    if not part:
        return name
    bare = part.strip("（）")
    return in_language(page.lang, f"{name}（{bare}）", f"{name} ({_PARTS.get(part, bare)})")


def _rows(page: Page, periods: list[OutlookPeriod]) -> dict[str, _Row]:
    rows: dict[str, _Row] = {}
    for period in periods:
        name = page.say("rain or landslide") if period.includes_landslides else period.hazard.label(page.lang)
        row = rows.setdefault(with_part(page, name, period.part), {})
        span = in_jst(period.start), in_jst(period.end or period.start)
        row[span] = max(row.get(span, period), period, key=lambda each: gravity(each.value))
    return {name: row for name, row in rows.items() if page.show_all or any(each.is_raised for each in row.values())}


def _grids(rows: dict[str, _Row]) -> list[dict[str, _Row]]:
    """Rows share a grid as long as none of their periods overlap, as a day does with its three hours."""
    grids: list[dict[str, _Row]] = []
    for name, row in rows.items():
        for grid in grids:
            spans = sorted(set(row).union(*grid.values()))
            if all(one[1] <= other[0] for one, other in pairwise(spans)):
                grid[name] = row
                break
        else:
            grids.append({name: row})
    return grids


def _draw(page: Page, title: str, grid: dict[str, _Row]) -> None:
    """A grid that is too wide goes on below. So it does after a gap in time, which its hours would hide."""
    all_spans = sorted({span for row in grid.values() for span in row})
    # A day of one column needs room for its name, such as 22nd.
    column = _COLUMN + (1 in Counter(start.date() for start, _ in all_spans).values())
    room = max((min(terminal_width() or _WIDTH, _WIDTH) - _LABEL - 2) // column, 1)
    runs: list[list[_Span]] = []
    for span in all_spans:
        if runs and len(runs[-1]) < room and runs[-1][-1][1] == span[0]:
            runs[-1].append(span)
        else:
            runs.append([span])
    for spans in runs:
        starts, end = [start for start, _ in spans], spans[-1][1]
        days = [
            page.say("{0.day}{1}|day", start, _ordinal(start.day))
            if index == 0 or start.date() != starts[index - 1].date()
            else ""
            for index, start in enumerate(starts)
        ]
        hours = [f"{start:%H}" for start in starts] + ([f"{end.hour or 24:02}"] if end > starts[-1] else [])
        _line(page, page.cell(title, DIM), [page.cell(each, DIM) for each in days], column)
        _line(page, page.cell(page.say("from hour (JST)"), DIM), [page.cell(each, DIM) for each in hours], column)
        for name, row in grid.items():
            cells = [page.cell(_mark(page, row[at]), colour(row[at].value)) if at in row else Text() for at in spans]
            if any(cells):
                _line(page, page.cell(name), cells, column)


def _line(page: Page, label: Text, cells: list[Text], column: int) -> None:
    if label.cell_len >= _LABEL:
        page.line(label)
        label = Text()
    line = label.copy()
    for index, cell in enumerate(cells):
        line.append(" " * (_LABEL + index * column - line.cell_len)).append(cell)
    line.rstrip()
    page.line(line)


def _ordinal(day: int) -> str:
    return "th" if day in (11, 12, 13) else {1: "st", 2: "nd", 3: "rd"}.get(day % 10, "th")


def _mark(page: Page, period: OutlookPeriod) -> str:
    if period.value is None:
        return "?"
    if not period.is_raised:
        return "-"
    if period.level and not period.is_likelihood:
        return f"L{period.level}"
    return in_language(page.lang, *_MARKS.get(period.value, ("!", "!")))


def _meaning(page: Page, period: OutlookPeriod) -> str:
    if period.value is None:
        return page.say("no forecast")
    if period.value is Likelihood.NONE:
        return page.say("neither medium nor high")
    if period.is_likelihood:
        return page.say("{} chance", period.value.label(page.lang))
    return page.say("level {} class", period.level) if period.level else page.cell(period.value).plain
