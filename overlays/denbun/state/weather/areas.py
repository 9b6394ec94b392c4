"""From any code of a municipality to the areas for which weather warnings are issued."""

from functools import cache

from denbun import codes


@cache
def _areas_by_town() -> dict[str, tuple[str, ...]]:
    towns: dict[str, tuple[str, ...]] = {}
    for code, entry in codes.table("warning_area").items():
        if not entry.is_retired:
            town = codes.municipality_of(code)
            towns[town] = (*towns.get(town, ()), code)
    return towns


def warning_areas(code: str) -> tuple[str, ...]:
    """Itself if it is one. Otherwise all those of its municipality, which may be split or warned by ward."""
    areas = _areas_by_town().get(codes.municipality_of(code), ())
    return areas if areas and code not in areas else (code,)


def area_name(code: str) -> str | None:
    """Without its prefecture, as warnings name it."""
    if entry := codes.table("warning_area").get(code) or codes.table("city_part").get(code):
        return entry.name
    entry = codes.table("city").get(code)
    prefecture = codes.table("prefecture").get(code[:2])
    return entry.name.removeprefix(prefecture.name if prefecture else "") if entry else None
