"""Finds each code that a report states, with its table and its entry."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, NamedTuple, Protocol, overload

from denbun.codes.entries import Code, table
from denbun.codes.usage import OTHER_FORMS, implied_table
from denbun.errors import UnknownNameError
from denbun.values.value import Value, made
from denbun_models import Report
from denbun_runtime.errors import excerpt
from denbun_runtime.model import Model
from denbun_runtime.shape import Part, per_class, shape_of


@dataclass(frozen=True, kw_only=True)
class StatedCode(Value):
    """One code in a telegram."""

    path: str
    """Where it stands, as `walk` writes paths. The codes of one list, such as a CodeList, share their path."""
    code: str
    """The code as the telegram writes it, without white space."""
    table: str | None
    """The English name of the table that applies, such as `city`. `None` if that is not known."""
    entry: Code | None
    """What the table has for it. `None` if the table is not known, or lacks the code."""


_ByModel = dict[int, tuple[Model, StatedCode]]
"""Models are not hashable. Each is kept beside its code, so that no other object can get its `id`."""


class StatedCodes(Sequence[StatedCode]):
    """The codes of a report, in the document's order. `codes.of` makes it."""

    def __init__(self, found: list[StatedCode], by_model: _ByModel) -> None:
        self._found = found
        self._by_model = by_model

    def entry(self, model: Model | None) -> Code | None:
        """The entry for the Code of an area, a kind, a station or another part of this report, or `None`.

        It also takes an element that is itself a code, such as a WeatherCode. Of several codes, the first counts.
        The model must be the report's own object: a copy has no place in it, and so no table.
        """
        if model is not None and not isinstance(model, Model):
            raise TypeError(f"expected a part of the report, such as an Area, found {excerpt(model)}")
        known = self._by_model.get(id(model))
        return known[1].entry if known else None

    @overload
    def __getitem__(self, index: int) -> StatedCode: ...
    @overload
    def __getitem__(self, index: slice) -> list[StatedCode]: ...
    def __getitem__(self, index: int | slice) -> StatedCode | list[StatedCode]:
        return self._found[index]

    def __iter__(self) -> Iterator[StatedCode]:
        return iter(self._found)

    def __len__(self) -> int:
        return len(self._found)

    def __reduce__(self) -> tuple[Any, ...]:
        return _restored, (self._found, list(self._by_model.values()))

    def __repr__(self) -> str:
        return f"<{len(self)} codes, {sum(each.entry is not None for each in self)} with an entry>"


def _restored(found: list[StatedCode], pairs: list[tuple[Model, StatedCode]]) -> StatedCodes:
    """Unpickled models have new ids."""
    return StatedCodes(found, {id(pair[0]): pair for pair in pairs})


class _View(Protocol):
    @property
    def report(self) -> Report: ...


def of(report: Report | _View) -> StatedCodes:
    """Every code in a report of any product, or in a view's report, with its table and its entry.

    The table is the one that the telegram names (by `type`, `codeType` or CodeDefine), or else the one that JMA's
    manuals give for that place in that product. A code whose table is not known has no entry: it is never looked up
    in a likely one, because numbers collide. Elements that the schema does not know are not searched.
    """
    whole = getattr(report, "report", report)
    if not isinstance(whole, Report):
        raise TypeError(f"expected a whole report, as `denbun.parse` gives it, found {excerpt(report)}")
    search = _Search(whole.head.info_kind.strip())
    search.visit(whole.head, "/Report/Head/", "/Report/Head/", "", "")
    if isinstance(whole.body, Model):
        search.visit(whole.body, "/Report/Body/", "/Report/Body/", "", "")
    return StatedCodes(search.found, search.by_model)


class _Step(NamedTuple):
    """A field that is a code, or may lead to one."""

    name: str
    xml_name: str
    repeats: bool
    is_code: bool


class _Layout(NamedTuple):
    has_type: bool
    has_code_type: bool
    has_code_define: bool
    steps: tuple[_Step, ...]


def _is_code(part: Part) -> bool:
    return part.xml_name.endswith(("Code", "CodeList"))


@per_class
def _layout(kind: type[Model]) -> _Layout:
    shape = shape_of(kind)
    parts = shape.elements.values()
    return _Layout(
        has_type="type" in shape.attributes,
        has_code_type="codeType" in shape.attributes,
        has_code_define=any(part.xml_name == "CodeDefine" for part in parts),
        steps=tuple(
            _Step(part.name, part.xml_name, part.repeats, _is_code(part))
            for part in parts
            if _is_code(part) or (part.model and _layout(part.model).steps)
        ),
    )


class _Search:
    def __init__(self, info_kind: str) -> None:
        self.info_kind = info_kind
        self.defined: dict[str, str] = {}
        """The type that a CodeDefine gives to each route."""
        self.found: list[StatedCode] = []
        self.by_model: _ByModel = {}

    def visit(self, model: Any, path: str, route: str, section: str, code_type: str) -> None:
        """`route` is `path` without indexes. `section` is the outermost `type`, and `code_type` the nearest one."""
        has_type, has_code_type, has_code_define, steps = _layout(type(model))
        if has_type and not section:
            section = (model.type or "").strip()
        if has_code_type:
            code_type = model.code_type or code_type
        if has_code_define and model.code_define:
            self.defined |= {route + each.xpath.strip(): each.value for each in model.code_define.types}
        for name, xml_name, repeats, is_code in steps:
            value = getattr(model, name)
            if value is None:
                continue
            below = route + xml_name
            for count, item in enumerate(value, 1) if repeats else ((1, value),):
                here = f"{path}{xml_name}[{count}]" if repeats and len(value) > 1 else path + xml_name
                if is_code:
                    # A codeType says nothing of the PrefectureCode or the CityCode beside the Code.
                    stated_type = code_type if xml_name in ("Code", "CodeList") else ""
                    self.add(model if xml_name == "Code" else None, item, here, below, section, stated_type)
                else:
                    self.visit(item, here + "/", below + "/", section, code_type)

    def add(self, owner: Model | None, item: Any, path: str, route: str, section: str, code_type: str) -> None:
        """`item` is a code, a list of them, or an element with a code for its value."""
        element = None
        if isinstance(item, Model):
            element, code_type, item = item, getattr(item, "type", None) or code_type, getattr(item, "value", None)
        code_type = code_type.strip() or self.defined.get(route, "").strip()
        name = _table_named(code_type) if code_type else implied_table(self.info_kind, route, section)
        for text in item if isinstance(item, list) else (item,):
            if text is not None and (code := str(text).strip()):
                entry = _entries(name).get(code) if name else None
                stated = made(StatedCode, {"path": path, "code": code, "table": name, "entry": entry})
                self.found.append(stated)
                if owner is not None:
                    self.by_model.setdefault(id(owner), (owner, stated))
                if element is not None:
                    self.by_model[id(element)] = element, stated


@lru_cache(maxsize=256)
def _table_named(code_type: str) -> str | None:
    try:
        return table(code_type).name
    except UnknownNameError:
        return None


@cache
def _entries(name: str) -> Mapping[str, Code]:
    entries = dict(table(name))
    if other_form := OTHER_FORMS.get(name):
        return {other_form(code): entry for code, entry in entries.items()} | entries
    return entries
