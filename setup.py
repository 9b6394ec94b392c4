"""Builds the optional compiled reader, and shapes the editable install. All else is in pyproject.toml."""

import sys
from contextlib import nullcontext
from locale import getencoding
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.editable_wheel import editable_wheel


class PathFile(nullcontext):
    """Puts both source folders on the path. setuptools would use an import hook, which mypy cannot see."""

    def __call__(self, wheel, *_):
        folders = [Path(name).resolve() for name in ("overlays", "generated")]
        lines = "".join(f"{folder}\n" for folder in folders)
        wheel.writestr(
            "__editable__.denbun.pth", lines.encode("utf-8" if sys.version_info >= (3, 13) else getencoding())
        )


class EditableWheel(editable_wheel):
    def _select_strategy(self, *arguments):
        return super()._select_strategy(*arguments) if self.mode else PathFile()


(extension,) = cythonize(
    Extension("denbun_runtime.compiled_reader", ["overlays/denbun_runtime/compiled_reader.pyx"]),
    include_path=["overlays"],
    build_dir="build",
)
extension.optional = True  # without a compiler, denbun installs with its Python reader
setup(ext_modules=[extension], cmdclass={"editable_wheel": EditableWheel})
