"""Finds places by a name or an address in kanji or kana."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache

from denbun import codes, towns
from denbun.codes import search_key
from denbun.places.names.counties import counties
from denbun.places.names.gazetteer import (
    Form,
    Match,
    Name,
    best,
    is_part,
    is_ward,
    named_codes,
    prefecture_readings,
    reading,
)

# Each variant or old form, followed by the character that it counts as.
_VARIANTS = """
ゖけ ゕけ 之の 乃の づず ぢじ ゃや ゅゆ ょよ っつ 﨑崎 嵜崎 碕崎 髙高 檜桧 龍竜 竈釜 竃釜 條条 諫諌 檮梼 鰺鯵 邊辺 邉辺
澤沢 濱浜 濵浜 嶋島 嶌島 舘館 國国 廣広 惠恵 榮栄 德徳 黑黒 冨富 曾曽 籠篭 驒騨 蘆芦 禰祢 彌弥 龜亀 瀧滝 瀨瀬 渕淵 萬万
與与 會会 豐豊 眞真 靜静 關関 鹽塩 櫻桜 橫横 縣県 區区 鄕郷 峯峰 栁柳 桒桑 𠮷吉 藏蔵 壽寿 澁渋 兒児 繩縄 寶宝 當当 稻稲
穗穂 巢巣 增増 狹狭 綠緑 溫温 淸清 靑青 戶戸 內内 莊荘 礪砺 埜野 氣気 藝芸 餘余 禮礼 樂楽 淺浅 滿満 姬姫 臺台 壹壱 對対
來来 攝摂 輕軽 雙双 糟粕
"""
_FOLDING = str.maketrans({pair[0]: pair[1] for pair in _VARIANTS.split()})
_KANA_ENDING = "(し|く|ちょう|まち|むら|そん)$"
# 山口市小郡 is no county. Postal addresses put two islands where a county would stand.
_COUNTY = re.compile("(余市|高市|[^市区町]{1,5}?)郡|([ぁ-ゖ]{1,9})ぐん|(三宅島|八丈島|みやけじま|はちじょうじま)")
_SEPARATORS = r"[,、()\[\]【】〔〕「」]"
_POSTAL_START = r"^(日本国?[,、\s]*)?(〒?\s*[0-9]{3}[-−‐ー]?[0-9]{4})?"
_INVISIBLE = "[\u200b-\u200d\ufe00-\ufe0f\ufeff\U000e0100-\U000e01ef]"  # such as the selector of one form of 葛


def _folded(spelling: str) -> str:
    """The same for all the ways to write one name."""
    return re.sub("(?<=[一-鿿])が(?=[一-鿿])", "け", re.sub("(.)々", r"\1\1", spelling).translate(_FOLDING))


def _prefecture_names(code: str) -> Iterator[tuple[Form, str]]:
    name, (full_reading, bare_reading) = codes.table("prefecture")[code].name, prefecture_readings(code)
    yield from ((Form.FULL, name), (Form.FULL, full_reading))
    yield from ((Form.BARE, re.sub("[都府県]$", "", name)), (Form.BARE, bare_reading))


def _town_names(code: str) -> Iterator[tuple[Form, str]]:
    """A reading is never fuller than another, because しろいし is both 白井市 and 白石."""
    name, listed = towns.full_name(code), codes.table("city")[code]
    city = towns.full_name(codes.municipality_of(code))
    yield Form.FULL, name
    if is_part(code):
        area, listed_city = codes.table("warning_area")[code], codes.table("city")[codes.municipality_of(code)]
        yield from ((Form.LOOSE, each) for each in (area.name, area.reading or "", listed_city.name + area.name))
        return
    yield from ((Form.FULL, listed.name), (Form.BARE, name[:-1]), (Form.LOOSE, listed.name[:-1]))
    sound = reading(code)
    if is_ward(code):
        yield from ((Form.FULL, name.removeprefix(city)), (Form.BARE, sound), (Form.BARE, city + sound))
        yield from ((Form.LOOSE, city + each) for each in (listed.name, listed.name[:-1]))
        sound = reading(codes.municipality_of(code)) + sound
    for each in (sound, listed.reading or ""):
        yield from ((Form.BARE, each), (Form.BARE, re.sub(_KANA_ENDING, "", each)))
    yield Form.BARE, re.sub(_KANA_ENDING, name[-1], sound)


@cache
def index() -> dict[str, list[Name]]:
    """By folded spelling."""
    names = [Name(code, *each) for code in codes.table("prefecture") for each in _prefecture_names(code)]
    names += [Name(code, *each) for code in named_codes() for each in _town_names(code)]
    found: dict[str, list[Name]] = {}
    for code, form, text in names:
        if spelling := search_key(text):
            found.setdefault(_folded(spelling), []).append(Name(code, form, spelling))
    return found


def key(text: str) -> str:
    return _folded(search_key(text))


def _named(spelling: str, prefecture: str = "") -> list[Match]:
    """Within a prefecture, only its towns count."""
    return [
        Match(name.form, name.spelling != spelling, name.code)
        for name in index().get(_folded(spelling), ())
        if name.code.startswith(prefecture) and name.code != prefecture
    ]


def _prefecture(spelling: str) -> Match | None:
    return min((match for match in _named(spelling) if towns.is_prefecture(match.code)), default=None)


def _after_prefecture(text: str) -> Iterator[tuple[str, str]]:
    """Each way to read the text as the code of a prefecture, which may be empty, and the rest."""
    starts = [(found, text[end:]) for end in range(min(len(text), 8), 1, -1) if (found := _prefecture(text[:end]))]
    if not any(prefecture.form == Form.FULL for prefecture, _ in starts):
        yield "", text
    yield from ((prefecture.code, rest) for prefecture, rest in starts)


def _after_county(text: str) -> Iterator[tuple[str, str, str]]:
    """Each way to read the text as a prefecture, a county and the rest. Those without a county come first."""
    splits = list(_after_prefecture(text))
    yield from ((prefecture, "", rest) for prefecture, rest in splits)
    for prefecture, rest in reversed(splits):
        if county := _COUNTY.match(rest):
            yield prefecture, "".join(county.groups("")), rest[county.end() :]


def _in_county(matches: list[Match], county: str, prefecture: str) -> list[Match]:
    """With a prefecture, a county that has been abolished does no harm. Without one, it may mean another town."""
    if not county:
        return matches
    rural = [match for match in matches if towns.full_name(match.code)[-1] in "町村"]
    own = [match for match in rural if _folded(county) in map(key, counties().get(match.code, ()))]
    return own or [match for match in rural if prefecture or match.code not in counties()]


def _by_name(text: str) -> list[Match]:
    if matches := _named(text):
        return matches
    for prefecture, county, rest in _after_county(text):
        if matches := _in_county(_named(rest, prefecture), county, prefecture):
            return matches
    return []


def _at_start(text: str, prefecture: str) -> tuple[list[Match], str]:
    """The longest name of a municipality or ward that the text starts with, and the rest of the text."""
    for end in range(min(len(text), 16), 1, -1):
        matches = [match for match in _named(text[:end], prefecture) if len(match.code) == 7]
        whole = [match for match in matches if match.form == Form.FULL and not is_part(match.code)]
        if whole and _folded(text[end - 1]) in "市区町村":
            return whole, text[end:]
        if any(towns.full_name(match.code)[:-1] == text[:end] and not is_ward(match.code) for match in matches):
            break  # 東村山 is not a street in 東村
    return [], text


def _is_street(rest: str) -> bool:
    """It is not the end of a longer name, nor the rest of a list of towns."""
    listed = rest.lstrip("と・/&")
    is_list = (listed != rest or rest.endswith("市")) and _at_start(listed, "")[0]
    return rest not in ("", "市", "区", "町", "村", "郡") and not is_list


def _by_address(text: str) -> list[Match]:
    """The reading that leaves the least unexplained wins: 東村山郡山辺町 does not start with 東村."""
    found: list[Match] = []
    street = text
    for prefecture, county, after in _after_county(text):
        matches, rest = _at_start(after, prefecture)
        if len(rest) < len(street) and (matches := _in_county(matches, county, prefecture)):
            found, street = matches, rest
    return found if _is_street(street) else []


def _pieces(text: str) -> list[str]:
    """What stands between brackets and commas, with a prefecture that comes last moved to the front."""
    text = re.sub(_POSTAL_START, "", re.sub(_INVISIBLE, "", unicodedata.normalize("NFKC", text)))
    text = re.sub(r"(?<=[市区町村])\s*(?=(北海道|東京都|京都府|大阪府|\S{2,3}県)$)", ",", text)
    pieces = [piece for piece in map(search_key, re.split(_SEPARATORS, text)) if piece]
    if len(pieces) > 1 and _prefecture(pieces[-1]) and not _prefecture(pieces[0]):
        pieces.insert(0, pieces.pop())
    return pieces


def candidates(text: str) -> list[str]:
    pieces, words = _pieces(text), list(map(search_key, text.split()))
    for spelling in (
        re.sub("[,、]", "", search_key(text)),
        "".join(pieces),
        "".join(reversed(pieces)),
        "".join(reversed(words)),
    ):
        if matches := _by_name(spelling):
            return best(matches)
    # What follows in brackets or after a comma is no street: it may be another town, or the wrong prefecture.
    has_prefecture = bool(pieces and _prefecture(pieces[0]))
    return best(_by_address("".join(pieces[: 2 if has_prefecture else 1])))
