"""Play a scenario through a tracker, and print what a town would be told: `python rehearsal.py [town] [scenario]`."""

import sys
import textwrap

import denbun

town = denbun.Place(sys.argv[1] if len(sys.argv) > 1 else "高知市")
tracker = denbun.Tracker()
for telegram in denbun.drill.scenario(sys.argv[2] if len(sys.argv) > 2 else "earthquake"):
    if message := tracker.hear(telegram).message(town):
        text = denbun.describe(message, "en", limit=280)
        print(textwrap.fill(f"{telegram.sent_at:%H:%M:%S}  {text}", 80, subsequent_indent=" " * 10))
