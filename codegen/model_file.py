"""The class model as it is committed: JSON with one field a line, so that a schema update is a short diff."""

import json
from typing import Any

from codegen.model import EarlierCount, Enum, Field, Model, Module, Reference, Role, Scalar, Schema
from denbun_runtime.field_notes import FIRST_EDITION, cardinality, limits

MODEL_FILE = "_class_model.json"

Json = dict[str, Any]

_ONE_LINE_EACH = ("fields", "enums", "bodies")
_CONTENT, _BODY = "text()", "*"


def format_model(schema: Schema, banner: str) -> str:
    names = {module.namespace: module.name for module in schema.modules}
    facts = {
        "about": f"{banner} Source: Japan Meteorological Agency.",
        "root": str(schema.root),
        "root_xml_name": schema.root_xml_name,
        "bodies": {names[body.namespace]: _field_facts(body, {}) for body in schema.bodies},
        "modules": {module.name: _module_facts(module, names) for module in schema.modules},
    }
    return _formatted(facts, "") + "\n"


def _formatted(facts: Json, indent: str, *, holds_lines: bool = False) -> str:
    lines = []
    for key, value in facts.items():
        if isinstance(value, dict) and not holds_lines:
            text = _formatted(value, indent + " ", holds_lines=key in _ONE_LINE_EACH)
        else:
            text = json.dumps(value, ensure_ascii=False)
        lines.append(f'{indent} "{key}": {text}')
    return "{\n" + ",\n".join(lines) + f"\n{indent}}}"


def _stated(**facts: object) -> Json:
    return {key: value for key, value in facts.items() if value}


def _module_facts(module: Module, names: dict[str, str]) -> Json:
    others = {namespace: name for namespace, name in names.items() if name != module.name}
    return _stated(
        namespace=module.namespace,
        prefix=module.prefix,
        summary=module.summary,
        defer_for=module.defer_for,
        editions=module.editions,
        enums={
            each.name: {"xsd_name": each.xsd_name, "builtin": each.builtin, "members": each.members}
            for each in module.enums
        },
        classes={
            model.name: _stated(
                xsd_name=model.xsd_name,
                term=model.term,
                since=model.since != FIRST_EDITION and model.since,
                extension_points=model.extension_points,
                fields={field.name: _field_facts(field, others) for field in model.fields},
            )
            for model in module.models
        },
    )


def _field_facts(field: Field, other_modules: dict[str, str]) -> Json:
    target = field.target
    xml = {"content": _CONTENT, "body": _BODY}.get(field.role, field.member)
    if isinstance(target, Reference):
        holds = {"class": str(target)}
    else:
        holds = _stated(
            type=target.builtin,
            enum=target.enum and str(target.enum),
            pattern=target.pattern,
            may_be_empty=target.may_be_empty,
            is_token_list=target.is_token_list,
        )
    return _stated(
        xml=xml,
        namespace=other_modules.get(field.namespace),
        **holds,
        count=cardinality(field.min_occurs, field.max_occurs),
        nillable=field.nillable,
        term=field.term,
        since=field.since != FIRST_EDITION and field.since,
        counts_before={each.before: cardinality(*each[1:]) for each in field.earlier_counts},
        values=field.values,
        patterns=field.patterns,
        tables=field.tables,
        is_closed=field.is_closed,
    )


def read_model(text: str) -> Schema:
    facts = json.loads(text)
    namespaces = {name: module["namespace"] for name, module in facts["modules"].items()}
    return Schema(
        modules=tuple(_module(name, module, namespaces) for name, module in facts["modules"].items()),
        root=_reference(facts["root"]),
        root_xml_name=facts["root_xml_name"],
        bodies=tuple(_field("body", body, home, namespaces) for home, body in facts["bodies"].items()),
    )


def _reference(text: str) -> Reference:
    return Reference(*text.split("."))


def _module(name: str, facts: Json, namespaces: dict[str, str]) -> Module:
    models = [
        Model(
            name=class_name,
            xsd_name=model["xsd_name"],
            term=model.get("term", ""),
            since=model.get("since", FIRST_EDITION),
            fields=tuple(_field(key, each, name, namespaces) for key, each in model.get("fields", {}).items()),
            extension_points=tuple(map(tuple, model.get("extension_points", ()))),
        )
        for class_name, model in facts.get("classes", {}).items()
    ]
    return Module(
        name=name,
        namespace=facts["namespace"],
        prefix=facts.get("prefix", ""),
        summary=facts["summary"],
        enums=tuple(Enum(key, **each) for key, each in facts.get("enums", {}).items()),
        models=tuple(models),
        editions=facts.get("editions", {}),
        defer_for=facts.get("defer_for", ""),
    )


def _field(name: str, facts: Json, home: str, namespaces: dict[str, str]) -> Field:
    xml = facts["xml"]
    role: Role = "content" if xml == _CONTENT else "body" if xml == _BODY else "attribute" if "@" in xml else "element"
    target: Reference | Scalar
    if "class" in facts:
        target = _reference(facts["class"])
    else:
        target = Scalar(
            builtin=facts["type"],
            enum=_reference(facts["enum"]) if "enum" in facts else None,
            pattern=facts.get("pattern"),
            may_be_empty=facts.get("may_be_empty", False),
            is_token_list=facts.get("is_token_list", False),
        )
    least, most = limits(facts["count"])
    return Field(
        name=name,
        role=role,
        xml_name={"content": "", "body": "Body"}.get(role, xml.removeprefix("@")),
        namespace=namespaces[facts.get("namespace", home)] if role == "element" else "",
        target=target,
        min_occurs=least,
        max_occurs=most,
        nillable=facts.get("nillable", False),
        term=facts.get("term", ""),
        values=tuple(facts.get("values", ())),
        patterns=tuple(facts.get("patterns", ())),
        tables=tuple(facts.get("tables", ())),
        is_closed=facts.get("is_closed", False),
        since=facts.get("since", FIRST_EDITION),
        earlier_counts=tuple(EarlierCount(key, *limits(each)) for key, each in facts.get("counts_before", {}).items()),
    )
