"""Print an alert for strong shaking and for tsunamis: `python alert_bot.py [feed name or URL]`."""

import sys

import denbun

tracker = denbun.Tracker()
with denbun.feed.FeedClient(*sys.argv[1:2], types=["VXSE51", "VXSE53", "VTSE41"]) as client:
    for delivery in client.watch():
        telegram = delivery.telegram
        if telegram is None:
            print(f"Unreadable: {delivery.entry.url}: {delivery.error}", flush=True)
        elif not telegram.is_real or tracker.add(telegram) in ("duplicate", "stale"):
            continue
        elif telegram.is_cancelled:
            print(f"Withdrawn: {telegram.title}", flush=True)
        elif isinstance(telegram, denbun.TsunamiReport) and telegram.level:
            print("Tsunami: all clear" if telegram.is_all_clear else telegram.level.label_en, flush=True)
        elif isinstance(telegram, denbun.EarthquakeReport):
            strong = [area.name for area in telegram.areas if area.intensity and area.intensity >= "5-"]
            if strong:
                print(f"Intensity 5 Lower or more: {', '.join(strong)}", flush=True)
