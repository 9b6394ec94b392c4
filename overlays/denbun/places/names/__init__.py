"""Finds a prefecture, municipality or ward by any way of writing its name, its address or its code."""

import difflib
import re
import unicodedata
from functools import cache, lru_cache

from denbun import codes, towns
from denbun.errors import AmbiguousPlaceError, UnknownNameError
from denbun.places.names import bare, english, japanese
from denbun.places.names.numbers import code_of

_LONGEST = 200  # of an address, only the start matters


@lru_cache(maxsize=8192)
def find(name: str) -> str:
    """The code of the one place that the text fits."""
    text = unicodedata.normalize("NFKC", name[:_LONGEST]).strip()
    if re.fullmatch("[0-9]+|[0-9]{5}-[0-9]", text):
        return code_of(text.replace("-", ""))
    language = japanese if re.search("[ぁ-ヿ一-鿿]", text) else english
    key = language.key(text)
    found: list[str] = language.candidates(text)
    if meant := bare.usually_meant(key, found):
        return meant
    if len(found) == 1 and key not in _misleading():
        return found[0]
    if found:
        listed = ", ".join(f"{_with_prefecture(code)} ({code})" for code in found)
        listed += ", but more often means a region or another place" if len(found) == 1 else ""
        remedy = "add the prefecture" if len({code[:2] for code in found}) > 1 else "write the name in full"
        raise AmbiguousPlaceError(f"{text!r} could be {listed}: {remedy}, or give the code", tuple(found))
    close = difflib.get_close_matches(key[:50], language.index(), n=6, cutoff=0.65)
    guesses = tuple(dict.fromkeys(each.code for spelling in close for each in language.index()[spelling]))[:5]
    advice = f": did you mean {', '.join(dict.fromkeys(map(_with_prefecture, guesses)))}?" if guesses else ""
    error = UnknownNameError(f"there is no municipality {name[:100]!r}{advice}")
    error.suggestions = guesses
    raise error


@cache
def _misleading() -> set[str]:
    return {(english if each.isascii() else japanese).key(each) for each in bare.MISLEADING}


def _with_prefecture(code: str) -> str:
    prefecture = codes.table("prefecture")[code[:2]].name
    return prefecture if towns.is_prefecture(code) else prefecture + towns.full_name(code)
