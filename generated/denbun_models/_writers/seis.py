# Generated from JMA's schemas by `make regenerate`. Do not edit: change codegen/ instead.
"""One straight-line writer for each type of `seis`."""

from denbun_runtime import scalars
from denbun_runtime.writing import Output, counted, escaped, quoted, spelled, wrong_type

from .. import seis
from . import eb as eb_writes


def write_accuracy_epicenter(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, seis.AccuracyEpicenter):
        raise wrong_type(label, model, "seis.AccuracyEpicenter")
    if model.unknown:
        out.has_unknown_parts = True
    text = spelled(scalars.spell_int, model.rank, "AccuracyEpicenter.rank")
    attributes += f' rank="{text}"'
    text = spelled(scalars.spell_int, model.rank2, "AccuracyEpicenter.rank2")
    attributes += f' rank2="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float, model.value, "AccuracyEpicenter.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_accuracy_depth(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.AccuracyDepth):
        raise wrong_type(label, model, "seis.AccuracyDepth")
    if model.unknown:
        out.has_unknown_parts = True
    text = spelled(scalars.spell_int, model.rank, "AccuracyDepth.rank")
    attributes += f' rank="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float, model.value, "AccuracyDepth.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_accuracy_magnitude(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, seis.AccuracyMagnitude):
        raise wrong_type(label, model, "seis.AccuracyMagnitude")
    if model.unknown:
        out.has_unknown_parts = True
    text = spelled(scalars.spell_int, model.rank, "AccuracyMagnitude.rank")
    attributes += f' rank="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float, model.value, "AccuracyMagnitude.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_accuracy(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.Accuracy):
        raise wrong_type(label, model, "seis.Accuracy")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    write_accuracy_epicenter(out, model.epicenter, "Accuracy.epicenter", inner, "Epicenter")
    write_accuracy_depth(out, model.depth, "Accuracy.depth", inner, "Depth")
    write_accuracy_magnitude(
        out, model.magnitude_calculation, "Accuracy.magnitude_calculation", inner, "MagnitudeCalculation"
    )
    text = spelled(scalars.spell_int, model.number_of_magnitude_calculation, "Accuracy.number_of_magnitude_calculation")
    pieces.append(f"{inner}<NumberOfMagnitudeCalculation>{text}</NumberOfMagnitudeCalculation>")
    pieces.append(f"{indent}</{name}>")


def write_aftershock_item(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.AftershockItem):
        raise wrong_type(label, model, "seis.AftershockItem")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = spelled(scalars.spell_datetime, model.start_time, "AftershockItem.start_time")
    pieces.append(f"{inner}<StartTime>{text}</StartTime>")
    text = spelled(scalars.spell_datetime, model.end_time, "AftershockItem.end_time")
    pieces.append(f"{inner}<EndTime>{text}</EndTime>")
    eb_writes.write_probability_of_aftershock(
        out,
        model.probability_of_aftershock,
        "AftershockItem.probability_of_aftershock",
        inner,
        "jmx_eb:ProbabilityOfAftershock",
    )
    eb_writes.write_magnitude(out, model.target_magnitude, "AftershockItem.target_magnitude", inner, "TargetMagnitude")
    if model.text is not None:
        text = escaped(model.text, "AftershockItem.text")
        pieces.append(f"{inner}<Text>{text}</Text>")
    pieces.append(f"{indent}</{name}>")


def write_aftershocks(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.Aftershocks):
        raise wrong_type(label, model, "seis.Aftershocks")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(model.items, "Aftershocks.items", 1, None):
        write_aftershock_item(out, item, "Aftershocks.items", inner, "Item")
    if model.text is not None:
        text = escaped(model.text, "Aftershocks.text")
        pieces.append(f"{inner}<Text>{text}</Text>")
    pieces.append(f"{indent}</{name}>")


def write_naming(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.Naming):
        raise wrong_type(label, model, "seis.Naming")
    if model.unknown:
        out.has_unknown_parts = True
    if model.english is not None:
        text = quoted(model.english, "Naming.english")
        attributes += f' english="{text}"'
    pieces = out.pieces
    text = escaped(model.value, "Naming.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_code_define_type(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, seis.CodeDefineType):
        raise wrong_type(label, model, "seis.CodeDefineType")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.xpath, "CodeDefineType.xpath")
    attributes += f' xpath="{text}"'
    pieces = out.pieces
    text = escaped(model.value, "CodeDefineType.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_code_define(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.CodeDefine):
        raise wrong_type(label, model, "seis.CodeDefine")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(model.types, "CodeDefine.types", 1, None):
        write_code_define_type(out, item, "CodeDefine.types", inner, "Type")
    pieces.append(f"{indent}</{name}>")


def write_forecast_city(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.ForecastCity):
        raise wrong_type(label, model, "seis.ForecastCity")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.name, "ForecastCity.name")
    pieces.append(f"{inner}<Name>{text}</Name>")
    text = escaped(model.code, "ForecastCity.code")
    pieces.append(f"{inner}<Code>{text}</Code>")
    pieces.append(f"{indent}</{name}>")


