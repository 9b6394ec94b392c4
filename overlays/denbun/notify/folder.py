"""Finds each destination's mailbox in the save folder, though the destinations may have changed since the last run.

A mailbox follows its URL to a new name, and else its name to a new URL. One that has lost both stays, and is logged.
"""

import secrets
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from denbun.errors import source_error
from denbun.feed.disk import Disk
from denbun.notify.destination import Destination
from denbun.notify.mailbox import GREETING, Mailbox, log


def _fingerprint(folder: Path) -> str | None:
    return next((path.stem for path in folder.glob("*.url")), None)


class Folder:
    def __init__(self, save: str) -> None:
        """Takes a lock, so that two notifiers cannot send from one queue."""
        self._path = Path(save) / ".denbun-notify"
        self.source_mark = self._path / "source.failing"
        """Its time is that of the source's first failure since it was last live."""
        try:
            self._path.mkdir(parents=True, exist_ok=True)
            self.disk = Disk(self._path / "notifier")
        except OSError as error:
            raise source_error(save, error) from None

    def mailboxes(self, destinations: Sequence[Destination]) -> dict[Destination, Mailbox]:
        names, by_url = {each.name for each in destinations}, {each.fingerprint: each.name for each in destinations}
        for name in names:
            # A queue follows its URL when names are swapped or passed on.
            if (url := _fingerprint(self._path / name)) and by_url.get(url, name) != name:
                (self._path / name).rename(self._path / f"{name}-{secrets.token_hex(2)}")
        unclaimed = [path for path in sorted(self._path.iterdir()) if path.is_dir() and path.name not in names]
        mailboxes = {each: self._claim(each, unclaimed) for each in destinations}
        for path in unclaimed:
            self._leave(path)
        return mailboxes

    def _claim(self, destination: Destination, unclaimed: list[Path]) -> Mailbox:
        path = self._path / destination.name
        renamed = next((each for each in unclaimed if _fingerprint(each) == destination.fingerprint), None)
        if renamed and not path.exists():
            unclaimed.remove(renamed)
            renamed.rename(path)
        path.mkdir(exist_ok=True)
        mailbox, earlier = Mailbox(path, self.disk), _fingerprint(path)
        if earlier not in (None, destination.fingerprint):
            log.warning("%s has a new URL, which gets the %d message(s) that were waiting", path.name, len(mailbox))
            (path / f"{earlier}.url").unlink()
        with suppress(OSError):
            (path / f"{destination.fingerprint}.url").touch()
        return mailbox

    def _leave(self, path: Path) -> None:
        mailbox = Mailbox(path, self.disk)
        mailbox.forget(mailbox.ids(GREETING))  # if it comes back, it has to be told what stands by then
        mailbox.tidy()
        if count := len(mailbox):
            log.warning(
                "%d message(s) wait for %s, which is no longer a destination. To send them, give a URL that name, "
                "as in --to %s=URL. To drop them, delete %s",
                *(count, path.name, path.name, path),
            )
