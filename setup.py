"""Builds the optional compiled reader. All else is in pyproject.toml."""

import lxml
from Cython.Build import cythonize
from setuptools import Extension, setup

(extension,) = cythonize(
    Extension(
        "denbun_runtime.compiled_reader",
        ["overlays/denbun_runtime/compiled_reader.pyx"],
        include_dirs=lxml.get_include(),
    ),
    build_dir="build",
)
extension.optional = True  # without a compiler, denbun installs with its Python reader
setup(ext_modules=[extension])
