<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional drill, written for denbun. -->
<Report xmlns="http://xml.kishou.go.jp/jmaxml1/" xmlns:jmx_eb="http://xml.kishou.go.jp/jmaxml1/elementBasis1/">
  <Control>
    <Title>気象警報・注意報（Ｒ０６）（大雨）</Title>
    <DateTime>2026-09-01T07:00:10Z</DateTime>
    <Status>訓練</Status>
    <EditorialOffice>高知地方気象台</EditorialOffice>
    <PublishingOffice>気象庁</PublishingOffice>
  </Control>
  <Head xmlns="http://xml.kishou.go.jp/jmaxml1/informationBasis1/">
    <Title>高知県大雨警報・注意報</Title>
    <ReportDateTime>2026-09-01T16:00:00+09:00</ReportDateTime>
    <TargetDateTime>2026-09-01T16:00:00+09:00</TargetDateTime>
    <EventID></EventID>
    <InfoType>発表</InfoType>
    <Serial></Serial>
    <InfoKind>気象警報・注意報</InfoKind>
    <InfoKindVersion>1.5_0</InfoKindVersion>
    <Headline>
      <Text>【危険警報に切り替え】中部では、引き続き浸水に厳重に警戒してください。</Text>
      <Information type="気象警報・注意報（府県予報区等）">
        <Item>
          <Kind><Name>レベル４大雨危険警報</Name><Code>43</Code></Kind>
          <Areas codeType="気象情報／府県予報区・細分区域等">
            <Area><Name>高知県</Name><Code>390000</Code></Area>
          </Areas>
        </Item>
      </Information>
      <Information type="気象警報・注意報（一次細分区域等）">
        <Item>
          <Kind><Name>レベル４大雨危険警報</Name><Code>43</Code></Kind>
          <Areas codeType="気象情報／府県予報区・細分区域等">
            <Area><Name>中部</Name><Code>390010</Code></Area>
          </Areas>
        </Item>
      </Information>
      <Information type="気象警報・注意報（市町村等をまとめた地域等）">
        <Item>
          <Kind><Name>レベル４大雨危険警報</Name><Code>43</Code></Kind>
          <Areas codeType="気象情報／府県予報区・細分区域等">
            <Area><Name>高知中央</Name><Code>390011</Code></Area>
          </Areas>
        </Item>
      </Information>
      <Information type="気象警報・注意報（市町村等）">
        <Item>
          <Kind><Name>レベル４大雨危険警報</Name><Code>43</Code></Kind>
          <Areas codeType="気象・地震・火山情報／市町村等">
            <Area><Name>高知市</Name><Code>3920100</Code></Area>
          </Areas>
        </Item>
        <Item>
          <Kind><Name>レベル４大雨危険警報</Name><Code>43</Code></Kind>
          <Areas codeType="気象・地震・火山情報／市町村等">
            <Area><Name>南国市</Name><Code>3920400</Code></Area>
          </Areas>
        </Item>
        <Item>
          <Kind><Name>レベル３大雨警報</Name><Code>03</Code></Kind>
          <Areas codeType="気象・地震・火山情報／市町村等">
            <Area><Name>土佐市</Name><Code>3920500</Code></Area>
          </Areas>
        </Item>
        <Item>
          <Kind><Name>レベル３大雨警報</Name><Code>03</Code></Kind>
          <Areas codeType="気象・地震・火山情報／市町村等">
            <Area><Name>香南市</Name><Code>3921100</Code></Area>
          </Areas>
        </Item>
        <Item>
          <Kind><Name>レベル３大雨警報</Name><Code>03</Code></Kind>
          <Areas codeType="気象・地震・火山情報／市町村等">
            <Area><Name>香美市</Name><Code>3921200</Code></Area>
          </Areas>
        </Item>
        <Item>
          <Kind><Name>レベル３大雨警報</Name><Code>03</Code></Kind>
          <Areas codeType="気象・地震・火山情報／市町村等">
            <Area><Name>いの町</Name><Code>3938600</Code></Area>
          </Areas>
        </Item>
      </Information>
    </Headline>
  </Head>
  <Body xmlns="http://xml.kishou.go.jp/jmaxml1/body/meteorology1/">
    <Warning type="気象警報・注意報（府県予報区等）">
      <Item>
        <Kind>
          <Name>レベル４大雨危険警報</Name>
          <Code>43</Code>
          <Status>特別警報から危険警報</Status>
          <LastKind><Name>レベル５大雨特別警報</Name><Code>33</Code></LastKind>
        </Kind>
        <Area><Name>高知県</Name><Code>390000</Code></Area>
      </Item>
    </Warning>
    <Warning type="気象警報・注意報（一次細分区域等）">
      <Item>
        <Kind>
          <Name>レベル４大雨危険警報</Name>
          <Code>43</Code>
          <Status>特別警報から危険警報</Status>
          <LastKind><Name>レベル５大雨特別警報</Name><Code>33</Code></LastKind>
        </Kind>
        <Area><Name>中部</Name><Code>390010</Code></Area>
      </Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>東部</Name><Code>390020</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>西部</Name><Code>390030</Code></Area></Item>
    </Warning>
    <Warning type="気象警報・注意報（市町村等をまとめた地域等）">
      <Item>
        <Kind>
          <Name>レベル４大雨危険警報</Name>
          <Code>43</Code>
          <Status>特別警報から危険警報</Status>
          <LastKind><Name>レベル５大雨特別警報</Name><Code>33</Code></LastKind>
        </Kind>
        <Area><Name>高知中央</Name><Code>390011</Code></Area>
      </Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>嶺北</Name><Code>390012</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>高吾北</Name><Code>390013</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>室戸</Name><Code>390021</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>安芸</Name><Code>390022</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>幡多</Name><Code>390031</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>高幡</Name><Code>390032</Code></Area></Item>
    </Warning>
    <Warning type="気象警報・注意報（市町村等）">
      <Item>
        <Kind>
          <Name>レベル４大雨危険警報</Name>
          <Code>43</Code>
          <Status>特別警報から危険警報</Status>
          <LastKind><Name>レベル５大雨特別警報</Name><Code>33</Code></LastKind>
        </Kind>
        <Area><Name>高知市</Name><Code>3920100</Code></Area>
      </Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>室戸市</Name><Code>3920200</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>安芸市</Name><Code>3920300</Code></Area></Item>
      <Item>
        <Kind>
          <Name>レベル４大雨危険警報</Name>
          <Code>43</Code>
          <Status>特別警報から危険警報</Status>
          <LastKind><Name>レベル５大雨特別警報</Name><Code>33</Code></LastKind>
        </Kind>
        <Area><Name>南国市</Name><Code>3920400</Code></Area>
      </Item>
      <Item>
        <Kind>
          <Name>レベル３大雨警報</Name>
          <Code>03</Code>
          <Status>危険警報から警報</Status>
          <LastKind><Name>レベル４大雨危険警報</Name><Code>43</Code></LastKind>
        </Kind>
        <Area><Name>土佐市</Name><Code>3920500</Code></Area>
      </Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>須崎市</Name><Code>3920600</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>宿毛市</Name><Code>3920800</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>土佐清水市</Name><Code>3920900</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>四万十市</Name><Code>3921000</Code></Area></Item>
      <Item>
        <Kind>
          <Name>レベル３大雨警報</Name>
          <Code>03</Code>
          <Status>危険警報から警報</Status>
          <LastKind><Name>レベル４大雨危険警報</Name><Code>43</Code></LastKind>
        </Kind>
        <Area><Name>香南市</Name><Code>3921100</Code></Area>
      </Item>
      <Item>
        <Kind>
          <Name>レベル３大雨警報</Name>
          <Code>03</Code>
          <Status>危険警報から警報</Status>
          <LastKind><Name>レベル４大雨危険警報</Name><Code>43</Code></LastKind>
        </Kind>
        <Area><Name>香美市</Name><Code>3921200</Code></Area>
      </Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>東洋町</Name><Code>3930100</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>奈半利町</Name><Code>3930200</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>田野町</Name><Code>3930300</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>安田町</Name><Code>3930400</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>北川村</Name><Code>3930500</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>馬路村</Name><Code>3930600</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>芸西村</Name><Code>3930700</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>本山町</Name><Code>3934100</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>大豊町</Name><Code>3934400</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>土佐町</Name><Code>3936300</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>大川村</Name><Code>3936400</Code></Area></Item>
      <Item>
        <Kind>
          <Name>レベル３大雨警報</Name>
          <Code>03</Code>
          <Status>危険警報から警報</Status>
          <LastKind><Name>レベル４大雨危険警報</Name><Code>43</Code></LastKind>
        </Kind>
        <Area><Name>いの町</Name><Code>3938600</Code></Area>
      </Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>仁淀川町</Name><Code>3938700</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>中土佐町</Name><Code>3940100</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>佐川町</Name><Code>3940200</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>越知町</Name><Code>3940300</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>檮原町</Name><Code>3940500</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>日高村</Name><Code>3941000</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>津野町</Name><Code>3941100</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>四万十町</Name><Code>3941200</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>大月町</Name><Code>3942400</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>三原村</Name><Code>3942700</Code></Area></Item>
      <Item><Kind><Status>発表警報・注意報はなし</Status></Kind><Area><Name>黒潮町</Name><Code>3942800</Code></Area></Item>
    </Warning>
  </Body>
</Report>
