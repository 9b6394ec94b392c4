import gc
import pickle
import weakref
from datetime import datetime, timedelta
from itertools import permutations

import pytest
from hypothesis import given, strategies as st

import denbun
from denbun import Outcome, Status, Tracker, TsunamiLevel
from tests import jma, written as w
from tests.mutations import each_leaf_damaged
from tests.written import EVENT, cancelled, edit

SECOND = "20260301120200"
EVENING = datetime.fromisoformat("2026-03-01T20:00:00+09:00")


def tracked(*telegrams, capacity=2000):
    tracker = Tracker(capacity)
    return tracker, [tracker.add(each) for each in telegrams]


def key(xml):
    return denbun.read(xml).key


def test_outcomes():
    first, second, third = (w.eew(serial=serial, time=f"12:00:1{serial}") for serial in (1, 2, 3))
    tracker, outcomes = tracked(first, third, second, third, first)
    assert outcomes == ["new", "updated", "stale", "duplicate", "duplicate"]
    assert tracker.latest(key(first)).serial == 3
    # The cancellation has the last report's Serial, and is still no repeat.
    assert tracker.add(cancelled(third)) is Outcome.CANCELLED
    assert (tracker.latest(key(first)), tracker.event(EVENT), tracker.newest()) == (None, None, [])


def test_order_is_by_time_and_ties_by_serial():
    assert tracked(w.eew(serial=9, time="12:00:10"), w.eew(serial=1, time="12:00:11"))[1] == ["new", "updated"]
    assert tracked(w.eew(serial=10), w.eew(serial=9))[1] == ["new", "stale"]


def test_a_correction_replaces():
    tracker, outcomes = tracked(w.intensities(), w.intensities(info_type="訂正"))
    assert (outcomes[1], tracker.latest(key(w.intensities())).info_type) == ("updated", "訂正")


def test_a_cancellation_withdraws_one_title_only():
    warning = w.eew(title="緊急地震速報（警報）")
    tracker, _ = tracked(warning, w.eew(), cancelled(warning))
    assert (tracker.latest(key(warning)), tracker.event(EVENT).early_warning.type_code) == (None, "VXSE45")


def test_the_office_counts_only_for_volcanoes():
    assert tracked(w.flash(), w.flash("12:02:00", office="大阪管区気象台"))[1] == ["new", "updated"]
    assert tracked(w.volcanic_warning(), w.volcanic_warning(time="13:00:00", office="福岡管区気象台"))[1] == [
        "new",
        "new",
    ]


def test_drills_never_mix_with_real_events():
    tracker, outcomes = tracked(w.tsunami_warning(), w.tsunami_lifted(status="訓練"), w.intensities(status="訓練"))
    assert outcomes == ["new"] * 3
    real, drill = tracker.event(EVENT), tracker.event(EVENT, status=Status.DRILL, now=EVENING)
    assert (real.tsunami_level, real.max_intensity, len(tracker.newest())) == (TsunamiLevel.MAJOR_WARNING, None, 1)
    assert (drill.tsunami_level, drill.max_intensity) == (TsunamiLevel.FORECAST, "5+")


def test_tsunami_series_match_on_any_shared_id():
    other = w.tsunami_warning("12:04:00", event=SECOND)
    tracker, outcomes = tracked(w.tsunami_warning(), other, w.tsunami_lifted(event=f"{EVENT} {SECOND}"))
    assert outcomes == ["new", "new", "updated"]
    assert tracker.latest(key(other)).is_all_clear
    assert len(tracker) == 1


def test_a_forecast_ends_without_a_telegram():
    tracker, _ = tracked(w.tsunami_warning(), w.tsunami_lifted())
    lapse = denbun.read(w.tsunami_lifted()).valid_until
    assert [tracker.event(EVENT, now=at).tsunami_level for at in (EVENING, lapse)] == [
        TsunamiLevel.FORECAST,
        TsunamiLevel.NONE,
    ]
    assert [len(tracker.tsunamis(now=at)) for at in (EVENING, lapse)] == [1, 0]


def test_which_tsunami_telegram_states_the_level():
    def level(*telegrams):
        event = tracked(*telegrams, w.flash())[0].event(EVENT, now=EVENING)
        return event.tsunami_level

    assert level(w.tsunami_observed(), w.tsunami_lifted()) is TsunamiLevel.FORECAST
    assert level(w.tsunami_warning(), w.OFFSHORE, cancelled(w.tsunami_observed())) is TsunamiLevel.MAJOR_WARNING
    assert (
        level(w.tsunami_lifted("12:10:00"), w.tsunami_observed()) is TsunamiLevel.MAJOR_WARNING
    )  # a warning was missed
    assert level(w.tsunami_observed(), cancelled(w.tsunami_warning())) is None
    assert level(cancelled(w.tsunami_warning(), "12:10:00"), w.tsunami_observed()) is TsunamiLevel.MAJOR_WARNING
    assert level(w.tsunami_lifted("12:20:05"), w.tsunami_observed(time="12:20:55")) is TsunamiLevel.MAJOR_WARNING


