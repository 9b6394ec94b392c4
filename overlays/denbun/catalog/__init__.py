"""JMA's products: their titles, type codes, versions and features."""

from denbun.catalog.finding import (
    all_products,
    body_module as body_module,
    is_code_of as is_code_of,
    known_versions,
    products,
)
from denbun.catalog.product import Family, Product
from denbun.catalog.versions import FEATURES, Feature, added, supports

__all__ = ["FEATURES", "PRODUCTS", "Family", "Feature", "Product", "added", "known_versions", "products", "supports"]

PRODUCTS: tuple[Product, ...]
"""All the products that denbun knows."""


def __getattr__(name: str) -> tuple[Product, ...]:
    if name != "PRODUCTS":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return all_products()
