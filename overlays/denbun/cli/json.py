"""`denbun json`"""

import sys
from argparse import Namespace

from denbun.cli.inputs import Inputs
from denbun.cli.terminal import print_json
from denbun.io.stored import to_dict
from denbun.telegrams.reading import read


def run(options: Namespace) -> int:
    indent = 2 if options.indent is None and sys.stdout.isatty() else min(options.indent or 0, 16) or None
    inputs = Inputs(options.paths, read)
    for _, telegram in inputs:
        print_json(telegram.to_dict() if options.view else to_dict(telegram.report), indent)
    return inputs.status
