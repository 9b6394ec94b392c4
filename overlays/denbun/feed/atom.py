"""The entries of one of JMA's Atom feeds."""

import re
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple
from urllib.parse import urljoin

from lxml import etree

from denbun.feed.problems import log
from denbun_models import ParseError
from denbun_runtime.scalars import ScalarError, read_datetime

_ATOM = "{http://www.w3.org/2005/Atom}"


@dataclass(frozen=True, kw_only=True)
class Entry:
    """How a feed, or DMDATA, lists a telegram."""

    url: str
    """The link to it. From DMDATA it starts with `dmdata:` and the telegram's id."""
    title: str
    """The product's Japanese title."""
    updated: datetime
    """The time that the list gives it."""
    type_code: str | None
    """From the file name. Older feeds did not have it there."""


class Feed(NamedTuple):
    entries: list[Entry]
    """Oldest first."""
    updated: datetime | None

    def reaches(self, time: datetime) -> bool:
        """Whether it lists all that had been sent by then."""
        return not self.entries or max(self.entries[-1].updated, self.updated or self.entries[-1].updated) >= time


def parse_feed(data: bytes, url: str, now: datetime) -> Feed:
    try:
        root = etree.fromstring(data, etree.XMLParser(resolve_entities=False, no_network=True))
    except etree.XMLSyntaxError as error:
        raise ParseError(f"not an Atom feed: {error.msg}") from None
    if root.tag != f"{_ATOM}feed" or root.getroottree().docinfo.doctype:
        raise ParseError("not an Atom feed")
    feed = Feed([], _updated(root))
    for node in reversed(root.findall(f"{_ATOM}entry")):  # JMA lists the newest first
        links = [link for link in node.iterfind(f"{_ATOM}link") if link.get("rel", "alternate") == "alternate"]
        href = links[0].get("href", "").strip() if links else ""
        try:
            link = urljoin(url, href) if href else ""
        except ValueError:
            link = ""
        if not link:
            log.warning("%s: the entry %r has no usable link", url, node.findtext(f"{_ATOM}id", ""))
            continue
        type_code = re.search(r"_([A-Z]{4}[0-9]{2})_[^/]*$", link)
        entry = Entry(
            url=link,
            title=node.findtext(f"{_ATOM}title", "").strip(),
            updated=_updated(node) or feed.updated or now,
            type_code=type_code[1] if type_code else None,
        )
        feed.entries.append(entry)
    feed.entries.sort(key=lambda entry: entry.updated)
    return feed


def _updated(node: etree._Element) -> datetime | None:
    try:
        return read_datetime(node.findtext(f"{_ATOM}updated", "").strip())
    except ScalarError:
        return None
