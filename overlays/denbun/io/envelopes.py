"""Takes off what delivery puts around a telegram: compression, socket framing, a WMO heading, a DMDATA frame."""

import re
from itertools import islice
from typing import NamedTuple

from denbun.io.encoding import to_utf8
from denbun.io.framing import after_control_header, is_record, records
from denbun_models import ParseError

_MAX_LAYERS = 8
_HEADING = (
    rb"[\x01\s]*+(?:(?:ZCZC ?)?[0-9]{3,5}\s++)?"
    rb"([A-Z]{4}(?:[0-9]{2}|ii)) [A-Z]{4} [0-9]{6}(?: (?:CC|RR|AA)[A-Z])?@?[\x02\s]*+"
)


class Payload(NamedTuple):
    text: bytes
    """UTF-8, with the lines where the user's file has them."""
    type_code: str | None


def looks_like_json(data: bytes) -> bool:
    return re.match(rb"\s*+(?:\[\s*+)?\{", data) is not None


def _only_record(data: bytes) -> bytes:
    found = list(islice(records(data), 2))
    if len(found) > 1:
        raise ParseError("this holds several socket records, not one telegram: use denbun.read_all")
    return b"".join(found)


def unwrap(data: bytes) -> Payload:
    type_code = None
    is_utf8 = False
    lines = b""
    for _ in range(_MAX_LAYERS):
        if data.startswith((b"\x1f\x8b", b"PK\x03\x04")):
            from denbun.io.compression import decompressed

            data, is_utf8, lines = decompressed(data), False, b""
        elif data[:1] != b"<" and (heading := re.match(_HEADING, data)):
            type_code, lines = heading[1].decode(), b"\n" * heading[0].count(b"\n")
            data = data[heading.end() :]
        elif data[:1] != b"<" and is_record(data):
            data = _only_record(data)
        elif data[:1] != b"<" and (content := after_control_header(data)):
            data = content
        elif data.startswith((b"\x02\x1f\x8b", b"\x01\x02\x1f\x8b")):
            data = data.lstrip(b"\x01\x02")
        elif data.startswith((b"\xfd7zXZ", b"BZh", b"\x28\xb5\x2f\xfd", b"7z\xbc")):
            raise ParseError("this is compressed with xz, bzip2, zstd or 7z: only gzip and zip are read")
        elif not is_utf8:
            data, is_utf8 = to_utf8(data), True
        elif data[:1] != b"<" and looks_like_json(data):
            from denbun.io.dmdata import frame_body, only_frame

            data, type_code = frame_body(only_frame(data))
            is_utf8 = False
        else:
            return Payload(lines + data, type_code)
    raise ParseError("the telegram is wrapped or compressed too many times over")
