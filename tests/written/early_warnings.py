"""Early warnings."""

from tests.written.envelope import EXAMPLES, comment, cut, earthquake, information, named, telegram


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
