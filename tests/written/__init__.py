"""Fictional telegrams, written for these tests from JMA's manual and schemas. Each one passes `check`."""

from tests.written.bulletins import *
from tests.written.early_warnings import *
from tests.written.earthquakes import *
from tests.written.envelope import *
from tests.written.outlooks import *
from tests.written.tsunami import *
from tests.written.typhoons import *
from tests.written.volcano import *
from tests.written.weather import *
from tests.written.weather_warnings import *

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
    "VFVO54 by depth": ASH_BY_DEPTH,
    "VFVO60": ERUPTION,
    "VFVO70": ash_warning((*ASO, "02", "発表", "01"), (*TAKAMORI, "00", "解除", "01")),
    "VPFD50": WEATHER,
    "VPWW55": rain({KOCHI: "43", MUROTO: "10 解除", AKI: ""}),
    "VPWW54": weather_warnings("VPWW54", {KOCHI: "03,14", MUROTO: "18 解除"}, notice="高知市はレベル４です。"),
    "VPWS50": summary({KOCHI: "43,29,14", MUROTO: "10 解除", AKI: ""}),
    "VPNO50": emergency_notice(KOCHI),
    "VXKOii": flood(),
    "VXWW50": landslide({KOCHI: 3, MUROTO: 1, AKI: 0}),
    "VPHW51": tornado(KOCHI, type_code="VPHW51", is_sighted=True),
    "VPBS50": weather_bulletin(),
    "VPOA50": RECORD_RAIN,
    "VPTWii": typhoon(),
    "VPFT50": heat_alert(time="12:05:00"),
    "VPFD61": likelihood(),
    "VPFD60": likelihood(type_code="VPFD60"),
    "VPFW60": likelihood(type_code="VPFW60"),
    "VPWP50": time_series(
        {
            KOCHI: [
                classes("高潮危険度", {"浦戸湾": "41 00"}),
                stated("高潮", figures("TidalLevel", "潮位", "m", "2.1 1.4")),
            ]
        },
        periods=2,
    ),
    "VPWW57": with_properties(
        weather_warnings("VPWW57", {KOCHI: "19"}),
        classes(
            "高潮危険度",
            {"浦戸湾": "21", "（高潮予報区間以外）": "11"},
            criteria({"浦戸湾": "41 21:00 PT4H"}),
            is_series=False,
        ),
    ),
}
