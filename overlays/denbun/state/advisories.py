"""The former name of `denbun.state.hazards.nankai`, until its users have moved."""

from denbun.state.hazards.nankai import MegaquakeAdvisory as MegaquakeAdvisory
