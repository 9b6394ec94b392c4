"""Each case breaks one thing in a clean telegram."""

import re

import pytest

import denbun
from denbun.rules import RULES
from tests import written as w
from tests.written import cut, edit, height

EEW, PLUM, QUAKE, LONG = w.eew(), w.PLUM_ONLY, w.intensities(), w.long_period()
HYPO, WARNING, LIFTED, VOLCANO = w.hypocenter(), w.tsunami_warning(), w.tsunami_lifted(), w.volcanic_warning()
RAIN = w.rain({w.KOCHI: "43", w.AKI: ""})
ASSUMED = "<Condition>仮定震源要素</Condition>"
LISTED = w.information("一覧", "地震情報／細分区域", ("<Kind><Name>注意</Name></Kind>", [("高知県東部", "630")]))
PLUM_TIME = "<ArrivalTime>2026-09-01T10:00:07+09:00</ArrivalTime>"

# (rule, the end of the path, telegram)
CASES = [
    ("unreadable", None, HYPO[:700]),
    ("too-deep", "Body/a", edit(HYPO, "</Body>", "<a>" * 70 + "</a>" * 70 + "</Body>")),
    ("missing-element", "Head", cut(HYPO, "Serial")),
    ("missing-attribute", "Magnitude", edit(HYPO, ' type="Mj"', "")),
    ("repeated-element", "Serial[2]", edit(HYPO, "<InfoKind>", "<Serial/><InfoKind>")),
    ("invalid-value", "LandOrSea", edit(EEW, "海域", "海上")),
    ("invalid-value", "@refID", edit(w.WEATHER, 'refID="01"', 'refID="256"')),
    ("stray-text", "Head", edit(HYPO, "<InfoKind>", "x<InfoKind>")),
    ("element-order", "Serial", edit(cut(HYPO, "Serial"), "<EventID>", "<Serial/><EventID>")),
    ("condition-order", "Condition", edit(PLUM, ASSUMED, "", "<ArrivalTime>", "<Condition>別の状態</Condition><ArrivalTime>")),
    ("element-order", "NextAdvisory", edit(cut(w.nankai(), "NextAdvisory"), "<EarthquakeInfo", "<NextAdvisory>明日</NextAdvisory><EarthquakeInfo")),
    ("assumed-source", "Code", re.sub('"震央地名">[0-9]+', '"震央地名">015', PLUM)),
    ("assumed-source", "@rank2", edit(PLUM, 'rank2="1"', 'rank2="4"')),
    ("assumed-source", "NumberOfMagnitudeCalculation", re.sub("Calculation>[01]<", "Calculation>3<", PLUM)),
    ("bulletin-kind", "@type", edit(w.SUBSEQUENT, 'type="北海道・', 'type="')),
    ("bulletin-kind", "EarthquakeInfo/InfoKind", edit(w.SUBSEQUENT, '"><InfoKind>北海道・', '"><InfoKind>')),
    ("bulletin-kind", "EarthquakeInfo/InfoKind", edit(w.nankai(), '"><InfoKind>南海トラフ地震臨時', '"><InfoKind>南海トラフ地震関連解説')),
    ("subsequent-advisory-shape", "Head/Title", edit(w.SUBSEQUENT, "情報</Title>\n<Report", "報</Title>\n<Report")),
    ("headline-information", "Information", edit(w.SUBSEQUENT, "</Headline>", LISTED + "</Headline>")),
    ("headline-information", "Information", w.nankai(information=LISTED)),
    ("unknown-element", "New", edit(HYPO, "</Body>", "<New/></Body>")),
    ("unknown-attribute", "@new", edit(HYPO, "<Earthquake>", '<Earthquake new="1">')),
    ("extension", "Body", edit(HYPO, "seismology1", "seismology2")),
    ("unknown-title", "Title", w.telegram("新しい情報", "")),
    ("info-kind", "InfoKind", edit(HYPO, "震源速報", "地震情報")),
    ("info-type", "InfoType", w.tsunami_lifted(info_type="解除")),
    ("unknown-version", "InfoKindVersion", edit(EEW, "1.2_0", "1.10_0")),
    ("version-feature", "ForecastLgInt", edit(EEW, "1.2_0", "1.0_0")),
    ("version-feature", "MaxLgInt", edit(LONG, "1.3_0", "1.2_0")),
    ("version-feature", "EarthquakeInfo", edit(w.SUBSEQUENT, "1.3_1", "1.0_0")),
    ("version-feature", "AshInfos", edit(w.ASH, "1.1_0", "1.0_0")),
    ("unlisted-value", "@type", edit(w.SUBSEQUENT, 'type="北海道・', 'type="')),
    ("time-reference", "@refID", edit(w.WEATHER, 'refID="01"', 'refID="9"')),
    ("info-type", "InfoType", edit(w.WEATHER, "<InfoType>発表", "<InfoType>速報")),
    ("event-id", "EventID", w.hypocenter(event=f"{w.EVENT} {w.EVENT}")),
    ("event-id", "EventID", edit(w.ERUPTION, "20260301120500_503", "503")),
    ("serial", "Serial", w.hypocenter(serial=1)),
    ("serial", "Serial", w.intensities(serial="")),
    ("cancellation-shape", "Earthquake", w.hypocenter(info_type="取消")),
    ("missing-content", "Body", cut(WARNING, "Tsunami")),
    ("test-status", "Status", edit(w.EEW_TEST, "<Status>試験", "<Status>通常")),
    ("target-time", "TargetDateTime", w.hypocenter(target="2026-03-01T12:00:00+09:00")),
    ("report-time-seconds", "ReportDateTime", HYPO.replace("12:03:00+", "12:03:01+")),
    ("control-time", "DateTime", edit(HYPO, "03:03:00Z", "12:03:00+09:00")),
    ("epicenter-name", "Name", edit(HYPO, ">902<", ">682<")),
    ("tsunami-headline-area", "Code", edit(WARNING, "<Code>610", "<Code>760")),
    ("comment-text", "Text", w.hypocenter(codes="0212")),
    ("comment-lines", "Text", w.hypocenter(codes="0215 0241")),
    ("coordinate-format", "Coordinate", edit(HYPO, "-30000/", "+30000/")),
    ("coordinate-description", "@description", edit(HYPO, "+33.1+", "+33.2+")),
    ("coordinate-description", "@description", edit(HYPO, "-30000", "-40000")),
    ("depth-step", "Coordinate", edit(HYPO, "-30000", "-31000")),
    ("coordinates-agree", "Coordinate[2]", edit(w.update(), "+3307.5", "+3317.5", "０７．５", "１７．５")),
    ("magnitude", "@description", edit(HYPO, ">6.8<", ">7.8<")),
    ("magnitude", "Magnitude", edit(HYPO, ">6.8<", ">NaN<", "Ｍ６．８", "Ｍ不明")),
    ("time-order", "OriginTime", edit(HYPO, "11:59:55", "12:00:05")),
    ("landmark", "NameFromMark", w.hypocenter(quake=w.earthquake(area='<NameFromMark>室戸岬の南４０ｋｍ付近</NameFromMark><Direction>南</Direction><Distance unit="km">50</Distance>'))),
    ("unknown-intensity", "Int", edit(QUAKE, "<Int>4", "<Int>5")),
    ("intensity-roll-up", "City/MaxInt", edit(QUAKE, "<Int>4", "<Int>7")),
    ("intensity-roll-up", "Observation/MaxInt", edit(QUAKE, "<MaxInt>5+", "<MaxInt>6-")),
    ("unreported-city", "City", cut(QUAKE, "Condition")),
    ("flash-shape", "MaxInt", w.flash().replace("<MaxInt>4", "<MaxInt>2")),
    ("repeated-code", "Code", edit(QUAKE, "3920231", "3920200")),
    ("headline-areas", "Information[1]", edit(QUAKE, "<Code>631", "<Code>632")),
    ("headline-cities", "Information[1]", edit(QUAKE, "<Code>3920200", "<Code>3920300")),
    ("revise-in-first-report", "Revise", edit(QUAKE, "<Int>4</Int>", "<Int>4</Int><Revise>追加</Revise>")),
    ("asterisk-comment", "Comments", cut(QUAKE, "VarComment")),
    ("earthquake-counts", "Item[3]/FeltNumber", edit(w.COUNTS, "<FeltNumber>0", "<FeltNumber>1")),
    ("long-period-roll-up", "Observation/MaxLgInt", edit(LONG, "<MaxLgInt>3", "<MaxLgInt>4")),
    ("sva-maximum", "Sva", edit(LONG, "61.50", "62.5")),
    ("sva-class", "LgInt", LONG.replace("61.5", "49.9")),
    ("long-period-category", "LgCategory", edit(LONG, "<LgCategory>4", "<LgCategory>3")),
    ("long-period-headline", "Information", edit(LONG, "階級３", "階級２")),
    ("assumed-hypocenter", "Magnitude", edit(PLUM, ">1.0<", ">6.0<", "Ｍ１", "Ｍ６")),
    ("assumed-hypocenter", "Coordinate", edit(PLUM, "-10000", "-20000", "１０ｋｍ", "２０ｋｍ")),
    ("assumed-hypocenter", "MagnitudeCalculation/@rank", edit(PLUM, 'rank="8"', 'rank="4"')),
    ("assumed-hypocenter", "Epicenter/@rank", edit(PLUM, 'rank="1"', 'rank="4"')),
    ("assumed-hypocenter", "LandOrSea", edit(PLUM, "</ReduceCode>", "</ReduceCode><LandOrSea>内陸</LandOrSea>")),
    ("hypocenter-condition", "Condition", edit(PLUM, "<Condition>仮定", "<Condition>暫定")),
    ("plum-area", "Area", edit(PLUM, PLUM_TIME, "")),
    ("plum-area", "Condition", edit(PLUM, PLUM_TIME, PLUM_TIME + w.ARRIVED)),
    ("plum-area", "Kind/Code", edit(PLUM, "<Code>19", "<Code>10")),
    ("area-kind", "Kind/Name", edit(EEW, "<Code>10<", "<Code>00<")),
    ("area-kind", "Area", edit(EEW, w.ARRIVED, "")),
    ("area-arrival-time", "ArrivalTime", edit(PLUM, "10:00:07", "10:00:17")),
    ("forecast-range", "To", edit(EEW, "<From>4</From><To>5-", "<From>5+</From><To>5-")),
    ("forecast-range", "Forecast/ForecastInt", edit(EEW, "<From>6-</From><To>6-", "<From>5-</From><To>5-")),
    ("listed-areas", "ForecastInt", edit(PLUM, "<From>4</From><To>4", "<From>3</From><To>3")),
    ("warning-comment", "Body", cut(EEW, "Comments")),
    ("warning-headline", "Information", edit(EEW, "<Code>631", "<Code>632")),
    ("long-period-forecast", "ForecastLgInt", edit(EEW, "-30000", "-300000", "３０ｋｍ", "３００ｋｍ")),
    ("unknown-forecast-value", "@rank2", edit(EEW, 'rank2="4"', 'rank2="7"')),
    ("single-station-shape", "Body", edit(w.SINGLE_STATION, "<Text>室戸市付近で強い揺れ</Text>", "")),
    ("unknown-tsunami-kind", "Kind/Code", edit(WARNING, "<Code>62", "<Code>63")),
    ("tsunami-kind-name", "Kind/Name", edit(WARNING, "<Name>津波注意報", "<Name>津波警報")),
    ("tsunami-title", "Head/Title", edit(WARNING, "大津波警報・津波注意報・津波予報", "大津波警報")),
    ("tsunami-headline", "Headline", cut(WARNING, "Information")),
    ("tsunami-expiry", "Head", cut(LIFTED, "ValidDateTime")),
    ("tsunami-height", "TsunamiHeight", edit(WARNING, height(1, "１ｍ"), height(3, "３ｍ"))),
    ("tsunami-arrival", "Item[1]", cut(WARNING, "FirstHeight")),
    ("tsunami-transition", "LastKind/Code", edit(LIFTED, "<Code>62", "<Code>51")),
    ("tsunami-earthquakes", "Earthquake", edit(WARNING, w.EVENT, f"{w.EVENT} 20260301120200")),
    ("tsunami-observation", "FirstHeight", cut(w.tsunami_observed(), "Initial")),
    ("tsunami-disclosure", "TsunamiHeight", w.tsunami_observed(w.PEAK_TIME + height(0.8, "０．８ｍ"))),
    ("offshore-shape", "MaxHeight", edit(w.OFFSHORE, "<Condition>推定中</Condition>", height(3, "３ｍ"))),
    ("nankai-title", "Head/Title", edit(w.nankai(), "（巨大地震注意）", "（調査中）")),
    ("nankai-keyword", "InfoSerial/Name", w.nankai(code="120")),
    ("volcano-headline", "Information", edit(VOLCANO, "<Code>13", "<Code>12")),
    ("alert-level-change", "Condition", edit(VOLCANO, "引下げ", "引上げ")),
    ("volcano-position", "Coordinate", edit(VOLCANO, "+3253.10", "+3273.10")),
    ("volcano-event-id", "EventID", edit(VOLCANO, "<EventID>503", "<EventID>506")),
    ("eruption-time", "EventDateTimeUTC", edit(w.ERUPTION, "02:58:00Z", "11:58:00Z")),
    ("plume-height", "PlumeHeightAboveCrater", edit(w.ERUPTION, "雲に入る", "不明")),
    ("plume-type", "@unit", edit(w.ERUPTION, 'unit="FT"', 'unit="m"')),
    ("ash-forecast", "ValidDateTime", edit(w.ASH, "13:05:00", "15:05:00")),
    ("ash-polygon", "Polygon", edit(w.ASH, "/+32.9+131.1/<", "/<")),
    ("weather-head", "InfoType", edit(RAIN, "<InfoType>発表", "<InfoType>遅延")),
    ("weather-scales", "Body", cut(RAIN, "Warning")),
    ("weather-scales", "Code", RAIN.replace(w.AKI, w.KOCHI)),
    ("weather-kind", "Code", w.rain({w.KOCHI: "49"})),
    ("weather-kind", "Name", RAIN.replace("レベル４", "レベル３")),
    ("weather-status", "Status", w.rain({w.KOCHI: "43 警報から注意報"})),
    ("weather-roll-up", "Kind", w.rain({w.AKI: "10", w.KOCHI: "43"})),
    ("weather-headline", "Information[1]", RAIN.replace("<Status>発表<", "<Status>解除<")),
    ("summary-time", "Kind", w.summary({w.KOCHI: "43"}, since=None)),
    ("weather-class", "Significancy/Code", edit(w.ALL["VPWW57"], "<Code>21<", "<Code>20<")),
    ("weather-class", "CriteriaClass/Code", edit(w.ALL["VPWW57"], "<Code>41<", "<Code>31<")),
    ("outlook-head", "EventID", w.likelihood(event="1")),
    ("outlook-head", "InfoType", w.time_series(info_type="遅延")),
    ("outlook-periods", "Body", cut(w.likelihood(), "MeteorologicalInfos")),
    ("outlook-periods", "TimeDefine[1]", cut(w.likelihood(), "Duration")),
    ("outlook-periods", "@timeId", edit(w.likelihood(), 'timeId="2"', 'timeId="1"')),
    ("outlook-references", "@refID", edit(w.likelihood(), 'refID="2"', 'refID="1"')),
    ("outlook-references", "@refID", edit(w.time_series(), '乾燥危険度" refID="3"', '乾燥危険度" refID="4"')),
    ("outlook-references", "@refID", edit(w.time_series(), 'unit="mm" refID="1"', 'unit="mm" refID="7"')),
    ("outlook-hazard", "Type", w.likelihood({("中部", "390010"): {"黄砂": "中"}})),
    ("outlook-hazard", "@type", edit(w.time_series(), 'type="波危険度"', 'type="雪危険度"')),
    ("likelihood-rank", "PossibilityRankOfWarning[2]", edit(w.likelihood(), ">中</eb:", ">低</eb:")),
    ("likelihood-rank", "PossibilityRankOfWarning[1]", edit(w.likelihood(), ' condition="値なし"', "")),
    ("time-series-class", "Code", w.time_series({w.KOCHI: [w.classes("風危険度", "41")]})),
    ("time-series-class", "Name", edit(w.time_series(), "警戒レベル５相当", "警戒レベル４相当")),
    ("heat-text", "Comment", w.heat_alert(text="")),
    ("heat-text", "EventID", w.heat_alert(event="")),
    ("heat-area", "Head/Title", w.heat_alert("架空県")),
    ("flood-kind", "Code", edit(w.flood(), "<Code>30<", "<Code>40<")),
    ("flood-kind", "Code", w.flood().replace("<Code>30<", "<Code>03<")),
    ("flood-event-id", "EventID", w.flood(event="1")),
    ("gauge-readings", "@refID", edit(w.flood(), 'refID="2"', 'refID="3"')),
    ("gauge-readings", "WaterLevel[4]", edit(w.flood(), ">9<", ">7<")),
    ("landslide-kind", "Status", edit(w.landslide({w.KOCHI: 3}), "<Status>発表", "<Status>解除")),
    ("tornado-expiry", "ValidDateTime", w.tornado(w.KOCHI, until="12:00:00")),
    ("bulletin-tag", "Information", w.weather_bulletin("")),
    ("bulletin-tag", "Body", w.weather_bulletin("短時間大雪")),
    ("typhoon-event-id", "EventID", w.typhoon(event="2601")),
    ("typhoon-positions", "DateTime", edit(w.typhoon(), "２４時間後", "４８時間後")),
    ("typhoon-positions", "Item", cut(w.typhoon(), "eb:Coordinate")),
    ("typhoon-winds", "WindSpeed[2]", edit(w.typhoon(), ">45<", ">85<")),
]  # fmt: skip


def test_every_rule_has_a_case():
    assert {rule for rule, _, _ in CASES} == set(RULES)


@pytest.mark.parametrize(("rule", "path", "xml"), CASES, ids=[case[0] for case in CASES])
def test_rule_fires(rule, path, xml):
    findings = [each for each in denbun.check(xml) if each.rule == rule]
    assert findings, denbun.check(xml)
    if path:
        assert any(each.path.endswith(path) for each in findings), findings
        element = findings[0].path.partition("/@")[0].rpartition("/")[2].partition("[")[0]
        assert element in xml.split("\n")[findings[0].line - 1]
    assert rule not in [each.rule for each in denbun.check(xml, ignore=[rule])]


@pytest.mark.parametrize("name", w.ALL)
def test_clean_telegrams_have_no_finding(name):
    assert denbun.check(w.ALL[name]) == []
