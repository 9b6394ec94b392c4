"""A replay as JMA's Atom feeds. Like them, they carry no early warnings."""

from datetime import UTC, datetime, timedelta

from lxml import etree
from lxml.builder import ElementMaker

from denbun.drill.timeline import Sent, full_type_code
from denbun.feed.subscription import feed_of

_ATOM = "http://www.w3.org/2005/Atom"
_SHORT_FEED_HOLDS = timedelta(minutes=10)
_LEAST_ENTRIES = 50
_TIME = "%Y-%m-%dT%H:%M:%SZ"


def atom_feed(name: str, sent: list[Sent], url: str, began: datetime) -> bytes:
    """`name` is like `eqvol`, or `eqvol_l` for the long feed."""
    listed = [each for each in sent if feed_of(full_type_code(each.telegram)) == name.removesuffix("_l")]
    if not name.endswith("_l"):
        recent = [each for each in listed if datetime.now(UTC) - each.time < _SHORT_FEED_HOLDS]
        listed = max(recent, listed[-_LEAST_ENTRIES:], key=len)
    make = ElementMaker(namespace=_ATOM, nsmap={None: _ATOM})
    entries = [
        make.entry(
            make.title(each.telegram.title),
            make.id(f"{url}/data/{each.name}"),
            make.updated(each.time.strftime(_TIME)),
            make.author(make("name", each.telegram.office)),
            make.link(type="application/xml", href=f"{url}/data/{each.name}"),
            make.content(f"【訓練】【{each.telegram.head_title}】{each.telegram.headline or ''}", type="text"),
        )
        for each in reversed(listed)
    ]
    feed = make.feed(
        make.title(f"訓練 (drill): {name}"),
        make.updated((listed[-1].time if listed else began).strftime(_TIME)),
        make.id(f"{url}/feed/{name}.xml"),
        make.link(rel="self", href=f"{url}/feed/{name}.xml"),
        *entries,
        lang="ja",
    )
    return etree.tostring(feed, encoding="utf-8", xml_declaration=True, pretty_print=True)
