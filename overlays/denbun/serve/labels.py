"""The page's own words, in Japanese and English. Those of hazards are in `wording`."""

LABELS = {
    "title": ("防災情報", "Warnings"),
    "unofficial": ("非公式", "Unofficial"),
    "as_of": ("{time}現在", "As of {time}"),
    "drill": ("訓練　これは訓練です。実際の情報ではありません", "DRILL. This is not a real event."),
    "drill_mark": ("訓練", "DRILL"),
    "quiet": ("受信した警報や注意報はありません", "No warning has been received"),
    "unsure": ("警報や注意報の有無を確認できていません", "It is not known whether there are warnings"),
    "quiet_caveat": (
        "{time}から受信しています。届いていない情報があるかもしれません。",
        "Receiving since {time}. There may be warnings that have not arrived here.",
    ),
    "last_contact": ("配信元との最終通信：{time}", "Last contact with the source: {time}"),
    "no_contact": ("配信元とはまだ通信できていません", "There has been no contact with the source yet"),
    "no_early_warnings": (
        "この配信元からは緊急地震速報は届きません。",
        "This source has no earthquake early warnings.",
    ),
    "starting": (
        "これまでの情報を受信しています。表示はまだ最新ではありません。",
        "Earlier information is still being received. This page is not up to date yet.",
    ),
    "stale": (
        "配信元と通信できません。新しい警報は届きません。",
        "The source cannot be reached. New warnings will not appear.",
    ),
    "missing": (
        "取得できていない情報があります。表示が最新でないおそれがあります。",
        "Some information could not be fetched yet, so this page may be out of date.",
    ),
    "partial": ("配信元から届かない種類の情報があります：{names}", "The source does not send these: {names}"),
    "lost": (
        "サーバーと通信できません。新しい警報は届きません。再接続を試みています。",
        "The server cannot be reached. New warnings will not appear. Trying to reconnect.",
    ),
    "no_script": (
        "JavaScriptが無効のため、このページは30秒ごとに読み込み直します。",
        "Without JavaScript, this page reloads every 30 seconds.",
    ),
    "old": ("古い情報（更新停止中）", "Old: not updating"),
    "early_warning_caveat": (
        "緊急地震速報は誤報や誤差を含むことがあり、この画面には揺れより遅れて届くことがあります。",
        "An early warning can be wrong, and may reach this screen after the shaking.",
    ),
    "others": ("そのほかの情報", "Other alerts"),
    "unheard": ("受信していない情報", "Not heard"),
    "outlook": ("今後の見通し", "Outlook"),
    "outlook_caveat": ("見通しであり、警報ではありません。", "This is a forecast, and not a warning."),
    "calm_outlook": (
        "受信した見通しには、警報級の可能性や注意報級以上の予想はありません。",
        "The outlook received has no chance of a warning, and nothing of advisory class.",
    ),
    "no_outlook": ("見通しは受信していません。", "No outlook has been received."),
    "hours": ("時", "JST"),
    "map": ("地図", "Map"),
    "map_of": (
        "{place}の周辺の地図。内容は本文と同じです。",
        "A map around {place}. The text says the same of this place.",
    ),
    "no_shapes": (
        "地図を表示するには、サーバーで次のコマンドを一度実行してください。",
        "To show the map, run this once on the server.",
    ),
    "no_map": ("いまは地図を表示できません。", "The map cannot be shown now."),
    "recent": ("最近のお知らせ", "Recent messages"),
    "no_recent": ("受信を始めてから、お知らせはありません。", "There has been no message since the start."),
    "credit": (
        "出典：気象庁（防災情報XMLを加工して作成）。このページは非公式です。気象庁の発表と市町村の避難情報を確認してください。",
        "Source: Japan Meteorological Agency (JMA), edited. This page is unofficial. "
        "Follow JMA's own announcements and your municipality's evacuation orders.",
    ),
    "unknown_place": ("地域が見つかりません", "That place was not found"),
    "suggestions": ("次の地域ではありませんか。", "Did you mean one of these?"),
}
