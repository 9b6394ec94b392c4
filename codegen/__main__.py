"""`python -m codegen`: what the Makefile's generation targets run."""

import argparse
import os
import sys
from pathlib import Path

from codegen.errors import GenerationError
from codegen.project import Project
from codegen.update import update


def main(arguments: list[str] | None = None, root: Path = Path(__file__).parent.parent) -> int:
    parser = argparse.ArgumentParser(prog="python -m codegen")
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("regenerate", help="rebuild generated/ from the pinned inputs")
    commands.add_parser("check", help="fail if regenerating would change, add or remove a file")
    updating = commands.add_parser("update", help="adopt a new release of JMA's files")
    updating.add_argument("source", help="JMA's zip, a folder, or one file")
    options = parser.parse_args(arguments)

    jma_data = os.environ.get("JMA_DATA")
    project = Project(root, Path(jma_data) if jma_data else None)
    try:
        if options.command == "regenerate":
            project.install(project.render())
            print(f"Wrote {project.package.relative_to(root)}.")
        elif options.command == "update":
            print(update(project, options.source))
        elif differences := project.differences():
            raise GenerationError("\n  ".join(["generated/ is stale: run `make regenerate`", *differences]))
        else:
            print("generated/ is up to date.")
    except (GenerationError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    raise SystemExit(main())
