"""The counties (郡) that tell towns of one name apart. JMA's tables have none, so these are from Japan Post."""

from typing import NamedTuple


class County(NamedTuple):
    """Its names, without 郡."""

    name: str
    reading: str
    english: str


# Only the towns and villages that share their name or its sound with another.
COUNTIES = {
    "0133100": County("松前", "まつまえ", "Matsumae"),  # 松前町
    "0134500": County("茅部", "かやべ", "Kayabe"),  # 森町
    "0136100": County("檜山", "ひやま", "Hiyama"),  # 江差町
    "0145700": County("上川", "かみかわ", "Kamikawa"),  # 上川町
    "0147100": County("中川", "なかがわ", "Nakagawa"),  # 中川町
    "0151400": County("枝幸", "えさし", "Esashi"),  # 枝幸町
    "0160100": County("沙流", "さる", "Saru"),  # 日高町
    "0163600": County("上川", "かみかわ", "Kamikawa"),  # 清水町
    "0164100": County("広尾", "ひろお", "Hiro"),  # 大樹町
    "0164400": County("中川", "なかがわ", "Nakagawa"),  # 池田町
    "0244500": County("三戸", "さんのへ", "Sannohe"),  # 南部町
    "0350700": County("九戸", "くのへ", "Kunohe"),  # 洋野町
    "0432400": County("柴田", "しばた", "Shibata"),  # 川崎町
    "0442100": County("黒川", "くろかわ", "Kurokawa"),  # 大和町
    "0444500": County("加美", "かみ", "Kami"),  # 加美町
    "0450500": County("遠田", "とおだ", "Toda"),  # 美里町
    "0543400": County("仙北", "せんぼく", "Senboku"),  # 美郷町
    "0632300": County("西村山", "にしむらやま", "Nishimurayama"),  # 朝日町
    "0636100": County("最上", "もがみ", "Mogami"),  # 金山町
    "0638200": County("東置賜", "ひがしおきたま", "Higashiokitama"),  # 川西町
    "0640100": County("西置賜", "にしおきたま", "Nishiokitama"),  # 小国町
    "0744400": County("大沼", "おおぬま", "Onuma"),  # 三島町
    "0744500": County("大沼", "おおぬま", "Onuma"),  # 金山町
    "0744600": County("大沼", "おおぬま", "Onuma"),  # 昭和村
    "0752200": County("田村", "たむら", "Tamura"),  # 小野町
    "0754100": County("双葉", "ふたば", "Futaba"),  # 広野町
    "0941100": County("那須", "なす", "Nasu"),  # 那珂川町
    "1038300": County("甘楽", "かんら", "Kanra"),  # 南牧村
    "1042800": County("吾妻", "あがつま", "Agatsuma"),  # 高山村
    "1044800": County("利根", "とね", "Tone"),  # 昭和村
    "1052200": County("邑楽", "おうら", "Ora"),  # 明和町
    "1134300": County("比企", "ひき", "Hiki"),  # 小川町
    "1138100": County("児玉", "こだま", "Kodama"),  # 美里町
    "1138300": County("児玉", "こだま", "Kodama"),  # 神川町
    "1232900": County("印旛", "いんば", "Inba"),  # 栄町
    "1244100": County("夷隅", "いすみ", "Isumi"),  # 大多喜町
    "1436200": County("足柄上", "あしがらかみ", "Ashigarakami"),  # 大井町
    "1634300": County("下新川", "しもにいかわ", "Shimoniikawa"),  # 朝日町
    "1838200": County("今立", "いまだて", "Imadate"),  # 池田町
    "1844200": County("三方", "みかた", "Mikata"),  # 美浜町
    "1848300": County("大飯", "おおい", "Oi"),  # おおい町
    "1850100": County("三方上中", "みかたかみなか", "Mikatakaminaka"),  # 若狭町
    "1936600": County("南巨摩", "みなみこま", "Minamikoma"),  # 南部町
    "1938400": County("中巨摩", "なかこま", "Nakakoma"),  # 昭和町
    "2030400": County("南佐久", "みなみさく", "Minamisaku"),  # 川上村
    "2030500": County("南佐久", "みなみさく", "Minamisaku"),  # 南牧村
    "2038600": County("上伊那", "かみいな", "Kamiina"),  # 中川村
    "2040200": County("下伊那", "しもいな", "Shimoina"),  # 松川町
    "2040300": County("下伊那", "しもいな", "Shimoina"),  # 高森町
    "2042500": County("木曽", "きそ", "Kiso"),  # 木祖村
    "2042900": County("木曽", "きそ", "Kiso"),  # 王滝村
    "2043200": County("木曽", "きそ", "Kiso"),  # 木曽町
    "2045100": County("東筑摩", "ひがしちくま", "Higashichikuma"),  # 朝日村
    "2048100": County("北安曇", "きたあづみ", "Kitaazumi"),  # 池田町
    "2048200": County("北安曇", "きたあづみ", "Kitaazumi"),  # 松川村
    "2054300": County("上高井", "かみたかい", "Kamitakai"),  # 高山村
    "2058800": County("上水内", "かみみのち", "Kamiminochi"),  # 小川村
    "2060200": County("下水内", "しもみのち", "Shimominochi"),  # 栄村
    "2140300": County("揖斐", "いび", "Ibi"),  # 大野町
    "2140400": County("揖斐", "いび", "Ibi"),  # 池田町
    "2150600": County("加茂", "かも", "Kamo"),  # 白川町
    "2160400": County("大野", "おおの", "Ono"),  # 白川村
    "2234100": County("駿東", "すんとう", "Sunto"),  # 清水町
    "2246100": County("周智", "しゅうち", "Shuchi"),  # 森町
    "2344600": County("知多", "ちた", "Chita"),  # 美浜町
    "2434300": County("三重", "みえ", "Mie"),  # 朝日町
    "2444200": County("多気", "たき", "Taki"),  # 明和町
    "2447100": County("度会", "わたらい", "Watarai"),  # 大紀町
    "2454300": County("北牟婁", "きたむろ", "Kitamuro"),  # 紀北町
    "2456100": County("南牟婁", "みなみむろ", "Minamimuro"),  # 御浜町
    "2538300": County("蒲生", "がもう", "Gamo"),  # 日野町
    "2736600": County("泉南", "せんなん", "Sennan"),  # 岬町
    "2738100": County("南河内", "みなみかわち", "Minamikawachi"),  # 太子町
    "2838100": County("加古", "かこ", "Kako"),  # 稲美町
    "2844600": County("神崎", "かんざき", "Kanzaki"),  # 神河町
    "2846400": County("揖保", "いぼ", "Ibo"),  # 太子町
    "2858500": County("美方", "みかた", "Mikata"),  # 香美町
    "2936100": County("磯城", "しき", "Shiki"),  # 川西町
    "2936200": County("磯城", "しき", "Shiki"),  # 三宅町
    "2945200": County("吉野", "よしの", "Yoshino"),  # 川上村
    "3036200": County("有田", "ありだ", "Arida"),  # 広川町
    "3038100": County("日高", "ひだか", "Hidaka"),  # 美浜町
    "3038200": County("日高", "ひだか", "Hidaka"),  # 日高町
    "3039000": County("日高", "ひだか", "Hidaka"),  # 印南町
    "3132500": County("八頭", "やず", "Yazu"),  # 若桜町
    "3138900": County("西伯", "さいはく", "Saihaku"),  # 南部町
    "3140200": County("日野", "ひの", "Hino"),  # 日野町
    "3244800": County("邑智", "おおち", "Ochi"),  # 美郷町
    "3366600": County("久米", "くめ", "Kume"),  # 美咲町
    "3840100": County("伊予", "いよ", "Iyo"),  # 松前町
    "3848800": County("北宇和", "きたうわ", "Kitauwa"),  # 鬼北町
    "3941000": County("高岡", "たかおか", "Takaoka"),  # 日高村
    "3941100": County("高岡", "たかおか", "Takaoka"),  # 津野町
    "4054400": County("八女", "やめ", "Yame"),  # 広川町
    "4060500": County("田川", "たがわ", "Tagawa"),  # 川崎町
    "4334800": County("下益城", "しもましき", "Shimomashiki"),  # 美里町
    "4342400": County("阿蘇", "あそ", "Aso"),  # 小国町
    "4342800": County("阿蘇", "あそ", "Aso"),  # 高森町
    "4343200": County("阿蘇", "あそ", "Aso"),  # 西原村
    "4344700": County("上益城", "かみましき", "Kamimashiki"),  # 山都町
    "4540600": County("児湯", "こゆ", "Koyu"),  # 都農町
    "4543100": County("東臼杵", "ひがしうすき", "Higashiusuki"),  # 美郷町
    "4630300": County("鹿児島", "かごしま", "Kagoshima"),  # 三島村
    "4630400": County("鹿児島", "かごしま", "Kagoshima"),  # 十島村
    "4652300": County("大島", "おおしま", "Oshima"),  # 大和村
    "4732900": County("中頭", "なかがみ", "Nakagami"),  # 西原町
}
