import copy
import pickle

import pytest

import denbun
from denbun import InfoKindVersion, Intensity, LongPeriodCategory, LongPeriodClass, TsunamiLevel
from denbun.values.terms import read_term
from tests import written


def test_intensities_are_ordered_as_jma_orders_them_not_as_text():
    spellings = ["0", "1", "2", "3", "4", "5-", "5+", "6-", "6+", "7"]
    assert [str(each) for each in sorted(map(Intensity, reversed(spellings)))] == spellings
    assert Intensity.FIVE_UPPER > "5-"
    assert "5+" > Intensity.FIVE_LOWER  # noqa: SIM300  (the reflected form is the point)
    assert (Intensity.FIVE_LOWER.label_ja, Intensity.FIVE_LOWER.label_en) == ("5弱", "5 Lower")


def test_unreported_is_its_own_value_and_reaches_5_lower():
    assert Intensity.FOUR < Intensity.FIVE_LOWER <= Intensity.UNREPORTED < Intensity.FIVE_UPPER
    assert Intensity.UNREPORTED != Intensity.FIVE_LOWER


def test_tsunami_levels():
    level = TsunamiLevel
    assert level.NONE < level.FORECAST < level.ADVISORY < level.WARNING < level.MAJOR_WARNING


def test_a_later_value_keeps_its_text_and_has_no_rank():
    later = pickle.loads(pickle.dumps(copy.deepcopy(read_term(Intensity, "8"))))
    assert (str(later), later.is_known, later.label("en"), later == "8") == ("8", False, "8", True)
    assert (later < Intensity.ONE, later >= Intensity.ONE) == (False, False)
    assert pickle.loads(pickle.dumps(Intensity.SEVEN)) is Intensity.SEVEN


@pytest.mark.parametrize("other", [5, "5", "５弱", None, LongPeriodClass.FOUR])
def test_a_comparison_that_cannot_be_meant_raises(other):
    assert other != Intensity.FOUR
    with pytest.raises(TypeError):
        _ = other <= Intensity.FOUR


def test_a_setting_may_be_a_name_or_label_but_a_mistyped_one_raises():
    assert Intensity("5弱") is Intensity("FIVE_LOWER") is Intensity("5 Lower") is Intensity("5-")
    assert Intensity.FIVE_UPPER.reaches("5弱")
    with pytest.raises(ValueError, match="not a valid"):
        Intensity("5")
    with pytest.raises(ValueError, match="'ja' or 'en'"):
        Intensity.FOUR.label("ja_JP")


def test_a_category_is_no_rank():
    with pytest.raises(TypeError, match="no order"):
        _ = LongPeriodCategory("2") > LongPeriodCategory("1")


def test_versions_are_ordered_by_number():
    texts = ["1.0_0", "1.0_1", "1.2_0", "1.3_1", "1.10_0", "2.0_0"]
    assert sorted(map(InfoKindVersion, reversed(texts))) == texts
    odd = InfoKindVersion("next")
    assert (odd < "1.0_0", odd >= "1.0_0") == (False, False)


def test_a_value_that_denbun_does_not_know_reaches_every_threshold():
    observed = denbun.read(written.flash().replace(">4<", ">6<"))
    forecast = denbun.read(written.eew().replace("<To>6-<", "<To>6<"))
    for value in (observed.max_intensity, observed.areas[0].intensity, forecast.max_intensity):
        assert value.reaches("5-")
        assert value.reaches("7")
        with pytest.raises(TypeError, match="compares with"):
            value.reaches("5")


def test_ranks_read_as_the_scale_does():
    assert [each.rank for each in Intensity] == [0, 1, 2, 3, 4, 5, 5.1, 5.5, 6, 6.5, 7]
    assert (denbun.AlertLevel.THREE.rank, denbun.LongPeriodClass.FOUR.rank) == (3, 4)
