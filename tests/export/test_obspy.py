import io

import pytest

import denbun
from denbun import export
from tests import jma, written as w
from tests.written import edit
from tests.xml_tools import tree

pytestmark = pytest.mark.heavy
obspy = pytest.importorskip("obspy")
_validate = pytest.importorskip("obspy.io.quakeml.core")._validate


def events(xml, tmp_path, **options):
    (path := tmp_path / "telegram.xml").write_text(xml, encoding="utf-8")
    return obspy.read_events(str(path), **options)


def test_read_events_gives_valid_quakeml(tmp_path):
    events(w.update(), tmp_path).write(quakeml := str(tmp_path / "quakeml.xml"), format="QUAKEML")
    assert _validate(quakeml)
    (event,) = obspy.read_events(quakeml)
    origin, magnitude = event.preferred_origin(), event.preferred_magnitude()
    assert (origin.latitude, origin.longitude, origin.depth) == (33.125, 134.2, 33_000)
    assert origin.time == obspy.UTCDateTime("2026-03-01T02:59:55Z")
    assert (magnitude.mag, magnitude.magnitude_type, event.event_descriptions[0].text) == (7.0, "Mj", "四国沖")


def test_an_open_file():
    assert len(obspy.read_events(io.BytesIO(w.hypocenter().encode()))) == 1


@pytest.mark.parametrize("xml", [w.PLUM_ONLY, w.flash(), w.cancelled(w.hypocenter()), w.WEATHER])
def test_telegrams_without_an_earthquake(xml, tmp_path):
    assert len(events(xml, tmp_path, include_drills=True)) == 0


def test_drills_only_on_request(tmp_path):
    assert len(events(w.hypocenter(status="訓練"), tmp_path)) == 0
    assert events(w.hypocenter(status="訓練"), tmp_path, include_drills=True)[0].event_type == "not existing"


def test_a_giant_earthquake_has_no_number(tmp_path):
    (event,) = events(edit(w.tsunami_warning(), ">6.8<", ">NaN<", "Ｍ６．８", "Ｍ８を超える巨大地震"), tmp_path)
    assert (event.magnitudes, "above 8" in event.comments[0].text) == ([], True)


def test_other_files_are_not_claimed(tmp_path):
    with pytest.raises(TypeError, match="Unknown format"):
        events("<other/>", tmp_path)


def test_one_event_has_an_origin_from_each_report():
    telegrams = [w.update(), w.eew(), w.intensities(), w.intensities(), w.hypocenter(), w.cancelled(w.hypocenter())]
    drill, real = export.to_obspy(denbun.read_all(telegrams, w.eew(serial=1, status="訓練")), include_drills=True)
    assert [each.mag for each in real.magnitudes] == [6.8, 6.8, 7.0]
    assert (real.preferred_origin().latitude, real.preferred_magnitude().mag) == (33.125, 7.0)
    assert real.resource_id != drill.resource_id


def test_the_issued_telegrams_have_no_repeated_id(tmp_path):
    paths = [*jma.path("issued").iterdir(), *jma.noto()]
    roots = [tree(path.read_bytes()) for path in paths]
    event_ids = {root.findtext(".//{*}EventID") for root in roots if root.find(".//{*}Hypocenter") is not None}
    export.to_obspy(denbun.read_all(paths)).write(quakeml := str(tmp_path / "all.xml"), format="QUAKEML")
    identifiers = tree((tmp_path / "all.xml").read_bytes()).xpath("//@publicID")
    assert _validate(quakeml)
    assert (len(obspy.read_events(quakeml)), len(identifiers)) == (len(event_ids), len(set(identifiers)))


def test_a_foreign_solution_keeps_its_agency():
    (event,) = export.to_obspy(denbun.read(jma.case("distant-ptwc")))
    assert event.preferred_origin().creation_info.agency_id == "PTWC"
