"""What must hold for every town and every series. The expected levels are read from the XML with lxml."""

import pickle
from functools import cache
from itertools import pairwise

import pytest
from hypothesis import given, settings, strategies as st
from lxml import etree

import denbun
from denbun import Place, Tracker, describe
from tests import jma, written as w
from tests.written import AKI, KOCHI, MUROTO

INTENSITIES = ["1", "2", "3", "4", "5-", w.UNREPORTED, "5+", "6-", "6+", "7"]
TSUNAMI = {"62": 1, "51": 2, "52": 3, "53": 3}
RAIN = {"10": 1, "03": 2, "43": 3, "33": 4}


def coast_levels(xml, place):
    """Of a warning: 0 below an advisory."""
    items = {each.findtext("{*}Area/{*}Code"): each for each in xml.iterfind(".//{*}Forecast/{*}Item")}
    return {code: TSUNAMI.get(items[code].findtext(".//{*}Kind/{*}Code"), 0) if code in items else 0 for code in place.coasts}  # fmt: skip


def own_intensity(xml, place):
    """`None` if the report does not list the town."""
    found = []
    for city in xml.iterfind(".//{*}Observation//{*}City"):
        if city.findtext("{*}Code") == place.code:
            readings = [city.findtext("{*}MaxInt"), *(each.text for each in city.iterfind(".//{*}Int"))]
            found += [each.strip() for each in readings if each]
    return max(found, key=INTENSITIES.index, default=None)


def story(telegrams, place, least=None, restart=None):
    tracker, messages = Tracker(), []
    for position, telegram in enumerate(telegrams):
        tracker = pickle.loads(pickle.dumps(tracker)) if position == restart else tracker
        messages.append(tracker.hear(telegram).message(place, least))
    return messages


def moves(message, topic):
    return [(each.kind, each) for each in (message.changes if message else ()) if each.topic == topic]


def assert_none_repeats(messages):
    for lang in ("ja", "en"):
        assert all(one != other for one, other in pairwise(describe(each, lang) for each in messages if each))


def expected_kind(old, new):
    return (
        None if old == new else "issued" if not old else "lifted" if not new else "raised" if new > old else "lowered"
    )


@cache
def rain_at(minute, kinds):
    return denbun.read(w.rain(dict(zip((KOCHI, MUROTO, AKI), kinds, strict=True)), f"12:{minute:02}:00"))


@cache
def tsunami_at(minute, kinds):
    coasts = w.coast("高知県", "610", kinds[0], "00") + w.coast("徳島県", "580", kinds[1], "00")
    xml = w.tsunami_warning(f"12:{minute:02}:00")
    return denbun.read(xml[: xml.index("<Forecast>")] + f"<Forecast>{coasts}" + xml[xml.index("</Forecast>") :])


rains = st.lists(st.tuples(*[st.sampled_from(["", *RAIN])] * 3), min_size=1, max_size=7)
tsunamis = st.lists(st.tuples(*[st.sampled_from(["00", "71", *TSUNAMI])] * 2), min_size=1, max_size=7)


@given(rains, st.sampled_from([1, 2, 3, 4]))
def test_every_move_of_a_towns_rain_is_told_and_nothing_else(steps, least):
    telegrams = [rain_at(minute, kinds) for minute, kinds in enumerate(steps)]
    levels = [0, *(RAIN.get(kinds[0], 0) for kinds in steps)]
    messages = story(telegrams, "高知市")
    assert [each and each.changes[0].kind for each in messages] == [expected_kind(*pair) for pair in pairwise(levels)]
    assert_none_repeats(messages)

    # From the first time that it reaches the threshold, all is told until it is lifted.
    wanted, is_told = [], False
    for old, new in pairwise(levels):
        is_told = (is_told and old > 0) or new >= least
        wanted.append(is_told and old != new)
    assert [bool(each) for each in story(telegrams, "高知市", list(denbun.Severity)[least])] == wanted


@given(tsunamis)
def test_every_move_of_a_towns_coast_is_told_whatever_the_next_coast_does(steps):
    messages = story([tsunami_at(minute, kinds) for minute, kinds in enumerate(steps)], "高知市")
    levels = [0, *(TSUNAMI.get(kinds[0], 0) for kinds in steps)]
    codes = ["00", *(kinds[0].replace("53", "52") for kinds in steps)]
    for message, pair, (old, new) in zip(messages, pairwise(levels), pairwise(codes), strict=True):
        assert bool(message) == (old != new)
        if kind := expected_kind(*pair):
            assert [each for each, _ in moves(message, "tsunami")] == [kind]
            assert message.is_over == (kind == "lifted")
            assert ("high ground" in describe(message, "en")) == (pair[1] >= 2)
    assert_none_repeats(messages)


