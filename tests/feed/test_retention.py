"""What may still stand is read again at a restart, whatever has come since."""

import re
from datetime import UTC, datetime, timedelta

import pytest

import denbun
from denbun import Tracker, catalog
from denbun.catalog import retention
from denbun.feed import FeedClient
from denbun.state.registry import FAMILIES, family_of
from tests import written as w
from tests.feed.test_feed import FEED, LONG_FEED, atom

NOW = datetime(2026, 3, 1, 3, 40, tzinfo=UTC)
PLACES = ("高知市", "室戸市", "阿蘇市")
# The written telegrams that state something.
STATING = {name: xml for name, xml in w.ALL.items() if family_of(denbun.read(xml))}
del STATING["VXSE45 cancelled"], STATING["VTSE41 lifted"]
STATING["VFVO52"] = w.edit(w.ERUPTION, "推定噴煙流向報", "噴火に関する火山観測報")


def test_every_declared_type_is_a_product():
    codes = [each.type_code for each in catalog.PRODUCTS]
    starts = [start for each in retention.RETENTIONS for start in each.types]
    assert [start for start in starts if not any(code.startswith(start) for code in codes)] == []
    declared = {each for each in vars(retention).values() if isinstance(each, retention.Retention)}
    assert declared == {*retention.RETENTIONS, retention.NOTHING_STANDS}


def test_every_family_is_tried_below_and_is_declared():
    assert {family_of(denbun.read(xml)) for xml in STATING.values()} == set(FAMILIES)
    assert [name for name in STATING if retention.retention_of(name) is retention.NOTHING_STANDS] == []


@pytest.mark.parametrize(("hours", "may_stand"), [(6, True), (6.01, False)])
def test_a_name_may_be_twice_as_old_as_its_statements_last(hours, may_stand):
    assert retention.TORNADO.may_stand(timedelta(hours=hours)) == may_stand
    assert retention.FLOOD.may_stand(timedelta(days=9999))


def save(folder, time, type_code, office, xml):
    path = folder / f"{time:%Y%m%d%H%M%S}_0_{type_code.replace('ii', '60')}_{office}.xml"
    path.write_text(xml, encoding="utf-8")
    return path


def elsewhere(xml, number):
    """From another office, on another event, and for no town of `PLACES`."""
    xml = re.sub("(?<=<EditorialOffice>)[^<]*", "札幌管区気象台", xml)
    xml = re.sub("(?<=<EventID>)[^<]+", f"{number % 3}", xml)
    return re.sub("(?<=<Code>)(39|43)(?=[0-9]{4,5}<)", "01", xml)


def restarted(folder):
    with FeedClient("http://127.0.0.1:1/feed.xml", save=folder, tracker=(tracker := Tracker())):
        return tracker


def situations(tracker, now):
    return [tracker.situation(place, now).to_dict() for place in PLACES]


@pytest.fixture(scope="module")
def routine(tmp_path_factory):
    """A month of them, one an hour: more than a restart reads of anything. They say nothing of `PLACES`."""
    folder = tmp_path_factory.mktemp("routine")
    kinds = {"VPFD50": w.WEATHER, "VPFD61": w.ALL["VPFD61"], "VPWW55": w.ALL["VPWW55"], "VZSE40": w.NOTICE}
    for hour in range(720):
        for type_code, xml in kinds.items():
            save(folder, NOW + timedelta(hours=hour), type_code, "016000", elsewhere(xml, hour))
    return list(folder.iterdir())


@pytest.mark.heavy
@pytest.mark.filterwarnings("ignore:`now` is")
@pytest.mark.parametrize("office", ["390000", "0123456789abcdef"], ids=["JMA's names", "DMDATA's names"])
@pytest.mark.parametrize("family", FAMILIES, ids=lambda each: type(each).__name__)
def test_a_restart_under_a_month_of_routine_telegrams_gives_the_same_situation(tmp_path, routine, family, office):
    own = {name: xml for name, xml in STATING.items() if family_of(denbun.read(xml)) is family}
    running, times = Tracker(), []
    for number, (name, xml) in enumerate(own.items()):
        times.append(denbun.read(xml).sent_at)
        running.add(save(tmp_path, times[-1].astimezone(UTC) - timedelta(seconds=number), name[:6], office, xml))
    for path in routine:
        if "VPFD61" in own and "VPFD61" in path.name and path.name > "20260308":
            continue  # an outlook is for a week, so by these it would have lapsed
        (tmp_path / path.name.replace("016000", office.replace("390000", "016000"))).hardlink_to(path)
    # The routine ones are copies of these, which a running tracker would take as repeats.
    for xml in {path.read_bytes() for path in routine}:
        running.add(xml)
    now, again = min(times) + timedelta(minutes=4), restarted(tmp_path)
    assert situations(again, now) == situations(running, now)
    # The written eruption names no town, so only the nation has it.
    assert situations(running, now) != situations(Tracker(), now) or "VFVO52" in own
    assert {each.title for each in again.newest()} == {each.title for each in running.newest()}


@pytest.mark.parametrize("type_code", ["VPFT50", "VPHW51", "VXKOii", "VFVO50", "VPWW55", "VPBS50", "VPTWii"])
def test_others_of_its_own_type_do_not_crowd_it_out(tmp_path, type_code):
    """DMDATA's names tell no office, and no name tells a river or a volcano."""
    wanted = save(tmp_path, NOW, type_code, "0123456789abcdef", w.ALL[type_code])
    for number in range(1, 600):
        save(tmp_path, NOW + timedelta(seconds=number), type_code, "abcdef", elsewhere(w.ALL[type_code], number))
    assert restarted(tmp_path).latest(denbun.read(wanted).key) is not None


def test_drills_do_not_crowd_out_a_real_warning(tmp_path):
    save(tmp_path, NOW, "VPWW55", "390000", w.rain({w.KOCHI: "43"}))
    for number in range(1, 20):
        save(tmp_path, NOW + timedelta(minutes=number), "VPWW55", "390000", w.rain({w.KOCHI: ""}, status="訓練"))
    assert restarted(tmp_path).warnings(w.KOCHI).level == 4


def test_a_first_start_looks_back_for_whatever_may_stand_and_is_not_repeated(server, connect):
    hours = {"VFVO50": 100, "VPHW51": 5, "VPBS50": 7, "VXSE53": 20, "VXSE51": 50, "VPWW55": 1, "VPFD50": 1}
    entries = ""
    for type_code, age in hours.items():
        time = datetime.now(UTC) - timedelta(hours=age)
        path = f"/data/{time:%Y%m%d%H%M%S}_0_{type_code}_390000.xml"
        server.files[path] = w.ALL[type_code].encode()
        entries += f'<entry><updated>{time.isoformat()}</updated><link href="{path}"/></entry>'
    server.files |= {FEED: atom([]), LONG_FEED: atom([]).replace(b"</feed>", f"{entries}</feed>".encode())}
    assert [each.entry.type_code for each in connect(look_back=True).poll()] == ["VFVO50", "VXSE53", "VPHW51"]


def test_a_long_feed_that_has_nothing_of_that_kind_is_not_fetched(server, connect):
    server.files["/feed/regular.xml"] = atom([])
    list(connect(feed=server.url + "/feed/regular.xml", look_back=True).poll())
    assert server.paths == ["/feed/regular.xml"]
