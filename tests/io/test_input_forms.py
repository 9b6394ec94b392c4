import base64
import gzip
import io
import json
import re
import zipfile

import pytest

import denbun
from tests import jma, written
from tests.written import edit

CLEAN = written.intensities(headline="１２時～１３時")
DATA = CLEAN.encode()
HEADING = b"VXSE53 RJTD 010305"


def declared(encoding):
    return edit(CLEAN, "UTF-8", encoding)


def zipped(data):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("telegram.xml", data)
    return buffer.getvalue()


def frame(body, compression=None, encoding="base64", type_code="VXSE53"):
    body = base64.b64encode(body).decode() if encoding == "base64" else body.decode()
    parts = {
        "type": "data",
        "head": {"type": type_code},
        "format": "xml",
        "compression": compression,
        "encoding": encoding,
    }
    return json.dumps(parts | {"body": body})


def reindented(xml):
    return re.sub(r"(<([\w:]+)[^<>/]*(?:/[^<>]+)?>)([^<>]*)(</\2>)", lambda m: f"{m[1]}\n      {m[3]}\n    {m[4]}", xml)


def jis(xml, encoding):
    return xml.replace("～", "〜").encode(encoding)


FORMS = {
    "BOM": b"\xef\xbb\xbf" + DATA,
    "UTF-16": declared("UTF-16").encode("utf-16"),
    "UTF-16 saying UTF-8": CLEAN.encode("utf-16"),
    "UTF-16BE without BOM": CLEAN.encode("utf-16-be"),
    "Shift_JIS": declared("Shift_JIS").encode("cp932"),
    "Windows-31J": declared("Windows-31J").encode("cp932"),
    "CP932 saying UTF-8": CLEAN.encode("cp932"),
    "EUC-JP": jis(declared("EUC-JP"), "euc_jp"),
    "EUC-JP saying UTF-8": jis(CLEAN, "euc_jp"),
    "ISO-2022-JP": jis(declared("ISO-2022-JP"), "iso2022_jp"),
    "UTF-8 saying Shift_JIS": declared("Shift_JIS").encode(),
    "single quotes": DATA.replace(b'"', b"'"),
    "CRLF": DATA.replace(b"\n", b"\r\n"),
    "blank lines": b"\n\r\n  " + DATA,
    "browser notice": b"This XML file does not appear to have any style information associated with it.\n" + DATA,
    "Japanese notice": "この XML ファイルにはスタイル情報が関連付けられていないようです。\n" + CLEAN.partition("\n")[2],
    "comment first": b"<!-- saved -->\n" + DATA,
    "gzip between STX and ETX": b"\x02" + gzip.compress(DATA) + b"\x03",
    "no declaration": DATA.partition(b"\n")[2],
    "other prefixes": re.sub(r"<(/?)(Report|Control|DateTime|Status|\w+Office)\b", r"<\1j:\2", CLEAN)
    .replace("<Title>震源・震度に関する情報</Title>", "<j:Title>震源・震度に関する情報</j:Title>")
    .replace('<j:Report xmlns="', '<j:Report xmlns:j="')
    .replace("eb:", "q:")
    .replace("xmlns:eb", "xmlns:q"),
    "comments": edit(
        CLEAN, "<Report", "<!-- <html> --><Report", ">6.8<", ">6<!-- c -->.<?pi?>8<", "<Status>", "<!--x--><Status>"
    ),
    "CDATA": edit(CLEAN, "四国沖", "<![CDATA[四国沖]]>"),
    "re-indented": reindented(CLEAN),
    "re-indented CRLF": reindented(CLEAN).replace("\n", "\r\n"),
    "gzip": gzip.compress(DATA),
    "gzip in two members": gzip.compress(DATA[:99]) + gzip.compress(DATA[99:]),
    "zip": zipped(DATA),
    "heading": HEADING + b"\n" + DATA,
    "heading as in the manual": HEADING + b"@\n" + DATA,
    "heading with control codes": b"\x01\r\r\n001\r\r\n" + HEADING + b" CCA\r\r\n\x02" + DATA + b"\r\r\n\x03",
    "heading and gzip": b"\x01" + HEADING + b"\n\x02" + gzip.compress(DATA) + b"\x03",
    "heading and CP932": HEADING + b"\n" + CLEAN.encode("cp932"),
    "DMDATA gzip": frame(gzip.compress(DATA), "gzip"),
    "DMDATA zip": frame(zipped(DATA), "zip").encode(),
    "DMDATA plain": frame(DATA, encoding="utf-8"),
    "text": CLEAN,
    "text with BOM": "\ufeff" + CLEAN,
    "bytearray": bytearray(DATA),
}


@pytest.mark.parametrize("name", FORMS)
def test_a_form_reads_as_the_clean_file(name):
    assert denbun.to_xml(denbun.parse(FORMS[name])) == denbun.to_xml(denbun.parse(DATA))
    assert denbun.check(FORMS[name]) == []


def test_paths_and_files(tmp_path):
    path = tmp_path / "電文 1.xml"
    path.write_bytes(DATA)
    with path.open("rb") as binary, path.open(encoding="utf-8") as text:
        assert [denbun.parse(source) for source in (path, str(path), binary, text)] == [denbun.parse(DATA)] * 4


@pytest.mark.parametrize("name", ["blank lines", "browser notice", "heading", "re-indented", "CRLF"])
def test_errors_give_the_line_in_the_users_file(name):
    source = FORMS[name] if isinstance(FORMS[name], str) else FORMS[name].decode()
    with pytest.raises(denbun.ParseError) as caught:
        denbun.parse(source.replace("6.8", "abc"))
    assert caught.value.line == source[: source.index("<eb:Magnitude")].count("\n") + 1


def test_one_reindented_value_still_means_the_same():
    loose = edit(CLEAN, ">通常<", ">\n  通常\n<", "<MaxInt>5+<", "<MaxInt>\n  5+\n<", ">発表<", "> 発表 <")
    assert denbun.read(loose).to_dict() == denbun.read(CLEAN).to_dict()


def test_the_envelope_tells_what_the_xml_cannot():
    forecast = written.SINGLE_STATION.encode()
    assert denbun.read(forecast).type_code == "VXSE44"
    assert denbun.read(b"VXSE41 RJTD 010305\n" + forecast).type_code == "VXSE41"
    assert denbun.read(frame(written.flood().encode(), type_code="VXKO70")).type_code == "VXKO70"
    assert denbun.read(b"VTSE41 RJTD 010305\n" + forecast).type_code == "VXSE44"


@jma.each_telegram("202[2-6]*_V*")
def test_issued_telegrams_as_windows_saves_them(path):
    saved = path.read_text(encoding="utf-8").replace("\n", "\r\n").encode("cp932")
    assert denbun.parse(saved) == denbun.parse(path)
