"""The addresses of the app, and the limits and headers that hold for all of them."""

from collections.abc import Mapping

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import MutableHeaders
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from denbun.errors import MissingExtraError, MissingGeodataError, NothingToDrawError, UnknownNameError
from denbun.feed import SourceState
from denbun.places.place import Place
from denbun.schemas import json_schema
from denbun.serve import palette
from denbun.serve.channels import Channels
from denbun.serve.hub import Hub, log
from denbun.serve.page import LANGUAGE_CHOICES, Page, PageEvents
from denbun.serve.pictures import MEDIA_TYPES, Pictures
from denbun.serve.streams import ApiEvents, EventStream, busy
from denbun.state.records import PlaceRecord
from denbun.wording.advice import Advice

_LONGEST_QUERY = 1024
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'self'"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-store",
}


class _Guard:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        app = self._app
        if scope["type"] == "http" and len(scope["query_string"]) > _LONGEST_QUERY:
            app = JSONResponse({"error": f"the query is longer than {_LONGEST_QUERY} bytes"}, 414)
        await app(scope, receive, send_with_headers)


def _suggestions(error: UnknownNameError) -> list[Place]:
    return [Place(code) for code in error.suggestions]


async def _unknown_name(_: Request, error: Exception) -> Response:
    assert isinstance(error, UnknownNameError)
    suggestions = [PlaceRecord.of(each).to_dict() for each in _suggestions(error)]
    return JSONResponse({"error": str(error), "suggestions": suggestions}, 404)


async def _refusal(_: Request, error: Exception) -> Response:
    assert isinstance(error, HTTPException)
    return JSONResponse({"error": error.detail}, error.status_code, error.headers)


class Site:
    def __init__(
        self, hub: Hub, home: Place | None, lang: str, advice: Mapping[str, Advice], most_streams: int
    ) -> None:
        if lang not in LANGUAGE_CHOICES:
            raise ValueError(f"found the language {lang!r}, expected 'ja', 'en' or 'both'")
        self._hub, self._home, self._lang, self._advice, self._most_streams = hub, home, lang, advice, most_streams
        self._channels, self._pictures = Channels(hub, home, advice), Pictures()

    def app(self) -> Starlette:
        routes = [
            Route("/", self.page),
            Route("/page/events", self.page_events),
            Route("/api/situation", self.situation),
            Route("/api/events", self.events),
            Route("/api/map.{suffix}", self.map),
            Route("/api/schema/{form}", self.schema),
            Route("/healthz", self.health),
            Route("/static/colours.css", self.colours),
            Mount("/static", StaticFiles(packages=[("denbun.serve", "static")])),
        ]
        handlers = {UnknownNameError: _unknown_name, HTTPException: _refusal}
        return Starlette(routes=routes, middleware=[Middleware(_Guard)], exception_handlers=handlers)

    async def _place(self, request: Request) -> Place:
        if name := request.query_params.get("place"):
            place = await run_in_threadpool(Place, name)  # a search for suggestions is slow
            # The app's own place may have coasts of its user's choosing.
            return self._home if self._home and self._home.code == place.code else place
        if self._home is None:
            raise HTTPException(400, "name a place, as in ?place=Wajima")
        return self._home

    def _page(self, request: Request) -> Page:
        choice = request.query_params.get("lang", self._lang)
        if choice not in LANGUAGE_CHOICES:
            raise HTTPException(400, "lang must be ja, en or both")
        return Page(self._hub, self._advice, choice)

    async def page(self, request: Request) -> Response:
        page = self._page(request)
        try:
            place = await self._place(request)
        except UnknownNameError as error:
            return HTMLResponse(page.not_found(str(error), _suggestions(error)), 404)
        return HTMLResponse(page.whole(self._channels.of(place).current()))

    async def page_events(self, request: Request) -> Response:
        writer = PageEvents(self._page(request))
        return EventStream(self._hub, self._channels, await self._place(request), writer, self._most_streams)

    async def situation(self, request: Request) -> Response:
        situation = self._hub.situation(await self._place(request))
        return JSONResponse(situation.to_dict(), headers={"Denbun-Source": self._hub._contact().state.value})

    async def events(self, request: Request) -> Response:
        writer = ApiEvents(self._hub._run, request.headers.get("Last-Event-ID"))
        return EventStream(self._hub, self._channels, await self._place(request), writer, self._most_streams)

    async def map(self, request: Request) -> Response:
        suffix, lang = request.path_params["suffix"], self._page(request).languages[0]
        if suffix not in MEDIA_TYPES:
            raise HTTPException(404, "the map is map.svg or map.png")
        snapshot = self._channels.of(await self._place(request)).current()
        try:
            picture = await self._pictures.get(snapshot.situation, str(snapshot.map_revision), lang, suffix)
        except NothingToDrawError:
            raise HTTPException(404, "there is no map of this") from None
        except (MissingGeodataError, MissingExtraError) as error:
            log.info("%s", error)  # it names a folder, which is not for the public
            raise HTTPException(501, "maps need the extra 'maps', and `denbun map --download` on the server") from None
        return Response(picture, media_type=MEDIA_TYPES[suffix]) if picture else busy("too many maps are being drawn")

    def schema(self, request: Request) -> Response:
        if (form := request.path_params["form"]) not in ("situation", "message"):
            raise HTTPException(404, "the schemas are situation and message")
        return JSONResponse(json_schema(form), media_type="application/schema+json")

    async def health(self, _: Request) -> Response:
        contact = self._hub._contact()
        return JSONResponse(contact.to_dict(), 200 if contact.state is SourceState.LIVE else 503)

    async def colours(self, _: Request) -> Response:
        return Response(palette.stylesheet(), media_type="text/css")
