"""What a town is told when JMA cancels, corrects or leaves out what it had said."""

from itertools import permutations

from tests import written as w
from tests.state.telling import situation_after, told
from tests.written import cancelled


def test_what_was_cancelled_stays_so_in_any_order_though_its_series_goes_on():
    heat, waves = w.heat_alert(time="10:00:00"), w.tsunami_observed()
    for order in permutations([heat, cancelled(heat, "10:30:00"), w.heat_alert()]):
        assert [each.until.day for each in situation_after("高知市", *order).alerts] == [3]
    later = w.cut(w.tsunami_observed(time="12:40:00"), "Observation")
    for order in permutations([w.tsunami_warning(), waves, cancelled(waves), later]):
        assert [each.topic for each in situation_after("室戸市", *order).alerts] == ["tsunami"]


def test_a_reissued_warning_does_not_bring_back_the_waves_that_were_cancelled_with_it():
    series = w.tsunami_warning(), w.tsunami_observed(), cancelled(w.tsunami_warning()), w.tsunami_warning("12:40:00")
    assert told("室戸市", *series)[-1] == ["tsunami issued 大津波警報"]


def test_a_cancelled_likelihood_is_told():
    series = w.likelihood(), cancelled(w.likelihood())
    assert [told(town, *series)[1] for town in ("高知市", "那覇市")] == [["likelihood cancelled None"], []]
