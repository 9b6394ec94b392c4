"""Earthquake reports."""

from tests.written.envelope import COORDINATE, comment, earthquake, information, name_only, named, telegram


def flash(time="12:01:30", **options):
    body = f"""<Intensity><Observation><MaxInt>4</MaxInt><Pref>{named("高知県", "39")}<MaxInt>4</MaxInt>
<Area>{named("高知県東部", "630")}<MaxInt>4</MaxInt></Area></Pref></Observation></Intensity>
<Comments>{comment("ForecastComment", "今後の情報に注意してください。", "0217")}</Comments>"""
    listed = information("震度速報", "地震情報／細分区域", (name_only("震度４"), [("高知県東部", "630")]))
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
        (name_only("震度５強"), [("高知県東部", "630")]), (name_only("震度４"), [("高知県中部", "631")]),
    ) + information(
        "震源・震度に関する情報（市町村等）", "気象・地震・火山情報／市町村等",
        (name_only("震度５強"), [("室戸市", "3920200")]), (name_only("震度４"), [("高知市", "3920100")]),
        (name_only(UNREPORTED), [("高知市", "3920100")]),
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
        (name_only("長周期地震動階級３"), [("大阪府北部", "520")]),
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
