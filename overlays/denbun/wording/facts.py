"""Puts facts together, and makes them fit a limit by dropping the least important."""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from itertools import product
from typing import NamedTuple

from denbun.values.terms import Language, in_language
from denbun.wording.quantities import aside

_USUAL_NAMES = 12
_WORD = r"震度[0-9０-９][強弱]?|[0-9.]+ k?m\b[!-~]*|[!-~０-９．ａ-ｚＡ-Ｚ]+[年月日時分]?|\S"
UNBREAKABLE = re.compile(rf"[（「【［＜]*(?:{_WORD})[、。）」】］＞：ー]*\s*|\s+")
"""A piece of text within which a line must not break."""


Measure = Callable[[str], int]
_INERT = re.compile(r"[\s\x00-\x1f\x7f-\x9f\u200e\u200f\u202a-\u202e\u2066-\u2069]+")


class Rank(IntEnum):
    """How long a fact survives within a limit. The first fact of a text outlasts them all."""

    DETAIL = 0
    VITAL = 1
    """It goes only after the details. If it has names, they shrink to a count first."""
    ACTION = 2
    """What to do, or what the text would mislead without."""


@dataclass(frozen=True)
class Fact:
    """A sentence, or a label with the places that it holds for."""

    text: str
    names: tuple[str, ...] = ()
    shown: int = 0
    """How many of the names are spelled out. The rest are counted."""
    rank: Rank = Rank.DETAIL
    shorter: tuple[str, ...] = ()
    """Ever shorter forms of its text, each written for the purpose. Nothing is ever cut."""
    within: str | None = None
    """Where its names lie, such as their prefecture."""


def listing(label: str, names: Iterable[str], *, in_full: bool = False, shorter: tuple[str, ...] = ()) -> list[Fact]:
    """No fact if there is no name."""
    unique = tuple(dict.fromkeys(names))
    shown = len(unique) if in_full or len(unique) <= _USUAL_NAMES + 1 else _USUAL_NAMES
    return [Fact(label, unique, shown, Rank.VITAL if in_full else Rank.DETAIL, shorter)] if unique else []


def joined(lang: Language, names: Iterable[str]) -> str:
    listed = list(names)
    return in_language(lang, "、", "; " if any("," in name for name in listed) else ", ").join(listed)


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def names_text(lang: Language, fact: Fact) -> str:
    names, rest = joined(lang, fact.names[: fact.shown]), len(fact.names) - fact.shown
    if not fact.shown:
        return in_language(lang, f"{rest}地域", f"{rest} area{'s' if rest > 1 else ''}")
    return in_language(lang, f"{names}ほか{rest}地域", f"{names} and {rest} more") if rest else names


def sentence(lang: Language, fact: Fact) -> str:
    text = fact.text
    if fact.names:
        text = in_language(lang, f"{text}：{names_text(lang, fact)}", f"{text}: {names_text(lang, fact)}")
    text += aside(lang, fact.within)
    text = _INERT.sub(" ", text).strip()  # a telegram's text must not break the line, or act on a terminal
    if lang == "en":
        return capitalised(text) + ("" if text.endswith(".") else ".")
    return text + ("" if text.endswith(("。", "】")) else "。")


class Mark(NamedTuple):
    """What opens a text: a drill, a cancellation or the place, or the less vital word that it is an update."""

    text: str
    is_vital: bool = True


def _whole(lang: Language, marks: Sequence[Mark], sentences: Iterable[str]) -> str:
    return in_language(lang, "", " ").join([*(each.text for each in marks), *sentences])


@dataclass(frozen=True)
class _Draft:
    """A text that is being shortened."""

    lang: Language
    marks: Sequence[Mark]
    total: int
    limit: int
    measure: Measure
    is_counted: bool = True
    """Whether it says how many facts have gone."""

    def text(self, facts: Sequence[Fact]) -> str:
        dropped = self.total - len(facts) if self.is_counted else 0
        note = [in_language(self.lang, f"（ほか{dropped}件）", f"(+{dropped} more)")] if dropped else []
        return _whole(self.lang, self.marks, [*(sentence(self.lang, each) for each in facts), *note])

    def fits(self, facts: Sequence[Fact]) -> bool:
        return self.measure(self.text(facts)) <= self.limit

    def shrunk(self, facts: Sequence[Fact], index: int) -> list[Fact]:
        """With as many of one fact's names as fit."""

        def with_names(shown: int) -> list[Fact]:
            return [*facts[:index], replace(facts[index], shown=shown), *facts[index + 1 :]]

        if self.fits(facts):
            return list(facts)
        return with_names(bisect_left(range(1, facts[index].shown), True, key=lambda n: not self.fits(with_names(n))))

    def without_details(self, facts: list[Fact]) -> list[Fact]:
        """From the end, lists shrink and facts go until it fits, or only the first fact and the actions are left."""
        for index in reversed(range(1, len(facts))):
            if facts[index].rank is not Rank.ACTION and not self.fits(facts):
                facts = self.shrunk(facts, index)
                if facts[index].rank is Rank.DETAIL and not facts[index].shown:
                    del facts[index]
        # The first names under the gravest fact matter more than the counts under the others.
        for index in reversed(range(1, len(facts))):
            shrunk = self.shrunk(facts, 0)
            if self.fits(shrunk) and shrunk[0].shown >= min(facts[0].shown, 3):
                return shrunk
            if facts[index].rank is not Rank.ACTION:
                facts = [*facts[:index], *facts[index + 1 :]]
        return facts


def _form(fact: Fact, step: int) -> Fact:
    return replace(fact, text=(fact.text, *fact.shorter)[min(step, len(fact.shorter))])


def _cores(lead: Fact, actions: list[Fact]) -> Iterator[list[Fact]]:
    """Ever shorter. The level and the actions take their short forms by turns."""
    turns = range(2 * max(len(each.shorter) for each in (lead, *actions)) + 1)
    for turn in turns:
        yield [_form(lead, (turn + 1) // 2), *(_form(each, turn // 2) for each in actions)]
    yield [replace(_form(lead, len(turns)), within=None), *(_form(each, len(turns)) for each in actions)]


def compose(
    lang: Language, marks: Sequence[Mark], facts: list[Fact], limit: int | None = None, measure: Measure = len
) -> str:
    """`facts` come gravest first.

    Within a limit the vital marks survive longest, then the first fact, then the actions. The rest goes from the end.
    """
    kept = list(dict.fromkeys(facts))
    if limit is None:
        return _whole(lang, marks, (sentence(lang, each) for each in kept))
    draft, vital = _Draft(lang, marks, len(kept), limit, measure), [each for each in marks if each.is_vital]
    lead, *actions = draft.without_details(kept)
    if draft.fits([lead, *actions]):
        return draft.text([lead, *actions])
    for count in reversed(range(len(actions) + 1)):
        for own_marks, core, is_counted in product((marks, vital), _cores(lead, actions[:count]), (True, False)):
            trial = replace(draft, marks=own_marks, is_counted=is_counted)
            shrunk = trial.shrunk(core, 0)
            if trial.fits(shrunk) and (shrunk[0].shown or not lead.names):
                return trial.text(shrunk)
    lead = replace(_form(lead, len(lead.shorter)), within=None)
    endings = [[sentence(lang, replace(lead, shown=0))], [sentence(lang, replace(lead, names=()))], ["…"]]
    texts = [_whole(lang, vital, each) for each in endings]
    texts += [_whole(lang, vital[:count], []) for count in reversed(range(1, len(vital) + 1))]
    return next((each for each in (*texts, "…") if measure(each) <= limit), "")
