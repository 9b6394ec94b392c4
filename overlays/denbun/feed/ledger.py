"""What is due and in which order the tracker was told, kept in step with the save folder."""

from contextlib import suppress
from dataclasses import replace

from denbun.feed.atom import Entry
from denbun.feed.delivery import Delivery, read_delivery
from denbun.feed.due import NOTE_ERRORS, Due, Note, due_of, entry_of, names_in_order, notes_of
from denbun.feed.names import file_name, is_early_warning
from denbun.feed.problems import log
from denbun.feed.store import Store
from denbun_models import ParseError

_REMEMBERED_TURNS = 2000  # for a `retry` that comes after later deliveries


class Ledger:
    def __init__(self, store: Store | None) -> None:
        self._store = store
        self.due: dict[str, Due] = {}
        """By link, in the order in which they come again."""
        self.told: dict[str, None] = {}
        """The file names of the latest telegrams, in the order in which the tracker was told."""
        self._missing: dict[str, Note] = {}
        self._is_stale = False
        if store:
            self._load(store)

    def missing(self) -> list[Entry]:
        """What is due from an earlier run, but has no whole file."""
        return [entry_of(note) for note in self._missing.values()]

    def add(self, delivery: Delivery, *, attempts: int = 0) -> Due:
        url = delivery.entry.url
        if note := self._missing.pop(url, None):
            attempts = int(note.get("attempts", 1))
            delivery = replace(delivery, is_backlog=bool(note.get("is_backlog")))
        elif self._store and delivery.path is None:
            with suppress(OSError):  # a file that is cut off may have been handled before it was damaged
                delivery = replace(delivery, may_be_repeat=self._store.path_of(url).exists())
        self.due[url] = Due(delivery, attempts=attempts)
        return self.due[url]

    def note_told(self, due: Due) -> None:
        self.told.pop(due.name, None)
        self.told[due.name] = None
        if len(self.told) > _REMEMBERED_TURNS:
            needed = {each.name for each in self.due.values()}
            while len(self.told) > _REMEMBERED_TURNS and (oldest := next(iter(self.told))) not in needed:
                del self.told[oldest]

    def remove(self, url: str) -> None:
        due, note = self.due.pop(url, None), self._missing.pop(url, None)
        if due and self._store and due.delivery.path is None:
            with suppress(OSError):  # it is in the log already
                self._store.save(url, due.delivery.data)
        if due or note:
            self.save()

    def save(self) -> None:
        """A failure is logged and made up for later, because a full disk must not hold back an alert."""
        if not self._store:
            return
        was_stale, self._is_stale = self._is_stale, False
        try:
            # The list goes first: a restart would take a file that is not in it for one that was handled.
            self._store.save_due([*notes_of(self.due.values(), self.told), *self._missing.values()])
        except OSError as error:
            self._is_stale = True
            if not was_stale:
                log.error("the list of unhandled telegrams was not saved, so new telegrams are not saved: %s", error)
            return
        for url, due in self.due.items():
            if due.delivery.path is None:
                try:
                    due.delivery = replace(due.delivery, path=self._store.save(url, due.delivery.data))
                except OSError as error:
                    self._is_stale = True
                    if not due.is_noted:
                        log.error("%s: delivered, but not saved: %s", url, error)
            due.is_noted = True

    def save_if_stale(self) -> None:
        if self._is_stale:
            self.save()

    def _load(self, store: Store) -> None:
        try:
            notes = store.load_due()
        except (OSError, ValueError, TypeError) as error:
            log.error("the list of unhandled telegrams in %s is damaged, so none comes again: %s", store.folder, error)
            return
        usable = []
        for note in notes:
            try:
                names_in_order([note])
                self._load_note(store, note)
                usable.append(note)
            except NOTE_ERRORS as error:
                log.error(
                    "an unhandled telegram in %s cannot be delivered again: %s (%.200r)", store.folder, error, note
                )
        self.told = dict.fromkeys(names_in_order(usable))
        if len(notes) > len(self.due) + len(self._missing):
            self.save()  # what is lost is reported once

    def _load_note(self, store: Store, note: Note) -> None:
        entry = entry_of(note)
        path = store.path_of(entry.url)
        try:
            delivery = read_delivery(entry, path.read_bytes())
        except (OSError, ParseError) as error:
            if is_early_warning(file_name(entry.url)):
                log.error("%s: it was not handled, and is lost because it is not saved whole: %s", entry.url, error)
            else:
                log.warning("%s: it was not handled and is not saved whole, so it is fetched again", entry.url)
                kept = {"entry": note["entry"], "is_backlog": bool(note.get("is_backlog"))}
                self._missing[entry.url] = kept | {"attempts": int(note.get("attempts", 1))}
        else:
            self.due[entry.url] = due_of(note, replace(delivery, path=path, is_backlog=bool(note.get("is_backlog"))))
