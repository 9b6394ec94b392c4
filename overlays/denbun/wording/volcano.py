"""Volcanic warnings, eruptions and ash."""

from collections.abc import Iterable

from denbun.telegrams.volcano import VolcanoReport
from denbun.telegrams.volcano_parts import Plume, VolcanicArea, WarningChange
from denbun.values.terms import Language, Scale, gravity, in_language
from denbun.wording.facts import Fact, joined, listing
from denbun.wording.names import Named, name_in, product_name
from denbun.wording.quantities import aside, direction_text, time_text
from denbun.wording.tsunami import lifted_label

_KINDS = {
    "01": "volcanic warning",
    "02": "near-crater warning",
    "03": "volcanic warning (sea area)",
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
    "35": "potential for increased activity (submarine)",
    "36": "danger in the sea around it",
    "41": "volcanic warning: evacuate",
    "42": "volcanic warning: keep off the mountain",
    "43": "near-crater warning: keep off the mountain",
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


def state_fact(lang: Language, report: VolcanoReport) -> Fact:
    """What the volcano has done, or the warning that it is under."""
    name, volcano, title = volcano_name(lang, report), report.volcano, product_name(lang, report)
    if lang == "ja":
        title = report.title
    if volcano is None or report.ash or not (kind := kind_text(lang, volcano)):
        return Fact(in_language(lang, f"【{title}】{name}", f"{title}: {name}"))
    # A time that is known only to the day would read as midnight.
    is_timed = report.event_time and len(report.event_time_precision or "hh:mm" * 4) >= len("yyyy-mm-ddThh:mm")
    time = time_text(lang, report.event_time) if is_timed and report.event_time else None
    details = aside(lang, change_text(lang, volcano), time)
    return Fact(in_language(lang, f"【{title}】{name}：{kind}{details}", f"{title} for {name}: {kind}{details}"))


def by_level(lang: Language, entries: Iterable[tuple[Scale | None, Named]], *, is_lifted: bool = False) -> list[Fact]:
    """Municipalities under each amount or level, gravest first."""
    names: dict[Scale, list[str]] = {}
    for level, town in entries:
        if level:
            names.setdefault(level, []).append(name_in(lang, "city", town))
    facts: list[Fact] = []
    for level in sorted(names, key=gravity, reverse=True):
        facts += listing(lifted_label(lang, level.label(lang)) if is_lifted else level.label(lang), names[level])
    return facts


def lapilli_text(lang: Language) -> str:
    return in_language(lang, "小さな噴石", "lapilli")


def volcano_facts(lang: Language, report: VolcanoReport) -> list[Fact]:
    warned = by_level(lang, ((each.level, each) for each in report.ash_warnings))
    warned += by_level(lang, ((each.previous_level, each) for each in report.lifted_ash_warnings), is_lifted=True)
    if warned:
        source = volcano_name(lang, report)
        return (
            [*warned, Fact(in_language(lang, f"{source}の噴火によるものです", f"The ash is from {source}"))]
            if report.volcanoes
            else warned
        )
    facts = [state_fact(lang, report)]
    if report.type_code == "VFVO53":
        conditional = (
            "噴火した場合の予想で、噴火を知らせるものではありません",
            "This is what would fall if it erupted, and reports no eruption",
        )
        facts.append(Fact(in_language(lang, *conditional), is_vital=True))
    if report.plume and report.plume.above_crater_m:
        height = plume_texts(lang, report.plume)[0]
        facts.append(Fact(in_language(lang, f"噴煙は{height}です", f"The plume is {height}")))
    facts += by_level(lang, ((each.amount, each) for each in report.ash_municipalities))
    facts += listing(
        lapilli_text(lang), (name_in(lang, "city", each) for each in report.ash_municipalities if each.has_lapilli)
    )
    towns = (name_in(lang, "city", each) for each in report.municipalities)
    return facts + listing(in_language(lang, "対象", "Municipalities"), towns)
