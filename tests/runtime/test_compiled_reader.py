"""The compiled reader against the reference: the same result or a hand-over, and nothing left behind."""

import gc
import os
import subprocess
import sys
import tracemalloc
from collections import Counter
from contextlib import suppress

import pytest

import denbun
from denbun_models import Report, Status, seis
from denbun_runtime import reader
from denbun_runtime.document import load_tree, read_usual
from denbun_runtime.errors import UnreadableError
from denbun_runtime.scalars import ScalarError
from denbun_runtime.structure import faults
from tests import jma, written
from tests.mutations import mutants
from tests.written import edit

compiled = pytest.importorskip("denbun_runtime.compiled_reader", reason="the extension was not built")


def compiled_read(root, validates=False):
    with suppress(UnreadableError, ScalarError):
        return compiled.read(root, Report, validates)
    return None


def compare(xml):
    """Returns whether the compiled reader read it, and whether it found it valid."""
    root = load_tree(xml, Report)
    report, valid = compiled_read(root), compiled_read(root, validates=True)
    if report:
        # A repr also shows types and spellings, which equality leaves out.
        expected = reader.read(root, Report)
        assert (report, repr(report.control), denbun.to_xml(report)) == (
            expected,
            repr(expected.control),
            denbun.to_xml(expected),
        )
    if usual := read_usual(xml, Report):
        assert denbun.to_xml(usual[0]) == denbun.to_xml(report)
    if valid:
        assert (valid, list(faults(root, Report))) == (report, [])
    return bool(report), bool(valid)


def test_it_reads_every_telegram_at_hand_itself():
    for path in jma.telegrams() + jma.more_telegrams():
        assert compare(path.read_bytes())[0], path


@pytest.mark.parametrize("seed", range(2))
def test_mutations(seed):
    outcomes = Counter(compare(xml) for _, xml in mutants(list(written.ALL.values()), 3000, seed))
    assert set(outcomes) == {(False, False), (True, False), (True, True)}


@pytest.mark.parametrize(
    "text", ["a<!-- -->b", "a<![CDATA[<b>]]>c", "<![CDATA[]]>", "a<?pi?>b", "&amp;&#13;&#x20BB7;", " ", "<b/>", "a<b/>"]
)
def test_text_that_libxml2_may_hold_in_several_nodes(text):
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


@pytest.mark.parametrize("blanks", [" " * 200, " \n\t" * 90])
def test_a_blank_value_is_kept_wherever_libxml2s_buffer_ends(blanks):
    xml = edit(written.NOTICE, "保守作業のお知らせです。", blanks)
    moved = (xml.replace("<Body", f"<Body xmlns:a='a:{'a' * pad}'") for pad in range(4000))
    assert {denbun.parse(each.encode()).body.text for each in moved} == {blanks}


def test_equal_lists_of_codes_are_separate_objects():
    form = "<{0} codeType='固定付加文'><Text>a</Text><Code>0215</Code></{0}>"
    comments = f"<Comments>{form.format('ForecastComment')}{form.format('VarComment')}</Comments></Body>"
    read = read_usual(edit(written.NOTICE, "</Body>", comments).encode(), Report)[0].body.comments
    read.forecast_comment.codes.append("0216")
    assert read.var_comment.codes == ["0215"]


GOOD = written.intensities()
INPUTS = {
    "whole": GOOD,
    "bad number": edit(GOOD, ">6.8<", ">x<"),
    "missing part": written.cut(GOOD, "Int"),
    "repeated part": edit(GOOD, "<Int>1</Int>", "<Int>1</Int><Int>1</Int>"),
    "unknown part": edit(GOOD, "</Body>", "<New/></Body>"),
}


@pytest.mark.parametrize("name", INPUTS)
def test_neither_memory_nor_reference_counts_grow(name):
    root = load_tree(INPUTS[name].encode(), Report)
    shared = (None, (), "", Report, seis.IntensityStation, Status.NORMAL, UnreadableError, root)

    def measure(rounds):
        for number in range(rounds):
            compiled_read(root, validates=number % 2)
        gc.collect()
        return tracemalloc.get_traced_memory()[0], [sys.getrefcount(each) for each in shared]

    tracemalloc.start()
    try:
        (memory, counts), (later_memory, later_counts) = measure(50), measure(2000)
    finally:
        tracemalloc.stop()
    # A leak would add, or take, at least one for each round.
    assert later_memory - memory < 2000
    assert all(abs(later - count) < 500 for count, later in zip(counts, later_counts, strict=True))


@pytest.mark.parametrize(
    ("setting", "preparation", "words"),
    [
        ("", "pass", "(compiled reader)"),
        ("1", "pass", "Python reader: DENBUN_PURE_PYTHON is set"),
        ("", "sys.modules['denbun_runtime.compiled_reader'] = None", "Python reader: the extension was not built"),
        ("", "import denbun_runtime.compiled_reader as old; del old.REVISION", "from another version of denbun"),
        ("", "import lxml.etree; lxml.etree.LXML_VERSION = (99, 0)", "Python reader: the extension was built for lxml"),
    ],
)
def test_which_reader_runs(setting, preparation, words):
    program = f"import sys; {preparation}; import denbun.cli; print(denbun.read(sys.argv[1]).magnitude); denbun.cli.main(['--version'])"
    command = [sys.executable, "-c", program, written.EXAMPLES / "earthquake.xml"]
    output = subprocess.check_output(command, env=os.environ | {"DENBUN_PURE_PYTHON": setting}, text=True)
    assert output.startswith(f"M6.8\ndenbun {denbun.__version__} (")
    assert words in output
