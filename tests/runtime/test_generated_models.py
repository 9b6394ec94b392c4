"""Round trips on models that Hypothesis builds from the classes' own metadata."""

import json
import pickle
from datetime import UTC, datetime, timedelta, timezone

import pytest
from hypothesis import given, settings, strategies as st

import denbun
from denbun_models import Control, Duration, MonthDay, Report, UnknownAttribute, UnknownElement, ib, mete, seis, volc
from denbun_runtime.shape import shape_of
from tests import jma
from tests.xml_tools import official_schema, tree

TEXT = st.text(st.sampled_from("a0 <>&\"'\t\r\n]　震𠮷\x85\u2028"), max_size=6)
ZONES = st.sampled_from([UTC, timezone(timedelta(hours=9)), timezone(-timedelta(hours=3, minutes=30))])
SCALARS = {
    "str": TEXT,
    "float": st.floats() | st.integers(-99, 99),
    "int": st.integers(0, 255),
    "bool": st.booleans(),
    "datetime": st.datetimes(datetime(1900, 1, 1), datetime(2200, 1, 1), timezones=ZONES),
    "duration": st.sampled_from(["P1M", "PT3H", "-P1DT0.5S"]).map(Duration),
    "month_day": st.sampled_from(["--02-29", "--12-31"]).map(MonthDay),
    "tokens": st.lists(st.text("a1<&震　", min_size=1, max_size=3), max_size=3),
}
FOREIGN = st.recursive(
    st.builds(
        UnknownElement,
        st.sampled_from(["New", "{urn:x}New"]),
        TEXT,
        st.dictionaries(st.sampled_from(["a", "{urn:y}b"]), TEXT),
    ),
    lambda children: st.builds(
        UnknownElement, st.just("{urn:x}Outer"), st.just("x"), children=st.lists(children, max_size=2)
    ),
    max_leaves=3,
)


def draw_model(draw, model, depth, with_unknown):
    values = {}
    for part in shape_of(model).parts:
        extra = draw(st.integers(0, 2)) if depth > 0 else 0
        count = part.min_occurs + extra if part.repeats else max(part.min_occurs, min(extra, 1))
        items = [draw_item(draw, part, depth, with_unknown) for _ in range(min(count, 2))]
        if part.repeats or items:
            values[part.name] = items if part.repeats else items[0]
    if with_unknown and draw(st.integers(0, 5)) == 5:
        values["unknown"] = (UnknownAttribute("new", draw(TEXT)), draw(FOREIGN))
    return model(**values)


def draw_item(draw, part, depth, with_unknown):
    if part.model:
        return draw_model(draw, part.model, depth - 1, with_unknown)
    if part.enum:
        return draw(st.sampled_from(part.enum))
    if part.builtin == "anyURI":
        return "https://example.org/?a=1&b=2"
    return draw(st.none() | SCALARS[part.codec] if part.may_be_empty or part.nillable else SCALARS[part.codec])


@st.composite
def reports(draw, with_unknown):
    return Report(
        control=draw_model(draw, Control, 1, with_unknown),
        head=draw_model(draw, ib.Head, 2, with_unknown),
        body=draw_model(draw, draw(st.sampled_from([seis.Body, volc.Body, mete.Body])), 4, with_unknown),
    )


@pytest.mark.heavy
@settings(max_examples=200)
@given(reports(with_unknown=True))
def test_any_model_round_trips(report):
    xml = denbun.to_xml(report)
    assert denbun.parse(xml) == report
    assert denbun.from_dict(json.loads(json.dumps(denbun.to_dict(report), allow_nan=False))) == report
    assert pickle.loads(pickle.dumps(report)) == report


@jma.needs_jma
@given(reports(with_unknown=False))
def test_any_model_is_written_as_valid_xml(report):
    assert official_schema().validate(tree(denbun.to_xml(report))), official_schema().error_log
