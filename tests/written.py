"""Fictional telegrams, written for these tests from JMA's manual and schemas. Each one passes `check`."""

from pathlib import Path

EXAMPLES = Path(__file__).parent.parent / "examples"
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


def _forecast_area(name, code, kind, low, high, long_period, timing):
    kind_name = "緊急地震速報（警報）" if kind[0] == "1" else "緊急地震速報（予報）"
    return f"""<Pref>{named("高知", "9390")}<Area>{named(name, code)}
<Category><Kind>{named(kind_name, kind)}</Kind></Category>
<ForecastInt><From>{low}</From><To>{high}</To></ForecastInt>
<ForecastLgInt><From>{long_period}</From><To>{long_period}</To></ForecastLgInt>
{timing}</Area></Pref>"""


ARRIVED = "<Condition>既に主要動到達と推測</Condition>"


def eew(*, plum=False, serial=3, time="12:00:10", **options):
    """Conventional, or with one more area that PLUM forecasts. The strongest area is not the first."""
    areas = [
        _forecast_area("高知県中部", "631", "10", "4", "5-", 1, "<ArrivalTime>2026-03-01T12:59:00+09:00</ArrivalTime>"),
        _forecast_area("高知県東部", "630", "11", "5+", "6-", 2, ARRIVED),
    ]
    if plum:
        areas.append(
            _forecast_area(
                "高知県西部", "632", "09", "4", "4", 0, "<ArrivalTime>2026-03-01T12:00:08+09:00</ArrivalTime>"
            )
        )
    accuracy = """<Accuracy><Epicenter rank="4" rank2="4">NaN</Epicenter><Depth rank="3">NaN</Depth>
<MagnitudeCalculation rank="5">NaN</MagnitudeCalculation>
<NumberOfMagnitudeCalculation>5</NumberOfMagnitudeCalculation></Accuracy>"""
    body = f"""{earthquake(area="<LandOrSea>海域</LandOrSea>", accuracy=accuracy)}
<Intensity><Forecast>
<ForecastInt><From>6-</From><To>6-</To></ForecastInt>
<ForecastLgInt><From>2</From><To>2</To></ForecastLgInt>
<Appendix><MaxIntChange>1</MaxIntChange><MaxLgIntChange>0</MaxLgIntChange>
<MaxIntChangeReason>{9 if plum else 1}</MaxIntChangeReason></Appendix>
{"".join(areas)}
</Forecast></Intensity>
<Comments>{comment("WarningComment", "強い揺れに警戒してください。", "0201")}</Comments>"""
    kinds = f"<Kind>{named('緊急地震速報（警報）', '31')}</Kind><LastKind>{named('なし', '00')}</LastKind>"
    listed = information(
        "緊急地震速報（細分区域）", "地震情報／細分区域", (kinds, [("高知県中部", "631"), ("高知県東部", "630")])
    )
    title = options.pop("title", "緊急地震速報（地震動予報）")
    return telegram(
        title, body, kind="緊急地震速報", version="1.2_0", serial=serial, time=time, information=listed, **options
    )


PLUM_ONLY = (EXAMPLES / "eew-plum-only.xml").read_text(encoding="utf-8")
EEW_TEST = telegram(
    "緊急地震速報配信テスト", "<Text>試験の電文です。</Text>", kind="緊急地震速報", status="試験", serial=1
)
SINGLE_STATION = telegram(
    "緊急地震速報（予報）",
    cut(
        earthquake(
            "<eb:Coordinate>+33.3+134.2-10000/</eb:Coordinate>",
            '<eb:Magnitude type="Mj" condition="不明">NaN</eb:Magnitude>',
        ),
        "OriginTime",
    )
    + "<Intensity><Forecast><ForecastInt><From>5-</From><To>over</To></ForecastInt></Forecast></Intensity><Text>室戸市付近で強い揺れ</Text>",
    kind="緊急地震速報",
    serial=1,
)
REALTIME = telegram(
    "リアルタイム震度",
    f"""{earthquake()}<Intensity><Observation><Pref>{named("高知県", "39")}<Area>{named("高知県東部", "630")}
<City>{named("室戸市", "3920200")}
<IntensityStation>{named("室戸甲", "3920200")}<Int>3</Int><K>2.6</K></IntensityStation>
<IntensityStation>{named("室戸乙", "3920201")}<Int>0</Int><K>-1.2</K></IntensityStation>
</City></Area></Pref></Observation></Intensity><NextAdvisory>この情報をもって、緊急地震速報：最終報とします。</NextAdvisory>""",
    kind="緊急地震速報",
    serial=4,
)


def _kind(name):
    return f"<Kind><Name>{name}</Name></Kind>"


def flash(time="12:01:30", **options):
    body = f"""<Intensity><Observation><MaxInt>4</MaxInt><Pref>{named("高知県", "39")}<MaxInt>4</MaxInt>
<Area>{named("高知県東部", "630")}<MaxInt>4</MaxInt></Area></Pref></Observation></Intensity>
<Comments>{comment("ForecastComment", "今後の情報に注意してください。", "0217")}</Comments>"""
    listed = information("震度速報", "地震情報／細分区域", (_kind("震度４"), [("高知県東部", "630")]))
    return telegram("震度速報", body, time=time, target="2026-03-01T12:00:00+09:00", information=listed, **options)


