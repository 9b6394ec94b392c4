"""What the schema says about a class, gathered from its field metadata."""

from collections.abc import Callable, Iterator
from dataclasses import Field, fields
from enum import StrEnum
from functools import cache, partial
from importlib import import_module
from typing import Any, NamedTuple, TypeVar, cast

from lxml.etree import _Element

from denbun_runtime import scalars
from denbun_runtime.model import Model, UnknownAttribute, UnknownElement

__all__ = [
    "MAX_DEPTH",
    "XMLNS",
    "XSI",
    "XSI_NIL",
    "Body",
    "Part",
    "Shape",
    "anchored_children",
    "generated",
    "is_known",
    "local_name",
    "namespace_of",
    "paired",
    "per_class",
    "shape_of",
]

MAX_DEPTH = 64
XSI = "http://www.w3.org/2001/XMLSchema-instance"
XSI_NIL = "{" + XSI + "}nil"
XMLNS = "{http://www.w3.org/2000/xmlns/}"
"""Before a prefix, it names that prefix's declaration. Before `xmlns`, it names that of the default namespace."""

_F = TypeVar("_F", bound=Callable[..., object])
_CODECS = {
    "float": "float",
    "integer": "int",
    "int": "int",
    "unsignedByte": "int",
    "boolean": "bool",
    "dateTime": "datetime",
    "duration": "duration",
    "gMonthDay": "month_day",
}


def per_class(function: _F) -> _F:
    """`functools.cache`, which type checkers refuse for a class of unhashable objects.

    Two threads may each work out the first result, so nothing may depend on its identity.
    """
    return cast(_F, cache(function))


def generated(sibling: type[Model], module: str, name: str) -> Any:
    """An object from the package that `sibling` belongs to. Its module is imported on first use."""
    package = shape_of(sibling).model.__module__.rpartition(".")[0]
    return getattr(import_module(f"{package}.{module}"), name)


def local_name(tag: object) -> str:
    return str(tag).rpartition("}")[2]


def namespace_of(tag: object) -> str:
    return str(tag).rpartition("}")[0][1:]


class Part:
    """One field: a child element, an attribute, or the element's own text."""

    def __init__(self, field: Field[Any], namespace: str) -> None:
        metadata = field.metadata
        xsd = metadata["xsd"]
        self.name = field.name
        self.xml_name: str = metadata.get("name", "")
        self.namespace: str = metadata.get("namespace", namespace)
        self.tag = "{" + self.namespace + "}" + self.xml_name
        self.min_occurs: int = metadata.get("min_occurs", int(metadata.get("required", False)))
        self.max_occurs: int | None = metadata.get("max_occurs", 1)
        self.repeats = self.max_occurs != 1
        self.nillable: bool = metadata.get("nillable", False)
        self.may_be_empty: bool = metadata.get("empty", False)
        self.pattern: str | None = metadata.get("pattern")
        self.enum: type[StrEnum] | None = metadata.get("enum")
        self.model: type[Model] | None = None if isinstance(xsd, str) else xsd
        self.builtin = xsd if isinstance(xsd, str) else ""
        self.codec = "tokens" if metadata.get("tokens") else _CODECS.get(self.builtin, "str")
        suffix = f"{self.codec}_or_none" if self.may_be_empty else self.codec
        self.is_text = self.codec == "str" and not (self.model or self.enum or self.repeats)
        """Whether the field holds one plain string, as most do."""
        self.spell: Callable[[object], str] = getattr(scalars, f"spell_{suffix}")
        self.read: Callable[[str], Any] = str
        if self.enum:
            self.read = partial(scalars.read_enum, self.enum)
        elif self.codec != "str":
            self.read = getattr(scalars, f"read_{suffix}")

    def allows(self, count: int) -> bool:
        return self.min_occurs <= count and (self.max_occurs is None or count <= self.max_occurs)


class Body(NamedTuple):
    """One of the classes that may fill the root's field `body`."""

    root: type[Model]
    module: str
    name: str
    tag: str

    @property
    def model(self) -> type[Model]:
        model: type[Model] = generated(self.root, self.module, self.name)
        return model


