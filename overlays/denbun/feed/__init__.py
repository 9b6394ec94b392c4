"""Follows JMA's Atom feeds. Needs the extra `feed`. Problems that it works around go to the logger `denbun.feed`."""

from denbun.feed.atom import Entry
from denbun.feed.clients import AsyncFeedClient, FeedClient
from denbun.feed.core import FEEDS, Delivery
from denbun.feed.http import FeedError

__all__ = ["FEEDS", "AsyncFeedClient", "Delivery", "Entry", "FeedClient", "FeedError"]
