"""The rules of structure. The generated schema model finds their faults; this names and explains them."""

from denbun.rules.registry import RULES, Rule
from denbun.values.finding import Severity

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
        "Elements come in the schema's order. denbun reads any order; other software may not.",
    ),
    "condition-order": (
        "warning",
        "Condition comes after ArrivalTime. JMA's manual (p101) and its PLUM notice have it before, so it is common.",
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
