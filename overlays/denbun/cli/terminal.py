"""Text on its way to a terminal. Nothing from a telegram or a file name may act as a control code."""

import os
import re
import sys

_active_characters = re.compile("[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def inert(text: str) -> str:
    """One line, with control characters spelled out."""
    return _active_characters.sub(lambda match: match[0].encode("unicode_escape").decode(), text)


def complain(message: str) -> None:
    sys.stdout.flush()
    print(f"denbun: {inert(message)}", file=sys.stderr)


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
