"""The Japanese term of each element and attribute, from JMA's dictionary workbook."""

import re
from dataclasses import replace
from itertools import pairwise

from codegen.errors import GenerationError
from codegen.model import Field, Model, Module, Reference, Schema
from codegen.spreadsheet import read_workbook

# (namespace, XSD type, element or @attribute) -> term
Dictionary = dict[tuple[str, str, str], str]

_COLUMNS = ("親要素", "子要素", "属性", "意味")
_LONGEST_TERM = 24


def read_dictionary(name: str, data: bytes) -> Dictionary:
    terms: Dictionary = {}
    for rows in read_workbook(name, data).values():
        namespace = next((cell for row in rows for label, cell in pairwise(row) if label in ("ＵＲＩ", "URI")), "")
        header = next((index for index, row in enumerate(rows) if set(_COLUMNS) <= set(row)), None)
        if header is None:
            continue
        columns = [rows[header].index(column) for column in _COLUMNS]
        owner = ""
        for row in rows[header + 1 :]:
            parent, child, attribute, meaning = (row[column] for column in columns)
            owner = parent or owner
            member = f"@{attribute}" if attribute else child.rpartition(":")[2]
            if member and (term := _term(meaning)):
                terms.setdefault((namespace, owner, member), term)
    if not terms:
        raise GenerationError(f"{name}: no sheet has the columns {', '.join(_COLUMNS)}")
    return terms


def _term(meaning: str) -> str:
    """A few cells hold a sentence instead of a term. Sentences are JMA's and stay out."""
    term = re.sub(r"を(示す|記述する)。?$", "", " ".join(meaning.split()))
    return "" if len(term) > _LONGEST_TERM or re.search(r'[。"\\]|する$', term) else term


def described(schema: Schema, dictionary: Dictionary) -> Schema:
    def field(module: Module, model: Model, field: Field) -> Field:
        return replace(field, term=dictionary.get((module.namespace, model.xsd_name, field.member), ""))

    def model(module: Module, model: Model) -> Model:
        """The dictionary names elements, not types: a type takes the term that all its uses share."""
        terms = {use.term for use in schema.uses(Reference(module.name, model.name)) if use.term}
        return replace(model, term=terms.pop() if len(terms) == 1 else "")

    schema = schema.with_fields(field)
    return schema.with_models(model)


def with_descriptions_of(old: Schema, new: Schema) -> Schema:
    """Without the dictionary, what it said stays."""
    dictionary: Dictionary = {}
    for module in new.modules:
        for model in module.models:
            if before := old.model(Reference(module.name, model.name)):
                dictionary |= {(module.namespace, model.xsd_name, each.member): each.term for each in before.fields}
    return described(new, dictionary)
