from itertools import permutations

import pytest

import denbun
from denbun import Tracker, TsunamiLevel
from tests import jma, written as w
from tests.written import EVENT, cancelled, edit


def event_of(*telegrams):
    tracker = Tracker()
    for each in telegrams:
        tracker.add(each)
    (event,) = tracker.events()
    return event


def test_a_long_period_report_does_not_bring_back_the_first_magnitude():
    for order in permutations(["noto-magnitude-1-vtse41", "noto-magnitude-2-vxse62"]):
        event = event_of(*map(jma.case, order))
        assert (event.magnitude.value, event.magnitude_source) == (7.6, "VTSE41")


def test_an_unknown_value_does_not_erase_a_known_one():
    unsized = edit(w.intensities(), ">6.8<", ' condition="不明">NaN<', "Ｍ６．８", "Ｍ不明", "+33.1+", "+33.3+")
    event = event_of(w.hypocenter(), unsized)
    assert (event.magnitude.value, event.magnitude_source) == (6.8, "VXSE52")
    assert (event.hypocenter.latitude, event.hypocenter_source) == (33.3, "VXSE53")
    assert event_of(w.hypocenter(), edit(w.intensities(), "+33.1+134.2-30000/", "")).hypocenter.latitude == 33.1


@pytest.mark.parametrize("time", ["12:05:00", "12:15:00"], ids=["before", "after"])
def test_areas_keep_both_intensity_and_long_period_class(time):
    swaying = w.long_period().replace(w.named("大阪府北部", "520"), w.named("高知県東部", "630"))
    area = event_of(w.intensities(time=time), swaying).areas[0]
    assert (area.code, area.intensity, area.long_period) == ("630", "5+", "3")
    assert event_of(w.intensities(time=time), w.long_period()).areas[-1].long_period == "3"


def test_the_long_period_case():
    detailed, swaying = (denbun.read(jma.case(name)) for name in ("long-period-1-vxse53", "long-period-2-vxse62"))
    areas = {area.code: area for area in event_of(detailed, swaying).areas}
    assert all(areas[each.code].long_period == each.long_period for each in swaying.areas)
    assert all(areas[each.code].intensity >= each.intensity for each in detailed.areas)


def test_jmas_own_maximum():
    event = event_of(w.intensities().replace(">5+<", ">3<"), w.flash("12:06:00"))
    assert (event.max_intensity, event.measured_intensity) == (w.UNREPORTED, "4")


def test_an_unknown_intensity_is_not_hidden_by_a_known_one():
    assert event_of(w.intensities(), w.flash("12:06:00").replace(">4<", ">6<")).max_intensity.reaches("6-")


def test_a_damaged_follow_up_erases_nothing():
    damaged = denbun.read(w.cut(w.cut(w.intensities(2, time="12:09:00"), "Pref"), "eb:Magnitude"), strict=False)
    event = event_of(w.intensities(), damaged)
    assert (event.magnitude.value, event.max_intensity, len(event.areas)) == (6.8, "5+", 3)


def test_arrivals_and_observations_come_from_tsunami_information():
    arrived = w.tsunami_observed().replace("津波到達中と推測", "第１波の到達を確認")
    without = edit(w.cut(arrived, "Observation"), "03:20:00Z", "03:25:00Z")
    event = event_of(w.tsunami_warning(), w.OFFSHORE, arrived, without)
    assert event.tsunami.areas[1].arrival == event.tsunami_areas[0].arrival == denbun.Arrival.CONFIRMED
    assert [each.name for each in event.tsunami_observations] == ["高知室戸岬沖", "室戸市室戸岬"]


def test_the_highest_level_outlasts_a_lifting_but_not_a_cancellation():
    event = event_of(w.tsunami_warning(), w.tsunami_observed(), w.tsunami_lifted())
    assert (event.highest_tsunami_level, event.tsunami_level) == (TsunamiLevel.MAJOR_WARNING, TsunamiLevel.NONE)
    assert event.tsunami_observations[0].height.metres == 8.5
    assert event_of(w.tsunami_lifted()).highest_tsunami_level is TsunamiLevel.MAJOR_WARNING  # by its LastKind
    assert (
        event_of(w.tsunami_warning(), w.tsunami_observed(), cancelled(w.tsunami_warning())).highest_tsunami_level
        is None
    )


def test_the_outlook_is_the_last_that_says_something():
    assert event_of(w.flash()).tsunami_outlook == "pending"
    assert event_of(w.hypocenter(), w.flash("12:04:00")).tsunami_outlook == "no_threat"
    assert event_of(w.hypocenter(), w.tsunami_warning("12:10:00")).tsunami_outlook is None


def test_events_are_oldest_first_and_all_there():
    tracker = Tracker(capacity=None)
    for number in range(2100):
        time = f"{number // 60 % 12:02}:{number % 60:02}:{number // 720:02}"
        tracker.add(edit(w.hypocenter(event=f"{9999 - number:014}"), "11:59:55", time))
    times = [each.origin_time for each in tracker.events()]
    assert (len(times), times) == (2100, sorted(times))
    tracker.add(w.EEW_TEST)
    assert tracker.events(status=denbun.Status.TEST) == []


def test_a_repr_says_what_happened():
    expected = f"<Event '{EVENT} 四国沖 M6.8 intensity 5+ tsunami up to 大津波警報, now 大津波警報'>"
    assert repr(event_of(w.intensities(), w.tsunami_warning())) == expected


def test_the_command_shows_the_highest_tsunami_level_of_2011(run):
    paths = [path for path in jma.telegrams("32-39_11_*") if path.parent.name == "current"]
    assert "Major tsunami warning (lifted)" in run("events", *paths)[1].splitlines()[-1]
