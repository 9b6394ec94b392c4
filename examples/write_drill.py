"""Write a drill telegram, an intensity flash sent now: `python write_drill.py > drill.xml`."""

import sys
from datetime import UTC, datetime

import denbun
from denbun_models import Control, Report, Status, ib, seis

now = datetime.now(denbun.JST).replace(second=0, microsecond=0)
area = denbun.codes.table("area").search("高知県中部")[0]
prefecture = area.ancestor("prefecture")
assert prefecture is not None

listed = ib.Item(
    kinds=[ib.Kind(name="震度６弱")],
    areas=ib.Areas(code_type="地震情報／細分区域", areas=[ib.Area(name=area.name, code=area.code)]),
)
shaken = seis.IntensityPref(
    name=prefecture.name,
    code=prefecture.code,
    max_int="6-",
    areas=[seis.IntensityArea(name=area.name, code=area.code, max_int="6-")],
)
drill = Report(
    control=Control(
        title="震度速報",
        date_time=now.astimezone(UTC),
        status=Status.DRILL,
        editorial_office="防災課",
        publishing_offices=["防災課"],
    ),
    head=ib.Head(
        title="震度速報",
        report_date_time=now,
        target_date_time=now,
        event_id=f"{now:%Y%m%d%H%M%S}",
        info_type="発表",
        serial="",
        info_kind="震度速報",
        info_kind_version="1.0_1",
        headline=ib.Headline(text="これは訓練です。", informations=[ib.Information(type="震度速報", items=[listed])]),
    ),
    body=seis.Body(intensity=seis.Intensity(observation=seis.IntensityDetail(max_int="6-", prefs=[shaken]))),
)

if findings := denbun.check(drill):
    sys.exit("\n".join(f"{each.path}: {each.message}" for each in findings))
sys.stdout.buffer.write(denbun.to_xml(drill))
