"""Enums for JMA's vocabularies: labelled in two languages, and open to values that JMA adds later."""

import operator
from collections.abc import Callable, Iterable
from enum import Enum, IntEnum, StrEnum
from functools import lru_cache
from typing import Any, Literal, Self, TypeVar

Language = Literal["ja", "en"]


class _Labelled(Enum):
    label_ja: str
    """The value in Japanese, for display."""
    label_en: str
    """The value in English, for display."""

    @property
    def is_known(self) -> bool:
        """False for a value that JMA added after this release. Its text is kept, as its value and labels."""
        return self._name_ != "UNKNOWN"

    def label(self, lang: Language = "ja") -> str:
        """`label_ja` for `"ja"`, or `label_en` for `"en"`. Any other language raises `ValueError`."""
        return in_language(lang, self.label_ja, self.label_en)


def in_language(lang: Language, japanese: str, english: str) -> str:
    if lang not in ("ja", "en"):
        raise ValueError(f"found the language {lang!r}, expected 'ja' or 'en'")
    return japanese if lang == "ja" else english


def _finish(member: Any, value: object, label_ja: str, label_en: str) -> Any:
    member._value_, member.label_ja, member.label_en = value, label_ja or str(value), label_en or str(value)
    return member


def _unknown(member: Any, value: object) -> Any:
    member._name_, member._position = "UNKNOWN", None
    return _finish(member, value, "", "")


class Number(_Labelled, IntEnum):
    """A vocabulary that telegrams spell as whole numbers."""

    def __new__(cls, value: int, label_ja: str = "", label_en: str = "") -> Self:
        member: Self = _finish(int.__new__(cls, value), value, label_ja, label_en)
        return member

    @classmethod
    def _missing_(cls, value: object) -> Any:
        return _unknown(int.__new__(cls, value), int(value)) if isinstance(value, int) else None

    def __reduce_ex__(self, protocol: object) -> Any:
        return type(self), (self._value_,)


class Term(_Labelled, StrEnum):
    """A vocabulary without an order. A member equals its own text."""

    def __new__(cls, value: str, label_en: str = "", label_ja: str = "") -> Self:
        member: Self = _finish(str.__new__(cls, value), value, label_ja, label_en)
        return member

    @classmethod
    def _missing_(cls, value: object) -> Any:
        # A user's setting may be a name or a label. Anything else raises: a mistyped threshold would never fire.
        return next((each for each in cls if value in (each.name, each.label_ja, each.label_en)), None)

    def __reduce_ex__(self, protocol: object) -> Any:
        return term_of, (type(self), self._value_)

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


_T = TypeVar("_T", bound=Term)


def term_of(vocabulary: type[_T], text: str) -> _T:
    """The member for a telegram's text, which may be one that JMA added later."""
    member: Any = vocabulary._value2member_map_.get(text) or _unknown(str.__new__(vocabulary, text), text)
    return member  # type: ignore[no-any-return]


@lru_cache(maxsize=1024)
def _read_term(vocabulary: Any, text: str) -> Any:
    text = text.strip()
    return None if text in ("", "不明") else term_of(vocabulary, text)


def read_term(vocabulary: type[_T], text: str | None) -> _T | None:
    """`None` if the telegram leaves it out or says 不明."""
    return None if text is None else _read_term(vocabulary, text)


class Scale(Term):
    """A vocabulary ordered from least to most. Like NaN, an unknown value is neither less nor more."""

    _position: int | None

    def __init__(self, *_: str) -> None:
        self._position = len(type(self)._member_names_)

    @property
    def rank(self) -> float | None:
        """A number that sorts as the scale does. `None` for a value that this release does not know."""
        return None if self._position is None else float(self._position)

    def reaches(self, threshold: str) -> bool:
        """The test to alert on. Like `>=`, but also true for a value that this release does not know."""
        return not self < threshold

    def _compare(self, other: object, test: Callable[[int, int], bool]) -> bool:
        scale = type(self)
        if not isinstance(other, scale):
            try:
                other = scale(other if type(other) is str else "")
            except ValueError:
                spellings = ", ".join(map(repr, map(str, scale)))
                raise TypeError(f"{scale.__name__} compares with {spellings}, not {other!r}") from None
        ours, theirs = self._position, other._position
        return ours is not None and theirs is not None and test(ours, theirs)


ScaleT = TypeVar("ScaleT", bound=Scale)


def gravity(value: Scale | None) -> float:
    """A sort key. An unknown value could be anything, so only the top of its scale outweighs it."""
    if value is None:
        return -1
    return len(type(value)) - 1.5 if value._position is None else value._position


def gravest(values: Iterable[ScaleT | None]) -> ScaleT | None:
    return max(values, key=gravity, default=None)
