"""Bulletins on extreme rain and snow."""

from denbun import codes, towns
from denbun.state.hazards.bulletin import BulletinAlert
from denbun.state.moves import ChangeKind
from denbun.state.topics import Topic
from denbun.telegrams.weather.bulletin import BulletinTag, ObservedAmount, WeatherBulletin
from denbun.values.terms import Language, in_language
from denbun.values.weather import Hazard
from denbun.wording.facts import Fact, Rank, joined
from denbun.wording.names import headline_facts, name_in, product_name, town_name, wider_name
from denbun.wording.quantities import time_text
from denbun.wording.words import Origin, Reader, Words, report_of

_FELL = {"mm": " of rain fell", "cm": " of snow fell"}
_SHORT_LABELS = {
    BulletinTag.RAIN_BAND: ("線状降水帯発生", "heavy rain band"),
    BulletinTag.RAIN_BAND_EXPECTED: ("線状降水帯の予測", "rain band likely"),
    BulletinTag.RECORD_RAIN: ("記録的大雨", "record rain"),
    BulletinTag.INTENSE_SNOW: ("短時間大雪", "intense snow"),
}


def amount_text(lang: Language, amount: ObservedAmount, verb: str = "") -> str | None:
    if amount.value is None:
        return None
    if lang == "en":
        text = f"{'about ' if amount.is_approximate else ''}{amount.value:g} {amount.unit or ''}".strip()
        text += (" or more" if amount.is_lower_bound else "") + verb
        return f"{text} in {amount.hours} h" if amount.hours else text
    unit = {"mm": "ミリ", "cm": "センチ"}.get(amount.unit or "", amount.unit or "")
    text = f"{'約' if amount.is_approximate else ''}{amount.value:g}{unit}{'以上' if amount.is_lower_bound else ''}"
    return f"{amount.hours}時間に{text}" if amount.hours else text


def _amount_place(lang: Language, report: WeatherBulletin, amount: ObservedAmount) -> str:
    if lang == "ja":
        return amount.name if amount.is_station else f"{amount.name}付近"
    if not amount.is_station and amount.code:
        return f"near {name_in(lang, 'city', amount)}"
    # A gauge has no English name, but its name may begin with its town's. A ward may come without its city.
    prefectures = {area.code[:2] for area in report.areas}
    current = (code for code, entry in codes.table("city").items() if not entry.is_retired)
    names = {code: towns.full_name(code) for code in current if code[:2] in prefectures}
    found = [code for code, name in names.items() if amount.name.startswith(name)]
    wards = [code for code, name in names.items() if name.partition("市")[2] == amount.name]
    code = wards[0] if len(wards) == 1 else max(found, key=lambda each: len(names[each]), default=None)
    if code:
        return f"{'in' if amount.is_station else 'near'} {town_name(lang, code)}"
    return "at one of the area's weather stations" if amount.is_station else "in part of the area"


class BulletinWords(Words[BulletinAlert]):
    def label(self, lang: Language, alert: BulletinAlert) -> str:
        report = alert.telegram
        tags = [tag.label(lang) for tag in report.tags if tag.is_known or lang == "ja"]
        return joined(lang, tags) or product_name(lang, report)

    def short_label(self, lang: Language, alert: BulletinAlert) -> str:
        known = [_SHORT_LABELS[tag] for tag in alert.telegram.tags if tag in _SHORT_LABELS]
        return in_language(lang, *known[0]) if known else alert.topic.label(lang)

    def recalled(self, lang: Language, alert: BulletinAlert) -> tuple[str, ...]:
        return alert.topic.label(lang), self.short_label(lang, alert)

    def advice_subjects(self, alert: BulletinAlert) -> list[str]:
        """Its own line is for rain."""
        tags = set(alert.telegram.tags)
        if alert.telegram.type_code == "VPBS51":
            return [Hazard.WAVES]
        if tags & {BulletinTag.RAIN_BAND, BulletinTag.RAIN_BAND_EXPECTED, BulletinTag.RECORD_RAIN}:
            return [alert.topic]
        return [Hazard.SNOW if BulletinTag.INTENSE_SNOW in tags else Topic.WEATHER]

    def details(self, lang: Language, alert: BulletinAlert) -> list[str | None]:
        time = time_text(lang, alert.since) if alert.since else None
        return [time and in_language(lang, f"{time}発表", f"reported at {time}")]

    def area(self, reader: Reader, alert: BulletinAlert) -> str:
        return wider_name(reader.lang, alert)

    def moved(self, lang: Language, kind: ChangeKind | None, label: str) -> str:
        return label

    def context(self, reader: Reader, source: Origin) -> list[Fact]:
        lang, report, facts = reader.lang, report_of(source), []
        if not isinstance(report, WeatherBulletin):
            return []
        for each in report.amounts:
            if amount := amount_text(lang, each, _FELL.get(each.unit or "", "")):
                place = _amount_place(lang, report, each)
                facts.append(Fact(reader.say(f"{place}で{amount}", f"{amount} {place}"), rank=Rank.VITAL))
        is_understood = report.tags and all(each.is_known for each in report.tags)
        return facts if facts or is_understood else headline_facts(lang, report)
