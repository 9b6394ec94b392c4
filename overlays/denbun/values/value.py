"""The base of the small read-only parts of a view."""

from collections.abc import Callable
from datetime import datetime
from typing import Any, ClassVar


class Value:
    """A frozen dataclass with `to_dict`."""

    _derived: ClassVar[tuple[str, ...]] = ()

    def __init_subclass__(cls, derived: tuple[str, ...] = ()) -> None:
        """`derived` names the properties that `to_dict` includes."""
        super().__init_subclass__()
        cls._derived = (*cls._derived, *derived)

    def to_dict(self) -> dict[str, Any]:
        """The attributes as JSON-safe data."""
        data = {name: item if type(item) in _ALREADY_PLAIN else plain(item) for name, item in vars(self).items()}
        for name in self._derived:
            data[name] = plain(getattr(self, name))
        return data


_ALREADY_PLAIN = frozenset({str, type(None), bool, int, float})
_converters: dict[type, Callable[[Any], Any]] = {}


def plain(item: object) -> Any:
    """JSON-safe data for any attribute of a view."""
    convert = _converters.get(type(item))
    if convert is None:
        convert = _converters[type(item)] = _converter(item)
    return convert(item)


def _converter(item: object) -> Callable[[Any], Any]:
    if type(item) in _ALREADY_PLAIN:
        return lambda same: same
    if isinstance(item, str):
        return str.__str__
    if isinstance(item, int):
        return int
    if isinstance(item, datetime):
        return datetime.isoformat
    if isinstance(item, tuple):
        return lambda items: [plain(each) for each in items]
    return lambda view: view.to_dict()
