"""The compiled reader against the reference: the same result or a hand-over, and nothing left behind."""

import gc
import os
import subprocess
import sys
import tracemalloc

import pytest

import denbun
from denbun_models import Report, Status, seis
from denbun_runtime import reader
from denbun_runtime.document import load_tree, read_usual
from denbun_runtime.errors import UnreadableError
from fuzz.readers import compare
from tests import jma, written
from tests.mutations import mutants
from tests.written import edit

pytest.importorskip("denbun_runtime.compiled_reader", reason="the extension was not built")


def notice(*edits):
    return edit(written.NOTICE, *edits).encode()


@pytest.mark.heavy
def test_it_reads_every_telegram_at_hand_itself():
    for path in jma.telegrams() + jma.more_telegrams():
        assert compare(path.read_bytes()).is_read, path


@pytest.mark.parametrize("count", [300, pytest.param(6000, marks=pytest.mark.heavy)])
def test_mutations(count):
    outcomes = {compare(xml) for _, xml in mutants(list(written.ALL.values()), count, seed=count)}
    assert outcomes == {(False, False), (True, False), (True, True)}


@pytest.mark.parametrize(
    "text", ["a<!-- -->b", "a<![CDATA[<b>]]>c", "<![CDATA[]]>", "a<?pi?>b", "&amp;&#13;&#x20BB7;", " ", "<b/>", "a<b/>"]
)
def test_text_that_comes_in_several_events(text):
    xml = edit(written.NOTICE, "保守作業のお知らせです。", text).encode()
    assert denbun.parse(xml) == reader.read(load_tree(xml, Report), Report)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        (" \n ", " \n "),
        (" <!-- -->a", " a"),
        (" <?pi?>a", " a"),
        (" <![CDATA[a]]> ", " a "),
        (" \r\n \r\na", " \n \na"),
        (" &amp; &#32;", " &  "),
        (" " * 9000, " " * 9000),
        (" " * 9000 + "あ" + " " * 900, " " * 9000 + "あ" + " " * 900),
    ],
    ids=range(8),
)
def test_blanks_in_a_value_are_kept_though_those_between_elements_are_not(text, value):
    assert denbun.parse(edit(written.NOTICE, "保守作業のお知らせです。", text).encode()).body.text == value


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("\n   a b\n  ", "a b"),
        ("\n\ta \n", "a "),
        ("\n  \n  ", ""),
        ("\n  ", ""),
        (" \r\n  a\r\n   b\r\n\r\n  c\r\n ", "a\n b\n\nc"),
        ("\n  a\nb\n ", "a\nb"),
        ("\n  \u3000a\n ", "\u3000a"),
        ("a\n  b\n", "a\n  b\n"),
    ],
    ids=range(8),
)
def test_both_readers_undo_indentation(text, value):
    xml = notice("保守作業のお知らせです。", text, "<DateTime>", "<DateTime>\n   ")
    assert compare(xml).is_read
    assert denbun.parse(xml).body.text == value


BODY = "http://xml.kishou.go.jp/jmaxml1/body/seismology1/"


@pytest.mark.parametrize(
    ("element", "is_read"),
    [
        (f"<s:Text xmlns:s='{BODY}'>a</s:Text>", True),
        (f"<s:Text xmlns='http://other' xmlns:s='{BODY}'>a</s:Text><NextAdvisory>b</NextAdvisory>", True),
        (f"<Text xmlns:s='{BODY}'>a</Text><s:NextAdvisory>b</s:NextAdvisory>", False),
        ("<Text xmlns='http://other'>a</Text>", False),
        ("<Text xmlns=''>a</Text>", False),
        ("<s:Text>a</s:Text>", False),
        ("<:Text>a</:Text>", False),
        (f"<s:s:Text xmlns:s='{BODY}'>a</s:s:Text>", False),
        (f"<xml:Text xmlns:xml='{BODY}'>a</xml:Text>", False),
        (f"<Text xmlns:='{BODY}'>a</Text>", False),
        (f"<Text xmlnsx='{BODY}'>a</Text>", False),
        ("<Text xmlns:s=''>a</Text>", False),
        ("<Text xmlns:s='http://a b'>a</Text>", False),
        ("<Text xmlns:s='http://www.w3.org/2000/xmlns/'>a</Text>", False),
        ("<Text xmlns:s='http://www.w3.org/XML/1998/namespace'>a</Text>", False),
        (f"<Text xmlns:{'s' * 15}='http://{'a' * 92}'>a</Text>", True),
        (f"<Text xmlns:{'s' * 16}='http://a'>a</Text>", False),
        (f"<Text xmlns:s='http://{'a' * 93}'>a</Text>", False),
        ("<Text " + " ".join(f"xmlns:s{n}='http://a'" for n in range(40)) + ">a</Text>", False),
    ],
    ids=range(19),
)
def test_it_resolves_plain_namespaces_and_leaves_the_others(element, is_read):
    assert compare(notice("<Text>保守作業のお知らせです。</Text>", element)).is_read == is_read


PIECE = 250_000


def test_a_piece_may_end_at_any_byte():
    ending = "あ\r\n&amp;&#x20BB7;<![CDATA[]]]]><!-- -->𠮷</Text>\r\n</Body>\r\n</Report>\r\n".encode()
    start = written.NOTICE.partition("保守作業のお知らせです。</Text>")[0].encode()
    for inside in range(len(ending) + 1):
        padding = "a" * (PIECE - len(start) - inside)
        assert read_usual(start + padding.encode() + ending, Report).body.text == f"{padding}あ\n&𠮷]]𠮷"


