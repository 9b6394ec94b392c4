"""Head/InfoKindVersion."""

import operator
import re
from collections.abc import Callable
from functools import lru_cache


@lru_cache(maxsize=64)
def _numbers(text: str) -> tuple[int, int, int] | None:
    match = re.fullmatch(r"([0-9]{1,9})\.([0-9]{1,9})_([0-9]{1,9})", text)
    return (int(match[1]), int(match[2]), int(match[3])) if match else None


class InfoKindVersion(str):
    """A version such as `1.2_0`, ordered by its numbers. Versions count per InfoKind.

    Text in any other form is kept, and is neither older nor newer than a version.
    """

    __slots__ = ()

    @property
    def numbers(self) -> tuple[int, int, int] | None:
        """The three numbers, as `(1, 2, 0)` for `1.2_0`. `None` for text in any other form."""
        return _numbers(self)

    def _compare(self, other: str, test: Callable[[tuple[int, ...], tuple[int, ...]], bool]) -> bool:
        if not isinstance(other, str):
            raise TypeError(f"a version compares with text such as '1.2_0', not {other!r}")
        ours, theirs = _numbers(self), _numbers(other)
        return ours is not None and theirs is not None and test(ours, theirs)

    def __lt__(self, other: str) -> bool:
        return self._compare(other, operator.lt)

    def __le__(self, other: str) -> bool:
        return self._compare(other, operator.le)

    def __gt__(self, other: str) -> bool:
        return self._compare(other, operator.gt)

    def __ge__(self, other: str) -> bool:
        return self._compare(other, operator.ge)
