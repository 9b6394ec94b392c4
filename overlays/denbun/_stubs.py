"""Reads the stub in which a package lists the names that it loads on first use."""

import ast
import pkgutil


def names_in_stub(package: str) -> tuple[list[str], dict[str, list[str]]]:
    """The modules, and the other names by their module, as `lazy_loader.attach` takes them.

    `lazy_loader.attach_stub` opens the stub by its path, which fails in a zip. `pkgutil` asks the package's loader, as
    `importlib.resources` does, and is much quicker to import.
    """
    names: dict[str, list[str]] = {}
    for statement in ast.parse(pkgutil.get_data(package, "__init__.pyi") or b"").body:
        if isinstance(statement, ast.ImportFrom):
            names.setdefault(statement.module or "", []).extend(each.name for each in statement.names)
    return names.pop("", []), names
