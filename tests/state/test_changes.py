import pickle
from collections import Counter
from functools import cache

import pytest
from hypothesis import given, settings, strategies as st

import denbun
from denbun import Tracker, TsunamiLevel
from tests import jma, written as w
from tests.written import cancelled, edit


def changes(*telegrams):
    tracker = Tracker()
    return [tracker.update(each) for each in telegrams]


def news(*telegrams):
    return [[f"{each.topic} {each.kind}" for each in found] for found in changes(*telegrams)]


def names(change):
    return [area.name for area in change.areas]


def current(pattern):
    paths = [path for path in jma.telegrams(pattern) if path.parent.name == "current"]
    return sorted(map(denbun.read, paths), key=lambda each: (each.sent_at, each.serial or 0))


def test_an_earthquake_from_flash_to_update():
    repeated = w.flash("12:02:00")
    assert news(w.flash(), repeated, w.hypocenter(), w.intensities(), w.long_period(), w.intensities(2, time="12:15:00"), w.update()) == [
        ["earthquake issued"], [], ["earthquake revised"], ["intensity raised"], ["intensity extended", "long_period issued"], [],
        ["earthquake revised"],
    ]  # fmt: skip


def test_a_raised_intensity_names_its_areas():
    (change,) = changes(w.hypocenter(), w.flash("12:04:00"), w.intensities())[2]
    assert (change.previous_level, change.level, change.event.magnitude.value) == ("4", "5+", 6.8)
    assert [(area.previous_level, area.level) for area in change.areas] == [
        ("4", "5+"),
        (None, w.UNREPORTED),
        (None, "1"),
    ]


def test_a_detailed_report_that_corrects_the_flash():
    assert "intensity lowered" in news(w.flash().replace(">4<", ">7<"), w.intensities())[1]


TITLES = ["緊急地震速報（予報）", "緊急地震速報（地震動予報）", "緊急地震速報（警報）"]


@given(st.permutations(TITLES), st.permutations(TITLES))
def test_an_early_warning_and_its_cancellation_are_told_once(reports, cancellations):
    found = news(
        *(w.eew(title=title) for title in reports), *(cancelled(w.eew(title=title)) for title in cancellations)
    )
    assert found == [["early_warning issued"], [], [], ["early_warning cancelled"], [], []]


def test_a_wavering_forecast_is_news_only_at_a_new_high():
    def forecast(serial, level):
        unwarned = w.cut(w.eew(serial=serial), "Information").replace(">10<", ">00<").replace(">11<", ">01<")
        return unwarned.replace(">6-<", f">{level}<")

    steps = [forecast(1, "4"), forecast(2, "5-"), forecast(3, "4"), forecast(4, "5-"), w.eew(serial=5)]
    wider = w.eew(serial=6, plum=True).replace(">09<", ">19<")
    assert news(*steps, wider) == [
        ["early_forecast issued"], ["early_forecast raised"], [], [], ["early_warning issued"], ["early_warning extended"],
    ]  # fmt: skip
    assert names(changes(*steps, wider)[-1][0]) == ["高知県西部"]


def test_an_early_warning_that_comes_too_late_is_no_news():
    assert news(w.flash(), w.eew())[1] == []
    assert news(w.eew(), cancelled(w.eew()), w.eew(title=TITLES[0]))[2] == []


def test_which_coasts_were_raised_lowered_or_lifted():
    second = edit(
        w.tsunami_warning("12:30:00"),
        w.named("津波注意報", "62"), w.named("津波警報", "51"),
        w.named("大津波警報：発表", "53"), w.named("津波注意報", "62"),
    )  # fmt: skip
    found = changes(w.tsunami_warning(), second, w.tsunami_lifted())
    assert [[(each.kind, each.level, names(each)) for each in step] for step in found] == [
        [("issued", "大津波警報", ["高知県", "徳島県", "宮崎県"])],
        [("raised", "津波警報", ["徳島県"]), ("lowered", "津波注意報", ["高知県"])],
        [("lifted", "津波予報", ["高知県", "徳島県"])],
    ]


def test_a_higher_wave_at_the_same_level():
    lower = edit(w.tsunami_warning("12:01:00"), w.height(10, "１０ｍ超"), w.height(5, "５ｍ"))
    higher = w.tsunami_observed(f"{w.PEAK_TIME}{w.height(9.0, '９．０ｍ')}", time="12:40:00")
    assert news(lower, w.tsunami_warning(), w.tsunami_observed(), w.tsunami_observed(time="12:30:00"), higher)[1:] == [
        ["tsunami_height raised"], ["tsunami_observation issued"], [], ["tsunami_observation revised"],
    ]  # fmt: skip


def test_a_lifting_is_news_to_who_missed_the_warning_and_the_warning_then_is_not():
    assert news(w.tsunami_lifted(), w.tsunami_warning()) == [["tsunami lifted"], []]


def test_a_cancelled_tsunami_warning_is_not_lifted():
    warning, information = w.tsunami_warning(), w.tsunami_observed()
    assert news(warning, information, cancelled(warning), cancelled(information))[2:] == [["tsunami cancelled"], []]


@pytest.mark.parametrize("part", ["Kind", "Category", "Forecast", "EventID"])
def test_damage_is_never_news_of_a_lifting(part):
    found = changes(w.tsunami_warning(), denbun.read(w.cut(w.tsunami_lifted(), part), strict=False))[1]
    assert "徳島県" not in [name for change in found for name in names(change)]


