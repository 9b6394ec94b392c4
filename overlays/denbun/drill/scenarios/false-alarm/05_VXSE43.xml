<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional drill, written for denbun. -->
<Report xmlns="http://xml.kishou.go.jp/jmaxml1/" xmlns:jmx_eb="http://xml.kishou.go.jp/jmaxml1/elementBasis1/">
  <Control>
    <Title>緊急地震速報（警報）</Title>
    <DateTime>2026-09-01T01:00:22Z</DateTime>
    <Status>訓練</Status>
    <EditorialOffice>気象庁本庁</EditorialOffice>
    <PublishingOffice>気象庁</PublishingOffice>
  </Control>
  <Head xmlns="http://xml.kishou.go.jp/jmaxml1/informationBasis1/">
    <Title>緊急地震速報（警報）</Title>
    <ReportDateTime>2026-09-01T10:00:22+09:00</ReportDateTime>
    <TargetDateTime>2026-09-01T10:00:22+09:00</TargetDateTime>
    <EventID>20260901100004</EventID>
    <InfoType>取消</InfoType>
    <Serial>1</Serial>
    <InfoKind>緊急地震速報</InfoKind>
    <InfoKindVersion>1.2_0</InfoKindVersion>
    <Headline>
      <Text>緊急地震速報を取り消します。</Text>
    </Headline>
  </Head>
  <Body xmlns="http://xml.kishou.go.jp/jmaxml1/body/seismology1/">
    <Text>先ほどの、緊急地震速報を取り消します。</Text>
  </Body>
</Report>
