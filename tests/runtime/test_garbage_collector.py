"""The collector belongs to the whole process: another thread, or a fork, must never find it switched off."""

import gc
import sys
import weakref

import pytest

import denbun
from tests import written

CALLS = {"parse": denbun.parse, "check": denbun.check, "to_dict": lambda xml: denbun.read(xml).to_dict()}


@pytest.mark.parametrize("name", CALLS)
def test_it_is_on_wherever_another_thread_could_run(name):
    xml, states = written.intensities(), set()
    sys.setprofile(lambda *_: states.add(gc.isenabled()))
    try:
        CALLS[name](xml)
    finally:
        sys.setprofile(None)
    assert states == {True}


def test_it_frees_a_cycle_that_a_user_makes_in_a_report():
    class Note:
        pass

    note = Note()
    note.report = denbun.parse(written.intensities())
    note.report.body.intensity.observation.prefs[0].areas[0].cities[0].intensity_stations.append(note)
    reference = weakref.ref(note)
    del note
    gc.collect()
    assert reference() is None
