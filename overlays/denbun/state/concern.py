"""The former name of `denbun.state.untracked`, until its users have moved."""

from denbun.state.untracked import endings as endings, stated as stated
