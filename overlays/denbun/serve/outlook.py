"""The outlook's grids, laid out for the page."""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from denbun.serve.cards import Texts
from denbun.serve.palette import class_of_period
from denbun.state.situation import Situation
from denbun.values.outlook import OutlookPeriod
from denbun.values.terms import Language
from denbun.wording.labels import label
from denbun.wording.outlook_grid import TITLES, Row, explained, grids_of, mark_of, meaning_of, row_name, rows_of
from denbun.wording.quantities import day_text


class Grid(NamedTuple):
    title: Texts
    days: list[tuple[str, int]]
    """Each with its number of columns."""
    hours: list[tuple[int, int]]
    rows: list[tuple[Texts, list[tuple[str, str]]]]
    """Each cell is a mark and a CSS class."""
    periods: list[OutlookPeriod]


def grids_for(situation: Situation, languages: Sequence[Language]) -> list[Grid]:
    periods = [each.detail for each in situation.outlook if isinstance(each.detail, OutlookPeriod)]
    grids = []
    for title, is_likelihood in TITLES:
        own = [each for each in periods if each.is_likelihood == is_likelihood]
        for grid in grids_of(rows_of(languages[0], own)):
            grids.append(_grid(title, list(grid.values()), languages))
    return grids


def _grid(title: str, rows: list[Row], languages: Sequence[Language]) -> Grid:
    first, spans = languages[0], sorted({span for row in rows for span in row})

    def name(row: Row) -> Texts:
        return {lang: row_name(lang, next(iter(row.values()))) for lang in languages}

    def cells(row: Row) -> list[tuple[str, str]]:
        return [(mark_of(first, row[at]), class_of_period(row[at])) if at in row else ("", "") for at in spans]

    return Grid(
        title={lang: label(lang, title) for lang in languages},
        days=[(day_text(first, day), len(list(run))) for day, run in groupby(start.date() for start, _ in spans)],
        hours=[(start.hour, end.hour or 24) for start, end in spans],
        rows=[(name(row), cells(row)) for row in rows],
        periods=[each for row in rows for each in row.values()],
    )


def legend_for(grids: Sequence[Grid], languages: Sequence[Language]) -> list[tuple[str, Texts]]:
    """The marks are those of the first language."""
    periods = explained(languages[0], (each for grid in grids for each in grid.periods))
    return [(mark_of(languages[0], each), {lang: meaning_of(lang, each) for lang in languages}) for each in periods]
