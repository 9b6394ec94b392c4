"""One Apprise URL, and what its service takes."""

import hashlib
import json
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from enum import Enum, auto
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from denbun.errors import DenbunError, MissingExtraError, missing_extra
from denbun.notify.attempt import Attempt, SendError, listen_to_apprise
from denbun.notify.plain_text import plain
from denbun.values.severity import Severity

_READ_TIMEOUT = 15.0  # with Apprise's own 4 s, a slow receiver would get each message over and over
# These take words and picture as one post. Any other may post the words and then fail, and so get them twice.
_TAKE_ONE_POST = {"json", "form", "xml", "ntfy", "mailto", "mastodon", "bsky", "pover", "apprise"}
_MOST_BYTES = {"ntfy": 3800}  # it turns more than 4,096 into a file
_MOST_CHARACTERS = {"slack": 3000, "line": 5000}
_TYPES = {Severity.INFORMATION: "info", Severity.ADVISORY: "warning"}
# For each severity, the mildest first. A lifting still makes a sound, so none is below the service's default.
_PRIORITIES = {
    "ntfy": ("default", "default", "high", "max", "max"),
    "gotify": (5, 5, 8, 10, 10),
    "pover": (0, 0, 1, 1, 1),
}
_MOST_HANGING_ATTEMPTS = 16  # each holds a thread and a socket
_SECONDS_TO_CLOSE = 2.0


class Pictures(Enum):
    NONE = auto()
    WITH_WORDS = auto()
    AFTER_WORDS = auto()


def _plugin_of(url: str) -> Any:
    try:
        import apprise
    except ImportError:
        raise missing_extra("notify", "apprise paho-mqtt") from None
    listen_to_apprise()
    asset = apprise.AppriseAsset()
    asset.app_id = asset.app_desc = "denbun"
    asset.app_url = asset.image_url_mask = asset.image_url_logo = ""
    plugin: Any = apprise.Apprise.instantiate(url, asset=asset)
    if plugin is None:
        raise DenbunError(_why_unusable(url))
    if "rto=" not in url:
        plugin.socket_read_timeout = _READ_TIMEOUT
    if _service_of(plugin) == "mailto" and "cto=" not in url:  # for mail, this one bounds every wait
        plugin.socket_connect_timeout = plugin.socket_read_timeout
    plugin.throttle = lambda *_, **__: None  # the courier makes the pauses, since it knows what is waiting
    # After most redirects, the request comes again without its body, and the answer to that would count as success.
    plugin.redirects = plugin.redirects and "redirect=" in url
    if _service_of(plugin) == "mqtt":
        plugin.request_rate_per_sec, plugin.mqtt_block_time_sec = 0, 0.005
        plugin.qos = plugin.qos if "qos=" in url else 1  # with 0, a broker that has gone swallows the message
    return plugin


def is_destination(url: str) -> bool:
    try:
        _plugin_of(url)
    except MissingExtraError:
        raise
    except DenbunError:
        return False
    return True


def _why_unusable(url: str) -> str:
    if url.startswith(("http://", "https://")):
        return "Apprise knows no service at this address: for a plain webhook, begin it with json:// or jsons://"
    return "Apprise cannot use this URL: check its scheme and its parts, and that its service's package is installed"


def _service_of(plugin: Any) -> str:
    protocol = plugin.protocol or plugin.secure_protocol
    return str(protocol if isinstance(protocol, str) else protocol[0])


@contextmanager
def _as_file(png: bytes | None) -> Iterator[str | None]:
    """Some services, such as Mastodon, take an attachment only from a file."""
    if png is None:
        yield None
        return
    with TemporaryDirectory(prefix="denbun-", ignore_cleanup_errors=True) as folder:
        (path := Path(folder) / "map.png").write_bytes(png)
        yield str(path)


def _with_push_text(text: str, body: str) -> str:
    """Slack makes its push from the text at the top, and shows that a second time unless there is a block."""
    payload = json.loads(body)
    return json.dumps({"text": text, "blocks": [{"type": "divider"}]} | payload) if "attachments" in payload else body


