"""Says in plain words how two generated packages differ, and which differences break users' code."""

from collections.abc import Iterator
from typing import NamedTuple

from codegen.code_tables import Tables
from codegen.model import Field, Reference
from codegen.snapshot import Snapshot
from denbun_runtime.field_notes import cardinality

_MOST_CODES_NAMED = 12


class Change(NamedTuple):
    text: str
    breaks: str = ""
    """What stops working, if anything does."""


def compare(old: Snapshot, new: Snapshot) -> list[Change]:
    return [*_type_changes(old, new), *_term_changes(old, new), *_code_changes(old.tables, new.tables)]


def _term_changes(old: Snapshot, new: Snapshot) -> Iterator[Change]:
    before, after = (
        sum(bool(field.term) for fields in each.classes.values() for field in fields.values()) for each in (old, new)
    )
    if before != after:
        yield Change(f"Fields with a Japanese term: {before} -> {after}.")


def _type(field: Field) -> str:
    target = field.target
    if isinstance(target, Reference):
        return target.name
    traits = {"tokens": target.is_token_list, "empty": target.may_be_empty, "nillable": field.nillable}
    return " ".join([target.enum.name if target.enum else target.builtin, *(name for name in traits if traits[name])])


def _cardinality(field: Field) -> str:
    return cardinality(field.min_occurs, field.max_occurs)


def _type_changes(old: Snapshot, new: Snapshot) -> Iterator[Change]:
    old_names, new_names = ({*each.classes, *each.enums} for each in (old, new))
    yield from (Change(f"New type {name}.") for name in sorted(new_names - old_names))
    yield from (
        Change(f"Type {name} is removed.", "Code that names it fails.") for name in sorted(old_names - new_names)
    )
    for name in sorted(old.enums.keys() & new.enums.keys()):
        yield from (Change(f"New value {name}.{each}.") for each in sorted(new.enums[name] - old.enums[name]))
        for each in sorted(old.enums[name] - new.enums[name]):
            yield Change(f"Value {name}.{each} is removed.", "Code that names it fails.")
    for name in sorted(old.classes.keys() & new.classes.keys()):
        before, after = old.classes[name], new.classes[name]
        if [each for each in before if each in after] != [each for each in after if each in before]:
            yield Change(f"The elements of {name} have a new order, which to_xml follows.")
        for xml_name in before | after:
            yield from _field_changes(name, xml_name, before.get(xml_name), after.get(xml_name))


def _field_changes(owner: str, xml_name: str, old: Field | None, new: Field | None) -> Iterator[Change]:
    must_have_it = "Models built by hand, and stored telegrams, that lack it are refused."
    if old is None:
        assert new is not None
        adjective = "required" if new.min_occurs else "optional"
        text = f"New {adjective} field {owner}.{new.name} ({xml_name}, {_cardinality(new)})."
        yield Change(text, must_have_it if new.min_occurs else "")
        return
    field = f"{owner}.{old.name} ({xml_name})"
    if new is None:
        yield Change(f"Field {field} is removed.", "Code that uses it fails, and stored JSON needs a migration.")
        return
    if old.name != new.name:
        yield Change(
            f"{field} is now called {new.name}.", "Code that uses it fails, and stored JSON needs a migration."
        )
    if _type(old) != _type(new):
        yield Change(
            f"{field} changed its type from {_type(old)} to {_type(new)}.", "Its values may have another form."
        )
    if gained := [value for value in new.values if value not in old.values]:
        yield Change(f"{field} now lists {', '.join(gained)}.")
    if lost := [value for value in old.values if value not in new.values]:
        yield Change(f"{field} no longer lists {', '.join(lost)}.")
    if _cardinality(old) != _cardinality(new):
        counts = f"({_cardinality(old)} -> {_cardinality(new)})"
        if (old.max_occurs == 1) != (new.max_occurs == 1):
            shape = "a single value" if new.max_occurs == 1 else "a list"
            yield Change(f"{field} became {shape} {counts}.", "Code that reads or builds it must change.")
        elif old.min_occurs and not new.min_occurs:
            absent = "None" if new.max_occurs == 1 else "empty"
            yield Change(f"{field} became optional {counts}.", f"Code that reads it must now expect {absent}.")
        elif new.min_occurs and not old.min_occurs:
            yield Change(f"{field} became required {counts}.", must_have_it)
        else:
            is_tighter = new.min_occurs > old.min_occurs or (new.max_occurs or 2**63) < (old.max_occurs or 2**63)
            yield Change(f"{field} has new limits {counts}.", "Telegrams outside them are refused." * is_tighter)


def _code_changes(old: Tables, new: Tables) -> Iterator[Change]:
    for name, entries in new.items():
        before = {code: entry for code, entry in old.get(name, {}).items() if not entry.is_retired}
        after = {code: entry for code, entry in entries.items() if not entry.is_retired}
        kept = sorted(before.keys() & after.keys())
        groups = {
            "added": [f"{code} {after[code].name}" for code in sorted(after.keys() - before.keys())],
            "removed, and kept as retired": [
                f"{code} {before[code].name}" for code in sorted(before.keys() - after.keys())
            ],
            "renamed": [
                f"{code} {before[code].name} -> {after[code].name}"
                for code in kept
                if before[code].name != after[code].name
            ],
            "given a new reading or parent": [
                f"{code} {after[code].name}" for code in kept if before[code][2:] != after[code][2:]
            ],
        }
        for verb, codes in groups.items():
            if codes:
                named = ", ".join(" ".join(each.split()) for each in codes[:_MOST_CODES_NAMED])
                yield Change(
                    f"Code table {name}: {len(codes)} {verb}: {named}{', ...' * (len(codes) > _MOST_CODES_NAMED)}"
                )
