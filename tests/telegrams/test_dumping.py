"""`to_dict` makes an earthquake's stations and cities without keeping them."""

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
