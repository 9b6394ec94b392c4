"""Where the clients report what they work around, and how long they keep trying."""

import logging

log = logging.getLogger("denbun.feed")

GIVE_UP_AFTER = 24 * 3600.0
