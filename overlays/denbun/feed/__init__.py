"""Receives telegrams, from JMA's Atom feeds (extra `feed`) or from DMDATA.JP (extra `dmdata`).

Problems that a client works around go to the logger `denbun.feed`.
"""

from denbun.feed.atom import Entry
from denbun.feed.clients import AsyncFeedClient, FeedClient
from denbun.feed.delivery import Delivery
from denbun.feed.dmdata.clients import AsyncDmdataClient, DmdataClient
from denbun.feed.health import Health, SourceState
from denbun.feed.http import FeedError
from denbun.feed.subscription import FEEDS

__all__ = [
    "FEEDS",
    "AsyncDmdataClient",
    "AsyncFeedClient",
    "Delivery",
    "DmdataClient",
    "Entry",
    "FeedClient",
    "FeedError",
    "Health",
    "SourceState",
]
