from typing import TypeVar

from lxml.etree import _Element

from denbun_runtime.model import Model

_M = TypeVar("_M", bound=Model)

BUILT_FOR_LXML: str
REVISION: int

def read(root: _Element, model: type[_M], validates: bool = False) -> _M: ...
