"""One thing that is wrong with a telegram."""

from dataclasses import dataclass
from typing import Literal

from denbun.values.value import Value

Severity = Literal["error", "warning"]
FindingSeverity = Severity
"""How serious a `Finding` is: `"error"` or the lesser `"warning"`."""


@dataclass(frozen=True, kw_only=True)
class Finding(Value):
    """One thing that is wrong with a telegram, from `check` or in `Telegram.damage`."""

    rule: str
    """The name of the rule that is broken, as `check` takes it in `ignore`."""
    severity: Severity
    """`"error"` or the lesser `"warning"`."""
    path: str | None
    """As in `/Report/Body/Earthquake/Condition`. `None` if the input is not XML at all."""
    line: int | None
    """The line of the XML, counted from 1. `None` if it is not known."""
    message: str
    """What is wrong, in words for people."""
