"""Volcano telegrams: VFVO50-56, VFVO60, VFVO70 and VFSV."""

from datetime import datetime
from functools import cached_property

from denbun.telegrams.ash import AshForecast, AshMunicipality, read_forecast, read_municipalities
from denbun.telegrams.ash_warning import AshWarning, read_ash_warning
from denbun.telegrams.bodies import (
    volc_body,
    volcano_observation_of,
)
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.volcano_parts import (
    AlertLevel,
    Plume,
    VolcanicArea,
    Volcano,
    Wind,
    item_areas,
    read_area,
    read_plume,
    read_volcano,
    read_wind,
)
from denbun.values.coordinate import Position
from denbun.values.text import prose, trimmed
from denbun_models import eb, volc


class VolcanoReport(Telegram):
    """A volcanic warning, an eruption report, a commentary, or an ash forecast or warning.

    All volcano products share this shape, and each fills the part that it is about.
    """

    @cached_property
    def _content(self) -> volc.VolcanoInfoContent:
        return volc_body(self).volcano_info_content or volc.VolcanoInfoContent()

    def _areas(self, code_type: str, *, responses: bool = False) -> tuple[VolcanicArea, ...]:
        items = volcano_items(self, code_type, responses=responses)
        return tuple(read_area(item, area) for item in items for area in item_areas(item))

    @cached_property
    def volcanoes(self) -> tuple[Volcano, ...]:
        """The volcanoes that it is about, each with what is said of it."""
        listed = [read_volcano(item, area) for item in volcano_items(self, "火山名") for area in item_areas(item)]
        named = volc_body(self).ash_sources
        sources = named.ash_sources if named else []
        return tuple(listed or [read_volcano(None, source.area) for source in sources])

    @cached_property
    def volcano(self) -> Volcano | None:
        """The volcano, if it is about exactly one. Otherwise `None`: a commentary may cover the whole country."""
        return self.volcanoes[0] if len(self.volcanoes) == 1 else None

    @cached_property
    def position(self) -> Position | None:
        """Where `volcano` is. `None` unless there is exactly one, and its position is stated."""
        return self.volcano.position if self.volcano else None

    @cached_property
    def alert_level(self) -> AlertLevel | None:
        """The alert level (噴火警戒レベル) of `volcano`. `None` unless there is exactly one, with a stated level."""
        return self.volcano.alert_level if self.volcano else None

    @cached_property
    def municipalities(self) -> tuple[VolcanicArea, ...]:
        """The municipalities concerned. Empty in ash products, which have `ash_municipalities` or `ash_warnings`."""
        return () if volc_body(self).ash_infos or self.type_code == "VFVO70" else self._areas(_MUNICIPALITY)

    @cached_property
    def responses(self) -> tuple[VolcanicArea, ...]:
        """What each municipality should do (対象市町村の防災対応等)."""
        return self._areas(_MUNICIPALITY, responses=True)

    @cached_property
    def sea_areas(self) -> tuple[VolcanicArea, ...]:
        """The sea areas (地方海上予報区) that a warning or forecast for ships (VFSV) concerns."""
        return self._areas("地方海上予報区")

    @cached_property
    def _event_time(self) -> eb.DateTime | None:
        times = [item.event_time for item in volcano_items(self, "火山名")] + [volcano_observation_of(self).event_time]
        return next((time.event_date_time for time in times if time and time.event_date_time), None)

    @cached_property
    def event_time(self) -> datetime | None:
        """When it erupted. `None` if that is unknown (manual p166)."""
        return self._event_time.value if self._event_time else None

    @cached_property
    def event_time_is_approximate(self) -> bool:
        """Whether JMA gives `event_time` as "about" (頃)."""
        return self._event_time is not None and bool(self._event_time.dubious or self.report.head.target_dt_dubious)

    @cached_property
    def event_time_precision(self) -> str | None:
        """How much of `event_time` is meant, as in `yyyy-mm-dd`."""
        return trimmed(self._event_time.significant) if self._event_time else None

    @cached_property
    def plume(self) -> Plume | None:
        """The coloured plume (有色噴煙), which carries ash. `None` if it is not reported."""
        plume = volcano_observation_of(self).color_plume
        return read_plume(plume) if plume else None

    @cached_property
    def white_plume(self) -> Plume | None:
        """The white plume (白色噴煙), which is mostly steam. `None` if it is not reported."""
        plume = volcano_observation_of(self).white_plume
        return read_plume(plume) if plume else None

    @cached_property
    def winds(self) -> tuple[Wind, ...]:
        """The wind above the crater at each height, as in an estimate of the plume's direction (VFVO60)."""
        wind = volcano_observation_of(self).wind_above_crater
        return tuple(map(read_wind, wind.wind_above_crater_elements)) if wind else ()

    @cached_property
    def ash(self) -> tuple[AshForecast, ...]:
        """The ash forecast for each period. A scheduled one (VFVO53) says what would fall if there were an eruption."""
        return tuple(map(read_forecast, ash_infos_of(self)))

    @cached_property
    def ash_municipalities(self) -> tuple[AshMunicipality, ...]:
        """The municipalities in the ash forecast, each with the most that is expected over all periods."""
        if volc_body(self).ash_infos is None:
            return ()
        in_periods = [item for info in ash_infos_of(self) for item in info.items]
        return read_municipalities([*volcano_items(self, _MUNICIPALITY), *in_periods])

    def _ash_warnings(self, code_type: str) -> tuple[AshWarning, ...]:
        items = volcano_items(self, code_type) if self.type_code == "VFVO70" else []
        return tuple(read_ash_warning(item, area) for item in items for area in item_areas(item))

    @cached_property
    def ash_warnings(self) -> tuple[AshWarning, ...]:
        """The municipalities under an ash warning or advisory. A VFVO70 lists those of the whole country."""
        return tuple(each for each in self._ash_warnings(_MUNICIPALITY) if each.is_in_force)

    @cached_property
    def lifted_ash_warnings(self) -> tuple[AshWarning, ...]:
        """The municipalities whose ash warning or advisory this telegram ends."""
        return tuple(each for each in self._ash_warnings(_MUNICIPALITY) if not each.is_in_force)

    @cached_property
    def ash_warning_prefectures(self) -> tuple[AshWarning, ...]:
        """The prefectures with an ash warning or advisory in force in some part."""
        return tuple(each for each in self._ash_warnings(_PREFECTURE) if each.is_in_force)

    @cached_property
    def notice(self) -> str | None:
        """A remark on the telegram itself, such as that it is a drill."""
        return prose(volc_body(self).notice)

    @cached_property
    def summary(self) -> str | None:
        """The lead of the text (VolcanoHeadline), in Japanese. `None` if there is none."""
        return prose(self._content.volcano_headline)

    @cached_property
    def activity(self) -> str | None:
        """What the volcano is doing and is expected to do, in Japanese. `None` if the telegram does not say."""
        return prose(self._content.volcano_activity)

    @cached_property
    def precautions(self) -> str | None:
        """What people should beware of (防災上の警戒事項), in Japanese. `None` if the telegram does not say."""
        return prose(self._content.volcano_prevention)

    @cached_property
    def next_advisory(self) -> str | None:
        """When the next report will come, in Japanese. `None` if the telegram does not say."""
        return prose(self._content.next_advisory)

    @cached_property
    def remarks(self) -> str | None:
        """Other observations and information, and what a correction corrects."""
        return _joined(volcano_observation_of(self).other_observation, self._content.other_info, self._content.text)

    @cached_property
    def appendix(self) -> str | None:
        """Notes for reference, such as what the alert levels mean, in Japanese. `None` if there are none."""
        return _joined(self._content.appendix, volcano_observation_of(self).appendix)

    def _gist(self) -> list[object]:
        return [self.volcano.name, self.volcano.kind] if self.volcano else []


_PREFECTURE = "火山情報／都道府県等"
_MUNICIPALITY = "気象・地震・火山情報／市町村等"


def volcano_items(telegram: Telegram, code_type: str, *, responses: bool = False) -> list[volc.Item]:
    """The items that name places of that codeType."""
    return [
        item
        for info in volc_body(telegram).volcano_infos
        if ("防災対応" in info.type) == responses
        for item in info.items
        if _code_type(item).startswith(code_type)
    ]


def ash_infos_of(telegram: Telegram) -> list[volc.AshInfo]:
    ash = volc_body(telegram).ash_infos
    return ash.ash_infos if ash else []


def _code_type(item: volc.Item) -> str:
    if item.areas:
        return item.areas.code_type.strip()
    # A lone Area (volc 1.4) has no codeType. The width of its code tells.
    widths = {2: _PREFECTURE, 3: "火山名", 4: "地方海上予報区", 7: _MUNICIPALITY}
    return widths.get(len(item.area.code.strip()), "") if item.area else ""


def _joined(*texts: str | None) -> str | None:
    return "\n".join(filter(None, map(prose, texts))) or None
