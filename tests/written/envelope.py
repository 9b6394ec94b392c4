"""The envelope, and the parts that several families share."""

from pathlib import Path

EXAMPLES = Path(__file__).parents[2] / "examples"
BODIES = {
    "seis": "http://xml.kishou.go.jp/jmaxml1/body/seismology1/",
    "volc": "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/",
    "mete": "http://xml.kishou.go.jp/jmaxml1/body/meteorology1/",
}
EVENT = "20260301120000"


def edit(xml, *pairs):
    """Replace the first occurrence of each old text with the new text that follows it."""
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        assert old in xml, old
        xml = xml.replace(old, new, 1)
    return xml


def cut(xml, name):
    """Remove the first element of that name."""
    start = min(index for index in (xml.find(f"<{name}>"), xml.find(f"<{name} ")) if index >= 0)
    return xml[:start] + xml[xml.index(f"</{name}>", start) + len(name) + 3 :]


def telegram(
    title, body, *, kind=None, version="1.0_0", head_title=None, event=EVENT, serial="", time="12:05:00",
    status="通常", info_type="発表", headline="", information="", schema="seis", after_target="",
    target=None, office="気象庁本庁",
):  # fmt: skip
    reported = f"2026-03-01T{time if '緊急' in title else time[:5] + ':00'}+09:00"
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<Report xmlns="http://xml.kishou.go.jp/jmaxml1/" xmlns:eb="http://xml.kishou.go.jp/jmaxml1/elementBasis1/">
<Control>
<Title>{title}</Title>
<DateTime>2026-03-01T{int(time[:2]) - 9:02}{time[2:]}Z</DateTime>
<Status>{status}</Status>
<EditorialOffice>{office}</EditorialOffice>
<PublishingOffice>気象庁</PublishingOffice>
</Control>
<Head xmlns="http://xml.kishou.go.jp/jmaxml1/informationBasis1/">
<Title>{head_title or title}</Title>
<ReportDateTime>{reported}</ReportDateTime>
<TargetDateTime>{target or reported}</TargetDateTime>{after_target}
<EventID>{event}</EventID>
<InfoType>{info_type}</InfoType>
<Serial>{serial}</Serial>
<InfoKind>{kind or title}</InfoKind>
<InfoKindVersion>{version}</InfoKindVersion>
<Headline><Text>{headline}</Text>{information}</Headline>
</Head>
<Body xmlns="{BODIES[schema]}">
{body}
</Body>
</Report>
"""


def cancelled(xml, time="12:30:00"):
    start, end = xml.index("\n", xml.index("<Body")), xml.index("</Body>")
    xml = xml[:start] + "<Text>先ほどの情報を取り消します。</Text>" + xml[end:]
    while "<Information " in xml:
        xml = cut(xml, "Information")
    sent = xml[xml.index("<DateTime>") :][21:30]
    return edit(xml, "<InfoType>発表", "<InfoType>取消", sent, f"{int(time[:2]) - 9:02}{time[2:]}Z")


def named(name, code):
    return f"<Name>{name}</Name><Code>{code}</Code>"


def information(type_, code_type, *items):
    """Each item is (kind XML, [(name, code), ...])."""
    text = "".join(
        f'<Item>{kind}<Areas codeType="{code_type}">{"".join(f"<Area>{named(*a)}</Area>" for a in areas)}</Areas></Item>'
        for kind, areas in items
    )
    return f'<Information type="{type_}">{text}</Information>'


def comment(element, text, codes):
    return f'<{element} codeType="固定付加文"><Text>{text}</Text><Code>{codes}</Code></{element}>'


COORDINATE = (
    '<eb:Coordinate description="北緯３３．１度　東経１３４．２度　深さ　３０ｋｍ">+33.1+134.2-30000/</eb:Coordinate>'
)
MAGNITUDE = '<eb:Magnitude type="Mj" description="Ｍ６．８">6.8</eb:Magnitude>'


def earthquake(coordinate=COORDINATE, magnitude=MAGNITUDE, area="", accuracy=""):
    return f"""<Earthquake>
<OriginTime>2026-03-01T11:59:55+09:00</OriginTime>
<ArrivalTime>2026-03-01T12:00:00+09:00</ArrivalTime>
<Hypocenter><Area><Name>四国沖</Name><Code type="震央地名">902</Code>
{coordinate}{area}</Area>{accuracy}</Hypocenter>
{magnitude}
</Earthquake>"""


def name_only(name):
    return f"<Kind><Name>{name}</Name></Kind>"
