"""A dataclass's repr that fits a screen."""

from collections.abc import Callable, Iterable
from typing import Any

__all__ = ["abridged"]

Fields = Callable[[Any], Iterable[tuple[str, object]] | None]

_MOST_CHARACTERS = 1200
_MOST_ITEMS = 3
_LONGEST_TEXT = 80


def abridged(root: object, fields_of: Fields) -> str:
    """As deep as fits. `fields_of` gives the fields to show, or `None` for an object that has its own repr."""
    text = _shown(root, fields_of, 1)
    for depth in range(2, 8):
        if len(deeper := _shown(root, fields_of, depth)) > _MOST_CHARACTERS:
            break
        text = deeper
    return text


def _shown(item: object, fields_of: Fields, depth: int) -> str:
    if isinstance(item, list | tuple):
        parts = [_shown(each, fields_of, depth) for each in item[:_MOST_ITEMS]]
        inner = ", ".join(parts + ([f"... {len(item) - len(parts)} more"] if len(item) > len(parts) else []))
        return f"[{inner}]" if isinstance(item, list) else f"({inner},)" if len(item) == 1 else f"({inner})"
    if (fields := fields_of(item)) is not None:
        inner = ", ".join(f"{name}={_shown(value, fields_of, depth - 1)}" for name, value in fields) if depth else "..."
        return f"{type(item).__name__}({inner})"
    return f"{item[:_LONGEST_TEXT]!r}..." if isinstance(item, str) and len(item) > _LONGEST_TEXT else repr(item)
