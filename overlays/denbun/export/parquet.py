"""Records as Parquet. They come as JSON Lines, as workers make them, and pyarrow turns those into typed columns."""

import io
import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import IO, Any

from denbun.errors import DenbunError, missing_extra
from denbun.export.columns import EVERYDAY_NAMES, KINDS
from denbun.export.formats import JSON_LINES, Format, Record, Target, peeked, write_records
from denbun.values.terms import Scale

_ROW_GROUP_BYTES = 32 * 2**20
_LONGEST_LINE = 1_000_000  # that the JSON reader of pyarrow 27 takes
_ZONE = "Asia/Tokyo"
# Without these hints, pandas reads whole numbers with gaps as floats, and booleans with gaps as objects.
_PANDAS_TYPES: dict[type, tuple[str, str]] = {int: ("int64", "Int64"), bool: ("bool", "boolean")}


@dataclass(frozen=True)
class _Parquet(Format):
    kinds: Mapping[str, type] = field(default_factory=dict)

    def write(self, chunks: Iterable[bytes], file: IO[bytes]) -> None:
        from pyarrow import parquet

        tables = _Tables(self.kinds)
        with parquet.ParquetWriter(file, tables.schema, compression="zstd") as writer:
            for lines in _row_groups(chunks):
                writer.write_table(tables.of(lines))


def _row_groups(chunks: Iterable[bytes]) -> Iterator[bytes]:
    group = bytearray()
    for chunk in filter(None, chunks):
        group += chunk + b"\n"
        if len(group) >= _ROW_GROUP_BYTES:
            yield bytes(group)
            group.clear()
    if group:
        yield bytes(group)


class _Tables:
    def __init__(self, kinds: Mapping[str, type]) -> None:
        import pyarrow

        plain = {int: pyarrow.int64(), float: pyarrow.float64(), bool: pyarrow.bool_()}
        self._flat = pyarrow.schema({name: plain.get(kind, pyarrow.string()) for name, kind in kinds.items()})
        self._scales = {name: list(map(str, kind)) for name, kind in kinds.items() if issubclass(kind, Scale)}
        ordered = pyarrow.dictionary(pyarrow.int32(), pyarrow.string(), ordered=True)
        types = {name: self._flat.field(name).type for name in kinds} | dict.fromkeys(self._scales, ordered)
        types |= {name: pyarrow.timestamp("us", _ZONE) for name, kind in kinds.items() if kind is datetime}
        self.schema = pyarrow.schema(types, metadata={"pandas": _pandas_hints(kinds)})

    def of(self, lines: bytes) -> Any:
        import pyarrow

        try:
            flat = self._flat_table(lines)
            columns = [
                self._ordered(name, flat[name].combine_chunks()) if name in self._scales else flat[name]
                for name in self.schema.names
            ]
            return pyarrow.table(columns, names=self.schema.names).cast(self.schema)
        except (pyarrow.ArrowInvalid, pyarrow.ArrowTypeError) as error:
            raise DenbunError(f"a record does not fit the columns of the Parquet file: {error}") from None

    def _flat_table(self, lines: bytes) -> Any:
        import pyarrow.json

        if max(map(len, io.BytesIO(lines))) < _LONGEST_LINE:
            options = pyarrow.json.ParseOptions(explicit_schema=self._flat, unexpected_field_behavior="error")
            one_block = pyarrow.json.ReadOptions(block_size=len(lines) + 1)  # a line must not be longer than a block
            return pyarrow.json.read_json(io.BytesIO(lines), read_options=one_block, parse_options=options)
        records = list(map(json.loads, io.BytesIO(lines)))
        if extra := set().union(*records) - set(self._flat.names):
            raise pyarrow.ArrowInvalid(f"unexpected field {min(extra)!r}")
        return pyarrow.Table.from_pylist(records, self._flat)

    def _ordered(self, name: str, texts: Any) -> Any:
        """The whole scale is stored, even if few of its values occur. A value that denbun does not know goes last."""
        import pyarrow
        import pyarrow.compute

        self._scales[name] += sorted(set(texts.drop_null().unique().to_pylist()) - set(self._scales[name]))
        scale = pyarrow.array(self._scales[name])
        return pyarrow.DictionaryArray.from_arrays(pyarrow.compute.index_in(texts, scale), scale, ordered=True)


def _pandas_hints(kinds: Mapping[str, type]) -> str:
    columns = [
        {"name": name, "field_name": name, "pandas_type": hint[0], "numpy_type": hint[1], "metadata": None}
        for name, kind in kinds.items()
        if (hint := _PANDAS_TYPES.get(kind))
    ]
    return json.dumps({"index_columns": [], "columns": columns})


def _kind_of(name: str, value: object) -> type:
    is_users = name not in KINDS or (name in EVERYDAY_NAMES and value is not None)
    return type(value) if is_users else KINDS[name]


def parquet_format(columns: Iterable[str], example: Record | None = None) -> Format:
    """A column that is not denbun's has the type of its value in `example`, or else holds text."""
    try:
        import pyarrow  # noqa: F401
    except ImportError:
        raise missing_extra("parquet", "pyarrow") from None
    kinds = {name: _kind_of(name, (example or {}).get(name)) for name in columns}
    return _Parquet(JSON_LINES.encode, separator=JSON_LINES.separator, kinds=kinds)


def write_parquet(records: Iterable[Record], target: Target, *, columns: Iterable[str] | None = None) -> int:
    """Write to a path or a binary file, and return the count. Needs the extra `parquet`.

    Times become timestamps in Japan's time zone, and scales become ordered categories. `columns` defaults to the first
    record's keys: pass `COLUMNS["stations"]` or the like if there may be no records.
    """
    first, everything = peeked(records)
    return write_records(parquet_format(columns or first, first), everything, target)
