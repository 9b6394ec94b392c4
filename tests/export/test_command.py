"""`denbun export` as a process: what it says, how it exits, and what it leaves behind."""

import gzip
import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from denbun import export
from tests import written as w
from tests.waiting import wait_until

EARTHQUAKE = w.EXAMPLES / "earthquake.xml"
STRAYS = {
    "README.md": b"# Telegrams",
    "photo.png": b"\x89PNG\r\n\x1a\n\xff",
    "shapes.json": b'{"type": "FeatureCollection", "features": []}',
    "settings.xml": b"<?xml version='1.0'?><settings/>",
}
DAMAGED = {
    "cut.xml": w.flash().encode()[:30],
    "empty.xml": b"",
    "failed-download.xml": b"<!DOCTYPE html><html><body>404</body></html>",
    "no-ending": w.flash().encode()[:400],
    "bad-time": w.flash().replace("2026-03-01T", "yesterday").encode(),
    "packed": gzip.compress(w.flash().encode())[:99],
    "frame.json": b'{"type": "data", "classification": "telegram.earthquake", "bo',
    "20260301_VXSE53_1.bin": b"\0\0\0",
}


@pytest.mark.parametrize(
    ("kind", "name", "options", "says"),
    [
        ("stations", "x.xlsx", [], "JSON Lines"),
        ("stations", "x.json", [], "JSON Lines"),
        ("stations", "x.csv.gz", [], "JSON Lines"),
        ("geojson", "x.csv", [], "GeoJSON"),
        ("stations", "x.xlsx", ["--format", "csv"], None),
        ("stations", "x.CSV", [], None),
        ("stations", "x.jsonl", [], None),
        ("geojson", "x.geojson", [], None),
    ],
)
def test_it_says_so_if_the_ending_does_not_name_the_format(run, tmp_path, kind, name, options, says):
    status, _, errors = run("export", kind, EARTHQUAKE, "--drills", "-o", tmp_path / name, *options)
    *warnings, _summary = errors.splitlines()
    assert (status, (tmp_path / name).exists()) == (0, True)
    assert [f"{name!r} will hold {says}" in each for each in warnings] == [True] * bool(says)


@pytest.mark.parametrize("command", [["export", "areas"], ["export", "areas", "--jobs=2"], ["json"], ["show"]])
def test_files_that_are_no_telegrams_are_counted_and_damaged_ones_are_named(run, folder_of, command):
    folder = folder_of(w.flash())
    for name, content in (STRAYS | DAMAGED).items():
        (folder / name).write_bytes(content)
    status, output, errors = run(*command, folder)
    *named, count = [line for line in errors.splitlines() if line.startswith("denbun: ")]
    assert {Path(line.split(": ")[1]).name for line in named} == set(DAMAGED)
    assert count == f"denbun: 4 files are not XML telegrams, such as {folder / 'README.md'}"
    assert (status, w.EVENT in output) == (1, True)


def test_a_file_that_is_asked_for_or_is_the_only_one_gets_its_reason(run, tmp_path):
    for name in ("a.md", "b.md"):
        (tmp_path / name).write_text("# Notes")
    assert run("export", "areas", *tmp_path.iterdir())[2].count("neither XML") == 2
    (tmp_path / "b.md").unlink()
    assert "a.md: this is neither XML" in run("export", "areas", tmp_path)[2]


@pytest.mark.parametrize("command", [["show"], ["json"], ["events"], ["now", "高知市"], ["export", "areas"], ["check"]])
def test_a_command_that_can_open_nothing_has_not_run(run, tmp_path, command):
    (tmp_path / "cut.xml").write_text("<Report")
    assert run(*command, tmp_path / "missing.xml")[0] == 2
    assert run(*command, tmp_path / "cut.xml")[0] == 1
    # `check` has no verdict on a file that it cannot open.
    assert run(*command, tmp_path / "missing.xml", EARTHQUAKE)[0] == (2 if command == ["check"] else 1)


def refuse(*_, **__):
    raise PermissionError


@pytest.mark.parametrize("lacking", [None, "nameless files", "links"])
def test_an_output_is_replaced_whole_or_not_at_all(tmp_path, monkeypatch, lacking):
    if lacking == "links":
        monkeypatch.setattr(os, "link", refuse)
    elif lacking:
        monkeypatch.delattr(os, "O_TMPFILE", raising=False)
    output = tmp_path / "a.jsonl"
    export.write_jsonl([{"a": 1}], output)
    with pytest.raises(ZeroDivisionError):
        export.write_jsonl(({"a": 1 / number} for number in range(-600, 1)), output)
    assert (list(tmp_path.iterdir()), json.loads(output.read_bytes())) == ([output], {"a": 1})


def children_of(pid):
    stats = [(int(path.name), stat_of(path.name)) for path in Path("/proc").glob("[0-9]*")]
    return [child for child, stat in stats if stat and int(stat[1]) == pid]


def stat_of(pid):
    """Its state and its parent, or `None` once it has ended."""
    try:
        stat = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    except OSError:
        return None
    return None if stat[0] == "Z" else stat


@pytest.mark.heavy
@pytest.mark.skipif(sys.platform != "linux", reason="it finds the workers in /proc")
@pytest.mark.parametrize(
    ("number", "prelude"),
    [(signal.SIGTERM, ""), (signal.SIGTERM, "del os.O_TMPFILE"), (9, "")],
    ids=["kill", "kill, without nameless files", "kill -9"],
)
def test_killing_it_leaves_no_worker_and_no_file(folder_of, tmp_path, number, prelude):
    (folder := tmp_path / "out").mkdir()
    program = f"import os, sys\nfrom denbun.cli import main\n{prelude}\nsys.exit(main())"
    # After the first batch it waits for its standard input, so it cannot finish by itself.
    arguments = ["export", "areas", folder_of(*[w.flash()] * 70), "-", "--jobs", "2", "-o", folder / "a.csv"]
    workers = []
    with subprocess.Popen([sys.executable, "-c", program, *arguments], stdin=subprocess.PIPE) as process:
        try:
            wait_until(lambda: len(children_of(process.pid)) >= 2, seconds=60)
            workers = children_of(process.pid)
            process.send_signal(number)
            assert process.wait(60) != 0
            wait_until(lambda: not any(map(stat_of, workers)), seconds=30)
        finally:
            process.kill()
            for worker in filter(stat_of, workers):
                os.kill(worker, signal.SIGKILL)
    assert list(folder.iterdir()) == []
