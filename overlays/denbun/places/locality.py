"""A place in each of JMA's code systems."""

from denbun import codes, towns


class Locality:
    """The plain record that alerts are matched against. `Place` adds its names, and ways to find it."""

    code: str
    prefecture: codes.Code
    areas: tuple[str, ...]
    warning_areas: tuple[str, ...]
    coasts: tuple[str, ...]

    @property
    def is_prefecture(self) -> bool:
        """It is a whole prefecture, and covers all its towns and their coasts."""
        return towns.is_prefecture(self.code)

    @property
    def towns(self) -> tuple[str, ...]:
        """The codes of the whole municipalities that it covers or lies in. A town, a ward or a part has one."""
        return towns.municipalities(self.code)

    def covers(self, code: str) -> bool:
        """Whether the code of a municipality, a ward or a part may mean land in this place."""
        return len(code) == 7 and towns.overlap(self.code, code)
