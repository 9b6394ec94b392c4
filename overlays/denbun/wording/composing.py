"""Puts marks and facts together. Within a limit, a text grows from its shortest form for as long as it fits."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from denbun.values.terms import Language, in_language
from denbun.wording.facts import Fact, Rank, grouped, ranked, sentence

_FIRST_NAMES = 3
Measure = Callable[[str], int]


class Mark(NamedTuple):
    """What opens a text: a drill, a cancellation or the place, or the less vital word that it is an update."""

    text: str
    is_vital: bool = True
    short_place: str | None = None
    """The short form that a place has, and no other mark."""


class Stamp(NamedTuple):
    """The time of a message, which tells it from the one before. It is used if `is_needed`, or if the news is lost."""

    time: str
    is_needed: bool


@dataclass
class _Draft:
    lang: Language
    marks: list[str]
    facts: list[Fact]
    is_short_enough: Callable[[str], bool]
    kept: dict[int, Fact] = field(default_factory=dict)
    """Each fact that is in the text, by its position, in the form that it has there."""
    stamp: str | None = None
    is_counting: bool = False

    def __str__(self) -> str:
        dropped = len(self.facts) - len(self.kept) if self.is_counting else 0
        note = self.stamp or (dropped and in_language(self.lang, f"ほか{dropped}件", f"+{dropped} more"))
        notes = [in_language(self.lang, f"（{note}）", f"({note})")] if note else []
        sentences = (sentence(self.lang, self.kept[index]) for index in sorted(self.kept))
        return in_language(self.lang, "", " ").join([*self.marks, *sentences, *notes])

    @property
    def fits(self) -> bool:
        return self.is_short_enough(str(self))

    def takes(self, other: "_Draft") -> bool:
        """Becomes the other draft, if that fits."""
        if fits := other.fits:
            vars(self).update(vars(other))
        return fits

    def words(self, index: int, *forms: str) -> bool:
        """Gives a fact the first of these forms that fits."""
        fact = self.kept.get(index) or replace(self.facts[index], names=())
        return any(self.takes(replace(self, kept=self.kept | {index: replace(fact, text=each)})) for each in forms)

    def names(self, index: int, most: int | None = None) -> bool:
        """Spells out as many of its names as fit, and counts the rest."""
        fact, now = self.facts[index], self.kept.get(index, self.facts[index])
        count = fact.shown if most is None else min(most, fact.shown)

        def with_names(shown: int) -> "_Draft":
            return replace(self, kept=self.kept | {index: replace(now, names=fact.names, shown=shown)})

        if self.takes(with_names(count)):
            return True
        return self.takes(with_names(bisect_left(range(1, count), True, key=lambda n: not with_names(n).fits)))


def _forms(fact: Fact) -> tuple[str, ...]:
    return fact.text, *fact.shorter


def _add_core(draft: _Draft, stamp: Stamp | None, *, has_place: bool) -> list[int]:
    """The gravest danger, the news and what to do, each at its shortest. Returns those that fit, by their rank."""
    facts = draft.facts
    order = sorted((each for each in range(len(facts)) if facts[each].rank >= Rank.MORE), key=lambda n: -facts[n].rank)
    for index in (each for each in order if facts[each].rank > Rank.MORE):
        if not facts[index].is_advice or index - 1 in draft.kept:  # advice never stands without its level
            draft.words(index, facts[index].last_resort or _forms(facts[index])[-1])
        if not draft.kept:
            return []
        if not has_place and len(draft.kept) == 1:  # no mark says where, so a name outlasts the action
            draft.names(index, 1)
    if stamp and (stamp.is_needed or all(facts[each].rank is not Rank.NEWS for each in draft.kept)):
        draft.takes(replace(draft, stamp=stamp.time))
    for index in sorted(draft.kept, key=lambda each: not facts[each].is_advice):
        draft.words(index, _forms(facts[index])[-1])
    for index in (each for each in order if facts[each].rank is Rank.MORE):
        if not facts[index].is_advice or index - 1 in draft.kept:
            draft.words(index, _forms(facts[index])[-1])
    return [each for each in order if each in draft.kept]


def _grow(draft: _Draft, core: list[int], marks: Sequence[Mark]) -> None:
    """A level gets its proper name before an action is said in full, and its details after."""
    facts = draft.facts
    for index in core:
        draft.names(index, 1)
    draft.takes(replace(draft, marks=[each.text for each in marks if each.is_vital]))
    draft.takes(replace(draft, marks=[each.text for each in marks]))
    if draft.stamp:
        draft.takes(replace(draft, stamp=in_language(draft.lang, f"{draft.stamp}発表", f"issued {draft.stamp}")))
    for index in (each for each in core if not facts[each].is_advice):
        draft.words(index, *_forms(facts[index])[-3 if facts[index].rank is Rank.LEVEL else -2 : -1])
    for index in sorted(core, key=lambda each: not facts[each].is_advice):
        draft.words(index, *_forms(facts[index]))
    draft.names(core[0], _FIRST_NAMES)
    rest = sorted((each for each in range(len(facts)) if each not in core), key=lambda each: -facts[each].rank)
    is_whole = all(draft.kept[each].text == facts[each].text for each in core)
    has_room = draft.takes(replace(draft, is_counting=True)) and is_whole
    has_room = has_room and all(facts[each].rank < Rank.MORE for each in rest)  # no detail outlasts any news
    for index in (each for each in rest if facts[each].rank is Rank.VITAL):
        has_room = has_room and draft.names(index, 0)
    for index in sorted(draft.kept):
        draft.names(index)
    has_room = has_room and all(each.shown == facts[index].shown for index, each in draft.kept.items())
    for index in (each for each in rest if facts[each].rank is Rank.DETAIL):
        has_room = has_room and draft.names(index)


def compose(
    lang: Language,
    marks: Sequence[Mark],
    facts: list[Fact],
    limit: int | None = None,
    measure: Measure = len,
    stamp: Stamp | None = None,
) -> str:
    """Within a limit the vital marks survive longest, and then the facts by their rank."""
    unique = [group[0] for group in grouped(ranked(facts, Rank.NEWS), lambda each: (each.text, each.names)).values()]
    draft = _Draft(lang, [], unique, lambda text: limit is None or measure(text) <= limit)
    if draft.takes(replace(draft, marks=[each.text for each in marks], kept=dict(enumerate(unique)))):
        return str(draft)
    vital = [each.text for each in marks if each.is_vital]
    draft.marks = short = [each.short_place or each.text for each in marks if each.is_vital]
    if core := _add_core(draft, stamp, has_place=any(each.short_place for each in marks)):
        _grow(draft, core, marks)
        return str(draft)
    endings = [[*vital, "…"], vital, *(short[:count] for count in range(len(short), 0, -1)), ["…"]]
    return str(draft) if any(each and draft.takes(replace(draft, marks=each)) for each in endings) else ""
