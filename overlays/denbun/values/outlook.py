"""The shape that the likelihood of warnings and the warning time series share: hazard by period, for one area."""

from dataclasses import dataclass
from datetime import datetime

from denbun.values.expected import LEVEL_OF_CLASS, ExpectedAmount, Likelihood, Significancy
from denbun.values.value import Value
from denbun.values.weather import LEVELLED_HAZARDS, Hazard


@dataclass(frozen=True, kw_only=True)
class OutlookPeriod(Value, derived=("level", "is_raised")):
    """What is expected of one hazard in one period. It is a forecast, and never a warning in force."""

    hazard: Hazard
    """The hazard. `WIND` also stands for wind with snow."""
    part: str | None = None
    """The part of the area that it is for, such as 陸上 or 海上. `None` for the whole area."""
    start: datetime
    """When the period starts."""
    end: datetime | None
    """When it ends. `None` only if the telegram has lost its length."""
    value: Likelihood | Significancy | None
    """How likely a warning is, or which class is expected. `None` is "no forecast", and does not mean "safe"."""
    is_likelihood: bool
    """Whether `value` is a `Likelihood`. Otherwise it is a `Significancy`."""
    includes_landslides: bool = False
    """Whether it is one value for heavy rain and landslides together, as VPFD60 and VPFW60 give."""
    notes: tuple[str, ...] = ()
    """What to beware of in particular with this hazard, such as うねり. JMA does not tie these to a period."""

    @property
    def is_raised(self) -> bool:
        """Whether it is medium or high, or of advisory class or above. A value that denbun does not know counts."""
        threshold = Likelihood.MEDIUM if self.is_likelihood else Significancy.ADVISORY
        return self.value is not None and self.value.reaches(threshold)

    @property
    def level(self) -> int | None:
        """For rain, landslides and surges: 1 for a medium or high likelihood, or the expected level from 2 to 5."""
        if self.hazard not in LEVELLED_HAZARDS:
            return None
        if isinstance(self.value, Significancy):
            return LEVEL_OF_CLASS.get(self.value)
        return 1 if self.is_raised else None


@dataclass(frozen=True, kw_only=True)
class OutlookArea(Value):
    """All that one telegram expects in one area."""

    code: str
    """Seven digits for a municipality in a time series. Six digits for the wider area of a likelihood."""
    name: str
    """Its name in Japanese."""
    periods: tuple[OutlookPeriod, ...]
    """Every hazard in every period, quiet ones too, in the telegram's order."""
    amounts: tuple[ExpectedAmount, ...] = ()
    """The figures that are given. Each has its own period, which may span several of `periods`."""
    text: str | None = None
    """JMA's own sentences on a medium or high likelihood."""
