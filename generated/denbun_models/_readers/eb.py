# Generated from JMA's schemas by `make regenerate`. Do not edit: change codegen/ instead.
"""One straight-line reader for each type of `eb`.

A reader only notices that something is wrong. `_structure` then finds what and where.
"""

from lxml.etree import _Element

from denbun_runtime import scalars

from .. import eb
from .._reading import UnreadableError, unknown_parts

# Skips the keyword handling of `__init__`, which is slow.
_new = object.__new__


def read_coordinate(node: _Element) -> eb.Coordinate:
    model = _new(eb.Coordinate)
    model.type = None
    model.datum = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
        elif name == "datum":
            model.datum = scalars.read_enum(eb.Datum, text)
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = node.text or ""
    if len(node):
        irregular = True
    model.unknown = unknown_parts(node, eb.Coordinate) if irregular else ()
    return model


def read_direction(node: _Element) -> eb.Direction:
    model = _new(eb.Direction)
    has_type = False
    model.unit = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = text
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = node.text or ""
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.Direction) if irregular else ()
    return model


def read_bearings(node: _Element) -> eb.Bearings:
    model = _new(eb.Bearings)
    has_type = False
    model.unit = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = text
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_int_or_none(node.text or "")
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.Bearings) if irregular else ()
    return model


def read_radius(node: _Element) -> eb.Radius:
    model = _new(eb.Radius)
    has_type = False
    model.unit = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = text
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_float_or_none(node.text or "")
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.Radius) if irregular else ()
    return model


def read_axis(node: _Element) -> eb.Axis:
    model = _new(eb.Axis)
    model.directions = []
    model.bearings = []
    model.radii = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Radius":
            model.radii.append(read_radius(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Direction":
            model.directions.append(read_direction(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Bearings":
            model.bearings.append(read_bearings(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.radii:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.Axis) if irregular else ()
    return model


def read_axes(node: _Element) -> eb.Axes:
    model = _new(eb.Axes)
    model.axes = []
    model.long_axes = []
    model.short_axes = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Axis":
            model.axes.append(read_axis(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}LongAxis":
            model.long_axes.append(read_axis(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}ShortAxis":
            model.short_axes.append(read_axis(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, eb.Axes) if irregular else ()
    return model


def read_circle(node: _Element) -> eb.Circle:
    model = _new(eb.Circle)
    model.base_points = []
    model.axes = None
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
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}BasePoint":
            model.base_points.append(read_coordinate(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Axes":
            if model.axes is not None:
                raise UnreadableError
            model.axes = read_axes(child)
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, eb.Circle) if irregular else ()
    return model


def read_water_level(node: _Element) -> eb.WaterLevel:
    model = _new(eb.WaterLevel)
    has_type = False
    model.unit = None
    model.ref_id = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = text
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_float_or_none(node.text or "")
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.WaterLevel) if irregular else ()
    return model


def read_discharge(node: _Element) -> eb.Discharge:
    model = _new(eb.Discharge)
    has_type = False
    model.unit = None
    model.ref_id = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = text
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_float_or_none(node.text or "")
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.Discharge) if irregular else ()
    return model


def read_humidity(node: _Element) -> eb.Humidity:
    model = _new(eb.Humidity)
    has_type = False
    model.unit = None
    model.ref_id = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = text
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_float_or_none(node.text or "")
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.Humidity) if irregular else ()
    return model


def read_icing(node: _Element) -> eb.Icing:
    model = _new(eb.Icing)
    has_type = False
    model.unit = None
    model.ref_id = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = text
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = node.text or ""
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.Icing) if irregular else ()
    return model


def read_precipitation(node: _Element) -> eb.Precipitation:
    model = _new(eb.Precipitation)
    has_type = False
    model.unit = None
    model.ref_id = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = text
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_float_or_none(node.text or "")
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.Precipitation) if irregular else ()
    return model


def read_precipitation_based_index(node: _Element) -> eb.PrecipitationBasedIndex:
    model = _new(eb.PrecipitationBasedIndex)
    has_type = False
    model.unit = None
    model.ref_id = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = text
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_float_or_none(node.text or "")
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.PrecipitationBasedIndex) if irregular else ()
    return model


def read_pressure(node: _Element) -> eb.Pressure:
    model = _new(eb.Pressure)
    has_type = False
    model.unit = None
    model.ref_id = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = text
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_float_or_none(node.text or "")
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.Pressure) if irregular else ()
    return model


def read_sea_ice(node: _Element) -> eb.SeaIce:
    model = _new(eb.SeaIce)
    has_type = False
    model.unit = None
    model.ref_id = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = text
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = node.text or ""
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.SeaIce) if irregular else ()
    return model


