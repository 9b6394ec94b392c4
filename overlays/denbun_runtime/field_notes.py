"""A field's editions and allowed values in words, so that docstrings and `explain` say the same."""

import re
import unicodedata
from typing import Protocol

__all__ = ["FIRST_EDITION", "cardinality", "edition_key", "limits", "notes", "wrapped"]

FIRST_EDITION = "1.0"


class _Count(Protocol):
    @property
    def before(self) -> str: ...
    @property
    def min_occurs(self) -> int: ...
    @property
    def max_occurs(self) -> int | None: ...


class Described(Protocol):
    @property
    def since(self) -> str: ...
    @property
    def earlier_counts(self) -> tuple[_Count, ...]: ...
    @property
    def values(self) -> tuple[str, ...]: ...
    @property
    def patterns(self) -> tuple[str, ...]: ...
    @property
    def tables(self) -> tuple[str, ...]: ...
    @property
    def is_closed(self) -> bool: ...


def edition_key(edition: str) -> tuple[int, ...]:
    return tuple(map(int, edition.split(".")))


def cardinality(min_occurs: int, max_occurs: int | None) -> str:
    return "1" if min_occurs == max_occurs == 1 else f"{min_occurs}..{max_occurs or '*'}"


def limits(count: str) -> tuple[int, int | None]:
    """The reverse of `cardinality`."""
    least, _, most = count.partition("..")
    return int(least), None if most == "*" else int(most or least)


def notes(field: Described) -> list[str]:
    """Sentences. There are none for a field that was always there and may hold anything."""
    sentences = [f"Since edition {field.since}."] if field.since != FIRST_EDITION else []
    for count in field.earlier_counts:
        earlier = cardinality(count.min_occurs, count.max_occurs)
        sentences.append(f"Before edition {count.before} its count was {earlier}.")
    allowed = [
        *(f'"{value}"' for value in field.values),
        *(f"`{pattern}` (a pattern)" for pattern in field.patterns),
        *([f"the codes of {', '.join(field.tables)}"] if field.tables else []),
    ]
    if allowed:
        sentences.append(f"{'Only' if field.is_closed else 'Values include'} {', '.join(allowed)}.")
    return sentences


def wrapped(text: str, width: int) -> list[str]:
    """Lines for a terminal, where Japanese is twice as wide. A quoted value is never broken."""
    lines: list[str] = []
    for word in re.findall(r'"[^"]*"\S*|\S+', text):
        if lines and _width(f"{lines[-1]} {word}") <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


def _width(text: str) -> int:
    return sum(2 if unicodedata.east_asian_width(letter) in "WF" else 1 for letter in text)
