"""`make update-schemas`: adopts a release from JMA in one step, or changes nothing."""

import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from codegen.changes import Change, compare
from codegen.code_tables import build_tables, format_rows, sheet_names
from codegen.errors import GenerationError
from codegen.expressions import PACKAGE
from codegen.generation import generate_from
from codegen.project import Project, write_files
from codegen.reference import write_pages
from codegen.release import Release, read_release
from codegen.snapshot import Snapshot, take_snapshot
from codegen.sources import Inputs, Pin, format_lock, read_lock, store
from codegen.stages import summary


def update(project: Project, source: str) -> str:
    """Returns the report for the person who ran it."""
    if not source:
        raise GenerationError("say where the release is: make update-schemas FROM=<JMA's zip or a folder>")
    release = read_release(Path(source).expanduser(), sheet_names(project.table_settings()))
    pins = read_lock(project.lock)
    pinned = {(pin.slot, pin.sha256): pin for pin in pins}
    # The same contents are pinned anew if they now come with JMA's own address.
    fresh = {
        pin: data
        for pin, data in release.inputs.items()
        if (same := pinned.get((pin.slot, pin.sha256))) is None or pin.url not in ("", same.url)
    }
    unused = [f"Not used: {', '.join(release.unused)}"] if release.unused else []
    if not fresh:
        return "\n".join(["Nothing changed: these files are already pinned.", *unused])

    kept = [pin for pin in pins if not any(_replaces(new, pin, release) for new in fresh)]
    given = {pinned[key]: data for pin, data in release.inputs.items() if (key := (pin.slot, pin.sha256)) in pinned}
    kept += _superseded(pins, fresh)
    inputs = project.fetch(kept) | {pin: data for pin, data in given.items() if pin in kept} | fresh
    _require_companions(fresh, kept, inputs)
    old = take_snapshot(project.committed())
    retired = _retired(project, inputs, old) if any(pin.role == "codes" for pin in fresh) else project.retired()
    files, stages = generate_from(project, [*kept, *fresh], inputs, retired)
    _require_importable(files)
    new = take_snapshot(files)
    doubts = list(_doubts(release, fresh, pins, kept, old, new))

    for pin, data in (given | fresh).items():
        store(project.cache, pin, data)
    project.install(files, {project.lock: format_lock([*kept, *fresh]), project.retired_codes: format_rows(retired)})
    write_pages(project)
    adopted = [f"  {pin.name}: version {pin.version}" for pin in fresh]
    checks = [f"Check this: {each}" for each in doubts]
    return "\n".join(["Pinned:", *adopted, *unused, *summary(stages), *checks, *_report(compare(old, new))])


def _require_importable(files: dict[str, str]) -> None:
    """In a new process, so that no part of the old package can stand in for the new one."""
    program = f"import {PACKAGE} as package; [getattr(package, name) for name in package.__all__]"
    with tempfile.TemporaryDirectory() as folder:
        write_files(Path(folder, PACKAGE), files)
        environment = os.environ | {"PYTHONPATH": os.pathsep.join([folder, *sys.path])}
        result = subprocess.run([sys.executable, "-c", program], env=environment, capture_output=True, text=True)
    if result.returncode:
        raise GenerationError(f"the new classes cannot be imported:\n{result.stderr}")


def _superseded(pins: list[Pin], fresh: Inputs) -> Iterator[Pin]:
    """An XSD that a later edition replaces joins the earlier ones, which tell what each edition added."""
    later = {pin.name: _edition(pin) for pin in fresh if pin.role == "xsd"}
    earlier = {pin.sha256 for pin in pins if pin.role == "earlier-xsd"}
    for pin in pins:
        if pin.role == "xsd" and pin.sha256 not in earlier and () < _edition(pin) < later.get(pin.name, ()):
            yield replace(pin, role="earlier-xsd", file=f"xsd-history/{Path(pin.name).stem}-{pin.version}.xsd")


def _edition(pin: Pin) -> tuple[int, ...]:
    return tuple(map(int, re.findall("[0-9]+", pin.version)))


def _require_companions(fresh: Inputs, kept: list[Pin], inputs: Inputs) -> None:
    """A new XSD is compiled with the other XSDs, and a new sheet is read with the other sheets."""
    for roles in (("xsd",), ("codes", "earlier-codes")):
        missing = [pin.name for pin in kept if pin.role in roles and pin not in inputs]
        if missing and (new := [pin.name for pin in fresh if pin.role in roles]):
            raise GenerationError(
                f"{new[0]} can be adopted only together with {', '.join(missing)}. "
                "Put those in FROM or JMA_DATA, or add DOWNLOAD=1 to get them from their pinned addresses."
            )


def _retired(project: Project, inputs: Inputs, old: Snapshot) -> dict[str, list[list[Any]]]:
    """A code that JMA drops stays, so that archives resolve. Its file is no longer pinned, so it is noted."""
    retired = project.retired()
    for name, entries in build_tables(inputs, project.table_settings(), retired).items():
        for code, entry in old.tables.get(name, {}).items():
            if not entry.is_retired and (code not in entries or entries[code].is_retired):
                rows = [row for row in retired.get(name, []) if row[0] != code]
                retired[name] = sorted([*rows, list(entry._replace(is_retired=True))])
    return retired


def _doubts(
    release: Release, fresh: Inputs, pins: list[Pin], kept: list[Pin], old: Snapshot, new: Snapshot
) -> Iterator[str]:
    """Signs that these were not the files that the maintainer meant."""
    if without_url := [pin.name for pin in fresh if not pin.url]:
        yield f"no download address is known for {', '.join(without_url)}. Keep these files."
    for pin in fresh:
        is_older = any(each.slot == pin.slot and pin.date < each.date != "undated" for each in pins)
        if is_older or any(each.role == "earlier-codes" and each.sha256 == pin.sha256 for each in pins):
            yield f"{pin.name} is an older edition than the one it replaces."
    if release.sheets_in_workbooks and (csvs := [pin.name for pin in kept if pin.name.endswith(".csv")]):
        yield f"the workbook has no sheet for {', '.join(csvs)}, which stay as they were."
    for name, entries in new.tables.items():
        before, after = (
            sum(not each.is_retired for each in table.values()) for table in (old.tables.get(name, {}), entries)
        )
        if after < 0.8 * before:
            yield f"the code table {name} shrinks from {before} to {after} entries."


def _replaces(new: Pin, old: Pin, release: Release) -> bool:
    is_in_new_workbook = new.slot == "codes" and old.slot.removesuffix(".csv") in release.sheets_in_workbooks
    return new.slot == old.slot or is_in_new_workbook


def _report(changes: list[Change]) -> list[str]:
    if not changes:
        return ["", "No type, field or code changed. Only descriptions may have."]
    safe = [f"  {change.text}" for change in changes if not change.breaks]
    breaking = [f"  {change.text} {change.breaks}" for change in changes if change.breaks]
    return [
        *(["", "Changes that break nothing:", *safe] if safe else []),
        *(["", "Changes that BREAK users' code:", *breaking] if breaking else ["", "No change breaks users' code."]),
        "",
        "Next: follow 'After an update' in docs/updating-schemas.md.",
    ]
