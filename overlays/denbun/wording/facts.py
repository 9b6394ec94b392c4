"""A fact is one sentence, with its short forms and its rank."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import TypeVar

from denbun.state.topics import Topic
from denbun.values.terms import Language, in_language

_T = TypeVar("_T")
_K = TypeVar("_K")
USUAL_NAMES = 12
_WORD = r"震度[0-9０-９][強弱]?|[0-9.]+ k?m\b[!-~]*|[!-~０-９．ａ-ｚＡ-Ｚ]+[年月日時分]?|\S"
UNBREAKABLE = re.compile(rf"[（「【［＜]*(?:{_WORD})[、。）」】］＞：ー]*\s*|\s+")
"""A piece of text within which a line must not break."""


_INERT = re.compile(r"[\s\x00-\x1f\x7f-\x9f\u200e\u200f\u202a-\u202e\u2066-\u2069]+")


class Rank(IntEnum):
    """How long a fact survives within a limit. From `MORE` on, all take their short forms before one goes."""

    DETAIL = 0
    VITAL = 1
    """It goes only after the details. If it has names, they shrink to a count first."""
    MORE = 2
    """Further news, and what to do about that."""
    ACTION = 3
    """What to do, or what the text would mislead without."""
    NEWS = 4
    """The first fact of a text has at least this."""
    LEVEL = 5
    """A warning that still stands and matters more than the news, and what to do about it."""


@dataclass(frozen=True)
class Fact:
    """A sentence, or a label with the places that it holds for."""

    text: str
    names: tuple[str, ...] = ()
    shown: int = 0
    """How many of the names are spelled out. The rest are counted."""
    rank: Rank = Rank.DETAIL
    shorter: tuple[str, ...] = ()
    """Ever shorter forms of its text, each written for the purpose. Only the last may abbreviate a level."""
    last_resort: str | None = None
    """For when all else is at its shortest: a level without its where and when, or an action in two words."""
    headed: tuple[str, str] | None = None
    """For a sign: a heading, and the rest of the text to go under it."""
    is_advice: bool = False
    unless: Topic | None = None
    """It is left out of a text that tells of a warning of this topic, which says more."""


def ranked(facts: list[Fact], rank: Rank) -> list[Fact]:
    """With the first at least of that rank."""
    return [replace(each, rank=max(each.rank, rank)) for each in facts[:1]] + facts[1:]


def grouped(items: Iterable[_T], key: Callable[[_T], _K]) -> dict[_K, list[_T]]:
    """In the order in which each key first comes."""
    groups: dict[_K, list[_T]] = {}
    for each in items:
        groups.setdefault(key(each), []).append(each)
    return groups


def listing(
    label: str,
    names: Iterable[str],
    *,
    in_full: bool = False,
    shorter: tuple[str, ...] = (),
    last_resort: str | None = None,
    headed: tuple[str, str] | None = None,
) -> Fact:
    unique = tuple(dict.fromkeys(names))
    shown = len(unique) if in_full or len(unique) <= USUAL_NAMES + 1 else USUAL_NAMES
    return Fact(label, unique, shown, Rank.VITAL if in_full else Rank.DETAIL, shorter, last_resort, headed)


def listings(entries: Iterable[tuple[str, str]], *, in_full: bool = False, shorter: tuple[str, ...] = ()) -> list[Fact]:
    """Each label with the names that go with it."""
    groups = grouped(entries, lambda each: each[0]).items()
    return [listing(label, (name for _, name in own), in_full=in_full, shorter=shorter) for label, own in groups]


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
        names = names_text(lang, fact)
        text = in_language(lang, f"{text}：{names}", f"{text}: {names}") if text else names
    text = _INERT.sub(" ", text).strip()  # a telegram's text must not break the line, or act on a terminal
    if lang == "en":
        return capitalised(text) + ("" if text.endswith(".") else ".")
    return text + ("" if text.endswith(("。", "】")) else "。")
