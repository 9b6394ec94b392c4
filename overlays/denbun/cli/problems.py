"""What a client works around, on its way to the terminal."""

import logging
from contextlib import suppress
from typing import Self

from denbun.cli.terminal import complain


class Problems(logging.Handler):
    """Within its `with` block, it prints and counts them."""

    count = 0

    def emit(self, record: logging.LogRecord) -> None:
        self.count += 1
        with suppress(OSError):  # a log on a full disk must not stop what it reports on
            complain(record.getMessage())

    @property
    def status(self) -> int:
        return 1 if self.count else 0

    def __enter__(self) -> Self:
        self.setLevel(logging.WARNING)
        logging.getLogger("denbun").addHandler(self)
        return self

    def __exit__(self, *_: object) -> None:
        logging.getLogger("denbun").removeHandler(self)
