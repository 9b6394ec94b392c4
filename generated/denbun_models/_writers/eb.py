# Generated from JMA's schemas by `make regenerate`. Do not edit: change codegen/ instead.
"""One straight-line writer for each type of `eb`."""

from denbun_runtime import scalars
from denbun_runtime.writing import Output, counted, escaped, quoted, spelled, wrong_type

from .. import eb


def write_coordinate(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.Coordinate):
        raise wrong_type(label, model, "eb.Coordinate")
    if model.unknown:
        out.has_unknown_parts = True
    if model.type is not None:
        text = quoted(model.type, "Coordinate.type")
        attributes += f' type="{text}"'
    if model.datum is not None:
        text = quoted(model.datum, "Coordinate.datum")
        attributes += f' datum="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "Coordinate.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "Coordinate.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = escaped(model.value, "Coordinate.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_direction(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.Direction):
        raise wrong_type(label, model, "eb.Direction")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "Direction.type")
    attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "Direction.unit")
        attributes += f' unit="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "Direction.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "Direction.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = escaped(model.value, "Direction.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_bearings(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.Bearings):
        raise wrong_type(label, model, "eb.Bearings")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "Bearings.type")
    attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "Bearings.unit")
        attributes += f' unit="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "Bearings.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "Bearings.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_int_or_none, model.value, "Bearings.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_radius(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.Radius):
        raise wrong_type(label, model, "eb.Radius")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "Radius.type")
    attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "Radius.unit")
        attributes += f' unit="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "Radius.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "Radius.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float_or_none, model.value, "Radius.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_axis(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.Axis):
        raise wrong_type(label, model, "eb.Axis")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in (
        model.directions if type(model.directions) is list else counted(model.directions, "Axis.directions", 0, None)
    ):
        write_direction(out, item, "Axis.directions", inner, "jmx_eb:Direction")
    for item in model.bearings if type(model.bearings) is list else counted(model.bearings, "Axis.bearings", 0, None):
        write_bearings(out, item, "Axis.bearings", inner, "jmx_eb:Bearings")
    for item in counted(model.radii, "Axis.radii", 1, None):
        write_radius(out, item, "Axis.radii", inner, "jmx_eb:Radius")
    pieces.append(f"{indent}</{name}>")


