"""The earthquake, tsunami and volcano products: their titles, type codes, versions and features."""

from dataclasses import dataclass
from enum import StrEnum

from denbun.errors import UnknownNameError
from denbun.values.version import InfoKindVersion

__all__ = ["FEATURES", "PRODUCTS", "Family", "Feature", "Product", "known_versions", "products", "supports"]


class Family(StrEnum):
    """Products of one family share a view class."""

    EARLY_WARNING = "early_warning"
    REALTIME_INTENSITY = "realtime_intensity"
    EARTHQUAKE = "earthquake"
    LONG_PERIOD = "long_period"
    ACTIVITY = "activity"
    COUNT = "count"
    TSUNAMI = "tsunami"
    NANKAI = "nankai"
    SUBSEQUENT_EARTHQUAKE = "subsequent_earthquake"
    NOTICE = "notice"
    VOLCANO = "volcano"


class Feature(StrEnum):
    """Something that only some kinds and versions of telegram can say."""

    PLUM = "plum"
    FORECAST_LONG_PERIOD = "forecast_long_period"
    OBSERVED_LONG_PERIOD = "observed_long_period"
    EARTHQUAKE_INFO = "earthquake_info"
    SUBSEQUENT_EARTHQUAKE_ADVISORY = "subsequent_earthquake_advisory"
    ASH_FALL = "ash_fall"
    ERUPTION_FLASH = "eruption_flash"


@dataclass(frozen=True, kw_only=True)
class Product:
    type_code: str
    title: str
    """Control/Title"""
    info_kind: str
    family: Family
    versions: tuple[InfoKindVersion, ...]
    """Oldest first."""
    name_en: str


def _product(code: str, family: Family, versions: str, name_en: str, title: str, info_kind: str = "") -> Product:
    known = tuple(map(InfoKindVersion, versions.split()))
    return Product(
        type_code=code,
        title=title,
        info_kind=info_kind or title,
        family=family,
        versions=known,
        name_en=name_en,
    )


_EEW = "緊急地震速報"
_LONG_PERIOD = "長周期地震動に関する観測情報"
_NANKAI = "南海トラフ地震に関連する情報"
_SUBSEQUENT = "北海道・三陸沖後発地震注意情報"
_TSUNAMI = "津波警報・注意報・予報"
_BASE = "1.0_0 1.0_1"
_F = Family

