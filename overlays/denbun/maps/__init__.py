"""Maps of telegrams, as SVG and PNG. They need the extra `maps`, and the shapes from `denbun map --download`."""

from denbun.maps.drawing import KINDS, draw
from denbun.maps.layouts import LAYOUTS
from denbun.maps.picture import Map
from denbun.places.geodata import download

__all__ = ["KINDS", "LAYOUTS", "Map", "download", "draw"]
