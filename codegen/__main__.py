"""`python -m codegen`: what the Makefile's generation targets run."""

import argparse
import os
import sys
from pathlib import Path

from codegen.errors import GenerationError
from codegen.generation import CLASS_MODEL, generate
from codegen.project import Project
from codegen.reference import stale_pages, write_pages
from codegen.stages import summary
from codegen.update import update


def main(arguments: list[str] | None = None, root: Path = Path(__file__).parent.parent) -> int:
    parser = argparse.ArgumentParser(prog="python -m codegen")
    commands = parser.add_subparsers(dest="command", required=True)
    for name, purpose in (
        ("regenerate", "rebuild generated/ from the class model, and from the pinned inputs that are at hand"),
        ("check", "compile the XSDs, and fail if regenerating would change, add or remove a file"),
        ("update", "adopt a new release of JMA's files"),
    ):
        command = commands.add_parser(name, help=purpose)
        command.add_argument("source", nargs="?", default="", help="JMA's zip, a folder, or one file")
        command.add_argument("--download", action="store_true", help="get the missing inputs from their addresses")
    options = parser.parse_args(arguments)

    jma_data = os.environ.get("JMA_DATA")
    project = Project(root, Path(jma_data) if jma_data else None, options.download)
    try:
        run = {"regenerate": _regenerate, "check": _check, "update": update}[options.command]
        print(run(project, options.source))
    except (GenerationError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    return 0


def _path(source: str) -> Path | None:
    return Path(source).expanduser() if source else None


def _regenerate(project: Project, source: str) -> str:
    files, stages = generate(project, _path(source))
    changed = len(project.differences(files))
    project.install(files)
    write_pages(project)
    rendered = f"Ran from {CLASS_MODEL}: classes, writers, JSON Schema, reference."
    outcome = f"{changed} file(s) changed" if changed else "Nothing changed"
    return "\n".join([*summary(stages), rendered, f"{outcome} in {project.package.relative_to(project.root)}."])


def _check(project: Project, source: str) -> str:
    files, stages = generate(project, _path(source))
    if differences := project.differences(files) or [f"changed: {path}" for path in stale_pages(project)]:
        raise GenerationError("\n  ".join(["generated/ is stale: run `make regenerate`", *differences]))
    if missing := next(each.missing for each in stages if each.name == CLASS_MODEL):
        names = ", ".join(pin.name for pin in missing)
        raise GenerationError(f"the class model cannot be checked without the pinned {names}: set FROM or JMA_DATA")
    return "\n".join([*summary(stages), "generated/ is up to date."])


if __name__ == "__main__":
    raise SystemExit(main())
