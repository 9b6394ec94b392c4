"""The files in a folder or a zip, whatever it is called."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from codegen.errors import GenerationError


class File(NamedTuple):
    path: str
    data: bytes
    archive: str = ""

    @property
    def name(self) -> str:
        return PurePosixPath(self.path).name


def open_zip(data: bytes) -> zipfile.ZipFile:
    try:
        return zipfile.ZipFile(io.BytesIO(data), metadata_encoding="cp932")  # as Japanese Windows writes names
    except UnicodeDecodeError:
        return zipfile.ZipFile(io.BytesIO(data))


def files_in(source: Path, suffixes: tuple[str, ...]) -> Iterator[File]:
    """The files with these endings, also from the zips in a folder."""
    if not source.exists():
        raise GenerationError(f"{source} does not exist")
    is_folder = source.is_dir()
    for path in sorted(source.rglob("*")) if is_folder else [source]:
        relative = path.relative_to(source).as_posix() if is_folder else path.name
        is_wanted = _is_wanted(relative, suffixes)
        if is_wanted and path.is_file():
            yield File(relative, path.read_bytes())
        if (_is_wanted(relative.lower(), (".zip",)) and path.is_file()) or not (is_folder or is_wanted):
            yield from _members(path, suffixes)


def _is_wanted(path: str, suffixes: tuple[str, ...]) -> bool:
    is_hidden = any(part.startswith((".", "~$", "__MACOSX")) for part in PurePosixPath(path).parts)
    return path.endswith(suffixes) and not is_hidden


def _members(path: Path, suffixes: tuple[str, ...]) -> list[File]:
    try:
        archive = open_zip(path.read_bytes())
        return [File(name, archive.read(name), path.name) for name in archive.namelist() if _is_wanted(name, suffixes)]
    except (zipfile.BadZipFile, zlib.error, RuntimeError) as error:
        raise GenerationError(f"{path}: not a readable zip: {error}") from None
