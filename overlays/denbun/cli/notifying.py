"""`denbun watch` with `--to` or `--config`."""

import logging
import signal
import sys
import threading
from argparse import Namespace
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import replace
from datetime import datetime
from tempfile import TemporaryDirectory

from denbun.cli.place_pages import announce
from denbun.cli.problems import Problems
from denbun.cli.sources import client_of, deliveries_of, source_name
from denbun.cli.terminal import complain, print_wrapped
from denbun.notify import words
from denbun.notify.attempt import SendError
from denbun.notify.destination import is_destination
from denbun.notify.folder import Folder
from denbun.notify.mailbox import log
from denbun.notify.notifier import Notifier, Source
from denbun.notify.subscriptions import Subscription, destinations_of, languages_of, read_config
from denbun.places.place import Place
from denbun.state.threshold import Least
from denbun.state.tracker import Tracker
from denbun.values.time import JST
from denbun_models import DenbunError

_FEEDS_LAG = 90.0  # they change once a minute
_DMDATA_LAG = 5.0


class _Journal(logging.Handler):
    """Prints what has been sent. Problems go to standard error."""

    def emit(self, record: logging.LogRecord) -> None:
        if record.levelno == logging.INFO:
            with suppress(OSError):  # a log on a full disk must not stop the sending
                print_wrapped(f"{datetime.now(JST):%m-%d %H:%M:%S} {record.getMessage()}", sys.stdout)
                sys.stdout.flush()


@contextmanager
def _as_a_service() -> Iterator[None]:
    """SIGTERM ends it in good order, so that a restart repeats nothing."""
    with ExitStack() as stack:
        if threading.current_thread() is threading.main_thread():
            stack.callback(signal.signal, signal.SIGTERM, signal.signal(signal.SIGTERM, lambda *_: sys.exit(0)))
        stack.callback(log.setLevel, log.level)
        stack.callback(log.removeHandler, journal := _Journal())
        log.setLevel(logging.INFO)
        log.addHandler(journal)
        yield


def _subscriptions(options: Namespace, places: list[Place], least: Least) -> list[Subscription]:
    if options.format != "text":
        raise DenbunError("--format is for printing, and does not go with --to or --config")
    if not options.outage_after > 0:
        raise DenbunError(f"--outage-after: found {options.outage_after}, expected a positive number of seconds")
    if options.source and is_destination(options.source):  # polling it would put it in the log
        raise DenbunError("the source is the address of a chat service: each destination needs its own --to")
    if options.config:
        if places or least or options.to:
            raise DenbunError("--config takes the place of --place, --least and --to: put those in the file")
        subscriptions = read_config(options.config, options.lang)
    elif places or options.test:
        subscriptions = [Subscription(tuple(places), least, options.lang, destinations_of(options.to))]
    else:
        raise DenbunError("--to needs a --place")
    return [replace(each, wants_map=False) for each in subscriptions] if options.no_map else subscriptions


def _test(subscriptions: list[Subscription]) -> int:
    status = 0
    for destination, lang in languages_of(subscriptions).items():
        try:
            destination.send(words.trial(lang))
            print(f"{destination.name}: sent", flush=True)
        except SendError as error:
            complain(f"{destination.name}: not sent: {error}")
            status = 1
        destination.close()
    return status


def _introduce(options: Namespace, subscriptions: list[Subscription]) -> None:
    for each in subscriptions:
        places, names = (place.name_en for place in each.places), (to.name for to in each.destinations)
        log.info("Sending the news of %s to %s.", ", ".join(places), ", ".join(names))
    if not options.save:
        log.info("Without --save, a restart loses what is waiting and what it has missed.")
    elif options.keep_days is None:
        log.info("Without --keep-days, the save folder keeps every telegram.")


def notify(options: Namespace, places: list[Place], least: Least) -> int:
    subscriptions = _subscriptions(options, places, least)
    for place in dict.fromkeys(place for each in subscriptions for place in each.places):
        announce(place, options.lang)
    if options.test:
        return _test(subscriptions)
    delay = _DMDATA_LAG if options.source == "dmdata" else _FEEDS_LAG + options.interval
    with Problems() as problems, _as_a_service(), ExitStack() as stack:
        tracker = Tracker()
        client = client_of(options, tracker, says_what_stands=True)
        stack.enter_context(client)
        folder = Folder(options.save or stack.enter_context(TemporaryDirectory(prefix="denbun-")))
        stack.callback(folder.disk.close)
        source = Source(client, tracker, source_name(options), delay, is_saved=bool(options.save))
        _introduce(options, subscriptions)
        with Notifier(subscriptions, source, folder, options.outage_after, drills=options.drills) as notifier:
            for delivery in deliveries_of(options, client):
                notifier.take(delivery)
    return problems.status
