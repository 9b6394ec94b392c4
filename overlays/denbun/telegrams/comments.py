"""Fixed comments (固定付加文): one element holds several, as a list of codes and one text."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from denbun.values.text import folded
from denbun.values.value import Value
from denbun_models import seis


@dataclass(frozen=True, kw_only=True)
class Comment(Value):
    """One of JMA's standard remarks (固定付加文), such as that there is no threat of a tsunami."""

    code: str | None
    """From the table `comment`. `None` if the telegram gives no code and the text is in no table."""
    text: str
    """The remark in Japanese, which may have several lines."""


def comment_forms(comments: seis.Comment | None) -> list[seis.CommentForm]:
    if comments is None:
        return []
    forms = (
        comments.warning_comment,
        comments.forecast_comment,
        comments.observation_comment,
        comments.var_comment,
    )
    return [form for form in forms if form]


def sentences(text: str) -> list[str]:
    return re.split(r"\n|(?<=。) +", text.strip())


def read_comments(form: seis.CommentForm) -> Iterator[Comment]:
    text = form.text.strip()
    # Tsunami comments have several lines and a blank one between them (manual p71), others one line (p138).
    # Some archives turn each line break into a space.
    for pieces in ([text], re.split(r"\n\s*\n| \u3000 ", text), sentences(text)):
        if len(pieces) == len(form.codes):
            return (Comment(code=code, text=piece.strip()) for code, piece in zip(form.codes, pieces, strict=True))
    return _matched_by_table(text, list(form.codes))


def _matched_by_table(text: str, unused_codes: list[str]) -> Iterator[Comment]:
    from denbun import codes

    table = codes.table("comment")
    longest = max(entry.name.count("\n") + 1 for entry in table.values())
    lines = [line.strip() for line in sentences(text) if line.strip()]
    position = 0
    while position < len(lines):
        runs = [lines[position : position + count] for count in range(longest, 0, -1)]
        run = next((run for run in runs if codes.comment_code("".join(run))), runs[-1])
        code = codes.comment_code("".join(run))
        if code:  # two codes may share a sentence, and the telegram's own stands
            twins = (
                each for each in unused_codes if each in table and folded(table[each].name) == folded(table[code].name)
            )
            code = next(twins, code)
        if code in unused_codes:
            unused_codes.remove(code)
        yield Comment(code=code, text="\n".join(run))
        position += len(run)
    for code in unused_codes:
        yield Comment(code=code, text=table[code].name if code in table else "")