def read_snow_depth(node: _Element) -> eb.SnowDepth:
    model = _new(eb.SnowDepth)
    has_type = False
    model.unit = None
    model.ref_id = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = text
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_float_or_none(node.text or "")
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.SnowDepth) if irregular else ()
    return model


def read_snowfall_depth(node: _Element) -> eb.SnowfallDepth:
    model = _new(eb.SnowfallDepth)
    has_type = False
    model.unit = None
    model.ref_id = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = text
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_float_or_none(node.text or "")
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.SnowfallDepth) if irregular else ()
    return model


def read_sunshine(node: _Element) -> eb.Sunshine:
    model = _new(eb.Sunshine)
    has_type = False
    model.unit = None
    model.ref_id = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = text
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_float_or_none(node.text or "")
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.Sunshine) if irregular else ()
    return model


def read_temperature(node: _Element) -> eb.Temperature:
    model = _new(eb.Temperature)
    has_type = False
    model.unit = None
    model.ref_id = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = text
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_float_or_none(node.text or "")
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.Temperature) if irregular else ()
    return model


def read_tidal_level(node: _Element) -> eb.TidalLevel:
    model = _new(eb.TidalLevel)
    has_type = False
    model.unit = None
    model.ref_id = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = text
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_float_or_none(node.text or "")
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.TidalLevel) if irregular else ()
    return model


def read_tidal_period(node: _Element) -> eb.TidalPeriod:
    model = _new(eb.TidalPeriod)
    has_type = False
    model.unit = None
    model.ref_id = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = text
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_float_or_none(node.text or "")
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.TidalPeriod) if irregular else ()
    return model


def read_visibility(node: _Element) -> eb.Visibility:
    model = _new(eb.Visibility)
    has_type = False
    model.unit = None
    model.ref_id = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = text
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_float_or_none(node.text or "")
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.Visibility) if irregular else ()
    return model


def read_wave_height(node: _Element) -> eb.WaveHeight:
    model = _new(eb.WaveHeight)
    has_type = False
    model.unit = None
    model.ref_id = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = text
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_float_or_none(node.text or "")
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.WaveHeight) if irregular else ()
    return model


def read_weather(node: _Element) -> eb.Weather:
    model = _new(eb.Weather)
    has_type = False
    model.ref_id = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = node.text or ""
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.Weather) if irregular else ()
    return model


def read_wind_direction(node: _Element) -> eb.WindDirection:
    model = _new(eb.WindDirection)
    has_type = False
    model.unit = None
    model.ref_id = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = text
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = node.text or ""
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.WindDirection) if irregular else ()
    return model


def read_wind_degree(node: _Element) -> eb.WindDegree:
    model = _new(eb.WindDegree)
    has_type = False
    model.unit = None
    model.ref_id = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = text
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_float_or_none(node.text or "")
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.WindDegree) if irregular else ()
    return model


def read_wind_speed(node: _Element) -> eb.WindSpeed:
    model = _new(eb.WindSpeed)
    has_type = False
    model.unit = None
    model.ref_id = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = text
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_float_or_none(node.text or "")
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.WindSpeed) if irregular else ()
    return model


def read_wind_scale(node: _Element) -> eb.WindScale:
    model = _new(eb.WindScale)
    has_type = False
    model.unit = None
    model.ref_id = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = text
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_int_or_none(node.text or "")
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.WindScale) if irregular else ()
    return model


def read_date_time(node: _Element) -> eb.DateTime:
    model = _new(eb.DateTime)
    model.type = None
    model.significant = None
    model.precision = None
    model.dubious = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
        elif name == "significant":
            model.significant = scalars.read_enum(eb.SignificantTo, text)
        elif name == "precision":
            model.precision = text
        elif name == "dubious":
            model.dubious = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_datetime(node.text or "")
    if len(node):
        irregular = True
    model.unknown = unknown_parts(node, eb.DateTime) if irregular else ()
    return model


def read_synopsis(node: _Element) -> eb.Synopsis:
    model = _new(eb.Synopsis)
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
    model.unknown = unknown_parts(node, eb.Synopsis) if irregular else ()
    return model


def read_weather_code(node: _Element) -> eb.WeatherCode:
    model = _new(eb.WeatherCode)
    has_type = False
    model.ref_id = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_int_or_none(node.text or "")
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.WeatherCode) if irregular else ()
    return model


