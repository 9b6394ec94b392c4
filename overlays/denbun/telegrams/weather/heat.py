"""Heat stroke alerts (熱中症警戒アラート), VPFT50. They are plain text, with no code for their area."""

import re
import unicodedata
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from functools import cached_property
from itertools import takewhile

from denbun.telegrams.weather.districts import districts_named
from denbun.telegrams.weather.report import NamedArea, WeatherTelegram
from denbun.values.text import prose
from denbun.values.time import JST, in_jst
from denbun.values.value import Value

# These match text whose full-width digits and brackets have been made ASCII.
_HEADING = re.compile(r"^[ \t]*[\[【<]([^\]】>\n]*)[\]】>]", re.MULTILINE)
_STATION = re.compile(r"([^0-9]+?)[ :]*([1-4][0-9](?:\.[0-9])?) *(?:度|°C)?")
_BREAK_BETWEEN_STATIONS = re.compile(r"(?<=[0-9度])\s+(?=[^0-9度、\s])")


@dataclass(frozen=True, kw_only=True)
class HeatStation(Value):
    """What a heat alert forecasts at one station."""

    name: str
    """The station's name in Japanese. The telegram gives no code."""
    heat_index: float | None
    """The day's highest wet-bulb globe temperature (暑さ指数, WBGT). It is not the temperature of the air."""
    max_temperature_c: float | None
    """The day's highest temperature of the air, which only a few stations have."""


def _listed_under(text: str, heading_pattern: str) -> dict[str, float | None]:
    """The stations under the first heading that matches. The wording of headings varies from year to year."""
    _, *sections = _HEADING.split(unicodedata.normalize("NFKC", text))
    for heading, section in zip(sections[::2], sections[1::2], strict=True):
        if re.search(heading_pattern, heading) and re.search("予[測想]", heading):
            lines = takewhile(lambda line: line.strip() and "。" not in line, section.strip().splitlines())
            listed = _BREAK_BETWEEN_STATIONS.sub("、", "\n".join(lines)).replace("\n", "")
            entries = (_station(each.strip()) for each in re.split("[、,]", listed))
            return {name: value for name, value in entries if name}
    return {}


def _station(entry: str) -> tuple[str, float | None]:
    match = _STATION.fullmatch(entry)
    if match and not match[1].endswith(("-", "−", ".")):
        return match[1], float(match[2])
    return re.split(r"[-−0-9 :/×*]|欠測", entry)[0], None


class HeatAlert(WeatherTelegram):
    """A heat stroke alert (熱中症警戒アラート), for a forecast heat index of 33 or more.

    It comes at 17:00 for the next day, and at 05:00 for the same day. It is never lifted, but ends with its `day`.
    The figures are read from prose. What cannot be read is `None` or empty, and the alert still stands.
    """

    @cached_property
    def text(self) -> str | None:
        """The whole of JMA's text, with its advice. In a cancellation, its reason."""
        body = self.report.body
        comment = getattr(body, "comment", None)
        texts = [*getattr(body, "notices", []), *(each.value for each in (comment.texts if comment else []))]
        return "\n".join(filter(None, map(prose, texts))) or None

    @cached_property
    def area_name(self) -> str | None:
        """Its area as the title names it, or else the text, such as 埼玉県 or 上川・留萌地方."""
        if self.is_cancelled:
            return None
        opening = re.search(r"^\s*([^\s。、]{2,30}?)では、", self.text or "", re.MULTILINE)
        names = [name for name in (self.head_title.partition("熱中症")[0].strip(), opening and opening[1]) if name]
        return next(filter(districts_named, names), names[0] if names else None)

    @cached_property
    def districts(self) -> tuple[NamedArea, ...]:
        """The forecast districts that make up its area, from the table `warning_district`. Empty if it is unknown."""
        return tuple(NamedArea(code=each.code, name=each.name) for each in districts_named(self.area_name or ""))

    @cached_property
    def day(self) -> date | None:
        """The day that it is for, in Japan. `None` in a cancellation."""
        if self.is_cancelled:
            return None
        reported = in_jst(self.reported_at)
        target = in_jst(self.report.head.target_date_time or reported)
        if target.date() > reported.date() or reported.date() == date.max:
            return target.date()
        # The manual equates TargetDateTime with the report's time (p5), which would hide an alert for tomorrow.
        today, tomorrow = reported.date(), reported.date() + timedelta(days=1)
        said = re.search(r"[今明]日[（(](\d{1,2})日", self.text or "")
        stated = next((each for each in (today, tomorrow) if said and each.day == int(said[1])), None)
        return stated or (tomorrow if target == reported and reported.hour >= 15 else today)

    @cached_property
    def valid_until(self) -> datetime | None:
        """The midnight at which its `day` ends."""
        if self.day is None or self.day == date.max:
            return None
        return datetime.combine(self.day + timedelta(days=1), time(), JST)

    @cached_property
    def stations(self) -> tuple[HeatStation, ...]:
        """The stations that its text gives figures for."""
        text = "" if self.is_cancelled else self.text or ""
        indices, temperatures = _listed_under(text, "暑さ指数|WBGT"), _listed_under(text, "最高気温")
        return tuple(
            HeatStation(name=name, heat_index=indices.get(name), max_temperature_c=temperatures.get(name))
            for name in indices | temperatures
        )

    @cached_property
    def max_heat_index(self) -> float | None:
        """The highest that could be read. It can be below 33, because the morning repeats the evening's alert."""
        return max((each.heat_index for each in self.stations if each.heat_index), default=None)

    @cached_property
    def max_temperature_c(self) -> float | None:
        """The highest temperature of the air that could be read."""
        return max((each.max_temperature_c for each in self.stations if each.max_temperature_c), default=None)
