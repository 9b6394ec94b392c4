# Generated from JMA's schemas by `make regenerate`. Do not edit: change codegen/ instead.
"""One straight-line reader for each type of `volc`.

A reader only notices that something is wrong. `_structure` then finds what and where.
"""

from lxml.etree import _Element

from denbun_runtime import scalars

from .. import volc
from .._reading import UnreadableError, unknown_parts
from . import eb as eb_reads

# Skips the keyword handling of `__init__`, which is slow.
_new = object.__new__


def read_event_time(node: _Element) -> volc.EventTime:
    model = _new(volc.EventTime)
    model.event_date_time = None
    model.event_date_time_utc = None
    model.event_date_time_comment = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}EventDateTime":
            if model.event_date_time is not None:
                raise UnreadableError
            model.event_date_time = eb_reads.read_date_time(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}EventDateTimeUTC":
            if model.event_date_time_utc is not None:
                raise UnreadableError
            model.event_date_time_utc = eb_reads.read_date_time(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}EventDateTimeComment":
            if model.event_date_time_comment is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.event_date_time_comment = child.text or ""
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, volc.EventTime) if irregular else ()
    return model


def read_size(node: _Element) -> volc.Size:
    model = _new(volc.Size)
    model.type = None
    model.unit = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
        elif name == "unit":
            model.unit = text
        else:
            irregular = True
    model.value = scalars.read_float_or_none(node.text or "")
    if len(node):
        irregular = True
    model.unknown = unknown_parts(node, volc.Size) if irregular else ()
    return model


def read_distance(node: _Element) -> volc.Distance:
    model = _new(volc.Distance)
    model.type = None
    model.unit = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
        elif name == "unit":
            model.unit = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = node.text or ""
    if len(node):
        irregular = True
    model.unknown = unknown_parts(node, volc.Distance) if irregular else ()
    return model


def read_property(node: _Element) -> volc.Property:
    model = _new(volc.Property)
    model.size = None
    model.polygons = []
    has_plume_direction = False
    has_distance = False
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Polygon":
            model.polygons.append(eb_reads.read_coordinate(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}PlumeDirection":
            if has_plume_direction:
                raise UnreadableError
            has_plume_direction = True
            model.plume_direction = eb_reads.read_plume_direction(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}Distance":
            if has_distance:
                raise UnreadableError
            has_distance = True
            model.distance = read_distance(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}Size":
            if model.size is not None:
                raise UnreadableError
            model.size = read_size(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}Remark":
            if model.remark is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.remark = child.text or ""
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.polygons:
        raise UnreadableError
    if not has_plume_direction:
        raise UnreadableError
    if not has_distance:
        raise UnreadableError
    model.unknown = unknown_parts(node, volc.Property) if irregular else ()
    return model


def read_kind(node: _Element) -> volc.Kind:
    model = _new(volc.Kind)
    has_name = False
    model.formal_name = None
    model.code = None
    model.condition = None
    model.property = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}Name":
            if has_name:
                raise UnreadableError
            has_name = True
            if child.keys() or len(child):
                irregular = True
            model.name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}FormalName":
            if model.formal_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.formal_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}Code":
            if model.code is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.code = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}Condition":
            if model.condition is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.condition = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}Property":
            if model.property is not None:
                raise UnreadableError
            model.property = read_property(child)
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_name:
        raise UnreadableError
    model.unknown = unknown_parts(node, volc.Kind) if irregular else ()
    return model


def read_area(node: _Element) -> volc.Area:
    model = _new(volc.Area)
    has_name = False
    has_code = False
    model.coordinate = None
    model.area_from_mark = None
    model.crater_name = None
    model.crater_coordinate = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}Name":
            if has_name:
                raise UnreadableError
            has_name = True
            if child.keys() or len(child):
                irregular = True
            model.name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}Code":
            if has_code:
                raise UnreadableError
            has_code = True
            if child.keys() or len(child):
                irregular = True
            model.code = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}Coordinate":
            if model.coordinate is not None:
                raise UnreadableError
            model.coordinate = eb_reads.read_coordinate(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}AreaFromMark":
            if model.area_from_mark is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_from_mark = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}CraterName":
            if model.crater_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.crater_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}CraterCoordinate":
            if model.crater_coordinate is not None:
                raise UnreadableError
            model.crater_coordinate = eb_reads.read_coordinate(child)
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_name:
        raise UnreadableError
    if not has_code:
        raise UnreadableError
    model.unknown = unknown_parts(node, volc.Area) if irregular else ()
    return model