def hypocenter(text="この地震による津波の心配はありません。", codes="0215", time="12:03:00", quake=None, **options):
    body = f"{quake or earthquake()}<Comments>{comment('ForecastComment', text, codes)}</Comments>"
    return telegram("震源に関する情報", body, kind="震源速報", version="1.0_1", time=time, **options)


UNREPORTED = "震度５弱以上未入電"


def intensities(serial=1, **options):
    body = f"""{earthquake()}
<Intensity><Observation><MaxInt>5+</MaxInt>
<Pref>{named("高知県", "39")}<MaxInt>5+</MaxInt>
<Area>{named("高知県東部", "630")}<MaxInt>5+</MaxInt>
<City>{named("室戸市", "3920200")}<MaxInt>5+</MaxInt>
<IntensityStation>{named("室戸甲", "3920200")}<Int>5+</Int></IntensityStation>
<IntensityStation>{named("室戸乙＊", "3920231")}<Int>4</Int></IntensityStation>
</City></Area>
<Area>{named("高知県中部", "631")}<MaxInt>4</MaxInt>
<City>{named("高知市", "3920100")}<MaxInt>4</MaxInt><Condition>{UNREPORTED}</Condition>
<IntensityStation>{named("高知甲", "3920100")}<Int>4</Int></IntensityStation>
<IntensityStation>{named("高知乙", "3920101")}<Int>{UNREPORTED}</Int></IntensityStation>
</City></Area></Pref>
<Pref>{named("北海道", "01")}<MaxInt>1</MaxInt><Area>{named("石狩地方北部", "100")}<MaxInt>1</MaxInt>
<City>{named("石狩市", "0123500")}<MaxInt>1</MaxInt>
<IntensityStation>{named("石狩甲", "0123599")}<Int>1</Int></IntensityStation>
</City></Area></Pref>
</Observation></Intensity>
<Comments>{comment("ForecastComment", "この地震による津波の心配はありません。&#10;この地震について、緊急地震速報を発表しています。", "0215 0241")}
{comment("VarComment", "＊印は気象庁以外の震度観測点についての情報です。", "0262")}</Comments>"""
    listed = information(
        "震源・震度に関する情報（細分区域）", "地震情報／細分区域",
        (_kind("震度５強"), [("高知県東部", "630")]), (_kind("震度４"), [("高知県中部", "631")]),
    ) + information(
        "震源・震度に関する情報（市町村等）", "気象・地震・火山情報／市町村等",
        (_kind("震度５強"), [("室戸市", "3920200")]), (_kind("震度４"), [("高知市", "3920100")]),
        (_kind(UNREPORTED), [("高知市", "3920100")]),
    )  # fmt: skip
    options.setdefault("head_title", "震源・震度情報")
    return telegram(
        "震源・震度に関する情報", body, kind="地震情報", version="1.0_1", serial=serial, information=listed, **options
    )


def update(time="14:00:00", **options):
    fine = '<eb:Coordinate type="震源位置（度分）" description="北緯３３度０７．５分　東経１３４度１２．０分　深さ　３３ｋｍ">+3307.5+13412.0-33000/</eb:Coordinate>'
    body = earthquake(COORDINATE + fine, '<eb:Magnitude type="Mj" description="Ｍ７．０">7.0</eb:Magnitude>')
    return telegram("顕著な地震の震源要素更新のお知らせ", body, kind="震源要素更新のお知らせ", time=time, **options)


def long_period(**options):
    body = f"""{earthquake()}
<Intensity><Observation><MaxInt>5+</MaxInt><MaxLgInt>3</MaxLgInt><LgCategory>4</LgCategory>
<Pref>{named("大阪府", "27")}<MaxInt>4</MaxInt><MaxLgInt>3</MaxLgInt>
<Area>{named("大阪府北部", "520")}<MaxInt>4</MaxInt><MaxLgInt>3</MaxLgInt><Revise>上方修正</Revise>
<IntensityStation>{named("大阪甲", "2712800")}<LgInt>3</LgInt>
<LgIntPerPeriod PeriodicBand="1" PeriodUnit="秒台">1</LgIntPerPeriod>
<LgIntPerPeriod PeriodicBand="6" PeriodUnit="秒台">3</LgIntPerPeriod>
<Sva unit="cm/s">61.50</Sva>
<SvaPerPeriod unit="cm/s" PeriodicBand="1" PeriodUnit="秒台">7</SvaPerPeriod>
<SvaPerPeriod unit="cm/s" PeriodicBand="6" PeriodUnit="秒台">61.5</SvaPerPeriod>
<Revise>追加</Revise></IntensityStation></Area></Pref></Observation></Intensity>
<Comments><URI>https://example.org/long-period</URI></Comments>"""
    listed = information(
        "長周期地震動に関する観測情報（細分区域）",
        "地震情報／細分区域",
        (_kind("長周期地震動階級３"), [("大阪府北部", "520")]),
    )
    return telegram(
        "長周期地震動に関する観測情報", body, version="1.3_0", serial=2, time="12:10:00", information=listed, **options
    )


