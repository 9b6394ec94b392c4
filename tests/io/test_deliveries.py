"""Telegrams as the services deliver and archive them."""

import base64
import gzip
import json
import os
import subprocess
import sys

import pytest

import denbun
from denbun.io import bundles
from tests import jma, written as w
from tests.io.test_archives import as_tar, as_zip, outcomes


def frame(xml, type_code):
    body = base64.b64encode(gzip.compress(xml.encode())).decode()
    return {
        "type": "data",
        "head": {"type": type_code},
        "format": "xml",
        "compression": "gzip",
        "encoding": "base64",
        "body": body,
    }


FRAMES = [
    {"type": "start"},
    frame(w.SINGLE_STATION, "VXSE41"),
    {"type": "ping", "pingId": "1"},
    frame(w.flash(), "VXSE51"),
]
LINES = "\n".join(map(json.dumps, FRAMES))
FILES_OF_FRAMES = {
    "lines": LINES.encode(),
    "CRLF in UTF-16": LINES.replace("\n", "\r\n").encode("utf-16"),
    "with a BOM": LINES.encode("utf-8-sig"),
    "run together": "".join(json.dumps(each, indent=2) for each in FRAMES).encode(),
    "a list": json.dumps(FRAMES, indent=1).encode(),
    "gzip": gzip.compress(LINES.encode()),
    "in a zip": as_zip({"log.jsonl": LINES}),
}


def test_a_frame_as_a_dict():
    assert denbun.read(FRAMES[1]).type_code == "VXSE41"
    assert outcomes(FRAMES[1], [FRAMES[3]]) == ["VXSE41", "VXSE51"]
    with pytest.raises(denbun.ParseError, match="its type is 'ping'"):
        denbun.read(FRAMES[2])
    with pytest.raises(denbun.ParseError, match="from_dict"):
        denbun.read(denbun.to_dict(denbun.parse(w.flash())))


@pytest.mark.parametrize("form", FILES_OF_FRAMES)
def test_a_file_of_several_frames(form, tmp_path):
    (tmp_path / "log").write_bytes(FILES_OF_FRAMES[form])
    assert outcomes(FILES_OF_FRAMES[form]) == outcomes(tmp_path) == ["VXSE41", "VXSE51"]
    with pytest.raises(denbun.ParseError, match="read_all"):
        denbun.read(FILES_OF_FRAMES[form])


def test_a_damaged_line_hides_no_other():
    first, second = (json.dumps(each) for each in FRAMES[1::2])
    assert outcomes(f"{first}\n{first[:40]}\n{second}\n{second[:40]}") == [
        "VXSE41",
        "ParseError",
        "VXSE51",
        "ParseError",
    ]


def test_a_log_may_be_larger_than_one_telegram(monkeypatch):
    monkeypatch.setattr(bundles, "MAX_BYTES", 3000)
    assert outcomes(f"{LINES}\n" * 5) == ["VXSE41", "VXSE51"] * 5


def test_an_archives_index_and_json_twins_are_no_errors(tmp_path):
    files = {
        "telegrams.json": b'[{"id": "1"}]',
        "VXSE41_RJTD_20260301030100514_0c1f04f.xml": w.SINGLE_STATION.encode(),
        "VXSE41_RJTD_20260301030100524_ea541d5.json": b'{"_originalId": "1"}',
        "notes.json": b'{"a": 1}',
    }
    for name, data in files.items():
        (tmp_path / name).write_bytes(data)
    assert outcomes(gzip.compress(as_tar(files))) == outcomes(tmp_path) == ["VXSE41", "ParseError"]


def record(body, kind=b"BI"):
    heading = b"\nVXSE41 RJTD 010305\n"
    content = bytes([0x15, *bytes(8), len(heading), *bytes(10)]) + heading + body
    return b"%08d%s%s" % (len(content), kind, content)


