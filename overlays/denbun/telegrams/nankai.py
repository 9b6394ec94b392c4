"""Nankai Trough information (VYSE50-52, and VXSE56 before them) and its northern counterpart (VYSE60)."""

import re
from functools import cached_property

from denbun import catalog
from denbun.telegrams.bodies import (
    seis_body,
)
from denbun.telegrams.telegram import Telegram
from denbun.values.nankai import (
    EXTRA_INFORMATION,
    TITLE_OF_2017,
    NankaiKeyword,
    NankaiTitle,
    read_nankai_title,
)
from denbun.values.terms import read_term
from denbun.values.text import folded, prose, trimmed

_COMMENTARIES = (NankaiKeyword.REGULAR_COMMENTARY, NankaiKeyword.EXTRA_COMMENTARY)


def _title_line(text: str | None) -> NankaiTitle | None:
    return read_nankai_title((text or "").strip().partition("\n")[0])


def _headline_kind(telegram: Telegram) -> str | None:
    match = re.search(TITLE_OF_2017 + r"\((定例|臨時)\)", folded(telegram.report.head.headline.text or ""))
    return match[1] if match else None


def carries_nankai_information(telegram: Telegram) -> bool:
    """Whether a VXSE56 is one of the forms of notice 472 or manual p184, not a mere mention of the trough."""
    return bool(_headline_kind(telegram) or _title_line(telegram.text))


class MegaquakeBulletin(Telegram):
    """Prose on the chance of a great earthquake. Its EventID is an arbitrary number (manual p59, p62)."""

    @cached_property
    def text(self) -> str | None:
        """The main text. In a cancellation, its reason."""
        info = seis_body(self).earthquake_info
        texts = [prose(info.text) if info else None, prose(getattr(self.report.body, "text", None))]
        return "\n\n".join(filter(None, texts)) or None

    @cached_property
    def appendix(self) -> str | None:
        """Background for reference (参考情報), in Japanese. `None` if there is none."""
        info = seis_body(self).earthquake_info
        return prose(info.appendix) if info else None


class SubsequentEarthquakeAdvisory(MegaquakeBulletin):
    """A larger earthquake may follow off Hokkaido and Sanriku (北海道・三陸沖後発地震注意情報), VYSE60."""


class NankaiTroughReport(MegaquakeBulletin):
    """News of the chance of a great earthquake in the Nankai Trough (南海トラフ地震に関連する情報).

    In VXSE56, `text` is the whole bulletin, its sections included.
    """

    @cached_property
    def _text_title(self) -> NankaiTitle | None:
        return None if seis_body(self).earthquake_info else _title_line(seis_body(self).text)

    def _choose(self, candidates: tuple[catalog.Product, ...]) -> str | None:
        if len(candidates) == 1:
            return candidates[0].type_code
        return "VYSE52" if self.is_regular else "VYSE51"

    @cached_property
    def keyword_code(self) -> str | None:
        """The code of `keyword`, from the table `nankai_serial`. 111, 112 and 113 all mean under analysis (調査中)."""
        info = seis_body(self).earthquake_info
        return trimmed(info.info_serial.code) if info and info.info_serial else None

    @cached_property
    def keyword(self) -> NankaiKeyword | None:
        """The stage or the kind of commentary. `None` in the 2017 form, which had no keywords."""
        info = seis_body(self).earthquake_info
        if info and info.info_serial:
            return read_term(NankaiKeyword, info.info_serial.name)
        title = self._text_title or (None if self.is_cancelled else read_nankai_title(self.head_title))
        return title.keyword if title else None

    @cached_property
    def stage(self) -> NankaiKeyword | None:
        """The keyword of extra information (臨時情報). `None` for a commentary, which leaves the stage as it is."""
        is_commentary = self.keyword in _COMMENTARIES or (self._text_title is None and self.title != EXTRA_INFORMATION)
        return None if is_commentary else self.keyword

    @cached_property
    def is_regular(self) -> bool:
        """Whether it is from the monthly meeting (定例)."""
        if kind := _headline_kind(self):
            return kind == "定例"
        if self.keyword:
            return self.keyword == NankaiKeyword.REGULAR_COMMENTARY
        if self._text_title:
            return self._text_title.is_regular
        return self.title != EXTRA_INFORMATION and self.serial is None  # only extra commentaries count (p60)

    @cached_property
    def is_extra(self) -> bool:
        """Whether something observed prompted it (臨時). It is the opposite of `is_regular`."""
        return not self.is_regular

    @cached_property
    def number(self) -> int | None:
        """Its place in a numbered run of bulletins, the N of 第N号. `None` if it has none."""
        return self._text_title.number if self._text_title else self.serial

    @cached_property
    def appendix(self) -> str | None:
        """Background for reference (参考情報), in Japanese. `None` if there is none."""
        info = seis_body(self).earthquake_info
        return prose(info.appendix) if info else self._section("（参考）")

    @cached_property
    def next_advisory(self) -> str | None:
        """When the next bulletin is planned (次回発表予定), in Japanese. `None` if it does not say."""
        return prose(seis_body(self).next_advisory) or self._section("次回発表予定")

    def _section(self, heading: str) -> str | None:
        """The text under a heading such as `＊＊　次回発表予定　＊＊` in a VXSE56."""
        pieces = re.split(r"(?m)^[ 　]*＊＊([^＊\n]+)＊＊[ 　]*$", seis_body(self).text or "")
        return next(
            (prose(text) for name, text in zip(pieces[1::2], pieces[2::2], strict=True) if heading in name),
            None,
        )
