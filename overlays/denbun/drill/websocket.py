"""One socket of a replay, on a connection that the HTTP server has accepted."""

import json
import logging
import secrets
import select
import socket
import threading
import time
from contextlib import suppress
from datetime import UTC, datetime

from websockets.frames import Frame, Opcode
from websockets.http11 import Request
from websockets.protocol import State
from websockets.server import ServerProtocol
from websockets.typing import Subprotocol

from denbun.drill.dmdata import Json, Service, Subscription, error_message, iso
from denbun.drill.timeline import Timeline

PING_EVERY, PONG_WITHIN = 20.0, 120.0
_TICK = 0.01


class WebSocket:
    def __init__(self, connection: socket.socket, closing: threading.Event) -> None:
        self._connection, self._closing = connection, closing
        unheard = logging.Logger("denbun.websockets", logging.CRITICAL + 1)  # the library would log the ticket
        self._protocol = ServerProtocol(subprotocols=[Subprotocol("dmdata.v2")], logger=unheard)
        self._ping_id: str | None = None
        self._pinged_at = time.monotonic()

    def serve(self, handshake: bytes, ticket: str | None, service: Service, timeline: Timeline) -> None:
        self._connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._protocol.receive_data(handshake)
        for request in self._protocol.events_received():
            if isinstance(request, Request):
                self._protocol.send_response(self._protocol.accept(request))
        self._flush()
        if subscription := service.tickets.pop(ticket or "", None):
            subscription.status = "open"
            try:
                self._follow(subscription, service, timeline)
            finally:
                subscription.status = "closed"
        else:
            self._send(
                error_message(4404, "The ticket is not valid.")
                if ticket
                else error_message(4400, "There is no ticket.")
            )
        # Closing with the client's reply unread would reset the connection, and could lose the last message.
        with suppress(OSError):
            self._connection.settimeout(1)
            self._connection.shutdown(socket.SHUT_WR)
            self._connection.recv(4096)

    def _follow(self, subscription: Subscription, service: Service, timeline: Timeline) -> None:
        passed = len(timeline.sent())
        start = {"type": "start", "socketId": subscription.id, "formats": ["xml"], "time": iso(datetime.now(UTC))}
        timeline.begin()
        self._send(start | subscription.terms())
        while self._protocol.state is State.OPEN and not self._closing.is_set():
            for frame in service.frames(passed):
                passed += 1
                if subscription.wants(frame):
                    self._send(frame)
            while not subscription.outbox.empty():
                self._send(subscription.outbox.get())
            self._keep_alive()
            if select.select([self._connection], [], [], _TICK)[0]:
                self._receive()

    def _keep_alive(self) -> None:
        waited = time.monotonic() - self._pinged_at
        if self._ping_id is None and waited > PING_EVERY:
            self._ping_id, self._pinged_at = secrets.token_hex(3), time.monotonic()
            self._send({"type": "ping", "pingId": self._ping_id})
        elif self._ping_id and waited > PONG_WITHIN:
            self._send(error_message(4891, "The ping was not answered."))

    def _receive(self) -> None:
        if data := self._connection.recv(65536):
            self._protocol.receive_data(data)
        else:
            self._protocol.receive_eof()
        for event in self._protocol.events_received():
            if isinstance(event, Frame) and event.opcode in (Opcode.TEXT, Opcode.BINARY):
                self._answer(bytes(event.data))
        self._flush()

    def _answer(self, data: bytes) -> None:
        try:
            message = json.loads(data)
            kind = message["type"]
        except (ValueError, TypeError, KeyError, RecursionError):
            self._send(error_message(4641, "The message is not valid."))
            return
        if kind == "ping":
            self._send(message | {"type": "pong"})
        elif kind == "pong" and message.get("pingId") == self._ping_id:
            self._ping_id = None
        elif kind == "pong":
            self._send(error_message(4640, "The pingId is not the latest."))

    def _send(self, message: Json) -> None:
        if self._protocol.state is State.OPEN:
            self._protocol.send_text(json.dumps(message, ensure_ascii=False).encode())
            if message.get("close"):
                self._protocol.send_close(1000)
            self._flush()

    def _flush(self) -> None:
        self._connection.sendall(b"".join(self._protocol.data_to_send()))