def write_forecast_area(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.ForecastArea):
        raise wrong_type(label, model, "seis.ForecastArea")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.name, "ForecastArea.name")
    pieces.append(f"{inner}<Name>{text}</Name>")
    text = escaped(model.code, "ForecastArea.code")
    pieces.append(f"{inner}<Code>{text}</Code>")
    for item in model.cities if type(model.cities) is list else counted(model.cities, "ForecastArea.cities", 0, None):
        write_forecast_city(out, item, "ForecastArea.cities", inner, "City")
    pieces.append(f"{indent}</{name}>")


def write_kind(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.Kind):
        raise wrong_type(label, model, "seis.Kind")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.name, "Kind.name")
    pieces.append(f"{inner}<Name>{text}</Name>")
    text = escaped(model.code, "Kind.code")
    pieces.append(f"{inner}<Code>{text}</Code>")
    pieces.append(f"{indent}</{name}>")


def write_category(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.Category):
        raise wrong_type(label, model, "seis.Category")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    write_kind(out, model.kind, "Category.kind", inner, "Kind")
    if model.last_kind is not None:
        write_kind(out, model.last_kind, "Category.last_kind", inner, "LastKind")
    pieces.append(f"{indent}</{name}>")


def write_first_height(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.FirstHeight):
        raise wrong_type(label, model, "seis.FirstHeight")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.arrival_time_from is not None:
        text = spelled(scalars.spell_datetime, model.arrival_time_from, "FirstHeight.arrival_time_from")
        pieces.append(f"{inner}<ArrivalTimeFrom>{text}</ArrivalTimeFrom>")
    if model.arrival_time_to is not None:
        text = spelled(scalars.spell_datetime, model.arrival_time_to, "FirstHeight.arrival_time_to")
        pieces.append(f"{inner}<ArrivalTimeTo>{text}</ArrivalTimeTo>")
    if model.arrival_time is not None:
        text = spelled(scalars.spell_datetime, model.arrival_time, "FirstHeight.arrival_time")
        pieces.append(f"{inner}<ArrivalTime>{text}</ArrivalTime>")
    if model.condition is not None:
        text = escaped(model.condition, "FirstHeight.condition")
        pieces.append(f"{inner}<Condition>{text}</Condition>")
    if model.initial is not None:
        text = escaped(model.initial, "FirstHeight.initial")
        pieces.append(f"{inner}<Initial>{text}</Initial>")
    if model.tsunami_height is not None:
        eb_writes.write_tsunami_height(
            out, model.tsunami_height, "FirstHeight.tsunami_height", inner, "jmx_eb:TsunamiHeight"
        )
    if model.revise is not None:
        text = escaped(model.revise, "FirstHeight.revise")
        pieces.append(f"{inner}<Revise>{text}</Revise>")
    if model.period is not None:
        text = spelled(scalars.spell_float, model.period, "FirstHeight.period")
        pieces.append(f"{inner}<Period>{text}</Period>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_max_height(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.MaxHeight):
        raise wrong_type(label, model, "seis.MaxHeight")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.date_time is not None:
        text = spelled(scalars.spell_datetime, model.date_time, "MaxHeight.date_time")
        pieces.append(f"{inner}<DateTime>{text}</DateTime>")
    if model.condition is not None:
        text = escaped(model.condition, "MaxHeight.condition")
        pieces.append(f"{inner}<Condition>{text}</Condition>")
    if model.tsunami_height_from is not None:
        eb_writes.write_tsunami_height(
            out, model.tsunami_height_from, "MaxHeight.tsunami_height_from", inner, "TsunamiHeightFrom"
        )
    if model.tsunami_height_to is not None:
        eb_writes.write_tsunami_height(
            out, model.tsunami_height_to, "MaxHeight.tsunami_height_to", inner, "TsunamiHeightTo"
        )
    if model.tsunami_height is not None:
        eb_writes.write_tsunami_height(
            out, model.tsunami_height, "MaxHeight.tsunami_height", inner, "jmx_eb:TsunamiHeight"
        )
    if model.revise is not None:
        text = escaped(model.revise, "MaxHeight.revise")
        pieces.append(f"{inner}<Revise>{text}</Revise>")
    if model.period is not None:
        text = spelled(scalars.spell_float, model.period, "MaxHeight.period")
        pieces.append(f"{inner}<Period>{text}</Period>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_current_height(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.CurrentHeight):
        raise wrong_type(label, model, "seis.CurrentHeight")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.start_time is not None:
        text = spelled(scalars.spell_datetime, model.start_time, "CurrentHeight.start_time")
        pieces.append(f"{inner}<StartTime>{text}</StartTime>")
    if model.end_time is not None:
        text = spelled(scalars.spell_datetime, model.end_time, "CurrentHeight.end_time")
        pieces.append(f"{inner}<EndTime>{text}</EndTime>")
    if model.condition is not None:
        text = escaped(model.condition, "CurrentHeight.condition")
        pieces.append(f"{inner}<Condition>{text}</Condition>")
    if model.tsunami_height is not None:
        eb_writes.write_tsunami_height(
            out, model.tsunami_height, "CurrentHeight.tsunami_height", inner, "jmx_eb:TsunamiHeight"
        )
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_tsunami_station(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.TsunamiStation):
        raise wrong_type(label, model, "seis.TsunamiStation")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.name, "TsunamiStation.name")
    pieces.append(f"{inner}<Name>{text}</Name>")
    text = escaped(model.code, "TsunamiStation.code")
    pieces.append(f"{inner}<Code>{text}</Code>")
    if model.sensor is not None:
        text = escaped(model.sensor, "TsunamiStation.sensor")
        pieces.append(f"{inner}<Sensor>{text}</Sensor>")
    if model.high_tide_date_time is not None:
        text = spelled(scalars.spell_datetime, model.high_tide_date_time, "TsunamiStation.high_tide_date_time")
        pieces.append(f"{inner}<HighTideDateTime>{text}</HighTideDateTime>")
    write_first_height(out, model.first_height, "TsunamiStation.first_height", inner, "FirstHeight")
    if model.max_height is not None:
        write_max_height(out, model.max_height, "TsunamiStation.max_height", inner, "MaxHeight")
    if model.current_height is not None:
        write_current_height(out, model.current_height, "TsunamiStation.current_height", inner, "CurrentHeight")
    pieces.append(f"{indent}</{name}>")


def write_tsunami_item(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.TsunamiItem):
        raise wrong_type(label, model, "seis.TsunamiItem")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    write_forecast_area(out, model.area, "TsunamiItem.area", inner, "Area")
    if model.category is not None:
        write_category(out, model.category, "TsunamiItem.category", inner, "Category")
    if model.first_height is not None:
        write_first_height(out, model.first_height, "TsunamiItem.first_height", inner, "FirstHeight")
    if model.max_height is not None:
        write_max_height(out, model.max_height, "TsunamiItem.max_height", inner, "MaxHeight")
    if model.duration is not None:
        text = spelled(scalars.spell_duration, model.duration, "TsunamiItem.duration")
        pieces.append(f"{inner}<Duration>{text}</Duration>")
    for item in (
        model.stations if type(model.stations) is list else counted(model.stations, "TsunamiItem.stations", 0, None)
    ):
        write_tsunami_station(out, item, "TsunamiItem.stations", inner, "Station")
    pieces.append(f"{indent}</{name}>")


def write_tsunami_detail(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.TsunamiDetail):
        raise wrong_type(label, model, "seis.TsunamiDetail")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    if model.code_define is not None:
        write_code_define(out, model.code_define, "TsunamiDetail.code_define", inner, "CodeDefine")
    for item in counted(model.items, "TsunamiDetail.items", 1, None):
        write_tsunami_item(out, item, "TsunamiDetail.items", inner, "Item")
    pieces.append(f"{indent}</{name}>")


def write_tsunami(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.Tsunami):
        raise wrong_type(label, model, "seis.Tsunami")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.release is not None:
        text = escaped(model.release, "Tsunami.release")
        pieces.append(f"{inner}<Release>{text}</Release>")
    if model.observation is not None:
        write_tsunami_detail(out, model.observation, "Tsunami.observation", inner, "Observation")
    if model.estimation is not None:
        write_tsunami_detail(out, model.estimation, "Tsunami.estimation", inner, "Estimation")
    if model.forecast is not None:
        write_tsunami_detail(out, model.forecast, "Tsunami.forecast", inner, "Forecast")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_hypo_area_code(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.HypoAreaCode):
        raise wrong_type(label, model, "seis.HypoAreaCode")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "HypoAreaCode.type")
    attributes += f' type="{text}"'
    pieces = out.pieces
    text = escaped(model.value, "HypoAreaCode.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_hypo_area_reduce_code(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, seis.HypoAreaReduceCode):
        raise wrong_type(label, model, "seis.HypoAreaReduceCode")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "HypoAreaReduceCode.type")
    attributes += f' type="{text}"'
    pieces = out.pieces
    text = escaped(model.value, "HypoAreaReduceCode.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_hypo_area_detailed_code(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, seis.HypoAreaDetailedCode):
        raise wrong_type(label, model, "seis.HypoAreaDetailedCode")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "HypoAreaDetailedCode.type")
    attributes += f' type="{text}"'
    pieces = out.pieces
    text = escaped(model.value, "HypoAreaDetailedCode.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_hypo_area_mark_code(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, seis.HypoAreaMarkCode):
        raise wrong_type(label, model, "seis.HypoAreaMarkCode")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "HypoAreaMarkCode.type")
    attributes += f' type="{text}"'
    pieces = out.pieces
    text = escaped(model.value, "HypoAreaMarkCode.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_hypo_area_distance(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, seis.HypoAreaDistance):
        raise wrong_type(label, model, "seis.HypoAreaDistance")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.unit, "HypoAreaDistance.unit")
    attributes += f' unit="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_int, model.value, "HypoAreaDistance.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_hypo_area(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.HypoArea):
        raise wrong_type(label, model, "seis.HypoArea")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.name, "HypoArea.name")
    pieces.append(f"{inner}<Name>{text}</Name>")
    write_hypo_area_code(out, model.code, "HypoArea.code", inner, "Code")
    for item in counted(model.coordinates, "HypoArea.coordinates", 1, None):
        eb_writes.write_coordinate(out, item, "HypoArea.coordinates", inner, "jmx_eb:Coordinate")
    if model.reduce_name is not None:
        text = escaped(model.reduce_name, "HypoArea.reduce_name")
        pieces.append(f"{inner}<ReduceName>{text}</ReduceName>")
    if model.reduce_code is not None:
        write_hypo_area_reduce_code(out, model.reduce_code, "HypoArea.reduce_code", inner, "ReduceCode")
    if model.detailed_name is not None:
        text = escaped(model.detailed_name, "HypoArea.detailed_name")
        pieces.append(f"{inner}<DetailedName>{text}</DetailedName>")
    if model.detailed_code is not None:
        write_hypo_area_detailed_code(out, model.detailed_code, "HypoArea.detailed_code", inner, "DetailedCode")
    if model.name_from_mark is not None:
        text = escaped(model.name_from_mark, "HypoArea.name_from_mark")
        pieces.append(f"{inner}<NameFromMark>{text}</NameFromMark>")
    if model.mark_code is not None:
        write_hypo_area_mark_code(out, model.mark_code, "HypoArea.mark_code", inner, "MarkCode")
    if model.direction is not None:
        text = escaped(model.direction, "HypoArea.direction")
        pieces.append(f"{inner}<Direction>{text}</Direction>")
    if model.distance is not None:
        write_hypo_area_distance(out, model.distance, "HypoArea.distance", inner, "Distance")
    if model.land_or_sea is not None:
        text = escaped(model.land_or_sea, "HypoArea.land_or_sea")
        pieces.append(f"{inner}<LandOrSea>{text}</LandOrSea>")
    pieces.append(f"{indent}</{name}>")


