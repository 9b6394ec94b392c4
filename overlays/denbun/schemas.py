"""JSON Schemas, for programs in other languages."""

import json
from importlib.resources import files
from typing import Any, get_args, get_origin

from denbun.errors import UnknownNameError
from denbun.state.changes import Change
from denbun.state.event import Event
from denbun.state.records import MessageRecord, SituationRecord
from denbun.telegrams.reading import all_views
from denbun.telegrams.telegram import Telegram
from denbun.values.json_schema import Json, object_schema

FORMS = {"view": Telegram, "event": Event, "change": Change, "situation": SituationRecord, "message": MessageRecord}


def json_schema(form: str) -> dict[str, Any]:
    """The JSON Schema (draft 2020-12) of a form: report, view, event, change, situation or message.

    `"report"` is the lossless form from `denbun.to_dict`. The others are what those objects' `to_dict()` gives.
    """
    if form == "report":
        return dict(json.loads((files("denbun_models") / "_json_schema.json").read_bytes()))
    if form not in FORMS:
        raise UnknownNameError(f"there is no schema {form!r}: choose from report, {', '.join(FORMS)}")
    definitions: dict[str, Json] = {}

    def define(annotation: Any) -> Json:
        name = "Of".join(each.__name__ for each in (get_origin(annotation) or annotation, *get_args(annotation)))
        if name not in definitions:
            definitions[name] = object_schema(annotation, link)
        return {"$ref": f"#/$defs/{name}"}

    def link(annotation: Any) -> Json:
        views = [view for view in all_views() if isinstance(annotation, type) and issubclass(view, annotation)]
        return {"anyOf": list(map(define, views))} if len(views) > 1 else define(annotation)

    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **link(FORMS[form]), "$defs": definitions}
