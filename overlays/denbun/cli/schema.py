"""`denbun schema`"""

from argparse import Namespace

from denbun.cli.terminal import print_json
from denbun.schemas import json_schema


def run(options: Namespace) -> int:
    print_json(json_schema(options.form), indent=2)
    return 0
