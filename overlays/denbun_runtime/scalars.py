"""XSD's simple types: `read_*` turns text into a value, and `spell_*` turns it back.

A value whose text is not what Python would write (`2.50`, `007`) is read as a subclass that remembers it.
"""

import re
from datetime import datetime, timedelta
from enum import StrEnum
from functools import lru_cache
from typing import Any, Self, TypeVar

__all__ = [
    "XML_SPACE",
    "Duration",
    "MonthDay",
    "ScalarError",
    "read_bool",
    "read_datetime",
    "read_duration",
    "read_enum",
    "read_float",
    "read_float_or_none",
    "read_int",
    "read_int_or_none",
    "read_month_day",
    "read_tokens",
    "spell_bool",
    "spell_datetime",
    "spell_duration",
    "spell_float",
    "spell_float_or_none",
    "spell_int",
    "spell_int_or_none",
    "spell_month_day",
    "spell_str",
    "spell_tokens",
]

XML_SPACE = " \t\r\n"

_E = TypeVar("_E", bound=StrEnum)
_ZONE = r"(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))"
_FLOAT = r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?|-?INF|NaN"
_DATE_TIME = r"([0-9]{4}-[0-9]{2}-[0-9]{2})T([0-9]{2}:[0-9]{2}:[0-9]{2}(?:\.[0-9]+)?)" + f"({_ZONE})"
_DURATION = (
    r"(-?)P(?=.)(?:([0-9]+)Y)?(?:([0-9]+)M)?(?:([0-9]+)D)?"
    r"(?:T(?=.)(?:([0-9]+)H)?(?:([0-9]+)M)?(?:([0-9]+(?:\.[0-9]+)?)S)?)?"
)
_LONGEST_SCALAR = 200
_INT_BOUND = 10**_LONGEST_SCALAR


class ScalarError(ValueError):
    """The argument says what was expected."""


def _match(pattern: str, text: str, expected: str) -> re.Match[str]:
    # The bound also keeps huge keys out of the readers' caches.
    match = re.fullmatch(pattern, text.strip(XML_SPACE)) if len(text) <= _LONGEST_SCALAR else None
    if match is None:
        raise ScalarError(expected)
    return match


class SpelledFloat(float):
    __slots__ = ("spelling",)
    spelling: str

    def __repr__(self) -> str:
        return self.spelling.strip()

    def __reduce__(self) -> tuple[Any, ...]:
        return read_float, (self.spelling,)


class SpelledInt(int):
    spelling: str

    def __reduce__(self) -> tuple[Any, ...]:
        return read_int, (self.spelling,)


class SpelledDateTime(datetime):
    spelling: str | None = None  # None on the results of arithmetic

    def __reduce_ex__(self, protocol: Any) -> Any:
        return (read_datetime, (self.spelling,)) if self.spelling else super().__reduce_ex__(protocol)


class SpelledTokens(list[str]):
    spelling: str


class Duration(str):
    """An `xs:duration` such as `PT3H` or `P1M`. It stays text because months have no fixed length."""

    __slots__ = ()

    def __new__(cls, text: str) -> Self:
        _match(_DURATION, text, "a duration such as PT3H")
        return super().__new__(cls, spell_str(text))

    def _signed_parts(self) -> list[float]:
        sign, *parts = _match(_DURATION, self, "").groups("0")
        return [float(sign + part) for part in parts]

    @property
    def months(self) -> int:
        """The years and months, in months."""
        years, months, *_ = self._signed_parts()
        return int(years * 12 + months)

    def to_timedelta(self) -> timedelta | None:
        """The length, or `None` if it counts months or years."""
        _, _, days, hours, minutes, seconds = self._signed_parts()
        return None if self.months else timedelta(days=days, hours=hours, minutes=minutes, seconds=seconds)


class MonthDay(str):
    """An `xs:gMonthDay` such as `--08-06`."""

    __slots__ = ()

    def __new__(cls, text: str) -> Self:
        expected = "a month and day such as --08-06"
        month, day = _match(f"--([0-9][0-9])-([0-9][0-9]){_ZONE}?", text, expected).groups()
        try:
            datetime(2000, int(month), int(day))
        except ValueError:
            raise ScalarError(expected) from None
        return super().__new__(cls, spell_str(text))

    @property
    def month(self) -> int:
        return int(self.strip()[2:4])

    @property
    def day(self) -> int:
        return int(self.strip()[5:7])


@lru_cache(maxsize=4096)
def read_float(text: str) -> float:
    value = float(_match(_FLOAT, text, "a number")[0])
    if repr(value) == text:
        return value
    spelled = SpelledFloat(value)
    spelled.spelling = text
    return spelled


