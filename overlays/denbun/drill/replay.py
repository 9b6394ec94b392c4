"""Serves a series on loopback, as JMA's feeds and as DMDATA's API at once."""

import hashlib
import json
import re
import threading
from collections.abc import Iterable
from contextlib import suppress
from datetime import UTC, datetime
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import Self
from urllib.parse import parse_qsl

from denbun.drill.atom import atom_feed
from denbun.drill.dmdata import Json, Service, refusal
from denbun.drill.shifting import shift
from denbun.drill.timeline import Timeline
from denbun.errors import missing_extra, source_error
from denbun.feed.subscription import FEEDS
from denbun.io.sources import Source
from denbun.telegrams.telegram import Telegram

_LONGEST_REQUEST = 65536


class Replay:
    """Serves telegrams as a drill, on `port` of 127.0.0.1 or on any free one, until it is closed.

    The series begins when the first receiver asks for a feed or opens a socket, and runs `speed` times as fast as it
    did. The socket needs the extra `dmdata`.
    """

    url: str
    """The address to give a DMDATA client. The feeds are at `/feed/eqvol.xml` and so on."""

    def __init__(self, telegrams: Iterable[Telegram | Source], *, speed: float = 1.0, port: int = 0) -> None:
        if not speed >= 0.001:
            raise ValueError(f"found the speed {speed}, expected at least 0.001")
        self._timeline = Timeline(shift(telegrams, datetime.now(UTC)), speed)
        try:
            self._server = Server(port, self._timeline)
        except (OSError, OverflowError) as error:
            raise source_error(f"port {port}", OSError(str(error))) from None
        self.url = self._server.url
        threading.Thread(target=self._server.serve_forever, args=[0.02], daemon=True).start()

    def sent(self) -> list[Telegram]:
        """The telegrams that have gone out by now."""
        return [each.telegram for each in self._timeline.sent()]

    def close(self) -> None:
        """Stop serving. Leaving the `with` block does this."""
        self._server.closing.set()
        self._server.shutdown()
        self._server.server_close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


class Server(ThreadingHTTPServer):
    def __init__(self, port: int, timeline: Timeline) -> None:
        super().__init__(("127.0.0.1", port), Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.timeline, self.service = timeline, Service(timeline, self.url)
        self.closing, self.opened_at = threading.Event(), datetime.now(UTC)


class Handler(BaseHTTPRequestHandler):
    server: Server
    timeout = 30

    def do_GET(self) -> None:
        with suppress(OSError):  # the receiver has gone
            self.route()

    do_POST = do_DELETE = do_HEAD = do_GET

    def route(self) -> None:
        path, _, query_text = self.path.partition("?")
        query, timeline = dict(parse_qsl(query_text)), self.server.timeline
        if feed := re.fullmatch(rf"/feed/((?:{'|'.join(FEEDS)})(?:_l)?)\.xml", path):
            timeline.begin()
            # A receiver may follow only links on the host that it asked.
            host = self.headers.get("Host", "")
            url = f"http://{host}" if re.fullmatch("localhost:[0-9]+", host) else self.server.url
            self._send_xml(atom_feed(feed[1], timeline.sent(), url, self.server.opened_at))
        elif path.startswith("/data/"):
            self._send_xml(next((each.data for each in timeline.sent() if path == f"/data/{each.name}"), None))
        elif path == "/v2/websocket":
            self._upgrade(query.get("ticket"))
        elif not path.startswith(("/v1/", "/v2/")):
            self._send_xml(None)
        elif "Authorization" not in self.headers and "key" not in query:
            self.send_json(*refusal(401, "A key is needed. Any will do."))
        else:
            self._call(path, query)

    def _call(self, path: str, query: dict[str, str]) -> None:
        service, call = self.server.service, f"{self.command} {path}"
        if call == "POST /v2/socket":
            self.send_json(*service.start_socket(self._request()))
        elif call == "GET /v2/socket":
            self.send_json(*service.list_sockets(query.get("status")))
        elif call.startswith("DELETE /v2/socket/"):
            self.send_json(*service.close_socket(path.rpartition("/")[2]))
        elif call == "GET /v2/telegram":
            self.send_json(*service.list_telegrams(query))
        else:
            self._send_xml(service.telegram(path.removeprefix("/v1/")))

    def _request(self) -> object:
        try:
            length = int(self.headers.get("Content-Length", "0"))
            return json.loads(self.rfile.read(max(0, min(length, _LONGEST_REQUEST))))
        except (ValueError, RecursionError):
            return None

    def _upgrade(self, ticket: str | None) -> None:
        try:
            from denbun.drill.websocket import WebSocket
        except ImportError:
            self.send_json(*refusal(501, str(missing_extra("dmdata", "websockets"))))
            return
        lines = [self.requestline, *(f"{name}: {value}" for name, value in self.headers.items()), "", ""]
        socket = WebSocket(self.connection, self.server.closing)
        socket.serve("\r\n".join(lines).encode("latin-1"), ticket, self.server.service, self.server.timeline)

    def _send_xml(self, data: bytes | None) -> None:
        if data is None:
            self._send(404, b"Not found. The feeds are at /feed/eqvol.xml and so on.\n", {"Content-Type": "text/plain"})
            return
        tag = f'"{hashlib.sha256(data).hexdigest()[:20]}"'
        is_unchanged = tag in self.headers.get("If-None-Match", "")
        self._send(
            304 if is_unchanged else 200,
            b"" if is_unchanged else data,
            {"Content-Type": "application/xml", "ETag": tag},
        )

    def send_json(self, status: int, content: Json | None) -> None:
        self._send(
            status, b"" if content is None else json.dumps(content).encode(), {"Content-Type": "application/json"}
        )

    def _send(self, status: int, body: bytes, headers: dict[str, str]) -> None:
        self.send_response(status)
        for name, value in (headers | {"Content-Length": str(len(body))}).items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(b"" if self.command == "HEAD" else body)

    def log_message(self, format: str, *_: object) -> None:
        """A request may hold a key."""
