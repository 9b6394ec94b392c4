# Generated from JMA's schemas by `make regenerate`. Do not edit: change codegen/ instead.
"""One straight-line writer for each type of `mete`."""

from denbun_runtime import scalars
from denbun_runtime.writing import Output, counted, escaped, quoted, spelled, wrong_type

from .. import mete
from . import eb as eb_writes


def write_addition(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.Addition):
        raise wrong_type(label, model, "mete.Addition")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(model.notes, "Addition.notes", 1, None):
        text = escaped(item, "Addition.notes")
        pieces.append(f"{inner}<Note>{text}</Note>")
    pieces.append(f"{indent}</{name}>")


def write_observation_addition(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.ObservationAddition):
        raise wrong_type(label, model, "mete.ObservationAddition")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.deviation_from_normal is not None:
        text = escaped(model.deviation_from_normal, "ObservationAddition.deviation_from_normal")
        pieces.append(f"{inner}<DeviationFromNormal>{text}</DeviationFromNormal>")
    if model.deviation_from_last_year is not None:
        text = escaped(model.deviation_from_last_year, "ObservationAddition.deviation_from_last_year")
        pieces.append(f"{inner}<DeviationFromLastYear>{text}</DeviationFromLastYear>")
    if model.text is not None:
        text = escaped(model.text, "ObservationAddition.text")
        pieces.append(f"{inner}<Text>{text}</Text>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_forecast_schedule(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.ForecastSchedule):
        raise wrong_type(label, model, "mete.ForecastSchedule")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.target, "ForecastSchedule.target")
    attributes += f' target="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.text is not None:
        text = escaped(model.text, "ForecastSchedule.text")
        pieces.append(f"{inner}<Text>{text}</Text>")
    if model.date_time is not None:
        text = spelled(scalars.spell_datetime, model.date_time, "ForecastSchedule.date_time")
        pieces.append(f"{inner}<DateTime>{text}</DateTime>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_climate_forecast_addition(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.ClimateForecastAddition):
        raise wrong_type(label, model, "mete.ClimateForecastAddition")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.target_date_time_notice is not None:
        text = escaped(model.target_date_time_notice, "ClimateForecastAddition.target_date_time_notice")
        pieces.append(f"{inner}<TargetDateTimeNotice>{text}</TargetDateTimeNotice>")
    for item in (
        model.next_forecast_schedules
        if type(model.next_forecast_schedules) is list
        else counted(model.next_forecast_schedules, "ClimateForecastAddition.next_forecast_schedules", 0, None)
    ):
        write_forecast_schedule(
            out, item, "ClimateForecastAddition.next_forecast_schedules", inner, "NextForecastSchedule"
        )
    if model.notice_of_schedule is not None:
        text = escaped(model.notice_of_schedule, "ClimateForecastAddition.notice_of_schedule")
        pieces.append(f"{inner}<NoticeOfSchedule>{text}</NoticeOfSchedule>")
    if model.additional_notice is not None:
        text = escaped(model.additional_notice, "ClimateForecastAddition.additional_notice")
        pieces.append(f"{inner}<AdditionalNotice>{text}</AdditionalNotice>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_prefecture_city(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.PrefectureCity):
        raise wrong_type(label, model, "mete.PrefectureCity")
    if model.unknown:
        out.has_unknown_parts = True
    if model.part_type is not None:
        text = quoted(model.part_type, "PrefectureCity.part_type")
        attributes += f' partType="{text}"'
    pieces = out.pieces
    text = escaped(model.value, "PrefectureCity.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_area(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.Area):
        raise wrong_type(label, model, "mete.Area")
    if model.unknown:
        out.has_unknown_parts = True
    if model.code_type is not None:
        text = quoted(model.code_type, "Area.code_type")
        attributes += f' codeType="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.name, "Area.name")
    pieces.append(f"{inner}<Name>{text}</Name>")
    if model.code is not None:
        text = escaped(model.code, "Area.code")
        pieces.append(f"{inner}<Code>{text}</Code>")
    if model.prefecture is not None:
        write_prefecture_city(out, model.prefecture, "Area.prefecture", inner, "Prefecture")
    if model.prefecture_code is not None:
        text = escaped(model.prefecture_code, "Area.prefecture_code")
        pieces.append(f"{inner}<PrefectureCode>{text}</PrefectureCode>")
    if model.prefecture_list is not None:
        text = spelled(scalars.spell_tokens, model.prefecture_list, "Area.prefecture_list")
        pieces.append(f"{inner}<PrefectureList>{text}</PrefectureList>")
    if model.prefecture_code_list is not None:
        text = spelled(scalars.spell_tokens, model.prefecture_code_list, "Area.prefecture_code_list")
        pieces.append(f"{inner}<PrefectureCodeList>{text}</PrefectureCodeList>")
    if model.sub_prefecture is not None:
        text = escaped(model.sub_prefecture, "Area.sub_prefecture")
        pieces.append(f"{inner}<SubPrefecture>{text}</SubPrefecture>")
    if model.sub_prefecture_code is not None:
        text = escaped(model.sub_prefecture_code, "Area.sub_prefecture_code")
        pieces.append(f"{inner}<SubPrefectureCode>{text}</SubPrefectureCode>")
    if model.sub_prefecture_list is not None:
        text = spelled(scalars.spell_tokens, model.sub_prefecture_list, "Area.sub_prefecture_list")
        pieces.append(f"{inner}<SubPrefectureList>{text}</SubPrefectureList>")
    if model.sub_prefecture_code_list is not None:
        text = spelled(scalars.spell_tokens, model.sub_prefecture_code_list, "Area.sub_prefecture_code_list")
        pieces.append(f"{inner}<SubPrefectureCodeList>{text}</SubPrefectureCodeList>")
    if model.city is not None:
        write_prefecture_city(out, model.city, "Area.city", inner, "City")
    if model.city_code is not None:
        text = escaped(model.city_code, "Area.city_code")
        pieces.append(f"{inner}<CityCode>{text}</CityCode>")
    if model.city_list is not None:
        text = spelled(scalars.spell_tokens, model.city_list, "Area.city_list")
        pieces.append(f"{inner}<CityList>{text}</CityList>")
    if model.city_code_list is not None:
        text = spelled(scalars.spell_tokens, model.city_code_list, "Area.city_code_list")
        pieces.append(f"{inner}<CityCodeList>{text}</CityCodeList>")
    if model.sub_city is not None:
        text = escaped(model.sub_city, "Area.sub_city")
        pieces.append(f"{inner}<SubCity>{text}</SubCity>")
    if model.sub_city_code is not None:
        text = escaped(model.sub_city_code, "Area.sub_city_code")
        pieces.append(f"{inner}<SubCityCode>{text}</SubCityCode>")
    if model.sub_city_list is not None:
        text = spelled(scalars.spell_tokens, model.sub_city_list, "Area.sub_city_list")
        pieces.append(f"{inner}<SubCityList>{text}</SubCityList>")
    if model.sub_city_code_list is not None:
        text = spelled(scalars.spell_tokens, model.sub_city_code_list, "Area.sub_city_code_list")
        pieces.append(f"{inner}<SubCityCodeList>{text}</SubCityCodeList>")
    if model.code_list is not None:
        text = spelled(scalars.spell_tokens, model.code_list, "Area.code_list")
        pieces.append(f"{inner}<CodeList>{text}</CodeList>")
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
    if model.location is not None:
        text = escaped(model.location, "Area.location")
        pieces.append(f"{inner}<Location>{text}</Location>")
    if model.status is not None:
        text = escaped(model.status, "Area.status")
        pieces.append(f"{inner}<Status>{text}</Status>")
    pieces.append(f"{indent}</{name}>")


def write_hydrometric_station_criteria(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.HydrometricStationCriteria):
        raise wrong_type(label, model, "mete.HydrometricStationCriteria")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    for item in (
        model.water_levels
        if type(model.water_levels) is list
        else counted(model.water_levels, "HydrometricStationCriteria.water_levels", 0, None)
    ):
        eb_writes.write_water_level(out, item, "HydrometricStationCriteria.water_levels", inner, "jmx_eb:WaterLevel")
    for item in (
        model.discharges
        if type(model.discharges) is list
        else counted(model.discharges, "HydrometricStationCriteria.discharges", 0, None)
    ):
        eb_writes.write_discharge(out, item, "HydrometricStationCriteria.discharges", inner, "jmx_eb:Discharge")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_hydrometric_station_part(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.HydrometricStationPart):
        raise wrong_type(label, model, "mete.HydrometricStationPart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    write_area(out, model.area, "HydrometricStationPart.area", inner, "Area")
    for item in (
        model.charge_sections
        if type(model.charge_sections) is list
        else counted(model.charge_sections, "HydrometricStationPart.charge_sections", 0, None)
    ):
        text = escaped(item, "HydrometricStationPart.charge_sections")
        pieces.append(f"{inner}<ChargeSection>{text}</ChargeSection>")
    for item in (
        model.criteria
        if type(model.criteria) is list
        else counted(model.criteria, "HydrometricStationPart.criteria", 0, None)
    ):
        write_hydrometric_station_criteria(out, item, "HydrometricStationPart.criteria", inner, "Criteria")
    if model.remark is not None:
        text = escaped(model.remark, "HydrometricStationPart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>")


def write_flood_forecast_addition(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.FloodForecastAddition):
        raise wrong_type(label, model, "mete.FloodForecastAddition")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(model.hydrometric_station_parts, "FloodForecastAddition.hydrometric_station_parts", 1, None):
        write_hydrometric_station_part(
            out, item, "FloodForecastAddition.hydrometric_station_parts", inner, "HydrometricStationPart"
        )
    pieces.append(f"{indent}</{name}>")


def write_tidal_area_part(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.TidalAreaPart):
        raise wrong_type(label, model, "mete.TidalAreaPart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    write_area(out, model.area, "TidalAreaPart.area", inner, "Area")
    for item in (
        model.charge_sections
        if type(model.charge_sections) is list
        else counted(model.charge_sections, "TidalAreaPart.charge_sections", 0, None)
    ):
        text = escaped(item, "TidalAreaPart.charge_sections")
        pieces.append(f"{inner}<ChargeSection>{text}</ChargeSection>")
    pieces.append(f"{indent}</{name}>")


def write_tidal_warning_addition(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.TidalWarningAddition):
        raise wrong_type(label, model, "mete.TidalWarningAddition")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    write_tidal_area_part(out, model.tidal_area_part, "TidalWarningAddition.tidal_area_part", inner, "TidalAreaPart")
    for item in counted(model.hydrometric_station_parts, "TidalWarningAddition.hydrometric_station_parts", 1, None):
        write_hydrometric_station_part(
            out, item, "TidalWarningAddition.hydrometric_station_parts", inner, "HydrometricStationPart"
        )
    pieces.append(f"{indent}</{name}>")


def write_additional_info(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.AdditionalInfo):
        raise wrong_type(label, model, "mete.AdditionalInfo")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.observation_addition is not None:
        write_observation_addition(
            out, model.observation_addition, "AdditionalInfo.observation_addition", inner, "ObservationAddition"
        )
    if model.climate_forecast_addition is not None:
        write_climate_forecast_addition(
            out,
            model.climate_forecast_addition,
            "AdditionalInfo.climate_forecast_addition",
            inner,
            "ClimateForecastAddition",
        )
    if model.flood_forecast_addition is not None:
        write_flood_forecast_addition(
            out, model.flood_forecast_addition, "AdditionalInfo.flood_forecast_addition", inner, "FloodForecastAddition"
        )
    for item in (
        model.tidal_warning_additions
        if type(model.tidal_warning_additions) is list
        else counted(model.tidal_warning_additions, "AdditionalInfo.tidal_warning_additions", 0, None)
    ):
        write_tidal_warning_addition(out, item, "AdditionalInfo.tidal_warning_additions", inner, "TidalWarningAddition")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_areas(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.Areas):
        raise wrong_type(label, model, "mete.Areas")
    if model.unknown:
        out.has_unknown_parts = True
    if model.code_type is not None:
        text = quoted(model.code_type, "Areas.code_type")
        attributes += f' codeType="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(model.areas, "Areas.areas", 1, None):
        write_area(out, item, "Areas.areas", inner, "Area")
    pieces.append(f"{indent}</{name}>")


def write_attention(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.Attention):
        raise wrong_type(label, model, "mete.Attention")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(model.notes, "Attention.notes", 1, None):
        text = escaped(item, "Attention.notes")
        pieces.append(f"{inner}<Note>{text}</Note>")
    pieces.append(f"{indent}</{name}>")


def write_sentence(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.Sentence):
        raise wrong_type(label, model, "mete.Sentence")
    if model.unknown:
        out.has_unknown_parts = True
    if model.type is not None:
        text = quoted(model.type, "Sentence.type")
        attributes += f' type="{text}"'
    pieces = out.pieces
    text = escaped(model.value, "Sentence.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_criteria_class(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.CriteriaClass):
        raise wrong_type(label, model, "mete.CriteriaClass")
    if model.unknown:
        out.has_unknown_parts = True
    if model.type is not None:
        text = quoted(model.type, "CriteriaClass.type")
        attributes += f' type="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "CriteriaClass.ref_id")
        attributes += f' refID="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.name, "CriteriaClass.name")
    pieces.append(f"{inner}<Name>{text}</Name>")
    text = escaped(model.code, "CriteriaClass.code")
    pieces.append(f"{inner}<Code>{text}</Code>")
    if model.condition is not None:
        text = escaped(model.condition, "CriteriaClass.condition")
        pieces.append(f"{inner}<Condition>{text}</Condition>")
    if model.remark is not None:
        text = escaped(model.remark, "CriteriaClass.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>")


def write_local_criteria(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.LocalCriteria):
        raise wrong_type(label, model, "mete.LocalCriteria")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.area_name, "LocalCriteria.area_name")
    pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "LocalCriteria.sentence", inner, "Sentence")
    write_criteria_class(out, model.criteria_class, "LocalCriteria.criteria_class", inner, "CriteriaClass")
    text = spelled(scalars.spell_datetime, model.time, "LocalCriteria.time")
    pieces.append(f"{inner}<Time>{text}</Time>")
    if model.duration is not None:
        text = spelled(scalars.spell_duration, model.duration, "LocalCriteria.duration")
        pieces.append(f"{inner}<Duration>{text}</Duration>")
    if model.remark is not None:
        text = escaped(model.remark, "LocalCriteria.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>")


def write_base_criteria(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.BaseCriteria):
        raise wrong_type(label, model, "mete.BaseCriteria")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.sentence is not None:
        write_sentence(out, model.sentence, "BaseCriteria.sentence", inner, "Sentence")
    if model.criteria_class is not None:
        write_criteria_class(out, model.criteria_class, "BaseCriteria.criteria_class", inner, "CriteriaClass")
    for item in model.locals if type(model.locals) is list else counted(model.locals, "BaseCriteria.locals", 0, None):
        write_local_criteria(out, item, "BaseCriteria.locals", inner, "Local")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "BaseCriteria.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.duration is not None:
        text = spelled(scalars.spell_duration, model.duration, "BaseCriteria.duration")
        pieces.append(f"{inner}<Duration>{text}</Duration>")
    if model.remark is not None:
        text = escaped(model.remark, "BaseCriteria.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_coordinate_part(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.CoordinatePart):
        raise wrong_type(label, model, "mete.CoordinatePart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    for item in (
        model.coordinates
        if type(model.coordinates) is list
        else counted(model.coordinates, "CoordinatePart.coordinates", 0, None)
    ):
        eb_writes.write_coordinate(out, item, "CoordinatePart.coordinates", inner, "jmx_eb:Coordinate")
    for item in model.lines if type(model.lines) is list else counted(model.lines, "CoordinatePart.lines", 0, None):
        eb_writes.write_coordinate(out, item, "CoordinatePart.lines", inner, "jmx_eb:Line")
    for item in (
        model.polygons if type(model.polygons) is list else counted(model.polygons, "CoordinatePart.polygons", 0, None)
    ):
        eb_writes.write_coordinate(out, item, "CoordinatePart.polygons", inner, "jmx_eb:Polygon")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "CoordinatePart.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "CoordinatePart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_event_time(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.EventTime):
        raise wrong_type(label, model, "mete.EventTime")
    if model.unknown:
        out.has_unknown_parts = True
    if model.type is not None:
        text = quoted(model.type, "EventTime.type")
        attributes += f' type="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_datetime, model.value, "EventTime.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_event_duration(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.EventDuration):
        raise wrong_type(label, model, "mete.EventDuration")
    if model.unknown:
        out.has_unknown_parts = True
    if model.type is not None:
        text = quoted(model.type, "EventDuration.type")
        attributes += f' type="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_duration, model.value, "EventDuration.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_event(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.Event):
        raise wrong_type(label, model, "mete.Event")
    if model.unknown:
        out.has_unknown_parts = True
    if model.type is not None:
        text = quoted(model.type, "Event.type")
        attributes += f' type="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "Event.ref_id")
        attributes += f' refID="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.sentence is not None:
        write_sentence(out, model.sentence, "Event.sentence", inner, "Sentence")
    for item in (
        model.event_names
        if type(model.event_names) is list
        else counted(model.event_names, "Event.event_names", 0, None)
    ):
        text = escaped(item, "Event.event_names")
        pieces.append(f"{inner}<EventName>{text}</EventName>")
    for item in (
        model.event_classes
        if type(model.event_classes) is list
        else counted(model.event_classes, "Event.event_classes", 0, None)
    ):
        text = escaped(item, "Event.event_classes")
        pieces.append(f"{inner}<EventClass>{text}</EventClass>")
    for item in model.times if type(model.times) is list else counted(model.times, "Event.times", 0, None):
        write_event_time(out, item, "Event.times", inner, "Time")
    for item in (
        model.durations if type(model.durations) is list else counted(model.durations, "Event.durations", 0, None)
    ):
        write_event_duration(out, item, "Event.durations", inner, "Duration")
    if model.remark is not None:
        text = escaped(model.remark, "Event.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_local_event(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.LocalEvent):
        raise wrong_type(label, model, "mete.LocalEvent")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.area_name, "LocalEvent.area_name")
    pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "LocalEvent.sentence", inner, "Sentence")
    if model.coordinate is not None:
        write_coordinate_part(out, model.coordinate, "LocalEvent.coordinate", inner, "Coordinate")
    if model.location is not None:
        text = escaped(model.location, "LocalEvent.location")
        pieces.append(f"{inner}<Location>{text}</Location>")
    for item in model.events if type(model.events) is list else counted(model.events, "LocalEvent.events", 0, None):
        write_event(out, item, "LocalEvent.events", inner, "Event")
    if model.remark is not None:
        text = escaped(model.remark, "LocalEvent.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>")


def write_base_event(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.BaseEvent):
        raise wrong_type(label, model, "mete.BaseEvent")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.time_modifier is not None:
        text = escaped(model.time_modifier, "BaseEvent.time_modifier")
        pieces.append(f"{inner}<TimeModifier>{text}</TimeModifier>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "BaseEvent.sentence", inner, "Sentence")
    for item in model.locals if type(model.locals) is list else counted(model.locals, "BaseEvent.locals", 0, None):
        write_local_event(out, item, "BaseEvent.locals", inner, "Local")
    if model.coordinate is not None:
        write_coordinate_part(out, model.coordinate, "BaseEvent.coordinate", inner, "Coordinate")
    if model.location is not None:
        text = escaped(model.location, "BaseEvent.location")
        pieces.append(f"{inner}<Location>{text}</Location>")
    for item in model.events if type(model.events) is list else counted(model.events, "BaseEvent.events", 0, None):
        write_event(out, item, "BaseEvent.events", inner, "Event")
    if model.remark is not None:
        text = escaped(model.remark, "BaseEvent.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_local_humidity(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.LocalHumidity):
        raise wrong_type(label, model, "mete.LocalHumidity")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "LocalHumidity.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "LocalHumidity.sentence", inner, "Sentence")
    for item in (
        model.humidities
        if type(model.humidities) is list
        else counted(model.humidities, "LocalHumidity.humidities", 0, None)
    ):
        eb_writes.write_humidity(out, item, "LocalHumidity.humidities", inner, "jmx_eb:Humidity")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "LocalHumidity.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "LocalHumidity.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_base_humidity(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.BaseHumidity):
        raise wrong_type(label, model, "mete.BaseHumidity")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.time_modifier is not None:
        text = escaped(model.time_modifier, "BaseHumidity.time_modifier")
        pieces.append(f"{inner}<TimeModifier>{text}</TimeModifier>")
    for item in (
        model.humidities
        if type(model.humidities) is list
        else counted(model.humidities, "BaseHumidity.humidities", 0, None)
    ):
        eb_writes.write_humidity(out, item, "BaseHumidity.humidities", inner, "jmx_eb:Humidity")
    for item in model.locals if type(model.locals) is list else counted(model.locals, "BaseHumidity.locals", 0, None):
        write_local_humidity(out, item, "BaseHumidity.locals", inner, "Local")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "BaseHumidity.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "BaseHumidity.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_local_icing(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.LocalIcing):
        raise wrong_type(label, model, "mete.LocalIcing")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "LocalIcing.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "LocalIcing.sentence", inner, "Sentence")
    for item in model.icings if type(model.icings) is list else counted(model.icings, "LocalIcing.icings", 0, None):
        eb_writes.write_icing(out, item, "LocalIcing.icings", inner, "jmx_eb:Icing")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "LocalIcing.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "LocalIcing.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_base_icing(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.BaseIcing):
        raise wrong_type(label, model, "mete.BaseIcing")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.time_modifier is not None:
        text = escaped(model.time_modifier, "BaseIcing.time_modifier")
        pieces.append(f"{inner}<TimeModifier>{text}</TimeModifier>")
    for item in model.icings if type(model.icings) is list else counted(model.icings, "BaseIcing.icings", 0, None):
        eb_writes.write_icing(out, item, "BaseIcing.icings", inner, "jmx_eb:Icing")
    for item in model.locals if type(model.locals) is list else counted(model.locals, "BaseIcing.locals", 0, None):
        write_local_icing(out, item, "BaseIcing.locals", inner, "Local")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "BaseIcing.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "BaseIcing.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_local_precipitation(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.LocalPrecipitation):
        raise wrong_type(label, model, "mete.LocalPrecipitation")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "LocalPrecipitation.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "LocalPrecipitation.sentence", inner, "Sentence")
    for item in (
        model.precipitations
        if type(model.precipitations) is list
        else counted(model.precipitations, "LocalPrecipitation.precipitations", 0, None)
    ):
        eb_writes.write_precipitation(out, item, "LocalPrecipitation.precipitations", inner, "jmx_eb:Precipitation")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "LocalPrecipitation.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "LocalPrecipitation.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_base_precipitation(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.BasePrecipitation):
        raise wrong_type(label, model, "mete.BasePrecipitation")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.time_modifier is not None:
        text = escaped(model.time_modifier, "BasePrecipitation.time_modifier")
        pieces.append(f"{inner}<TimeModifier>{text}</TimeModifier>")
    for item in (
        model.precipitations
        if type(model.precipitations) is list
        else counted(model.precipitations, "BasePrecipitation.precipitations", 0, None)
    ):
        eb_writes.write_precipitation(out, item, "BasePrecipitation.precipitations", inner, "jmx_eb:Precipitation")
    for item in (
        model.locals if type(model.locals) is list else counted(model.locals, "BasePrecipitation.locals", 0, None)
    ):
        write_local_precipitation(out, item, "BasePrecipitation.locals", inner, "Local")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "BasePrecipitation.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "BasePrecipitation.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_local_precipitation_based_index(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.LocalPrecipitationBasedIndex):
        raise wrong_type(label, model, "mete.LocalPrecipitationBasedIndex")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "LocalPrecipitationBasedIndex.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "LocalPrecipitationBasedIndex.sentence", inner, "Sentence")
    for item in (
        model.precipitation_based_indices
        if type(model.precipitation_based_indices) is list
        else counted(
            model.precipitation_based_indices, "LocalPrecipitationBasedIndex.precipitation_based_indices", 0, None
        )
    ):
        eb_writes.write_precipitation_based_index(
            out,
            item,
            "LocalPrecipitationBasedIndex.precipitation_based_indices",
            inner,
            "jmx_eb:PrecipitationBasedIndex",
        )
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "LocalPrecipitationBasedIndex.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "LocalPrecipitationBasedIndex.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_base_precipitation_based_index(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.BasePrecipitationBasedIndex):
        raise wrong_type(label, model, "mete.BasePrecipitationBasedIndex")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.time_modifier is not None:
        text = escaped(model.time_modifier, "BasePrecipitationBasedIndex.time_modifier")
        pieces.append(f"{inner}<TimeModifier>{text}</TimeModifier>")
    for item in (
        model.precipitation_based_indices
        if type(model.precipitation_based_indices) is list
        else counted(
            model.precipitation_based_indices, "BasePrecipitationBasedIndex.precipitation_based_indices", 0, None
        )
    ):
        eb_writes.write_precipitation_based_index(
            out,
            item,
            "BasePrecipitationBasedIndex.precipitation_based_indices",
            inner,
            "jmx_eb:PrecipitationBasedIndex",
        )
    for item in (
        model.locals
        if type(model.locals) is list
        else counted(model.locals, "BasePrecipitationBasedIndex.locals", 0, None)
    ):
        write_local_precipitation_based_index(out, item, "BasePrecipitationBasedIndex.locals", inner, "Local")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "BasePrecipitationBasedIndex.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "BasePrecipitationBasedIndex.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_local_pressure(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.LocalPressure):
        raise wrong_type(label, model, "mete.LocalPressure")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "LocalPressure.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "LocalPressure.sentence", inner, "Sentence")
    for item in (
        model.pressures
        if type(model.pressures) is list
        else counted(model.pressures, "LocalPressure.pressures", 0, None)
    ):
        eb_writes.write_pressure(out, item, "LocalPressure.pressures", inner, "jmx_eb:Pressure")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "LocalPressure.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "LocalPressure.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_base_pressure(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.BasePressure):
        raise wrong_type(label, model, "mete.BasePressure")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.time_modifier is not None:
        text = escaped(model.time_modifier, "BasePressure.time_modifier")
        pieces.append(f"{inner}<TimeModifier>{text}</TimeModifier>")
    for item in (
        model.pressures
        if type(model.pressures) is list
        else counted(model.pressures, "BasePressure.pressures", 0, None)
    ):
        eb_writes.write_pressure(out, item, "BasePressure.pressures", inner, "jmx_eb:Pressure")
    for item in model.locals if type(model.locals) is list else counted(model.locals, "BasePressure.locals", 0, None):
        write_local_pressure(out, item, "BasePressure.locals", inner, "Local")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "BasePressure.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "BasePressure.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_local_sea_ice(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.LocalSeaIce):
        raise wrong_type(label, model, "mete.LocalSeaIce")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "LocalSeaIce.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "LocalSeaIce.sentence", inner, "Sentence")
    for item in (
        model.sea_ices if type(model.sea_ices) is list else counted(model.sea_ices, "LocalSeaIce.sea_ices", 0, None)
    ):
        eb_writes.write_sea_ice(out, item, "LocalSeaIce.sea_ices", inner, "jmx_eb:SeaIce")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "LocalSeaIce.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "LocalSeaIce.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_base_sea_ice(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.BaseSeaIce):
        raise wrong_type(label, model, "mete.BaseSeaIce")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.time_modifier is not None:
        text = escaped(model.time_modifier, "BaseSeaIce.time_modifier")
        pieces.append(f"{inner}<TimeModifier>{text}</TimeModifier>")
    for item in (
        model.sea_ices if type(model.sea_ices) is list else counted(model.sea_ices, "BaseSeaIce.sea_ices", 0, None)
    ):
        eb_writes.write_sea_ice(out, item, "BaseSeaIce.sea_ices", inner, "jmx_eb:SeaIce")
    for item in model.locals if type(model.locals) is list else counted(model.locals, "BaseSeaIce.locals", 0, None):
        write_local_sea_ice(out, item, "BaseSeaIce.locals", inner, "Local")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "BaseSeaIce.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "BaseSeaIce.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_significancy(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.Significancy):
        raise wrong_type(label, model, "mete.Significancy")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "Significancy.type")
    attributes += f' type="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "Significancy.ref_id")
        attributes += f' refID="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    if model.sentence is not None:
        write_sentence(out, model.sentence, "Significancy.sentence", inner, "Sentence")
    text = escaped(model.name, "Significancy.name")
    pieces.append(f"{inner}<Name>{text}</Name>")
    text = escaped(model.code, "Significancy.code")
    pieces.append(f"{inner}<Code>{text}</Code>")
    if model.condition is not None:
        text = escaped(model.condition, "Significancy.condition")
        pieces.append(f"{inner}<Condition>{text}</Condition>")
    if model.remark is not None:
        text = escaped(model.remark, "Significancy.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>")


def write_forecast_term(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.ForecastTerm):
        raise wrong_type(label, model, "mete.ForecastTerm")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.date is not None:
        text = escaped(model.date, "ForecastTerm.date")
        pieces.append(f"{inner}<Date>{text}</Date>")
    if model.term is not None:
        text = escaped(model.term, "ForecastTerm.term")
        pieces.append(f"{inner}<Term>{text}</Term>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_local_significancy(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.LocalSignificancy):
        raise wrong_type(label, model, "mete.LocalSignificancy")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.area_name, "LocalSignificancy.area_name")
    pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    for item in (
        model.significancies
        if type(model.significancies) is list
        else counted(model.significancies, "LocalSignificancy.significancies", 0, None)
    ):
        write_significancy(out, item, "LocalSignificancy.significancies", inner, "Significancy")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "LocalSignificancy.sentence", inner, "Sentence")
    if model.peak_time is not None:
        write_forecast_term(out, model.peak_time, "LocalSignificancy.peak_time", inner, "PeakTime")
    if model.attention is not None:
        write_attention(out, model.attention, "LocalSignificancy.attention", inner, "Attention")
    if model.addition is not None:
        write_addition(out, model.addition, "LocalSignificancy.addition", inner, "Addition")
    pieces.append(f"{indent}</{name}>")


def write_base_significancy(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.BaseSignificancy):
        raise wrong_type(label, model, "mete.BaseSignificancy")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    for item in (
        model.significancies
        if type(model.significancies) is list
        else counted(model.significancies, "BaseSignificancy.significancies", 0, None)
    ):
        write_significancy(out, item, "BaseSignificancy.significancies", inner, "Significancy")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "BaseSignificancy.sentence", inner, "Sentence")
    if model.peak_time is not None:
        write_forecast_term(out, model.peak_time, "BaseSignificancy.peak_time", inner, "PeakTime")
    if model.attention is not None:
        write_attention(out, model.attention, "BaseSignificancy.attention", inner, "Attention")
    if model.addition is not None:
        write_addition(out, model.addition, "BaseSignificancy.addition", inner, "Addition")
    for item in (
        model.locals if type(model.locals) is list else counted(model.locals, "BaseSignificancy.locals", 0, None)
    ):
        write_local_significancy(out, item, "BaseSignificancy.locals", inner, "Local")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_local_snow_depth(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.LocalSnowDepth):
        raise wrong_type(label, model, "mete.LocalSnowDepth")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "LocalSnowDepth.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "LocalSnowDepth.sentence", inner, "Sentence")
    for item in (
        model.snow_depths
        if type(model.snow_depths) is list
        else counted(model.snow_depths, "LocalSnowDepth.snow_depths", 0, None)
    ):
        eb_writes.write_snow_depth(out, item, "LocalSnowDepth.snow_depths", inner, "jmx_eb:SnowDepth")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "LocalSnowDepth.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "LocalSnowDepth.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_base_snow_depth(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.BaseSnowDepth):
        raise wrong_type(label, model, "mete.BaseSnowDepth")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    for item in (
        model.snow_depths
        if type(model.snow_depths) is list
        else counted(model.snow_depths, "BaseSnowDepth.snow_depths", 0, None)
    ):
        eb_writes.write_snow_depth(out, item, "BaseSnowDepth.snow_depths", inner, "jmx_eb:SnowDepth")
    for item in model.locals if type(model.locals) is list else counted(model.locals, "BaseSnowDepth.locals", 0, None):
        write_local_snow_depth(out, item, "BaseSnowDepth.locals", inner, "Local")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "BaseSnowDepth.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "BaseSnowDepth.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_local_snowfall_depth(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.LocalSnowfallDepth):
        raise wrong_type(label, model, "mete.LocalSnowfallDepth")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "LocalSnowfallDepth.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "LocalSnowfallDepth.sentence", inner, "Sentence")
    for item in (
        model.snowfall_depths
        if type(model.snowfall_depths) is list
        else counted(model.snowfall_depths, "LocalSnowfallDepth.snowfall_depths", 0, None)
    ):
        eb_writes.write_snowfall_depth(out, item, "LocalSnowfallDepth.snowfall_depths", inner, "jmx_eb:SnowfallDepth")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "LocalSnowfallDepth.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "LocalSnowfallDepth.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_base_snowfall_depth(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.BaseSnowfallDepth):
        raise wrong_type(label, model, "mete.BaseSnowfallDepth")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.time_modifier is not None:
        text = escaped(model.time_modifier, "BaseSnowfallDepth.time_modifier")
        pieces.append(f"{inner}<TimeModifier>{text}</TimeModifier>")
    for item in (
        model.snowfall_depths
        if type(model.snowfall_depths) is list
        else counted(model.snowfall_depths, "BaseSnowfallDepth.snowfall_depths", 0, None)
    ):
        eb_writes.write_snowfall_depth(out, item, "BaseSnowfallDepth.snowfall_depths", inner, "jmx_eb:SnowfallDepth")
    for item in (
        model.locals if type(model.locals) is list else counted(model.locals, "BaseSnowfallDepth.locals", 0, None)
    ):
        write_local_snowfall_depth(out, item, "BaseSnowfallDepth.locals", inner, "Local")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "BaseSnowfallDepth.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "BaseSnowfallDepth.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_base_sunshine(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.BaseSunshine):
        raise wrong_type(label, model, "mete.BaseSunshine")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    for item in (
        model.sunshines
        if type(model.sunshines) is list
        else counted(model.sunshines, "BaseSunshine.sunshines", 0, None)
    ):
        eb_writes.write_sunshine(out, item, "BaseSunshine.sunshines", inner, "jmx_eb:Sunshine")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "BaseSunshine.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "BaseSunshine.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_local_temperature(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.LocalTemperature):
        raise wrong_type(label, model, "mete.LocalTemperature")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "LocalTemperature.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "LocalTemperature.sentence", inner, "Sentence")
    for item in (
        model.temperatures
        if type(model.temperatures) is list
        else counted(model.temperatures, "LocalTemperature.temperatures", 0, None)
    ):
        eb_writes.write_temperature(out, item, "LocalTemperature.temperatures", inner, "jmx_eb:Temperature")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "LocalTemperature.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "LocalTemperature.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_base_temperature(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.BaseTemperature):
        raise wrong_type(label, model, "mete.BaseTemperature")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.time_modifier is not None:
        text = escaped(model.time_modifier, "BaseTemperature.time_modifier")
        pieces.append(f"{inner}<TimeModifier>{text}</TimeModifier>")
    for item in (
        model.temperatures
        if type(model.temperatures) is list
        else counted(model.temperatures, "BaseTemperature.temperatures", 0, None)
    ):
        eb_writes.write_temperature(out, item, "BaseTemperature.temperatures", inner, "jmx_eb:Temperature")
    for item in (
        model.locals if type(model.locals) is list else counted(model.locals, "BaseTemperature.locals", 0, None)
    ):
        write_local_temperature(out, item, "BaseTemperature.locals", inner, "Local")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "BaseTemperature.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "BaseTemperature.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_sequence_tidal_level(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.SequenceTidalLevel):
        raise wrong_type(label, model, "mete.SequenceTidalLevel")
    if model.unknown:
        out.has_unknown_parts = True
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "SequenceTidalLevel.ref_id")
        attributes += f' refID="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.sentence is not None:
        write_sentence(out, model.sentence, "SequenceTidalLevel.sentence", inner, "Sentence")
    if model.time_modifier is not None:
        text = escaped(model.time_modifier, "SequenceTidalLevel.time_modifier")
        pieces.append(f"{inner}<TimeModifier>{text}</TimeModifier>")
    for item in (
        model.tidal_levels
        if type(model.tidal_levels) is list
        else counted(model.tidal_levels, "SequenceTidalLevel.tidal_levels", 0, None)
    ):
        eb_writes.write_tidal_level(out, item, "SequenceTidalLevel.tidal_levels", inner, "jmx_eb:TidalLevel")
    for item in (
        model.tidal_periods
        if type(model.tidal_periods) is list
        else counted(model.tidal_periods, "SequenceTidalLevel.tidal_periods", 0, None)
    ):
        eb_writes.write_tidal_period(out, item, "SequenceTidalLevel.tidal_periods", inner, "jmx_eb:TidalPeriod")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "SequenceTidalLevel.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "SequenceTidalLevel.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_local_tidal_level(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.LocalTidalLevel):
        raise wrong_type(label, model, "mete.LocalTidalLevel")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "LocalTidalLevel.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "LocalTidalLevel.sentence", inner, "Sentence")
    for item in (
        model.tidal_levels
        if type(model.tidal_levels) is list
        else counted(model.tidal_levels, "LocalTidalLevel.tidal_levels", 0, None)
    ):
        eb_writes.write_tidal_level(out, item, "LocalTidalLevel.tidal_levels", inner, "jmx_eb:TidalLevel")
    for item in (
        model.tidal_periods
        if type(model.tidal_periods) is list
        else counted(model.tidal_periods, "LocalTidalLevel.tidal_periods", 0, None)
    ):
        eb_writes.write_tidal_period(out, item, "LocalTidalLevel.tidal_periods", inner, "jmx_eb:TidalPeriod")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "LocalTidalLevel.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    for item in (
        model.sequences
        if type(model.sequences) is list
        else counted(model.sequences, "LocalTidalLevel.sequences", 0, None)
    ):
        write_sequence_tidal_level(out, item, "LocalTidalLevel.sequences", inner, "Sequence")
    if model.remark is not None:
        text = escaped(model.remark, "LocalTidalLevel.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_base_tidal_level(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.BaseTidalLevel):
        raise wrong_type(label, model, "mete.BaseTidalLevel")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.time_modifier is not None:
        text = escaped(model.time_modifier, "BaseTidalLevel.time_modifier")
        pieces.append(f"{inner}<TimeModifier>{text}</TimeModifier>")
    for item in (
        model.tidal_levels
        if type(model.tidal_levels) is list
        else counted(model.tidal_levels, "BaseTidalLevel.tidal_levels", 0, None)
    ):
        eb_writes.write_tidal_level(out, item, "BaseTidalLevel.tidal_levels", inner, "jmx_eb:TidalLevel")
    for item in (
        model.tidal_periods
        if type(model.tidal_periods) is list
        else counted(model.tidal_periods, "BaseTidalLevel.tidal_periods", 0, None)
    ):
        eb_writes.write_tidal_period(out, item, "BaseTidalLevel.tidal_periods", inner, "jmx_eb:TidalPeriod")
    for item in model.locals if type(model.locals) is list else counted(model.locals, "BaseTidalLevel.locals", 0, None):
        write_local_tidal_level(out, item, "BaseTidalLevel.locals", inner, "Local")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "BaseTidalLevel.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    for item in (
        model.sequences
        if type(model.sequences) is list
        else counted(model.sequences, "BaseTidalLevel.sequences", 0, None)
    ):
        write_sequence_tidal_level(out, item, "BaseTidalLevel.sequences", inner, "Sequence")
    if model.remark is not None:
        text = escaped(model.remark, "BaseTidalLevel.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_local_visibility(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.LocalVisibility):
        raise wrong_type(label, model, "mete.LocalVisibility")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "LocalVisibility.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "LocalVisibility.sentence", inner, "Sentence")
    for item in (
        model.visibilities
        if type(model.visibilities) is list
        else counted(model.visibilities, "LocalVisibility.visibilities", 0, None)
    ):
        eb_writes.write_visibility(out, item, "LocalVisibility.visibilities", inner, "jmx_eb:Visibility")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "LocalVisibility.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "LocalVisibility.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_base_visibility(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.BaseVisibility):
        raise wrong_type(label, model, "mete.BaseVisibility")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.time_modifier is not None:
        text = escaped(model.time_modifier, "BaseVisibility.time_modifier")
        pieces.append(f"{inner}<TimeModifier>{text}</TimeModifier>")
    for item in (
        model.visibilities
        if type(model.visibilities) is list
        else counted(model.visibilities, "BaseVisibility.visibilities", 0, None)
    ):
        eb_writes.write_visibility(out, item, "BaseVisibility.visibilities", inner, "jmx_eb:Visibility")
    for item in model.locals if type(model.locals) is list else counted(model.locals, "BaseVisibility.locals", 0, None):
        write_local_visibility(out, item, "BaseVisibility.locals", inner, "Local")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "BaseVisibility.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "BaseVisibility.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_local_wave_height(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.LocalWaveHeight):
        raise wrong_type(label, model, "mete.LocalWaveHeight")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "LocalWaveHeight.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "LocalWaveHeight.sentence", inner, "Sentence")
    for item in (
        model.wave_heights
        if type(model.wave_heights) is list
        else counted(model.wave_heights, "LocalWaveHeight.wave_heights", 0, None)
    ):
        eb_writes.write_wave_height(out, item, "LocalWaveHeight.wave_heights", inner, "jmx_eb:WaveHeight")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "LocalWaveHeight.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "LocalWaveHeight.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_base_wave_height(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.BaseWaveHeight):
        raise wrong_type(label, model, "mete.BaseWaveHeight")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.time_modifier is not None:
        text = escaped(model.time_modifier, "BaseWaveHeight.time_modifier")
        pieces.append(f"{inner}<TimeModifier>{text}</TimeModifier>")
    for item in (
        model.wave_heights
        if type(model.wave_heights) is list
        else counted(model.wave_heights, "BaseWaveHeight.wave_heights", 0, None)
    ):
        eb_writes.write_wave_height(out, item, "BaseWaveHeight.wave_heights", inner, "jmx_eb:WaveHeight")
    for item in model.locals if type(model.locals) is list else counted(model.locals, "BaseWaveHeight.locals", 0, None):
        write_local_wave_height(out, item, "BaseWaveHeight.locals", inner, "Local")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "BaseWaveHeight.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "BaseWaveHeight.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_local_weather(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.LocalWeather):
        raise wrong_type(label, model, "mete.LocalWeather")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "LocalWeather.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "LocalWeather.sentence", inner, "Sentence")
    for item in (
        model.weathers if type(model.weathers) is list else counted(model.weathers, "LocalWeather.weathers", 0, None)
    ):
        eb_writes.write_weather(out, item, "LocalWeather.weathers", inner, "jmx_eb:Weather")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "LocalWeather.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "LocalWeather.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_base_weather(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.BaseWeather):
        raise wrong_type(label, model, "mete.BaseWeather")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.time_modifier is not None:
        text = escaped(model.time_modifier, "BaseWeather.time_modifier")
        pieces.append(f"{inner}<TimeModifier>{text}</TimeModifier>")
    for item in (
        model.weathers if type(model.weathers) is list else counted(model.weathers, "BaseWeather.weathers", 0, None)
    ):
        eb_writes.write_weather(out, item, "BaseWeather.weathers", inner, "jmx_eb:Weather")
    for item in model.locals if type(model.locals) is list else counted(model.locals, "BaseWeather.locals", 0, None):
        write_local_weather(out, item, "BaseWeather.locals", inner, "Local")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "BaseWeather.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "BaseWeather.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_local_wind(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.LocalWind):
        raise wrong_type(label, model, "mete.LocalWind")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "LocalWind.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "LocalWind.sentence", inner, "Sentence")
    for item in (
        model.wind_directions
        if type(model.wind_directions) is list
        else counted(model.wind_directions, "LocalWind.wind_directions", 0, None)
    ):
        eb_writes.write_wind_direction(out, item, "LocalWind.wind_directions", inner, "jmx_eb:WindDirection")
    for item in (
        model.wind_degrees
        if type(model.wind_degrees) is list
        else counted(model.wind_degrees, "LocalWind.wind_degrees", 0, None)
    ):
        eb_writes.write_wind_degree(out, item, "LocalWind.wind_degrees", inner, "jmx_eb:WindDegree")
    for item in (
        model.wind_speeds
        if type(model.wind_speeds) is list
        else counted(model.wind_speeds, "LocalWind.wind_speeds", 0, None)
    ):
        eb_writes.write_wind_speed(out, item, "LocalWind.wind_speeds", inner, "jmx_eb:WindSpeed")
    for item in (
        model.wind_scales
        if type(model.wind_scales) is list
        else counted(model.wind_scales, "LocalWind.wind_scales", 0, None)
    ):
        eb_writes.write_wind_scale(out, item, "LocalWind.wind_scales", inner, "jmx_eb:WindScale")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "LocalWind.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "LocalWind.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_base_wind(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.BaseWind):
        raise wrong_type(label, model, "mete.BaseWind")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.time_modifier is not None:
        text = escaped(model.time_modifier, "BaseWind.time_modifier")
        pieces.append(f"{inner}<TimeModifier>{text}</TimeModifier>")
    for item in (
        model.wind_directions
        if type(model.wind_directions) is list
        else counted(model.wind_directions, "BaseWind.wind_directions", 0, None)
    ):
        eb_writes.write_wind_direction(out, item, "BaseWind.wind_directions", inner, "jmx_eb:WindDirection")
    for item in (
        model.wind_degrees
        if type(model.wind_degrees) is list
        else counted(model.wind_degrees, "BaseWind.wind_degrees", 0, None)
    ):
        eb_writes.write_wind_degree(out, item, "BaseWind.wind_degrees", inner, "jmx_eb:WindDegree")
    for item in (
        model.wind_speeds
        if type(model.wind_speeds) is list
        else counted(model.wind_speeds, "BaseWind.wind_speeds", 0, None)
    ):
        eb_writes.write_wind_speed(out, item, "BaseWind.wind_speeds", inner, "jmx_eb:WindSpeed")
    for item in (
        model.wind_scales
        if type(model.wind_scales) is list
        else counted(model.wind_scales, "BaseWind.wind_scales", 0, None)
    ):
        eb_writes.write_wind_scale(out, item, "BaseWind.wind_scales", inner, "jmx_eb:WindScale")
    for item in model.locals if type(model.locals) is list else counted(model.locals, "BaseWind.locals", 0, None):
        write_local_wind(out, item, "BaseWind.locals", inner, "Local")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "BaseWind.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "BaseWind.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_local_wind_direction(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.LocalWindDirection):
        raise wrong_type(label, model, "mete.LocalWindDirection")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "LocalWindDirection.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "LocalWindDirection.sentence", inner, "Sentence")
    for item in (
        model.wind_directions
        if type(model.wind_directions) is list
        else counted(model.wind_directions, "LocalWindDirection.wind_directions", 0, None)
    ):
        eb_writes.write_wind_direction(out, item, "LocalWindDirection.wind_directions", inner, "jmx_eb:WindDirection")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "LocalWindDirection.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "LocalWindDirection.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_base_wind_direction(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.BaseWindDirection):
        raise wrong_type(label, model, "mete.BaseWindDirection")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.time_modifier is not None:
        text = escaped(model.time_modifier, "BaseWindDirection.time_modifier")
        pieces.append(f"{inner}<TimeModifier>{text}</TimeModifier>")
    for item in (
        model.wind_directions
        if type(model.wind_directions) is list
        else counted(model.wind_directions, "BaseWindDirection.wind_directions", 0, None)
    ):
        eb_writes.write_wind_direction(out, item, "BaseWindDirection.wind_directions", inner, "jmx_eb:WindDirection")
    for item in (
        model.locals if type(model.locals) is list else counted(model.locals, "BaseWindDirection.locals", 0, None)
    ):
        write_local_wind_direction(out, item, "BaseWindDirection.locals", inner, "Local")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "BaseWindDirection.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "BaseWindDirection.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_local_wind_speed(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.LocalWindSpeed):
        raise wrong_type(label, model, "mete.LocalWindSpeed")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "LocalWindSpeed.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "LocalWindSpeed.sentence", inner, "Sentence")
    for item in (
        model.wind_speeds
        if type(model.wind_speeds) is list
        else counted(model.wind_speeds, "LocalWindSpeed.wind_speeds", 0, None)
    ):
        eb_writes.write_wind_speed(out, item, "LocalWindSpeed.wind_speeds", inner, "jmx_eb:WindSpeed")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "LocalWindSpeed.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "LocalWindSpeed.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_base_wind_speed(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.BaseWindSpeed):
        raise wrong_type(label, model, "mete.BaseWindSpeed")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.time_modifier is not None:
        text = escaped(model.time_modifier, "BaseWindSpeed.time_modifier")
        pieces.append(f"{inner}<TimeModifier>{text}</TimeModifier>")
    for item in (
        model.wind_speeds
        if type(model.wind_speeds) is list
        else counted(model.wind_speeds, "BaseWindSpeed.wind_speeds", 0, None)
    ):
        eb_writes.write_wind_speed(out, item, "BaseWindSpeed.wind_speeds", inner, "jmx_eb:WindSpeed")
    for item in model.locals if type(model.locals) is list else counted(model.locals, "BaseWindSpeed.locals", 0, None):
        write_local_wind_speed(out, item, "BaseWindSpeed.locals", inner, "Local")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "BaseWindSpeed.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "BaseWindSpeed.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_next_kind(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.NextKind):
        raise wrong_type(label, model, "mete.NextKind")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.name, "NextKind.name")
    pieces.append(f"{inner}<Name>{text}</Name>")
    text = escaped(model.code, "NextKind.code")
    pieces.append(f"{inner}<Code>{text}</Code>")
    if model.condition is not None:
        text = escaped(model.condition, "NextKind.condition")
        pieces.append(f"{inner}<Condition>{text}</Condition>")
    if model.date_time is not None:
        eb_writes.write_date_time(out, model.date_time, "NextKind.date_time", inner, "DateTime")
    if model.sentence is not None:
        text = escaped(model.sentence, "NextKind.sentence")
        pieces.append(f"{inner}<Sentence>{text}</Sentence>")
    pieces.append(f"{indent}</{name}>")


def write_next_kinds(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.NextKinds):
        raise wrong_type(label, model, "mete.NextKinds")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(model.next_kinds, "NextKinds.next_kinds", 1, None):
        write_next_kind(out, item, "NextKinds.next_kinds", inner, "NextKind")
    pieces.append(f"{indent}</{name}>")


def write_warning_notice(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.WarningNotice):
        raise wrong_type(label, model, "mete.WarningNotice")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    write_forecast_term(out, model.start_time, "WarningNotice.start_time", inner, "StartTime")
    text = escaped(model.note, "WarningNotice.note")
    pieces.append(f"{inner}<Note>{text}</Note>")
    pieces.append(f"{indent}</{name}>")


def write_significancy_part(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.SignificancyPart):
        raise wrong_type(label, model, "mete.SignificancyPart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    write_base_significancy(out, model.base, "SignificancyPart.base", inner, "Base")
    pieces.append(f"{indent}</{name}>")


def write_period(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.Period):
        raise wrong_type(label, model, "mete.Period")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.start_time is not None:
        write_forecast_term(out, model.start_time, "Period.start_time", inner, "StartTime")
    if model.end_time is not None:
        write_forecast_term(out, model.end_time, "Period.end_time", inner, "EndTime")
    if model.over_time is not None:
        text = escaped(model.over_time, "Period.over_time")
        pieces.append(f"{inner}<OverTime>{text}</OverTime>")
    if model.zone_time is not None:
        write_forecast_term(out, model.zone_time, "Period.zone_time", inner, "ZoneTime")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_criteria_period(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.CriteriaPeriod):
        raise wrong_type(label, model, "mete.CriteriaPeriod")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.sentence is not None:
        write_sentence(out, model.sentence, "CriteriaPeriod.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_criteria(out, model.base, "CriteriaPeriod.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "CriteriaPeriod.temporaries", 0, None)
    ):
        write_base_criteria(out, item, "CriteriaPeriod.temporaries", inner, "Temporary")
    for item in (
        model.becomings
        if type(model.becomings) is list
        else counted(model.becomings, "CriteriaPeriod.becomings", 0, None)
    ):
        write_base_criteria(out, item, "CriteriaPeriod.becomings", inner, "Becoming")
    for item in model.locals if type(model.locals) is list else counted(model.locals, "CriteriaPeriod.locals", 0, None):
        write_local_criteria(out, item, "CriteriaPeriod.locals", inner, "Local")
    if model.criteria_class is not None:
        write_criteria_class(out, model.criteria_class, "CriteriaPeriod.criteria_class", inner, "CriteriaClass")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "CriteriaPeriod.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.duration is not None:
        text = spelled(scalars.spell_duration, model.duration, "CriteriaPeriod.duration")
        pieces.append(f"{inner}<Duration>{text}</Duration>")
    if model.remark is not None:
        text = escaped(model.remark, "CriteriaPeriod.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_sub_area_weather(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.SubAreaWeather):
        raise wrong_type(label, model, "mete.SubAreaWeather")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "SubAreaWeather.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "SubAreaWeather.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_weather(out, model.base, "SubAreaWeather.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "SubAreaWeather.temporaries", 0, None)
    ):
        write_base_weather(out, item, "SubAreaWeather.temporaries", inner, "Temporary")
    for item in (
        model.becomings
        if type(model.becomings) is list
        else counted(model.becomings, "SubAreaWeather.becomings", 0, None)
    ):
        write_base_weather(out, item, "SubAreaWeather.becomings", inner, "Becoming")
    for item in model.locals if type(model.locals) is list else counted(model.locals, "SubAreaWeather.locals", 0, None):
        write_local_weather(out, item, "SubAreaWeather.locals", inner, "Local")
    for item in (
        model.weathers if type(model.weathers) is list else counted(model.weathers, "SubAreaWeather.weathers", 0, None)
    ):
        eb_writes.write_weather(out, item, "SubAreaWeather.weathers", inner, "jmx_eb:Weather")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "SubAreaWeather.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "SubAreaWeather.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_weather_forecast_part(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.WeatherForecastPart):
        raise wrong_type(label, model, "mete.WeatherForecastPart")
    if model.unknown:
        out.has_unknown_parts = True
    text = spelled(scalars.spell_int, model.ref_id, "WeatherForecastPart.ref_id")
    attributes += f' refID="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.sentence is not None:
        write_sentence(out, model.sentence, "WeatherForecastPart.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_weather(out, model.base, "WeatherForecastPart.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "WeatherForecastPart.temporaries", 0, None)
    ):
        write_base_weather(out, item, "WeatherForecastPart.temporaries", inner, "Temporary")
    for item in (
        model.becomings
        if type(model.becomings) is list
        else counted(model.becomings, "WeatherForecastPart.becomings", 0, None)
    ):
        write_base_weather(out, item, "WeatherForecastPart.becomings", inner, "Becoming")
    for item in (
        model.sub_areas
        if type(model.sub_areas) is list
        else counted(model.sub_areas, "WeatherForecastPart.sub_areas", 0, None)
    ):
        write_sub_area_weather(out, item, "WeatherForecastPart.sub_areas", inner, "SubArea")
    for item in (
        model.weathers
        if type(model.weathers) is list
        else counted(model.weathers, "WeatherForecastPart.weathers", 0, None)
    ):
        eb_writes.write_weather(out, item, "WeatherForecastPart.weathers", inner, "jmx_eb:Weather")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "WeatherForecastPart.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "WeatherForecastPart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_sub_area_precipitation(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.SubAreaPrecipitation):
        raise wrong_type(label, model, "mete.SubAreaPrecipitation")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "SubAreaPrecipitation.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "SubAreaPrecipitation.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_precipitation(out, model.base, "SubAreaPrecipitation.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "SubAreaPrecipitation.temporaries", 0, None)
    ):
        write_base_precipitation(out, item, "SubAreaPrecipitation.temporaries", inner, "Temporary")
    for item in (
        model.becomings
        if type(model.becomings) is list
        else counted(model.becomings, "SubAreaPrecipitation.becomings", 0, None)
    ):
        write_base_precipitation(out, item, "SubAreaPrecipitation.becomings", inner, "Becoming")
    for item in (
        model.locals if type(model.locals) is list else counted(model.locals, "SubAreaPrecipitation.locals", 0, None)
    ):
        write_local_precipitation(out, item, "SubAreaPrecipitation.locals", inner, "Local")
    for item in (
        model.precipitations
        if type(model.precipitations) is list
        else counted(model.precipitations, "SubAreaPrecipitation.precipitations", 0, None)
    ):
        eb_writes.write_precipitation(out, item, "SubAreaPrecipitation.precipitations", inner, "jmx_eb:Precipitation")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "SubAreaPrecipitation.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "SubAreaPrecipitation.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_precipitation_part(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.PrecipitationPart):
        raise wrong_type(label, model, "mete.PrecipitationPart")
    if model.unknown:
        out.has_unknown_parts = True
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "PrecipitationPart.ref_id")
        attributes += f' refID="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.sentence is not None:
        write_sentence(out, model.sentence, "PrecipitationPart.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_precipitation(out, model.base, "PrecipitationPart.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "PrecipitationPart.temporaries", 0, None)
    ):
        write_base_precipitation(out, item, "PrecipitationPart.temporaries", inner, "Temporary")
    for item in (
        model.becomings
        if type(model.becomings) is list
        else counted(model.becomings, "PrecipitationPart.becomings", 0, None)
    ):
        write_base_precipitation(out, item, "PrecipitationPart.becomings", inner, "Becoming")
    for item in (
        model.sub_areas
        if type(model.sub_areas) is list
        else counted(model.sub_areas, "PrecipitationPart.sub_areas", 0, None)
    ):
        write_sub_area_precipitation(out, item, "PrecipitationPart.sub_areas", inner, "SubArea")
    for item in (
        model.precipitations
        if type(model.precipitations) is list
        else counted(model.precipitations, "PrecipitationPart.precipitations", 0, None)
    ):
        eb_writes.write_precipitation(out, item, "PrecipitationPart.precipitations", inner, "jmx_eb:Precipitation")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "PrecipitationPart.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "PrecipitationPart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_sub_area_snowfall_depth(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.SubAreaSnowfallDepth):
        raise wrong_type(label, model, "mete.SubAreaSnowfallDepth")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "SubAreaSnowfallDepth.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "SubAreaSnowfallDepth.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_snowfall_depth(out, model.base, "SubAreaSnowfallDepth.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "SubAreaSnowfallDepth.temporaries", 0, None)
    ):
        write_base_snowfall_depth(out, item, "SubAreaSnowfallDepth.temporaries", inner, "Temporary")
    for item in (
        model.becomings
        if type(model.becomings) is list
        else counted(model.becomings, "SubAreaSnowfallDepth.becomings", 0, None)
    ):
        write_base_snowfall_depth(out, item, "SubAreaSnowfallDepth.becomings", inner, "Becoming")
    for item in (
        model.locals if type(model.locals) is list else counted(model.locals, "SubAreaSnowfallDepth.locals", 0, None)
    ):
        write_local_snowfall_depth(out, item, "SubAreaSnowfallDepth.locals", inner, "Local")
    for item in (
        model.snowfall_depths
        if type(model.snowfall_depths) is list
        else counted(model.snowfall_depths, "SubAreaSnowfallDepth.snowfall_depths", 0, None)
    ):
        eb_writes.write_snowfall_depth(out, item, "SubAreaSnowfallDepth.snowfall_depths", inner, "jmx_eb:SnowfallDepth")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "SubAreaSnowfallDepth.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "SubAreaSnowfallDepth.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_snowfall_depth_part(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.SnowfallDepthPart):
        raise wrong_type(label, model, "mete.SnowfallDepthPart")
    if model.unknown:
        out.has_unknown_parts = True
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "SnowfallDepthPart.ref_id")
        attributes += f' refID="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.sentence is not None:
        write_sentence(out, model.sentence, "SnowfallDepthPart.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_snowfall_depth(out, model.base, "SnowfallDepthPart.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "SnowfallDepthPart.temporaries", 0, None)
    ):
        write_base_snowfall_depth(out, item, "SnowfallDepthPart.temporaries", inner, "Temporary")
    for item in (
        model.becomings
        if type(model.becomings) is list
        else counted(model.becomings, "SnowfallDepthPart.becomings", 0, None)
    ):
        write_base_snowfall_depth(out, item, "SnowfallDepthPart.becomings", inner, "Becoming")
    for item in (
        model.sub_areas
        if type(model.sub_areas) is list
        else counted(model.sub_areas, "SnowfallDepthPart.sub_areas", 0, None)
    ):
        write_sub_area_snowfall_depth(out, item, "SnowfallDepthPart.sub_areas", inner, "SubArea")
    for item in (
        model.snowfall_depths
        if type(model.snowfall_depths) is list
        else counted(model.snowfall_depths, "SnowfallDepthPart.snowfall_depths", 0, None)
    ):
        eb_writes.write_snowfall_depth(out, item, "SnowfallDepthPart.snowfall_depths", inner, "jmx_eb:SnowfallDepth")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "SnowfallDepthPart.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "SnowfallDepthPart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_sub_area_wind(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.SubAreaWind):
        raise wrong_type(label, model, "mete.SubAreaWind")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "SubAreaWind.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "SubAreaWind.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_wind(out, model.base, "SubAreaWind.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "SubAreaWind.temporaries", 0, None)
    ):
        write_base_wind(out, item, "SubAreaWind.temporaries", inner, "Temporary")
    for item in (
        model.becomings if type(model.becomings) is list else counted(model.becomings, "SubAreaWind.becomings", 0, None)
    ):
        write_base_wind(out, item, "SubAreaWind.becomings", inner, "Becoming")
    for item in model.locals if type(model.locals) is list else counted(model.locals, "SubAreaWind.locals", 0, None):
        write_local_wind(out, item, "SubAreaWind.locals", inner, "Local")
    for item in (
        model.wind_directions
        if type(model.wind_directions) is list
        else counted(model.wind_directions, "SubAreaWind.wind_directions", 0, None)
    ):
        eb_writes.write_wind_direction(out, item, "SubAreaWind.wind_directions", inner, "jmx_eb:WindDirection")
    for item in (
        model.wind_degrees
        if type(model.wind_degrees) is list
        else counted(model.wind_degrees, "SubAreaWind.wind_degrees", 0, None)
    ):
        eb_writes.write_wind_degree(out, item, "SubAreaWind.wind_degrees", inner, "jmx_eb:WindDegree")
    for item in (
        model.wind_speeds
        if type(model.wind_speeds) is list
        else counted(model.wind_speeds, "SubAreaWind.wind_speeds", 0, None)
    ):
        eb_writes.write_wind_speed(out, item, "SubAreaWind.wind_speeds", inner, "jmx_eb:WindSpeed")
    for item in (
        model.wind_scales
        if type(model.wind_scales) is list
        else counted(model.wind_scales, "SubAreaWind.wind_scales", 0, None)
    ):
        eb_writes.write_wind_scale(out, item, "SubAreaWind.wind_scales", inner, "jmx_eb:WindScale")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "SubAreaWind.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "SubAreaWind.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_wind_forecast_part(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.WindForecastPart):
        raise wrong_type(label, model, "mete.WindForecastPart")
    if model.unknown:
        out.has_unknown_parts = True
    text = spelled(scalars.spell_int, model.ref_id, "WindForecastPart.ref_id")
    attributes += f' refID="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.sentence is not None:
        write_sentence(out, model.sentence, "WindForecastPart.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_wind(out, model.base, "WindForecastPart.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "WindForecastPart.temporaries", 0, None)
    ):
        write_base_wind(out, item, "WindForecastPart.temporaries", inner, "Temporary")
    for item in (
        model.becomings
        if type(model.becomings) is list
        else counted(model.becomings, "WindForecastPart.becomings", 0, None)
    ):
        write_base_wind(out, item, "WindForecastPart.becomings", inner, "Becoming")
    for item in (
        model.sub_areas
        if type(model.sub_areas) is list
        else counted(model.sub_areas, "WindForecastPart.sub_areas", 0, None)
    ):
        write_sub_area_wind(out, item, "WindForecastPart.sub_areas", inner, "SubArea")
    for item in (
        model.wind_directions
        if type(model.wind_directions) is list
        else counted(model.wind_directions, "WindForecastPart.wind_directions", 0, None)
    ):
        eb_writes.write_wind_direction(out, item, "WindForecastPart.wind_directions", inner, "jmx_eb:WindDirection")
    for item in (
        model.wind_speeds
        if type(model.wind_speeds) is list
        else counted(model.wind_speeds, "WindForecastPart.wind_speeds", 0, None)
    ):
        eb_writes.write_wind_speed(out, item, "WindForecastPart.wind_speeds", inner, "jmx_eb:WindSpeed")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "WindForecastPart.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "WindForecastPart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_sub_area_wave_height(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.SubAreaWaveHeight):
        raise wrong_type(label, model, "mete.SubAreaWaveHeight")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "SubAreaWaveHeight.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "SubAreaWaveHeight.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_wave_height(out, model.base, "SubAreaWaveHeight.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "SubAreaWaveHeight.temporaries", 0, None)
    ):
        write_base_wave_height(out, item, "SubAreaWaveHeight.temporaries", inner, "Temporary")
    for item in (
        model.becomings
        if type(model.becomings) is list
        else counted(model.becomings, "SubAreaWaveHeight.becomings", 0, None)
    ):
        write_base_wave_height(out, item, "SubAreaWaveHeight.becomings", inner, "Becoming")
    for item in (
        model.locals if type(model.locals) is list else counted(model.locals, "SubAreaWaveHeight.locals", 0, None)
    ):
        write_local_wave_height(out, item, "SubAreaWaveHeight.locals", inner, "Local")
    for item in (
        model.wave_heights
        if type(model.wave_heights) is list
        else counted(model.wave_heights, "SubAreaWaveHeight.wave_heights", 0, None)
    ):
        eb_writes.write_wave_height(out, item, "SubAreaWaveHeight.wave_heights", inner, "jmx_eb:WaveHeight")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "SubAreaWaveHeight.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "SubAreaWaveHeight.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_wave_height_forecast_part(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.WaveHeightForecastPart):
        raise wrong_type(label, model, "mete.WaveHeightForecastPart")
    if model.unknown:
        out.has_unknown_parts = True
    text = spelled(scalars.spell_int, model.ref_id, "WaveHeightForecastPart.ref_id")
    attributes += f' refID="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.sentence is not None:
        write_sentence(out, model.sentence, "WaveHeightForecastPart.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_wave_height(out, model.base, "WaveHeightForecastPart.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "WaveHeightForecastPart.temporaries", 0, None)
    ):
        write_base_wave_height(out, item, "WaveHeightForecastPart.temporaries", inner, "Temporary")
    for item in (
        model.becomings
        if type(model.becomings) is list
        else counted(model.becomings, "WaveHeightForecastPart.becomings", 0, None)
    ):
        write_base_wave_height(out, item, "WaveHeightForecastPart.becomings", inner, "Becoming")
    for item in (
        model.sub_areas
        if type(model.sub_areas) is list
        else counted(model.sub_areas, "WaveHeightForecastPart.sub_areas", 0, None)
    ):
        write_sub_area_wave_height(out, item, "WaveHeightForecastPart.sub_areas", inner, "SubArea")
    for item in (
        model.wave_heights
        if type(model.wave_heights) is list
        else counted(model.wave_heights, "WaveHeightForecastPart.wave_heights", 0, None)
    ):
        eb_writes.write_wave_height(out, item, "WaveHeightForecastPart.wave_heights", inner, "jmx_eb:WaveHeight")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "WaveHeightForecastPart.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "WaveHeightForecastPart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_detail_forecast(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.DetailForecast):
        raise wrong_type(label, model, "mete.DetailForecast")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    for item in (
        model.weather_forecast_parts
        if type(model.weather_forecast_parts) is list
        else counted(model.weather_forecast_parts, "DetailForecast.weather_forecast_parts", 0, None)
    ):
        write_weather_forecast_part(out, item, "DetailForecast.weather_forecast_parts", inner, "WeatherForecastPart")
    for item in (
        model.precipitation_forecast_parts
        if type(model.precipitation_forecast_parts) is list
        else counted(model.precipitation_forecast_parts, "DetailForecast.precipitation_forecast_parts", 0, None)
    ):
        write_precipitation_part(
            out, item, "DetailForecast.precipitation_forecast_parts", inner, "PrecipitationForecastPart"
        )
    for item in (
        model.snowfall_depth_forecast_parts
        if type(model.snowfall_depth_forecast_parts) is list
        else counted(model.snowfall_depth_forecast_parts, "DetailForecast.snowfall_depth_forecast_parts", 0, None)
    ):
        write_snowfall_depth_part(
            out, item, "DetailForecast.snowfall_depth_forecast_parts", inner, "SnowfallDepthForecastPart"
        )
    for item in (
        model.wind_forecast_parts
        if type(model.wind_forecast_parts) is list
        else counted(model.wind_forecast_parts, "DetailForecast.wind_forecast_parts", 0, None)
    ):
        write_wind_forecast_part(out, item, "DetailForecast.wind_forecast_parts", inner, "WindForecastPart")
    for item in (
        model.wave_height_forecast_parts
        if type(model.wave_height_forecast_parts) is list
        else counted(model.wave_height_forecast_parts, "DetailForecast.wave_height_forecast_parts", 0, None)
    ):
        write_wave_height_forecast_part(
            out, item, "DetailForecast.wave_height_forecast_parts", inner, "WaveHeightForecastPart"
        )
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_wind_part(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.WindPart):
        raise wrong_type(label, model, "mete.WindPart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.sentence is not None:
        write_sentence(out, model.sentence, "WindPart.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_wind(out, model.base, "WindPart.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "WindPart.temporaries", 0, None)
    ):
        write_base_wind(out, item, "WindPart.temporaries", inner, "Temporary")
    for item in (
        model.becomings if type(model.becomings) is list else counted(model.becomings, "WindPart.becomings", 0, None)
    ):
        write_base_wind(out, item, "WindPart.becomings", inner, "Becoming")
    for item in (
        model.sub_areas if type(model.sub_areas) is list else counted(model.sub_areas, "WindPart.sub_areas", 0, None)
    ):
        write_sub_area_wind(out, item, "WindPart.sub_areas", inner, "SubArea")
    for item in (
        model.wind_directions
        if type(model.wind_directions) is list
        else counted(model.wind_directions, "WindPart.wind_directions", 0, None)
    ):
        eb_writes.write_wind_direction(out, item, "WindPart.wind_directions", inner, "jmx_eb:WindDirection")
    for item in (
        model.wind_degrees
        if type(model.wind_degrees) is list
        else counted(model.wind_degrees, "WindPart.wind_degrees", 0, None)
    ):
        eb_writes.write_wind_degree(out, item, "WindPart.wind_degrees", inner, "jmx_eb:WindDegree")
    for item in (
        model.wind_speeds
        if type(model.wind_speeds) is list
        else counted(model.wind_speeds, "WindPart.wind_speeds", 0, None)
    ):
        eb_writes.write_wind_speed(out, item, "WindPart.wind_speeds", inner, "jmx_eb:WindSpeed")
    for item in (
        model.wind_scales
        if type(model.wind_scales) is list
        else counted(model.wind_scales, "WindPart.wind_scales", 0, None)
    ):
        eb_writes.write_wind_scale(out, item, "WindPart.wind_scales", inner, "jmx_eb:WindScale")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "WindPart.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "WindPart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_sub_area_wind_direction(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.SubAreaWindDirection):
        raise wrong_type(label, model, "mete.SubAreaWindDirection")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "SubAreaWindDirection.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "SubAreaWindDirection.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_wind_direction(out, model.base, "SubAreaWindDirection.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "SubAreaWindDirection.temporaries", 0, None)
    ):
        write_base_wind_direction(out, item, "SubAreaWindDirection.temporaries", inner, "Temporary")
    for item in (
        model.becomings
        if type(model.becomings) is list
        else counted(model.becomings, "SubAreaWindDirection.becomings", 0, None)
    ):
        write_base_wind_direction(out, item, "SubAreaWindDirection.becomings", inner, "Becoming")
    for item in (
        model.locals if type(model.locals) is list else counted(model.locals, "SubAreaWindDirection.locals", 0, None)
    ):
        write_local_wind_direction(out, item, "SubAreaWindDirection.locals", inner, "Local")
    for item in (
        model.wind_directions
        if type(model.wind_directions) is list
        else counted(model.wind_directions, "SubAreaWindDirection.wind_directions", 0, None)
    ):
        eb_writes.write_wind_direction(out, item, "SubAreaWindDirection.wind_directions", inner, "jmx_eb:WindDirection")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "SubAreaWindDirection.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "SubAreaWindDirection.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_wind_direction_part(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.WindDirectionPart):
        raise wrong_type(label, model, "mete.WindDirectionPart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.sentence is not None:
        write_sentence(out, model.sentence, "WindDirectionPart.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_wind_direction(out, model.base, "WindDirectionPart.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "WindDirectionPart.temporaries", 0, None)
    ):
        write_base_wind_direction(out, item, "WindDirectionPart.temporaries", inner, "Temporary")
    for item in (
        model.becomings
        if type(model.becomings) is list
        else counted(model.becomings, "WindDirectionPart.becomings", 0, None)
    ):
        write_base_wind_direction(out, item, "WindDirectionPart.becomings", inner, "Becoming")
    for item in (
        model.sub_areas
        if type(model.sub_areas) is list
        else counted(model.sub_areas, "WindDirectionPart.sub_areas", 0, None)
    ):
        write_sub_area_wind_direction(out, item, "WindDirectionPart.sub_areas", inner, "SubArea")
    for item in (
        model.wind_directions
        if type(model.wind_directions) is list
        else counted(model.wind_directions, "WindDirectionPart.wind_directions", 0, None)
    ):
        eb_writes.write_wind_direction(out, item, "WindDirectionPart.wind_directions", inner, "jmx_eb:WindDirection")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "WindDirectionPart.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "WindDirectionPart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_sub_area_wind_speed(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.SubAreaWindSpeed):
        raise wrong_type(label, model, "mete.SubAreaWindSpeed")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "SubAreaWindSpeed.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "SubAreaWindSpeed.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_wind_speed(out, model.base, "SubAreaWindSpeed.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "SubAreaWindSpeed.temporaries", 0, None)
    ):
        write_base_wind_speed(out, item, "SubAreaWindSpeed.temporaries", inner, "Temporary")
    for item in (
        model.becomings
        if type(model.becomings) is list
        else counted(model.becomings, "SubAreaWindSpeed.becomings", 0, None)
    ):
        write_base_wind_speed(out, item, "SubAreaWindSpeed.becomings", inner, "Becoming")
    for item in (
        model.locals if type(model.locals) is list else counted(model.locals, "SubAreaWindSpeed.locals", 0, None)
    ):
        write_local_wind_speed(out, item, "SubAreaWindSpeed.locals", inner, "Local")
    for item in (
        model.wind_speeds
        if type(model.wind_speeds) is list
        else counted(model.wind_speeds, "SubAreaWindSpeed.wind_speeds", 0, None)
    ):
        eb_writes.write_wind_speed(out, item, "SubAreaWindSpeed.wind_speeds", inner, "jmx_eb:WindSpeed")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "SubAreaWindSpeed.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "SubAreaWindSpeed.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_wind_speed_level(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.WindSpeedLevel):
        raise wrong_type(label, model, "mete.WindSpeedLevel")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "WindSpeedLevel.type")
    attributes += f' type="{text}"'
    text = spelled(scalars.spell_int, model.ref_id, "WindSpeedLevel.ref_id")
    attributes += f' refID="{text}"'
    if model.description is not None:
        text = quoted(model.description, "WindSpeedLevel.description")
        attributes += f' description="{text}"'
    text = spelled(scalars.spell_tokens, model.ranges, "WindSpeedLevel.ranges")
    attributes += f' range="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float_or_none, model.value, "WindSpeedLevel.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_wind_speed_part(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.WindSpeedPart):
        raise wrong_type(label, model, "mete.WindSpeedPart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.sentence is not None:
        write_sentence(out, model.sentence, "WindSpeedPart.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_wind_speed(out, model.base, "WindSpeedPart.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "WindSpeedPart.temporaries", 0, None)
    ):
        write_base_wind_speed(out, item, "WindSpeedPart.temporaries", inner, "Temporary")
    for item in (
        model.becomings
        if type(model.becomings) is list
        else counted(model.becomings, "WindSpeedPart.becomings", 0, None)
    ):
        write_base_wind_speed(out, item, "WindSpeedPart.becomings", inner, "Becoming")
    for item in (
        model.sub_areas
        if type(model.sub_areas) is list
        else counted(model.sub_areas, "WindSpeedPart.sub_areas", 0, None)
    ):
        write_sub_area_wind_speed(out, item, "WindSpeedPart.sub_areas", inner, "SubArea")
    for item in (
        model.wind_speeds
        if type(model.wind_speeds) is list
        else counted(model.wind_speeds, "WindSpeedPart.wind_speeds", 0, None)
    ):
        eb_writes.write_wind_speed(out, item, "WindSpeedPart.wind_speeds", inner, "jmx_eb:WindSpeed")
    for item in (
        model.wind_speed_levels
        if type(model.wind_speed_levels) is list
        else counted(model.wind_speed_levels, "WindSpeedPart.wind_speed_levels", 0, None)
    ):
        write_wind_speed_level(out, item, "WindSpeedPart.wind_speed_levels", inner, "WindSpeedLevel")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "WindSpeedPart.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "WindSpeedPart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_warning_area_part(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.WarningAreaPart):
        raise wrong_type(label, model, "mete.WarningAreaPart")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "WarningAreaPart.type")
    attributes += f' type="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(model.wind_speeds, "WarningAreaPart.wind_speeds", 1, None):
        eb_writes.write_wind_speed(out, item, "WarningAreaPart.wind_speeds", inner, "jmx_eb:WindSpeed")
    eb_writes.write_circle(out, model.circle, "WarningAreaPart.circle", inner, "jmx_eb:Circle")
    pieces.append(f"{indent}</{name}>")