@pytest.mark.parametrize("pack", [bytes, gzip.compress, lambda xml: as_zip({"a.xml": xml})])
def test_socket_framing(pack):
    data = record(pack(w.SINGLE_STATION.encode()), b"bI")
    assert denbun.read(data).type_code == denbun.read(data[10:]).type_code == "VXSE41"
    assert outcomes(data + b"00000003ENchk" + data + data[:-5]) == ["VXSE41", "VXSE41", "ParseError"]
    with pytest.raises(denbun.ParseError, match="several socket records"):
        denbun.read(data * 2)


@pytest.mark.parametrize("name", ["dmdata-archive.tar.gz", "bch-gzip.bin", "jma-socket-plain.bin"])
def test_the_cases(name):
    (result,) = denbun.read_all(jma.path(f"cases/{name}"))
    assert (result.telegram.type_code, result.telegram.magnitude.value) == ("VXSE53", 6.8)


@pytest.mark.parametrize(
    ("name", "xml", "type_code"),
    [
        ("20260301030500_0_VXSE41_010000.xml", w.SINGLE_STATION, "VXSE41"),
        ("20260301030500_0_VPFD50_390000.xml", w.WEATHER, "VPFD50"),
        ("20260301030500_0_VTSE41_010000.xml", w.flash(), "VXSE51"),
        ("a_VXSE41_b/c.xml", w.SINGLE_STATION, "VXSE44"),
    ],
)
def test_the_type_code_in_a_files_name(name, xml, type_code, tmp_path, run):
    (path := tmp_path / name).parent.mkdir(exist_ok=True)
    path.write_text(xml, encoding="utf-8")
    with path.open("rb") as file:
        assert [denbun.read(path).type_code, denbun.read(file).type_code, *outcomes(tmp_path)] == [type_code] * 3
    assert type_code in run("events", path)[1]


def test_a_misnamed_file_does_not_pass_for_another_product(tmp_path):
    (path := tmp_path / "20260301030500_0_VTSE41_010000.xml").write_text(w.telegram("新しい情報", ""), encoding="utf-8")
    assert denbun.read(path).type_code is None


def test_a_pattern_that_the_shell_did_not_expand(folder_of, run):
    folder = folder_of(w.flash(), w.hypocenter())
    assert outcomes(folder / "*.xml") == ["VXSE51", "VXSE52"]
    assert run("check", folder / "0?.xml") == (0, "", "2 file(s): 0 error(s), 0 warning(s)\n")
    assert "no file matches" in run("show", folder / "*.json")[2]


@pytest.mark.parametrize(
    ("pattern", "expected"),
    [
        ("jma1/VXSE5[13].xml", ["VXSE51", "VXSE53"]),
        ("jma1/*5[!1]*", ["VXSE52", "VXSE53"]),
        ("jma[1]/*.xml", ["VXSE52"]),
        ("jma[1]/VXSE5[1-3].xml", ["VXSE52"]),
        ("jma1/VXSE5[67].xml", ["MissingSourceError"]),
    ],
)
def test_brackets_are_a_choice_unless_a_name_has_them(tmp_path, pattern, expected):
    files = {"jma1/VXSE51": w.flash(), "jma1/VXSE52": w.hypocenter(), "jma1/VXSE53": w.intensities()}
    for name, xml in (files | {"jma[1]/VXSE52": w.hypocenter()}).items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / f"{name}.xml").write_text(xml, encoding="utf-8")
    assert outcomes(tmp_path / pattern) == expected


@pytest.mark.parametrize("encoding", ["ascii", "cp1252", "cp932"])
def test_redirected_output_is_utf_8(encoding):
    command = [sys.executable, "-m", "denbun", "show", "--lang", "ja", w.EXAMPLES / "earthquake.xml", "無い.xml"]
    result = subprocess.run(command, env=os.environ | {"PYTHONIOENCODING": encoding}, capture_output=True)
    assert ("四国沖" in result.stdout.decode(), "無い.xml" in result.stderr.decode()) == (True, True)


def test_show_gives_what_is_readable_beside_the_error(run):
    status, output, errors = run("show", "-", stdin=w.cut(w.tsunami_warning(), "Serial").encode())
    assert (status, "DAMAGED" in output, "Major tsunami warning" in output, "found no Serial" in errors) == (
        1,
        True,
        True,
        True,
    )
