"""Heat alerts, likelihoods of warnings and the warning time series, from their manuals."""

from datetime import datetime, timedelta
from itertools import accumulate

from denbun import codes
from tests.written.envelope import named, telegram

__all__ = [
    "HEAT_TEXT", "classes", "criteria", "figures", "heat_alert", "likelihood", "stated", "time_series", "with_properties",
]  # fmt: skip

HEAT_TEXT = """{area}では、{day}は、危険な暑さが見込まれます。涼しい場所で過ごしてください。

［{day}の日最高暑さ指数（ＷＢＧＴ）（予測）］
高知３３、安芸３１、江川崎３４
指数は場所によって異なります。

［暑さ指数（ＷＢＧＴ）の目安］
　３１以上：危険

［{day}の予想最高気温］
高知３６度、室戸岬３１度"""


def heat_alert(area="高知県", time="17:00:00", text=None, **options):
    """The evening's alert is for 2 March, and one before 15:00 for 1 March."""
    is_evening = time >= "15"
    text = HEAT_TEXT.format(area=area, day="明日（２日）" if is_evening else "今日（１日）") if text is None else text
    options = {
        "head_title": f"{area}熱中症警戒アラート", "event": "JPKC260001", "serial": 1, "office": "高知地方気象台",
        "target": "2026-03-02T00:00:00+09:00" if is_evening else None,
    } | options  # fmt: skip
    body = f'<Notice/><Comment><Text type="本文">{text}</Text></Comment>'
    return telegram("熱中症警戒アラート", body, kind="同一現象用平文情報", schema="mete", time=time, **options)


def _block(start, hours, items):
    """`start` counts hours from the midnight that begins 1 March. `items` maps an area to its properties."""
    starts = [datetime(2026, 3, 1) + timedelta(hours=each) for each in accumulate(hours, initial=start)]
    defines = "".join(
        f'<TimeDefine timeId="{index + 1}"><DateTime>{starts[index].isoformat()}+09:00</DateTime>'
        f"<Duration>PT{length}H</Duration></TimeDefine>\n"
        for index, length in enumerate(hours)
    )
    listed = "".join(
        f"<Item>{''.join(f'<Kind>{each}</Kind>' for each in kinds)}<Area>{named(*area)}</Area></Item>\n"
        for area, kinds in items.items()
    )
    return f"<TimeSeriesInfo><TimeDefines>{defines}</TimeDefines>\n{listed}</TimeSeriesInfo>"


def stated(kind, *parts):
    return f"<Property><Type>{kind}</Type>{''.join(parts)}</Property>\n"


_LIKELIHOODS = {
    "VPFD61": ("早期注意情報（明後日まで）", "警報級の可能性（明日まで）", "1.5_0", 12, [6] * 6 + [12] * 2),
    "VPFD60": ("警報級の可能性（明日まで）", "警報級の可能性（明日まで）", "1.2_0", 12, [6, 12, 18]),
    "VPFW60": ("警報級の可能性（明後日以降）", "警報級の可能性（明後日以降）", "1.2_0", 48, [24] * 4),
}


def likelihood(areas=None, type_code="VPFD61", time="11:00:00", **options):
    """`areas` maps (name, code) to hazards, and each hazard to ranks such as "- 中 高". Later periods are 値なし.

    VPFD61 has six periods of 6 hours from noon on 1 March and two of 12. VPFD60 has 6, 12 and 18 hours from that
    noon, and VPFW60 has the four days from 3 March.
    """
    title, kind, version, start, hours = _LIKELIHOODS[type_code]
    rain = {"大雨": "- 中 高", "土砂災害": "- - 中"} if type_code == "VPFD61" else {"雨": "- 高"}
    areas = areas or {
        ("中部", "390010"): rain | {"雪": "なし " * len(hours), "波": "中"},
        ("東部", "390020"): {"波": ""},
    }

    def ranks(hazard, words):
        name, text = f"{hazard}の警報級の可能性", ""
        for number, word in enumerate((words.split() + ["-"] * len(hours))[: len(hours)], 1):
            rest = ' condition="値なし">' if word == "-" else f">{word}"
            text += f'<eb:PossibilityRankOfWarning refID="{number}" type="{name}"{rest}</eb:PossibilityRankOfWarning>\n'
        sentence = "<Text>警報の見込みがある。</Text>" if set(words) & set("中高") else ""
        return stated(name, f"<PossibilityRankOfWarningPart>{text}</PossibilityRankOfWarningPart>", sentence)

    items = {area: [ranks(*each) for each in hazards.items()] for area, hazards in areas.items()}
    body = f'<MeteorologicalInfos type="区域予報">{_block(start, hours, items)}</MeteorologicalInfos>'
    options = {"office": "高知地方気象台", "head_title": f"高知県{title}", "event": ""} | options
    return telegram(title, body, kind=kind, version=version, schema="mete", time=time, **options)


