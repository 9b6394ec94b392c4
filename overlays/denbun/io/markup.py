"""Finds the XML in a text as people save it, or says what the text is instead. Lines keep their numbers."""

import re

from denbun.errors import KanaInputError
from denbun_models import ParseError

_LONGEST_NOTICE = 2048
_FIRST_TAG = rb"(?is)(?>\s+|<\?.*?\?>|<!--.*?-->)*+<(!doctype\s+html|[\w.:-]+)"

_has_clean_start = re.compile(rb"""<\?xml version=(["'])1\.0\1 encoding=\1(?:UTF|utf)-8\1 ?\?>|<Report """).match
_reindented_time = re.compile(rb"DateTime>[ \t\r]*\n\s*[0-9]").search


def extract_xml(text: bytes) -> bytes:
    if not text.endswith((b">", b">\n", b">\r\n")):
        text = text.rstrip(b"\x00\x03\x1a\r\n\t ")  # ETX, padding, and the end mark of DOS
    return text if _has_clean_start(text) else _without_preamble(text)


def is_reindented(xml: bytes) -> bool:
    """A formatter that puts values on lines of their own does it to all of them, so Control/DateTime tells."""
    return _reindented_time(xml, 0, 2048) is not None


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
