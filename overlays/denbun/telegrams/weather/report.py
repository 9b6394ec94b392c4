"""What the weather views share."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from denbun.telegrams.telegram import Telegram
from denbun.values.text import prose
from denbun.values.value import Value

if TYPE_CHECKING:
    from denbun_models import ib, mete

MUNICIPAL = "（市町村等）"


@dataclass(frozen=True, kw_only=True)
class NamedArea(Value):
    """A municipality, district or river, as a telegram names it."""

    code: str
    """Its code, whose table depends on what it is. Empty if the telegram gives none."""
    name: str
    """Its name in Japanese."""


def named(area: ib.Area | mete.Area) -> NamedArea:
    return NamedArea(code=(area.code or "").strip(), name=area.name.strip())


def mete_body(telegram: Telegram) -> mete.Body:
    """Empty for a cancellation, so that withdrawn values are never shown."""
    from denbun_models import mete  # it is slow to load, and a tracker of earthquakes never needs it

    body = telegram.report.body
    return body if isinstance(body, mete.Body) and not telegram.is_cancelled else mete.Body()


def warning_items(telegram: Telegram, scale: str = "") -> list[mete.Item]:
    """Those of the Warning whose type ends in `scale`."""
    return [item for each in mete_body(telegram).warnings if each.type.strip().endswith(scale) for item in each.items]


def infos_of(telegram: Telegram) -> list[mete.MeteorologicalInfo]:
    return [info for each in mete_body(telegram).meteorological_infos for info in each.meteorological_infos]


def headline_items(telegram: Telegram, scale: str = "") -> list[ib.Item]:
    informations = [] if telegram.is_cancelled else telegram.report.head.headline.informations
    return [item for each in informations if each.type.strip().endswith(scale) for item in each.items]


def properties(item: mete.Item) -> Iterator[mete.Property]:
    return (each for kind in item.kinds for each in kind.properties)


class WeatherTelegram(Telegram):
    """A telegram on a weather hazard."""

    @cached_property
    def text(self) -> str | None:
        """The body's notices (お知らせ). In a legacy warning, they name the towns that are really at level 4."""
        notices = getattr(self.report.body, "notices", [])
        return "\n".join(filter(None, map(prose, notices))) or None
