"""Tell each piece of news once, even across restarts. Needs the extras `feed` and `maps`.

python alert_bot.py --place 輪島市 --webhook https://example.org/hook
"""

import argparse
import json
import sys
from datetime import datetime, timedelta

import httpx

import denbun

parser = argparse.ArgumentParser(description="Print the news of JMA's feed, and post it with a map.")
parser.add_argument("feed", nargs="?", default="eqvol", help="a feed's name or URL")
parser.add_argument("folder", nargs="?", default="telegrams", help="where it saves telegrams, and resumes from")
parser.add_argument("--place", type=denbun.Place, help="only the messages for this municipality or prefecture")
parser.add_argument("--least", choices=list(denbun.Severity), help="with --place, leave out what is less grave")
parser.add_argument("--webhook", metavar="URL", help="takes a form as Discord's webhooks do")
parser.add_argument("--lang", choices=("ja", "en"), default="ja")
parser.add_argument("--drills", action="store_true", help="tell drills too")
options = parser.parse_args()


def post(text: str, news: denbun.Message | denbun.Change) -> None:
    files = {}
    try:
        picture = denbun.maps.draw(news if isinstance(news, denbun.Message) else news.telegram, lang=options.lang)
        files["file"] = ("map.png", picture.png, "image/png")
    except denbun.DenbunError as error:  # the words must go out even without a picture
        print(f"no map: {error}", file=sys.stderr)
    payload = json.dumps({"content": text, "allowed_mentions": {"parse": []}})
    httpx.post(options.webhook, data={"payload_json": payload}, files=files).raise_for_status()


def tell(news: denbun.Message | denbun.Change, is_outdated: bool) -> None:
    text = denbun.describe(news, options.lang, limit=1900)
    # The first round brings all that the feed still lists, which may be hours old.
    sent_at = news.telegram.sent_at
    if is_outdated or datetime.now(denbun.JST) - sent_at > timedelta(minutes=10):
        text += f" [{sent_at:%m-%d %H:%M} JST]"
    if options.webhook:
        post(text, news)
    print(text, flush=True)


with denbun.feed.FeedClient(options.feed, save=options.folder, tracker=denbun.Tracker()) as client:
    for delivery in client.watch():
        if delivery.error:
            print(f"damaged: {delivery.entry.url}: {delivery.error}", file=sys.stderr)
        # A place gets at most one message for each telegram. The whole country gets each change.
        message = delivery.news.message(options.place, options.least) if options.place and delivery.news else None
        try:
            for news in [message] if options.place else delivery.changes:
                if news and (news.is_real or options.drills):
                    tell(news, delivery.is_outdated)
        except httpx.HTTPError as error:
            print(f"not posted yet: {type(error).__name__}", file=sys.stderr)
            client.retry(delivery)
