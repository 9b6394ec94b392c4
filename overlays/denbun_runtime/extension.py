"""Finds the compiled reader, which is optional."""

import os
from collections.abc import Callable
from typing import Any

from lxml import etree

__all__ = ["READER", "compiled_read"]

_SWITCH = "DENBUN_PURE_PYTHON"


def _find() -> tuple[Callable[..., Any] | None, str]:
    if os.environ.get(_SWITCH, "") not in ("", "0"):
        return None, f"Python reader: {_SWITCH} is set"
    try:
        from denbun_runtime.compiled_reader import BUILT_FOR_LXML, read
    except ModuleNotFoundError:
        return None, "Python reader: the extension was not built"
    except (ImportError, ValueError, TypeError) as error:  # Cython checks the layout of lxml's types
        return None, f"Python reader: the extension does not load ({error})"
    # It reads C structures of lxml and libxml2, and only a major release may change those.
    if BUILT_FOR_LXML.partition(".")[0] != str(etree.LXML_VERSION[0]) or etree.LIBXML_VERSION[0] != 2:
        return None, f"Python reader: the extension was built for lxml {BUILT_FOR_LXML}"
    return read, "compiled reader"


compiled_read, READER = _find()
