"""The root of all errors, and those of reading and writing."""

__all__ = ["DenbunError", "ParseError", "UnreadableError", "WriteError", "excerpt"]


class DenbunError(Exception):
    """Any error that denbun raises on purpose."""


class ParseError(DenbunError, ValueError):
    """The input is not a readable telegram. `path` and `line` say where, if the fault has a place."""

    def __init__(self, message: str, path: str | None = None, line: int | None = None) -> None:
        super().__init__(message, path, line)
        self.message = message
        """What is wrong, without the place."""
        self.path = path
        """Where in the telegram the fault is. `None` if it has no place."""
        self.line = line
        """The line of the input, counted from 1. `None` if it is not known."""

    def __str__(self) -> str:
        place = ", ".join(filter(None, [f"line {self.line}" if self.line else None, self.path]))
        return f"{place}: {self.message}" if place else self.message


class WriteError(DenbunError, ValueError):
    """A model holds a value that a telegram cannot. `field` names it, as `Class.field`."""

    def __init__(self, message: str, field: str) -> None:
        super().__init__(message, field)
        self.message = message
        """What is wrong with the value, without the name of the field."""
        self.field = field
        """The field that holds the value, as `Class.field`."""

    def __str__(self) -> str:
        return f"{self.field}: {self.message}"


class UnreadableError(Exception):
    """A reader stops, because reading on would lose or invent something. It never leaves the runtime."""


def excerpt(value: object) -> str:
    """A value for a message: quoted, on one line, and short."""
    text = repr(str(value) if isinstance(value, str) else value)
    return text if len(text) <= 60 else f"{text[:57]}..."
