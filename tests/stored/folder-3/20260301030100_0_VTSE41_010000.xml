<?xml version="1.0" encoding="UTF-8"?>
<Report xmlns="http://xml.kishou.go.jp/jmaxml1/" xmlns:eb="http://xml.kishou.go.jp/jmaxml1/elementBasis1/">
<Control>
<Title>津波警報・注意報・予報a</Title>
<DateTime>2026-03-01T03:03:00Z</DateTime>
<Status>通常</Status>
<EditorialOffice>気象庁本庁</EditorialOffice>
<PublishingOffice>気象庁</PublishingOffice>
</Control>
<Head xmlns="http://xml.kishou.go.jp/jmaxml1/informationBasis1/">
<Title>大津波警報・津波注意報・津波予報</Title>
<ReportDateTime>2026-03-01T12:03:00+09:00</ReportDateTime>
<TargetDateTime>2026-03-01T12:03:00+09:00</TargetDateTime>
<EventID>20260301120000</EventID>
<InfoType>発表</InfoType>
<Serial></Serial>
<InfoKind>津波警報・注意報・予報</InfoKind>
<InfoKindVersion>1.0_1</InfoKindVersion>
<Headline><Text></Text><Information type="津波予報領域表現"><Item><Kind><Name>大津波警報</Name><Code>52</Code></Kind><Areas codeType="津波予報区"><Area><Name>高知県</Name><Code>610</Code></Area></Areas></Item></Information></Headline>
</Head>
<Body xmlns="http://xml.kishou.go.jp/jmaxml1/body/seismology1/">
<Tsunami><Forecast><Item><Area><Name>徳島県</Name><Code>580</Code></Area><Category><Kind><Name>津波注意報</Name><Code>62</Code></Kind><LastKind><Name>津波なし</Name><Code>00</Code></LastKind></Category><FirstHeight><ArrivalTime>2026-03-01T12:30:00+09:00</ArrivalTime></FirstHeight><MaxHeight><eb:TsunamiHeight type="津波の高さ" unit="m" description="１ｍ">1</eb:TsunamiHeight></MaxHeight></Item>
<Item><Area><Name>高知県</Name><Code>610</Code></Area><Category><Kind><Name>大津波警報：発表</Name><Code>53</Code></Kind><LastKind><Name>津波なし</Name><Code>00</Code></LastKind></Category><FirstHeight><Condition>津波到達中と推測</Condition></FirstHeight><MaxHeight><Condition>重要</Condition><eb:TsunamiHeight type="津波の高さ" unit="m" description="１０ｍ超">10</eb:TsunamiHeight></MaxHeight></Item>
<Item><Area><Name>宮崎県</Name><Code>760</Code></Area><Category><Kind><Name>津波予報（若干の海面変動）</Name><Code>71</Code></Kind><LastKind><Name>津波なし</Name><Code>00</Code></LastKind></Category><MaxHeight><eb:TsunamiHeight type="津波の高さ" unit="m" description="０．２ｍ未満">0.2</eb:TsunamiHeight></MaxHeight></Item>
</Forecast></Tsunami><Earthquake>
<OriginTime>2026-03-01T11:59:55+09:00</OriginTime>
<ArrivalTime>2026-03-01T12:00:00+09:00</ArrivalTime>
<Hypocenter><Area><Name>四国沖</Name><Code type="震央地名">902</Code>
<eb:Coordinate description="北緯３３．１度　東経１３４．２度　深さ　３０ｋｍ">+33.1+134.2-30000/</eb:Coordinate></Area></Hypocenter>
<eb:Magnitude type="Mj" description="Ｍ６．８">6.8</eb:Magnitude>
</Earthquake>
</Body>
</Report>
