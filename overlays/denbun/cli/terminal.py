"""Text on its way to a terminal. Nothing from a telegram or a file name may act as a control code."""

import os
import re
import sys
from typing import TextIO

_NARROWEST, _WIDEST = 30, 100_000
_HANGING_INDENT = "  "
_active_characters = re.compile("[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def inert(text: str) -> str:
    """One line, with control characters spelled out."""
    return _active_characters.sub(lambda match: match[0].encode("unicode_escape").decode(), text)


def width_of(stream: TextIO) -> int | None:
    """`None` in a pipe, where a line stays whole for the sake of grep, unless COLUMNS is set."""
    stated = os.environ.get("COLUMNS", "")
    if stated.isascii() and stated.isdecimal() and int(stated):
        return min(max(int(stated), _NARROWEST), _WIDEST)
    if not stream.isatty():
        return None
    try:
        return max(os.get_terminal_size(stream.fileno()).columns or 80, _NARROWEST)
    except OSError:
        return 80


def print_wrapped(message: str, stream: TextIO) -> None:
    """One message, as inert text. Its further lines are indented, so that it is clear where the next one starts."""
    lines = [inert(message)]
    if width := width_of(stream):
        from rich.console import Console
        from rich.text import Text

        if (text := Text(lines[0])).cell_len > width:
            lines = [line.plain.rstrip() for line in text.wrap(Console(), width - len(_HANGING_INDENT))]
    print(f"\n{_HANGING_INDENT}".join(lines), file=stream)


def complain(message: str) -> None:
    sys.stdout.flush()
    print_wrapped(f"denbun: {message}", sys.stderr)


def use_colour(choice: str) -> bool:
    if choice != "auto":
        return choice == "always"
    return sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def print_json(data: object, indent: int | None = None) -> None:
    from denbun.export.formats import json_text

    # JSON is UTF-8 whatever the locale.
    sys.stdout.flush()
    sys.stdout.buffer.write(json_text(data, indent).encode() + b"\n")
    sys.stdout.buffer.flush()
