"""gzip and zip, with the size limit held while decompressing."""

import io
import zipfile
import zlib

from denbun.io.sources import MAX_BYTES, read_limited, too_large
from denbun_models import ParseError

# zipfile has no error class of its own for most kinds of damage.
ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, OSError, EOFError, ValueError, RuntimeError, OverflowError)

_STEP = 16 * 1024


def gunzip(data: bytes) -> bytes:
    pieces: list[bytes] = []
    size = position = 0
    while data.startswith(b"\x1f\x8b", position):
        stream = zlib.decompressobj(zlib.MAX_WBITS | 16)
        while not stream.eof:
            chunk = data[position : position + _STEP]
            if not chunk:
                raise ParseError("the gzip data is truncated")
            try:
                pieces.append(stream.decompress(chunk, MAX_BYTES - size + 1))
            except zlib.error as error:
                raise ParseError(f"the gzip data is damaged: {error}") from None
            position += len(chunk) - len(stream.unused_data)
            size += len(pieces[-1])
            if size > MAX_BYTES:
                raise too_large()
    if data[position:].strip(b"\x00\x03\r\n "):
        raise ParseError("the gzip data is followed by something else")
    return b"".join(pieces)


def is_clutter(name: str) -> bool:
    """Hidden files, and what macOS adds to archives."""
    parts = name.split("/")
    return parts[-1].startswith(".") or "__MACOSX" in parts


def zip_entries(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    return [info for info in archive.infolist() if not (info.filename.endswith("/") or is_clutter(info.filename))]


def zip_member(archive: zipfile.ZipFile, info: zipfile.ZipInfo) -> bytes:
    if info.file_size > MAX_BYTES:
        raise too_large()
    if info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        # zipfile expands the other methods without a bound.
        raise ParseError("the zip member uses a compression other than deflate")
    if info.flag_bits & 1:
        raise ParseError("the zip member is encrypted")
    try:
        with archive.open(info) as member:
            return read_limited(member)
    except ParseError:
        raise
    except ZIP_ERRORS as error:
        raise ParseError(f"the zip member is damaged: {error}") from None


def unzip_one(data: bytes) -> bytes:
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except ZIP_ERRORS as error:
        raise ParseError(f"the zip archive is damaged: {error}") from None
    entries = zip_entries(archive)
    if len(entries) != 1:
        raise ParseError(
            f"this is a zip archive of {len(entries)} files, not one telegram: "
            "use denbun.read_all, on an archive that is not inside another"
        )
    return zip_member(archive, entries[0])


def decompressed(data: bytes) -> bytes:
    """One layer of gzip or zip, if there is one."""
    if data.startswith(b"\x1f\x8b"):
        return gunzip(data)
    return unzip_one(data) if data.startswith(b"PK\x03\x04") else data
