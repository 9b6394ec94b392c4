"""Field metadata in xsdata's vocabulary, so that xsdata's own parser also reads these classes."""

from typing import Any, ForwardRef

__all__ = ["attribute", "body", "content", "element"]


def _typed(kind: str, xsd: str | type, facets: dict[str, Any]) -> dict[str, Any]:
    if xsd == "dateTime":
        facets["format"] = "%Y-%m-%dT%H:%M:%S%z"
    return {"type": kind, "xsd": xsd, **facets}


def element(name: str, xsd: str | type, min_occurs: int, max_occurs: int | None, **facets: Any) -> dict[str, Any]:
    facets.update(name=name, min_occurs=min_occurs, max_occurs=max_occurs, required=min_occurs > 0)
    return _typed("Element", xsd, facets)


def attribute(name: str, xsd: str, **facets: Any) -> dict[str, Any]:
    return _typed("Attribute", xsd, {"name": name, **facets})


def content(xsd: str, **facets: Any) -> dict[str, Any]:
    return _typed("Text", xsd, {"required": True, **facets})


def body(package: str, *bodies: tuple[str, str, str]) -> dict[str, Any]:
    """Each body is (module, class, tag), by name because its module loads on first use."""
    choices = [
        {
            "name": tag.partition("}")[2],
            "namespace": tag[1:].partition("}")[0],
            "type": ForwardRef(f"{package}.{module}.{name}"),
        }
        for module, name, tag in bodies
    ]
    return {"type": "Elements", "choices": tuple(choices), "required": True, "bodies": bodies}
