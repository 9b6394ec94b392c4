"""What the feed client asks of HTTP, without the I/O: redirects, limits and Retry-After."""

import email.utils
import time
from collections.abc import Generator, Mapping
from datetime import UTC
from typing import NamedTuple
from urllib.parse import urljoin, urlsplit

from denbun_models import DenbunError

LONGEST_WAIT = 3600.0
_MAX_REDIRECTS = 5
_DEFAULT_PORTS = {"http": 80, "https": 443}


class FeedError(DenbunError):
    """A client cannot be set up, or a request failed."""

    def __init__(
        self, message: str, *, status: int | None = None, retry_after: float = 0, timed_out: bool = False
    ) -> None:
        super().__init__(message)
        self.status = status
        """The HTTP status, or DMDATA's error code."""
        self.retry_after = retry_after
        """How many seconds the server asked to wait."""
        self.timed_out = timed_out
        """Whether the server took too long."""


class Request(NamedTuple):
    url: str
    headers: dict[str, str]


class Response(NamedTuple):
    status: int
    headers: Mapping[str, str]
    body: bytes


def on_host(url: str, home: str) -> str:
    """`url` as it may be requested: on the host and port of `home`, and no less secure."""
    try:
        target, own = urlsplit(url), urlsplit(home)
        if (target.scheme, own.scheme, target.port) == ("http", "https", None):
            target = target._replace(scheme="https")  # older feeds linked with http
        origins = [(each.scheme, each.hostname, each.port or _DEFAULT_PORTS.get(each.scheme)) for each in (target, own)]
    except ValueError:
        raise FeedError(f"{url!r} is not a valid URL") from None
    if origins[0] != origins[1] or "@" in target.netloc or "\\" in target.netloc:
        raise FeedError(f"{url!r} is not on the feed's own host, and is not followed")
    return target.geturl()


def get(url: str, home: str, headers: dict[str, str]) -> Generator[Request, Response, Response]:
    """A response with the status 200 or 304. Raises `FeedError` for any other."""
    for _ in range(_MAX_REDIRECTS + 1):
        response = yield Request(on_host(url, home), headers)
        if response.status in (301, 302, 303, 307, 308) and "location" in response.headers:
            try:
                url = urljoin(url, response.headers["location"])
            except ValueError:
                raise FeedError("the redirect has an invalid Location") from None
        elif response.status == 200 or (response.status == 304 and headers):
            return response
        else:
            wait = retry_after(response.headers.get("retry-after", ""))
            raise FeedError(f"HTTP {response.status}", status=response.status, retry_after=wait)
    raise FeedError("too many redirects")


def retry_after(text: str) -> float:
    try:
        if text.strip().isdecimal():
            seconds = float(text)
        else:
            moment = email.utils.parsedate_to_datetime(text)
            seconds = moment.replace(tzinfo=moment.tzinfo or UTC).timestamp() - time.time()
    except (ValueError, OverflowError):
        return 0
    return min(max(seconds, 0), LONGEST_WAIT)
