from .atom import Entry
from .clients import AsyncFeedClient, FeedClient
from .delivery import Delivery
from .dmdata.clients import AsyncDmdataClient, DmdataClient
from .health import Health, SourceState
from .http import FeedError
from .subscription import FEEDS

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
