"""The page. The server writes all its HTML, with every value escaped, and the script only puts the parts in place."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Any
from urllib.parse import urlencode

from jinja2 import Environment, PackageLoader, StrictUndefined

from denbun.export.formats import json_text
from denbun.feed import FeedClient
from denbun.places.place import Place
from denbun.serve.cards import Texts, cards_of
from denbun.serve.channels import Snapshot
from denbun.serve.hub import Hub
from denbun.serve.labels import LABELS
from denbun.serve.outlook import grids_for, legend_for
from denbun.serve.pictures import has_shapes
from denbun.serve.streams import event
from denbun.values.terms import Language, in_language
from denbun.values.time import in_jst
from denbun.wording.advice import Advice
from denbun.wording.facts import sentence
from denbun.wording.names import place_name
from denbun.wording.quantities import time_text
from denbun.wording.unheard import unheard_facts

LANGUAGE_CHOICES: dict[str, tuple[Language, ...]] = {"ja": ("ja",), "en": ("en",), "both": ("ja", "en")}
_PARTS = ("title", "drill", "clock", "source", "gravest", "others", "outlook", "map", "recent", "contact")
_RECENT = 12
_templates = Environment(
    loader=PackageLoader("denbun.serve"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)


class Page:
    def __init__(self, hub: Hub, advice: Mapping[str, Advice], choice: str) -> None:
        self._hub, self._advice, self._choice, self.languages = hub, advice, choice, LANGUAGE_CHOICES[choice]

    def label(self, key: str, **values: datetime | Place | str) -> Texts:
        return {
            lang: in_language(lang, *LABELS[key]).format_map({name: _text(lang, each) for name, each in values.items()})
            for lang in self.languages
        }

    def _render(self, template: str, **values: object) -> str:
        return _templates.get_template(template).render(label=self.label, languages=self.languages, **values)

    def whole(self, snapshot: Snapshot) -> str:
        place = snapshot.situation.place
        return self._render(
            "page.html",
            name={lang: place_name(lang, place) for lang in self.languages},
            parts=self.parts(snapshot),
            events="page/events?" + urlencode({"place": place.code, "lang": self._choice}),
            **self.facts(snapshot),
        )

    def not_found(self, problem: str, suggestions: Sequence[Place]) -> str:
        return self._render("not_found.html", problem=problem, suggestions=suggestions, choice=self._choice)

    def facts(self, snapshot: Snapshot) -> dict[str, Any]:
        """What the script goes by."""
        situation, run = snapshot.situation, self._hub._run
        query = {"place": situation.place.code, "lang": self.languages[0], "v": f"{run}-{snapshot.map_revision}"}
        return {
            "run": run,
            "state": snapshot.contact.state.value,
            "has_gap": snapshot.contact.health.has_gap,
            "is_drill": not situation.is_real,
            "has_alerts": bool(situation.alerts),
            "map": f"api/map.svg?{urlencode(query)}",
        }

    def parts(self, snapshot: Snapshot) -> dict[str, str]:
        """HTML, by the id of the element that holds it."""
        if self.languages not in snapshot.pages:
            macros = _templates.get_template("parts.html").make_module(self._context(snapshot))
            snapshot.pages[self.languages] = {name: getattr(macros, name)() for name in _PARTS}
        return snapshot.pages[self.languages]

    def _context(self, snapshot: Snapshot) -> dict[str, object]:
        situation, languages = snapshot.situation, self.languages
        grids = grids_for(situation, languages)
        unheard = {lang: unheard_facts(lang, situation.unheard, situation.alerts) for lang in languages}
        return {
            "label": self.label,
            "languages": languages,
            "situation": situation,
            "name": {lang: place_name(lang, situation.place) for lang in languages},
            "state": snapshot.contact.state,
            "health": snapshot.contact.health,
            "started_at": self._hub._started_at,
            "cards": cards_of(situation, languages, self._advice),
            "unheard": {lang: sentence(lang, each[0]) for lang, each in unheard.items() if each},
            "has_early_warnings": not isinstance(self._hub._client, FeedClient),
            "grids": grids,
            "legend": legend_for(grids, languages),
            "has_shapes": has_shapes(),
            "messages": [
                (in_jst(each.sent_at), {lang: each.texts[lang] for lang in languages})
                for each in sorted(snapshot.told, key=lambda each: each.sent_at)[::-1][:_RECENT]
            ],
        }


def _text(lang: Language, value: datetime | Place | str) -> str:
    if isinstance(value, datetime):
        return time_text(lang, value)
    return place_name(lang, value) if isinstance(value, Place) else value


class PageEvents:
    """Sends the parts that have changed, and the new messages for a screen reader."""

    def __init__(self, page: Page) -> None:
        self._page = page
        self._sent: dict[str, str] = {}
        self._position: int | None = None

    def __call__(self, snapshot: Snapshot) -> str:
        parts, position = self._page.parts(snapshot), snapshot.position if self._position is None else self._position
        changed = {name: html for name, html in parts.items() if self._sent.get(name) != html}
        self._sent, self._position = parts, snapshot.position
        spoken = [
            {"lang": lang, "text": each.texts[lang]}
            for each in snapshot.told
            if each.position > position and not each.is_backlog
            for lang in self._page.languages
        ]
        return event("page", json_text({**self._page.facts(snapshot), "parts": changed, "spoken": spoken}))
