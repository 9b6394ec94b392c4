import re
from dataclasses import replace
from datetime import datetime

import pytest

import denbun
from denbun import kana
from tests import jma
from tests.written import edit

REGULAR = """ｾﾞﾝｺｸｻｲｽﾓ1 ｷｼﾖｳ
(STX)
87 03 00 260301170030 C11 //////////// /// A100000 9999

地震情報（地震の活動状況等に関する情報）
令和　８年　３月　１日１７時００分　気象庁発表

　　南海トラフ地震に関連する情報（定例）
特段の変化はありません。
=
(ETX)
"""


def part(count, groups, text):
    return f"ﾂﾅﾐﾖﾎｳ11 ｵｵｻｶ\n(STX)\n30 04 11 260301120300 {count} {groups}9999{text}=\n(ETX)\n"


PARTS = [
    part("C30", "E0 9999 T\n", ""),
    part("C21", "610 ", "\n\n前半\n（１／２）つづく\n"),
    part("C11", "", "\n\n後半\n（２／２）\n"),
]


def test_type_87_in_full():
    telegram = kana.parse(REGULAR)
    assert (telegram.heading, telegram.type, telegram.office, telegram.kind) == ("ｾﾞﾝｺｸｻｲｽﾓ1 ｷｼﾖｳ", "87", "03", "00")
    assert telegram.sent_at == datetime(2026, 3, 1, 17, 0, 30, tzinfo=denbun.JST)
    other = telegram.other_information
    assert (other.reference_time, other.location_code, other.appendix_code) == (None, None, "A100000")
    assert (other.nankai.is_regular, other.nankai.number, telegram.is_real) == (True, None, True)
    assert kana.dumps(telegram) == REGULAR.replace("\n", "\r\n")

    extra = kana.parse(
        edit(REGULAR, "（定例）", "（臨時）（第１２号）", "////////////", "260301163000")
    ).other_information
    assert (extra.nankai.is_regular, extra.nankai.number, extra.reference_time.minute) == (False, 12, 30)


@pytest.mark.parametrize(
    "source",
    [
        REGULAR.replace("\n", "\r\n").encode("cp932"),
        REGULAR.encode("euc_jp"),
        edit(REGULAR, "(STX)\n", "\x02", "(ETX)", "\x03").encode("cp932"),
        edit(REGULAR, "(STX)\n", "", "(ETX)", ""),  # as notice 472 prints it
    ],
)
def test_encodings_and_framings(source):
    assert kana.parse(source) == kana.parse(REGULAR)


def test_parts_are_joined_and_other_telegrams_are_kept():
    source = PARTS[0] + REGULAR + PARTS[1] + PARTS[2]
    telegram = kana.parse(source)
    assert (telegram.groups, telegram.text) == ("E0 9999 T 610", "前半\n後半")
    assert (telegram.is_complete, telegram.is_real, telegram.is_cancelled) == (True, False, True)
    assert telegram.companions == (kana.parse(REGULAR),) == tuple(kana.parse_all(source)[1:])
    assert kana.parse(kana.dumps(telegram, control_codes=True)) == telegram
    assert kana.parse("NNNN\n".join(reversed(PARTS)) + "\0\0").parts == telegram.parts


def test_what_is_incomplete_says_so():
    alone = "令和　８年　３月　１日１２時０１分　気象庁発表\n震度４　高知県東部\n"
    assert kana.parse(alone + "=").is_complete
    for source in (PARTS[0] + PARTS[2], PARTS[2], alone):
        assert not kana.parse(kana.dumps(kana.parse(source))).is_complete


@pytest.mark.parametrize(("letter", "count"), [("9", 9), ("A", 10), ("Z", 35)])
def test_the_count_runs_on_into_letters(letter, count):
    telegram = kana.parse(edit(REGULAR, "C11", f"C{letter}1"))
    assert telegram.parts[0].remaining == count
    assert f" C{letter}1 " in kana.dumps(telegram)


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("震度速報を取り消します。\n", "bare text"),
        (REGULAR[:-12], "truncated"),
        (REGULAR[:-12] + "\n" + PARTS[2], "another one starts inside"),
        (edit(REGULAR, " 9999", ""), "9999"),
        (edit(REGULAR, "260301170030", "261301170030"), "yymmdd"),
        ("<Report/>", "this is XML"),
        (b"", "empty"),
    ],
)
def test_refusals(source, words):
    with pytest.raises(denbun.ParseError, match=words):
        kana.parse(source)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"type": "8"}, "KanaTelegram.type"),
        ({"sent_at": datetime(2026, 3, 1)}, "KanaTelegram.sent_at"),
        ({"parts": (kana.KanaPart(remaining=36),)}, "KanaPart.remaining"),
        ({"parts": (kana.KanaPart(text="a\x03b"),)}, "KanaPart.text"),
        ({"parts": (kana.KanaPart(groups="1 9999\n2"),)}, "KanaPart.groups"),
    ],
)
def test_what_would_not_read_back_is_not_written(changes, field):
    with pytest.raises(denbun.WriteError, match=field):
        kana.dumps(replace(kana.parse(REGULAR), **changes))


def test_all_of_jmas_samples(run):
    paths = sorted(jma.path("samples/kana").iterdir())
    bare = [path for path in paths if re.search("_22(0510|0402)_", path.name)]
    assert (len(paths), len(bare)) == (60, 3)
    for path in paths:
        if path in bare:
            with pytest.raises(denbun.ParseError, match="bare text"):
                kana.parse(path)
            continue
        telegram = kana.parse(path)
        written = kana.dumps(telegram)
        assert kana.parse(written.encode("cp932")) == telegram
        original = path.read_bytes().decode("euc_jp" if "08_06_100915" in path.name else "cp932")
        noise = r"\s|=|\(ETX\)|No\.[0-9]+ -+"
        assert re.sub(noise, "", written) == re.sub(noise, "", original), path.name
        assert run("show", path)[0] == 0


def test_samples_by_their_own_text():
    folder = jma.path("samples/kana")
    tides = kana.parse(folder / "32-39_11_03_120615_VTSE51_kana.txt")
    assert (len(tides.parts), tides.is_complete, tides.type) == (4, True, "32")
    assert "つづく" not in tides.text
    update = kana.parse(folder / "32-35_03_02_100514_VXSE61_kana.txt").other_information
    assert (update.reference_time, update.nankai) == (datetime(2009, 8, 11, 5, 13, 14, tzinfo=denbun.JST), None)
