"""What a situation cannot say, because nothing has been heard of it."""

from collections.abc import Sequence

from denbun.state.alert import Alert
from denbun.values.terms import Language, in_language
from denbun.values.weather import HAZARDS_OF_TYPE, Hazard
from denbun.wording.facts import Fact, Rank, joined


def unheard_facts(lang: Language, unheard: Sequence[Hazard], alerts: Sequence[Alert] = ()) -> list[Fact]:
    """A hazard that `alerts` tell of, from a legacy telegram, has been heard of as far as people are concerned."""
    unheard = [each for each in unheard if all(alert.hazard != each for alert in alerts)]
    others = HAZARDS_OF_TYPE["VPWW61"]
    names = [each.label(lang) for each in unheard if each not in others]
    names += [in_language(lang, "その他の注意報", "other advisories")] if set(others) & set(unheard) else []
    what = joined(lang, names)
    texts = f"{what}の情報はまだ受信していません", f"Nothing has been heard yet of these hazards: {what}"
    if all(hazard in unheard for hazards in HAZARDS_OF_TYPE.values() for hazard in hazards):
        texts = "気象警報・注意報の情報はまだ受信していません", "Nothing has been heard of weather warnings"
    rank = Rank.VITAL if alerts else Rank.LEVEL  # without it, "no warning" would read as an all-clear
    short = in_language(lang, "気象は未確認", "Weather unknown")
    return [Fact(in_language(lang, *texts), rank=rank, shorter=(short,))] if names else []
