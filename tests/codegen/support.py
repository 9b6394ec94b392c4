"""Checkouts for the generator to work on."""

import importlib.util
import io
import shutil
import sys
import tempfile
import uuid
from contextlib import contextmanager
from pathlib import Path

import openpyxl

from codegen.generation import generate
from codegen.project import Project, write_files
from codegen.reference import write_pages
from codegen.sources import Pin, digest, format_lock
from denbun_runtime.document import load_tree, read_tree
from denbun_runtime.to_xml import write_xml
from tests import jma

MINI = Path(__file__).parent / "mini"
REPOSITORY = Path(__file__).parent.parent.parent
GARDEN = (MINI / "garden.xsd").read_text(encoding="utf-8")
LETTER = """<Letter xmlns="urn:envelope"><SentDTStamp>2026-01-05T00:00:00Z</SentDTStamp><Body xmlns="urn:garden">
<Berry type="完熟"><Int>007</Int><Rank>1</Rank><Rank>02</Rank><Weight dry="true"/></Berry>
<From>a&amp;b</From><Tag>x y</Tag></Body></Letter>""".encode()


def workbook(sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(data := io.BytesIO())
    return data.getvalue()


def dictionary(term):
    header = [["接頭辞", "g", "ＵＲＩ", "urn:garden"], ["親要素", "子要素", "属性", "意味", "とりうる値", "解説"]]
    rows = [
        ["type.Body"],
        ["", "Berry", "", term, "", "解説の文です。"],
        ["", "From", "", "これは文であって、用語ではない。"],
        ["", "", "", "", '"北"', "北の畑です。"],
        ["", "", "", "", 'RE"第\\d+区"'],
        ["", "Tag", "", "札", '"旬"'],
        ["", "", "", "", "*"],
    ]
    return workbook({"garden": header + rows})


def mini_project(folder):
    inputs = {
        "xsd/envelope.xsd": ("xsd", (MINI / "envelope.xsd").read_bytes()),
        "xsd/garden.xsd": ("xsd", GARDEN.encode()),
        "dictionary.xlsx": ("dictionary", dictionary("果実を示す")),
        "codes/AreaField.csv": ("codes", "01,北の畑\n".encode()),
        "codes/PointBush.csv": ("codes", "001,一番株,いちばんかぶ,01\n002,二番株,,01\n".encode()),
    }
    for path, (_, data) in inputs.items():
        (folder / "data" / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / "data" / path).write_bytes(data)
    pins = [Pin(role, path, "1.0", "2026-01-05", digest(path, data)) for path, (role, data) in inputs.items()]
    settings = {name: (MINI / name).read_text(encoding="utf-8") for name in ("naming.toml", "code-tables.toml")}
    write_files(
        folder / "schemas",
        settings | {"sources.toml": format_lock(pins), "retired-codes.json": "{}\n", "editions.toml": ""},
    )
    project = Project(folder, folder / "data")
    project.install(generate(project).files)
    write_pages(project)
    return project


def real_project(folder):
    project = Project(folder, jma.path(""))
    for name in ("schemas", "generated"):
        shutil.copytree(REPOSITORY / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    return project


def is_up_to_date(project):
    return project.differences(generate(project).files) == []


def state(project):
    return project.committed(), project.lock.read_bytes(), project.retired_codes.read_bytes()


@contextmanager
def imported(files):
    """The files as a package under a name of its own, beside the installed one."""
    alias = f"denbun_models_{uuid.uuid4().hex}"
    with tempfile.TemporaryDirectory() as folder:
        write_files(Path(folder), files)
        spec = importlib.util.spec_from_file_location(alias, Path(folder, "__init__.py"))
        package = sys.modules[alias] = importlib.util.module_from_spec(spec)
        try:
            spec.loader.exec_module(package)
            yield package
        finally:
            for name in [name for name in sys.modules if name.startswith(alias)]:
                del sys.modules[name]


def root_of(package):
    return getattr(package, "Report", None) or package.Letter


def read_with(package, xml):
    return read_tree(load_tree(xml, root_of(package)), root_of(package))


def written_xml(document):
    return write_xml(document, type(document))
