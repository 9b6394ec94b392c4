"""What is readable of a telegram that `parse` refuses."""

from importlib import import_module

from lxml.etree import _Element

from denbun import catalog
from denbun.io.findings import as_finding, capped, faults_of
from denbun.values.finding import Finding
from denbun_models import Control, Model, Report, UnknownElement, ib, seis
from denbun_runtime.salvage import mend, salvage
from denbun_runtime.structure import Paths

# Required times that a view can do without, or that another stands in for.
_DISPENSABLE: set[tuple[type[Model], str]] = {
    (Control, "date_time"),
    (ib.Head, "report_date_time"),
    (seis.Earthquake, "arrival_time"),
}


def read_damaged(root: _Element, type_code: str | None) -> tuple[Report, tuple[Finding, ...]] | None:
    """The report without its damaged parts, and what those are. `None` if not even its time is left."""
    paths = Paths()
    fatal = [(fault.kind, fault) for fault in faults_of(root) if fault.is_fatal]
    if not fatal:  # it was refused for a limit
        return None
    report = salvage(root, Report)
    mend(report, _DISPENSABLE)
    control, head = report.control, report.head
    if not (control.date_time or head.report_date_time):
        return None
    control.date_time = control.date_time or head.report_date_time
    head.report_date_time = head.report_date_time or control.date_time
    control.title = control.title or _title(head, type_code)
    if not hasattr(report, "body"):
        products = catalog.products(control.title)
        module = products and import_module(f"denbun_models.{catalog.body_module(products[0])}")
        report.body = module.Body() if module else UnknownElement("Body")
    return report, tuple(capped(fatal, lambda rule, fault: as_finding(fault, paths, rule, "error")))


def _title(head: ib.Head, type_code: str | None) -> str:
    """Control/Title, if the rest of the telegram leaves no doubt of it."""
    titles = {
        product.title
        for product in catalog.PRODUCTS
        if product.info_kind == head.info_kind.strip() and head.info_kind_version.strip() in product.versions
        if type_code in (None, product.type_code)
    }
    if head.title.strip() in titles:
        return head.title.strip()
    return titles.pop() if len(titles) == 1 else ""
