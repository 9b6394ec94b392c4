"""What Python programmers do to any dataclass: subclass it, and fill it from enums, numpy and pandas."""

import json
from dataclasses import dataclass, fields, replace
from enum import Enum, IntEnum

import pytest

import denbun
from denbun_models import Report, eb, mete, seis
from tests import jma, written
from tests.xml_tools import content, official_schema, tree

XSI = "http://www.w3.org/2001/XMLSchema-instance"
JMX = "http://xml.kishou.go.jp/jmaxml1/"


def recast(model, kind):
    return kind(**{field.name: getattr(model, field.name) for field in fields(model)})


def subclassed(model, define):
    """The same tree, with a subclass at every level."""
    for _, each in [*model.walk(), ("", model)][::-1]:
        for field in fields(each):
            value = getattr(each, field.name)
            items = value if isinstance(value, list) else [value]
            items = [recast(item, define(type(item))) if hasattr(item, "Meta") else item for item in items]
            setattr(each, field.name, items if isinstance(value, list) else items[0])
    return recast(model, define(Report))


def with_methods(base):
    return type("Mine", (base,), {"Meta": type("Meta", (), {}), "shout": lambda self: "!"})


def with_a_field(base):
    return dataclass(kw_only=True)(type("Mine", (base,), {"__annotations__": {"note": str}, "note": ""}))


class TestSubclasses:
    @pytest.mark.parametrize("name", ["VTSE41", "VXSE45 PLUM only", "VFVO50", "VPWW55"])
    def test_subclasses_act_as_their_generated_classes(self, name):
        report = denbun.parse(written.ALL[name])
        mine = subclassed(denbun.parse(written.ALL[name]), with_methods)
        assert mine == report
        assert denbun.to_xml(mine) == denbun.to_xml(report)
        assert denbun.to_dict(mine) == denbun.to_dict(report)
        assert denbun.to_dict(mine.body) == denbun.to_dict(report.body)
        assert denbun.read(mine).to_dict() == denbun.read(report).to_dict()
        assert denbun.check(mine) == []
        assert list(mine.walk()) == list(report.walk())
        assert mine.find(type(report.body)) is mine.find(type(mine.body)) is mine.body

    def test_a_subclass_of_a_body_keeps_its_tsunami_warning(self):
        report = denbun.parse(written.tsunami_warning())
        mine = replace(report, body=recast(report.body, with_a_field(seis.Body)))
        assert type(denbun.read(mine)) is denbun.TsunamiReport
        assert content(denbun.to_xml(mine)) == content(written.tsunami_warning())

    def test_a_subclass_is_read_back_when_it_is_asked_for(self):
        kind = with_a_field(Report)
        mine = recast(denbun.parse(written.hypocenter()), kind)
        assert denbun.from_dict(denbun.to_dict(mine), kind) == mine

    def test_a_body_of_another_schema_still_gives_a_plain_telegram(self):
        report = replace(denbun.parse(written.tsunami_warning()), body=with_methods(mete.Body)())
        assert type(denbun.read(report)) is denbun.Telegram

    def test_classes_with_the_same_fields_still_differ(self):
        assert seis.Body() != mete.Body()


class Mode(str, Enum):  # noqa: UP042  (the old habit is what is tested)
    DRILL = "訓練"
    MARKUP = "<a>"
    HOURS = "PT3H"


class TestValues:
    def test_an_enum_is_written_as_its_value(self):
        report = denbun.parse(written.hypocenter())
        report.control = replace(report.control, status=Mode.DRILL, title=Mode.MARKUP, publishing_offices=[Mode.DRILL])
        report.head.target_duration = Mode.HOURS
        report.body.earthquakes[0].magnitudes = [eb.Magnitude(value=IntEnum("M", {"BIG": 8}).BIG, type=Mode.DRILL)]
        xml, data = denbun.to_xml(report), denbun.to_dict(report)
        assert b"Mode" not in xml
        assert "Mode" not in repr(data)
        assert denbun.parse(xml) == denbun.from_dict(data) == report

    @pytest.mark.heavy
    @pytest.mark.parametrize(
        ("kind", "value", "text"),
        [("float32", 6.8, "6.8"), ("float16", 0.1, "0.1"), ("float64", 6.8, "6.8"), ("float32", "nan", "NaN"), ("int64", 7, "7")],
    )  # fmt: skip
    def test_numpys_numbers_are_written_by_their_digits(self, kind, value, text):
        import numpy

        magnitude = eb.Magnitude(value=getattr(numpy, kind)(value), type="Mj")
        assert tree(denbun.to_xml(magnitude)).text == text
        stored = json.loads(json.dumps(denbun.to_dict(magnitude)))
        assert denbun.from_dict(stored) == eb.Magnitude(value=float(value), type="Mj")

    @pytest.mark.heavy
    def test_a_view_of_numpys_numbers_is_json_safe(self):
        import numpy

        report = denbun.parse(written.COUNTS)
        report.body.earthquake_count.items[0].number = numpy.uint8(9)
        assert b"<Number>9</Number>" in denbun.to_xml(report)
        quake = denbun.parse(written.hypocenter())
        quake.body.earthquakes[0].magnitudes[0].value = numpy.float32(6.5)
        assert "6.5" in json.dumps([denbun.read(quake).to_dict(), denbun.read(report).to_dict()])

    @pytest.mark.heavy
    @pytest.mark.parametrize("write", [denbun.to_xml, denbun.to_dict])
    def test_what_numpy_and_pandas_cannot_state_is_refused_by_name(self, write):
        import numpy
        import pandas

        quake = denbun.parse(written.hypocenter()).body.earthquakes[0]
        count = denbun.parse(written.COUNTS).body.earthquake_count.items[0]
        for model, name, value in [
            (quake, "arrival_time", pandas.NaT),
            (quake, "origin_time", pandas.NaT),
            (quake, "arrival_time", numpy.datetime64("2026-03-01")),
            (quake, "condition", pandas.NA),
            (quake.magnitudes[0], "value", pandas.NA),
            (quake.magnitudes[0], "value", numpy.True_),
            (quake.magnitudes[0], "value", numpy.array([1.0])),
            (count, "number", numpy.float32(1.5)),
            (count, "number", numpy.timedelta64(3, "D")),
            (seis.Body(), "earthquakes", numpy.array([quake, quake])),
        ]:
            with pytest.raises(denbun.WriteError) as caught:
                write(replace(model, **{name: value}))
            assert caught.value.field == f"{type(model).__name__}.{name}"

    @pytest.mark.heavy
    def test_a_timestamp_is_a_datetime(self):
        import pandas

        quake = denbun.parse(written.hypocenter()).body.earthquakes[0]
        quake.arrival_time = pandas.Timestamp("2026-03-02 01:00", tz="Asia/Tokyo")
        assert b">2026-03-02T01:00:00+09:00<" in denbun.to_xml(quake)


