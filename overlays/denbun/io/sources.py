"""The bytes of whatever a user passes as a telegram, within the size limit."""

import os
from typing import IO, TypeAlias

from denbun.errors import source_error
from denbun_models import ParseError

Source: TypeAlias = bytes | bytearray | memoryview | str | os.PathLike[str] | IO[bytes] | IO[str]

MAX_BYTES = 64 * 1024 * 1024
_CHUNK = 256 * 1024


def too_large() -> ParseError:
    return ParseError(f"the input is larger than the limit of {MAX_BYTES // 2**20} MiB after decompression")


def is_path(source: object) -> bool:
    """A `str` is a telegram's own text if it could not be meant as a file name."""
    if isinstance(source, str):
        return bool(source) and not ("<" in source or "\n" in source or source.startswith('{"'))
    return isinstance(source, os.PathLike)


def source_bytes(source: Source) -> bytes:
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
    if isinstance(source, os.PathLike) or not hasattr(source, "read"):
        raise TypeError(f"expected bytes, XML text, a path or a binary file, found {type(source).__name__}")
    return _stream_bytes(source)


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
