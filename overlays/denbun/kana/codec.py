"""Reads and writes kana-kanji code telegrams."""

import re
from collections.abc import Iterator
from dataclasses import replace

from denbun.io.envelopes import unwrap
from denbun.io.kana_syntax import COMMON_PART, COUNT_DIGITS, DATE_LINE
from denbun.io.sources import Source, source_bytes
from denbun.kana.telegram import KanaPart, KanaTelegram, read_time
from denbun.values.time import JST
from denbun_models import ParseError, WriteError

_STX, _ETX = r"(?:\x02|\(STX\))", r"(?:\x03|\(ETX\))"
_HEADING = r"[ｦ-ﾟァ-ー]+ ?[0-9０-９]+ [ｦ-ﾟァ-ー]+"
# JMA's sample files number their telegrams with a ruled line, and WMO lines may stand there too.
_BETWEEN = r"(?:[ \n\x00\x01\x1a]|No\.[0-9]+ -+|NNNN|[A-Z]{4}[0-9]{2} [A-Z]{4} [0-9]{6}[ A-Z@]*)*+"
_START = rf"(?:({_HEADING})[ \n]*+)?(?:{_STX}[ \n]*+)?{COMMON_PART}(?=\s)"
_ANOTHER_START = rf"{_STX}|(?m:^){COMMON_PART}"
_END = rf"{_ETX}|(?<==)\s*+(?:\Z|(?={_START}))|\Z"


def parse(source: Source) -> KanaTelegram:
    """The first telegram in `source`, with its parts joined. Any others are kept as its `companions`."""
    first, *others = parse_all(source)
    return replace(first, companions=tuple(others))


def parse_all(source: Source) -> list[KanaTelegram]:
    """All telegrams in `source`, each with its parts joined. If any is damaged, `ParseError` gives its line.

    An intensity flash may come as bare text, without a heading or codes. Any other bare text is refused.
    """
    text = re.sub(r"\r\r?\n|\r", "\n", unwrap(source_bytes(source)).text.decode())
    telegrams: list[KanaTelegram] = []
    open_runs: dict[KanaTelegram, int] = {}
    for piece in _pieces(text):
        common = replace(piece, parts=())
        index = open_runs.get(common)
        if index is not None and all(part.remaining != piece.parts[0].remaining for part in telegrams[index].parts):
            parts = sorted(telegrams[index].parts + piece.parts, key=lambda part: -part.remaining)
            telegrams[index] = replace(piece, parts=tuple(parts))
        else:
            open_runs[common] = len(telegrams)
            telegrams.append(piece)
    if not telegrams:
        raise ParseError("the input is empty")
    return telegrams


def _pieces(text: str) -> Iterator[KanaTelegram]:
    between, start, end, date_line = map(re.compile, (_BETWEEN, _START, _END, DATE_LINE))
    position = 0
    while (gap := between.match(text, position)) and (position := gap.end()) < len(text):
        common = start.match(text, position)
        stop = end.search(text, common.end() if common else position)
        assert stop is not None  # it matches the end of the text
        try:
            body = text[common.end() if common else position : stop.start()].rstrip(" \n\x00")
            if (common or date_line.match(body)) and re.search(_ANOTHER_START, body):
                raise ValueError("the telegram is truncated: another one starts inside it")
            if common:
                yield _coded(common, body)
            elif date_line.match(text, position):
                part = KanaPart(text=body.removesuffix("=").rstrip("\n"), has_end_mark=body.endswith("="))
                yield KanaTelegram(parts=(part,))
            elif text.startswith("<", position):
                raise ValueError("this is XML, not a kana-kanji code telegram: use denbun.read")
            else:
                found = text[position : position + 30].partition("\n")[0]
                raise ValueError(f"found bare text ({found!r}), expected a heading and `aa bb nn time Cnf`")
        except ValueError as error:
            raise ParseError(str(error), line=text.count("\n", 0, position) + 1) from None
        position = stop.end()