def write_axes(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.Axes):
        raise wrong_type(label, model, "eb.Axes")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    for item in model.axes if type(model.axes) is list else counted(model.axes, "Axes.axes", 0, None):
        write_axis(out, item, "Axes.axes", inner, "jmx_eb:Axis")
    for item in (
        model.long_axes if type(model.long_axes) is list else counted(model.long_axes, "Axes.long_axes", 0, None)
    ):
        write_axis(out, item, "Axes.long_axes", inner, "jmx_eb:LongAxis")
    for item in (
        model.short_axes if type(model.short_axes) is list else counted(model.short_axes, "Axes.short_axes", 0, None)
    ):
        write_axis(out, item, "Axes.short_axes", inner, "jmx_eb:ShortAxis")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_circle(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.Circle):
        raise wrong_type(label, model, "eb.Circle")
    if model.unknown:
        out.has_unknown_parts = True
    if model.type is not None:
        text = quoted(model.type, "Circle.type")
        attributes += f' type="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    for item in (
        model.base_points
        if type(model.base_points) is list
        else counted(model.base_points, "Circle.base_points", 0, None)
    ):
        write_coordinate(out, item, "Circle.base_points", inner, "jmx_eb:BasePoint")
    if model.axes is not None:
        write_axes(out, model.axes, "Circle.axes", inner, "jmx_eb:Axes")
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_water_level(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.WaterLevel):
        raise wrong_type(label, model, "eb.WaterLevel")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "WaterLevel.type")
    attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "WaterLevel.unit")
        attributes += f' unit="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "WaterLevel.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "WaterLevel.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "WaterLevel.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float_or_none, model.value, "WaterLevel.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_discharge(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.Discharge):
        raise wrong_type(label, model, "eb.Discharge")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "Discharge.type")
    attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "Discharge.unit")
        attributes += f' unit="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "Discharge.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "Discharge.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "Discharge.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float_or_none, model.value, "Discharge.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_humidity(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.Humidity):
        raise wrong_type(label, model, "eb.Humidity")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "Humidity.type")
    attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "Humidity.unit")
        attributes += f' unit="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "Humidity.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "Humidity.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "Humidity.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float_or_none, model.value, "Humidity.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_icing(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.Icing):
        raise wrong_type(label, model, "eb.Icing")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "Icing.type")
    attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "Icing.unit")
        attributes += f' unit="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "Icing.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "Icing.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "Icing.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = escaped(model.value, "Icing.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_precipitation(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.Precipitation):
        raise wrong_type(label, model, "eb.Precipitation")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "Precipitation.type")
    attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "Precipitation.unit")
        attributes += f' unit="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "Precipitation.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "Precipitation.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "Precipitation.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float_or_none, model.value, "Precipitation.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_precipitation_based_index(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, eb.PrecipitationBasedIndex):
        raise wrong_type(label, model, "eb.PrecipitationBasedIndex")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "PrecipitationBasedIndex.type")
    attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "PrecipitationBasedIndex.unit")
        attributes += f' unit="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "PrecipitationBasedIndex.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "PrecipitationBasedIndex.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "PrecipitationBasedIndex.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float_or_none, model.value, "PrecipitationBasedIndex.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_pressure(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.Pressure):
        raise wrong_type(label, model, "eb.Pressure")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "Pressure.type")
    attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "Pressure.unit")
        attributes += f' unit="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "Pressure.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "Pressure.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "Pressure.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float_or_none, model.value, "Pressure.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_sea_ice(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.SeaIce):
        raise wrong_type(label, model, "eb.SeaIce")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "SeaIce.type")
    attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "SeaIce.unit")
        attributes += f' unit="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "SeaIce.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "SeaIce.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "SeaIce.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = escaped(model.value, "SeaIce.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_snow_depth(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.SnowDepth):
        raise wrong_type(label, model, "eb.SnowDepth")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "SnowDepth.type")
    attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "SnowDepth.unit")
        attributes += f' unit="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "SnowDepth.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "SnowDepth.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "SnowDepth.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float_or_none, model.value, "SnowDepth.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_snowfall_depth(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.SnowfallDepth):
        raise wrong_type(label, model, "eb.SnowfallDepth")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "SnowfallDepth.type")
    attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "SnowfallDepth.unit")
        attributes += f' unit="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "SnowfallDepth.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "SnowfallDepth.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "SnowfallDepth.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float_or_none, model.value, "SnowfallDepth.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_sunshine(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.Sunshine):
        raise wrong_type(label, model, "eb.Sunshine")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "Sunshine.type")
    attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "Sunshine.unit")
        attributes += f' unit="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "Sunshine.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "Sunshine.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "Sunshine.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float_or_none, model.value, "Sunshine.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_temperature(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.Temperature):
        raise wrong_type(label, model, "eb.Temperature")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "Temperature.type")
    attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "Temperature.unit")
        attributes += f' unit="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "Temperature.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "Temperature.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "Temperature.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float_or_none, model.value, "Temperature.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_tidal_level(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.TidalLevel):
        raise wrong_type(label, model, "eb.TidalLevel")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "TidalLevel.type")
    attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "TidalLevel.unit")
        attributes += f' unit="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "TidalLevel.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "TidalLevel.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "TidalLevel.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float_or_none, model.value, "TidalLevel.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_tidal_period(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.TidalPeriod):
        raise wrong_type(label, model, "eb.TidalPeriod")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "TidalPeriod.type")
    attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "TidalPeriod.unit")
        attributes += f' unit="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "TidalPeriod.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "TidalPeriod.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "TidalPeriod.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float_or_none, model.value, "TidalPeriod.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_visibility(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.Visibility):
        raise wrong_type(label, model, "eb.Visibility")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "Visibility.type")
    attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "Visibility.unit")
        attributes += f' unit="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "Visibility.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "Visibility.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "Visibility.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float_or_none, model.value, "Visibility.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_wave_height(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.WaveHeight):
        raise wrong_type(label, model, "eb.WaveHeight")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "WaveHeight.type")
    attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "WaveHeight.unit")
        attributes += f' unit="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "WaveHeight.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "WaveHeight.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "WaveHeight.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float_or_none, model.value, "WaveHeight.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_weather(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.Weather):
        raise wrong_type(label, model, "eb.Weather")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "Weather.type")
    attributes += f' type="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "Weather.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "Weather.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "Weather.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = escaped(model.value, "Weather.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_wind_direction(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.WindDirection):
        raise wrong_type(label, model, "eb.WindDirection")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "WindDirection.type")
    attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "WindDirection.unit")
        attributes += f' unit="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "WindDirection.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "WindDirection.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "WindDirection.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = escaped(model.value, "WindDirection.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_wind_degree(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.WindDegree):
        raise wrong_type(label, model, "eb.WindDegree")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "WindDegree.type")
    attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "WindDegree.unit")
        attributes += f' unit="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "WindDegree.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "WindDegree.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "WindDegree.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float_or_none, model.value, "WindDegree.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_wind_speed(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.WindSpeed):
        raise wrong_type(label, model, "eb.WindSpeed")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "WindSpeed.type")
    attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "WindSpeed.unit")
        attributes += f' unit="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "WindSpeed.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "WindSpeed.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "WindSpeed.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float_or_none, model.value, "WindSpeed.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_wind_scale(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.WindScale):
        raise wrong_type(label, model, "eb.WindScale")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "WindScale.type")
    attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "WindScale.unit")
        attributes += f' unit="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "WindScale.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "WindScale.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "WindScale.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_int_or_none, model.value, "WindScale.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_date_time(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.DateTime):
        raise wrong_type(label, model, "eb.DateTime")
    if model.unknown:
        out.has_unknown_parts = True
    if model.type is not None:
        text = quoted(model.type, "DateTime.type")
        attributes += f' type="{text}"'
    if model.significant is not None:
        text = quoted(model.significant, "DateTime.significant")
        attributes += f' significant="{text}"'
    if model.precision is not None:
        text = quoted(model.precision, "DateTime.precision")
        attributes += f' precision="{text}"'
    if model.dubious is not None:
        text = quoted(model.dubious, "DateTime.dubious")
        attributes += f' dubious="{text}"'
    if model.description is not None:
        text = quoted(model.description, "DateTime.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_datetime, model.value, "DateTime.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_synopsis(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.Synopsis):
        raise wrong_type(label, model, "eb.Synopsis")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "Synopsis.type")
    attributes += f' type="{text}"'
    pieces = out.pieces
    text = escaped(model.value, "Synopsis.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_weather_code(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.WeatherCode):
        raise wrong_type(label, model, "eb.WeatherCode")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "WeatherCode.type")
    attributes += f' type="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "WeatherCode.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "WeatherCode.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "WeatherCode.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_int_or_none, model.value, "WeatherCode.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_probability_of_precipitation(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, eb.ProbabilityOfPrecipitation):
        raise wrong_type(label, model, "eb.ProbabilityOfPrecipitation")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "ProbabilityOfPrecipitation.type")
    attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "ProbabilityOfPrecipitation.unit")
        attributes += f' unit="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "ProbabilityOfPrecipitation.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "ProbabilityOfPrecipitation.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "ProbabilityOfPrecipitation.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_int_or_none, model.value, "ProbabilityOfPrecipitation.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_reliability_class(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, eb.ReliabilityClass):
        raise wrong_type(label, model, "eb.ReliabilityClass")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "ReliabilityClass.type")
    attributes += f' type="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "ReliabilityClass.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "ReliabilityClass.condition")
        attributes += f' condition="{text}"'
    pieces = out.pieces
    text = escaped(model.value, "ReliabilityClass.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_reliability_value(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, eb.ReliabilityValue):
        raise wrong_type(label, model, "eb.ReliabilityValue")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "ReliabilityValue.type")
    attributes += f' type="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "ReliabilityValue.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "ReliabilityValue.condition")
        attributes += f' condition="{text}"'
    pieces = out.pieces
    text = escaped(model.value, "ReliabilityValue.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_typhoon_class(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.TyphoonClass):
        raise wrong_type(label, model, "eb.TyphoonClass")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "TyphoonClass.type")
    attributes += f' type="{text}"'
    pieces = out.pieces
    text = escaped(model.value, "TyphoonClass.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_area_class(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.AreaClass):
        raise wrong_type(label, model, "eb.AreaClass")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "AreaClass.type")
    attributes += f' type="{text}"'
    pieces = out.pieces
    text = escaped(model.value, "AreaClass.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_intensity_class(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.IntensityClass):
        raise wrong_type(label, model, "eb.IntensityClass")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "IntensityClass.type")
    attributes += f' type="{text}"'
    pieces = out.pieces
    text = escaped(model.value, "IntensityClass.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_possibility_rank_of_warning(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, eb.PossibilityRankOfWarning):
        raise wrong_type(label, model, "eb.PossibilityRankOfWarning")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "PossibilityRankOfWarning.type")
    attributes += f' type="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "PossibilityRankOfWarning.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "PossibilityRankOfWarning.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "PossibilityRankOfWarning.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = escaped(model.value, "PossibilityRankOfWarning.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_speed(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.Speed):
        raise wrong_type(label, model, "eb.Speed")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "Speed.type")
    attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "Speed.unit")
        attributes += f' unit="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "Speed.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "Speed.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float_or_none, model.value, "Speed.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_flood_depth(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.FloodDepth):
        raise wrong_type(label, model, "eb.FloodDepth")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "FloodDepth.type")
    attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "FloodDepth.unit")
        attributes += f' unit="{text}"'
    if model.bound is not None:
        text = quoted(model.bound, "FloodDepth.bound")
        attributes += f' bound="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "FloodDepth.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "FloodDepth.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "FloodDepth.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float_or_none, model.value, "FloodDepth.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_referable_string(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, eb.ReferableString):
        raise wrong_type(label, model, "eb.ReferableString")
    if model.unknown:
        out.has_unknown_parts = True
    if model.type is not None:
        text = quoted(model.type, "ReferableString.type")
        attributes += f' type="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "ReferableString.ref_id")
        attributes += f' refID="{text}"'
    pieces = out.pieces
    text = escaped(model.value, "ReferableString.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_probability(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.Probability):
        raise wrong_type(label, model, "eb.Probability")
    if model.unknown:
        out.has_unknown_parts = True
    if model.unit is not None:
        text = quoted(model.unit, "Probability.unit")
        attributes += f' unit="{text}"'
    if model.bound is not None:
        text = quoted(model.bound, "Probability.bound")
        attributes += f' bound="{text}"'
    if model.significant is not None:
        text = spelled(scalars.spell_bool, model.significant, "Probability.significant")
        attributes += f' significant="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float, model.value, "Probability.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_threshold(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.Threshold):
        raise wrong_type(label, model, "eb.Threshold")
    if model.unknown:
        out.has_unknown_parts = True
    if model.type is not None:
        text = quoted(model.type, "Threshold.type")
        attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "Threshold.unit")
        attributes += f' unit="{text}"'
    if model.description is not None:
        text = quoted(model.description, "Threshold.description")
        attributes += f' description="{text}"'
    if model.bound is not None:
        text = quoted(model.bound, "Threshold.bound")
        attributes += f' bound="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float, model.value, "Threshold.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_significant_climate_element(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, eb.SignificantClimateElement):
        raise wrong_type(label, model, "eb.SignificantClimateElement")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.kind, "SignificantClimateElement.kind")
    attributes += f' kind="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    for item in counted(model.texts, "SignificantClimateElement.texts", 1, None):
        write_referable_string(out, item, "SignificantClimateElement.texts", inner, "jmx_eb:Text")
    if model.probability_of_below_normal is not None:
        write_probability(
            out,
            model.probability_of_below_normal,
            "SignificantClimateElement.probability_of_below_normal",
            inner,
            "jmx_eb:ProbabilityOfBelowNormal",
        )
    if model.probability_of_normal is not None:
        write_probability(
            out,
            model.probability_of_normal,
            "SignificantClimateElement.probability_of_normal",
            inner,
            "jmx_eb:ProbabilityOfNormal",
        )
    if model.probability_of_above_normal is not None:
        write_probability(
            out,
            model.probability_of_above_normal,
            "SignificantClimateElement.probability_of_above_normal",
            inner,
            "jmx_eb:ProbabilityOfAboveNormal",
        )
    if model.probability_of_significantly_below_normal is not None:
        write_probability(
            out,
            model.probability_of_significantly_below_normal,
            "SignificantClimateElement.probability_of_significantly_below_normal",
            inner,
            "jmx_eb:ProbabilityOfSignificantlyBelowNormal",
        )
    if model.probability_of_significantly_above_normal is not None:
        write_probability(
            out,
            model.probability_of_significantly_above_normal,
            "SignificantClimateElement.probability_of_significantly_above_normal",
            inner,
            "jmx_eb:ProbabilityOfSignificantlyAboveNormal",
        )
    if model.threshold_of_below_normal is not None:
        write_threshold(
            out,
            model.threshold_of_below_normal,
            "SignificantClimateElement.threshold_of_below_normal",
            inner,
            "jmx_eb:ThresholdOfBelowNormal",
        )
    if model.threshold_of_above_normal is not None:
        write_threshold(
            out,
            model.threshold_of_above_normal,
            "SignificantClimateElement.threshold_of_above_normal",
            inner,
            "jmx_eb:ThresholdOfAboveNormal",
        )
    if model.threshold_of_significantly_below_normal is not None:
        write_threshold(
            out,
            model.threshold_of_significantly_below_normal,
            "SignificantClimateElement.threshold_of_significantly_below_normal",
            inner,
            "jmx_eb:ThresholdOfSignificantlyBelowNormal",
        )
    if model.threshold_of_significantly_above_normal is not None:
        write_threshold(
            out,
            model.threshold_of_significantly_above_normal,
            "SignificantClimateElement.threshold_of_significantly_above_normal",
            inner,
            "jmx_eb:ThresholdOfSignificantlyAboveNormal",
        )
    pieces.append(f"{indent}</{name}>")


