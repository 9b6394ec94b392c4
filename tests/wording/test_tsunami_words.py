import re

import denbun
from denbun import describe
from tests import jma
from tests.state.telling import last_message


def test_a_prefecture_has_the_towns_of_each_coast_under_its_level():
    major, _, warning = describe(last_message("石川県", jma.noto()[1])).split("。")[:3]
    assert re.match("【石川県】大津波警報（石川県能登、予想される高さ 5m.*輪島市", major)
    assert re.match("津波警報（石川県加賀、予想される高さ 3m.*金沢市", warning)
    assert "金沢市" not in major


def test_a_word_for_a_height_is_not_put_where_a_number_would_be():
    text = describe(jma.telegram("32-39_11_08_*"), "en")
    assert re.match(r"Major tsunami warning \(huge waves expected.*\(high waves expected.*\(height not yet given", text)


def test_coasts_with_one_estimate_share_a_sentence():
    assert describe(jma.telegram("32-39_12_05_*")).count("巨大な津波のおそれ、早いところでは既に") == 1


def test_a_town_on_two_coasts_is_named_once_under_the_graver():
    warning = next(each for each in map(denbun.read, jma.noto()) if each.type_code == "VTSE41")
    major, _, lesser = describe(warning, place="石川県").partition("。津波警報")
    assert ("かほく市" in major, "かほく市" in lesser, "金沢市" in lesser) == (True, False, True)
