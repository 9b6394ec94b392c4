# Generated from JMA's schemas by `make regenerate`. Do not edit: change codegen/ instead.
"""One straight-line writer for each type of `jmx`."""

from denbun_runtime import scalars
from denbun_runtime.writing import Output, append_body, escaped, spelled, wrong_type

from .. import jmx
from . import ib as ib_writes


def write_control(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, jmx.Control):
        raise wrong_type(label, model, "jmx.Control")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.title, "Control.title")
    pieces.append(f"{inner}<Title>{text}</Title>")
    text = spelled(scalars.spell_datetime, model.date_time, "Control.date_time")
    pieces.append(f"{inner}<DateTime>{text}</DateTime>")
    text = escaped(model.status, "Control.status")
    pieces.append(f"{inner}<Status>{text}</Status>")
    text = escaped(model.editorial_office, "Control.editorial_office")
    pieces.append(f"{inner}<EditorialOffice>{text}</EditorialOffice>")
    text = spelled(scalars.spell_tokens, model.publishing_offices, "Control.publishing_offices")
    pieces.append(f"{inner}<PublishingOffice>{text}</PublishingOffice>")
    pieces.append(f"{indent}</{name}>")


def write_report(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, jmx.Report):
        raise wrong_type(label, model, "jmx.Report")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    write_control(out, model.control, "Report.control", inner, "Control")
    ib_writes.write_head(
        out, model.head, "Report.head", inner, "Head", ' xmlns="http://xml.kishou.go.jp/jmaxml1/informationBasis1/"'
    )
    append_body(out, model, inner)
    pieces.append(f"{indent}</{name}>")


PREFIXES: dict[str, str] = {
    "http://xml.kishou.go.jp/jmaxml1/elementBasis1/": "jmx_eb",
}
WRITERS = {
    "Control": write_control,
    "Report": write_report,
}
