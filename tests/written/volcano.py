"""Volcanic warnings, eruptions and ash."""

from tests.written.envelope import edit, information, named, telegram

_CITIES = "気象・地震・火山情報／市町村等"
_VOLCANO = f'<Areas codeType="火山名"><Area>{named("阿蘇山", "503")}<Coordinate>+3253.10+13106.30+1592/</Coordinate></Area></Areas>'
_ASO_CITY = f'<Areas codeType="{_CITIES}"><Area>{named("熊本県阿蘇市", "4321400")}</Area></Areas>'


def _volcanic(type_, *items):
    return f'<VolcanoInfo type="{type_}">{"".join(f"<Item>{item}</Item>" for item in items)}</VolcanoInfo>\n'


def _change(name, code, condition, last_name, last_code):
    return f"<Kind>{named(name, code)}<Condition>{condition}</Condition></Kind><LastKind>{named(last_name, last_code)}</LastKind>"


def volcanic_warning(**options):
    body = (
        _volcanic(
            "噴火警報・予報（対象火山）",
            _change("レベル３（入山規制）", "13", "引下げ", "レベル４（高齢者等避難）", "14") + _VOLCANO,
        )
        + _volcanic(
            "噴火警報・予報（対象市町村等）", _change("火口周辺警報", "02", "発表", "噴火警報", "01") + _ASO_CITY
        )
        + _volcanic(
            "噴火警報・予報（対象市町村の防災対応等）",
            _change("火口周辺警報：入山規制等", "43", "引下げ", "噴火警報：避難等", "41") + _ASO_CITY,
        )
        + "<VolcanoInfoContent><VolcanoActivity>　活動は低下しました。</VolcanoActivity></VolcanoInfoContent>"
    )
    listed = information(
        "噴火警報・予報（対象火山）",
        "火山名",
        (f"<Kind>{named('レベル３（入山規制）', '13')}</Kind>", [("阿蘇山", "503")]),
    )
    return telegram("噴火警報・予報", body, schema="volc", event="503", information=listed, **options)


_PLUME = """<ColorPlume>
<eb:PlumeHeightAboveCrater type="火口上噴煙高度" unit="m" condition="雲に入る">2000</eb:PlumeHeightAboveCrater>
<eb:PlumeHeightAboveSeaLevel type="海抜噴煙高度" unit="FT">10000</eb:PlumeHeightAboveSeaLevel>
<eb:PlumeDirection>北東</eb:PlumeDirection></ColorPlume>"""
ERUPTION = telegram(
    "推定噴煙流向報",
    _volcanic(
        "推定噴煙流向報",
        """<EventTime><EventDateTime significant="yyyy-mm-ddThh:mm" dubious="頃">2026-03-01T11:58:00+09:00</EventDateTime>
<EventDateTimeUTC>2026-03-01T02:58:00Z</EventDateTimeUTC></EventTime>"""
        + f"<Kind>{named('噴火', '52')}</Kind>{_VOLCANO}",
    )
    + f"""<VolcanoObservation>{_PLUME}<WindAboveCrater><eb:DateTime>2026-03-01T12:00:00+09:00</eb:DateTime>
<WindAboveCraterElements heightProperty="代表高度"><eb:WindHeightAboveSeaLevel unit="FT">5000</eb:WindHeightAboveSeaLevel>
<eb:WindDegree type="風向" condition="不明"/><eb:WindSpeed type="風速" unit="ノット">17</eb:WindSpeed>
</WindAboveCraterElements></WindAboveCrater></VolcanoObservation>""",
    schema="volc",
    event="20260301120500_503",
    target="2026-03-01T11:58:00+09:00",
    serial=1,
)


def _ash(name, code):
    # The ring runs clockwise.
    extent = """<Property><Size type="降灰の厚さ" unit="mm">0.1</Size>
<eb:Polygon>+32.9+131.1/+33.0+131.1/+33.0+131.2/+32.9+131.1/</eb:Polygon>
<eb:PlumeDirection>北東</eb:PlumeDirection><Distance unit="km">12</Distance></Property>"""
    return f"<Item><Kind>{named(name, code)}{extent}</Kind>{_ASO_CITY}</Item>"


ASH = telegram(
    "降灰予報（速報）",
    _volcanic("降灰予報（対象火山）", f"<Kind>{named('降灰予報（速報）', '07')}</Kind>{_VOLCANO}")
    + f"""<AshInfos type="降灰予報（速報）"><AshInfo type="予報　１時間後">
<StartTime>2026-03-01T12:05:00+09:00</StartTime><EndTime>2026-03-01T13:05:00+09:00</EndTime>
{_ash("やや多量の降灰", "72")}{_ash("少量の降灰", "71")}{_ash("小さな噴石の落下", "75")}</AshInfo></AshInfos>""",
    kind="降灰予報",
    version="1.1_0",
    schema="volc",
    event="503",
    serial=1,
    after_target="<ValidDateTime>2026-03-01T13:05:00+09:00</ValidDateTime>",
)
# What volc 1.4 added: AshSources, and an Item with Area and AshDepthCategory but no Areas.
ASH_SOURCES = f"<AshSources><AshSource><WidespreadAshfall>あり</WidespreadAshfall><Area>{named('阿蘇山', '503')}</Area></AshSource></AshSources>"
ASH_1_4 = edit(
    ASH,
    f"{_ASO_CITY}</Item>", f"{_ASO_CITY}<Area>{named('熊本県高森町', '4342800')}</Area><AshDepthCategory>３ｃｍ以上</AshDepthCategory></Item>",
    "</AshInfos>", f"</AshInfos>{ASH_SOURCES}<Text>末尾の文です。</Text>",
)  # fmt: skip
ASH_WITHOUT_AREAS = edit(ASH_1_4, _ASO_CITY, "")

ASH_BY_DEPTH = edit(
    ASH.replace("降灰予報", "火山灰予報").replace("1.1_0", "1.1_1"),
    "<Code>07<", "<Code>22<",
    named("やや多量の降灰", "72"), named("１０ｃｍ以上の火山灰", "36"),
    named("少量の降灰", "71"), named("０．１ｍｍ以上の火山灰", "32"),
    "<Code>75<", "<Code>40<",
)  # fmt: skip
_ASH_KINDS = {
    "00": "火山灰警報・注意報発表なし",
    "01": "火山灰注意報",
    "02": "火山灰警報",
    "03": "一段強い呼びかけ（仮）",
}


def ash_warning(*towns, **options):
    """Each town is (name, code, kind, condition, last kind)."""
    items = [
        _change(_ASH_KINDS[kind], kind, condition, _ASH_KINDS[last], last) + f"<Area>{named(name, code)}</Area>"
        for name, code, kind, condition, last in towns
    ]
    body = _volcanic("火山灰警報・注意報（対象市町村等）", *items) + ASH_SOURCES
    return telegram("火山灰警報・注意報", body, schema="volc", event="", **options)


ASO, TAKAMORI = ("熊本県阿蘇市", "4321400"), ("熊本県高森町", "4342800")