def test_information_from_before_the_all_clear_keeps_no_warning_alive():
    tracker, _ = tracked(w.tsunami_warning(), w.tsunami_observed())
    assert [each.type_code for each in tracker.tsunamis()] == ["VTSE41"]
    tracker.add(w.tsunami_lifted())
    assert tracker.tsunamis() == []
    with pytest.raises(ValueError, match="time zone"):
        tracker.tsunamis(now=datetime(2026, 3, 1))


def test_a_later_flash_only_adds_to_the_detailed_report():
    event = tracked(w.intensities(), w.flash("12:06:00"))[0].event(EVENT)
    assert (event.max_intensity, [each.intensity for each in event.areas]) == ("5+", ["5+", w.UNREPORTED, "1"])
    event = tracked(w.intensities(), w.flash("12:06:00").replace(">4<", ">7<"))[0].event(EVENT)
    assert (event.max_intensity, event.areas[0].intensity, len(event.areas)) == ("7", "7", 3)
    assert tracked(w.flash().replace(">4<", ">7<"), w.intensities())[0].event(EVENT).max_intensity == "5+"


def test_a_repeated_magnitude_does_not_beat_a_newer_one():
    assert tracked(edit(w.intensities(), ">6.8<", ">7.4<"), w.tsunami_observed())[0].event(EVENT).magnitude.value == 7.4
    correction = w.hypocenter("震源要素を訂正します。", "0256", time="15:00:00")
    assert tracked(w.update(), correction)[0].event(EVENT).hypocenter_source == "VXSE52"


def test_a_warning_stands_until_it_is_cancelled():
    quiet = w.cut(w.cut(w.eew(serial=4, time="12:00:20"), "Information"), "Intensity")
    assert tracked(quiet, w.eew())[0].event(EVENT).is_warned
    assert not tracked(w.eew(), cancelled(w.eew()), w.flash())[0].event(EVENT).is_warned


def test_the_nankai_stage_outlives_commentaries_and_swarms():
    commentary = w.nankai("臨時解説", "210", serial=1, time="14:00:00", event="3" * 14)
    swarm = [w.flash("15:00:00", event=f"{number:014}") for number in range(5)]
    tracker, _ = tracked(w.nankai("調査中", "111"), w.nankai(time="13:00:00", event="2" * 14), commentary, capacity=3)
    assert tracker.nankai_stage() == "巨大地震注意"
    for each in swarm:
        tracker.add(each)
    assert tracker.nankai_stage() == "巨大地震注意"


def test_an_event_grows_and_keeps_what_is_known():
    tracker = Tracker()

    def after(xml):
        tracker.add(xml)
        event = tracker.event(EVENT)
        return event.hypocenter_source, event.magnitude and event.magnitude.value, event.max_intensity

    assumed = edit(w.eew(serial=1, time="12:00:05"), "<Hypocenter>", "<Condition>仮定震源要素</Condition><Hypocenter>")
    assert after(assumed) == (None, None, None)
    assert after(w.eew()) == ("VXSE45", 6.8, None)
    assert after(edit(w.hypocenter(), ">6.8<", ">6.9<", "11:59:55", "11:58:00")) == ("VXSE52", 6.9, None)
    assert after(w.flash("12:04:00")) == ("VXSE52", 6.9, "4")
    assert after(w.intensities()) == ("VXSE53", 6.8, "5+")
    assert after(w.update()) == ("VXSE61", 7.0, "5+")
    assert after(w.intensities(serial=2, time="15:00:00")) == ("VXSE61", 7.0, "5+")
    assert after(cancelled(w.update(), "16:00:00")) == ("VXSE53", 6.8, "5+")
    tracker.add(w.long_period())
    event = tracker.event(EVENT)
    assert (event.max_long_period, len(event.stations), event.is_warned) == ("3", 5, True)
    assert event.to_dict()["hypocenter"]["name"] == "四国沖"


def test_a_bulletin_with_the_same_number_is_no_part_of_an_earthquake():
    assert tracked(w.nankai())[0].event(EVENT) is None


