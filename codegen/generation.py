"""Runs each stage whose inputs are at hand, and gives what the package should hold."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from codegen.archives import files_in
from codegen.code_tables import build_tables, render_tables
from codegen.compiler import compile_schema
from codegen.derived import DERIVATIONS
from codegen.dictionary import described, read_dictionary, with_descriptions_of
from codegen.editions import from_history, stamped
from codegen.errors import GenerationError
from codegen.model import Schema
from codegen.model_file import MODEL_FILE, read_model
from codegen.project import Project
from codegen.render import render_bindings
from codegen.snapshot import read_tables
from codegen.sources import Inputs, Pin, find, read_lock, suffixes_of
from codegen.stages import Stage, stage

CLASS_MODEL = "the class model"


class Generation(NamedTuple):
    files: dict[str, str]
    """Contents by path within the package."""
    stages: list[Stage]


def generate(project: Project, source: Path | None = None) -> Generation:
    """From the pinned inputs that the project has, and those in `source`."""
    pins = read_lock(project.lock)
    given = _given(pins, source) if source else {}
    inputs = project.fetch([pin for pin in pins if pin not in given]) | given
    return generate_from(project, pins, inputs, project.retired())


def _given(pins: list[Pin], source: Path) -> Inputs:
    inputs = find(pins, source)
    names = {file.name for file in files_in(source, suffixes_of(pins))}
    others = [pin.name for pin in pins if pin.role == "xsd" and pin.name in names and pin not in inputs]
    if others or not inputs:
        found = f"another edition of {', '.join(others)} than is pinned" if others else "none of the pinned files"
        raise GenerationError(f"{source} holds {found}. To adopt a new release, run `make update-schemas FROM=...`.")
    return inputs


def generate_from(
    project: Project, pins: list[Pin], inputs: Inputs, retired: Mapping[str, list[list[Any]]]
) -> Generation:
    run = _Run(project, pins, inputs)
    files = render_bindings(run.schema()) | run.tables(retired)
    return Generation(files | run.derived(files), run.stages)


class _Run:
    def __init__(self, project: Project, pins: list[Pin], inputs: Inputs) -> None:
        self.project, self.pins, self.inputs = project, pins, inputs
        self.committed = project.committed()
        self.stages: list[Stage] = []

    def begin(self, name: str, source: str, pins: list[Pin]) -> dict[str, bytes]:
        """The stage's inputs by name, or nothing if it cannot run."""
        self.stages.append(begun := stage(name, source, pins, self.inputs))
        return {pin.name: self.inputs[pin] for pin in pins} if begun.runs else {}

    def pinned(self, *roles: str) -> list[Pin]:
        return [pin for pin in self.pins if pin.role in roles]

    def kept(self, path: str) -> str:
        if path not in self.committed:
            advice = "restore it from git, or pass JMA's files with FROM=..."
            raise GenerationError(f"{self.project.package / path} is missing, and so are its inputs: {advice}")
        return self.committed[path]

    def schema(self) -> Schema:
        if xsds := self.begin(CLASS_MODEL, "the XSDs", self.pinned("xsd")):
            schema = compile_schema(xsds, self.project.naming())
            if MODEL_FILE in self.committed:
                old = read_model(self.committed[MODEL_FILE])
                schema = stamped(old, with_descriptions_of(old, schema))
        else:
            schema = read_model(self.kept(MODEL_FILE))
        for name, data in self.begin("terms and values", "the dictionary", self.pinned("dictionary")).items():
            schema = described(schema, read_dictionary(name, data))
        if earlier := self.begin("editions", "the earlier XSDs", self.pinned("earlier-xsd")):
            schema = from_history(schema, earlier.values(), self.project.naming(), self.project.edition_gaps())
        return schema

    def tables(self, retired: Mapping[str, list[list[Any]]]) -> dict[str, str]:
        if self.begin("code tables", "the code sheets", self.pinned("codes", "earlier-codes")):
            settings = self.project.table_settings()
            return render_tables(build_tables(self.inputs, settings, retired), settings)
        self.kept("_tables/index.json")
        return {path: text for path, text in self.committed.items() if path.startswith("_tables/")}

    def derived(self, files: Mapping[str, str]) -> dict[str, str]:
        """A derivation may read the files of those before it."""
        tables = read_tables(files)
        derived: dict[str, str] = {}
        for each in DERIVATIONS:
            pins = [pin for pin in self.pins if each.reads(pin.file)]
            path = f"_derived/{each.name}.json"
            if inputs := self.begin(each.name.replace("_", " "), "shapes, names and lists", pins):
                earlier = {name.removeprefix("_derived/"): text.encode() for name, text in derived.items()}
                derived[path] = each.render(earlier | inputs, tables)
            elif pins:
                derived[path] = self.kept(path)
        return derived
