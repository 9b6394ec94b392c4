"""What a version of a product can say. In `1.Y_Z`, 1.Y is an edition of its body's schema, and Z adds no field."""

import warnings
from enum import StrEnum
from functools import lru_cache
from typing import TYPE_CHECKING

from denbun.catalog.finding import body_module, formats_named
from denbun.catalog.product import Product
from denbun.catalog.seismic import EEW, LONG_PERIOD, NANKAI, SUBSEQUENT
from denbun.errors import UnknownNameError
from denbun.values.version import InfoKindVersion

if TYPE_CHECKING:
    from denbun.explaining.editions import Edition
    from denbun.explaining.facts import FieldInfo


class Feature(StrEnum):
    """Something that only some kinds and versions of telegram can say."""

    PLUM = "plum"
    FORECAST_LONG_PERIOD = "forecast_long_period"
    OBSERVED_LONG_PERIOD = "observed_long_period"
    EARTHQUAKE_INFO = "earthquake_info"
    SUBSEQUENT_EARTHQUAKE_ADVISORY = "subsequent_earthquake_advisory"
    ASH_FALL = "ash_fall"
    ERUPTION_FLASH = "eruption_flash"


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

# These formats began at 1.0_0 on a later edition. Each rests on JMA's one sample, and new formats may do the same.
_FIRST_EDITIONS = {"推定噴煙流向報": (1, 3), "火山灰警報・注意報": (1, 4)}


def supports(info_kind: str, version: str, feature: Feature | str) -> bool:
    """Whether this version of a product can say `feature`.

    `info_kind` is a type code such as `VXSE45`, a title or an InfoKind. `feature` is a `Feature`, or a field such as
    `seis.IntensityArea.forecast_lg_int`. For a field, the answer says that the schema's edition has a place for it,
    and not that JMA uses it in this product.

    An unknown product or a malformed version gives false, with a warning. An unknown feature or field raises
    `UnknownNameError`.
    """
    return is_supported(info_kind, version, feature)


def is_supported(name: str, version: str, feature: Feature | str) -> bool:
    """For the public functions, whose caller is the one to warn."""
    field = None if feature in FEATURES else _field(feature)
    try:
        found, known_version = _formats(name), _version(version)
    except UnknownNameError as error:
        warnings.warn(f"{error}, so `supports` gives False", stacklevel=3)
        return False
    if field is None:
        since = FEATURES[Feature(feature)]
        return any(each.info_kind in since and known_version >= since[each.info_kind] for each in found)
    from denbun.explaining.editions import possible_fields

    return field.name in possible_fields(edition_of(found[0], known_version))


def added(info_kind: str, after: str, until: str) -> "tuple[FieldInfo, ...]":
    """The elements and attributes that version `until` of a product has a place for, and version `after` has not.

    `info_kind` is a type code, a title or an InfoKind. An unknown product or a malformed version raises
    `UnknownNameError`.
    """
    from denbun.explaining.editions import possible_fields

    product = _formats(info_kind)[0]
    old, new = (edition_of(product, _version(each)) for each in (after, until))
    return tuple(field for field in possible_fields(new).values() if field.xml_name and not old.has(field))


@lru_cache(maxsize=256)
def edition_of(product: Product, version: InfoKindVersion) -> "Edition":
    from denbun.explaining.editions import Edition

    assert version.numbers is not None
    return Edition(body_module(product), max(version.numbers[:2], _FIRST_EDITIONS.get(product.info_kind, (1, 0))))


def _formats(name: str) -> tuple[Product, ...]:
    if not (found := formats_named(name)):
        raise UnknownNameError(f"the catalog has no product with the type code, title or InfoKind {name[:80]!r}")
    return found


def _version(text: str) -> InfoKindVersion:
    version = InfoKindVersion(str(text).strip())
    if version.numbers is None:
        raise UnknownNameError(f"{version[:80]!r} is not a version such as '1.2_0'")
    return version


def _field(name: str) -> "FieldInfo":
    from denbun.explaining.lookup import field_named

    try:
        return field_named(str(name))
    except UnknownNameError as error:
        error.args = (f"{str(error).removesuffix('.')} (for a feature, choose from {', '.join(Feature)})",)
        raise
