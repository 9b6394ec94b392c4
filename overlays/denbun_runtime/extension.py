"""Finds the compiled reader, which is optional."""

import os
from collections.abc import Callable
from importlib import import_module
from typing import Any

__all__ = ["READER", "compiled_read"]

_MODULE = "denbun_runtime.compiled_reader"
_SWITCH = "DENBUN_PURE_PYTHON"
_REVISION = 3  # of compiled_reader.pyx. A checkout keeps its built extension while the source moves on.


def _find() -> tuple[Callable[..., Any] | None, str]:
    if os.environ.get(_SWITCH, "") not in ("", "0"):
        return None, f"Python reader: {_SWITCH} is set"
    try:
        compiled = import_module(_MODULE)
    except (ImportError, ValueError, TypeError) as error:  # the last two come from checks of C interfaces
        if isinstance(error, ModuleNotFoundError) and error.name == _MODULE:
            return None, "Python reader: the extension was not built"
        return None, f"Python reader: the extension does not load ({error})"
    if getattr(compiled, "REVISION", None) != _REVISION:
        return None, "Python reader: the extension is from another version of denbun, so install denbun again"
    return compiled.read, "compiled reader"


compiled_read, READER = _find()
