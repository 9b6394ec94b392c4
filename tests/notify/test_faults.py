"""A notifier is killed, refused, cut off and denied the disk at random, with JMA's feeds and with DMDATA.

DENBUN_FAULT_SEEDS=50 tries more seeds.
"""

import os
import random
import re
import subprocess
import threading
import time
from collections import Counter
from contextlib import ExitStack, suppress

import pytest

import denbun
from denbun.drill.dmdata import error_message
from denbun.drill.replay import Handler
from tests.notify.support import Hook, SteppedReplay, messages_of, start, traces, wait_until, without_note

resource = pytest.importorskip("resource")
pytestmark = [
    pytest.mark.heavy,
    pytest.mark.timeout(400),
    pytest.mark.skipif(not hasattr(resource, "prlimit"), reason="it needs Linux to fill a process's disk"),
]
PLACES = {"高知市": "[Kochi City]", "室戸市": "[Muroto City]"}
# For each story: its feed, how many telegrams it takes to reach a warning, and how a text's first sentence names one.
STORIES = (
    ("earthquake", "eqvol", 11, r"(major )?tsunami (warning|advisory)( lifted)?"),
    ("heavy-rain", "extra", 3, r"level \d heavy rain \w+( lifted)?"),
)
NEVER_TAKEN = r"\[Kochi City\] (Long-period|Tsunami observed|Level 2)"


class Source(SteppedReplay):
    """Its `trouble` is one of these, or `None`."""

    TROUBLES = "down", "silent", "no list"

    def __init__(self, telegrams):
        super().__init__(telegrams)
        source, self.trouble, self.requests = self, None, 0

        class Troubled(Handler):
            def route(self):
                source.requests += 1
                is_old_news = self.path.startswith(("/v2/telegram", "/data/"))
                if source.trouble == "silent" and not self.path.startswith("/v2/socket"):
                    self.rfile.read()
                elif source.trouble == "down" or (source.trouble == "no list" and is_old_news):
                    self.send_json(503, None)
                else:
                    super().route()

        self._server.RequestHandlerClass = Troubled

    def have(self, trouble):
        self.trouble = trouble
        for each in list(self._server.service.subscriptions.values()) if trouble else ():
            each.outbox.put(error_message(4503, "The server restarts."))


class Chat(Hook):
    """It always refuses a few texts. While its status is `None`, it accepts and says nothing."""

    def status_for(self, post):
        if self.status is None:
            time.sleep(2)
            raise ConnectionAbortedError
        return 400 if self.status == 200 and re.search(NEVER_TAKEN, post["message"]) else self.status


class Victim:
    def __init__(self, *arguments):
        self.arguments, self.kills, self.is_disk_full, self.log = arguments, 0, False, []
        self.begin()

    def begin(self):
        self.process = start(*self.arguments, output=subprocess.PIPE, errors=subprocess.STDOUT)
        self.reader = threading.Thread(target=self.log.extend, args=[map(bytes.decode, self.process.stdout)])
        self.reader.start()

    def kill(self):
        was_running = self.process.poll() is None
        with self.process:
            self.process.kill()
            self.reader.join()
        self.log.append("(killed)\n")
        assert was_running, "it has died by itself"

    def restart(self):
        self.kill()
        self.begin()
        self.kills += 1
        self.fill_disk(self.is_disk_full)

    def fill_disk(self, is_full):
        """No file can take another byte."""
        self.is_disk_full, most = is_full, resource.getrlimit(resource.RLIMIT_FSIZE)[1]
        resource.prlimit(self.process.pid, resource.RLIMIT_FSIZE, (0 if is_full else most, most))


def headlines(texts, place):
    """The first sentence of each, if it is news of the place."""
    return [each.partition(f"{place} ")[2].partition(". ")[0].lower() for each in texts if f"{place} " in each]


def last_word(texts, place, pattern):
    return [None, *(found[0] for each in headlines(texts, place) if (found := re.search(pattern, each)))][-1]


