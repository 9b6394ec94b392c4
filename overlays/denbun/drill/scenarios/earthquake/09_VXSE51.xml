<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional drill, written for denbun. -->
<Report xmlns="http://xml.kishou.go.jp/jmaxml1/" xmlns:jmx_eb="http://xml.kishou.go.jp/jmaxml1/elementBasis1/">
  <Control>
    <Title>震度速報</Title>
    <DateTime>2026-09-01T01:01:35Z</DateTime>
    <Status>訓練</Status>
    <EditorialOffice>気象庁本庁</EditorialOffice>
    <PublishingOffice>気象庁</PublishingOffice>
  </Control>
  <Head xmlns="http://xml.kishou.go.jp/jmaxml1/informationBasis1/">
    <Title>震度速報</Title>
    <ReportDateTime>2026-09-01T10:01:00+09:00</ReportDateTime>
    <TargetDateTime>2026-09-01T10:00:00+09:00</TargetDateTime>
    <EventID>20260901100004</EventID>
    <InfoType>発表</InfoType>
    <Serial></Serial>
    <InfoKind>震度速報</InfoKind>
    <InfoKindVersion>1.0_1</InfoKindVersion>
    <Headline>
      <Text>　１日１０時００分ころ、地震による強い揺れを感じました。震度３以上が観測された地域をお知らせします。</Text>
      <Information type="震度速報">
        <Item>
          <Kind>
            <Name>震度６強</Name>
          </Kind>
          <Areas codeType="地震情報／細分区域">
            <Area><Name>高知県東部</Name><Code>630</Code></Area>
          </Areas>
        </Item>
        <Item>
          <Kind>
            <Name>震度６弱</Name>
          </Kind>
          <Areas codeType="地震情報／細分区域">
            <Area><Name>高知県中部</Name><Code>631</Code></Area>
            <Area><Name>徳島県南部</Name><Code>601</Code></Area>
          </Areas>
        </Item>
        <Item>
          <Kind>
            <Name>震度５強</Name>
          </Kind>
          <Areas codeType="地震情報／細分区域">
            <Area><Name>高知県西部</Name><Code>632</Code></Area>
          </Areas>
        </Item>
      </Information>
    </Headline>
  </Head>
  <Body xmlns="http://xml.kishou.go.jp/jmaxml1/body/seismology1/">
    <Intensity>
      <Observation>
        <MaxInt>6+</MaxInt>
        <Pref>
          <Name>高知県</Name>
          <Code>39</Code>
          <MaxInt>6+</MaxInt>
          <Area>
            <Name>高知県東部</Name>
            <Code>630</Code>
            <MaxInt>6+</MaxInt>
          </Area>
          <Area>
            <Name>高知県中部</Name>
            <Code>631</Code>
            <MaxInt>6-</MaxInt>
          </Area>
          <Area>
            <Name>高知県西部</Name>
            <Code>632</Code>
            <MaxInt>5+</MaxInt>
          </Area>
        </Pref>
        <Pref>
          <Name>徳島県</Name>
          <Code>36</Code>
          <MaxInt>6-</MaxInt>
          <Area>
            <Name>徳島県南部</Name>
            <Code>601</Code>
            <MaxInt>6-</MaxInt>
          </Area>
        </Pref>
      </Observation>
    </Intensity>
    <Comments>
      <ForecastComment codeType="固定付加文">
        <Text>今後の情報に注意してください。</Text>
        <Code>0217</Code>
      </ForecastComment>
    </Comments>
  </Body>
</Report>
