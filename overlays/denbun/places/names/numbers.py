"""Finds a place by its code, as JMA or a local government writes it."""

from denbun import codes
from denbun.errors import UnknownNameError


def _check_digit(digits: str) -> str:
    """That of a local government code (全国地方公共団体コード), from its first five digits."""
    total = sum(int(digit) * weight for digit, weight in zip(digits, (6, 5, 4, 3, 2), strict=True))
    return str((11 - total % 11) % 10)


def code_of(digits: str) -> str:
    code = digits
    if len(digits) in (5, 6):
        code = digits[:2] if digits[2:5] == "000" else digits[:5] + "00"
    # A former ward whose land is now in several wards means the whole city.
    code = today[0] if len(today := codes.successors(code)) == 1 else codes.municipality_of(code)
    missing = f"there is no municipality with the code {digits[:20]!r}"
    if code not in codes.table("prefecture") and code not in codes.table("city"):
        raise UnknownNameError(f"{missing}: expected five, six or seven digits, or two for a prefecture")
    if len(digits) == 6 and digits[5] != _check_digit(digits[:5]):
        raise UnknownNameError(f"{missing}: its last digit is a check digit, and does not fit the other five")
    return code
