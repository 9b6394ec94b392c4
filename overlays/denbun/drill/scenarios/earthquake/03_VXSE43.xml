<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional drill, written for denbun. -->
<Report xmlns="http://xml.kishou.go.jp/jmaxml1/" xmlns:jmx_eb="http://xml.kishou.go.jp/jmaxml1/elementBasis1/">
  <Control>
    <Title>緊急地震速報（警報）</Title>
    <DateTime>2026-09-01T01:00:09Z</DateTime>
    <Status>訓練</Status>
    <EditorialOffice>気象庁本庁</EditorialOffice>
    <PublishingOffice>気象庁</PublishingOffice>
  </Control>
  <Head xmlns="http://xml.kishou.go.jp/jmaxml1/informationBasis1/">
    <Title>緊急地震速報（警報）</Title>
    <ReportDateTime>2026-09-01T10:00:09+09:00</ReportDateTime>
    <TargetDateTime>2026-09-01T10:00:09+09:00</TargetDateTime>
    <EventID>20260901100004</EventID>
    <InfoType>発表</InfoType>
    <Serial>1</Serial>
    <InfoKind>緊急地震速報</InfoKind>
    <InfoKindVersion>1.2_0</InfoKindVersion>
    <Headline>
      <Text>高知県で地震　四国で強い揺れ</Text>
      <Information type="緊急地震速報（地方予報区）">
        <Item>
          <Kind><Name>緊急地震速報（警報）</Name><Code>31</Code></Kind>
          <LastKind><Name>なし</Name><Code>00</Code></LastKind>
          <Areas codeType="緊急地震速報／地方予報区">
            <Area><Name>四国</Name><Code>9943</Code></Area>
          </Areas>
        </Item>
      </Information>
      <Information type="緊急地震速報（府県予報区）">
        <Item>
          <Kind><Name>緊急地震速報（警報）</Name><Code>31</Code></Kind>
          <LastKind><Name>なし</Name><Code>00</Code></LastKind>
          <Areas codeType="緊急地震速報／府県予報区">
            <Area><Name>高知</Name><Code>9390</Code></Area>
          </Areas>
        </Item>
      </Information>
      <Information type="緊急地震速報（細分区域）">
        <Item>
          <Kind><Name>緊急地震速報（警報）</Name><Code>31</Code></Kind>
          <LastKind><Name>なし</Name><Code>00</Code></LastKind>
          <Areas codeType="地震情報／細分区域">
            <Area><Name>高知県東部</Name><Code>630</Code></Area>
            <Area><Name>高知県中部</Name><Code>631</Code></Area>
          </Areas>
        </Item>
      </Information>
    </Headline>
  </Head>
  <Body xmlns="http://xml.kishou.go.jp/jmaxml1/body/seismology1/">
    <Earthquake>
      <OriginTime>2026-09-01T10:00:02+09:00</OriginTime>
      <ArrivalTime>2026-09-01T10:00:04+09:00</ArrivalTime>
      <Condition>仮定震源要素</Condition>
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
      <jmx_eb:Magnitude type="Mj" description="Ｍ１．０">1.0</jmx_eb:Magnitude>
    </Earthquake>
    <Intensity>
      <Forecast>
        <ForecastInt><From>5+</From><To>5+</To></ForecastInt>
        <Appendix>
          <MaxIntChange>1</MaxIntChange>
          <MaxIntChangeReason>9</MaxIntChangeReason>
        </Appendix>
        <Pref>
          <Name>高知</Name>
          <Code>9390</Code>
          <Area>
            <Name>高知県東部</Name>
            <Code>630</Code>
            <Category>
              <Kind><Name>緊急地震速報（警報）</Name><Code>19</Code></Kind>
            </Category>
            <ForecastInt><From>5+</From><To>5+</To></ForecastInt>
            <ArrivalTime>2026-09-01T10:00:06+09:00</ArrivalTime>
          </Area>
        </Pref>
        <Pref>
          <Name>高知</Name>
          <Code>9390</Code>
          <Area>
            <Name>高知県中部</Name>
            <Code>631</Code>
            <Category>
              <Kind><Name>緊急地震速報（警報）</Name><Code>19</Code></Kind>
            </Category>
            <ForecastInt><From>4</From><To>4</To></ForecastInt>
            <ArrivalTime>2026-09-01T10:00:08+09:00</ArrivalTime>
          </Area>
        </Pref>
      </Forecast>
    </Intensity>
    <Comments>
      <WarningComment codeType="固定付加文">
        <Text>強い揺れに警戒してください。</Text>
        <Code>0201</Code>
      </WarningComment>
    </Comments>
  </Body>
</Report>
