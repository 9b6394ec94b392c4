"""The class model that the generator ships with the classes, as records. Reading it loads none of the classes."""

import json
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Any, Literal

from denbun.values.value import Value
from denbun_runtime.field_notes import FIRST_EDITION, cardinality, limits, notes, wrapped

_WIDTH = 80


@dataclass(frozen=True)
class EarlierCount(Value):
    """How often a field could occur before an edition changed that."""

    before: str
    """The edition that changed the count, such as `1.3`."""
    min_occurs: int
    """The least number of times until then."""
    max_occurs: int | None
    """The greatest number of times until then. `None` if there was no limit."""


@dataclass(frozen=True, kw_only=True)
class FieldInfo(Value):
    """What JMA's schema and dictionary say of one field of a generated class. `str` gives it in words."""

    name: str
    """Its full name in Python, such as `seis.IntensityStation.lg_int`."""
    kind: Literal["element", "attribute", "text"]
    """Whether it holds a child element, an attribute, or the text of its class's own element."""
    xml_name: str | None
    """The name of the element or attribute, such as `LgInt`. `None` for an element's own text."""
    term: str | None
    """JMA's Japanese term. `None` if the dictionary has none."""
    type: str
    """The generated class or enum that it holds, such as `seis.Sva`, or else its XSD type, such as `float`."""
    min_occurs: int
    """How often it must occur."""
    max_occurs: int | None
    """How often it may occur. `None` if there is no limit."""
    since: str
    """The edition of its own schema that added it, such as `1.3`. It is `1.0` if it was always there."""
    earlier_counts: tuple[EarlierCount, ...]
    """How often it could occur before each edition that changed that, oldest first."""
    values: tuple[str, ...]
    """The values that JMA lists for it. Empty if JMA lists none."""
    patterns: tuple[str, ...]
    """Regular expressions for further values that JMA lists."""
    tables: tuple[str, ...]
    """The code tables whose codes JMA lists for it, by names that `denbun.codes.table` takes."""
    is_closed: bool
    """Whether nothing may occur but what `values`, `patterns` and `tables` allow."""
    is_enum: bool
    """Whether the XSD itself lists the values. `type` is then an enum."""

    def __str__(self) -> str:
        count = cardinality(self.min_occurs, self.max_occurs)
        lines = [f"{xml_label(self)}, of the type {self.type}. Its count is {count}.", *notes(self)]
        if self.since == FIRST_EDITION:
            lines.insert(1, f"Since edition {FIRST_EDITION}.")
        return "\n".join([*wrapped(f"{self.name} {self.term or ''}", _WIDTH), *_indented(lines, 2)])


@dataclass(frozen=True, kw_only=True)
class ClassInfo(Value):
    """What JMA's schema and dictionary say of one generated class. `str` gives it in words."""

    name: str
    """Its name in Python, such as `seis.IntensityStation`."""
    xml_name: str
    """The name of its type in the XSD, such as `type.IntensityStation`."""
    term: str | None
    """JMA's Japanese term. `None` if the elements of this type have different ones."""
    since: str
    """The edition of its own schema that added it. It is `1.0` if it was always there."""
    fields: tuple[FieldInfo, ...]
    """Its fields, in the schema's order."""
    used_by: tuple[str, ...]
    """The names of the fields that hold it."""

    def __str__(self) -> str:
        about = [f"XSD type {self.xml_name}. Since edition {self.since}."]
        about += [f"Held by {', '.join(self.used_by)}."] if self.used_by else []
        lines = [*wrapped(f"{self.name} {self.term or ''}", _WIDTH), *_indented(about, 2), ""]
        for field in self.fields:
            count = cardinality(field.min_occurs, field.max_occurs)
            first, *rest = wrapped(f"{attribute(field)}: {member(field)} {field.term or ''} [{count}]", _WIDTH - 6)
            lines += [f"  {first}", *_indented([*rest, *notes(field)], 6)]
        return "\n".join(lines)


def _indented(sentences: list[str], indent: int) -> list[str]:
    return [" " * indent + line for each in sentences for line in wrapped(each, _WIDTH - indent)]


def attribute(field: FieldInfo) -> str:
    """Its name within its class."""
    return field.name.rpartition(".")[2]


def module_of(info: FieldInfo | ClassInfo) -> str:
    return info.name.partition(".")[0]


def member(field: FieldInfo) -> str:
    """Its last step in an XPath."""
    return {"element": f"{field.xml_name}", "attribute": f"@{field.xml_name}", "text": "text()"}[field.kind]


def xml_label(field: FieldInfo) -> str:
    return f"XML {field.kind} {field.xml_name}" if field.xml_name else "The element's text"


@cache
def _class_model() -> Any:
    return json.loads((files("denbun_models") / "_class_model.json").read_bytes())


def edition_dates(module: str) -> dict[str, str]:
    """The editions of a module's schema, oldest first."""
    return dict(_class_model()["modules"][module]["editions"])


def root() -> ClassInfo:
    return classes()[_class_model()["root"]]


def bodies() -> dict[str, ClassInfo]:
    """By module."""
    return {module: classes()[body["class"]] for module, body in _class_model()["bodies"].items()}


def held(field: FieldInfo) -> list[ClassInfo]:
    """The classes that a field may hold. Only the root's body has several."""
    return [classes()[name] for name in field.type.split(" | ") if name in classes()]


@cache
def classes() -> dict[str, ClassInfo]:
    declared = {
        f"{module}.{name}": facts
        for module, about in _class_model()["modules"].items()
        for name, facts in about["classes"].items()
    }
    fields = {
        owner: tuple(_field(f"{owner}.{name}", each) for name, each in facts["fields"].items())
        for owner, facts in declared.items()
    }
    users: dict[str, list[str]] = {}
    for field in (field for each in fields.values() for field in each):
        for name in field.type.split(" | "):
            users.setdefault(name, []).append(field.name)
    return {
        name: ClassInfo(
            name=name,
            xml_name=facts["xsd_name"],
            term=facts.get("term"),
            since=facts.get("since", FIRST_EDITION),
            fields=fields[name],
            used_by=tuple(users.get(name, ())),
        )
        for name, facts in declared.items()
    }


@cache
def fields() -> dict[str, FieldInfo]:
    return {field.name: field for owner in classes().values() for field in owner.fields}


def _field(name: str, facts: Any) -> FieldInfo:
    xml, holds = facts["xml"], facts.get("class") or facts.get("enum") or facts["type"]
    if xml == "*":
        xml, holds = "Body", " | ".join(body["class"] for body in _class_model()["bodies"].values())
    min_occurs, max_occurs = limits(facts["count"])
    return FieldInfo(
        name=name,
        kind="text" if xml == "text()" else "attribute" if xml.startswith("@") else "element",
        xml_name=None if xml == "text()" else xml.removeprefix("@"),
        term=facts.get("term"),
        type=f"list of {holds}" if facts.get("is_token_list") else holds,
        min_occurs=min_occurs,
        max_occurs=max_occurs,
        since=facts.get("since", FIRST_EDITION),
        earlier_counts=tuple(EarlierCount(key, *limits(each)) for key, each in facts.get("counts_before", {}).items()),
        values=tuple(facts.get("values", ())),
        patterns=tuple(facts.get("patterns", ())),
        tables=tuple(facts.get("tables", ())),
        is_closed=facts.get("is_closed", False),
        is_enum="enum" in facts,
    )
