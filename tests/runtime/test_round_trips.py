import copy
import json
import pickle

import pytest

import denbun
from tests import jma, written
from tests.xml_tools import content, official_schema, tree


def assert_round_trips(data):
    report = denbun.parse(data)
    xml = denbun.to_xml(report)
    assert content(xml) == content(data)
    assert denbun.parse(xml) == report
    restored = denbun.from_dict(json.loads(json.dumps(denbun.to_dict(report), allow_nan=False)))
    assert restored == report
    assert denbun.to_xml(restored) == xml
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
