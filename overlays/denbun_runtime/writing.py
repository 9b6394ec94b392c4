"""What the generated writers call to turn values into XML text, or to refuse them."""

import re
from collections.abc import Callable, Sequence

from denbun_runtime.errors import WriteError, excerpt
from denbun_runtime.model import Model, UnknownElement
from denbun_runtime.scalars import ScalarError, spell_str
from denbun_runtime.shape import XSI, generated, local_name, namespace_of, shape_of

__all__ = ["NIL", "Output", "append_body", "counted", "escaped", "quoted", "spelled", "wrong_type"]

NIL = f' xmlns:xsi="{XSI}" xsi:nil="true"'

_needs_care = re.compile('[\x00-\x1f"&<>\ud800-\udfff\ufffe\uffff]').search
_forbidden = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]").search


class Output:
    __slots__ = ("has_unknown_parts", "pieces")

    def __init__(self) -> None:
        self.pieces: list[str] = []
        self.has_unknown_parts = False


def wrong_type(label: str, value: object, expected: str) -> WriteError:
    return WriteError(f"expected {expected}, found {excerpt(value)}", label)


def escaped(value: object, label: str) -> str:
    if type(value) is not str:
        if not isinstance(value, str):
            raise wrong_type(label, value, "text")
        value = spell_str(value)
    if value.isalnum() or not _needs_care(value):  # the first test is quicker, and most names and codes pass it
        return value
    if match := _forbidden(value):
        raise WriteError(f"XML cannot hold the character U+{ord(match[0]):04X}", label)
    return value.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("\r", "&#13;")


def quoted(value: object, label: str) -> str:
    return escaped(value, label).replace('"', "&quot;").replace("\n", "&#10;").replace("\t", "&#9;")


def spelled(spell: Callable[[object], str], value: object, label: str) -> str:
    try:
        text = spell(value)
    except ScalarError as error:
        raise wrong_type(label, value, str(error)) from None
    return quoted(text, label) if _needs_care(text) else text


def counted(items: object, label: str, least: int, most: int | None) -> Sequence[object]:
    if not isinstance(items, list | tuple):
        raise wrong_type(label, items, "a list")
    if len(items) < least or (most is not None and len(items) > most):
        expected = f"at least {least}" if most is None else f"{least} to {most}"
        raise WriteError(f"expected {expected} item(s), found {len(items)}", label)
    return items


def append_body(out: Output, root: Model, indent: str) -> None:
    shape, label = shape_of(type(root)), f"{type(root).__name__}.body"
    value = getattr(root, "body", None)
    if isinstance(value, UnknownElement):
        out.has_unknown_parts = True
    elif body := shape.body_of(value):
        write = generated(shape.model, f"_writers.{body.module}", "WRITERS")[body.name]
        write(out, value, label, indent, local_name(body.tag), f' xmlns="{namespace_of(body.tag)}"')
    else:
        raise wrong_type(label, value, " or ".join(f"{each.module}.{each.name}" for each in shape.bodies.values()))