_CLASSES = {
    "00": "値なし", "01": "注意報級未満", "20": "注意報級", "30": "警報級", "50": "特別警報級", "11": "警戒レベル２未満",
    "21": "警戒レベル２", "22": "警戒レベル２相当", "31": "警戒レベル３相当", "41": "警戒レベル４相当", "51": "警戒レベル５相当",
}  # fmt: skip


def _by_part(element, values, write):
    """`values` is for the whole area, or a dict by the name of each part."""
    if isinstance(values, dict):
        inner = "".join(f"<Local><AreaName>{part}</AreaName>{write(each)}</Local>" for part, each in values.items())
    else:
        inner = write(values)
    return f"<{element}><Base>{inner}</Base></{element}>"


def _numbered(words, is_series):
    return [(f' refID="{number}"' if is_series else "", word) for number, word in enumerate(words.split(), 1)]


def classes(kind, values, *more, is_series=True, note=""):
    """A Property of Significancy codes, such as "11 21 31"."""

    def write(words):
        return "".join(
            f'<Significancy type="{kind}"{ref}>{named(_CLASSES[code], code)}</Significancy>\n'
            for ref, code in _numbered(words, is_series)
        ) + (f"<Addition><Note>{note}</Note></Addition>" if note else "")

    return stated(kind, _by_part("SignificancyPart", values, write), *more)


def figures(element, kind, unit, values, is_series=True):
    """A part with figures such as "10 20:以上 :値なし", where a condition follows the colon."""

    def write(words):
        text = ""
        for ref, word in _numbered(words, is_series):
            value, _, condition = word.partition(":")
            condition = f' condition="{condition}"' if condition else ""
            text += f'<eb:{element} type="{kind}" unit="{unit}"{ref}{condition}>{value}</eb:{element}>\n'
        return text

    return _by_part(f"{element}Part", values, write)


def criteria(values):
    """A CriteriaPeriod such as "41 21:00 PT4H": the class, its time on 1 March, and perhaps its length."""

    def write(words):
        code, time, *length = words.split()
        reached = f"<CriteriaClass>{named(_CLASSES[code], code)}</CriteriaClass>"
        return f"{reached}<Time>2026-03-01T{time}:00+09:00</Time>" + "".join(
            f"<Duration>{x}</Duration>" for x in length
        )

    return _by_part("CriteriaPeriod", values, write)


def with_properties(warnings, *properties):
    """Give the first kind of the first municipality of a weather warning these properties."""
    at = warnings.index("</Kind>", warnings.index('<Warning type="気象警報・注意報（市町村等）"'))
    return warnings[:at] + "".join(properties) + warnings[at:]


_STORM = [
    classes("大雨浸水危険度", "11 22 31 41 51 31"),
    stated("雨", figures("Precipitation", "１時間最大雨量", "mm", "5 30 50 80 100:以上 :値なし")),
    classes("風危険度", {"陸上": "01 01 20 30 20 01", "海上": "01 20 30 50 30 20"}),
    stated(
        "風",
        figures("WindDirection", "風向", "８方位漢字", {"陸上": "南 南", "海上": "南東 北"}),
        figures("WindSpeed", "最大風速", "m/s", {"陸上": "5:未満 10", "海上": "10 15:風雪"}),
    ),
    classes("波危険度", "20 20 30 30 20 20", note="うねり"),
    classes("高潮危険度", "11 11 21 11 00 00"),
]


def time_series(towns=None, daily=None, time="11:00:00", periods=6, **options):
    """VPWP50. `towns` maps a code to its properties in periods of three hours from noon on 1 March.

    `daily` has those of the rest of that day, and of the two days that follow.
    """
    if towns is None:
        towns = {"3920100": _STORM, "3920200": [classes("大雨浸水危険度", "11 " * 6)]}
        daily = {"3920100": [classes("乾燥危険度", "01 01 20"), classes("霜危険度", "00 00 00")]}
    issued = f'<Status>発表</Status><DateTime type="発表時刻">2026-03-01T{time}+09:00</DateTime>'
    blocks = "".join(
        _block(12, hours, {
            (codes.table("warning_area")[code].name, code): [issued + each for each in kinds]
            for code, kinds in items.items()
        })
        for hours, items in (([3] * periods, towns), ([12, 24, 24], daily))
        if items
    )  # fmt: skip
    body = f'<MeteorologicalInfos type="量的予想時系列（市町村等）">{blocks}</MeteorologicalInfos>'
    options = {"office": "高知地方気象台", "head_title": "高知県警戒・注意事項時系列情報", "event": ""} | options
    title, kind = "気象警報・注意報時系列情報（Ｒ０６）", "気象警報・注意報時系列"
    return telegram(title, body, kind=kind, version="1.5_0", schema="mete", time=time, **options)
