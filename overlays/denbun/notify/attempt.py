"""One call of Apprise, which has a deadline and can say why it has failed.

Apprise itself returns only true or false. So its log and its HTTP requests are listened to, in the attempt's thread.
"""

import json
import logging
import re
import threading
from collections.abc import Callable
from contextlib import suppress
from functools import cache, wraps
from typing import Any

from denbun.errors import DenbunError
from denbun.feed.http import retry_after
from denbun.notify.reasons import reason_in, without_secrets

LONGEST_RETRY_AFTER = 120.0
"""The seconds for which a service is left alone at most, however long it asks for."""
_TOO_MANY_REQUESTS = 429
_NO_ANSWER = "it did not answer in time"


class SendError(DenbunError):
    """It says why, and holds no secret."""

    def __init__(
        self, reason: str, *, is_refusal: bool = False, is_rate_limit: bool = False, retry_after: float = 0
    ) -> None:
        super().__init__(reason)
        self.is_refusal = is_refusal
        """The service works and has said no, perhaps only to this text."""
        self.is_rate_limit, self.retry_after = is_rate_limit, retry_after


class Attempt(threading.Thread):
    """It is a thread, because no timeout of a socket bounds a name's lookup, or an answer that trickles."""

    def __init__(self, call: Callable[[], bool], url: str, rewrite_body: Callable[[str], str] | None = None) -> None:
        super().__init__(name="denbun attempt", daemon=True)
        self._call, self._url, self._rewrite_body = call, url, rewrite_body
        self._is_sent = self._is_over = False
        self._response: Any = None
        self._trouble = self.logged_cause = self.logged_warning = ""

    def run(self) -> None:
        try:
            self._is_sent = self._call()
        except Exception as error:
            self._trouble = self._trouble or f"sending raised {type(error).__name__}"

    def make(self, seconds: float) -> None:
        """Raises `SendError`."""
        self.start()
        self.join(min(seconds, threading.TIMEOUT_MAX))
        if self.is_alive():
            self._is_over = True
            raise SendError(_NO_ANSWER)
        if not self._is_sent:
            raise self._error()

    @property
    def seconds_without_quota(self) -> float:
        """How long the service has said that it will take nothing more, as Discord does."""
        headers = {} if self._response is None else self._response.headers
        return _seconds(headers.get("X-RateLimit-Reset-After")) if headers.get("X-RateLimit-Remaining") == "0" else 0

    def request(self, send: Callable[..., Any], *arguments: Any, **options: Any) -> Any:
        import requests

        if self._is_over:
            raise requests.RequestException
        if self._rewrite_body and isinstance(options.get("data"), str):
            options["data"] = self._rewrite_body(options["data"])
        try:
            self._trouble, self._response = "", send(*arguments, **options)
            if not self._response.ok:
                _ = self._response.content  # or a streamed one would be gone when its reason is wanted
        except requests.RequestException as error:
            self._trouble = _trouble_of(error)
            raise
        if self._response.status_code == _TOO_MANY_REQUESTS:  # some plugins would sleep and ask again by themselves
            self._is_over = True
            raise requests.RequestException
        return self._response

    def _error(self) -> SendError:
        if self._trouble:
            return SendError(self._trouble)
        if self._response is None:
            cause = self.logged_cause or self.logged_warning
            is_refusal = bool(re.search(r"\(5\d\d, ", cause))  # of a mail server
            return SendError(self._with_reason("it did not take the message", cause), is_refusal=is_refusal)
        status, body = self._response.status_code, b""
        with suppress(Exception):
            body = self._response.content or b""
        return SendError(
            self._with_reason(f"it answered with the status {status}", reason_in(body)),
            # Slack refuses with 200.
            is_refusal=status < 300 or (400 <= status < 500 and status not in (408, _TOO_MANY_REQUESTS)),
            is_rate_limit=status == _TOO_MANY_REQUESTS,
            retry_after=_seconds(self._response.headers.get("Retry-After") or _retry_after_in(body)),
        )

    def _with_reason(self, ours: str, theirs: str) -> str:
        return f"{ours} ({without_secrets(theirs, self._url)})" if theirs else ours


def _trouble_of(error: Exception) -> str:
    """In our own words, because those of requests hold the URL."""
    import requests

    if isinstance(error, requests.Timeout) or "timed out" in str(error):
        return _NO_ANSWER
    if isinstance(error, requests.exceptions.SSLError):
        return "its certificate is not trusted" if "CERTIFICATE_VERIFY" in str(error) else "TLS has failed"
    return "it cannot be reached"


def _retry_after_in(body: bytes) -> object:
    """Where Telegram and Discord have it."""
    with suppress(ValueError, AttributeError, RecursionError):
        fields = json.loads(body)
        return fields.get("parameters", fields).get("retry_after")
    return None


def _seconds(stated: object) -> float:
    """It is a number or a date."""
    text = str(stated).strip()
    return min(float(text) if re.fullmatch(r"[0-9]+\.[0-9]+", text) else retry_after(text), LONGEST_RETRY_AFTER)


def _note_and_drop(record: logging.LogRecord) -> bool:
    """Apprise's log has URLs, tokens and bodies, so it ends here."""
    if isinstance(attempt := threading.current_thread(), Attempt):
        if record.levelno >= logging.WARNING:
            attempt.logged_warning = attempt.logged_warning or record.getMessage()
        elif str(record.msg).startswith("Socket Exception: "):
            attempt.logged_cause = record.getMessage().partition(": ")[2]
    return False


@cache
def listen_to_apprise() -> None:
    """Requests from other threads than an attempt's are left as they are."""
    import requests

    logger = logging.getLogger("apprise")
    logger.addFilter(_note_and_drop)
    logger.setLevel(logging.DEBUG)
    logger.propagate = False  # the filter does not see the records of its children
    logging.getLogger("urllib3").setLevel(logging.CRITICAL)  # it logs URLs too
    send = requests.Session.request

    @wraps(send)
    def request(*arguments: Any, **options: Any) -> Any:
        if isinstance(attempt := threading.current_thread(), Attempt):
            return attempt.request(send, *arguments, **options)
        return send(*arguments, **options)

    requests.Session.request = request  # type: ignore[method-assign]
