"""The rules of structure. The generated schema model finds their faults; this names and explains them."""

from denbun.rules.registry import RULES, Rule
from denbun.telegrams.plum import ASSUMED
from denbun.values.finding import Severity
from denbun_runtime.shape import local_name
from denbun_runtime.structure import Fault

_STRUCTURE: dict[str, tuple[Severity, str]] = {
    "unreadable": (
        "error",
        "The input is one well-formed JMA telegram, within the limits of size and depth.",
    ),
    "too-deep": ("error", "Elements are nested at most 64 deep."),
    "missing-element": ("error", "Every required element is present."),
    "missing-attribute": ("error", "Every required attribute is present."),
    "repeated-element": ("error", "No element occurs more often than the schema allows."),
    "invalid-value": (
        "error",
        "Numbers, times and enumerated values have a form that the schema allows. A time also needs its zone.",
    ),
    "stray-text": ("error", "There is no text between elements."),
    "element-order": (
        "error",
        "Elements come in the schema's order. denbun reads any order; other software may not. "
        "An early warning's NextAdvisory may come first, as JMA sends it.",
    ),
    "condition-order": (
        "warning",
        "Condition comes after ArrivalTime. Only 仮定震源要素 may come before it, as JMA sends it (manual p101).",
    ),
    "unknown-element": (
        "warning",
        "Every element is in the schema. An unknown one is kept, but no view uses it.",
    ),
    "unknown-attribute": (
        "warning",
        "Every attribute is in the schema. An unknown one is kept, but no view uses it.",
    ),
    "extension": ("warning", "There is no addition or body that the schema admits without defining it."),
}

RULES.update({name: Rule(name, severity, "schema", text) for name, (severity, text) in _STRUCTURE.items()})


def rule_of(fault: Fault) -> str | None:
    """`None` for the two departures from the schema that JMA's PLUM notice prescribes."""
    if fault.kind != "element-order":
        return fault.kind
    name, text = local_name(fault.node.tag), fault.node.text or ""
    if name == "NextAdvisory" and "緊急地震速報" in text and fault.node.getprevious() is None:
        return None
    following = fault.node.getnext()
    if name == "Condition" and following is not None and local_name(following.tag) == "ArrivalTime":
        return None if ASSUMED in text else "condition-order"
    return fault.kind
