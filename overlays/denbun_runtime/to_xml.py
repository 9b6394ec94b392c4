"""A document, or any part of one, as UTF-8 XML."""

from denbun_runtime.model import Model
from denbun_runtime.shape import generated, local_name, namespace_of

__all__ = ["write_xml"]

_DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>'


def write_xml(top: Model, model: type[Model], *, allow_known_parts: bool = False) -> bytes:
    # Imported here, so that a process that only reads never loads the writers.
    from denbun_runtime.parts import module_of, name_of, tag_of
    from denbun_runtime.writing import Output

    writers = f"_writers.{module_of(model)}"
    class_name = name_of(model).partition(".")[2]
    out = Output()
    write = generated(model, writers, "WRITERS")[class_name]
    write(out, top, class_name, "\n", *_opening(tag_of(model), generated(model, writers, "PREFIXES")))
    xml = "".join(out.pieces).encode()
    if out.has_unknown_parts:
        from denbun_runtime.grafting import graft

        xml = b"\n" + graft(top, xml, allow_known_parts)
    return b"".join([_DECLARATION, xml, b"\n"])


def _opening(tag: str, prefixes: dict[str, str]) -> tuple[str, str]:
    """The name and the namespace declarations of the outermost element."""
    namespace, name = namespace_of(tag), local_name(tag)
    declarations = "".join(f' xmlns:{prefix}="{each}"' for each, prefix in prefixes.items())
    if namespace in prefixes:
        return f"{prefixes[namespace]}:{name}", declarations
    return name, f' xmlns="{namespace}"{declarations}'
