<?xml version="1.0" encoding="UTF-8"?>
<Report xmlns="http://xml.kishou.go.jp/jmaxml1/" xmlns:eb="http://xml.kishou.go.jp/jmaxml1/elementBasis1/">
<Control>
<Title>気象警報・注意報（Ｒ０６）（大雨）</Title>
<DateTime>2026-03-01T03:05:00Z</DateTime>
<Status>通常</Status>
<EditorialOffice>高知地方気象台</EditorialOffice>
<PublishingOffice>気象庁</PublishingOffice>
</Control>
<Head xmlns="http://xml.kishou.go.jp/jmaxml1/informationBasis1/">
<Title>高知県気象警報・注意報</Title>
<ReportDateTime>2026-03-01T12:05:00+09:00</ReportDateTime>
<TargetDateTime>2026-03-01T12:05:00+09:00</TargetDateTime>
<EventID></EventID>
<InfoType>発表</InfoType>
<Serial></Serial>
<InfoKind>気象警報・注意報</InfoKind>
<InfoKindVersion>1.5_0</InfoKindVersion>
<Headline><Text></Text><Information type="気象警報・注意報（府県予報区等）"><Item><Kind><Name>レベル４大雨危険警報</Name><Code>43</Code></Kind><Areas codeType="気象情報／府県予報区・細分区域等"><Area><Name>高知県</Name><Code>390000</Code></Area></Areas></Item></Information><Information type="気象警報・注意報（一次細分区域等）"><Item><Kind><Name>レベル４大雨危険警報</Name><Code>43</Code></Kind><Areas codeType="気象情報／府県予報区・細分区域等"><Area><Name>中部</Name><Code>390010</Code></Area></Areas></Item></Information><Information type="気象警報・注意報（市町村等をまとめた地域等）"><Item><Kind><Name>レベル４大雨危険警報</Name><Code>43</Code></Kind><Areas codeType="気象情報／府県予報区・細分区域等"><Area><Name>高知中央</Name><Code>390011</Code></Area></Areas></Item></Information><Information type="気象警報・注意報（市町村等）"><Item><Kind><Name>レベル４大雨危険警報</Name><Code>43</Code></Kind><Areas codeType="気象・地震・火山情報／市町村等"><Area><Name>高知市</Name><Code>3920100</Code></Area></Areas></Item></Information></Headline>
</Head>
<Body xmlns="http://xml.kishou.go.jp/jmaxml1/body/meteorology1/">
<Warning type="気象警報・注意報（府県予報区等）"><Item><Kind><Name>レベル４大雨危険警報</Name><Code>43</Code><Status>発表</Status></Kind><Area><Name>高知県</Name><Code>390000</Code></Area></Item></Warning>
<Warning type="気象警報・注意報（一次細分区域等）"><Item><Kind><Name>レベル４大雨危険警報</Name><Code>43</Code><Status>発表</Status></Kind><Area><Name>中部</Name><Code>390010</Code></Area></Item></Warning>
<Warning type="気象警報・注意報（市町村等をまとめた地域等）"><Item><Kind><Name>レベル４大雨危険警報</Name><Code>43</Code><Status>発表</Status></Kind><Area><Name>高知中央</Name><Code>390011</Code></Area></Item></Warning>
<Warning type="気象警報・注意報（市町村等）"><Item><Kind><Name>レベル４大雨危険警報</Name><Code>43</Code><Status>発表</Status></Kind><Area><Name>高知市</Name><Code>3920100</Code></Area></Item></Warning>

</Body>
</Report>
