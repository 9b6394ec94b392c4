# Generated from JMA's schemas by `make regenerate`. Do not edit: change codegen/ instead.
"""One straight-line reader for each type of `seis`.

A reader only notices that something is wrong. `_structure` then finds what and where.
"""

from lxml.etree import _Element

from denbun_runtime import scalars

from .. import seis
from .._reading import UnreadableError, unknown_parts
from . import eb as eb_reads

# Skips the keyword handling of `__init__`, which is slow.
_new = object.__new__


def read_accuracy_epicenter(node: _Element) -> seis.AccuracyEpicenter:
    model = _new(seis.AccuracyEpicenter)
    has_rank = False
    has_rank2 = False
    irregular = False
    for name, text in node.items():
        if name == "rank":
            model.rank = scalars.read_int(text)
            has_rank = True
        elif name == "rank2":
            model.rank2 = scalars.read_int(text)
            has_rank2 = True
        else:
            irregular = True
    model.value = scalars.read_float(node.text or "")
    if len(node):
        irregular = True
    if not has_rank:
        raise UnreadableError
    if not has_rank2:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.AccuracyEpicenter) if irregular else ()
    return model


def read_accuracy_depth(node: _Element) -> seis.AccuracyDepth:
    model = _new(seis.AccuracyDepth)
    has_rank = False
    irregular = False
    for name, text in node.items():
        if name == "rank":
            model.rank = scalars.read_int(text)
            has_rank = True
        else:
            irregular = True
    model.value = scalars.read_float(node.text or "")
    if len(node):
        irregular = True
    if not has_rank:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.AccuracyDepth) if irregular else ()
    return model


def read_accuracy_magnitude(node: _Element) -> seis.AccuracyMagnitude:
    model = _new(seis.AccuracyMagnitude)
    has_rank = False
    irregular = False
    for name, text in node.items():
        if name == "rank":
            model.rank = scalars.read_int(text)
            has_rank = True
        else:
            irregular = True
    model.value = scalars.read_float(node.text or "")
    if len(node):
        irregular = True
    if not has_rank:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.AccuracyMagnitude) if irregular else ()
    return model


def read_accuracy(node: _Element) -> seis.Accuracy:
    model = _new(seis.Accuracy)
    has_epicenter = False
    has_depth = False
    has_magnitude_calculation = False
    has_number_of_magnitude_calculation = False
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Epicenter":
            if has_epicenter:
                raise UnreadableError
            has_epicenter = True
            model.epicenter = read_accuracy_epicenter(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Depth":
            if has_depth:
                raise UnreadableError
            has_depth = True
            model.depth = read_accuracy_depth(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}MagnitudeCalculation":
            if has_magnitude_calculation:
                raise UnreadableError
            has_magnitude_calculation = True
            model.magnitude_calculation = read_accuracy_magnitude(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}NumberOfMagnitudeCalculation":
            if has_number_of_magnitude_calculation:
                raise UnreadableError
            has_number_of_magnitude_calculation = True
            if child.keys() or len(child):
                irregular = True
            model.number_of_magnitude_calculation = scalars.read_int(child.text or "")
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_epicenter:
        raise UnreadableError
    if not has_depth:
        raise UnreadableError
    if not has_magnitude_calculation:
        raise UnreadableError
    if not has_number_of_magnitude_calculation:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.Accuracy) if irregular else ()
    return model


def read_aftershock_item(node: _Element) -> seis.AftershockItem:
    model = _new(seis.AftershockItem)
    has_start_time = False
    has_end_time = False
    has_probability_of_aftershock = False
    has_target_magnitude = False
    model.text = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}StartTime":
            if has_start_time:
                raise UnreadableError
            has_start_time = True
            if child.keys() or len(child):
                irregular = True
            model.start_time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}EndTime":
            if has_end_time:
                raise UnreadableError
            has_end_time = True
            if child.keys() or len(child):
                irregular = True
            model.end_time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}ProbabilityOfAftershock":
            if has_probability_of_aftershock:
                raise UnreadableError
            has_probability_of_aftershock = True
            model.probability_of_aftershock = eb_reads.read_probability_of_aftershock(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}TargetMagnitude":
            if has_target_magnitude:
                raise UnreadableError
            has_target_magnitude = True
            model.target_magnitude = eb_reads.read_magnitude(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Text":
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
    if not has_start_time:
        raise UnreadableError
    if not has_end_time:
        raise UnreadableError
    if not has_probability_of_aftershock:
        raise UnreadableError
    if not has_target_magnitude:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.AftershockItem) if irregular else ()
    return model


