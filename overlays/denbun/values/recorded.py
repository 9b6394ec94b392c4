"""For what is too large, or too intricate, to be dumped attribute by attribute."""

from typing import Any, ClassVar

from denbun.values.value import Dumpable, Value


class Recorded(Dumpable):
    """Its `to_dict` and its schema are those of a record."""

    _record_class: ClassVar[type[Value]]

    def __init_subclass__(cls, record: type[Value]) -> None:
        cls._record_class = record

    def _record(self) -> Value:
        raise NotImplementedError

    def to_dict(self) -> dict[str, Any]:
        """As JSON-safe data. Each telegram in it has only its title, type, EventIDs, time and headline."""
        return self._record().to_dict()

    @classmethod
    def __get_pydantic_json_schema__(cls, *_: object) -> dict[str, Any]:
        return cls._record_class.__get_pydantic_json_schema__()