def resolved(xml):
    """What each name in a value stands for."""
    found = []
    for node in tree(xml).iter():
        for value in filter(
            None, [node.get(f"{{{XSI}}}type"), node.get("ref"), node.tag == "{urn:x}Ref" and node.text]
        ):
            prefix, _, name = value.rpartition(":")
            found.append((node.tag, node.nsmap.get(prefix or None), name))
    return found


def typed(*pairs):
    declared = f'<Report xmlns:xsi="{XSI}" xmlns:jmx="{JMX}" xmlns:xs="http://www.w3.org/2001/XMLSchema" '
    return written.edit(written.hypocenter(), "<Report ", declared, *pairs)


VALID = {
    "a model": typed("<Control>", '<Control xsi:type="jmx:type.control">'),
    "the root": typed("<Report ", '<Report xsi:type="jmx:type.report" '),
    "a plain value": typed("<EditorialOffice>", '<EditorialOffice xsi:type="xs:string">'),
    "no prefix": typed("<Control>", '<Control xsi:type="type.control">'),
    "a prefix that the writer changes": typed("<eb:Magnitude ", '<eb:Magnitude xsi:type="eb:type.Magnitude" '),
    "a default that the writer changes": typed(
        "<eb:Magnitude ", f'<Magnitude xmlns="{eb.NAMESPACE}" xsi:type="type.Magnitude" ', "</eb:Magnitude>", "</Magnitude>"
    ),
    "the writer's prefix for another namespace": typed(
        "<Earthquake>", f'<Earthquake xmlns:jmx_eb="{seis.NAMESPACE}" xsi:type="jmx_eb:type.Earthquake">'
    ),
}  # fmt: skip
BEYOND = {
    "an unknown element": typed("</Control>", '<New xmlns="urn:x" xsi:type="xs:int"><Ref>jmx:a</Ref></New></Control>'),
    "no namespace": typed("</Control>", '<New xmlns="" xsi:type="xs:int"><Inner/></New></Control>'),
    "another attribute": typed("<Control>", '<Control ref="jmx:a">'),
    "an undeclared prefix": typed("<Control>", '<Control ref="nowhere:a">'),
}


class TestRoundTrips:
    @pytest.mark.parametrize("name", VALID | BEYOND)
    def test_a_name_in_a_value_keeps_its_meaning(self, name):
        xml = (VALID | BEYOND)[name]
        report = denbun.parse(xml)
        again = denbun.to_xml(denbun.from_dict(denbun.to_dict(report)))
        assert resolved(again) == resolved(xml) != []
        assert content(again) == content(xml)
        assert denbun.parse(again) == report
        assert b"denbun" not in again

    @jma.needs_jma
    @pytest.mark.parametrize("name", VALID)
    def test_a_valid_telegram_with_xsi_type_stays_valid(self, name):
        official_schema().assertValid(tree(VALID[name]))
        official_schema().assertValid(tree(denbun.to_xml(denbun.parse(VALID[name]))))

    @pytest.mark.parametrize("body", [seis.Body(), seis.Body(comments=seis.Comment()), mete.Body()])
    def test_an_empty_element_gains_no_white_space(self, body):
        report = replace(denbun.parse(written.hypocenter()), body=body)
        *_, last = tree(denbun.to_xml(report)).iter()
        assert (last.tag.endswith(("}Body", "}Comments")), last.text) == (True, None)
