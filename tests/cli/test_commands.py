import json
import os
import pty
import re
import subprocess
import sys
import tracemalloc
import unicodedata

import pytest

import denbun
from tests import jma, written as w
from tests.io.test_archives import as_zip
from tests.kana.test_kana import REGULAR
from tests.written import edit


def show(run, xml, *options):
    status, output, errors = run("show", "-", *options, stdin=xml.encode())
    assert (status, errors) == (0, "")
    return output


def on_terminal(*arguments, stream="stdout"):
    reader, writer = pty.openpty()
    environment = {name: value for name, value in os.environ.items() if name != "NO_COLOR"} | {"TERM": "xterm"}
    streams = {"stdout": subprocess.DEVNULL, stream: writer}
    subprocess.run([sys.executable, "-m", "denbun", *arguments], env=environment, check=True, **streams)
    output = os.read(reader, 65536).decode(errors="replace")
    os.close(reader)
    os.close(writer)
    return output


def test_show_never_prints_the_placeholders(run):
    output = show(run, w.PLUM_ONLY)
    assert "PLUM only" in output
    assert not re.search(r"M1\.0|10 km|33\.6|10:00:07", output)


@pytest.mark.parametrize(
    ("name", "english", "japanese"),
    [
        ("VXSE44", "about 5 Lower or more", "5弱程度以上"),
        ("VXSE53", "not yet received", "5弱以上未入電"),
        ("VXSE60", "total", "累積"),
        ("VXSE62", "also where intensity was 4 or less", "震度4以下の地域あり"),
        ("VTSE41", "over 10 m", "１０ｍ超"),
        ("VTSE41 lifted", "All warnings and advisories are lifted", "すべて解除"),
        ("VTSE51", "8.5 m or more", "８．５ｍ以上"),
        ("VTSE52", "warning-level waves", "津波警報に相当"),
        ("VYSE50", "Megathrust earthquake attention", "巨大地震注意  (臨時)"),
        ("VFVO50", "near-crater warning (lowered)", "火口周辺警報（引下げ）"),
        ("VFVO54", "moderate ash fall", "やや多量の降灰"),
        ("VFVO60", "2000 m or more above the crater", "火口上2000m"),
        ("VPFD50", "Applies to", "強風  高知県"),
    ],
)
def test_each_family_in_both_languages(run, name, english, japanese):
    assert english in show(run, w.ALL[name], "--lang", "en")
    assert japanese in show(run, w.ALL[name], "--lang", "ja")


@pytest.mark.parametrize(
    ("xml", "word"),
    [
        (w.PLUM_ONLY, "DRILL"),
        (w.EEW_TEST, "TEST"),
        (w.cancelled(w.eew()), "CANCELLED"),
        (edit(REGULAR, "03 00", "03 01"), "DRILL"),
    ],
)
def test_what_is_not_an_alert_says_so_first(run, xml, word):
    assert show(run, xml).startswith(f"*** {word}")


def test_columns_line_up_with_japanese_text(run):
    lines = show(run, w.eew(plum=True).replace("高知県西部", "高知県の西のほう"), "--lang", "ja").partition("\n地域")[2]
    starts = {
        sum(2 if unicodedata.east_asian_width(letter) in "WF" else 1 for letter in before)
        for before in re.findall("(?m)^(高知県.*?)[警予]報", lines)
    }
    assert starts == {18}


def test_colour_on_a_terminal_and_none_in_a_pipe(run):
    assert "\x1b" not in show(run, w.PLUM_ONLY)
    coloured = on_terminal("show", "--lang", "en", w.EXAMPLES / "eew-plum-only.xml")
    assert len({re.search(rf"\x1b\[([0-9;]+)m{label}\x1b", coloured)[1] for label in ("5 Upper", "4")}) == 2


def test_text_never_acts_on_the_terminal(run, tmp_path):
    hostile = "&#x9b;31m[red]&#13;&#x202e;"
    for xml in (
        edit(w.intensities(headline=hostile), "四国沖", hostile, "<Name>室戸市", f"<Name>{hostile}"),
        w.flash(status=hostile),
    ):
        (path := tmp_path / "a\x1b[2J.xml").write_text(xml, encoding="utf-8")
        for command in (["show", "--all"], ["json"], ["json", "--view"], ["check"], ["events", "--drills"]):
            _, output, errors = run(*command, path, tmp_path / "b\x1b[2J.xml")
            assert not re.search("[\x1b\x9b\r\u202e]", output + errors)
    assert "\\x1b[2J" in show(run, edit(REGULAR, "特段", "\x1b[2J"))


