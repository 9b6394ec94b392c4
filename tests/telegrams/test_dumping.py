"""The shortcuts of a view's `to_dict` give what the long way would."""

from datetime import datetime

import pytest

import denbun
from tests import written


@pytest.mark.parametrize("name", [name for name in written.ALL if name.startswith(("VXSE47", "VXSE53", "VXSE62"))])
def test_the_dumped_places_are_those_of_the_attributes(name):
    telegram = denbun.read(written.ALL[name])
    data = telegram.to_dict()
    assert data["stations"] == [each.to_dict() for each in telegram.stations]
    assert data["cities"] == [each.to_dict() for each in telegram.cities]
    assert dict(telegram) == data


def test_one_instant_is_dumped_in_the_zone_that_each_telegram_gives():
    report = denbun.parse(written.hypocenter())
    times = ["2026-03-01T12:05:00+09:00", "2026-03-01T03:05:00+00:00"]
    for time in times:
        report.head.report_date_time = datetime.fromisoformat(time)
        assert denbun.read(report).to_dict()["reported_at"] == time
