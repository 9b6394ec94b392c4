# Generated from JMA's schemas by `make regenerate`. Do not edit: change codegen/ instead.
"""One straight-line reader for each type of `mete`.

A reader only notices that something is wrong. `_structure` then finds what and where.
"""

from lxml.etree import _Element

from denbun_runtime import scalars

from .. import mete
from .._reading import UnreadableError, unknown_parts
from . import eb as eb_reads

# Skips the keyword handling of `__init__`, which is slow.
_new = object.__new__


def read_addition(node: _Element) -> mete.Addition:
    model = _new(mete.Addition)
    model.notes = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Note":
            if child.keys() or len(child):
                irregular = True
            model.notes.append(child.text or "")
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.notes:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.Addition) if irregular else ()
    return model


def read_observation_addition(node: _Element) -> mete.ObservationAddition:
    model = _new(mete.ObservationAddition)
    model.deviation_from_normal = None
    model.deviation_from_last_year = None
    model.text = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}DeviationFromNormal":
            if model.deviation_from_normal is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.deviation_from_normal = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}DeviationFromLastYear":
            if model.deviation_from_last_year is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.deviation_from_last_year = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Text":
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
    model.unknown = unknown_parts(node, mete.ObservationAddition) if irregular else ()
    return model


def read_forecast_schedule(node: _Element) -> mete.ForecastSchedule:
    model = _new(mete.ForecastSchedule)
    model.text = None
    model.date_time = None
    has_target = False
    irregular = False
    for name, text in node.items():
        if name == "target":
            model.target = scalars.read_enum(mete.ForecastTarget, text)
            has_target = True
        else:
            irregular = True
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Text":
            if model.text is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.text = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}DateTime":
            if model.date_time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.date_time = scalars.read_datetime(child.text or "")
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_target:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.ForecastSchedule) if irregular else ()
    return model


def read_climate_forecast_addition(node: _Element) -> mete.ClimateForecastAddition:
    model = _new(mete.ClimateForecastAddition)
    model.target_date_time_notice = None
    model.next_forecast_schedules = []
    model.notice_of_schedule = None
    model.additional_notice = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}TargetDateTimeNotice":
            if model.target_date_time_notice is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.target_date_time_notice = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}NextForecastSchedule":
            model.next_forecast_schedules.append(read_forecast_schedule(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}NoticeOfSchedule":
            if model.notice_of_schedule is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.notice_of_schedule = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AdditionalNotice":
            if model.additional_notice is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.additional_notice = child.text or ""
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, mete.ClimateForecastAddition) if irregular else ()
    return model


def read_prefecture_city(node: _Element) -> mete.PrefectureCity:
    model = _new(mete.PrefectureCity)
    model.part_type = None
    irregular = False
    for name, text in node.items():
        if name == "partType":
            model.part_type = scalars.read_enum(mete.PartType, text)
        else:
            irregular = True
    model.value = node.text or ""
    if len(node):
        irregular = True
    model.unknown = unknown_parts(node, mete.PrefectureCity) if irregular else ()
    return model


