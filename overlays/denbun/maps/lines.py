"""How wide a text is, and where its lines may break."""

import re
from collections.abc import Callable, Iterator
from functools import cache, lru_cache
from itertools import accumulate, pairwise

from denbun.wording.facts import UNBREAKABLE

_CLAUSE_ENDS = re.compile("(?<=[、。：　])(?![）」])|(?=ほか[0-9])|(?=（)")
_LONGEST_NAME = 12
_PLACE_ENDINGS = tuple("都道府県市区町村")
# To BudouX, a long compound such as 石川県土砂災害警戒情報 is one phrase.
_COMPOUND_JOINTS = re.compile(
    "(?<=[・県])|(?<=地方)|(?<=レベル[0-9０-９])|(?<!特別)(?<!危険)(?=警報|注意報)|(?=特別警報|危険警報|[警注][戒意]情報|アラート)"
)
_EMS = (
    dict.fromkeys(" .,:;'ijlI", 0.3)
    | dict.fromkeys("()frt-/", 0.4)
    | dict.fromkeys("0123456789aceksvxyz", 0.57)
    | dict.fromkeys("bdghnopqu", 0.62)
    | dict.fromkeys("mwMW%@", 0.95)
)


def text_width(words: str, size: float) -> float:
    """A generous guess, because the viewer chooses the font."""
    return size * sum(_EMS.get(letter, 0.74 if letter.isascii() else 1.0) for letter in words)


@cache
def _phrase_parser() -> Callable[[str], list[str]]:
    try:
        import budoux
    except ImportError:  # an SVG needs no extra, and then has only the breaks that need no model
        return lambda clause: [clause]
    return budoux.load_default_japanese_parser().parse


def _cut(words: str, positions: set[int]) -> list[str]:
    """At those of the positions that are not within a number, or before a closing mark."""
    allowed = positions.intersection(accumulate(map(len, UNBREAKABLE.findall(words))))
    return [words[start:end] for start, end in pairwise(sorted({0, *allowed, len(words)}))]


@lru_cache(maxsize=4096)
def _phrases_of(clause: str) -> list[str]:
    if not re.search("[ぁ-鿿]", clause):
        return UNBREAKABLE.findall(clause)
    is_name, is_aside = clause.rstrip("、。）").endswith(_PLACE_ENDINGS), clause[0] == "（" and clause[-1] == "）"
    if len(clause) <= _LONGEST_NAME and (is_name or is_aside):
        return [clause]  # BudouX would take かほく市, or （明後日まで）, for two phrases
    ends = {
        *accumulate(map(len, _phrase_parser()(clause))),
        *(each.end() for each in re.finditer(" (?![0-9])", clause)),
    }
    return _cut(clause, {end for end in ends if not re.match("[市区町村](?![一-鿿])", clause[end:])})


def phrases(words: str) -> list[str]:
    """The pieces that a line should keep whole: phrases and names in Japanese, and words in English."""
    return [phrase for clause in _CLAUSE_ENDS.split(words) for phrase in _phrases_of(clause)]


def _parts_of_compound(phrase: str) -> list[str]:
    return _cut(phrase, {each.start() for each in _COMPOUND_JOINTS.finditer(phrase)})


def _pieces(words: str, ems: float, splitters: tuple[Callable[[str], list[str]], ...]) -> Iterator[str]:
    """Only a piece that is longer than a whole line goes on to the next, rougher way of splitting."""
    for piece in splitters[0](words):
        is_too_long = len(splitters) > 1 and text_width(piece.rstrip(), 1) > ems
        yield from _pieces(piece, ems, splitters[1:]) if is_too_long else [piece]


def wrapped(words: str, size: float, width: float) -> list[str]:
    lines = [""]
    for piece in _pieces(words, width / size, (phrases, _parts_of_compound, UNBREAKABLE.findall, list)):
        if lines[-1] and text_width((lines[-1] + piece).rstrip(), size) > width:
            lines.append("")
        lines[-1] += piece
    return [line.strip() for line in lines if line.strip()]


def heading_size(words: str, width: float, largest: int, smallest: int) -> int:
    """The largest at which it takes at most two lines, and no phrase must be broken."""
    longest = max((text_width(each.rstrip(), 1) for each in phrases(words)), default=0)
    sizes = range(largest, smallest, -1)
    return next((size for size in sizes if longest * size <= width and len(wrapped(words, size, width)) <= 2), smallest)
