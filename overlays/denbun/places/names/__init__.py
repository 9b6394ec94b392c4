"""Finds a prefecture, municipality or ward by any way of writing its name, its address or its code."""

import difflib
import re
import unicodedata
from functools import lru_cache

from denbun import codes, towns
from denbun.errors import AmbiguousPlaceError, UnknownNameError
from denbun.places.names import english, japanese
from denbun.places.names.numbers import code_of

_LONGEST = 200  # of an address, only the start matters
# Programs rely on these bare names for three great cities, although small towns have them too.
_GREAT_CITIES = {"横浜": "1410000", "yokohama": "1410000", "川崎": "1413000", "kawasaki": "1413000", "神戸": "2810000"}


@lru_cache(maxsize=8192)
def find(name: str) -> str:
    """The code of the one place that the text fits."""
    text = unicodedata.normalize("NFKC", name[:_LONGEST]).strip()
    if re.fullmatch("[0-9]+|[0-9]{5}-[0-9]", text):
        return code_of(text.replace("-", ""))
    language = japanese if re.search("[ぁ-ヿ一-鿿]", text) else english
    key = language.key(text)
    found: list[str] = language.candidates(text)
    if key in _GREAT_CITIES:
        return _GREAT_CITIES[key]
    # A bare name that one town shares with a prefecture, such as 長野, means the town.
    if len(found) == 1 or (len(found) == 2 and towns.is_prefecture(min(found, key=len))):
        return max(found, key=len)
    if found:
        listed = ", ".join(f"{_with_prefecture(code)} ({code})" for code in found)
        remedy = "add the prefecture" if len({code[:2] for code in found}) > 1 else "write the name in full"
        raise AmbiguousPlaceError(f"{text!r} could be {listed}: {remedy}, or give the code", tuple(found))
    close = difflib.get_close_matches(key[:50], language.index(), n=6, cutoff=0.65)
    guesses = tuple(dict.fromkeys(each.code for spelling in close for each in language.index()[spelling]))[:5]
    advice = f": did you mean {', '.join(dict.fromkeys(map(_with_prefecture, guesses)))}?" if guesses else ""
    error = UnknownNameError(f"there is no municipality {name[:100]!r}{advice}")
    error.suggestions = guesses
    raise error


def _with_prefecture(code: str) -> str:
    prefecture = codes.table("prefecture")[code[:2]].name
    return prefecture if towns.is_prefecture(code) else prefecture + towns.full_name(code)
