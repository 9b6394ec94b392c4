"""Undoes the work of a formatter that has put each value on an indented line of its own."""

from lxml.etree import _Element

from denbun_runtime.scalars import XML_SPACE

__all__ = ["unindent_values", "unindented"]


def unindented(text: str) -> str:
    before, line_break, indented = text.partition("\n")
    if not line_break or before.strip(XML_SPACE):
        return text
    content = indented.lstrip(" \t")
    indent = indented.removesuffix(content)
    lines = content.split("\n")
    if not lines[-1].strip(XML_SPACE):
        lines.pop()
    if all(line.startswith(indent) or not line for line in lines[1:]):
        lines[1:] = [line.removeprefix(indent) for line in lines[1:]]
    return "\n".join(lines)


def unindent_values(root: _Element) -> None:
    for node in root.iter():
        if node.text and not len(node):
            node.text = unindented(node.text)
