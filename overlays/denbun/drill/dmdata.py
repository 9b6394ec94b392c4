"""A replay as DMDATA's API: its messages, and its answers to HTTP calls. It takes any key."""

import base64
import gzip
import hashlib
import itertools
import queue
import secrets
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import cache
from typing import Any

from denbun.drill.timeline import Sent, Timeline, full_type_code
from denbun.feed.subscription import classification_of

Json = dict[str, Any]


def iso(time: datetime) -> str:
    return time.astimezone(UTC).isoformat(timespec="milliseconds").replace("+00:00", "Z")


def frame(sent: Sent) -> Json:
    telegram, type_code, packed = sent.telegram, full_type_code(sent.telegram), gzip.compress(sent.data, mtime=0)
    control, head = telegram.report.control, telegram.report.head
    report = {
        "control": {
            "title": telegram.title,
            "dateTime": iso(telegram.sent_at),
            "status": str(telegram.status),
            "editorialOffice": telegram.office,
            "publishingOffice": " ".join(control.publishing_offices),
        },
        "head": {
            "title": telegram.head_title,
            "reportDateTime": telegram.reported_at.isoformat(),
            "targetDateTime": (head.target_date_time or telegram.reported_at).isoformat(),
            "eventId": " ".join(telegram.event_ids) or None,
            "serial": head.serial.strip() or None,
            "infoType": str(telegram.info_type),
            "infoKind": telegram.info_kind,
            "infoKindVersion": str(telegram.version),
            "headline": telegram.headline,
        },
    }
    return {
        "type": "data",
        "version": "2.0",
        "id": hashlib.sha384(packed).hexdigest(),
        "classification": classification_of(type_code),
        "passing": [{"name": "denbun-replay", "time": iso(sent.time)}],
        "head": {
            "type": type_code,
            "author": "RJTD",
            "time": iso(telegram.sent_at),
            "designation": None,
            "test": True,
            "xml": True,
        },
        "xmlReport": report,
        "format": "xml",
        "compression": "gzip",
        "encoding": "base64",
        "body": base64.b64encode(packed).decode(),
    }


@dataclass
class Subscription:
    id: int
    classifications: list[str]
    types: list[str] | None
    app_name: str | None
    start: str
    status: str = "waiting"
    outbox: "queue.SimpleQueue[Json]" = field(default_factory=queue.SimpleQueue)

    def terms(self) -> Json:
        """Drills come whatever the client asked for, or there would be nothing to send."""
        return {
            "classifications": self.classifications,
            "types": self.types,
            "test": "including",
            "appName": self.app_name,
        }

    def wants(self, message: Json) -> bool:
        type_code, types = message["head"]["type"], self.types or []
        is_listed = type_code in types or all(each.startswith("!") for each in types)
        return message["classification"] in self.classifications and is_listed and f"!{type_code}" not in types


def error_message(code: int, text: str) -> Json:
    return {"type": "error", "error": text, "code": code, "close": True}


def _reply(status: int, **content: object) -> tuple[int, Json]:
    common = {"responseId": secrets.token_hex(16), "responseTime": iso(datetime.now(UTC))}
    return status, common | {"status": "ok" if status == 200 else "error"} | content


def refusal(status: int, message: str) -> tuple[int, Json]:
    return _reply(status, error={"message": message, "code": status})


class Service:
    def __init__(self, timeline: Timeline, url: str) -> None:
        self._timeline, self._url = timeline, url
        self._ids = itertools.count(1)
        self._frame_of = cache(lambda number: frame(timeline.planned[number]))
        self.tickets: dict[str, Subscription] = {}
        self.subscriptions: dict[str, Subscription] = {}

    def frames(self, start: int = 0) -> list[Json]:
        """Of what has been sent, from that number on."""
        return [self._frame_of(number) for number in range(start, len(self._timeline.sent()))]

    def start_socket(self, request: Any) -> tuple[int, Json]:
        lists = [request.get("classifications"), request.get("types") or []] if isinstance(request, dict) else [None]
        if not (
            lists[0] and all(isinstance(each, list) and all(isinstance(word, str) for word in each) for each in lists)
        ):
            return refusal(400, "The body must be JSON with a list of classifications.")
        ticket, now = secrets.token_urlsafe(24), iso(datetime.now(UTC))
        new = Subscription(
            next(self._ids), request["classifications"], request.get("types"), request.get("appName"), now
        )
        self.tickets[ticket] = self.subscriptions[str(new.id)] = new
        url = f"{self._url.replace('http', 'ws', 1)}/v2/websocket?ticket={ticket}"
        socket = {"id": new.id, "url": url, "protocol": ["dmdata.v2"], "expiration": 300}
        return _reply(200, ticket=ticket, websocket=socket, formats=["xml"], **new.terms())

    def list_sockets(self, status: str | None) -> tuple[int, Json]:
        unknown = dict.fromkeys(("ticket", "end", "ping", "ipAddress", "server"))
        listed = [each for each in list(self.subscriptions.values()) if status in (None, each.status)]
        return _reply(
            200,
            items=[
                {"id": each.id, "start": each.start, "status": each.status} | each.terms() | unknown for each in listed
            ],
        )

    def close_socket(self, socket_id: str) -> tuple[int, Json | None]:
        if socket_id not in self.subscriptions:
            return refusal(404, "There is no such socket.")
        self.subscriptions[socket_id].status = "closed"
        self.subscriptions[socket_id].outbox.put(error_message(4808, "The socket was closed on request."))
        return 200, None

    def list_telegrams(self, query: dict[str, str]) -> tuple[int, Json]:
        """A cursor is the serial to go on from: `<5` for older ones, and `>5` for newer ones."""
        cursor, limit = query.get("cursorToken", ">0"), query.get("limit", "20")
        if not (cursor[:1] in "<>" and cursor[1:].isdecimal() and limit.isdecimal() and len(cursor + limit) < 20):
            return refusal(400, "The cursorToken or the limit is not valid.")
        frames, wanted = self.frames(), query.get("classification")
        fields = ("id", "classification", "format", *(["xmlReport"] if query.get("xmlReport") == "true" else []))
        types = query.get("type", "").split(",")
        items = [
            {name: each[name] for name in fields}
            | {"head": {name: value for name, value in each["head"].items() if name != "xml"}}
            | {"serial": serial, "receivedTime": each["passing"][0]["time"], "url": f"{self._url}/v1/{each['id']}"}
            for serial, each in reversed(list(enumerate(frames, start=1)))
            if (serial < int(cursor[1:]) if cursor[0] == "<" else serial > int(cursor[1:]))
            if not each["classification"].startswith("eew.")
            and (not wanted or each["classification"] in wanted.split(","))
            if (each["head"]["type"] in types if len(types) > 1 else each["head"]["type"].startswith(types[0]))
        ]
        page = items[: max(1, min(int(limit), 100))]
        older = {"nextToken": f"<{page[-1]['serial']}"} if len(page) < len(items) else {}
        return _reply(200, items=page, nextPooling=f">{len(frames)}", nextPoolingInterval=1000, **older)

    def telegram(self, telegram_id: str) -> bytes | None:
        found = (number for number, each in enumerate(self.frames()) if each["id"] == telegram_id)
        return next((self._timeline.planned[number].data for number in found), None)
