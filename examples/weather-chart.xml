<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional drill, written for denbun: a surface chart with one low, whose warm front crosses the 180th meridian. -->
<Report xmlns="http://xml.kishou.go.jp/jmaxml1/" xmlns:jmx_eb="http://xml.kishou.go.jp/jmaxml1/elementBasis1/">
  <Control>
    <Title>地上実況図</Title>
    <DateTime>2026-03-01T08:00:00Z</DateTime>
    <Status>訓練</Status>
    <EditorialOffice>気象庁本庁</EditorialOffice>
    <PublishingOffice>気象庁</PublishingOffice>
  </Control>
  <Head xmlns="http://xml.kishou.go.jp/jmaxml1/informationBasis1/">
    <Title>地上実況図</Title>
    <ReportDateTime>2026-03-01T17:00:00+09:00</ReportDateTime>
    <TargetDateTime>2026-03-01T15:00:00+09:00</TargetDateTime>
    <EventID/>
    <InfoType>発表</InfoType>
    <Serial/>
    <InfoKind>天気図情報</InfoKind>
    <InfoKindVersion>1.1_1</InfoKindVersion>
    <Headline>
      <Text/>
    </Headline>
  </Head>
  <Body xmlns="http://xml.kishou.go.jp/jmaxml1/body/meteorology1/">
    <MeteorologicalInfos type="天気図情報">
      <MeteorologicalInfo>
        <DateTime type="実況">2026-03-01T15:00:00+09:00</DateTime>
        <Item>
          <Kind>
            <Property>
              <Type>等圧線</Type>
              <IsobarPart>
                <jmx_eb:Pressure type="気圧" unit="hPa">996</jmx_eb:Pressure>
                <jmx_eb:Line type="位置（度）">+48.00+172.00/+45.00+168.00/+42.00+172.00/+45.00+176.00/+48.00+172.00/</jmx_eb:Line>
              </IsobarPart>
            </Property>
          </Kind>
        </Item>
        <Item>
          <Kind>
            <Property>
              <Type>低気圧</Type>
              <CenterPart>
                <jmx_eb:Coordinate type="中心位置（度）">+45.00+172.00/</jmx_eb:Coordinate>
                <jmx_eb:Pressure type="中心気圧" unit="hPa">992</jmx_eb:Pressure>
              </CenterPart>
            </Property>
          </Kind>
        </Item>
        <Item>
          <Kind>
            <Property>
              <Type>寒冷前線</Type>
              <CoordinatePart>
                <jmx_eb:Line type="前線（度）">+45.00+172.00/+39.50+168.00/+35.00+160.50/</jmx_eb:Line>
              </CoordinatePart>
            </Property>
          </Kind>
        </Item>
        <Item>
          <Kind>
            <Property>
              <Type>温暖前線</Type>
              <CoordinatePart>
                <jmx_eb:Line type="前線（度）">+45.00+172.00/+43.00+178.00/+41.00-178.00/</jmx_eb:Line>
              </CoordinatePart>
            </Property>
          </Kind>
        </Item>
      </MeteorologicalInfo>
    </MeteorologicalInfos>
  </Body>
</Report>
