import csv
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

import denbun
from codegen.errors import GenerationError
from codegen.project import Project
from codegen.snapshot import take_snapshot
from codegen.sources import read_lock
from codegen.update import update
from denbun_runtime import dicts
from tests import jma, written
from tests.codegen.support import (
    GARDEN,
    LETTER,
    MINI,
    REPOSITORY,
    dictionary,
    imported,
    is_up_to_date,
    read_with,
    real_project,
    state,
    workbook,
    written_xml,
)
from tests.pages import blocks
from tests.written import edit
from tests.xml_tools import content, official_schema, tree

WITH_COLOUR = edit(
    GARDEN,
    "2026年01月05日　Ver.1.0", "2026年02月07日　Ver.1.1",
    '<xs:element name="Int"', '<xs:element name="Colour" type="xs:string" minOccurs="0"/><xs:element name="Int"',
)  # fmt: skip


def release(tmp_path, files):
    path = tmp_path / "jmaxml_20260207_Schema(xsd).zip"
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in files.items():
            archive.writestr(f"release/{name}", data)
    return str(path)


def sections(report):
    safe, _, breaking = report.partition("BREAK")
    return safe, breaking


def test_a_new_optional_element_breaks_nothing_and_renames_nothing(project, tmp_path):
    before = take_snapshot(project.committed())
    report = update(project, release(tmp_path, {"garden.xsd": WITH_COLOUR, "Other.csv": "1,a"}))
    assert "New optional field garden.Berry.colour (Colour, 0..1)." in report
    assert "No change breaks" in report
    assert "Not used: Other.csv" in report
    after = take_snapshot(project.committed())
    assert all(fields.items() <= after.classes[name].items() for name, fields in before.classes.items())
    pin = next(pin for pin in read_lock(project.lock) if pin.name == "garden.xsd")
    assert (pin.version, pin.date, pin.member) == ("1.1", "2026-02-07", "release/garden.xsd")
    assert pin.url == "https://xml.kishou.go.jp/jmaxml_20260207_Schema(xsd).zip"
    assert is_up_to_date(project)
    assert "Nothing changed" in update(project, release(tmp_path, {"garden.xsd": WITH_COLOUR}))


def test_an_update_needs_only_what_the_generator_installs(project, tmp_path):
    program = (
        "import sys, pathlib; sys.modules |= dict.fromkeys(['denbun', 'denbun_models', 'lazy_loader']); "
        "from codegen.__main__ import main; sys.exit(main(['update', sys.argv[1]], pathlib.Path(sys.argv[2])))"
    )
    archive = release(tmp_path, {"garden.xsd": WITH_COLOUR, "envelope.xsd": (MINI / "envelope.xsd").read_bytes()})
    command = [sys.executable, "-X", "utf8", "-c", program, archive, project.root]
    assert "garden.Berry.colour" in subprocess.check_output(command, cwd=REPOSITORY, encoding="utf-8")
    assert "`Colour`" in (project.root / "docs/classes/garden.md").read_text(encoding="utf-8")


def test_classes_that_cannot_be_imported_are_not_adopted(project, tmp_path, monkeypatch):
    monkeypatch.setattr("codegen.generation.render_bindings", lambda _: {"__init__.py": "import no_such_module"})
    before = state(project)
    with pytest.raises(GenerationError, match="no_such_module"):
        update(project, release(tmp_path, {"garden.xsd": WITH_COLOUR}))
    assert state(project) == before


def test_json_stored_before_an_update_gains_the_new_field(project, tmp_path):
    coloured = LETTER.replace(b"<Int>", b"<Colour>red</Colour><Int>")
    with imported(project.committed()) as package:
        stored = dicts.to_dict(read_with(package, coloured), package.Letter)
    update(project, release(tmp_path, {"garden.xsd": WITH_COLOUR}))
    with imported(project.committed()) as package:
        letter = dicts.from_dict(stored, package.Letter)
        assert letter.body.berries[0].colour == "red"
        assert content(written_xml(letter)) == content(coloured)


def test_breaking_changes_are_named(project, tmp_path):
    changed = edit(
        GARDEN,
        '<xs:element name="From" type="xs:string" minOccurs="0"/>', '<xs:element name="To" type="xs:string"/>',
        'name="Int" type="xs:int"', 'name="Int" type="xs:float"',
        'type="g:type.weight" minOccurs="0"', 'type="g:type.weight" minOccurs="0" maxOccurs="unbounded"',
        'name="dry" type="xs:boolean"', 'name="dry" type="xs:boolean" use="required"',
    )  # fmt: skip
    _, breaking = sections(update(project, release(tmp_path, {"garden.xsd": changed})))
    for words in (
        "Field garden.Body.from_ (From) is removed",
        "New required field garden.Body.to",
        "changed its type from int to float",
        "garden.Berry.weight (Weight) became a list (0..1 -> 0..*)",
        "garden.Weight.dry (@dry) became required",
    ):
        assert words in breaking


