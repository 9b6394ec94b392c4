"""One notifier is killed, refused, cut off and denied the disk at random. Another beside it is left in peace.

DENBUN_FAULT_SEEDS=50 tries more seeds.
"""

import os
import random
import time
from contextlib import ExitStack
from itertools import groupby

import pytest

import denbun
from tests.notify.support import Hook, SteppedReplay, messages_of, running, start, wait_until, without_note

resource = pytest.importorskip("resource")
pytestmark = pytest.mark.skipif(not hasattr(resource, "prlimit"), reason="it needs Linux to fill a process's disk")
STORIES = ("earthquake", "eqvol"), ("heavy-rain", "extra")
PLACES = "高知市", "室戸市"


class Victim:
    def __init__(self, *arguments):
        self.arguments, self.kills, self.is_disk_full = arguments, 0, False
        self.process = start(*arguments)

    def kill(self):
        assert self.process.poll() is None, "it has died by itself"
        self.process.kill()
        self.process.wait()

    def restart(self):
        self.kill()
        self.process, self.kills = start(*self.arguments), self.kills + 1
        self.fill_disk(self.is_disk_full)

    def fill_disk(self, is_full):
        """No file can take another byte."""
        self.is_disk_full, most = is_full, resource.getrlimit(resource.RLIMIT_FSIZE)[1]
        resource.prlimit(self.process.pid, resource.RLIMIT_FSIZE, (0 if is_full else most, most))


def news(hook):
    return [without_note(each) for each in hook.texts[len(PLACES) :]]


def without_repeats(texts):
    return [text for text, _ in groupby(texts)]


@pytest.mark.parametrize("seed", range(int(os.environ.get("DENBUN_FAULT_SEEDS", "2"))))
def test_what_arrives_is_what_arrives_undisturbed(seed, tmp_path):
    chance, (story, feed) = random.Random(seed), STORIES[seed % len(STORIES)]
    with ExitStack() as stack:
        replay = stack.enter_context(SteppedReplay(denbun.drill.scenario(story)))
        calm, *hooks = (stack.enter_context(Hook()) for _ in range(3))
        url, options = (
            f"{replay.url}/feed/{feed}.xml",
            ["--drills", "--no-map", *(f"--place={each}" for each in PLACES)],
        )
        stack.enter_context(running(url, *options, "--to", calm.url))
        options += ["--save", tmp_path, *(f"--to={each.url}" for each in hooks)]
        victim = Victim(url.replace("127.0.0.1", "localhost"), *options)
        stack.callback(victim.kill)
        wait_until(lambda: all(len(each.posts) == len(PLACES) for each in (calm, *hooks)))
        wait_until(lambda: not list(tmp_path.rglob("*.waiting")))

        def kill():
            victim.restart()
            asked = replay.rounds_of_localhost
            if chance.random() < 0.8:  # or the next fault strikes while it is starting
                wait_until(lambda: replay.rounds_of_localhost > asked)

        def toggle_destination():
            hook = chance.choice(hooks)
            hook.status = 200 if hook.status != 200 else chance.choice([401, 429, 500])

        faults = [
            kill,
            toggle_destination,
            lambda: setattr(replay, "is_broken", not replay.is_broken),
            lambda: victim.fill_disk(not victim.is_disk_full),
        ]
        plan = faults * 4 + [replay.step] * len(replay.unsent)
        chance.shuffle(plan)
        for event in plan:
            event()
            time.sleep(chance.uniform(0, 0.15))
        for hook in hooks:
            hook.status = 200

        listed = [each for each in replay.sent() if denbun.feed.subscription.feed_of(each.type_code) == feed]
        count = sum(len(messages_of(listed, place)) for place in PLACES)
        wait_until(lambda: len(news(calm)) >= count)
        wait_until(lambda: all(news(each)[-1:] == news(calm)[-1:] for each in hooks), seconds=90)
    assert len(news(calm)) == count > 5
    for hook in hooks:
        assert without_repeats(news(hook)) == without_repeats(news(calm))
        assert count <= len(news(hook)) <= count + victim.kills
