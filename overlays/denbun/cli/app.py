"""The command line's grammar. A command's module loads only when it runs."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from datetime import datetime
from importlib import import_module
from typing import Any, NoReturn

import denbun
from denbun.cli.terminal import complain
from denbun.errors import without_urls
from denbun_models import DenbunError

EXPORT_KINDS = (
    "events",
    "earthquakes",
    "areas",
    "stations",
    "early-warnings",
    "eew-areas",
    "tsunami-areas",
    "tsunami-observations",
    "ash",
    "weather-warnings",
    "typhoons",
    "outlooks",
    "outlook-amounts",
    "heat-alerts",
    "series",
    "geojson",
)
MAP_KINDS = ("intensity", "long-period", "early-warning", "tsunami", "volcano", "weather", "typhoon")
_SERIES_HELP = "telegrams, folders or archives, or a scenario: earthquake, false-alarm, heavy-rain"
_PATHS_HELP = "telegrams, folders, .zip or .tar.gz archives; - is standard input"


_EXAMPLES = {
    "show": ["telegram.xml", "--place 輪島市 --lang en telegrams/"],
    "json": ["--view telegram.xml", "archive.zip > archive.jsonl"],
    "schema": ["view > view.schema.json"],
    "check": ["telegrams/", "--explain plum-area"],
    "explain": ["seis.IntensityStation.lg_int", "Pref/Area/ForecastLgInt", "最大震度"],
    "codes": ["--search わじま", "tsunami_area 360"],
    "events": ["telegrams/", "--place Wajima archive.zip"],
    "now": ['輪島市 telegrams/ --at "2024-01-01 16:30"', "Wajima --format json"],
    "map": ["telegrams/ -o map.png", "--download", "--kind tsunami --theme dark telegrams/ -o map.svg"],
    "watch": [
        "--place 輪島市 --least warning --save telegrams --to ntfys://my-topic",
        "--config notify.toml --test",
        "--type VXSE53,VTSE --save telegrams",
        "dmdata",
    ],
    "serve": ["--place 高知市 --drill earthquake", "--place 輪島市 --save telegrams"],
    "drill": ["earthquake --at 2027-09-01T10:00 -o drill/", "telegrams/ -o drill/"],
    "replay": ["earthquake --speed 60", "telegrams/ --port 8000"],
    "export": [
        "events archive.zip -o events.csv",
        "series forecasts/ -o forecasts.csv",
        "geojson typhoon.xml -o typhoon.geojson",
    ],
}


def _examples(command: str | None) -> str:
    """Those of one command, or the first of each."""
    listed = (
        [(command, each) for each in _EXAMPLES[command]]
        if command
        else [(name, each[0]) for name, each in _EXAMPLES.items()]
    )
    return "examples:\n" + "\n".join(f"  denbun {name} {arguments}" for name, arguments in listed)


class _Parser(argparse.ArgumentParser):
    def __init__(self, **options: Any) -> None:
        # Without abbreviations, a new option can never change what an old command line means.
        super().__init__(allow_abbrev=False, formatter_class=argparse.RawDescriptionHelpFormatter, **options)

    def error(self, message: str) -> NoReturn:
        complain(f"{without_urls(message)} (see `{self.prog} --help`)")
        raise SystemExit(2)


class _Version(argparse.Action):
    def __call__(self, *_: object, **__: object) -> NoReturn:
        from denbun_runtime.extension import READER

        print(f"denbun {denbun.__version__} ({READER})")
        raise SystemExit(0)


class _Feeds(argparse.Action):
    """Like `append`, but the first one replaces the default."""

    def __call__(self, _: object, options: argparse.Namespace, value: object, *__: object) -> None:
        options.feed = [*([] if options.feed is self.default else options.feed), value]


def _time(text: str) -> datetime:
    try:
        time = datetime.now(denbun.JST) if text == "now" else datetime.fromisoformat(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"found {text!r}, expected now or a time such as 2027-09-01T10:00") from None
    return time.replace(tzinfo=time.tzinfo or denbun.JST)


def _count(text: str) -> int:
    if not (text.isascii() and text.isdecimal()):
        raise argparse.ArgumentTypeError(f"found {text!r}, expected a whole number")
    return int(text)


def _add_display_options(parser: argparse.ArgumentParser) -> None:
    _add_reader_options(parser, "only what concerns this municipality or prefecture, by name or code")
    _add_colour(parser)


def _add_colour(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--color", choices=("auto", "always", "never"), default="auto", help="auto: on a terminal")


def _add_reader_options(parser: argparse.ArgumentParser, place_help: str) -> None:
    parser.add_argument("--place", metavar="NAME", help=place_help)
    _add_language(parser)


def _add_language(parser: argparse.ArgumentParser) -> None:
    locale = os.environ.get("LC_ALL") or os.environ.get("LC_MESSAGES") or os.environ.get("LANG", "")
    default = "ja" if locale.startswith("ja") else "en"
    parser.add_argument("--lang", choices=("ja", "en"), default=default, help="default: by locale")


def _add_source_options(parser: argparse.ArgumentParser, feeds_help: str) -> None:
    parser.add_argument("source", nargs="?", metavar="SOURCE", help="dmdata, with its key in DMDATA_API_KEY, or a feed")
    parser.add_argument(
        "--feed",
        action=_Feeds,
        default="eqvol",
        help=f"{feeds_help}, or a URL; may be repeated",
    )
    parser.add_argument(
        "--type", action="append", default=[], metavar="CODE", help="such as VXSE53 or VTSE; may be repeated"
    )
    parser.add_argument("--save", metavar="DIR", help="write each telegram there, and skip those that are there")
    old = "remove older telegrams from --save, unless they are in force or due"
    parser.add_argument("--keep-days", type=float, metavar="DAYS", help=old)
    parser.add_argument("--drills", action="store_true", help="ask dmdata for drills and tests too")
    parser.add_argument("--interval", type=float, default=60.0, metavar="SECONDS", help="default and least for JMA: 60")
    parser.add_argument("--timeout", type=float, default=10.0, metavar="SECONDS", help="default: 10")
    dmdata = parser.add_argument_group("for dmdata")
    usual = "eew.forecast and telegram.earthquake by default; also eew.warning, telegram.weather and others"
    dmdata.add_argument("--classification", action="append", default=[], metavar="NAME", help=usual)
    dmdata.add_argument("--sockets", type=int, choices=(1, 2), default=1, help="2 loses nothing when a server restarts")
    dmdata.add_argument("--url", help="of another service, such as `denbun replay`")


def _add_notifier_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("to notify")
    to = "send each message to this Apprise URL, or NAME=URL; ${VAR} is read from the environment; may be repeated"
    group.add_argument("--to", action="append", default=[], metavar="URL", help=to)
    group.add_argument("--config", metavar="FILE", help="TOML with several subscriptions, in place of --place and --to")
    group.add_argument("--test", action="store_true", help="send one marked message to each destination, and stop")
    group.add_argument("--no-map", action="store_true", help="send only the words")
    outage = "tell the destinations when the source has been unreachable for so long (default: 300)"
    group.add_argument("--outage-after", type=float, default=300.0, metavar="SECONDS", help=outage)


def build_parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="denbun", description="Read, explain and check JMA's disaster telegrams.", epilog=_examples(None)
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="print the version, and which reader runs")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, summary: str) -> argparse.ArgumentParser:
        return commands.add_parser(name, help=summary, description=summary, epilog=_examples(name))

    show = command("show", "summarise telegrams for people")
    show.add_argument("paths", nargs="+", metavar="PATH", help=_PATHS_HELP)
    show.add_argument(
        "--all", action="store_true", help="also list weak intensities, stations, high tides and appendices"
    )
    _add_display_options(show)

    json = command("json", "print each telegram as one line of JSON")
    json.add_argument("paths", nargs="+", metavar="PATH", help=_PATHS_HELP)
    json.add_argument("--view", action="store_true", help="print what it means, not the lossless form")
    json.add_argument("--indent", type=_count, metavar="N", help="spread it over lines (default on a terminal: 2)")

    schema = command("schema", "print the JSON Schema of a JSON form")
    forms = ("report", "view", "event", "change", "situation", "message")
    schema.add_argument("form", nargs="?", choices=forms, default="report", help="default: report, the lossless form")

    check = command("check", "check telegrams against the schema and JMA's manual")
    check.add_argument("paths", nargs="*", metavar="PATH", help=_PATHS_HELP)
    check.add_argument("--format", choices=("text", "json"), default="text")
    check.add_argument("--ignore", action="append", default=[], metavar="RULE", help="may be repeated")
    check.add_argument("--explain", metavar="RULE", help="say what a rule requires")
    check.add_argument("--list", action="store_true", help="list all rules")

    explain = command("explain", "say what JMA's schema says of a class or a field")
    explain.add_argument("name", metavar="NAME", help="a name in Python, an XML name or path, or JMA's Japanese term")
    explain.add_argument("--format", choices=("text", "json"), default="text")

    codes = command("codes", "list, look up and search JMA's code tables")
    codes.add_argument("table", nargs="?", metavar="TABLE", help="by English name or codeType; none lists the tables")
    codes.add_argument("codes", nargs="*", metavar="CODE", help="codes to look up; none lists the table")
    codes.add_argument("--search", metavar="TEXT", help="find by name or reading, in TABLE or in all")
    codes.add_argument("--format", choices=("text", "json"), default="text")

    events = command("events", "replay telegrams as a timeline, and merge them by earthquake")
    events.add_argument("paths", nargs="+", metavar="PATH", help=_PATHS_HELP)
    events.add_argument("--drills", action="store_true", help="include drills and tests, kept apart from real events")
    _add_display_options(events)

    now = command("now", "say what stands at a place, and what has not been heard")
    now.add_argument("place", metavar="PLACE", help="a municipality or prefecture, by name or code")
    now.add_argument("paths", nargs="*", metavar="PATH", help=f"{_PATHS_HELP}; without any, JMA's feeds are read once")
    now.add_argument(
        "--at", type=_time, metavar="TIME", help="a past moment, as in 2024-01-01T16:30, in JST by default"
    )
    now.add_argument("--feed", action="append", default=[], metavar="URL", help="read this feed in place of JMA's")
    now.add_argument("--format", choices=("text", "json"), default="text")
    _add_language(now)
    _add_colour(now)

    picture = command("map", "draw a map of a telegram, or of what several add up to")
    picture.add_argument("paths", nargs="*", metavar="PATH", help=_PATHS_HELP)
    picture.add_argument("-o", "--output", metavar="FILE", help="ending in .png or .svg")
    picture.add_argument("--kind", choices=MAP_KINDS, metavar="KIND", help=", ".join(MAP_KINDS))
    picture.add_argument("--theme", choices=("light", "dark"), default="light")
    picture.add_argument("--layout", choices=("wide", "tall", "compact"), help="default: tall with --place, else wide")
    picture.add_argument("--download", action="store_true", help="get the shapes and positions, which is needed once")
    picture.add_argument("--mirror", metavar="URL", help="download from there, and not from GitHub")
    _add_reader_options(picture, "mark this municipality, and say what concerns it")

    watch = command("watch", "follow JMA's feeds or DMDATA, and show or send what is new")
    _add_source_options(watch, "eqvol (default), extra, regular (with a place: these three), other")
    watch.add_argument("--once", action="store_true", help="stop after one round")
    formats = "json: one view a line; messages: one message for --place a line, as JSON"
    watch.add_argument("--format", choices=("text", "json", "messages"), default="text", help=formats)
    least = "with --place, leave out what is less grave: warning, or by topic as in intensity=4; may be repeated"
    watch.add_argument("--least", action="append", default=[], metavar="LEVEL", help=least)
    place = "only what concerns this municipality or prefecture, by name or code; may be repeated"
    watch.add_argument("--place", action="append", metavar="NAME", help=place)
    _add_language(watch)
    _add_colour(watch)
    _add_notifier_options(watch)

    serve = command("serve", "show what stands at a place on a live web page, with an API")
    serve.add_argument("--place", required=True, metavar="NAME", help="a municipality or prefecture, by name or code")
    serve.add_argument("--lang", choices=("ja", "en", "both"), default="both", help="default: both")
    serve.add_argument("--host", default="127.0.0.1", help="default: 127.0.0.1, which only this machine can reach")
    serve.add_argument("--port", type=_count, default=8310, help="default: 8310; 0 takes any free one")
    serve.add_argument("--drill", metavar="PATH", help=f"play a drill in place of a source: {_SERIES_HELP}")
    _add_source_options(serve, "eqvol, extra, regular (default: these three), other")
    serve.set_defaults(once=False)

    drill = command("drill", "write a series as a drill at another time")
    drill.add_argument("paths", nargs="+", metavar="PATH", help=_SERIES_HELP)
    drill.add_argument(
        "--at", type=_time, default="now", metavar="TIME", help="as in 2027-09-01T10:00, in JST by default"
    )
    drill.add_argument("-o", "--output", required=True, metavar="DIR", help="the folder to write to")

    replay = command("replay", "serve a series as a drill on loopback, as JMA and DMDATA would")
    replay.add_argument("paths", nargs="+", metavar="PATH", help=_SERIES_HELP)
    replay.add_argument("--speed", type=float, default=1.0, metavar="N", help="N times as fast (default: 1)")
    replay.add_argument("--port", type=_count, default=8311, help="default: 8311; 0 takes any free one")

    export = command("export", "write flat records or GeoJSON")
    export.add_argument("kind", choices=EXPORT_KINDS, metavar="KIND", help=", ".join(EXPORT_KINDS))
    export.add_argument("paths", nargs="+", metavar="PATH", help=_PATHS_HELP)
    export.add_argument(
        "-o", "--output", metavar="FILE", help="a .csv or .parquet, or else JSON Lines (default: stdout)"
    )
    export.add_argument(
        "--format", choices=("jsonl", "csv", "parquet"), help="default: by the output's ending, else jsonl"
    )
    export.add_argument("--drills", action="store_true", help="include drills and tests")
    export.add_argument("--latest", action="store_true", help="only the last of each series, and no cancelled one")
    export.add_argument(
        "--jobs",
        type=_count,
        nargs="?",
        const=0,
        default=1,
        metavar="N",
        help="worker processes; alone or 0: all cores",
    )
    return parser


def _parsed(arguments: Sequence[str] | None) -> argparse.Namespace:
    parser = build_parser()
    options, rest = parser.parse_known_args(arguments)
    # argparse closes an optional list of paths at the first option, as in `now PLACE --at TIME PATH`.
    if rest and (not hasattr(options, "paths") or any(each.startswith("-") and each != "-" for each in rest)):
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    if rest:
        options.paths = [*options.paths, *rest]
    return options


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the `denbun` command, and return its exit status."""
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:  # closed by the caller
            setattr(sys, name, open(os.devnull, mode))  # noqa: PTH123, SIM115
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A file or a pipe gets UTF-8. In the locale's code page, Japanese could come out as escapes.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
    options = _parsed(arguments)
    try:
        status: int = import_module(f"denbun.cli.{options.command}").run(options)
        sys.stdout.flush()
    except BrokenPipeError:
        # The reader has gone, as with `| head`. Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except KeyboardInterrupt:
        return 130
    except (DenbunError, OSError) as error:
        complain(str(error))
        return 2
    return status
