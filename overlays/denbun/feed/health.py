"""Whether a client hears its source."""

from dataclasses import dataclass
from datetime import datetime


@dataclass(frozen=True, kw_only=True)
class Health:
    """How a client's source was doing when `client.health` was read. It tells an outage from a quiet day."""

    is_reachable: bool
    """Whether telegrams can come now. It is false before the first contact, and once the client is closed."""
    last_contact: datetime | None
    """When the source last answered as it should, or `None` if it has not yet. Of several feeds, the earliest."""
    missing_classifications: tuple[str, ...] = ()
    """Those that were asked for and that DMDATA does not send."""
    missing_telegrams: int = 0
    """How many telegrams the source lists that could not be downloaded yet. What stands may differ by those."""
