"""Records as CSV, JSON Lines or GeoJSON. A format is a header, encoded records, and a footer."""

import csv
import io
import json
import os
import re
import shutil
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import IO, Any

from denbun.errors import source_error

Record = dict[str, Any]
Target = str | os.PathLike[str] | IO[bytes]

_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")
# JSON may hold these as they are, but a terminal or a reader of lines would act on them.
_active_characters = re.compile("[\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def json_text(data: object, indent: int | None = None) -> str:
    text = json.dumps(data, ensure_ascii=False, allow_nan=False, indent=indent)
    return _active_characters.sub(lambda match: f"\\u{ord(match[0]):04x}", text)


def _csv_cell(value: object) -> object:
    if isinstance(value, str) and (value.lstrip().startswith(_FORMULA_STARTS) or value.startswith(("\t", "\r"))):
        return "'" + value
    return value


def _csv_rows(columns: list[str], records: Iterable[Record]) -> bytes:
    text = io.StringIO()
    writer = csv.DictWriter(text, columns)
    writer.writerows({name: _csv_cell(value) for name, value in record.items()} for record in records)
    return text.getvalue().encode()


def _json_lines(separator: str, records: Iterable[Record]) -> bytes:
    return separator.join(map(json_text, records)).encode()


@dataclass(frozen=True)
class Format:
    encode: Callable[[Iterable[Record]], bytes]
    header: bytes = b""
    separator: bytes = b""
    terminator: bytes = b""
    footer: bytes = b""

    def write(self, chunks: Iterable[bytes], file: IO[bytes]) -> None:
        file.write(self.header)
        is_empty = True
        for chunk in filter(None, chunks):
            file.write(chunk if is_empty else self.separator + chunk)
            is_empty = False
        file.write(self.footer if is_empty else self.terminator + self.footer)


JSON_LINES = Format(partial(_json_lines, "\n"), separator=b"\n", terminator=b"\n")
GEOJSON = Format(
    partial(_json_lines, ",\n"),
    header=b'{"type": "FeatureCollection", "features": [\n',
    separator=b",\n",
    terminator=b"\n",
    footer=b"]}\n",
)


def csv_format(columns: Iterable[str]) -> Format:
    # Without the BOM, Japanese Excel reads the file as CP932.
    encode = partial(_csv_rows, names := list(columns))
    return Format(encode, header=b"\xef\xbb\xbf" + (encode([{name: name for name in names}]) if names else b""))


@contextmanager
def opened(target: Target) -> Iterator[IO[bytes]]:
    """A file that takes the place of `target` only once it is complete."""
    if not isinstance(target, str | os.PathLike):
        yield target
        return
    path = Path(target).absolute()
    # Devices and pipes are written to, never replaced. /dev/stdout may lead to a file that a shell appends to.
    is_special = str(path).startswith(("/dev/std", "/dev/fd/")) or (path.exists() and not path.is_file())
    with ExitStack() as stack:
        try:
            file = stack.enter_context(path.open("ab") if is_special else _replacing(path.resolve()))
        except OSError as error:
            raise source_error(target, error) from None
        yield file


@contextmanager
def _replacing(path: Path) -> Iterator[IO[bytes]]:
    partial_path = path.with_name(f".{path.name}.{os.getpid()}.part")
    nameless = _nameless_file(path.parent)
    try:
        with nameless or partial_path.open("wb") as file:
            yield file
            if nameless:
                _give_name(nameless, partial_path)
        if path.exists():
            shutil.copymode(path, partial_path)
        partial_path.replace(path)
    finally:
        partial_path.unlink(missing_ok=True)


def _nameless_file(folder: Path) -> IO[bytes] | None:
    """Where the system has them. It leaves nothing behind even if the process is killed outright."""
    if not hasattr(os, "O_TMPFILE"):
        return None
    try:
        return os.fdopen(os.open(folder, os.O_TMPFILE | os.O_RDWR, 0o666), "r+b")
    except OSError:
        return None


def _give_name(file: IO[bytes], path: Path) -> None:
    try:
        # Only with a dir_fd, which an absolute path ignores, does `link` follow /proc's link to the file itself.
        os.link(f"/proc/self/fd/{file.fileno()}", path, src_dir_fd=file.fileno())
    except OSError:  # there is no /proc, or links are forbidden
        file.seek(0)
        with path.open("wb") as copy:
            shutil.copyfileobj(file, copy)


def write_records(form: Format, records: Iterable[Record], target: Target) -> int:
    count = 0

    def chunks() -> Iterator[bytes]:
        nonlocal count
        remaining = iter(records)
        while batch := list(islice(remaining, 500)):
            count += len(batch)
            yield form.encode(batch)

    with opened(target) as file:
        form.write(chunks(), file)
    return count


def peeked(records: Iterable[Record]) -> tuple[Record, Iterator[Record]]:
    """The first record, or an empty one, and still all of them."""
    remaining = iter(records)
    first = list(islice(remaining, 1))
    return first[0] if first else {}, chain(first, remaining)


def write_csv(records: Iterable[Record], target: Target, *, columns: Iterable[str] | None = None) -> int:
    """Write to a path or a binary file, and return the count. `columns` defaults to the first record's keys.

    Text that a spreadsheet would run as a formula gets an apostrophe before it. Numbers stay as they are.
    """
    first, everything = peeked(records)
    return write_records(csv_format(columns or first), everything, target)


def write_jsonl(records: Iterable[Record], target: Target) -> int:
    """Write one JSON object a line to a path or a binary file, and return the count."""
    return write_records(JSON_LINES, records, target)


def write_geojson(features: Iterable[Record], target: Target) -> int:
    """Write a FeatureCollection to a path or a binary file, and return the count."""
    return write_records(GEOJSON, features, target)
