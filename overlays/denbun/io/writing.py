"""A report, or any part of one, as XML."""

from denbun_models import Model, Report
from denbun_runtime.to_xml import write_xml


def to_xml(report: Report | Model) -> bytes:
    """The report, or any part of one, as UTF-8 XML in the schema's order.

    A part becomes the element that its class stands for. If the class serves several, as `seis.IntensityDetail`
    serves `Forecast` and `Observation`, the element has the name of the class.

    Elements, attributes and text are kept from `parse`. Comments, indentation, the prefixes of names, and the
    spelling `1` or `0` of a boolean are not. Raises `WriteError` for a value that XML cannot hold.
    """
    return write_xml(report, type(report) if isinstance(report, Model) else Report)