def read_areas(node: _Element) -> volc.Areas:
    model = _new(volc.Areas)
    model.areas = []
    has_code_type = False
    irregular = False
    for name, text in node.items():
        if name == "codeType":
            model.code_type = text
            has_code_type = True
        else:
            irregular = True
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}Area":
            model.areas.append(read_area(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.areas:
        raise UnreadableError
    if not has_code_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, volc.Areas) if irregular else ()
    return model


def read_item(node: _Element) -> volc.Item:
    model = _new(volc.Item)
    model.event_time = None
    has_kind = False
    model.last_kind = None
    model.areas = None
    model.area = None
    model.ash_depth_category = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}Kind":
            if has_kind:
                raise UnreadableError
            has_kind = True
            model.kind = read_kind(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}EventTime":
            if model.event_time is not None:
                raise UnreadableError
            model.event_time = read_event_time(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}LastKind":
            if model.last_kind is not None:
                raise UnreadableError
            model.last_kind = read_kind(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}Areas":
            if model.areas is not None:
                raise UnreadableError
            model.areas = read_areas(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}Area":
            if model.area is not None:
                raise UnreadableError
            model.area = read_area(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}AshDepthCategory":
            if model.ash_depth_category is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.ash_depth_category = child.text or ""
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_kind:
        raise UnreadableError
    model.unknown = unknown_parts(node, volc.Item) if irregular else ()
    return model


def read_volcano_info(node: _Element) -> volc.VolcanoInfo:
    model = _new(volc.VolcanoInfo)
    model.items = []
    has_type = False
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        else:
            irregular = True
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}Item":
            model.items.append(read_item(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.items:
        raise UnreadableError
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, volc.VolcanoInfo) if irregular else ()
    return model


def read_ash_info(node: _Element) -> volc.AshInfo:
    model = _new(volc.AshInfo)
    has_start_time = False
    has_end_time = False
    model.items = []
    has_type = False
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        else:
            irregular = True
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}StartTime":
            if has_start_time:
                raise UnreadableError
            has_start_time = True
            if child.keys() or len(child):
                irregular = True
            model.start_time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}EndTime":
            if has_end_time:
                raise UnreadableError
            has_end_time = True
            if child.keys() or len(child):
                irregular = True
            model.end_time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}Item":
            model.items.append(read_item(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_start_time:
        raise UnreadableError
    if not has_end_time:
        raise UnreadableError
    if not model.items:
        raise UnreadableError
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, volc.AshInfo) if irregular else ()
    return model


def read_ash_infos(node: _Element) -> volc.AshInfos:
    model = _new(volc.AshInfos)
    model.ash_infos = []
    has_type = False
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        else:
            irregular = True
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}AshInfo":
            model.ash_infos.append(read_ash_info(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.ash_infos:
        raise UnreadableError
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, volc.AshInfos) if irregular else ()
    return model


def read_volcano_info_content(node: _Element) -> volc.VolcanoInfoContent:
    model = _new(volc.VolcanoInfoContent)
    model.volcano_headline = None
    model.volcano_activity = None
    model.volcano_prevention = None
    model.next_advisory = None
    model.other_info = None
    model.appendix = None
    model.text = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}VolcanoHeadline":
            if model.volcano_headline is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.volcano_headline = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}VolcanoActivity":
            if model.volcano_activity is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.volcano_activity = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}VolcanoPrevention":
            if model.volcano_prevention is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.volcano_prevention = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}NextAdvisory":
            if model.next_advisory is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.next_advisory = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}OtherInfo":
            if model.other_info is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.other_info = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}Appendix":
            if model.appendix is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.appendix = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}Text":
            if model.text is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.text = child.text or ""
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, volc.VolcanoInfoContent) if irregular else ()
    return model


def read_plume(node: _Element) -> volc.Plume:
    model = _new(volc.Plume)
    has_plume_height_above_crater = False
    model.plume_height_above_sea_level = None
    has_plume_direction = False
    model.plume_comment = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}PlumeHeightAboveCrater":
            if has_plume_height_above_crater:
                raise UnreadableError
            has_plume_height_above_crater = True
            model.plume_height_above_crater = eb_reads.read_plume_height(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}PlumeDirection":
            if has_plume_direction:
                raise UnreadableError
            has_plume_direction = True
            model.plume_direction = eb_reads.read_plume_direction(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}PlumeHeightAboveSeaLevel":
            if model.plume_height_above_sea_level is not None:
                raise UnreadableError
            model.plume_height_above_sea_level = eb_reads.read_plume_height(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}PlumeComment":
            if model.plume_comment is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.plume_comment = child.text or ""
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_plume_height_above_crater:
        raise UnreadableError
    if not has_plume_direction:
        raise UnreadableError
    model.unknown = unknown_parts(node, volc.Plume) if irregular else ()
    return model


