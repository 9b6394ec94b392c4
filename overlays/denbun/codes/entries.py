"""The tables and their entries, as the generator wrote them."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from importlib.resources import files
from operator import itemgetter
from typing import Any

from denbun.errors import UnknownNameError
from denbun.values.text import folded
from denbun.values.value import Value

_KATAKANA_TO_HIRAGANA = {letter: letter - 0x60 for letter in range(ord("ァ"), ord("ヶ") + 1)}
_PLACE_ENDINGS = (*"都道府県市区町村", "と", "どう", "ふ", "けん", "し", "く", "まち", "ちょう", "むら", "そん")
# Tables whose places are those of other tables, and share their English names.
_ENGLISH_FROM = {
    "city_part": ("city",),
    "warning_area": ("city",),
    "flood_prefecture": ("prefecture",),
    "forecast_area": ("warning_district", "warning_subdivision", "warning_group"),
}


@dataclass(frozen=True, kw_only=True)
class Code(Value, derived=("name_en",)):
    """One entry of a code table."""

    table: str
    """The English name of its table, such as `city`."""
    code: str
    """The code as text, with its leading zeros."""
    name: str
    """What the code stands for, in Japanese."""
    reading: str | None
    """How the name is pronounced, in kana (ふりがな). `None` if the table does not say."""
    is_retired: bool
    """It is no longer in JMA's table, and is kept so that archives resolve."""
    parent_table: str | None
    """The name of the table that `parent` is in. `None` if nothing contains this entry."""
    parent_code: str | None
    """The code of `parent`. `None` if nothing contains this entry."""
    note: str | None = None
    """What the name leaves unsaid, as where several codes share one: what a kind means, or where a station is."""

    @property
    def name_en(self) -> str | None:
        """In English, for places. Rivers and tide stations are romanised by denbun. Intensity stations have none."""
        code = self.code[:2] if self.table == "flood_prefecture" else self.code
        names = (derived("english").get(f"{each}:{code}") for each in _ENGLISH_FROM.get(self.table, (self.table,)))
        return next(filter(None, names), None)

    @property
    def parent(self) -> "Code | None":
        """One step along station -> city -> area -> prefecture."""
        return table(self.parent_table).get(self.parent_code) if self.parent_table and self.parent_code else None

    @property
    def children(self) -> "tuple[Code, ...]":
        """The entries whose `parent` this is, from all tables. Retired ones are among them."""
        below = [each for each in tables() if self.table in each._parent_tables]
        return tuple(child for each in below for child in each._by_parent.get((self.table, self.code), ()))

    def ancestor(self, table_name: str) -> "Code | None":
        """The entry of that table that contains this one, as in `station.ancestor("prefecture")`."""
        wanted, entry = table(table_name).name, self.parent
        while entry and entry.table != wanted:
            entry = entry.parent
        return entry

    def descendants(self, table_name: str) -> "tuple[Code, ...]":
        """The entries of that table that this one contains, as in `prefecture.descendants("station")`.

        Retired ones are among them.
        """
        return tuple(entry for entry in table(table_name).values() if entry.ancestor(self.table) == self)


class Table(Mapping[str, Code]):
    """One code table. Use `get` for codes from telegrams: a code may be in no table."""

    def __init__(
        self, name: str, code_type: str, jma_name: str, parent_tables: list[str], other_names: Sequence[str] = ()
    ) -> None:
        self.name = name
        """Its English name in denbun, such as `epicenter`."""
        self.code_type = code_type
        """Its Japanese name, such as 震央地名, as in the XML attribute `codeType`."""
        self.jma_name = jma_name
        """Its identifier, such as `AreaEpicenter`. The function `table` takes this too."""
        self._parent_tables = parent_tables
        self._names = (name, code_type, jma_name, *other_names)

    @cached_property
    def _entries(self) -> dict[str, Code]:
        return {
            code: Code(
                table=self.name,
                code=code,
                name=name,
                reading=reading or None,
                is_retired=is_retired,
                parent_table=parent.partition(":")[0] or None,
                parent_code=parent.partition(":")[2] or None,
                note=note[0] if note else None,
            )
            for code, name, reading, parent, is_retired, *note in _rows(self.name)
        }

    @cached_property
    def _by_parent(self) -> dict[tuple[str | None, str | None], list[Code]]:
        groups: dict[tuple[str | None, str | None], list[Code]] = {}
        for entry in self.values():
            groups.setdefault((entry.parent_table, entry.parent_code), []).append(entry)
        return groups

    @cached_property
    def _search_keys(self) -> list[tuple[str, Code]]:
        return [(search_key(name), entry) for entry in self.values() for name in _names_of(entry) if name]

    def __getitem__(self, code: str) -> Code:
        if not isinstance(code, str):  # the schema makes a few codes numbers, but others have leading zeros
            raise KeyError(f"expected a code as text, found {code!r}: pass str(code), or use codes.of(report).entry")
        return self._entries[code]

    def __iter__(self) -> Iterator[str]:
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)

    def __repr__(self) -> str:
        return f"<code table {self.name} ({self.code_type})>"

    def search(self, text: str) -> list[Code]:
        """The entries whose name or reading holds `text`, best first. Width and kana type do not matter.

        First comes an exact name. Then come an exact reading and what lacks only an ending such as 市 or 県, then what
        begins with `text`, and then the rest. Among equals, retired entries come last, and short names before long.
        """
        return _best_first(text, [self])


