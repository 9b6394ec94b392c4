from dataclasses import replace
from datetime import datetime

import pytest

import denbun
from denbun_models import Control, Report, Status, UnknownElement, eb, ib, seis
from tests import written
from tests.xml_tools import tree

NOW = datetime(2026, 9, 1, 10, tzinfo=denbun.JST)


def by_hand(**body):
    return Report(
        control=Control(title="地震・津波に関するお知らせ", date_time=NOW, status=Status.DRILL, editorial_office="市役所", publishing_offices=["市役所"]),
        head=ib.Head(
            title="お知らせ", report_date_time=NOW, target_date_time=NOW, event_id="20260901100000", info_type="発表",
            serial="", info_kind="地震・津波に関するお知らせ", info_kind_version="1.0_0", headline=ib.Headline(text=""),
        ),
        body=seis.Body(**body),
    )  # fmt: skip


def quake(**changes):
    return [replace(seis.Earthquake(arrival_time=NOW, magnitudes=[eb.Magnitude(value=7, type="Mj")]), **changes)]


def test_markup_in_text_stays_text():
    text = '</Text><Evil a="1"/> & ]]> \r\n\t'
    report = by_hand(text=text, naming=seis.Naming(value="x", english=text))
    body = tree(denbun.to_xml(report))[-1]
    assert [body[0].get("english"), body[1].text, len(body)] == [text, text, 2]
    assert denbun.parse(denbun.to_xml(report)) == report


def test_a_drill_from_a_real_telegram():
    report = denbun.parse(written.intensities())
    drill = replace(report, control=replace(report.control, status=Status.DRILL))
    assert "<Status>訓練</Status>".encode() in denbun.to_xml(drill)
    assert report.control.status is Status.NORMAL


@pytest.mark.parametrize(
    ("body", "field", "words"),
    [
        ({"text": "a\x00b"}, "Body.text", "U\\+0000"),
        ({"text": "\ud800"}, "Body.text", "U\\+D800"),
        ({"text": 5}, "Body.text", "expected text, found 5"),
        ({"naming": seis.Naming(value="x", english="\x1b")}, "Naming.english", "U\\+001B"),
        ({"naming": "x"}, "Body.naming", "seis.Naming"),
        ({"earthquakes": quake()[0]}, "Body.earthquakes", "a list"),
        ({"earthquakes": quake(arrival_time=datetime(2026, 1, 1))}, "Earthquake.arrival_time", "time zone"),
        ({"earthquakes": quake(arrival_time=None)}, "Earthquake.arrival_time", "found None"),
        ({"earthquakes": quake(magnitudes=[])}, "Earthquake.magnitudes", "at least 1"),
        ({"earthquakes": quake(magnitudes=[eb.Magnitude(value="7", type="Mj")])}, "Magnitude.value", "a number"),
        ({"earthquakes": quake(magnitudes=[eb.Magnitude(value=True, type="Mj")])}, "Magnitude.value", "a number"),
        ({"comments": seis.Comment(var_comment=seis.CommentForm(text="", codes="0215", code_type=""))}, "CommentForm.codes", "list"),
        ({"comments": seis.Comment(var_comment=seis.CommentForm(text="", codes=["a b"], code_type=""))}, "CommentForm.codes", "spaces"),
        ({"unknown": (UnknownElement("a b"),)}, "Body.unknown", "Invalid tag"),
        ({"unknown": (UnknownElement(f"{{{seis.NAMESPACE}}}Text"),)}, "Body.unknown", "known element"),
    ],
)  # fmt: skip
def test_a_value_that_xml_cannot_hold_is_refused_with_its_field(body, field, words):
    with pytest.raises(denbun.WriteError, match=words) as caught:
        denbun.to_xml(by_hand(**body))
    assert caught.value.field == field
    assert field in str(caught.value)


def test_a_view_is_not_a_report():
    with pytest.raises(denbun.WriteError, match="Report"):
        denbun.to_xml(denbun.read(written.NOTICE))