def _disconnect(client: Any) -> bool:
    client.disconnect()
    client.loop_stop()
    return True


class Destination:
    def __init__(self, url: str, name: str | None = None) -> None:
        """No error repeats the URL, which is a secret."""
        self._url, self._plugin = url, _plugin_of(url)
        if len(self._plugin) > 1:
            raise DenbunError(
                "this URL has several recipients: give each its own URL, or one that fails causes repeats at the rest"
            )
        self._service = _service_of(self._plugin)
        # It is saved, so it is slow to work out, lest a weak password be guessed from it.
        self.fingerprint = hashlib.pbkdf2_hmac("sha256", url.encode(errors="replace"), b"denbun", 50_000).hex()[:8]
        self.name = name or f"{self._service}-{self.fingerprint}"
        limits = self._plugin.body_maxlen, _MOST_BYTES.get(self._service), _MOST_CHARACTERS.get(self._service)
        self.limit: int = min(filter(None, limits), default=1000)
        self.pictures = Pictures.WITH_WORDS if self._service in _TAKE_ONE_POST else Pictures.AFTER_WORDS
        if not self._plugin.attachment_support or (self._service == "slack" and self._plugin.mode != "bot"):
            self.pictures = Pictures.NONE
        self._deadline: float = self._plugin.socket_connect_timeout + 2 * self._plugin.socket_read_timeout
        self._hanging: list[Attempt] = []

    def __repr__(self) -> str:
        return f"<Destination {self.name}>"

    def measure(self, text: str) -> int:
        """In the unit of `limit`."""
        return len(plain(text).encode(errors="replace")) if self._service in _MOST_BYTES else len(text)

    def fits(self, text: str) -> bool:
        return self.measure(text) <= self.limit

    def send(self, text: str, severity: Severity = Severity.INFORMATION, png: bytes | None = None) -> float:
        """Returns the seconds that the service would like to pass before the next. Raises `SendError`."""
        self._hanging = [each for each in self._hanging if each.is_alive()]
        if len(self._hanging) >= _MOST_HANGING_ATTEMPTS:
            raise SendError("it has not finished its answers to earlier tries")
        plugin = self._plugin = _plugin_of(self._url) if self._plugin is None else self._plugin
        rewrite = partial(_with_push_text, plain(text)) if self._service == "slack" else None
        attempt = Attempt(partial(self._notify, plugin, text, severity, png), self._url, rewrite)
        try:
            attempt.make(self._deadline)
        except SendError as error:
            self._hanging.append(attempt)
            if not error.is_rate_limit:  # a login may have expired, but a new one would count against the limit
                self.close()
            raise
        return max(float(plugin.request_rate_per_sec), attempt.seconds_without_quota)

    def _notify(self, plugin: Any, text: str, severity: Severity, png: bytes | None) -> bool:
        if self._service in _PRIORITIES and "priority=" not in self._url:
            plugin.priority = _PRIORITIES[self._service][sorted(Severity).index(severity)]
        with _as_file(png) as picture:
            is_sent: bool = plugin.notify(
                body=plain(text),
                title=re.split(r"。|\. ", plain(text))[0] if self._service == "mailto" else "",
                body_format="text",
                notify_type=_TYPES.get(severity, "failure"),
                attach=picture,
                # A text is too long only if it has waited while the destination became another service.
                overflow="upstream" if self.fits(text) else "split",
            )
        if self._service == "mqtt" and plugin is not self._plugin:  # it has connected after the attempt was given up
            _disconnect(plugin.client)
        return is_sent

    def close(self) -> None:
        """The next send begins anew. An MQTT client would otherwise send what has failed once more by itself."""
        plugin, self._plugin = self._plugin, None
        if self._service == "mqtt" and plugin is not None:
            with suppress(SendError):
                Attempt(partial(_disconnect, plugin.client), self._url).make(_SECONDS_TO_CLOSE)
