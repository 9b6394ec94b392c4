"""Play a scenario through a tracker, and print what a town would be told: `python rehearsal.py [town] [scenario]`."""

import sys
import textwrap

import denbun

town = denbun.Place(sys.argv[1] if len(sys.argv) > 1 else "高知市")
tracker = denbun.Tracker()
for telegram in denbun.drill.scenario(sys.argv[2] if len(sys.argv) > 2 else "earthquake"):
    # Several changes of one telegram may come to the same words for one town.
    news = [change for change in tracker.update(telegram) if town.concerns(change)]
    for text in dict.fromkeys(denbun.describe(change, "en", town) for change in news):
        print(textwrap.fill(f"{telegram.sent_at:%H:%M:%S}  {text}", 80, subsequent_indent=" " * 10))
