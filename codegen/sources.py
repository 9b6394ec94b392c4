"""The lock (`schemas/sources.toml`), and the pinned files that it describes."""

import hashlib
import http.client
import json
import tomllib
import urllib.request
import zipfile
from dataclasses import asdict, dataclass
from pathlib import Path, PurePosixPath
from typing import Literal

from codegen.archives import files_in, open_zip
from codegen.errors import GenerationError

Role = Literal["xsd", "earlier-xsd", "dictionary", "codes", "earlier-codes", "reference"]

# Where the pinned workbooks lie that an earthquake and volcano workbook does not replace.
_OTHER_WORKBOOKS = ("codes/more/", "weather/")

_HEADER = """\
# The files of the Japan Meteorological Agency that generated/ is built from.
# Written by `make update-schemas`. A file is recognised by its hash, wherever it lies under FROM or JMA_DATA.
# Text is hashed without a BOM and with LF line ends. `member` is the file's name inside a zip at `url`.
# A stage that lacks one of its files keeps its committed output.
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
        is_workbook = self.name.endswith((".xls", ".xlsx"))
        is_main = self.role == "dictionary" or (self.role == "codes" and not self.file.startswith(_OTHER_WORKBOOKS))
        return self.role if is_workbook and is_main else self.name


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


def suffixes_of(pins: list[Pin]) -> tuple[str, ...]:
    return tuple({PurePosixPath(pin.file).suffix for pin in pins})


def find(pins: list[Pin], source: Path) -> Inputs:
    """The contents of those `pins` that a folder or a zip holds, under any name."""
    contents = {digest(file.name, file.data): file.data for file in files_in(source, suffixes_of(pins))}
    return {pin: contents[pin.sha256] for pin in pins if pin.sha256 in contents}


def cached(pins: list[Pin], cache: Path) -> Inputs:
    contents = {pin: path.read_bytes() for pin in pins if (path := cache / pin.sha256).is_file()}
    return {pin: data for pin, data in contents.items() if digest(pin.name, data) == pin.sha256}


def download(pins: list[Pin], cache: Path) -> Inputs:
    inputs: Inputs = {}
    downloads: dict[str, bytes] = {}
    for pin in pins:
        try:
            inputs[pin] = _download(pin, downloads)
        except (OSError, http.client.HTTPException, zipfile.BadZipFile, KeyError, GenerationError) as error:
            raise GenerationError(f"{pin.name}, version {pin.version}, from {pin.url}: {error}") from None
        store(cache, pin, inputs[pin])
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
