"""Earthquake reports (震度速報 and 地震情報): VXSE51, 52, 53 and 61."""

from datetime import datetime
from functools import cached_property

from denbun.telegrams.bodies import (
    earthquake_of,
)
from denbun.telegrams.observations import ObservedTelegram
from denbun.values.terms import Term


class TsunamiOutlook(Term):
    """What an earthquake report's fixed comments say about a tsunami in Japan."""

    WARNING_IN_FORCE = "warning_in_force", "tsunami warning or advisory in force", "津波警報等を発表中"
    INVESTIGATING = "investigating", "being investigated", "調査中"
    SLIGHT_CHANGE = "slight_change", "slight sea-level change, no damage expected", "若干の海面変動"
    NO_THREAT = "no_threat", "no tsunami threat to Japan", "日本への津波の心配なし"
    POSSIBLE_ABROAD = "possible_abroad", "possible abroad", "海外で津波発生の可能性"
    POSSIBLE = "possible", "possible if the source is under the sea", "震源が海底なら津波のおそれ"
    PENDING = "pending", "not yet known: watch for updates", "今後の情報に注意"


# The first outlook that has one of its codes wins.
_OUTLOOK_CODES = {
    TsunamiOutlook.WARNING_IN_FORCE: {"0211"},
    TsunamiOutlook.INVESTIGATING: {"0229"},
    TsunamiOutlook.SLIGHT_CHANGE: {"0212", "0213", "0214"},
    TsunamiOutlook.NO_THREAT: {"0215", "0230"},
    TsunamiOutlook.POSSIBLE_ABROAD: {"0221", "0222", "0223", "0224", "0225", "0226", "0227"},
    TsunamiOutlook.POSSIBLE: {"0216", "0228"},
    TsunamiOutlook.PENDING: {"0217"},
}
# 0245 took the place of the other three on 2013-11-25.
_NO_STRONG_SHAKING = {"0242", "0243", "0244", "0245"}


class ShakingReport(ObservedTelegram):
    """What earthquake and long-period reports share. Neither is a kind of the other, so no bot alerts twice."""

    @cached_property
    def _comment_codes(self) -> set[str | None]:
        # Samples of version 1.0_0 give the sentence of 0215 the code 0203, which no table has.
        is_old_0215 = any(comment.text == "この地震による津波の心配はありません。" for comment in self.comments)
        return {comment.code for comment in self.comments} | ({"0215"} if is_old_0215 else set())

    @cached_property
    def detected_at(self) -> datetime | None:
        """When the first station felt it. An intensity flash gives this as TargetDateTime (manual p9)."""
        if earthquake := earthquake_of(self):
            return earthquake.arrival_time
        return self.report.head.target_date_time if self.type_code == "VXSE51" and not self.is_cancelled else None

    @cached_property
    def is_distant(self) -> bool:
        """Whether it reports an earthquake far from Japan (遠地地震に関する情報)."""
        return "遠地地震" in self.head_title

    @cached_property
    def mentions_eruption(self) -> bool:
        """A distant "earthquake" may be an eruption, which JMA admits only in `free_comment`."""
        return self.is_distant and "噴火" in (self.free_comment or "")

    @cached_property
    def tsunami_outlook(self) -> TsunamiOutlook | None:
        """`None` if the comments do not say, which does not mean that there is no threat."""
        return next((outlook for outlook, codes in _OUTLOOK_CODES.items() if codes & self._comment_codes), None)

    @cached_property
    def is_tsunami_possible_abroad(self) -> bool:
        """Near the source or across an ocean. It can be so although `tsunami_outlook` sees no threat to Japan."""
        return bool(_OUTLOOK_CODES[TsunamiOutlook.POSSIBLE_ABROAD] & self._comment_codes)

    @cached_property
    def is_hypocenter_corrected(self) -> bool:
        """Whether it corrects the hypocentre (comment 0256). Its `info_type` is still `ISSUED` (manual p139)."""
        return "0256" in self._comment_codes

    @cached_property
    def had_early_warning(self) -> bool:
        """Whether a comment says that an early warning (緊急地震速報) was issued for this earthquake."""
        return "0241" in self._comment_codes or self.had_early_warning_without_strong_shaking

    @cached_property
    def had_early_warning_without_strong_shaking(self) -> bool:
        """Whether a comment says that an early warning was issued, but that no strong shaking was observed."""
        return bool(_NO_STRONG_SHAKING & self._comment_codes)


class EarthquakeReport(ShakingReport):
    """A report on an earthquake that has happened (地震情報). VXSE53 has its hypocentre and its intensities.

    VXSE51 has intensities but no hypocentre. VXSE52 and VXSE61 have a hypocentre but no intensities.
    """
