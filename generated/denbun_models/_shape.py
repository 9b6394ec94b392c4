# Generated from JMA's schemas by `make regenerate`. Do not edit: change codegen/ instead.
"""What the schema says about a class, gathered from its field metadata for the generic walks."""

from collections.abc import Callable, Iterator
from dataclasses import Field, fields
from enum import StrEnum
from functools import cache, partial
from importlib import import_module
from typing import Any

from lxml.etree import _Element

from denbun_runtime import scalars
from denbun_runtime.model import Model, UnknownAttribute, UnknownElement

MAX_DEPTH = 64
XSI = "http://www.w3.org/2001/XMLSchema-instance"
XSI_NIL = "{" + XSI + "}nil"
ROOT_TAG = "{http://xml.kishou.go.jp/jmaxml1/}Report"

# Tag -> (module, class, suffix of its reader and writer).
BODIES = {
    "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Body": ("seis", "Body", "body"),
    "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}Body": ("volc", "Body", "body"),
    "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Body": ("mete", "Body", "body"),
}

_CODECS = {
    "string": "str",
    "token": "str",
    "anyURI": "str",
    "float": "float",
    "integer": "int",
    "int": "int",
    "unsignedByte": "int",
    "boolean": "bool",
    "dateTime": "datetime",
    "duration": "duration",
    "gMonthDay": "month_day",
}


@cache
def load(module: str, name: str) -> Any:
    """An object from a module of this package that is imported on first use."""
    return getattr(import_module(f".{module}", __package__), name)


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
        self.tag = "{" + metadata.get("namespace", namespace) + "}" + self.xml_name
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
        self.spell: Callable[[object], str] = getattr(scalars, f"spell_{suffix}")
        self.read: Callable[[str], Any] = str
        if self.enum:
            self.read = partial(scalars.read_enum, self.enum)
        elif self.codec != "str":
            self.read = getattr(scalars, f"read_{suffix}")


class Shape:
    def __init__(self, model: type[Model]) -> None:
        meta = vars(model)["Meta"]
        kinds: dict[str, list[Part]] = {"Element": [], "Attribute": [], "Text": []}
        for field in fields(model):
            if field.metadata["type"] in kinds:
                kinds[field.metadata["type"]].append(Part(field, meta.namespace))
        self.elements = {part.tag: part for part in kinds["Element"]}
        self.attributes = {part.xml_name: part for part in kinds["Attribute"]}
        self.content = kinds["Text"][0] if kinds["Text"] else None
        self.parts = [*kinds["Text"], *kinds["Attribute"], *kinds["Element"]]
        self.positions = {tag: position for position, tag in enumerate(self.elements)}
        self.extension_points: tuple[tuple[int, str], ...] = getattr(meta, "extension_points", ())
        self.has_body = any(field.metadata["type"] == "Elements" for field in fields(model))


_shapes: dict[type[Model], Shape] = {}


def shape_of(model: type[Model]) -> Shape:
    return _shapes.get(model) or _shapes.setdefault(model, Shape(model))


def is_known(part: object, shape: Shape) -> bool:
    """Whether a part that is held as unknown has a field of its own."""
    if isinstance(part, UnknownAttribute):
        return part.on is None and part.name in shape.attributes
    return isinstance(part, UnknownElement) and part.inside is None and part.tag in shape.elements


def body_class(tag: object) -> type[Model] | None:
    entry = BODIES.get(str(tag))
    return load(entry[0], entry[1]) if entry else None


def body_tag(body: object) -> str | None:
    """The tag of a known body, found without loading the other bodies' modules."""
    place = (type(body).__module__.removeprefix(f"{__package__}."), type(body).__name__)
    return next((tag for tag, entry in BODIES.items() if entry[:2] == place), None)


def body_elements(root: _Element) -> list[_Element]:
    """The known bodies among the root's children, or else the last child that could be a future one."""
    if known := [child for child in root if child.tag in BODIES]:
        return known
    head_tags = shape_of(load("jmx", "Report")).elements
    foreign = [
        child
        for child in root
        if child.tag not in head_tags and namespace_of(child.tag) not in ("", namespace_of(ROOT_TAG))
    ]
    return foreign[-1:]


def anchored_children(node: _Element, shape: Shape) -> Iterator[tuple[_Element, str | None]]:
    """Each child with its anchor, such as `Area[2]`, or with `None` if the schema does not know it."""
    bodies = body_elements(node) if shape.has_body else []
    counts: dict[str, int] = {}
    for child in node:
        part = shape.elements.get(str(child.tag))
        name = part.xml_name if part else "Body" if child in bodies else None
        if name:
            counts[name] = counts.get(name, 0) + 1
        yield child, f"{name}[{counts[name]}]" if name else None


def paired(model: Model, node: _Element) -> Iterator[tuple[Model, _Element]]:
    """`model` and all models below it, each with the element that it was read from or written to."""
    yield model, node
    shape = shape_of(type(model))
    for tag, part in shape.elements.items():
        if part.model and (value := getattr(model, part.name, None)):
            for item, child in zip(value if part.repeats else [value], node.iterchildren(tag), strict=False):
                yield from paired(item, child)
    if shape.has_body and isinstance(body := getattr(model, "body", None), Model):
        yield from paired(body, body_elements(node)[0])
