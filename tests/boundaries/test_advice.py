"""Which line of advice a hazard gets at each severity."""

import pytest

import denbun
from denbun import ADVICE, Advice
from tests import written as w
from tests.state.telling import last_message, situation_after


def advice_in(source, **options):
    text = denbun.describe(source, "en", **options)
    return {key for key, line in ADVICE.items() if line.en in text}


@pytest.mark.parametrize(
    ("type_code", "kind", "key"),
    [
        ("VPWW58", "15", None),  # 強風注意報
        ("VPWW58", "05", "wind.warning"),  # 暴風警報
        ("VPWW58", "35", "weather.emergency"),  # 暴風特別警報
        ("VPWW59", "07", "waves.warning"),
        ("VPWW59", "37", "weather.emergency"),
        ("VPWW60", "06", "snow.warning"),
        ("VPWW60", "36", "weather.emergency"),
        ("VPWW55", "10", None),
        ("VPWW55", "03", "heavy_rain.warning"),
        ("VPWW55", "43", "heavy_rain.danger"),
    ],
)
def test_the_severity_counts_before_the_hazard(type_code, kind, key):
    message = last_message("高知市", w.weather_warnings(type_code, {w.KOCHI: kind}))
    assert advice_in(message) == ({key} if key else set())


def test_a_town_is_advised_on_each_hazard_and_the_nation_on_the_gravest():
    telegram = w.weather_warnings("VPWW54", {w.KOCHI: "35,07"})
    assert advice_in(situation_after("高知市", telegram)) == {"weather.emergency", "waves.warning"}
    assert advice_in(denbun.read(telegram)) == {"weather.emergency"}


def test_of_two_levels_of_one_hazard_only_the_graver_is_advised():
    assert advice_in(situation_after("高知県", w.rain({w.KOCHI: "03", w.MUROTO: "43"}))) == {"heavy_rain.danger"}


@pytest.mark.parametrize("key", ["tsunami.evacuate", "earthquake.warning", "tsunami"])
def test_a_line_needs_both_a_known_hazard_and_a_severity(key):
    with pytest.raises(ValueError, match="expected a key of denbun"):
        denbun.describe(denbun.read(w.tsunami_warning()), advice={key: Advice("逃げて", "Run")})
