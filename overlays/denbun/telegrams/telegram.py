"""What every telegram has."""

import re
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Any, NoReturn

from denbun import catalog
from denbun.catalog.versions import is_supported
from denbun.telegrams.comments import Comment, comment_forms, read_comments
from denbun.values.finding import Finding
from denbun.values.terms import Term, term_of
from denbun.values.text import prose, trimmed
from denbun.values.time import in_jst
from denbun.values.value import Dumpable, Value, cached_attributes, plain
from denbun.values.version import InfoKindVersion
from denbun_models import Report, Status as Status, seis


class InfoType(Term):
    """Whether a telegram is an ordinary issue, a correction, a cancellation or a delayed one (情報形態)."""

    ISSUED = "発表", "issued"
    CORRECTION = "訂正", "correction"
    CANCELLATION = "取消", "cancellation"
    DELAYED = "遅延", "delayed"


@dataclass(frozen=True, kw_only=True)
class TelegramKey(Value):
    """Names a series of telegrams, JMA's independent information unit (独立した情報単位, manual p48)."""

    title: str
    """The name of the product (Control/Title)."""
    status: Status | str
    """`Status.NORMAL` for all real telegrams. Drills and tests form series of their own."""
    event_ids: tuple[str, ...]
    """The identifiers in Head/EventID. Empty for products that have none, such as weather warnings."""
    office: str | None = None
    """The issuing office. `None` for earthquakes, tsunamis and ash warnings, where another may take over."""