def write_hypocenter(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.Hypocenter):
        raise wrong_type(label, model, "seis.Hypocenter")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    write_hypo_area(out, model.area, "Hypocenter.area", inner, "Area")
    if model.source is not None:
        text = escaped(model.source, "Hypocenter.source")
        pieces.append(f"{inner}<Source>{text}</Source>")
    if model.accuracy is not None:
        write_accuracy(out, model.accuracy, "Hypocenter.accuracy", inner, "Accuracy")
    pieces.append(f"{indent}</{name}>")


def write_earthquake(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.Earthquake):
        raise wrong_type(label, model, "seis.Earthquake")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    if model.origin_time is not None:
        text = spelled(scalars.spell_datetime, model.origin_time, "Earthquake.origin_time")
        pieces.append(f"{inner}<OriginTime>{text}</OriginTime>")
    text = spelled(scalars.spell_datetime, model.arrival_time, "Earthquake.arrival_time")
    pieces.append(f"{inner}<ArrivalTime>{text}</ArrivalTime>")
    if model.condition is not None:
        text = escaped(model.condition, "Earthquake.condition")
        pieces.append(f"{inner}<Condition>{text}</Condition>")
    if model.hypocenter is not None:
        write_hypocenter(out, model.hypocenter, "Earthquake.hypocenter", inner, "Hypocenter")
    for item in counted(model.magnitudes, "Earthquake.magnitudes", 1, None):
        eb_writes.write_magnitude(out, item, "Earthquake.magnitudes", inner, "jmx_eb:Magnitude")
    pieces.append(f"{indent}</{name}>")


