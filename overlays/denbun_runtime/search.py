"""Visits and searches the models below a model."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import fields
from typing import Any, TypeVar

from denbun_runtime.errors import excerpt
from denbun_runtime.model import Model, is_same
from denbun_runtime.scalars import ScalarError
from denbun_runtime.shape import Part, local_name, per_class, shape_of

__all__ = ["matching", "walk"]

_M = TypeVar("_M", bound=Model)


def walk(top: Model) -> Iterator[tuple[str, Model]]:
    root_name = local_name(shape_of(type(top)).tag)
    waiting: list[tuple[str, Model]] = []
    model, prefix = top, f"/{root_name}/" if root_name else ""
    while True:
        for name, xml_name, repeats in _branches(type(model), Model):
            value = getattr(model, name)
            if not repeats:
                if isinstance(value, Model):
                    waiting.append((prefix + xml_name, value))
            elif not value:
                continue
            elif len(value) == 1:
                waiting.append((prefix + xml_name, value[0]))
            else:
                waiting += [(f"{prefix}{xml_name}[{count}]", value[count - 1]) for count in range(len(value), 0, -1)]
        if not waiting:
            return
        path, model = step = waiting.pop()
        yield step
        prefix = path + "/"


def matching(top: Model, kind: type[_M], wanted: Mapping[str, object]) -> Iterator[_M]:
    """The arguments are checked at once, and the models are found as they are asked for."""
    if not (isinstance(kind, type) and issubclass(kind, Model)):
        raise TypeError(f"expected a generated class, such as eb.Magnitude, found {excerpt(kind)}")
    found = _instances(top, kind)
    for name, value in wanted.items():
        found = filter(_test(kind, name, value), found)
    return found


def _instances(top: Model, kind: type[_M]) -> Iterator[_M]:
    waiting: list[Model] = []
    model = top
    while True:
        for name, _, repeats in _branches(type(model), kind):
            value = getattr(model, name)
            if not repeats:
                if isinstance(value, Model):
                    waiting.append(value)
            elif value:
                waiting += reversed(value)
        if not waiting:
            return
        model = waiting.pop()
        if isinstance(model, kind):
            yield model


@per_class
def _branches(owner: type[Model], kind: type[Model]) -> tuple[tuple[str, str, bool], ...]:
    """(name, XML name, repeats) of each field that may lead to a `kind`. The last comes first, as a stack needs."""
    shape = shape_of(owner)
    branches = [
        (part.name, part.xml_name, part.repeats)
        for part in shape.elements.values()
        if part.model and (kind is Model or shape_of(kind).model in _classes_within(part.model))
    ]
    # Any body is entered, because asking what the others hold would load their modules.
    return tuple(reversed(branches + [("body", "Body", False)] * bool(shape.bodies)))


@per_class
def _classes_within(top: type[Model]) -> frozenset[type[Model]]:
    """`top`, and each class that the schema allows at any depth below it."""
    found, waiting = {top}, [top]
    while waiting:
        below = {part.model for part in shape_of(waiting.pop()).elements.values() if part.model} - found
        found |= below
        waiting += below
    return frozenset(found)


def _test(kind: type[Model], name: str, wanted: object) -> Callable[[Model], bool]:
    if name not in kind.__dataclass_fields__:
        raise TypeError(_no_such_field(kind, name))
    if wanted is None or isinstance(wanted, list | tuple):
        return lambda model: _is_whole(getattr(model, name), wanted)
    part = None if kind is Model else shape_of(kind).by_name.get(name)
    if part and not isinstance(wanted, Model):
        _refuse_what_cannot_match(f"{kind.__name__}.{name}", part, wanted)
    return lambda model: _holds(getattr(model, name), wanted)


def _is_whole(value: object, wanted: list[Any] | tuple[Any, ...] | None) -> bool:
    items = list(value) if isinstance(value, list | tuple) else [] if value is None else [value]
    return items == list(wanted or ())


def _holds(value: object, wanted: object) -> bool:
    if isinstance(value, list | tuple):
        return any(_holds(item, wanted) for item in value)
    if isinstance(value, Model) and not isinstance(wanted, Model):
        value = getattr(value, "value", None)
    return is_same(value, wanted)


def _refuse_what_cannot_match(label: str, part: Part, wanted: object) -> None:
    """Or `code=130010` would find nothing, and not say that codes are text."""
    text = part
    try:
        if part.model:
            if not (content := shape_of(part.model).content):
                raise ScalarError(f"an instance of {part.model.__name__}")
            text = content
        text.spell([wanted] if text.codec == "tokens" else wanted)
    except ScalarError as error:
        raise TypeError(f"{label}: expected {error}, found {excerpt(wanted)}") from None


def _no_such_field(kind: type[Model], name: str) -> str:
    from difflib import get_close_matches

    names = [field.name for field in fields(kind) if field.name != "unknown"]
    close = get_close_matches(name.lower(), names, n=1)
    hint = f"Did you mean {close[0]!r}?" if close else f"It has {', '.join(names) or 'none'}."
    return f"{kind.__name__} has no field {name!r}. {hint}"
