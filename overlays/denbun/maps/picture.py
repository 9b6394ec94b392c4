"""A finished map."""

import os
from functools import cached_property
from pathlib import Path

from denbun.errors import missing_extra
from denbun.export.formats import opened


class Map:
    """A picture from `draw`. It shows itself in a notebook."""

    svg: str
    """The SVG document. Its text stays text, in the viewer's Japanese font."""

    def __init__(self, svg: str) -> None:
        self.svg = svg

    @cached_property
    def png(self) -> bytes:
        """The picture as PNG, 1,280 pixels wide, in the font of the extra `maps`."""
        try:
            import pylopdf_fonts_jp
            import resvg_py
        except ImportError:
            raise missing_extra("maps", "resvg-py pylopdf-fonts-jp") from None
        font = str(pylopdf_fonts_jp.sans_path())
        return bytes(resvg_py.svg_to_bytes(self.svg, font_files=[font], skip_system_fonts=True))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write it as the name's ending says, `.png` or `.svg`. The file appears only once it is complete."""
        suffix = Path(path).suffix.lower()
        if suffix not in (".png", ".svg"):
            raise ValueError(f"found the name {os.fspath(path)!r}, expected one that ends in .png or .svg")
        data = self.png if suffix == ".png" else self.svg.encode()
        with opened(path) as file:
            file.write(data)

    def _repr_svg_(self) -> str:
        return self.svg

    def __repr__(self) -> str:
        return f"<Map, {len(self.svg) // 1000} kB of SVG>"
