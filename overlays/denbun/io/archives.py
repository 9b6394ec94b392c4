"""The files within folders, zip and tar archives, one at a time. A bad one is an item, not an exception."""

import glob
import gzip
import io
import os
import re
import tarfile
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from itertools import islice, product
from pathlib import Path
from typing import IO, NamedTuple, Self, cast

from denbun.errors import MissingSourceError, SourceError, source_error
from denbun.io.bundles import bundled, is_bundle
from denbun.io.compression import ZIP_ERRORS, is_clutter, zip_entries, zip_member
from denbun.io.sources import MAX_BYTES, Source, is_path, named, read_limited, source_bytes, too_large
from denbun_models import DenbunError, ParseError

_TAR_SUFFIXES = (".tar", ".tar.gz", ".tgz")
_MOST_TAR_BYTES = 2**30
_MOST_TAR_RATIO = 200
_MOST_TAR_PADDING = 4 * 2**20
_MOST_READINGS = 1024
_CONTENTS = (str, bytes, bytearray, memoryview, Mapping)
_TAR_ERRORS = (tarfile.TarError, zlib.error, OSError, EOFError, ValueError, OverflowError, RecursionError)


class Member(NamedTuple):
    name: str
    content: bytes | Path | DenbunError
    """A plain file stays a path, so that worker processes can do the reading."""

    def data(self) -> bytes:
        if isinstance(self.content, DenbunError):
            raise self.content
        return named(source_bytes(self.content), self.name)


def members(sources: Iterable[Source | Iterable[Source]]) -> Iterator[Member]:
    for source in sources:
        if isinstance(source, str | os.PathLike) and is_path(source):
            yield from path_members(os.fspath(source))
        elif isinstance(source, Iterable) and not (hasattr(source, "read") or isinstance(source, _CONTENTS)):
            yield from members(source)
        else:
            yield from _stream_members(cast("Source", source), str(getattr(source, "name", "<input>")))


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
        elif not os.path.lexists(name) and re.search(r"[*?]|\[.+\]", name):  # Windows leaves patterns to the program
            yield from _matching_members(name)
        else:
            yield from _stream_members(path, name)  # a pipe can be read only once
    except OSError as error:
        yield Member(name, source_error(name, error))


def _readings(pattern: str) -> Iterator[str]:
    """Brackets may be part of a name, as in JMA's archives, or a choice, as in `VXSE5[13]`. Names come first."""
    start, *rest = pattern.split("[")
    for brackets in islice(product(("[[]", "["), repeat=len(rest)), _MOST_READINGS):
        yield start + "".join(bracket + text for bracket, text in zip(brackets, rest, strict=True))


def _matching_members(pattern: str) -> Iterator[Member]:
    found = (glob.glob(each, recursive=True) for each in _readings(pattern))  # noqa: PTH207  (it may be absolute)
    names = sorted(next(filter(None, found), []))
    if not names:
        yield Member(pattern, MissingSourceError(f"cannot open {pattern!r}: no file matches it"))
    for name in names:
        yield from path_members(name)


def _folder_members(folder: Path) -> Iterator[Member]:
    with os.scandir(folder) as listing:
        entries = sorted((entry.name, entry.is_file(), entry.is_dir(follow_symlinks=False)) for entry in listing)
    for name, is_file, is_folder in entries:
        if is_clutter(name):
            continue
        path = folder / name
        if is_folder or (is_file and not name.lower().endswith(".xml")):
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
        return not_empty(_zip_members(file, whole.name), whole.name)
    packed = file
    if start.startswith(b"\x1f\x8b"):
        file = cast("IO[bytes]", gzip.GzipFile(fileobj=file))
        with suppress(*_TAR_ERRORS):  # if it is damaged, reading it as one telegram says how
            start = file.read(512)
            file.seek(0)
    if start[257:262] != b"ustar" and not whole.name.lower().endswith(_TAR_SUFFIXES):
        return _bundled_members(file, whole) if is_bundle(start) else iter([whole])
    if file is not packed and (problem := _gzip_problem(file, packed)):
        return iter([Member(whole.name, problem)])
    return not_empty(_tar_members(file, whole.name), whole.name)