def write_forecast_int(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.ForecastInt):
        raise wrong_type(label, model, "seis.ForecastInt")
    if model.unknown:
        out.has_unknown_parts = True
    if model.bound is not None:
        text = quoted(model.bound, "ForecastInt.bound")
        attributes += f' bound="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.from_ is not None:
        text = escaped(model.from_, "ForecastInt.from_")
        pieces.append(f"{inner}<From>{text}</From>")
    if model.to is not None:
        text = escaped(model.to, "ForecastInt.to")
        pieces.append(f"{inner}<To>{text}</To>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_forecast_lg_int(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.ForecastLgInt):
        raise wrong_type(label, model, "seis.ForecastLgInt")
    if model.unknown:
        out.has_unknown_parts = True
    if model.bound is not None:
        text = quoted(model.bound, "ForecastLgInt.bound")
        attributes += f' bound="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.from_ is not None:
        text = escaped(model.from_, "ForecastLgInt.from_")
        pieces.append(f"{inner}<From>{text}</From>")
    if model.to is not None:
        text = escaped(model.to, "ForecastLgInt.to")
        pieces.append(f"{inner}<To>{text}</To>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_intensity_appendix(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, seis.IntensityAppendix):
        raise wrong_type(label, model, "seis.IntensityAppendix")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = spelled(scalars.spell_int, model.max_int_change, "IntensityAppendix.max_int_change")
    pieces.append(f"{inner}<MaxIntChange>{text}</MaxIntChange>")
    if model.max_lg_int_change is not None:
        text = spelled(scalars.spell_int, model.max_lg_int_change, "IntensityAppendix.max_lg_int_change")
        pieces.append(f"{inner}<MaxLgIntChange>{text}</MaxLgIntChange>")
    text = spelled(scalars.spell_int, model.max_int_change_reason, "IntensityAppendix.max_int_change_reason")
    pieces.append(f"{inner}<MaxIntChangeReason>{text}</MaxIntChangeReason>")
    if model.max_lg_int_change_reason is not None:
        text = spelled(scalars.spell_int, model.max_lg_int_change_reason, "IntensityAppendix.max_lg_int_change_reason")
        pieces.append(f"{inner}<MaxLgIntChangeReason>{text}</MaxLgIntChangeReason>")
    pieces.append(f"{indent}</{name}>")


def write_lg_int_per_period(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, seis.LgIntPerPeriod):
        raise wrong_type(label, model, "seis.LgIntPerPeriod")
    if model.unknown:
        out.has_unknown_parts = True
    if model.periodic_band is not None:
        text = spelled(scalars.spell_int, model.periodic_band, "LgIntPerPeriod.periodic_band")
        attributes += f' PeriodicBand="{text}"'
    if model.period is not None:
        text = spelled(scalars.spell_float, model.period, "LgIntPerPeriod.period")
        attributes += f' Period="{text}"'
    if model.period_unit is not None:
        text = quoted(model.period_unit, "LgIntPerPeriod.period_unit")
        attributes += f' PeriodUnit="{text}"'
    pieces = out.pieces
    text = escaped(model.value, "LgIntPerPeriod.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_sva(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.Sva):
        raise wrong_type(label, model, "seis.Sva")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.unit, "Sva.unit")
    attributes += f' unit="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float, model.value, "Sva.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_sva_per_period(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.SvaPerPeriod):
        raise wrong_type(label, model, "seis.SvaPerPeriod")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.unit, "SvaPerPeriod.unit")
    attributes += f' unit="{text}"'
    if model.periodic_band is not None:
        text = spelled(scalars.spell_int, model.periodic_band, "SvaPerPeriod.periodic_band")
        attributes += f' PeriodicBand="{text}"'
    if model.period is not None:
        text = spelled(scalars.spell_float, model.period, "SvaPerPeriod.period")
        attributes += f' Period="{text}"'
    if model.period_unit is not None:
        text = quoted(model.period_unit, "SvaPerPeriod.period_unit")
        attributes += f' PeriodUnit="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float, model.value, "SvaPerPeriod.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_intensity_station(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, seis.IntensityStation):
        raise wrong_type(label, model, "seis.IntensityStation")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.name, "IntensityStation.name")
    pieces.append(f"{inner}<Name>{text}</Name>")
    text = escaped(model.code, "IntensityStation.code")
    pieces.append(f"{inner}<Code>{text}</Code>")
    if model.int is not None:
        text = escaped(model.int, "IntensityStation.int")
        pieces.append(f"{inner}<Int>{text}</Int>")
    if model.k is not None:
        text = spelled(scalars.spell_float, model.k, "IntensityStation.k")
        pieces.append(f"{inner}<K>{text}</K>")
    if model.lg_int is not None:
        text = escaped(model.lg_int, "IntensityStation.lg_int")
        pieces.append(f"{inner}<LgInt>{text}</LgInt>")
    for item in (
        model.lg_int_per_periods
        if type(model.lg_int_per_periods) is list
        else counted(model.lg_int_per_periods, "IntensityStation.lg_int_per_periods", 0, None)
    ):
        write_lg_int_per_period(out, item, "IntensityStation.lg_int_per_periods", inner, "LgIntPerPeriod")
    if model.sva is not None:
        write_sva(out, model.sva, "IntensityStation.sva", inner, "Sva")
    for item in (
        model.sva_per_periods
        if type(model.sva_per_periods) is list
        else counted(model.sva_per_periods, "IntensityStation.sva_per_periods", 0, None)
    ):
        write_sva_per_period(out, item, "IntensityStation.sva_per_periods", inner, "SvaPerPeriod")
    if model.revise is not None:
        text = escaped(model.revise, "IntensityStation.revise")
        pieces.append(f"{inner}<Revise>{text}</Revise>")
    pieces.append(f"{indent}</{name}>")


