"""What an edition of a body's schema (seis, volc or mete) allows."""

from functools import lru_cache
from typing import NamedTuple

from denbun.explaining.facts import EarlierCount, FieldInfo, bodies, edition_dates, held, module_of, root
from denbun_runtime.field_notes import FIRST_EDITION, edition_key


class Edition(NamedTuple):
    body: str
    numbers: tuple[int, ...]

    def needed_for(self, field: FieldInfo, own_edition: str) -> str:
        """The first edition of this body that goes with an edition of the field's own schema.

        The shared schemas count their editions apart, and no telegram names those, so the dates decide.
        """
        if module_of(field) == self.body or own_edition == FIRST_EDITION:
            return own_edition
        date, dates = edition_dates(module_of(field))[own_edition], edition_dates(self.body)
        return next((name for name, each in dates.items() if each >= date), [*dates][-1])

    def has(self, field: FieldInfo) -> bool:
        return edition_key(self.needed_for(field, field.since)) <= self.numbers

    def earlier_count(self, field: FieldInfo) -> EarlierCount | None:
        """`None` if the field's count is today's."""
        later = (
            each for each in field.earlier_counts if edition_key(self.needed_for(field, each.before)) > self.numbers
        )
        return next(later, None)


@lru_cache(maxsize=64)
def possible_fields(edition: Edition) -> dict[str, FieldInfo]:
    """Those that a telegram of this edition can hold, each before those below it."""
    other_bodies = [each for module, each in bodies().items() if module != edition.body]
    found: dict[str, FieldInfo] = {}
    waiting = [*reversed(root().fields)]
    while waiting:
        field = waiting.pop()
        if field.name not in found and edition.has(field):
            found[field.name] = field
            waiting += [below for owner in held(field) if owner not in other_bodies for below in reversed(owner.fields)]
    return found
