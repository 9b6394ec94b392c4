"""Who is to be told of what, from the command line or from a TOML file."""

import os
import re
import tomllib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from denbun.errors import DenbunError, MissingExtraError, source_error, without_urls
from denbun.notify.destination import Destination
from denbun.places.place import Place
from denbun.state.threshold import Least, threshold_of
from denbun.values.terms import Language

_NAME = "[a-z0-9][a-z0-9_-]{0,39}"  # it becomes a folder's name, and some systems ignore case
_KEYS = ("places", "to", "least", "lang", "map")


@dataclass(frozen=True)
class Subscription:
    places: tuple[Place, ...]
    least: Least
    lang: Language
    destinations: tuple[Destination, ...]
    wants_map: bool = True


def languages_of(subscriptions: Sequence[Subscription]) -> dict[Destination, Language]:
    """For what the notifier says of itself, each destination has the language of its first subscription."""
    languages: dict[Destination, Language] = {}
    for each in subscriptions:
        for destination in each.destinations:
            languages.setdefault(destination, each.lang)
    return languages


@contextmanager
def _at(key: str) -> Iterator[None]:
    try:
        yield
    except MissingExtraError:
        raise
    except (DenbunError, ValueError) as error:
        raise DenbunError(f"{key}: {error}") from None


def _from_environment(match: re.Match[str]) -> str:
    if not (value := os.environ.get(match[1], "").strip()):
        raise DenbunError(f"the environment variable {match[1]} is not set")
    return value


class _Destinations:
    """One for each URL, however often it is given, so that it has one queue."""

    def __init__(self) -> None:
        self._by_url: dict[str, Destination] = {}
        self.by_name: dict[str, Destination] = {}

    def add(self, url: str, name: str | None = None) -> Destination:
        if name is not None and not re.fullmatch(_NAME, name):
            raise DenbunError("expected a name of up to 40 small letters, digits, - and _")
        url = re.sub(r"\$\{(\w+)\}", _from_environment, url.strip())
        if known := self._by_url.get(url):
            if name not in (None, known.name):
                raise DenbunError(f"this is the same URL as that of {known.name}")
            return known
        destination = Destination(url, name)
        if destination.name in self.by_name:
            raise DenbunError(f"two URLs have the name {destination.name}")
        self._by_url[url] = self.by_name[destination.name] = destination
        return destination


def destinations_of(values: list[str]) -> tuple[Destination, ...]:
    """Each is a URL or `NAME=URL`."""
    known = _Destinations()
    for number, value in enumerate(values, 1):
        with _at("--to" if len(values) == 1 else f"--to number {number}"):
            named = re.fullmatch(r"([^:=$]+)=(.*)", value)
            known.add(*((named[2], named[1]) if named else (value,)))
    return tuple(known.by_name.values())


def read_config(path: str, default_lang: Language) -> list[Subscription]:
    try:
        data = Path(path).read_bytes()
    except OSError as error:
        raise source_error(without_urls(path), error) from None
    with _at(path):
        config = tomllib.loads(data.decode("utf-8-sig"))
        _check_keys(config, ("destinations", "subscriptions"), "")
        known, named, tables = _Destinations(), config.get("destinations", {}), config.get("subscriptions")
        if not isinstance(named, dict):
            raise DenbunError("destinations: expected a table of names and URLs, under [destinations]")
        for name, url in named.items():
            with _at(f"destinations.{without_urls(name)}"):
                if not isinstance(url, str):
                    raise DenbunError("expected a URL in quotes")
                known.add(url, name)
        if not (isinstance(tables, list) and tables and all(isinstance(each, dict) for each in tables)):
            raise DenbunError("subscriptions: expected at least one table under [[subscriptions]]")
        subscriptions = [
            _subscription({"lang": default_lang} | each, f"subscriptions[{n}].", known)
            for n, each in enumerate(tables, 1)
        ]
        for name, destination in known.by_name.items():
            if not any(destination in each.destinations for each in subscriptions):
                raise DenbunError(f"destinations.{name}: no subscription has it in `to`, so it would never be told")
    return subscriptions


def _subscription(table: dict[str, Any], prefix: str, known: _Destinations) -> Subscription:
    _check_keys(table, _KEYS, prefix)
    least, lang, wants_map = table.get("least"), table["lang"], table.get("map", True)
    with _at(f"{prefix}places"):
        places = tuple(Place(without_urls(each)) for each in _texts(table.get("places")))
    with _at(f"{prefix}least"):
        levels = least.values() if isinstance(least, dict) else ["" if least is None else least]
        if not all(isinstance(each, str | int) and "://" not in str(each) for each in levels):
            raise DenbunError('expected a severity such as "warning", or a table such as { intensity = "4" }')
        threshold_of(least)
    if lang not in ("ja", "en"):
        raise DenbunError(f'{prefix}lang: expected "ja" or "en"')
    if not isinstance(wants_map, bool):
        raise DenbunError(f"{prefix}map: expected true or false")
    with _at(f"{prefix}to"):
        values = _texts(table.get("to"))
    destinations = []
    for number, value in enumerate(values, 1):
        with _at(f"{prefix}to[{number}]"):
            if not (value in known.by_name or "://" in value or "${" in value):
                raise DenbunError("expected a URL, or a name from [destinations]")
            destinations.append(known.by_name.get(value) or known.add(value))
    return Subscription(places, least, lang, tuple(dict.fromkeys(destinations)), wants_map)


def _check_keys(table: dict[str, Any], keys: tuple[str, ...], prefix: str) -> None:
    for key in table:
        if key not in keys:
            raise DenbunError(f"{prefix}{without_urls(key)}: there is no such key, expected {', '.join(keys)}")


def _texts(value: object) -> list[str]:
    values = [value] if isinstance(value, str) else value
    if not (isinstance(values, list) and values and all(isinstance(each, str) for each in values)):
        raise DenbunError("expected a list of one or more texts in quotes")
    return values
