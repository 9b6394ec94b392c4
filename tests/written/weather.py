"""Floods, landslide alerts, bulletins, tornado advisories, and a forecast that has no view."""

from tests.written.envelope import information, name_only, named, telegram

WEATHER = telegram(
    "府県天気予報",
    f"""<MeteorologicalInfos type="区域予報"><MeteorologicalInfo><DateTime>2026-03-01T12:00:00+09:00</DateTime>
<Duration>P1M</Duration><Item><Kind><Property><Type>風</Type><WindSpeedPart>
<eb:WindSpeed type="風速" unit="m/s"> 2.50</eb:WindSpeed><eb:WindSpeed type="最大風速"/>
</WindSpeedPart></Property></Kind><Area>{named("高知県", "390000")}</Area></Item></MeteorologicalInfo>
<TimeSeriesInfo><TimeDefines><TimeDefine timeId="1"><DateTime>2026-03-01T12:00:00+09:00</DateTime></TimeDefine></TimeDefines>
<Item><Kind><Property><Type>天気</Type><WeatherPart><eb:Weather type="天気" refID="01">晴れ</eb:Weather></WeatherPart></Property></Kind>
<Area>{named("高知県", "390000")}</Area></Item></TimeSeriesInfo></MeteorologicalInfos>
<Comment><Text type="補足">晴れ</Text><Code>9001  9002
</Code></Comment>""",
    schema="mete",
    event="",
    information=information("気象", "府県", (name_only("強風"), [("高知県", "390000")])),
)

_CITIES = "気象・地震・火山情報／市町村等"
_DISTRICTS = "気象情報／府県予報区・細分区域等"
_TOWNS = {"3920100": "高知市", "3920200": "室戸市", "3920300": "安芸市"}
_FLOOD_KINDS = {
    "10": "レベル２氾濫注意報解除", "20": "レベル２氾濫注意報", "22": "レベル２氾濫注意報（警報解除）", "30": "レベル３氾濫警報",
    "31": "レベル３氾濫警報", "40": "レベル４氾濫危険警報", "51": "レベル５氾濫特別警報",
}  # fmt: skip
MONOBE = "880805000100"
_GAUGE = '<Name>深渕</Name><Code type="水位観測所">88080500010000001</Code>'
_LEVELS = f"""<MeteorologicalInfos type="水位・流量情報"><TimeSeriesInfo><TimeDefines>
<TimeDefine timeId="1"><DateTime>2026-03-01T12:00:00+09:00</DateTime></TimeDefine>
<TimeDefine timeId="2"><DateTime>2026-03-01T13:00:00+09:00</DateTime></TimeDefine></TimeDefines>
<Item><Kind><Name>水位</Name><Property><Type>水位</Type><WaterLevelPart>
<eb:WaterLevel type="水位" refID="1" unit="m">3.90</eb:WaterLevel><eb:WaterLevel type="レベル" refID="1">3</eb:WaterLevel>
<eb:WaterLevel type="水位" refID="2" unit="m" condition="欠測"/><eb:WaterLevel type="レベル" refID="2">9</eb:WaterLevel>
</WaterLevelPart></Property></Kind><Station>{_GAUGE}<Location>香南市</Location></Station></Item></TimeSeriesInfo></MeteorologicalInfos>
<AdditionalInfo><FloodForecastAddition><HydrometricStationPart><Area>{named("深渕", "88080500010000001")}</Area>
<ChargeSection>物部川</ChargeSection><Criteria>
<eb:WaterLevel type="レベル２氾濫注意水位" unit="m" condition="無効"/><eb:WaterLevel type="レベル３避難判断水位" unit="m" condition="有効">3.80</eb:WaterLevel>
<eb:WaterLevel type="レベル４計画高水位等" unit="m" condition="有効">5.00</eb:WaterLevel>
</Criteria></HydrometricStationPart></FloodForecastAddition></AdditionalInfo>"""