def read_probability_of_precipitation(node: _Element) -> eb.ProbabilityOfPrecipitation:
    model = _new(eb.ProbabilityOfPrecipitation)
    has_type = False
    model.unit = None
    model.ref_id = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = text
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_int_or_none(node.text or "")
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.ProbabilityOfPrecipitation) if irregular else ()
    return model


def read_reliability_class(node: _Element) -> eb.ReliabilityClass:
    model = _new(eb.ReliabilityClass)
    has_type = False
    model.ref_id = None
    model.condition = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        else:
            irregular = True
    model.value = node.text or ""
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.ReliabilityClass) if irregular else ()
    return model


def read_reliability_value(node: _Element) -> eb.ReliabilityValue:
    model = _new(eb.ReliabilityValue)
    has_type = False
    model.ref_id = None
    model.condition = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        else:
            irregular = True
    model.value = node.text or ""
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.ReliabilityValue) if irregular else ()
    return model


def read_typhoon_class(node: _Element) -> eb.TyphoonClass:
    model = _new(eb.TyphoonClass)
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
    model.unknown = unknown_parts(node, eb.TyphoonClass) if irregular else ()
    return model


def read_area_class(node: _Element) -> eb.AreaClass:
    model = _new(eb.AreaClass)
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
    model.unknown = unknown_parts(node, eb.AreaClass) if irregular else ()
    return model


def read_intensity_class(node: _Element) -> eb.IntensityClass:
    model = _new(eb.IntensityClass)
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
    model.unknown = unknown_parts(node, eb.IntensityClass) if irregular else ()
    return model


def read_possibility_rank_of_warning(node: _Element) -> eb.PossibilityRankOfWarning:
    model = _new(eb.PossibilityRankOfWarning)
    has_type = False
    model.ref_id = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = node.text or ""
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.PossibilityRankOfWarning) if irregular else ()
    return model


def read_speed(node: _Element) -> eb.Speed:
    model = _new(eb.Speed)
    has_type = False
    model.unit = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = text
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_float_or_none(node.text or "")
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.Speed) if irregular else ()
    return model


def read_flood_depth(node: _Element) -> eb.FloodDepth:
    model = _new(eb.FloodDepth)
    has_type = False
    model.unit = None
    model.bound = None
    model.ref_id = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = scalars.read_enum(eb.FloodDepthUnit, text)
        elif name == "bound":
            model.bound = text
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_float_or_none(node.text or "")
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.FloodDepth) if irregular else ()
    return model


def read_referable_string(node: _Element) -> eb.ReferableString:
    model = _new(eb.ReferableString)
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
    model.value = node.text or ""
    if len(node):
        irregular = True
    model.unknown = unknown_parts(node, eb.ReferableString) if irregular else ()
    return model


def read_probability(node: _Element) -> eb.Probability:
    model = _new(eb.Probability)
    model.unit = None
    model.bound = None
    model.significant = None
    irregular = False
    for name, text in node.items():
        if name == "unit":
            model.unit = text
        elif name == "bound":
            model.bound = text
        elif name == "significant":
            model.significant = scalars.read_bool(text)
        else:
            irregular = True
    model.value = scalars.read_float(node.text or "")
    if len(node):
        irregular = True
    model.unknown = unknown_parts(node, eb.Probability) if irregular else ()
    return model


def read_threshold(node: _Element) -> eb.Threshold:
    model = _new(eb.Threshold)
    model.type = None
    model.unit = None
    model.description = None
    model.bound = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
        elif name == "unit":
            model.unit = text
        elif name == "description":
            model.description = text
        elif name == "bound":
            model.bound = text
        else:
            irregular = True
    model.value = scalars.read_float(node.text or "")
    if len(node):
        irregular = True
    model.unknown = unknown_parts(node, eb.Threshold) if irregular else ()
    return model


