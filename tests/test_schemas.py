"""JSON Schemas, pydantic and FastAPI."""

import json
from functools import cache

import jsonschema_rs
import pydantic
import pytest
from fastapi import FastAPI
from fastapi.testclient import TestClient
from pydantic import TypeAdapter

import denbun
from denbun.values.value import Dumpable
from tests import jma, written as w
from tests.written import edit

UNUSUAL = [
    edit(w.intensities(), "<Int>4<", '<Int new="1">6<', "</Body>", '<New a="1">x<b/></New></Body>'),
    edit(w.NOTICE, "seismology1", "seismology2"),
]


@cache
def validator(form):
    schema = denbun.json_schema(form)
    assert jsonschema_rs.meta.is_valid(schema)
    return jsonschema_rs.validator_for(schema)


def assert_valid(sources):
    tracker, changes = denbun.Tracker(capacity=None), []
    for source in sources:
        telegram = denbun.read(source)
        validator("report").validate(denbun.to_dict(telegram.report))
        validator("view").validate(telegram.to_dict())
        changes += tracker.update(telegram)
        assert max(len(repr(telegram)), len(repr(telegram.report))) < 1300
    for change in {each.topic: each for each in changes}.values():
        validator("change").validate(change.to_dict())
    for event in tracker.events():
        validator("event").validate(event.to_dict())
    assert max(len(repr(each)) for each in [*changes, *tracker.events()]) < 1000


def test_every_written_telegram_validates():
    assert_valid([*w.ALL.values(), *UNUSUAL])


def test_every_telegram_at_hand_validates():
    assert_valid(jma.telegrams() + jma.more_telegrams())


@pytest.mark.parametrize(
    ("form", "old", "new"),
    [
        ("report", '"$format": 1', '"$format": 2'),
        ("report", '"$type": "seis"', '"$type": "volc"'),
        ("report", '"value": 6.8', '"value": "6.8"'),
        ("report", '"arrival_time"', '"arrival"'),
        ("report", '"2026-03-01T03:05:00Z"', '"2026-03-01T03:05:00"'),
        ("report", '"editorial_office": "気象庁本庁", ', ""),
        ("view", '"EarthquakeReport"', '"TsunamiReport"'),
        ("view", '"depth_km": 30.0', '"depth_km": "30"'),
        ("view", '"max_intensity": "5+"', '"max_intensity": 5'),
        ("view", '"is_real": true, ', ""),
    ],
)
def test_a_wrong_document_does_not(form, old, new):
    telegram = denbun.read(w.intensities())
    data = telegram.to_dict() if form == "view" else denbun.to_dict(telegram.report)
    assert not validator(form).is_valid(json.loads(edit(json.dumps(data, ensure_ascii=False), old, new)))


def test_the_command(run):
    assert [json.loads(run("schema", *form)[1]) for form in ([], ["view"])] == list(
        map(denbun.json_schema, ["report", "view"])
    )
    with pytest.raises(denbun.UnknownNameError, match="choose from"):
        denbun.json_schema("telegram")


WARNING = denbun.read(w.eew())
(CHANGE,) = denbun.Tracker().update(WARNING)


class Message(pydantic.BaseModel):
    report: denbun.Report
    view: denbun.Telegram | None = None
    events: list[denbun.Event] = []


def test_pydantic_holds_and_dumps_them():
    message = Message(report=WARNING.report, view=WARNING, events=[CHANGE.event])
    expected = {"report": denbun.to_dict(WARNING.report), "view": WARNING.to_dict(), "events": [CHANGE.event.to_dict()]}
    assert json.loads(message.model_dump_json()) == message.model_dump() == expected
    assert Message.model_validate_json(json.dumps({"report": expected["report"]})).report == WARNING.report
    assert jsonschema_rs.is_valid(Message.model_json_schema(mode="serialization"), expected)
    for wrong in ({"report": {"$format": 1}}, {"report": WARNING}, {"report": WARNING.report, "view": "text"}):
        with pytest.raises(pydantic.ValidationError):
            Message(**wrong)


@pytest.mark.parametrize(
    ("annotation", "result"),
    [
        (denbun.Report, WARNING.report),
        (denbun.EarlyWarning, WARNING),
        (None, WARNING),
        (denbun.Event, CHANGE.event),
        (denbun.Change, CHANGE),
    ],
    ids=["report", "view", "view without annotation", "event", "change"],
)
def test_a_fastapi_endpoint_returns_them(annotation, result):
    app = FastAPI()
    app.get("/", response_model=annotation)(lambda: result)
    client = TestClient(app)
    assert client.get("/").json() == (denbun.to_dict(result) if annotation is denbun.Report else result.to_dict())
    assert client.get("/openapi.json").status_code == 200


def test_a_repr_says_what_happened_and_fits_a_screen():
    assert repr(WARNING).endswith(" 四国沖 M6.8 intensity 6-'>")
    zone = denbun.read(edit(w.ASH, "+32.9+131.1/", "+32.9+131.1/" * 500)).ash[0]
    assert ("やや多量の降灰" in repr(zone), len(repr(zone)) < 1300) == (True, True)
    assert "緊急地震速報" in repr(WARNING.report)


def test_every_public_value_has_a_schema_for_openapi():
    classes = [
        each
        for name in denbun.__all__
        if isinstance(each := getattr(denbun, name), type) and issubclass(each, Dumpable)
    ]
    assert denbun.AreaWarnings in classes
    assert all(TypeAdapter(each).json_schema(mode="serialization")["type"] == "object" for each in classes)
