"""The rules that `denbun.check` applies: one module a family, each rule a small named function."""

# Importing a module registers its rules.
from denbun.rules import (
    common,
    earthquake,
    eew,
    hypocenter,
    long_period,
    nankai,
    outlook,
    schema_facts,
    structure,
    tsunami,
    typhoon,
    volcano,
    weather,
    weather_warnings,
)
from denbun.rules.checking import check
from denbun.rules.registry import RULES

__all__ = [
    "RULES",
    "check",
    "common",
    "earthquake",
    "eew",
    "hypocenter",
    "long_period",
    "nankai",
    "outlook",
    "schema_facts",
    "structure",
    "tsunami",
    "typhoon",
    "volcano",
    "weather",
    "weather_warnings",
]
