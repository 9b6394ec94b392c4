<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional drill, written for denbun. -->
<Report xmlns="http://xml.kishou.go.jp/jmaxml1/" xmlns:jmx_eb="http://xml.kishou.go.jp/jmaxml1/elementBasis1/">
  <Control>
    <Title>津波情報a</Title>
    <DateTime>2026-09-01T01:35:10Z</DateTime>
    <Status>訓練</Status>
    <EditorialOffice>気象庁本庁</EditorialOffice>
    <PublishingOffice>気象庁</PublishingOffice>
  </Control>
  <Head xmlns="http://xml.kishou.go.jp/jmaxml1/informationBasis1/">
    <Title>津波観測に関する情報</Title>
    <ReportDateTime>2026-09-01T10:35:00+09:00</ReportDateTime>
    <TargetDateTime>2026-09-01T10:34:00+09:00</TargetDateTime>
    <EventID>20260901100004</EventID>
    <InfoType>発表</InfoType>
    <Serial>1</Serial>
    <InfoKind>津波情報</InfoKind>
    <InfoKindVersion>1.0_1</InfoKindVersion>
    <Headline>
      <Text>　１日１０時３４分現在の、津波の観測値をお知らせします。</Text>
    </Headline>
  </Head>
  <Body xmlns="http://xml.kishou.go.jp/jmaxml1/body/seismology1/">
    <Tsunami>
      <Observation>
        <Item>
          <Area><Name>高知県</Name><Code>610</Code></Area>
          <Station>
            <Name>室戸市室戸岬</Name>
            <Code>61001</Code>
            <FirstHeight>
              <ArrivalTime>2026-09-01T10:09:00+09:00</ArrivalTime>
              <Initial>押し</Initial>
            </FirstHeight>
            <MaxHeight>
              <DateTime>2026-09-01T10:17:00+09:00</DateTime>
              <Condition>重要</Condition>
              <jmx_eb:TsunamiHeight type="津波の高さ" unit="m" description="６．４ｍ">6.4</jmx_eb:TsunamiHeight>
            </MaxHeight>
          </Station>
          <Station>
            <Name>高知</Name>
            <Code>61002</Code>
            <FirstHeight>
              <ArrivalTime>2026-09-01T10:21:00+09:00</ArrivalTime>
              <Initial>押し</Initial>
            </FirstHeight>
            <MaxHeight>
              <DateTime>2026-09-01T10:31:00+09:00</DateTime>
              <Condition>重要</Condition>
              <jmx_eb:TsunamiHeight type="津波の高さ" unit="m" description="３．８ｍ">3.8</jmx_eb:TsunamiHeight>
            </MaxHeight>
          </Station>
        </Item>
        <Item>
          <Area><Name>徳島県</Name><Code>580</Code></Area>
          <Station>
            <Name>徳島由岐</Name>
            <Code>58002</Code>
            <FirstHeight>
              <ArrivalTime>2026-09-01T10:22:00+09:00</ArrivalTime>
              <Initial>押し</Initial>
            </FirstHeight>
            <MaxHeight>
              <DateTime>2026-09-01T10:30:00+09:00</DateTime>
              <jmx_eb:TsunamiHeight type="津波の高さ" unit="m" description="１．７ｍ">1.7</jmx_eb:TsunamiHeight>
            </MaxHeight>
          </Station>
        </Item>
      </Observation>
      <Forecast>
        <Item>
          <Area><Name>高知県</Name><Code>610</Code></Area>
          <Category>
            <Kind><Name>大津波警報</Name><Code>52</Code></Kind>
            <LastKind><Name>大津波警報</Name><Code>52</Code></LastKind>
          </Category>
          <FirstHeight>
            <Condition>第１波の到達を確認</Condition>
          </FirstHeight>
          <MaxHeight>
            <jmx_eb:TsunamiHeight type="津波の高さ" unit="m" description="１０ｍ">10</jmx_eb:TsunamiHeight>
          </MaxHeight>
        </Item>
        <Item>
          <Area><Name>徳島県</Name><Code>580</Code></Area>
          <Category>
            <Kind><Name>津波警報</Name><Code>51</Code></Kind>
            <LastKind><Name>津波警報</Name><Code>51</Code></LastKind>
          </Category>
          <FirstHeight>
            <Condition>第１波の到達を確認</Condition>
          </FirstHeight>
          <MaxHeight>
            <jmx_eb:TsunamiHeight type="津波の高さ" unit="m" description="３ｍ">3</jmx_eb:TsunamiHeight>
          </MaxHeight>
        </Item>
        <Item>
          <Area><Name>和歌山県</Name><Code>530</Code></Area>
          <Category>
            <Kind><Name>津波警報</Name><Code>51</Code></Kind>
            <LastKind><Name>津波警報</Name><Code>51</Code></LastKind>
          </Category>
          <FirstHeight>
            <Condition>津波到達中と推測</Condition>
          </FirstHeight>
          <MaxHeight>
            <jmx_eb:TsunamiHeight type="津波の高さ" unit="m" description="３ｍ">3</jmx_eb:TsunamiHeight>
          </MaxHeight>
        </Item>
        <Item>
          <Area><Name>宮崎県</Name><Code>760</Code></Area>
          <Category>
            <Kind><Name>津波注意報</Name><Code>62</Code></Kind>
            <LastKind><Name>津波注意報</Name><Code>62</Code></LastKind>
          </Category>
          <FirstHeight>
            <ArrivalTime>2026-09-01T10:40:00+09:00</ArrivalTime>
          </FirstHeight>
          <MaxHeight>
            <jmx_eb:TsunamiHeight type="津波の高さ" unit="m" description="１ｍ">1</jmx_eb:TsunamiHeight>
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
