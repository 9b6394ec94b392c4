import subprocess
import sys

import pytest
from xsdata.exceptions import ParserError

import denbun
from denbun import xsdata_support
from tests import jma, written
from tests.written import edit
from tests.xml_tools import content, official_schema, tree

PARSER, SERIALIZER = xsdata_support.parser(), xsdata_support.serializer()
pytestmark = pytest.mark.filterwarnings("error")


def through_xsdata(data):
    report = PARSER.from_bytes(data)
    assert report == denbun.parse(data)
    xml = SERIALIZER.render(report)
    assert content(xml) == content(data)
    return xml


@jma.each_telegram()
def test_jma_telegram(path):
    official_schema().assertValid(tree(through_xsdata(path.read_bytes())))


@pytest.mark.parametrize("name", written.ALL)
def test_written_telegram(name):
    assert "+09:00" in through_xsdata(written.ALL[name].encode())


def test_a_nil_time():
    nil = '<TargetDateTime xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/>'
    assert "nil" in through_xsdata(
        edit(written.cut(written.NOTICE, "TargetDateTime"), "<EventID>", f"{nil}<EventID>").encode()
    )


def test_an_unknown_part_is_never_dropped_in_silence():
    xml = edit(written.NOTICE, "</Body>", "<New/></Body>")
    with pytest.raises(ParserError, match="New"):
        PARSER.from_string(xml)
    with pytest.raises(denbun.WriteError, match="to_xml"):
        SERIALIZER.render(denbun.parse(xml))


OWN_BINDINGS = """
import sys
from dataclasses import dataclass, field
from xsdata.formats.dataclass.parsers import XmlParser

@dataclass
class Body:
    class Meta:
        namespace = "http://xml.kishou.go.jp/jmaxml1/body/seismology1/"
    parts: list[object] = field(default_factory=list, metadata={"type": "Wildcard", "namespace": "##any"})

@dataclass
class Report:
    class Meta:
        namespace = "http://xml.kishou.go.jp/jmaxml1/"
    parts: list[object] = field(default_factory=list, metadata={"type": "Wildcard", "namespace": "##any"})

import denbun
denbun.xsdata_support.parser()
denbun.read(sys.argv[1])
report = XmlParser().parse(sys.argv[1])
print(*(type(each).__module__.partition(".")[0] for each in [report, *report.parts]))
"""


def test_importing_denbun_leaves_a_users_own_bindings_alone():
    output = subprocess.check_output(
        [sys.executable, "-c", OWN_BINDINGS, written.EXAMPLES / "earthquake.xml"], text=True
    )
    assert output.split() == ["__main__", "xsdata", "xsdata", "__main__"]
