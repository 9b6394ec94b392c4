"""Finds the XML in a text as people save it, or says what the text is instead. Lines keep their numbers."""

import re

from denbun.errors import KanaInputError
from denbun_models import ParseError

_CLEAN_START = b'<?xml version="1.0" encoding="UTF-8"?>'
_LONGEST_NOTICE = 2048
_FIRST_TAG = rb"(?is)(?>\s+|<\?.*?\?>|<!--.*?-->)*+<(!doctype\s+html|[\w.:-]+)"
_VALUE_ON_ITS_OWN_LINE = rb"(<([^\s<>/!?]++)[^<>]*+(?<!/)>)[ \t\r]*+\n([ \t]*+)([^<]*+)(</\2)\s*+>"

# A formatter that re-indents values does it to all of them, so Control/DateTime tells.
_reindented_time = re.compile(rb"DateTime>[ \t\r]*\n\s*[0-9]").search


def extract_xml(text: bytes) -> bytes:
    if not text.endswith((b">", b">\n")):
        text = text.rstrip(b"\x00\x03\x1a\r\n\t ")  # ETX, padding, and the end mark of DOS
    if not text.startswith(_CLEAN_START):
        text = _without_preamble(text)
    if _reindented_time(text, 0, 2048):
        text = re.sub(_VALUE_ON_ITS_OWN_LINE, _unindented, text)
    return text


def refuse_other_documents(xml: bytes) -> None:
    """Name the two things that downloaders most often save in place of a telegram."""
    tag = match[1].lower().rpartition(b":")[2] if (match := re.match(_FIRST_TAG, xml)) else b""
    if tag.endswith(b"html") or tag in (b"head", b"body"):
        title = re.search(rb"(?i)<title>([^<]{1,200})</title>", xml[:8192])
        named = f" ({title[1].decode(errors='replace').strip()!r})" if title else ""
        raise ParseError(f"this is an HTML page{named}, not a telegram: the download probably failed")
    if tag == b"feed":
        raise ParseError("this is an Atom feed, which lists telegrams: fetch them with `denbun watch`")


def _without_preamble(text: bytes) -> bytes:
    preamble, bracket, rest = text.partition(b"<")
    notice = preamble.strip(b"\x01\x02\r\n\t ")
    if notice:
        from denbun.io.kana_syntax import looks_like_kana

        if notice[257:262] == b"ustar":
            raise ParseError(
                "this is a tar archive, not one telegram: use denbun.read_all, on an archive that is not inside another"
            )
        if looks_like_kana(notice[:_LONGEST_NOTICE].decode(errors="ignore")):
            raise KanaInputError("this is a kana-kanji code telegram, not XML: use denbun.kana.parse")
    if not (notice or bracket):
        raise ParseError("the input is empty")
    if not bracket or len(notice) > _LONGEST_NOTICE:
        start = notice[:120].decode(errors="ignore")[:30]
        raise ParseError(f"this is neither XML nor a kana-kanji code telegram: it starts with {start!r}")
    # The declaration goes: it must come first, and the text is UTF-8 by now whatever it says.
    declaration = re.match(rb"(?s)(?>\s+|<!--.*?-->)*+<\?xml\s[^<>]*\?>", xml := bracket + rest)
    skipped = declaration[0] if declaration else b""
    return b"\n" * (preamble + skipped).count(b"\n") + xml[len(skipped) :]


def _unindented(match: re.Match[bytes]) -> bytes:
    start_tag, _, indent, content, end_tag = match.groups()
    lines = content.replace(b"\r\n", b"\n").split(b"\n")
    if not lines[-1].strip():
        lines.pop()
    if indent and all(line.startswith(indent) or not line for line in lines[1:]):
        lines[1:] = [line.removeprefix(indent) for line in lines[1:]]
    value = b"\n".join(lines)
    # The line breaks move into the end tag, where they mean nothing.
    return start_tag + value + end_tag + b"\n" * (match[0].count(b"\n") - (start_tag + value).count(b"\n")) + b">"
