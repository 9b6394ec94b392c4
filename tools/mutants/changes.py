"""The mutants of a file. Cosmic Ray makes them."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from cosmic_ray.ast import ast_nodes, get_ast
from cosmic_ray.mutating import mutate_code
from cosmic_ray.operators.operator import Operator
from cosmic_ray.plugins import get_operator

# The slips that people make. Most of Cosmic Ray's others, such as + to <<, only crash, and would flatter the tests.
_COMPARISONS = ("Lt_LtE", "LtE_Lt", "Gt_GtE", "GtE_Gt", "Eq_NotEq", "NotEq_Eq", "Is_IsNot", "IsNot_Is")
_NAMES = (
    *(f"ReplaceComparisonOperator_{each}" for each in _COMPARISONS),
    *(f"ReplaceBinaryOperator_{each}" for each in ("Add_Sub", "Sub_Add", "Mul_Div", "Div_Mul")),
    *(f"ReplaceUnaryOperator_Delete_{each}" for each in ("Not", "USub")),
    *(f"Replace{each}" for each in ("AndWithOr", "OrWithAnd", "TrueWithFalse", "FalseWithTrue")),
    *("ReplaceBreakWithContinue", "ReplaceContinueWithBreak", "AddNot", "NumberReplacer", "ZeroIterationForLoop"),
)


class DropCondition(Operator):  # type: ignore[misc]
    """Leaves out one operand of `and` or `or`. Cosmic Ray has no operator for it."""

    def mutation_positions(self, node: Any) -> Iterator[Any]:
        if node.type in ("and_test", "or_test"):
            yield from ((each.start_pos, each.end_pos) for each in node.children[::2])

    def mutate(self, node: Any, index: int) -> Any:
        prefix, start = node.get_first_leaf().prefix, max(2 * index - 1, 0)
        del node.children[start : start + 2]
        node.get_first_leaf().prefix = prefix
        return node

    @classmethod
    def examples(cls) -> tuple[()]:
        return ()


_OPERATORS = {name: get_operator(f"core/{name}")() for name in _NAMES} | {"DropCondition": DropCondition()}


class Mutant(NamedTuple):
    path: str
    line: int
    operator: str
    occurrence: int
    statement_line: int | None
    """Where its statement starts. `None` outside a function, since that runs on import and not in any test."""

    def applied_to(self, source: str) -> str:
        return str(mutate_code(source, _OPERATORS[self.operator], self.occurrence))


def _is_rule(node: Any) -> bool:
    """Decorators such as `dataclass(frozen=True)`, assertions and what only the type checker reads are none."""
    around = [node, *_ancestors(node)]
    return not any(
        each.type in ("decorator", "assert_stmt")
        or (each.type == "expr_stmt" and "= TypeVar(" in each.get_code())
        or (each.type == "if_stmt" and each.children[1].get_code().strip() == "TYPE_CHECKING")
        for each in around
    )


def _ancestors(node: Any) -> Iterator[Any]:
    while node := node.parent:
        yield node


def _statement_line(node: Any) -> int | None:
    around = [node, *_ancestors(node)][:-1]
    if not any(each.type == "suite" and each.parent.type == "funcdef" for each in around):
        return None
    return int(next(each for each in around if each.parent.type == "suite").start_pos[0])


def mutants_of(root: Path, path: str) -> Iterator[Mutant]:
    nodes = list(ast_nodes(get_ast((root / path).read_text(encoding="utf-8"))))
    for name, operator in _OPERATORS.items():
        positions = [(node, start) for node in nodes for start, _ in operator.mutation_positions(node)]
        for occurrence, (node, (line, _)) in enumerate(positions):
            if _is_rule(node):
                yield Mutant(path, line, name, occurrence, _statement_line(node))