def read_aftershocks(node: _Element) -> seis.Aftershocks:
    model = _new(seis.Aftershocks)
    model.items = []
    model.text = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Item":
            model.items.append(read_aftershock_item(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Text":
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
    if not model.items:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.Aftershocks) if irregular else ()
    return model


def read_naming(node: _Element) -> seis.Naming:
    model = _new(seis.Naming)
    model.english = None
    irregular = False
    for name, text in node.items():
        if name == "english":
            model.english = text
        else:
            irregular = True
    model.value = node.text or ""
    if len(node):
        irregular = True
    model.unknown = unknown_parts(node, seis.Naming) if irregular else ()
    return model


def read_code_define_type(node: _Element) -> seis.CodeDefineType:
    model = _new(seis.CodeDefineType)
    has_xpath = False
    irregular = False
    for name, text in node.items():
        if name == "xpath":
            model.xpath = text
            has_xpath = True
        else:
            irregular = True
    model.value = node.text or ""
    if len(node):
        irregular = True
    if not has_xpath:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.CodeDefineType) if irregular else ()
    return model


def read_code_define(node: _Element) -> seis.CodeDefine:
    model = _new(seis.CodeDefine)
    model.types = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Type":
            model.types.append(read_code_define_type(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.types:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.CodeDefine) if irregular else ()
    return model


def read_forecast_city(node: _Element) -> seis.ForecastCity:
    model = _new(seis.ForecastCity)
    has_name = False
    has_code = False
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Name":
            if has_name:
                raise UnreadableError
            has_name = True
            if child.keys() or len(child):
                irregular = True
            model.name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Code":
            if has_code:
                raise UnreadableError
            has_code = True
            if child.keys() or len(child):
                irregular = True
            model.code = child.text or ""
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_name:
        raise UnreadableError
    if not has_code:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.ForecastCity) if irregular else ()
    return model


def read_forecast_area(node: _Element) -> seis.ForecastArea:
    model = _new(seis.ForecastArea)
    has_name = False
    has_code = False
    model.cities = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Name":
            if has_name:
                raise UnreadableError
            has_name = True
            if child.keys() or len(child):
                irregular = True
            model.name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Code":
            if has_code:
                raise UnreadableError
            has_code = True
            if child.keys() or len(child):
                irregular = True
            model.code = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}City":
            model.cities.append(read_forecast_city(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_name:
        raise UnreadableError
    if not has_code:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.ForecastArea) if irregular else ()
    return model


def read_kind(node: _Element) -> seis.Kind:
    model = _new(seis.Kind)
    has_name = False
    has_code = False
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Name":
            if has_name:
                raise UnreadableError
            has_name = True
            if child.keys() or len(child):
                irregular = True
            model.name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Code":
            if has_code:
                raise UnreadableError
            has_code = True
            if child.keys() or len(child):
                irregular = True
            model.code = child.text or ""
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_name:
        raise UnreadableError
    if not has_code:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.Kind) if irregular else ()
    return model


def read_category(node: _Element) -> seis.Category:
    model = _new(seis.Category)
    has_kind = False
    model.last_kind = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Kind":
            if has_kind:
                raise UnreadableError
            has_kind = True
            model.kind = read_kind(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}LastKind":
            if model.last_kind is not None:
                raise UnreadableError
            model.last_kind = read_kind(child)
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_kind:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.Category) if irregular else ()
    return model


def read_first_height(node: _Element) -> seis.FirstHeight:
    model = _new(seis.FirstHeight)
    model.arrival_time_from = None
    model.arrival_time_to = None
    model.arrival_time = None
    model.condition = None
    model.initial = None
    model.tsunami_height = None
    model.revise = None
    model.period = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}ArrivalTimeFrom":
            if model.arrival_time_from is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.arrival_time_from = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}ArrivalTimeTo":
            if model.arrival_time_to is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.arrival_time_to = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}ArrivalTime":
            if model.arrival_time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.arrival_time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Condition":
            if model.condition is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.condition = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Initial":
            if model.initial is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.initial = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}TsunamiHeight":
            if model.tsunami_height is not None:
                raise UnreadableError
            model.tsunami_height = eb_reads.read_tsunami_height(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Revise":
            if model.revise is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.revise = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Period":
            if model.period is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.period = scalars.read_float(child.text or "")
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, seis.FirstHeight) if irregular else ()
    return model


