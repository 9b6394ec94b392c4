"""Independent judges of XML: lxml's own tree, and libxml2's validator."""

from functools import cache

from lxml import etree

from tests import jma


def tree(xml):
    data = xml.encode() if isinstance(xml, str) else xml
    return etree.fromstring(data, etree.XMLParser(remove_comments=True))


def content(xml):
    """Each element's name, attributes and leaf text, in document order."""
    return [
        (node.tag, dict(node.attrib), len(node) or (node.text or "") if not _is_empty_container(node) else "")
        for node in tree(xml).iter()
    ]


def _is_empty_container(node):
    # White space alone between two tags on lines of their own is layout: a complex element without children.
    return not len(node) and "\n" in (node.text or "") and node.text.isspace()


@cache
def official_schema():
    return etree.XMLSchema(file=str(jma.path("xsd/jmx.xsd")))
