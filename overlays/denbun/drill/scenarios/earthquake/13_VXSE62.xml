<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional drill, written for denbun. -->
<Report xmlns="http://xml.kishou.go.jp/jmaxml1/" xmlns:jmx_eb="http://xml.kishou.go.jp/jmaxml1/elementBasis1/">
  <Control>
    <Title>長周期地震動に関する観測情報</Title>
    <DateTime>2026-09-01T01:10:10Z</DateTime>
    <Status>訓練</Status>
    <EditorialOffice>気象庁本庁</EditorialOffice>
    <PublishingOffice>気象庁</PublishingOffice>
  </Control>
  <Head xmlns="http://xml.kishou.go.jp/jmaxml1/informationBasis1/">
    <Title>長周期地震動に関する観測情報</Title>
    <ReportDateTime>2026-09-01T10:10:00+09:00</ReportDateTime>
    <TargetDateTime>2026-09-01T10:10:00+09:00</TargetDateTime>
    <EventID>20260901100004</EventID>
    <InfoType>発表</InfoType>
    <Serial>1</Serial>
    <InfoKind>長周期地震動に関する観測情報</InfoKind>
    <InfoKindVersion>1.3_0</InfoKindVersion>
    <Headline>
      <Text>　１日１０時００分ころの地震により、長周期地震動階級４を観測しました。</Text>
      <Information type="長周期地震動に関する観測情報（細分区域）">
        <Item>
          <Kind>
            <Name>長周期地震動階級４</Name>
          </Kind>
          <Areas codeType="地震情報／細分区域">
            <Area><Name>高知県東部</Name><Code>630</Code></Area>
          </Areas>
        </Item>
        <Item>
          <Kind>
            <Name>長周期地震動階級３</Name>
          </Kind>
          <Areas codeType="地震情報／細分区域">
            <Area><Name>高知県中部</Name><Code>631</Code></Area>
            <Area><Name>徳島県南部</Name><Code>601</Code></Area>
          </Areas>
        </Item>
        <Item>
          <Kind>
            <Name>長周期地震動階級２</Name>
          </Kind>
          <Areas codeType="地震情報／細分区域">
            <Area><Name>徳島県北部</Name><Code>600</Code></Area>
          </Areas>
        </Item>
      </Information>
    </Headline>
  </Head>
  <Body xmlns="http://xml.kishou.go.jp/jmaxml1/body/seismology1/">
    <Earthquake>
      <OriginTime>2026-09-01T10:00:00+09:00</OriginTime>
      <ArrivalTime>2026-09-01T10:00:00+09:00</ArrivalTime>
      <Hypocenter>
        <Area>
          <Name>土佐湾</Name>
          <Code type="震央地名">673</Code>
          <jmx_eb:Coordinate description="北緯３３．１度　東経１３３．９度　深さ　２０ｋｍ">+33.1+133.9-20000/</jmx_eb:Coordinate>
        </Area>
      </Hypocenter>
      <jmx_eb:Magnitude type="Mj" description="Ｍ７．９">7.9</jmx_eb:Magnitude>
    </Earthquake>
    <Intensity>
      <Observation>
        <MaxInt>7</MaxInt>
        <MaxLgInt>4</MaxLgInt>
        <LgCategory>3</LgCategory>
        <Pref>
          <Name>高知県</Name>
          <Code>39</Code>
          <MaxInt>7</MaxInt>
          <MaxLgInt>4</MaxLgInt>
          <Area>
            <Name>高知県東部</Name>
            <Code>630</Code>
            <MaxInt>7</MaxInt>
            <MaxLgInt>4</MaxLgInt>
            <IntensityStation>
              <Name>室戸市吉良川町</Name>
              <Code>3920201</Code>
              <Int>7</Int>
              <LgInt>4</LgInt>
              <LgIntPerPeriod PeriodicBand="1" PeriodUnit="秒台">3</LgIntPerPeriod>
              <LgIntPerPeriod PeriodicBand="2" PeriodUnit="秒台">4</LgIntPerPeriod>
              <LgIntPerPeriod PeriodicBand="3" PeriodUnit="秒台">3</LgIntPerPeriod>
              <LgIntPerPeriod PeriodicBand="4" PeriodUnit="秒台">3</LgIntPerPeriod>
              <LgIntPerPeriod PeriodicBand="5" PeriodUnit="秒台">3</LgIntPerPeriod>
              <LgIntPerPeriod PeriodicBand="6" PeriodUnit="秒台">3</LgIntPerPeriod>
              <LgIntPerPeriod PeriodicBand="7" PeriodUnit="秒台">3</LgIntPerPeriod>
              <Sva unit="cm/s">142.0</Sva>
              <SvaPerPeriod unit="cm/s" PeriodicBand="1" PeriodUnit="秒台">60.0</SvaPerPeriod>
              <SvaPerPeriod unit="cm/s" PeriodicBand="2" PeriodUnit="秒台">142.0</SvaPerPeriod>
              <SvaPerPeriod unit="cm/s" PeriodicBand="3" PeriodUnit="秒台">60.0</SvaPerPeriod>
              <SvaPerPeriod unit="cm/s" PeriodicBand="4" PeriodUnit="秒台">60.0</SvaPerPeriod>
              <SvaPerPeriod unit="cm/s" PeriodicBand="5" PeriodUnit="秒台">60.0</SvaPerPeriod>
              <SvaPerPeriod unit="cm/s" PeriodicBand="6" PeriodUnit="秒台">60.0</SvaPerPeriod>
              <SvaPerPeriod unit="cm/s" PeriodicBand="7" PeriodUnit="秒台">60.0</SvaPerPeriod>
            </IntensityStation>
          </Area>
          <Area>
            <Name>高知県中部</Name>
            <Code>631</Code>
            <MaxInt>6+</MaxInt>
            <MaxLgInt>3</MaxLgInt>
            <IntensityStation>
              <Name>高知市本町</Name>
              <Code>3920100</Code>
              <Int>6+</Int>
              <LgInt>3</LgInt>
              <LgIntPerPeriod PeriodicBand="1" PeriodUnit="秒台">2</LgIntPerPeriod>
              <LgIntPerPeriod PeriodicBand="2" PeriodUnit="秒台">3</LgIntPerPeriod>
              <LgIntPerPeriod PeriodicBand="3" PeriodUnit="秒台">2</LgIntPerPeriod>
              <LgIntPerPeriod PeriodicBand="4" PeriodUnit="秒台">2</LgIntPerPeriod>
              <LgIntPerPeriod PeriodicBand="5" PeriodUnit="秒台">2</LgIntPerPeriod>
              <LgIntPerPeriod PeriodicBand="6" PeriodUnit="秒台">2</LgIntPerPeriod>
              <LgIntPerPeriod PeriodicBand="7" PeriodUnit="秒台">2</LgIntPerPeriod>
              <Sva unit="cm/s">71.5</Sva>
              <SvaPerPeriod unit="cm/s" PeriodicBand="1" PeriodUnit="秒台">30.0</SvaPerPeriod>
              <SvaPerPeriod unit="cm/s" PeriodicBand="2" PeriodUnit="秒台">71.5</SvaPerPeriod>
              <SvaPerPeriod unit="cm/s" PeriodicBand="3" PeriodUnit="秒台">30.0</SvaPerPeriod>
              <SvaPerPeriod unit="cm/s" PeriodicBand="4" PeriodUnit="秒台">30.0</SvaPerPeriod>
              <SvaPerPeriod unit="cm/s" PeriodicBand="5" PeriodUnit="秒台">30.0</SvaPerPeriod>
              <SvaPerPeriod unit="cm/s" PeriodicBand="6" PeriodUnit="秒台">30.0</SvaPerPeriod>
              <SvaPerPeriod unit="cm/s" PeriodicBand="7" PeriodUnit="秒台">30.0</SvaPerPeriod>
            </IntensityStation>
          </Area>
        </Pref>
        <Pref>
          <Name>徳島県</Name>
          <Code>36</Code>
          <MaxInt>6-</MaxInt>
          <MaxLgInt>3</MaxLgInt>
          <Area>
            <Name>徳島県南部</Name>
            <Code>601</Code>
            <MaxInt>6-</MaxInt>
            <MaxLgInt>3</MaxLgInt>
            <IntensityStation>
              <Name>阿南市富岡町</Name>
              <Code>3620400</Code>
              <Int>6-</Int>
              <LgInt>3</LgInt>
              <LgIntPerPeriod PeriodicBand="1" PeriodUnit="秒台">2</LgIntPerPeriod>
              <LgIntPerPeriod PeriodicBand="2" PeriodUnit="秒台">3</LgIntPerPeriod>
              <LgIntPerPeriod PeriodicBand="3" PeriodUnit="秒台">2</LgIntPerPeriod>
              <LgIntPerPeriod PeriodicBand="4" PeriodUnit="秒台">2</LgIntPerPeriod>
              <LgIntPerPeriod PeriodicBand="5" PeriodUnit="秒台">2</LgIntPerPeriod>
              <LgIntPerPeriod PeriodicBand="6" PeriodUnit="秒台">2</LgIntPerPeriod>
              <LgIntPerPeriod PeriodicBand="7" PeriodUnit="秒台">2</LgIntPerPeriod>
              <Sva unit="cm/s">71.5</Sva>
              <SvaPerPeriod unit="cm/s" PeriodicBand="1" PeriodUnit="秒台">30.0</SvaPerPeriod>
              <SvaPerPeriod unit="cm/s" PeriodicBand="2" PeriodUnit="秒台">71.5</SvaPerPeriod>
              <SvaPerPeriod unit="cm/s" PeriodicBand="3" PeriodUnit="秒台">30.0</SvaPerPeriod>
              <SvaPerPeriod unit="cm/s" PeriodicBand="4" PeriodUnit="秒台">30.0</SvaPerPeriod>
              <SvaPerPeriod unit="cm/s" PeriodicBand="5" PeriodUnit="秒台">30.0</SvaPerPeriod>
              <SvaPerPeriod unit="cm/s" PeriodicBand="6" PeriodUnit="秒台">30.0</SvaPerPeriod>
              <SvaPerPeriod unit="cm/s" PeriodicBand="7" PeriodUnit="秒台">30.0</SvaPerPeriod>
            </IntensityStation>
          </Area>
          <Area>
            <Name>徳島県北部</Name>
            <Code>600</Code>
            <MaxInt>5+</MaxInt>
            <MaxLgInt>2</MaxLgInt>
            <IntensityStation>
              <Name>徳島市大和町</Name>
              <Code>3620101</Code>
              <Int>5+</Int>
              <LgInt>2</LgInt>
              <LgIntPerPeriod PeriodicBand="1" PeriodUnit="秒台">1</LgIntPerPeriod>
              <LgIntPerPeriod PeriodicBand="2" PeriodUnit="秒台">2</LgIntPerPeriod>
              <LgIntPerPeriod PeriodicBand="3" PeriodUnit="秒台">1</LgIntPerPeriod>
              <LgIntPerPeriod PeriodicBand="4" PeriodUnit="秒台">1</LgIntPerPeriod>
              <LgIntPerPeriod PeriodicBand="5" PeriodUnit="秒台">1</LgIntPerPeriod>
              <LgIntPerPeriod PeriodicBand="6" PeriodUnit="秒台">1</LgIntPerPeriod>
              <LgIntPerPeriod PeriodicBand="7" PeriodUnit="秒台">1</LgIntPerPeriod>
              <Sva unit="cm/s">28.3</Sva>
              <SvaPerPeriod unit="cm/s" PeriodicBand="1" PeriodUnit="秒台">9.0</SvaPerPeriod>
              <SvaPerPeriod unit="cm/s" PeriodicBand="2" PeriodUnit="秒台">28.3</SvaPerPeriod>
              <SvaPerPeriod unit="cm/s" PeriodicBand="3" PeriodUnit="秒台">9.0</SvaPerPeriod>
              <SvaPerPeriod unit="cm/s" PeriodicBand="4" PeriodUnit="秒台">9.0</SvaPerPeriod>
              <SvaPerPeriod unit="cm/s" PeriodicBand="5" PeriodUnit="秒台">9.0</SvaPerPeriod>
              <SvaPerPeriod unit="cm/s" PeriodicBand="6" PeriodUnit="秒台">9.0</SvaPerPeriod>
              <SvaPerPeriod unit="cm/s" PeriodicBand="7" PeriodUnit="秒台">9.0</SvaPerPeriod>
            </IntensityStation>
          </Area>
        </Pref>
      </Observation>
    </Intensity>
    <Comments>
      <ForecastComment codeType="固定付加文">
        <Text>この地震について、緊急地震速報を発表しています。</Text>
        <Code>0241</Code>
      </ForecastComment>
    </Comments>
  </Body>
</Report>