def read_max_height(node: _Element) -> seis.MaxHeight:
    model = _new(seis.MaxHeight)
    model.date_time = None
    model.condition = None
    model.tsunami_height_from = None
    model.tsunami_height_to = None
    model.tsunami_height = None
    model.revise = None
    model.period = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}DateTime":
            if model.date_time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.date_time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Condition":
            if model.condition is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.condition = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}TsunamiHeightFrom":
            if model.tsunami_height_from is not None:
                raise UnreadableError
            model.tsunami_height_from = eb_reads.read_tsunami_height(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}TsunamiHeightTo":
            if model.tsunami_height_to is not None:
                raise UnreadableError
            model.tsunami_height_to = eb_reads.read_tsunami_height(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}TsunamiHeight":
            if model.tsunami_height is not None:
                raise UnreadableError
            model.tsunami_height = eb_reads.read_tsunami_height(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Revise":
            if model.revise is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.revise = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Period":
            if model.period is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.period = scalars.read_float(child.text or "")
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, seis.MaxHeight) if irregular else ()
    return model


def read_current_height(node: _Element) -> seis.CurrentHeight:
    model = _new(seis.CurrentHeight)
    model.start_time = None
    model.end_time = None
    model.condition = None
    model.tsunami_height = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}StartTime":
            if model.start_time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.start_time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}EndTime":
            if model.end_time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.end_time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Condition":
            if model.condition is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.condition = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}TsunamiHeight":
            if model.tsunami_height is not None:
                raise UnreadableError
            model.tsunami_height = eb_reads.read_tsunami_height(child)
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, seis.CurrentHeight) if irregular else ()
    return model


def read_tsunami_station(node: _Element) -> seis.TsunamiStation:
    model = _new(seis.TsunamiStation)
    has_name = False
    has_code = False
    model.sensor = None
    model.high_tide_date_time = None
    has_first_height = False
    model.max_height = None
    model.current_height = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Name":
            if has_name:
                raise UnreadableError
            has_name = True
            if child.keys() or len(child):
                irregular = True
            model.name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Code":
            if has_code:
                raise UnreadableError
            has_code = True
            if child.keys() or len(child):
                irregular = True
            model.code = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}FirstHeight":
            if has_first_height:
                raise UnreadableError
            has_first_height = True
            model.first_height = read_first_height(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Sensor":
            if model.sensor is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.sensor = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}HighTideDateTime":
            if model.high_tide_date_time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.high_tide_date_time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}MaxHeight":
            if model.max_height is not None:
                raise UnreadableError
            model.max_height = read_max_height(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}CurrentHeight":
            if model.current_height is not None:
                raise UnreadableError
            model.current_height = read_current_height(child)
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_name:
        raise UnreadableError
    if not has_code:
        raise UnreadableError
    if not has_first_height:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.TsunamiStation) if irregular else ()
    return model


def read_tsunami_item(node: _Element) -> seis.TsunamiItem:
    model = _new(seis.TsunamiItem)
    has_area = False
    model.category = None
    model.first_height = None
    model.max_height = None
    model.duration = None
    model.stations = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Area":
            if has_area:
                raise UnreadableError
            has_area = True
            model.area = read_forecast_area(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Category":
            if model.category is not None:
                raise UnreadableError
            model.category = read_category(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}FirstHeight":
            if model.first_height is not None:
                raise UnreadableError
            model.first_height = read_first_height(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}MaxHeight":
            if model.max_height is not None:
                raise UnreadableError
            model.max_height = read_max_height(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Duration":
            if model.duration is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.duration = scalars.read_duration(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Station":
            model.stations.append(read_tsunami_station(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_area:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.TsunamiItem) if irregular else ()
    return model


def read_tsunami_detail(node: _Element) -> seis.TsunamiDetail:
    model = _new(seis.TsunamiDetail)
    model.code_define = None
    model.items = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Item":
            model.items.append(read_tsunami_item(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}CodeDefine":
            if model.code_define is not None:
                raise UnreadableError
            model.code_define = read_code_define(child)
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.items:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.TsunamiDetail) if irregular else ()
    return model


def read_tsunami(node: _Element) -> seis.Tsunami:
    model = _new(seis.Tsunami)
    model.release = None
    model.observation = None
    model.estimation = None
    model.forecast = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Release":
            if model.release is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.release = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Observation":
            if model.observation is not None:
                raise UnreadableError
            model.observation = read_tsunami_detail(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Estimation":
            if model.estimation is not None:
                raise UnreadableError
            model.estimation = read_tsunami_detail(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Forecast":
            if model.forecast is not None:
                raise UnreadableError
            model.forecast = read_tsunami_detail(child)
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, seis.Tsunami) if irregular else ()
    return model


def read_hypo_area_code(node: _Element) -> seis.HypoAreaCode:
    model = _new(seis.HypoAreaCode)
    has_type = False
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        else:
            irregular = True
    model.value = node.text or ""
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.HypoAreaCode) if irregular else ()
    return model


def read_hypo_area_reduce_code(node: _Element) -> seis.HypoAreaReduceCode:
    model = _new(seis.HypoAreaReduceCode)
    has_type = False
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        else:
            irregular = True
    model.value = node.text or ""
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.HypoAreaReduceCode) if irregular else ()
    return model


def read_hypo_area_detailed_code(node: _Element) -> seis.HypoAreaDetailedCode:
    model = _new(seis.HypoAreaDetailedCode)
    has_type = False
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        else:
            irregular = True
    model.value = node.text or ""
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.HypoAreaDetailedCode) if irregular else ()
    return model


def read_hypo_area_mark_code(node: _Element) -> seis.HypoAreaMarkCode:
    model = _new(seis.HypoAreaMarkCode)
    has_type = False
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        else:
            irregular = True
    model.value = node.text or ""
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.HypoAreaMarkCode) if irregular else ()
    return model


def read_hypo_area_distance(node: _Element) -> seis.HypoAreaDistance:
    model = _new(seis.HypoAreaDistance)
    has_unit = False
    irregular = False
    for name, text in node.items():
        if name == "unit":
            model.unit = text
            has_unit = True
        else:
            irregular = True
    model.value = scalars.read_int(node.text or "")
    if len(node):
        irregular = True
    if not has_unit:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.HypoAreaDistance) if irregular else ()
    return model


