"""Tornado advisories."""

from denbun.state.hazards.tornado import TornadoAlert
from denbun.state.moves import ChangeKind
from denbun.telegrams.weather.covered import TornadoAdvisory
from denbun.values.terms import Language, in_language
from denbun.wording.facts import joined
from denbun.wording.names import wider_name
from denbun.wording.quantities import until_text
from denbun.wording.words import Words


def _sighting(lang: Language, report: TornadoAdvisory) -> str:
    """The advisory may cover far more than where the tornado was. Only VPHW51 lists that place as data."""
    where = joined(lang, (wider_name(lang, each) for each in report.sighted_in))
    where = where or in_language(lang, "この地方", "the region")
    return in_language(lang, f"{where}で竜巻の目撃情報あり", f"a tornado has been sighted in {where}")


class TornadoWords(Words[TornadoAlert]):
    names_prefecture = True

    def label(self, lang: Language, alert: TornadoAlert) -> str:
        return alert.topic.label(lang)

    def details(self, lang: Language, alert: TornadoAlert) -> list[str | None]:
        report = alert.telegram
        return [_sighting(lang, report) if report.is_sighted else None, until_text(lang, report.valid_until)]

    def moved(self, lang: Language, kind: ChangeKind | None, label: str) -> str:
        return in_language(lang, f"{label}を延長", f"{label} extended") if kind is ChangeKind.REVISED else label
