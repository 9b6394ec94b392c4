"""Reads a map back from its SVG."""

from functools import cache
from itertools import combinations

import pylopdf_fonts_jp
from fontTools.ttLib import TTFont
from lxml import etree

from denbun import maps
from denbun.maps.atlas import atlas_at
from denbun.places import geodata
from tests.state.telling import tracker_of


def drawn(source, **options):
    return etree.fromstring(maps.draw(source, **options).svg.encode())


def words(source, **options):
    return "".join(drawn(source, **options).xpath("//*[local-name()='text']/text()"))


def message_for(place, *telegrams):
    """That of the last telegram."""
    return tracker_of(*telegrams[:-1]).hear(telegrams[-1]).message(place)


def colours(picture, *towns):
    """What each town is painted with in the end, or `None`."""
    shapes = [atlas_at(geodata.folder()).town(each).path for each in towns]
    fills = [picture.xpath("//*[@class='painted']/*[@d=$path]/@fill", path=each) for each in shapes]
    return [each[-1] if each else None for each in fills]


@cache
def _advances():
    font = TTFont(pylopdf_fonts_jp.sans_path())
    return {chr(code): font["hmtx"][glyph][0] / font["head"].unitsPerEm for code, glyph in font.getBestCmap().items()}


def _box(element):
    x, y = float(element.get("x")), float(element.get("y"))
    if element.get("rx"):
        return x, y, x + float(element.get("width")), y + float(element.get("height"))
    size = float(element.get("font-size"))
    width = size * sum(_advances().get(letter, 1) for letter in element.text)
    x -= width / 2 if element.get("text-anchor") == "middle" else 0
    return x, y - 0.88 * size, x + width, y + 0.12 * size


def labels(picture):
    """Each text with its box in the font of the PNG. One on a badge or a plate has the box of that."""
    found = []
    for text in picture.xpath("//*[local-name()='text'][not(../@class='watermark')]"):
        ground = text.getprevious()
        is_grounded = (
            text.get("text-anchor") and ground is not None and ground.get("rx") and not text.get("paint-order")
        )
        found.append((text.text, _box(ground if is_grounded else text)))
    return found


def overlaps(picture):
    """The labels that touch each other or the epicentre, or that leave the picture."""
    _, _, width, height = map(float, picture.get("viewBox").split())
    boxes = labels(picture)
    faults = [text for text, box in boxes if min(box) < 0 or box[2] > width or box[3] > height]
    for cross in picture.xpath("//*[@class='epicenter']"):
        (left, top), (right, bottom) = (map(float, point.split(",")) for point in cross[0].get("points").split())
        boxes.append(("×", (left, top, right, bottom)))
    for (text, one), (other_text, other) in combinations(boxes, 2):
        if one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]:
            faults.append((text, other_text))
    return faults
