"""The base of the small read-only parts of a view."""

from collections.abc import Callable
from dataclasses import fields
from datetime import date, datetime, timedelta
from enum import StrEnum
from functools import cache, cached_property, lru_cache
from operator import attrgetter
from types import NoneType
from typing import Any, ClassVar, TypeVar, get_type_hints

_V = TypeVar("_V", bound="Value")


class Dumpable:
    """Has `to_dict`, and so can be a pydantic field or be returned by FastAPI. It cannot be read back."""

    def to_dict(self) -> dict[str, Any]:
        raise NotImplementedError

    @classmethod
    def __get_pydantic_core_schema__(cls, *_: object) -> Any:
        from denbun_runtime.pydantic_hooks import core_schema

        return core_schema(cls, lambda each: each.to_dict())

    @classmethod
    def __get_pydantic_json_schema__(cls, *_: object) -> dict[str, Any]:
        from denbun.values.json_schema import inline_schema

        return inline_schema(cls)


class Value(Dumpable):
    """A frozen dataclass with `to_dict`."""

    _derived: ClassVar[tuple[str, ...]] = ()
    _omitted: ClassVar[tuple[str, ...]] = ()

    def __init_subclass__(cls, derived: tuple[str, ...] = (), omitted: tuple[str, ...] = ()) -> None:
        """`derived` names the properties that `to_dict` includes, and `omitted` fields that `public_dict` does not."""
        super().__init_subclass__()
        cls._derived, cls._omitted = (*cls._derived, *derived), omitted
        if "__repr__" not in vars(cls):  # or @dataclass would write one that never ends for an ash zone
            cls.__repr__ = _short_repr  # type: ignore[method-assign,assignment]

    def to_dict(self) -> dict[str, Any]:
        """The attributes as JSON-safe data."""
        data = dumped(type(self), self.__dict__.copy())
        for name in self._derived:
            data[name] = plain(getattr(self, name))
        return data


def made(value_class: type[_V], all_fields: dict[str, object]) -> _V:
    """The same as calling the class, but faster. It is for the parts of which a telegram has thousands."""
    value = object.__new__(value_class)
    object.__setattr__(value, "__dict__", all_fields)
    return value


def dumped(value_class: type, all_fields: dict[str, Any]) -> dict[str, Any]:
    """Makes the fields of a value JSON-safe, in place. For a class without derived attributes, that is `to_dict`."""
    for name in _fields_to_convert(value_class):
        if (item := all_fields[name]) is not None:
            all_fields[name] = _converters[type(item)](item)
    return all_fields


def _short_repr(value: Value) -> str:
    from denbun_runtime.abridged import abridged

    def fields_of(item: Any) -> Any:
        if vars(type(item)).get("__repr__") is not _short_repr:
            return None
        return [(name, each) for name, each in vars(item).items() if name[0] != "_"]

    return abridged(value, fields_of)


_PLAIN_ANNOTATIONS = (str, str | None, bool, bool | None, int, int | None, float, float | None)


@cache
def _fields_to_convert(value_class: Any) -> list[str]:
    return [field.name for field in fields(value_class) if field.type not in _PLAIN_ANNOTATIONS]


def plain(item: object) -> Any:
    """JSON-safe data for any attribute of a view."""
    return _converters[type(item)](item)


@lru_cache(maxsize=256)
def _iso_format(time: datetime, offset: timedelta | None) -> str:
    """A telegram repeats a few times. The offset is in the key because a time equals itself in any zone."""
    return datetime.isoformat(time)


class _Converters(dict[type, Callable[[Any], Any]]):
    def __missing__(self, kind: Any) -> Callable[[Any], Any]:
        bases: dict[type, Callable[[Any], Any]] = {
            bool: bool,
            StrEnum: attrgetter("_value_"),
            str: str.__str__,
            int: int,
            float: float,
            NoneType: lambda _: None,
            datetime: lambda time: _iso_format(time, time.utcoffset()),
            date: date.isoformat,
            tuple: lambda items: [self[type(each)](each) for each in items],
        }
        self[kind] = next((convert for base, convert in bases.items() if issubclass(kind, base)), None) or kind.to_dict
        return self[kind]


_converters = _Converters()


@cache
def cached_attributes(view: type) -> tuple[str, ...]:
    """The public attributes of a view, base class first."""
    members = [item for base in reversed(view.__mro__) for item in vars(base).items()]
    return tuple({name: None for name, member in members if isinstance(member, cached_property) and name[0] != "_"})


@cache
def attribute_types(kind: type[Dumpable]) -> dict[str, Any]:
    """The annotation of each attribute in `to_dict`."""
    if not issubclass(kind, Value):
        view: type = kind
        return {name: get_type_hints(getattr(kind, name).func)["return"] for name in cached_attributes(view)}
    derived = {name: get_type_hints(getattr(kind, name).fget)["return"] for name in kind._derived}
    hints = get_type_hints(kind)
    return {name: each for name, each in hints.items() if name[0] != "_" and name not in kind._omitted} | derived


def public_dict(value: Value) -> dict[str, Any]:
    """`to_dict` for a value that has private or omitted fields."""
    kind: type = type(value)
    return {name: plain(getattr(value, name)) for name in attribute_types(kind)}
