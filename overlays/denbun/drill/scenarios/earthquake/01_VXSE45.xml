<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional drill, written for denbun. -->
<Report xmlns="http://xml.kishou.go.jp/jmaxml1/" xmlns:jmx_eb="http://xml.kishou.go.jp/jmaxml1/elementBasis1/">
  <Control>
    <Title>緊急地震速報（地震動予報）</Title>
    <DateTime>2026-09-01T01:00:06Z</DateTime>
    <Status>訓練</Status>
    <EditorialOffice>気象庁本庁</EditorialOffice>
    <PublishingOffice>気象庁</PublishingOffice>
  </Control>
  <Head xmlns="http://xml.kishou.go.jp/jmaxml1/informationBasis1/">
    <Title>緊急地震速報（地震動予報）</Title>
    <ReportDateTime>2026-09-01T10:00:06+09:00</ReportDateTime>
    <TargetDateTime>2026-09-01T10:00:06+09:00</TargetDateTime>
    <EventID>20260901100004</EventID>
    <InfoType>発表</InfoType>
    <Serial>1</Serial>
    <InfoKind>緊急地震速報</InfoKind>
    <InfoKindVersion>1.2_0</InfoKindVersion>
    <Headline>
      <Text></Text>
    </Headline>
  </Head>
  <Body xmlns="http://xml.kishou.go.jp/jmaxml1/body/seismology1/">
    <Earthquake>
      <ArrivalTime>2026-09-01T10:00:04+09:00</ArrivalTime>
      <Hypocenter>
        <Area>
          <Name>高知県東部</Name>
          <Code type="震央地名">630</Code>
          <jmx_eb:Coordinate description="北緯３３．３度　東経１３４．２度　深さ　１０ｋｍ">+33.3+134.2-10000/</jmx_eb:Coordinate>
          <ReduceName>高知県</ReduceName>
          <ReduceCode type="短縮用震央地名">9390</ReduceCode>
        </Area>
        <Accuracy>
          <Epicenter rank="1" rank2="1">NaN</Epicenter>
          <Depth rank="1">NaN</Depth>
          <MagnitudeCalculation rank="8">NaN</MagnitudeCalculation>
          <NumberOfMagnitudeCalculation>1</NumberOfMagnitudeCalculation>
        </Accuracy>
      </Hypocenter>
      <jmx_eb:Magnitude type="Mj" condition="不明" description="Ｍ不明">NaN</jmx_eb:Magnitude>
    </Earthquake>
    <Intensity>
      <Forecast>
        <ForecastInt><From>5-</From><To>over</To></ForecastInt>
      </Forecast>
    </Intensity>
    <Text>室戸市付近　最大震度５弱程度以上と推定</Text>
  </Body>
</Report>
