"""Positions and directions."""

from denbun.values.terms import Language, in_language

_COMPASS = str.maketrans("北東南西", "NESW")


def position_text(lang: Language, latitude: float | None, longitude: float | None) -> str | None:
    if latitude is None or longitude is None:
        return None
    north, east = abs(round(latitude, 3)), abs(round(longitude, 3))
    return in_language(
        lang,
        f"{'北' if latitude >= 0 else '南'}緯{north}度 {'東' if longitude >= 0 else '西'}経{east}度",
        f"{north}{'N' if latitude >= 0 else 'S'} {east}{'E' if longitude >= 0 else 'W'}",
    )


def direction_text(lang: Language, direction: str | None) -> str | None:
    """北北東 is NNE. Other words stay as they are."""
    english = (direction or "").translate(_COMPASS)
    return english if lang == "en" and direction and english.isascii() else direction
