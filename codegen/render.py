"""Renders a `Schema` as the files of the `denbun_models` package."""

import subprocess
import tempfile
from functools import partial
from pathlib import Path

import jinja2
from ruff import find_ruff_bin  # type: ignore[import-untyped]

from codegen.docstrings import class_docstring, field_docstring
from codegen.errors import GenerationError
from codegen.expressions import PACKAGE, Expressions
from codegen.json_schema import render_json_schema
from codegen.model import Schema
from codegen.model_file import MODEL_FILE, format_model
from codegen.naming import snake_case

BANNER = "Generated from JMA's schemas by `make regenerate`. Do not edit: change codegen/ instead."

_TEMPLATES = Path(__file__).parent / "templates"
_RUFF_OPTIONS = ["--isolated", "--no-cache", "--quiet", "--line-length=120", "--target-version=py311"]
_RUFF_OPTIONS += ["--config", "lint.isort.known-first-party = ['denbun_runtime']"]


def render_bindings(schema: Schema) -> dict[str, str]:
    """File contents by path within the package."""
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_TEMPLATES),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {"repr": repr, "snake_case": snake_case}
    root_module = next(module for module in schema.modules if module.name == schema.root.module)
    environment.globals |= {"schema": schema, "package": PACKAGE, "root_module": root_module}
    environment.globals |= {"class_docstring": partial(class_docstring, schema), "field_docstring": field_docstring}

    files = {"__init__.py": environment.get_template("package.py.jinja2").render(), "_writers/__init__.py": ""}
    for module in schema.modules:
        classes = partial(
            environment.get_template("classes.py.jinja2").render, module=module, x=Expressions(schema, module)
        )
        deferred = schema.deferred(module)
        eager = [model for model in module.models if model not in deferred]
        files[f"{module.name}.py"] = classes(enums=module.enums, models=eager, deferred=deferred, earlier=[])
        if deferred:
            earlier = [*module.enums, *eager]
            files[f"_{module.name}_deferred.py"] = classes(enums=[], models=deferred, deferred=[], earlier=earlier)
        files[f"_writers/{module.name}.py"] = environment.get_template("writer.py.jinja2").render(
            module=module, x=Expressions(schema, module)
        )
    return _tidied({path: f"# {BANNER}\n{text}" for path, text in files.items()}) | {
        "py.typed": "",
        MODEL_FILE: format_model(schema, BANNER),
        "_json_schema.json": render_json_schema(schema, BANNER),
    }


def _tidied(files: dict[str, str]) -> dict[str, str]:
    """Drop unused imports and format, in a scratch folder so that ruff touches nothing else."""
    with tempfile.TemporaryDirectory() as temporary:
        package = Path(temporary, PACKAGE)
        for path, text in files.items():
            (package / path).parent.mkdir(parents=True, exist_ok=True)
            (package / path).write_text(text, encoding="utf-8", newline="\n")
        for command in (["check", "--fix-only", "--select=F401,F541,I,RUF022"], ["format"]):
            result = subprocess.run(
                [find_ruff_bin(), *command, *_RUFF_OPTIONS, "."],
                cwd=temporary,
                capture_output=True,
                text=True,
            )
            if result.returncode:
                raise GenerationError(f"ruff rejects the generated code:\n{result.stdout}{result.stderr}")
        return {path: (package / path).read_text(encoding="utf-8") for path in files}
