"""A program that needs each kind of file that denbun ships. It is run from a zip, and frozen by PyInstaller."""

import denbun
from denbun.cli import main
from denbun_runtime.extension import READER


def use_everything() -> None:
    for name in vars(denbun)["__all__"]:
        getattr(denbun, name)
    for scenario in denbun.drill.SCENARIOS:
        tracker = denbun.Tracker()
        for telegram in denbun.drill.scenario(scenario):
            report = denbun.parse(denbun.to_xml(telegram.report))
            assert denbun.from_dict(denbun.to_dict(report)) == report
            assert str(report).startswith("Report(\n")
            assert denbun.check(report) == []
            assert denbun.describe(telegram, lang="en")
            tracker.update(telegram)
    assert denbun.json_schema("report")["$defs"]
    assert denbun.Place("高知県安芸郡東洋町").name == "東洋町"
    assert main(["codes", "epicenter", "285"]) == 0


if __name__ == "__main__":
    use_everything()
    print(f"ran from {denbun.__file__} with the {READER}")