def flood(code="30", time="12:05:00", towns=("3920100",), section=MONOBE, is_breach=False, **options):
    kind = f"<Kind>{named(_FLOOD_KINDS[code], code)}</Kind>"
    listed = information("指定河川洪水予報（予報区域）", "指定河川洪水予報（予報区域）", (kind, [("物部川", section)]))
    listed += information("指定河川洪水予報（河川）", "河川", (kind, [("物部川", "8808050001")]))
    body = "<Item><Kind><Property><Type>主文</Type><Text>水位に注意してください。</Text></Property></Kind></Item>"
    if towns:
        name = "浸水想定地区（氾濫発生情報）" if is_breach else "浸水想定地区"
        areas = "".join(
            f"<Area><Name>深渕</Name><City>{_TOWNS[town]}</City><CityCode>{town}</CityCode></Area>" for town in towns
        )
        body += f"<Item><Kind>{named(name, 2 if is_breach else 1)}<Property><Type>{name}</Type><Text>地区</Text></Property></Kind><Areas>{areas}</Areas></Item>"
    options = {"office": "高知地方気象台", "serial": 1, "event": section} | options
    return telegram(
        "指定河川洪水予報", f'<Warning type="指定河川洪水予報">{body}</Warning>{_LEVELS}', version="1.1_1", schema="mete",
        head_title=f"物部川{_FLOOD_KINDS[code]}", time=time, information=listed, **options,
    )  # fmt: skip


def _marked(type_, kinds):
    items = [
        f"<Item><Kind>{named(name, code)}<Status>{status}</Status></Kind><Area>{named(_TOWNS.get(town, '高知市北部'), town)}</Area></Item>"
        for town, (name, code, status) in kinds.items()
    ]
    return f'<Warning type="{type_}">{"".join(items)}</Warning>'


def landslide(towns, time="12:05:00", **options):
    """`towns` maps each code to 3 (under the alert), 1 (lifted) or 0."""
    kinds = {3: ("警戒", 3, "発表"), 1: ("解除", 1, "解除"), 0: ("なし", 0, "なし")}
    body = _marked("土砂災害警戒情報", {town: kinds[code] for town, code in towns.items()})
    return telegram(
        "土砂災害警戒情報", body, head_title="高知県レベル４土砂災害危険警報", event="高知県土砂災害警戒情報", serial=1,
        schema="mete", office="高知地方気象台", time=time, **options,
    )  # fmt: skip


def tornado(*towns, type_code="VPHW50", is_sighted=False, time="12:05:00", until="13:10:00", **options):
    kinds = {town: ("竜巻注意情報", 1, "発表") if town in towns else ("なし", 0, "なし") for town in _TOWNS}
    title, version = ("竜巻注意情報", "1.0_0") if type_code == "VPHW50" else ("竜巻注意情報（目撃情報付き）", "1.1_0")
    seen = (f"<Kind>{named('竜巻注意情報', 1)}</Kind>", [("中部", "390010")])
    return telegram(
        title, _marked("竜巻注意情報（市町村等）", kinds), kind="竜巻注意情報", version=version, schema="mete", event="",
        head_title=f"高知県気象防災速報（{'竜巻目撃' if is_sighted else '竜巻注意'}）", serial=1, office="高知地方気象台", time=time,
        after_target=f"<ValidDateTime>2026-03-01T{until}+09:00</ValidDateTime>",
        information=information("竜巻注意情報（目撃情報あり）", _DISTRICTS, seen) if is_sighted and type_code == "VPHW51" else "",
        **options,
    )  # fmt: skip


def weather_bulletin(tags="記録雨", event="KJPKC202603011205_202603011205", **options):
    body = f"""<MeteorologicalInfos type="観測実況"><MeteorologicalInfo><DateTime>2026-03-01T12:05:00+09:00</DateTime>
<Item><Kind><Property><Type>雨の実況</Type><PrecipitationPart>
<eb:Precipitation type="前１時間解析雨量" unit="mm" condition="以上">120</eb:Precipitation><Time>2026-03-01T12:00:00+09:00</Time>
</PrecipitationPart></Property></Kind><Area codeType="{_CITIES}">{named("高知市", "3920100")}</Area></Item>
</MeteorologicalInfo></MeteorologicalInfos>"""
    kind = f"<Kind><Name>情報タグ</Name><Condition>{tags}</Condition></Kind>"
    return telegram(
        "府県気象防災速報", body if "記録雨" in tags else "", kind="気象解説情報", version="1.5_0", schema="mete", event=event, serial=1,
        head_title="高知県気象防災速報", office="高知地方気象台", headline="高知県中部で猛烈な雨が降っています。",
        information=information("情報タグ", _DISTRICTS, (kind, [("中部", "390010")])), **options,
    )  # fmt: skip


RECORD_RAIN = telegram(
    "記録的短時間大雨情報", "", schema="mete", event="JPKC202603011205_202603011205", serial=1, office="高知地方気象台",
    head_title="高知県記録的短時間大雨情報", headline="１２時、高知市付近で１２０ミリ以上",
    information=information("記録的短時間大雨情報（発表細分）", _DISTRICTS, (f"<Kind>{named('記録的短時間大雨情報', 1)}</Kind>", [("高知県", "390000")])),
)  # fmt: skip