def _count(type_, start, end, number, felt):
    times = f"<StartTime>2026-03-01T{start}:00:00+09:00</StartTime><EndTime>2026-03-01T{end}:00:00+09:00</EndTime>"
    return f'<Item type="{type_}">{times}<Number>{number}</Number><FeltNumber>{felt}</FeltNumber></Item>'


COUNTS = telegram(
    "地震回数に関する情報",
    f"""<EarthquakeCount>{_count("地震回数", "06", "11", -1, 4)}{_count("１時間地震回数", "11", "12", -1, 0)}
{_count("累積地震回数", "06", "12", -1, 4)}</EarthquakeCount><NextAdvisory>次は１８時です。</NextAdvisory>""",
    kind="地震回数情報",
    serial=1,
)


def activity(text="地震活動が続いています。", headline="", naming="", **options):
    return telegram("地震の活動状況等に関する情報", f"{naming}<Text>{text}</Text>", headline=headline, **options)


def nankai(keyword="巨大地震注意", code="130", serial="", **options):
    is_commentary = code.startswith("2")
    title = "南海トラフ地震関連解説情報" if is_commentary else "南海トラフ地震臨時情報"
    suffix = f"（第{serial}号）" if serial else "" if is_commentary else f"（{keyword}）"
    body = f"""<EarthquakeInfo type="南海トラフ地震に関連する情報"><InfoKind>{title}</InfoKind>
<InfoSerial codeType="地震関連情報番号コード">{named(keyword, code)}</InfoSerial>
<Text>本文です。</Text><Appendix>参考です。</Appendix></EarthquakeInfo><NextAdvisory>次は明日です。</NextAdvisory>"""
    return telegram(
        title,
        body,
        kind="南海トラフ地震に関連する情報",
        version="1.1_0",
        head_title=title + suffix,
        serial=serial,
        **options,
    )


SUBSEQUENT = telegram(
    "北海道・三陸沖後発地震注意情報",
    """<EarthquakeInfo type="北海道・三陸沖後発地震注意情報"><InfoKind>北海道・三陸沖後発地震注意情報</InfoKind>
<Text>本文です。</Text><Appendix>参考です。</Appendix></EarthquakeInfo>""",
    version="1.3_1",
    event="99999999999999",
)
NOTICE = telegram("地震・津波に関するお知らせ", "<Text>保守作業のお知らせです。</Text>")
VOLCANO_NOTICE = telegram("火山に関するお知らせ", "<Text>配信試験のお知らせです。</Text>", schema="volc")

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

WEATHER = telegram(
    "府県天気予報",
    f"""<MeteorologicalInfos type="区域予報"><MeteorologicalInfo><DateTime>2026-03-01T12:00:00+09:00</DateTime>
<Duration>P1M</Duration><Item><Kind><Property><Type>風</Type><WindSpeedPart>
<eb:WindSpeed type="風速" unit="m/s" refID="01"> 2.50</eb:WindSpeed><eb:WindSpeed type="最大風速"/>
</WindSpeedPart></Property></Kind><Area>{named("高知県", "390000")}</Area></Item></MeteorologicalInfo></MeteorologicalInfos>
<Comment><Text type="補足">晴れ</Text><Code>9001  9002
</Code></Comment>""",
    schema="mete",
    event="",
    information=information("気象", "府県", (_kind("強風"), [("高知県", "390000")])),
)

# By type code. Where a code has several, a word follows it.
ALL = {
    "VXSE42": EEW_TEST,
    "VXSE43": eew(title="緊急地震速報（警報）"),
    "VXSE44": SINGLE_STATION,
    "VXSE45": eew(),
    "VXSE45 some PLUM": eew(plum=True),
    "VXSE45 PLUM only": PLUM_ONLY,
    "VXSE45 cancelled": cancelled(eew()),
    "VXSE47": REALTIME,
    "VXSE51": flash(),
    "VXSE52": hypocenter(),
    "VXSE53": intensities(),
    "VXSE56": activity(),
    "VXSE60": COUNTS,
    "VXSE61": update(),
    "VXSE62": long_period(),
    "VTSE41": tsunami_warning(),
    "VTSE41 lifted": tsunami_lifted(),
    "VTSE51": tsunami_observed(),
    "VTSE52": OFFSHORE,
    "VYSE50": nankai(),
    "VYSE51": nankai("臨時解説", "210", serial=3),
    "VYSE52": nankai("定例解説", "200"),
    "VYSE60": SUBSEQUENT,
    "VZSE40": NOTICE,
    "VZVO40": VOLCANO_NOTICE,
    "VFVO50": volcanic_warning(),
    "VFVO54": ASH,
    "VFVO54 volc 1.4": ASH_WITHOUT_AREAS,
    "VFVO54 by depth": ASH_BY_DEPTH,
    "VFVO60": ERUPTION,
    "VFVO70": ash_warning((*ASO, "02", "発表", "01"), (*TAKAMORI, "00", "解除", "01")),
    "None weather": WEATHER,
}
