"""Finds a class or a field by its name in Python, its name or path in XML, or JMA's term."""

import re
from difflib import get_close_matches
from typing import Any, overload

from denbun.errors import UnknownNameError
from denbun.explaining.facts import ClassInfo, FieldInfo, attribute, classes, fields, held, member, root
from denbun.values.text import folded
from denbun_runtime.errors import excerpt
from denbun_runtime.model import Model
from denbun_runtime.shape import shape_of

Info = ClassInfo | FieldInfo

_MOST_NAMED = 8


@overload
def explain(subject: type[Model] | Model) -> ClassInfo: ...
@overload
def explain(subject: str) -> FieldInfo | Any: ...
@overload
def explain(subject: type[Model] | Model | str, field: str) -> FieldInfo: ...
def explain(subject: type[Model] | Model | str, field: str | None = None) -> Info:
    """What JMA's schema and dictionary say of a generated class, or of one of its fields.

    `subject` is a class, an instance, or a name such as `seis.IntensityStation.lg_int`. An XML name or path and a
    Japanese term also work, if they mean one thing. A class gives a `ClassInfo`, and a field a `FieldInfo`.
    Raises `UnknownNameError`, whose `suggestions` are the names that may have been meant.
    """
    if field is None:
        return _only(subject, matches(subject)) if isinstance(subject, str) else _class_of(subject)
    owner = _only(subject, _named_classes(subject)) if isinstance(subject, str) else _class_of(subject)
    own = owner.fields if isinstance(owner, ClassInfo) else ()
    named = [each for each in own if field == attribute(each)] or [each for each in own if _is_step(each, field)]
    return _only(f"{owner.name}.{field}", named)


def field_named(name: str) -> FieldInfo:
    found = _only(name, [each for each in matches(name) if isinstance(each, FieldInfo)])
    assert isinstance(found, FieldInfo)
    return found


def _class_of(subject: object) -> ClassInfo:
    kind = subject if isinstance(subject, type) else type(subject)
    if not issubclass(kind, Model) or kind is Model:
        raise TypeError(f"expected a generated class, an instance of one or a name, found {kind.__name__}")
    generated = shape_of(kind).model
    return classes()[f"{generated.__module__.rpartition('.')[2]}.{generated.__name__}"]


def _only(name: str, found: list[Any]) -> Info:
    if not found:
        raise unknown_name(name)
    if len(found) > 1:
        names = [each.name for each in found]
        more = f" and {len(names) - _MOST_NAMED} more" if len(names) > _MOST_NAMED else ""
        error = UnknownNameError(f"{excerpt(name)} may mean {', '.join(names[:_MOST_NAMED])}{more}: choose one")
        error.suggestions = tuple(names)
        raise error
    only: Info = found[0]
    return only


def unknown_name(name: str) -> UnknownNameError:
    near = _near_names(name)
    hint = f". Did you mean {' or '.join(near)}?" if near else ""
    error = UnknownNameError(f"there is no class or field {excerpt(name)}{hint}")
    error.suggestions = tuple(near)
    return error


def matches(name: str) -> list[Info]:
    """All that a name may mean."""
    name = name.strip().removeprefix("denbun_models.")
    if exact := classes().get(name) or fields().get(name):
        return [exact]
    if not name.isascii():
        term = folded(name)
        terms = [each for each in _everything() if term in folded(each.term or "")]
        return _without_repeats([each for each in terms if term == folded(each.term or "")] or terms)
    if "/" in name:
        return [*_at_path(name)]
    named = [each for each in fields().values() if each.name.endswith(f".{name}") or _is_step(each, name)]
    return _without_repeats([*_named_classes(name), *named])


def _everything() -> list[Info]:
    return [*classes().values(), *fields().values()]


def _named_classes(name: str) -> list[ClassInfo]:
    name = name.removeprefix("denbun_models.")
    return [each for each in classes().values() if name in (each.name, each.name.partition(".")[2], each.xml_name)]


def _without_repeats(found: list[Info]) -> list[Info]:
    """A class stands for the fields that hold it."""
    names = {each.name for each in found}
    return [each for each in found if isinstance(each, ClassInfo) or each.type not in names]


def _is_step(field: FieldInfo, step: str) -> bool:
    return re.sub(r"^\w+:|\[.*\]$", "", step) in (member(field), field.xml_name)


def _at_path(path: str) -> list[FieldInfo]:
    """The path may start anywhere, and may have the prefixes and positions that findings have."""
    steps = [step for step in path.split("/") if step]
    candidates = list(fields().values())
    if len(steps) > 1 and root() in _named_classes(steps[0]):
        steps, candidates = steps[1:], list(root().fields)
    found: list[FieldInfo] = []
    for step in steps:
        found = list({each.name: each for each in candidates if _is_step(each, step)}.values())
        candidates = [below for each in found for owner in held(each) for below in owner.fields]
    return found


def _near_names(name: str) -> list[str]:
    """Spelt as the question was: as Python, XML or Japanese."""
    name = name.strip()[-200:]
    if not name.isascii():
        spellings = [each.term for each in _everything() if each.term]
    elif "." in name:
        spellings = [each.name for each in _everything()]
    else:
        name = name.rstrip("/").rpartition("/")[2]
        spellings = [*map(member, fields().values()), *(each.name.rpartition(".")[2] for each in _everything())]
    by_lower_case = {each.lower(): each for each in reversed(spellings)}
    return [by_lower_case[each] for each in get_close_matches(name.lower(), by_lower_case, n=3)]
