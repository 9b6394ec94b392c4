"""Records as Parquet. They come as JSON Lines, as workers make them, and pyarrow turns those into typed columns."""

import io
import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import IO, Any

from denbun.errors import DenbunError, missing_extra
from denbun.export.columns import KINDS
from denbun.export.formats import JSON_LINES, Format, Record, Target, peeked, write_records
from denbun.values.terms import Scale

_ROW_GROUP_BYTES = 32 * 2**20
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
        import pyarrow.json

        options = pyarrow.json.ParseOptions(explicit_schema=self._flat, unexpected_field_behavior="error")
        one_block = pyarrow.json.ReadOptions(block_size=len(lines) + 1)  # a line must not be longer than a block
        try:
            flat = pyarrow.json.read_json(io.BytesIO(lines), read_options=one_block, parse_options=options)
            columns = [
                self._ordered(name, flat[name].combine_chunks()) if name in self._scales else flat[name]
                for name in self.schema.names
            ]
            return pyarrow.table(columns, names=self.schema.names).cast(self.schema)
        except pyarrow.ArrowInvalid as error:
            raise DenbunError(f"a record does not fit the columns of the Parquet file: {error}") from None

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


def parquet_format(columns: Iterable[str], example: Record | None = None) -> Format:
    """A column that is not denbun's has the type of its value in `example`, or else holds text."""
    try:
        import pyarrow  # noqa: F401
    except ImportError:
        raise missing_extra("parquet", "pyarrow") from None
    kinds = {name: KINDS.get(name) or type((example or {}).get(name)) for name in columns}
    return _Parquet(JSON_LINES.encode, separator=JSON_LINES.separator, kinds=kinds)


def write_parquet(records: Iterable[Record], target: Target, *, columns: Iterable[str] | None = None) -> int:
    """Write to a path or a binary file, and return the count. Needs the extra `parquet`.

    Times become timestamps in Japan's time zone, and scales become ordered categories. `columns` defaults to the first
    record's keys: pass `COLUMNS["stations"]` or the like if there may be no records.
    """
    first, everything = peeked(records)
    return write_records(parquet_format(columns or first, first), everything, target)
