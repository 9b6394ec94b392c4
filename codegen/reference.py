"""The manual's reference of the generated classes: a page for each module, from the committed class model."""

from codegen.model import PYTHON_TYPES, Enum, Field, Model, Module, Reference, Schema
from codegen.model_file import MODEL_FILE, read_model
from codegen.project import Project, write_files
from codegen.render import BANNER
from denbun_runtime.field_notes import cardinality, notes


def stale_pages(project: Project) -> dict[str, str]:
    """What each page that is missing or out of date should hold, by its path in the checkout."""
    schema = read_model(project.committed()[MODEL_FILE])
    pages = {f"docs/classes/{module.name}.md": _page(schema, module) for module in schema.modules}
    return {
        path: text
        for path, text in pages.items()
        if not (file := project.root / path).is_file() or file.read_bytes() != text.encode()
    }


def write_pages(project: Project) -> None:
    write_files(project.root, stale_pages(project))


def _page(schema: Schema, module: Module) -> str:
    editions = ", ".join(f"{name} ({date})" for name, date in module.editions.items())
    lines = [
        f"<!-- {BANNER} -->",
        f"# denbun_models.{module.name}",
        "",
        f"{module.summary} Its namespace is `{module.namespace}`.",
        *(["", f"Editions: {editions}. A field without a note on its edition was always there."] if editions else []),
    ]
    for model in sorted(module.models, key=lambda each: each.name):
        lines += ["", *_class(schema, module, model)]
    for enum in sorted(module.enums, key=lambda each: each.name):
        lines += ["", *_enum(enum)]
    return "\n".join([*lines, ""])


def _class(schema: Schema, module: Module, model: Model) -> list[str]:
    this = Reference(module.name, model.name)
    holders = [
        _link(Reference(other.name, owner.name), module)
        for other in schema.modules
        for owner in other.models
        if any(field.model == this for field in owner.fields)
    ]
    about = [f"{model.term}."] if model.term else []
    about += [f"XSD type `{model.xsd_name}`, since edition {model.since}."]
    about += [f"Held by {', '.join(holders)}."] if holders else []
    head = ["| Field | XML | Term | Type | Count | Notes |", "|---|---|---|---|---|---|"]
    return [f"## {model.name}", "", " ".join(about), "", *head, *(_row(schema, module, each) for each in model.fields)]


def _row(schema: Schema, module: Module, field: Field) -> str:
    cells = [
        f"`{field.name}`",
        {"content": "its text", "body": "`Body`"}.get(field.role, f"`{field.member}`"),
        field.term,
        " or ".join(_type(each, module) for each in (schema.bodies if field.role == "body" else [field])),
        cardinality(field.min_occurs, field.max_occurs),
        " ".join(notes(field)),
    ]
    return "| " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |"


def _type(field: Field, module: Module) -> str:
    if isinstance(field.target, Reference):
        return _link(field.target, module)
    name = _link(field.target.enum, module) if field.target.enum else PYTHON_TYPES[field.target.builtin]
    return f"list of {name}" if field.target.is_token_list else name


def _link(target: Reference, here: Module) -> str:
    if target.module == here.name:
        return f"[{target.name}](#{target.name.lower()})"
    return f"[{target}]({target.module}.md#{target.name.lower()})"


def _enum(enum: Enum) -> list[str]:
    members = ", ".join(f"`{name}` ({value})" for name, value in enum.members.items())
    return [f"## {enum.name}", "", f"An enum for the XSD type `{enum.xsd_name}`. Its members are {members}."]
