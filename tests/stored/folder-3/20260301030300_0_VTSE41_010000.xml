<?xml version="1.0" encoding="UTF-8"?>
<Report xmlns="http://xml.kishou.go.jp/jmaxml1/" xmlns:eb="http://xml.kishou.go.jp/jmaxml1/elementBasis1/">
<Control>
<Title>津波警報・注意報・予報a</Title>
<DateTime>2026-03-01T09:00:00Z</DateTime>
<Status>通常</Status>
<EditorialOffice>気象庁本庁</EditorialOffice>
<PublishingOffice>気象庁</PublishingOffice>
</Control>
<Head xmlns="http://xml.kishou.go.jp/jmaxml1/informationBasis1/">
<Title>津波予報</Title>
<ReportDateTime>2026-03-01T18:00:00+09:00</ReportDateTime>
<TargetDateTime>2026-03-01T18:00:00+09:00</TargetDateTime><ValidDateTime>2026-03-02T06:00:00+09:00</ValidDateTime>
<EventID>20260301120000</EventID>
<InfoType>発表</InfoType>
<Serial></Serial>
<InfoKind>津波警報・注意報・予報</InfoKind>
<InfoKindVersion>1.0_1</InfoKindVersion>
<Headline><Text></Text></Headline>
</Head>
<Body xmlns="http://xml.kishou.go.jp/jmaxml1/body/seismology1/">
<Tsunami><Forecast><Item><Area><Name>徳島県</Name><Code>580</Code></Area><Category><Kind><Name>津波注意報解除</Name><Code>60</Code></Kind><LastKind><Name>津波注意報</Name><Code>62</Code></LastKind></Category></Item>
<Item><Area><Name>高知県</Name><Code>610</Code></Area><Category><Kind><Name>津波予報（若干の海面変動）</Name><Code>73</Code></Kind><LastKind><Name>大津波警報</Name><Code>52</Code></LastKind></Category></Item>
</Forecast></Tsunami><Earthquake>
<OriginTime>2026-03-01T11:59:55+09:00</OriginTime>
<ArrivalTime>2026-03-01T12:00:00+09:00</ArrivalTime>
<Hypocenter><Area><Name>四国沖</Name><Code type="震央地名">902</Code>
<eb:Coordinate description="北緯３３．１度　東経１３４．２度　深さ　３０ｋｍ">+33.1+134.2-30000/</eb:Coordinate></Area></Hypocenter>
<eb:Magnitude type="Mj" description="Ｍ６．８">6.8</eb:Magnitude>
</Earthquake>
</Body>
</Report>
