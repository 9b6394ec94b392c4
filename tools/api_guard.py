"""Compares the public API and the command line with `tools/api-baseline.txt`.

The baseline has one fact a line. A compatible change only adds lines, so a lost line is a break.
"""

import argparse
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import griffe

import denbun

ROOT = Path(__file__).parent.parent
BASELINE = ROOT / "tools/api-baseline.txt"
_PROTOCOL = {"__init__", "__enter__", "__aenter__", "__getitem__", "__iter__", "__len__"}


def python_facts(
    packages: Iterable[str], search_paths: Iterable[Path], supporting: Iterable[str] = ()
) -> Iterator[str]:
    """Everything reachable through `__all__`. The `supporting` packages only define what the others export."""
    loader = griffe.GriffeLoader(search_paths=list(search_paths), allow_inspection=False)
    for package in supporting:
        loader.load(package)
    modules = [loader.load(package) for package in packages]
    for module in modules:
        yield from _facts(module, module.name)


def _facts(member: Any, path: str) -> Iterator[str]:
    if member.is_module:
        yield f"{path}: module"
        for name in _exports(member):
            yield from _facts(member.members[name], f"{path}.{name}")
    elif member.is_class:
        yield from _class_facts(member, path)
    elif member.is_function:
        yield from _function_facts(member, path)
    else:
        yield f"{path}: {member.annotation or 'attribute'}"


def _exports(module: Any) -> list[str]:
    """A package that loads its names lazily has its `__all__` only at run time."""
    if module.path == "denbun":
        return [*vars(denbun)["__all__"], "__version__"]
    return list(map(str, module.exports or ()))


def _class_facts(member: Any, path: str) -> Iterator[str]:
    yield f"{path}: class"
    ancestors = [member, *member.mro()]
    bases = {str(base).partition("[")[0] for each in ancestors for base in each.bases}
    # Intermediate classes that no module exports are free to change.
    private = {each.name for each in ancestors if not _is_exported(each)}
    yield from (f"{path}: is a {base}" for base in bases - private)
    is_enum = any(base.endswith("Enum") for base in bases)
    for name, child in member.all_members.items():
        if name == "Meta" or (is_enum and name == "__init__") or (name.startswith("_") and name not in _PROTOCOL):
            continue
        if is_enum and name.isupper():
            # Labels may be reworded. The value may not.
            value = child.value.elements[0] if isinstance(child.value, griffe.ExprTuple) else child.value
            yield f"{path}.{name} = {value}"
        elif name == "__init__" and "dataclass" in member.labels:
            yield _requirements(child, path)  # its parameters are the fields, which have their own lines
        else:
            yield from _facts(child, f"{path}.{name}")


def _is_exported(member: Any) -> bool:
    packages = member.modules_collection.members.values()
    return any(member.name in _exports(package) for package in packages)


def _requirements(function: Any, path: str) -> str:
    required = sorted(each.name for each in function.parameters if each.required and each.name != "self")
    return f"{path}: requires ({', '.join(required)})"


def _function_facts(function: Any, path: str) -> Iterator[str]:
    for form in function.overloads or [function]:
        yield f"{path}: {'async ' * ('async' in function.labels)}returns {form.returns}"
    yield _requirements(function, path)
    for position, each in enumerate(function.parameters):
        if each.name != "self":
            place = f" at {position}" if each.kind.value.startswith("positional") else ""
            default = "" if each.required else f" = {each.default}"
            yield f"{path}({each.name}): {each.kind.value}{place}{default}"
            # One line a type, because accepting one more breaks no caller.
            yield from (f"{path}({each.name}): accepts {option}" for option in _options(each.annotation))


def _options(annotation: Any) -> list[str]:
    if isinstance(annotation, griffe.ExprBinOp):
        return _options(annotation.left) + _options(annotation.right)
    return [str(annotation)]


def command_facts(parser: argparse.ArgumentParser) -> Iterator[str]:
    positionals = [action for action in parser._actions if not action.option_strings]
    required = [action.option_strings[0] for action in parser._actions if action.required and action.option_strings]
    for count in range(len(positionals) + 1):
        if all(action.nargs in ("?", "*") for action in positionals[count:]):
            given = ", ".join(action.dest for action in positionals[:count])
            yield f"$ {parser.prog}: takes ({given}), requires ({', '.join(required)})"
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for subparser in action.choices.values():
                yield from command_facts(subparser)
            continue
        default = "by locale" if action.dest == "lang" else repr(action.default)
        for name in action.option_strings or [action.dest]:
            yield f"$ {parser.prog} {name}: {1 if action.nargs is None else action.nargs} value(s), default {default}"
            yield from (f"$ {parser.prog} {name} {choice}" for choice in action.choices or ())


def current_facts() -> set[str]:
    from denbun import codes
    from denbun.cli.app import build_parser
    from denbun.export import COLUMNS
    from denbun.rules import RULES

    return {
        *python_facts(["denbun_models", "denbun"], [ROOT / "generated", ROOT / "overlays"], ["denbun_runtime"]),
        *command_facts(build_parser()),
        *(f"rule {name}" for name in RULES),
        *(f"code table {table.name}: {table.code_type}" for table in codes.tables()),
        *(
            f"column {kind}.{name}: {type_.__name__}"
            for kind, columns in COLUMNS.items()
            for name, type_ in columns.items()
        ),
    }


def guard(facts: set[str], baseline: Path, *, write: bool = False, accept_breaks: bool = False) -> list[str]:
    """The problems, if there are any."""
    promised = set(baseline.read_text(encoding="utf-8").splitlines())
    if (lost := promised - facts) and not accept_breaks:
        return ["These promises are broken, by a removal or a changed signature:", *sorted(lost)]
    if write:
        baseline.write_text("".join(f"{fact}\n" for fact in sorted(facts)), encoding="utf-8")
    elif added := facts - promised:
        return ["These are new. If they are meant to be public for good, run `make api-baseline`:", *sorted(added)]
    return []


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--write", action="store_true", help="add what is new to the baseline")
    parser.add_argument("--accept-breaks", action="store_true", help="also drop what is lost")
    options = parser.parse_args()
    facts = current_facts()
    if problems := guard(facts, BASELINE, write=options.write, accept_breaks=options.accept_breaks):
        print("\n  ".join(problems), file=sys.stderr)
        return 1
    print(f"The public API matches its baseline ({len(facts)} facts).")
    return 0


if __name__ == "__main__":
    raise SystemExit(main())
