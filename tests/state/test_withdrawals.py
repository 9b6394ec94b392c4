"""What a town is told when JMA cancels, corrects or leaves out what it had said."""

from itertools import permutations

import pytest

from denbun import describe
from tests import written as w
from tests.state.telling import messages, situation_after, told
from tests.written import AKI, KOCHI, MUROTO, cancelled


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


@pytest.mark.parametrize(
    ("first", "second", "joined", "expected"),
    [("52", "62", "62", "tsunami lowered 津波注意報"), ("51", "71", "72", "tsunami lifted 津波予報")],
)
def test_when_two_tsunamis_join_the_graver_of_their_levels_is_what_moves(first, second, joined, expected):
    def warning(kind, last, time, event):
        xml, coast = w.tsunami_warning(time, event=event), w.coast("高知県", "610", kind, last)
        return xml[: xml.index("<Forecast>")] + f"<Forecast>{coast}" + xml[xml.index("</Forecast>") :]

    one, other = "20260301120000", "20260301121000"
    series = warning(first, "00", "12:03:00", one), warning(second, "00", "12:13:00", other)
    assert told("高知市", *series, warning(joined, first, "13:00:00", f"{one} {other}"))[-1] == [expected]


def test_twins_tell_a_first_lifting_once_in_any_order():
    twins = [w.weather_warnings(code, {KOCHI: "14 解除"}) for code in ("VPWW53", "VPWW54", "VPWW61")]
    for order in permutations(twins):
        assert [each for each in told("高知市", *order) if each] == [["weather lifted None"]]


def test_the_edition_without_emergency_warnings_does_not_lower_one():
    def twins(reduced, full, time):
        return w.weather_warnings("VPWW50", {KOCHI: reduced}, time), w.weather_warnings("VPWW53", {KOCHI: full}, time)

    series = (
        *twins("03", "33", "12:00:00"),
        *twins("03 継続", "33 継続", "13:00:00"),
        *twins("03 継続", "03", "14:00:00"),
    )
    assert told("高知市", *series)[1:] == [["weather raised 特別警報"], [], [], [], ["weather lowered 警報"]]


def test_a_town_that_a_breach_has_reached_stays_warned_until_the_flood_is_lifted():
    series = [w.flood("51", towns=(MUROTO,), is_breach=True), w.flood("51", "13:00:00"), w.flood("10", "14:00:00")]
    found = messages("室戸市", *series, w.flood("30", "15:00:00"))
    assert [each and (each.changes[0].kind, each.is_over) for each in found] == [("issued", False), None, ("lifted", True), None]  # fmt: skip


def test_a_town_that_drops_off_the_list_of_a_flood_in_force_has_no_all_clear():
    message = messages("安芸市", w.flood("30", towns=(KOCHI, AKI)), w.flood("40", "13:00:00"))[1]
    assert (message.changes[0].kind, message.is_over) == ("lifted", False)


def test_a_typhoons_position_alone_does_not_end_its_forecast():
    series = w.typhoon(towards="+32.5+133.5/"), w.typhoon(towards="", serial=2, time="13:45:00")
    assert told("高知市", *series) == [["typhoon issued 暴風警戒域"], []]
    for order in permutations(series):
        assert [each.level for each in situation_after("高知市", *order).alerts] == ["暴風警戒域"]


@pytest.mark.parametrize("least", ["advisory", "warning"])
def test_whoever_was_told_of_a_lifting_hears_that_it_is_cancelled(least):
    for warning, lifting in ((w.tsunami_warning(), w.tsunami_lifted()), (w.flood("30"), w.flood("10", "18:00:00"))):
        found = messages("高知市", warning, lifting, cancelled(lifting, "18:05:00"), least=least)
        assert [(each.changes[0].kind, each.is_over) for each in found[1:]] == [("lifted", True), ("cancelled", False)]


def test_what_a_cancellation_uncovers_is_no_rise_unless_it_is_a_warning():
    weaker = w.edit(w.intensities(), "<MaxInt>5+</MaxInt>\n<IntensityStation>", "<MaxInt>3</MaxInt>\n<IntensityStation>", "<Int>5+", "<Int>3", "<Int>4", "<Int>2")  # fmt: skip
    assert told("室戸市", w.flash(), weaker, cancelled(weaker))[-1] == ["intensity cancelled 4"]
    analysis = w.nankai("調査中", "111", time="11:00:00", event="1" * 14)
    assert told("高知市", analysis, w.nankai(), cancelled(w.nankai()))[-1] == ["megaquake cancelled None"]


def moved_east(xml):
    return xml.replace("中部", "東部").replace("390010", "390020")


CORRECTION = {"time": "12:05:50", "info_type": "訂正"}
CENTRAL = ("中部", "390010")


@pytest.mark.parametrize(
    ("topic", "wrong", "corrected"),
    [
        ("weather_bulletin", w.weather_bulletin("線状降水帯発生"), moved_east(w.weather_bulletin("線状降水帯発生", **CORRECTION))),
        ("weather_bulletin", w.weather_bulletin(), moved_east(w.weather_bulletin(**CORRECTION))),
        ("tornado", w.tornado(KOCHI, MUROTO), w.tornado(MUROTO, **CORRECTION)),
        ("likelihood", w.likelihood({CENTRAL: {"大雨": "- - 高"}}), w.likelihood({CENTRAL: {"大雨": "- - -"}}, **CORRECTION)),
    ],
    ids=["rain band", "record rain", "tornado", "likelihood"],
)  # fmt: skip
def test_a_correction_that_leaves_a_town_out_takes_back_what_it_was_told(topic, wrong, corrected):
    message = messages("高知市", wrong, corrected)[1]
    assert ([(each.topic, each.kind) for each in message.changes], message.is_over) == ([(topic, "cancelled")], False)
    assert told("那覇市", wrong, corrected) == [[], []]
    for order in permutations([wrong, corrected]):
        assert situation_after("高知市", *order).alerts == ()


def test_a_later_arrival_is_news_only_as_a_correction():
    def later(**options):
        return w.tsunami_warning("12:04:00", **options).replace("T12:30", "T13:30")

    found = [told("阿南市", w.tsunami_warning(), each)[1] for each in (later(), later(info_type="訂正"))]
    assert found == [[], ["tsunami revised 津波注意報"]]


def test_a_corrected_report_of_shaking_does_not_cancel_the_early_warning_that_it_overtakes():
    assert told("室戸市", w.eew(), w.intensities(time="12:03:00", info_type="訂正"))[1] == ["intensity issued 5+"]


def test_a_withdrawal_says_what_it_takes_back():
    lifting = w.flood("10", "18:00:00")
    of_lifting = messages("高知市", w.flood(), lifting, cancelled(lifting, "18:05:00"))[-1]
    of_warning = messages("高知市", w.flood(), cancelled(w.flood()))[-1]
    assert ["stay alert" in describe(each, "en", limit=70).lower() for each in (of_lifting, of_warning)] == [
        True,
        False,
    ]
    corrected = messages("高知市", w.tornado(KOCHI, MUROTO), w.tornado(MUROTO, **CORRECTION))[-1]
    assert describe(corrected, "en") == "CORRECTION: [Kochi City] This was reported here in error: tornado advisory."
