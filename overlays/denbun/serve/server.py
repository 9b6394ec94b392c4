"""Runs an app under uvicorn, as `denbun serve` does."""

import socket
import time
from typing import Any

import uvicorn
from starlette.types import ASGIApp

from denbun.errors import DenbunError
from denbun.serve.app import MOST_STREAMS
from denbun.serve.hub import Hub

REQUEST_TIMEOUT = 30.0
_MOST_CONNECTIONS = MOST_STREAMS + 150
_UNREAD_MILLISECONDS = 60_000


def listen(host: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, OverflowError, TypeError) as error:
        raise DenbunError(f"cannot listen on {host} at port {port}: {error}") from None
    # Its connections inherit these. Without the second, one that never reads would linger after its stream has ended.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    if hasattr(socket, "TCP_USER_TIMEOUT"):
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_USER_TIMEOUT, _UNREAD_MILLISECONDS)
    return listener


def url_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


class Server(uvicorn.Server):
    def __init__(self, app: ASGIApp, hub: Hub) -> None:
        config = uvicorn.Config(
            app,
            log_config=None,
            access_log=False,
            lifespan="off",
            ws="none",
            server_header=False,
            limit_concurrency=_MOST_CONNECTIONS,
            timeout_graceful_shutdown=2,
        )
        super().__init__(config)
        self._hub = hub
        self._waiting_since: dict[tuple[Any, object], float] = {}

    async def on_tick(self, counter: int) -> bool:
        """Uvicorn would wait for a request for ever, so silent connections could take every place."""
        if counter % 10 == 0:  # once a second
            connections: set[Any] = self.server_state.connections
            waiting = [(each, each.cycle) for each in connections if not each.cycle or each.cycle.response_complete]
            self._waiting_since = {each: self._waiting_since.get(each, time.monotonic()) for each in waiting}
            for (connection, _), since in self._waiting_since.items():
                if time.monotonic() - since > REQUEST_TIMEOUT:
                    connection.transport.close()
        return await super().on_tick(counter)

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        self._hub.close()
        await super().shutdown(sockets)
