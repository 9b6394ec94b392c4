from .atom import Entry as Entry
from .clients import AsyncFeedClient as AsyncFeedClient, FeedClient as FeedClient
from .delivery import Delivery as Delivery
from .dmdata.clients import AsyncDmdataClient as AsyncDmdataClient, DmdataClient as DmdataClient
from .health import Health as Health, SourceState as SourceState
from .http import FeedError as FeedError
from .subscription import FEEDS as FEEDS
