"""Records what the tracker and the sentences make of JMA's files, or compares that with an earlier recording.

    python -m tools.answers record /tmp/before.json
    python -m tools.answers compare /tmp/before.json

It shows what a change does to the answers, and not whether they are right. Keep recordings out of the repository.
"""

import argparse
import json
import os
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from hashlib import blake2b
from pathlib import Path
from typing import Any

import denbun
from denbun import Place, Telegram, Tracker

_LIMITS = (140, 70, 40)
_PLACES_OF_A_SERIES = 3
_FOLDERS = ("samples/current", "issued", "noto-2024", "cases", "weather/issued")
# For the series that name coasts, wide areas or circles, and no towns.
_USUAL_PLACES = ("珠洲市", "石巻市", "黒潮町", "宇和島市", "大分県", "すさみ町", "奄美市", "那覇市", "雲南市", "福井市")


def all_series(root: Path) -> dict[str, list[Telegram]]:
    """The telegrams that belong together, oldest first. Those without a view of their own are left out."""
    found: defaultdict[str, list[Telegram]] = defaultdict(list)
    for folder in _FOLDERS:
        for path in sorted((root / folder).rglob("*.xml")):
            if type(telegram := denbun.read(path, strict=False)) is not Telegram:
                is_sample = folder == "samples/current"
                found["_".join(path.name.split("_")[:2]) if is_sample else path.parent.name].append(telegram)
    return {name: sorted(each, key=lambda one: (one.sent_at, one.serial or 0)) for name, each in found.items()}


def places_for(series: list[Telegram]) -> list[Place]:
    """Some of the towns that its telegrams name, the prefecture of the first, and the usual places."""
    named = (code for each in series[:: 1 + len(series) // 40] for code in re.findall(r"Code>([0-9]{7})<", _xml(each)))
    towns = [code for code in dict.fromkeys(named) if code in denbun.codes.table("warning_area")]
    count = _PLACES_OF_A_SERIES * (1 + len(series) // 20)
    chosen = towns[:: max(len(towns) // count, 1)][:count]
    return list(dict.fromkeys(map(Place, [*chosen, *(each[:2] for each in chosen[:1]), *_USUAL_PLACES])))


def _xml(telegram: Telegram) -> str:
    return "" if telegram.damage else denbun.to_xml(telegram.report).decode()


def _texts(source: Any, place: Place | None = None) -> list[str]:
    texts = []
    for lang in ("ja", "en"):
        whole = denbun.describe(source, lang, place)
        texts += [whole, *(denbun.describe(source, lang, place, limit) for limit in _LIMITS if limit < len(whole))]
    return texts


def _digest(*values: Any) -> str:
    data = json.dumps([each.to_dict() for each in values], sort_keys=True)
    return f"{list(values)!r:.300} {blake2b(data.encode(), digest_size=6).hexdigest()}"


def _answers(series: list[Telegram]) -> Iterator[tuple[str, str, list[str]]]:
    """Each with its kind, and with what it is about."""
    tracker, places = Tracker(), places_for(series)
    for position, telegram in enumerate(series):
        news, step = tracker.hear(telegram), f"{position} {telegram.type_code}"
        yield "text of a telegram", step, _texts(telegram)
        yield "changes", step, [_digest(*news.changes)]
        yield "text of a change", step, [text for each in news.changes[:1] for text in _texts(each)]
        messages = [message for place in places if (message := news.message(place))]
        for message in messages:
            where = f"{step} {message.place.name}"
            yield "message", where, [_digest(message), f"at warning: {bool(news.message(message.place, 'warning'))}"]
            yield "text of a message", where, _texts(message)
        for message in messages[:1]:
            yield "text of a situation", f"{step} {message.place.name}", _texts(message.situation)
        for place in [each.place for each in messages[:1]] or ([] if position % 4 else places[:1]):
            where = f"{step} {place.name}"
            concerned = [place.concerns(telegram), *map(place.concerns, news.changes)]
            yield "alerts", where, [_digest(*place.alerts(telegram)), f"concerned: {concerned}"]
            yield "text of a telegram", where, _texts(telegram, place)
            yield "text of a change", where, [text for each in news.changes[:1] for text in _texts(each, place)]
    now, status = series[-1].sent_at, denbun.Status(series[-1].key.status)
    yield "warned areas", "", [_digest(*tracker.warned_areas(status=status, now=now))]
    for event in tracker.events(status=status, now=now):
        yield "event", event.event_id, [_digest(event)]
        yield "text of an event", event.event_id, [*_texts(event), *_texts(event, places[0])]


def recording(root: Path) -> dict[str, list[str]]:
    return {
        f"{kind}: {name} {about}": answer
        for name, series in all_series(root).items()
        for kind, about, answer in _answers(series)
    }


def differences(before: dict[str, list[str]], after: dict[str, list[str]]) -> Iterator[tuple[str, str, str]]:
    """For each answer that has changed, the first line that has."""
    for key in {**before, **after}:
        old, new = before.get(key, []), after.get(key, [])
        if old != new:
            yield key, next((each for each in old if each not in new), ""), next((e for e in new if e not in old), "")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("action", choices=("record", "compare"))
    parser.add_argument("file", type=Path)
    parser.add_argument("--keep", type=Path, help="with compare, also save the new recording here")
    options = parser.parse_args()
    if not os.environ.get("JMA_DATA"):
        parser.error("set JMA_DATA to the folder of JMA's files")
    answers = recording(Path(os.environ["JMA_DATA"]))
    if target := options.file if options.action == "record" else options.keep:
        target.write_text(json.dumps(answers, ensure_ascii=False, indent=0), encoding="utf-8")
    changed = list(differences(json.loads(options.file.read_text(encoding="utf-8")), answers))
    for key, old, new in changed:
        print(f"{key}\n  - {old}\n  + {new}")
    print(f"{len(answers)} answers, changed: {dict(Counter(key.partition(':')[0] for key, _, _ in changed))}")
    return 1 if changed else 0


if __name__ == "__main__":
    sys.exit(main())