def read_wind_above_crater_elements(node: _Element) -> volc.WindAboveCraterElements:
    model = _new(volc.WindAboveCraterElements)
    has_wind_height_above_sea_level = False
    has_wind_degree = False
    has_wind_speed = False
    model.height_property = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "heightProperty":
            model.height_property = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindHeightAboveSeaLevel":
            if has_wind_height_above_sea_level:
                raise UnreadableError
            has_wind_height_above_sea_level = True
            model.wind_height_above_sea_level = eb_reads.read_plume_height(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindDegree":
            if has_wind_degree:
                raise UnreadableError
            has_wind_degree = True
            model.wind_degree = eb_reads.read_wind_degree(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindSpeed":
            if has_wind_speed:
                raise UnreadableError
            has_wind_speed = True
            model.wind_speed = eb_reads.read_wind_speed(child)
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_wind_height_above_sea_level:
        raise UnreadableError
    if not has_wind_degree:
        raise UnreadableError
    if not has_wind_speed:
        raise UnreadableError
    model.unknown = unknown_parts(node, volc.WindAboveCraterElements) if irregular else ()
    return model


def read_wind_above_crater(node: _Element) -> volc.WindAboveCrater:
    model = _new(volc.WindAboveCrater)
    has_date_time = False
    model.wind_above_crater_elements = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}DateTime":
            if has_date_time:
                raise UnreadableError
            has_date_time = True
            model.date_time = eb_reads.read_date_time(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}WindAboveCraterElements":
            model.wind_above_crater_elements.append(read_wind_above_crater_elements(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_date_time:
        raise UnreadableError
    model.unknown = unknown_parts(node, volc.WindAboveCrater) if irregular else ()
    return model


def read_volcano_observation(node: _Element) -> volc.VolcanoObservation:
    model = _new(volc.VolcanoObservation)
    model.event_time = None
    model.color_plume = None
    model.white_plume = None
    model.wind_above_crater = None
    model.other_observation = None
    model.appendix = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}EventTime":
            if model.event_time is not None:
                raise UnreadableError
            model.event_time = read_event_time(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}ColorPlume":
            if model.color_plume is not None:
                raise UnreadableError
            model.color_plume = read_plume(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}WhitePlume":
            if model.white_plume is not None:
                raise UnreadableError
            model.white_plume = read_plume(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}WindAboveCrater":
            if model.wind_above_crater is not None:
                raise UnreadableError
            model.wind_above_crater = read_wind_above_crater(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}OtherObservation":
            if model.other_observation is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.other_observation = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}Appendix":
            if model.appendix is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.appendix = child.text or ""
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, volc.VolcanoObservation) if irregular else ()
    return model


def read_ash_source(node: _Element) -> volc.AshSource:
    model = _new(volc.AshSource)
    model.widespread_ashfall = None
    has_area = False
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}Area":
            if has_area:
                raise UnreadableError
            has_area = True
            model.area = read_area(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}WidespreadAshfall":
            if model.widespread_ashfall is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.widespread_ashfall = child.text or ""
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_area:
        raise UnreadableError
    model.unknown = unknown_parts(node, volc.AshSource) if irregular else ()
    return model


def read_ash_sources(node: _Element) -> volc.AshSources:
    model = _new(volc.AshSources)
    model.ash_sources = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}AshSource":
            model.ash_sources.append(read_ash_source(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.ash_sources:
        raise UnreadableError
    model.unknown = unknown_parts(node, volc.AshSources) if irregular else ()
    return model


def read_body(node: _Element) -> volc.Body:
    model = _new(volc.Body)
    model.notice = None
    model.volcano_infos = []
    model.ash_infos = None
    model.volcano_info_content = None
    model.volcano_observation = None
    model.ash_sources = None
    model.text = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}Notice":
            if model.notice is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.notice = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}VolcanoInfo":
            model.volcano_infos.append(read_volcano_info(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}AshInfos":
            if model.ash_infos is not None:
                raise UnreadableError
            model.ash_infos = read_ash_infos(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}VolcanoInfoContent":
            if model.volcano_info_content is not None:
                raise UnreadableError
            model.volcano_info_content = read_volcano_info_content(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}VolcanoObservation":
            if model.volcano_observation is not None:
                raise UnreadableError
            model.volcano_observation = read_volcano_observation(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}AshSources":
            if model.ash_sources is not None:
                raise UnreadableError
            model.ash_sources = read_ash_sources(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}Text":
            if model.text is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.text = child.text or ""
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, volc.Body) if irregular else ()
    return model