@lru_cache(maxsize=1024)
def read_int(text: str) -> int:
    value = int(_match(r"[+-]?[0-9]+", text, "a whole number")[0])
    if repr(value) == text:
        return value
    spelled = SpelledInt(value)
    spelled.spelling = text
    return spelled


def read_float_or_none(text: str) -> float | None:
    return read_float(text) if text.strip(XML_SPACE) else None


def read_int_or_none(text: str) -> int | None:
    return read_int(text) if text.strip(XML_SPACE) else None


def read_bool(text: str) -> bool:
    return _match("true|false|1|0", text, "true or false")[0] in ("true", "1")


@lru_cache(maxsize=1024)
def read_datetime(text: str) -> datetime:
    # XSD allows a time without a zone, but telegrams mix UTC and JST: a guess could be nine hours off.
    expected = "a date and time with a zone, such as 2024-01-01T16:10:00+09:00"
    day, time, zone = _match(_DATE_TIME, text, expected).groups()
    try:
        if time.startswith("24:00:00") and not time[8:].strip(".0"):
            value = datetime.fromisoformat(f"{day}T00:00:00{zone}") + timedelta(days=1)
        else:
            value = datetime.fromisoformat(f"{day}T{time}{zone}")
    except (ValueError, OverflowError):
        raise ScalarError(expected) from None
    if spell_datetime(value) == text:
        return value
    spelled = SpelledDateTime.combine(value.date(), value.timetz())
    spelled.spelling = text
    return spelled


def read_duration(text: str) -> Duration:
    return Duration(text)


def read_month_day(text: str) -> MonthDay:
    return MonthDay(text)


def read_tokens(text: str) -> list[str]:
    tokens = re.findall(r"[^ \t\r\n]+", text)  # not str.split, which also cuts at U+3000
    if " ".join(tokens) == text:
        return tokens
    spelled = SpelledTokens(tokens)
    spelled.spelling = text
    return spelled


def read_enum(enum: type[_E], text: str) -> _E | str:
    try:
        return enum(text)
    except ValueError:
        return text


def spell_str(value: object) -> str:
    if not isinstance(value, str):
        raise ScalarError("text")
    return str.__str__(value)  # `str` would give the name of a (str, Enum)


def _built_in(value: Any) -> object:
    """The bool, int or float that a scalar of numpy stands for. Anything else comes back as it is."""
    kind = getattr(getattr(value, "dtype", None), "kind", None) if getattr(value, "shape", None) == () else None
    if kind == "f":
        return float(str(value))  # by way of its digits, or a float32 of 6.8 would be 6.800000190734863
    return value.item() if kind in ("b", "i", "u") else value


def spell_float(value: object) -> str:
    if isinstance(value, SpelledFloat):
        return value.spelling
    if not isinstance(value, float) and not isinstance(value := _built_in(value), float):
        return spell_int(value, "a number")
    text = float.__repr__(value)
    return {"nan": "NaN", "inf": "INF", "-inf": "-INF"}.get(text, text)


def spell_int(value: object, expected: str = "a whole number") -> str:
    if isinstance(value, SpelledInt):
        return value.spelling
    if not isinstance(value, int):
        value = _built_in(value)
    if isinstance(value, bool) or not isinstance(value, int) or abs(value) >= _INT_BOUND:
        raise ScalarError(expected)
    return int.__repr__(value)


def spell_float_or_none(value: object) -> str:
    return "" if value is None else spell_float(value)


def spell_int_or_none(value: object) -> str:
    return "" if value is None else spell_int(value)


def spell_bool(value: object) -> str:
    if not isinstance(_built_in(value), bool):
        raise ScalarError("True or False")
    return "true" if value else "false"


def spell_datetime(value: object) -> str:
    if isinstance(value, SpelledDateTime) and value.spelling:
        return value.spelling
    # pandas.NaT is a datetime without a zone, and raises if it is asked for its offset.
    if not isinstance(value, datetime) or value.tzinfo is None or (offset := value.utcoffset()) is None:
        raise ScalarError("a datetime with a time zone")
    seconds = offset.total_seconds()
    if seconds % 60 or abs(seconds) > 14 * 3600:
        raise ScalarError("a time zone of whole minutes, within 14 hours of UTC")
    text = datetime.isoformat(value)
    return text if seconds else f"{text[:-6]}Z"


def spell_duration(value: object) -> str:
    return spell_str(Duration(value if isinstance(value, str) else ""))


def spell_month_day(value: object) -> str:
    return spell_str(MonthDay(value if isinstance(value, str) else ""))


def spell_tokens(value: object) -> str:
    if isinstance(value, SpelledTokens) and read_tokens(value.spelling) == value:
        return value.spelling
    if isinstance(value, list | tuple) and all(isinstance(token, str) for token in value):
        text = " ".join(value)
        if read_tokens(text) == list(value):
            return text
    raise ScalarError("a list of words without spaces")
