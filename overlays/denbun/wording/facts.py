"""Puts facts together, and makes them fit a limit by dropping the least important."""

import re
from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass, replace

from denbun.values.terms import Language, in_language

_USUAL_NAMES = 12
_WORD = r"震度[0-9０-９][強弱]?|[0-9.]+ k?m\b[!-~]*|[!-~０-９．ａ-ｚＡ-Ｚ]+[年月日時分]?|\S"
UNBREAKABLE = re.compile(rf"[（「【［＜]*(?:{_WORD})[、。）」】］＞：ー]*\s*|\s+")
"""A piece of text within which a line must not break."""


@dataclass(frozen=True)
class Fact:
    """A sentence, or a label with the places that it holds for."""

    text: str
    names: tuple[str, ...] = ()
    shown: int = 0
    """How many of the names are spelled out. The rest are counted."""
    is_vital: bool = False
    """It goes only after the other facts. If it has names, they shrink to a count first."""
    brief: str | None = None
    """Its text without the details, which matter less than the fact that follows."""


def listing(label: str, names: Iterable[str], *, in_full: bool = False) -> list[Fact]:
    """No fact if there is no name."""
    unique = tuple(dict.fromkeys(names))
    shown = len(unique) if in_full or len(unique) <= _USUAL_NAMES + 1 else _USUAL_NAMES
    return [Fact(label, unique, shown, is_vital=in_full)] if unique else []


def joined(lang: Language, names: Iterable[str]) -> str:
    listed = list(names)
    return in_language(lang, "、", "; " if any("," in name for name in listed) else ", ").join(listed)


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def names_text(lang: Language, fact: Fact) -> str:
    names, rest = joined(lang, fact.names[: fact.shown]), len(fact.names) - fact.shown
    if not fact.shown:
        return in_language(lang, f"{rest}地域", f"{rest} area{'s' if rest > 1 else ''}")
    return names + in_language(lang, f"ほか{rest}地域", f" and {rest} more") if rest else names


def _sentence(lang: Language, fact: Fact) -> str:
    text = fact.text + (in_language(lang, "：", ": ") + names_text(lang, fact) if fact.names else "")
    # A telegram's text must not break the line, or act on a terminal.
    text = re.sub(r"[\s\x00-\x1f\x7f-\x9f\u200e\u200f\u202a-\u202e\u2066-\u2069]+", " ", text).strip()
    text = text.replace("）（", "、").replace(") (", "; ").replace(" ()", "")
    if lang == "en":
        return capitalised(text).removesuffix(".") + ". "
    return text.replace("。 ", "。") + ("" if text.endswith(("。", "】")) else "。")


def _text(lang: Language, opening: str, facts: list[Fact], dropped: int) -> str:
    note = in_language(lang, f"（ほか{dropped}件）", f"(+{dropped} more)") if dropped else ""
    return (opening + "".join(_sentence(lang, fact) for fact in facts) + note).strip()


def compose(lang: Language, opening: str, facts: list[Fact], limit: int | None) -> str:
    """`facts` come gravest first. From the last, lists shrink and facts go, until the text fits."""
    kept = list(facts)

    def text_of(trial: list[Fact]) -> str:
        return _text(lang, opening, trial, len(facts) - len(trial))

    def shrink(index: int, room: int) -> None:
        def length(shown: int) -> int:
            return len(text_of([*kept[:index], replace(kept[index], shown=shown), *kept[index + 1 :]]))

        if len(text_of(kept)) > room:
            kept[index] = replace(kept[index], shown=bisect_right(range(1, kept[index].shown), room, key=length))

    if limit is None:
        return text_of(kept)
    for index in reversed(range(1, len(kept))):
        if len(text_of(kept)) > limit:
            shrink(index, limit)
            if not (kept[index].shown or kept[index].is_vital):
                del kept[index]
    # The first names under the gravest fact matter more than the counts under the others.
    brief = replace(kept[0], shown=min(kept[0].shown, 3))
    while len(kept) > 1 and min(len(text_of(kept)), len(text_of([brief, *kept[1:]]))) > limit:
        if len(kept) == 2 and kept[0].brief and kept[1].is_vital:
            kept[0] = brief = replace(kept[0], text=kept[0].brief, brief=None)
        else:
            kept.pop()
    shrink(0, limit)
    if len(text_of(kept)) <= limit:
        return text_of(kept)
    # A lifting that is cut short must not read as the warning.
    mark = (
        in_language(lang, "【解除】", "Lifted: ")
        if re.search("を解除|は解除|すべて解除|lifted|have ended", kept[0].text)
        else ""
    )
    return _text(lang, opening + mark, kept, 0)[: limit - 1] + "…"
