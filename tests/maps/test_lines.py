import sys

import pytest

from denbun.maps import lines
from denbun.maps.lines import heading_size, wrapped


@pytest.mark.parametrize(
    ("text", "letters", "expected"),
    [
        ("ただちに高い所へ避難してください。", 11, ["ただちに高い所へ", "避難してください。"]),
        ("石川県気象防災速報（線状降水帯発生）", 14, ["石川県気象防災速報", "（線状降水帯発生）"]),
        ("香川県早期注意情報（明後日まで）", 13, ["香川県早期注意情報", "（明後日まで）"]),
        ("金沢市、かほく市、つくばみらい市", 8, ["金沢市、", "かほく市、", "つくばみらい市"]),
        ("レベル４土砂災害危険警報", 10, ["レベル４土砂災害", "危険警報"]),
        ("熱中症警戒アラート", 7, ["熱中症警戒", "アラート"]),
        ("津波警報・注意報・予報", 8, ["津波警報・", "注意報・予報"]),
        ("Expected height 10 m or more", 9, ["Expected height", "10 m or more"]),
    ],
)
def test_lines_break_between_phrases(text, letters, expected):
    assert wrapped(text, 10, 10 * letters) == expected


def test_a_word_that_is_longer_than_a_line_loses_nothing():
    assert wrapped("あ" * 7, 10, 30) == ["あああ", "あああ", "あ"]


def test_a_heading_shrinks_before_its_phrase_is_broken():
    assert heading_size("熱中症警戒アラート", 180, 26, 16) == 20


def test_without_budoux_lines_still_break_at_punctuation(monkeypatch):
    monkeypatch.setitem(sys.modules, "budoux", None)
    monkeypatch.setattr(lines, "_phrase_parser", lines._phrase_parser.__wrapped__)
    assert wrapped("川を離れ、山へ逃げる", 10, 70) == ["川を離れ、", "山へ逃げる"]
