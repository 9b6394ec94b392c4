"""Volcanic warnings and eruptions."""

from collections.abc import Iterable

from denbun.state.alert import Alert
from denbun.state.changes import Change, ChangeKind
from denbun.state.hazards.volcano import NO_WARNING, own_kinds
from denbun.telegrams.telegram import Telegram
from denbun.telegrams.volcano import VolcanoReport
from denbun.telegrams.volcano_parts import Plume, VolcanicArea, WarningChange
from denbun.values.severity import Severity
from denbun.values.terms import Language, gravity, in_language
from denbun.wording.facts import Fact, Rank, joined, listing
from denbun.wording.names import Named, headline_facts, name_in, product_name
from denbun.wording.quantities import direction_text, time_text
from denbun.wording.words import Origin, Reader, Words, lifted_label, report_of

_KINDS = {
    "01": "volcanic warning",
    "02": "near-crater warning",
    "03": "volcanic warning for the sea",
    "04": "warning lifted",
    "05": "volcanic forecast",
    "06": "scheduled ash forecast",
    "07": "preliminary ash forecast",
    "08": "detailed ash forecast",
    "21": "potential for increased activity",
    "22": "danger near the crater",
    "23": "danger on the mountain",
    "24": "great danger at the foot of the mountain",
    "25": "great danger in residential areas",
    "31": "marine volcanic warning",
    "32": "marine volcanic warning lifted",
    "33": "marine volcanic forecast",
    "35": "potential for increased activity under the sea",
    "36": "danger in the sea around it",
    "41": "volcanic warning for residential areas",
    "42": "volcanic warning with entry to the mountain restricted",
    "43": "near-crater warning with entry to the mountain restricted",
    "44": "volcanic warning: danger in the sea around it",
    "45": "potential for increased activity",
    "46": "volcanic warning: great danger in residential areas",
    "47": "volcanic warning: great danger at the foot of the mountain",
    "48": "volcanic warning: danger near the crater",
    "49": "near-crater warning: danger near the crater",
    "51": "explosion",
    "52": "eruption",
    "53": "start of an eruption",
    "54": "continuing eruption",
    "55": "end of an eruption",
    "56": "repeated eruptions",
    "61": "apparent explosion",
    "62": "apparent eruption",
    "63": "apparent start of an eruption",
    "64": "apparently continuing eruption",
    "65": "apparent end of an eruption",
    "91": "unknown activity",
    "99": "other activity",
}


def kind_text(lang: Language, area: VolcanicArea) -> str | None:
    """The alert level, where the volcano has one."""
    if level := getattr(area, "alert_level", None):
        return str(level.label(lang))
    return _KINDS.get(area.kind_code or "", area.kind) if lang == "en" else area.kind


def previous_kind_text(lang: Language, area: VolcanicArea) -> str | None:
    if level := getattr(area, "previous_alert_level", None):
        return str(level.label(lang))
    return _KINDS.get(area.previous_kind_code or "", area.previous_kind) if lang == "en" else area.previous_kind


def change_text(lang: Language, area: VolcanicArea) -> str | None:
    if area.lifted_kind:
        return lifted_label(lang, previous_kind_text(lang, area) or "")
    if area.is_downgrade:
        return WarningChange.LOWERED.label(lang)
    return area.change and area.change.label(lang)


def plume_texts(lang: Language, plume: Plume | None) -> list[str]:
    if plume is None:
        return []
    metres, feet = plume.above_crater_m, plume.above_sea_level_ft
    more = in_language(lang, "以上", " or more") if plume.is_lower_bound else ""
    texts = [
        metres and in_language(lang, f"火口上{metres:g}m{more}", f"{metres:g} m{more} above the crater"),
        feet and in_language(lang, f"海抜{feet:g}ft", f"{feet:g} ft above sea level"),
        plume.condition,
        direction_text(lang, plume.direction),
    ]
    return [text for text in texts if text]


def volcano_name(lang: Language, report: VolcanoReport) -> str:
    names = [name_in(lang, "volcano", each) for each in report.volcanoes]
    return joined(lang, names) if 0 < len(names) <= 3 else in_language(lang, "各地の火山", "several volcanoes")


def _report(alert: Alert) -> VolcanoReport:
    assert isinstance(alert.telegram, VolcanoReport)
    return alert.telegram


def _event_time(lang: Language, report: VolcanoReport) -> str | None:
    # A time that is known only to the day would read as midnight.
    is_timed = len(report.event_time_precision or "hh:mm" * 4) >= len("yyyy-mm-ddThh:mm")
    return time_text(lang, report.event_time) if is_timed and report.event_time else None


def state_fact(lang: Language, report: VolcanoReport) -> Fact:
    """What the volcano has done, or the warning that it is under."""
    name, volcano = volcano_name(lang, report), report.volcano
    title = report.title if lang == "ja" else product_name(lang, report)
    if volcano is None or report.ash or not (kind := kind_text(lang, volcano)):
        return Fact(in_language(lang, f"【{title}】{name}", f"{title}: {name}"))
    news = "".join(
        in_language(lang, f"、{each}", f", {each}")
        for each in (change_text(lang, volcano), _event_time(lang, report))
        if each
    )
    brief = in_language(lang, f"{name}：{kind}", f"{name}: {kind}")
    return Fact(
        in_language(lang, f"【{title}】{name}：{kind}{news}", f"{title} for {name}: {kind}{news}"), shorter=(brief,)
    )