def write_intensity_city(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.IntensityCity):
        raise wrong_type(label, model, "seis.IntensityCity")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.name, "IntensityCity.name")
    pieces.append(f"{inner}<Name>{text}</Name>")
    text = escaped(model.code, "IntensityCity.code")
    pieces.append(f"{inner}<Code>{text}</Code>")
    if model.category is not None:
        write_category(out, model.category, "IntensityCity.category", inner, "Category")
    if model.max_int is not None:
        text = escaped(model.max_int, "IntensityCity.max_int")
        pieces.append(f"{inner}<MaxInt>{text}</MaxInt>")
    if model.max_lg_int is not None:
        text = escaped(model.max_lg_int, "IntensityCity.max_lg_int")
        pieces.append(f"{inner}<MaxLgInt>{text}</MaxLgInt>")
    if model.forecast_int is not None:
        write_forecast_int(out, model.forecast_int, "IntensityCity.forecast_int", inner, "ForecastInt")
    if model.forecast_lg_int is not None:
        write_forecast_lg_int(out, model.forecast_lg_int, "IntensityCity.forecast_lg_int", inner, "ForecastLgInt")
    if model.arrival_time is not None:
        text = spelled(scalars.spell_datetime, model.arrival_time, "IntensityCity.arrival_time")
        pieces.append(f"{inner}<ArrivalTime>{text}</ArrivalTime>")
    if model.condition is not None:
        text = escaped(model.condition, "IntensityCity.condition")
        pieces.append(f"{inner}<Condition>{text}</Condition>")
    if model.revise is not None:
        text = escaped(model.revise, "IntensityCity.revise")
        pieces.append(f"{inner}<Revise>{text}</Revise>")
    for item in (
        model.intensity_stations
        if type(model.intensity_stations) is list
        else counted(model.intensity_stations, "IntensityCity.intensity_stations", 0, None)
    ):
        write_intensity_station(out, item, "IntensityCity.intensity_stations", inner, "IntensityStation")
    pieces.append(f"{indent}</{name}>")


