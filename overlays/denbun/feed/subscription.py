"""What a client is asked to follow, and where each type of telegram comes from."""

import re
from collections.abc import Iterable
from urllib.parse import urlsplit

from denbun import catalog
from denbun.feed.atom import Entry
from denbun.feed.http import FeedError
from denbun.feed.problems import log

_JMA_HOST = "www.data.jma.go.jp"
FEEDS = {name: f"https://{_JMA_HOST}/developer/xml/feed/{name}.xml" for name in ("eqvol", "extra", "regular", "other")}
"""The addresses of JMA's public feeds, by name."""
JMA_INTERVAL = 60.0

# The starts of the type codes whose feed is known.
_HOMES = {
    "eqvol": ("VXSE", "VTSE", "VYSE", "VFVO", "VFSV"),
    "extra": ("VPWW", "VPNO", "VXKO", "VXSU", "VXWW", "VPBS", "VPOA", "VPHW", "VPTW", "VPFT"),
    "regular": ("VPWS", "VPWP", "VPFD", "VPFW"),
}
_CLASSIFICATIONS = {
    "eew.warning": ("VXSE40", "VXSE43"),
    "eew.realtime": ("VXSE47",),
    "eew.forecast": ("VXSE4",),
    "telegram.earthquake": ("VXSE", "VTSE", "VYSE", "VZSE"),
    "telegram.volcano": ("VF", "VZVO"),
    "telegram.scheduled": _HOMES["regular"],
}


def feed_of(type_code: str) -> str | None:
    """`None` for early warnings. What has no known feed is taken to be in `other`."""
    if type_code.startswith("VXSE4"):
        return None
    return next((name for name, starts in _HOMES.items() if type_code.startswith(starts)), "other")


def classification_of(type_code: str) -> str:
    """The group in which DMDATA sells it."""
    return next((name for name, starts in _CLASSIFICATIONS.items() if type_code.startswith(starts)), "telegram.weather")


def known_feed(url: str) -> str | None:
    """Which of JMA's feeds an address is named after, if any."""
    name = urlsplit(url).path.rpartition("/")[2].removesuffix(".xml").removesuffix("_l")
    return name if name in FEEDS else None


class TypeFilter:
    def __init__(self, types: Iterable[str], *, skip_forecasts: bool = False) -> None:
        products = catalog.PRODUCTS if skip_forecasts else ()
        self._skipped = {each.type_code for each in products if each.family is catalog.Family.OTHER_WEATHER}
        self._skipped -= {each.type_code for each in products if each.family is not catalog.Family.OTHER_WEATHER}
        listed = [types] if isinstance(types, str) else types
        self.starts = tuple(sorted(each.strip().removesuffix("ii").upper() for each in listed))
        for each in self.starts:
            if not re.fullmatch("[A-Z]{2,4}|[A-Z]{4}[0-9]{1,2}", each):
                raise FeedError(f"found the type {each!r}, expected a type code or its start, such as VXSE53 or VTSE")

    def wants(self, entry: Entry) -> bool:
        """What cannot be told is wanted: better one telegram too many."""
        codes = [entry.type_code] if entry.type_code else [each.type_code for each in catalog.products(entry.title)]
        if codes and all(each in self._skipped or each[:4] + "ii" in self._skipped for each in codes):
            return False
        return not (self.starts and codes) or any(map(self._matches, codes))

    def _matches(self, code: str) -> bool:
        """A code from the catalog may end in `ii`, which stands for any two digits."""
        return code.startswith(self.starts) or any(start[:4] + "ii" == code for start in self.starts)


def feed_urls(feeds: str | Iterable[str], interval: float) -> list[str]:
    urls = list(dict.fromkeys(FEEDS.get(each, each) for each in ([feeds] if isinstance(feeds, str) else feeds)))
    for url in urls or [""]:
        if re.match("[^/]*//[^/]*@", url):  # the URL goes into every line of the log, so it is not repeated here
            raise FeedError("a feed's URL cannot hold a user name or a password")
        try:
            parts = urlsplit(url)
        except ValueError as error:
            raise FeedError(f"{url!r} is not a valid URL: {error}") from None
        if parts.scheme not in ("http", "https") or not parts.hostname:
            raise FeedError(f"expected one of {', '.join(FEEDS)} or an http(s) URL, found {url!r}")
        if not 0 < interval <= 86400 or (parts.hostname == _JMA_HOST and interval < JMA_INTERVAL):
            raise FeedError(f"found the interval {interval}, expected 60 to 86400 s: JMA's feeds change once a minute")
    return urls


def warn_of_types_that_never_come(urls: list[str], types: TypeFilter) -> None:
    names = set(map(known_feed, urls))
    for start in types.starts:
        home = next((name for name, starts in _HOMES.items() if start.startswith(starts)), None)
        if start.startswith("VXSE4"):
            log.warning("%s will never come: JMA's feeds carry no early warnings", start)
        elif home == "eqvol" and not any(
            each.type_code.startswith(start) or catalog.is_code_of(each, start) for each in catalog.PRODUCTS
        ):
            log.warning("%s may never come: denbun knows no such type code", start)
        elif home and names.isdisjoint({home, None}):
            log.warning("%s will never come: it is in the feed %s", start, home)