def read_significant_climate_element(node: _Element) -> eb.SignificantClimateElement:
    model = _new(eb.SignificantClimateElement)
    model.texts = []
    model.probability_of_below_normal = None
    model.probability_of_normal = None
    model.probability_of_above_normal = None
    model.probability_of_significantly_below_normal = None
    model.probability_of_significantly_above_normal = None
    model.threshold_of_below_normal = None
    model.threshold_of_above_normal = None
    model.threshold_of_significantly_below_normal = None
    model.threshold_of_significantly_above_normal = None
    has_kind = False
    irregular = False
    for name, text in node.items():
        if name == "kind":
            model.kind = text
            has_kind = True
        else:
            irregular = True
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}Text":
            model.texts.append(read_referable_string(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}ProbabilityOfBelowNormal":
            if model.probability_of_below_normal is not None:
                raise UnreadableError
            model.probability_of_below_normal = read_probability(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}ProbabilityOfNormal":
            if model.probability_of_normal is not None:
                raise UnreadableError
            model.probability_of_normal = read_probability(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}ProbabilityOfAboveNormal":
            if model.probability_of_above_normal is not None:
                raise UnreadableError
            model.probability_of_above_normal = read_probability(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}ProbabilityOfSignificantlyBelowNormal":
            if model.probability_of_significantly_below_normal is not None:
                raise UnreadableError
            model.probability_of_significantly_below_normal = read_probability(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}ProbabilityOfSignificantlyAboveNormal":
            if model.probability_of_significantly_above_normal is not None:
                raise UnreadableError
            model.probability_of_significantly_above_normal = read_probability(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}ThresholdOfBelowNormal":
            if model.threshold_of_below_normal is not None:
                raise UnreadableError
            model.threshold_of_below_normal = read_threshold(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}ThresholdOfAboveNormal":
            if model.threshold_of_above_normal is not None:
                raise UnreadableError
            model.threshold_of_above_normal = read_threshold(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}ThresholdOfSignificantlyBelowNormal":
            if model.threshold_of_significantly_below_normal is not None:
                raise UnreadableError
            model.threshold_of_significantly_below_normal = read_threshold(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}ThresholdOfSignificantlyAboveNormal":
            if model.threshold_of_significantly_above_normal is not None:
                raise UnreadableError
            model.threshold_of_significantly_above_normal = read_threshold(child)
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not model.texts:
        raise UnreadableError
    if not has_kind:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.SignificantClimateElement) if irregular else ()
    return model


def read_climate_feature(node: _Element) -> eb.ClimateFeature:
    model = _new(eb.ClimateFeature)
    model.general_situation_texts = []
    model.significant_climate_elements = []
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}GeneralSituationText":
            model.general_situation_texts.append(read_referable_string(child))
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}SignificantClimateElement":
            model.significant_climate_elements.append(read_significant_climate_element(child))
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, eb.ClimateFeature) if irregular else ()
    return model


def read_comparison(node: _Element) -> eb.Comparison:
    model = _new(eb.Comparison)
    has_type = False
    model.unit = None
    model.ref_id = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = text
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_float_or_none(node.text or "")
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.Comparison) if irregular else ()
    return model


def read_climate_probability_values(node: _Element) -> eb.ClimateProbabilityValues:
    model = _new(eb.ClimateProbabilityValues)
    has_probability_of_below_normal = False
    has_probability_of_normal = False
    has_probability_of_above_normal = False
    has_kind = False
    model.ref_id = None
    irregular = False
    for name, text in node.items():
        if name == "kind":
            model.kind = text
            has_kind = True
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        else:
            irregular = True
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}ProbabilityOfBelowNormal":
            if has_probability_of_below_normal:
                raise UnreadableError
            has_probability_of_below_normal = True
            model.probability_of_below_normal = read_probability(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}ProbabilityOfNormal":
            if has_probability_of_normal:
                raise UnreadableError
            has_probability_of_normal = True
            model.probability_of_normal = read_probability(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}ProbabilityOfAboveNormal":
            if has_probability_of_above_normal:
                raise UnreadableError
            has_probability_of_above_normal = True
            model.probability_of_above_normal = read_probability(child)
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    if not has_probability_of_below_normal:
        raise UnreadableError
    if not has_probability_of_normal:
        raise UnreadableError
    if not has_probability_of_above_normal:
        raise UnreadableError
    if not has_kind:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.ClimateProbabilityValues) if irregular else ()
    return model