def write_intensity_area(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.IntensityArea):
        raise wrong_type(label, model, "seis.IntensityArea")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.name, "IntensityArea.name")
    pieces.append(f"{inner}<Name>{text}</Name>")
    text = escaped(model.code, "IntensityArea.code")
    pieces.append(f"{inner}<Code>{text}</Code>")
    if model.category is not None:
        write_category(out, model.category, "IntensityArea.category", inner, "Category")
    if model.max_int is not None:
        text = escaped(model.max_int, "IntensityArea.max_int")
        pieces.append(f"{inner}<MaxInt>{text}</MaxInt>")
    if model.max_lg_int is not None:
        text = escaped(model.max_lg_int, "IntensityArea.max_lg_int")
        pieces.append(f"{inner}<MaxLgInt>{text}</MaxLgInt>")
    if model.forecast_int is not None:
        write_forecast_int(out, model.forecast_int, "IntensityArea.forecast_int", inner, "ForecastInt")
    if model.forecast_lg_int is not None:
        write_forecast_lg_int(out, model.forecast_lg_int, "IntensityArea.forecast_lg_int", inner, "ForecastLgInt")
    if model.arrival_time is not None:
        text = spelled(scalars.spell_datetime, model.arrival_time, "IntensityArea.arrival_time")
        pieces.append(f"{inner}<ArrivalTime>{text}</ArrivalTime>")
    if model.condition is not None:
        text = escaped(model.condition, "IntensityArea.condition")
        pieces.append(f"{inner}<Condition>{text}</Condition>")
    if model.revise is not None:
        text = escaped(model.revise, "IntensityArea.revise")
        pieces.append(f"{inner}<Revise>{text}</Revise>")
    for item in model.cities if type(model.cities) is list else counted(model.cities, "IntensityArea.cities", 0, None):
        write_intensity_city(out, item, "IntensityArea.cities", inner, "City")
    for item in (
        model.intensity_stations
        if type(model.intensity_stations) is list
        else counted(model.intensity_stations, "IntensityArea.intensity_stations", 0, None)
    ):
        write_intensity_station(out, item, "IntensityArea.intensity_stations", inner, "IntensityStation")
    pieces.append(f"{indent}</{name}>")


def write_intensity_pref(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.IntensityPref):
        raise wrong_type(label, model, "seis.IntensityPref")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.name, "IntensityPref.name")
    pieces.append(f"{inner}<Name>{text}</Name>")
    text = escaped(model.code, "IntensityPref.code")
    pieces.append(f"{inner}<Code>{text}</Code>")
    if model.category is not None:
        write_category(out, model.category, "IntensityPref.category", inner, "Category")
    if model.max_int is not None:
        text = escaped(model.max_int, "IntensityPref.max_int")
        pieces.append(f"{inner}<MaxInt>{text}</MaxInt>")
    if model.max_lg_int is not None:
        text = escaped(model.max_lg_int, "IntensityPref.max_lg_int")
        pieces.append(f"{inner}<MaxLgInt>{text}</MaxLgInt>")
    if model.forecast_int is not None:
        write_forecast_int(out, model.forecast_int, "IntensityPref.forecast_int", inner, "ForecastInt")
    if model.forecast_lg_int is not None:
        write_forecast_lg_int(out, model.forecast_lg_int, "IntensityPref.forecast_lg_int", inner, "ForecastLgInt")
    if model.arrival_time is not None:
        text = spelled(scalars.spell_datetime, model.arrival_time, "IntensityPref.arrival_time")
        pieces.append(f"{inner}<ArrivalTime>{text}</ArrivalTime>")
    if model.condition is not None:
        text = escaped(model.condition, "IntensityPref.condition")
        pieces.append(f"{inner}<Condition>{text}</Condition>")
    if model.revise is not None:
        text = escaped(model.revise, "IntensityPref.revise")
        pieces.append(f"{inner}<Revise>{text}</Revise>")
    for item in model.areas if type(model.areas) is list else counted(model.areas, "IntensityPref.areas", 0, None):
        write_intensity_area(out, item, "IntensityPref.areas", inner, "Area")
    pieces.append(f"{indent}</{name}>")


