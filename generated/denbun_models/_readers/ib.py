# Generated from JMA's schemas by `make regenerate`. Do not edit: change codegen/ instead.
"""One straight-line reader for each type of `ib`.

A reader only notices that something is wrong. `_structure` then finds what and where.
"""

from lxml.etree import _Element

from denbun_runtime import scalars

from .. import ib
from .._reading import UnreadableError, is_nil, unknown_parts
from . import eb as eb_reads

# Skips the keyword handling of `__init__`, which is slow.
_new = object.__new__


def read_kind(node: _Element) -> ib.Kind:
    model = _new(ib.Kind)
    has_name = False
    model.code = None
    model.condition = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}Name":
            if has_name:
                raise UnreadableError
            has_name = True
            if child.keys() or len(child):
                irregular = True
            model.name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}Code":
            if model.code is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.code = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}Condition":
            if model.condition is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.condition = child.text or ""
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_name:
        raise UnreadableError
    model.unknown = unknown_parts(node, ib.Kind) if irregular else ()
    return model


def read_area(node: _Element) -> ib.Area:
    model = _new(ib.Area)
    has_name = False
    model.code = None
    model.circles = []
    model.coordinates = []
    model.lines = []
    model.polygons = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}Name":
            if has_name:
                raise UnreadableError
            has_name = True
            if child.keys() or len(child):
                irregular = True
            model.name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}Code":
            if model.code is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.code = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Circle":
            model.circles.append(eb_reads.read_circle(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Coordinate":
            model.coordinates.append(eb_reads.read_coordinate(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Line":
            model.lines.append(eb_reads.read_coordinate(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Polygon":
            model.polygons.append(eb_reads.read_coordinate(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_name:
        raise UnreadableError
    model.unknown = unknown_parts(node, ib.Area) if irregular else ()
    return model


def read_areas(node: _Element) -> ib.Areas:
    model = _new(ib.Areas)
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
        if tag == "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}Area":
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
    model.unknown = unknown_parts(node, ib.Areas) if irregular else ()
    return model


def read_item(node: _Element) -> ib.Item:
    model = _new(ib.Item)
    model.kinds = []
    model.last_kinds = []
    has_areas = False
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}Kind":
            model.kinds.append(read_kind(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}Areas":
            if has_areas:
                raise UnreadableError
            has_areas = True
            model.areas = read_areas(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}LastKind":
            model.last_kinds.append(read_kind(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.kinds:
        raise UnreadableError
    if not has_areas:
        raise UnreadableError
    model.unknown = unknown_parts(node, ib.Item) if irregular else ()
    return model


def read_information(node: _Element) -> ib.Information:
    model = _new(ib.Information)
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
        if tag == "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}Item":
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
    model.unknown = unknown_parts(node, ib.Information) if irregular else ()
    return model


def read_headline(node: _Element) -> ib.Headline:
    model = _new(ib.Headline)
    has_text = False
    model.informations = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}Text":
            if has_text:
                raise UnreadableError
            has_text = True
            if child.keys() or len(child):
                irregular = True
            model.text = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}Information":
            model.informations.append(read_information(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_text:
        raise UnreadableError
    model.unknown = unknown_parts(node, ib.Headline) if irregular else ()
    return model


def read_head(node: _Element) -> ib.Head:
    model = _new(ib.Head)
    has_title = False
    has_report_date_time = False
    has_target_date_time = False
    model.target_dt_dubious = None
    model.target_duration = None
    model.valid_date_time = None
    has_event_id = False
    has_info_type = False
    has_serial = False
    has_info_kind = False
    has_info_kind_version = False
    has_headline = False
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}Title":
            if has_title:
                raise UnreadableError
            has_title = True
            if child.keys() or len(child):
                irregular = True
            model.title = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}ReportDateTime":
            if has_report_date_time:
                raise UnreadableError
            has_report_date_time = True
            if child.keys() or len(child):
                irregular = True
            model.report_date_time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}TargetDateTime":
            if has_target_date_time:
                raise UnreadableError
            has_target_date_time = True
            if child.keys() or len(child):
                irregular = True
            model.target_date_time = None if is_nil(child) else scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}EventID":
            if has_event_id:
                raise UnreadableError
            has_event_id = True
            if child.keys() or len(child):
                irregular = True
            model.event_id = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}InfoType":
            if has_info_type:
                raise UnreadableError
            has_info_type = True
            if child.keys() or len(child):
                irregular = True
            model.info_type = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}Serial":
            if has_serial:
                raise UnreadableError
            has_serial = True
            if child.keys() or len(child):
                irregular = True
            model.serial = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}InfoKind":
            if has_info_kind:
                raise UnreadableError
            has_info_kind = True
            if child.keys() or len(child):
                irregular = True
            model.info_kind = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}InfoKindVersion":
            if has_info_kind_version:
                raise UnreadableError
            has_info_kind_version = True
            if child.keys() or len(child):
                irregular = True
            model.info_kind_version = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}Headline":
            if has_headline:
                raise UnreadableError
            has_headline = True
            model.headline = read_headline(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}TargetDTDubious":
            if model.target_dt_dubious is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.target_dt_dubious = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}TargetDuration":
            if model.target_duration is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.target_duration = scalars.read_duration(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}ValidDateTime":
            if model.valid_date_time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.valid_date_time = scalars.read_datetime(child.text or "")
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_title:
        raise UnreadableError
    if not has_report_date_time:
        raise UnreadableError
    if not has_target_date_time:
        raise UnreadableError
    if not has_event_id:
        raise UnreadableError
    if not has_info_type:
        raise UnreadableError
    if not has_serial:
        raise UnreadableError
    if not has_info_kind:
        raise UnreadableError
    if not has_info_kind_version:
        raise UnreadableError
    if not has_headline:
        raise UnreadableError
    model.unknown = unknown_parts(node, ib.Head) if irregular else ()
    return model
