"""The Japanese term and the allowed values of each element and attribute, from JMA's dictionary workbook."""

import re
from dataclasses import dataclass, field, replace
from itertools import pairwise

from codegen.errors import GenerationError
from codegen.model import Field, Model, Module, Reference, Scalar, Schema
from codegen.spreadsheet import read_workbook

_COLUMNS = ("親要素", "子要素", "属性", "意味", "とりうる値")
_LONGEST_TERM = 24


@dataclass
class Entry:
    term: str = ""
    values: list[str] = field(default_factory=list)
    patterns: list[str] = field(default_factory=list)
    tables: list[str] = field(default_factory=list)
    is_open: bool = False


# By namespace, XSD type, and element or @attribute. The type's own entry has an empty third part.
Dictionary = dict[tuple[str, str, str], Entry]


def read_dictionary(name: str, data: bytes) -> Dictionary:
    dictionary: Dictionary = {}
    for rows in read_workbook(name, data).values():
        namespace = next((cell for row in rows for label, cell in pairwise(row) if label in ("ＵＲＩ", "URI")), "")
        header = next((index for index, row in enumerate(rows) if set(_COLUMNS) <= set(row)), None)
        if header is None:
            continue
        columns = [rows[header].index(column) for column in _COLUMNS]
        owner, entry = "", Entry()
        for row in rows[header + 1 :]:
            parent, child, attribute, meaning, allowed = (row[column] for column in columns)
            owner = parent or owner
            if parent or child or attribute:  # any other row lists one more value
                member = f"@{attribute}" if attribute else child.rpartition(":")[2]
                entry = dictionary.setdefault((namespace, owner, member), Entry())
                entry.term = entry.term or _term(meaning)
            if allowed:
                _add_allowed(entry, allowed)
    if not dictionary:
        raise GenerationError(f"{name}: no sheet has the columns {', '.join(_COLUMNS)}")
    return dictionary


def _term(meaning: str) -> str:
    """A few cells hold a sentence instead of a term. Sentences are JMA's and stay out."""
    term = re.sub(r"を(示す|記述する)。?$", "", " ".join(meaning.split()))
    return "" if len(term) > _LONGEST_TERM or re.search(r'[。"\\]|する$', term) else term


def _add_allowed(entry: Entry, cell: str) -> None:
    if quoted := re.fullmatch(r'(RE)?"([^"]*)"(コード)?', cell):  # telegrams leave out that last word
        (entry.patterns if quoted[1] else entry.values).append(quoted[2])
    elif table := re.fullmatch(r"code\.(\w+)", cell):
        entry.tables.append(table[1])
    else:  # "*", or a notation that is not understood, which must not close the list
        entry.is_open = True


def described(schema: Schema, dictionary: Dictionary) -> Schema:
    def describe_field(module: Module, model: Model, field: Field) -> Field:
        member = "*" if field.role == "body" else field.member
        entry = dictionary.get((module.namespace, model.xsd_name, member), Entry())
        if field.role in ("body", "content"):
            entry = Entry(entry.term if field.role == "body" else "")
        if isinstance(field.target, Scalar) and field.target.enum:  # the XSD may be newer than the dictionary
            patterns = field.target.pattern.split("|") if field.target.pattern else []
            entry = Entry(entry.term, list(schema.enum(field.target.enum).members.values()), patterns)
        return replace(
            field,
            term=entry.term,
            values=tuple(dict.fromkeys(entry.values)),
            patterns=tuple(entry.patterns),
            tables=tuple(entry.tables),
            is_closed=bool(entry.values or entry.patterns or entry.tables) and not entry.is_open,
        )

    def describe_model(module: Module, model: Model) -> Model:
        """The dictionary names few types. The others take the term that all their uses share."""
        terms = {use.term for use in schema.uses(Reference(module.name, model.name)) if use.term}
        own = dictionary.get((module.namespace, model.xsd_name, ""), Entry())
        return replace(model, term=terms.pop() if len(terms) == 1 else own.term)

    schema = schema.with_fields(describe_field)
    return schema.with_models(describe_model)


def with_descriptions_of(old: Schema, new: Schema) -> Schema:
    """Without the dictionary, what it said stays."""
    dictionary: Dictionary = {}
    for module in new.modules:
        for model in module.models:
            if before := old.model(Reference(module.name, model.name)):
                for each in before.fields:
                    entry = Entry(each.term, [*each.values], [*each.patterns], [*each.tables], not each.is_closed)
                    dictionary[module.namespace, model.xsd_name, "*" if each.role == "body" else each.member] = entry
                dictionary[module.namespace, model.xsd_name, ""] = Entry(before.term)
    return described(new, dictionary)