def _names_of(entry: Code) -> list[str | None]:
    names = [entry.name, entry.reading]
    if entry.table == "city":
        # This table puts a region before many names, as in 福岡古賀市 and 神奈川県横浜市. Parts have long names.
        if area := table("warning_area").get(entry.code):
            names += [area.name, area.reading]
        elif prefecture := re.match("北海道|東京都|京都府|大阪府|...?県", entry.name):
            reading = re.sub("^(ほっかいどう|とうきょうと|きょうとふ|おおさかふ|.+?けん)", "", entry.reading or "")
            names += [entry.name[prefecture.end() :], reading, entry.note]
    return names


def _distance(wanted: str, key: str, entry: Code) -> int:
    """How far a name or reading that holds `wanted` is from being it."""
    if not key.startswith(wanted):
        return 3
    if key == wanted:
        return 1 if key == search_key(entry.reading or "") != search_key(entry.name) else 0
    return 1 if key.removeprefix(wanted) in _PLACE_ENDINGS else 2


def _best_first(text: str, among: Sequence[Table]) -> list[Code]:
    wanted = search_key(text)
    ranked = [
        ((_distance(wanted, key, entry), entry.is_retired, position, len(key)), entry)
        for position, each in enumerate(among)
        for key, entry in each._search_keys
        if wanted and wanted in key
    ]
    return list(dict.fromkeys(entry for _, entry in sorted(ranked, key=itemgetter(0))))


@cache
def derived(name: str) -> dict[str, Any]:
    """Facts by code that the generator has worked out, such as the coasts of each town."""
    return dict(_rows(name, "_derived"))


# The codes that have gone since XML telegrams began, or shortly before, with those that have their land today.
# No file of JMA's says this. The list is model-labelled.
_SUCCESSORS = {
    # Hamamatsu redrew its wards in 2024, and divided 北区.
    "2213100": "2213800", "2213200": "2213800", "2213300": "2213800", "2213400": "2213800",
    "2213500": "2213900 2213800", "2213600": "2213900", "2213700": "2214000",
    # Towns that became cities, and cities that were given wards.
    "0330500": "0321600", "0442300": "0421600", "1144500": "1124600", "1240200": "1223900", "1420900": "1415000",
    "1734400": "1721200", "2330400": "2323800", "2352100": "2323600", "3320100": "3310000", "4030500": "4023100",
    "4320100": "4310000",
    # Towns that have joined a city since 2011.
    "0342200": "0320900", "0932100": "0920300", "0936700": "0920300", "1122600": "1120300", "2348100": "2321300",
    "2348200": "2321300", "2348300": "2321300", "3230400": "3220100", "3240100": "3220300",
}  # fmt: skip


def successors(code: str) -> list[str]:
    """The codes of today for a municipality or ward. One that has not changed stands for itself."""
    return _SUCCESSORS[code].split() if code in _SUCCESSORS else [code]


@lru_cache(maxsize=8192)
def municipality_of(code: str) -> str:
    """The code of the whole municipality, for that of a ward, a part or the whole. A later part shares five digits."""
    code, parts = successors(code)[0], table("city_part")
    part = parts.get(code) or parts.get(code[:5] + "00")
    return part.parent_code if part and part.parent_code else code[:5] + "00"


def _rows(name: str, folder: str = "_tables") -> Any:
    return json.loads((files("denbun_models") / folder / f"{name}.json").read_bytes())["rows"]


def search_key(text: str) -> str:
    # Telegrams mark the stations of other operators with ＊, and the tables do not.
    return folded(text).rstrip("*").casefold().translate(_KATAKANA_TO_HIRAGANA)


@cache
def tables() -> tuple[Table, ...]:
    """All the code tables. The entries of each load only when it is first used."""
    return tuple(Table(*row) for row in _rows("index"))


@cache
def table(name: str) -> Table:
    """A table by its codeType (`震央地名`), its English name (`epicenter`) or JMA's (`AreaEpicenter`)."""
    wanted = _table_key(name)
    for each in tables():
        if wanted in map(_table_key, each._names):
            return each
    raise UnknownNameError(f"there is no code table {name!r}: choose from {', '.join(each.name for each in tables())}")


def _table_key(name: str) -> str:
    return folded(name).casefold().removesuffix("コード")


def search(text: str) -> list[Code]:
    """`Table.search` over all tables, with the best match of any table first."""
    return _best_first(text, tables())


def comment_code(text: str) -> str | None:
    """The code of a fixed comment (固定付加文), from its text.

    Two sentences have a code for tsunami telegrams (01xx) and one for earthquake telegrams (02xx).
    This gives the latter.
    """
    return _comment_codes().get(_comment_key(text))


def _comment_key(text: str) -> str:
    return folded(text).replace("、", "").rstrip("。")


@cache
def _comment_codes() -> dict[str, str]:
    return {_comment_key(entry.name): entry.code for entry in table("comment").values()}