def test_what_may_be_a_mistake_is_pointed_out(project, tmp_path):
    rank = '<xs:element name="Rank" type="xs:int" minOccurs="0" maxOccurs="2"/>'
    older = edit(
        GARDEN, "2026年01月05日", "2020年01月05日", rank, "", '<xs:element name="Int"', rank + '<xs:element name="Int"'
    )
    report = update(project, release(tmp_path, {"garden.xsd": older, "PointBush.csv": "001,一番株,,01"}))
    for words in ("garden.xsd is an older edition", "bush shrinks from 2 to 1", "garden.Berry have a new order"):
        assert words in report


def test_a_renamed_type_can_keep_its_class(project, tmp_path):
    with (project.root / "schemas/naming.toml").open("a") as naming:
        naming.write('[classes]\n"garden.type.fruit" = "Berry"\n')
    assert "No type, field or code changed" in update(
        project, release(tmp_path, {"garden.xsd": GARDEN.replace("type.berry", "type.fruit")})
    )


def test_a_workbook_replaces_csvs_and_removed_codes_stay_retired(project, tmp_path):
    heading = [["Code", "Name"]]
    codes = workbook(
        {
            "1": [["AreaField コード表"], *heading, [1, "北の畑"]],
            "2": [["PointBush コード表\n（種別）"], *heading, [1, "壱番株", "いちばんかぶ", 1], [3, "三番株", "", 1]],
        }
    )
    report = update(
        project, release(tmp_path, {"コード表.xlsx": codes, "dictionary_20260207.xlsx": dictionary("木の実")})
    )
    for words in ("1 added: 003 三番株", "1 removed, and kept as retired: 002 二番株", "001 一番株 -> 壱番株"):
        assert words in report
    assert "木の実" in project.committed()["garden.py"]
    assert [pin.name for pin in read_lock(project.lock) if pin.role != "xsd"] == [
        "コード表.xlsx",
        "dictionary_20260207.xlsx",
    ]

    (tmp_path / "csv").mkdir()
    (tmp_path / "csv/PointBush.csv").write_text("004,四番株,,01\n", encoding="utf-8")
    update(project, str(tmp_path / "csv"))
    bushes = take_snapshot(project.committed()).tables["bush"]
    assert {code: entry.is_retired for code, entry in bushes.items()} == {
        "001": True,
        "002": True,
        "003": True,
        "004": False,
    }
    assert bushes["003"].parent == "field:01"
    assert is_up_to_date(project)


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({"garden.xsd": GARDEN.replace("xs:sequence", "xs:all")}, "garden.xsd:7: xs:all"),
        ({"garden.xsd": GARDEN[:400]}, "not well-formed"),
        ({"garden.xsd": WITH_COLOUR, "PointBush.csv": "Code,Name\n"}, "PointBush, row 1"),
        ({"garden.xsd": WITH_COLOUR, "old/garden.xsd": GARDEN}, "two versions"),
        ({"dictionary.xls": "not a workbook"}, "not a readable Excel"),
        ({"readme.txt": ""}, "holds no XSD"),
    ],
)
def test_a_failed_update_changes_nothing(project, tmp_path, files, words):
    before = state(project)
    with pytest.raises(GenerationError, match=words):
        update(project, release(tmp_path, files))
    assert state(project) == before


def test_a_failure_while_moving_files_into_place_is_undone(project, tmp_path, monkeypatch):
    before, rename = state(project), Path.rename

    def failing(source, target):
        if target == project.retired_codes and not source.name.startswith("old-"):
            raise OSError("disk error")
        return rename(source, target)

    monkeypatch.setattr(Path, "rename", failing)
    with pytest.raises(OSError, match="disk error"):
        update(project, release(tmp_path, {"garden.xsd": WITH_COLOUR}))
    assert state(project) == before


