import signal
import subprocess
import sys
from contextlib import contextmanager


@contextmanager
def python(*arguments, **options):
    """A process that is killed when the block ends, or `Popen` would wait for it for ever after a failure."""
    # A shell's background job ignores interrupts, and its children would inherit that.
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        process = subprocess.Popen([sys.executable, "-X", "utf8", *map(str, arguments)], **options)
    finally:
        signal.signal(signal.SIGINT, before)
    with process:
        try:
            yield process
        finally:
            process.kill()
