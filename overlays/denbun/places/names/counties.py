"""The county (郡) of each town and village. JMA's tables have none, so these are from Japan Post."""

from functools import cache
from importlib.resources import files
from typing import NamedTuple


class County(NamedTuple):
    """Its names, without 郡."""

    name: str
    reading: str
    english: str


@cache
def counties() -> dict[str, County]:
    """By the town's code. The islands of Tokyo lie in none."""
    found: dict[str, County] = {}
    for line in files("denbun.places.names").joinpath("counties.tsv").read_text(encoding="utf-8").splitlines():
        name, reading, english, towns = line.split("\t")
        found |= {f"{town}00": County(name, reading, english) for town in towns.split()}
    return found
