"""The former name of `denbun.state.hazards.coasts`, until its users have moved."""

from denbun.state.hazards.coasts import is_warned as is_warned
