<?xml version="1.0" encoding="UTF-8"?>
<Report xmlns="http://xml.kishou.go.jp/jmaxml1/" xmlns:eb="http://xml.kishou.go.jp/jmaxml1/elementBasis1/">
<Control>
<Title>長周期地震動に関する観測情報</Title>
<DateTime>2026-03-01T03:10:00Z</DateTime>
<Status>通常</Status>
<EditorialOffice>気象庁本庁</EditorialOffice>
<PublishingOffice>気象庁</PublishingOffice>
</Control>
<Head xmlns="http://xml.kishou.go.jp/jmaxml1/informationBasis1/">
<Title>長周期地震動に関する観測情報</Title>
<ReportDateTime>2026-03-01T12:10:00+09:00</ReportDateTime>
<TargetDateTime>2026-03-01T12:10:00+09:00</TargetDateTime>
<EventID>20260301120000</EventID>
<InfoType>発表</InfoType>
<Serial>2</Serial>
<InfoKind>長周期地震動に関する観測情報</InfoKind>
<InfoKindVersion>1.3_0</InfoKindVersion>
<Headline><Text></Text><Information type="長周期地震動に関する観測情報（細分区域）"><Item><Kind><Name>長周期地震動階級３</Name></Kind><Areas codeType="地震情報／細分区域"><Area><Name>大阪府北部</Name><Code>520</Code></Area></Areas></Item></Information></Headline>
</Head>
<Body xmlns="http://xml.kishou.go.jp/jmaxml1/body/seismology1/">
<Earthquake>
<OriginTime>2026-03-01T11:59:55+09:00</OriginTime>
<ArrivalTime>2026-03-01T12:00:00+09:00</ArrivalTime>
<Fault kind="reverse"><Strike>30</Strike></Fault><Hypocenter><Area><Name>四国沖</Name><Code type="震央地名">902</Code>
<eb:Coordinate description="北緯３３．１度　東経１３４．２度　深さ　３０ｋｍ">+33.1+134.2-30000/</eb:Coordinate></Area></Hypocenter>
<eb:Magnitude type="Mj" condition="不明" description="Ｍ不明">NaN</eb:Magnitude>
</Earthquake>
<Intensity><Observation><MaxInt>5+</MaxInt><MaxLgInt>3</MaxLgInt><LgCategory>4</LgCategory>
<Pref><Name>大阪府</Name><Code>27</Code><MaxInt>4</MaxInt><MaxLgInt>3</MaxLgInt>
<Area><Name>大阪府北部</Name><Code>520</Code><MaxInt>4</MaxInt><MaxLgInt>3</MaxLgInt><Revise>上方修正</Revise>
<IntensityStation><Name>大阪甲</Name><Code>2712800</Code><LgInt method="x">3</LgInt>
<LgIntPerPeriod PeriodicBand="01" PeriodUnit="秒台">1</LgIntPerPeriod>
<LgIntPerPeriod PeriodicBand="6" PeriodUnit="秒台">3</LgIntPerPeriod>
<Sva unit="cm/s">61.50</Sva>
<SvaPerPeriod unit="cm/s" PeriodicBand="1" PeriodUnit="秒台">7</SvaPerPeriod>
<SvaPerPeriod unit="cm/s" PeriodicBand="6" PeriodUnit="秒台">61.5</SvaPerPeriod>
<Revise>追加</Revise></IntensityStation></Area></Pref></Observation></Intensity>
<Comments><ForecastComment codeType="固定付加文"><Text>この地震について、緊急地震速報を発表しています。</Text><Code>0241 </Code></ForecastComment><URI>https://example.org/long-period</URI></Comments>
</Body>
</Report>
