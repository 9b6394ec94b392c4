"""Rules for every product that read the class model: editions, closed lists and references to times."""

import re
from collections.abc import Callable
from functools import cache, lru_cache
from operator import attrgetter
from typing import Any, NamedTuple

from denbun import catalog, codes
from denbun.catalog.finding import formats_named
from denbun.catalog.versions import edition_of
from denbun.explaining.editions import Edition
from denbun.explaining.facts import ClassInfo, FieldInfo, attribute, bodies, classes, held, member
from denbun.rules.registry import Violation, Violations, rule, shown
from denbun.telegrams.telegram import Telegram
from denbun_runtime.field_notes import cardinality
from denbun_runtime.shape import shape_of

# The dictionary is older than volcano schema 1.4, whose ash warning (VFVO70) also names prefectures.
_LATER_TABLES = {"volc.Area.code": ("prefecture",)}


class _Route(NamedTuple):
    """The fields of a class that a rule looks at, and the branches that lead to more of them."""

    fields: list[FieldInfo]
    branches: "list[tuple[Callable[[Any], Any], bool, _Route]]"


def _route(top: ClassInfo, is_wanted: Callable[[FieldInfo], bool]) -> _Route:
    @cache
    def below(name: str) -> _Route:
        fields = classes()[name].fields
        branches = [(field, below(owner.name)) for field in fields for owner in held(field)]
        return _Route(
            list(filter(is_wanted, fields)),
            [(attrgetter(attribute(field)), field.max_occurs != 1, each) for field, each in branches if any(each)],
        )

    return below(top.name)


def _owners(top: object, route: _Route) -> list[tuple[FieldInfo, list[Any]]]:
    """Each wanted field with the models that have it. All models of a branch are taken at once, for speed."""
    found: dict[str, tuple[FieldInfo, list[Any]]] = {}
    waiting = [([top], route)]
    for models, (fields, branches) in waiting:
        for field in fields:
            found.setdefault(field.name, (field, []))[1].extend(models)
        for get, repeats, further in branches:
            if children := list(filter(None, map(get, models))):
                waiting.append(([each for listed in children for each in listed] if repeats else children, further))
    return list(found.values())


def _body_module(telegram: Telegram) -> str | None:
    body = shape_of(type(telegram.report)).body_of(telegram.report.body)
    return body.module if body else None


@lru_cache(maxsize=64)
def _gated(edition: Edition) -> _Route:
    return _route(bodies()[edition.body], lambda each: bool(each.xml_name) and _has_changed(each, edition))


def _has_changed(field: FieldInfo, edition: Edition) -> bool:
    return not edition.has(field) or edition.earlier_count(field) is not None


@rule("error", Telegram, "the editions of the schemas", every_version=True)
def version_feature(telegram: Telegram) -> Violations:
    """A telegram of version 1.Y_Z keeps to edition 1.Y of its schema: it has no newer field, and no newer count.

    A format that the catalog lacks is exempt, because a new one may begin at 1.0_0 on any edition.
    """
    known = formats_named(telegram.info_kind) or catalog.products(telegram.title)
    if not (known and telegram.version.numbers and (module := _body_module(telegram))):
        return
    edition = edition_of(known[0], telegram.version)._replace(body=module)
    for field, owners in _owners(telegram.report.body, _gated(edition)):
        name, repeats = attribute(field), field.max_occurs != 1
        values = map(attrgetter(name), owners)
        counts: list[int] = list(map(len, values)) if repeats else [value is not None for value in values]
        if edition.has(field) and (earlier := edition.earlier_count(field)):
            least, most = earlier.min_occurs, earlier.max_occurs
            wrong = [count for count in dict.fromkeys(counts) if count < least or (most is not None and count > most)]
            if wrong:
                found = f"{_times(field, wrong[0])} in version {telegram.version}"
                changed = edition.needed_for(field, earlier.before)
                expected = f"a count of {cardinality(least, most)} before version {changed}_0"
                yield Violation(owners[counts.index(wrong[0])], name, found, expected)
        elif any(counts):
            first = next(owner for owner, count in zip(owners, counts, strict=True) if count)
            found = f"{_times(field, sum(counts))} in version {telegram.version}"
            expected = f"version {edition.needed_for(field, field.since)}_0 or later, which adds {field.name}"
            yield Violation(first, name, found, expected)


def _times(field: FieldInfo, count: int) -> str:
    return {0: f"no {member(field)}", 1: member(field)}.get(count, f"{member(field)} {count} times")


@cache
def _closed(body: str) -> _Route:
    return _route(bodies()[body], lambda each: each.is_closed and not each.is_enum)


@rule("warning", Telegram, "JMA's dictionary", every_version=True)
def unlisted_value(telegram: Telegram) -> Violations:
    """Where JMA's dictionary has a closed list of values, the value is on it. `denbun explain` shows each list.

    A list that the schema itself has is the matter of invalid-value.
    """
    module = _body_module(telegram)
    for field, owners in _owners(telegram.report.body, _closed(module)) if module else ():
        for owner in owners:
            value = getattr(owner, attribute(field))
            if isinstance(value, str) and not _is_listed(value.strip(), field):
                allowed = [*map(shown, field.values), *(f"a code of the table {each.name}" for each in _tables(field))]
                yield Violation(owner, attribute(field), shown(value), " or ".join(allowed))


def _is_listed(value: str, field: FieldInfo) -> bool:
    return (
        value in field.values
        or any(re.fullmatch(pattern, value) for pattern in field.patterns)
        or any(value in table for table in _tables(field))
    )


def _tables(field: FieldInfo) -> list[codes.Table]:
    return [codes.table(name) for name in (*field.tables, *_LATER_TABLES.get(field.name, ()))]


@cache
def _references(top: str) -> _Route:
    return _route(classes()[top], lambda each: each.xml_name == "refID")


def _referring(top: object, name: str) -> list[Any]:
    return [each for _, owners in _owners(top, _references(name)) for each in owners if each.ref_id is not None]


@rule("warning", Telegram, "schema", every_version=True)
def time_reference(telegram: Telegram) -> Violations:
    """Each refID is a timeId of the TimeSeriesInfo that holds it. Otherwise the value is for no known time."""
    if _body_module(telegram) != "mete":
        return
    from denbun_models import mete

    placed = set()
    for block in telegram.report.find_all(mete.TimeSeriesInfo):
        defined = {each.time_id for each in block.time_defines.time_defines}
        for owner in _referring(block, "mete.TimeSeriesInfo"):
            placed.add(id(owner))
            if owner.ref_id not in defined:
                yield Violation(owner, "ref_id", shown(owner.ref_id), "a timeId of its TimeSeriesInfo")
    for owner in _referring(telegram.report.body, "mete.Body"):
        if id(owner) not in placed:
            yield Violation(owner, "ref_id", shown(owner.ref_id), "no refID outside a TimeSeriesInfo")
