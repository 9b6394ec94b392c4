"""What `help()` and an editor's tooltip say of a generated class and its fields."""

from codegen.model import Field, Model, Reference, Schema
from denbun_runtime.field_notes import FIRST_EDITION, cardinality, notes, wrapped

_WIDTH = 74  # help() puts a margin before each line
_MOST_USES = 6


def field_docstring(field: Field) -> str:
    return _literal(_description(field, _WIDTH))


def class_docstring(schema: Schema, module: str, model: Model) -> str:
    """It repeats the fields, because help() cannot see their own docstrings."""
    lines = [" ".join(filter(None, [f"`{model.xsd_name}`", model.term]))]
    reference = Reference(module, model.name)
    uses = schema.uses(reference) + [body for body in schema.bodies if body.model == reference]
    names = list(dict.fromkeys(f"`{use.xml_name}`" + ("" if model.term else f" {use.term}").rstrip() for use in uses))
    if len(names) > _MOST_USES:
        names[_MOST_USES:] = ["and more"]
    about = [f"The type of {', '.join(names)}."] if names else []
    about += [f"Since edition {model.since}."] if model.since != FIRST_EDITION else []
    lines += ["", *wrapped(" ".join(about), _WIDTH)] if about else []
    lines += ["", "Attributes:"]
    for field in model.fields:
        first, *rest = _description(field, _WIDTH - 8, f"{field.name}:")
        lines += [f"    {first}", *(f"        {line}" for line in rest)]
    return _literal(lines)


def _description(field: Field, width: int, label: str = "") -> list[str]:
    count = f"[{cardinality(field.min_occurs, field.max_occurs)}]"
    what = "The element's text." if field.role == "content" else f"`{field.member}` {field.term} {count}"
    return [line for text in (f"{label} {what}", *notes(field)) for line in wrapped(text, width)]


def _literal(lines: list[str]) -> str:
    text = "\n    ".join(lines) + "\n    " * (len(lines) > 1)
    prefix = "r" if "\\" in text else ""
    return f'{prefix}"""{text}"""'
