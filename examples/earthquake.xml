<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional drill, written for denbun: hypocentre and intensities, with one station that has not reported. -->
<Report xmlns="http://xml.kishou.go.jp/jmaxml1/" xmlns:jmx_eb="http://xml.kishou.go.jp/jmaxml1/elementBasis1/">
  <Control>
    <Title>震源・震度に関する情報</Title>
    <DateTime>2026-03-01T03:05:00Z</DateTime>
    <Status>訓練</Status>
    <EditorialOffice>気象庁本庁</EditorialOffice>
    <PublishingOffice>気象庁</PublishingOffice>
  </Control>
  <Head xmlns="http://xml.kishou.go.jp/jmaxml1/informationBasis1/">
    <Title>震源・震度情報</Title>
    <ReportDateTime>2026-03-01T12:05:00+09:00</ReportDateTime>
    <TargetDateTime>2026-03-01T12:05:00+09:00</TargetDateTime>
    <EventID>20260301120000</EventID>
    <InfoType>発表</InfoType>
    <Serial>1</Serial>
    <InfoKind>地震情報</InfoKind>
    <InfoKindVersion>1.0_1</InfoKindVersion>
    <Headline>
      <Text></Text>
      <Information type="震源・震度に関する情報（細分区域）">
        <Item>
          <Kind>
            <Name>震度５強</Name>
          </Kind>
          <Areas codeType="地震情報／細分区域">
            <Area>
              <Name>高知県東部</Name>
              <Code>630</Code>
            </Area>
          </Areas>
        </Item>
        <Item>
          <Kind>
            <Name>震度４</Name>
          </Kind>
          <Areas codeType="地震情報／細分区域">
            <Area>
              <Name>高知県中部</Name>
              <Code>631</Code>
            </Area>
          </Areas>
        </Item>
      </Information>
      <Information type="震源・震度に関する情報（市町村等）">
        <Item>
          <Kind>
            <Name>震度５強</Name>
          </Kind>
          <Areas codeType="気象・地震・火山情報／市町村等">
            <Area>
              <Name>室戸市</Name>
              <Code>3920200</Code>
            </Area>
          </Areas>
        </Item>
        <Item>
          <Kind>
            <Name>震度４</Name>
          </Kind>
          <Areas codeType="気象・地震・火山情報／市町村等">
            <Area>
              <Name>高知市</Name>
              <Code>3920100</Code>
            </Area>
          </Areas>
        </Item>
        <Item>
          <Kind>
            <Name>震度５弱以上未入電</Name>
          </Kind>
          <Areas codeType="気象・地震・火山情報／市町村等">
            <Area>
              <Name>高知市</Name>
              <Code>3920100</Code>
            </Area>
          </Areas>
        </Item>
      </Information>
    </Headline>
  </Head>
  <Body xmlns="http://xml.kishou.go.jp/jmaxml1/body/seismology1/">
    <Earthquake>
      <OriginTime>2026-03-01T11:59:55+09:00</OriginTime>
      <ArrivalTime>2026-03-01T12:00:00+09:00</ArrivalTime>
      <Hypocenter>
        <Area>
          <Name>四国沖</Name>
          <Code type="震央地名">902</Code>
          <jmx_eb:Coordinate description="北緯３３．１度　東経１３４．２度　深さ　３０ｋｍ">+33.1+134.2-30000/</jmx_eb:Coordinate>
        </Area>
      </Hypocenter>
      <jmx_eb:Magnitude type="Mj" description="Ｍ６．８">6.8</jmx_eb:Magnitude>
    </Earthquake>
    <Intensity>
      <Observation>
        <MaxInt>5+</MaxInt>
        <Pref>
          <Name>高知県</Name>
          <Code>39</Code>
          <MaxInt>5+</MaxInt>
          <Area>
            <Name>高知県東部</Name>
            <Code>630</Code>
            <MaxInt>5+</MaxInt>
            <City>
              <Name>室戸市</Name>
              <Code>3920200</Code>
              <MaxInt>5+</MaxInt>
              <IntensityStation>
                <Name>室戸甲</Name>
                <Code>3920200</Code>
                <Int>5+</Int>
              </IntensityStation>
              <IntensityStation>
                <Name>室戸乙＊</Name>
                <Code>3920231</Code>
                <Int>4</Int>
              </IntensityStation>
            </City>
          </Area>
          <Area>
            <Name>高知県中部</Name>
            <Code>631</Code>
            <MaxInt>4</MaxInt>
            <City>
              <Name>高知市</Name>
              <Code>3920100</Code>
              <MaxInt>4</MaxInt>
              <Condition>震度５弱以上未入電</Condition>
              <IntensityStation>
                <Name>高知甲</Name>
                <Code>3920100</Code>
                <Int>4</Int>
              </IntensityStation>
              <IntensityStation>
                <Name>高知乙</Name>
                <Code>3920101</Code>
                <Int>震度５弱以上未入電</Int>
              </IntensityStation>
            </City>
          </Area>
        </Pref>
        <Pref>
          <Name>北海道</Name>
          <Code>01</Code>
          <MaxInt>1</MaxInt>
          <Area>
            <Name>石狩地方北部</Name>
            <Code>100</Code>
            <MaxInt>1</MaxInt>
            <City>
              <Name>石狩市</Name>
              <Code>0123500</Code>
              <MaxInt>1</MaxInt>
              <IntensityStation>
                <Name>石狩甲</Name>
                <Code>0123599</Code>
                <Int>1</Int>
              </IntensityStation>
            </City>
          </Area>
        </Pref>
      </Observation>
    </Intensity>
    <Comments>
      <ForecastComment codeType="固定付加文">
        <Text>この地震による津波の心配はありません。
この地震について、緊急地震速報を発表しています。</Text>
        <Code>0215 0241</Code>
      </ForecastComment>
      <VarComment codeType="固定付加文">
        <Text>＊印は気象庁以外の震度観測点についての情報です。</Text>
        <Code>0262</Code>
      </VarComment>
    </Comments>
  </Body>
</Report>
