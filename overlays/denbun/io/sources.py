"""The bytes of whatever a user passes as a telegram, within the size limit."""

import os
import re
from collections.abc import Mapping
from typing import IO, Any, TypeAlias

from denbun.errors import source_error
from denbun_models import ParseError

Source: TypeAlias = bytes | bytearray | memoryview | str | os.PathLike[str] | IO[bytes] | IO[str] | Mapping[str, Any]
"""A telegram as input: its bytes, its XML as text, a path, an open file, or a frame from the service DMDATA."""

MAX_BYTES = 64 * 1024 * 1024
_CHUNK = 256 * 1024


class NamedBytes(bytes):
    """A file's content, with its name."""

    name: str


def named(data: bytes, name: str) -> NamedBytes:
    result = NamedBytes(data)
    result.name = name
    return result


def type_code_in_name(source: Source) -> str | None:
    """JMA, DMDATA and the feed client all put it into a file's name, between underscores."""
    if type(source) is bytes:
        return None
    name = source if is_path(source) else getattr(source, "name", None)
    if not isinstance(name, str | os.PathLike):
        return None
    match = re.search(r"(?:^|[_/\\])(V[A-Z]{3}[0-9]{2})[_.][^/\\]*$", str(os.fspath(name)))
    return match[1] if match else None


def too_large() -> ParseError:
    return ParseError(f"the input is larger than the limit of {MAX_BYTES // 2**20} MiB after decompression")


def is_path(source: object) -> bool:
    """A `str` is a telegram's own text if it could not be meant as a file name."""
    if isinstance(source, str):
        return bool(source) and not ("<" in source or "\n" in source or source.startswith('{"'))
    return isinstance(source, os.PathLike)


def source_bytes(source: Source) -> bytes:
    if type(source) is bytes and len(source) <= MAX_BYTES:
        return source
    if isinstance(source, str | os.PathLike) and is_path(source):
        try:
            file = open(source, "rb")  # noqa: PTH123, SIM115  (pathlib is slow to import)
        except (OSError, ValueError) as error:
            raise source_error(os.fspath(source), error) from None
        with file:
            if os.fstat(file.fileno()).st_size > MAX_BYTES:
                raise too_large()
            return _stream_bytes(file)
    if isinstance(source, str | bytes | bytearray | memoryview):
        data = _encoded(source) if len(source) <= MAX_BYTES else None
        if data is None or len(data) > MAX_BYTES:
            raise too_large()
        return data
    if isinstance(source, Mapping):
        return source_bytes(_json_bytes(source))
    if isinstance(source, os.PathLike) or not hasattr(source, "read"):
        raise TypeError(
            f"expected bytes, XML text, a path, a binary file or a DMDATA frame, found {type(source).__name__}"
        )
    return _stream_bytes(source)


def _json_bytes(frame: Mapping[str, Any]) -> bytes:
    import json

    try:
        return json.dumps(dict(frame)).encode()
    except (TypeError, ValueError, RecursionError) as error:
        raise ParseError(f"this dict is not a DMDATA frame: {error}") from None


def read_limited(file: IO[bytes] | IO[str]) -> bytes:
    chunks = []
    size = 0
    while chunk := _encoded(file.read(_CHUNK)):
        chunks.append(chunk)
        size += len(chunk)
        if size > MAX_BYTES:
            raise too_large()
    return b"".join(chunks)


def _stream_bytes(file: IO[bytes] | IO[str]) -> bytes:
    try:
        return read_limited(file)
    except UnicodeDecodeError as error:
        raise ParseError(f"the file is not {error.encoding}: open it in binary mode ('rb')") from None
    except (OSError, EOFError) as error:
        raise source_error(getattr(file, "name", "the file"), OSError(str(error))) from None


def _encoded(data: str | bytes | bytearray | memoryview) -> bytes:
    # A lone surrogate passes here so that decoding can refuse it with its line.
    return data.encode("utf-8", "surrogatepass") if isinstance(data, str) else bytes(data)
