# Generated from JMA's schemas by `make regenerate`. Do not edit: change codegen/ instead.
"""One straight-line writer for each type of `volc`."""

from denbun_runtime import scalars
from denbun_runtime.writing import Output, counted, escaped, quoted, spelled, wrong_type

from .. import volc
from . import eb as eb_writes


def write_event_time(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, volc.EventTime):
        raise wrong_type(label, model, "volc.EventTime")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.event_date_time is not None:
        eb_writes.write_date_time(out, model.event_date_time, "EventTime.event_date_time", inner, "EventDateTime")
    if model.event_date_time_utc is not None:
        eb_writes.write_date_time(
            out, model.event_date_time_utc, "EventTime.event_date_time_utc", inner, "EventDateTimeUTC"
        )
    if model.event_date_time_comment is not None:
        text = escaped(model.event_date_time_comment, "EventTime.event_date_time_comment")
        pieces.append(f"{inner}<EventDateTimeComment>{text}</EventDateTimeComment>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_size(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, volc.Size):
        raise wrong_type(label, model, "volc.Size")
    if model.unknown:
        out.has_unknown_parts = True
    if model.type is not None:
        text = quoted(model.type, "Size.type")
        attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "Size.unit")
        attributes += f' unit="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float_or_none, model.value, "Size.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_distance(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, volc.Distance):
        raise wrong_type(label, model, "volc.Distance")
    if model.unknown:
        out.has_unknown_parts = True
    if model.type is not None:
        text = quoted(model.type, "Distance.type")
        attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "Distance.unit")
        attributes += f' unit="{text}"'
    if model.description is not None:
        text = quoted(model.description, "Distance.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = escaped(model.value, "Distance.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_property(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, volc.Property):
        raise wrong_type(label, model, "volc.Property")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    if model.size is not None:
        write_size(out, model.size, "Property.size", inner, "Size")
    for item in counted(model.polygons, "Property.polygons", 1, None):
        eb_writes.write_coordinate(out, item, "Property.polygons", inner, "jmx_eb:Polygon")
    eb_writes.write_plume_direction(
        out, model.plume_direction, "Property.plume_direction", inner, "jmx_eb:PlumeDirection"
    )
    write_distance(out, model.distance, "Property.distance", inner, "Distance")
    if model.remark is not None:
        text = escaped(model.remark, "Property.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>")


def write_kind(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, volc.Kind):
        raise wrong_type(label, model, "volc.Kind")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.name, "Kind.name")
    pieces.append(f"{inner}<Name>{text}</Name>")
    if model.formal_name is not None:
        text = escaped(model.formal_name, "Kind.formal_name")
        pieces.append(f"{inner}<FormalName>{text}</FormalName>")
    if model.code is not None:
        text = escaped(model.code, "Kind.code")
        pieces.append(f"{inner}<Code>{text}</Code>")
    if model.condition is not None:
        text = escaped(model.condition, "Kind.condition")
        pieces.append(f"{inner}<Condition>{text}</Condition>")
    if model.property is not None:
        write_property(out, model.property, "Kind.property", inner, "Property")
    pieces.append(f"{indent}</{name}>")


def write_area(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, volc.Area):
        raise wrong_type(label, model, "volc.Area")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.name, "Area.name")
    pieces.append(f"{inner}<Name>{text}</Name>")
    text = escaped(model.code, "Area.code")
    pieces.append(f"{inner}<Code>{text}</Code>")
    if model.coordinate is not None:
        eb_writes.write_coordinate(out, model.coordinate, "Area.coordinate", inner, "Coordinate")
    if model.area_from_mark is not None:
        text = escaped(model.area_from_mark, "Area.area_from_mark")
        pieces.append(f"{inner}<AreaFromMark>{text}</AreaFromMark>")
    if model.crater_name is not None:
        text = escaped(model.crater_name, "Area.crater_name")
        pieces.append(f"{inner}<CraterName>{text}</CraterName>")
    if model.crater_coordinate is not None:
        eb_writes.write_coordinate(out, model.crater_coordinate, "Area.crater_coordinate", inner, "CraterCoordinate")
    pieces.append(f"{indent}</{name}>")


def write_areas(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, volc.Areas):
        raise wrong_type(label, model, "volc.Areas")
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
    if not isinstance(model, volc.Item):
        raise wrong_type(label, model, "volc.Item")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    if model.event_time is not None:
        write_event_time(out, model.event_time, "Item.event_time", inner, "EventTime")
    write_kind(out, model.kind, "Item.kind", inner, "Kind")
    if model.last_kind is not None:
        write_kind(out, model.last_kind, "Item.last_kind", inner, "LastKind")
    if model.areas is not None:
        write_areas(out, model.areas, "Item.areas", inner, "Areas")
    if model.area is not None:
        write_area(out, model.area, "Item.area", inner, "Area")
    if model.ash_depth_category is not None:
        text = escaped(model.ash_depth_category, "Item.ash_depth_category")
        pieces.append(f"{inner}<AshDepthCategory>{text}</AshDepthCategory>")
    pieces.append(f"{indent}</{name}>")