def write_climate_feature(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.ClimateFeature):
        raise wrong_type(label, model, "eb.ClimateFeature")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    for item in (
        model.general_situation_texts
        if type(model.general_situation_texts) is list
        else counted(model.general_situation_texts, "ClimateFeature.general_situation_texts", 0, None)
    ):
        write_referable_string(
            out, item, "ClimateFeature.general_situation_texts", inner, "jmx_eb:GeneralSituationText"
        )
    for item in (
        model.significant_climate_elements
        if type(model.significant_climate_elements) is list
        else counted(model.significant_climate_elements, "ClimateFeature.significant_climate_elements", 0, None)
    ):
        write_significant_climate_element(
            out, item, "ClimateFeature.significant_climate_elements", inner, "jmx_eb:SignificantClimateElement"
        )
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_comparison(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.Comparison):
        raise wrong_type(label, model, "eb.Comparison")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "Comparison.type")
    attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "Comparison.unit")
        attributes += f' unit="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "Comparison.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "Comparison.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "Comparison.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float_or_none, model.value, "Comparison.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_climate_probability_values(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, eb.ClimateProbabilityValues):
        raise wrong_type(label, model, "eb.ClimateProbabilityValues")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.kind, "ClimateProbabilityValues.kind")
    attributes += f' kind="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "ClimateProbabilityValues.ref_id")
        attributes += f' refID="{text}"'
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    write_probability(
        out,
        model.probability_of_below_normal,
        "ClimateProbabilityValues.probability_of_below_normal",
        inner,
        "jmx_eb:ProbabilityOfBelowNormal",
    )
    write_probability(
        out,
        model.probability_of_normal,
        "ClimateProbabilityValues.probability_of_normal",
        inner,
        "jmx_eb:ProbabilityOfNormal",
    )
    write_probability(
        out,
        model.probability_of_above_normal,
        "ClimateProbabilityValues.probability_of_above_normal",
        inner,
        "jmx_eb:ProbabilityOfAboveNormal",
    )
    pieces.append(f"{indent}</{name}>")


