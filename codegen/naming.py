"""Python names for XSD declarations.

A name depends only on its own declaration and on `naming.toml`, never on its neighbours, so a new
element cannot rename an old one. A clash stops the generator instead.
"""

import keyword
import re
import tomllib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

# Names that a generated class body needs for itself.
_RESERVED_FIELDS = {"attribute", "content", "datetime", "element", "field", "list", "str"}
_RESERVED_FIELDS |= {"find", "find_all", "unknown", "walk"}
_RESERVED_CLASSES = {"Duration", "Meta", "Model", "MonthDay", "StrEnum", "UnknownElement"}


def snake_case(name: str) -> str:
    words = re.findall(r"[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*|\d+", name)
    return "_".join(words).lower()


@dataclass(frozen=True)
class Naming:
    root: str
    modules: dict[str, dict[str, str]]
    plurals: dict[str, str]
    classes: dict[str, str]
    fields: dict[str, str]
    enums: dict[str, dict[str, Any]]

    @classmethod
    def load(cls, path: Path) -> "Naming":
        settings = tomllib.loads(path.read_text(encoding="utf-8"))
        tables = {key: settings.get(key, {}) for key in ("modules", "plurals", "classes", "fields", "enums")}
        return cls(root=settings["root"], **tables)

    def class_name(self, module: str, xsd_name: str) -> str:
        if chosen := self.classes.get(f"{module}.{xsd_name}"):
            return chosen
        parts = re.split(r"[^A-Za-z0-9]+", xsd_name.removeprefix("type."))
        name = "".join(part[:1].upper() + part[1:] for part in parts)
        return f"{name}Type" if name in _RESERVED_CLASSES else name

    def field_name(self, owner: str, xml_name: str, *, is_list: bool) -> str:
        if chosen := self.fields.get(f"{owner}.{xml_name}"):
            return chosen
        name = snake_case(xml_name)
        if is_list:
            stem, separator, last = name.rpartition("_")
            name = stem + separator + self._plural(last)
        return f"{name}_" if keyword.iskeyword(name) or name in _RESERVED_FIELDS | set(self.modules) else name

    def _plural(self, word: str) -> str:
        if word in self.plurals:
            return self.plurals[word]
        if re.search(r"(ss|x|ch|sh)$", word):
            return word + "es"
        if re.search(r"[^aeiou]y$", word):
            return word[:-1] + "ies"
        return word if word.endswith("s") else word + "s"
