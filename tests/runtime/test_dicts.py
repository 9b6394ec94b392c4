import json
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given, settings, strategies as st

import denbun
from denbun_runtime.dicts import FORMAT
from tests import written
from tests.xml_tools import content

STORED = Path(__file__).parent.parent / "stored"


def magnitude(data):
    return data["body"]["earthquakes"][0]["magnitudes"][0]


def test_numbers_are_json_numbers_with_an_unusual_spelling_beside_them():
    assert magnitude(denbun.to_dict(denbun.parse(written.hypocenter()))) == {
        "value": 6.8,
        "type": "Mj",
        "description": "Ｍ６．８",
    }
    stated = magnitude(denbun.to_dict(denbun.parse(written.update())))
    assert (stated["value"], stated["value$spelling"]) == (7, "7.0")
    unknown = magnitude(denbun.to_dict(denbun.parse(written.SINGLE_STATION)))
    assert (unknown["value"], unknown["value$spelling"]) == (None, "NaN")


def test_an_edited_value_wins_over_its_old_spelling():
    data = denbun.to_dict(denbun.parse(written.update()))
    magnitude(data)["value"] = 7.3
    assert b">7.3</" in denbun.to_xml(denbun.from_dict(data))


@pytest.mark.parametrize(
    ("damage", "path", "words"),
    [
        (lambda data: data.pop("$format"), "$.$format", "not the output"),
        (lambda data: data.update({"$format": FORMAT + 1}), "$.$format", "later release"),
        (lambda data: data["head"].pop("serial"), "$.head", "no serial"),
        (lambda data: data["head"].update(serail="1"), "$.head", "'serail'"),
        (lambda data: data["head"].update(serial=1), "$.head.serial", "expected text"),
        (lambda data: data["body"].update({"$type": "x"}), "$.body.$type", "seis"),
        (lambda data: magnitude(data).update(value="big"), "$.body.earthquakes[0].magnitudes[0].value", "a number"),
        (lambda data: magnitude(data).update(value=None), "$.body.earthquakes[0].magnitudes[0].value", "a number"),
    ],
)
def test_bad_data_is_refused_with_its_path(damage, path, words):
    data = denbun.to_dict(denbun.parse(written.hypocenter()))
    damage(data)
    with pytest.raises(denbun.ParseError, match=words) as caught:
        denbun.from_dict(data)
    assert caught.value.path == path


def slots(data):
    for key, value in data.items() if isinstance(data, dict) else enumerate(data):
        yield data, key
        if isinstance(value, dict | list):
            yield from slots(value)


@settings(max_examples=400)
@given(st.data(), st.sampled_from([None, True, 1, 1.5, float("inf"), 10**400, "", "x", [], [1], ["a"], {}, {"tag": 1}]))
def test_damaged_data_is_refused_or_gives_a_report(data, junk):
    stored = json.loads((STORED / "format-1.json").read_bytes())
    container, key = data.draw(st.sampled_from(list(slots(stored))))
    container[key] = junk
    with suppress(denbun.DenbunError):
        assert denbun.to_xml(denbun.from_dict(stored)).startswith(b"<?xml")


@pytest.mark.parametrize("version", range(1, FORMAT + 1))
def test_what_each_format_stored_still_opens_whole(version):
    """Never rewrite these files: add a pair for each new format."""
    report = denbun.from_dict(json.loads((STORED / f"format-{version}.json").read_bytes()))
    assert content(denbun.to_xml(report)) == content((STORED / f"format-{version}.xml").read_bytes())