def write_class_threshold_of_average(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, eb.ClassThresholdOfAverage):
        raise wrong_type(label, model, "eb.ClassThresholdOfAverage")
    if model.unknown:
        out.has_unknown_parts = True
    pieces = out.pieces
    pieces.append(f"{indent}<{name}{attributes}>")
    inner = indent + "  "
    opened = len(pieces)
    if model.threshold_of_minimum is not None:
        write_threshold(
            out,
            model.threshold_of_minimum,
            "ClassThresholdOfAverage.threshold_of_minimum",
            inner,
            "jmx_eb:ThresholdOfMinimum",
        )
    if model.threshold_of_significantly_below_normal is not None:
        write_threshold(
            out,
            model.threshold_of_significantly_below_normal,
            "ClassThresholdOfAverage.threshold_of_significantly_below_normal",
            inner,
            "jmx_eb:ThresholdOfSignificantlyBelowNormal",
        )
    if model.threshold_of_below_normal is not None:
        write_threshold(
            out,
            model.threshold_of_below_normal,
            "ClassThresholdOfAverage.threshold_of_below_normal",
            inner,
            "jmx_eb:ThresholdOfBelowNormal",
        )
    if model.threshold_of_above_normal is not None:
        write_threshold(
            out,
            model.threshold_of_above_normal,
            "ClassThresholdOfAverage.threshold_of_above_normal",
            inner,
            "jmx_eb:ThresholdOfAboveNormal",
        )
    if model.threshold_of_significantly_above_normal is not None:
        write_threshold(
            out,
            model.threshold_of_significantly_above_normal,
            "ClassThresholdOfAverage.threshold_of_significantly_above_normal",
            inner,
            "jmx_eb:ThresholdOfSignificantlyAboveNormal",
        )
    if model.threshold_of_maximum is not None:
        write_threshold(
            out,
            model.threshold_of_maximum,
            "ClassThresholdOfAverage.threshold_of_maximum",
            inner,
            "jmx_eb:ThresholdOfMaximum",
        )
    pieces.append(f"{indent}</{name}>" if len(pieces) > opened else f"</{name}>")


