"""Plays a series to one place."""

import denbun
from denbun import Tracker


def tracker_of(*telegrams):
    tracker = Tracker()
    for telegram in telegrams:
        tracker.add(telegram)
    return tracker


def messages(place, *telegrams, least=None):
    tracker = Tracker()
    return [tracker.hear(each).message(place, least) for each in telegrams]


def last_message(place, *telegrams):
    return messages(place, *telegrams)[-1]


def told(place, *telegrams, least=None):
    found = messages(place, *telegrams, least=least)
    return [
        [f"{change.topic} {change.kind} {change.level}" for change in each.changes] if each else [] for each in found
    ]


def situation_after(place, *telegrams, now=None):
    return tracker_of(*telegrams).situation(place, now or max(denbun.read(each).sent_at for each in telegrams))
