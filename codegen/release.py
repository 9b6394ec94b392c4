"""Finds the XSDs, dictionary and code tables in a release from JMA, and pins them."""

import re
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from codegen.archives import File, files_in
from codegen.code_tables import workbook_sheets
from codegen.dictionary import read_dictionary
from codegen.editions import revisions
from codegen.errors import GenerationError
from codegen.sources import Inputs, Pin, Role, digest

_JMA_ARCHIVES = "https://xml.kishou.go.jp/"
_SUFFIXES = (".xsd", ".csv", ".xls", ".xlsx")


class Release(NamedTuple):
    inputs: Inputs
    sheets_in_workbooks: set[str]
    unused: list[str]


def read_release(source: Path, wanted_sheets: set[str]) -> Release:
    release = Release({}, set(), [])
    paths: dict[str, tuple[str, Pin]] = {}
    for file in files_in(source, _SUFFIXES):
        name = file.name
        role: Role | None = None
        if name.endswith(".xsd"):
            role = "xsd"
        elif name.endswith(".csv"):
            role = "codes" if name.removesuffix(".csv") in wanted_sheets else None
        elif sheets := wanted_sheets & workbook_sheets(name, file.data).keys():
            # A workbook that shares just one sheet's name is another field's, and may have other columns.
            role = "codes" if len(sheets) > 1 else None
            release.sheets_in_workbooks.update(sheets if role else ())
        elif _is_dictionary(name, file.data):
            role = "dictionary"
        if role is None:
            release.unused.append(name)
            continue
        pin = _pin(role, file)
        if pin.slot not in paths:
            paths[pin.slot] = file.path, pin
            release.inputs[pin] = file.data
        elif paths[pin.slot][1].sha256 != pin.sha256:
            raise GenerationError(
                f"{paths[pin.slot][0]} and {file.path} are two versions of one input: pass one release"
            )
    if not release.inputs:
        raise GenerationError(f"{source} holds no XSD, dictionary or earthquake and volcano code table")
    return release


def _is_dictionary(name: str, data: bytes) -> bool:
    try:
        return bool(read_dictionary(name, data))
    except GenerationError:
        return False


def _pin(role: Role, file: File) -> Pin:
    name = file.name
    stamp = re.search(r"(20[0-9]{2})([01][0-9])([0-3][0-9])", f"{name} {file.archive}")
    version = released = "-".join(stamp.groups()) if stamp else "undated"
    location = name if role == "dictionary" else f"codes/{released[:7]}/{name}"
    if role == "xsd":
        location, version = f"xsd/{name}", "unversioned"
        if history := revisions(file.data):
            released, version, _ = history[-1]
    is_official = bool(re.fullmatch(r"jmaxml_[0-9]{8}_[\w()]+\.zip", file.archive))
    url, member = (_JMA_ARCHIVES + quote(file.archive, safe="()"), file.path) if is_official else ("", "")
    return Pin(role, location, version, released, digest(name, file.data), url, member)
