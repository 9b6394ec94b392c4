"""A small table of hazard by period, for likelihoods of warnings and the warning time series."""

from collections import Counter
from collections.abc import Iterable

from rich.text import Text

from denbun.cli.page import DIM, Page, colour, terminal_width
from denbun.values.outlook import OutlookPeriod
from denbun.wording.outlook_grid import TITLES, Row, Span, explained, grids_of, mark_of, meaning_of, ordinal, rows_of

_WIDTH, _LABEL, _COLUMN = 80, 21, 4  # fourteen periods and the closing hour just fit


def outlook_table(page: Page, periods: Iterable[OutlookPeriod], *, has_legend: bool = True) -> list[OutlookPeriod]:
    """Draw the periods of one area, and return those that were drawn.

    A hazard that is never raised is left out, unless the page shows all. Likelihoods and classes get a grid each,
    and so do hazards whose periods do not line up. Of two values for one cell, the graver is shown.
    """
    periods = list(periods)
    shown: list[OutlookPeriod] = []
    for title, is_likelihood in TITLES:
        rows = rows_of(
            page.lang, [each for each in periods if each.is_likelihood == is_likelihood], show_all=page.show_all
        )
        for grid in grids_of(rows):
            _draw(page, page.say(title), grid)
        shown += (each for row in rows.values() for each in row.values())
    if has_legend:
        outlook_legend(page, shown)
    return shown


def outlook_legend(page: Page, periods: Iterable[OutlookPeriod]) -> None:
    """Explain the marks that these periods have in a table."""
    lang = page.lang
    if entries := [f"{mark_of(lang, each)} {meaning_of(lang, each)}" for each in explained(lang, periods)]:
        page.line(*(page.cell(each, DIM) for each in entries))


def _draw(page: Page, title: str, grid: dict[str, Row]) -> None:
    """A grid that is too wide goes on below. So it does after a gap in time, which its hours would hide."""
    all_spans = sorted({span for row in grid.values() for span in row})
    # A day of one column needs room for its name, such as 22nd.
    column = _COLUMN + (1 in Counter(start.date() for start, _ in all_spans).values())
    room = max((min(terminal_width() or _WIDTH, _WIDTH) - _LABEL - 2) // column, 1)
    runs: list[list[Span]] = []
    for span in all_spans:
        if runs and len(runs[-1]) < room and runs[-1][-1][1] == span[0]:
            runs[-1].append(span)
        else:
            runs.append([span])
    for spans in runs:
        starts, end = [start for start, _ in spans], spans[-1][1]
        days = [
            page.say("{0.day}{1}|day", start, ordinal(start.day))
            if index == 0 or start.date() != starts[index - 1].date()
            else ""
            for index, start in enumerate(starts)
        ]
        hours = [f"{start:%H}" for start in starts] + ([f"{end.hour or 24:02}"] if end > starts[-1] else [])
        _line(page, page.cell(title, DIM), [page.cell(each, DIM) for each in days], column)
        _line(page, page.cell(page.say("from hour (JST)"), DIM), [page.cell(each, DIM) for each in hours], column)
        for name, row in grid.items():
            cells = [
                page.cell(mark_of(page.lang, row[at]), colour(row[at].value)) if at in row else Text() for at in spans
            ]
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
