"""JMA's socket framing: a length and a kind, then a binary control header (BCH), the heading and the body.

The layout is that of a city's published receiver, not of JMA's specification.
"""

import re
from collections.abc import Iterator

from denbun_models import ParseError

_RECORD = re.compile(rb"([0-9]{8})([Aa]N|[Bb]I|[Ff]X|EN)")
_CONTROL = b"EN"


def is_record(data: bytes) -> bool:
    return _RECORD.match(data) is not None


def records(data: bytes) -> Iterator[bytes]:
    """The content of each record that holds a telegram."""
    position = 0
    while match := _RECORD.match(data, position):
        position = match.end() + int(match[1])
        if position > len(data):
            found = len(data) - match.end()
            raise ParseError(f"the socket record is truncated: found {found} bytes, expected {int(match[1])}")
        if match[2] != _CONTROL:
            yield data[match.end() : position]
    if data[position:].strip():
        raise ParseError(f"found something else at byte {position}, expected a socket record")


def after_control_header(data: bytes) -> bytes | None:
    """The heading and body, if `data` starts with a BCH."""
    length = 4 * (data[0] & 0x0F) if data and data[0] >> 4 == 1 else 0
    return data[length:] if length >= 12 and re.match(rb"\s+[A-Z]{4}[0-9i]{2} ", data[length : length + 16]) else None
