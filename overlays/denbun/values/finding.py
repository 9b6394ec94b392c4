"""One thing that is wrong with a telegram."""

from dataclasses import dataclass
from typing import Literal

from denbun.values.value import Value

Severity = Literal["error", "warning"]


@dataclass(frozen=True, kw_only=True)
class Finding(Value):
    rule: str
    severity: Severity
    path: str | None
    """As in `/Report/Body/Earthquake/Condition`. `None` if the input is not XML at all."""
    line: int | None
    message: str
