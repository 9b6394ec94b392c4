"""Print alerts for strong shaking and tsunamis: `python alert_bot.py [feed name or URL]`. Needs the extra `feed`."""

import sys
from datetime import datetime, timedelta

import denbun

tracker = denbun.Tracker()
with denbun.feed.FeedClient(*sys.argv[1:2], types=["VXSE51", "VXSE53", "VTSE41"]) as client:
    for delivery in client.watch():
        telegram, alert = delivery.telegram, ""
        if telegram is None:
            print(f"Unreadable: {delivery.entry.url}: {delivery.error}", flush=True)
        if telegram is None or not telegram.is_real or tracker.add(telegram) in ("duplicate", "stale"):
            continue
        if telegram.is_cancelled:
            alert = f"Withdrawn: {telegram.title}"
        elif isinstance(telegram, denbun.TsunamiReport) and telegram.level:
            coasts = ", ".join(area.name for area in telegram.areas if area.level == telegram.level)
            alert = "Tsunami: all clear" if telegram.is_all_clear else f"{telegram.level.label_en}: {coasts}"
        elif isinstance(telegram, denbun.EarthquakeReport):
            strong = ", ".join(area.name for area in telegram.areas if area.intensity and area.intensity.reaches("5-"))
            alert = strong and f"Intensity 5 Lower or more: {strong}"
        if alert:  # the first round brings all that the feed still lists, which may be hours old
            is_old = datetime.now(denbun.JST) - telegram.sent_at > timedelta(minutes=10)
            print(f"{telegram.sent_at:%m-%d %H:%M}{' (earlier)' * is_old} {alert}", flush=True)