class Shape:
    def __init__(self, model: type[Model]) -> None:
        meta = vars(model)["Meta"]
        kinds: dict[str, list[Part]] = {"Element": [], "Attribute": [], "Text": []}
        self.bodies: dict[str, Body] = {}
        for field in fields(model):
            if field.metadata["type"] in kinds:
                kinds[field.metadata["type"]].append(Part(field, meta.namespace))
            for module, name, tag in field.metadata.get("bodies", ()):
                self.bodies[tag] = Body(model, module, name, tag)
        self.model = model
        self.namespace: str = meta.namespace
        self.tag: str = "{" + self.namespace + "}" + getattr(meta, "name", "")
        """Only the root class has a name of its own."""
        self.elements = {part.tag: part for part in kinds["Element"]}
        self.attributes = {part.xml_name: part for part in kinds["Attribute"]}
        self.content = kinds["Text"][0] if kinds["Text"] else None
        self.parts = [*kinds["Text"], *kinds["Attribute"], *kinds["Element"]]
        self.by_name = {part.name: part for part in self.parts}
        self.positions = {tag: position for position, tag in enumerate(self.elements)}
        self.branches = [part for part in kinds["Element"] if part.model]
        """The elements that are models."""
        self.counted = [part for part in kinds["Element"] if part.repeats and (part.min_occurs > 1 or part.max_occurs)]
        """The lists whose length the schema restricts."""
        self.extension_points: tuple[tuple[int, str], ...] = getattr(meta, "extension_points", ())

    def body_of(self, value: object) -> Body | None:
        """Which known body `value` is, found without loading the other bodies' modules."""
        if not isinstance(value, Model) or type(value) is Model:
            return None
        model = shape_of(type(value)).model
        place = (model.__module__.rpartition(".")[2], model.__name__)
        return next((body for body in self.bodies.values() if (body.module, body.name) == place), None)

    def body_elements(self, root: _Element) -> list[_Element]:
        """The known bodies among the root's children, or else the last child that could be a future one."""
        if not self.bodies:
            return []
        if known := [child for child in root if child.tag in self.bodies]:
            return known
        for child in reversed(root):
            if child.tag not in self.elements and namespace_of(child.tag) not in ("", self.namespace):
                return [child]
        return []


@per_class
def shape_of(model: type[Model]) -> Shape:
    """A user's subclass has the shape of the generated class that it descends from."""
    for base in reversed(model.__mro__):
        if issubclass(base, Model) and "Meta" in vars(base):
            return Shape(model) if base is model else shape_of(base)
    raise TypeError(f"expected a generated class, found {model.__name__}")


def is_known(part: object, shape: Shape) -> bool:
    """Whether a part that is held as unknown has a field of its own."""
    if isinstance(part, UnknownAttribute):
        return part.on is None and part.name in shape.attributes
    return isinstance(part, UnknownElement) and part.inside is None and part.tag in shape.elements


def anchored_children(node: _Element, shape: Shape) -> Iterator[tuple[_Element, str | None]]:
    """Each child with its anchor, such as `Area[2]`, or with `None` if the schema does not know it."""
    bodies = shape.body_elements(node)
    counts: dict[str, int] = {}
    for child in node:
        part = shape.elements.get(str(child.tag))
        name = part.xml_name if part else "Body" if child in bodies else None
        if name:
            counts[name] = counts.get(name, 0) + 1
        yield child, f"{name}[{counts[name]}]" if name else None


def paired(top: Model, root: _Element) -> Iterator[tuple[Model, _Element]]:
    """`top` and all models below it, each with the element that it was read from or written to."""
    waiting = [(top, root)]
    while waiting:
        model, node = waiting.pop()
        yield model, node
        shape = shape_of(type(model))
        below: list[tuple[Model, _Element]] = []
        for part in shape.branches:
            if value := getattr(model, part.name, None):
                below += zip(value if part.repeats else [value], node.iterchildren(part.tag), strict=False)
        if shape.bodies and isinstance(body := getattr(model, "body", None), Model):
            below.append((body, shape.body_elements(node)[0]))
        waiting += reversed(below)