def read_area(node: _Element) -> mete.Area:
    model = _new(mete.Area)
    has_name = False
    model.code = None
    model.prefecture = None
    model.prefecture_code = None
    model.prefecture_list = None
    model.prefecture_code_list = None
    model.sub_prefecture = None
    model.sub_prefecture_code = None
    model.sub_prefecture_list = None
    model.sub_prefecture_code_list = None
    model.city = None
    model.city_code = None
    model.city_list = None
    model.city_code_list = None
    model.sub_city = None
    model.sub_city_code = None
    model.sub_city_list = None
    model.sub_city_code_list = None
    model.code_list = None
    model.circles = []
    model.coordinates = []
    model.lines = []
    model.polygons = []
    model.location = None
    model.status = None
    model.code_type = None
    irregular = False
    for name, text in node.items():
        if name == "codeType":
            model.code_type = text
        else:
            irregular = True
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Name":
            if has_name:
                raise UnreadableError
            has_name = True
            if child.keys() or len(child):
                irregular = True
            model.name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Code":
            if model.code is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.code = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Prefecture":
            if model.prefecture is not None:
                raise UnreadableError
            model.prefecture = read_prefecture_city(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}PrefectureCode":
            if model.prefecture_code is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.prefecture_code = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}PrefectureList":
            if model.prefecture_list is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.prefecture_list = scalars.read_tokens(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}PrefectureCodeList":
            if model.prefecture_code_list is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.prefecture_code_list = scalars.read_tokens(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SubPrefecture":
            if model.sub_prefecture is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.sub_prefecture = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SubPrefectureCode":
            if model.sub_prefecture_code is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.sub_prefecture_code = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SubPrefectureList":
            if model.sub_prefecture_list is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.sub_prefecture_list = scalars.read_tokens(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SubPrefectureCodeList":
            if model.sub_prefecture_code_list is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.sub_prefecture_code_list = scalars.read_tokens(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}City":
            if model.city is not None:
                raise UnreadableError
            model.city = read_prefecture_city(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}CityCode":
            if model.city_code is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.city_code = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}CityList":
            if model.city_list is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.city_list = scalars.read_tokens(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}CityCodeList":
            if model.city_code_list is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.city_code_list = scalars.read_tokens(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SubCity":
            if model.sub_city is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.sub_city = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SubCityCode":
            if model.sub_city_code is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.sub_city_code = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SubCityList":
            if model.sub_city_list is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.sub_city_list = scalars.read_tokens(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SubCityCodeList":
            if model.sub_city_code_list is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.sub_city_code_list = scalars.read_tokens(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}CodeList":
            if model.code_list is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.code_list = scalars.read_tokens(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Circle":
            model.circles.append(eb_reads.read_circle(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Coordinate":
            model.coordinates.append(eb_reads.read_coordinate(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Line":
            model.lines.append(eb_reads.read_coordinate(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Polygon":
            model.polygons.append(eb_reads.read_coordinate(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Location":
            if model.location is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.location = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Status":
            if model.status is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.status = scalars.read_enum(mete.AreaStatus, child.text or "")
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_name:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.Area) if irregular else ()
    return model


def read_hydrometric_station_criteria(node: _Element) -> mete.HydrometricStationCriteria:
    model = _new(mete.HydrometricStationCriteria)
    model.water_levels = []
    model.discharges = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WaterLevel":
            model.water_levels.append(eb_reads.read_water_level(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Discharge":
            model.discharges.append(eb_reads.read_discharge(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, mete.HydrometricStationCriteria) if irregular else ()
    return model


def read_hydrometric_station_part(node: _Element) -> mete.HydrometricStationPart:
    model = _new(mete.HydrometricStationPart)
    has_area = False
    model.charge_sections = []
    model.criteria = []
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Area":
            if has_area:
                raise UnreadableError
            has_area = True
            model.area = read_area(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}ChargeSection":
            if child.keys() or len(child):
                irregular = True
            model.charge_sections.append(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Criteria":
            model.criteria.append(read_hydrometric_station_criteria(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    if not has_area:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.HydrometricStationPart) if irregular else ()
    return model


def read_flood_forecast_addition(node: _Element) -> mete.FloodForecastAddition:
    model = _new(mete.FloodForecastAddition)
    model.hydrometric_station_parts = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}HydrometricStationPart":
            model.hydrometric_station_parts.append(read_hydrometric_station_part(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.hydrometric_station_parts:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.FloodForecastAddition) if irregular else ()
    return model


def read_tidal_area_part(node: _Element) -> mete.TidalAreaPart:
    model = _new(mete.TidalAreaPart)
    has_area = False
    model.charge_sections = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Area":
            if has_area:
                raise UnreadableError
            has_area = True
            model.area = read_area(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}ChargeSection":
            if child.keys() or len(child):
                irregular = True
            model.charge_sections.append(child.text or "")
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_area:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.TidalAreaPart) if irregular else ()
    return model


def read_tidal_warning_addition(node: _Element) -> mete.TidalWarningAddition:
    model = _new(mete.TidalWarningAddition)
    has_tidal_area_part = False
    model.hydrometric_station_parts = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}TidalAreaPart":
            if has_tidal_area_part:
                raise UnreadableError
            has_tidal_area_part = True
            model.tidal_area_part = read_tidal_area_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}HydrometricStationPart":
            model.hydrometric_station_parts.append(read_hydrometric_station_part(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_tidal_area_part:
        raise UnreadableError
    if not model.hydrometric_station_parts:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.TidalWarningAddition) if irregular else ()
    return model


def read_additional_info(node: _Element) -> mete.AdditionalInfo:
    model = _new(mete.AdditionalInfo)
    model.observation_addition = None
    model.climate_forecast_addition = None
    model.flood_forecast_addition = None
    model.tidal_warning_additions = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}ObservationAddition":
            if model.observation_addition is not None:
                raise UnreadableError
            model.observation_addition = read_observation_addition(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}ClimateForecastAddition":
            if model.climate_forecast_addition is not None:
                raise UnreadableError
            model.climate_forecast_addition = read_climate_forecast_addition(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}FloodForecastAddition":
            if model.flood_forecast_addition is not None:
                raise UnreadableError
            model.flood_forecast_addition = read_flood_forecast_addition(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}TidalWarningAddition":
            model.tidal_warning_additions.append(read_tidal_warning_addition(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, mete.AdditionalInfo) if irregular else ()
    return model


def read_areas(node: _Element) -> mete.Areas:
    model = _new(mete.Areas)
    model.areas = []
    model.code_type = None
    irregular = False
    for name, text in node.items():
        if name == "codeType":
            model.code_type = text
        else:
            irregular = True
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Area":
            model.areas.append(read_area(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.areas:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.Areas) if irregular else ()
    return model


def read_attention(node: _Element) -> mete.Attention:
    model = _new(mete.Attention)
    model.notes = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Note":
            if child.keys() or len(child):
                irregular = True
            model.notes.append(child.text or "")
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.notes:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.Attention) if irregular else ()
    return model


def read_sentence(node: _Element) -> mete.Sentence:
    model = _new(mete.Sentence)
    model.type = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
        else:
            irregular = True
    model.value = node.text or ""
    if len(node):
        irregular = True
    model.unknown = unknown_parts(node, mete.Sentence) if irregular else ()
    return model


def read_criteria_class(node: _Element) -> mete.CriteriaClass:
    model = _new(mete.CriteriaClass)
    has_name = False
    has_code = False
    model.condition = None
    model.remark = None
    model.type = None
    model.ref_id = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        else:
            irregular = True
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Name":
            if has_name:
                raise UnreadableError
            has_name = True
            if child.keys() or len(child):
                irregular = True
            model.name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Code":
            if has_code:
                raise UnreadableError
            has_code = True
            if child.keys() or len(child):
                irregular = True
            model.code = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Condition":
            if model.condition is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.condition = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    if not has_name:
        raise UnreadableError
    if not has_code:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.CriteriaClass) if irregular else ()
    return model


def read_local_criteria(node: _Element) -> mete.LocalCriteria:
    model = _new(mete.LocalCriteria)
    has_area_name = False
    model.sentence = None
    has_criteria_class = False
    has_time = False
    model.duration = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if has_area_name:
                raise UnreadableError
            has_area_name = True
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}CriteriaClass":
            if has_criteria_class:
                raise UnreadableError
            has_criteria_class = True
            model.criteria_class = read_criteria_class(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if has_time:
                raise UnreadableError
            has_time = True
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Duration":
            if model.duration is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.duration = scalars.read_duration(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    if not has_area_name:
        raise UnreadableError
    if not has_criteria_class:
        raise UnreadableError
    if not has_time:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.LocalCriteria) if irregular else ()
    return model


def read_base_criteria(node: _Element) -> mete.BaseCriteria:
    model = _new(mete.BaseCriteria)
    model.sentence = None
    model.criteria_class = None
    model.locals = []
    model.time = None
    model.duration = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}CriteriaClass":
            if model.criteria_class is not None:
                raise UnreadableError
            model.criteria_class = read_criteria_class(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_criteria(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Duration":
            if model.duration is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.duration = scalars.read_duration(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.BaseCriteria) if irregular else ()
    return model


def read_coordinate_part(node: _Element) -> mete.CoordinatePart:
    model = _new(mete.CoordinatePart)
    model.coordinates = []
    model.lines = []
    model.polygons = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Coordinate":
            model.coordinates.append(eb_reads.read_coordinate(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Line":
            model.lines.append(eb_reads.read_coordinate(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Polygon":
            model.polygons.append(eb_reads.read_coordinate(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.CoordinatePart) if irregular else ()
    return model


def read_event_time(node: _Element) -> mete.EventTime:
    model = _new(mete.EventTime)
    model.type = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
        else:
            irregular = True
    model.value = scalars.read_datetime(node.text or "")
    if len(node):
        irregular = True
    model.unknown = unknown_parts(node, mete.EventTime) if irregular else ()
    return model


def read_event_duration(node: _Element) -> mete.EventDuration:
    model = _new(mete.EventDuration)
    model.type = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
        else:
            irregular = True
    model.value = scalars.read_duration(node.text or "")
    if len(node):
        irregular = True
    model.unknown = unknown_parts(node, mete.EventDuration) if irregular else ()
    return model


def read_event(node: _Element) -> mete.Event:
    model = _new(mete.Event)
    model.sentence = None
    model.event_names = []
    model.event_classes = []
    model.times = []
    model.durations = []
    model.remark = None
    model.type = None
    model.ref_id = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        else:
            irregular = True
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}EventName":
            if child.keys() or len(child):
                irregular = True
            model.event_names.append(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}EventClass":
            if child.keys() or len(child):
                irregular = True
            model.event_classes.append(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            model.times.append(read_event_time(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Duration":
            model.durations.append(read_event_duration(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.Event) if irregular else ()
    return model


def read_local_event(node: _Element) -> mete.LocalEvent:
    model = _new(mete.LocalEvent)
    has_area_name = False
    model.sentence = None
    model.coordinate = None
    model.location = None
    model.events = []
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if has_area_name:
                raise UnreadableError
            has_area_name = True
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Coordinate":
            if model.coordinate is not None:
                raise UnreadableError
            model.coordinate = read_coordinate_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Location":
            if model.location is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.location = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Event":
            model.events.append(read_event(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    if not has_area_name:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.LocalEvent) if irregular else ()
    return model


def read_base_event(node: _Element) -> mete.BaseEvent:
    model = _new(mete.BaseEvent)
    model.time_modifier = None
    model.sentence = None
    model.locals = []
    model.coordinate = None
    model.location = None
    model.events = []
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}TimeModifier":
            if model.time_modifier is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time_modifier = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_event(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Coordinate":
            if model.coordinate is not None:
                raise UnreadableError
            model.coordinate = read_coordinate_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Location":
            if model.location is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.location = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Event":
            model.events.append(read_event(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.BaseEvent) if irregular else ()
    return model


def read_local_humidity(node: _Element) -> mete.LocalHumidity:
    model = _new(mete.LocalHumidity)
    model.area_name = None
    model.sentence = None
    model.humidities = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Humidity":
            model.humidities.append(eb_reads.read_humidity(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.LocalHumidity) if irregular else ()
    return model


def read_base_humidity(node: _Element) -> mete.BaseHumidity:
    model = _new(mete.BaseHumidity)
    model.time_modifier = None
    model.humidities = []
    model.locals = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}TimeModifier":
            if model.time_modifier is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time_modifier = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Humidity":
            model.humidities.append(eb_reads.read_humidity(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_humidity(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.BaseHumidity) if irregular else ()
    return model


def read_local_icing(node: _Element) -> mete.LocalIcing:
    model = _new(mete.LocalIcing)
    model.area_name = None
    model.sentence = None
    model.icings = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Icing":
            model.icings.append(eb_reads.read_icing(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.LocalIcing) if irregular else ()
    return model


def read_base_icing(node: _Element) -> mete.BaseIcing:
    model = _new(mete.BaseIcing)
    model.time_modifier = None
    model.icings = []
    model.locals = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}TimeModifier":
            if model.time_modifier is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time_modifier = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Icing":
            model.icings.append(eb_reads.read_icing(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_icing(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.BaseIcing) if irregular else ()
    return model


def read_local_precipitation(node: _Element) -> mete.LocalPrecipitation:
    model = _new(mete.LocalPrecipitation)
    model.area_name = None
    model.sentence = None
    model.precipitations = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Precipitation":
            model.precipitations.append(eb_reads.read_precipitation(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.LocalPrecipitation) if irregular else ()
    return model


def read_base_precipitation(node: _Element) -> mete.BasePrecipitation:
    model = _new(mete.BasePrecipitation)
    model.time_modifier = None
    model.precipitations = []
    model.locals = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}TimeModifier":
            if model.time_modifier is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time_modifier = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Precipitation":
            model.precipitations.append(eb_reads.read_precipitation(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_precipitation(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.BasePrecipitation) if irregular else ()
    return model


def read_local_precipitation_based_index(node: _Element) -> mete.LocalPrecipitationBasedIndex:
    model = _new(mete.LocalPrecipitationBasedIndex)
    model.area_name = None
    model.sentence = None
    model.precipitation_based_indices = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}PrecipitationBasedIndex":
            model.precipitation_based_indices.append(eb_reads.read_precipitation_based_index(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.LocalPrecipitationBasedIndex) if irregular else ()
    return model


def read_base_precipitation_based_index(node: _Element) -> mete.BasePrecipitationBasedIndex:
    model = _new(mete.BasePrecipitationBasedIndex)
    model.time_modifier = None
    model.precipitation_based_indices = []
    model.locals = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}TimeModifier":
            if model.time_modifier is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time_modifier = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}PrecipitationBasedIndex":
            model.precipitation_based_indices.append(eb_reads.read_precipitation_based_index(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_precipitation_based_index(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.BasePrecipitationBasedIndex) if irregular else ()
    return model


def read_local_pressure(node: _Element) -> mete.LocalPressure:
    model = _new(mete.LocalPressure)
    model.area_name = None
    model.sentence = None
    model.pressures = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Pressure":
            model.pressures.append(eb_reads.read_pressure(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.LocalPressure) if irregular else ()
    return model


def read_base_pressure(node: _Element) -> mete.BasePressure:
    model = _new(mete.BasePressure)
    model.time_modifier = None
    model.pressures = []
    model.locals = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}TimeModifier":
            if model.time_modifier is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time_modifier = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Pressure":
            model.pressures.append(eb_reads.read_pressure(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_pressure(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.BasePressure) if irregular else ()
    return model


def read_local_sea_ice(node: _Element) -> mete.LocalSeaIce:
    model = _new(mete.LocalSeaIce)
    model.area_name = None
    model.sentence = None
    model.sea_ices = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}SeaIce":
            model.sea_ices.append(eb_reads.read_sea_ice(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.LocalSeaIce) if irregular else ()
    return model


def read_base_sea_ice(node: _Element) -> mete.BaseSeaIce:
    model = _new(mete.BaseSeaIce)
    model.time_modifier = None
    model.sea_ices = []
    model.locals = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}TimeModifier":
            if model.time_modifier is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time_modifier = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}SeaIce":
            model.sea_ices.append(eb_reads.read_sea_ice(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_sea_ice(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.BaseSeaIce) if irregular else ()
    return model


def read_significancy(node: _Element) -> mete.Significancy:
    model = _new(mete.Significancy)
    model.sentence = None
    has_name = False
    has_code = False
    model.condition = None
    model.remark = None
    has_type = False
    model.ref_id = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        else:
            irregular = True
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Name":
            if has_name:
                raise UnreadableError
            has_name = True
            if child.keys() or len(child):
                irregular = True
            model.name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Code":
            if has_code:
                raise UnreadableError
            has_code = True
            if child.keys() or len(child):
                irregular = True
            model.code = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Condition":
            if model.condition is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.condition = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    if not has_name:
        raise UnreadableError
    if not has_code:
        raise UnreadableError
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.Significancy) if irregular else ()
    return model


def read_forecast_term(node: _Element) -> mete.ForecastTerm:
    model = _new(mete.ForecastTerm)
    model.date = None
    model.term = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Date":
            if model.date is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.date = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Term":
            if model.term is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.term = child.text or ""
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, mete.ForecastTerm) if irregular else ()
    return model


def read_local_significancy(node: _Element) -> mete.LocalSignificancy:
    model = _new(mete.LocalSignificancy)
    has_area_name = False
    model.significancies = []
    model.sentence = None
    model.peak_time = None
    model.attention = None
    model.addition = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if has_area_name:
                raise UnreadableError
            has_area_name = True
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Significancy":
            model.significancies.append(read_significancy(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}PeakTime":
            if model.peak_time is not None:
                raise UnreadableError
            model.peak_time = read_forecast_term(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Attention":
            if model.attention is not None:
                raise UnreadableError
            model.attention = read_attention(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Addition":
            if model.addition is not None:
                raise UnreadableError
            model.addition = read_addition(child)
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_area_name:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.LocalSignificancy) if irregular else ()
    return model


def read_base_significancy(node: _Element) -> mete.BaseSignificancy:
    model = _new(mete.BaseSignificancy)
    model.significancies = []
    model.sentence = None
    model.peak_time = None
    model.attention = None
    model.addition = None
    model.locals = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Significancy":
            model.significancies.append(read_significancy(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}PeakTime":
            if model.peak_time is not None:
                raise UnreadableError
            model.peak_time = read_forecast_term(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Attention":
            if model.attention is not None:
                raise UnreadableError
            model.attention = read_attention(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Addition":
            if model.addition is not None:
                raise UnreadableError
            model.addition = read_addition(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_significancy(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, mete.BaseSignificancy) if irregular else ()
    return model


def read_local_snow_depth(node: _Element) -> mete.LocalSnowDepth:
    model = _new(mete.LocalSnowDepth)
    model.area_name = None
    model.sentence = None
    model.snow_depths = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}SnowDepth":
            model.snow_depths.append(eb_reads.read_snow_depth(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.LocalSnowDepth) if irregular else ()
    return model


def read_base_snow_depth(node: _Element) -> mete.BaseSnowDepth:
    model = _new(mete.BaseSnowDepth)
    model.snow_depths = []
    model.locals = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}SnowDepth":
            model.snow_depths.append(eb_reads.read_snow_depth(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_snow_depth(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.BaseSnowDepth) if irregular else ()
    return model


def read_local_snowfall_depth(node: _Element) -> mete.LocalSnowfallDepth:
    model = _new(mete.LocalSnowfallDepth)
    model.area_name = None
    model.sentence = None
    model.snowfall_depths = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}SnowfallDepth":
            model.snowfall_depths.append(eb_reads.read_snowfall_depth(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.LocalSnowfallDepth) if irregular else ()
    return model


def read_base_snowfall_depth(node: _Element) -> mete.BaseSnowfallDepth:
    model = _new(mete.BaseSnowfallDepth)
    model.time_modifier = None
    model.snowfall_depths = []
    model.locals = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}TimeModifier":
            if model.time_modifier is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time_modifier = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}SnowfallDepth":
            model.snowfall_depths.append(eb_reads.read_snowfall_depth(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_snowfall_depth(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.BaseSnowfallDepth) if irregular else ()
    return model


def read_base_sunshine(node: _Element) -> mete.BaseSunshine:
    model = _new(mete.BaseSunshine)
    model.sunshines = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Sunshine":
            model.sunshines.append(eb_reads.read_sunshine(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.BaseSunshine) if irregular else ()
    return model


def read_local_temperature(node: _Element) -> mete.LocalTemperature:
    model = _new(mete.LocalTemperature)
    model.area_name = None
    model.sentence = None
    model.temperatures = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Temperature":
            model.temperatures.append(eb_reads.read_temperature(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.LocalTemperature) if irregular else ()
    return model


def read_base_temperature(node: _Element) -> mete.BaseTemperature:
    model = _new(mete.BaseTemperature)
    model.time_modifier = None
    model.temperatures = []
    model.locals = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}TimeModifier":
            if model.time_modifier is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time_modifier = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Temperature":
            model.temperatures.append(eb_reads.read_temperature(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_temperature(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.BaseTemperature) if irregular else ()
    return model


def read_sequence_tidal_level(node: _Element) -> mete.SequenceTidalLevel:
    model = _new(mete.SequenceTidalLevel)
    model.sentence = None
    model.time_modifier = None
    model.tidal_levels = []
    model.tidal_periods = []
    model.time = None
    model.remark = None
    model.ref_id = None
    irregular = False
    for name, text in node.items():
        if name == "refID":
            model.ref_id = scalars.read_int(text)
        else:
            irregular = True
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}TimeModifier":
            if model.time_modifier is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time_modifier = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}TidalLevel":
            model.tidal_levels.append(eb_reads.read_tidal_level(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}TidalPeriod":
            model.tidal_periods.append(eb_reads.read_tidal_period(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.SequenceTidalLevel) if irregular else ()
    return model


def read_local_tidal_level(node: _Element) -> mete.LocalTidalLevel:
    model = _new(mete.LocalTidalLevel)
    model.area_name = None
    model.sentence = None
    model.tidal_levels = []
    model.tidal_periods = []
    model.time = None
    model.sequences = []
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}TidalLevel":
            model.tidal_levels.append(eb_reads.read_tidal_level(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}TidalPeriod":
            model.tidal_periods.append(eb_reads.read_tidal_period(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sequence":
            model.sequences.append(read_sequence_tidal_level(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.LocalTidalLevel) if irregular else ()
    return model


def read_base_tidal_level(node: _Element) -> mete.BaseTidalLevel:
    model = _new(mete.BaseTidalLevel)
    model.time_modifier = None
    model.tidal_levels = []
    model.tidal_periods = []
    model.locals = []
    model.time = None
    model.sequences = []
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}TimeModifier":
            if model.time_modifier is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time_modifier = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}TidalLevel":
            model.tidal_levels.append(eb_reads.read_tidal_level(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}TidalPeriod":
            model.tidal_periods.append(eb_reads.read_tidal_period(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_tidal_level(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sequence":
            model.sequences.append(read_sequence_tidal_level(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.BaseTidalLevel) if irregular else ()
    return model


def read_local_visibility(node: _Element) -> mete.LocalVisibility:
    model = _new(mete.LocalVisibility)
    model.area_name = None
    model.sentence = None
    model.visibilities = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Visibility":
            model.visibilities.append(eb_reads.read_visibility(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.LocalVisibility) if irregular else ()
    return model


def read_base_visibility(node: _Element) -> mete.BaseVisibility:
    model = _new(mete.BaseVisibility)
    model.time_modifier = None
    model.visibilities = []
    model.locals = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}TimeModifier":
            if model.time_modifier is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time_modifier = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Visibility":
            model.visibilities.append(eb_reads.read_visibility(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_visibility(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.BaseVisibility) if irregular else ()
    return model


def read_local_wave_height(node: _Element) -> mete.LocalWaveHeight:
    model = _new(mete.LocalWaveHeight)
    model.area_name = None
    model.sentence = None
    model.wave_heights = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WaveHeight":
            model.wave_heights.append(eb_reads.read_wave_height(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.LocalWaveHeight) if irregular else ()
    return model


def read_base_wave_height(node: _Element) -> mete.BaseWaveHeight:
    model = _new(mete.BaseWaveHeight)
    model.time_modifier = None
    model.wave_heights = []
    model.locals = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}TimeModifier":
            if model.time_modifier is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time_modifier = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WaveHeight":
            model.wave_heights.append(eb_reads.read_wave_height(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_wave_height(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.BaseWaveHeight) if irregular else ()
    return model


def read_local_weather(node: _Element) -> mete.LocalWeather:
    model = _new(mete.LocalWeather)
    model.area_name = None
    model.sentence = None
    model.weathers = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Weather":
            model.weathers.append(eb_reads.read_weather(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.LocalWeather) if irregular else ()
    return model


def read_base_weather(node: _Element) -> mete.BaseWeather:
    model = _new(mete.BaseWeather)
    model.time_modifier = None
    model.weathers = []
    model.locals = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}TimeModifier":
            if model.time_modifier is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time_modifier = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Weather":
            model.weathers.append(eb_reads.read_weather(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_weather(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.BaseWeather) if irregular else ()
    return model


def read_local_wind(node: _Element) -> mete.LocalWind:
    model = _new(mete.LocalWind)
    model.area_name = None
    model.sentence = None
    model.wind_directions = []
    model.wind_degrees = []
    model.wind_speeds = []
    model.wind_scales = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindDirection":
            model.wind_directions.append(eb_reads.read_wind_direction(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindDegree":
            model.wind_degrees.append(eb_reads.read_wind_degree(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindSpeed":
            model.wind_speeds.append(eb_reads.read_wind_speed(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindScale":
            model.wind_scales.append(eb_reads.read_wind_scale(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.LocalWind) if irregular else ()
    return model


def read_base_wind(node: _Element) -> mete.BaseWind:
    model = _new(mete.BaseWind)
    model.time_modifier = None
    model.wind_directions = []
    model.wind_degrees = []
    model.wind_speeds = []
    model.wind_scales = []
    model.locals = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}TimeModifier":
            if model.time_modifier is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time_modifier = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindDirection":
            model.wind_directions.append(eb_reads.read_wind_direction(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindDegree":
            model.wind_degrees.append(eb_reads.read_wind_degree(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindSpeed":
            model.wind_speeds.append(eb_reads.read_wind_speed(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindScale":
            model.wind_scales.append(eb_reads.read_wind_scale(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_wind(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.BaseWind) if irregular else ()
    return model


def read_local_wind_direction(node: _Element) -> mete.LocalWindDirection:
    model = _new(mete.LocalWindDirection)
    model.area_name = None
    model.sentence = None
    model.wind_directions = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindDirection":
            model.wind_directions.append(eb_reads.read_wind_direction(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.LocalWindDirection) if irregular else ()
    return model


def read_base_wind_direction(node: _Element) -> mete.BaseWindDirection:
    model = _new(mete.BaseWindDirection)
    model.time_modifier = None
    model.wind_directions = []
    model.locals = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}TimeModifier":
            if model.time_modifier is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time_modifier = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindDirection":
            model.wind_directions.append(eb_reads.read_wind_direction(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_wind_direction(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.BaseWindDirection) if irregular else ()
    return model


def read_local_wind_speed(node: _Element) -> mete.LocalWindSpeed:
    model = _new(mete.LocalWindSpeed)
    model.area_name = None
    model.sentence = None
    model.wind_speeds = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindSpeed":
            model.wind_speeds.append(eb_reads.read_wind_speed(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.LocalWindSpeed) if irregular else ()
    return model


def read_base_wind_speed(node: _Element) -> mete.BaseWindSpeed:
    model = _new(mete.BaseWindSpeed)
    model.time_modifier = None
    model.wind_speeds = []
    model.locals = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}TimeModifier":
            if model.time_modifier is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time_modifier = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindSpeed":
            model.wind_speeds.append(eb_reads.read_wind_speed(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_wind_speed(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.BaseWindSpeed) if irregular else ()
    return model


def read_next_kind(node: _Element) -> mete.NextKind:
    model = _new(mete.NextKind)
    has_name = False
    has_code = False
    model.condition = None
    model.date_time = None
    model.sentence = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Name":
            if has_name:
                raise UnreadableError
            has_name = True
            if child.keys() or len(child):
                irregular = True
            model.name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Code":
            if has_code:
                raise UnreadableError
            has_code = True
            if child.keys() or len(child):
                irregular = True
            model.code = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Condition":
            if model.condition is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.condition = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}DateTime":
            if model.date_time is not None:
                raise UnreadableError
            model.date_time = eb_reads.read_date_time(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.sentence = child.text or ""
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_name:
        raise UnreadableError
    if not has_code:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.NextKind) if irregular else ()
    return model


def read_next_kinds(node: _Element) -> mete.NextKinds:
    model = _new(mete.NextKinds)
    model.next_kinds = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}NextKind":
            model.next_kinds.append(read_next_kind(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.next_kinds:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.NextKinds) if irregular else ()
    return model


def read_warning_notice(node: _Element) -> mete.WarningNotice:
    model = _new(mete.WarningNotice)
    has_start_time = False
    has_note = False
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}StartTime":
            if has_start_time:
                raise UnreadableError
            has_start_time = True
            model.start_time = read_forecast_term(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Note":
            if has_note:
                raise UnreadableError
            has_note = True
            if child.keys() or len(child):
                irregular = True
            model.note = child.text or ""
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_start_time:
        raise UnreadableError
    if not has_note:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.WarningNotice) if irregular else ()
    return model


def read_significancy_part(node: _Element) -> mete.SignificancyPart:
    model = _new(mete.SignificancyPart)
    has_base = False
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if has_base:
                raise UnreadableError
            has_base = True
            model.base = read_base_significancy(child)
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_base:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.SignificancyPart) if irregular else ()
    return model


def read_period(node: _Element) -> mete.Period:
    model = _new(mete.Period)
    model.start_time = None
    model.end_time = None
    model.over_time = None
    model.zone_time = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}StartTime":
            if model.start_time is not None:
                raise UnreadableError
            model.start_time = read_forecast_term(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}EndTime":
            if model.end_time is not None:
                raise UnreadableError
            model.end_time = read_forecast_term(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}OverTime":
            if model.over_time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.over_time = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}ZoneTime":
            if model.zone_time is not None:
                raise UnreadableError
            model.zone_time = read_forecast_term(child)
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, mete.Period) if irregular else ()
    return model


def read_criteria_period(node: _Element) -> mete.CriteriaPeriod:
    model = _new(mete.CriteriaPeriod)
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.locals = []
    model.criteria_class = None
    model.time = None
    model.duration = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_criteria(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_criteria(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_criteria(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_criteria(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}CriteriaClass":
            if model.criteria_class is not None:
                raise UnreadableError
            model.criteria_class = read_criteria_class(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Duration":
            if model.duration is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.duration = scalars.read_duration(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.CriteriaPeriod) if irregular else ()
    return model


def read_sub_area_weather(node: _Element) -> mete.SubAreaWeather:
    model = _new(mete.SubAreaWeather)
    model.area_name = None
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.locals = []
    model.weathers = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_weather(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_weather(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_weather(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_weather(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Weather":
            model.weathers.append(eb_reads.read_weather(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.SubAreaWeather) if irregular else ()
    return model


def read_weather_forecast_part(node: _Element) -> mete.WeatherForecastPart:
    model = _new(mete.WeatherForecastPart)
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.sub_areas = []
    model.weathers = []
    model.time = None
    model.remark = None
    has_ref_id = False
    irregular = False
    for name, text in node.items():
        if name == "refID":
            model.ref_id = scalars.read_int(text)
            has_ref_id = True
        else:
            irregular = True
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_weather(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_weather(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_weather(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SubArea":
            model.sub_areas.append(read_sub_area_weather(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Weather":
            model.weathers.append(eb_reads.read_weather(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    if not has_ref_id:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.WeatherForecastPart) if irregular else ()
    return model


def read_sub_area_precipitation(node: _Element) -> mete.SubAreaPrecipitation:
    model = _new(mete.SubAreaPrecipitation)
    model.area_name = None
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.locals = []
    model.precipitations = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_precipitation(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_precipitation(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_precipitation(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_precipitation(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Precipitation":
            model.precipitations.append(eb_reads.read_precipitation(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.SubAreaPrecipitation) if irregular else ()
    return model


def read_precipitation_part(node: _Element) -> mete.PrecipitationPart:
    model = _new(mete.PrecipitationPart)
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.sub_areas = []
    model.precipitations = []
    model.time = None
    model.remark = None
    model.ref_id = None
    irregular = False
    for name, text in node.items():
        if name == "refID":
            model.ref_id = scalars.read_int(text)
        else:
            irregular = True
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_precipitation(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_precipitation(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_precipitation(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SubArea":
            model.sub_areas.append(read_sub_area_precipitation(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Precipitation":
            model.precipitations.append(eb_reads.read_precipitation(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.PrecipitationPart) if irregular else ()
    return model


def read_sub_area_snowfall_depth(node: _Element) -> mete.SubAreaSnowfallDepth:
    model = _new(mete.SubAreaSnowfallDepth)
    model.area_name = None
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.locals = []
    model.snowfall_depths = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_snowfall_depth(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_snowfall_depth(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_snowfall_depth(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_snowfall_depth(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}SnowfallDepth":
            model.snowfall_depths.append(eb_reads.read_snowfall_depth(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.SubAreaSnowfallDepth) if irregular else ()
    return model


def read_snowfall_depth_part(node: _Element) -> mete.SnowfallDepthPart:
    model = _new(mete.SnowfallDepthPart)
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.sub_areas = []
    model.snowfall_depths = []
    model.time = None
    model.remark = None
    model.ref_id = None
    irregular = False
    for name, text in node.items():
        if name == "refID":
            model.ref_id = scalars.read_int(text)
        else:
            irregular = True
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_snowfall_depth(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_snowfall_depth(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_snowfall_depth(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SubArea":
            model.sub_areas.append(read_sub_area_snowfall_depth(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}SnowfallDepth":
            model.snowfall_depths.append(eb_reads.read_snowfall_depth(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.SnowfallDepthPart) if irregular else ()
    return model


def read_sub_area_wind(node: _Element) -> mete.SubAreaWind:
    model = _new(mete.SubAreaWind)
    model.area_name = None
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.locals = []
    model.wind_directions = []
    model.wind_degrees = []
    model.wind_speeds = []
    model.wind_scales = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_wind(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_wind(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_wind(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_wind(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindDirection":
            model.wind_directions.append(eb_reads.read_wind_direction(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindDegree":
            model.wind_degrees.append(eb_reads.read_wind_degree(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindSpeed":
            model.wind_speeds.append(eb_reads.read_wind_speed(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindScale":
            model.wind_scales.append(eb_reads.read_wind_scale(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.SubAreaWind) if irregular else ()
    return model


def read_wind_forecast_part(node: _Element) -> mete.WindForecastPart:
    model = _new(mete.WindForecastPart)
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.sub_areas = []
    model.wind_directions = []
    model.wind_speeds = []
    model.time = None
    model.remark = None
    has_ref_id = False
    irregular = False
    for name, text in node.items():
        if name == "refID":
            model.ref_id = scalars.read_int(text)
            has_ref_id = True
        else:
            irregular = True
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_wind(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_wind(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_wind(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SubArea":
            model.sub_areas.append(read_sub_area_wind(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindDirection":
            model.wind_directions.append(eb_reads.read_wind_direction(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindSpeed":
            model.wind_speeds.append(eb_reads.read_wind_speed(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    if not has_ref_id:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.WindForecastPart) if irregular else ()
    return model


def read_sub_area_wave_height(node: _Element) -> mete.SubAreaWaveHeight:
    model = _new(mete.SubAreaWaveHeight)
    model.area_name = None
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.locals = []
    model.wave_heights = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_wave_height(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_wave_height(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_wave_height(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_wave_height(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WaveHeight":
            model.wave_heights.append(eb_reads.read_wave_height(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.SubAreaWaveHeight) if irregular else ()
    return model


def read_wave_height_forecast_part(node: _Element) -> mete.WaveHeightForecastPart:
    model = _new(mete.WaveHeightForecastPart)
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.sub_areas = []
    model.wave_heights = []
    model.time = None
    model.remark = None
    has_ref_id = False
    irregular = False
    for name, text in node.items():
        if name == "refID":
            model.ref_id = scalars.read_int(text)
            has_ref_id = True
        else:
            irregular = True
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_wave_height(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_wave_height(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_wave_height(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SubArea":
            model.sub_areas.append(read_sub_area_wave_height(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WaveHeight":
            model.wave_heights.append(eb_reads.read_wave_height(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    if not has_ref_id:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.WaveHeightForecastPart) if irregular else ()
    return model


def read_detail_forecast(node: _Element) -> mete.DetailForecast:
    model = _new(mete.DetailForecast)
    model.weather_forecast_parts = []
    model.precipitation_forecast_parts = []
    model.snowfall_depth_forecast_parts = []
    model.wind_forecast_parts = []
    model.wave_height_forecast_parts = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}WeatherForecastPart":
            model.weather_forecast_parts.append(read_weather_forecast_part(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}PrecipitationForecastPart":
            model.precipitation_forecast_parts.append(read_precipitation_part(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SnowfallDepthForecastPart":
            model.snowfall_depth_forecast_parts.append(read_snowfall_depth_part(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}WindForecastPart":
            model.wind_forecast_parts.append(read_wind_forecast_part(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}WaveHeightForecastPart":
            model.wave_height_forecast_parts.append(read_wave_height_forecast_part(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, mete.DetailForecast) if irregular else ()
    return model


def read_wind_part(node: _Element) -> mete.WindPart:
    model = _new(mete.WindPart)
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.sub_areas = []
    model.wind_directions = []
    model.wind_degrees = []
    model.wind_speeds = []
    model.wind_scales = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_wind(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_wind(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_wind(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SubArea":
            model.sub_areas.append(read_sub_area_wind(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindDirection":
            model.wind_directions.append(eb_reads.read_wind_direction(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindDegree":
            model.wind_degrees.append(eb_reads.read_wind_degree(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindSpeed":
            model.wind_speeds.append(eb_reads.read_wind_speed(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindScale":
            model.wind_scales.append(eb_reads.read_wind_scale(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.WindPart) if irregular else ()
    return model


def read_sub_area_wind_direction(node: _Element) -> mete.SubAreaWindDirection:
    model = _new(mete.SubAreaWindDirection)
    model.area_name = None
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.locals = []
    model.wind_directions = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_wind_direction(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_wind_direction(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_wind_direction(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_wind_direction(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindDirection":
            model.wind_directions.append(eb_reads.read_wind_direction(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.SubAreaWindDirection) if irregular else ()
    return model


def read_wind_direction_part(node: _Element) -> mete.WindDirectionPart:
    model = _new(mete.WindDirectionPart)
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.sub_areas = []
    model.wind_directions = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_wind_direction(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_wind_direction(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_wind_direction(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SubArea":
            model.sub_areas.append(read_sub_area_wind_direction(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindDirection":
            model.wind_directions.append(eb_reads.read_wind_direction(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.WindDirectionPart) if irregular else ()
    return model


def read_sub_area_wind_speed(node: _Element) -> mete.SubAreaWindSpeed:
    model = _new(mete.SubAreaWindSpeed)
    model.area_name = None
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.locals = []
    model.wind_speeds = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_wind_speed(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_wind_speed(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_wind_speed(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_wind_speed(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindSpeed":
            model.wind_speeds.append(eb_reads.read_wind_speed(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.SubAreaWindSpeed) if irregular else ()
    return model


def read_wind_speed_level(node: _Element) -> mete.WindSpeedLevel:
    model = _new(mete.WindSpeedLevel)
    has_type = False
    has_ref_id = False
    model.description = None
    has_ranges = False
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = scalars.read_enum(mete.WindSpeedLevelType, text)
            has_type = True
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
            has_ref_id = True
        elif name == "description":
            model.description = text
        elif name == "range":
            model.ranges = scalars.read_tokens(text)
            has_ranges = True
        else:
            irregular = True
    model.value = scalars.read_float_or_none(node.text or "")
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    if not has_ref_id:
        raise UnreadableError
    if not has_ranges:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.WindSpeedLevel) if irregular else ()
    return model


def read_wind_speed_part(node: _Element) -> mete.WindSpeedPart:
    model = _new(mete.WindSpeedPart)
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.sub_areas = []
    model.wind_speeds = []
    model.wind_speed_levels = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_wind_speed(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_wind_speed(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_wind_speed(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SubArea":
            model.sub_areas.append(read_sub_area_wind_speed(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindSpeed":
            model.wind_speeds.append(eb_reads.read_wind_speed(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}WindSpeedLevel":
            model.wind_speed_levels.append(read_wind_speed_level(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.WindSpeedPart) if irregular else ()
    return model


def read_warning_area_part(node: _Element) -> mete.WarningAreaPart:
    model = _new(mete.WarningAreaPart)
    model.wind_speeds = []
    has_circle = False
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
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WindSpeed":
            model.wind_speeds.append(eb_reads.read_wind_speed(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Circle":
            if has_circle:
                raise UnreadableError
            has_circle = True
            model.circle = eb_reads.read_circle(child)
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.wind_speeds:
        raise UnreadableError
    if not has_circle:
        raise UnreadableError
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.WarningAreaPart) if irregular else ()
    return model


def read_weather_part(node: _Element) -> mete.WeatherPart:
    model = _new(mete.WeatherPart)
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.sub_areas = []
    model.weathers = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_weather(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_weather(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_weather(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SubArea":
            model.sub_areas.append(read_sub_area_weather(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Weather":
            model.weathers.append(eb_reads.read_weather(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.WeatherPart) if irregular else ()
    return model


def read_sub_area_pressure(node: _Element) -> mete.SubAreaPressure:
    model = _new(mete.SubAreaPressure)
    model.area_name = None
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.locals = []
    model.pressures = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_pressure(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_pressure(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_pressure(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_pressure(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Pressure":
            model.pressures.append(eb_reads.read_pressure(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.SubAreaPressure) if irregular else ()
    return model


def read_pressure_part(node: _Element) -> mete.PressurePart:
    model = _new(mete.PressurePart)
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.sub_areas = []
    model.pressures = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_pressure(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_pressure(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_pressure(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SubArea":
            model.sub_areas.append(read_sub_area_pressure(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Pressure":
            model.pressures.append(eb_reads.read_pressure(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.PressurePart) if irregular else ()
    return model


def read_sub_area_temperature(node: _Element) -> mete.SubAreaTemperature:
    model = _new(mete.SubAreaTemperature)
    model.area_name = None
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.locals = []
    model.temperatures = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_temperature(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_temperature(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_temperature(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_temperature(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Temperature":
            model.temperatures.append(eb_reads.read_temperature(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.SubAreaTemperature) if irregular else ()
    return model


def read_temperature_part(node: _Element) -> mete.TemperaturePart:
    model = _new(mete.TemperaturePart)
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.sub_areas = []
    model.temperatures = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_temperature(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_temperature(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_temperature(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SubArea":
            model.sub_areas.append(read_sub_area_temperature(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Temperature":
            model.temperatures.append(eb_reads.read_temperature(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.TemperaturePart) if irregular else ()
    return model


def read_sub_area_visibility(node: _Element) -> mete.SubAreaVisibility:
    model = _new(mete.SubAreaVisibility)
    model.area_name = None
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.locals = []
    model.visibilities = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_visibility(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_visibility(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_visibility(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_visibility(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Visibility":
            model.visibilities.append(eb_reads.read_visibility(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.SubAreaVisibility) if irregular else ()
    return model


def read_visibility_part(node: _Element) -> mete.VisibilityPart:
    model = _new(mete.VisibilityPart)
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.sub_areas = []
    model.visibilities = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_visibility(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_visibility(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_visibility(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SubArea":
            model.sub_areas.append(read_sub_area_visibility(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Visibility":
            model.visibilities.append(eb_reads.read_visibility(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.VisibilityPart) if irregular else ()
    return model


def read_synopsis_part(node: _Element) -> mete.SynopsisPart:
    model = _new(mete.SynopsisPart)
    model.synopses = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Synopsis":
            model.synopses.append(eb_reads.read_synopsis(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    if not model.synopses:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.SynopsisPart) if irregular else ()
    return model


def read_wave_height_part(node: _Element) -> mete.WaveHeightPart:
    model = _new(mete.WaveHeightPart)
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.sub_areas = []
    model.wave_heights = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_wave_height(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_wave_height(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_wave_height(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SubArea":
            model.sub_areas.append(read_sub_area_wave_height(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WaveHeight":
            model.wave_heights.append(eb_reads.read_wave_height(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.WaveHeightPart) if irregular else ()
    return model


def read_precipitation_based_index_part(node: _Element) -> mete.PrecipitationBasedIndexPart:
    model = _new(mete.PrecipitationBasedIndexPart)
    model.sentence = None
    model.base = None
    model.precipitation_based_indices = []
    model.time = None
    model.remark = None
    model.ref_id = None
    irregular = False
    for name, text in node.items():
        if name == "refID":
            model.ref_id = scalars.read_int(text)
        else:
            irregular = True
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_precipitation_based_index(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}PrecipitationBasedIndex":
            model.precipitation_based_indices.append(eb_reads.read_precipitation_based_index(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.PrecipitationBasedIndexPart) if irregular else ()
    return model


def read_snow_depth_part(node: _Element) -> mete.SnowDepthPart:
    model = _new(mete.SnowDepthPart)
    model.sentence = None
    model.base = None
    model.snow_depths = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_snow_depth(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}SnowDepth":
            model.snow_depths.append(eb_reads.read_snow_depth(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.SnowDepthPart) if irregular else ()
    return model


def read_sub_area_humidity(node: _Element) -> mete.SubAreaHumidity:
    model = _new(mete.SubAreaHumidity)
    model.area_name = None
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.locals = []
    model.humidities = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_humidity(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_humidity(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_humidity(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_humidity(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Humidity":
            model.humidities.append(eb_reads.read_humidity(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.SubAreaHumidity) if irregular else ()
    return model


def read_humidity_part(node: _Element) -> mete.HumidityPart:
    model = _new(mete.HumidityPart)
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.sub_areas = []
    model.humidities = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_humidity(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_humidity(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_humidity(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SubArea":
            model.sub_areas.append(read_sub_area_humidity(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Humidity":
            model.humidities.append(eb_reads.read_humidity(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.HumidityPart) if irregular else ()
    return model


def read_sub_area_tidal_level(node: _Element) -> mete.SubAreaTidalLevel:
    model = _new(mete.SubAreaTidalLevel)
    model.area_name = None
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.locals = []
    model.tidal_levels = []
    model.tidal_periods = []
    model.time = None
    model.sequences = []
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_tidal_level(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_tidal_level(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_tidal_level(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_tidal_level(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}TidalLevel":
            model.tidal_levels.append(eb_reads.read_tidal_level(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}TidalPeriod":
            model.tidal_periods.append(eb_reads.read_tidal_period(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sequence":
            model.sequences.append(read_sequence_tidal_level(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.SubAreaTidalLevel) if irregular else ()
    return model


def read_tidal_level_part(node: _Element) -> mete.TidalLevelPart:
    model = _new(mete.TidalLevelPart)
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.sub_areas = []
    model.tidal_levels = []
    model.tidal_periods = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_tidal_level(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_tidal_level(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_tidal_level(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SubArea":
            model.sub_areas.append(read_sub_area_tidal_level(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}TidalLevel":
            model.tidal_levels.append(eb_reads.read_tidal_level(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}TidalPeriod":
            model.tidal_periods.append(eb_reads.read_tidal_period(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.TidalLevelPart) if irregular else ()
    return model


def read_sunshine_part(node: _Element) -> mete.SunshinePart:
    model = _new(mete.SunshinePart)
    model.base = None
    model.sunshines = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_sunshine(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Sunshine":
            model.sunshines.append(eb_reads.read_sunshine(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.SunshinePart) if irregular else ()
    return model


def read_weather_code_part(node: _Element) -> mete.WeatherCodePart:
    model = _new(mete.WeatherCodePart)
    model.weather_codes = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WeatherCode":
            model.weather_codes.append(eb_reads.read_weather_code(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.weather_codes:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.WeatherCodePart) if irregular else ()
    return model


def read_probability_of_precipitation_part(node: _Element) -> mete.ProbabilityOfPrecipitationPart:
    model = _new(mete.ProbabilityOfPrecipitationPart)
    model.probability_of_precipitations = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}ProbabilityOfPrecipitation":
            model.probability_of_precipitations.append(eb_reads.read_probability_of_precipitation(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.probability_of_precipitations:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.ProbabilityOfPrecipitationPart) if irregular else ()
    return model


def read_sub_area_sea_ice(node: _Element) -> mete.SubAreaSeaIce:
    model = _new(mete.SubAreaSeaIce)
    model.area_name = None
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.locals = []
    model.sea_ices = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_sea_ice(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_sea_ice(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_sea_ice(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_sea_ice(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}SeaIce":
            model.sea_ices.append(eb_reads.read_sea_ice(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.SubAreaSeaIce) if irregular else ()
    return model


def read_sea_ice_part(node: _Element) -> mete.SeaIcePart:
    model = _new(mete.SeaIcePart)
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.sub_areas = []
    model.sea_ices = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_sea_ice(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_sea_ice(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_sea_ice(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SubArea":
            model.sub_areas.append(read_sub_area_sea_ice(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}SeaIce":
            model.sea_ices.append(eb_reads.read_sea_ice(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.SeaIcePart) if irregular else ()
    return model


def read_sub_area_icing(node: _Element) -> mete.SubAreaIcing:
    model = _new(mete.SubAreaIcing)
    model.area_name = None
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.locals = []
    model.icings = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AreaName":
            if model.area_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.area_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_icing(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_icing(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_icing(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_icing(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Icing":
            model.icings.append(eb_reads.read_icing(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.SubAreaIcing) if irregular else ()
    return model


def read_icing_part(node: _Element) -> mete.IcingPart:
    model = _new(mete.IcingPart)
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.sub_areas = []
    model.icings = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_icing(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_icing(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_icing(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SubArea":
            model.sub_areas.append(read_sub_area_icing(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Icing":
            model.icings.append(eb_reads.read_icing(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.IcingPart) if irregular else ()
    return model


def read_reliability_class_part(node: _Element) -> mete.ReliabilityClassPart:
    model = _new(mete.ReliabilityClassPart)
    model.reliability_classes = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}ReliabilityClass":
            model.reliability_classes.append(eb_reads.read_reliability_class(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.reliability_classes:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.ReliabilityClassPart) if irregular else ()
    return model


def read_reliability_value_part(node: _Element) -> mete.ReliabilityValuePart:
    model = _new(mete.ReliabilityValuePart)
    model.reliability_values = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}ReliabilityValue":
            model.reliability_values.append(eb_reads.read_reliability_value(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.reliability_values:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.ReliabilityValuePart) if irregular else ()
    return model


def read_class_part(node: _Element) -> mete.ClassPart:
    model = _new(mete.ClassPart)
    model.typhoon_class = None
    model.area_class = None
    model.intensity_class = None
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}TyphoonClass":
            if model.typhoon_class is not None:
                raise UnreadableError
            model.typhoon_class = eb_reads.read_typhoon_class(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}AreaClass":
            if model.area_class is not None:
                raise UnreadableError
            model.area_class = eb_reads.read_area_class(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}IntensityClass":
            if model.intensity_class is not None:
                raise UnreadableError
            model.intensity_class = eb_reads.read_intensity_class(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.ClassPart) if irregular else ()
    return model


def read_possibility_rank_of_warning_part(node: _Element) -> mete.PossibilityRankOfWarningPart:
    model = _new(mete.PossibilityRankOfWarningPart)
    model.possibility_rank_of_warnings = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}PossibilityRankOfWarning":
            model.possibility_rank_of_warnings.append(eb_reads.read_possibility_rank_of_warning(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.possibility_rank_of_warnings:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.PossibilityRankOfWarningPart) if irregular else ()
    return model


def read_typhoon_name_part(node: _Element) -> mete.TyphoonNamePart:
    model = _new(mete.TyphoonNamePart)
    model.name = None
    model.name_kana = None
    model.number = None
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Name":
            if model.name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}NameKana":
            if model.name_kana is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.name_kana = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Number":
            if model.number is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.number = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.TyphoonNamePart) if irregular else ()
    return model


def read_center_part(node: _Element) -> mete.CenterPart:
    model = _new(mete.CenterPart)
    model.coordinates = []
    model.probability_circles = []
    model.location = None
    model.directions = []
    model.speeds = []
    model.pressure = None
    model.radii = []
    model.time = None
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Coordinate":
            model.coordinates.append(eb_reads.read_coordinate(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}ProbabilityCircle":
            model.probability_circles.append(eb_reads.read_circle(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Location":
            if model.location is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.location = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Direction":
            model.directions.append(eb_reads.read_direction(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Speed":
            model.speeds.append(eb_reads.read_speed(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Pressure":
            if model.pressure is not None:
                raise UnreadableError
            model.pressure = eb_reads.read_pressure(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Radius":
            model.radii.append(eb_reads.read_radius(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Time":
            if model.time is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.time = scalars.read_datetime(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.CenterPart) if irregular else ()
    return model


def read_isobar_part(node: _Element) -> mete.IsobarPart:
    model = _new(mete.IsobarPart)
    has_pressure = False
    model.line = None
    model.polygon = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Pressure":
            if has_pressure:
                raise UnreadableError
            has_pressure = True
            model.pressure = eb_reads.read_pressure(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Line":
            if model.line is not None:
                raise UnreadableError
            model.line = eb_reads.read_coordinate(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Polygon":
            if model.polygon is not None:
                raise UnreadableError
            model.polygon = eb_reads.read_coordinate(child)
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_pressure:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.IsobarPart) if irregular else ()
    return model


def read_water_level_part(node: _Element) -> mete.WaterLevelPart:
    model = _new(mete.WaterLevelPart)
    model.water_levels = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}WaterLevel":
            model.water_levels.append(eb_reads.read_water_level(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, mete.WaterLevelPart) if irregular else ()
    return model


def read_flood_assumption_part(node: _Element) -> mete.FloodAssumptionPart:
    model = _new(mete.FloodAssumptionPart)
    model.flood_assumption_area = None
    model.attainment_time = None
    model.flood_depths = []
    model.attainment_deepest_time = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}FloodAssumptionArea":
            if model.flood_assumption_area is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.flood_assumption_area = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AttainmentTime":
            if model.attainment_time is not None:
                raise UnreadableError
            model.attainment_time = eb_reads.read_date_time(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}FloodDepth":
            model.flood_depths.append(eb_reads.read_flood_depth(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AttainmentDeepestTime":
            if model.attainment_deepest_time is not None:
                raise UnreadableError
            model.attainment_deepest_time = eb_reads.read_date_time(child)
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, mete.FloodAssumptionPart) if irregular else ()
    return model


def read_flood_assumption_table(node: _Element) -> mete.FloodAssumptionTable:
    model = _new(mete.FloodAssumptionTable)
    has_area = False
    model.flood_assumption_parts = []
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Area":
            if has_area:
                raise UnreadableError
            has_area = True
            model.area = read_area(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}FloodAssumptionPart":
            model.flood_assumption_parts.append(read_flood_assumption_part(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    if not has_area:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.FloodAssumptionTable) if irregular else ()
    return model


def read_discharge_part(node: _Element) -> mete.DischargePart:
    model = _new(mete.DischargePart)
    model.discharges = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Discharge":
            model.discharges.append(eb_reads.read_discharge(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, mete.DischargePart) if irregular else ()
    return model


def read_climate_values_part(node: _Element) -> mete.ClimateValuesPart:
    model = _new(mete.ClimateValuesPart)
    model.temperatures = []
    model.precipitations = []
    model.sunshines = []
    model.snowfall_depths = []
    model.snow_depths = []
    model.comparisons = []
    model.remark = None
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
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Temperature":
            model.temperatures.append(eb_reads.read_temperature(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Precipitation":
            model.precipitations.append(eb_reads.read_precipitation(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Sunshine":
            model.sunshines.append(eb_reads.read_sunshine(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}SnowfallDepth":
            model.snowfall_depths.append(eb_reads.read_snowfall_depth(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}SnowDepth":
            model.snow_depths.append(eb_reads.read_snow_depth(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Comparison":
            model.comparisons.append(eb_reads.read_comparison(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.ClimateValuesPart) if irregular else ()
    return model


def read_climate_probability_values_part(node: _Element) -> mete.ClimateProbabilityValuesPart:
    model = _new(mete.ClimateProbabilityValuesPart)
    model.climate_probability_values = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}ClimateProbabilityValues":
            model.climate_probability_values.append(eb_reads.read_climate_probability_values(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.climate_probability_values:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.ClimateProbabilityValuesPart) if irregular else ()
    return model


def read_event_date(node: _Element) -> mete.EventDate:
    model = _new(mete.EventDate)
    model.description = None
    model.dubious = None
    irregular = False
    for name, text in node.items():
        if name == "description":
            model.description = text
        elif name == "dubious":
            model.dubious = text
        else:
            irregular = True
    model.value = scalars.read_month_day(node.text or "")
    if len(node):
        irregular = True
    model.unknown = unknown_parts(node, mete.EventDate) if irregular else ()
    return model


def read_event_date_part(node: _Element) -> mete.EventDatePart:
    model = _new(mete.EventDatePart)
    model.dates = []
    model.normals = []
    model.last_years = []
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Date":
            model.dates.append(read_event_date(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Normal":
            model.normals.append(read_event_date(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}LastYear":
            model.last_years.append(read_event_date(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.EventDatePart) if irregular else ()
    return model


def read_solar_zenith_angle_part(node: _Element) -> mete.SolarZenithAnglePart:
    model = _new(mete.SolarZenithAnglePart)
    model.solar_zenith_angles = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}SolarZenithAngle":
            model.solar_zenith_angles.append(eb_reads.read_solar_zenith_angle(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.solar_zenith_angles:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.SolarZenithAnglePart) if irregular else ()
    return model


def read_uv_index_part(node: _Element) -> mete.UvIndexPart:
    model = _new(mete.UvIndexPart)
    model.uv_indices = []
    model.text = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}UvIndex":
            model.uv_indices.append(eb_reads.read_uv_index(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Text":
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
    if not model.uv_indices:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.UvIndexPart) if irregular else ()
    return model


def read_fifty_kt_wind_probability_part(node: _Element) -> mete.FiftyKtWindProbabilityPart:
    model = _new(mete.FiftyKtWindProbabilityPart)
    model.fifty_kt_wind_probabilities = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}FiftyKtWindProbability":
            model.fifty_kt_wind_probabilities.append(eb_reads.read_weather_forecast_probability(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.fifty_kt_wind_probabilities:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.FiftyKtWindProbabilityPart) if irregular else ()
    return model


def read_event_part(node: _Element) -> mete.EventPart:
    model = _new(mete.EventPart)
    model.sentence = None
    model.base = None
    model.temporaries = []
    model.becomings = []
    model.locals = []
    model.coordinate = None
    model.location = None
    model.events = []
    model.remark = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Sentence":
            if model.sentence is not None:
                raise UnreadableError
            model.sentence = read_sentence(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Base":
            if model.base is not None:
                raise UnreadableError
            model.base = read_base_event(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Temporary":
            model.temporaries.append(read_base_event(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Becoming":
            model.becomings.append(read_base_event(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Local":
            model.locals.append(read_local_event(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Coordinate":
            if model.coordinate is not None:
                raise UnreadableError
            model.coordinate = read_coordinate_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Location":
            if model.location is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.location = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Event":
            model.events.append(read_event(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Remark":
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
    model.unknown = unknown_parts(node, mete.EventPart) if irregular else ()
    return model


def read_property(node: _Element) -> mete.Property:
    model = _new(mete.Property)
    has_type = False
    model.significancy_parts = []
    model.subsequent_significancy_parts = []
    model.warning_period = None
    model.advisory_period = None
    model.criteria_period = None
    model.peak_time = None
    model.detail_forecast = None
    model.wind_part = None
    model.wind_direction_part = None
    model.wind_speed_part = None
    model.warning_area_parts = []
    model.weather_part = None
    model.pressure_part = None
    model.temperature_part = None
    model.visibility_part = None
    model.synopsis_part = None
    model.wave_height_part = None
    model.precipitation_parts = []
    model.precipitation_based_index_parts = []
    model.snowfall_depth_part = None
    model.snow_depth_part = None
    model.humidity_parts = []
    model.tidal_level_part = None
    model.sunshine_part = None
    model.weather_code_part = None
    model.probability_of_precipitation_part = None
    model.sea_ice_part = None
    model.icing_part = None
    model.reliability_class_part = None
    model.reliability_value_part = None
    model.class_part = None
    model.possibility_rank_of_warning_part = None
    model.typhoon_name_part = None
    model.center_part = None
    model.coordinate_part = None
    model.isobar_part = None
    model.water_level_part = None
    model.flood_assumption_table = None
    model.discharge_part = None
    model.climate_feature_parts = []
    model.climate_values_parts = []
    model.climate_probability_values_part = None
    model.event_date_part = None
    model.precipitation_class_part = None
    model.solar_zenith_angle_part = None
    model.uv_index_part = None
    model.fifty_kt_wind_probability_parts = []
    model.event_parts = []
    model.texts = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Type":
            if has_type:
                raise UnreadableError
            has_type = True
            if child.keys() or len(child):
                irregular = True
            model.type = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SignificancyPart":
            model.significancy_parts.append(read_significancy_part(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SubsequentSignificancyPart":
            model.subsequent_significancy_parts.append(read_significancy_part(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}WarningPeriod":
            if model.warning_period is not None:
                raise UnreadableError
            model.warning_period = read_period(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AdvisoryPeriod":
            if model.advisory_period is not None:
                raise UnreadableError
            model.advisory_period = read_period(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}CriteriaPeriod":
            if model.criteria_period is not None:
                raise UnreadableError
            model.criteria_period = read_criteria_period(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}PeakTime":
            if model.peak_time is not None:
                raise UnreadableError
            model.peak_time = read_forecast_term(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}DetailForecast":
            if model.detail_forecast is not None:
                raise UnreadableError
            model.detail_forecast = read_detail_forecast(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}WindPart":
            if model.wind_part is not None:
                raise UnreadableError
            model.wind_part = read_wind_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}WindDirectionPart":
            if model.wind_direction_part is not None:
                raise UnreadableError
            model.wind_direction_part = read_wind_direction_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}WindSpeedPart":
            if model.wind_speed_part is not None:
                raise UnreadableError
            model.wind_speed_part = read_wind_speed_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}WarningAreaPart":
            model.warning_area_parts.append(read_warning_area_part(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}WeatherPart":
            if model.weather_part is not None:
                raise UnreadableError
            model.weather_part = read_weather_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}PressurePart":
            if model.pressure_part is not None:
                raise UnreadableError
            model.pressure_part = read_pressure_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}TemperaturePart":
            if model.temperature_part is not None:
                raise UnreadableError
            model.temperature_part = read_temperature_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}VisibilityPart":
            if model.visibility_part is not None:
                raise UnreadableError
            model.visibility_part = read_visibility_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SynopsisPart":
            if model.synopsis_part is not None:
                raise UnreadableError
            model.synopsis_part = read_synopsis_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}WaveHeightPart":
            if model.wave_height_part is not None:
                raise UnreadableError
            model.wave_height_part = read_wave_height_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}PrecipitationPart":
            model.precipitation_parts.append(read_precipitation_part(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}PrecipitationBasedIndexPart":
            model.precipitation_based_index_parts.append(read_precipitation_based_index_part(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SnowfallDepthPart":
            if model.snowfall_depth_part is not None:
                raise UnreadableError
            model.snowfall_depth_part = read_snowfall_depth_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SnowDepthPart":
            if model.snow_depth_part is not None:
                raise UnreadableError
            model.snow_depth_part = read_snow_depth_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}HumidityPart":
            model.humidity_parts.append(read_humidity_part(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}TidalLevelPart":
            if model.tidal_level_part is not None:
                raise UnreadableError
            model.tidal_level_part = read_tidal_level_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SunshinePart":
            if model.sunshine_part is not None:
                raise UnreadableError
            model.sunshine_part = read_sunshine_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}WeatherCodePart":
            if model.weather_code_part is not None:
                raise UnreadableError
            model.weather_code_part = read_weather_code_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}ProbabilityOfPrecipitationPart":
            if model.probability_of_precipitation_part is not None:
                raise UnreadableError
            model.probability_of_precipitation_part = read_probability_of_precipitation_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SeaIcePart":
            if model.sea_ice_part is not None:
                raise UnreadableError
            model.sea_ice_part = read_sea_ice_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}IcingPart":
            if model.icing_part is not None:
                raise UnreadableError
            model.icing_part = read_icing_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}ReliabilityClassPart":
            if model.reliability_class_part is not None:
                raise UnreadableError
            model.reliability_class_part = read_reliability_class_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}ReliabilityValuePart":
            if model.reliability_value_part is not None:
                raise UnreadableError
            model.reliability_value_part = read_reliability_value_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}ClassPart":
            if model.class_part is not None:
                raise UnreadableError
            model.class_part = read_class_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}PossibilityRankOfWarningPart":
            if model.possibility_rank_of_warning_part is not None:
                raise UnreadableError
            model.possibility_rank_of_warning_part = read_possibility_rank_of_warning_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}TyphoonNamePart":
            if model.typhoon_name_part is not None:
                raise UnreadableError
            model.typhoon_name_part = read_typhoon_name_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}CenterPart":
            if model.center_part is not None:
                raise UnreadableError
            model.center_part = read_center_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}CoordinatePart":
            if model.coordinate_part is not None:
                raise UnreadableError
            model.coordinate_part = read_coordinate_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}IsobarPart":
            if model.isobar_part is not None:
                raise UnreadableError
            model.isobar_part = read_isobar_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}WaterLevelPart":
            if model.water_level_part is not None:
                raise UnreadableError
            model.water_level_part = read_water_level_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}FloodAssumptionTable":
            if model.flood_assumption_table is not None:
                raise UnreadableError
            model.flood_assumption_table = read_flood_assumption_table(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}DischargePart":
            if model.discharge_part is not None:
                raise UnreadableError
            model.discharge_part = read_discharge_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}ClimateFeaturePart":
            model.climate_feature_parts.append(eb_reads.read_climate_feature(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}ClimateValuesPart":
            model.climate_values_parts.append(read_climate_values_part(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}ClimateProbabilityValuesPart":
            if model.climate_probability_values_part is not None:
                raise UnreadableError
            model.climate_probability_values_part = read_climate_probability_values_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}EventDatePart":
            if model.event_date_part is not None:
                raise UnreadableError
            model.event_date_part = read_event_date_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}PrecipitationClassPart":
            if model.precipitation_class_part is not None:
                raise UnreadableError
            model.precipitation_class_part = eb_reads.read_class_threshold_of_average(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}SolarZenithAnglePart":
            if model.solar_zenith_angle_part is not None:
                raise UnreadableError
            model.solar_zenith_angle_part = read_solar_zenith_angle_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}UvIndexPart":
            if model.uv_index_part is not None:
                raise UnreadableError
            model.uv_index_part = read_uv_index_part(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}FiftyKtWindProbabilityPart":
            model.fifty_kt_wind_probability_parts.append(read_fifty_kt_wind_probability_part(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}EventPart":
            model.event_parts.append(read_event_part(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Text":
            model.texts.append(eb_reads.read_referable_string(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.Property) if irregular else ()
    return model


def read_kind(node: _Element) -> mete.Kind:
    model = _new(mete.Kind)
    model.name = None
    model.code = None
    model.status = None
    model.class_name = None
    model.condition = None
    model.last_kind = None
    model.next_kinds = None
    model.attention = None
    model.warning_notice = None
    model.addition = None
    model.date_time = None
    model.properties = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Name":
            if model.name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Code":
            if model.code is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.code = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Status":
            if model.status is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.status = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}ClassName":
            if model.class_name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.class_name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Condition":
            if model.condition is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.condition = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}LastKind":
            if model.last_kind is not None:
                raise UnreadableError
            model.last_kind = read_next_kind(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}NextKinds":
            if model.next_kinds is not None:
                raise UnreadableError
            model.next_kinds = read_next_kinds(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Attention":
            if model.attention is not None:
                raise UnreadableError
            model.attention = read_attention(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}WarningNotice":
            if model.warning_notice is not None:
                raise UnreadableError
            model.warning_notice = read_warning_notice(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Addition":
            if model.addition is not None:
                raise UnreadableError
            model.addition = read_addition(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}DateTime":
            if model.date_time is not None:
                raise UnreadableError
            model.date_time = eb_reads.read_date_time(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Property":
            model.properties.append(read_property(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, mete.Kind) if irregular else ()
    return model


def read_station_code(node: _Element) -> mete.StationCode:
    model = _new(mete.StationCode)
    model.type = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
        else:
            irregular = True
    model.value = node.text or ""
    if len(node):
        irregular = True
    model.unknown = unknown_parts(node, mete.StationCode) if irregular else ()
    return model


def read_station(node: _Element) -> mete.Station:
    model = _new(mete.Station)
    has_name = False
    model.codes = []
    model.location = None
    model.status = None
    model.coordinates = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Name":
            if has_name:
                raise UnreadableError
            has_name = True
            if child.keys() or len(child):
                irregular = True
            model.name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Code":
            model.codes.append(read_station_code(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Location":
            if model.location is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.location = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Status":
            if model.status is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.status = scalars.read_enum(mete.StationStatus, child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Coordinate":
            model.coordinates.append(eb_reads.read_coordinate(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_name:
        raise UnreadableError
    if not model.codes:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.Station) if irregular else ()
    return model


def read_stations(node: _Element) -> mete.Stations:
    model = _new(mete.Stations)
    model.stations = []
    model.code_type = None
    irregular = False
    for name, text in node.items():
        if name == "codeType":
            model.code_type = text
        else:
            irregular = True
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Station":
            model.stations.append(read_station(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.stations:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.Stations) if irregular else ()
    return model


def read_item(node: _Element) -> mete.Item:
    model = _new(mete.Item)
    model.kinds = []
    model.areas = None
    model.stations = None
    model.area = None
    model.station = None
    model.change_status = None
    model.full_status = None
    model.editing_mark = None
    model.other_reports = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Kind":
            model.kinds.append(read_kind(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Areas":
            if model.areas is not None:
                raise UnreadableError
            model.areas = read_areas(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Stations":
            if model.stations is not None:
                raise UnreadableError
            model.stations = read_stations(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Area":
            if model.area is not None:
                raise UnreadableError
            model.area = read_area(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Station":
            if model.station is not None:
                raise UnreadableError
            model.station = read_station(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}ChangeStatus":
            if model.change_status is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.change_status = scalars.read_enum(mete.ChangeStatus, child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}FullStatus":
            if model.full_status is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.full_status = scalars.read_enum(mete.FullStatus, child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}EditingMark":
            if model.editing_mark is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.editing_mark = scalars.read_enum(mete.EditingMark, child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}OtherReport":
            if child.keys() or len(child):
                irregular = True
            model.other_reports.append(child.text or "")
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.kinds:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.Item) if irregular else ()
    return model


def read_warning(node: _Element) -> mete.Warning:
    model = _new(mete.Warning)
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
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Item":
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
    model.unknown = unknown_parts(node, mete.Warning) if irregular else ()
    return model


def read_meteorological_info(node: _Element) -> mete.MeteorologicalInfo:
    model = _new(mete.MeteorologicalInfo)
    has_date_time = False
    model.duration = None
    model.name = None
    model.items = []
    model.type = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
        else:
            irregular = True
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}DateTime":
            if has_date_time:
                raise UnreadableError
            has_date_time = True
            model.date_time = eb_reads.read_date_time(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Item":
            model.items.append(read_item(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Duration":
            if model.duration is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.duration = scalars.read_duration(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Name":
            if model.name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.name = child.text or ""
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_date_time:
        raise UnreadableError
    if not model.items:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.MeteorologicalInfo) if irregular else ()
    return model


def read_time_define(node: _Element) -> mete.TimeDefine:
    model = _new(mete.TimeDefine)
    has_date_time = False
    model.duration = None
    model.name = None
    has_time_id = False
    irregular = False
    for name, text in node.items():
        if name == "timeId":
            model.time_id = scalars.read_int(text)
            has_time_id = True
        else:
            irregular = True
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}DateTime":
            if has_date_time:
                raise UnreadableError
            has_date_time = True
            model.date_time = eb_reads.read_date_time(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Duration":
            if model.duration is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.duration = scalars.read_duration(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Name":
            if model.name is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.name = child.text or ""
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_date_time:
        raise UnreadableError
    if not has_time_id:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.TimeDefine) if irregular else ()
    return model


def read_time_defines(node: _Element) -> mete.TimeDefines:
    model = _new(mete.TimeDefines)
    model.time_defines = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}TimeDefine":
            model.time_defines.append(read_time_define(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.time_defines:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.TimeDefines) if irregular else ()
    return model


def read_time_series_info(node: _Element) -> mete.TimeSeriesInfo:
    model = _new(mete.TimeSeriesInfo)
    has_time_defines = False
    model.items = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}TimeDefines":
            if has_time_defines:
                raise UnreadableError
            has_time_defines = True
            model.time_defines = read_time_defines(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Item":
            model.items.append(read_item(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_time_defines:
        raise UnreadableError
    if not model.items:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.TimeSeriesInfo) if irregular else ()
    return model


def read_meteorological_infos(node: _Element) -> mete.MeteorologicalInfos:
    model = _new(mete.MeteorologicalInfos)
    model.meteorological_infos = []
    model.time_series_infos = []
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
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}MeteorologicalInfo":
            model.meteorological_infos.append(read_meteorological_info(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}TimeSeriesInfo":
            model.time_series_infos.append(read_time_series_info(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.MeteorologicalInfos) if irregular else ()
    return model


def read_text(node: _Element) -> mete.Text:
    model = _new(mete.Text)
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
    model.unknown = unknown_parts(node, mete.Text) if irregular else ()
    return model


def read_comment(node: _Element) -> mete.Comment:
    model = _new(mete.Comment)
    model.texts = []
    model.codes = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Text":
            model.texts.append(read_text(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Code":
            if model.codes is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.codes = scalars.read_tokens(child.text or "")
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.texts:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.Comment) if irregular else ()
    return model


def read_office(node: _Element) -> mete.Office:
    model = _new(mete.Office)
    has_name = False
    model.code = None
    model.contact_info = None
    model.uri = None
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
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Name":
            if has_name:
                raise UnreadableError
            has_name = True
            if child.keys() or len(child):
                irregular = True
            model.name = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Code":
            if model.code is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.code = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}ContactInfo":
            if model.contact_info is not None:
                raise UnreadableError
            if child.keys() or len(child):
                irregular = True
            model.contact_info = child.text or ""
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}URI":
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
    if not has_name:
        raise UnreadableError
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.Office) if irregular else ()
    return model


def read_office_info(node: _Element) -> mete.OfficeInfo:
    model = _new(mete.OfficeInfo)
    model.offices = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Office":
            model.offices.append(read_office(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.offices:
        raise UnreadableError
    model.unknown = unknown_parts(node, mete.OfficeInfo) if irregular else ()
    return model


def read_body(node: _Element) -> mete.Body:
    model = _new(mete.Body)
    model.target_area = None
    model.notices = []
    model.warnings = []
    model.meteorological_infos = []
    model.comment = None
    model.office_info = None
    model.additional_info = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}TargetArea":
            if model.target_area is not None:
                raise UnreadableError
            model.target_area = read_area(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Notice":
            if child.keys() or len(child):
                irregular = True
            model.notices.append(child.text or "")
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Warning":
            model.warnings.append(read_warning(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}MeteorologicalInfos":
            model.meteorological_infos.append(read_meteorological_infos(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}Comment":
            if model.comment is not None:
                raise UnreadableError
            model.comment = read_comment(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}OfficeInfo":
            if model.office_info is not None:
                raise UnreadableError
            model.office_info = read_office_info(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/body/meteorology1/}AdditionalInfo":
            if model.additional_info is not None:
                raise UnreadableError
            model.additional_info = read_additional_info(child)
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, mete.Body) if irregular else ()
    return model
