"""Finds products by their title, InfoKind or type code."""

from collections.abc import Callable
from functools import lru_cache

from denbun.catalog.product import Product
from denbun.catalog.seismic import SEISMIC_PRODUCTS
from denbun.values.version import InfoKindVersion

_FULL_WIDTH = str.maketrans("()0123456789", "（）０１２３４５６７８９")


def all_products() -> tuple[Product, ...]:
    return SEISMIC_PRODUCTS + _weather_products()


def _weather_products() -> tuple[Product, ...]:
    from denbun.catalog.meteorological import WEATHER_PRODUCTS  # an early warning must not wait for them

    return WEATHER_PRODUCTS


def _matching(is_wanted: Callable[[Product], bool]) -> tuple[Product, ...]:
    return tuple(filter(is_wanted, SEISMIC_PRODUCTS)) or tuple(filter(is_wanted, _weather_products()))


@lru_cache(maxsize=256)
def products(title: str) -> tuple[Product, ...]:
    """The products that have this title (Control/Title). It is empty for a title that denbun does not know."""
    title = title.strip().translate(_FULL_WIDTH)  # JMA's lists write both widths
    return _matching(lambda product: product.title == title)


@lru_cache(maxsize=256)
def known_versions(info_kind: str) -> tuple[InfoKindVersion, ...]:
    """The versions that denbun knows of a telegram format (Head/InfoKind), oldest first."""
    found = _matching(lambda product: product.info_kind == info_kind)
    return tuple(sorted({each for product in found for each in product.versions}))


@lru_cache(maxsize=256)
def formats_named(name: str) -> tuple[Product, ...]:
    """The products of an InfoKind, or else of a title, or else of a type code."""
    name = name.strip()
    return (
        _matching(lambda product: product.info_kind == name)
        or products(name)
        or _matching(lambda product: len(name) == len(product.type_code) and is_code_of(product, name))
    )


def body_module(product: Product) -> str:
    """The module of `denbun_models` that holds the product's body."""
    if product.type_code.startswith(("VF", "VZVO")):
        return "volc"
    return "seis" if product.type_code[2:4] == "SE" else "mete"


def is_code_of(product: Product, type_code: str) -> bool:
    """A product's `ii` stands for any two digits."""
    return type_code.startswith(product.type_code.removesuffix("ii"))
