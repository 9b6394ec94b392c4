"""Print each piece of news once: `python alert_bot.py [feed name or URL] [folder]`. Needs the extra `feed`."""

import sys
from datetime import datetime, timedelta
from itertools import groupby

import denbun
from denbun import ChangeKind, Topic


def message(change: denbun.Change) -> str | None:
    if change.kind == ChangeKind.CANCELLED:
        return f"Withdrawn: {change.telegram.title}"
    if change.topic == Topic.TSUNAMI:
        if isinstance(change.telegram, denbun.TsunamiReport) and change.telegram.is_all_clear:
            return "Tsunami: all clear"
        levels = [
            f"{(level or denbun.TsunamiLevel.NONE).label_en}: {', '.join(area.name for area in areas)}"
            for level, areas in groupby(change.areas, key=lambda area: area.level)
        ]
        return f"Tsunami {change.kind}. {'. '.join(levels)}"
    if change.topic in (Topic.EARTHQUAKE, Topic.INTENSITY) and change.level and change.level.reaches("5-"):
        size = change.event and change.event.magnitude
        return f"Earthquake {change.kind}: intensity {change.level.label_en}" + (f", {size}" if size else "")
    return None


feed = sys.argv[1] if len(sys.argv) > 1 else "eqvol"
folder = sys.argv[2] if len(sys.argv) > 2 else "telegrams"
with denbun.feed.FeedClient(feed, types=["VXSE5", "VXSE6", "VTSE"], save=folder, tracker=denbun.Tracker()) as client:
    for delivery in client.watch():
        if delivery.error:
            print(f"Damaged: {delivery.entry.url}: {delivery.error}", flush=True)
        for change in delivery.changes:
            if change.is_real and (text := message(change)):
                # The first round brings all that the feed still lists, which may be hours old.
                sent_at = change.telegram.sent_at
                is_old = delivery.is_outdated or datetime.now(denbun.JST) - sent_at > timedelta(minutes=10)
                print(f"{sent_at:%m-%d %H:%M}{' (earlier)' if is_old else ''} {text}", flush=True)
