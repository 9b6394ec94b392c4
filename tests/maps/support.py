"""Reads a map back from its SVG."""

from lxml import etree

from denbun import Tracker, maps
from denbun.maps.atlas import atlas_at
from denbun.places import geodata


def drawn(source, **options):
    return etree.fromstring(maps.draw(source, **options).svg.encode())


def words(source, **options):
    return "".join(drawn(source, **options).xpath("//*[local-name()='text']/text()"))


def tracker_of(*telegrams):
    tracker = Tracker()
    for telegram in telegrams:
        tracker.add(telegram)
    return tracker


def message_for(place, *telegrams):
    """That of the last telegram."""
    return tracker_of(*telegrams[:-1]).hear(telegrams[-1]).message(place)


def colours(picture, *towns):
    """What each town is painted with in the end, or `None`."""
    shapes = [atlas_at(geodata.folder()).town(each).path for each in towns]
    fills = [picture.xpath("//*[@class='painted']/*[@d=$path]/@fill", path=each) for each in shapes]
    return [each[-1] if each else None for each in fills]
