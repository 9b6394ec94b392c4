import pytest

import denbun
from denbun import NankaiKeyword as Keyword
from tests import jma, written


def test_the_stage_comes_from_info_serial_and_a_commentary_has_none():
    extra, commentary, regular = (denbun.read(written.ALL[code]) for code in ("VYSE50", "VYSE51", "VYSE52"))
    assert (extra.keyword, extra.stage, extra.keyword_code, extra.is_extra) == (
        Keyword.MEGAQUAKE_CAUTION,
        "巨大地震注意",
        "130",
        True,
    )
    assert (extra.text, extra.appendix, extra.next_advisory) == ("本文です。", "参考です。", "次は明日です。")
    assert (commentary.stage, commentary.number, commentary.is_regular) == (None, 3, False)
    assert (regular.stage, regular.number, regular.is_regular) == (None, None, True)


@pytest.mark.parametrize(
    ("kind", "title", "expected"),
    [
        ("定例", "南海トラフ地震に関連する情報（定例）", (True, None, None, None)),
        ("臨時", "南海トラフ地震に関連する情報（臨時）（第１号）", (False, None, None, 1)),
        ("臨時", "南海トラフ地震臨時情報（巨大地震警戒）", (False, "巨大地震警戒", "巨大地震警戒", None)),
        ("臨時", "南海トラフ地震関連解説情報（第１２号）", (False, "臨時解説", None, 12)),
        ("定例", "南海トラフ地震関連解説情報", (True, "定例解説", None, None)),
    ],
)
def test_the_forms_in_vxse56(kind, title, expected):
    text = f"\n　　{title}\n\n＊＊　本文　＊＊\n南海トラフ地震臨時情報（調査終了）もあります。\n＊＊　次回発表予定　＊＊\n明日です。\n＊＊　（参考）　種類　＊＊\n参考です。"
    report = denbun.read(written.activity(text, headline=f"南海トラフ地震に関連する情報（{kind}）を発表します。"))
    assert (report.type_code, report.is_regular, report.keyword, report.stage, report.number) == ("VXSE56", *expected)
    assert (report.next_advisory, report.appendix) == ("明日です。", "参考です。")


def test_an_activity_report_that_mentions_the_trough_is_still_one():
    text = "伊豆東部の地震活動\n南海トラフ地震臨時情報（調査中）とは関係ありません。"
    assert type(denbun.read(written.activity(text))) is denbun.ActivityReport


def test_subsequent_earthquake_advisory():
    advisory = denbun.read(written.SUBSEQUENT)
    assert (advisory.event_ids, advisory.serial, advisory.text, advisory.appendix) == (
        ("99999999999999",),
        None,
        "本文です。",
        "参考です。",
    )
    withdrawn = denbun.read(written.cancelled(written.SUBSEQUENT))
    assert (withdrawn.text, withdrawn.appendix) == ("先ほどの情報を取り消します。", None)


def test_each_vxse56_sample_says_what_its_vyse_twin_says():
    twins = {
        (each.event_ids, each.is_cancelled, each.number): each for each in map(denbun.read, jma.telegrams("*VYSE5?"))
    }
    older = [denbun.read(path) for path in jma.telegrams("7[45]_*VXSE56")]
    assert len(older) == len(twins) == 12
    for report in older:
        twin = twins[report.event_ids, report.is_cancelled, report.number]
        assert (report.keyword, report.stage, report.is_regular) == (twin.keyword, twin.stage, twin.is_regular)
        assert bool(report.next_advisory) == bool(twin.next_advisory)
    assert type(denbun.read(jma.telegram("32-35_09_01_191111_VXSE56"))) is denbun.ActivityReport
