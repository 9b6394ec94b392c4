import copy
import json
import pickle
import warnings
from dataclasses import fields, is_dataclass
from functools import cache

import pytest
from xsdata.formats.converter import converter
from xsdata.formats.dataclass.parsers import XmlParser
from xsdata.formats.dataclass.parsers.config import ParserConfig

import denbun
from denbun_models import Duration, MonthDay, Report
from tests import jma, written
from tests.xml_tools import content, official_schema, tree


@cache
def xsdata_parser():
    for kind in (Duration, MonthDay):
        converter.register_converter(kind, converter.type_converter(str))

    # xsdata has no default for a required number that is empty, so this factory gives it None.
    def build(model, values):
        return model(**({"value": None} if "value" in model.__dataclass_fields__ else {}) | values)

    return XmlParser(config=ParserConfig(class_factory=build))


def assert_xsdata_agrees(ours, theirs):
    if is_dataclass(ours):
        assert type(theirs) is type(ours)
        for field in fields(ours):
            assert_xsdata_agrees(getattr(ours, field.name), getattr(theirs, field.name))
    elif isinstance(ours, list):
        # xsdata splits lists at U+3000 too, which XML does not count as white space.
        ours = [
            word
            for item in ours
            for word in (item.split() if isinstance(item, str) and len(ours) != len(theirs) else [item])
        ]
        for pair in zip(ours, theirs, strict=True):
            assert_xsdata_agrees(*pair)
    elif ours != ours:
        assert theirs != theirs
    else:
        assert ours == theirs or (ours in (None, "") and theirs in (None, "", []))


def assert_round_trips(data):
    report = denbun.parse(data)
    xml = denbun.to_xml(report)
    assert content(xml) == content(data)
    assert denbun.parse(xml) == report
    restored = denbun.from_dict(json.loads(json.dumps(denbun.to_dict(report), allow_nan=False)))
    assert restored == report
    assert denbun.to_xml(restored) == xml
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        assert_xsdata_agrees(report, xsdata_parser().from_bytes(data, Report))
    return xml


def test_all_682_telegrams_are_there():
    assert len(jma.telegrams()) == 682


@jma.each_telegram()
def test_jma_telegram(path):
    official_schema().assertValid(tree(assert_round_trips(path.read_bytes())))


@pytest.mark.parametrize("name", written.ALL)
def test_written_telegram(name):
    xml = assert_round_trips(written.ALL[name].encode())
    report = denbun.parse(xml)
    for twin in (pickle.loads(pickle.dumps(report)), copy.deepcopy(report), copy.copy(report)):
        assert twin == report
        assert denbun.to_xml(twin) == xml


@pytest.mark.parametrize("name", written.ALL)
def test_written_telegram_is_valid_by_the_official_schema(name):
    assert official_schema().validate(tree(written.ALL[name])), official_schema().error_log
