"""The ready scenarios. They are fictional, and written for denbun from JMA's manuals."""

from datetime import UTC, datetime
from importlib.resources import files

from denbun.drill.shifting import shift
from denbun.errors import UnknownNameError
from denbun.telegrams.telegram import Telegram

SCENARIOS = ("earthquake", "false-alarm", "heavy-rain")
"""The names of the ready scenarios, all set in Kochi."""


def scenario(name: str, start: datetime | None = None) -> list[Telegram]:
    """The telegrams of one of `SCENARIOS`, as a drill that begins at `start`, or now."""
    if name not in SCENARIOS:
        raise UnknownNameError(f"there is no scenario {name!r}: choose from {', '.join(SCENARIOS)}")
    folder = files("denbun.drill") / "scenarios" / name
    return shift([each.read_bytes() for each in folder.iterdir()], start or datetime.now(UTC))