# Where two products share title and version, the one in service comes first.
# fmt: off
PRODUCTS: tuple[Product, ...] = (
    _product("VXSE40", _F.EARLY_WARNING, "1.0_0", "Earthquake early warning", "緊急地震速報（警報）", _EEW),
    _product("VXSE43", _F.EARLY_WARNING, "1.2_0", "Earthquake early warning", "緊急地震速報（警報）", _EEW),
    _product("VXSE44", _F.EARLY_WARNING, "1.0_0", "Early warning forecast", "緊急地震速報（予報）", _EEW),
    _product("VXSE41", _F.EARLY_WARNING, "1.0_0", "Early warning forecast", "緊急地震速報（予報）", _EEW),
    _product("VXSE45", _F.EARLY_WARNING, "1.2_0", "Ground motion forecast", "緊急地震速報（地震動予報）", _EEW),
    _product("VXSE42", _F.EARLY_WARNING, "1.0_0", "Early warning test", "緊急地震速報配信テスト", _EEW),
    _product("VXSE47", _F.REALTIME_INTENSITY, "1.0_0", "Real-time intensity", "リアルタイム震度", _EEW),
    _product("VXSE51", _F.EARTHQUAKE, _BASE, "Seismic intensity flash", "震度速報"),
    _product("VXSE52", _F.EARTHQUAKE, _BASE, "Hypocentre", "震源に関する情報", "震源速報"),
    _product("VXSE53", _F.EARTHQUAKE, _BASE, "Hypocentre and intensities", "震源・震度に関する情報", "地震情報"),
    _product("VXSE56", _F.ACTIVITY, "1.0_0", "Seismic activity", "地震の活動状況等に関する情報"),
    _product("VXSE60", _F.COUNT, "1.0_0", "Earthquake counts", "地震回数に関する情報", "地震回数情報"),
    _product("VXSE61", _F.EARTHQUAKE, "1.0_0", "Hypocentre update",
             "顕著な地震の震源要素更新のお知らせ", "震源要素更新のお知らせ"),
    _product("VXSE62", _F.LONG_PERIOD, "1.3_0", "Long-period ground motion", _LONG_PERIOD),
    _product("VTSE40", _F.TSUNAMI, "1.0_0", "Tsunami warnings and advisories", _TSUNAMI),
    _product("VTSE41", _F.TSUNAMI, "1.0_1", "Tsunami warnings and advisories", _TSUNAMI + "a", _TSUNAMI),
    _product("VTSE50", _F.TSUNAMI, "1.0_0", "Tsunami information", "津波情報"),
    _product("VTSE51", _F.TSUNAMI, "1.0_1", "Tsunami information", "津波情報a", "津波情報"),
    _product("VTSE52", _F.TSUNAMI, "1.0_1", "Offshore tsunami observations",
             "沖合の津波観測に関する情報", "津波情報"),
    _product("VYSE50", _F.NANKAI, "1.1_0", "Nankai Trough extra information", "南海トラフ地震臨時情報", _NANKAI),
    _product("VYSE51", _F.NANKAI, "1.1_0", "Nankai Trough commentary", "南海トラフ地震関連解説情報", _NANKAI),
    _product("VYSE52", _F.NANKAI, "1.1_0", "Nankai Trough commentary", "南海トラフ地震関連解説情報", _NANKAI),
    _product("VYSE60", _F.SUBSEQUENT_EARTHQUAKE, "1.3_1",
             "Hokkaido and Sanriku subsequent earthquake advisory", _SUBSEQUENT),
    _product("VZSE40", _F.NOTICE, "1.0_0", "Notice on earthquakes and tsunamis", "地震・津波に関するお知らせ"),
    _product("VZVO40", _F.NOTICE, "1.0_0", "Notice on volcanoes", "火山に関するお知らせ"),
    _product("VFVO50", _F.VOLCANO, "1.0_0", "Volcanic warning or forecast", "噴火警報・予報"),
    _product("VFVO51", _F.VOLCANO, "1.0_0", "Volcanic activity commentary", "火山の状況に関する解説情報"),
    _product("VFVO52", _F.VOLCANO, "1.0_0", "Eruption observation", "噴火に関する火山観測報"),
    _product("VFVO53", _F.VOLCANO, "1.1_0", "Ash fall forecast (scheduled)", "降灰予報（定時）", "降灰予報"),
    _product("VFVO54", _F.VOLCANO, "1.1_0", "Ash fall forecast (preliminary)", "降灰予報（速報）", "降灰予報"),
    _product("VFVO55", _F.VOLCANO, "1.1_0", "Ash fall forecast (detailed)", "降灰予報（詳細）", "降灰予報"),
    _product("VFVO53", _F.VOLCANO, "1.1_1", "Volcanic ash forecast (scheduled)", "火山灰予報（定時）", "火山灰予報"),
    _product("VFVO54", _F.VOLCANO, "1.1_1", "Volcanic ash forecast (preliminary)", "火山灰予報（速報）", "火山灰予報"),
    _product("VFVO55", _F.VOLCANO, "1.1_1", "Volcanic ash forecast (detailed)", "火山灰予報（詳細）", "火山灰予報"),
    _product("VFVO70", _F.VOLCANO, "1.0_0", "Volcanic ash warnings and advisories", "火山灰警報・注意報"),
    _product("VFVO56", _F.VOLCANO, "1.2_0", "Eruption flash", "噴火速報"),
    _product("VFVO60", _F.VOLCANO, "1.0_0", "Estimated plume direction", "推定噴煙流向報"),
    _product("VFSVii", _F.VOLCANO, "1.0_0", "Marine volcanic warning or forecast",
             "火山現象に関する海上警報・海上予報"),
)
# fmt: on

FEATURES: dict[Feature, dict[str, str]] = {
    # PLUM came without a new version: its codes occur in 1.0_0.
    Feature.PLUM: {_EEW: "1.0_0"},
    Feature.FORECAST_LONG_PERIOD: {_EEW: "1.2_0"},
    Feature.OBSERVED_LONG_PERIOD: {_LONG_PERIOD: "1.3_0"},
    Feature.EARTHQUAKE_INFO: {_NANKAI: "1.1_0", _SUBSEQUENT: "1.3_1"},
    Feature.SUBSEQUENT_EARTHQUAKE_ADVISORY: {_SUBSEQUENT: "1.3_1"},
    Feature.ASH_FALL: {"降灰予報": "1.1_0", "火山灰予報": "1.1_1"},
    Feature.ERUPTION_FLASH: {"噴火速報": "1.2_0"},
}
"""Feature -> InfoKind -> the version that adds it."""

_BRACKETS = str.maketrans("()", "（）")


def products(title: str) -> tuple[Product, ...]:
    """The products that have this Control/Title."""
    title = title.strip().translate(_BRACKETS)  # the manual writes both kinds of bracket
    return tuple(product for product in PRODUCTS if product.title == title)


def known_versions(info_kind: str) -> tuple[InfoKindVersion, ...]:
    """The versions of an InfoKind, oldest first."""
    return tuple(sorted({each for product in PRODUCTS if product.info_kind == info_kind for each in product.versions}))


def supports(info_kind: str, version: str, feature: Feature | str) -> bool:
    if feature not in FEATURES:
        raise UnknownNameError(f"there is no feature {feature!r}: choose from {', '.join(Feature)}")
    since = FEATURES[Feature(feature)].get(info_kind)
    return since is not None and InfoKindVersion(version) >= since


def body_module(product: Product) -> str:
    """The module of `denbun_models` that holds the product's body."""
    return "volc" if product.type_code.startswith(("VF", "VZVO")) else "seis"


def is_code_of(product: Product, type_code: str) -> bool:
    """A product's `ii` stands for any two digits."""
    return type_code.startswith(product.type_code.removesuffix("ii"))
