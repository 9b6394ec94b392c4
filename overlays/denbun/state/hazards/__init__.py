"""One module for each hazard: what its telegrams state, what replaces what, and which differences are news."""

from importlib import import_module
from typing import Any


def __getattr__(name: str) -> Any:
    """Until their users import them from the registry."""
    if name in ("FAMILY_OF_TOPIC", "family_of", "gravest_first"):
        return getattr(import_module("denbun.state.registry"), name)
    raise AttributeError(name)
