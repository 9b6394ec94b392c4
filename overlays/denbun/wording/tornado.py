"""Tornado advisories."""

from denbun.state.alert import Alert
from denbun.state.changes import ChangeKind
from denbun.telegrams.weather.covered import TornadoAdvisory
from denbun.values.terms import Language, in_language
from denbun.wording.quantities import until_text
from denbun.wording.words import Words


class TornadoWords(Words):
    names_prefecture = True

    def label(self, lang: Language, alert: Alert) -> str:
        return alert.topic.label(lang)

    def details(self, lang: Language, alert: Alert) -> list[str | None]:
        assert isinstance(alert.telegram, TornadoAdvisory)
        sighted = in_language(lang, "竜巻の目撃情報あり", "a tornado has been sighted")
        return [sighted if alert.telegram.is_sighted else None, until_text(lang, alert.telegram.valid_until)]

    def moved(self, lang: Language, kind: ChangeKind | None, label: str) -> str:
        return in_language(lang, f"{label}を延長", f"{label} extended") if kind is ChangeKind.REVISED else label