def write_intensity_detail(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, seis.IntensityDetail):
        raise wrong_type(label, model, "seis.IntensityDetail")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.code_define is not None:
        write_code_define(out, model.code_define, "IntensityDetail.code_define", inner, "CodeDefine")
    if model.max_int is not None:
        text = escaped(model.max_int, "IntensityDetail.max_int")
        pieces.append(f"{inner}<MaxInt>{text}</MaxInt>")
    if model.max_lg_int is not None:
        text = escaped(model.max_lg_int, "IntensityDetail.max_lg_int")
        pieces.append(f"{inner}<MaxLgInt>{text}</MaxLgInt>")
    if model.lg_category is not None:
        text = escaped(model.lg_category, "IntensityDetail.lg_category")
        pieces.append(f"{inner}<LgCategory>{text}</LgCategory>")
    if model.forecast_int is not None:
        write_forecast_int(out, model.forecast_int, "IntensityDetail.forecast_int", inner, "ForecastInt")
    if model.forecast_lg_int is not None:
        write_forecast_lg_int(out, model.forecast_lg_int, "IntensityDetail.forecast_lg_int", inner, "ForecastLgInt")
    if model.appendix is not None:
        write_intensity_appendix(out, model.appendix, "IntensityDetail.appendix", inner, "Appendix")
    for item in model.prefs if type(model.prefs) is list else counted(model.prefs, "IntensityDetail.prefs", 0, None):
        write_intensity_pref(out, item, "IntensityDetail.prefs", inner, "Pref")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_intensity(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.Intensity):
        raise wrong_type(label, model, "seis.Intensity")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.forecast is not None:
        write_intensity_detail(out, model.forecast, "Intensity.forecast", inner, "Forecast")
    if model.observation is not None:
        write_intensity_detail(out, model.observation, "Intensity.observation", inner, "Observation")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_info_serial(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.InfoSerial):
        raise wrong_type(label, model, "seis.InfoSerial")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.code_type, "InfoSerial.code_type")
    attributes += f' codeType="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.name, "InfoSerial.name")
    pieces.append(f"{inner}<Name>{text}</Name>")
    text = escaped(model.code, "InfoSerial.code")
    pieces.append(f"{inner}<Code>{text}</Code>")
    pieces.append(f"{indent}</{name}>")


def write_tokai(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.Tokai):
        raise wrong_type(label, model, "seis.Tokai")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.info_kind, "Tokai.info_kind")
    pieces.append(f"{inner}<InfoKind>{text}</InfoKind>")
    if model.info_serial is not None:
        write_info_serial(out, model.info_serial, "Tokai.info_serial", inner, "InfoSerial")
    text = escaped(model.text, "Tokai.text")
    pieces.append(f"{inner}<Text>{text}</Text>")
    pieces.append(f"{indent}</{name}>")


def write_earthquake_info(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.EarthquakeInfo):
        raise wrong_type(label, model, "seis.EarthquakeInfo")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "EarthquakeInfo.type")
    attributes += f' type="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.info_kind, "EarthquakeInfo.info_kind")
    pieces.append(f"{inner}<InfoKind>{text}</InfoKind>")
    if model.info_serial is not None:
        write_info_serial(out, model.info_serial, "EarthquakeInfo.info_serial", inner, "InfoSerial")
    text = escaped(model.text, "EarthquakeInfo.text")
    pieces.append(f"{inner}<Text>{text}</Text>")
    if model.appendix is not None:
        text = escaped(model.appendix, "EarthquakeInfo.appendix")
        pieces.append(f"{inner}<Appendix>{text}</Appendix>")
    pieces.append(f"{indent}</{name}>")


def write_count_data(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.CountData):
        raise wrong_type(label, model, "seis.CountData")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "CountData.type")
    attributes += f' type="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = spelled(scalars.spell_datetime, model.start_time, "CountData.start_time")
    pieces.append(f"{inner}<StartTime>{text}</StartTime>")
    text = spelled(scalars.spell_datetime, model.end_time, "CountData.end_time")
    pieces.append(f"{inner}<EndTime>{text}</EndTime>")
    text = spelled(scalars.spell_int, model.number, "CountData.number")
    pieces.append(f"{inner}<Number>{text}</Number>")
    text = spelled(scalars.spell_int, model.felt_number, "CountData.felt_number")
    pieces.append(f"{inner}<FeltNumber>{text}</FeltNumber>")
    if model.condition is not None:
        text = escaped(model.condition, "CountData.condition")
        pieces.append(f"{inner}<Condition>{text}</Condition>")
    pieces.append(f"{indent}</{name}>")


def write_earthquake_count(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, seis.EarthquakeCount):
        raise wrong_type(label, model, "seis.EarthquakeCount")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(model.items, "EarthquakeCount.items", 1, None):
        write_count_data(out, item, "EarthquakeCount.items", inner, "Item")
    pieces.append(f"{indent}</{name}>")


def write_comment_form(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.CommentForm):
        raise wrong_type(label, model, "seis.CommentForm")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.code_type, "CommentForm.code_type")
    attributes += f' codeType="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    text = escaped(model.text, "CommentForm.text")
    pieces.append(f"{inner}<Text>{text}</Text>")
    text = spelled(scalars.spell_tokens, model.codes, "CommentForm.codes")
    pieces.append(f"{inner}<Code>{text}</Code>")
    pieces.append(f"{indent}</{name}>")


