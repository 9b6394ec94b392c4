"""Disks that fail."""

import errno
import os
from contextlib import contextmanager
from pathlib import Path

import pytest


@contextmanager
def full_disk(*, has_room_for_notes):
    """Writing a telegram fails. So does writing anything else, unless it `has_room_for_notes`."""
    real_open = Path.open

    def open_on_full_disk(path, mode="r", *arguments, **options):
        file = real_open(path, mode, *arguments, **options)
        if mode == "wb":
            write = file.write

            def write_if_room(data):
                if len(data) and (bytes(data[:1]) == b"<" or not has_room_for_notes):
                    raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
                return write(data)

            file.write = write_if_room
        return file

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Path, "open", open_on_full_disk)
        yield


@contextmanager
def unsearchable(folder):
    """By a mock, because permissions do not bind root."""

    def refusing(real):
        def call(path, *arguments, **options):
            if str(path).startswith(str(folder)):
                raise PermissionError(errno.EACCES, os.strerror(errno.EACCES), str(path))
            return real(path, *arguments, **options)

        return call

    with pytest.MonkeyPatch.context() as patch:
        for owner, name in ((Path, "open"), (Path, "stat"), (Path, "unlink"), (os, "scandir")):
            patch.setattr(owner, name, refusing(getattr(owner, name)))
        yield


def cut_off(path):
    path.write_bytes(path.read_bytes()[:-200])
