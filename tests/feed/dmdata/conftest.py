import base64
import logging

import pytest

from denbun.feed import DmdataClient, pace
from denbun.feed.dmdata import catch_up
from tests.feed.dmdata.service import KEY, SERIES, Blocking, Dmdata


@pytest.fixture
def service(request, monkeypatch, caplog, no_proxy):
    """After each test, neither the key nor a ticket may be in any log."""
    monkeypatch.setattr(pace, "FIRST_WAIT", 0.01)
    monkeypatch.setattr(catch_up, "_SECONDS_BETWEEN_PAGES", 0)
    caplog.set_level(logging.DEBUG)
    with Dmdata(getattr(request, "param", SERIES)) as started:
        yield started
    logged = " ".join(record.getMessage() for record in caplog.get_records("call"))
    tickets = [call.partition("ticket=")[2] for call in started.calls if "ticket=" in call]
    assert [each for each in (KEY, base64.b64encode(f"{KEY}:".encode()).decode(), *tickets) if each in logged] == []


@pytest.fixture(params=[DmdataClient, Blocking], ids=["sync", "async"])
def connect(request, service):
    return lambda **options: request.param(KEY, url=service.url, **options)
