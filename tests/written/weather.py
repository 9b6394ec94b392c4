"""Weather hazards."""

from tests.written.envelope import information, name_only, named, telegram

WEATHER = telegram(
    "府県天気予報",
    f"""<MeteorologicalInfos type="区域予報"><MeteorologicalInfo><DateTime>2026-03-01T12:00:00+09:00</DateTime>
<Duration>P1M</Duration><Item><Kind><Property><Type>風</Type><WindSpeedPart>
<eb:WindSpeed type="風速" unit="m/s" refID="01"> 2.50</eb:WindSpeed><eb:WindSpeed type="最大風速"/>
</WindSpeedPart></Property></Kind><Area>{named("高知県", "390000")}</Area></Item></MeteorologicalInfo></MeteorologicalInfos>
<Comment><Text type="補足">晴れ</Text><Code>9001  9002
</Code></Comment>""",
    schema="mete",
    event="",
    information=information("気象", "府県", (name_only("強風"), [("高知県", "390000")])),
)