def test_json(run, folder_of):
    folder = folder_of(w.eew(), w.flash())
    status, output, _ = run("json", folder)
    assert [denbun.from_dict(json.loads(line)) for line in output.splitlines()] == [
        denbun.parse(w.eew()),
        denbun.parse(w.flash()),
    ]
    view = json.loads(run("json", "--view", "--indent", "2", "-", stdin=w.PLUM_ONLY.encode())[1])
    assert (status, view["view"], view["is_plum_only"], view["hypocenter"]) == (0, "EarlyWarning", True, None)


@pytest.mark.parametrize("command", [["show"], ["json"], ["events"]])
def test_a_bad_file_is_one_line_and_the_rest_go_on(run, command):
    status, output, errors = run(*command, "-", stdin=as_zip())
    assert (status, errors.count("\n")) == (1, 1)
    assert "b.xml: this is an HTML page" in errors
    assert re.search("お知らせ|Notice", output)


@pytest.mark.parametrize(
    "arguments",
    [[], ["show"], ["show", "missing.xml"], ["show", ""], ["json", "-"], ["codes", "nothing"], ["check"], ["check", "--explain", "x"],
     ["export", "stations", "-", "-o", "missing/out.csv"], ["export", "stations", "-", "--jobs", "x"], ["watch", "--feed", "x"]],
)  # fmt: skip
def test_errors_are_one_line(run, arguments):
    status, output, errors = run(*arguments)
    assert (status > 0, output, errors.count("\n"), errors[:8]) == (True, "", 1, "denbun: ")


def test_a_closed_pipe_and_a_narrow_locale_give_no_traceback(folder_of):
    command = [sys.executable, "-m", "denbun", "show", folder_of(*[w.intensities()] * 99), "--all"]
    environment = os.environ | {"PYTHONIOENCODING": "ascii"}
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, env=environment) as process:
        assert process.stdout.read(4) == b"==> "
        process.stdout.close()
        assert process.stderr.read() == b""


def test_check(run, folder_of, tmp_path):
    folder = folder_of(w.flash(), w.hypocenter(serial=1))
    assert run("check", folder)[0] == 0
    folder_of(w.flash(), w.hypocenter(serial=1), w.hypocenter(event="1"))
    status, output, errors = run("check", folder)
    assert (status, errors) == (1, "3 file(s): 1 error(s), 1 warning(s)\n")
    assert f"{folder}/02.xml:14: error [event-id]: /Report/Head/EventID: found '1', expected 14 digits\n" in output
    status, output, _ = run("check", folder, "--format", "json", "--ignore", "event-id")
    assert (status, [(each["rule"], each["line"]) for each in json.loads(output)]) == (0, [("serial", 16)])
    assert run("check", folder, tmp_path / "missing")[0] == run("check", folder, "--ignore", "typo")[0] == 2
    (tmp_path / "empty").mkdir()
    assert run("check", tmp_path / "empty")[0] == 2
    assert "M1.0 at 10 km" in run("check", "--explain", "assumed-hypocenter")[1]
    assert "tsunami-expiry" in run("check", "--list")[1]


def test_codes(run):
    assert "震央地名" in run("codes")[1]
    assert run("codes", "prefecture")[1].count("\n") == 48
    assert "石狩市 (0123500) < 石狩地方北部 (100) < 北海道 (01)" in run("codes", "震度観測点", "0123500")[1]
    assert json.loads(run("codes", "volcano", "--search", "さくらじま", "--format", "json")[1])[0]["code"] == "506"
    assert run("codes", "epicenter", "285", "000")[0] == run("codes", "--search", "どこにもない")[0] == 1