POOL = [
    denbun.read(xml)
    for xml in (
        *w.ALL.values(), w.eew(serial=1, time="12:00:05"), w.eew(serial=4, plum=True, time="12:00:20"), w.flash("12:06:00"),
        w.intensities(2, time="12:15:00"), w.tsunami_warning("12:04:00", event="20260301120200"), w.flood("40", "13:00:00"),
        w.flood("10", "14:00:00"), w.rain({KOCHI: "03"}, "12:20:00"), w.weather_warnings("VPWW53", {KOCHI: "03,05"}),
        w.tornado(MUROTO, time="12:20:00"), w.nankai("調査中", "111", time="11:00:00", event="2" * 14),
        *(w.cancelled(each) for each in (w.intensities(), w.tsunami_warning(), w.flood(), w.volcanic_warning(), w.nankai())),
    )
]  # fmt: skip
PLACES = ["高知市", "室戸市", "阿蘇市", "高知県"]


@settings(max_examples=60)
@given(st.lists(st.sampled_from(POOL), min_size=1, max_size=25), st.data())
def test_a_situation_is_the_same_for_any_order_any_repeats_and_any_restart(telegrams, data):
    def situations(arrivals, restart):
        tracker = Tracker()
        for position, telegram in enumerate(arrivals):
            tracker = pickle.loads(pickle.dumps(tracker)) if position == restart else tracker
            (tracker.add if position % 2 else tracker.hear)(telegram)
        now = max(each.sent_at for each in telegrams)
        return [(each, each.to_dict()) for each in (tracker.situation(place, now) for place in PLACES)]

    shuffled = data.draw(st.permutations(telegrams + data.draw(st.lists(st.sampled_from(telegrams), max_size=5))))
    assert situations(shuffled, data.draw(st.integers(0, 25))) == situations(telegrams, None)


@settings(max_examples=60)
@given(st.lists(st.sampled_from(POOL), min_size=1, max_size=20), st.sampled_from(PLACES), st.integers(0, 20))
def test_neither_repeats_nor_a_restart_change_the_messages(arrivals, place, restart):
    messages = list(filter(None, story(arrivals, place, restart=restart)))
    assert messages == list(filter(None, story(dict.fromkeys(arrivals), place)))
    assert_none_repeats(messages)


SERIES = ["noto", "32-35_04", "32-35_06", "32-35_07", "32-35_08", "32-39_11", "32-39_12", "38-39_02", "77_01"]


@cache
def series(name):
    paths = jma.noto() if name == "noto" else sorted(jma.path("samples/current").glob(f"{name}_*.xml"))
    return sorted(((denbun.read(path), etree.parse(path)) for path in paths), key=lambda each: (each[0].sent_at, each[0].serial or 0))  # fmt: skip


@cache
def news_of(name):
    tracker = Tracker()
    return [tracker.hear(telegram) for telegram, _ in series(name)]


@cache
def all_towns():
    return [Place(code) for each in denbun.codes.table("prefecture") for code in Place(each).towns]


@jma.needs_jma
@pytest.mark.parametrize("name", SERIES)
@settings(max_examples=40)
@given(number=st.integers(0, 1740))
def test_jmas_series_in_a_sample_of_towns(name, number):
    place, coasts, intensities = all_towns()[number], {}, {}
    messages = [news.message(place) for news in news_of(name)]
    assert_none_repeats(messages)
    for (telegram, xml), message in zip(series(name), messages, strict=True):
        if telegram.is_cancelled:
            assert all(each.kind == "cancelled" for each in (message.changes if message else ()))
        elif telegram.type_code == "VTSE41":
            levels = coast_levels(xml, place)
            expected = {(code, expected_kind(coasts.get(code, 0), level)) for code, level in levels.items()}
            found = {(area.code, kind) for kind, change in moves(message, "tsunami") for area in change.areas}
            assert {each for each in expected if each[1]} <= found
            assert {each for each in found if each[1] in ("raised", "lowered")} <= expected
            coasts = levels
        elif telegram.type_code == "VXSE53" and (level := own_intensity(xml, place)):
            is_known = intensities.get(telegram.event_ids) == level
            assert [change.level for _, change in moves(message, "intensity")] == ([] if is_known else [level])
        for _, change in moves(message, "intensity"):
            intensities[telegram.event_ids] = change.level
