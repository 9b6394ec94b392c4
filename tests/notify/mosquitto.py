"""A real MQTT broker on loopback."""

import shutil
import socket
import subprocess
import threading
from contextlib import ExitStack, contextmanager

import paho.mqtt.client as mqtt
import pytest

from tests.notify.support import wait_until

MOSQUITTO = shutil.which("mosquitto") or shutil.which("mosquitto", path="/usr/sbin")
needs_mosquitto = pytest.mark.skipif(not MOSQUITTO, reason="Mosquitto is not installed")


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def is_open(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@contextmanager
def broker(port, folder):
    """Mosquitto, and the (topic, text) of all that it is sent."""
    (folder / "mosquitto.conf").write_text(f"listener {port} 127.0.0.1\nallow_anonymous true\n")
    heard, subscribed, client = [], threading.Event(), mqtt.Client(mqtt.CallbackAPIVersion.VERSION2)
    client.on_message = lambda _, __, message: heard.append((message.topic, message.payload.decode()))
    client.on_subscribe = lambda *_: subscribed.set()
    with ExitStack() as stack:
        command = [MOSQUITTO, "-c", folder / "mosquitto.conf"]
        stack.callback(stack.enter_context(subprocess.Popen(command, stderr=subprocess.DEVNULL)).kill)
        wait_until(lambda: is_open(port))
        client.connect("127.0.0.1", port)
        client.subscribe("#", qos=1)
        client.loop_start()
        stack.callback(client.loop_stop)
        stack.callback(client.disconnect)
        assert subscribed.wait(30)
        yield heard