def write_solar_zenith_angle(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, eb.SolarZenithAngle):
        raise wrong_type(label, model, "eb.SolarZenithAngle")
    if model.unknown:
        out.has_unknown_parts = True
    if model.unit is not None:
        text = quoted(model.unit, "SolarZenithAngle.unit")
        attributes += f' unit="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "SolarZenithAngle.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "SolarZenithAngle.condition")
        attributes += f' condition="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float, model.value, "SolarZenithAngle.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_uv_index(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.UvIndex):
        raise wrong_type(label, model, "eb.UvIndex")
    if model.unknown:
        out.has_unknown_parts = True
    if model.type is not None:
        text = quoted(model.type, "UvIndex.type")
        attributes += f' type="{text}"'
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "UvIndex.ref_id")
        attributes += f' refID="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "UvIndex.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "UvIndex.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float_or_none, model.value, "UvIndex.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_weather_forecast_probability(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, eb.WeatherForecastProbability):
        raise wrong_type(label, model, "eb.WeatherForecastProbability")
    if model.unknown:
        out.has_unknown_parts = True
    if model.ref_id is not None:
        text = spelled(scalars.spell_int, model.ref_id, "WeatherForecastProbability.ref_id")
        attributes += f' refID="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "WeatherForecastProbability.unit")
        attributes += f' unit="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float, model.value, "WeatherForecastProbability.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_probability_of_aftershock(
    out: Output, model: object, label: str, indent: str, name: str, attributes: str = ""
) -> None:
    if not isinstance(model, eb.ProbabilityOfAftershock):
        raise wrong_type(label, model, "eb.ProbabilityOfAftershock")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "ProbabilityOfAftershock.type")
    attributes += f' type="{text}"'
    text = quoted(model.unit, "ProbabilityOfAftershock.unit")
    attributes += f' unit="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float, model.value, "ProbabilityOfAftershock.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_magnitude(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.Magnitude):
        raise wrong_type(label, model, "eb.Magnitude")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "Magnitude.type")
    attributes += f' type="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "Magnitude.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "Magnitude.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float, model.value, "Magnitude.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_tsunami_height(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.TsunamiHeight):
        raise wrong_type(label, model, "eb.TsunamiHeight")
    if model.unknown:
        out.has_unknown_parts = True
    text = quoted(model.type, "TsunamiHeight.type")
    attributes += f' type="{text}"'
    text = quoted(model.unit, "TsunamiHeight.unit")
    attributes += f' unit="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "TsunamiHeight.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "TsunamiHeight.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_float, model.value, "TsunamiHeight.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_plume_direction(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.PlumeDirection):
        raise wrong_type(label, model, "eb.PlumeDirection")
    if model.unknown:
        out.has_unknown_parts = True
    if model.type is not None:
        text = quoted(model.type, "PlumeDirection.type")
        attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "PlumeDirection.unit")
        attributes += f' unit="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "PlumeDirection.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "PlumeDirection.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = escaped(model.value, "PlumeDirection.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


