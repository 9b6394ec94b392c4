"""Puts marks and facts together, and makes them fit a limit by dropping the least important."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, product
from typing import NamedTuple

from denbun.values.terms import Language, in_language
from denbun.wording.facts import USUAL_NAMES, Fact, Rank, grouped, ranked, sentence

Measure = Callable[[str], int]


class Mark(NamedTuple):
    """What opens a text: a drill, a cancellation or the place, or the less vital word that it is an update."""

    text: str
    is_vital: bool = True
    short_place: str | None = None
    """The short form that a place has, and no other mark."""


@dataclass(frozen=True)
class _Draft:
    """A text that is being shortened."""

    lang: Language
    marks: Sequence[str]
    limit: int
    measure: Measure
    total: int = 0
    """How many facts there were, if it is to say how many have gone."""

    def text(self, facts: Sequence[Fact]) -> str:
        dropped = self.total - len(facts)
        note = [in_language(self.lang, f"（ほか{dropped}件）", f"(+{dropped} more)")] if dropped > 0 else []
        return _whole(self.lang, [*self.marks, *(sentence(self.lang, each) for each in facts), *note])

    def fits(self, facts: Sequence[Fact]) -> bool:
        return self.measure(self.text(facts)) <= self.limit

    def shrunk(self, facts: Sequence[Fact], index: int) -> list[Fact]:
        """With as many of one fact's names as fit."""

        def with_names(shown: int) -> list[Fact]:
            return [*facts[:index], replace(facts[index], shown=shown), *facts[index + 1 :]]

        if self.fits(facts):
            return list(facts)
        return with_names(bisect_left(range(1, facts[index].shown), True, key=lambda n: not self.fits(with_names(n))))

    def grown(self, facts: Sequence[Fact]) -> Sequence[Fact]:
        """With the names back that there is room for."""
        for index in (index for index, each in enumerate(facts) if each.shown):
            most = replace(facts[index], shown=min(len(facts[index].names), USUAL_NAMES))
            facts = self.shrunk([*facts[:index], most, *facts[index + 1 :]], index)
        return facts

    def without_details(self, facts: list[Fact]) -> list[Fact]:
        """From the end, lists shrink and facts go until it fits, or only the news and the actions are left."""
        for index in reversed(range(1, len(facts))):
            if facts[index].rank < Rank.MORE and not self.fits(facts):
                facts = self.shrunk(facts, index)
                if facts[index].rank is Rank.DETAIL and not facts[index].shown:
                    del facts[index]
        # The first names under the gravest fact matter more than the counts under the others.
        for index in reversed(range(1, len(facts))):
            shrunk = self.shrunk(facts, 0)
            if self.fits(shrunk) and shrunk[0].shown >= min(facts[0].shown, 3):
                return shrunk
            if facts[index].rank < Rank.MORE:
                facts = [*facts[:index], *facts[index + 1 :]]
        return facts


def _whole(lang: Language, pieces: Iterable[str]) -> str:
    return in_language(lang, "", " ").join(pieces)


def _selections(core: list[Fact]) -> Iterator[list[Fact]]:
    """Ever fewer: the lowest rank goes first, from the end. The last resorts are not spent on further news."""
    while core:
        yield core
        for spares_advice in (True, False) if all(each.rank > Rank.MORE for each in core) else ():
            yield [
                replace(each, shorter=(each.last_resort,))
                if each.last_resort and not (spares_advice and each.is_advice)
                else each
                for each in core
            ]
        lowest = min(reversed(core), key=lambda each: each.rank)
        core = [each for each in core if each is not lowest]


def _is_aside(fact: Fact) -> bool:
    return fact.is_advice or fact.rank <= Rank.ACTION


def _forms(facts: list[Fact]) -> Iterator[list[Fact]]:
    """Ever shorter. A level loses its details before an action is shortened, but its proper name only after."""

    def form(fact: Fact, step: int, spare: int = 0) -> Fact:
        return replace(fact, text=(fact.text, *fact.shorter)[max(min(step, len(fact.shorter) - spare), 0)])

    steps = range(max(len(each.shorter) for each in facts) + 1)
    for action, level in product(steps, steps):
        yield [form(each, action) if _is_aside(each) else form(each, level, 1) for each in facts]
    yield [form(each, steps[-1], each.rank is Rank.LEVEL and not each.is_advice) for each in facts]
    yield [form(each, steps[-1]) for each in facts]


def _cores(core: list[Fact], *, has_place: bool) -> Iterable[list[Fact]]:
    """The best first. Where no mark says the place, the names do, so one of them outlasts the action."""
    named = [[replace(each, shown=min(each.shown, 1)) for each in facts] for facts in _selections(core)]
    counted = [[replace(each, shown=0) for each in facts] for facts in named]
    bare = [[replace(each, names=()) for each in facts] for facts in counted]
    ordered = chain(*zip(named, counted, bare, strict=True)) if has_place else chain(named, counted, bare)
    return map(list, dict.fromkeys(map(tuple, ordered)))


def compose(
    lang: Language, marks: Sequence[Mark], facts: list[Fact], limit: int | None = None, measure: Measure = len
) -> str:
    """Within a limit the vital marks survive longest, and then the facts by their rank."""
    unique, full = (
        [group[0] for group in grouped(ranked(facts, Rank.NEWS), lambda each: (each.text, each.names)).values()],
        tuple(each.text for each in marks),
    )
    if limit is None:
        return _whole(lang, [*full, *(sentence(lang, each) for each in unique)])
    draft = _Draft(lang, full, limit, measure, len(unique))
    if draft.fits(core := draft.without_details(unique)):
        return draft.text(core)
    vital = tuple(each.text for each in marks if each.is_vital)
    short = tuple(each.short_place or each.text for each in marks if each.is_vital)
    for kept in _cores(core, has_place=any(each.short_place for each in marks)):
        forms = dict.fromkeys(map(tuple, _forms(kept)))
        for own_marks, form, total in product(dict.fromkeys((full, vital, short)), forms, (draft.total, 0)):
            trial = replace(draft, marks=own_marks, total=total)
            if trial.fits(form):
                return trial.text(trial.grown(form))
    endings = [(*vital, "…"), vital, *(short[:count] for count in range(len(short), 0, -1)), ("…",)]
    return next((text for each in endings if (text := _whole(lang, each)) and measure(text) <= limit), "")
