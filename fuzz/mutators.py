"""Changes that know a format. Each gives `None` for data that has lost it."""

import base64
import gzip
import json
from random import Random
from typing import Any

from lxml import etree

from tests.mutations import mutants

_ODD_JSON: list[object] = [
    *(None, True, 0, -1, 1.5, 10**400, float("inf"), float("nan"), "", " 1 ", "1e999", "NaN", "\x00", "\ud800", "{}a"),
    *("0001-01-01T00:00:00+14:00", "9999-12-31T24:00:00Z", "P1D", "--02-30", "unknown", "mete", "seis.Body", "Name[1]"),
    *([], [None], [[]], ["a b"], {}, {"tag": "a"}, [{"tag": "a", "children": [{}]}], [{"name": "type", "value": ""}]),
]
_KEYS = ["unknown", "$type", "$format", "tag", "text", "tail", "before", "inside", "on", "attributes", "children"]


def change_xml(data: bytes, random: Random) -> bytes | None:
    try:
        changed: bytes = next(mutants([data], 1, random.random()))[1]
    except (etree.XMLSyntaxError, IndexError, ValueError):
        return None
    return changed


def change_json(data: bytes, random: Random) -> bytes | None:
    try:
        top = json.loads(data)
    except (ValueError, RecursionError):
        return None
    places: list[tuple[Any, Any]] = []
    waiting = [top]
    for each in waiting:
        keys = each if isinstance(each, dict) else range(len(each)) if isinstance(each, list) else []
        places += [(each, key) for key in keys]
        waiting += [each[key] for key in keys]
    if not places:
        return None
    owner, key = random.choice(places)
    value = json.loads(json.dumps(random.choice(random.choice([_ODD_JSON, waiting]))))
    if random.random() < 0.2:
        del owner[key]
    elif isinstance(owner, dict):
        owner[random.choice([key, key, f"{key}$spelling", random.choice(_KEYS)])] = value
    else:
        owner[key] = value
    return json.dumps(top).encode()


def change_wrapping(data: bytes, random: Random) -> bytes | None:
    """One more layer, so that what lies under a checksum or a length gets fuzzed too."""
    frame = {"type": "data", "encoding": "base64", "body": base64.b64encode(data).decode()}
    return random.choice(
        [
            gzip.compress(data, mtime=0),
            json.dumps(frame).encode(),
            b"%08dBI%s" % (len(data), data),
            b"\x01VXSE53 RJTD 010305\n\x02%s\x03" % data,
            data.decode(errors="replace").encode(random.choice(["utf-16", "cp932", "iso2022_jp"]), "replace"),
        ]
    )