@pytest.mark.heavy
def test_the_real_update_from_volc_1_3_to_1_4(tmp_path):
    project = real_project(tmp_path)
    committed = project.committed()
    update(project, str(jma.path("xsd-previous")))

    with imported(project.committed()) as package:
        assert not hasattr(package.volc, "AshSources")
        report = read_with(package, written.ASH_1_4.encode())
        rewritten = written_xml(report)
        assert content(rewritten) == content(written.ASH_1_4)
        assert official_schema().validate(tree(rewritten))
        assert denbun.from_dict(dicts.to_dict(report, package.Report)) == denbun.parse(written.ASH_1_4)
        # What 1.3 requires cannot be made up, so this one use of 1.4 is refused, loudly.
        with pytest.raises(package.ParseError, match="found no Areas"):
            read_with(package, written.ASH_WITHOUT_AREAS.encode())

    safe, breaking = sections(update(project, str(jma.path("xsd"))))
    for words in (
        "jmx_volc.xsd: version 1.4",
        "New type volc.AshSources.",
        "volc.Item.area (Area, 0..1)",
        "ash_depth_category",
    ):
        assert words in safe
    assert "volc.Item.areas (Areas) became optional (1 -> 0..1)" in breaking
    assert "called" not in breaking
    (quoted,) = [text for _, text in blocks(REPOSITORY / "docs/updating-schemas.md") if "BREAK" in text]
    assert set(quoted.splitlines()) <= set(f"{safe}BREAK{breaking}".splitlines())
    assert project.committed() == committed


@pytest.mark.heavy
def test_jmas_own_workbook_as_an_update(tmp_path):
    project = real_project(tmp_path)
    report = update(project, str(jma.path("codes/2024")))
    assert "Code table station: 100 added" in report
    assert "is an older edition" in report
    assert "No change breaks" in report


@pytest.mark.heavy
@pytest.mark.parametrize("position", [5, 17])
def test_a_sheet_with_new_columns_stops_the_update(tmp_path, position):
    project = real_project(tmp_path)
    rows = csv.reader(jma.path("codes/2026-07/AreaInformationCity.csv").read_text(encoding="utf-8-sig").splitlines())
    wider = "\n".join(",".join([*row[:position], "0", "1", *row[position:]]) for row in rows)
    before = state(project)
    with pytest.raises(GenerationError, match="AreaInformationCity"):
        update(project, release(tmp_path, {"AreaInformationCity.csv": wider}))
    assert state(project) == before


def test_the_xsds_alone_are_enough_and_nothing_is_left_to_copy(project, tmp_path):
    bare = Project(project.root)
    envelope = (MINI / "envelope.xsd").read_bytes()
    report = update(bare, release(tmp_path, {"garden.xsd": WITH_COLOUR, "envelope.xsd": envelope}))
    assert "New optional field garden.Berry.colour" in report
    assert "`Berry` 果実" in bare.committed()["garden.py"]
    # JMA_DATA still holds the earlier XSD, and another checkout has no cache.
    assert is_up_to_date(project)
    shutil.rmtree(project.cache)
    assert is_up_to_date(project)
    assert is_up_to_date(bare)


@pytest.mark.parametrize("has_earlier_xsds", [True, False])
def test_an_update_stamps_what_is_new_with_its_edition(project, tmp_path, has_earlier_xsds):
    second = edit(WITH_COLOUR, 'name="Int" type="xs:int"', 'name="Int" type="xs:int" minOccurs="0"')
    third = edit(
        second,
        "Ver.1.1", "Ver.1.1 2026年03月09日　Ver.1.2",
        'name="Int" type="xs:int"', 'name="Int" type="xs:int" maxOccurs="3"',
        '<xs:attribute name="dry"', '<xs:attribute name="unit" type="xs:string"/><xs:attribute name="dry"',
    )  # fmt: skip
    updated = project if has_earlier_xsds else Project(project.root)
    for garden in (second, third):
        update(updated, release(tmp_path, {"garden.xsd": garden, "envelope.xsd": (MINI / "envelope.xsd").read_bytes()}))
    classes = take_snapshot(project.committed()).classes
    berry, weight = classes["garden.Berry"], classes["garden.Weight"]
    assert [berry["Rank"].since, berry["Colour"].since, weight["@unit"].since] == ["1.0", "1.1", "1.2"]
    assert berry["Int"].earlier_counts == (("1.1", 1, 1), ("1.2", 0, 1))
    assert berry["Rank"].earlier_counts == ()
    assert is_up_to_date(project)


def test_an_xsd_without_the_others_names_them(project, tmp_path):
    before = state(project)
    with pytest.raises(GenerationError, match=r"garden.xsd can be adopted only together with envelope.xsd"):
        update(Project(project.root), release(tmp_path, {"garden.xsd": WITH_COLOUR}))
    assert state(project) == before
