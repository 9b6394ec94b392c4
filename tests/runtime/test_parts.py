"""`to_xml`, `to_dict` and `from_dict` on parts of a report."""

import json

import pytest

import denbun
from denbun_models import Report, UnknownAttribute, UnknownElement, eb, mete, seis, volc
from denbun_runtime.shape import paired
from tests import written
from tests.xml_tools import content, tree

REPORT = denbun.parse(written.intensities())
QUAKE = REPORT.body.earthquakes[0]


def described(node):
    return [(each.tag, dict(each.attrib), len(each) or (each.text or "").strip()) for each in node.iter()]


@pytest.mark.parametrize("name", ["VXSE53", "VXSE45", "VTSE51", "VFVO54", "VPFD50", "VPTWii", "VPWP50"])
def test_every_part_is_written_as_it_stood_and_is_stored_whole(name):
    xml = written.ALL[name]
    for part, node in paired(denbun.parse(xml), tree(xml)):
        top, *below = described(tree(denbun.to_xml(part)))
        assert (top[1:], below) == (described(node)[0][1:], described(node)[1:])
        assert top[0] == node.tag or top[0].endswith("}" + type(part).__name__)
        data = json.loads(json.dumps(denbun.to_dict(part)))
        assert denbun.from_dict(data) == denbun.from_dict(data, type(part)) == part


@pytest.mark.parametrize(
    ("part", "tag"),
    [
        (QUAKE.hypocenter.area, f"{{{seis.NAMESPACE}}}Area"),
        (QUAKE.magnitudes[0], f"{{{eb.NAMESPACE}}}Magnitude"),
        (REPORT.body.intensity.observation, f"{{{seis.NAMESPACE}}}IntensityDetail"),
        (volc.Body(), f"{{{volc.NAMESPACE}}}Body"),
    ],
)
def test_a_part_has_the_name_of_its_element_unless_it_serves_several(part, tag):
    assert tree(denbun.to_xml(part)).tag == tag


def test_a_part_says_its_class_and_a_report_does_not():
    assert denbun.to_dict(eb.Temperature(value=3, type="気温")) == {
        "$format": 1,
        "$type": "eb.Temperature",
        "value": 3,
        "type": "気温",
    }
    assert list(denbun.to_dict(REPORT)) == ["$format", "control", "head", "body"]


def test_a_piece_of_a_reports_data_is_read_with_its_class():
    data = denbun.to_dict(REPORT)
    assert denbun.from_dict(data["body"], seis.Body) == REPORT.body
    assert denbun.from_dict(data["body"]["earthquakes"][0], seis.Earthquake) == QUAKE


@pytest.mark.parametrize(
    ("data", "kind", "path"),
    [
        (denbun.to_dict(QUAKE), Report, "$.$type"),
        (denbun.to_dict(QUAKE), seis.Hypocenter, "$.$type"),
        ({"$type": "seis"}, mete.Body, "$.$type"),
        ({"$format": 1, "$type": "os.system"}, None, "$.$type"),
        ({"$format": 1, "$type": []}, None, "$.$type"),
        ({"$format": 2, "$type": "seis.Future"}, None, "$.$format"),
        ({"$format": 2}, seis.Body, "$.$format"),
        ({"value$spelling": "1.0", "type": "Mj"}, eb.Magnitude, "$"),
        ({1: 2}, seis.Body, "$"),
    ],
)
def test_data_of_another_class_is_refused(data, kind, path):
    with pytest.raises(denbun.ParseError) as caught:
        denbun.from_dict(data, kind)
    assert caught.value.path == path


def test_a_part_keeps_what_the_schema_lacks():
    part = eb.Magnitude(value=7, type="Mj", unknown=(UnknownAttribute("new", "1"), UnknownElement("{urn:x}New", "2")))
    assert content(denbun.to_xml(part)) == [
        (f"{{{eb.NAMESPACE}}}Magnitude", {"type": "Mj", "new": "1"}, 1),
        ("{urn:x}New", {}, "2"),
    ]
    assert denbun.from_dict(denbun.to_dict(part)) == part


def test_what_a_part_stored_as_unknown_moves_to_its_field():
    data = {"value": 7, "type": "Mj", "unknown": [{"name": "condition", "value": "不明"}]}
    assert denbun.from_dict(data, eb.Magnitude) == eb.Magnitude(value=7, type="Mj", condition="不明")


@pytest.mark.parametrize("write", [denbun.to_xml, denbun.to_dict])
def test_what_is_no_model_is_refused(write):
    with pytest.raises(denbun.WriteError, match="found 'text'"):
        write("text")
