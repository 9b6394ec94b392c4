"""Runs the examples in the READMEs, the manual and `examples/`. JMA's feed is played by a server on loopback."""

import doctest
import re
import shlex
import shutil
import subprocess
import sys
import threading
import time
from pathlib import Path

import pytest
from rich.cells import cell_len

import denbun
from tests import jma, written
from tests.feed.test_feed import FEED, atom, path_of, publish
from tests.pages import PAGES, ROOT, blocks
from tools import column_reference, rule_reference

NEED_PANDAS = ("exports.md", "recipes.md")
each_page = pytest.mark.parametrize(
    "page", [pytest.param(page, id=page.name, marks=[pytest.mark.heavy] * (page.name in NEED_PANDAS)) for page in PAGES]
)


def assert_matches(expected, output):
    assert doctest.OutputChecker().check_output(expected, output, doctest.ELLIPSIS), output


@each_page
def test_examples_print_what_the_page_says(page, run, server, tmp_path, monkeypatch, capsys, written_geo):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    publish(server, [1])
    monkeypatch.setitem(denbun.feed.FEEDS, "eqvol", server.url + FEED)
    monkeypatch.setenv("COLUMNS", "100")
    names = {}
    for index, (language, code) in enumerate(found := blocks(page)):
        if language == "pycon":
            test = doctest.DocTestParser().get_doctest(code, names, page.name, str(page), 0)
            assert not doctest.DocTestRunner().run(test, clear_globs=False).failed, capsys.readouterr().out
            names = test.globs
        elif language == "python" and '__name__ == "__main__"' in code:  # it starts processes, so it must be a file
            Path("recipe.py").write_text(code, encoding="utf-8")
            output = subprocess.check_output([sys.executable, "-X", "utf8", "recipe.py"], encoding="utf-8")
            assert found[index + 1] == ("text", output)
        elif language == "python":
            exec(code, {})
            assert found[index + 1] == ("text", capsys.readouterr().out)
        elif language == "console":
            for command, expected in re.findall(r"(?m)^\$ denbun (.*)\n((?:(?!\$ ).*\n)*)", code):
                status, output, errors = run(*shlex.split(command))
                assert status == 0
                assert_matches(expected, output + errors)
        else:
            # The shell commands are those of .ci/run and `make check-package`.
            # tests/notify/test_manual.py runs the notifier's files.
            assert language in ("text", "sh") or page.name.startswith("notifier.")


@each_page
def test_links_and_make_targets_exist(page):
    text = page.read_text(encoding="utf-8")
    links = [link.partition("#")[0] for link in re.findall(r"\]\(([^)]+)\)", text) if "://" not in link]
    assert [link for link in links if not (page.parent / link).exists()] == []
    targets = re.findall(r"(?m)^([a-z-]+):", (ROOT / "Makefile").read_text(encoding="utf-8"))
    assert set(re.findall(r"(?m)(?:^|`)make ([a-z-]+)", text)) <= set(targets)


def test_every_page_is_in_the_manuals_navigation():
    listed = re.findall(r"(?m)([\w./-]+\.md)$", (ROOT / "mkdocs.yml").read_text(encoding="utf-8").partition("nav:")[2])
    pages = {page.relative_to(ROOT / "docs").as_posix() for page in ROOT.glob("docs/**/*.md")}
    assert pages | {"api.md"} == set(listed)  # `make docs` adds that one


def test_the_rule_reference_is_the_registrys():
    assert rule_reference.PAGE.read_text(encoding="utf-8") == rule_reference.page_text(), "run `make rules-doc`"


def test_the_column_reference_is_the_codes():
    assert column_reference.PAGE.read_text(encoding="utf-8") == column_reference.page_text(), "run `make columns-doc`"
    assert set(column_reference.NOTES) <= {name for each in denbun.export.COLUMNS.values() for name in each}


@pytest.mark.parametrize("path", sorted(written.EXAMPLES.glob("*.xml")), ids=lambda path: path.name)
def test_example_telegrams_are_clean_drills(path):
    assert (denbun.check(path), denbun.read(path).is_real) == ([], False)


def test_the_demo_fits_one_screen_and_shows_each_overlay():
    command = [sys.executable, "-X", "utf8", written.EXAMPLES / "tour.py"]
    output = subprocess.check_output(command, encoding="utf-8")
    assert len(output.splitlines()) <= 23
    assert max(map(cell_len, output.splitlines())) <= 80
    for words in ("value=6.8", "is_plum_only=True", "arrival_time=None", "is_hypocenter_final=True", "1.0_0: False, 1.2_0: True", "四国沖", "XML: True", "JSON: True", "Major tsunami warning"):  # fmt: skip
        assert words in output


def test_write_drill():
    xml = subprocess.run([sys.executable, written.EXAMPLES / "write_drill.py"], capture_output=True, check=True).stdout
    drill = denbun.read(xml)
    assert (drill.type_code, drill.status, drill.areas[0].code, drill.max_intensity) == ("VXSE51", "訓練", "631", "6-")


def run_bot(server, folder, files, last_line, *options):
    """The bot's output for these (type code, data), up to a line that holds the given words."""
    server.files = {path_of(number, code): data for number, (code, data) in enumerate(files)}
    server.files[FEED] = atom(list(enumerate(server.files)))
    command = [sys.executable, "-X", "utf8", written.EXAMPLES / "alert_bot.py", server.url + FEED, folder, *options]
    lines = []
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as bot:
        watchdog = threading.Timer(50, bot.kill)
        watchdog.start()
        for line in bot.stdout:
            lines.append(line.strip())
            if last_line in line:
                break
        # Until the bot has come back for more, its last delivery would be repeated.
        while bot.poll() is None and list(folder.glob(".*.due")):
            time.sleep(0.01)
        watchdog.cancel()
        bot.kill()
    return lines


def test_alert_bot(server, tmp_path):
    telegrams = [
        ("VXSE51", written.flash()),
        ("VTSE41", written.tsunami_warning(status="訓練")),
        ("VXSE53", written.intensities()),
        ("VXSE53", written.intensities()),
        ("VTSE41", written.tsunami_lifted()),
        ("VXSE53", written.cancelled(written.intensities())),
    ]
    files = [(code, xml.encode()) for code, xml in telegrams]
    lines = run_bot(server, tmp_path, files, "CANCELLED", "--lang", "en")
    assert [line[:14] for line in lines] == [
        "An earthquake ",
        "UPDATE: An ear",
        "UPDATE: An ear",
        "All tsunami wa",
        "CANCELLED: JMA",
    ]


def test_the_bot_names_each_coast_of_noto_once_across_a_restart(server, tmp_path):
    files = [(path.stem.split("_")[1], path.read_bytes()) for path in jma.noto()]
    lines = run_bot(server, tmp_path, files[:2], "【続報】") + run_bot(server, tmp_path, files, "すべて解除")
    (warning,) = [line for line in lines if "大津波警報" in line]
    assert all(coast in warning for coast in jma.noto_coasts())


@pytest.mark.heavy
def test_the_bot_posts_a_sentence_and_a_picture(server, tmp_path, written_geo):
    files = [("VTSE41", written.tsunami_warning().encode())]
    run_bot(server, tmp_path, files, "Anan", "--place", "阿南市", "--lang", "en", "--webhook", server.url + "/hook")
    (post,) = server.posts
    assert (b"[Anan City] Tsunami advisory" in post, b"\x89PNG" in post) == (True, True)
