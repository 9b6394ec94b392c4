<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional drill, written for denbun. -->
<Report xmlns="http://xml.kishou.go.jp/jmaxml1/" xmlns:jmx_eb="http://xml.kishou.go.jp/jmaxml1/elementBasis1/">
  <Control>
    <Title>津波警報・注意報・予報a</Title>
    <DateTime>2026-09-01T13:00:10Z</DateTime>
    <Status>訓練</Status>
    <EditorialOffice>気象庁本庁</EditorialOffice>
    <PublishingOffice>気象庁</PublishingOffice>
  </Control>
  <Head xmlns="http://xml.kishou.go.jp/jmaxml1/informationBasis1/">
    <Title>津波予報</Title>
    <ReportDateTime>2026-09-01T22:00:00+09:00</ReportDateTime>
    <TargetDateTime>2026-09-01T22:00:00+09:00</TargetDateTime>
    <ValidDateTime>2026-09-02T22:00:00+09:00</ValidDateTime>
    <EventID>20260901100004</EventID>
    <InfoType>発表</InfoType>
    <Serial></Serial>
    <InfoKind>津波警報・注意報・予報</InfoKind>
    <InfoKindVersion>1.0_1</InfoKindVersion>
    <Headline>
      <Text>津波注意報を解除しました。</Text>
    </Headline>
  </Head>
  <Body xmlns="http://xml.kishou.go.jp/jmaxml1/body/seismology1/">
    <Tsunami>
      <Forecast>
        <Item>
          <Area><Name>高知県</Name><Code>610</Code></Area>
          <Category>
            <Kind><Name>津波予報（若干の海面変動）</Name><Code>72</Code></Kind>
            <LastKind><Name>津波注意報</Name><Code>62</Code></LastKind>
          </Category>
          <MaxHeight>
            <jmx_eb:TsunamiHeight type="津波の高さ" unit="m" description="０．２ｍ未満">0.2</jmx_eb:TsunamiHeight>
          </MaxHeight>
        </Item>
        <Item>
          <Area><Name>徳島県</Name><Code>580</Code></Area>
          <Category>
            <Kind><Name>津波予報（若干の海面変動）</Name><Code>72</Code></Kind>
            <LastKind><Name>津波注意報</Name><Code>62</Code></LastKind>
          </Category>
          <MaxHeight>
            <jmx_eb:TsunamiHeight type="津波の高さ" unit="m" description="０．２ｍ未満">0.2</jmx_eb:TsunamiHeight>
          </MaxHeight>
        </Item>
        <Item>
          <Area><Name>和歌山県</Name><Code>530</Code></Area>
          <Category>
            <Kind><Name>津波予報（若干の海面変動）</Name><Code>72</Code></Kind>
            <LastKind><Name>津波注意報</Name><Code>62</Code></LastKind>
          </Category>
          <MaxHeight>
            <jmx_eb:TsunamiHeight type="津波の高さ" unit="m" description="０．２ｍ未満">0.2</jmx_eb:TsunamiHeight>
          </MaxHeight>
        </Item>
        <Item>
          <Area><Name>宮崎県</Name><Code>760</Code></Area>
          <Category>
            <Kind><Name>津波予報（若干の海面変動）</Name><Code>71</Code></Kind>
            <LastKind><Name>津波予報（若干の海面変動）</Name><Code>72</Code></LastKind>
          </Category>
          <MaxHeight>
            <jmx_eb:TsunamiHeight type="津波の高さ" unit="m" description="０．２ｍ未満">0.2</jmx_eb:TsunamiHeight>
          </MaxHeight>
        </Item>
      </Forecast>
    </Tsunami>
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
  </Body>
</Report>
