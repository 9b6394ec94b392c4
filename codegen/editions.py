"""Which edition of its schema added each class and field, or changed a field's count."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import pairwise
from typing import Any, NamedTuple

from lxml import etree

from codegen.errors import GenerationError
from codegen.model import EarlierCount, Field, Model, Module, Reference, Schema
from codegen.naming import Naming
from denbun_runtime.field_notes import FIRST_EDITION, edition_key, limits

_XS = "{http://www.w3.org/2001/XMLSchema}"
# Each XSD opens with its history, as in "2026年11月18日　Ver.1.4". A letter marks a correction of an edition.
_HISTORY_LINE = r"([0-9]{4})年([0-9]+)月([0-9]+)日\s+Ver\.\s*(([0-9]+\.[0-9]+)[a-z]?)"

Count = tuple[int, int | None]


class Revision(NamedTuple):
    date: str
    version: str
    edition: str


class _Edition(NamedTuple):
    name: str
    counts: dict[str, dict[str, Count]]
    """Class -> element or @attribute -> its count"""


def revisions(xsd: bytes) -> list[Revision]:
    lines = re.findall(_HISTORY_LINE, xsd.decode(errors="replace"))
    return [Revision(f"{year}-{month:0>2}-{day:0>2}", *numbers) for year, month, day, *numbers in lines]


def edition_dates(xsds: Iterable[bytes], namespace: str) -> dict[str, str]:
    """The editions of a namespace, oldest first, each with the date of its last correction."""
    own = [xsd for xsd in xsds if _parsed(xsd).get("targetNamespace") == namespace]
    dates = {each.edition: each.date for each in sorted(revision for xsd in own for revision in revisions(xsd))}
    return {name: dates[name] for name in sorted(dates, key=edition_key) if not _is_before(name, FIRST_EDITION)}


def _parsed(xsd: bytes) -> etree._Element:
    return etree.fromstring(xsd, etree.XMLParser(resolve_entities=False))


def _is_before(edition: str, other: str) -> bool:
    return edition_key(edition) < edition_key(other)


def stamped(old: Schema, new: Schema) -> Schema:
    """What `old` knew keeps its edition. What it lacked is of the edition that `new` has."""

    def stamp(module: Module, model: Model) -> Model:
        before = old.model(Reference(module.name, model.name))
        since = _at_most(before.since, module) if before else module.edition
        known = {field.member: field for field in before.fields} if before else {}
        fields = (_stamped_field(field, known.get(field.member), module) for field in model.fields)
        return replace(model, since=since, fields=tuple(fields))

    return new.with_models(stamp)


def _at_most(edition: str, module: Module) -> str:
    return min(edition, module.edition, key=edition_key)


def _stamped_field(field: Field, before: Field | None, module: Module) -> Field:
    if before is None:
        return replace(field, since=module.edition)
    counts = [each for each in before.earlier_counts if _is_before(each.before, module.edition)]
    latest = (each[1:] for each in before.earlier_counts if not _is_before(each.before, module.edition))
    last_count = next(latest, (before.min_occurs, before.max_occurs))
    since = _at_most(before.since, module)
    if last_count != (field.min_occurs, field.max_occurs) and since != module.edition:
        counts.append(EarlierCount(module.edition, *last_count))
    return replace(field, since=since, earlier_counts=tuple(counts))


def from_history(schema: Schema, xsds: Iterable[bytes], naming: Naming, gaps: Mapping[str, Any]) -> Schema:
    """Compares the earlier XSDs. `gaps` says what the editions added that are not among them."""
    histories = {module.name: _history(module, xsds, naming) for module in schema.modules}

    def derive(module: Module, model: Model) -> Model:
        history = histories[module.name]
        if len(history) == 1:  # no earlier edition to compare with
            return model
        stated = gaps.get(module.name, {})
        added = {name: edition for edition, gap in stated.items() for name in gap.get("added", ())}
        since = added.get(model.name) or _first([each for each in history if model.name in each.counts], history)

        def derive_field(field: Field) -> Field:
            name = f"{model.name}.{field.member}"
            having = [each for each in history if field.member in each.counts.get(model.name, ())]
            counts = [
                EarlierCount(later.name, *earlier.counts[model.name][field.member])
                for earlier, later in pairwise(having)
                if earlier.counts[model.name][field.member] != later.counts[model.name][field.member]
            ]
            counts += [
                EarlierCount(edition, *limits(gap["counts_before"][name]))
                for edition, gap in stated.items()
                if name in gap.get("counts_before", ())
            ]
            is_as_old_as_its_type = having == [each for each in history if model.name in each.counts]
            own = added.get(name) or (since if is_as_old_as_its_type else _first(having, history))
            ordered = sorted(counts, key=lambda each: edition_key(each.before))
            return replace(field, since=own, earlier_counts=tuple(ordered))

        return replace(model, since=since, fields=tuple(map(derive_field, model.fields)))

    _check_gaps(gaps, histories)
    return schema.with_models(derive)


def _first(having: list[_Edition], history: list[_Edition]) -> str:
    """What the oldest XSD at hand has counts as always there, so that doubt raises no false alarm."""
    return FIRST_EDITION if having[0] is history[0] else having[0].name


def _history(module: Module, xsds: Iterable[bytes], naming: Naming) -> list[_Edition]:
    """Oldest first, and ending with the module itself."""
    earlier = [
        _Edition(edition, _declared_counts(root, module.name, naming))
        for xsd in xsds
        if (root := _parsed(xsd)).get("targetNamespace") == module.namespace
        and _is_before(edition := revisions(xsd)[-1].edition, module.edition)
    ]
    counts = {
        model.name: {field.member: (field.min_occurs, field.max_occurs) for field in model.fields}
        for model in module.models
    }
    return [*sorted(earlier, key=lambda each: edition_key(each.name)), _Edition(module.edition, counts)]


def _declared_counts(root: etree._Element, module: str, naming: Naming) -> dict[str, dict[str, Count]]:
    """xsdata cannot compile an earlier XSD alone, and names and counts need no resolving."""
    classes: dict[str, dict[str, Count]] = {}
    for declaration in root.iterfind(f"{_XS}complexType"):
        counts = classes[naming.class_name(module, declaration.get("name", ""))] = {}
        for each in declaration.iter(f"{_XS}element"):
            name = each.get("name") or each.get("ref", "").rpartition(":")[2]
            most = each.get("maxOccurs", "1")
            counts[name] = int(each.get("minOccurs", "1")), None if most == "unbounded" else int(most)
        for each in declaration.iter(f"{_XS}attribute"):
            counts[f"@{each.get('name')}"] = int(each.get("use") == "required"), 1
        if declaration.find(f"{_XS}simpleContent") is not None:
            counts[""] = 1, 1
        if any(each.get("namespace") == "##other" for each in declaration.iter(f"{_XS}any")):
            counts["Body"] = 1, 1
    return classes


def _check_gaps(gaps: Mapping[str, Any], histories: dict[str, list[_Edition]]) -> None:
    for module, editions in gaps.items():
        known = {
            name
            for edition in histories.get(module, ())
            for owner, members in edition.counts.items()
            for name in (owner, *(f"{owner}.{member}" for member in members))
        }
        for edition, gap in editions.items():
            if unknown := {*gap.get("added", ()), *gap.get("counts_before", ())} - known:
                raise GenerationError(f"editions.toml: {module} {edition} names {min(unknown)}, which no XSD has")
