"""JMA's products: their titles, type codes, versions and features."""

from collections.abc import Callable
from enum import StrEnum
from functools import lru_cache

from denbun.catalog.product import Family, Product
from denbun.catalog.seismic import EEW, LONG_PERIOD, NANKAI, SEISMIC_PRODUCTS, SUBSEQUENT
from denbun.errors import UnknownNameError
from denbun.values.version import InfoKindVersion

__all__ = ["FEATURES", "PRODUCTS", "Family", "Feature", "Product", "known_versions", "products", "supports"]


class Feature(StrEnum):
    """Something that only some kinds and versions of telegram can say."""

    PLUM = "plum"
    FORECAST_LONG_PERIOD = "forecast_long_period"
    OBSERVED_LONG_PERIOD = "observed_long_period"
    EARTHQUAKE_INFO = "earthquake_info"
    SUBSEQUENT_EARTHQUAKE_ADVISORY = "subsequent_earthquake_advisory"
    ASH_FALL = "ash_fall"
    ERUPTION_FLASH = "eruption_flash"


PRODUCTS: tuple[Product, ...]
"""All the products that denbun knows."""

FEATURES: dict[Feature, dict[str, str]] = {
    # PLUM came without a new version: its codes occur in 1.0_0.
    Feature.PLUM: {EEW: "1.0_0"},
    Feature.FORECAST_LONG_PERIOD: {EEW: "1.2_0"},
    Feature.OBSERVED_LONG_PERIOD: {LONG_PERIOD: "1.3_0"},
    Feature.EARTHQUAKE_INFO: {NANKAI: "1.1_0", SUBSEQUENT: "1.3_1"},
    Feature.SUBSEQUENT_EARTHQUAKE_ADVISORY: {SUBSEQUENT: "1.3_1"},
    Feature.ASH_FALL: {"降灰予報": "1.1_0", "火山灰予報": "1.1_1"},
    Feature.ERUPTION_FLASH: {"噴火速報": "1.2_0"},
}
"""For each feature, the telegram formats (Head/InfoKind) that have it, each with the version that adds it."""

_BRACKETS = str.maketrans("()", "（）")


def __getattr__(name: str) -> tuple[Product, ...]:
    if name != "PRODUCTS":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return SEISMIC_PRODUCTS + _weather_products()


def _weather_products() -> tuple[Product, ...]:
    from denbun.catalog.meteorological import WEATHER_PRODUCTS  # an early warning must not wait for them

    return WEATHER_PRODUCTS


def _matching(is_wanted: Callable[[Product], bool]) -> tuple[Product, ...]:
    return tuple(filter(is_wanted, SEISMIC_PRODUCTS)) or tuple(filter(is_wanted, _weather_products()))


@lru_cache(maxsize=256)
def products(title: str) -> tuple[Product, ...]:
    """The products that have this title (Control/Title). It is empty for a title that denbun does not know."""
    title = title.strip().translate(_BRACKETS)  # the manual writes both kinds of bracket
    return _matching(lambda product: product.title == title)


@lru_cache(maxsize=256)
def known_versions(info_kind: str) -> tuple[InfoKindVersion, ...]:
    """The versions that denbun knows of a telegram format (Head/InfoKind), oldest first."""
    found = _matching(lambda product: product.info_kind == info_kind)
    return tuple(sorted({each for product in found for each in product.versions}))


def supports(info_kind: str, version: str, feature: Feature | str) -> bool:
    """Whether this version of a telegram format (Head/InfoKind) can say `feature`.

    A feature that does not exist raises `UnknownNameError`.
    """
    if feature not in FEATURES:
        raise UnknownNameError(f"there is no feature {feature!r}: choose from {', '.join(Feature)}")
    since = FEATURES[Feature(feature)].get(info_kind)
    return since is not None and InfoKindVersion(version) >= since


def body_module(product: Product) -> str:
    """The module of `denbun_models` that holds the product's body."""
    if product.type_code.startswith(("VF", "VZVO")):
        return "volc"
    return "seis" if product.type_code[2:4] == "SE" else "mete"


def is_code_of(product: Product, type_code: str) -> bool:
    """A product's `ii` stands for any two digits."""
    return type_code.startswith(product.type_code.removesuffix("ii"))
