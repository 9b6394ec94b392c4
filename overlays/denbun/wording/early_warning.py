"""The former name of `denbun.wording.eew`, until its users have moved."""

from denbun.wording.eew import assumed_reason as assumed_reason, early_title as early_title
