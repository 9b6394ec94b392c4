"""A dataclass's repr that fits a screen."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

__all__ = ["abridged"]

Fields = Callable[[Any], Iterable[tuple[str, object]] | None]

_MOST_CHARACTERS = 1200
_ROOMS_FOR_A_LIST = (_MOST_CHARACTERS, 400, 100)
_DEEPEST = 16
_LONGEST_TEXT = 80


def abridged(root: object, fields_of: Fields) -> str:
    """As deep as fits. `fields_of` gives the fields to show, or `None` for an object that has its own repr."""
    text = None
    for depth in range(1, _DEEPEST):
        tries = (_shown(root, fields_of, depth, room) for room in _ROOMS_FOR_A_LIST)
        deeper = next((each for each in tries if len(each) <= _MOST_CHARACTERS), None)
        if deeper in (None, text):
            break
        text = deeper
    return text or _shown(root, fields_of, 1, min(_ROOMS_FOR_A_LIST))


def _shown(item: object, fields_of: Fields, depth: int, room: int) -> str:
    if isinstance(item, list | tuple):
        inner = _listed(item, lambda each: _shown(each, fields_of, depth, room), room)
        return f"[{inner}]" if isinstance(item, list) else f"({inner},)" if len(item) == 1 else f"({inner})"
    if (fields := fields_of(item)) is not None:
        parts = (f"{name}={_shown(value, fields_of, depth - 1, room)}" for name, value in fields)
        return f"{type(item).__name__}({', '.join(parts) if depth else '...'})"
    return f"{item[:_LONGEST_TEXT]!r}..." if isinstance(item, str) and len(item) > _LONGEST_TEXT else repr(item)


def _listed(items: Sequence[object], show: Callable[[object], str], room: int) -> str:
    """The first item, and as many more as there is room for."""
    text = ""
    for count, item in enumerate(items):
        longer = f"{text}, {show(item)}" if count else show(item)
        if count and len(longer) > room:
            return f"{text}, ... {len(items) - count} more"
        text = longer
    return text