def write_weather_part(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.WeatherPart):
        raise wrong_type(label, model, "mete.WeatherPart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.sentence is not None:
        write_sentence(out, model.sentence, "WeatherPart.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_weather(out, model.base, "WeatherPart.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "WeatherPart.temporaries", 0, None)
    ):
        write_base_weather(out, item, "WeatherPart.temporaries", inner, "Temporary")
    for item in (
        model.becomings if type(model.becomings) is list else counted(model.becomings, "WeatherPart.becomings", 0, None)
    ):
        write_base_weather(out, item, "WeatherPart.becomings", inner, "Becoming")
    for item in (
        model.sub_areas if type(model.sub_areas) is list else counted(model.sub_areas, "WeatherPart.sub_areas", 0, None)
    ):
        write_sub_area_weather(out, item, "WeatherPart.sub_areas", inner, "SubArea")
    for item in (
        model.weathers if type(model.weathers) is list else counted(model.weathers, "WeatherPart.weathers", 0, None)
    ):
        eb_writes.write_weather(out, item, "WeatherPart.weathers", inner, "jmx_eb:Weather")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "WeatherPart.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "WeatherPart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_sub_area_pressure(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.SubAreaPressure):
        raise wrong_type(label, model, "mete.SubAreaPressure")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "SubAreaPressure.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "SubAreaPressure.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_pressure(out, model.base, "SubAreaPressure.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "SubAreaPressure.temporaries", 0, None)
    ):
        write_base_pressure(out, item, "SubAreaPressure.temporaries", inner, "Temporary")
    for item in (
        model.becomings
        if type(model.becomings) is list
        else counted(model.becomings, "SubAreaPressure.becomings", 0, None)
    ):
        write_base_pressure(out, item, "SubAreaPressure.becomings", inner, "Becoming")
    for item in (
        model.locals if type(model.locals) is list else counted(model.locals, "SubAreaPressure.locals", 0, None)
    ):
        write_local_pressure(out, item, "SubAreaPressure.locals", inner, "Local")
    for item in (
        model.pressures
        if type(model.pressures) is list
        else counted(model.pressures, "SubAreaPressure.pressures", 0, None)
    ):
        eb_writes.write_pressure(out, item, "SubAreaPressure.pressures", inner, "jmx_eb:Pressure")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "SubAreaPressure.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "SubAreaPressure.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_pressure_part(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.PressurePart):
        raise wrong_type(label, model, "mete.PressurePart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.sentence is not None:
        write_sentence(out, model.sentence, "PressurePart.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_pressure(out, model.base, "PressurePart.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "PressurePart.temporaries", 0, None)
    ):
        write_base_pressure(out, item, "PressurePart.temporaries", inner, "Temporary")
    for item in (
        model.becomings
        if type(model.becomings) is list
        else counted(model.becomings, "PressurePart.becomings", 0, None)
    ):
        write_base_pressure(out, item, "PressurePart.becomings", inner, "Becoming")
    for item in (
        model.sub_areas
        if type(model.sub_areas) is list
        else counted(model.sub_areas, "PressurePart.sub_areas", 0, None)
    ):
        write_sub_area_pressure(out, item, "PressurePart.sub_areas", inner, "SubArea")
    for item in (
        model.pressures
        if type(model.pressures) is list
        else counted(model.pressures, "PressurePart.pressures", 0, None)
    ):
        eb_writes.write_pressure(out, item, "PressurePart.pressures", inner, "jmx_eb:Pressure")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "PressurePart.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "PressurePart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_sub_area_temperature(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.SubAreaTemperature):
        raise wrong_type(label, model, "mete.SubAreaTemperature")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "SubAreaTemperature.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "SubAreaTemperature.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_temperature(out, model.base, "SubAreaTemperature.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "SubAreaTemperature.temporaries", 0, None)
    ):
        write_base_temperature(out, item, "SubAreaTemperature.temporaries", inner, "Temporary")
    for item in (
        model.becomings
        if type(model.becomings) is list
        else counted(model.becomings, "SubAreaTemperature.becomings", 0, None)
    ):
        write_base_temperature(out, item, "SubAreaTemperature.becomings", inner, "Becoming")
    for item in (
        model.locals if type(model.locals) is list else counted(model.locals, "SubAreaTemperature.locals", 0, None)
    ):
        write_local_temperature(out, item, "SubAreaTemperature.locals", inner, "Local")
    for item in (
        model.temperatures
        if type(model.temperatures) is list
        else counted(model.temperatures, "SubAreaTemperature.temperatures", 0, None)
    ):
        eb_writes.write_temperature(out, item, "SubAreaTemperature.temperatures", inner, "jmx_eb:Temperature")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "SubAreaTemperature.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "SubAreaTemperature.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_temperature_part(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.TemperaturePart):
        raise wrong_type(label, model, "mete.TemperaturePart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.sentence is not None:
        write_sentence(out, model.sentence, "TemperaturePart.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_temperature(out, model.base, "TemperaturePart.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "TemperaturePart.temporaries", 0, None)
    ):
        write_base_temperature(out, item, "TemperaturePart.temporaries", inner, "Temporary")
    for item in (
        model.becomings
        if type(model.becomings) is list
        else counted(model.becomings, "TemperaturePart.becomings", 0, None)
    ):
        write_base_temperature(out, item, "TemperaturePart.becomings", inner, "Becoming")
    for item in (
        model.sub_areas
        if type(model.sub_areas) is list
        else counted(model.sub_areas, "TemperaturePart.sub_areas", 0, None)
    ):
        write_sub_area_temperature(out, item, "TemperaturePart.sub_areas", inner, "SubArea")
    for item in (
        model.temperatures
        if type(model.temperatures) is list
        else counted(model.temperatures, "TemperaturePart.temperatures", 0, None)
    ):
        eb_writes.write_temperature(out, item, "TemperaturePart.temperatures", inner, "jmx_eb:Temperature")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "TemperaturePart.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "TemperaturePart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_sub_area_visibility(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.SubAreaVisibility):
        raise wrong_type(label, model, "mete.SubAreaVisibility")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "SubAreaVisibility.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "SubAreaVisibility.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_visibility(out, model.base, "SubAreaVisibility.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "SubAreaVisibility.temporaries", 0, None)
    ):
        write_base_visibility(out, item, "SubAreaVisibility.temporaries", inner, "Temporary")
    for item in (
        model.becomings
        if type(model.becomings) is list
        else counted(model.becomings, "SubAreaVisibility.becomings", 0, None)
    ):
        write_base_visibility(out, item, "SubAreaVisibility.becomings", inner, "Becoming")
    for item in (
        model.locals if type(model.locals) is list else counted(model.locals, "SubAreaVisibility.locals", 0, None)
    ):
        write_local_visibility(out, item, "SubAreaVisibility.locals", inner, "Local")
    for item in (
        model.visibilities
        if type(model.visibilities) is list
        else counted(model.visibilities, "SubAreaVisibility.visibilities", 0, None)
    ):
        eb_writes.write_visibility(out, item, "SubAreaVisibility.visibilities", inner, "jmx_eb:Visibility")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "SubAreaVisibility.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "SubAreaVisibility.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_visibility_part(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.VisibilityPart):
        raise wrong_type(label, model, "mete.VisibilityPart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.sentence is not None:
        write_sentence(out, model.sentence, "VisibilityPart.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_visibility(out, model.base, "VisibilityPart.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "VisibilityPart.temporaries", 0, None)
    ):
        write_base_visibility(out, item, "VisibilityPart.temporaries", inner, "Temporary")
    for item in (
        model.becomings
        if type(model.becomings) is list
        else counted(model.becomings, "VisibilityPart.becomings", 0, None)
    ):
        write_base_visibility(out, item, "VisibilityPart.becomings", inner, "Becoming")
    for item in (
        model.sub_areas
        if type(model.sub_areas) is list
        else counted(model.sub_areas, "VisibilityPart.sub_areas", 0, None)
    ):
        write_sub_area_visibility(out, item, "VisibilityPart.sub_areas", inner, "SubArea")
    for item in (
        model.visibilities
        if type(model.visibilities) is list
        else counted(model.visibilities, "VisibilityPart.visibilities", 0, None)
    ):
        eb_writes.write_visibility(out, item, "VisibilityPart.visibilities", inner, "jmx_eb:Visibility")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "VisibilityPart.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "VisibilityPart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_synopsis_part(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.SynopsisPart):
        raise wrong_type(label, model, "mete.SynopsisPart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(model.synopses, "SynopsisPart.synopses", 1, None):
        eb_writes.write_synopsis(out, item, "SynopsisPart.synopses", inner, "jmx_eb:Synopsis")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "SynopsisPart.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "SynopsisPart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>")


def write_wave_height_part(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.WaveHeightPart):
        raise wrong_type(label, model, "mete.WaveHeightPart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.sentence is not None:
        write_sentence(out, model.sentence, "WaveHeightPart.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_wave_height(out, model.base, "WaveHeightPart.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "WaveHeightPart.temporaries", 0, None)
    ):
        write_base_wave_height(out, item, "WaveHeightPart.temporaries", inner, "Temporary")
    for item in (
        model.becomings
        if type(model.becomings) is list
        else counted(model.becomings, "WaveHeightPart.becomings", 0, None)
    ):
        write_base_wave_height(out, item, "WaveHeightPart.becomings", inner, "Becoming")
    for item in (
        model.sub_areas
        if type(model.sub_areas) is list
        else counted(model.sub_areas, "WaveHeightPart.sub_areas", 0, None)
    ):
        write_sub_area_wave_height(out, item, "WaveHeightPart.sub_areas", inner, "SubArea")
    for item in (
        model.wave_heights
        if type(model.wave_heights) is list
        else counted(model.wave_heights, "WaveHeightPart.wave_heights", 0, None)
    ):
        eb_writes.write_wave_height(out, item, "WaveHeightPart.wave_heights", inner, "jmx_eb:WaveHeight")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "WaveHeightPart.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "WaveHeightPart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_precipitation_based_index_part(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.PrecipitationBasedIndexPart):
        raise wrong_type(label, model, "mete.PrecipitationBasedIndexPart")
    if model.unknown:
        out.has_unknown_parts = True
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "PrecipitationBasedIndexPart.ref_id")
        attributes += f' refID="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.sentence is not None:
        write_sentence(out, model.sentence, "PrecipitationBasedIndexPart.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_precipitation_based_index(out, model.base, "PrecipitationBasedIndexPart.base", inner, "Base")
    for item in (
        model.precipitation_based_indices
        if type(model.precipitation_based_indices) is list
        else counted(
            model.precipitation_based_indices, "PrecipitationBasedIndexPart.precipitation_based_indices", 0, None
        )
    ):
        eb_writes.write_precipitation_based_index(
            out,
            item,
            "PrecipitationBasedIndexPart.precipitation_based_indices",
            inner,
            "jmx_eb:PrecipitationBasedIndex",
        )
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "PrecipitationBasedIndexPart.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "PrecipitationBasedIndexPart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_snow_depth_part(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.SnowDepthPart):
        raise wrong_type(label, model, "mete.SnowDepthPart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.sentence is not None:
        write_sentence(out, model.sentence, "SnowDepthPart.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_snow_depth(out, model.base, "SnowDepthPart.base", inner, "Base")
    for item in (
        model.snow_depths
        if type(model.snow_depths) is list
        else counted(model.snow_depths, "SnowDepthPart.snow_depths", 0, None)
    ):
        eb_writes.write_snow_depth(out, item, "SnowDepthPart.snow_depths", inner, "jmx_eb:SnowDepth")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "SnowDepthPart.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "SnowDepthPart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_sub_area_humidity(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.SubAreaHumidity):
        raise wrong_type(label, model, "mete.SubAreaHumidity")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "SubAreaHumidity.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "SubAreaHumidity.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_humidity(out, model.base, "SubAreaHumidity.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "SubAreaHumidity.temporaries", 0, None)
    ):
        write_base_humidity(out, item, "SubAreaHumidity.temporaries", inner, "Temporary")
    for item in (
        model.becomings
        if type(model.becomings) is list
        else counted(model.becomings, "SubAreaHumidity.becomings", 0, None)
    ):
        write_base_humidity(out, item, "SubAreaHumidity.becomings", inner, "Becoming")
    for item in (
        model.locals if type(model.locals) is list else counted(model.locals, "SubAreaHumidity.locals", 0, None)
    ):
        write_local_humidity(out, item, "SubAreaHumidity.locals", inner, "Local")
    for item in (
        model.humidities
        if type(model.humidities) is list
        else counted(model.humidities, "SubAreaHumidity.humidities", 0, None)
    ):
        eb_writes.write_humidity(out, item, "SubAreaHumidity.humidities", inner, "jmx_eb:Humidity")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "SubAreaHumidity.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "SubAreaHumidity.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_humidity_part(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.HumidityPart):
        raise wrong_type(label, model, "mete.HumidityPart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.sentence is not None:
        write_sentence(out, model.sentence, "HumidityPart.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_humidity(out, model.base, "HumidityPart.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "HumidityPart.temporaries", 0, None)
    ):
        write_base_humidity(out, item, "HumidityPart.temporaries", inner, "Temporary")
    for item in (
        model.becomings
        if type(model.becomings) is list
        else counted(model.becomings, "HumidityPart.becomings", 0, None)
    ):
        write_base_humidity(out, item, "HumidityPart.becomings", inner, "Becoming")
    for item in (
        model.sub_areas
        if type(model.sub_areas) is list
        else counted(model.sub_areas, "HumidityPart.sub_areas", 0, None)
    ):
        write_sub_area_humidity(out, item, "HumidityPart.sub_areas", inner, "SubArea")
    for item in (
        model.humidities
        if type(model.humidities) is list
        else counted(model.humidities, "HumidityPart.humidities", 0, None)
    ):
        eb_writes.write_humidity(out, item, "HumidityPart.humidities", inner, "jmx_eb:Humidity")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "HumidityPart.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "HumidityPart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_sub_area_tidal_level(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.SubAreaTidalLevel):
        raise wrong_type(label, model, "mete.SubAreaTidalLevel")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "SubAreaTidalLevel.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "SubAreaTidalLevel.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_tidal_level(out, model.base, "SubAreaTidalLevel.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "SubAreaTidalLevel.temporaries", 0, None)
    ):
        write_base_tidal_level(out, item, "SubAreaTidalLevel.temporaries", inner, "Temporary")
    for item in (
        model.becomings
        if type(model.becomings) is list
        else counted(model.becomings, "SubAreaTidalLevel.becomings", 0, None)
    ):
        write_base_tidal_level(out, item, "SubAreaTidalLevel.becomings", inner, "Becoming")
    for item in (
        model.locals if type(model.locals) is list else counted(model.locals, "SubAreaTidalLevel.locals", 0, None)
    ):
        write_local_tidal_level(out, item, "SubAreaTidalLevel.locals", inner, "Local")
    for item in (
        model.tidal_levels
        if type(model.tidal_levels) is list
        else counted(model.tidal_levels, "SubAreaTidalLevel.tidal_levels", 0, None)
    ):
        eb_writes.write_tidal_level(out, item, "SubAreaTidalLevel.tidal_levels", inner, "jmx_eb:TidalLevel")
    for item in (
        model.tidal_periods
        if type(model.tidal_periods) is list
        else counted(model.tidal_periods, "SubAreaTidalLevel.tidal_periods", 0, None)
    ):
        eb_writes.write_tidal_period(out, item, "SubAreaTidalLevel.tidal_periods", inner, "jmx_eb:TidalPeriod")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "SubAreaTidalLevel.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    for item in (
        model.sequences
        if type(model.sequences) is list
        else counted(model.sequences, "SubAreaTidalLevel.sequences", 0, None)
    ):
        write_sequence_tidal_level(out, item, "SubAreaTidalLevel.sequences", inner, "Sequence")
    if model.remark is not None:
        text = escaped(model.remark, "SubAreaTidalLevel.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_tidal_level_part(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.TidalLevelPart):
        raise wrong_type(label, model, "mete.TidalLevelPart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.sentence is not None:
        write_sentence(out, model.sentence, "TidalLevelPart.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_tidal_level(out, model.base, "TidalLevelPart.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "TidalLevelPart.temporaries", 0, None)
    ):
        write_base_tidal_level(out, item, "TidalLevelPart.temporaries", inner, "Temporary")
    for item in (
        model.becomings
        if type(model.becomings) is list
        else counted(model.becomings, "TidalLevelPart.becomings", 0, None)
    ):
        write_base_tidal_level(out, item, "TidalLevelPart.becomings", inner, "Becoming")
    for item in (
        model.sub_areas
        if type(model.sub_areas) is list
        else counted(model.sub_areas, "TidalLevelPart.sub_areas", 0, None)
    ):
        write_sub_area_tidal_level(out, item, "TidalLevelPart.sub_areas", inner, "SubArea")
    for item in (
        model.tidal_levels
        if type(model.tidal_levels) is list
        else counted(model.tidal_levels, "TidalLevelPart.tidal_levels", 0, None)
    ):
        eb_writes.write_tidal_level(out, item, "TidalLevelPart.tidal_levels", inner, "jmx_eb:TidalLevel")
    for item in (
        model.tidal_periods
        if type(model.tidal_periods) is list
        else counted(model.tidal_periods, "TidalLevelPart.tidal_periods", 0, None)
    ):
        eb_writes.write_tidal_period(out, item, "TidalLevelPart.tidal_periods", inner, "jmx_eb:TidalPeriod")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "TidalLevelPart.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "TidalLevelPart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_sunshine_part(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.SunshinePart):
        raise wrong_type(label, model, "mete.SunshinePart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.base is not None:
        write_base_sunshine(out, model.base, "SunshinePart.base", inner, "Base")
    for item in (
        model.sunshines
        if type(model.sunshines) is list
        else counted(model.sunshines, "SunshinePart.sunshines", 0, None)
    ):
        eb_writes.write_sunshine(out, item, "SunshinePart.sunshines", inner, "jmx_eb:Sunshine")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "SunshinePart.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "SunshinePart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_weather_code_part(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.WeatherCodePart):
        raise wrong_type(label, model, "mete.WeatherCodePart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(model.weather_codes, "WeatherCodePart.weather_codes", 1, None):
        eb_writes.write_weather_code(out, item, "WeatherCodePart.weather_codes", inner, "jmx_eb:WeatherCode")
    pieces.append(f"{indent}</{name}>")


def write_probability_of_precipitation_part(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.ProbabilityOfPrecipitationPart):
        raise wrong_type(label, model, "mete.ProbabilityOfPrecipitationPart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(
        model.probability_of_precipitations, "ProbabilityOfPrecipitationPart.probability_of_precipitations", 1, None
    ):
        eb_writes.write_probability_of_precipitation(
            out,
            item,
            "ProbabilityOfPrecipitationPart.probability_of_precipitations",
            inner,
            "jmx_eb:ProbabilityOfPrecipitation",
        )
    pieces.append(f"{indent}</{name}>")


def write_sub_area_sea_ice(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.SubAreaSeaIce):
        raise wrong_type(label, model, "mete.SubAreaSeaIce")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "SubAreaSeaIce.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "SubAreaSeaIce.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_sea_ice(out, model.base, "SubAreaSeaIce.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "SubAreaSeaIce.temporaries", 0, None)
    ):
        write_base_sea_ice(out, item, "SubAreaSeaIce.temporaries", inner, "Temporary")
    for item in (
        model.becomings
        if type(model.becomings) is list
        else counted(model.becomings, "SubAreaSeaIce.becomings", 0, None)
    ):
        write_base_sea_ice(out, item, "SubAreaSeaIce.becomings", inner, "Becoming")
    for item in model.locals if type(model.locals) is list else counted(model.locals, "SubAreaSeaIce.locals", 0, None):
        write_local_sea_ice(out, item, "SubAreaSeaIce.locals", inner, "Local")
    for item in (
        model.sea_ices if type(model.sea_ices) is list else counted(model.sea_ices, "SubAreaSeaIce.sea_ices", 0, None)
    ):
        eb_writes.write_sea_ice(out, item, "SubAreaSeaIce.sea_ices", inner, "jmx_eb:SeaIce")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "SubAreaSeaIce.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "SubAreaSeaIce.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_sea_ice_part(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.SeaIcePart):
        raise wrong_type(label, model, "mete.SeaIcePart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.sentence is not None:
        write_sentence(out, model.sentence, "SeaIcePart.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_sea_ice(out, model.base, "SeaIcePart.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "SeaIcePart.temporaries", 0, None)
    ):
        write_base_sea_ice(out, item, "SeaIcePart.temporaries", inner, "Temporary")
    for item in (
        model.becomings if type(model.becomings) is list else counted(model.becomings, "SeaIcePart.becomings", 0, None)
    ):
        write_base_sea_ice(out, item, "SeaIcePart.becomings", inner, "Becoming")
    for item in (
        model.sub_areas if type(model.sub_areas) is list else counted(model.sub_areas, "SeaIcePart.sub_areas", 0, None)
    ):
        write_sub_area_sea_ice(out, item, "SeaIcePart.sub_areas", inner, "SubArea")
    for item in (
        model.sea_ices if type(model.sea_ices) is list else counted(model.sea_ices, "SeaIcePart.sea_ices", 0, None)
    ):
        eb_writes.write_sea_ice(out, item, "SeaIcePart.sea_ices", inner, "jmx_eb:SeaIce")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "SeaIcePart.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "SeaIcePart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_sub_area_icing(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.SubAreaIcing):
        raise wrong_type(label, model, "mete.SubAreaIcing")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.area_name is not None:
        text = escaped(model.area_name, "SubAreaIcing.area_name")
        pieces.append(f"{inner}<AreaName>{text}</AreaName>")
    if model.sentence is not None:
        write_sentence(out, model.sentence, "SubAreaIcing.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_icing(out, model.base, "SubAreaIcing.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "SubAreaIcing.temporaries", 0, None)
    ):
        write_base_icing(out, item, "SubAreaIcing.temporaries", inner, "Temporary")
    for item in (
        model.becomings
        if type(model.becomings) is list
        else counted(model.becomings, "SubAreaIcing.becomings", 0, None)
    ):
        write_base_icing(out, item, "SubAreaIcing.becomings", inner, "Becoming")
    for item in model.locals if type(model.locals) is list else counted(model.locals, "SubAreaIcing.locals", 0, None):
        write_local_icing(out, item, "SubAreaIcing.locals", inner, "Local")
    for item in model.icings if type(model.icings) is list else counted(model.icings, "SubAreaIcing.icings", 0, None):
        eb_writes.write_icing(out, item, "SubAreaIcing.icings", inner, "jmx_eb:Icing")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "SubAreaIcing.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "SubAreaIcing.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_icing_part(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.IcingPart):
        raise wrong_type(label, model, "mete.IcingPart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.sentence is not None:
        write_sentence(out, model.sentence, "IcingPart.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_icing(out, model.base, "IcingPart.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "IcingPart.temporaries", 0, None)
    ):
        write_base_icing(out, item, "IcingPart.temporaries", inner, "Temporary")
    for item in (
        model.becomings if type(model.becomings) is list else counted(model.becomings, "IcingPart.becomings", 0, None)
    ):
        write_base_icing(out, item, "IcingPart.becomings", inner, "Becoming")
    for item in (
        model.sub_areas if type(model.sub_areas) is list else counted(model.sub_areas, "IcingPart.sub_areas", 0, None)
    ):
        write_sub_area_icing(out, item, "IcingPart.sub_areas", inner, "SubArea")
    for item in model.icings if type(model.icings) is list else counted(model.icings, "IcingPart.icings", 0, None):
        eb_writes.write_icing(out, item, "IcingPart.icings", inner, "jmx_eb:Icing")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "IcingPart.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "IcingPart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_reliability_class_part(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.ReliabilityClassPart):
        raise wrong_type(label, model, "mete.ReliabilityClassPart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(model.reliability_classes, "ReliabilityClassPart.reliability_classes", 1, None):
        eb_writes.write_reliability_class(
            out, item, "ReliabilityClassPart.reliability_classes", inner, "jmx_eb:ReliabilityClass"
        )
    pieces.append(f"{indent}</{name}>")


def write_reliability_value_part(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.ReliabilityValuePart):
        raise wrong_type(label, model, "mete.ReliabilityValuePart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(model.reliability_values, "ReliabilityValuePart.reliability_values", 1, None):
        eb_writes.write_reliability_value(
            out, item, "ReliabilityValuePart.reliability_values", inner, "jmx_eb:ReliabilityValue"
        )
    pieces.append(f"{indent}</{name}>")


def write_class_part(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.ClassPart):
        raise wrong_type(label, model, "mete.ClassPart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.typhoon_class is not None:
        eb_writes.write_typhoon_class(out, model.typhoon_class, "ClassPart.typhoon_class", inner, "jmx_eb:TyphoonClass")
    if model.area_class is not None:
        eb_writes.write_area_class(out, model.area_class, "ClassPart.area_class", inner, "jmx_eb:AreaClass")
    if model.intensity_class is not None:
        eb_writes.write_intensity_class(
            out, model.intensity_class, "ClassPart.intensity_class", inner, "jmx_eb:IntensityClass"
        )
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "ClassPart.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "ClassPart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_possibility_rank_of_warning_part(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.PossibilityRankOfWarningPart):
        raise wrong_type(label, model, "mete.PossibilityRankOfWarningPart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(
        model.possibility_rank_of_warnings, "PossibilityRankOfWarningPart.possibility_rank_of_warnings", 1, None
    ):
        eb_writes.write_possibility_rank_of_warning(
            out,
            item,
            "PossibilityRankOfWarningPart.possibility_rank_of_warnings",
            inner,
            "jmx_eb:PossibilityRankOfWarning",
        )
    pieces.append(f"{indent}</{name}>")


def write_typhoon_name_part(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.TyphoonNamePart):
        raise wrong_type(label, model, "mete.TyphoonNamePart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.name is not None:
        text = escaped(model.name, "TyphoonNamePart.name")
        pieces.append(f"{inner}<Name>{text}</Name>")
    if model.name_kana is not None:
        text = escaped(model.name_kana, "TyphoonNamePart.name_kana")
        pieces.append(f"{inner}<NameKana>{text}</NameKana>")
    if model.number is not None:
        text = escaped(model.number, "TyphoonNamePart.number")
        pieces.append(f"{inner}<Number>{text}</Number>")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "TyphoonNamePart.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "TyphoonNamePart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_center_part(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.CenterPart):
        raise wrong_type(label, model, "mete.CenterPart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    for item in (
        model.coordinates
        if type(model.coordinates) is list
        else counted(model.coordinates, "CenterPart.coordinates", 0, None)
    ):
        eb_writes.write_coordinate(out, item, "CenterPart.coordinates", inner, "jmx_eb:Coordinate")
    for item in (
        model.probability_circles
        if type(model.probability_circles) is list
        else counted(model.probability_circles, "CenterPart.probability_circles", 0, None)
    ):
        eb_writes.write_circle(out, item, "CenterPart.probability_circles", inner, "ProbabilityCircle")
    if model.location is not None:
        text = escaped(model.location, "CenterPart.location")
        pieces.append(f"{inner}<Location>{text}</Location>")
    for item in (
        model.directions
        if type(model.directions) is list
        else counted(model.directions, "CenterPart.directions", 0, None)
    ):
        eb_writes.write_direction(out, item, "CenterPart.directions", inner, "jmx_eb:Direction")
    for item in model.speeds if type(model.speeds) is list else counted(model.speeds, "CenterPart.speeds", 0, None):
        eb_writes.write_speed(out, item, "CenterPart.speeds", inner, "jmx_eb:Speed")
    if model.pressure is not None:
        eb_writes.write_pressure(out, model.pressure, "CenterPart.pressure", inner, "jmx_eb:Pressure")
    for item in model.radii if type(model.radii) is list else counted(model.radii, "CenterPart.radii", 0, None):
        eb_writes.write_radius(out, item, "CenterPart.radii", inner, "jmx_eb:Radius")
    if model.time is not None:
        text = spelled(scalars.spell_datetime, model.time, "CenterPart.time")
        pieces.append(f"{inner}<Time>{text}</Time>")
    if model.remark is not None:
        text = escaped(model.remark, "CenterPart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_isobar_part(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.IsobarPart):
        raise wrong_type(label, model, "mete.IsobarPart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    eb_writes.write_pressure(out, model.pressure, "IsobarPart.pressure", inner, "jmx_eb:Pressure")
    if model.line is not None:
        eb_writes.write_coordinate(out, model.line, "IsobarPart.line", inner, "jmx_eb:Line")
    if model.polygon is not None:
        eb_writes.write_coordinate(out, model.polygon, "IsobarPart.polygon", inner, "jmx_eb:Polygon")
    pieces.append(f"{indent}</{name}>")


def write_water_level_part(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.WaterLevelPart):
        raise wrong_type(label, model, "mete.WaterLevelPart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    for item in (
        model.water_levels
        if type(model.water_levels) is list
        else counted(model.water_levels, "WaterLevelPart.water_levels", 0, None)
    ):
        eb_writes.write_water_level(out, item, "WaterLevelPart.water_levels", inner, "jmx_eb:WaterLevel")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_flood_assumption_part(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.FloodAssumptionPart):
        raise wrong_type(label, model, "mete.FloodAssumptionPart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.flood_assumption_area is not None:
        text = escaped(model.flood_assumption_area, "FloodAssumptionPart.flood_assumption_area")
        pieces.append(f"{inner}<FloodAssumptionArea>{text}</FloodAssumptionArea>")
    if model.attainment_time is not None:
        eb_writes.write_date_time(
            out, model.attainment_time, "FloodAssumptionPart.attainment_time", inner, "AttainmentTime"
        )
    for item in (
        model.flood_depths
        if type(model.flood_depths) is list
        else counted(model.flood_depths, "FloodAssumptionPart.flood_depths", 0, None)
    ):
        eb_writes.write_flood_depth(out, item, "FloodAssumptionPart.flood_depths", inner, "jmx_eb:FloodDepth")
    if model.attainment_deepest_time is not None:
        eb_writes.write_date_time(
            out,
            model.attainment_deepest_time,
            "FloodAssumptionPart.attainment_deepest_time",
            inner,
            "AttainmentDeepestTime",
        )
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_flood_assumption_table(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.FloodAssumptionTable):
        raise wrong_type(label, model, "mete.FloodAssumptionTable")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    write_area(out, model.area, "FloodAssumptionTable.area", inner, "Area")
    for item in (
        model.flood_assumption_parts
        if type(model.flood_assumption_parts) is list
        else counted(model.flood_assumption_parts, "FloodAssumptionTable.flood_assumption_parts", 0, None)
    ):
        write_flood_assumption_part(
            out, item, "FloodAssumptionTable.flood_assumption_parts", inner, "FloodAssumptionPart"
        )
    if model.remark is not None:
        text = escaped(model.remark, "FloodAssumptionTable.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>")


def write_discharge_part(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.DischargePart):
        raise wrong_type(label, model, "mete.DischargePart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    for item in (
        model.discharges
        if type(model.discharges) is list
        else counted(model.discharges, "DischargePart.discharges", 0, None)
    ):
        eb_writes.write_discharge(out, item, "DischargePart.discharges", inner, "jmx_eb:Discharge")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_climate_values_part(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.ClimateValuesPart):
        raise wrong_type(label, model, "mete.ClimateValuesPart")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "ClimateValuesPart.type")
    attributes += f' type="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    for item in (
        model.temperatures
        if type(model.temperatures) is list
        else counted(model.temperatures, "ClimateValuesPart.temperatures", 0, None)
    ):
        eb_writes.write_temperature(out, item, "ClimateValuesPart.temperatures", inner, "jmx_eb:Temperature")
    for item in (
        model.precipitations
        if type(model.precipitations) is list
        else counted(model.precipitations, "ClimateValuesPart.precipitations", 0, None)
    ):
        eb_writes.write_precipitation(out, item, "ClimateValuesPart.precipitations", inner, "jmx_eb:Precipitation")
    for item in (
        model.sunshines
        if type(model.sunshines) is list
        else counted(model.sunshines, "ClimateValuesPart.sunshines", 0, None)
    ):
        eb_writes.write_sunshine(out, item, "ClimateValuesPart.sunshines", inner, "jmx_eb:Sunshine")
    for item in (
        model.snowfall_depths
        if type(model.snowfall_depths) is list
        else counted(model.snowfall_depths, "ClimateValuesPart.snowfall_depths", 0, None)
    ):
        eb_writes.write_snowfall_depth(out, item, "ClimateValuesPart.snowfall_depths", inner, "jmx_eb:SnowfallDepth")
    for item in (
        model.snow_depths
        if type(model.snow_depths) is list
        else counted(model.snow_depths, "ClimateValuesPart.snow_depths", 0, None)
    ):
        eb_writes.write_snow_depth(out, item, "ClimateValuesPart.snow_depths", inner, "jmx_eb:SnowDepth")
    for item in (
        model.comparisons
        if type(model.comparisons) is list
        else counted(model.comparisons, "ClimateValuesPart.comparisons", 0, None)
    ):
        eb_writes.write_comparison(out, item, "ClimateValuesPart.comparisons", inner, "jmx_eb:Comparison")
    if model.remark is not None:
        text = escaped(model.remark, "ClimateValuesPart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_climate_probability_values_part(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.ClimateProbabilityValuesPart):
        raise wrong_type(label, model, "mete.ClimateProbabilityValuesPart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(
        model.climate_probability_values, "ClimateProbabilityValuesPart.climate_probability_values", 1, None
    ):
        eb_writes.write_climate_probability_values(
            out,
            item,
            "ClimateProbabilityValuesPart.climate_probability_values",
            inner,
            "jmx_eb:ClimateProbabilityValues",
        )
    pieces.append(f"{indent}</{name}>")


def write_event_date(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.EventDate):
        raise wrong_type(label, model, "mete.EventDate")
    if model.unknown:
        out.has_unknown_parts = True
    if model.description is not None:
        text = quoted(model.description, "EventDate.description")
        attributes += f' description="{text}"'
    if model.dubious is not None:
        text = quoted(model.dubious, "EventDate.dubious")
        attributes += f' dubious="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_month_day, model.value, "EventDate.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_event_date_part(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.EventDatePart):
        raise wrong_type(label, model, "mete.EventDatePart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    for item in model.dates if type(model.dates) is list else counted(model.dates, "EventDatePart.dates", 0, None):
        write_event_date(out, item, "EventDatePart.dates", inner, "Date")
    for item in (
        model.normals if type(model.normals) is list else counted(model.normals, "EventDatePart.normals", 0, None)
    ):
        write_event_date(out, item, "EventDatePart.normals", inner, "Normal")
    for item in (
        model.last_years
        if type(model.last_years) is list
        else counted(model.last_years, "EventDatePart.last_years", 0, None)
    ):
        write_event_date(out, item, "EventDatePart.last_years", inner, "LastYear")
    if model.remark is not None:
        text = escaped(model.remark, "EventDatePart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_solar_zenith_angle_part(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.SolarZenithAnglePart):
        raise wrong_type(label, model, "mete.SolarZenithAnglePart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(model.solar_zenith_angles, "SolarZenithAnglePart.solar_zenith_angles", 1, None):
        eb_writes.write_solar_zenith_angle(
            out, item, "SolarZenithAnglePart.solar_zenith_angles", inner, "jmx_eb:SolarZenithAngle"
        )
    pieces.append(f"{indent}</{name}>")


def write_uv_index_part(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.UvIndexPart):
        raise wrong_type(label, model, "mete.UvIndexPart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(model.uv_indices, "UvIndexPart.uv_indices", 1, None):
        eb_writes.write_uv_index(out, item, "UvIndexPart.uv_indices", inner, "jmx_eb:UvIndex")
    if model.text is not None:
        text = escaped(model.text, "UvIndexPart.text")
        pieces.append(f"{inner}<Text>{text}</Text>")
    pieces.append(f"{indent}</{name}>")


def write_fifty_kt_wind_probability_part(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.FiftyKtWindProbabilityPart):
        raise wrong_type(label, model, "mete.FiftyKtWindProbabilityPart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(
        model.fifty_kt_wind_probabilities, "FiftyKtWindProbabilityPart.fifty_kt_wind_probabilities", 1, None
    ):
        eb_writes.write_weather_forecast_probability(
            out, item, "FiftyKtWindProbabilityPart.fifty_kt_wind_probabilities", inner, "FiftyKtWindProbability"
        )
    pieces.append(f"{indent}</{name}>")


def write_event_part(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.EventPart):
        raise wrong_type(label, model, "mete.EventPart")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.sentence is not None:
        write_sentence(out, model.sentence, "EventPart.sentence", inner, "Sentence")
    if model.base is not None:
        write_base_event(out, model.base, "EventPart.base", inner, "Base")
    for item in (
        model.temporaries
        if type(model.temporaries) is list
        else counted(model.temporaries, "EventPart.temporaries", 0, None)
    ):
        write_base_event(out, item, "EventPart.temporaries", inner, "Temporary")
    for item in (
        model.becomings if type(model.becomings) is list else counted(model.becomings, "EventPart.becomings", 0, None)
    ):
        write_base_event(out, item, "EventPart.becomings", inner, "Becoming")
    for item in model.locals if type(model.locals) is list else counted(model.locals, "EventPart.locals", 0, None):
        write_local_event(out, item, "EventPart.locals", inner, "Local")
    if model.coordinate is not None:
        write_coordinate_part(out, model.coordinate, "EventPart.coordinate", inner, "Coordinate")
    if model.location is not None:
        text = escaped(model.location, "EventPart.location")
        pieces.append(f"{inner}<Location>{text}</Location>")
    for item in model.events if type(model.events) is list else counted(model.events, "EventPart.events", 0, None):
        write_event(out, item, "EventPart.events", inner, "Event")
    if model.remark is not None:
        text = escaped(model.remark, "EventPart.remark")
        pieces.append(f"{inner}<Remark>{text}</Remark>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_property(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.Property):
        raise wrong_type(label, model, "mete.Property")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.type, "Property.type")
    pieces.append(f"{inner}<Type>{text}</Type>")
    for item in (
        model.significancy_parts
        if type(model.significancy_parts) is list
        else counted(model.significancy_parts, "Property.significancy_parts", 0, None)
    ):
        write_significancy_part(out, item, "Property.significancy_parts", inner, "SignificancyPart")
    for item in (
        model.subsequent_significancy_parts
        if type(model.subsequent_significancy_parts) is list
        else counted(model.subsequent_significancy_parts, "Property.subsequent_significancy_parts", 0, None)
    ):
        write_significancy_part(
            out, item, "Property.subsequent_significancy_parts", inner, "SubsequentSignificancyPart"
        )
    if model.warning_period is not None:
        write_period(out, model.warning_period, "Property.warning_period", inner, "WarningPeriod")
    if model.advisory_period is not None:
        write_period(out, model.advisory_period, "Property.advisory_period", inner, "AdvisoryPeriod")
    if model.criteria_period is not None:
        write_criteria_period(out, model.criteria_period, "Property.criteria_period", inner, "CriteriaPeriod")
    if model.peak_time is not None:
        write_forecast_term(out, model.peak_time, "Property.peak_time", inner, "PeakTime")
    if model.detail_forecast is not None:
        write_detail_forecast(out, model.detail_forecast, "Property.detail_forecast", inner, "DetailForecast")
    if model.wind_part is not None:
        write_wind_part(out, model.wind_part, "Property.wind_part", inner, "WindPart")
    if model.wind_direction_part is not None:
        write_wind_direction_part(
            out, model.wind_direction_part, "Property.wind_direction_part", inner, "WindDirectionPart"
        )
    if model.wind_speed_part is not None:
        write_wind_speed_part(out, model.wind_speed_part, "Property.wind_speed_part", inner, "WindSpeedPart")
    for item in (
        model.warning_area_parts
        if type(model.warning_area_parts) is list
        else counted(model.warning_area_parts, "Property.warning_area_parts", 0, None)
    ):
        write_warning_area_part(out, item, "Property.warning_area_parts", inner, "WarningAreaPart")
    if model.weather_part is not None:
        write_weather_part(out, model.weather_part, "Property.weather_part", inner, "WeatherPart")
    if model.pressure_part is not None:
        write_pressure_part(out, model.pressure_part, "Property.pressure_part", inner, "PressurePart")
    if model.temperature_part is not None:
        write_temperature_part(out, model.temperature_part, "Property.temperature_part", inner, "TemperaturePart")
    if model.visibility_part is not None:
        write_visibility_part(out, model.visibility_part, "Property.visibility_part", inner, "VisibilityPart")
    if model.synopsis_part is not None:
        write_synopsis_part(out, model.synopsis_part, "Property.synopsis_part", inner, "SynopsisPart")
    if model.wave_height_part is not None:
        write_wave_height_part(out, model.wave_height_part, "Property.wave_height_part", inner, "WaveHeightPart")
    for item in (
        model.precipitation_parts
        if type(model.precipitation_parts) is list
        else counted(model.precipitation_parts, "Property.precipitation_parts", 0, None)
    ):
        write_precipitation_part(out, item, "Property.precipitation_parts", inner, "PrecipitationPart")
    for item in (
        model.precipitation_based_index_parts
        if type(model.precipitation_based_index_parts) is list
        else counted(model.precipitation_based_index_parts, "Property.precipitation_based_index_parts", 0, None)
    ):
        write_precipitation_based_index_part(
            out, item, "Property.precipitation_based_index_parts", inner, "PrecipitationBasedIndexPart"
        )
    if model.snowfall_depth_part is not None:
        write_snowfall_depth_part(
            out, model.snowfall_depth_part, "Property.snowfall_depth_part", inner, "SnowfallDepthPart"
        )
    if model.snow_depth_part is not None:
        write_snow_depth_part(out, model.snow_depth_part, "Property.snow_depth_part", inner, "SnowDepthPart")
    for item in (
        model.humidity_parts
        if type(model.humidity_parts) is list
        else counted(model.humidity_parts, "Property.humidity_parts", 0, None)
    ):
        write_humidity_part(out, item, "Property.humidity_parts", inner, "HumidityPart")
    if model.tidal_level_part is not None:
        write_tidal_level_part(out, model.tidal_level_part, "Property.tidal_level_part", inner, "TidalLevelPart")
    if model.sunshine_part is not None:
        write_sunshine_part(out, model.sunshine_part, "Property.sunshine_part", inner, "SunshinePart")
    if model.weather_code_part is not None:
        write_weather_code_part(out, model.weather_code_part, "Property.weather_code_part", inner, "WeatherCodePart")
    if model.probability_of_precipitation_part is not None:
        write_probability_of_precipitation_part(
            out,
            model.probability_of_precipitation_part,
            "Property.probability_of_precipitation_part",
            inner,
            "ProbabilityOfPrecipitationPart",
        )
    if model.sea_ice_part is not None:
        write_sea_ice_part(out, model.sea_ice_part, "Property.sea_ice_part", inner, "SeaIcePart")
    if model.icing_part is not None:
        write_icing_part(out, model.icing_part, "Property.icing_part", inner, "IcingPart")
    if model.reliability_class_part is not None:
        write_reliability_class_part(
            out, model.reliability_class_part, "Property.reliability_class_part", inner, "ReliabilityClassPart"
        )
    if model.reliability_value_part is not None:
        write_reliability_value_part(
            out, model.reliability_value_part, "Property.reliability_value_part", inner, "ReliabilityValuePart"
        )
    if model.class_part is not None:
        write_class_part(out, model.class_part, "Property.class_part", inner, "ClassPart")
    if model.possibility_rank_of_warning_part is not None:
        write_possibility_rank_of_warning_part(
            out,
            model.possibility_rank_of_warning_part,
            "Property.possibility_rank_of_warning_part",
            inner,
            "PossibilityRankOfWarningPart",
        )
    if model.typhoon_name_part is not None:
        write_typhoon_name_part(out, model.typhoon_name_part, "Property.typhoon_name_part", inner, "TyphoonNamePart")
    if model.center_part is not None:
        write_center_part(out, model.center_part, "Property.center_part", inner, "CenterPart")
    if model.coordinate_part is not None:
        write_coordinate_part(out, model.coordinate_part, "Property.coordinate_part", inner, "CoordinatePart")
    if model.isobar_part is not None:
        write_isobar_part(out, model.isobar_part, "Property.isobar_part", inner, "IsobarPart")
    if model.water_level_part is not None:
        write_water_level_part(out, model.water_level_part, "Property.water_level_part", inner, "WaterLevelPart")
    if model.flood_assumption_table is not None:
        write_flood_assumption_table(
            out, model.flood_assumption_table, "Property.flood_assumption_table", inner, "FloodAssumptionTable"
        )
    if model.discharge_part is not None:
        write_discharge_part(out, model.discharge_part, "Property.discharge_part", inner, "DischargePart")
    for item in (
        model.climate_feature_parts
        if type(model.climate_feature_parts) is list
        else counted(model.climate_feature_parts, "Property.climate_feature_parts", 0, None)
    ):
        eb_writes.write_climate_feature(out, item, "Property.climate_feature_parts", inner, "ClimateFeaturePart")
    for item in (
        model.climate_values_parts
        if type(model.climate_values_parts) is list
        else counted(model.climate_values_parts, "Property.climate_values_parts", 0, None)
    ):
        write_climate_values_part(out, item, "Property.climate_values_parts", inner, "ClimateValuesPart")
    if model.climate_probability_values_part is not None:
        write_climate_probability_values_part(
            out,
            model.climate_probability_values_part,
            "Property.climate_probability_values_part",
            inner,
            "ClimateProbabilityValuesPart",
        )
    if model.event_date_part is not None:
        write_event_date_part(out, model.event_date_part, "Property.event_date_part", inner, "EventDatePart")
    if model.precipitation_class_part is not None:
        eb_writes.write_class_threshold_of_average(
            out, model.precipitation_class_part, "Property.precipitation_class_part", inner, "PrecipitationClassPart"
        )
    if model.solar_zenith_angle_part is not None:
        write_solar_zenith_angle_part(
            out, model.solar_zenith_angle_part, "Property.solar_zenith_angle_part", inner, "SolarZenithAnglePart"
        )
    if model.uv_index_part is not None:
        write_uv_index_part(out, model.uv_index_part, "Property.uv_index_part", inner, "UvIndexPart")
    for item in (
        model.fifty_kt_wind_probability_parts
        if type(model.fifty_kt_wind_probability_parts) is list
        else counted(model.fifty_kt_wind_probability_parts, "Property.fifty_kt_wind_probability_parts", 0, None)
    ):
        write_fifty_kt_wind_probability_part(
            out, item, "Property.fifty_kt_wind_probability_parts", inner, "FiftyKtWindProbabilityPart"
        )
    for item in (
        model.event_parts
        if type(model.event_parts) is list
        else counted(model.event_parts, "Property.event_parts", 0, None)
    ):
        write_event_part(out, item, "Property.event_parts", inner, "EventPart")
    for item in model.texts if type(model.texts) is list else counted(model.texts, "Property.texts", 0, None):
        eb_writes.write_referable_string(out, item, "Property.texts", inner, "Text")
    pieces.append(f"{indent}</{name}>")


def write_kind(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.Kind):
        raise wrong_type(label, model, "mete.Kind")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.name is not None:
        text = escaped(model.name, "Kind.name")
        pieces.append(f"{inner}<Name>{text}</Name>")
    if model.code is not None:
        text = escaped(model.code, "Kind.code")
        pieces.append(f"{inner}<Code>{text}</Code>")
    if model.status is not None:
        text = escaped(model.status, "Kind.status")
        pieces.append(f"{inner}<Status>{text}</Status>")
    if model.class_name is not None:
        text = escaped(model.class_name, "Kind.class_name")
        pieces.append(f"{inner}<ClassName>{text}</ClassName>")
    if model.condition is not None:
        text = escaped(model.condition, "Kind.condition")
        pieces.append(f"{inner}<Condition>{text}</Condition>")
    if model.last_kind is not None:
        write_next_kind(out, model.last_kind, "Kind.last_kind", inner, "LastKind")
    if model.next_kinds is not None:
        write_next_kinds(out, model.next_kinds, "Kind.next_kinds", inner, "NextKinds")
    if model.attention is not None:
        write_attention(out, model.attention, "Kind.attention", inner, "Attention")
    if model.warning_notice is not None:
        write_warning_notice(out, model.warning_notice, "Kind.warning_notice", inner, "WarningNotice")
    if model.addition is not None:
        write_addition(out, model.addition, "Kind.addition", inner, "Addition")
    if model.date_time is not None:
        eb_writes.write_date_time(out, model.date_time, "Kind.date_time", inner, "DateTime")
    for item in (
        model.properties if type(model.properties) is list else counted(model.properties, "Kind.properties", 0, None)
    ):
        write_property(out, item, "Kind.properties", inner, "Property")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_station_code(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.StationCode):
        raise wrong_type(label, model, "mete.StationCode")
    if model.unknown:
        out.has_unknown_parts = True
    if model.type is not None:
        text = quoted(model.type, "StationCode.type")
        attributes += f' type="{text}"'
    pieces = out.pieces
    text = escaped(model.value, "StationCode.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_station(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.Station):
        raise wrong_type(label, model, "mete.Station")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.name, "Station.name")
    pieces.append(f"{inner}<Name>{text}</Name>")
    for item in counted(model.codes, "Station.codes", 1, None):
        write_station_code(out, item, "Station.codes", inner, "Code")
    if model.location is not None:
        text = escaped(model.location, "Station.location")
        pieces.append(f"{inner}<Location>{text}</Location>")
    if model.status is not None:
        text = escaped(model.status, "Station.status")
        pieces.append(f"{inner}<Status>{text}</Status>")
    for item in (
        model.coordinates
        if type(model.coordinates) is list
        else counted(model.coordinates, "Station.coordinates", 0, None)
    ):
        eb_writes.write_coordinate(out, item, "Station.coordinates", inner, "jmx_eb:Coordinate")
    pieces.append(f"{indent}</{name}>")


def write_stations(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.Stations):
        raise wrong_type(label, model, "mete.Stations")
    if model.unknown:
        out.has_unknown_parts = True
    if model.code_type is not None:
        text = quoted(model.code_type, "Stations.code_type")
        attributes += f' codeType="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(model.stations, "Stations.stations", 1, None):
        write_station(out, item, "Stations.stations", inner, "Station")
    pieces.append(f"{indent}</{name}>")


def write_item(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.Item):
        raise wrong_type(label, model, "mete.Item")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(model.kinds, "Item.kinds", 1, None):
        write_kind(out, item, "Item.kinds", inner, "Kind")
    if model.areas is not None:
        write_areas(out, model.areas, "Item.areas", inner, "Areas")
    if model.stations is not None:
        write_stations(out, model.stations, "Item.stations", inner, "Stations")
    if model.area is not None:
        write_area(out, model.area, "Item.area", inner, "Area")
    if model.station is not None:
        write_station(out, model.station, "Item.station", inner, "Station")
    if model.change_status is not None:
        text = escaped(model.change_status, "Item.change_status")
        pieces.append(f"{inner}<ChangeStatus>{text}</ChangeStatus>")
    if model.full_status is not None:
        text = escaped(model.full_status, "Item.full_status")
        pieces.append(f"{inner}<FullStatus>{text}</FullStatus>")
    if model.editing_mark is not None:
        text = escaped(model.editing_mark, "Item.editing_mark")
        pieces.append(f"{inner}<EditingMark>{text}</EditingMark>")
    for item in (
        model.other_reports
        if type(model.other_reports) is list
        else counted(model.other_reports, "Item.other_reports", 0, None)
    ):
        text = escaped(item, "Item.other_reports")
        pieces.append(f"{inner}<OtherReport>{text}</OtherReport>")
    pieces.append(f"{indent}</{name}>")


def write_warning(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.Warning):
        raise wrong_type(label, model, "mete.Warning")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "Warning.type")
    attributes += f' type="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(model.items, "Warning.items", 1, None):
        write_item(out, item, "Warning.items", inner, "Item")
    pieces.append(f"{indent}</{name}>")


def write_meteorological_info(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.MeteorologicalInfo):
        raise wrong_type(label, model, "mete.MeteorologicalInfo")
    if model.unknown:
        out.has_unknown_parts = True
    if model.type is not None:
        text = quoted(model.type, "MeteorologicalInfo.type")
        attributes += f' type="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    eb_writes.write_date_time(out, model.date_time, "MeteorologicalInfo.date_time", inner, "DateTime")
    if model.duration is not None:
        text = spelled(scalars.spell_duration, model.duration, "MeteorologicalInfo.duration")
        pieces.append(f"{inner}<Duration>{text}</Duration>")
    if model.name is not None:
        text = escaped(model.name, "MeteorologicalInfo.name")
        pieces.append(f"{inner}<Name>{text}</Name>")
    for item in counted(model.items, "MeteorologicalInfo.items", 1, None):
        write_item(out, item, "MeteorologicalInfo.items", inner, "Item")
    pieces.append(f"{indent}</{name}>")


def write_time_define(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.TimeDefine):
        raise wrong_type(label, model, "mete.TimeDefine")
    if model.unknown:
        out.has_unknown_parts = True
    text = spelled(scalars.spell_int, model.time_id, "TimeDefine.time_id")
    attributes += f' timeId="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    eb_writes.write_date_time(out, model.date_time, "TimeDefine.date_time", inner, "DateTime")
    if model.duration is not None:
        text = spelled(scalars.spell_duration, model.duration, "TimeDefine.duration")
        pieces.append(f"{inner}<Duration>{text}</Duration>")
    if model.name is not None:
        text = escaped(model.name, "TimeDefine.name")
        pieces.append(f"{inner}<Name>{text}</Name>")
    pieces.append(f"{indent}</{name}>")


def write_time_defines(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.TimeDefines):
        raise wrong_type(label, model, "mete.TimeDefines")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(model.time_defines, "TimeDefines.time_defines", 1, None):
        write_time_define(out, item, "TimeDefines.time_defines", inner, "TimeDefine")
    pieces.append(f"{indent}</{name}>")


def write_time_series_info(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.TimeSeriesInfo):
        raise wrong_type(label, model, "mete.TimeSeriesInfo")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    write_time_defines(out, model.time_defines, "TimeSeriesInfo.time_defines", inner, "TimeDefines")
    for item in counted(model.items, "TimeSeriesInfo.items", 1, None):
        write_item(out, item, "TimeSeriesInfo.items", inner, "Item")
    pieces.append(f"{indent}</{name}>")


def write_meteorological_infos(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, mete.MeteorologicalInfos):
        raise wrong_type(label, model, "mete.MeteorologicalInfos")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "MeteorologicalInfos.type")
    attributes += f' type="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    for item in (
        model.meteorological_infos
        if type(model.meteorological_infos) is list
        else counted(model.meteorological_infos, "MeteorologicalInfos.meteorological_infos", 0, None)
    ):
        write_meteorological_info(out, item, "MeteorologicalInfos.meteorological_infos", inner, "MeteorologicalInfo")
    for item in (
        model.time_series_infos
        if type(model.time_series_infos) is list
        else counted(model.time_series_infos, "MeteorologicalInfos.time_series_infos", 0, None)
    ):
        write_time_series_info(out, item, "MeteorologicalInfos.time_series_infos", inner, "TimeSeriesInfo")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_text(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.Text):
        raise wrong_type(label, model, "mete.Text")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "Text.type")
    attributes += f' type="{text}"'
    pieces = out.pieces
    text = escaped(model.value, "Text.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_comment(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.Comment):
        raise wrong_type(label, model, "mete.Comment")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(model.texts, "Comment.texts", 1, None):
        write_text(out, item, "Comment.texts", inner, "Text")
    if model.codes is not None:
        text = spelled(scalars.spell_tokens, model.codes, "Comment.codes")
        pieces.append(f"{inner}<Code>{text}</Code>")
    pieces.append(f"{indent}</{name}>")


def write_office(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.Office):
        raise wrong_type(label, model, "mete.Office")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "Office.type")
    attributes += f' type="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.name, "Office.name")
    pieces.append(f"{inner}<Name>{text}</Name>")
    if model.code is not None:
        text = escaped(model.code, "Office.code")
        pieces.append(f"{inner}<Code>{text}</Code>")
    if model.contact_info is not None:
        text = escaped(model.contact_info, "Office.contact_info")
        pieces.append(f"{inner}<ContactInfo>{text}</ContactInfo>")
    if model.uri is not None:
        text = escaped(model.uri, "Office.uri")
        pieces.append(f"{inner}<URI>{text}</URI>")
    pieces.append(f"{indent}</{name}>")


def write_office_info(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.OfficeInfo):
        raise wrong_type(label, model, "mete.OfficeInfo")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(model.offices, "OfficeInfo.offices", 1, None):
        write_office(out, item, "OfficeInfo.offices", inner, "Office")
    pieces.append(f"{indent}</{name}>")


def write_body(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, mete.Body):
        raise wrong_type(label, model, "mete.Body")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.target_area is not None:
        write_area(out, model.target_area, "Body.target_area", inner, "TargetArea")
    for item in model.notices if type(model.notices) is list else counted(model.notices, "Body.notices", 0, None):
        text = escaped(item, "Body.notices")
        pieces.append(f"{inner}<Notice>{text}</Notice>")
    for item in model.warnings if type(model.warnings) is list else counted(model.warnings, "Body.warnings", 0, None):
        write_warning(out, item, "Body.warnings", inner, "Warning")
    for item in (
        model.meteorological_infos
        if type(model.meteorological_infos) is list
        else counted(model.meteorological_infos, "Body.meteorological_infos", 0, None)
    ):
        write_meteorological_infos(out, item, "Body.meteorological_infos", inner, "MeteorologicalInfos")
    if model.comment is not None:
        write_comment(out, model.comment, "Body.comment", inner, "Comment")
    if model.office_info is not None:
        write_office_info(out, model.office_info, "Body.office_info", inner, "OfficeInfo")
    if model.additional_info is not None:
        write_additional_info(out, model.additional_info, "Body.additional_info", inner, "AdditionalInfo")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


PREFIXES: dict[str, str] = {
    "http://xml.kishou.go.jp/jmaxml1/elementBasis1/": "jmx_eb",
}
WRITERS = {
    "Addition": write_addition,
    "ObservationAddition": write_observation_addition,
    "ForecastSchedule": write_forecast_schedule,
    "ClimateForecastAddition": write_climate_forecast_addition,
    "PrefectureCity": write_prefecture_city,
    "Area": write_area,
    "HydrometricStationCriteria": write_hydrometric_station_criteria,
    "HydrometricStationPart": write_hydrometric_station_part,
    "FloodForecastAddition": write_flood_forecast_addition,
    "TidalAreaPart": write_tidal_area_part,
    "TidalWarningAddition": write_tidal_warning_addition,
    "AdditionalInfo": write_additional_info,
    "Areas": write_areas,
    "Attention": write_attention,
    "Sentence": write_sentence,
    "CriteriaClass": write_criteria_class,
    "LocalCriteria": write_local_criteria,
    "BaseCriteria": write_base_criteria,
    "CoordinatePart": write_coordinate_part,
    "EventTime": write_event_time,
    "EventDuration": write_event_duration,
    "Event": write_event,
    "LocalEvent": write_local_event,
    "BaseEvent": write_base_event,
    "LocalHumidity": write_local_humidity,
    "BaseHumidity": write_base_humidity,
    "LocalIcing": write_local_icing,
    "BaseIcing": write_base_icing,
    "LocalPrecipitation": write_local_precipitation,
    "BasePrecipitation": write_base_precipitation,
    "LocalPrecipitationBasedIndex": write_local_precipitation_based_index,
    "BasePrecipitationBasedIndex": write_base_precipitation_based_index,
    "LocalPressure": write_local_pressure,
    "BasePressure": write_base_pressure,
    "LocalSeaIce": write_local_sea_ice,
    "BaseSeaIce": write_base_sea_ice,
    "Significancy": write_significancy,
    "ForecastTerm": write_forecast_term,
    "LocalSignificancy": write_local_significancy,
    "BaseSignificancy": write_base_significancy,
    "LocalSnowDepth": write_local_snow_depth,
    "BaseSnowDepth": write_base_snow_depth,
    "LocalSnowfallDepth": write_local_snowfall_depth,
    "BaseSnowfallDepth": write_base_snowfall_depth,
    "BaseSunshine": write_base_sunshine,
    "LocalTemperature": write_local_temperature,
    "BaseTemperature": write_base_temperature,
    "SequenceTidalLevel": write_sequence_tidal_level,
    "LocalTidalLevel": write_local_tidal_level,
    "BaseTidalLevel": write_base_tidal_level,
    "LocalVisibility": write_local_visibility,
    "BaseVisibility": write_base_visibility,
    "LocalWaveHeight": write_local_wave_height,
    "BaseWaveHeight": write_base_wave_height,
    "LocalWeather": write_local_weather,
    "BaseWeather": write_base_weather,
    "LocalWind": write_local_wind,
    "BaseWind": write_base_wind,
    "LocalWindDirection": write_local_wind_direction,
    "BaseWindDirection": write_base_wind_direction,
    "LocalWindSpeed": write_local_wind_speed,
    "BaseWindSpeed": write_base_wind_speed,
    "NextKind": write_next_kind,
    "NextKinds": write_next_kinds,
    "WarningNotice": write_warning_notice,
    "SignificancyPart": write_significancy_part,
    "Period": write_period,
    "CriteriaPeriod": write_criteria_period,
    "SubAreaWeather": write_sub_area_weather,
    "WeatherForecastPart": write_weather_forecast_part,
    "SubAreaPrecipitation": write_sub_area_precipitation,
    "PrecipitationPart": write_precipitation_part,
    "SubAreaSnowfallDepth": write_sub_area_snowfall_depth,
    "SnowfallDepthPart": write_snowfall_depth_part,
    "SubAreaWind": write_sub_area_wind,
    "WindForecastPart": write_wind_forecast_part,
    "SubAreaWaveHeight": write_sub_area_wave_height,
    "WaveHeightForecastPart": write_wave_height_forecast_part,
    "DetailForecast": write_detail_forecast,
    "WindPart": write_wind_part,
    "SubAreaWindDirection": write_sub_area_wind_direction,
    "WindDirectionPart": write_wind_direction_part,
    "SubAreaWindSpeed": write_sub_area_wind_speed,
    "WindSpeedLevel": write_wind_speed_level,
    "WindSpeedPart": write_wind_speed_part,
    "WarningAreaPart": write_warning_area_part,
    "WeatherPart": write_weather_part,
    "SubAreaPressure": write_sub_area_pressure,
    "PressurePart": write_pressure_part,
    "SubAreaTemperature": write_sub_area_temperature,
    "TemperaturePart": write_temperature_part,
    "SubAreaVisibility": write_sub_area_visibility,
    "VisibilityPart": write_visibility_part,
    "SynopsisPart": write_synopsis_part,
    "WaveHeightPart": write_wave_height_part,
    "PrecipitationBasedIndexPart": write_precipitation_based_index_part,
    "SnowDepthPart": write_snow_depth_part,
    "SubAreaHumidity": write_sub_area_humidity,
    "HumidityPart": write_humidity_part,
    "SubAreaTidalLevel": write_sub_area_tidal_level,
    "TidalLevelPart": write_tidal_level_part,
    "SunshinePart": write_sunshine_part,
    "WeatherCodePart": write_weather_code_part,
    "ProbabilityOfPrecipitationPart": write_probability_of_precipitation_part,
    "SubAreaSeaIce": write_sub_area_sea_ice,
    "SeaIcePart": write_sea_ice_part,
    "SubAreaIcing": write_sub_area_icing,
    "IcingPart": write_icing_part,
    "ReliabilityClassPart": write_reliability_class_part,
    "ReliabilityValuePart": write_reliability_value_part,
    "ClassPart": write_class_part,
    "PossibilityRankOfWarningPart": write_possibility_rank_of_warning_part,
    "TyphoonNamePart": write_typhoon_name_part,
    "CenterPart": write_center_part,
    "IsobarPart": write_isobar_part,
    "WaterLevelPart": write_water_level_part,
    "FloodAssumptionPart": write_flood_assumption_part,
    "FloodAssumptionTable": write_flood_assumption_table,
    "DischargePart": write_discharge_part,
    "ClimateValuesPart": write_climate_values_part,
    "ClimateProbabilityValuesPart": write_climate_probability_values_part,
    "EventDate": write_event_date,
    "EventDatePart": write_event_date_part,
    "SolarZenithAnglePart": write_solar_zenith_angle_part,
    "UvIndexPart": write_uv_index_part,
    "FiftyKtWindProbabilityPart": write_fifty_kt_wind_probability_part,
    "EventPart": write_event_part,
    "Property": write_property,
    "Kind": write_kind,
    "StationCode": write_station_code,
    "Station": write_station,
    "Stations": write_stations,
    "Item": write_item,
    "Warning": write_warning,
    "MeteorologicalInfo": write_meteorological_info,
    "TimeDefine": write_time_define,
    "TimeDefines": write_time_defines,
    "TimeSeriesInfo": write_time_series_info,
    "MeteorologicalInfos": write_meteorological_infos,
    "Text": write_text,
    "Comment": write_comment,
    "Office": write_office,
    "OfficeInfo": write_office_info,
    "Body": write_body,
}
