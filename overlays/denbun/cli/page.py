"""Lays out labelled fields, tables and prose for the width of the terminal, coloured by severity."""

import re
import sys
from collections.abc import Iterable, Sequence
from datetime import datetime

from rich.cells import cell_len
from rich.console import Console, RenderableType
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from denbun.cli.terminal import inert, width_of
from denbun.values.intensity import ForecastRange
from denbun.values.terms import Language, Number, Term
from denbun.wording.facts import UNBREAKABLE
from denbun.wording.labels import label
from denbun.wording.names import Named, name_in
from denbun.wording.quantities import timestamp

BOLD, DIM, ALERT, BANNER = "bold", "dim", "bold red", "bold reverse"
_BLUE, _GREEN, _YELLOW, _ORANGE = "color(33)", "color(35)", "bold color(178)", "bold color(208)"
_RED = "bold color(196)"
_CRIMSON, _PURPLE, _BLACK = (f"bold bright_white on color({number})" for number in (124, 90, 16))
# Each list follows its enum's order.
_COLOURS = {
    "Intensity": ["", "", _BLUE, _GREEN, _YELLOW, _ORANGE, _ORANGE, _RED, _CRIMSON, _CRIMSON, _PURPLE],
    "LongPeriodClass": ["", _BLUE, _YELLOW, _RED, _CRIMSON],
    "TsunamiLevel": ["", _BLUE, _YELLOW, _RED, _PURPLE],
    "AlertLevel": ["", _YELLOW, _ORANGE, _RED, _PURPLE],
    "AshAmount": ["", _YELLOW, _ORANGE, _RED, _RED, _CRIMSON, _CRIMSON, _PURPLE],
    "AshWarningLevel": ["", _YELLOW, _RED, _PURPLE],
    "WarningGrade": [_YELLOW, _RED, _PURPLE, _BLACK],
    "Significancy": ["", _YELLOW, _RED, _PURPLE, _BLACK],
    "Likelihood": ["", _YELLOW, _ORANGE],
    "NankaiKeyword": [_YELLOW, _RED, _ORANGE, "", "", ""],
}
_LABEL_WIDTH, _GAP = 16, 2
_UNBOUNDED, _NAMES_IN_A_PIPE = 100_000, 100


def colour(term: object) -> str:
    colours = _COLOURS.get(type(term).__name__)
    if not (colours and isinstance(term, Term | Number) and term.is_known):
        return ""
    return colours[type(term)._member_names_.index(term.name)]


def terminal_width() -> int | None:
    return width_of(sys.stdout)


def _longest_word(text: Text) -> int:
    """Japanese may break anywhere, but a short name should not."""
    return max((min(cell_len(word), 18) if not word.isascii() else len(word) for word in text.plain.split()), default=0)


