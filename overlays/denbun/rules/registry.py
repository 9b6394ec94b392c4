"""The one list of rules. `denbun check --explain` and docs/rules.md are written from it."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple, TypeVar

from denbun import catalog
from denbun.telegrams.telegram import Telegram
from denbun.values.finding import Severity
from denbun_models import Model
from denbun_runtime.errors import excerpt
from denbun_runtime.shape import shape_of

_T = TypeVar("_T", bound=Telegram)


class Violation(NamedTuple):
    model: Model
    field: str | None
    """The field to point at. If it is `None` or absent from the telegram, the model's own element is."""
    found: str
    expected: str


Violations = Iterator[Violation]


@dataclass(frozen=True)
class Rule:
    name: str
    severity: Severity
    source: str
    explanation: str
    applies_to: type[Telegram] = Telegram
    function: Callable[[Any], Violations] | None = None
    """`None` for the rules of structure, which come from the schema model."""
    edition: Callable[[Any], bool] | None = None
    """Whether a telegram is of an edition that the rule was written for. `None` for all that the catalog lists."""
    every_version: bool = False
    """Whether it also holds for a version that is newer than the catalog's."""

    def covers(self, telegram: Telegram, *, is_known_edition: bool) -> bool:
        if not is_known_edition:  # JMA raises the version when it changes what the manual says
            return self.every_version
        return self.edition is None or self.edition(telegram)


RULES: dict[str, Rule] = {}


@cache
def rules_for(view: type) -> list[Rule]:
    return [each for each in RULES.values() if each.function and issubclass(view, each.applies_to)]


def is_newer_than_known(telegram: Telegram) -> bool:
    known = catalog.known_versions(telegram.info_kind)
    return bool(known) and telegram.version > known[-1]


def rule(
    severity: Severity,
    view: type[_T],
    source: str,
    *,
    edition: Callable[[_T], bool] | None = None,
    every_version: bool = False,
) -> Callable[[Callable[[_T], Violations]], Callable[[_T], Violations]]:
    """Register a rule for one family. The function's name is the rule's, and so must never change."""

    def register(function: Callable[[_T], Violations]) -> Callable[[_T], Violations]:
        name = function.__name__.replace("_", "-")
        assert name not in RULES, f"two rules are called {name}"
        explanation = " ".join((function.__doc__ or "").split())
        cited = f"manual {source}" if source.startswith("p") else source
        RULES[name] = Rule(name, severity, cited, explanation, view, function, edition, every_version)
        return function

    return register


def shown(value: object) -> str:
    if value is None:
        return "nothing"
    if value == "":
        return "an empty text"
    if isinstance(value, set | frozenset):
        return ", ".join(sorted(map(str, value))[:8]) + (f" and {len(value) - 8} more" if len(value) > 8 else "")
    if hasattr(value, "isoformat"):
        return str(value.isoformat())
    return type(value).__name__ if isinstance(value, Model) else excerpt(value).replace(r"\u3000", "\u3000")


def _xml_name(model: Model, field: str) -> str:
    return next(part.xml_name for part in shape_of(type(model)).parts if part.name == field) or "text"


def violation(model: Model, field: str, expected: str) -> Violation:
    """The field holds something other than `expected`, which is in words."""
    value = getattr(model, field)
    if value in (None, []):
        found = f"no {_xml_name(model, field)}"
    elif isinstance(value, list):
        found = _xml_name(model, field) + (" once" if len(value) == 1 else f" {len(value)} times")
    else:
        found = shown(value)
    return Violation(model, field, found, expected)


def expect(model: Model, field: str, *allowed: object, because: str = "") -> Violations:
    value = getattr(model, field)
    if (value.strip() if isinstance(value, str) else value) not in allowed:
        choice = f"one of {', '.join(map(shown, allowed))}" if len(allowed) > 2 else " or ".join(map(shown, allowed))
        yield violation(model, field, f"{choice} {because}".rstrip())


def expect_presence(model: Model, field: str, is_expected: bool, because: str = "") -> Violations:
    if (getattr(model, field) not in (None, [])) != is_expected:
        yield violation(model, field, f"{'one' if is_expected else f'no {_xml_name(model, field)}'} {because}".rstrip())


def listing(kind: object, area: str | None) -> str:
    """One line of a headline, in words."""
    return f"{kind} for the area {(area or '').strip()}"


def expect_listed(model: Model, field: str | None, listed: Iterable[str], wanted: Iterable[str]) -> Violations:
    """The headline lists what the body does. The message gives only where they differ."""
    listed, wanted = set(listed), set(wanted)
    faults = [f"has {shown(listed - wanted)}"] if listed - wanted else []
    faults += [f"lacks {shown(wanted - listed)}"] if wanted - listed else []
    if faults:
        yield Violation(model, field, f"a headline that {' and '.join(faults)}", "the same as in the body")
