import shutil
import zipfile

import pytest

from codegen.__main__ import main
from codegen.compiler import compile_schema
from codegen.generation import generate
from codegen.model_file import MODEL_FILE, format_model, read_model
from codegen.project import Project
from codegen.reference import stale_pages
from tests import jma
from tests.codegen.support import GARDEN, MINI, REPOSITORY


@pytest.fixture
def codegen(project, monkeypatch, capsys):
    """Runs the generator in a checkout that has none of JMA's files."""
    monkeypatch.delenv("JMA_DATA", raising=False)

    def run(*arguments):
        status = main(list(map(str, arguments)), project.root)
        return status, "".join(capsys.readouterr())

    return run


def zipped(path, garden=GARDEN):
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("スキーマ/garden.xsd", garden.replace("\n", "\r\n"))
        archive.write(MINI / "envelope.xsd", "スキーマ/envelope.xsd")
    return path


def test_the_classes_come_back_from_the_class_model_alone(project, codegen):
    before = project.committed()
    (project.package / "garden.py").unlink()
    shutil.rmtree(project.package / "_writers")
    status, said = codegen("regenerate")
    assert (status, project.committed()) == (0, before)
    assert said.splitlines()[0].startswith("Kept, for want of JMA's files: the class model, ")
    assert "Ran from the class model: classes, writers, JSON Schema, reference." in said


@pytest.mark.parametrize("name", ["jmaxml_20260105_Schema(xsd).zip", "schemas (1).ZIP", "download"])
def test_the_xsds_alone_compile_and_the_dictionarys_facts_stay(project, codegen, tmp_path, name):
    before = project.committed()
    (project.package / MODEL_FILE).write_text(before[MODEL_FILE].replace('"0..2"', '"0..7"'), encoding="utf-8")
    status, said = codegen("regenerate", zipped(tmp_path / name))
    assert (status, project.committed()) == (0, before)
    assert "Ran from the XSDs: the class model." in said
    assert "果実" in before["garden.py"]


def test_a_stage_with_only_some_of_its_inputs_names_the_others(project, codegen, tmp_path):
    shutil.copy(project.jma_data / "codes/AreaField.csv", tmp_path)
    status, said = codegen("regenerate", tmp_path / "AreaField.csv")
    assert status == 0
    assert "Kept, for want of the pinned PointBush.csv: code tables." in said


def test_another_edition_is_not_passed_over_in_silence(project, codegen, tmp_path):
    status, said = codegen("regenerate", zipped(tmp_path / "new.zip", GARDEN.replace("Ver.1.0", "Ver.1.1")))
    assert status == 1
    assert "another edition of garden.xsd" in said
    assert "make update-schemas" in said


def test_a_source_that_gives_nothing_is_an_error(codegen, tmp_path):
    (tmp_path / "empty").mkdir()
    (tmp_path / "notes").write_text("no archive")
    for name, words in (("empty", "none of the pinned"), ("notes", "not a readable zip"), ("absent", "not exist")):
        status, said = codegen("regenerate", tmp_path / name)
        assert status == 1
        assert words in said


def test_output_that_can_be_neither_made_nor_kept_is_an_error(project, codegen):
    (project.package / MODEL_FILE).unlink()
    status, said = codegen("regenerate")
    assert status == 1
    assert "restore it from git" in said


def test_the_check_fails_if_the_model_is_not_what_the_xsds_give(project, codegen, tmp_path):
    archive = zipped(tmp_path / "xsd.zip")
    assert codegen("check", archive)[0] == 0
    model = project.package / MODEL_FILE
    model.write_text(model.read_text(encoding="utf-8").replace('"0..2"', '"0..7"'), encoding="utf-8")
    assert codegen("regenerate")[0] == 0
    status, said = codegen("check", archive)
    assert status == 1
    assert f"changed: {MODEL_FILE}" in said


def test_the_reference_shows_what_each_field_knows_and_is_checked(project, codegen, tmp_path):
    page = project.root / "docs/classes/garden.md"
    assert '| `from_` | `From` |  | str | 0..1 | Only "北", `第\\d+区` (a pattern). |' in page.read_text(
        encoding="utf-8"
    )
    page.write_text("stale", encoding="utf-8")
    assert "changed: docs/classes/garden.md" in codegen("check", zipped(tmp_path / "xsd.zip"))[1]
    codegen("regenerate")
    assert codegen("check", tmp_path / "xsd.zip")[0] == 0


def test_the_check_cannot_pass_without_the_xsds(codegen):
    status, said = codegen("check")
    assert status == 1
    assert "envelope.xsd, garden.xsd" in said


def test_the_committed_package_is_what_its_class_model_gives(tmp_path):
    for name in ("schemas", "generated"):
        shutil.copytree(REPOSITORY / name, tmp_path / name, ignore=shutil.ignore_patterns("__pycache__"))
    project = Project(tmp_path)
    files, stages = generate(project)
    assert not any(stage.runs for stage in stages)
    assert project.differences(files) == []
    assert stale_pages(Project(REPOSITORY)) == {}


def test_the_model_file_loses_nothing_that_xsdata_resolved():
    xsds = {path.name: path.read_bytes() for path in jma.path("xsd").glob("*.xsd")}
    schema = compile_schema(xsds, Project(REPOSITORY).naming())
    assert read_model(format_model(schema, "")) == schema
