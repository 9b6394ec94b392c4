import re

import pytest

from denbun.drill import Replay
from tests import jma, written as w


@pytest.mark.parametrize(
    ("name", "english", "japanese"),
    [
        ("VPWW55", "Level 4 heavy rain danger warning", "レベル４大雨危険警報  高知市"),
        ("VPWW54", "does not tell alert levels", "高知市はレベル４です。"),
        ("VXKOii", "Level 3 river flood warning", "3.90 m"),
        ("VXWW50", "Level 4 landslide danger warning", "解除"),
        ("VPHW51", "Sighted", "13:10:00"),
        ("VPBS50", "120 mm or more in 1 h", "1時間に120ミリ以上"),
        ("VPTWii", "Typhoon No. 1 (Kasou)", "東側500km 西側300km"),
        ("VPWW57", "level 4   03-01 21:00", "レベル4相当  03-01 21:00"),
        ("VPFT50", "Heat index (WBGT)", "対象日            2026-03-01"),
        ("VPFW60", "rain or landslide", "［高］［中］の期間なし: 2区域中1区域"),
        ("VPWP50", "? no forecast", "発表状況ではありません"),
        ("VPFD50", "the body is left out", "本文は省略"),
    ],
)
def test_each_family(run, name, english, japanese):
    for lang, expected in (("en", english), ("ja", japanese)):
        assert expected in run("show", "-", "--lang", lang, stdin=w.ALL[name].encode())[1]


def test_chiba_is_shown_by_municipality_and_worst_first(run):
    output = run("show", jma.weather("20260813110137_0_VPWW55_120000"), "--lang", "ja")[1]
    level_5 = output.partition("レベル５大雨特別警報")[2].partition("レベル４")[0]
    assert len(level_5.split()) == 14
    assert "54区域中12区域" in output


def test_all_shows_parts_and_amounts(run):
    warning, series = (
        " ".join(run("show", "-", "--all", "--lang", "en", stdin=xml.encode())[1].split())
        for xml in (w.ALL["VPWW57"], w.time_series())
    )
    assert "storm surge (other coasts) below advisory class" in warning
    assert "rain in 1 h 03-02 00:00 03-02 03:00 100 mm or more" in series
    assert "frost ? ? ?" in series


def test_a_lifted_flood_is_not_shown_as_level_2(run):
    assert "advisory lifted" in run("show", "-", "--lang", "en", stdin=w.flood("10").encode())[1]


def test_watch_follows_several_feeds(run, no_proxy):
    with Replay([w.ALL["VPWW55"], w.ALL["VPWS50"]], speed=float("inf")) as replay:
        feeds = [word for feed in ("extra", "regular") for word in ("--feed", f"{replay.url}/feed/{feed}.xml")]
        status, output, _ = run("watch", "--once", *feeds)
    assert (status, "VPWW55" in output, "VPWS50" in output) == (0, True, True)


def test_a_rivers_highest_forecast_does_not_pass_for_its_peak(run):
    falling = w.edit(w.flood(), 'unit="m" condition="欠測"/>', 'unit="m">3.50</eb:WaterLevel>')
    output = run("show", "-", "--lang", "en", stdin=falling.encode())[1]
    assert re.search(r"Now +Highest forecast .*\n.* 3\.90 m.* 3\.50 m", output)
