"""A real HTTP server on loopback, whose answers a test scripts."""

import hashlib
import select
import socket
import threading
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        server = self.server
        server.requests.append((self.path, self.headers))
        with suppress(ConnectionError):  # the client gave up, as some tests intend
            if server.faults.get(self.path):
                server.faults[self.path].pop(0)(self)
            elif self.path not in server.files:
                not_found(self)
            else:
                tag = f'W/"{hashlib.sha256(self.file).hexdigest()[:12]}"'
                is_unchanged = self.headers["If-None-Match"] == tag
                headers = {"ETag": tag, "Last-Modified": "Sun, 01 Mar 2026 03:00:00 GMT"}
                self.answer(304 if is_unchanged else 200, b"" if is_unchanged else self.file, headers)

    def do_POST(self):
        self.server.posts.append(self.rfile.read(int(self.headers["Content-Length"])))
        self.answer(204)

    def do_CONNECT(self):
        """As a proxy, to this machine only."""
        self.server.requests.append((self.path, self.headers))
        with socket.create_connection(("127.0.0.1", int(self.path.rpartition(":")[2]))) as onward, suppress(OSError):
            self.answer(200)
            other_end = {self.connection: onward, onward: self.connection}
            while not self.server.closing.is_set():
                for end in select.select(list(other_end), [], [], 0.05)[0]:
                    if not (data := end.recv(65536)):
                        return
                    other_end[end].sendall(data)

    @property
    def file(self):
        return self.server.files[self.path]

    def answer(self, status, body=b"", headers=None):
        self.server.statuses.append(status)
        self.send_response(status)
        for name, value in ({"Content-Length": len(body)} | (headers or {})).items():
            self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *arguments):
        pass


class Loopback(ThreadingHTTPServer):
    """Serves on a free port until its `with` block ends."""

    def __init__(self, handler):
        super().__init__(("127.0.0.1", 0), handler)
        threading.Thread(target=self.serve_forever, kwargs={"poll_interval": 0.01}, daemon=True).start()

    def __exit__(self, *exception):
        self.shutdown()
        self.server_close()


class Server(Loopback):
    def __init__(self):
        super().__init__(Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.files, self.faults, self.requests, self.statuses = {}, {}, [], []
        self.posts = []
        self.stalling, self.closing = threading.Event(), threading.Event()

    def __exit__(self, *exception):
        self.closing.set()
        super().__exit__(*exception)

    @property
    def paths(self):
        return [path for path, _ in self.requests]


ERROR_PAGE = b"<!DOCTYPE html><html><head><title>Not Found</title></head><body></body></html>"


def not_found(handler):
    handler.answer(404, ERROR_PAGE)


def reply(status, body=b"", **headers):
    return lambda handler: handler.answer(
        status, body, {name.replace("_", "-"): value for name, value in headers.items()}
    )


def cut_off(handler):
    handler.answer(200, handler.file[:-200], {"Content-Length": len(handler.file)})


def cut_off_unannounced(handler):
    handler.answer(200, handler.file[:-200], {"ETag": f'W/"{hashlib.sha256(handler.file).hexdigest()[:12]}"'})


def stall(handler):
    handler.server.stalling.set()
    handler.server.closing.wait(60)


def trickle(handler):
    handler.answer(200, b"", {"Content-Length": 10_000})
    for _ in range(1000):
        if handler.server.closing.wait(0.03):
            return
        handler.wfile.write(b" ")