def test_events_replays_in_order_of_time(run, folder_of):
    folder = folder_of(
        w.cancelled(w.eew()), w.intensities(), w.eew(), w.eew(), w.tsunami_warning(), w.flash(status="訓練")
    )
    status, output, _ = run("events", folder)
    assert [tuple(line.split()[3:5]) for line in output.splitlines()[:5]] == [
        ("new", "VXSE45"), ("duplicate", "VXSE45"), ("new", "VTSE41"), ("new", "VXSE53"), ("cancelled", "VXSE45"),
    ]  # fmt: skip
    assert re.search(rf"{w.EVENT} .* Off the Coast of Shikoku +M6.8 +5 Upper +Major tsunami warning", output)
    assert (status, "1 drill or test telegram(s) left out" in output) == (0, True)
    assert run("events", folder, "--drills")[1].count("DRILL") == 2


@pytest.mark.parametrize(
    ("kind", "name"), [("stations", "out.csv"), ("earthquakes", "out.jsonl"), ("geojson", "out.json")]
)
def test_export_is_the_same_on_any_number_of_workers(run, folder_of, tmp_path, kind, name):
    folder = folder_of(*(w.intensities(serial=number) for number in range(150)), "<html>", w.intensities(status="訓練"))
    outputs = []
    for jobs in ("1", "2"):
        status, _, errors = run("export", kind, folder, "-o", tmp_path / name, "--jobs", jobs)
        records = 750 if kind == "stations" else 150
        assert (status, errors.splitlines()[-1]) == (
            1,
            f"{records} record(s) from 152 file(s), 1 drill(s) or test(s) left out, 1 failed",
        )
        outputs.append((tmp_path / name).read_bytes())
    assert outputs[0] == outputs[1]
    assert outputs[0].startswith(b"\xef\xbb\xbf") == name.endswith(".csv")
    assert kind != "geojson" or len(json.loads(outputs[0])["features"]) == 150


def test_export_latest_leaves_out_what_was_replaced_or_withdrawn(run, folder_of):
    folder = folder_of(w.intensities(serial=2), w.intensities(serial=1), w.hypocenter(), w.cancelled(w.hypocenter()))
    output = run("export", "earthquakes", folder, "--latest")[1]
    assert [(each["type_code"], each["serial"]) for each in map(json.loads, output.splitlines())] == [("VXSE53", 2)]


def test_export_keeps_the_old_output_if_nothing_could_be_read(run, tmp_path):
    (output := tmp_path / "out.csv").write_text("old")
    assert (run("export", "stations", tmp_path / "typo", "-o", output)[0], output.read_text()) == (2, "old")


def test_an_eruption_time_is_shown_no_finer_than_it_is_meant(run):
    assert "2026-03-01 JST  (approximate)" in show(run, edit(w.ERUPTION, "yyyy-mm-ddThh:mm", "yyyy-mm-dd"))


def test_export_will_not_overwrite_its_input(run, folder_of):
    path = folder_of(w.flash()) / "00.xml"
    assert (run("export", "stations", path, "-o", path)[0], path.read_text(encoding="utf-8")) == (2, w.flash())


@pytest.mark.heavy
def test_export_memory_does_not_grow_with_the_input(run, folder_of, tmp_path):
    folder = folder_of(*[w.intensities()] * 70)
    peaks = []
    for repeats in (1, 1, 12):  # the first run warms the caches
        tracemalloc.start()
        run("export", "stations", *[folder] * repeats, "-o", tmp_path / "out.jsonl")
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[2] < 2 * peaks[1]


def test_export_shows_progress_only_on_a_terminal(run, folder_of):
    folder = folder_of(w.intensities())
    assert "1 files, 5 records" in on_terminal("export", "stations", folder, stream="stderr")
    assert run("export", "stations", folder)[2] == "5 record(s) from 1 file(s), 0 failed\n"


def test_issued_telegrams_as_events_and_records(run):
    assert re.search(
        r"20231009052500 .* Torishima Island +M unknown +Tsunami advisory .lifted.",
        run("events", jma.path("issued"))[1],
    )
    stations = sum(
        path.read_text(encoding="utf-8").count("<IntensityStation>") for path in jma.path("issued").iterdir()
    )
    assert run("export", "stations", jma.path("issued"))[2] == f"{stations} record(s) from 73 file(s), 0 failed\n"
