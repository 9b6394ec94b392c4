"""A report, as XML."""

from denbun_models import Report
from denbun_runtime.to_xml import write_xml


def to_xml(report: Report) -> bytes:
    """The report as UTF-8 XML, in the schema's order. Raises `WriteError` for a value that XML cannot hold."""
    return write_xml(report, Report)
