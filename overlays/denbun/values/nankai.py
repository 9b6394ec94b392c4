"""The titles of Nankai Trough information (南海トラフ地震に関連する情報)."""

import re
from dataclasses import dataclass

from denbun.values.terms import Term, term_of
from denbun.values.text import folded
from denbun.values.value import Value

EXTRA_INFORMATION = "南海トラフ地震臨時情報"
COMMENTARY = "南海トラフ地震関連解説情報"
TITLE_OF_2017 = "南海トラフ地震に関連する情報"


class NankaiKeyword(Term):
    """What a Nankai Trough bulletin is: a stage of extra information (臨時情報), or a kind of commentary."""

    INVESTIGATING = "調査中", "Under analysis"
    MEGAQUAKE_WARNING = "巨大地震警戒", "Megathrust earthquake alert"
    MEGAQUAKE_CAUTION = "巨大地震注意", "Megathrust earthquake attention"
    INVESTIGATION_ENDED = "調査終了", "Analysis complete"
    REGULAR_COMMENTARY = "定例解説", "Regular commentary"
    EXTRA_COMMENTARY = "臨時解説", "Extra commentary"


@dataclass(frozen=True, kw_only=True)
class NankaiTitle(Value):
    """A title line, in the 2017 form (notice 472) or a later one (manual p184-185)."""

    text: str
    """The whole line, in Japanese."""
    keyword: NankaiKeyword | None
    """The stage or the kind of commentary. `None` in the 2017 form, which had no keywords."""
    is_regular: bool
    """Whether it is from the monthly meeting (定例), and not prompted by something observed."""
    number: int | None
    """Its place in a numbered run of bulletins, the N of 第N号. `None` if the title has none."""


def read_nankai_title(line: str) -> NankaiTitle | None:
    titles = f"({EXTRA_INFORMATION}|{COMMENTARY}|{TITLE_OF_2017})"
    match = re.fullmatch(titles + r"(?:\((?!第)([^()]+)\))?(?:\(第([0-9]{1,8})号\))?", folded(line))
    if not match or (match[1] != COMMENTARY and not match[2]):
        return None
    title, qualifier, number = match.groups()
    keyword = None
    if title == EXTRA_INFORMATION:
        keyword = term_of(NankaiKeyword, qualifier)
    elif title == COMMENTARY:
        keyword = NankaiKeyword.EXTRA_COMMENTARY if number else NankaiKeyword.REGULAR_COMMENTARY
    return NankaiTitle(
        text=line.strip(),
        keyword=keyword,
        is_regular=qualifier == "定例" or keyword == NankaiKeyword.REGULAR_COMMENTARY,
        number=int(number) if number else None,
    )