POOL = [
    denbun.read(xml)
    for xml in (
        w.eew(serial=1), w.eew(serial=2), w.eew(serial=2, plum=True), cancelled(w.eew(serial=2), "12:00:10"),
        w.flash(), w.flash(headline="同じ秒の別の電文"), w.flash(status="訓練"), w.hypocenter(), cancelled(w.hypocenter()),
        w.intensities(), w.intensities(info_type="訂正"), w.update(), w.long_period(), w.tsunami_observed(),
        w.tsunami_warning(), w.tsunami_warning("12:04:00", event=SECOND), w.tsunami_lifted(event=f"{EVENT} {SECOND}"),
        w.tsunami_warning("19:00:00", event=f"{SECOND} 20260301190000"), w.volcanic_warning(),
        cancelled(w.volcanic_warning()), w.volcanic_warning(time="13:00:00"),
    )
]  # fmt: skip


@given(st.data(), st.lists(st.sampled_from(POOL), min_size=1, max_size=30), st.sampled_from([12, None]))
def test_any_order_of_arrival_with_repeats_ends_in_the_same_state(data, telegrams, capacity):
    def state(arrivals):
        tracker, _ = tracked(*arrivals, capacity=capacity)
        return (
            [tracker.latest(each.key) for each in POOL],
            tracker.events(now=EVENING),
            tracker.newest(),
            tracker.tsunamis(now=EVENING),
        )

    repeats = data.draw(st.lists(st.sampled_from(telegrams), max_size=10))
    assert state(data.draw(st.permutations(telegrams + repeats))) == state(telegrams)


def test_memory_is_bounded_but_a_warning_in_force_is_never_forgotten():
    tracker, _ = tracked(w.tsunami_warning(), w.volcanic_warning(), capacity=5)
    alive = weakref.WeakSet()
    for number in range(300):
        telegram = denbun.read(w.flash(f"13:{number // 60:02}:{number % 60:02}", event=f"{number:014}"))
        alive.add(telegram)
        tracker.add(telegram)
    assert tracker.latest(key(w.volcanic_warning()))
    for number in range(20):
        tracker.add(w.tsunami_lifted(event=f"9{number:013}"))
    gc.collect()
    assert (len(alive), len(tracker), len(tracker._index._by_key), len(tracker.events())) == (5, 12, 12, 11)
    assert tracker.latest(key(w.volcanic_warning()))
    assert tracker.event(EVENT).tsunami_level is TsunamiLevel.MAJOR_WARNING
    assert tracker.add(w.flash(event="1" * 14)) is Outcome.STALE


@pytest.mark.parametrize("reverse", [False, True])
def test_jmas_series(reverse):
    def replay(pattern):
        paths = [path for path in jma.telegrams(pattern) if path.parent.name != "older"]
        return tracked(*sorted(paths, reverse=reverse))[0], denbun.read(paths[0])

    tracker, first = replay("77_01_0[345]_240613_VXSE45")  # all sent in the same second
    assert tracker.latest(first.key).serial == 5
    tracker, first = replay("77_01_*_VXSE45")
    assert tracker.latest(first.key) is None
    tracker, first = replay("38-39_02_*_VTSE*")
    assert tracker.event("20151114061750").tsunami.is_all_clear
    tracker, first = replay("2023100*VTSE41")
    assert (tracker.latest(first.key).is_all_clear, tracker.event(first.event_ids[0]).tsunami_level) == (
        True,
        "津波なし",
    )


def test_a_swarm_cannot_revive_a_warning_whose_lifting_only_tsunami_information_told():
    lifted = edit(w.tsunami_lifted(), "津波警報・注意報・予報a", "津波情報a", "<Serial>", "<Serial>9")
    swarm = [w.flash("19:00:00", event=f"{number:014}") for number in range(5)]
    tracker, _ = tracked(w.tsunami_warning(), lifted, *swarm, capacity=2)
    assert [each.level for each in tracker.tsunamis(now=EVENING)] == [TsunamiLevel.FORECAST]


def test_a_forecast_known_only_from_tsunami_information_lapses():
    information = edit(w.cut(w.tsunami_lifted(), "ValidDateTime"), "津波警報・注意報・予報a", "津波情報a")
    tracker, _ = tracked(information)
    assert [len(tracker.tsunamis(now=EVENING + timedelta(days=days))) for days in (0, 1)] == [1, 0]


def test_a_tsunami_is_one_though_its_information_adds_an_event_id():
    for order in permutations(["tsunami-twice-1-vtse41", "tsunami-twice-2-vtse51"]):
        tracker, _ = tracked(*map(jma.case, order))
        assert [each.level for each in tracker.tsunamis()] == [TsunamiLevel.ADVISORY]
        assert [each.tsunami_level for each in tracker.events()] == [TsunamiLevel.ADVISORY] * 2


