"""Where a version begins to allow something."""

import pytest

import denbun
from denbun import catalog
from denbun.values.version import InfoKindVersion


@pytest.mark.parametrize(("version", "expected"), [("1.1_9", False), ("1.2_0", True), ("1.3_0", True)])
def test_a_feature_begins_with_its_version(version, expected):
    assert catalog.supports("VXSE45", version, "forecast_long_period") is expected


def test_a_feature_belongs_to_its_format():
    assert not catalog.supports("VXSE53", "1.3_0", "forecast_long_period")


@pytest.mark.parametrize(
    ("title", "version", "field", "expected"),
    [
        ("推定噴煙流向報", "1.0_0", "volc.VolcanoObservation.wind_above_crater", True),
        ("推定噴煙流向報", "1.0_0", "volc.Item.area", False),
        ("推定噴煙流向報", "1.4_0", "volc.Item.area", True),
        ("火山灰警報・注意報", "1.0_0", "volc.Item.area", True),
    ],
)
def test_a_format_that_began_late_has_the_edition_of_its_time(title, version, field, expected):
    assert catalog.supports(title, version, field) is expected


def test_the_warning_of_an_unknown_product_points_at_the_caller():
    with pytest.warns(UserWarning, match="'VXXX99'") as caught:
        catalog.supports("VXXX99", "1.0_0", "plum")
    assert caught[0].filename == __file__


def test_a_version_has_three_numbers():
    assert InfoKindVersion("1.3_2").numbers == (1, 3, 2)
    assert InfoKindVersion("1.3_0") < "1.3_1"


def test_a_version_that_is_no_version_is_shown_short():
    with pytest.raises(denbun.UnknownNameError, match="is not a version") as caught:
        catalog.added("VXSE45", "1.0_0", "x" * 1000)
    assert "x" * 81 not in str(caught.value)
