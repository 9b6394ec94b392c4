"""Takes off what delivery puts around a telegram: compression, a WMO heading, a DMDATA frame."""

import re
from typing import NamedTuple

from denbun.io.encoding import to_utf8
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


def unwrap(data: bytes) -> Payload:
    type_code = None
    is_utf8 = False
    lines = b""
    for _ in range(_MAX_LAYERS):
        if data.startswith((b"\x1f\x8b", b"PK\x03\x04")):
            from denbun.io.compression import gunzip, unzip_one

            data, is_utf8, lines = (unzip_one if data[:2] == b"PK" else gunzip)(data), False, b""
        elif data[:1] != b"<" and (heading := re.match(_HEADING, data)):
            type_code, lines = heading[1].decode(), b"\n" * heading[0].count(b"\n")
            data = data[heading.end() :]
        elif data.startswith((b"\x02\x1f\x8b", b"\x01\x02\x1f\x8b")):
            data = data.lstrip(b"\x01\x02")
        elif data.startswith((b"\xfd7zXZ", b"BZh", b"\x28\xb5\x2f\xfd", b"7z\xbc")):
            raise ParseError("this is compressed with xz, bzip2, zstd or 7z: only gzip and zip are read")
        elif not is_utf8:
            data, is_utf8 = to_utf8(data), True
        elif data[:1] != b"<" and re.match(rb"\s*+\{", data):
            data, type_code = _frame_body(data)
            is_utf8 = False
        else:
            return Payload(lines + data, type_code)
    raise ParseError("the telegram is wrapped or compressed too many times over")


def _frame_body(data: bytes) -> tuple[bytes, str | None]:
    """The body and type code of a DMDATA.JP WebSocket v2 frame."""
    import base64
    import json

    try:
        frame = json.loads(data)
    except (ValueError, RecursionError) as error:
        raise ParseError(f"this looks like JSON but is not: {error}") from None
    if "$format" in frame:
        raise ParseError("this is JSON from denbun.to_dict, not XML: use denbun.from_dict")
    if frame.get("type") != "data" or not isinstance(body := frame.get("body"), str):
        found = f"its type is {str(frame.get('type'))[:40]!r}"
        raise ParseError(f"this JSON is not a DMDATA data frame with a body: {found}")
    if frame.get("format") not in ("xml", "a/n", None):
        raise ParseError(f"the DMDATA frame has the format {str(frame['format'])[:40]!r}, expected 'xml'")
    head = frame.get("head")
    type_code = str(head.get("type")) if isinstance(head, dict) else ""
    try:
        is_base64 = frame.get("encoding") == "base64"
        content = base64.b64decode("".join(body.split()), validate=True) if is_base64 else body.encode()
    except ValueError as error:
        raise ParseError(f"the body of the DMDATA frame is damaged: {error}") from None
    return content, type_code if re.fullmatch("[A-Z]{4}[0-9i]{2}", type_code) else None
