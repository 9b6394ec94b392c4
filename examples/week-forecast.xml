<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional drill, written for denbun: part of a week's forecast for Tokyo. -->
<Report xmlns="http://xml.kishou.go.jp/jmaxml1/" xmlns:jmx_eb="http://xml.kishou.go.jp/jmaxml1/elementBasis1/">
  <Control>
    <Title>府県週間天気予報</Title>
    <DateTime>2026-03-01T08:00:00Z</DateTime>
    <Status>訓練</Status>
    <EditorialOffice>気象庁本庁</EditorialOffice>
    <PublishingOffice>気象庁</PublishingOffice>
  </Control>
  <Head xmlns="http://xml.kishou.go.jp/jmaxml1/informationBasis1/">
    <Title>東京都府県週間天気予報</Title>
    <ReportDateTime>2026-03-01T17:00:00+09:00</ReportDateTime>
    <TargetDateTime>2026-03-02T00:00:00+09:00</TargetDateTime>
    <EventID/>
    <InfoType>発表</InfoType>
    <Serial/>
    <InfoKind>府県週間天気予報</InfoKind>
    <InfoKindVersion>1.0_0</InfoKindVersion>
    <Headline>
      <Text/>
    </Headline>
  </Head>
  <Body xmlns="http://xml.kishou.go.jp/jmaxml1/body/meteorology1/">
    <MeteorologicalInfos type="区域予報">
      <TimeSeriesInfo>
        <TimeDefines>
          <TimeDefine timeId="1">
            <DateTime>2026-03-02T00:00:00+09:00</DateTime>
            <Duration>P1D</Duration>
          </TimeDefine>
          <TimeDefine timeId="2">
            <DateTime>2026-03-03T00:00:00+09:00</DateTime>
            <Duration>P1D</Duration>
          </TimeDefine>
          <TimeDefine timeId="3">
            <DateTime>2026-03-04T00:00:00+09:00</DateTime>
            <Duration>P1D</Duration>
          </TimeDefine>
          <TimeDefine timeId="4">
            <DateTime>2026-03-05T00:00:00+09:00</DateTime>
            <Duration>P1D</Duration>
          </TimeDefine>
          <TimeDefine timeId="5">
            <DateTime>2026-03-06T00:00:00+09:00</DateTime>
            <Duration>P1D</Duration>
          </TimeDefine>
          <TimeDefine timeId="6">
            <DateTime>2026-03-07T00:00:00+09:00</DateTime>
            <Duration>P1D</Duration>
          </TimeDefine>
          <TimeDefine timeId="7">
            <DateTime>2026-03-08T00:00:00+09:00</DateTime>
            <Duration>P1D</Duration>
          </TimeDefine>
        </TimeDefines>
        <Item>
          <Kind>
            <Property>
              <Type>天気</Type>
              <WeatherPart>
                <jmx_eb:Weather type="基本天気" refID="1">くもり後雨</jmx_eb:Weather>
                <jmx_eb:Weather type="基本天気" refID="2">雨</jmx_eb:Weather>
                <jmx_eb:Weather type="基本天気" refID="3">くもり</jmx_eb:Weather>
                <jmx_eb:Weather type="基本天気" refID="4">くもり時々晴れ</jmx_eb:Weather>
                <jmx_eb:Weather type="基本天気" refID="5">晴れ</jmx_eb:Weather>
                <jmx_eb:Weather type="基本天気" refID="6">晴れ時々くもり</jmx_eb:Weather>
                <jmx_eb:Weather type="基本天気" refID="7">くもり一時雨</jmx_eb:Weather>
              </WeatherPart>
              <WeatherCodePart>
                <jmx_eb:WeatherCode type="天気予報用テロップ番号" refID="1">214</jmx_eb:WeatherCode>
                <jmx_eb:WeatherCode type="天気予報用テロップ番号" refID="2">300</jmx_eb:WeatherCode>
                <jmx_eb:WeatherCode type="天気予報用テロップ番号" refID="3">200</jmx_eb:WeatherCode>
                <jmx_eb:WeatherCode type="天気予報用テロップ番号" refID="4">201</jmx_eb:WeatherCode>
                <jmx_eb:WeatherCode type="天気予報用テロップ番号" refID="5">100</jmx_eb:WeatherCode>
                <jmx_eb:WeatherCode type="天気予報用テロップ番号" refID="6">101</jmx_eb:WeatherCode>
                <jmx_eb:WeatherCode type="天気予報用テロップ番号" refID="7">202</jmx_eb:WeatherCode>
              </WeatherCodePart>
            </Property>
          </Kind>
          <Kind>
            <Property>
              <Type>降水確率</Type>
              <ProbabilityOfPrecipitationPart>
                <jmx_eb:ProbabilityOfPrecipitation type="日降水確率" unit="%" refID="1" condition="値なし"/>
                <jmx_eb:ProbabilityOfPrecipitation type="日降水確率" unit="%" refID="2">80</jmx_eb:ProbabilityOfPrecipitation>
                <jmx_eb:ProbabilityOfPrecipitation type="日降水確率" unit="%" refID="3">40</jmx_eb:ProbabilityOfPrecipitation>
                <jmx_eb:ProbabilityOfPrecipitation type="日降水確率" unit="%" refID="4">30</jmx_eb:ProbabilityOfPrecipitation>
                <jmx_eb:ProbabilityOfPrecipitation type="日降水確率" unit="%" refID="5">10</jmx_eb:ProbabilityOfPrecipitation>
                <jmx_eb:ProbabilityOfPrecipitation type="日降水確率" unit="%" refID="6">20</jmx_eb:ProbabilityOfPrecipitation>
                <jmx_eb:ProbabilityOfPrecipitation type="日降水確率" unit="%" refID="7">50</jmx_eb:ProbabilityOfPrecipitation>
              </ProbabilityOfPrecipitationPart>
            </Property>
          </Kind>
          <Area>
            <Name>東京地方</Name>
            <Code>130010</Code>
          </Area>
        </Item>
      </TimeSeriesInfo>
    </MeteorologicalInfos>
    <MeteorologicalInfos type="地点予報">
      <TimeSeriesInfo>
        <TimeDefines>
          <TimeDefine timeId="1">
            <DateTime>2026-03-02T00:00:00+09:00</DateTime>
            <Duration>P1D</Duration>
          </TimeDefine>
          <TimeDefine timeId="2">
            <DateTime>2026-03-03T00:00:00+09:00</DateTime>
            <Duration>P1D</Duration>
          </TimeDefine>
          <TimeDefine timeId="3">
            <DateTime>2026-03-04T00:00:00+09:00</DateTime>
            <Duration>P1D</Duration>
          </TimeDefine>
          <TimeDefine timeId="4">
            <DateTime>2026-03-05T00:00:00+09:00</DateTime>
            <Duration>P1D</Duration>
          </TimeDefine>
          <TimeDefine timeId="5">
            <DateTime>2026-03-06T00:00:00+09:00</DateTime>
            <Duration>P1D</Duration>
          </TimeDefine>
          <TimeDefine timeId="6">
            <DateTime>2026-03-07T00:00:00+09:00</DateTime>
            <Duration>P1D</Duration>
          </TimeDefine>
          <TimeDefine timeId="7">
            <DateTime>2026-03-08T00:00:00+09:00</DateTime>
            <Duration>P1D</Duration>
          </TimeDefine>
        </TimeDefines>
        <Item>
          <Kind>
            <Property>
              <Type>最低気温</Type>
              <TemperaturePart>
                <jmx_eb:Temperature type="最低気温" unit="度" refID="1" condition="値なし"/>
                <jmx_eb:Temperature type="最低気温" unit="度" refID="2">6</jmx_eb:Temperature>
                <jmx_eb:Temperature type="最低気温" unit="度" refID="3">5</jmx_eb:Temperature>
                <jmx_eb:Temperature type="最低気温" unit="度" refID="4">3</jmx_eb:Temperature>
                <jmx_eb:Temperature type="最低気温" unit="度" refID="5">2</jmx_eb:Temperature>
                <jmx_eb:Temperature type="最低気温" unit="度" refID="6">4</jmx_eb:Temperature>
                <jmx_eb:Temperature type="最低気温" unit="度" refID="7">7</jmx_eb:Temperature>
              </TemperaturePart>
            </Property>
          </Kind>
          <Kind>
            <Property>
              <Type>最高気温</Type>
              <TemperaturePart>
                <jmx_eb:Temperature type="最高気温" unit="度" refID="1" condition="値なし"/>
                <jmx_eb:Temperature type="最高気温" unit="度" refID="2">9</jmx_eb:Temperature>
                <jmx_eb:Temperature type="最高気温" unit="度" refID="3">11</jmx_eb:Temperature>
                <jmx_eb:Temperature type="最高気温" unit="度" refID="4">13</jmx_eb:Temperature>
                <jmx_eb:Temperature type="最高気温" unit="度" refID="5">14</jmx_eb:Temperature>
                <jmx_eb:Temperature type="最高気温" unit="度" refID="6">16</jmx_eb:Temperature>
                <jmx_eb:Temperature type="最高気温" unit="度" refID="7">12</jmx_eb:Temperature>
              </TemperaturePart>
            </Property>
          </Kind>
          <Station>
            <Name>東京</Name>
            <Code>44132</Code>
          </Station>
        </Item>
      </TimeSeriesInfo>
    </MeteorologicalInfos>
  </Body>
</Report>
