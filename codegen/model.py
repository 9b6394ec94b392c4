"""The schema as the templates see it: resolved, named, and free of XSD syntax."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from denbun_runtime.field_notes import FIRST_EDITION

# XSD built-in type -> the Python type that holds it.
PYTHON_TYPES = {
    "string": "str",
    "token": "str",
    "anyURI": "str",
    "float": "float",
    "integer": "int",
    "int": "int",
    "unsignedByte": "int",
    "boolean": "bool",
    "dateTime": "datetime",
    "duration": "Duration",
    "gMonthDay": "MonthDay",
}

Role = Literal["element", "attribute", "content", "body"]


class EarlierCount(NamedTuple):
    """How often a field could occur before the edition that changed that."""

    before: str
    min_occurs: int
    max_occurs: int | None


@dataclass(frozen=True)
class Reference:
    """A generated class."""

    module: str
    name: str

    def __str__(self) -> str:
        return f"{self.module}.{self.name}"


@dataclass(frozen=True)
class Scalar:
    builtin: str
    enum: Reference | None = None
    pattern: str | None = None
    may_be_empty: bool = False
    is_token_list: bool = False


@dataclass(frozen=True)
class Field:
    name: str
    role: Role
    xml_name: str
    namespace: str
    target: Reference | Scalar
    min_occurs: int
    max_occurs: int | None
    nillable: bool = False
    term: str = ""
    values: tuple[str, ...] = ()
    patterns: tuple[str, ...] = ()
    tables: tuple[str, ...] = ()
    is_closed: bool = False
    since: str = FIRST_EDITION
    earlier_counts: tuple[EarlierCount, ...] = ()

    @property
    def member(self) -> str:
        """Its name within its type, as in an XPath."""
        return f"@{self.xml_name}" if self.role == "attribute" else self.xml_name

    @property
    def repeats(self) -> bool:
        return self.max_occurs != 1

    @property
    def required(self) -> bool:
        return self.min_occurs > 0

    @property
    def tag(self) -> str:
        return f"{{{self.namespace}}}{self.xml_name}" if self.namespace else self.xml_name

    @property
    def model(self) -> Reference | None:
        return self.target if isinstance(self.target, Reference) else None


@dataclass(frozen=True)
class Model:
    name: str
    xsd_name: str
    fields: tuple[Field, ...]
    # Where the schema admits foreign elements: (count of elements before, their namespace).
    extension_points: tuple[tuple[int, str], ...]
    term: str = ""
    since: str = FIRST_EDITION

    def with_role(self, *roles: Role) -> list[Field]:
        return [field for field in self.fields if field.role in roles]


@dataclass(frozen=True)
class Enum:
    name: str
    xsd_name: str
    builtin: str
    members: dict[str, str]


@dataclass(frozen=True)
class Module:
    name: str
    namespace: str
    prefix: str
    summary: str
    enums: tuple[Enum, ...]
    models: tuple[Model, ...]  # each after those that it uses
    editions: dict[str, str]  # oldest first, with their dates
    defer_for: str = ""  # the classes that only this other module needs load on first use

    @property
    def edition(self) -> str:
        return next(reversed(self.editions), FIRST_EDITION)


@dataclass(frozen=True)
class Schema:
    modules: tuple[Module, ...]
    root: Reference
    root_xml_name: str
    bodies: tuple[Field, ...]  # the global elements that may fill the root's body

    def deferred(self, module: Module) -> list[Model]:
        if not module.defer_for:
            return []
        others = [each for each in self.modules if each.name not in (module.name, module.defer_for)]
        needed = {field.model for other in others for model in other.models for field in model.fields}
        for model in reversed(module.models):
            if Reference(module.name, model.name) in needed:
                needed |= {field.model for field in model.fields}
        return [model for model in module.models if Reference(module.name, model.name) not in needed]

    def model(self, reference: Reference) -> Model | None:
        models = (model for module in self.modules if module.name == reference.module for model in module.models)
        return next((model for model in models if model.name == reference.name), None)

    def enum(self, reference: Reference) -> Enum:
        enums = (enum for module in self.modules if module.name == reference.module for enum in module.enums)
        return next(enum for enum in enums if enum.name == reference.name)

    def uses(self, reference: Reference) -> list[Field]:
        """The fields that hold this class."""
        fields = (field for module in self.modules for model in module.models for field in model.fields)
        return [field for field in fields if field.target == reference]

    def with_models(self, change: Callable[[Module, Model], Model]) -> "Schema":
        modules = (replace(each, models=tuple(change(each, model) for model in each.models)) for each in self.modules)
        return replace(self, modules=tuple(modules))

    def with_fields(self, change: Callable[[Module, Model, Field], Field]) -> "Schema":
        return self.with_models(
            lambda module, model: replace(model, fields=tuple(change(module, model, each) for each in model.fields))
        )

    def module_of(self, namespace: str) -> Module:
        return next(module for module in self.modules if module.namespace == namespace)