def write_comment(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.Comment):
        raise wrong_type(label, model, "seis.Comment")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.warning_comment is not None:
        write_comment_form(out, model.warning_comment, "Comment.warning_comment", inner, "WarningComment")
    if model.forecast_comment is not None:
        write_comment_form(out, model.forecast_comment, "Comment.forecast_comment", inner, "ForecastComment")
    if model.observation_comment is not None:
        write_comment_form(out, model.observation_comment, "Comment.observation_comment", inner, "ObservationComment")
    if model.var_comment is not None:
        write_comment_form(out, model.var_comment, "Comment.var_comment", inner, "VarComment")
    if model.free_form_comment is not None:
        text = escaped(model.free_form_comment, "Comment.free_form_comment")
        pieces.append(f"{inner}<FreeFormComment>{text}</FreeFormComment>")
    if model.uri is not None:
        text = escaped(model.uri, "Comment.uri")
        pieces.append(f"{inner}<URI>{text}</URI>")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_body(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, seis.Body):
        raise wrong_type(label, model, "seis.Body")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.naming is not None:
        write_naming(out, model.naming, "Body.naming", inner, "Naming")
    if model.tsunami is not None:
        write_tsunami(out, model.tsunami, "Body.tsunami", inner, "Tsunami")
    for item in (
        model.earthquakes
        if type(model.earthquakes) is list
        else counted(model.earthquakes, "Body.earthquakes", 0, None)
    ):
        write_earthquake(out, item, "Body.earthquakes", inner, "Earthquake")
    if model.intensity is not None:
        write_intensity(out, model.intensity, "Body.intensity", inner, "Intensity")
    if model.tokai is not None:
        write_tokai(out, model.tokai, "Body.tokai", inner, "Tokai")
    if model.earthquake_info is not None:
        write_earthquake_info(out, model.earthquake_info, "Body.earthquake_info", inner, "EarthquakeInfo")
    if model.earthquake_count is not None:
        write_earthquake_count(out, model.earthquake_count, "Body.earthquake_count", inner, "EarthquakeCount")
    if model.aftershock is not None:
        write_aftershocks(out, model.aftershock, "Body.aftershock", inner, "Aftershock")
    if model.text is not None:
        text = escaped(model.text, "Body.text")
        pieces.append(f"{inner}<Text>{text}</Text>")
    if model.next_advisory is not None:
        text = escaped(model.next_advisory, "Body.next_advisory")
        pieces.append(f"{inner}<NextAdvisory>{text}</NextAdvisory>")
    if model.comments is not None:
        write_comment(out, model.comments, "Body.comments", inner, "Comments")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


PREFIXES: dict[str, str] = {
    "http://xml.kishou.go.jp/jmaxml1/elementBasis1/": "jmx_eb",
}
WRITERS = {
    "AccuracyEpicenter": write_accuracy_epicenter,
    "AccuracyDepth": write_accuracy_depth,
    "AccuracyMagnitude": write_accuracy_magnitude,
    "Accuracy": write_accuracy,
    "AftershockItem": write_aftershock_item,
    "Aftershocks": write_aftershocks,
    "Naming": write_naming,
    "CodeDefineType": write_code_define_type,
    "CodeDefine": write_code_define,
    "ForecastCity": write_forecast_city,
    "ForecastArea": write_forecast_area,
    "Kind": write_kind,
    "Category": write_category,
    "FirstHeight": write_first_height,
    "MaxHeight": write_max_height,
    "CurrentHeight": write_current_height,
    "TsunamiStation": write_tsunami_station,
    "TsunamiItem": write_tsunami_item,
    "TsunamiDetail": write_tsunami_detail,
    "Tsunami": write_tsunami,
    "HypoAreaCode": write_hypo_area_code,
    "HypoAreaReduceCode": write_hypo_area_reduce_code,
    "HypoAreaDetailedCode": write_hypo_area_detailed_code,
    "HypoAreaMarkCode": write_hypo_area_mark_code,
    "HypoAreaDistance": write_hypo_area_distance,
    "HypoArea": write_hypo_area,
    "Hypocenter": write_hypocenter,
    "Earthquake": write_earthquake,
    "ForecastInt": write_forecast_int,
    "ForecastLgInt": write_forecast_lg_int,
    "IntensityAppendix": write_intensity_appendix,
    "LgIntPerPeriod": write_lg_int_per_period,
    "Sva": write_sva,
    "SvaPerPeriod": write_sva_per_period,
    "IntensityStation": write_intensity_station,
    "IntensityCity": write_intensity_city,
    "IntensityArea": write_intensity_area,
    "IntensityPref": write_intensity_pref,
    "IntensityDetail": write_intensity_detail,
    "Intensity": write_intensity,
    "InfoSerial": write_info_serial,
    "Tokai": write_tokai,
    "EarthquakeInfo": write_earthquake_info,
    "CountData": write_count_data,
    "EarthquakeCount": write_earthquake_count,
    "CommentForm": write_comment_form,
    "Comment": write_comment,
    "Body": write_body,
}
