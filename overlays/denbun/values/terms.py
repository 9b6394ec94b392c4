"""Enums for JMA's vocabularies: labelled in two languages, and open to values that JMA adds later."""

import operator
from collections.abc import Callable
from enum import Enum, IntEnum, StrEnum
from typing import Any, Self


class _Labelled(Enum):
    label_ja: str
    label_en: str

    @property
    def is_known(self) -> bool:
        """False for a value that JMA added after this release. Its text is kept, as its value and labels."""
        return self._name_ != "UNKNOWN"

    def label(self, lang: str = "ja") -> str:
        return self.label_ja if lang == "ja" else self.label_en

    def __reduce_ex__(self, protocol: object) -> Any:
        return type(self), (self._value_,)


def _finish(member: Any, value: object, label_ja: str, label_en: str) -> Any:
    member._value_, member.label_ja, member.label_en = value, label_ja or str(value), label_en or str(value)
    return member


def _unknown(member: Any, value: object) -> Any:
    member._name_ = "UNKNOWN"
    return _finish(member, value, "", "")


class Number(_Labelled, IntEnum):
    """A vocabulary that telegrams spell as whole numbers."""

    def __new__(cls, value: int, label_ja: str = "", label_en: str = "") -> Self:
        member: Self = _finish(int.__new__(cls, value), value, label_ja, label_en)
        return member

    @classmethod
    def _missing_(cls, value: object) -> Any:
        return _unknown(int.__new__(cls, value), int(value)) if isinstance(value, int) else None


class Term(_Labelled, StrEnum):
    """A vocabulary without an order. A member equals its own text."""

    def __new__(cls, value: str, label_en: str = "", label_ja: str = "") -> Self:
        member: Self = _finish(str.__new__(cls, value), value, label_ja, label_en)
        return member

    @classmethod
    def _missing_(cls, value: object) -> Any:
        return _unknown(str.__new__(cls, value), value) if isinstance(value, str) else None

    @classmethod
    def _read(cls, text: str | None) -> Self | None:
        """`None` if the telegram leaves it out or says 不明."""
        if not text:
            return None
        member: Any = cls._value2member_map_.get(text)  # several times faster than calling the class
        if member is None and (text := text.strip()) not in ("", "不明"):
            return cls(text)
        return member  # type: ignore[no-any-return]

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Term) and type(other) is not type(self):
            return False
        return str.__eq__(self, other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = str.__hash__

    def _compare(self, other: object, test: Callable[[int, int], bool]) -> bool:
        raise TypeError(f"{type(self).__name__} has no order")

    def __lt__(self, other: str) -> bool:
        return self._compare(other, operator.lt)

    def __le__(self, other: str) -> bool:
        return self._compare(other, operator.le)

    def __gt__(self, other: str) -> bool:
        return self._compare(other, operator.gt)

    def __ge__(self, other: str) -> bool:
        return self._compare(other, operator.ge)


class Scale(Term):
    """A vocabulary ordered from least to most. Like NaN, an unknown value is neither less nor more."""

    def _compare(self, other: object, test: Callable[[int, int], bool]) -> bool:
        scale = type(self)
        if not isinstance(other, scale):
            if type(other) is not str or not scale(other).is_known:
                raise TypeError(
                    f"{scale.__name__} compares with {', '.join(map(repr, map(str, scale)))}, not {other!r}"
                )
            other = scale(other)
        if not (self.is_known and other.is_known):
            return False
        order = scale._member_names_
        return test(order.index(self._name_), order.index(other._name_))
