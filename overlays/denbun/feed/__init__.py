"""Follows JMA's Atom feeds. Needs the extra `feed`. Problems that it works around go to the logger `denbun.feed`."""

from denbun.feed.atom import Entry
from denbun.feed.clients import AsyncFeedClient, FeedClient
from denbun.feed.delivery import Delivery
from denbun.feed.http import FeedError
from denbun.feed.subscription import FEEDS

__all__ = ["FEEDS", "AsyncFeedClient", "Delivery", "Entry", "FeedClient", "FeedError"]