class Page:
    def __init__(self, lang: Language = "en", *, has_colour: bool = False, show_all: bool = False) -> None:
        self.lang = lang
        self.show_all = show_all
        self._width = terminal_width() or _UNBOUNDED
        self._console = Console(
            width=self._width,
            height=1,
            force_terminal=has_colour,
            color_system="256" if has_colour else None,
            no_color=False,
        )
        self._lines: list[str] = []

    def __str__(self) -> str:
        return "\n".join(self._lines)

    def say(self, english: str, *values: object) -> str:
        return label(self.lang, english, *values)

    def name(self, table: str, area: Named) -> str:
        return name_in(self.lang, table, area)

    def cell(self, value: object, style: str = "") -> Text:
        """Any value as inert text. All output passes through here."""
        if isinstance(value, Text):
            return value
        if isinstance(value, ForecastRange):
            style, value = colour(value.highest), value.label(self.lang)
        elif isinstance(value, Term | Number):
            value, style = value.label(self.lang), colour(value)
        elif isinstance(value, datetime):
            value = timestamp(value)
        return Text.assemble((inert("" if value is None else str(value)), style))

    def _print(self, renderable: RenderableType, indent: int = 0) -> None:
        with self._console.capture() as capture:
            self._console.print(Padding(renderable, (0, 0, 0, indent), expand=False))
        self._lines += [line.rstrip(" ") for line in capture.get().removesuffix("\n").split("\n")]

    def _flow(self, first: Text, indent: int, values: Iterable[object], width: int | None = None) -> None:
        """Values side by side after `first`. A line breaks between them, and within one only if it is too long."""
        room, line, lines = (width or self._width) - indent, Text(), []
        for cell in (cell for cell in map(self.cell, values) if cell):
            if line and line.cell_len + _GAP + cell.cell_len > room:
                lines.append(line)
                line = Text()
            line = Text(" " * _GAP).join([line, cell]) if line else cell
        for number, each in enumerate(
            part for whole in [*lines, line] for part in self._wrapped(whole, self._width - indent)
        ):
            start = first if number == 0 else Text()
            self._print(Text.assemble(start, " " * (indent - start.cell_len), each, no_wrap=True))

    def _wrapped(self, text: Text, room: int) -> Iterable[Text]:
        """Rich breaks Japanese anywhere, even before a full stop, so the places are chosen here."""
        if text.cell_len <= room:
            return [text]
        breaks, used = [], 0
        for word in UNBREAKABLE.finditer(text.plain):
            if used and used + cell_len(word[0].rstrip()) > room:
                breaks.append(word.start())
                used = 0
            used += cell_len(word[0])
        lines = text.divide(breaks)
        for line in lines:
            line.rstrip()
        return [part for line in lines for part in line.wrap(self._console, room)]

    def line(self, *values: object) -> None:
        self._flow(Text(), 0, values)

    def hanging(self, first: object, *values: object) -> None:
        """Like `line`, but what does not fit is indented."""
        cells = [cell for cell in map(self.cell, (first, *values)) if cell]
        start = len(self._lines)
        self._flow(Text(), _GAP, cells)
        self._lines[start] = self._lines[start].removeprefix(" " * _GAP)

    def gap(self) -> None:
        if self._lines and self._lines[-1]:
            self._lines.append("")

    def field(self, english: str, *values: object) -> None:
        """Left out if there is no value."""
        if any(map(self.cell, values)):
            self._flow(self.cell(self.say(english), DIM), _LABEL_WIDTH + _GAP, values)

    def heading(self, text: object) -> None:
        self.gap()
        self.line(self.cell(text, BOLD))

    def prose(self, text: str | None, english: str = "") -> None:
        if not text:
            return
        self.gap()
        if english:
            self.heading(self.say(english))
        self.indented(text)

    def indented(self, text: str) -> None:
        """So that a telegram's text cannot pass for one of our own lines."""
        for line in re.split(r"\r?\n", text):
            self._flow(Text(), _GAP, [line.expandtabs()])

    def table(self, headers: Sequence[str], rows: Iterable[Sequence[object]], title: Text | None = None) -> None:
        """Columns without any value are left out. If whole words cannot fit side by side, each row becomes a list."""
        body = [[self.cell(value) for value in row] for row in rows]
        used = [index for index in range(len(headers)) if any(row[index] for row in body)]
        if not used:
            return
        titles = [self.cell(self.say(headers[index]), DIM) for index in used]
        body = [[row[index] for index in used] for row in body]
        self.gap()
        if title:
            self.line(title)
        if (widths := self._column_widths([titles, *body])) is None:
            for row in body:
                self.hanging(
                    row[0],
                    *(
                        Text.assemble(header, " " if header else "", cell)
                        for header, cell in zip(titles[1:], row[1:], strict=True)
                        if cell
                    ),
                )
            return
        table = Table.grid(padding=(0, _GAP, 0, 0))
        for width in widths:
            table.add_column(width=width, overflow="fold")
        for row in (titles, *body):
            table.add_row(*row)
        self._print(table)

    def _column_widths(self, rows: list[list[Text]]) -> list[int] | None:
        columns = list(zip(*rows, strict=True))
        widths = [max(cell.cell_len for cell in column) for column in columns]
        least = [max(map(_longest_word, column)) for column in columns]
        room = self._width - _GAP * len(columns)
        if sum(least) > room:
            return None
        while sum(widths) > room:
            widths[
                max((index for index, width in enumerate(widths) if width > least[index]), key=widths.__getitem__)
            ] -= 1
        return widths

    def groups(self, english: str, entries: Iterable[tuple[object, str]]) -> None:
        """Names under their value, such as areas under their intensity, in the order given."""
        grouped: dict[str, tuple[Text, list[str]]] = {}
        for value, name in entries:
            cell = self.cell(value)
            grouped.setdefault(cell.plain, (cell, []))[1].append(name)
        if not grouped:
            return
        self.heading(self.say(english))
        width = _NAMES_IN_A_PIPE if self._width == _UNBOUNDED else self._width
        indent = max((each.cell_len for each, _ in grouped.values() if each.cell_len <= width // 3), default=0)
        for title, names in grouped.values():
            if self.lang == "en":  # two spaces do not part names that have spaces of their own
                mark = ";" if any("," in name for name in names) else ","
                names[:-1] = [name + mark for name in names[:-1]]
            if title.cell_len > indent:
                self._flow(Text(), _GAP, [title])
            first = Text.assemble(" " * _GAP, title) if title.cell_len <= indent else Text()
            self._flow(first, indent + _GAP * (2 if title else 1), names, width)