def wrongs(chat, folder, expected, pattern, *, hears_all):
    """`expected` is what the library says of all the telegrams in order. Only one who `hears_all` so has each text."""
    texts = list(chat.texts)
    try:
        waiting = [each.read_text() for each in folder.glob("*.waiting")]
        set_aside, refused = traces(folder), traces(folder, "refused")
    except FileNotFoundError as error:
        yield "still sending", error.filename
        return
    if left := [each for each in waiting if not re.search(NEVER_TAKEN, each)]:
        yield "still waiting", left
    for place in PLACES.values():
        stands, told = last_word(expected, place, pattern), last_word(texts, place, pattern)
        is_warning = stands and not re.search("advisory|lifted", stands)
        if told != stands and (is_warning or (told and stands != last_word(refused, place, pattern))):
            yield "the last word is wrong", place, told, stands
        kept = headlines([*texts, *set_aside], place) + headlines(waiting, place)
        if hears_all and (lost := Counter(headlines(expected, place)) - Counter(kept)):
            yield "lost without a trace", place, lost
    own = [each.partition(":")[0] for each in (*texts, *refused) if "RECEIVING" in each or '"dead"' in each]
    if "NOT DELIVERING" not in own or [each for each in own if "RECEIVING" in each][-1:] == ["NOT RECEIVING"]:
        yield "the notifier is wrong about itself", own


@pytest.mark.parametrize("is_dmdata", [False, True], ids=["feed", "dmdata"])
@pytest.mark.parametrize("seed", range(int(os.environ.get("DENBUN_FAULT_SEEDS", "2"))))
def test_every_warning_that_stands_reaches_each_destination_that_works(seed, is_dmdata, tmp_path, monkeypatch):
    chance, (story, feed, fewest, pattern) = random.Random(seed), STORIES[seed % len(STORIES)]
    telegrams = denbun.drill.scenario(story)
    monkeypatch.setenv("DMDATA_API_KEY", "any")
    with ExitStack() as stack:
        source = stack.enter_context(Source(telegrams[: chance.randint(fewest, len(telegrams))]))
        chats = {name: stack.enter_context(Chat()) for name in ("patient", "hasty")}
        (dead := stack.enter_context(Hook())).status = 500
        classifications = "eew.warning,telegram.earthquake,telegram.weather"
        dmdata = "dmdata", "--url", source.url, "--classification", classifications
        victim = Victim(
            *(dmdata if is_dmdata else [f"{source.url}/feed/{feed}.xml"]),
            *("--drills", "--no-map", "--save", tmp_path, "--timeout", 2, "--outage-after", 1),
            *(f"--place={each}" for each in PLACES),
            *(
                f"--to=patient={chats['patient'].url}",
                f"--to=hasty={chats['hasty'].url}?rto=1",
                f"--to=dead={dead.url}",
            ),
        )
        stack.callback(lambda: print(*victim.log, sep=""))
        stack.callback(victim.kill)
        wait_until(lambda: len(list(tmp_path.rglob("greeting-*.sent"))) == len(PLACES) * len(chats))

        def kill():
            victim.restart()
            asked = source.requests
            if chance.random() < 0.8:  # or the next fault strikes while it is starting
                wait_until(lambda: source.requests > asked)

        def toggle(chat):
            chat.status = 200 if chat.status != 200 else chance.choice([401, 429, 500, None])

        faults = [
            kill,
            lambda: toggle(chats["patient"]),
            lambda: toggle(chats["hasty"]),
            lambda: source.have(None if source.trouble else chance.choice(Source.TROUBLES)),
            lambda: victim.fill_disk(not victim.is_disk_full),
        ]
        plan = faults * 4 + [source.step] * len(source.unsent)  # an even number, so that each trouble ends
        chance.shuffle(plan)
        for event in plan:
            event()
            time.sleep(chance.uniform(0, 0.3))

        heard = [
            each for each in source.sent() if is_dmdata or denbun.feed.subscription.feed_of(each.type_code) == feed
        ]
        expected = [text for place in PLACES for text in messages_of(heard, place)]
        assert last_word(expected, "[Kochi City]", pattern)

        def all_wrongs():
            folder = tmp_path / ".denbun-notify"
            # DMDATA keeps no early warnings. It catches up out of order, and so does a feed whose download has failed.
            hears_all = not (is_dmdata or any("/data/" in line for line in victim.log))
            return [
                (name, *wrong)
                for name, chat in chats.items()
                for wrong in wrongs(chat, folder / name, expected, pattern, hears_all=hears_all)
            ]

        with suppress(AssertionError):
            wait_until(lambda: time.sleep(0.2) or not all_wrongs(), seconds=150)
        assert all_wrongs() == []
    news = Counter(without_note(each) for each in chats["patient"].texts if "City] " in each)
    assert (news - Counter(set(news)) - (Counter(expected) - Counter(set(expected)))).total() <= victim.kills