def read_class_threshold_of_average(node: _Element) -> eb.ClassThresholdOfAverage:
    model = _new(eb.ClassThresholdOfAverage)
    model.threshold_of_minimum = None
    model.threshold_of_significantly_below_normal = None
    model.threshold_of_below_normal = None
    model.threshold_of_above_normal = None
    model.threshold_of_significantly_above_normal = None
    model.threshold_of_maximum = None
    irregular: object = node.keys()
    gap = node.text
    if gap and not gap.isspace():
        raise UnreadableError
    for child in node[:]:
        tag = child.tag
        if tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}ThresholdOfMinimum":
            if model.threshold_of_minimum is not None:
                raise UnreadableError
            model.threshold_of_minimum = read_threshold(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}ThresholdOfSignificantlyBelowNormal":
            if model.threshold_of_significantly_below_normal is not None:
                raise UnreadableError
            model.threshold_of_significantly_below_normal = read_threshold(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}ThresholdOfBelowNormal":
            if model.threshold_of_below_normal is not None:
                raise UnreadableError
            model.threshold_of_below_normal = read_threshold(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}ThresholdOfAboveNormal":
            if model.threshold_of_above_normal is not None:
                raise UnreadableError
            model.threshold_of_above_normal = read_threshold(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}ThresholdOfSignificantlyAboveNormal":
            if model.threshold_of_significantly_above_normal is not None:
                raise UnreadableError
            model.threshold_of_significantly_above_normal = read_threshold(child)
        elif tag == "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}ThresholdOfMaximum":
            if model.threshold_of_maximum is not None:
                raise UnreadableError
            model.threshold_of_maximum = read_threshold(child)
        else:
            irregular = True
        gap = child.tail
        if gap and not gap.isspace():
            raise UnreadableError
    model.unknown = unknown_parts(node, eb.ClassThresholdOfAverage) if irregular else ()
    return model


def read_solar_zenith_angle(node: _Element) -> eb.SolarZenithAngle:
    model = _new(eb.SolarZenithAngle)
    model.unit = None
    model.ref_id = None
    model.condition = None
    irregular = False
    for name, text in node.items():
        if name == "unit":
            model.unit = scalars.read_enum(eb.SolarZenithAngleUnit, text)
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        else:
            irregular = True
    model.value = scalars.read_float(node.text or "")
    if len(node):
        irregular = True
    model.unknown = unknown_parts(node, eb.SolarZenithAngle) if irregular else ()
    return model


def read_uv_index(node: _Element) -> eb.UvIndex:
    model = _new(eb.UvIndex)
    model.type = None
    model.ref_id = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
        elif name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_float_or_none(node.text or "")
    if len(node):
        irregular = True
    model.unknown = unknown_parts(node, eb.UvIndex) if irregular else ()
    return model


def read_weather_forecast_probability(node: _Element) -> eb.WeatherForecastProbability:
    model = _new(eb.WeatherForecastProbability)
    model.ref_id = None
    model.unit = None
    irregular = False
    for name, text in node.items():
        if name == "refID":
            model.ref_id = scalars.read_int(text)
        elif name == "unit":
            model.unit = text
        else:
            irregular = True
    model.value = scalars.read_float(node.text or "")
    if len(node):
        irregular = True
    model.unknown = unknown_parts(node, eb.WeatherForecastProbability) if irregular else ()
    return model


def read_probability_of_aftershock(node: _Element) -> eb.ProbabilityOfAftershock:
    model = _new(eb.ProbabilityOfAftershock)
    has_type = False
    has_unit = False
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = text
            has_unit = True
        else:
            irregular = True
    model.value = scalars.read_float(node.text or "")
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    if not has_unit:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.ProbabilityOfAftershock) if irregular else ()
    return model


def read_magnitude(node: _Element) -> eb.Magnitude:
    model = _new(eb.Magnitude)
    has_type = False
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_float(node.text or "")
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.Magnitude) if irregular else ()
    return model


def read_tsunami_height(node: _Element) -> eb.TsunamiHeight:
    model = _new(eb.TsunamiHeight)
    has_type = False
    has_unit = False
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
            has_type = True
        elif name == "unit":
            model.unit = text
            has_unit = True
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_float(node.text or "")
    if len(node):
        irregular = True
    if not has_type:
        raise UnreadableError
    if not has_unit:
        raise UnreadableError
    model.unknown = unknown_parts(node, eb.TsunamiHeight) if irregular else ()
    return model


def read_plume_direction(node: _Element) -> eb.PlumeDirection:
    model = _new(eb.PlumeDirection)
    model.type = None
    model.unit = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
        elif name == "unit":
            model.unit = text
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = node.text or ""
    if len(node):
        irregular = True
    model.unknown = unknown_parts(node, eb.PlumeDirection) if irregular else ()
    return model


def read_plume_height(node: _Element) -> eb.PlumeHeight:
    model = _new(eb.PlumeHeight)
    model.type = None
    model.unit = None
    model.condition = None
    model.description = None
    irregular = False
    for name, text in node.items():
        if name == "type":
            model.type = text
        elif name == "unit":
            model.unit = text
        elif name == "condition":
            model.condition = text
        elif name == "description":
            model.description = text
        else:
            irregular = True
    model.value = scalars.read_int_or_none(node.text or "")
    if len(node):
        irregular = True
    model.unknown = unknown_parts(node, eb.PlumeHeight) if irregular else ()
    return model