def read_hypo_area(node: _Element) -> seis.HypoArea:
    model = _new(seis.HypoArea)
    has_name = False
    has_code = False
    model.coordinates = []
    model.reduce_name = None
    model.reduce_code = None
    model.detailed_name = None
    model.detailed_code = None
    model.name_from_mark = None
    model.mark_code = None
    model.direction = None
    model.distance = None
    model.land_or_sea = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Name":
            if has_name:
                raise UnreadableError
            has_name = True
            if child.keys() or len(child):
                irregular = True
            model.name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Code":
            if has_code:
                raise UnreadableError
            has_code = True
            model.code = read_hypo_area_code(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Coordinate":
            model.coordinates.append(eb_reads.read_coordinate(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}ReduceName":
            if model.reduce_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.reduce_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}ReduceCode":
            if model.reduce_code is not None:
                raise UnreadableError
            model.reduce_code = read_hypo_area_reduce_code(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}DetailedName":
            if model.detailed_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.detailed_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}DetailedCode":
            if model.detailed_code is not None:
                raise UnreadableError
            model.detailed_code = read_hypo_area_detailed_code(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}NameFromMark":
            if model.name_from_mark is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.name_from_mark = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}MarkCode":
            if model.mark_code is not None:
                raise UnreadableError
            model.mark_code = read_hypo_area_mark_code(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Direction":
            if model.direction is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.direction = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Distance":
            if model.distance is not None:
                raise UnreadableError
            model.distance = read_hypo_area_distance(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}LandOrSea":
            if model.land_or_sea is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.land_or_sea = scalars.read_enum(seis.LandOrSea, child.text or "")
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_name:
        raise UnreadableError
    if not has_code:
        raise UnreadableError
    if not model.coordinates:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.HypoArea) if irregular else ()
    return model


def read_hypocenter(node: _Element) -> seis.Hypocenter:
    model = _new(seis.Hypocenter)
    has_area = False
    model.source = None
    model.accuracy = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Area":
            if has_area:
                raise UnreadableError
            has_area = True
            model.area = read_hypo_area(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Source":
            if model.source is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.source = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Accuracy":
            if model.accuracy is not None:
                raise UnreadableError
            model.accuracy = read_accuracy(child)
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_area:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.Hypocenter) if irregular else ()
    return model


def read_earthquake(node: _Element) -> seis.Earthquake:
    model = _new(seis.Earthquake)
    model.origin_time = None
    has_arrival_time = False
    model.condition = None
    model.hypocenter = None
    model.magnitudes = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}ArrivalTime":
            if has_arrival_time:
                raise UnreadableError
            has_arrival_time = True
            if child.keys() or len(child):
                irregular = True
            model.arrival_time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Magnitude":
            model.magnitudes.append(eb_reads.read_magnitude(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}OriginTime":
            if model.origin_time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.origin_time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Condition":
            if model.condition is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.condition = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Hypocenter":
            if model.hypocenter is not None:
                raise UnreadableError
            model.hypocenter = read_hypocenter(child)
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_arrival_time:
        raise UnreadableError
    if not model.magnitudes:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.Earthquake) if irregular else ()
    return model