def _by_label(lang: Language, entries: Iterable[tuple[str | None, Named]]) -> list[Fact]:
    names: dict[str, list[str]] = {}
    for label, town in entries:
        if label:
            names.setdefault(label, []).append(name_in(lang, "city", town))
    return [fact for label, towns in names.items() for fact in listing(label, towns)]


def lapilli_text(lang: Language) -> str:
    return in_language(lang, "小さな噴石", "small falling stones")


def _plume_facts(lang: Language, report: VolcanoReport) -> list[Fact]:
    if not (report.plume and report.plume.above_crater_m):
        return []
    height = plume_texts(lang, report.plume)[0]
    return [Fact(in_language(lang, f"噴煙の高さは{height}です", f"The plume is {height}"))]


def volcano_facts(lang: Language, report: VolcanoReport) -> list[Fact]:
    facts = [state_fact(lang, report)]
    if report.type_code == "VFVO53":
        conditional = (
            "噴火した場合の予想で、噴火を知らせるものではありません",
            "This is what would fall if it erupted, and reports no eruption",
        )
        facts.append(Fact(in_language(lang, *conditional), rank=Rank.ACTION))
    facts += _plume_facts(lang, report)
    ashy = sorted(report.ash_municipalities, key=lambda each: -gravity(each.amount))
    facts += _by_label(lang, ((each.amount and each.amount.label(lang), each) for each in ashy))
    facts += _by_label(lang, ((lapilli_text(lang), each) for each in ashy if each.has_lapilli))
    if report.type_code != "VFVO50":
        return facts + _by_label(
            lang, ((in_language(lang, "対象", "Municipalities"), each) for each in report.municipalities)
        )
    towns = own_kinds(report)
    facts += _by_label(lang, ((kind_text(lang, each), each) for each in towns if each.kind_code not in NO_WARNING))
    return facts + _by_label(lang, ((change_text(lang, each), each) for each in towns if each.lifted_kind))


class VolcanoWords(Words):
    """What the hazards of volcanoes share. For the whole country, a telegram is its own news."""

    def subject(self, lang: Language, alert: Alert) -> list[str | None]:
        return [volcano_name(lang, _report(alert))]

    def changed(self, reader: Reader, change: Change) -> list[Fact]:
        return super().changed(reader, change) if reader.place else self.telegram(reader.lang, change.telegram)

    def telegram(self, lang: Language, telegram: Telegram) -> list[Fact]:
        assert isinstance(telegram, VolcanoReport)
        return volcano_facts(lang, telegram)


class VolcanicWarningWords(VolcanoWords):
    def label(self, lang: Language, alert: Alert) -> str:
        kind = kind_text(lang, alert.detail) if isinstance(alert.detail, VolcanicArea) else None
        return kind or in_language(lang, "噴火警報", "volcanic warning")

    def short_label(self, lang: Language, alert: Alert) -> str:
        if alert.severity is Severity.EMERGENCY:
            return in_language(lang, "噴火警報（居住地域）", "volcano emergency")
        is_near_crater = getattr(alert.detail, "kind_code", None) in ("02", "43", "49")
        return in_language(lang, "火口周辺警報" if is_near_crater else "噴火警報", "volcano warning")

    def details(self, lang: Language, alert: Alert) -> list[str | None]:
        level = alert.level and in_language(lang, f"噴火警戒レベル{alert.level}", f"volcanic alert level {alert.level}")
        return [*self.subject(lang, alert), level]

    def moved(self, lang: Language, kind: ChangeKind | None, label: str) -> str:
        """The level may move under one label, so the move is told apart from it."""
        if kind is ChangeKind.RAISED:
            return in_language(lang, f"警戒を引き上げ、{label}", f"alert raised: {label}")
        if kind is ChangeKind.LOWERED:
            return in_language(lang, f"警戒を引き下げ、{label}", f"alert lowered: {label}")
        return super().moved(lang, kind, label)

    def context(self, reader: Reader, source: Origin) -> list[Fact]:
        if not (isinstance(source, Change) and reader.place and source.kind is ChangeKind.REVISED):
            return []
        time = time_text(reader.lang, source.telegram.reported_at)
        revised = reader.say(f"{time}に警報の内容が更新されました", f"JMA revised the terms of the warning at {time}")
        return [Fact(revised), *headline_facts(reader.lang, source.telegram)]


class EruptionWords(VolcanoWords):
    def label(self, lang: Language, alert: Alert) -> str:
        report = _report(alert)
        kind = (report.volcano and kind_text(lang, report.volcano)) or in_language(lang, "噴火", "eruption")
        name = volcano_name(lang, report)
        if report.type_code == "VFVO56":
            return in_language(lang, f"噴火速報、{name}で{kind}", f"eruption notice: {kind} at {name}")
        return in_language(lang, f"{name}で{kind}", f"{kind} at {name}")

    def short_label(self, lang: Language, alert: Alert) -> str:
        return in_language(lang, "噴火", "eruption")

    def details(self, lang: Language, alert: Alert) -> list[str | None]:
        return [_event_time(lang, _report(alert))]

    def context(self, reader: Reader, source: Origin) -> list[Fact]:
        report = report_of(source)
        return _plume_facts(reader.lang, report) if isinstance(report, VolcanoReport) else []
