"""Any encoding that a telegram gets saved in -> UTF-8."""

import codecs
import re

from denbun_models import ParseError

# Every telegram holds one of these. Wrongly decoded text does not, so no encoding is ever guessed.
_SURE_SIGN = r"通常|訓練|試験|発表|気象|(?m:^[ｦ-ﾟ]+ ?[0-9]+ [ｦ-ﾟ]+\s*$)"
_DECLARATION = rb"<\?xml[^>]{0,100}?encoding\s*=\s*[\"']([\w.-]+)"
_SHIFT_JIS_NAMES = r"(?i)(x-)?(shift.?jis|sjis|windows-31j|ms_?(932|kanji))"
# JMA writes the Windows forms of these, and JIS decoders give their twins.
_JIS_TO_WINDOWS = {0x301C: 0xFF5E, 0x2212: 0xFF0D}


def to_utf8(data: bytes) -> bytes:
    if wide := _wide_encoding(data):
        try:
            return data.decode(wide).encode()
        except UnicodeDecodeError as error:
            raise ParseError(f"the {wide.upper()} text is damaged or truncated at byte {error.start}") from None
    data = data.removeprefix(codecs.BOM_UTF8)
    if data.isascii() and b"\x1b$" in data:
        return _from_legacy(data, ["iso2022_jp"]) or data
    try:
        data.decode()
    except UnicodeDecodeError as error:
        if converted := _from_legacy(data, ["cp932", "euc_jp", "euc_jis_2004"]):
            return converted
        line = data.count(b"\n", 0, error.start) + 1
        if error.reason == "unexpected end of data":
            raise ParseError("the text is truncated: it ends in the middle of a character", line=line) from None
        found = f"the byte 0x{data[error.start]:02X} is not UTF-8"
        raise ParseError(f"{found}, and the text is not whole Shift_JIS or EUC-JP either", line=line) from None
    return data


def _wide_encoding(data: bytes) -> str | None:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    zeros = [byte == 0 for byte in data[:4]]
    if zeros == [False, True, False, True]:
        return "utf-16-le"
    return "utf-16-be" if zeros == [True, False, True, False] else None


def _from_legacy(data: bytes, encodings: list[str]) -> bytes | None:
    if declared := re.search(_DECLARATION, data[:2048]):
        name = declared[1].decode()
        encodings = ["cp932" if re.fullmatch(_SHIFT_JIS_NAMES, name) else name, *encodings]
    for encoding in encodings:
        try:
            text = data.decode(encoding)
            if re.search(_SURE_SIGN, text):
                return text.translate(_JIS_TO_WINDOWS).encode()
        except (ValueError, LookupError):
            continue
    return None
