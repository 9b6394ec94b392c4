"""The base of the small read-only parts of a view."""

from collections.abc import Callable
from dataclasses import fields
from datetime import datetime
from functools import cache
from types import NoneType
from typing import Any, ClassVar


class Value:
    """A frozen dataclass with `to_dict`."""

    _derived: ClassVar[tuple[str, ...]] = ()

    def __init_subclass__(cls, derived: tuple[str, ...] = ()) -> None:
        """`derived` names the properties that `to_dict` includes."""
        super().__init_subclass__()
        cls._derived = (*cls._derived, *derived)

    def to_dict(self) -> dict[str, Any]:
        """The attributes as JSON-safe data."""
        data = vars(self).copy()
        value_class: type = type(self)
        for name in _fields_to_convert(value_class):
            if (item := data[name]) is not None:
                data[name] = _converters[type(item)](item)
        for name in self._derived:
            data[name] = plain(getattr(self, name))
        return data


_PLAIN_ANNOTATIONS = (str, str | None, bool, bool | None, int, int | None, float, float | None)


@cache
def _fields_to_convert(value_class: Any) -> list[str]:
    return [field.name for field in fields(value_class) if field.type not in _PLAIN_ANNOTATIONS]


def plain(item: object) -> Any:
    """JSON-safe data for any attribute of a view."""
    return _converters[type(item)](item)


class _Converters(dict[type, Callable[[Any], Any]]):
    def __missing__(self, kind: Any) -> Callable[[Any], Any]:
        bases: dict[type, Callable[[Any], Any]] = {
            bool: bool,
            str: str.__str__,
            int: int,
            float: float,
            NoneType: lambda _: None,
            datetime: datetime.isoformat,
            tuple: lambda items: [self[type(each)](each) for each in items],
        }
        self[kind] = next((convert for base, convert in bases.items() if issubclass(kind, base)), None) or kind.to_dict
        return self[kind]


_converters = _Converters()