def _bundled_members(file: IO[bytes], whole: Member) -> Iterator[Member]:
    try:
        for number, content in enumerate(bundled(file, whole.name), start=1):
            yield Member(whole.name if number == 1 else f"{whole.name}#{number}", content)
    except ParseError as error:
        yield Member(whole.name, error)
    except _TAR_ERRORS as error:
        yield Member(whole.name, ParseError(f"the rest of the file cannot be read: {error}"))


def _archived(member: Member) -> Iterator[Member]:
    if isinstance(member.content, bytes) and is_bundle(member.content[:512]):
        return _bundled_members(io.BytesIO(member.content), member)
    return iter([member])


def not_empty(found: Iterator[Member], name: str) -> Iterator[Member]:
    yield next(found, Member(name, SourceError("there is no file in it")))
    yield from found


def _gzip_problem(file: IO[bytes], packed: IO[bytes]) -> ParseError | None:
    """One checksum at the very end covers all members, and a flipped bit can change a number in any of them."""
    size = 0
    try:
        while chunk := file.read(2**20):
            size += len(chunk)
            if size > max(_MOST_TAR_BYTES, _MOST_TAR_RATIO * packed.tell()):
                return ParseError(f"the archive expands to over 1 GiB and {_MOST_TAR_RATIO} times its size")
    except EOFError:
        pass  # only cut short: what came before is sound, and the cut is reported where it is
    except _TAR_ERRORS as error:
        return ParseError(f"the archive is damaged, so none of its files can be trusted: {error}")
    file.seek(0)
    return None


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
        yield from _archived(Member(f"{name}/{label}", content))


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
    # The blocks since the last header: empty ones end an archive, and any other is damage.
    empty: list[int] = []
    damaged: list[int] = []

    class Header(tarfile.TarInfo):
        """tarfile steps over both kinds without a word, and without an end."""

        @classmethod
        def fromtarfile(cls, archive: tarfile.TarFile) -> Self:
            if len(empty) * tarfile.BLOCKSIZE > _MOST_TAR_PADDING or len(damaged) * tarfile.BLOCKSIZE > MAX_BYTES:
                raise ValueError("it goes on for megabytes without a header")
            try:
                return super().fromtarfile(archive)
            except tarfile.HeaderError as error:
                if type(error).__name__ != "EmptyHeaderError":  # the end of the file
                    (empty if type(error).__name__ == "EOFHeaderError" else damaged).append(archive.offset)
                raise

    try:
        limited = cast("IO[bytes]", _LimitedReads(file))
        archive = tarfile.TarFile(fileobj=limited, tarinfo=Header, ignore_zeros=True)
        while True:
            info = archive.next()
            vars(archive)["members"].clear()  # or it would remember every member
            if damaged:
                yield Member(name, ParseError(f"a tar header is damaged at byte {damaged[0]}"))
            if info is None:
                if not (empty or damaged):
                    raise tarfile.ReadError("it is truncated")
                return
            empty.clear()
            damaged.clear()
            if info.size < 0:
                raise tarfile.ReadError("a member has a negative size")
            if not (info.isdir() or is_clutter(info.name)):
                yield from _archived(Member(f"{name}/{info.name}", _tar_content(archive, info)))
    except _TAR_ERRORS as error:
        yield Member(name, ParseError(f"the rest of the tar archive cannot be read: {error}"))


def _tar_content(archive: tarfile.TarFile, info: tarfile.TarInfo) -> bytes | ParseError:
    if info.size > MAX_BYTES:
        return too_large()
    content = archive.extractfile(info) if info.isfile() else None
    return read_limited(content) if content else ParseError("not a file, and links are not followed")
