"""The Japanese term of each element and attribute, from JMA's dictionary workbook."""

import re
from itertools import pairwise

from codegen.errors import GenerationError
from codegen.spreadsheet import read_workbook

# (namespace, XSD type, element or @attribute) -> term
Terms = dict[tuple[str, str, str], str]

_COLUMNS = ("親要素", "子要素", "属性", "意味")
_LONGEST_TERM = 24


def read_terms(name: str, data: bytes) -> Terms:
    terms: Terms = {}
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
