"""DMDATA.JP's WebSocket v2 frames, and the files that its archives hold beside the telegrams."""

import base64
import json
import re
from collections.abc import Iterator
from typing import Any

from denbun_models import ParseError

_OTHER_MESSAGES = ("start", "ping", "pong", "error", "change.classification")
_gap = re.compile(r"\s*").match


def frames(text: str) -> Iterator[Any]:
    """The JSON values in a file, one after another or in a list, without the messages that hold no telegram.

    A line that is not JSON comes as a `ParseError`, so that the rest can still be read.
    """
    decoder, position = json.JSONDecoder(), 0
    while (gap := _gap(text, position)) and (position := gap.end()) < len(text):
        try:
            value, position = decoder.raw_decode(text, position)
        except (ValueError, RecursionError) as error:
            yield ParseError(f"this looks like JSON but is not: {error}")
            position = text.find("\n{", position) % (len(text) + 1)
            continue
        for frame in value if isinstance(value, list) else [value]:
            if not (isinstance(frame, dict) and frame.get("type") in _OTHER_MESSAGES):
                yield frame


def only_frame(data: bytes) -> Any:
    found = frames(text := data.decode())
    first = next(found, None)
    if isinstance(first, ParseError):
        raise first
    if next(found, None) is not None:
        raise ParseError("this holds several DMDATA frames, not one telegram: use denbun.read_all")
    return first or json.JSONDecoder().raw_decode(text.lstrip())[0]


def frame_body(frame: Any) -> tuple[bytes, str | None]:
    """The body and type code of a data frame."""
    frame = frame if isinstance(frame, dict) else {}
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


def is_archive_extra(name: str, data: bytes) -> bool:
    """An archive's index, or DMDATA's own JSON conversion of a telegram that is there as XML too."""
    file_name = re.split(r"[/\\]", name)[-1]
    is_named_so = re.fullmatch(r"telegrams\.json|[A-Z]{4}[0-9]{2}_[A-Z]{4}_[0-9]{17}_[0-9a-f]+\.json", file_name)
    return is_named_so is not None and not re.search(rb'"type"\s*:\s*"data"', data)