def test_a_lifting_ends_the_tsunami_of_every_earthquake_in_it():
    tracker, _ = tracked(w.tsunami_warning(), w.tsunami_observed(event=f"{EVENT} {SECOND}"), w.tsunami_lifted())
    assert (tracker.tsunamis(), tracker.event(SECOND).tsunami_level) == ([], TsunamiLevel.NONE)


def test_advisories_stand_for_their_week():
    caution = w.nankai(time="13:00:00", event="2" * 14)
    tracker, _ = tracked(w.nankai("調査中", "111"), caution, w.SUBSEQUENT)
    north, south = tracker.advisories(now=EVENING)
    assert (north.stage, north.telegram.type_code, north.since.isoformat()) == (
        None,
        "VYSE60",
        "2026-03-01T12:05:00+09:00",
    )
    assert (south.stage, south.until.isoformat()) == ("巨大地震注意", "2026-03-08T13:00:00+09:00")
    assert [len(tracker.advisories(now=each.until)) for each in (north, south)] == [1, 0]
    # Another earthquake's investigation comes and goes within that week.
    tracker.add(w.nankai("調査中", "111", time="14:00:00", event="3" * 14))
    assert [each.stage for each in tracker.advisories(now=EVENING)] == [None, "巨大地震注意", "調査中"]
    tracker.add(w.nankai("調査終了", "190", time="16:00:00", event="4" * 14))
    assert [each.stage for each in tracker.advisories(now=EVENING)] == [None, "巨大地震注意"]
    tracker.add(cancelled(caution, "17:00:00"))
    assert [each.stage for each in tracker.advisories(now=EVENING)] == [None]


def test_each_ash_warning_is_the_whole_country_from_any_office():
    first = w.ash_warning((*w.ASO, "02", "発表", "00"), (*w.TAKAMORI, "01", "発表", "00"))
    second = w.ash_warning((*w.ASO, "01", "発表", "02"), time="13:00:00", office="大阪管区気象台")
    for order in permutations([first, second]):
        assert [(each.code, each.level) for each in tracked(*order)[0].ash_warnings()] == [("4321400", "火山灰注意報")]
    damaged = denbun.read(w.cut(second, "EventID"), strict=False)
    assert [each.level for each in tracked(first, damaged)[0].ash_warnings()] == ["火山灰注意報"] * 2


def test_no_damaged_leaf_reads_as_a_lifting():
    for name, xml in each_leaf_damaged(w.tsunami_warning("12:10:00")):
        for order in permutations([w.tsunami_warning(), denbun.read(xml, strict=False)]):
            tracker, _ = tracked(*order)
            levels = {area.code: area.level for area in tracker.event(EVENT).tsunami_areas}
            assert (levels["610"], levels["580"]) == (TsunamiLevel.MAJOR_WARNING, TsunamiLevel.ADVISORY), name
            assert tracker.event(EVENT).tsunami_level is tracker.tsunamis()[-1].level is TsunamiLevel.MAJOR_WARNING
        tracker.add(w.tsunami_lifted())
        assert tracker.tsunamis() == [], name


@pytest.mark.parametrize("part", ["Kind", "Category", "Item", "Forecast", "Tsunami"])
def test_a_coast_that_a_damaged_lifting_leaves_unsaid_stays_warned(part):
    damaged = denbun.read(w.cut(w.cut(w.tsunami_lifted(), part), "Serial"), strict=False)
    tracker, _ = tracked(w.tsunami_warning(), damaged)
    levels = {area.code: area.level for area in tracker.event(EVENT).tsunami_areas}
    assert levels["580"] is TsunamiLevel.ADVISORY
    assert tracker.tsunamis()[0].level is TsunamiLevel.MAJOR_WARNING


def test_a_lifting_with_a_damaged_comment_still_lifts():
    xml = edit(w.tsunami_lifted(), "</Body>", "<Comments><WarningComment/></Comments></Body>")
    assert tracked(w.tsunami_warning(), denbun.read(xml, strict=False))[0].tsunamis() == []


def test_a_tracker_pickles_and_goes_on():
    tracker, _ = tracked(w.tsunami_warning(), w.eew(), capacity=None)
    twin = pickle.loads(pickle.dumps(tracker))
    assert (twin.events(), twin.add(w.eew()), twin.add(w.tsunami_lifted())) == (
        tracker.events(),
        "duplicate",
        "updated",
    )
    assert (len(tracker.tsunamis()), twin.tsunamis()) == (1, [])
