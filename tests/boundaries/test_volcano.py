"""The edges of the rules for volcanic warnings, eruptions and ash."""

from datetime import datetime

import pytest

import denbun
from denbun import JST, AlertLevel, Severity, Tracker
from tests import written as w
from tests.state.telling import messages, situation_after, told, tracker_of
from tests.written.volcano import _VOLCANO, _volcanic

TAKAMORI = f'<Areas codeType="気象・地震・火山情報／市町村等"><Area>{w.named(*w.TAKAMORI)}</Area></Areas>'
LIFTED = w.edit(
    w.volcanic_warning(time="13:00:00"),
    w.named("火口周辺警報", "02") + "<Condition>発表", w.named("噴火予報：警報解除", "04") + "<Condition>解除",
    w.named("火口周辺警報：入山規制等", "43"), w.named("活火山であることに留意", "45"),
)  # fmt: skip


def test_the_nation_is_told_a_volcanos_levels_and_the_severity_of_its_towns():
    (change,) = Tracker().update(w.volcanic_warning())
    assert (change.kind, change.previous_level, change.level) == ("lowered", AlertLevel.FOUR, AlertLevel.THREE)
    assert [each.severity for each in change.alerts if each.code is None] == [Severity.WARNING]


def test_a_town_that_missed_the_warning_is_told_of_its_lowering():
    assert [each.split()[1] for each in told("阿蘇市", w.volcanic_warning())[0]] == ["lowered"]


@pytest.mark.parametrize(("minute", "has_stones"), [(34, True), (35, False)])
def test_stones_end_with_the_last_period_that_names_the_town(minute, has_stones):
    """They fall on Aso until 12:35, and on Takamori for another half hour."""
    later = f"""<AshInfo type="予報　２時間後"><StartTime>2026-03-01T12:35:00+09:00</StartTime>
<EndTime>2026-03-01T13:05:00+09:00</EndTime><Item><Kind>{w.named("小さな噴石の落下", "75")}</Kind>{TAKAMORI}</Item></AshInfo>"""
    forecast = w.edit(
        w.ASH, "<EndTime>2026-03-01T13:05", "<EndTime>2026-03-01T12:35", "</AshInfos>", f"{later}</AshInfos>"
    )
    alerts = situation_after("阿蘇市", forecast, now=datetime(2026, 3, 1, 12, minute, tzinfo=JST)).alerts
    assert any(each.detail.has_lapilli for each in alerts) is has_stones


def test_each_whole_ash_warning_replaces_the_last():
    first = w.ash_warning((*w.ASO, "02", "発表", "00"))
    second = w.ash_warning((*w.TAKAMORI, "01", "発表", "00"), time="13:00:00")
    assert [each.code for each in tracker_of(first, second).ash_warnings()] == [w.TAKAMORI[1]]


def test_stones_that_will_fall_for_longer_are_news():
    stones = w.cut(w.cut(w.ASH[w.ASH.index("<AshInfos") :], "Item"), "Item")
    first = w.ASH[: w.ASH.index("<AshInfos")] + stones
    second = w.edit(first, "03:05:00Z", "03:15:00Z").replace("13:05", "13:15")
    assert told("阿蘇市", first, second) == [["ash_forecast issued None"], ["ash_forecast revised None"]]


def test_a_lifting_for_the_nation_lists_only_its_towns():
    (change,) = tracker_of(w.volcanic_warning()).update(LIFTED)
    assert (change.kind, [area.code for area in change.areas]) == ("lifted", [w.ASO[1]])


def test_a_damaged_telegram_lifts_the_towns_that_it_can_name():
    damaged = denbun.read(w.edit(LIFTED, "<VolcanoInfoContent>", "<VolcanoInfo/><VolcanoInfoContent>"), strict=False)
    assert damaged.damage
    assert situation_after("阿蘇市", w.volcanic_warning(), damaged).alerts == ()


def eruption(title, **options):
    time = "<EventTime><EventDateTime>2026-03-01T11:58:00+09:00</EventDateTime><EventDateTimeUTC>2026-03-01T02:58:00Z</EventDateTimeUTC></EventTime>"
    kind = f"<Kind>{w.named('噴火', '52')}</Kind>"
    body = _volcanic(title, time + kind + _VOLCANO) + _volcanic(f"{title}（対象市町村等）", kind + TAKAMORI)
    return w.telegram(title, body, schema="volc", event="20260301115800_503", **options)


def test_an_eruption_notice_is_a_warning_and_new_even_after_an_observation_of_it():
    observation, notice = eruption("噴火に関する火山観測報"), eruption("噴火速報", version="1.2_0", time="12:06:00")
    changes = [each.changes[0] for each in messages(w.TAKAMORI[1], observation, notice)]
    assert [(each.kind, each.severity) for each in changes] == [("issued", "information"), ("issued", "warning")]
