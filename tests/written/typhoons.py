"""Typhoons, from the manual of the five-day forecast."""

from tests.written.envelope import telegram


def _axes(type_, *sides):
    """Each side is (direction, km)."""
    axes = [
        f"""<eb:Axis><eb:Direction type="方向" unit="８方位漢字">{direction}</eb:Direction>
<eb:Radius type="{type_}" unit="海里">{round(km / 1.852)}</eb:Radius><eb:Radius type="{type_}" unit="km">{km}</eb:Radius></eb:Axis>"""
        for direction, km in sides
    ]
    return f"<eb:Axes>{''.join(axes)}</eb:Axes>"


def _wind_area(type_, *sides):
    return f'<WarningAreaPart type="{type_}"><eb:WindSpeed type="風速" unit="m/s">25</eb:WindSpeed><eb:Circle>{_axes("半径", *sides)}</eb:Circle></WarningAreaPart>'


def _block(label, time, *properties):
    kinds = "".join(f"<Kind><Property><Type>{type_}</Type>{part}</Property></Kind>" for type_, part in properties)
    return f'<MeteorologicalInfo><DateTime type="{label}">{time}:00:00+09:00</DateTime><Item>{kinds}<Area><Name>熱帯低気圧</Name></Area></Item></MeteorologicalInfo>\n'


def _class(strength):
    return "階級", f'<ClassPart><eb:TyphoonClass type="熱帯擾乱種類">台風(TY)</eb:TyphoonClass><eb:IntensityClass type="強さ階級">{strength}</eb:IntensityClass></ClassPart>'  # fmt: skip


def _centre(place, pressure):
    return "中心", f"""<CenterPart>{place}<Location>日本の南</Location><eb:Direction type="移動方向" unit="１６方位漢字">北東</eb:Direction>
<eb:Speed type="移動速度" unit="ノット">11</eb:Speed><eb:Speed type="移動速度" unit="km/h">20</eb:Speed>
<eb:Pressure type="中心気圧" unit="hPa">{pressure}</eb:Pressure></CenterPart>"""  # fmt: skip


def _wind(areas):
    return "風", f"""<WindPart><eb:WindSpeed type="最大風速" unit="ノット">85</eb:WindSpeed><eb:WindSpeed type="最大風速" unit="m/s">45</eb:WindSpeed>
<eb:WindSpeed type="最大瞬間風速" unit="m/s">60</eb:WindSpeed></WindPart>{areas}"""  # fmt: skip


def typhoon(at="+28.0+133.0/", towards="+31.5+135.5/", remark="", strength="非常に強い", number="2601", **options):
    naming = f"<TyphoonNamePart><Name>{'KASOU' if number else ''}</Name><NameKana>{'カソウ' if number else ''}</NameKana><Number>{number}</Number><Remark>{remark}</Remark></TyphoonNamePart>"
    blocks = _block(
        "実況", "2026-03-01T12", ("呼称", naming), _class(strength),
        _centre(f'<eb:Coordinate type="中心位置（度）">{at}</eb:Coordinate>', 940),
        _wind(_wind_area("暴風域", ("", 150)) + _wind_area("強風域", ("東", 500), ("西", 300))),
    )  # fmt: skip
    if towards:
        circle = f'<ProbabilityCircle type="予報円"><eb:BasePoint type="中心位置（度）">{towards}</eb:BasePoint>{_axes("７０パーセント確率半径", ("", 100))}</ProbabilityCircle>'
        blocks += _block("予報　２４時間後", "2026-03-02T12", _class("強い"), _centre(circle, 955), _wind(_wind_area("暴風警戒域", ("", 250))))  # fmt: skip
    options = {"event": "TC2603", "serial": 1, "time": "12:45:00"} | options
    return telegram(
        "台風解析・予報情報（５日予報）（Ｈ３０）", f'<MeteorologicalInfos type="台風情報">{blocks}</MeteorologicalInfos>',
        kind="台風解析・予報情報（５日予報）", head_title="台風解析・予報情報", version="1.0_2", schema="mete",
        target="2026-03-01T12:00:00+09:00", **options,
    )  # fmt: skip
