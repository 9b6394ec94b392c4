"""Whether a client hears its source. This is the one place that decides what "live" means."""

from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum

STALLED_AFTER = 300.0


class SourceState(StrEnum):
    """How far what a client has handed over can be trusted to be all."""

    STARTING = "starting"
    """It is making its first contact, or fetching what was sent before a start or during a break."""
    LIVE = "live"
    """Nothing is known to be missing."""
    PARTIAL = "partial"
    """New telegrams come, but some are known to be missing."""
    STALE = "stale"
    """No telegram comes."""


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
    is_starting: bool = field(default=False, compare=False)
    """It is making its first contact or catching up, and nothing holds that up."""
    has_gap: bool = field(default=False, compare=False)
    """There is a time, such as a break, whose telegrams have not all been listed and fetched."""
    is_stalled: bool = field(default=False, compare=False)
    """It has not got on for five minutes, or three of a feed's intervals if that is longer, as when a handler hangs."""

    @property
    def state(self) -> SourceState:
        """All of the above in one word."""
        if self.is_stalled or not (self.is_reachable or self.is_starting):
            return SourceState.STALE
        if self.is_starting:
            return SourceState.STARTING
        is_partial = self.has_gap or self.missing_classifications or self.missing_telegrams
        return SourceState.PARTIAL if is_partial else SourceState.LIVE

    @property
    def is_live(self) -> bool:
        """Whether nothing is known to be missing."""
        return self.state is SourceState.LIVE
