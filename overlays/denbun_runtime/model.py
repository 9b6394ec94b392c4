"""The base of all generated classes, and the parts of a telegram that the schema does not know."""

from collections.abc import Iterator
from dataclasses import MISSING, Field, dataclass, field, fields
from datetime import datetime
from typing import Any, TypeVar

__all__ = ["Model", "UnknownAttribute", "UnknownElement", "is_same", "stated_fields"]

_M = TypeVar("_M", bound="Model")


def is_same(ours: object, theirs: object) -> bool:
    """JMA writes NaN for "no number", so two NaNs say the same thing."""
    return bool(ours == theirs or (isinstance(ours, float) and ours != ours and theirs != theirs))


class _Printable:
    __slots__ = ()

    def __repr__(self) -> str:
        from denbun_runtime.abridged import abridged

        return abridged(self, stated_fields)

    def __str__(self) -> str:
        """All that it states, indented where it does not fit a line."""
        from rich.pretty import pretty_repr

        return pretty_repr(self)

    def __rich_repr__(self) -> Iterator[tuple[str, object]]:
        return ((name, _printed(value)) for name, value in stated_fields(self) or ())

    def _repr_pretty_(self, printer: Any, is_cycle: bool) -> None:
        """For IPython and notebooks. Its own line breaks keep the indentation within a list."""
        for number, line in enumerate(str(self).split("\n")):
            if number:
                printer.break_()
            printer.text(line)


@dataclass(slots=True, repr=False)
class UnknownAttribute(_Printable):
    """An attribute that the schema does not declare. `name` is `{namespace}name` or `name`.

    If a value uses a prefix, as `xsi:type="jmx:type.control"` does, its declaration is kept as a further attribute,
    here `{http://www.w3.org/2000/xmlns/}jmx`.
    """

    name: str
    value: str
    on: str | None = None
    """The plain-valued child that carries it, such as `Name[1]`; `None` for the model's own element."""


@dataclass(slots=True, repr=False)
class UnknownElement(_Printable):
    """An element that the schema does not declare. `tag` is `{namespace}name` or `name`."""

    tag: str
    text: str = ""
    attributes: dict[str, str] = field(default_factory=dict)
    children: "list[UnknownElement]" = field(default_factory=list)
    tail: str = ""
    """Text that follows it inside another unknown element."""
    before: str | None = None
    """The known sibling that follows it, such as `Area[2]`; `None` at the end."""
    inside: str | None = None
    """The plain-valued child that holds it, such as `Name[1]`; `None` for the model's own element."""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Model(_Printable):
    """An element of a telegram."""

    unknown: tuple[UnknownElement | UnknownAttribute, ...] = field(default=(), metadata={"type": "Ignore"})
    """What the telegram holds here beyond the schema. It is written back in its place."""

    def find(self, kind: type[_M], /, **where: object) -> _M | None:
        """The first model that `find_all` would give, or `None`."""
        from denbun_runtime import search

        return next(search.matching(self, kind, where), None)

    def find_all(self, kind: type[_M], /, **where: object) -> list[_M]:
        """Each model of this class below this one, at any depth, in the document's order.

        `where` gives values that fields must have, as in `report.find_all(mete.Property, type="降水確率")`. An
        element with attributes matches by its `value`, a list by any of its items, and an absent field by `None`.
        Raises `TypeError` for a field that the class lacks, or a value that the field cannot hold.
        """
        from denbun_runtime import search

        return list(search.matching(self, kind, where))

    def walk(self) -> Iterator[tuple[str, "Model"]]:
        """The path and the model of each element below this one that has a class, in the document's order.

        Paths are those of findings and errors, such as `/Report/Body/Item[2]`, with an index only where an element
        repeats. From any model but a report they are relative, such as `Item[2]`.
        """
        from denbun_runtime import search

        return search.walk(self)

    def __eq__(self, other: object) -> bool:
        # A subclass that adds only methods inherits this very dict.
        if getattr(type(other), "__dataclass_fields__", None) is not self.__dataclass_fields__:
            return NotImplemented
        for name in self.__dataclass_fields__:
            ours, theirs = getattr(self, name), getattr(other, name)
            if ours != theirs and not (isinstance(ours, float) and is_same(ours, theirs)):
                return False
        return True

    @classmethod
    def __get_pydantic_core_schema__(cls, *_: object) -> Any:
        from denbun_runtime import dicts, pydantic_hooks

        return pydantic_hooks.core_schema(
            cls, lambda each: dicts.to_dict(each, cls), lambda data: dicts.from_dict(data, cls)
        )

    @classmethod
    def __get_pydantic_json_schema__(cls, *_: object) -> dict[str, Any]:
        return {
            "type": "object",
            "title": cls.__name__,
            "description": "The lossless form: see `denbun schema report`.",
        }


class _Time(datetime):
    """Prints in a quarter of the room that a datetime takes."""

    def __repr__(self) -> str:
        return self.isoformat()


def _printed(value: object) -> object:
    if isinstance(value, list):
        return [_printed(item) for item in value]
    if isinstance(value, datetime) and value.tzinfo:
        return _Time.combine(value.date(), value.timetz())
    return value


def stated_fields(item: object) -> list[tuple[str, object]] | None:
    if not isinstance(item, Model | UnknownElement | UnknownAttribute):
        return None
    return [
        (each.name, value)
        for each in sorted(fields(item), key=lambda each: each.name == "unknown")
        if not _is_absent(value := getattr(item, each.name, None), each)
    ]


def _is_absent(value: object, declared: Field[Any]) -> bool:
    if declared.default is MISSING and declared.default_factory is MISSING:
        return False
    is_empty = isinstance(value, list | tuple | dict) and not value
    return is_empty or value is None or (isinstance(value, str) and value == declared.default)
