"""The files within folders, zip and tar archives, one at a time. A bad one is an item, not an exception."""

import gzip
import io
import os
import tarfile
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import IO, NamedTuple, Self, cast

from denbun.errors import SourceError, source_error
from denbun.io.compression import ZIP_ERRORS, is_clutter, zip_entries, zip_member
from denbun.io.sources import MAX_BYTES, Source, is_path, read_limited, source_bytes, too_large
from denbun_models import DenbunError, ParseError

_ARCHIVE_SUFFIXES = (".zip", ".tar", ".tar.gz", ".tgz")
_TAR_ERRORS = (tarfile.TarError, zlib.error, OSError, EOFError, ValueError, OverflowError, RecursionError)


class Member(NamedTuple):
    name: str
    content: bytes | Path | DenbunError
    """A plain file stays a path, so that worker processes can do the reading."""

    def data(self) -> bytes:
        if isinstance(self.content, DenbunError):
            raise self.content
        return source_bytes(self.content)


def members(sources: Iterable[Source]) -> Iterator[Member]:
    for source in sources:
        if isinstance(source, str | os.PathLike) and is_path(source):
            yield from path_members(os.fspath(source))
        else:
            yield from _stream_members(source, str(getattr(source, "name", "<input>")))


def _stream_members(source: Source, name: str) -> Iterator[Member]:
    try:
        data = source_bytes(source)
    except DenbunError as error:
        yield Member(name, error)
    else:
        yield from _file_members(io.BytesIO(data), Member(name, data))


def path_members(name: str) -> Iterator[Member]:
    path = Path(name)
    try:
        if not name:  # Path would take it for the current folder
            yield Member(name, SourceError("the path is empty"))
        elif path.is_dir():
            yield from _folder_members(path)
        elif path.is_file():
            with path.open("rb") as file:
                yield from _file_members(file, Member(name, path))
        else:
            yield from _stream_members(path, name)  # a pipe can be read only once
    except OSError as error:
        yield Member(name, source_error(name, error))


def _folder_members(folder: Path) -> Iterator[Member]:
    with os.scandir(folder) as listing:
        entries = sorted((entry.name, entry.is_file(), entry.is_dir(follow_symlinks=False)) for entry in listing)
    for name, is_file, is_folder in entries:
        if is_clutter(name):
            continue
        path = folder / name
        if is_folder or (is_file and name.lower().endswith(_ARCHIVE_SUFFIXES)):
            yield from path_members(str(path))
        else:
            yield Member(
                str(path),
                path if is_file else SourceError("not a file, and links to folders are not followed"),
            )


def _file_members(file: IO[bytes], whole: Member) -> Iterator[Member]:
    start = file.read(512)
    file.seek(0)
    if start.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return _zip_members(file, whole.name)
    if start.startswith(b"\x1f\x8b"):
        file = cast("IO[bytes]", gzip.GzipFile(fileobj=file))
        with suppress(*_TAR_ERRORS):  # if it is damaged, reading it as one telegram says how
            start = file.read(512)
            file.seek(0)
    return _tar_members(file, whole.name) if start[257:262] == b"ustar" else iter([whole])


def _zip_members(file: IO[bytes], name: str) -> Iterator[Member]:
    try:
        archive = zipfile.ZipFile(file)
    except ZIP_ERRORS as error:
        yield Member(name, ParseError(f"the zip archive is damaged: {error}"))
        return
    for info in zip_entries(archive):
        label = info.filename
        if not info.flag_bits & 0x800:  # not marked as UTF-8: Japanese Windows wrote CP932
            with suppress(UnicodeError):
                label = label.encode("cp437").decode("cp932")
        content: bytes | ParseError
        try:
            content = zip_member(archive, info)
        except ParseError as error:
            content = error
        yield Member(f"{name}/{label}", content)


class _LimitedReads:
    """tarfile reads an extended header whole, whatever size it claims."""

    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        self.seek, self.tell = file.seek, file.tell

    def read(self, size: int) -> bytes:
        if not 0 <= size <= MAX_BYTES:
            raise too_large()
        return self._file.read(size)


def _tar_members(file: IO[bytes], name: str) -> Iterator[Member]:
    damaged_offsets: list[int] = []

    class Header(tarfile.TarInfo):
        """tarfile steps over a damaged header without a word."""

        @classmethod
        def fromtarfile(cls, archive: tarfile.TarFile) -> Self:
            try:
                return super().fromtarfile(archive)
            except tarfile.HeaderError as error:
                if type(error).__name__ not in ("EOFHeaderError", "EmptyHeaderError") and not damaged_offsets:
                    damaged_offsets.append(archive.offset)
                raise

    try:
        limited = cast("IO[bytes]", _LimitedReads(file))
        archive = tarfile.TarFile(fileobj=limited, tarinfo=Header, ignore_zeros=True)
        while True:
            info = archive.next()
            vars(archive)["members"].clear()  # or it would remember every member
            if damaged_offsets:
                yield Member(name, ParseError(f"a tar header is damaged at byte {damaged_offsets.pop()}"))
            if info is None:
                return
            if info.size < 0:
                raise tarfile.ReadError("a member has a negative size")
            if not (info.isdir() or is_clutter(info.name)):
                yield Member(f"{name}/{info.name}", _tar_content(archive, info))
    except _TAR_ERRORS as error:
        yield Member(name, ParseError(f"the rest of the tar archive cannot be read: {error}"))


def _tar_content(archive: tarfile.TarFile, info: tarfile.TarInfo) -> bytes | ParseError:
    if info.size > MAX_BYTES:
        return too_large()
    content = archive.extractfile(info) if info.isfile() else None
    return read_limited(content) if content else ParseError("not a file, and links are not followed")
