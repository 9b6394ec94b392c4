"""What people see: the width of lines, the language, long lists, and the text for one place."""

import ast
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
from rich.cells import cell_len

import denbun
from denbun.cli.app import build_parser
from denbun.wording.labels import JAPANESE
from tests import jma, written as w

SOURCE = Path(denbun.__file__).parent


def assert_fits(run, monkeypatch, columns, *arguments):
    monkeypatch.delenv("COLUMNS", raising=False)
    words = set(re.findall("[A-Za-z]+", run(*arguments)[1]))
    monkeypatch.setenv("COLUMNS", str(columns))
    output = run(*arguments)[1]
    assert max(map(cell_len, output.splitlines())) <= columns
    assert set(re.findall("[A-Za-z]+", output)) <= words
    assert not re.search("(?m)^ *[。、）]", output)


@pytest.mark.parametrize("lang", ["ja", "en"])
@pytest.mark.parametrize("columns", [60, 80])
def test_no_line_overflows_and_no_word_breaks(run, monkeypatch, folder_of, columns, lang):
    monkeypatch.chdir(folder_of(*w.ALL.values()))
    for command in (["show", "--all"], ["events"], ["show", "--place", "高知市"]):
        assert_fits(run, monkeypatch, columns, *command, "--lang", lang, ".")


@pytest.mark.parametrize("lang", ["ja", "en"])
def test_jmas_tsunami_warnings_at_80_columns(run, monkeypatch, lang):
    for path in [*jma.telegrams("*VTSE41*"), *jma.noto()]:
        assert_fits(run, monkeypatch, 80, "show", "--lang", lang, path)


def test_weak_intensities_are_folded_unless_all_is_given(run):
    folded, whole = (run("show", "--lang", "en", *flags, jma.noto()[3])[1] for flags in ([], ["--all"]))
    assert ("Nagano City" in folded, "Kofu City" in folded, "listed with --all" in folded) == (True, False, True)
    assert ("Kofu City" in whole, "listed with --all" in whole) == (True, False)


def test_english_has_english_names(run):
    output = run("show", "-", "--lang", "en", stdin=w.tsunami_warning().encode())[1]
    assert ("Off the Coast of Shikoku" in output, "Tokushima Prefecture" in output, "徳島県" in output) == (
        True,
        True,
        False,
    )


def test_a_resident_of_wajima(run):
    output = run("show", "--place", "輪島市", "--lang", "ja", jma.path("noto-2024"))[1]
    positions = [
        output.index(words)
        for words in ("大津波警報（石川県能登", "【輪島市】震度6強", "輪島港（1.2m）", "を解除", "時点")
    ]
    assert (positions, "山形県" in output) == (sorted(positions), False)


@pytest.mark.parametrize("command", ["show", "events"])
def test_what_does_not_concern_the_place_is_counted(run, folder_of, command):
    output = run(command, "--place", "阿南市", "--lang", "en", folder_of(w.tsunami_warning(), w.ASH))[1]
    assert "[Anan City] Tsunami advisory" in output
    assert ("1 telegram(s) do not mention Anan City" in output, "Aso" in output) == (True, False)


def test_watch_for_a_place(run, no_proxy):
    with denbun.drill.Replay([w.ASH, w.tsunami_warning()], speed=float("inf")) as replay:
        output = run("watch", f"{replay.url}/feed/eqvol.xml", "--once", "--place", "Anan, Tokushima", "--lang", "en")[1]
    assert ("[Anan City] Tsunami advisory" in output, "Aso" in output) == (True, False)


def test_an_ambiguous_place_is_one_line(run):
    status, _, errors = run("show", "--place", "府中市", "-")
    assert (status, errors.count("\n"), "広島県府中市" in errors) == (2, 1, True)


def test_every_example_in_the_help_parses(run):
    for command in re.findall(r"(?m)^  denbun (\w+)", run("--help")[1]):
        examples = re.findall(r"(?m)^  denbun ([^>\n]*)", run(command, "--help")[1])
        assert [build_parser().parse_args(shlex.split(each)).command for each in examples] == [command] * max(
            len(examples), 1
        )


def test_every_label_is_used_and_every_used_label_is_translated():
    used, texts = set(), set()
    for path in [*SOURCE.glob("cli/**/*.py"), *SOURCE.glob("maps/**/*.py"), SOURCE / "wording/outlook_grid.py"]:
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Constant):
                texts.add(node.value)
            elif isinstance(node, ast.Call) and getattr(node.func, "attr", "") in ("say", "field", "groups"):
                used.add(getattr(node.args[0], "value", "") if isinstance(node.args[0], ast.Constant) else "")
            elif isinstance(node, ast.Call) and getattr(node.func, "id", "") == "label":
                used.add(node.args[1].value if isinstance(node.args[1], ast.Constant) else "")
    assert (set(JAPANESE) - texts, used - set(JAPANESE)) == (set(), {""})


def test_only_the_commands_load_rich():
    program = "import sys, denbun; denbun.describe(sys.argv[1], place='高知市'); print('rich' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", program, w.EXAMPLES / "earthquake.xml"]).strip() == b"False"
