"""The patterns of kana-kanji code telegrams (JMA's technical notice 472), which XML input must tell apart."""

import re

# aa bb nn, the time, and Cnf.
COMMON_PART = r"([0-9]{2}) ([0-9]{2}) ([0-9]{2}) ([0-9]{12}) C([1-9A-Z])([01])"
# The text of an intensity flash (震度速報) is also sent alone, and then starts with its date line.
DATE_LINE = r"(?:昭和|平成|令和)[^\n]{4,40}発表"
COUNT_DIGITS = "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"


def looks_like_kana(text: str) -> bool:
    return bool(re.search(rf"(?m)^[ \x02]*(?:{COMMON_PART}|{DATE_LINE})", text))
