"""What `make demo` shows: the bindings and their overlays, on the example telegrams."""

import textwrap
from pathlib import Path

import denbun
from denbun_models import eb, seis

EXAMPLES = Path(__file__).parent


def show(heading: str, *lines: str) -> None:
    print(heading)
    for line in lines:
        print(textwrap.fill(line, 78, initial_indent="  ", subsequent_indent="  "))


report = denbun.parse(EXAMPLES / "earthquake.xml")
magnitude = report.find(eb.Magnitude)
show("1. A telegram, parsed into the generated classes", repr(magnitude))

xml = (EXAMPLES / "eew-plum-only.xml").read_text(encoding="utf-8")
warning = denbun.read(xml.replace('rank2="1"', 'rank2="9"'))  # as a later report of that warning would say
assert isinstance(warning, denbun.EarlyWarning)
assert warning.accuracy
earthquake, area = warning.report.find_all(seis.Earthquake)[0], warning.areas[0]
show(
    "\n2. An early warning from PLUM alone, recognised by three marks",
    f"Condition {earthquake.condition} -> is_plum_only={warning.is_plum_only}, magnitude={warning.magnitude}",
    f"Kind code {area.kind_code} -> is_plum={area.is_plum}, arrival_time={area.arrival_time}",
    f"rank2={warning.accuracy.epicenter_rank2} -> is_hypocenter_final={warning.is_hypocenter_final}",
)

field = denbun.explain(seis.IntensityArea, "forecast_lg_int")
answers = (f"{each}: {denbun.catalog.supports('VXSE45', each, field.name)}" for each in ("1.0_0", "1.2_0"))
show(
    "\n3. A field, gated by InfoKindVersion",
    f"{field.xml_name} is from edition {field.since}. Supported? {', '.join(answers)}",
)

stated = next(each for each in denbun.codes.of(report) if each.path.endswith("Hypocenter/Area/Code"))
assert stated.entry
show(
    "\n4. A code, looked up",
    f"{stated.code} in the table {stated.table} is {stated.entry.name} ({stated.entry.name_en})",
)

show(
    "\n5. An exact round trip",
    f"Equal after XML: {denbun.parse(denbun.to_xml(report)) == report}. "
    f"Equal after JSON: {denbun.from_dict(denbun.to_dict(report)) == report}.",
)

message = denbun.Tracker().hear(EXAMPLES / "tsunami-warning.xml").message("室戸市")
assert message
show("\n6. What a town is told", denbun.describe(message, "en", limit=150))
