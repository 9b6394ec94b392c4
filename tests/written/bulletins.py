"""Megaquake bulletins and notices."""

from tests.written.envelope import named, telegram


def nankai(keyword="巨大地震注意", code="130", serial="", **options):
    is_commentary = code.startswith("2")
    title = "南海トラフ地震関連解説情報" if is_commentary else "南海トラフ地震臨時情報"
    suffix = f"（第{serial}号）" if serial else "" if is_commentary else f"（{keyword}）"
    body = f"""<EarthquakeInfo type="南海トラフ地震に関連する情報"><InfoKind>{title}</InfoKind>
<InfoSerial codeType="地震関連情報番号コード">{named(keyword, code)}</InfoSerial>
<Text>本文です。</Text><Appendix>参考です。</Appendix></EarthquakeInfo><NextAdvisory>次は明日です。</NextAdvisory>"""
    return telegram(
        title,
        body,
        kind="南海トラフ地震に関連する情報",
        version="1.1_0",
        head_title=title + suffix,
        serial=serial,
        **options,
    )


SUBSEQUENT = telegram(
    "北海道・三陸沖後発地震注意情報",
    """<EarthquakeInfo type="北海道・三陸沖後発地震注意情報"><InfoKind>北海道・三陸沖後発地震注意情報</InfoKind>
<Text>本文です。</Text><Appendix>参考です。</Appendix></EarthquakeInfo>""",
    version="1.3_1",
    event="99999999999999",
)
NOTICE = telegram("地震・津波に関するお知らせ", "<Text>保守作業のお知らせです。</Text>")
VOLCANO_NOTICE = telegram("火山に関するお知らせ", "<Text>配信試験のお知らせです。</Text>", schema="volc")