def write_volcano_info(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, volc.VolcanoInfo):
        raise wrong_type(label, model, "volc.VolcanoInfo")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "VolcanoInfo.type")
    attributes += f' type="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(model.items, "VolcanoInfo.items", 1, None):
        write_item(out, item, "VolcanoInfo.items", inner, "Item")
    pieces.append(f"{indent}</{name}>")


def write_ash_info(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, volc.AshInfo):
        raise wrong_type(label, model, "volc.AshInfo")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "AshInfo.type")
    attributes += f' type="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = spelled(scalars.spell_datetime, model.start_time, "AshInfo.start_time")
    pieces.append(f"{inner}<StartTime>{text}</StartTime>")
    text = spelled(scalars.spell_datetime, model.end_time, "AshInfo.end_time")
    pieces.append(f"{inner}<EndTime>{text}</EndTime>")
    for item in counted(model.items, "AshInfo.items", 1, None):
        write_item(out, item, "AshInfo.items", inner, "Item")
    pieces.append(f"{indent}</{name}>")


def write_ash_infos(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, volc.AshInfos):
        raise wrong_type(label, model, "volc.AshInfos")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "AshInfos.type")
    attributes += f' type="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(model.ash_infos, "AshInfos.ash_infos", 1, None):
        write_ash_info(out, item, "AshInfos.ash_infos", inner, "AshInfo")
    pieces.append(f"{indent}</{name}>")


