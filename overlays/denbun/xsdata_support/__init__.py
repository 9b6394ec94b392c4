"""xsdata's own parser and serializer, ready for denbun's classes. Needs the extra `xsdata`.

They are for programs that already run on xsdata. `denbun.parse` and `denbun.to_xml` are much faster, and also keep
the parts that the schema does not know, at which these raise.
"""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from xsdata.formats.dataclass.parsers import XmlParser
    from xsdata.formats.dataclass.serializers import XmlSerializer

__all__ = ["parser", "serializer"]


def parser() -> "XmlParser":
    """An `XmlParser` whose results equal those of `denbun.parse`. Its class to parse defaults to `Report`."""
    from denbun.xsdata_support.adapters import Parser

    return Parser()


def serializer() -> "XmlSerializer":
    """An `XmlSerializer` whose output is valid by JMA's schemas."""
    from denbun.xsdata_support.adapters import Serializer

    return Serializer()
