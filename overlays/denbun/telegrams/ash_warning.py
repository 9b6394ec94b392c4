"""Ash warnings and advisories (火山灰警報・注意報), VFVO70. Their codes are not those of the table `volcano_kind`."""

from dataclasses import dataclass

from denbun.values.terms import Scale, term_of
from denbun.values.text import trimmed
from denbun.values.value import Value
from denbun_models import volc


class AshWarningLevel(Scale):
    """How grave a volcanic ash warning or advisory (火山灰警報・注意報, VFVO70) is."""

    NONE = "なし", "No ash warning"
    ADVISORY = "火山灰注意報", "Volcanic ash advisory"
    WARNING = "火山灰警報", "Volcanic ash warning"
    URGENT = "一段強い呼びかけ", "Volcanic ash warning (most urgent)", "火山灰警報（一段強い呼びかけ）"
    """JMA's name for it is provisional."""


_LEVELS = {f"{code:02}": level for code, level in enumerate(AshWarningLevel)}
LIFTED_BY_CODE = {"11": "01", "12": "02", "13": "03"}


@dataclass(frozen=True, kw_only=True)
class AshWarning(Value, derived=("is_in_force",)):
    """The volcanic ash warning or advisory for one prefecture or municipality."""

    code: str
    """Two digits for a prefecture, and seven for a municipality."""
    name: str
    """The Japanese name of the prefecture or municipality."""
    level: AshWarningLevel
    """The level now in force. `NONE` once it is lifted."""
    previous_level: AshWarningLevel | None
    """The level before, or the one that has just been lifted. `None` if the telegram does not say."""
    depth_category: str | None
    """The class of depth in JMA's words, as in 累積火山灰量３ｃｍ以上 (3 cm or more in all), or `None`."""

    @property
    def is_in_force(self) -> bool:
        """False for a place that is listed only because its warning or advisory has ended."""
        return self.level is not AshWarningLevel.NONE


def _level(kind: volc.Kind) -> AshWarningLevel:
    code = trimmed(kind.code) or ""
    # An unknown code is never taken for "none", whatever its name.
    return _LEVELS.get(LIFTED_BY_CODE.get(code, code)) or term_of(AshWarningLevel, f"{kind.name.strip()} ({code})")


def read_ash_warning(item: volc.Item, area: volc.Area) -> AshWarning:
    level, previous = _level(item.kind), _level(item.last_kind) if item.last_kind else None
    # 解除 may come with the kind that has ended, or with a lesser one that now applies.
    has_ended = trimmed(item.kind.condition) == "解除" and not (previous and level < previous)
    if has_ended or trimmed(item.kind.code) in LIFTED_BY_CODE:
        level, previous = AshWarningLevel.NONE, previous or level
    return AshWarning(
        code=area.code.strip(),
        name=area.name.strip(),
        level=level,
        previous_level=previous,
        depth_category=trimmed(item.ash_depth_category),
    )
