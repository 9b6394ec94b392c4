<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional drill, written for denbun: part of a weather forecast for Tokyo. -->
<Report xmlns="http://xml.kishou.go.jp/jmaxml1/" xmlns:jmx_eb="http://xml.kishou.go.jp/jmaxml1/elementBasis1/">
  <Control>
    <Title>府県天気予報（Ｒ１）</Title>
    <DateTime>2026-03-01T08:00:00Z</DateTime>
    <Status>訓練</Status>
    <EditorialOffice>気象庁本庁</EditorialOffice>
    <PublishingOffice>気象庁</PublishingOffice>
  </Control>
  <Head xmlns="http://xml.kishou.go.jp/jmaxml1/informationBasis1/">
    <Title>東京都府県天気予報</Title>
    <ReportDateTime>2026-03-01T17:00:00+09:00</ReportDateTime>
    <TargetDateTime>2026-03-01T17:00:00+09:00</TargetDateTime>
    <EventID/>
    <InfoType>発表</InfoType>
    <Serial/>
    <InfoKind>府県天気予報</InfoKind>
    <InfoKindVersion>1.0_1</InfoKindVersion>
    <Headline>
      <Text/>
    </Headline>
  </Head>
  <Body xmlns="http://xml.kishou.go.jp/jmaxml1/body/meteorology1/">
    <MeteorologicalInfos type="区域予報">
      <TimeSeriesInfo>
        <TimeDefines>
          <TimeDefine timeId="1">
            <DateTime>2026-03-01T17:00:00+09:00</DateTime>
            <Duration>PT7H</Duration>
            <Name>今夜</Name>
          </TimeDefine>
          <TimeDefine timeId="2">
            <DateTime>2026-03-02T00:00:00+09:00</DateTime>
            <Duration>P1D</Duration>
            <Name>明日</Name>
          </TimeDefine>
        </TimeDefines>
        <Item>
          <Kind>
            <Property>
              <Type>天気</Type>
              <WeatherPart>
                <jmx_eb:Weather type="天気" refID="1">晴れ</jmx_eb:Weather>
                <jmx_eb:Weather type="天気" refID="2">くもり後雨</jmx_eb:Weather>
              </WeatherPart>
              <WeatherCodePart>
                <jmx_eb:WeatherCode type="天気予報用テロップ番号" refID="1">100</jmx_eb:WeatherCode>
                <jmx_eb:WeatherCode type="天気予報用テロップ番号" refID="2">214</jmx_eb:WeatherCode>
              </WeatherCodePart>
            </Property>
          </Kind>
          <Kind>
            <Property>
              <Type>風</Type>
              <DetailForecast>
                <WindForecastPart refID="2">
                  <Sentence>南の風　後　北の風</Sentence>
                  <Base>
                    <jmx_eb:WindDirection type="風向" unit="８方位漢字">南</jmx_eb:WindDirection>
                  </Base>
                  <Becoming>
                    <TimeModifier>後</TimeModifier>
                    <jmx_eb:WindDirection type="風向" unit="８方位漢字">北</jmx_eb:WindDirection>
                  </Becoming>
                </WindForecastPart>
              </DetailForecast>
            </Property>
          </Kind>
          <Area>
            <Name>東京地方</Name>
            <Code>130010</Code>
          </Area>
        </Item>
        <Item>
          <Kind>
            <Property>
              <Type>天気</Type>
              <WeatherPart>
                <jmx_eb:Weather type="天気" refID="1">くもり</jmx_eb:Weather>
                <jmx_eb:Weather type="天気" refID="2">雨</jmx_eb:Weather>
              </WeatherPart>
              <WeatherCodePart>
                <jmx_eb:WeatherCode type="天気予報用テロップ番号" refID="1">200</jmx_eb:WeatherCode>
                <jmx_eb:WeatherCode type="天気予報用テロップ番号" refID="2">300</jmx_eb:WeatherCode>
              </WeatherCodePart>
            </Property>
          </Kind>
          <Area>
            <Name>伊豆諸島北部</Name>
            <Code>130020</Code>
          </Area>
        </Item>
      </TimeSeriesInfo>
      <TimeSeriesInfo>
        <TimeDefines>
          <TimeDefine timeId="1">
            <DateTime>2026-03-01T18:00:00+09:00</DateTime>
            <Duration>PT6H</Duration>
            <Name>１８時から００時まで</Name>
          </TimeDefine>
          <TimeDefine timeId="2">
            <DateTime>2026-03-02T00:00:00+09:00</DateTime>
            <Duration>PT6H</Duration>
            <Name>００時から０６時まで</Name>
          </TimeDefine>
          <TimeDefine timeId="3">
            <DateTime>2026-03-02T06:00:00+09:00</DateTime>
            <Duration>PT6H</Duration>
            <Name>０６時から１２時まで</Name>
          </TimeDefine>
          <TimeDefine timeId="4">
            <DateTime>2026-03-02T12:00:00+09:00</DateTime>
            <Duration>PT6H</Duration>
            <Name>１２時から１８時まで</Name>
          </TimeDefine>
          <TimeDefine timeId="5">
            <DateTime>2026-03-02T18:00:00+09:00</DateTime>
            <Duration>PT6H</Duration>
            <Name>１８時から２４時まで</Name>
          </TimeDefine>
        </TimeDefines>
        <Item>
          <Kind>
            <Property>
              <Type>降水確率</Type>
              <ProbabilityOfPrecipitationPart>
                <jmx_eb:ProbabilityOfPrecipitation type="６時間降水確率" unit="%" refID="1">0</jmx_eb:ProbabilityOfPrecipitation>
                <jmx_eb:ProbabilityOfPrecipitation type="６時間降水確率" unit="%" refID="2">10</jmx_eb:ProbabilityOfPrecipitation>
                <jmx_eb:ProbabilityOfPrecipitation type="６時間降水確率" unit="%" refID="3">20</jmx_eb:ProbabilityOfPrecipitation>
                <jmx_eb:ProbabilityOfPrecipitation type="６時間降水確率" unit="%" refID="4">60</jmx_eb:ProbabilityOfPrecipitation>
                <jmx_eb:ProbabilityOfPrecipitation type="６時間降水確率" unit="%" refID="5">80</jmx_eb:ProbabilityOfPrecipitation>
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
            <Duration>PT9H</Duration>
            <Name>明日朝</Name>
          </TimeDefine>
          <TimeDefine timeId="2">
            <DateTime>2026-03-02T09:00:00+09:00</DateTime>
            <Duration>PT9H</Duration>
            <Name>明日日中</Name>
          </TimeDefine>
        </TimeDefines>
        <Item>
          <Kind>
            <Property>
              <Type>朝の最低気温</Type>
              <TemperaturePart>
                <jmx_eb:Temperature type="朝の最低気温" unit="度" refID="1">4</jmx_eb:Temperature>
              </TemperaturePart>
            </Property>
            <Property>
              <Type>日中の最高気温</Type>
              <TemperaturePart>
                <jmx_eb:Temperature type="日中の最高気温" unit="度" refID="2">12</jmx_eb:Temperature>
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
