"""Kana-kanji code telegrams (かな漢字・コード電文), the text format that came before XML."""

from denbun.kana.codec import dumps, parse, parse_all
from denbun.kana.telegram import KanaPart, KanaTelegram, OtherInformation

__all__ = ["KanaPart", "KanaTelegram", "OtherInformation", "dumps", "parse", "parse_all"]
