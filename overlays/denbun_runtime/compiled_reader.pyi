from typing import TypeVar

from denbun_runtime.model import Model

_M = TypeVar("_M", bound=Model)

REVISION: int

def read(xml: bytes, model: type[_M], validates: bool = False, unindents: bool = False) -> _M | None: ...