def read_forecast_int(node: _Element) -> seis.ForecastInt:
    model = _new(seis.ForecastInt)
    model.from_ = None
    model.to = None
    model.bound = None
    irregular = False
    for name, text in node.items():
        if name == "bound":
            model.bound = text
        else:
            irregular = True
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}From":
            if model.from_ is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.from_ = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}To":
            if model.to is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.to = child.text or ""
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, seis.ForecastInt) if irregular else ()
    return model


def read_forecast_lg_int(node: _Element) -> seis.ForecastLgInt:
    model = _new(seis.ForecastLgInt)
    model.from_ = None
    model.to = None
    model.bound = None
    irregular = False
    for name, text in node.items():
        if name == "bound":
            model.bound = text
        else:
            irregular = True
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}From":
            if model.from_ is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.from_ = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}To":
            if model.to is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.to = child.text or ""
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, seis.ForecastLgInt) if irregular else ()
    return model


def read_intensity_appendix(node: _Element) -> seis.IntensityAppendix:
    model = _new(seis.IntensityAppendix)
    has_max_int_change = False
    model.max_lg_int_change = None
    has_max_int_change_reason = False
    model.max_lg_int_change_reason = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}MaxIntChange":
            if has_max_int_change:
                raise UnreadableError
            has_max_int_change = True
            if child.keys() or len(child):
                irregular = True
            model.max_int_change = scalars.read_int(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}MaxIntChangeReason":
            if has_max_int_change_reason:
                raise UnreadableError
            has_max_int_change_reason = True
            if child.keys() or len(child):
                irregular = True
            model.max_int_change_reason = scalars.read_int(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}MaxLgIntChange":
            if model.max_lg_int_change is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.max_lg_int_change = scalars.read_int(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}MaxLgIntChangeReason":
            if model.max_lg_int_change_reason is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.max_lg_int_change_reason = scalars.read_int(child.text or "")
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_max_int_change:
        raise UnreadableError
    if not has_max_int_change_reason:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.IntensityAppendix) if irregular else ()
    return model


def read_lg_int_per_period(node: _Element) -> seis.LgIntPerPeriod:
    model = _new(seis.LgIntPerPeriod)
    model.periodic_band = None
    model.period = None
    model.period_unit = None
    irregular = False
    for name, text in node.items():
        if name == "PeriodicBand":
            model.periodic_band = scalars.read_int(text)
        elif name == "Period":
            model.period = scalars.read_float(text)
        elif name == "PeriodUnit":
            model.period_unit = text
        else:
            irregular = True
    model.value = node.text or ""
    if len(node):
        irregular = True
    model.unknown = unknown_parts(node, seis.LgIntPerPeriod) if irregular else ()
    return model


def read_sva(node: _Element) -> seis.Sva:
    model = _new(seis.Sva)
    has_unit = False
    irregular = False
    for name, text in node.items():
        if name == "unit":
            model.unit = text
            has_unit = True
        else:
            irregular = True
    model.value = scalars.read_float(node.text or "")
    if len(node):
        irregular = True
    if not has_unit:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.Sva) if irregular else ()
    return model


def read_sva_per_period(node: _Element) -> seis.SvaPerPeriod:
    model = _new(seis.SvaPerPeriod)
    has_unit = False
    model.periodic_band = None
    model.period = None
    model.period_unit = None
    irregular = False
    for name, text in node.items():
        if name == "unit":
            model.unit = text
            has_unit = True
        elif name == "PeriodicBand":
            model.periodic_band = scalars.read_int(text)
        elif name == "Period":
            model.period = scalars.read_float(text)
        elif name == "PeriodUnit":
            model.period_unit = text
        else:
            irregular = True
    model.value = scalars.read_float(node.text or "")
    if len(node):
        irregular = True
    if not has_unit:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.SvaPerPeriod) if irregular else ()
    return model


