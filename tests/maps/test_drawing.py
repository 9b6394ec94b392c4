import subprocess
import sys

import pytest

import denbun
from denbun import maps
from denbun.cli.app import MAP_KINDS
from tests import jma, written as w
from tests.maps.support import drawn, overlaps, words
from tests.state.telling import tracker_of

NO_MAP = ("VXSE42", "VXSE45 cancelled", "VXSE56", "VXSE60", "VYSE", "VZ", "VPFD50", "VPWP")


@pytest.mark.parametrize("name", w.ALL)
def test_every_family_has_a_map_with_its_time_and_credit_or_says_that_it_has_none(name, written_geo):
    if name.startswith(NO_MAP):
        with pytest.raises(denbun.NothingToDrawError, match="there is no map of"):
            maps.draw(w.ALL[name])
        return
    time = f"{denbun.read(w.ALL[name]).sent_at:%Y-%m-%d %H:%M}"
    for lang, theme, credit in (("ja", "light", "出典: 気象庁"), ("en", "dark", "Source: JMA")):
        for source in (w.ALL[name], tracker_of(w.ALL[name])):
            text = words(source, lang=lang, theme=theme, place="高知市")
            assert (time in text, credit in text, "None" in text) == (True, True, False)


def test_every_telegram_of_jmas_that_has_a_map_and_no_label_on_it_overlaps_another(jma_geo):
    count = 0
    for path in [*jma.telegrams(), *jma.more_telegrams()]:
        if path.parent.name != "older" and path.stat().st_size < 1e6:
            try:
                picture = drawn(path, lang="en" if count % 2 else "ja", layout=maps.LAYOUTS[count % 3])
            except denbun.NothingToDrawError:
                continue
            assert (picture.get("width"), overlaps(picture)) == ("1280", []), path.name
            count += 1
    assert count > 400


def test_an_assumed_hypocentre_is_never_drawn(written_geo):
    crosses = [len(drawn(each).xpath("//*[@class='epicenter']")) for each in (w.eew(), w.PLUM_ONLY, w.SINGLE_STATION)]
    assert crosses == [1, 0, 0]
    assert "M1" not in words(w.PLUM_ONLY)


def test_a_drill_says_so_in_both_languages_and_a_real_one_does_not(written_geo):
    assert "訓練  DRILL" in words(w.intensities(status="訓練"))
    assert "訓練" not in words(w.intensities())


def test_jmas_colours_come_with_their_numbers(written_geo):
    badges = {
        each.get("fill"): each.getnext().text for each in drawn(w.intensities()).xpath("//*[@rx][following-sibling::*]")
    }
    assert {"#ff9900": "5+", "#a50021": "6+", "#b40068": "7", "#0041ff": "3"}.items() <= badges.items()


def test_stations_without_a_position_are_counted(written_geo):
    # 室戸乙＊ is found by its name, under another code.
    assert "2 of 5 stations have no known position" in words(w.intensities(), lang="en")


def test_a_telegrams_text_stays_text_and_a_long_title_is_not_cut(written_geo):
    title = "<script>alert(1)</script>&" + "長い標題" * 12
    picture = drawn(w.intensities(head_title=title.replace("&", "&amp;").replace("<", "&lt;")))
    assert picture.xpath("//*[local-name()='script']") == []
    assert title in "".join(picture.xpath("//*[local-name()='text']/text()"))


def test_a_major_tsunami_warning_is_twice_as_wide(jma_geo):
    widths = {each.get("stroke"): float(each.get("stroke-width")) for each in drawn(jma.noto()[1]).xpath("//*[@d]")}
    assert widths["#c800ff"] == pytest.approx(2 * widths["#ff2800"], rel=0.01)


def test_every_warned_coast_is_listed(jma_geo):
    assert all(coast in words(jma.noto()[1]) for coast in jma.noto_coasts())


def test_no_badge_hides_the_epicentre_of_noto(jma_geo):
    picture = drawn(jma.noto()[3])
    (cross,) = picture.xpath("//*[@class='epicenter']")
    (x, y), _ = (map(float, point.split(",")) for point in cross[0].get("points").split())
    for box in cross.xpath("../*[@rx][@width < 30]"):
        left, top, side = (float(box.get(name)) for name in ("x", "y", "width"))
        assert not (left - 18 < x < left + side and top - 18 < y < top + side)
    assert "2829地点中2地点" in words(jma.noto()[3])


def test_a_tracker_shows_a_tsunami_while_it_is_warned_and_then_the_shaking(written_geo):
    tracker = tracker_of(w.tsunami_warning(), w.intensities())
    assert "Leave the coast" in words(tracker, lang="en")
    assert "Intensity 5 Upper" in words(tracker, lang="en", kind="intensity")
    tracker.add(w.tsunami_lifted())
    assert "大津波警報（解除済み）" in words(tracker)


def test_files_and_notebooks(written_geo, tmp_path):
    picture = maps.draw(w.intensities())
    picture.save(tmp_path / "map.PNG")
    picture.save(tmp_path / "map.svg")
    assert (tmp_path / "map.PNG").read_bytes()[:24] == b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + (1280).to_bytes(4) + (
        860
    ).to_bytes(4)
    assert (tmp_path / "map.svg").read_text(encoding="utf-8") == picture._repr_svg_()
    with pytest.raises(ValueError, match=r"\.png or \.svg"):
        picture.save(tmp_path / "map.jpg")


def test_a_png_without_the_extra_says_what_to_install(written_geo, monkeypatch):
    monkeypatch.setitem(sys.modules, "resvg_py", None)
    with pytest.raises(denbun.MissingExtraError, match="'maps'"):
        maps.draw(w.flash()).save("unwritten.png")


def test_the_command(run, written_geo, folder_of, tmp_path):
    folder, output = folder_of(w.intensities(), w.long_period()), tmp_path / "map.svg"
    assert run("map", folder, "-o", output, "--kind", "long-period", "--lang", "en") == (0, "", "")
    assert "class 3" in output.read_text(encoding="utf-8")
    for wrong in (["-o", tmp_path / "map.gif"], ["-o", output, "--kind", "typhoon"], []):
        status, _, errors = run("map", folder, *wrong)
        assert (status, errors.count("\n")) == (2, 1)
    assert run("map", folder, "-o", output, "--layout", "tall")[0] == 0
    assert output.read_text(encoding="utf-8").count('viewBox="0 0 480 ') == 1
    assert MAP_KINDS == maps.KINDS


def test_importing_maps_needs_no_extra():
    program = "import sys, denbun.maps; print({'budoux', 'pooch', 'resvg_py', 'platformdirs'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", program]).strip() == b"set()"


def test_the_end_of_an_emergency_warning_is_not_drawn_as_an_all_clear(written_geo):
    text = words(w.emergency_notice(), lang="en")
    assert ("Nothing in force" in text, "may still be in force" in text) == (False, True)
