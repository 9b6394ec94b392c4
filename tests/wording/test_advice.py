import re

import pytest

from denbun import ADVICE, Advice, Severity, Tracker, describe
from tests import jma, written as w
from tests.state.telling import last_message
from tests.written import AKI, KOCHI, MUROTO
from tools import advice_reference


def advice_in(text):
    return [key for key, line in ADVICE.items() if line.en in text]


def test_an_inland_city_gets_no_advice_for_the_coast():
    text = describe(jma.noto()[1], "en", "長野市")
    assert ("It does not mention Nagano City" in text, advice_in(text)) == (True, [])


@pytest.mark.parametrize(
    ("place", "key"),
    [("高知市", "heavy_rain.emergency"), ("室戸市", "heavy_rain.danger"), ("安芸市", "heavy_rain.warning")],
)
def test_advice_is_for_the_places_own_level(place, key):
    xml = w.rain({KOCHI: "33", MUROTO: "43", AKI: "03"})
    for text in (describe(xml, "en", place), describe(last_message(place, xml), "en")):
        assert [each for each in advice_in(text) if each.startswith("heavy_rain")] == [key]


@pytest.mark.parametrize("name", w.ALL)
def test_every_warning_has_advice(name):
    for place in ("高知市", "室戸市", "阿蘇市", "高知県"):
        tracker = Tracker()
        told = tracker.hear(w.ALL[name]).message(place)
        for each in (told, told.situation, *told.situation.alerts) if told else ():
            assert advice_in(describe(each, "en")) or (each.severity or Severity.INFORMATION) < Severity.WARNING


def test_each_hazard_has_its_advice_beside_it():
    told = last_message("高知県", w.weather_warnings("VPWW54", {KOCHI: "05", MUROTO: "07"}))
    assert re.search("暴風警報：高知市。[^。]*窓から離れ[^。]*。波浪警報：室戸市。海岸", describe(told))


def test_advice_never_outlasts_its_level():
    told = last_message("高知市", w.weather_warnings("VPWW54", {KOCHI: "05,07"}))
    texts = [describe(told, "en", limit=limit) for limit in range(20, 200)]
    assert ADVICE["waves.warning"].en in texts[-1]
    assert all("wave" in text.lower() for text in texts if "shore" in text)


def test_a_warning_that_grows_stronger_still_says_to_take_cover():
    tracker = Tracker()
    changes = [change for path in jma.telegrams("36_01_*") for change in tracker.update(path)]
    warnings = [each for each in changes if each.topic == "early_warning" and each.kind != "cancelled"]
    assert "raised" in [each.kind for each in warnings]
    assert all("Take cover" in describe(each, "en") for each in warnings)


def test_a_commentary_has_no_level_and_so_no_advice():
    (change,) = Tracker().update(jma.telegram("75_01_01_*"))
    assert advice_in(describe(change, "en")) == []


@pytest.mark.parametrize("key", ADVICE)
def test_no_line_is_an_order_and_each_has_short_forms(key):
    line = ADVICE[key]
    assert not re.search(r"避難指示|避難せよ|全員避難|発令|(?i:\bevacuate|\border)", repr(vars(line)))
    assert (len(line.short_ja) <= 12, len(line.short_en) <= 19) == (True, True)


def test_a_municipality_replaces_a_line():
    own = {"tsunami.emergency": Advice("城山へ", "Climb the castle hill")}
    assert "Climb the castle hill" in describe(w.tsunami_warning(), "en", "高知市", advice=own)
    assert "castle" not in describe(w.tsunami_warning(), "en", "阿南市", advice=own)
    with pytest.raises(ValueError, match=r"tsunami\.major"):
        describe(w.tsunami_warning(), advice={"tsunami.major": own["tsunami.emergency"]})


def test_the_manual_prints_the_table():
    assert advice_reference.PAGE.read_text(encoding="utf-8") == advice_reference.page_text(), "run `make advice-doc`"


@pytest.mark.parametrize("key", [key for key, each in advice_reference.GUIDANCE.items() if each.file])
def test_the_guidance_is_where_the_manual_says(key):
    guidance = advice_reference.GUIDANCE[key]
    text = next(jma.path(".").glob(guidance.file)).read_text(encoding="utf-8")
    assert [each for each in guidance.words if each not in text] == []