def read_intensity_station(node: _Element) -> seis.IntensityStation:
    model = _new(seis.IntensityStation)
    has_name = False
    has_code = False
    model.int = None
    model.k = None
    model.lg_int = None
    model.lg_int_per_periods = []
    model.sva = None
    model.sva_per_periods = []
    model.revise = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Name":
            if has_name:
                raise UnreadableError
            has_name = True
            if child.keys() or len(child):
                irregular = True
            model.name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Code":
            if has_code:
                raise UnreadableError
            has_code = True
            if child.keys() or len(child):
                irregular = True
            model.code = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Int":
            if model.int is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.int = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}K":
            if model.k is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.k = scalars.read_float(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}LgInt":
            if model.lg_int is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.lg_int = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}LgIntPerPeriod":
            model.lg_int_per_periods.append(read_lg_int_per_period(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Sva":
            if model.sva is not None:
                raise UnreadableError
            model.sva = read_sva(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}SvaPerPeriod":
            model.sva_per_periods.append(read_sva_per_period(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Revise":
            if model.revise is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.revise = child.text or ""
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_name:
        raise UnreadableError
    if not has_code:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.IntensityStation) if irregular else ()
    return model


def read_intensity_city(node: _Element) -> seis.IntensityCity:
    model = _new(seis.IntensityCity)
    has_name = False
    has_code = False
    model.category = None
    model.max_int = None
    model.max_lg_int = None
    model.forecast_int = None
    model.forecast_lg_int = None
    model.arrival_time = None
    model.condition = None
    model.revise = None
    model.intensity_stations = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Name":
            if has_name:
                raise UnreadableError
            has_name = True
            if child.keys() or len(child):
                irregular = True
            model.name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Code":
            if has_code:
                raise UnreadableError
            has_code = True
            if child.keys() or len(child):
                irregular = True
            model.code = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Category":
            if model.category is not None:
                raise UnreadableError
            model.category = read_category(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}MaxInt":
            if model.max_int is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.max_int = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}MaxLgInt":
            if model.max_lg_int is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.max_lg_int = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}ForecastInt":
            if model.forecast_int is not None:
                raise UnreadableError
            model.forecast_int = read_forecast_int(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}ForecastLgInt":
            if model.forecast_lg_int is not None:
                raise UnreadableError
            model.forecast_lg_int = read_forecast_lg_int(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}ArrivalTime":
            if model.arrival_time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.arrival_time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Condition":
            if model.condition is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.condition = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Revise":
            if model.revise is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.revise = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}IntensityStation":
            model.intensity_stations.append(read_intensity_station(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_name:
        raise UnreadableError
    if not has_code:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.IntensityCity) if irregular else ()
    return model


def read_intensity_area(node: _Element) -> seis.IntensityArea:
    model = _new(seis.IntensityArea)
    has_name = False
    has_code = False
    model.category = None
    model.max_int = None
    model.max_lg_int = None
    model.forecast_int = None
    model.forecast_lg_int = None
    model.arrival_time = None
    model.condition = None
    model.revise = None
    model.cities = []
    model.intensity_stations = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Name":
            if has_name:
                raise UnreadableError
            has_name = True
            if child.keys() or len(child):
                irregular = True
            model.name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Code":
            if has_code:
                raise UnreadableError
            has_code = True
            if child.keys() or len(child):
                irregular = True
            model.code = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Category":
            if model.category is not None:
                raise UnreadableError
            model.category = read_category(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}MaxInt":
            if model.max_int is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.max_int = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}MaxLgInt":
            if model.max_lg_int is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.max_lg_int = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}ForecastInt":
            if model.forecast_int is not None:
                raise UnreadableError
            model.forecast_int = read_forecast_int(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}ForecastLgInt":
            if model.forecast_lg_int is not None:
                raise UnreadableError
            model.forecast_lg_int = read_forecast_lg_int(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}ArrivalTime":
            if model.arrival_time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.arrival_time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Condition":
            if model.condition is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.condition = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Revise":
            if model.revise is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.revise = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}City":
            model.cities.append(read_intensity_city(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}IntensityStation":
            model.intensity_stations.append(read_intensity_station(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_name:
        raise UnreadableError
    if not has_code:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.IntensityArea) if irregular else ()
    return model


def read_intensity_pref(node: _Element) -> seis.IntensityPref:
    model = _new(seis.IntensityPref)
    has_name = False
    has_code = False
    model.category = None
    model.max_int = None
    model.max_lg_int = None
    model.forecast_int = None
    model.forecast_lg_int = None
    model.arrival_time = None
    model.condition = None
    model.revise = None
    model.areas = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Name":
            if has_name:
                raise UnreadableError
            has_name = True
            if child.keys() or len(child):
                irregular = True
            model.name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Code":
            if has_code:
                raise UnreadableError
            has_code = True
            if child.keys() or len(child):
                irregular = True
            model.code = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Category":
            if model.category is not None:
                raise UnreadableError
            model.category = read_category(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}MaxInt":
            if model.max_int is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.max_int = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}MaxLgInt":
            if model.max_lg_int is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.max_lg_int = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}ForecastInt":
            if model.forecast_int is not None:
                raise UnreadableError
            model.forecast_int = read_forecast_int(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}ForecastLgInt":
            if model.forecast_lg_int is not None:
                raise UnreadableError
            model.forecast_lg_int = read_forecast_lg_int(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}ArrivalTime":
            if model.arrival_time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.arrival_time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Condition":
            if model.condition is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.condition = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Revise":
            if model.revise is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.revise = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Area":
            model.areas.append(read_intensity_area(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_name:
        raise UnreadableError
    if not has_code:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.IntensityPref) if irregular else ()
    return model


def read_intensity_detail(node: _Element) -> seis.IntensityDetail:
    model = _new(seis.IntensityDetail)
    model.code_define = None
    model.max_int = None
    model.max_lg_int = None
    model.lg_category = None
    model.forecast_int = None
    model.forecast_lg_int = None
    model.appendix = None
    model.prefs = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}CodeDefine":
            if model.code_define is not None:
                raise UnreadableError
            model.code_define = read_code_define(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}MaxInt":
            if model.max_int is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.max_int = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}MaxLgInt":
            if model.max_lg_int is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.max_lg_int = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}LgCategory":
            if model.lg_category is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.lg_category = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}ForecastInt":
            if model.forecast_int is not None:
                raise UnreadableError
            model.forecast_int = read_forecast_int(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}ForecastLgInt":
            if model.forecast_lg_int is not None:
                raise UnreadableError
            model.forecast_lg_int = read_forecast_lg_int(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Appendix":
            if model.appendix is not None:
                raise UnreadableError
            model.appendix = read_intensity_appendix(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Pref":
            model.prefs.append(read_intensity_pref(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, seis.IntensityDetail) if irregular else ()
    return model


def read_intensity(node: _Element) -> seis.Intensity:
    model = _new(seis.Intensity)
    model.forecast = None
    model.observation = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Forecast":
            if model.forecast is not None:
                raise UnreadableError
            model.forecast = read_intensity_detail(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Observation":
            if model.observation is not None:
                raise UnreadableError
            model.observation = read_intensity_detail(child)
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, seis.Intensity) if irregular else ()
    return model


def read_info_serial(node: _Element) -> seis.InfoSerial:
    model = _new(seis.InfoSerial)
    has_name = False
    has_code = False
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
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Name":
            if has_name:
                raise UnreadableError
            has_name = True
            if child.keys() or len(child):
                irregular = True
            model.name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Code":
            if has_code:
                raise UnreadableError
            has_code = True
            if child.keys() or len(child):
                irregular = True
            model.code = child.text or ""
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_name:
        raise UnreadableError
    if not has_code:
        raise UnreadableError
    if not has_code_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.InfoSerial) if irregular else ()
    return model


def read_tokai(node: _Element) -> seis.Tokai:
    model = _new(seis.Tokai)
    has_info_kind = False
    model.info_serial = None
    has_text = False
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}InfoKind":
            if has_info_kind:
                raise UnreadableError
            has_info_kind = True
            if child.keys() or len(child):
                irregular = True
            model.info_kind = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Text":
            if has_text:
                raise UnreadableError
            has_text = True
            if child.keys() or len(child):
                irregular = True
            model.text = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}InfoSerial":
            if model.info_serial is not None:
                raise UnreadableError
            model.info_serial = read_info_serial(child)
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_info_kind:
        raise UnreadableError
    if not has_text:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.Tokai) if irregular else ()
    return model


