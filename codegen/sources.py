"""The lock (`schemas/sources.toml`), and the pinned files that it describes."""

import hashlib
import http.client
import io
import json
import tomllib
import urllib.request
import zipfile
from dataclasses import asdict, dataclass
from pathlib import Path, PurePosixPath
from typing import Literal

from codegen.errors import GenerationError

Role = Literal["xsd", "earlier-xsd", "dictionary", "codes", "earlier-codes", "reference"]

_HEADER = """\
# The files of the Japan Meteorological Agency that generated/ is built from.
# Written by `make update-schemas`. `file` is a path under JMA_DATA or .codegen/jma.
# Text is hashed without a BOM and with LF line ends. `member` is the file's name inside a zip at `url`.
# A reference without a `url` is optional: without it, what is derived from it stays as it is.
"""


@dataclass(frozen=True)
class Pin:
    role: Role
    file: str
    version: str
    date: str
    sha256: str
    url: str = ""
    member: str = ""

    @property
    def name(self) -> str:
        return PurePosixPath(self.file).name

    @property
    def slot(self) -> str:
        """What a newer release of this input has in common with it. Workbooks change their names."""
        return self.name if self.name.endswith((".xsd", ".csv")) or self.role == "reference" else self.role


Inputs = dict[Pin, bytes]


def digest(name: str, data: bytes) -> str:
    if name.endswith((".xsd", ".csv")):
        data = data.removeprefix(b"\xef\xbb\xbf").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    return hashlib.sha256(data).hexdigest()


def read_lock(path: Path) -> list[Pin]:
    return [Pin(**entry) for entry in tomllib.loads(path.read_text(encoding="utf-8"))["input"]]


def format_lock(pins: list[Pin]) -> str:
    text = _HEADER
    for pin in sorted(pins, key=lambda pin: (pin.role != "xsd", pin.role, pin.name)):
        values = {key: json.dumps(value, ensure_ascii=False) for key, value in asdict(pin).items() if value}
        text += "\n[[input]]\n" + "".join(f"{key} = {value}\n" for key, value in values.items())
    return text


def fetch(pins: list[Pin], jma_data: Path | None, cache: Path) -> Inputs:
    """The verified contents of `pins`. Downloads happen only without `jma_data`."""
    inputs: Inputs = {}
    problems = []
    downloads: dict[str, bytes] = {}
    for pin in pins:
        places = [folder / pin.file for folder in (jma_data, cache) if folder] + [cache / pin.sha256]
        present = [place for place in places if place.is_file()]
        verified = (data for place in present if digest(pin.name, data := place.read_bytes()) == pin.sha256)
        if (found := next(verified, None)) is not None:
            inputs[pin] = found
            continue
        if pin.role == "reference" and not pin.url and not present:
            continue  # what was derived from it stays as it is committed
        cause = "its SHA-256 is not the pinned one" if present else "missing"
        if jma_data is None and pin.url:
            try:
                inputs[pin] = _download(pin, downloads)
            except (
                OSError,
                http.client.HTTPException,
                zipfile.BadZipFile,
                KeyError,
                GenerationError,
            ) as error:
                cause = f"download failed: {error}"
            else:
                store(cache, pin, inputs[pin])
                continue
        origin = " ".join(filter(None, [pin.url or "JMA's technical material", pin.member]))
        problems.append(f"  {(present or places)[0]}: {cause}\n    version {pin.version}, from {origin}")
    if problems:
        advice = "Put these files in place, or set JMA_DATA to a folder that holds them under the same names."
        if jma_data:
            advice = "Put these files in place. To adopt a newer release, use `make update-schemas FROM=...`."
        raise GenerationError("\n".join([f"{len(problems)} pinned input(s) are not available. {advice}", *problems]))
    return inputs


def store(cache: Path, pin: Pin, data: bytes) -> None:
    """By hash, so that a new release never overwrites the pinned one."""
    cache.mkdir(parents=True, exist_ok=True)
    (cache / pin.sha256).write_bytes(data)


def _download(pin: Pin, downloads: dict[str, bytes]) -> bytes:
    if pin.url not in downloads:
        with urllib.request.urlopen(pin.url, timeout=20) as response:
            downloads[pin.url] = response.read()
    data = downloads[pin.url]
    if pin.member:
        data = open_zip(data).read(pin.member)
    if digest(pin.name, data) != pin.sha256:
        raise GenerationError("its SHA-256 is not the pinned one")
    return data


def open_zip(data: bytes) -> zipfile.ZipFile:
    try:
        return zipfile.ZipFile(io.BytesIO(data), metadata_encoding="cp932")  # as Japanese Windows writes names
    except UnicodeDecodeError:
        return zipfile.ZipFile(io.BytesIO(data))