def _coded(common: re.Match[str], rest: str) -> KanaTelegram:
    heading, type_, office, kind, time, count, ends_groups = common.groups()
    if not rest.endswith("="):
        raise ValueError("the telegram is truncated: it does not end with =")
    # A group may be 9999 too, but no further group follows the closing one on its line.
    closed = re.match(r"([ -~\n]*?)(?<!\S)9999(?!\S)[ ]*+(?![!-~])", rest[:-1])
    if not closed:
        raise ValueError("the code groups do not end with 9999")
    try:
        sent_at = read_time(time)
    except ValueError:
        raise ValueError(f"found the time {time}, expected yymmddhhmmss") from None
    part = KanaPart(
        remaining=COUNT_DIGITS.index(count) + 1,
        ends_groups=ends_groups == "1",
        groups=closed[1].strip(),
        text=rest[closed.end() : -1].strip("\n"),
    )
    return KanaTelegram(heading=heading, type=type_, office=office, kind=kind, sent_at=sent_at, parts=(part,))


def dumps(telegram: KanaTelegram, *, control_codes: bool = False) -> str:
    """The telegram and its companions as text with CRLF line ends. JMA sends it encoded as CP932.

    STX and ETX are spelled `(STX)` and `(ETX)`, as in JMA's samples, unless `control_codes` is true.
    """
    stx, etx = ("\x02", "\x03") if control_codes else ("(STX)", "(ETX)")
    blocks = []
    numbers: dict[KanaTelegram, set[int]] = {}
    for each in (telegram, *telegram.companions):
        if not each.parts:
            raise WriteError("expected at least one part", "KanaTelegram.parts")
        # Only a repeated number tells a telegram from an earlier one with the same codes, so such a part goes first.
        common = replace(each, parts=(), companions=())
        taken, numbers[common] = numbers.get(common, set()), {part.remaining for part in each.parts}
        for part in sorted(each.parts, key=lambda part: part.remaining not in taken):
            if re.search(rf"{_ANOTHER_START}|{_ETX}|\r|=\s*{_START}", part.text):
                raise WriteError("the text holds CR, STX, ETX or the start of a telegram", "KanaPart.text")
            if each.type is not None:
                heading = f"{each.heading}\n" if each.heading else ""
                text = f"\n\n{part.text}\n" if part.text else ""
                blocks.append(f"{heading}{stx}\n{_code_part(each, part)}{text}=\n{etx}\n")
            elif re.match(DATE_LINE, part.text):
                blocks.append(f"{part.text}\n{'=' if part.has_end_mark else ''}\n{etx}\n")
            else:
                raise WriteError("text without codes must start with its date line", "KanaPart.text")
    return "\n".join(blocks).replace("\n", "\r\n")


def _code_part(telegram: KanaTelegram, part: KanaPart) -> str:
    if telegram.heading is not None and not re.fullmatch(_HEADING, telegram.heading):
        raise WriteError(f"expected a form like ｾﾞﾝｺｸｻｲｽﾓ1 ｷｼﾖｳ, found {telegram.heading!r}", "KanaTelegram.heading")
    for name in ("type", "office", "kind"):
        if not re.fullmatch("[0-9]{2}", str(value := getattr(telegram, name))):
            raise WriteError(f"expected two digits, found {value!r}", f"KanaTelegram.{name}")
    if telegram.sent_at is None or telegram.sent_at.utcoffset() is None:
        raise WriteError("expected a datetime with a time zone", "KanaTelegram.sent_at")
    if not 1 <= part.remaining <= len(COUNT_DIGITS):
        raise WriteError(f"expected 1 to {len(COUNT_DIGITS)}, found {part.remaining}", "KanaPart.remaining")
    if not re.fullmatch(r"[ -<>-~\n]*", part.groups) or re.search(rf"(?<!\S)9999 *\n|{_ETX}", part.groups):
        raise WriteError("expected ASCII groups without = or a closing 9999", "KanaPart.groups")
    time = f"{telegram.sent_at.astimezone(JST):%y%m%d%H%M%S}"
    count = f"C{COUNT_DIGITS[part.remaining - 1]}{part.ends_groups:d}"
    return " ".join(filter(None, [telegram.type, telegram.office, telegram.kind, time, count, part.groups, "9999"]))
