"""Files that hold several deliveries one after another: DMDATA frames, or records from JMA's socket."""

import json
from collections.abc import Iterator
from typing import IO

from denbun.io.dmdata import frames, is_archive_extra
from denbun.io.encoding import to_utf8
from denbun.io.envelopes import looks_like_json
from denbun.io.framing import is_record, records
from denbun.io.sources import MAX_BYTES, too_large
from denbun_models import ParseError

_MOST_ERRORS = 100


def is_bundle(start: bytes) -> bool:
    # As Windows may save it: with a byte-order mark, or in UTF-16.
    text = start.lstrip(b"\xef\xbb\xbf\xff\xfe").replace(b"\0", b"")
    return is_record(start) or looks_like_json(text) or text.strip() == b"[]"


def bundled(file: IO[bytes], name: str) -> Iterator[bytes | ParseError]:
    data = file.read(MAX_BYTES + 1)
    if is_record(data):
        if len(data) > MAX_BYTES:
            raise too_large()
        yield from records(data)
        return
    if is_archive_extra(name, data):
        return
    errors = 0
    for text in _texts(file, data):
        for frame in frames(to_utf8(text).decode()):
            yield frame if isinstance(frame, ParseError) else json.dumps(frame).encode()
            errors += not (isinstance(frame, dict) and frame.get("type") == "data")
            if errors >= _MOST_ERRORS:
                raise ParseError(f"{errors} entries are no DMDATA frames, so the rest is not read")


def _texts(file: IO[bytes], start: bytes) -> Iterator[bytes]:
    """The whole file, or else its lines: a log of frames has no limit on its size."""
    if len(start) <= MAX_BYTES:
        yield start
        return
    file.seek(0)
    while line := file.readline(MAX_BYTES + 1):
        if len(line) > MAX_BYTES:
            raise too_large()
        yield line
