"""Seismic intensity (震度) and long-period ground motion (長周期地震動階級)."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Generic, NoReturn

from denbun.values.terms import Language, Scale, ScaleT, in_language
from denbun.values.value import Value


class Intensity(Scale):
    """JMA's scale of how hard the ground shakes at a place (震度): 0 to 7, with 5 and 6 each split in two."""

    ZERO = "0"
    ONE = "1"
    TWO = "2"
    THREE = "3"
    FOUR = "4"
    FIVE_LOWER = "5-", "5 Lower", "5弱"
    UNREPORTED = "震度５弱以上未入電", "5 Lower or more, not yet received", "5弱以上未入電"
    """Presumed to be 5 Lower or more, but the reading has not come in (manual p137). It ranks as such."""
    FIVE_UPPER = "5+", "5 Upper", "5強"
    SIX_LOWER = "6-", "6 Lower", "6弱"
    SIX_UPPER = "6+", "6 Upper", "6強"
    SEVEN = "7"

    @property
    def rank(self) -> float | None:
        """The class's number, with .5 for Upper, and 5.1 for `UNREPORTED`. It is no instrumental intensity."""
        if self is Intensity.UNREPORTED:
            return 5.1
        return int(self[0]) + (0.5 if self.endswith("+") else 0.0) if self.is_known else None


class LongPeriodClass(Scale):
    """JMA's scale of the slow swaying that affects tall buildings (長周期地震動階級)."""

    ZERO = "0", "below class 1", "階級1未満"
    ONE = "1", "class 1", "階級1"
    TWO = "2", "class 2", "階級2"
    THREE = "3", "class 3", "階級3"
    FOUR = "4", "class 4", "階級4"


@dataclass(frozen=True, kw_only=True)
class ForecastRange(Value, Generic[ScaleT]):
    """A forecast from `low` to `high`. An end that the telegram gives as 不明 is `None`."""

    low: ScaleT | None
    """The lower end. `None` if the telegram gives it as unknown."""
    high: ScaleT | None
    """The upper end. `None` if it is unknown, and with `or_more`."""
    or_more: bool
    """About `low` or more (`To=over`, manual p108)."""

    @property
    def highest(self) -> ScaleT | None:
        """The highest value that the forecast names."""
        return self.high or self.low

    def reaches(self, threshold: ScaleT | str) -> bool:
        """Whether the forecast names `threshold` or a higher value. "5- or more" does not reach 6-.

        A value that this release does not know reaches everything.
        """
        return self.highest is not None and self.highest.reaches(threshold)

    def _refuse_order(self, other: object) -> NoReturn:
        raise TypeError("a forecast is a range: use its reaches(threshold), or compare its low or high")

    if not TYPE_CHECKING:  # a type checker should go on refusing these
        __lt__ = __le__ = __gt__ = __ge__ = _refuse_order

    def label(self, lang: Language = "ja") -> str:
        """The range in words, in Japanese (`"ja"`) or English (`"en"`), as in "about 5 Lower or more"."""
        ends = [end.label(lang) for end in dict.fromkeys([self.low, self.high]) if end]
        if not ends:
            return in_language(lang, "不明", "unknown")
        if self.or_more:
            return in_language(lang, f"{ends[0]}程度以上", f"about {ends[0]} or more")
        return in_language(lang, "〜", " to ").join(ends)

    def __str__(self) -> str:
        ends = [str(end) for end in dict.fromkeys([self.low, self.high]) if end]
        return " to ".join(ends) + (" or more" if self.or_more else "") if ends else "unknown"
