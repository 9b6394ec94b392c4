"""One Apprise URL, and what its service takes."""

import hashlib
import logging
import re
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from enum import Enum, auto
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from denbun.errors import DenbunError, MissingExtraError, missing_extra
from denbun.notify.plain_text import plain
from denbun.values.severity import Severity

_READ_TIMEOUT = 15.0  # with Apprise's own 4 s, a slow receiver would get each message over and over
# These take words and picture as one post. Any other may post the words and then fail, and so get them twice.
_TAKE_ONE_POST = {"json", "form", "xml", "ntfy", "mailto", "mastodon", "bsky", "pover", "apprise"}
_MOST_BYTES = {"ntfy": 3800}  # it turns more than 4,096 into a file
_MOST_CHARACTERS = {"slack": 3000, "line": 5000}
_TYPES = {Severity.INFORMATION: "info", Severity.ADVISORY: "warning"}


class SendError(DenbunError):
    """It says why in words of our own, which hold no secret."""


class Pictures(Enum):
    NONE = auto()
    WITH_WORDS = auto()
    AFTER_WORDS = auto()


class _Reasons(logging.Filter):
    """Apprise's log has URLs, tokens and bodies. It ends here, and each thread keeps only why its send has failed."""

    last = threading.local()

    def filter(self, record: logging.LogRecord) -> bool:
        text = record.getMessage() if record.levelno >= logging.WARNING else ""
        if status := re.search(r"error=(\d{3})\b", text):
            self.last.reason = f"it answered with the status {status[1]}"
        elif re.search("connection|socket", text, re.IGNORECASE):
            self.last.reason = "it cannot be reached, or did not answer in time"
        return False


_REASONS = _Reasons()


def _plugin_of(url: str) -> Any:
    try:
        import apprise
    except ImportError:
        raise missing_extra("notify", "apprise paho-mqtt") from None
    logging.getLogger("apprise").addFilter(_REASONS)
    logging.getLogger("urllib3").setLevel(logging.CRITICAL)  # it logs URLs too
    asset = apprise.AppriseAsset()
    asset.app_id = asset.app_desc = "denbun"
    asset.app_url = asset.image_url_mask = asset.image_url_logo = ""
    plugin: Any = apprise.Apprise.instantiate(url, asset=asset)
    if plugin is None:
        raise DenbunError(_why_unusable(url))
    if "rto=" not in url:
        plugin.socket_read_timeout = _READ_TIMEOUT
    # After most redirects, the request comes again without its body, and the answer to that would count as success.
    plugin.redirects = plugin.redirects and "redirect=" in url
    if _service_of(plugin) == "mqtt":
        plugin.request_rate_per_sec = 0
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

    def __repr__(self) -> str:
        return f"<Destination {self.name}>"

    def measure(self, text: str) -> int:
        """In the unit of `limit`."""
        return len(plain(text).encode(errors="replace")) if self._service in _MOST_BYTES else len(text)

    def send(self, text: str, severity: Severity = Severity.INFORMATION, png: bytes | None = None) -> None:
        """Raises `SendError`."""
        _REASONS.last.reason = "it refused the message"
        try:
            self._plugin = self._plugin or _plugin_of(self._url)
            with _as_file(png) as picture:
                is_sent = self._plugin.notify(
                    body=plain(text),
                    title=re.split(r"。|\. ", plain(text))[0] if self._service == "mailto" else "",
                    body_format="text",
                    notify_type=_TYPES.get(severity, "failure"),
                    attach=picture,
                    # A text is too long only if it has waited while the destination became another service.
                    overflow="split" if self.measure(text) > self.limit else "upstream",
                )
        except Exception as error:
            is_sent, _REASONS.last.reason = False, f"sending raised {type(error).__name__}"
        if not is_sent:
            self.close()
            raise SendError(_REASONS.last.reason)

    def close(self) -> None:
        """An MQTT client would otherwise send what has failed once more by itself."""
        if self._service == "mqtt" and self._plugin:
            client, self._plugin = self._plugin.client, None
            with suppress(Exception):
                client.disconnect()
                client.loop_stop()
