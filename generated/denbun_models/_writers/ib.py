# Generated from JMA's schemas by `make regenerate`. Do not edit: change codegen/ instead.
"""One straight-line writer for each type of `ib`."""

from denbun_runtime import scalars
from denbun_runtime.writing import NIL, Output, counted, escaped, quoted, spelled, wrong_type

from .. import ib
from . import eb as eb_writes


def write_kind(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, ib.Kind):
        raise wrong_type(label, model, "ib.Kind")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.name, "Kind.name")
    pieces.append(f"{inner}<Name>{text}</Name>")
    if model.code is not None:
        text = escaped(model.code, "Kind.code")
        pieces.append(f"{inner}<Code>{text}</Code>")
    if model.condition is not None:
        text = escaped(model.condition, "Kind.condition")
        pieces.append(f"{inner}<Condition>{text}</Condition>")
    pieces.append(f"{indent}</{name}>")


def write_area(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, ib.Area):
        raise wrong_type(label, model, "ib.Area")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.name, "Area.name")
    pieces.append(f"{inner}<Name>{text}</Name>")
    if model.code is not None:
        text = escaped(model.code, "Area.code")
        pieces.append(f"{inner}<Code>{text}</Code>")
    for item in model.circles if type(model.circles) is list else counted(model.circles, "Area.circles", 0, None):
        eb_writes.write_circle(out, item, "Area.circles", inner, "jmx_eb:Circle")
    for item in (
        model.coordinates
        if type(model.coordinates) is list
        else counted(model.coordinates, "Area.coordinates", 0, None)
    ):
        eb_writes.write_coordinate(out, item, "Area.coordinates", inner, "jmx_eb:Coordinate")
    for item in model.lines if type(model.lines) is list else counted(model.lines, "Area.lines", 0, None):
        eb_writes.write_coordinate(out, item, "Area.lines", inner, "jmx_eb:Line")
    for item in model.polygons if type(model.polygons) is list else counted(model.polygons, "Area.polygons", 0, None):
        eb_writes.write_coordinate(out, item, "Area.polygons", inner, "jmx_eb:Polygon")
    pieces.append(f"{indent}</{name}>")


def write_areas(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, ib.Areas):
        raise wrong_type(label, model, "ib.Areas")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.code_type, "Areas.code_type")
    attributes += f' codeType="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(model.areas, "Areas.areas", 1, None):
        write_area(out, item, "Areas.areas", inner, "Area")
    pieces.append(f"{indent}</{name}>")


def write_item(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, ib.Item):
        raise wrong_type(label, model, "ib.Item")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(model.kinds, "Item.kinds", 1, None):
        write_kind(out, item, "Item.kinds", inner, "Kind")
    for item in (
        model.last_kinds if type(model.last_kinds) is list else counted(model.last_kinds, "Item.last_kinds", 0, None)
    ):
        write_kind(out, item, "Item.last_kinds", inner, "LastKind")
    write_areas(out, model.areas, "Item.areas", inner, "Areas")
    pieces.append(f"{indent}</{name}>")


def write_information(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, ib.Information):
        raise wrong_type(label, model, "ib.Information")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "Information.type")
    attributes += f' type="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(model.items, "Information.items", 1, None):
        write_item(out, item, "Information.items", inner, "Item")
    pieces.append(f"{indent}</{name}>")


def write_headline(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, ib.Headline):
        raise wrong_type(label, model, "ib.Headline")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.text, "Headline.text")
    pieces.append(f"{inner}<Text>{text}</Text>")
    for item in (
        model.informations
        if type(model.informations) is list
        else counted(model.informations, "Headline.informations", 0, None)
    ):
        write_information(out, item, "Headline.informations", inner, "Information")
    pieces.append(f"{indent}</{name}>")


def write_head(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, ib.Head):
        raise wrong_type(label, model, "ib.Head")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.title, "Head.title")
    pieces.append(f"{inner}<Title>{text}</Title>")
    text = spelled(scalars.spell_datetime, model.report_date_time, "Head.report_date_time")
    pieces.append(f"{inner}<ReportDateTime>{text}</ReportDateTime>")
    if model.target_date_time is None:
        pieces.append(f"{inner}<TargetDateTime{NIL}/>")
    else:
        text = spelled(scalars.spell_datetime, model.target_date_time, "Head.target_date_time")
        pieces.append(f"{inner}<TargetDateTime>{text}</TargetDateTime>")
    if model.target_dt_dubious is not None:
        text = escaped(model.target_dt_dubious, "Head.target_dt_dubious")
        pieces.append(f"{inner}<TargetDTDubious>{text}</TargetDTDubious>")
    if model.target_duration is not None:
        text = spelled(scalars.spell_duration, model.target_duration, "Head.target_duration")
        pieces.append(f"{inner}<TargetDuration>{text}</TargetDuration>")
    if model.valid_date_time is not None:
        text = spelled(scalars.spell_datetime, model.valid_date_time, "Head.valid_date_time")
        pieces.append(f"{inner}<ValidDateTime>{text}</ValidDateTime>")
    text = escaped(model.event_id, "Head.event_id")
    pieces.append(f"{inner}<EventID>{text}</EventID>")
    text = escaped(model.info_type, "Head.info_type")
    pieces.append(f"{inner}<InfoType>{text}</InfoType>")
    text = escaped(model.serial, "Head.serial")
    pieces.append(f"{inner}<Serial>{text}</Serial>")
    text = escaped(model.info_kind, "Head.info_kind")
    pieces.append(f"{inner}<InfoKind>{text}</InfoKind>")
    text = escaped(model.info_kind_version, "Head.info_kind_version")
    pieces.append(f"{inner}<InfoKindVersion>{text}</InfoKindVersion>")
    write_headline(out, model.headline, "Head.headline", inner, "Headline")
    pieces.append(f"{indent}</{name}>")


PREFIXES: dict[str, str] = {
    "http://xml.kishou.go.jp/jmaxml1/elementBasis1/": "jmx_eb",
}
WRITERS = {
    "Kind": write_kind,
    "Area": write_area,
    "Areas": write_areas,
    "Item": write_item,
    "Information": write_information,
    "Headline": write_headline,
    "Head": write_head,
}
