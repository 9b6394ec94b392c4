"""DMDATA's HTTP calls. This is the only holder of the key, and sends it only to the configured hosts."""

import base64
import json
import re
from typing import Any
from urllib.parse import quote, urlsplit

from denbun.feed.http import FeedError, retry_after
from denbun.feed.route import Route

_ADVICE = {
    400: "DMDATA refused the request: check the classifications and types",
    401: "DMDATA does not accept the API key",
    402: "the DMDATA account has no contract for these classifications",
    403: "the API key lacks a scope, or may not be used from this address",
    409: "all of the account's connections are in use",
    429: "DMDATA's rate limit is reached",
}


def _checked(url: str) -> str:
    try:
        parts = urlsplit(url)
        is_plain = not (parts.username or parts.password or parts.query) and parts.port != 0
    except ValueError:
        raise FeedError("DMDATA's address is not a valid URL") from None
    is_private = parts.scheme == "https" or (
        parts.scheme == "http" and parts.hostname in ("127.0.0.1", "::1", "localhost")
    )
    if not (parts.hostname and is_plain and is_private):
        raise FeedError("expected DMDATA's address as https://HOST, or as http:// on loopback, with no key in it")
    return url.rstrip("/").removesuffix("/v2")


class Api:
    def __init__(self, key: str, url: str, data_url: str | None, timeout: float) -> None:
        self.url = _checked(url)
        is_real = urlsplit(self.url).hostname == "api.dmdata.jp"
        self._data_url = _checked(data_url or (self.url.replace("//", "//data.") if is_real else self.url))
        basic = base64.b64encode(f"{key}:".encode(errors="replace")).decode()
        urls = [self.url, self._data_url]
        route = Route(urls, direct=[each for each in urls if each.startswith("http://")])  # no proxy may see the key
        self._secrets = [basic, key, quote(key, safe="", errors="replace"), *route.passwords()]
        self._tickets: list[str] = []
        self._socket_options = route.socket_options(self.url)
        self.network = route.network({"Authorization": f"Basic {basic}"}, timeout)

    def socket_options(self, url: str) -> dict[str, Any]:
        """The proxy and the certificates for a socket at that address."""
        return self._socket_options | ({} if url.startswith("wss:") else {"ssl": None})

    def without_secrets(self, text: object) -> str:
        """A server or a library may quote the key or a ticket back."""
        safe = re.sub(r"(?i)ticket=[^\s&'\"]+", "ticket=***", str(text))
        for secret in self._secrets + self._tickets:
            safe = safe.replace(secret, "***")
        return safe[:300]

    def _send(self, method: str, url: str, **options: Any) -> bytes:
        try:
            reply = self.network.fetch(method, url, **options)
        except FeedError as error:
            raise FeedError(self.without_secrets(error)) from None
        data, status = reply.body, reply.status
        if 200 <= status < 300:
            return data
        said = re.search(r'"message"\s*:\s*"([^"]*)', data.decode(errors="replace"))
        cause = f"HTTP {status}: {self.without_secrets(said[1])}" if said else f"HTTP {status}"
        message = f"{_ADVICE[status]} ({cause})" if status in _ADVICE else cause
        raise FeedError(message, status=status, retry_after=retry_after(reply.headers.get("retry-after", "")))

    def _call(self, method: str, path: str, **options: Any) -> dict[str, Any]:
        try:
            reply = json.loads(self._send(method, self.url + path, **options))
        except (ValueError, RecursionError):
            reply = None
        if not isinstance(reply, dict):
            raise FeedError(f"the reply to {path} is not DMDATA's JSON")
        return reply

    def start_socket(self, request: dict[str, Any]) -> tuple[str, str, object]:
        """The socket's id, its URL, which holds the ticket, and the classifications that are granted."""
        reply = self._call("POST", "/v2/socket", json=request)
        try:
            socket_id, url = str(reply["websocket"]["id"]), str(reply["websocket"]["url"])
            stated, own = urlsplit(url), urlsplit(self.url)
        except (KeyError, TypeError, ValueError):
            raise FeedError("the reply to /v2/socket has no socket") from None
        if ticket := str(reply.get("ticket") or ""):
            self._tickets = [*self._tickets[-8:], ticket]
        is_own = f".{stated.hostname}".endswith(f".{own.hostname}") and not re.search(r"[@\\]", stated.netloc)
        if not is_own or stated.scheme not in ("wss", "ws" if own.scheme == "http" else "wss"):
            raise FeedError(
                self.without_secrets(
                    f"the socket is offered at {stated.scheme}://{stated.hostname}, not on DMDATA's host"
                )
            )
        return socket_id, url, reply.get("classifications")

    def close_socket(self, socket_id: str) -> None:
        try:
            self._send("DELETE", f"{self.url}/v2/socket/{quote(socket_id, safe='')}")
        except FeedError as error:
            if error.status != 404:
                raise

    def open_sockets(self, app_name: str) -> list[str]:
        listed = _items(self._call("GET", "/v2/socket", params={"status": "open", "limit": 100}))
        return [str(each.get("id")) for each in listed if each.get("appName") == app_name]

    def telegrams(self, query: dict[str, str], cursor: str | None) -> tuple[list[dict[str, Any]], str | None]:
        """A page of the list, newest first, and the cursor of the next older one."""
        params = query | {"limit": "100", "xmlReport": "true"} | ({"cursorToken": cursor} if cursor else {})
        reply = self._call("GET", "/v2/telegram", params=params)
        return _items(reply), str(reply.get("nextToken") or "") or None

    def telegram(self, telegram_id: str) -> bytes:
        """By its id, whatever URL the list gives."""
        return self._send("GET", f"{self._data_url}/v1/{quote(telegram_id, safe='')}")


def _items(reply: dict[str, Any]) -> list[dict[str, Any]]:
    if not isinstance(items := reply.get("items"), list):
        raise FeedError("DMDATA's list has no items")
    return [each for each in items if isinstance(each, dict)]
