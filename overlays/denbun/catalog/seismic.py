"""The earthquake, tsunami and volcano products."""

from denbun.catalog.product import Family, Product, product

EEW = "緊急地震速報"
LONG_PERIOD = "長周期地震動に関する観測情報"
NANKAI = "南海トラフ地震に関連する情報"
SUBSEQUENT = "北海道・三陸沖後発地震注意情報"
_TSUNAMI = "津波警報・注意報・予報"
_BASE = "1.0_0 1.0_1"
_F = Family

# Where two products share title and version, the one in service comes first.
# fmt: off
SEISMIC_PRODUCTS: tuple[Product, ...] = (
    product("VXSE40", _F.EARLY_WARNING, "1.0_0", "Earthquake early warning", "緊急地震速報（警報）", EEW),
    product("VXSE43", _F.EARLY_WARNING, "1.2_0", "Earthquake early warning", "緊急地震速報（警報）", EEW),
    product("VXSE44", _F.EARLY_WARNING, "1.0_0", "Early warning forecast", "緊急地震速報（予報）", EEW),
    product("VXSE41", _F.EARLY_WARNING, "1.0_0", "Early warning forecast", "緊急地震速報（予報）", EEW),
    product("VXSE45", _F.EARLY_WARNING, "1.2_0", "Ground motion forecast", "緊急地震速報（地震動予報）", EEW),
    product("VXSE42", _F.EARLY_WARNING, "1.0_0", "Early warning test", "緊急地震速報配信テスト", EEW),
    product("VXSE47", _F.REALTIME_INTENSITY, "1.0_0", "Real-time intensity", "リアルタイム震度", EEW),
    product("VXSE51", _F.EARTHQUAKE, _BASE, "Seismic intensity flash", "震度速報"),
    product("VXSE52", _F.EARTHQUAKE, _BASE, "Hypocentre", "震源に関する情報", "震源速報"),
    product("VXSE53", _F.EARTHQUAKE, _BASE, "Hypocentre and intensities", "震源・震度に関する情報", "地震情報"),
    product("VXSE56", _F.ACTIVITY, "1.0_0", "Seismic activity", "地震の活動状況等に関する情報"),
    product("VXSE60", _F.COUNT, "1.0_0", "Earthquake counts", "地震回数に関する情報", "地震回数情報"),
    product("VXSE61", _F.EARTHQUAKE, "1.0_0", "Hypocentre update",
             "顕著な地震の震源要素更新のお知らせ", "震源要素更新のお知らせ"),
    product("VXSE62", _F.LONG_PERIOD, "1.3_0", "Long-period ground motion", LONG_PERIOD),
    product("VTSE40", _F.TSUNAMI, "1.0_0", "Tsunami warnings and advisories", _TSUNAMI),
    product("VTSE41", _F.TSUNAMI, "1.0_1", "Tsunami warnings and advisories", _TSUNAMI + "a", _TSUNAMI),
    product("VTSE50", _F.TSUNAMI, "1.0_0", "Tsunami information", "津波情報"),
    product("VTSE51", _F.TSUNAMI, "1.0_1", "Tsunami information", "津波情報a", "津波情報"),
    product("VTSE52", _F.TSUNAMI, "1.0_1", "Offshore tsunami observations",
             "沖合の津波観測に関する情報", "津波情報"),
    product("VYSE50", _F.NANKAI, "1.1_0", "Nankai Trough extra information", "南海トラフ地震臨時情報", NANKAI),
    product("VYSE51", _F.NANKAI, "1.1_0", "Nankai Trough commentary", "南海トラフ地震関連解説情報", NANKAI),
    product("VYSE52", _F.NANKAI, "1.1_0", "Nankai Trough commentary", "南海トラフ地震関連解説情報", NANKAI),
    product("VYSE60", _F.SUBSEQUENT_EARTHQUAKE, "1.3_1",
             "Hokkaido and Sanriku subsequent earthquake advisory", SUBSEQUENT),
    product("VZSE40", _F.NOTICE, "1.0_0", "Notice on earthquakes and tsunamis", "地震・津波に関するお知らせ"),
    product("VZVO40", _F.NOTICE, "1.0_0", "Notice on volcanoes", "火山に関するお知らせ"),
    product("VFVO50", _F.VOLCANO, "1.0_0", "Volcanic warning or forecast", "噴火警報・予報"),
    product("VFVO51", _F.VOLCANO, "1.0_0", "Volcanic activity commentary", "火山の状況に関する解説情報"),
    product("VFVO52", _F.VOLCANO, "1.0_0", "Eruption observation", "噴火に関する火山観測報"),
    product("VFVO53", _F.VOLCANO, "1.1_0", "Ash fall forecast (scheduled)", "降灰予報（定時）", "降灰予報"),
    product("VFVO54", _F.VOLCANO, "1.1_0", "Ash fall forecast (preliminary)", "降灰予報（速報）", "降灰予報"),
    product("VFVO55", _F.VOLCANO, "1.1_0", "Ash fall forecast (detailed)", "降灰予報（詳細）", "降灰予報"),
    product("VFVO53", _F.VOLCANO, "1.1_1", "Volcanic ash forecast (scheduled)", "火山灰予報（定時）", "火山灰予報"),
    product("VFVO54", _F.VOLCANO, "1.1_1", "Volcanic ash forecast (preliminary)", "火山灰予報（速報）", "火山灰予報"),
    product("VFVO55", _F.VOLCANO, "1.1_1", "Volcanic ash forecast (detailed)", "火山灰予報（詳細）", "火山灰予報"),
    product("VFVO70", _F.VOLCANO, "1.0_0", "Volcanic ash warnings and advisories", "火山灰警報・注意報"),
    product("VFVO56", _F.VOLCANO, "1.2_0", "Eruption notice", "噴火速報"),
    product("VFVO60", _F.VOLCANO, "1.0_0", "Estimated plume direction", "推定噴煙流向報"),
    product("VFSVii", _F.VOLCANO, "1.0_0", "Marine volcanic warning or forecast",
             "火山現象に関する海上警報・海上予報"),
)
# fmt: on
