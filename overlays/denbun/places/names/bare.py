"""What people mean by a name without its 県, 市 or 町, where the tables alone would give something else."""

from denbun import towns

# Small towns have these names too.
_GREAT_CITIES = {"横浜": "1410000", "yokohama": "1410000", "川崎": "1413000", "kawasaki": "1413000", "神戸": "2810000"}
# 栃木, 山梨 and 沖縄 each have a city of their name, which is not their capital.
_WITH_ANOTHER_CAPITAL = ("09", "19", "47")

# No table says what a name is known for, so these two lists are model-labelled.
_REGIONS = """
上川 東北 とうほく Tohoku 最上 もがみ Mogami 山形県最上 庄内 しょうない Shonai 山形県庄内 多摩 たま
能登 のと Noto 石川県能登 石川県加賀 若狭 信濃 しなの Shinano 木曽 飛騨 ひだ Hida 岐阜県飛騨
伊豆 いず Izu 静岡県伊豆 播磨 はりま Harima 淡路 あわじ Awaji 筑前 ちくぜん Chikuzen 球磨 くま Kuma 熊本県球磨
南九州 みなみきゅうしゅう Minamikyushu Satsuma Tsugaru 河内 安芸 利根 とね Tone Oki
Noto,Ishikawa-Prefecture Kaga,Ishikawa-Prefecture Hida,Gifu-Prefecture Izu,Shizuoka-Prefecture
"""
_PLACES_ELSEWHERE = "上野 うえの Ueno 広尾 ひろお Hiroo かんだ Kanda 鹿島 川内 嵐山 天竜 垂水 東 北"
MISLEADING = (*_REGIONS.split(), *_PLACES_ELSEWHERE.split())
"""A town has each of these names, but most people mean the region around it, or a better known place elsewhere."""


def usually_meant(key: str, found: list[str]) -> str | None:
    """Of the places that a name fits. A prefecture's name is the prefecture, unless it is also its capital's."""
    prefecture = next(filter(towns.is_prefecture, found), None)
    if prefecture is None:
        return _GREAT_CITIES.get(key)
    cities = [code for code in found if code[:2] == prefecture and towns.full_name(code).endswith("市")]
    return cities[0] if cities and prefecture not in _WITH_ANOTHER_CAPITAL else prefecture
