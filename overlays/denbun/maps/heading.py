"""The words above a map for a place. The gravest level in the country must not pass for its own."""

from denbun.maps.colours import WARNED, Swatch, swatch_of_alert
from denbun.maps.scene import Scene
from denbun.places.place import Place
from denbun.state.alert import Alert
from denbun.state.changes import ChangeKind
from denbun.state.event import Event
from denbun.state.news import Message
from denbun.state.registry import RULES, family_of, gravest_first
from denbun.state.situation import Situation
from denbun.state.topics import Topic
from denbun.telegrams.telegram import Telegram
from denbun.wording.composing import compose
from denbun.wording.describing import address, text_of
from denbun.wording.facts import Rank
from denbun.wording.registry import leading_change_first, most_pressing_first

_LONGEST_HEADLINE = {"ja": 90, "en": 180}
_LONGEST_REST = {"ja": 110, "en": 240}


def address_to(scene: Scene, place: Place, told: Message | Situation | Telegram | Event | Alert) -> None:
    lang, text = scene.lang, text_of(told, scene.lang, place)
    if address(lang, place) not in text.marks:
        # A storm's track, or a commentary on a volcano, has no level that could pass for the place's.
        has_levels = not (scene.needs_overview or (isinstance(told, Telegram) and family_of(told) is None))
        if has_levels:
            scene.headline, scene.lines = scene.say("Nothing is issued for this place in what the map shows"), []
        scene.emblem, scene.needs_overview = None, bool(scene.focus)
        return
    lead, *rest = text.facts
    scene.headline = compose(lang, [], [lead], _LONGEST_HEADLINE[lang]).rstrip("。.")
    scene.lines = [compose(lang, [], rest, _LONGEST_REST[lang])] if rest else []
    alerts = [] if lead.rank is Rank.LEVEL else _alerts(place, told)  # a warning that stands may open a message
    scene.emblem = _emblem(scene, place, alerts[0]) if alerts else None


def _alerts(place: Place, told: Message | Situation | Telegram | Event | Alert) -> list[Alert]:
    """The first is the one that the headline is about."""
    if isinstance(told, Alert):
        return [told]
    if isinstance(told, Message):
        lead = leading_change_first(told.changes)[0]
        return [] if lead.kind is ChangeKind.LIFTED else gravest_first(lead.alerts)
    return most_pressing_first(told.alerts if isinstance(told, Situation) else place.alerts(told))


def _emblem(scene: Scene, place: Place, alert: Alert) -> Swatch | None:
    rules = RULES[alert.topic]
    if alert.topic is Topic.EARLY_WARNING:
        return WARNED
    # A forecast or the strongest shaking in a wide area is not the town's level, and a wave is not its coast's.
    is_of_wider_area = not (place.is_prefecture or place.covers(alert.code or ""))
    if alert.topic is Topic.EARLY_FORECAST or (rules.is_observed and is_of_wider_area):
        return None
    return None if rules.adds_to and not rules.is_told_by_maximum else swatch_of_alert(scene.lang, alert)
