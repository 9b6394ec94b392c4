"""What a kana-kanji code telegram (かな漢字・コード電文) says."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime

from denbun.values.nankai import NankaiTitle, read_nankai_title
from denbun.values.time import JST
from denbun.values.value import Value

_PAGE_MARK = r"（([0-9０-９]{1,2})／[0-9０-９]+）(?:つづく)?\Z"


def read_time(digits: str) -> datetime:
    return datetime.strptime(digits, "%y%m%d%H%M%S").replace(tzinfo=JST)


@dataclass(frozen=True, kw_only=True)
class KanaPart(Value):
    """One transmission. A long telegram is sent as several."""

    remaining: int = 1
    """How many parts are left, this one included (the n of the code group Cnf)."""
    ends_groups: bool = True
    """False if the code groups go on in the next part (the f of the code group Cnf)."""
    groups: str = ""
    """The code groups after Cnf, without the closing 9999."""
    text: str = ""
    """The Japanese text of this part, with any page mark. Empty if it has only code groups."""
    has_end_mark: bool = True
    """Whether it ends with =. Only text that was sent alone is read without one."""


@dataclass(frozen=True, kw_only=True)
class OtherInformation(Value):
    """The groups of type 87 (地震情報（その他の情報）). Each is `None` if absent or filled with slashes."""

    reference_time: datetime | None
    """The time in the first code group, in JST. `None` if it is absent, filled with slashes or unreadable."""
    location_code: str | None
    """The group kkk as written. `None` if absent or filled with slashes, as in Nankai Trough information."""
    appendix_code: str | None
    """The group of added information as it is written (Afnnnnn), as in `A100000`. `None` if absent."""
    nankai: NankaiTitle | None
    """The title, if one of the first eight lines of the text names Nankai Trough information. Otherwise `None`."""


@dataclass(frozen=True, kw_only=True)
class KanaTelegram(Value, derived=("text", "groups", "is_real", "is_cancelled", "is_complete", "other_information")):
    """A telegram with its parts joined. Text that was sent alone has `None` for heading and codes."""

    heading: str | None = None
    """The data type and sender, as in `ｾﾞﾝｺｸｻｲｽﾓ1 ｷｼﾖｳ`."""
    type: str | None = None
    """The two digits that say what it is about (the group aa), such as `87` for other earthquake information."""
    office: str | None = None
    """The issuing office (the group bb): `03` is Tokyo and `04` Osaka."""
    kind: str | None = None
    """Its status (the group nn): `00` real, `01` drill, `10` and `11` their cancellations, `20` and `30` tests."""
    sent_at: datetime | None = None
    """When it was sent, in JST. `None` for text that was sent alone."""
    parts: tuple[KanaPart, ...]
    """The transmissions that it came in. A short telegram has one."""
    companions: "tuple[KanaTelegram, ...]" = ()
    """The other telegrams that followed this one in the same source."""

    @property
    def groups(self) -> str:
        """The code groups of all parts, on one line."""
        return " ".join(group for part in self.parts for group in part.groups.split())

    @property
    def text(self) -> str:
        """The text of all parts, without their page marks such as （１／４）つづく."""
        texts = [part.text.strip("\n") for part in self.parts]
        if len(texts) > 1:
            texts = [re.sub(_PAGE_MARK, "", text).rstrip("\n") for text in texts]
        return "\n".join(filter(None, texts))

    @property
    def is_real(self) -> bool | None:
        """False for a drill or a test. `None` for text that was sent alone, which does not say."""
        return None if self.kind is None else self.kind in ("00", "10")

    @property
    def is_cancelled(self) -> bool:
        """Whether it withdraws an earlier telegram (取消), real or drill."""
        return self.kind in ("10", "11")

    @property
    def is_complete(self) -> bool:
        """Whether the parts count down to 1 without a gap, from page 1 if they have page marks, and end properly.

        It is false for some of JMA's samples whose text looks whole.
        """
        first_page = re.search(_PAGE_MARK, self.parts[0].text) if self.parts else None
        return (
            [part.remaining for part in self.parts] == list(range(len(self.parts), 0, -1))
            and (first_page is None or int(first_page[1]) == 1)
            and all(part.has_end_mark for part in self.parts)
        )

    @property
    def other_information(self) -> OtherInformation | None:
        """The code groups, decoded. `None` unless `type` is `87`."""
        if self.type != "87":
            return None
        time, location, appendix, *_ = [*self.groups.split(), "", "", ""]
        reference_time = None
        if len(time) == 12:
            with suppress(ValueError):
                reference_time = read_time(time)
        titles = (read_nankai_title(line) for line in self.text.splitlines()[:8])
        return OtherInformation(
            reference_time=reference_time,
            location_code=location if location.strip("/") else None,
            appendix_code=appendix or None,
            nankai=next(filter(None, titles), None),
        )
