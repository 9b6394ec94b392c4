<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional drill, written for denbun. -->
<Report xmlns="http://xml.kishou.go.jp/jmaxml1/" xmlns:jmx_eb="http://xml.kishou.go.jp/jmaxml1/elementBasis1/">
  <Control>
    <Title>緊急地震速報（警報）</Title>
    <DateTime>2026-09-01T01:00:26Z</DateTime>
    <Status>訓練</Status>
    <EditorialOffice>気象庁本庁</EditorialOffice>
    <PublishingOffice>気象庁</PublishingOffice>
  </Control>
  <Head xmlns="http://xml.kishou.go.jp/jmaxml1/informationBasis1/">
    <Title>緊急地震速報（警報）</Title>
    <ReportDateTime>2026-09-01T10:00:26+09:00</ReportDateTime>
    <TargetDateTime>2026-09-01T10:00:26+09:00</TargetDateTime>
    <EventID>20260901100004</EventID>
    <InfoType>発表</InfoType>
    <Serial>3</Serial>
    <InfoKind>緊急地震速報</InfoKind>
    <InfoKindVersion>1.2_0</InfoKindVersion>
    <Headline>
      <Text>土佐湾で地震　四国で強い揺れ</Text>
      <Information type="緊急地震速報（地方予報区）">
        <Item>
          <Kind><Name>緊急地震速報（警報）</Name><Code>31</Code></Kind>
          <LastKind><Name>緊急地震速報（警報）</Name><Code>31</Code></LastKind>
          <Areas codeType="緊急地震速報／地方予報区">
            <Area><Name>四国</Name><Code>9943</Code></Area>
          </Areas>
        </Item>
      </Information>
      <Information type="緊急地震速報（府県予報区）">
        <Item>
          <Kind><Name>緊急地震速報（警報）</Name><Code>31</Code></Kind>
          <LastKind><Name>緊急地震速報（警報）</Name><Code>31</Code></LastKind>
          <Areas codeType="緊急地震速報／府県予報区">
            <Area><Name>高知</Name><Code>9390</Code></Area>
            <Area><Name>徳島</Name><Code>9360</Code></Area>
            <Area><Name>愛媛</Name><Code>9380</Code></Area>
          </Areas>
        </Item>
        <Item>
          <Kind><Name>緊急地震速報（警報）</Name><Code>31</Code></Kind>
          <LastKind><Name>なし</Name><Code>00</Code></LastKind>
          <Areas codeType="緊急地震速報／府県予報区">
            <Area><Name>香川</Name><Code>9370</Code></Area>
          </Areas>
        </Item>
      </Information>
      <Information type="緊急地震速報（細分区域）">
        <Item>
          <Kind><Name>緊急地震速報（警報）</Name><Code>31</Code></Kind>
          <LastKind><Name>緊急地震速報（警報）</Name><Code>31</Code></LastKind>
          <Areas codeType="地震情報／細分区域">
            <Area><Name>高知県東部</Name><Code>630</Code></Area>
            <Area><Name>高知県中部</Name><Code>631</Code></Area>
            <Area><Name>徳島県南部</Name><Code>601</Code></Area>
            <Area><Name>高知県西部</Name><Code>632</Code></Area>
            <Area><Name>徳島県北部</Name><Code>600</Code></Area>
            <Area><Name>愛媛県東予</Name><Code>620</Code></Area>
          </Areas>
        </Item>
        <Item>
          <Kind><Name>緊急地震速報（警報）</Name><Code>31</Code></Kind>
          <LastKind><Name>なし</Name><Code>00</Code></LastKind>
          <Areas codeType="地震情報／細分区域">
            <Area><Name>香川県東部</Name><Code>610</Code></Area>
          </Areas>
        </Item>
      </Information>
    </Headline>
  </Head>
  <Body xmlns="http://xml.kishou.go.jp/jmaxml1/body/seismology1/">
    <Earthquake>
      <OriginTime>2026-09-01T10:00:00+09:00</OriginTime>
      <ArrivalTime>2026-09-01T10:00:04+09:00</ArrivalTime>
      <Hypocenter>
        <Area>
          <Name>土佐湾</Name>
          <Code type="震央地名">673</Code>
          <jmx_eb:Coordinate description="北緯３３．１度　東経１３３．９度　深さ　２０ｋｍ">+33.1+133.9-20000/</jmx_eb:Coordinate>
          <ReduceName>土佐湾</ReduceName>
          <ReduceCode type="短縮用震央地名">9790</ReduceCode>
          <LandOrSea>海域</LandOrSea>
        </Area>
        <Accuracy>
          <Epicenter rank="4" rank2="4">NaN</Epicenter>
          <Depth rank="4">NaN</Depth>
          <MagnitudeCalculation rank="4">NaN</MagnitudeCalculation>
          <NumberOfMagnitudeCalculation>5</NumberOfMagnitudeCalculation>
        </Accuracy>
      </Hypocenter>
      <jmx_eb:Magnitude type="Mj" description="Ｍ７．８">7.8</jmx_eb:Magnitude>
    </Earthquake>
    <Intensity>
      <Forecast>
        <ForecastInt><From>7</From><To>7</To></ForecastInt>
        <ForecastLgInt><From>4</From><To>4</To></ForecastLgInt>
        <Appendix>
          <MaxIntChange>1</MaxIntChange>
          <MaxLgIntChange>0</MaxLgIntChange>
          <MaxIntChangeReason>1</MaxIntChangeReason>
        </Appendix>
        <Pref>
          <Name>高知</Name>
          <Code>9390</Code>
          <Area>
            <Name>高知県東部</Name>
            <Code>630</Code>
            <Category>
              <Kind><Name>緊急地震速報（警報）</Name><Code>11</Code></Kind>
            </Category>
            <ForecastInt><From>7</From><To>7</To></ForecastInt>
            <ForecastLgInt><From>4</From><To>4</To></ForecastLgInt>
            <Condition>既に主要動到達と推測</Condition>
          </Area>
        </Pref>
        <Pref>
          <Name>高知</Name>
          <Code>9390</Code>
          <Area>
            <Name>高知県中部</Name>
            <Code>631</Code>
            <Category>
              <Kind><Name>緊急地震速報（警報）</Name><Code>11</Code></Kind>
            </Category>
            <ForecastInt><From>6+</From><To>6+</To></ForecastInt>
            <ForecastLgInt><From>3</From><To>3</To></ForecastLgInt>
            <Condition>既に主要動到達と推測</Condition>
          </Area>
        </Pref>
        <Pref>
          <Name>徳島</Name>
          <Code>9360</Code>
          <Area>
            <Name>徳島県南部</Name>
            <Code>601</Code>
            <Category>
              <Kind><Name>緊急地震速報（警報）</Name><Code>11</Code></Kind>
            </Category>
            <ForecastInt><From>6-</From><To>6-</To></ForecastInt>
            <ForecastLgInt><From>3</From><To>3</To></ForecastLgInt>
            <Condition>既に主要動到達と推測</Condition>
          </Area>
        </Pref>
        <Pref>
          <Name>高知</Name>
          <Code>9390</Code>
          <Area>
            <Name>高知県西部</Name>
            <Code>632</Code>
            <Category>
              <Kind><Name>緊急地震速報（警報）</Name><Code>11</Code></Kind>
            </Category>
            <ForecastInt><From>5+</From><To>5+</To></ForecastInt>
            <ForecastLgInt><From>3</From><To>3</To></ForecastLgInt>
            <Condition>既に主要動到達と推測</Condition>
          </Area>
        </Pref>
        <Pref>
          <Name>徳島</Name>
          <Code>9360</Code>
          <Area>
            <Name>徳島県北部</Name>
            <Code>600</Code>
            <Category>
              <Kind><Name>緊急地震速報（警報）</Name><Code>10</Code></Kind>
            </Category>
            <ForecastInt><From>6-</From><To>6-</To></ForecastInt>
            <ForecastLgInt><From>2</From><To>2</To></ForecastLgInt>
            <ArrivalTime>2026-09-01T10:00:30+09:00</ArrivalTime>
          </Area>
        </Pref>
        <Pref>
          <Name>愛媛</Name>
          <Code>9380</Code>
          <Area>
            <Name>愛媛県東予</Name>
            <Code>620</Code>
            <Category>
              <Kind><Name>緊急地震速報（警報）</Name><Code>10</Code></Kind>
            </Category>
            <ForecastInt><From>5+</From><To>5+</To></ForecastInt>
            <ForecastLgInt><From>2</From><To>2</To></ForecastLgInt>
            <ArrivalTime>2026-09-01T10:00:28+09:00</ArrivalTime>
          </Area>
        </Pref>
        <Pref>
          <Name>香川</Name>
          <Code>9370</Code>
          <Area>
            <Name>香川県東部</Name>
            <Code>610</Code>
            <Category>
              <Kind><Name>緊急地震速報（警報）</Name><Code>10</Code></Kind>
            </Category>
            <ForecastInt><From>5-</From><To>5-</To></ForecastInt>
            <ForecastLgInt><From>2</From><To>2</To></ForecastLgInt>
            <ArrivalTime>2026-09-01T10:00:36+09:00</ArrivalTime>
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
