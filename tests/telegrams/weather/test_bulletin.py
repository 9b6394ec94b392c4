import pytest

import denbun
from denbun import BulletinTag
from tests import jma, written


@pytest.mark.parametrize(
    ("name", "tag", "is_forecast"),
    [
        ("20260813170838_0_VPBS50_120000", BulletinTag.RAIN_BAND, False),
        ("82_03_01_260324_VPBS50", BulletinTag.RAIN_BAND_EXPECTED, True),
        ("20260727102401_0_VPBS50_200000", BulletinTag.RECORD_RAIN, False),
        ("20260727102401_0_VPOA50_200000", BulletinTag.RECORD_RAIN, False),
        ("82_01_03_241031_VPBS50", BulletinTag.INTENSE_SNOW, False),
    ],
)
def test_the_tag_is_the_subject(name, tag, is_forecast):
    bulletin = denbun.read(jma.weather(name))
    assert (bulletin.tags, bulletin.is_forecast, bool(bulletin.areas)) == ((tag,), is_forecast, True)


def test_tags_are_a_list_to_which_jma_may_add():
    tags = denbun.read(written.weather_bulletin("線状降水帯直前 暴風")).tags
    assert [(str(each), each.is_known) for each in tags] == [("線状降水帯直前", True), ("暴風", False)]


def test_an_amount_may_be_a_lower_bound():
    (amount,) = denbun.read(written.weather_bulletin()).amounts
    assert (amount.name, amount.value, amount.unit, amount.hours) == ("高知市", 120, "mm", 1)
    assert (amount.is_lower_bound, amount.is_approximate) == (True, False)


def test_an_amount_may_be_approximate():
    (amount,) = denbun.read(jma.weather("20260727102401_0_VPBS50_200000")).amounts
    assert (amount.name, amount.value, amount.is_approximate, f"{amount.time:%H:%M}") == ("伊那", 100, True, "19:10")


def test_snow_is_measured_at_stations():
    amount = denbun.read(jma.telegram("82_01_03_241031_VPBS50")).amounts[0]
    assert (amount.is_station, amount.unit) == (True, "cm")
