"""Volcanic ash."""

from denbun.state.hazards.ash import AshAlert
from denbun.state.moves import ChangeKind
from denbun.telegrams.ash_warning import AshWarningLevel
from denbun.telegrams.volcano import VolcanoReport
from denbun.values.severity import Severity
from denbun.values.terms import Language, in_language
from denbun.wording.facts import Fact
from denbun.wording.quantities import until_text
from denbun.wording.volcano import VolcanoWords, lapilli_text, volcano_name
from denbun.wording.words import Origin, Reader, Words, report_of


class AshForecastWords(VolcanoWords[AshAlert]):
    def label(self, lang: Language, alert: AshAlert) -> str:
        falling = [alert.level.label(lang)] if alert.level else []
        falling += [lapilli_text(lang)] if alert.detail and alert.detail.has_lapilli else []
        return in_language(lang, f"{'と'.join(falling)}の予想", f"forecast of {' and '.join(falling)}")

    def short_label(self, lang: Language, alert: AshAlert) -> str:
        return in_language(lang, "降灰予報", "ash forecast")

    def details(self, lang: Language, alert: AshAlert) -> list[str | None]:
        return [*self.subject(lang, alert), until_text(lang, alert.until)]

    def moved(self, lang: Language, kind: ChangeKind | None, label: str) -> str:
        if kind is ChangeKind.LIFTED:
            return in_language(lang, f"{label}の範囲から外れました", f"no longer within the {label}")
        return super().moved(lang, kind, label)


class AshWarningWords(Words[AshAlert]):
    def label(self, lang: Language, alert: AshAlert) -> str:
        level = alert.level
        if alert.level is AshWarningLevel.URGENT:
            return in_language(lang, "火山灰警報の一段強い呼びかけ", "most urgent volcanic ash warning")
        return in_language(lang, level.label_ja, level.label_en.lower()) if level else alert.topic.label(lang)

    def short_label(self, lang: Language, alert: AshAlert) -> str:
        if alert.severity >= Severity.WARNING:
            return in_language(lang, "火山灰警報", "ash warning")
        return in_language(lang, "火山灰注意報", "ash advisory")

    def context(self, reader: Reader, source: Origin) -> list[Fact]:
        report = report_of(source)
        if not (isinstance(report, VolcanoReport) and report.volcanoes):
            return []
        name = volcano_name(reader.lang, report)
        return [Fact(reader.say(f"{name}の噴火によるものです", f"The ash is from {name}"))]
