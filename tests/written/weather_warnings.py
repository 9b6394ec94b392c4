"""Weather warnings, from the warning manual: the seven types, their summary, and the legacy products."""

from denbun import codes
from denbun.values.weather import KINDS
from tests.written.envelope import information, named, telegram

KOCHI, MUROTO, AKI = "3920100", "3920200", "3920300"

_SUBJECTS = {
    "VPWW55": "大雨", "VPWW56": "土砂", "VPWW57": "高潮", "VPWW58": "暴風", "VPWW59": "波浪", "VPWW60": "大雪",
    "VPWW61": "その他注意報", "VPWS50": "集約通報",
}  # fmt: skip
_LEGACY = {
    "VPWW50": ("気象警報・注意報", "1.0_2"),
    "VPWW53": ("気象特別警報・警報・注意報", "1.1_2"),
    "VPWW54": ("気象警報・注意報（Ｈ２７）", "1.2_2"),
}
_SCALES = {
    "warning_district": "府県予報区等", "warning_subdivision": "一次細分区域等",
    "warning_group": "市町村等をまとめた地域等", "warning_area": "市町村等",
}  # fmt: skip
_CITIES = "気象・地震・火山情報／市町村等"


def _kind_name(code, is_legacy):
    return codes.table("weather_kind")[code].name.split("　又は")[0 if is_legacy else -1]


def _kinds(stated, is_legacy, since):
    """`stated` is like "03", "10 解除" or "14,20 解除,43 継続 12:00": code, status, and in a summary its time."""
    if not stated:
        return "<Kind><Status>発表警報・注意報はなし</Status></Kind>"
    kinds = ""
    for code, *rest in map(str.split, stated.split(",")):
        time = f'<DateTime type="発表時刻">2026-03-01T{(rest[1:] or [since])[0]}:00+09:00</DateTime>' if since else ""
        kinds += (
            f"<Kind>{named(_kind_name(code, is_legacy), code)}<Status>{(rest or ['発表'])[0]}</Status>{time}</Kind>"
        )
    return kinds


def _at_scale(towns, table):
    """A wider area repeats the first kind of each hazard among its municipalities, so list the worst first."""
    areas = {}
    for code, stated in towns.items():
        entry = codes.table("warning_area")[code]
        entry = entry.ancestor(table) or entry
        kinds = areas.setdefault((entry.name, entry.code), {})
        for kind in filter(None, stated.split(",")):
            hazard = KINDS[kind[:2]][0]
            if "解除" in kinds.get(hazard, "解除"):
                kinds[hazard] = kind
    return {area: ",".join(kinds.values()) for area, kinds in areas.items()}


def _headline_kinds(stated, is_legacy):
    in_force = [each.split()[0] for each in stated.split(",") if "解除" not in each]
    return "".join(f"<Kind>{named(_kind_name(code, is_legacy), code)}</Kind>" for code in in_force or ["00"])


def weather_warnings(type_code, towns, time="12:05:00", since=None, notice="", **options):
    """`towns` maps each code to its kinds, as `_kinds` spells them."""
    is_legacy = type_code in _LEGACY
    title, version = _LEGACY.get(type_code) or (f"気象警報・注意報（Ｒ０６）（{_SUBJECTS[type_code]}）", "1.5_0")
    body, listed = f"<Notice>{notice}</Notice>" if notice else "", ""
    for table, scale in _SCALES.items():
        areas = _at_scale(towns, table)
        items = [f"<Item>{_kinds(stated, is_legacy, since)}<Area>{named(*area)}</Area></Item>" for area, stated in areas.items()]  # fmt: skip
        body += f'<Warning type="気象警報・注意報（{scale}）">{"".join(items)}</Warning>\n'
        if warned := [(_headline_kinds(stated, is_legacy), [area]) for area, stated in areas.items() if stated]:
            code_type = _CITIES if table == "warning_area" else "気象情報／府県予報区・細分区域等"
            listed += information(f"気象警報・注意報（{scale}）", code_type, *warned)
    options = {"office": "高知地方気象台", "head_title": "高知県気象警報・注意報"} | options
    return telegram(
        title, body, kind="気象警報・注意報", version=version, schema="mete", event="", time=time, information=listed, **options
    )  # fmt: skip


def rain(towns, time="12:05:00", **options):
    return weather_warnings("VPWW55", towns, time, **options)


def summary(towns, time="12:10:00", since="12:05", **options):
    """Of the given areas only. `nationwide` has them all."""
    options = {"office": "気象庁本庁", "head_title": "警戒・注意事項集約定時通報"} | options
    return weather_warnings("VPWS50", towns, time, since, **options)


def nationwide(towns=(), time="12:10:00", since="12:05", **options):
    """All 1,805 areas on an unsettled day: most have one to three advisories, unless `towns` says otherwise."""
    usual = ["14 継続", "14 継続,15 継続,16 継続", "", "10 継続,14 継続", "20 解除,21 継続"]
    areas = [code for code, entry in codes.table("warning_area").items() if not entry.is_retired]
    towns = dict(towns)
    others = {code: usual[index % len(usual)] for index, code in enumerate(areas) if code not in towns}
    return summary(towns | others, time, since, **options)


def emergency_notice(*towns, **options):
    """VPNO50. With no town, it tells that the emergency warnings of the district have ended."""
    kind = f"<Kind>{named('大雨特別警報', '33') if towns else named('解除', '00')}</Kind>"
    listed = information(
        "気象特別警報報知（府県予報区等）", "気象情報／府県予報区・細分区域等", (kind, [("高知県", "390000")])
    )
    if towns:
        areas = [(codes.table("warning_area")[code].name, code) for code in towns]
        listed += information("気象特別警報報知（市町村等）", _CITIES, (kind, areas))
    return telegram("気象特別警報報知", "", version="1.1_0", schema="mete", event="", information=listed, **options)
