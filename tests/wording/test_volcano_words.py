from denbun import describe
from tests import jma


def test_small_stones_have_a_plain_name():
    text = describe(jma.telegram("66_01_02_*"), "en")
    assert ("Small falling stones expected from Sakurajima" in text, "apilli" in text) == (True, False)


def test_a_scheduled_ash_forecast_never_reads_as_an_eruption():
    for limit in range(20, 120, 3):
        assert "噴火した場合" in describe(jma.telegram("66_01_01_*"), limit=limit)


def test_a_warning_names_its_level_and_its_towns_with_their_prefectures():
    path = jma.telegram("45_01_01_*")
    assert "浅間山：レベル3（入山規制）に引き上げ。" in describe(path)
    assert "。入山規制等の火口周辺警報：群馬県嬬恋村" in describe(path)
    assert "Tsumagoi Village, Gunma Prefecture" in describe(path, "en")
