"""Tsunami levels and heights."""

from dataclasses import dataclass
from functools import lru_cache

from denbun.values.terms import Scale, Term, term_of
from denbun.values.text import finite, folded, trimmed
from denbun.values.value import Value
from denbun_models import seis


class TsunamiLevel(Scale):
    """How grave a tsunami alert is, from none to a major warning (大津波警報). The levels compare by order."""

    NONE = "津波なし", "No tsunami"
    FORECAST = "津波予報", "Tsunami forecast (slight sea-level change)", "津波予報（若干の海面変動）"
    ADVISORY = "津波注意報", "Tsunami advisory"
    WARNING = "津波警報", "Tsunami warning"
    MAJOR_WARNING = "大津波警報", "Major tsunami warning"


# The codes have no order of their own (manual p64).
LEVELS = {
    **dict.fromkeys(("00", "50", "60"), TsunamiLevel.NONE),
    **dict.fromkeys(("71", "72", "73"), TsunamiLevel.FORECAST),
    "62": TsunamiLevel.ADVISORY,
    "51": TsunamiLevel.WARNING,
    **dict.fromkeys(("52", "53"), TsunamiLevel.MAJOR_WARNING),
}
LIFTING_CODES = ("50", "60", "72", "73")

# A forecast height is the top of its class (manual p67). Top -> bottom.
_CLASS_BOTTOMS = {1.0: 0.2, 3.0: 1.0, 5.0: 3.0, 10.0: 5.0}


def read_level(kind: seis.Kind) -> TsunamiLevel:
    code = kind.code.strip()
    if code in LEVELS:
        return LEVELS[code]
    # A later code may still be named as a warning. Its name is never trusted to mean "no danger".
    named = term_of(TsunamiLevel, kind.name.strip().partition("：")[0])
    return named if named >= TsunamiLevel.ADVISORY else term_of(TsunamiLevel, f"{kind.name.strip()} ({code})")


class HeightWord(Term):
    """What JMA says in place of a number."""

    HUGE = "巨大", "huge"
    HIGH = "高い", "high"
    OBSERVING = "観測中", "being observed"
    """The height is withheld so that a small early wave does not reassure (manual p75)."""
    ESTIMATING = "推定中", "being estimated"
    SLIGHT = "微弱", "slight"


@dataclass(frozen=True, kw_only=True)
class TsunamiHeight(Value):
    """A forecast, observed or estimated height. `str()` gives it in JMA's words."""

    metres: float | None
    """The number as stated. It is the height itself only if `low_m == high_m`."""
    low_m: float | None
    """The bottom of the range that the number stands for, in metres. `None` if it is open or unknown."""
    high_m: float | None
    """The top of the range that the number stands for, in metres. `None` if it is open or unknown."""
    is_lower_bound: bool
    """Whether the wave is, or may get, higher than `metres`: over (超), at least (以上) or rising (上昇中)."""
    word: HeightWord | None
    """What JMA says in place of a number, such as huge (巨大). `None` if there is no such word."""
    is_rising: bool
    """Whether the water is still rising (上昇中)."""
    is_missing: bool
    """Whether the station's data has stopped (欠測). Any height is from before that."""
    is_important: bool
    """Whether it is newly at a dangerous level (重要). This marks a change, and may go while the height stays."""
    text: str
    """The height in JMA's Japanese words, such as １０ｍ超, with any mark of rising or of missing data."""

    def __str__(self) -> str:
        return self.text


def read_height(
    max_height: seis.MaxHeight | None, *, is_class: bool, is_before_2013: bool = False
) -> TsunamiHeight | None:
    """`None` if the telegram gives neither number nor word. Before 2013 the classes were others."""
    if max_height is None:
        return None
    height = max_height.tsunami_height
    description = trimmed(height.description) if height else None
    metres = finite(height.value) if height and height.unit.strip() == "m" else None
    is_rising = bool(height and "上昇中" in (height.condition or ""))
    return _height(metres, description, max_height.condition or "", is_rising, is_class, is_before_2013)


@lru_cache(maxsize=256)  # most coasts of a telegram share a few heights
def _height(
    metres: float | None, description: str | None, condition: str, is_rising: bool, is_class: bool, is_before_2013: bool
) -> TsunamiHeight | None:
    conditions = condition.split()
    is_missing = "欠測" in conditions
    words = [word for word in conditions if word not in ("重要", "欠測")]
    if metres is None and description:
        words.insert(0, description)
    if metres is None and not (words or is_missing):
        return None

    suffix = folded(description or "")
    is_lower_bound = metres is not None and (is_rising or suffix.endswith(("超", "以上")))
    low, high = metres, None if is_lower_bound or is_missing else metres
    if suffix.endswith("未満"):
        low = None
    elif is_class and metres is not None and not is_lower_bound:
        low = None if is_before_2013 else _CLASS_BOTTOMS.get(metres)
    number = None if metres is None else description or f"{metres:g}m"
    marks = [mark for mark, applies in (("上昇中", is_rising), ("欠測", is_missing)) if applies]
    return TsunamiHeight(
        metres=metres,
        low_m=low,
        high_m=high,
        is_lower_bound=is_lower_bound,
        word=term_of(HeightWord, words[0]) if words else None,
        is_rising=is_rising,
        is_missing=is_missing,
        is_important="重要" in conditions,
        text=" ".join(filter(None, [number, *words, *marks])),
    )
