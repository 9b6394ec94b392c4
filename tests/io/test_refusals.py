import gzip
import io
import json
import pickle
import tracemalloc
import zipfile
from contextlib import ExitStack, suppress

import pytest
from hypothesis import given, settings, strategies as st
from lxml import etree

import denbun
from denbun.cli.page import Page
from denbun.cli.summaries.summary import summarise
from denbun.io.sources import MAX_BYTES
from tests import jma, written
from tests.io.test_input_forms import FORMS
from tests.kana.test_kana import REGULAR
from tests.server import ERROR_PAGE
from tests.written import edit

XML = written.hypocenter()
DATA = XML.encode()


def nested(depth):
    return edit(XML, "</Body>", "<a>" * depth + "</a>" * depth + "</Body>")


@pytest.mark.parametrize(
    ("source", "words"),
    [
        (b"", "empty"),
        (b"\xef\xbb\xbf \n", "empty"),
        (ERROR_PAGE, "HTML page \\('Not Found'\\)"),
        (b"<html><body><br>502</body></html>", "HTML page"),
        (b'<?xml version="1.0"?><feed xmlns="http://www.w3.org/2005/Atom"/>', "Atom feed"),
        (DATA[:-30], "truncated"),
        (DATA[: DATA.index("四国沖".encode()) + 1], "truncated"),
        (DATA + DATA, "not well-formed"),
        (edit(XML, "<Report", "<!-- x --><!DOCTYPE Report><Report"), "DOCTYPE"),
        (edit(XML, "<Report", "<!DOCTYPE Report><Report").encode("utf-16"), "DOCTYPE"),
        (REGULAR.encode("cp932"), "kana-kanji code telegram, not XML"),
        (b"a,b\n1,2\n", "neither XML"),
        (b"\x89PNG\r\n\x1a\n\xff\xff", "not UTF-8"),
        (DATA.replace("四国沖".encode(), b"\xeb"), "line 25: the byte 0xEB is not UTF-8"),
        (gzip.compress(DATA)[:-20], "gzip data is truncated"),
        (gzip.compress(DATA) + b"more", "followed by something else"),
        ('{"type": "ping"}', "not a DMDATA data frame"),
        ('{"type": "data", "format": "json", "body": "{}"}', "format 'json'"),
        ('{"type": "data", "encoding": "base64", "body": "@@"}', "damaged"),
        (json.dumps(denbun.to_dict(denbun.parse(XML))), "from_dict"),
        (edit(XML, "<Control", "<Control " + " ".join(f'a{n}=""' for n in range(2001))), "limit of 2000 attributes"),
        (b"\xfd7zXZ\0", "xz"),
        (nested(63), "nested more than 64"),
        (nested(100_000), "nested more than 64"),
        (edit(XML, "四国沖", "x" * 10_000_001), "limit of 10 MB"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 40 else "",
)
def test_the_cause_is_named(source, words):
    with pytest.raises(denbun.ParseError, match=words):
        denbun.parse(source)


def test_the_deepest_allowed_nesting_round_trips():
    report = denbun.parse(nested(62))
    assert denbun.parse(denbun.to_xml(denbun.from_dict(denbun.to_dict(report)))) == report


@pytest.mark.parametrize(
    ("name", "words"), [("not-telegrams/saved-404-page.xml", "HTML"), ("feed/eqvol-2024-01-01.xml", "Atom")]
)
def test_jmas_other_files(name, words):
    with pytest.raises(denbun.ParseError, match=words):
        denbun.parse(jma.path(name))


def test_a_missing_file(tmp_path):
    with pytest.raises(denbun.SourceError, match=r"nowhere\.xml.*No such file") as caught:
        denbun.parse(str(tmp_path / "nowhere.xml"))
    assert isinstance(caught.value, FileNotFoundError)
    with pytest.raises(denbun.SourceError, match="directory"):
        denbun.parse(tmp_path)


def test_no_dtd_entity_or_include_is_followed(server, tmp_path):
    (tmp_path / "secret").write_text("secret")
    doctype = f'<!DOCTYPE Report SYSTEM "{server.url}/a.dtd" [<!ENTITY e SYSTEM "{(tmp_path / "secret").as_uri()}">]>'
    with pytest.raises(denbun.ParseError, match="DOCTYPE"):
        denbun.parse(edit(XML, "<Report", doctype + "<Report", "四国沖", "&e;"))
    include = f'<include xmlns="http://www.w3.org/2001/XInclude" href="{server.url}/b.xml"/>'
    assert denbun.parse(edit(XML, "</Body>", include + "</Body>")).body.unknown[0].tag.endswith("include")
    assert server.requests == []


def bomb(kind):
    buffer = io.BytesIO()
    with ExitStack() as stack:
        if kind == "zip":
            archive = stack.enter_context(zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=1))
            file = stack.enter_context(archive.open("a.xml", "w"))
        else:
            file = stack.enter_context(gzip.GzipFile(fileobj=buffer, mode="wb", compresslevel=1))
        for _ in range(5 * 64):
            file.write(bytes(2**20))
    return buffer.getvalue()


class Endless(io.RawIOBase):
    def read(self, size):
        return bytes(size)


@pytest.mark.parametrize("make", [lambda: bomb("gzip"), lambda: bomb("zip"), Endless], ids=["gzip", "zip", "stream"])
def test_too_much_is_refused_in_bounded_memory(make):
    source = make()
    tracemalloc.start()
    try:
        with pytest.raises(denbun.ParseError, match="64 MiB"):
            denbun.parse(source)
        assert tracemalloc.get_traced_memory()[1] < 1.5 * MAX_BYTES
    finally:
        tracemalloc.stop()


def test_a_huge_file_is_refused_unread(tmp_path):
    with (tmp_path / "huge.xml").open("wb") as file:
        file.truncate(MAX_BYTES + 1)
    with pytest.raises(denbun.ParseError, match="64 MiB"):
        denbun.parse(tmp_path / "huge.xml")


SEEDS = [
    each.encode() if isinstance(each, str) else bytes(each)
    for each in (*FORMS.values(), *written.ALL.values(), REGULAR)
]
JUNK = st.binary(max_size=4) | st.sampled_from(
    [b"<", b">", b"&", b'"', b"-", b"0", b"9" * 30, b"NaN", b"\n", b"</a>", b"{"]
)


@pytest.mark.heavy
@settings(max_examples=1500)
@given(st.sampled_from(SEEDS), st.lists(st.tuples(st.floats(0, 1), st.integers(0, 30), JUNK), min_size=1, max_size=3))
def test_damaged_input_only_ever_raises_denbun_error(data, wounds):
    for place, length, junk in wounds:
        start = int(place * len(data))
        data = data[:start] + junk + data[start + length :]
    findings = denbun.check(data)
    [*denbun.read_all(data)]
    with suppress(denbun.DenbunError):
        denbun.kana.parse(data).to_dict()
    try:
        telegram = denbun.read(data)
    except denbun.DenbunError:
        assert any(finding.severity == "error" for finding in findings)
    else:
        assert json.dumps(telegram.to_dict(), allow_nan=False)
        summarise(Page(), telegram)


ODD_VALUES = [
    "",
    " ",
    "不明",
    "over",
    "新しい値",
    "-1",
    "0",
    "99",
    "NaN",
    "INF",
    "1e999",
    "9" * 150,
    "+99+999/",
    "²",
    "\u202e",
]
ODD_VALUES += ["0001-01-01T00:00:00+14:00", "9999-12-31T23:59:59-14:00"]


@pytest.mark.heavy
@pytest.mark.parametrize("name", written.ALL)
def test_odd_values_never_crash_a_view_rule_summary_or_export(name):
    root = etree.fromstring(written.ALL[name].encode())
    survivors, town = 0, denbun.Place("高知市")
    for node in {
        (node.getparent().tag, node.tag): node for node in root.iterdescendants(etree.Element) if not len(node)
    }.values():
        original = node.text
        for node.text in ODD_VALUES:
            data = etree.tostring(root)
            denbun.check(data)
            with suppress(denbun.ParseError):
                telegram = denbun.read(data)
                json.dumps(
                    [telegram.to_dict(), *denbun.export.features(telegram, include_drills=True)], allow_nan=False
                )
                summarise(Page(show_all=True), telegram)
                for source in (telegram, *(tracker := denbun.Tracker()).update(telegram)):
                    denbun.describe(source, "en", town)
                town.alerts(tracker)
                tracker.tsunamis()
                tracker.event(written.EVENT)
                survivors += 1
        node.text = original
    assert survivors > 100


@pytest.mark.heavy
@pytest.mark.parametrize(
    ("filler", "count", "words"),
    [
        ("<x/>", 15_000_000, "1,000,000 elements"),
        ('<x a="" b="" c=""/>', 400_000, "1,000,000 attributes"),
        ("<x/>", 250_000, "200,000 elements and attributes are unknown"),
    ],
)
def test_a_flood_of_parts_is_refused_by_its_limit(filler, count, words):
    xml = edit(written.NOTICE, "</Body>", f"<y>{filler * count}</y></Body>").encode()
    with pytest.raises(denbun.ParseError, match=words):
        denbun.parse(xml)


@pytest.mark.parametrize("read", [denbun.parse, denbun.read])
def test_a_syntax_error_can_be_pickled_with_its_context_as_dask_does(read):
    with pytest.raises(denbun.ParseError, match="truncated") as caught:
        read(written.flash()[:-100])
    error, _ = pickle.loads(pickle.dumps((caught.value, caught.value.__context__)))
    assert str(error) == str(caught.value)