def read_earthquake_info(node: _Element) -> seis.EarthquakeInfo:
    model = _new(seis.EarthquakeInfo)
    has_info_kind = False
    model.info_serial = None
    has_text = False
    model.appendix = None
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
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}InfoKind":
            if has_info_kind:
                raise UnreadableError
            has_info_kind = True
            if child.keys() or len(child):
                irregular = True
            model.info_kind = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Text":
            if has_text:
                raise UnreadableError
            has_text = True
            if child.keys() or len(child):
                irregular = True
            model.text = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}InfoSerial":
            if model.info_serial is not None:
                raise UnreadableError
            model.info_serial = read_info_serial(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Appendix":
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
    if not has_info_kind:
        raise UnreadableError
    if not has_text:
        raise UnreadableError
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.EarthquakeInfo) if irregular else ()
    return model


def read_count_data(node: _Element) -> seis.CountData:
    model = _new(seis.CountData)
    has_start_time = False
    has_end_time = False
    has_number = False
    has_felt_number = False
    model.condition = None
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
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}StartTime":
            if has_start_time:
                raise UnreadableError
            has_start_time = True
            if child.keys() or len(child):
                irregular = True
            model.start_time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}EndTime":
            if has_end_time:
                raise UnreadableError
            has_end_time = True
            if child.keys() or len(child):
                irregular = True
            model.end_time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Number":
            if has_number:
                raise UnreadableError
            has_number = True
            if child.keys() or len(child):
                irregular = True
            model.number = scalars.read_int(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}FeltNumber":
            if has_felt_number:
                raise UnreadableError
            has_felt_number = True
            if child.keys() or len(child):
                irregular = True
            model.felt_number = scalars.read_int(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Condition":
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
    if not has_start_time:
        raise UnreadableError
    if not has_end_time:
        raise UnreadableError
    if not has_number:
        raise UnreadableError
    if not has_felt_number:
        raise UnreadableError
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.CountData) if irregular else ()
    return model