def write_plume_height(out: Output, model: object, label: str, indent: str, name: str, attributes: str = "") -> None:
    if not isinstance(model, eb.PlumeHeight):
        raise wrong_type(label, model, "eb.PlumeHeight")
    if model.unknown:
        out.has_unknown_parts = True
    if model.type is not None:
        text = quoted(model.type, "PlumeHeight.type")
        attributes += f' type="{text}"'
    if model.unit is not None:
        text = quoted(model.unit, "PlumeHeight.unit")
        attributes += f' unit="{text}"'
    if model.condition is not None:
        text = quoted(model.condition, "PlumeHeight.condition")
        attributes += f' condition="{text}"'
    if model.description is not None:
        text = quoted(model.description, "PlumeHeight.description")
        attributes += f' description="{text}"'
    pieces = out.pieces
    text = spelled(scalars.spell_int_or_none, model.value, "PlumeHeight.value")
    pieces.append(f"{indent}<{name}{attributes}>{text}</{name}>")


PREFIXES: dict[str, str] = {
    "http://xml.kishou.go.jp/jmaxml1/elementBasis1/": "jmx_eb",
}
WRITERS = {
    "Coordinate": write_coordinate,
    "Direction": write_direction,
    "Bearings": write_bearings,
    "Radius": write_radius,
    "Axis": write_axis,
    "Axes": write_axes,
    "Circle": write_circle,
    "WaterLevel": write_water_level,
    "Discharge": write_discharge,
    "Humidity": write_humidity,
    "Icing": write_icing,
    "Precipitation": write_precipitation,
    "PrecipitationBasedIndex": write_precipitation_based_index,
    "Pressure": write_pressure,
    "SeaIce": write_sea_ice,
    "SnowDepth": write_snow_depth,
    "SnowfallDepth": write_snowfall_depth,
    "Sunshine": write_sunshine,
    "Temperature": write_temperature,
    "TidalLevel": write_tidal_level,
    "TidalPeriod": write_tidal_period,
    "Visibility": write_visibility,
    "WaveHeight": write_wave_height,
    "Weather": write_weather,
    "WindDirection": write_wind_direction,
    "WindDegree": write_wind_degree,
    "WindSpeed": write_wind_speed,
    "WindScale": write_wind_scale,
    "DateTime": write_date_time,
    "Synopsis": write_synopsis,
    "WeatherCode": write_weather_code,
    "ProbabilityOfPrecipitation": write_probability_of_precipitation,
    "ReliabilityClass": write_reliability_class,
    "ReliabilityValue": write_reliability_value,
    "TyphoonClass": write_typhoon_class,
    "AreaClass": write_area_class,
    "IntensityClass": write_intensity_class,
    "PossibilityRankOfWarning": write_possibility_rank_of_warning,
    "Speed": write_speed,
    "FloodDepth": write_flood_depth,
    "ReferableString": write_referable_string,
    "Probability": write_probability,
    "Threshold": write_threshold,
    "SignificantClimateElement": write_significant_climate_element,
    "ClimateFeature": write_climate_feature,
    "Comparison": write_comparison,
    "ClimateProbabilityValues": write_climate_probability_values,
    "ClassThresholdOfAverage": write_class_threshold_of_average,
    "SolarZenithAngle": write_solar_zenith_angle,
    "UvIndex": write_uv_index,
    "WeatherForecastProbability": write_weather_forecast_probability,
    "ProbabilityOfAftershock": write_probability_of_aftershock,
    "Magnitude": write_magnitude,
    "TsunamiHeight": write_tsunami_height,
    "PlumeDirection": write_plume_direction,
    "PlumeHeight": write_plume_height,
}
