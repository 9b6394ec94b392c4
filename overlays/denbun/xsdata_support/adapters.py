"""What xsdata has to do differently for the generated classes."""

from datetime import datetime
from typing import Any

from denbun.errors import missing_extra
from denbun_models import Duration, Model, MonthDay, Report, UnknownElement, WriteError
from denbun_runtime import scalars
from denbun_runtime.shape import Part, shape_of

try:
    from xsdata.exceptions import ParserError
    from xsdata.formats.converter import converter
    from xsdata.formats.dataclass.parsers import XmlParser
    from xsdata.formats.dataclass.parsers.config import ParserConfig
    from xsdata.formats.dataclass.parsers.nodes import ElementNode, PrimitiveNode
    from xsdata.formats.dataclass.serializers import XmlSerializer
except ImportError:
    raise missing_extra("xsdata", "xsdata") from None

# xsdata's converters are global, so only types of our own get one.
for _kind in (Duration, MonthDay):
    converter.register_converter(_kind, converter.type_converter(str))


def _build(model: Any, values: dict[str, Any]) -> Any:
    # xsdata passes nothing for an empty number. `Parser.end` sets it.
    has_content = issubclass(model, Model) and shape_of(model).content
    return model(**({"value": None} if has_content else {}) | values)


def _read(part: Part, text: str | None) -> object:
    try:
        return part.read(text or "")
    except scalars.ScalarError as error:
        raise ParserError(f"{part.name}: found {text!r}, expected {error}") from None


class Parser(XmlParser):
    def __init__(self) -> None:
        super().__init__(config=ParserConfig(class_factory=_build, fail_on_unknown_attributes=True))

    def parse(self, source: Any, clazz: Any = None, ns_map: Any = None) -> Any:
        return super().parse(source, clazz or Report, ns_map)

    def end(self, queue: list[Any], objects: list[Any], qname: str, text: str | None, tail: str | None) -> bool:
        """Reads each value again, because xsdata drops its spelling and splits lists at U+3000."""
        node = queue[-1]
        is_bound = super().end(queue, objects, qname, text, tail)
        if not (isinstance(node, ElementNode | PrimitiveNode) and issubclass(node.meta.clazz, Model)):
            return is_bound
        shape = shape_of(node.meta.clazz)
        if isinstance(node, PrimitiveNode):
            if not node.xsi_nil:
                objects[-1] = (qname, _read(shape.elements[qname], text))
            return is_bound
        model = objects[-1][1]
        for name in node.attrs.keys() & shape.attributes.keys():
            setattr(model, shape.attributes[name].name, _read(shape.attributes[name], node.attrs[name]))
        if shape.content:
            setattr(model, shape.content.name, _read(shape.content, text))
        return is_bound


class Serializer(XmlSerializer):
    def convert_dataclass(self, obj: Any, *arguments: Any, **options: Any) -> Any:
        if isinstance(obj, UnknownElement) or (isinstance(obj, Model) and obj.unknown):
            raise WriteError("xsdata cannot write unknown parts: use denbun.to_xml", f"{type(obj).__name__}.unknown")
        return super().convert_dataclass(obj, *arguments, **options)

    def convert_tokens(self, value: Any, var: Any, namespace: str | None) -> Any:
        # xsdata leaves out an empty list, even if its element is required.
        for tokens in value if var.list_element else [value]:
            yield from self.convert_element(scalars.spell_tokens(tokens), var, namespace)

    @classmethod
    def encode_primitive(cls, value: Any, var: Any) -> Any:
        if isinstance(value, datetime):
            return scalars.spell_datetime(value)  # its own format would write +0900
        if isinstance(value, int | float) and not isinstance(value, bool):
            return scalars.spell_float(value)
        return super().encode_primitive(value, var)
