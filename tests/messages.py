from denbun import Tracker


def last_message(place, *telegrams):
    tracker = Tracker()
    return [tracker.hear(each) for each in telegrams][-1].message(place)
