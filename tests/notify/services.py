"""Chat services, mocked at the HTTP adapter. Nothing that is sent to one leaves the process."""

import html
import io
import json
import time

import requests

SERVICES = {
    "discord": (f"discord://{'1' * 18}/SECRET{'a' * 60}", lambda post: post["content"], 2000),
    "slack": (
        "slack://T1JJ3T3L2/A1BRTD4JD/SECRETdnlazkcOXrIdevi7FQ",
        lambda post: post["attachments"][0]["text"],
        3000,
    ),
    "telegram": ("tgram://123456789:SECRETg_hijklmnop/100", lambda post: html.unescape(post["text"]), 4096),
    "line": ("line://SECRET/U123", lambda post: post["messages"][0]["text"], 5000),
    "mastodon": ("mastodon://SECRET@social.invalid", lambda post: post["status"], 500),
    "ntfy": ("ntfy://push.invalid/SECRET", lambda post: post["message"], 4096 // 3),
}
URLS = {name: url for name, (url, *_) in SERVICES.items()}


class Transport(list):
    """The requests. `reply` gives the status, the body and the headers for one."""

    status, body, headers = 200, None, None

    def __init__(self):
        self.times = []

    def reply(self, request):
        usual = "ok" if "hooks.slack" in request.url else {"id": "7"}
        return self.status, usual if self.body is None else self.body, self.headers or {}

    def answer(self, request, **_):
        self.times.append(time.monotonic())
        self.append(request)
        response = requests.Response()
        response.status_code, body, headers = self.reply(request)
        response.request, response.url = request, request.url
        response.raw = io.BytesIO((body if isinstance(body, str) else json.dumps(body)).encode())
        response.headers.update(headers)
        return response
