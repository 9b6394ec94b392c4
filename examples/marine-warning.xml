<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional drill, written for denbun: marine warnings for two seas off Shikoku. -->
<Report xmlns="http://xml.kishou.go.jp/jmaxml1/" xmlns:jmx_eb="http://xml.kishou.go.jp/jmaxml1/elementBasis1/">
  <Control>
    <Title>地方海上警報（Ｈ２８）</Title>
    <DateTime>2026-03-01T08:00:00Z</DateTime>
    <Status>訓練</Status>
    <EditorialOffice>気象庁本庁</EditorialOffice>
    <PublishingOffice>気象庁</PublishingOffice>
  </Control>
  <Head xmlns="http://xml.kishou.go.jp/jmaxml1/informationBasis1/">
    <Title>神戸海上気象</Title>
    <ReportDateTime>2026-03-01T17:00:00+09:00</ReportDateTime>
    <TargetDateTime>2026-03-01T17:00:00+09:00</TargetDateTime>
    <ValidDateTime>2026-03-02T15:00:00+09:00</ValidDateTime>
    <EventID/>
    <InfoType>発表</InfoType>
    <Serial/>
    <InfoKind>地方海上警報</InfoKind>
    <InfoKindVersion>1.0_1</InfoKindVersion>
    <Headline>
      <Text/>
      <Information type="地方海上警報">
        <Item>
          <Kind>
            <Name>海上強風警報</Name>
            <Code>21</Code>
          </Kind>
          <Areas codeType="地方海上予報区">
            <Area>
              <Name>四国沖南部</Name>
              <Code>4030</Code>
            </Area>
          </Areas>
        </Item>
        <Item>
          <Kind>
            <Name>海上濃霧警報</Name>
            <Code>11</Code>
          </Kind>
          <Areas codeType="地方海上予報区">
            <Area>
              <Name>瀬戸内海</Name>
              <Code>4010</Code>
            </Area>
          </Areas>
        </Item>
      </Information>
    </Headline>
  </Head>
  <Body xmlns="http://xml.kishou.go.jp/jmaxml1/body/meteorology1/">
    <Warning type="地方海上警報">
      <Item>
        <Kind>
          <Name>海上強風警報</Name>
          <Code>21</Code>
        </Kind>
        <Area>
          <Name>四国沖南部</Name>
          <Code>4030</Code>
        </Area>
      </Item>
      <Item>
        <Kind>
          <Name>海上濃霧警報</Name>
          <Code>11</Code>
        </Kind>
        <Area>
          <Name>瀬戸内海</Name>
          <Code>4010</Code>
        </Area>
      </Item>
    </Warning>
  </Body>
</Report>
