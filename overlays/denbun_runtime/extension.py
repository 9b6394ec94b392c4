"""Finds the compiled reader, which is optional."""

import os
from collections.abc import Callable
from importlib import import_module
from typing import Any

from lxml import etree

__all__ = ["READER", "compiled_read"]

_SWITCH = "DENBUN_PURE_PYTHON"
_REVISION = 1  # of compiled_reader.pyx. A checkout keeps its built extension while the source moves on.


def _find() -> tuple[Callable[..., Any] | None, str]:
    if os.environ.get(_SWITCH, "") not in ("", "0"):
        return None, f"Python reader: {_SWITCH} is set"
    try:
        compiled = import_module("denbun_runtime.compiled_reader")
    except ModuleNotFoundError:
        return None, "Python reader: the extension was not built"
    except (ImportError, ValueError, TypeError) as error:  # Cython checks the layout of lxml's types
        return None, f"Python reader: the extension does not load ({error})"
    if getattr(compiled, "REVISION", None) != _REVISION:
        return None, "Python reader: the extension is from another version of denbun, so install denbun again"
    # It reads C structures of lxml and libxml2, and only a major release may change those.
    if compiled.BUILT_FOR_LXML.partition(".")[0] != str(etree.LXML_VERSION[0]) or etree.LIBXML_VERSION[0] != 2:
        return None, f"Python reader: the extension was built for lxml {compiled.BUILT_FOR_LXML}"
    return compiled.read, "compiled reader"


compiled_read, READER = _find()
