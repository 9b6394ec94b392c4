import json
import re

import pytest

import denbun
from denbun import export
from tests import jma, written as w
from tests.written import edit
from tests.xml_tools import tree

FORECAST = w.EXAMPLES / "forecast.xml"


def records(source):
    return list(export.series(denbun.read(source), include_drills=True))


def stated(record):
    return {name: record[name] for name in list(record)[7:] if record[name] is not None}


def test_a_number_at_a_station():
    assert stated(records(FORECAST)[-1]) == {
        "place_code": "44132", "place_name": "東京", "type": "日中の最高気温", "period_start": "2026-03-02T09:00:00+09:00",
        "period_end": "2026-03-02T18:00:00+09:00", "period_name": "明日日中", "is_approximate": False,
        "element": "Temperature", "element_type": "日中の最高気温", "value": 12, "unit": "度",
    }  # fmt: skip


def test_words_codes_and_what_no_column_holds():
    weather, _, code, _, wind, *_ = records(FORECAST)
    assert (weather["text"], weather["value"], code["code"], code["place_code"]) == ("晴れ", None, "100", "130010")
    details = json.loads(wind["details"])
    assert (wind["text"], list(details)) == ("南の風　後　北の風", ["base", "becomings"])
    assert details["becomings"][0]["wind_directions"][0]["value"] == "北"


def test_a_class_a_part_and_a_condition():
    rows = records(w.time_series())
    assert [(each["code"], each["text"]) for each in rows[:2]] == [
        ("11", "警戒レベル２未満"),
        ("22", "警戒レベル２相当"),
    ]
    speed = next(each for each in rows if each["element"] == "WindSpeed")
    assert (speed["part"], speed["value"], speed["condition"]) == ("陸上", 5, "未満")


def test_a_time_that_jma_calls_approximate_is_marked():
    xml = edit(FORECAST.read_text(encoding="utf-8"), "<DateTime>2026-03-01T17", '<DateTime dubious="頃">2026-03-01T17')
    assert [each["is_approximate"] for each in records(xml)[:2]] == [True, False]


def test_drills_only_on_request_and_withdrawn_values_never():
    assert list(export.series(denbun.read(FORECAST))) == []
    assert records(edit(FORECAST.read_text(encoding="utf-8"), "<InfoType>発表", "<InfoType>取消")) == []


@pytest.mark.heavy
def test_value_is_a_number_in_a_table_unless_the_column_is_the_users_own(tmp_path):
    import pandas

    for rows, expected in ((records(FORECAST), 12), ([{"value": "high", "code": 7}], "high")):
        export.write_parquet(rows, tmp_path / "a.parquet")
        for table in (pandas.read_parquet(tmp_path / "a.parquet"), export.to_pandas(rows)):
            assert table.value.iloc[-1] == expected
    assert export.to_pandas(records(FORECAST)[:1]).value.dtype == float


@pytest.mark.heavy
def test_every_value_of_jmas_samples_reaches_a_column():
    count = 0
    for path in (each for each in jma.telegrams() if b"refID" in each.read_bytes()):
        elements = tree(path.read_bytes()).xpath("//*[@refID]")
        for element, record in zip(elements, records(path), strict=True):
            count += 1
            assert all(type(value) in (export.COLUMNS["series"][name], type(None)) for name, value in record.items())
            assert (record["unit"], record["condition"]) == (element.get("unit"), element.get("condition")) or len(
                element
            )
            if record["value"] is not None:
                assert record["value"] == float(element.text)
            else:
                written = " ".join(str(each) for each in record.values())
                words = [each.strip() for each in element.itertext() if not re.fullmatch(r"[-\d.\s]*", each)]
                assert [each for each in words if each not in written] == [], (path, record)
                assert len(element) or record["text"] == ((element.text or "").strip() or None)
    assert count > 45_000
