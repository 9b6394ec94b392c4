"""Tsunami warnings and observations."""

from tests.written.envelope import EVENT, earthquake, information, named, telegram

_TSUNAMI_KINDS = {
    "00": "津波なし", "50": "警報解除", "51": "津波警報", "52": "大津波警報", "53": "大津波警報：発表", "60": "津波注意報解除",
    "62": "津波注意報", **dict.fromkeys(("71", "72", "73"), "津波予報（若干の海面変動）"),
}  # fmt: skip


def height(value, description, condition=""):
    stated = f' condition="{condition}"' if condition else ""
    return (
        f'<eb:TsunamiHeight type="津波の高さ" unit="m"{stated} description="{description}">{value}</eb:TsunamiHeight>'
    )


def coast(name, code, kind, last, rest=""):
    kinds = f"<Kind>{named(_TSUNAMI_KINDS[kind], kind)}</Kind><LastKind>{named(_TSUNAMI_KINDS[last], last)}</LastKind>"
    return f"<Item><Area>{named(name, code)}</Area><Category>{kinds}</Category>{rest}</Item>\n"


_DUE = "<ArrivalTime>2026-03-01T12:30:00+09:00</ArrivalTime>"
_COASTS = (
    coast("徳島県", "580", "62", "00", f"<FirstHeight>{_DUE}</FirstHeight><MaxHeight>{height(1, '１ｍ')}</MaxHeight>")
    + coast(
        "高知県",
        "610",
        "53",
        "00",
        f"<FirstHeight><Condition>津波到達中と推測</Condition></FirstHeight><MaxHeight><Condition>重要</Condition>{height(10, '１０ｍ超')}</MaxHeight>",
    )
    + coast("宮崎県", "760", "71", "00", f"<MaxHeight>{height(0.2, '０．２ｍ未満')}</MaxHeight>")
)


def _tsunami(title, kind, detail, event=EVENT, **options):
    body = f"<Tsunami>{detail}</Tsunami>{earthquake() * len(event.split())}"
    return telegram(title, body, kind=kind, version="1.0_1", event=event, **options)


def tsunami_warning(time="12:03:00", **options):
    listed = information(
        "津波予報領域表現", "津波予報区", (f"<Kind>{named('大津波警報', '52')}</Kind>", [("高知県", "610")])
    )
    return _tsunami(
        "津波警報・注意報・予報a", "津波警報・注意報・予報", f"<Forecast>{_COASTS}</Forecast>",
        head_title="大津波警報・津波注意報・津波予報", information=listed, time=time, **options,
    )  # fmt: skip


def tsunami_lifted(time="18:00:00", **options):
    coasts = coast("徳島県", "580", "60", "62") + coast("高知県", "610", "73", "52")
    return _tsunami(
        "津波警報・注意報・予報a", "津波警報・注意報・予報", f"<Forecast>{coasts}</Forecast>", head_title="津波予報", time=time,
        after_target="<ValidDateTime>2026-03-02T06:00:00+09:00</ValidDateTime>", **options,
    )  # fmt: skip


_FIRST_WAVE = "<FirstHeight><ArrivalTime>2026-03-01T12:10:00+09:00</ArrivalTime><Initial>押し</Initial></FirstHeight>"
PEAK_TIME = "<DateTime>2026-03-01T12:15:00+09:00</DateTime>"
_HIGH_PEAK = f"{PEAK_TIME}<Condition>重要</Condition>{height(8.5, '８．５ｍ以上')}"


def tsunami_observed(peak=_HIGH_PEAK, time="12:20:00", **options):
    station = f"<Station>{named('室戸市室戸岬', '61001')}{_FIRST_WAVE}<MaxHeight>{peak}</MaxHeight></Station>"
    detail = f"<Observation><Item><Area>{named('高知県', '610')}</Area>{station}</Item></Observation><Forecast>{_COASTS}</Forecast>"
    return _tsunami("津波情報a", "津波情報", detail, head_title="津波観測に関する情報", serial=1, time=time, **options)


OFFSHORE = _tsunami(
    "沖合の津波観測に関する情報",
    "津波情報",
    f"""<Observation><Item><Area>{named("", "")}</Area><Station>{named("高知室戸岬沖", "61090")}<Sensor>水圧計</Sensor>
{_FIRST_WAVE}<MaxHeight><Condition>観測中</Condition><Revise>更新</Revise></MaxHeight></Station></Item></Observation>
<Estimation><Item><Area>{named("高知県", "610")}</Area>
<FirstHeight><Condition>早いところでは既に津波到達と推定</Condition></FirstHeight>
<MaxHeight><Condition>推定中</Condition></MaxHeight></Item></Estimation>""",
    serial=2,
    time="12:12:00",
)