def write_volcano_info_content(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, volc.VolcanoInfoContent):
        raise wrong_type(label, model, "volc.VolcanoInfoContent")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.volcano_headline is not None:
        text = escaped(model.volcano_headline, "VolcanoInfoContent.volcano_headline")
        pieces.append(f"{inner}<VolcanoHeadline>{text}</VolcanoHeadline>")
    if model.volcano_activity is not None:
        text = escaped(model.volcano_activity, "VolcanoInfoContent.volcano_activity")
        pieces.append(f"{inner}<VolcanoActivity>{text}</VolcanoActivity>")
    if model.volcano_prevention is not None:
        text = escaped(model.volcano_prevention, "VolcanoInfoContent.volcano_prevention")
        pieces.append(f"{inner}<VolcanoPrevention>{text}</VolcanoPrevention>")
    if model.next_advisory is not None:
        text = escaped(model.next_advisory, "VolcanoInfoContent.next_advisory")
        pieces.append(f"{inner}<NextAdvisory>{text}</NextAdvisory>")
    if model.other_info is not None:
        text = escaped(model.other_info, "VolcanoInfoContent.other_info")
        pieces.append(f"{inner}<OtherInfo>{text}</OtherInfo>")
    if model.appendix is not None:
        text = escaped(model.appendix, "VolcanoInfoContent.appendix")
        pieces.append(f"{inner}<Appendix>{text}</Appendix>")
    if model.text is not None:
        text = escaped(model.text, "VolcanoInfoContent.text")
        pieces.append(f"{inner}<Text>{text}</Text>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_plume(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, volc.Plume):
        raise wrong_type(label, model, "volc.Plume")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    eb_writes.write_plume_height(
        out, model.plume_height_above_crater, "Plume.plume_height_above_crater", inner, "jmx_eb:PlumeHeightAboveCrater"
    )
    if model.plume_height_above_sea_level is not None:
        eb_writes.write_plume_height(
            out,
            model.plume_height_above_sea_level,
            "Plume.plume_height_above_sea_level",
            inner,
            "jmx_eb:PlumeHeightAboveSeaLevel",
        )
    eb_writes.write_plume_direction(out, model.plume_direction, "Plume.plume_direction", inner, "jmx_eb:PlumeDirection")
    if model.plume_comment is not None:
        text = escaped(model.plume_comment, "Plume.plume_comment")
        pieces.append(f"{inner}<PlumeComment>{text}</PlumeComment>")
    pieces.append(f"{indent}</{name}>")


def write_wind_above_crater_elements(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, volc.WindAboveCraterElements):
        raise wrong_type(label, model, "volc.WindAboveCraterElements")
    if model.unknown:
        out.has_unknown_parts = True
    if model.height_property is not None:
        text = quoted(model.height_property, "WindAboveCraterElements.height_property")
        attributes += f' heightProperty="{text}"'
    if model.description is not None:
        text = quoted(model.description, "WindAboveCraterElements.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    eb_writes.write_plume_height(
        out,
        model.wind_height_above_sea_level,
        "WindAboveCraterElements.wind_height_above_sea_level",
        inner,
        "jmx_eb:WindHeightAboveSeaLevel",
    )
    eb_writes.write_wind_degree(
        out, model.wind_degree, "WindAboveCraterElements.wind_degree", inner, "jmx_eb:WindDegree"
    )
    eb_writes.write_wind_speed(out, model.wind_speed, "WindAboveCraterElements.wind_speed", inner, "jmx_eb:WindSpeed")
    pieces.append(f"{indent}</{name}>")


def write_wind_above_crater(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, volc.WindAboveCrater):
        raise wrong_type(label, model, "volc.WindAboveCrater")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    eb_writes.write_date_time(out, model.date_time, "WindAboveCrater.date_time", inner, "jmx_eb:DateTime")
    for item in (
        model.wind_above_crater_elements
        if type(model.wind_above_crater_elements) is list
        else counted(model.wind_above_crater_elements, "WindAboveCrater.wind_above_crater_elements", 0, None)
    ):
        write_wind_above_crater_elements(
            out, item, "WindAboveCrater.wind_above_crater_elements", inner, "WindAboveCraterElements"
        )
    pieces.append(f"{indent}</{name}>")


def write_volcano_observation(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, volc.VolcanoObservation):
        raise wrong_type(label, model, "volc.VolcanoObservation")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.event_time is not None:
        write_event_time(out, model.event_time, "VolcanoObservation.event_time", inner, "EventTime")
    if model.color_plume is not None:
        write_plume(out, model.color_plume, "VolcanoObservation.color_plume", inner, "ColorPlume")
    if model.white_plume is not None:
        write_plume(out, model.white_plume, "VolcanoObservation.white_plume", inner, "WhitePlume")
    if model.wind_above_crater is not None:
        write_wind_above_crater(
            out, model.wind_above_crater, "VolcanoObservation.wind_above_crater", inner, "WindAboveCrater"
        )
    if model.other_observation is not None:
        text = escaped(model.other_observation, "VolcanoObservation.other_observation")
        pieces.append(f"{inner}<OtherObservation>{text}</OtherObservation>")
    if model.appendix is not None:
        text = escaped(model.appendix, "VolcanoObservation.appendix")
        pieces.append(f"{inner}<Appendix>{text}</Appendix>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_ash_source(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, volc.AshSource):
        raise wrong_type(label, model, "volc.AshSource")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    if model.widespread_ashfall is not None:
        text = escaped(model.widespread_ashfall, "AshSource.widespread_ashfall")
        pieces.append(f"{inner}<WidespreadAshfall>{text}</WidespreadAshfall>")
    write_area(out, model.area, "AshSource.area", inner, "Area")
    pieces.append(f"{indent}</{name}>")


def write_ash_sources(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, volc.AshSources):
        raise wrong_type(label, model, "volc.AshSources")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(model.ash_sources, "AshSources.ash_sources", 1, None):
        write_ash_source(out, item, "AshSources.ash_sources", inner, "AshSource")
    pieces.append(f"{indent}</{name}>")


def write_body(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, volc.Body):
        raise wrong_type(label, model, "volc.Body")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.notice is not None:
        text = escaped(model.notice, "Body.notice")
        pieces.append(f"{inner}<Notice>{text}</Notice>")
    for item in (
        model.volcano_infos
        if type(model.volcano_infos) is list
        else counted(model.volcano_infos, "Body.volcano_infos", 0, None)
    ):
        write_volcano_info(out, item, "Body.volcano_infos", inner, "VolcanoInfo")
    if model.ash_infos is not None:
        write_ash_infos(out, model.ash_infos, "Body.ash_infos", inner, "AshInfos")
    if model.volcano_info_content is not None:
        write_volcano_info_content(
            out, model.volcano_info_content, "Body.volcano_info_content", inner, "VolcanoInfoContent"
        )
    if model.volcano_observation is not None:
        write_volcano_observation(
            out, model.volcano_observation, "Body.volcano_observation", inner, "VolcanoObservation"
        )
    if model.ash_sources is not None:
        write_ash_sources(out, model.ash_sources, "Body.ash_sources", inner, "AshSources")
    if model.text is not None:
        text = escaped(model.text, "Body.text")
        pieces.append(f"{inner}<Text>{text}</Text>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


PREFIXES: dict[str, str] = {
    "http://xml.kishou.go.jp/jmaxml1/elementBasis1/": "jmx_eb",
}
WRITERS = {
    "EventTime": write_event_time,
    "Size": write_size,
    "Distance": write_distance,
    "Property": write_property,
    "Kind": write_kind,
    "Area": write_area,
    "Areas": write_areas,
    "Item": write_item,
    "VolcanoInfo": write_volcano_info,
    "AshInfo": write_ash_info,
    "AshInfos": write_ash_infos,
    "VolcanoInfoContent": write_volcano_info_content,
    "Plume": write_plume,
    "WindAboveCraterElements": write_wind_above_crater_elements,
    "WindAboveCrater": write_wind_above_crater,
    "VolcanoObservation": write_volcano_observation,
    "AshSource": write_ash_source,
    "AshSources": write_ash_sources,
    "Body": write_body,
}