def test_a_text_that_covers_a_whole_piece_is_left_to_lxml():
    xml = notice("保守作業のお知らせです。</Text>", "a" * 2 * PIECE + "</Text>")
    assert read_usual(xml, Report) is None
    assert denbun.parse(xml).body.text == "a" * 2 * PIECE


def test_a_telegram_of_several_pieces():
    text = "あ" * 80_000
    xml = notice("保守作業のお知らせです。</Text>", f"{text}</Text><NextAdvisory>{text}</NextAdvisory>")
    body = read_usual(xml, Report).body
    assert (body.text, body.next_advisory) == (text, text)


@pytest.mark.heavy
def test_the_limit_on_elements_holds_for_known_ones_too():
    item = (
        "<Information type=''>"
        + "<Item><Kind><Name/></Kind><Areas codeType=''><Area><Name/></Area></Areas></Item>" * 170_000
    )
    with pytest.raises(denbun.ParseError, match="1,000,000 elements"):
        denbun.parse(notice("</Headline>", f"{item}</Information></Headline>"))


def test_equal_lists_of_codes_are_separate_objects():
    form = "<{0} codeType='固定付加文'><Text>a</Text><Code>0215</Code></{0}>"
    comments = f"<Comments>{form.format('ForecastComment')}{form.format('VarComment')}</Comments></Body>"
    read = read_usual(edit(written.NOTICE, "</Body>", comments).encode(), Report).body.comments
    read.forecast_comment.codes.append("0216")
    assert read.var_comment.codes == ["0215"]


def test_threads_that_make_the_same_plan_free_none_that_is_in_use():
    # The sleep lets other threads into each plan that is being made, and the allocator spoils what is freed.
    program = """
import concurrent.futures, itertools, sys, time
from denbun_models import Report
from denbun_runtime import compiled_reader, document, shape
xml, delays = sys.stdin.buffer.read(), itertools.cycle([0.001, 0.004, 0.016])
compiled_reader.shape_of = lambda model: time.sleep(next(delays)) or shape.shape_of(model)
reports = list(concurrent.futures.ThreadPoolExecutor(32).map(compiled_reader.read, [xml] * 32, [Report] * 32))
assert reports == [document.read_tree(document.load_tree(xml, Report), Report)] * 32
"""
    xml, environment = written.intensities().encode(), os.environ | {"PYTHONMALLOC": "debug"}
    subprocess.run([sys.executable, "-c", program], input=xml, env=environment, check=True)


GOOD = written.intensities()
INPUTS = {
    "whole": GOOD,
    "bad number": edit(GOOD, ">6.8<", ">x<"),
    "missing part": written.cut(GOOD, "Int"),
    "repeated part": edit(GOOD, "<Int>1</Int>", "<Int>1</Int><Int>1</Int>"),
    "unknown part": edit(GOOD, "</Body>", "<New/></Body>"),
    "cut off": GOOD[:-200],
}


@pytest.mark.parametrize("name", INPUTS)
def test_neither_memory_nor_reference_counts_grow(name):
    xml = INPUTS[name].encode()
    shared = (None, (), "", Report, seis.IntensityStation, Status.NORMAL, UnreadableError, xml)

    def measure(rounds):
        for number in range(rounds):
            read_usual(xml, Report, validates=number % 2, unindents=number % 3 == 0)
        gc.collect()
        return tracemalloc.get_traced_memory()[0], [sys.getrefcount(each) for each in shared]

    tracemalloc.start()
    try:
        (memory, counts), (later_memory, later_counts) = measure(50), measure(600)
    finally:
        tracemalloc.stop()
    # A leak would add, or take, at least one for each round.
    assert later_memory - memory < 600
    assert all(abs(later - count) < 200 for count, later in zip(counts, later_counts, strict=True))


def capsule(magic, size):
    """Statements that put another table in the place of pyexpat's."""
    return (
        "import pyexpat, struct; from ctypes import *; new = pythonapi.PyCapsule_New; new.restype = py_object; "
        f"magic, name = create_string_buffer({magic}), b'pyexpat.expat_CAPI'; "
        f"table = struct.pack('Pi', addressof(magic), {size}); pyexpat.expat_CAPI = new(table, name, None)"
    )


@pytest.mark.heavy
@pytest.mark.parametrize(
    ("setting", "preparation", "words"),
    [
        ("", "pass", "(compiled reader)"),
        ("1", "pass", "Python reader: DENBUN_PURE_PYTHON is set"),
        ("", "sys.modules['denbun_runtime.compiled_reader'] = None", "Python reader: the extension was not built"),
        ("", "import denbun_runtime.compiled_reader as old; del old.REVISION", "from another version of denbun"),
        ("", "sys.modules['pyexpat'] = None", "Python reader: the extension does not load"),
        ("", "import pyexpat, datetime; pyexpat.expat_CAPI = datetime.datetime_CAPI", "does not load"),
        ("", capsule(b"pyexpat.expat_CAPI 2.0", 999), "pyexpat has an unknown C interface"),
        ("", capsule(b"pyexpat.expat_CAPI 1.1", 40), "pyexpat has an unknown C interface"),
    ],
)
def test_which_reader_runs(setting, preparation, words):
    program = f"import sys; {preparation}; import denbun.cli; print(denbun.read(sys.argv[1]).magnitude); denbun.cli.main(['--version'])"
    command = [sys.executable, "-c", program, written.EXAMPLES / "earthquake.xml"]
    output = subprocess.check_output(command, env=os.environ | {"DENBUN_PURE_PYTHON": setting}, text=True)
    assert output.startswith(f"M6.8\ndenbun {denbun.__version__} (")
    assert words in output
