"""Lays out a summary: labelled fields, tables and prose, aligned for Japanese text and coloured by severity."""

import re
from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import NamedTuple

from wcwidth import wcswidth

from denbun.cli.terminal import inert
from denbun.values.intensity import ForecastRange
from denbun.values.terms import Language, Number, Term, in_language
from denbun.values.time import in_jst

BOLD, DIM, ALERT, BANNER = "1", "2", "1;31", "1;7"
_BLUE, _GREEN, _YELLOW, _ORANGE = "38;5;33", "38;5;35", "1;38;5;178", "1;38;5;208"
_RED, _CRIMSON, _PURPLE = "1;38;5;196", "1;97;48;5;124", "1;97;48;5;90"
_BLACK = "1;97;48;5;16"
# By class name, so that showing one family does not load the others. Each list follows its enum's order.
_COLOURS = {
    "Intensity": ["", "", _BLUE, _GREEN, _YELLOW, _ORANGE, _ORANGE, _RED, _CRIMSON, _CRIMSON, _PURPLE],
    "LongPeriodClass": ["", _BLUE, _YELLOW, _RED, _CRIMSON],
    "TsunamiLevel": ["", _BLUE, _YELLOW, _RED, _PURPLE],
    "AlertLevel": ["", _YELLOW, _ORANGE, _RED, _PURPLE],
    "AshAmount": ["", _YELLOW, _ORANGE, _RED, _RED, _CRIMSON, _CRIMSON, _PURPLE],
    "AshWarningLevel": ["", _YELLOW, _RED, _PURPLE],
    "WarningGrade": [_YELLOW, _RED, _PURPLE, _BLACK],
    "NankaiKeyword": [_YELLOW, _RED, _ORANGE, "", "", ""],
}
_WIDTH = 100
_LABEL_WIDTH = 17


class Styled(NamedTuple):
    text: str
    style: str = ""


def _colour(term: Term | Number | None) -> str:
    colours = _COLOURS.get(type(term).__name__)
    return colours[type(term)._member_names_.index(term.name)] if colours and term and term.is_known else ""


def width(text: str) -> int:
    return max(wcswidth(text), 0)


def timestamp(time: datetime) -> str:
    return f"{in_jst(time):%Y-%m-%d %H:%M:%S} JST"


def clock(time: datetime | None, *, seconds: bool = False) -> str | None:
    return None if time is None else f"{in_jst(time):{'%H:%M:%S' if seconds else '%m-%d %H:%M'}}"


class Page:
    def __init__(self, lang: Language = "en", *, colour: bool = False, show_all: bool = False) -> None:
        self.lang = lang
        self.show_all = show_all
        self._has_colour = colour
        self._lines: list[str] = []

    def __str__(self) -> str:
        return "\n".join(self._lines)

    def t(self, japanese: str, english: str) -> str:
        return in_language(self.lang, japanese, english)

    def cell(self, value: object) -> Styled:
        """Any value as inert text. All output passes through here."""
        if isinstance(value, ForecastRange):
            value = Styled(value.label(self.lang), _colour(value.highest))
        elif isinstance(value, Term | Number):
            value = Styled(value.label(self.lang), _colour(value))
        elif isinstance(value, datetime):
            value = Styled(timestamp(value))
        elif not isinstance(value, Styled):
            value = Styled("" if value is None else str(value))
        return Styled(inert(value.text), value.style)

    def _painted(self, cell: Styled, pad_to: int = 0) -> str:
        text = f"\x1b[{cell.style}m{cell.text}\x1b[0m" if self._has_colour and cell.style and cell.text else cell.text
        return text + " " * (pad_to - width(cell.text))

    def _joined(self, values: Iterable[object]) -> str:
        return "  ".join(self._painted(cell) for cell in map(self.cell, values) if cell.text)

    def line(self, *values: object) -> None:
        self._lines.append(self._joined(values))

    def gap(self) -> None:
        if self._lines and self._lines[-1]:
            self._lines.append("")

    def field(self, japanese: str, english: str, *values: object) -> None:
        """Left out if there is no value."""
        if text := self._joined(values):
            label = Styled(self.t(japanese, english), DIM)
            self._lines.append(f"{self._painted(label, _LABEL_WIDTH)} {text}")

    def heading(self, japanese: str, english: str) -> None:
        self.gap()
        self.line(Styled(self.t(japanese, english), BOLD))

    def prose(self, text: str | None, japanese: str = "", english: str = "") -> None:
        if not text:
            return
        self.gap()
        if japanese:
            self.heading(japanese, english)
        # Indented, so that a telegram's text cannot pass for one of our own lines.
        self._lines += [f"  {inert(line.expandtabs())}".rstrip() for line in re.split(r"\r?\n", text)]

    def table(self, headers: Sequence[tuple[str, str]], rows: Iterable[Sequence[object]]) -> None:
        """Columns without any value are left out."""
        body = [[self.cell(value) for value in row] for row in rows]
        used = [index for index in range(len(headers)) if any(row[index].text for row in body)]
        if not used:
            return
        grid = [[Styled(self.t(*header), DIM) for header in headers], *body]
        widths = {index: max(width(row[index].text) for row in grid) for index in used}
        self.gap()
        self._lines += ["  ".join(self._painted(row[index], widths[index]) for index in used).rstrip() for row in grid]

    def groups(self, japanese: str, english: str, entries: Iterable[tuple[object, str]]) -> None:
        """Names under their value, such as areas under their intensity, in the order given."""
        grouped: dict[Styled, list[str]] = {}
        for value, name in entries:
            grouped.setdefault(self.cell(value), []).append(inert(name))
        if not grouped:
            return
        self.heading(japanese, english)
        indent = max(width(label.text) for label in grouped)
        for label, names in grouped.items():
            line, used = "  " + self._painted(label, indent), indent + 2
            for name in names:
                if used > indent + 2 and used + 2 + width(name) > _WIDTH:
                    self._lines.append(line)
                    line, used = " " * (indent + 2), indent + 2
                line, used = f"{line}  {name}", used + 2 + width(name)
            self._lines.append(line)
