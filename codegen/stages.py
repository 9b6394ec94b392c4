"""The stages of generation. One that lacks an input keeps its committed output, and says so."""

import textwrap
from collections.abc import Iterable
from typing import NamedTuple

from codegen.sources import Inputs, Pin


class Stage(NamedTuple):
    name: str
    source: str
    """What it is made from, in words."""
    pins: tuple[Pin, ...]
    missing: tuple[Pin, ...]

    @property
    def runs(self) -> bool:
        return bool(self.pins) and not self.missing


def stage(name: str, source: str, pins: Iterable[Pin], inputs: Inputs) -> Stage:
    needed = tuple(pins)
    return Stage(name, source, needed, tuple(pin for pin in needed if pin not in inputs))


def summary(stages: list[Stage]) -> list[str]:
    """One entry for all the stages that ran, and one for those that did not."""
    outcomes: dict[str, list[str]] = {}
    for each in stages:
        if each.runs:
            outcomes.setdefault(f"Ran from {each.source}", []).append(each.name)
        elif len(each.missing) < len(each.pins):
            names = ", ".join(pin.name for pin in each.missing[:3]) + ", ..." * (len(each.missing) > 3)
            outcomes.setdefault(f"Kept, for want of the pinned {names}", []).append(each.name)
        elif each.pins:
            outcomes.setdefault("Kept, for want of JMA's files", []).append(each.name)
    lines = [f"{outcome}: {', '.join(names)}." for outcome, names in outcomes.items()]
    return [textwrap.fill(line, 80, subsequent_indent="  ", break_on_hyphens=False) for line in lines]
