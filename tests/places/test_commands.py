"""Each command says which place it took a name for."""

import pytest

from tests import written as w

TAKEN = [
    ("ja", "室戸", "場所: 高知県室戸市 (3920200)"),
    ("en", "Kochi", "Place: Kochi City, Kochi Prefecture (3920100)"),
    ("en", "Ishikawa", "Place: Ishikawa Prefecture (17)"),
]


@pytest.mark.parametrize(("lang", "name", "line"), TAKEN)
@pytest.mark.parametrize("command", [["now"], ["show", "--place"], ["events", "--place"]], ids=lambda each: each[0])
def test_text_starts_with_the_place(run, folder_of, command, lang, name, line):
    status, output, _ = run(*command, name, folder_of(w.tsunami_warning()), "--lang", lang)
    assert (status, output.splitlines()[0]) == (0, line)


@pytest.mark.parametrize(("lang", "name", "line"), TAKEN)
def test_beside_json_or_a_picture_it_is_on_standard_error(run, folder_of, written_geo, tmp_path, lang, name, line):
    folder = folder_of(w.tsunami_warning())
    for arguments in (["now", name, "--format", "json"], ["map", "--place", name, "-o", tmp_path / "map.svg"]):
        status, _, errors = run(*arguments, folder, "--lang", lang)
        assert (status, errors) == (0, f"{line}\n")
