import os
import subprocess
import sys

import pytest

from codegen.__main__ import main
from codegen.compiler import compile_schema
from codegen.errors import GenerationError
from codegen.naming import Naming
from denbun_runtime import dicts
from tests.codegen.support import GARDEN, LETTER, MINI, REPOSITORY, imported, read_with, written_xml
from tests.written import edit
from tests.xml_tools import content


def test_bindings_of_a_small_schema_read_and_write_it(project):
    with imported(project.committed()) as package:
        letter = read_with(package, LETTER)
        berry = letter.body.berries[0]
        assert (berry.type, berry.int, berry.ranks) == (package.garden.Ripeness.RIPE, 7, [1, 2])
        assert (berry.weight.value, berry.weight.dry) == (None, True)
        assert (letter.sent_dt_stamp.year, letter.body.from_, letter.body.tags) == (2026, "a&b", ["x", "y"])
        restored = dicts.from_dict(dicts.to_dict(letter, package.Letter), package.Letter)
        assert content(written_xml(restored)) == content(LETTER)
        with pytest.raises(package.ParseError, match="Rank 3 times"):
            read_with(package, LETTER.replace(b"<Weight", b"<Rank>3</Rank><Weight"))


def test_fields_are_documented_with_terms_but_not_sentences(project):
    source = project.committed()["garden.py"]
    assert '"""`Berry` 果実 [1..*]"""' in source
    assert 'r"""`From` [0..1]\n    Only "北", `第\\d+区` (a pattern).\n' in source
    assert '"""`Tag` 札 [0..1]\n    Values include "旬".\n' in source
    assert "です" not in "".join(project.committed().values())


@pytest.mark.heavy
def test_output_passes_mypy_strict(project, monkeypatch):
    monkeypatch.setenv("MYPYPATH", str(REPOSITORY / "overlays"))  # mypy cannot follow an editable install
    command = [sys.executable, "-m", "mypy", "--strict", "--cache-dir", project.root / "cache", "denbun_models"]
    result = subprocess.run(command, cwd=project.package.parent, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout


@pytest.mark.heavy
def test_runs_with_other_hash_seeds_give_identical_bytes(project):
    program = "import sys, pathlib, codegen.__main__ as m; sys.exit(m.main(['check'], pathlib.Path(sys.argv[1])))"
    for seed in ("1", "2"):
        environment = os.environ | {"PYTHONHASHSEED": seed, "JMA_DATA": str(project.jma_data)}
        assert (
            subprocess.run([sys.executable, "-c", program, project.root], cwd=REPOSITORY, env=environment).returncode
            == 0
        )


def test_stale_output_fails_the_check_until_it_is_regenerated(project, monkeypatch, capsys):
    monkeypatch.setenv("JMA_DATA", str(project.jma_data))
    (project.package / "garden.py").write_text("")
    (project.package / "stray.py").write_text("")
    (project.package / "py.typed").unlink()
    assert main(["check"], project.root) == 1
    assert capsys.readouterr().err.splitlines()[1:] == [
        "  changed: garden.py",
        "  added: py.typed",
        "  removed: stray.py",
    ]
    assert (main(["regenerate"], project.root), main(["check"], project.root)) == (0, 0)


FROM = '<xs:element name="From" type="xs:string" minOccurs="0"/>'


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (FROM, f"<xs:choice>{FROM}</xs:choice>", "xs:choice inside xs:sequence"),
        ('name="type.berry"', 'name="type.berry" mixed="true"', "attribute mixed"),
        (FROM, FROM.replace("/>", ' default="x"/>'), "attribute default"),
        (FROM, FROM.replace("xs:string", "xs:base64Binary"), "xs:base64Binary"),
        (FROM, FROM.replace("xs:string", "g:type.nowhere"), "not declared"),
        (FROM, '<xs:element name="From"/>', "without a named type"),
        (FROM, FROM.replace("/>", ' nillable="true"/>'), "nillable"),
        (FROM, '<xs:element name="Berries" type="xs:string"/>', "garden.Body.Berry. and .garden.Body.Berries"),
        (FROM, '<xs:any namespace="##any"/>', "xs:any must be lax"),
        ('<xs:element name="Body"', '<xs:import schemaLocation="http://127.0.0.1:1/a.xsd"/><xs:element name="Body"', "pinned"),
        ('name="enum.ripeness">\n    <xs:restriction base="xs:string">', 'name="enum.ripeness"><xs:restriction base="xs:string"><xs:enumeration value="未熟"/>', "未熟"),
        ('name="type.berry">\n    <xs:sequence>', 'name="type.berry"><xs:sequence><xs:element name="Own" type="g:type.berry"/>', "contains itself"),
    ],
)  # fmt: skip
def test_an_unsupported_construct_stops_with_file_and_line(old, new, words):
    xsds = {"envelope.xsd": (MINI / "envelope.xsd").read_bytes(), "garden.xsd": edit(GARDEN, old, new).encode()}
    line = GARDEN[: GARDEN.index(old)].count("\n") + 1
    with pytest.raises(GenerationError, match=f"^garden.xsd:{line}: .*{words}"):
        compile_schema(xsds, Naming.load(MINI / "naming.toml"))