def read_earthquake_count(node: _Element) -> seis.EarthquakeCount:
    model = _new(seis.EarthquakeCount)
    model.items = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Item":
            model.items.append(read_count_data(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.items:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.EarthquakeCount) if irregular else ()
    return model


def read_comment_form(node: _Element) -> seis.CommentForm:
    model = _new(seis.CommentForm)
    has_text = False
    has_codes = False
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
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Text":
            if has_text:
                raise UnreadableError
            has_text = True
            if child.keys() or len(child):
                irregular = True
            model.text = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Code":
            if has_codes:
                raise UnreadableError
            has_codes = True
            if child.keys() or len(child):
                irregular = True
            model.codes = scalars.read_tokens(child.text or "")
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_text:
        raise UnreadableError
    if not has_codes:
        raise UnreadableError
    if not has_code_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, seis.CommentForm) if irregular else ()
    return model


def read_comment(node: _Element) -> seis.Comment:
    model = _new(seis.Comment)
    model.warning_comment = None
    model.forecast_comment = None
    model.observation_comment = None
    model.var_comment = None
    model.free_form_comment = None
    model.uri = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}WarningComment":
            if model.warning_comment is not None:
                raise UnreadableError
            model.warning_comment = read_comment_form(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}ForecastComment":
            if model.forecast_comment is not None:
                raise UnreadableError
            model.forecast_comment = read_comment_form(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}ObservationComment":
            if model.observation_comment is not None:
                raise UnreadableError
            model.observation_comment = read_comment_form(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}VarComment":
            if model.var_comment is not None:
                raise UnreadableError
            model.var_comment = read_comment_form(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}FreeFormComment":
            if model.free_form_comment is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.free_form_comment = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}URI":
            if model.uri is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.uri = child.text or ""
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, seis.Comment) if irregular else ()
    return model


def read_body(node: _Element) -> seis.Body:
    model = _new(seis.Body)
    model.naming = None
    model.tsunami = None
    model.earthquakes = []
    model.intensity = None
    model.tokai = None
    model.earthquake_info = None
    model.earthquake_count = None
    model.aftershock = None
    model.text = None
    model.next_advisory = None
    model.comments = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Naming":
            if model.naming is not None:
                raise UnreadableError
            model.naming = read_naming(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Tsunami":
            if model.tsunami is not None:
                raise UnreadableError
            model.tsunami = read_tsunami(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Earthquake":
            model.earthquakes.append(read_earthquake(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Intensity":
            if model.intensity is not None:
                raise UnreadableError
            model.intensity = read_intensity(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Tokai":
            if model.tokai is not None:
                raise UnreadableError
            model.tokai = read_tokai(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}EarthquakeInfo":
            if model.earthquake_info is not None:
                raise UnreadableError
            model.earthquake_info = read_earthquake_info(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}EarthquakeCount":
            if model.earthquake_count is not None:
                raise UnreadableError
            model.earthquake_count = read_earthquake_count(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Aftershock":
            if model.aftershock is not None:
                raise UnreadableError
            model.aftershock = read_aftershocks(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Text":
            if model.text is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.text = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}NextAdvisory":
            if model.next_advisory is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.next_advisory = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}Comments":
            if model.comments is not None:
                raise UnreadableError
            model.comments = read_comment(child)
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, seis.Body) if irregular else ()
    return model
