<?xml version="1.0" encoding="UTF-8"?>
<Report xmlns="http://xml.kishou.go.jp/jmaxml1/" xmlns:eb="http://xml.kishou.go.jp/jmaxml1/elementBasis1/">
<Control>
<Title>震度速報</Title>
<DateTime>2026-03-01T03:01:30Z</DateTime>
<Status>通常</Status>
<EditorialOffice>気象庁本庁</EditorialOffice>
<PublishingOffice>気象庁</PublishingOffice>
</Control>
<Head xmlns="http://xml.kishou.go.jp/jmaxml1/informationBasis1/">
<Title>震度速報</Title>
<ReportDateTime>2026-03-01T12:01:00+09:00</ReportDateTime>
<TargetDateTime>2026-03-01T12:00:00+09:00</TargetDateTime>
<EventID>20260301120000</EventID>
<InfoType>発表</InfoType>
<Serial></Serial>
<InfoKind>震度速報</InfoKind>
<InfoKindVersion>1.0_0</InfoKindVersion>
<Headline><Text></Text><Information type="震度速報"><Item><Kind><Name>震度４</Name></Kind><Areas codeType="地震情報／細分区域"><Area><Name>高知県東部</Name><Code>630</Code></Area></Areas></Item></Information></Headline>
</Head>
<Body xmlns="http://xml.kishou.go.jp/jmaxml1/body/seismology1/">
<Intensity><Observation><MaxInt>4</MaxInt><Pref><Name>高知県</Name><Code>39</Code><MaxInt>4</MaxInt>
<Area><Name>高知県東部</Name><Code>630</Code><MaxInt>4</MaxInt></Area></Pref></Observation></Intensity>
<Comments><ForecastComment codeType="固定付加文"><Text>今後の情報に注意してください。</Text><Code>0217</Code></ForecastComment></Comments>
</Body>
</Report>