@pytest.mark.parametrize("pattern", ["32-39_12_1[034]*_VTSE*", "38-39_02_*"])
def test_the_information_that_repeats_a_lifting_is_no_news(pattern):
    assert news(*current(pattern))[-2:] == [["tsunami lifted"], []]


def test_jmas_cancellations_of_a_tsunami_are_one():
    assert news(*current("38-39_03_*")) == [["tsunami cancelled"], [], []]


@pytest.mark.parametrize("step", [1, -1])
def test_nankai_twins(step):
    pairs = list(zip(current("7[45]_01_*"), current("7[45]_02_*"), strict=True))
    found = news(*(each for pair in pairs for each in pair[::step]), *current("74_03_*")[::step])
    # Seven of extra information and three commentaries, then the regular one, and a cancellation.
    assert found[::2] == [["megaquake issued"]] * 10 + [[], ["megaquake cancelled"]]
    assert found[1::2] == [[]] * 12


def test_the_early_warnings_of_2011_are_the_same_news_with_their_twins():
    def warned(telegrams):
        return Counter(
            name
            for found in changes(*telegrams)
            for each in found
            if each.topic == "early_warning"
            for name in names(each)
        )

    both = sorted(current("36_01_*VXSE44") + current("77_01_*VXSE45"), key=lambda each: (each.sent_at, each.serial))
    assert set(warned(both).values()) == {1}
    assert set(warned(both)) == {area.name for each in both for area in each.warned_areas}


def test_volcanoes_and_ash():
    ash = w.ash_warning((*w.ASO, "01", "発表", "00"), (*w.TAKAMORI, "01", "発表", "00"))
    more = w.ash_warning((*w.ASO, "02", "発表", "01"), (*w.TAKAMORI, "00", "解除", "01"), time="13:00:00")
    eruption = w.ERUPTION.replace("推定噴煙流向報", "噴火に関する火山観測報")
    assert news(w.volcanic_warning(), w.volcanic_warning(time="13:00:00"), w.ERUPTION, eruption, w.ASH, w.ASH_BY_DEPTH, ash, more) == [
        ["volcano lowered"], [], [], ["eruption issued"], ["ash_forecast issued"], [], ["ash_warning issued"],
        ["ash_warning raised", "ash_warning lifted"],
    ]  # fmt: skip


def test_a_drill_is_marked_and_takes_no_news_from_a_real_event():
    (drill,), (real,) = changes(w.tsunami_warning(status="訓練"), w.tsunami_warning())
    assert (drill.is_real, real.is_real, names(drill)) == (False, True, names(real))
    assert repr(drill) == "<Change '訓練 tsunami issued 大津波警報 高知県, 徳島県, 宮崎県'>"


@pytest.mark.parametrize("name", w.ALL)
def test_a_repeat_is_no_news(name):
    assert news(w.ALL[name], w.ALL[name])[1] == []


@cache
def noto():
    return [denbun.read(path) for path in jma.noto()]


@jma.needs_jma
@settings(max_examples=60)
@given(
    st.permutations(range(6)), st.lists(st.tuples(st.integers(0, 5), st.integers(0, 6)), max_size=3), st.integers(0, 6)
)
def test_noto_in_any_order_with_repeats_and_a_restart(order, repeats, restart):
    for repeat, position in repeats:
        order.insert(position, repeat)
    tracker, found = Tracker(), []
    for position, index in enumerate(order):
        if position == restart:
            tracker = pickle.loads(pickle.dumps(tracker))
        found += tracker.update(noto()[index])

    (event,) = tracker.events()
    assert (event.magnitude.value, event.max_intensity, event.max_long_period) == (7.6, "7", "4")
    assert (event.highest_tsunami_level, tracker.tsunamis()) == (TsunamiLevel.MAJOR_WARNING, [])
    assert (event.areas[0].name, event.areas[0].long_period, len(event.tsunami_observations)) == ("石川県能登", "4", 2)
    told = Counter((each.topic, each.kind) for each in found)
    assert (told["earthquake", "issued"], told["long_period", "issued"], told["tsunami", "lifted"]) == (1, 1, 1)
    warned = [
        area.name
        for each in found
        if each.topic == "tsunami"
        for area in each.areas
        if area.level and area.level >= "津波注意報"
    ]
    is_heard_in_time = min(order.index(1), order.index(4)) < order.index(5)
    assert sorted(warned) == (sorted(jma.noto_coasts()) if is_heard_in_time else [])


SERIES = [
    denbun.read(xml)
    for xml in (
        w.eew(), w.eew(title=TITLES[2]), w.eew(serial=4, plum=True), w.flash(), w.hypocenter(), w.intensities(), w.long_period(),
        w.update(), w.tsunami_warning(), w.tsunami_observed(), w.OFFSHORE, w.tsunami_lifted(), w.nankai(), w.volcanic_warning(),
    )
]  # fmt: skip


@given(st.lists(st.sampled_from(SERIES), min_size=1, max_size=30), st.data())
def test_neither_repeats_nor_restarts_change_the_news(arrivals, data):
    restarts = data.draw(st.sets(st.integers(0, len(arrivals)), max_size=2))
    tracker, found = Tracker(), []
    for position, telegram in enumerate(arrivals):
        tracker = pickle.loads(pickle.dumps(tracker)) if position in restarts else tracker
        found += map(repr, tracker.update(telegram))
    assert found == [repr(each) for step in changes(*dict.fromkeys(arrivals)) for each in step]
    assert len(found) == len(set(found))
