"""A whole document, as UTF-8 XML."""

from typing import TypeVar

from denbun_runtime.model import Model
from denbun_runtime.shape import generated

_M = TypeVar("_M", bound=Model)
_DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>'


def write_xml(document: _M, model: type[_M], *, allow_known_parts: bool = False) -> bytes:
    # Imported here, so that a process that only reads never loads the writers.
    from denbun_runtime.writing import Output

    out = Output()
    generated(model, f"_writers.{model.__module__.rpartition('.')[2]}", "write_document")(out, document)
    xml = "".join(out.pieces).encode()
    if out.has_unknown_parts:
        from denbun_runtime.grafting import graft

        xml = b"\n" + graft(document, xml, allow_known_parts)
    return b"".join([_DECLARATION, xml, b"\n"])
