"""Lets pydantic, and so FastAPI, hold an object and dump it. Only pydantic calls this, so it is no dependency."""

from collections.abc import Callable, Mapping
from typing import Any

__all__ = ["core_schema"]


def core_schema(kind: type, dump: Callable[[Any], object], restore: Callable[[Any], object] | None = None) -> Any:
    from pydantic_core import core_schema as schemas

    def validate(value: object) -> object:
        if isinstance(value, kind):
            return value
        if restore is None or not isinstance(value, Mapping):
            raise ValueError(f"expected a {kind.__name__}, found {type(value).__name__}")
        return restore(value)

    return schemas.no_info_plain_validator_function(
        validate, serialization=schemas.plain_serializer_function_ser_schema(dump)
    )