class Telegram(Dumpable):
    """A read-only view of a `Report`. What the telegram does not state is `None` or empty.

    Check `is_real` and `is_cancelled` before alerting anyone.
    """

    report: Report
    """Everything that the telegram holds. Attributes are computed from it once, so do not change it."""
    _stated_type_code: str | None
    _damage: tuple[Finding, ...]

    def __init__(self, report: Report, type_code: str | None = None, damage: tuple[Finding, ...] = ()) -> None:
        vars(self).update(report=report, _stated_type_code=type_code, _damage=damage)

    @cached_property
    def title(self) -> str:
        """Control/Title, which names the product."""
        return self.report.control.title.strip()

    @cached_property
    def head_title(self) -> str:
        """Head/Title, which is meant for people and varies within a product."""
        return self.report.head.title.strip()

    @cached_property
    def type_code(self) -> str | None:
        """The data type code, such as `VXSE53`. The XML lacks it, so it comes from the catalog.

        An envelope or a file name may settle what the catalog cannot. Without one, VXSE41 reads as VXSE44.
        """
        candidates = catalog.products(self.title)
        stated = self._stated_type_code
        if stated and any(catalog.is_code_of(each, stated) for each in candidates):
            return stated
        if candidates:
            return self._choose(candidates)
        # A misnamed file must not pass for a product that it is not.
        return None if stated and any(catalog.is_code_of(each, stated) for each in catalog.PRODUCTS) else stated

    def _choose(self, candidates: tuple[catalog.Product, ...]) -> str | None:
        reached = [each for each in candidates if self.version >= each.versions[0]]
        return max(reached or candidates, key=lambda each: each.versions[0]).type_code

    @cached_property
    def status(self) -> Status | str:
        """Real (通常), drill (訓練) or test (試験). Any other status stays plain text. See `is_real`."""
        text = self.report.control.status.strip()
        return next((member for member in Status if member == text), text)

    @cached_property
    def is_real(self) -> bool:
        """False for drills (訓練), tests (試験) and any status that this release does not know."""
        # CCA, RRA and AAA are WMO's marks for corrected, delayed and amended real bulletins.
        return self.status == Status.NORMAL or bool(re.fullmatch("(CC|RR|AA)[A-Z]", self.status))

    @cached_property
    def info_type(self) -> InfoType:
        """Whether it is an ordinary issue, a correction or a cancellation. A lifting is an ordinary issue."""
        return term_of(InfoType, self.report.head.info_type.strip())

    @cached_property
    def is_cancelled(self) -> bool:
        """Whether the whole series is withdrawn (取消, manual p58). The view then states nothing but `text`."""
        return self.info_type == InfoType.CANCELLATION

    @cached_property
    def event_ids(self) -> tuple[str, ...]:
        """JMA's identifiers of the event (EventID), not times. A tsunami may have several, and some products none."""
        return tuple(self.report.head.event_id.split())

    @cached_property
    def serial(self) -> int | None:
        """Its number in its series (情報番号), or `None` if it has none. Order telegrams by `sent_at`, not by this."""
        text = self.report.head.serial.strip()
        return int(text) if text.isdecimal() and len(text) < 20 else None

    @cached_property
    def info_kind(self) -> str:
        """The name of its format (Head/InfoKind), which several products may share."""
        return self.report.head.info_kind.strip()

    @cached_property
    def version(self) -> InfoKindVersion:
        """The version of the format that `info_kind` names, such as `1.2_0`."""
        return InfoKindVersion(self.report.head.info_kind_version.strip())

    @cached_property
    def sent_at(self) -> datetime:
        """Control/DateTime, which orders a series (manual p10). In JST, though the XML has it in UTC."""
        return in_jst(self.report.control.date_time)

    @cached_property
    def reported_at(self) -> datetime:
        """Head/ReportDateTime, the official time of the announcement."""
        return self.report.head.report_date_time

    @cached_property
    def valid_until(self) -> datetime | None:
        """When it lapses without a further telegram, as a tsunami forecast or an ash fall forecast does."""
        return None if self.is_cancelled else self.report.head.valid_date_time

    @cached_property
    def office(self) -> str:
        """The Japanese name of the office that wrote it (Control/EditorialOffice)."""
        return self.report.control.editorial_office.strip()

    @cached_property
    def headline(self) -> str | None:
        """The headline (見出し文). A cancellation keeps it only if it says so: some still announce the event."""
        text = prose(self.report.head.headline.text)
        return None if self.is_cancelled and not re.search("取り?消", text or "") else text

    @cached_property
    def text(self) -> str | None:
        """The free text of the body. In a cancellation, its reason."""
        text = getattr(self.report.body, "text", None)
        return prose(text)

    @property
    def _comments(self) -> seis.Comment | None:
        body = self.report.body
        return body.comments if isinstance(body, seis.Body) and not self.is_cancelled else None

    @cached_property
    def comments(self) -> tuple[Comment, ...]:
        """The fixed comments (固定付加文), one for each code."""
        return tuple(comment for form in comment_forms(self._comments) for comment in read_comments(form))

    @cached_property
    def free_comment(self) -> str | None:
        """The freely worded comment (自由付加文) of an earthquake or tsunami telegram. `None` if there is none."""
        return prose(self._comments.free_form_comment) if self._comments else None

    @cached_property
    def key(self) -> TelegramKey:
        """What names its series. A newer telegram of the same series replaces this one."""
        is_nationwide = isinstance(self.report.body, seis.Body) or self.type_code == "VFVO70"
        return TelegramKey(
            title=self.title,
            status=Status.NORMAL if self.is_real else self.status,
            event_ids=self.event_ids,
            office=None if is_nationwide else trimmed(self.office),
        )

    @cached_property
    def damage(self) -> tuple[Finding, ...]:
        """What could not be read, after `read(..., strict=False)`. If there is any, silence does not mean "none"."""
        return self._damage

    def supports(self, feature: catalog.Feature | str) -> bool:
        """Whether this kind and version of telegram can say a `Feature`, or has a place for a field.

        A field is named as in `seis.IntensityArea.forecast_lg_int`. If the answer is false, `None` there means "this
        format cannot say". A product that the catalog lacks gives false, with a warning.
        """
        name = self.info_kind if catalog.known_versions(self.info_kind) else self.title
        return is_supported(name, self.version, feature)

    def to_dict(self) -> dict[str, Any]:
        """The view's attributes as JSON-safe data. To store a telegram, use `denbun.to_dict(telegram.report)`."""
        view: type = type(self)
        return {"view": view.__name__} | {name: self._plain(name) for name in cached_attributes(view)}

    def _plain(self, name: str) -> Any:
        return plain(getattr(self, name))

    def keys(self) -> list[str]:
        """The keys of `to_dict`. It makes `dict(view)` work, by which frameworks such as FastAPI read an object."""
        view: type = type(self)
        return ["view", *cached_attributes(view)]

    def __getitem__(self, name: str) -> Any:
        if name not in self.keys():
            raise KeyError(name)
        return type(self).__name__ if name == "view" else self._plain(name)

    __iter__ = None  # or Python would try to iterate through __getitem__

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError(f"{type(self).__name__} is read-only: use dataclasses.replace on its report")

    def __delattr__(self, name: str) -> NoReturn:
        self.__setattr__(name, None)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.report, self._stated_type_code, self._damage)

    def __eq__(self, other: object) -> bool:
        return self.report == other.report if isinstance(other, Telegram) else NotImplemented

    def __hash__(self) -> int:
        return hash((self.key, self.sent_at))

    def __repr__(self) -> str:
        facts = [self.title, self.status, self.info_type, *self.event_ids, self.sent_at.isoformat(), *self._gist()]
        return f"<{type(self).__name__} {' '.join(str(fact) for fact in facts if fact)[:300]!r}>"

    def _gist(self) -> list[object]:
        """What happened, for the repr."""
        return [self.head_title if self.head_title != self.title else None]
