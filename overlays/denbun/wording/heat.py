"""Heat alerts."""

from denbun.state.hazards.heat import HotDay
from denbun.telegrams.weather.heat import HeatAlert
from denbun.values.terms import Language, in_language
from denbun.wording.facts import Fact
from denbun.wording.names import wider_name
from denbun.wording.quantities import day_text
from denbun.wording.words import Origin, Reader, Words, report_of


class HeatWords(Words[HotDay]):
    def label(self, lang: Language, alert: HotDay) -> str:
        return in_language(lang, "熱中症警戒アラート", "heat stroke alert")

    def short_label(self, lang: Language, alert: HotDay) -> str:
        return in_language(lang, "熱中症警戒", "heat alert")

    def subject(self, lang: Language, alert: HotDay) -> list[str | None]:
        day = alert.telegram.day
        return [in_language(lang, f"{day_text(lang, day)}が対象", f"for {day_text(lang, day)}") if day else None]

    def area(self, reader: Reader, alert: HotDay) -> str:
        return wider_name(reader.lang, alert)

    def context(self, reader: Reader, source: Origin) -> list[Fact]:
        report = report_of(source)
        if not isinstance(report, HeatAlert):
            return []
        facts = []
        if index := report.max_heat_index:
            japanese = f"暑さ指数（WBGT）は、高い所で{index:g}の予測です"
            facts.append(Fact(reader.say(japanese, f"The heat index (WBGT) is forecast to reach {index:g} in places")))
        if degrees := report.max_temperature_c:
            japanese = f"最高気温は、高い所で{degrees:g}度の予想です"
            facts.append(Fact(reader.say(japanese, f"The temperature is forecast to reach {degrees:g} °C in places")))
        return facts
