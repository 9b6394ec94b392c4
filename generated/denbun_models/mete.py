# Generated from JMA's schemas by `make regenerate`. Do not edit: change codegen/ instead.
"""The body of weather telegrams (気象)."""

from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum

from denbun_runtime.metadata import attribute, content, element
from denbun_runtime.model import Model
from denbun_runtime.scalars import Duration, MonthDay

from . import eb

__all__ = [
    "NAMESPACE",
    "Addition",
    "AdditionalInfo",
    "Area",
    "AreaStatus",
    "Areas",
    "Attention",
    "BaseCriteria",
    "BaseEvent",
    "BaseHumidity",
    "BaseIcing",
    "BasePrecipitation",
    "BasePrecipitationBasedIndex",
    "BasePressure",
    "BaseSeaIce",
    "BaseSignificancy",
    "BaseSnowDepth",
    "BaseSnowfallDepth",
    "BaseSunshine",
    "BaseTemperature",
    "BaseTidalLevel",
    "BaseVisibility",
    "BaseWaveHeight",
    "BaseWeather",
    "BaseWind",
    "BaseWindDirection",
    "BaseWindSpeed",
    "Body",
    "CenterPart",
    "ChangeStatus",
    "ClassPart",
    "ClimateForecastAddition",
    "ClimateProbabilityValuesPart",
    "ClimateValuesPart",
    "Comment",
    "CoordinatePart",
    "CriteriaClass",
    "CriteriaPeriod",
    "DetailForecast",
    "DischargePart",
    "EditingMark",
    "Event",
    "EventDate",
    "EventDatePart",
    "EventDuration",
    "EventPart",
    "EventTime",
    "FiftyKtWindProbabilityPart",
    "FloodAssumptionPart",
    "FloodAssumptionTable",
    "FloodForecastAddition",
    "ForecastSchedule",
    "ForecastTarget",
    "ForecastTerm",
    "FullStatus",
    "HumidityPart",
    "HydrometricStationCriteria",
    "HydrometricStationPart",
    "IcingPart",
    "IsobarPart",
    "Item",
    "Kind",
    "LocalCriteria",
    "LocalEvent",
    "LocalHumidity",
    "LocalIcing",
    "LocalPrecipitation",
    "LocalPrecipitationBasedIndex",
    "LocalPressure",
    "LocalSeaIce",
    "LocalSignificancy",
    "LocalSnowDepth",
    "LocalSnowfallDepth",
    "LocalTemperature",
    "LocalTidalLevel",
    "LocalVisibility",
    "LocalWaveHeight",
    "LocalWeather",
    "LocalWind",
    "LocalWindDirection",
    "LocalWindSpeed",
    "MeteorologicalInfo",
    "MeteorologicalInfos",
    "NextKind",
    "NextKinds",
    "ObservationAddition",
    "Office",
    "OfficeInfo",
    "PartType",
    "Period",
    "PossibilityRankOfWarningPart",
    "PrecipitationBasedIndexPart",
    "PrecipitationPart",
    "PrefectureCity",
    "PressurePart",
    "ProbabilityOfPrecipitationPart",
    "Property",
    "ReliabilityClassPart",
    "ReliabilityValuePart",
    "SeaIcePart",
    "Sentence",
    "SequenceTidalLevel",
    "Significancy",
    "SignificancyPart",
    "SnowDepthPart",
    "SnowfallDepthPart",
    "SolarZenithAnglePart",
    "Station",
    "StationCode",
    "StationStatus",
    "Stations",
    "SubAreaHumidity",
    "SubAreaIcing",
    "SubAreaPrecipitation",
    "SubAreaPressure",
    "SubAreaSeaIce",
    "SubAreaSnowfallDepth",
    "SubAreaTemperature",
    "SubAreaTidalLevel",
    "SubAreaVisibility",
    "SubAreaWaveHeight",
    "SubAreaWeather",
    "SubAreaWind",
    "SubAreaWindDirection",
    "SubAreaWindSpeed",
    "SunshinePart",
    "SynopsisPart",
    "TemperaturePart",
    "Text",
    "TidalAreaPart",
    "TidalLevelPart",
    "TidalWarningAddition",
    "TimeDefine",
    "TimeDefines",
    "TimeSeriesInfo",
    "TyphoonNamePart",
    "UvIndexPart",
    "VisibilityPart",
    "Warning",
    "WarningAreaPart",
    "WarningNotice",
    "WaterLevelPart",
    "WaveHeightForecastPart",
    "WaveHeightPart",
    "WeatherCodePart",
    "WeatherForecastPart",
    "WeatherPart",
    "WindDirectionPart",
    "WindForecastPart",
    "WindPart",
    "WindSpeedLevel",
    "WindSpeedLevelType",
    "WindSpeedPart",
]

NAMESPACE = "http://xml.kishou.go.jp/jmaxml1/body/meteorology1/"


class AreaStatus(StrEnum):
    """`enum.type.Area.Status`. A value that is not listed is read as a plain `str`."""

    NEARBY = "付近"
    TEMPORARY_SUPPORT = "臨時支援"


class ForecastTarget(StrEnum):
    """`enum.type.ForecastSchedule.target.attr`. A value that is not listed is read as a plain `str`."""

    ONE_MONTH = "１か月予報"
    THREE_MONTHS = "３か月予報"
    WARM_SEASON = "暖候期予報"
    COLD_SEASON = "寒候期予報"


class ChangeStatus(StrEnum):
    """`enum.type.Item.ChangeStatus`. A value that is not listed is read as a plain `str`."""

    KIND_CHANGED = "警報・注意報種別に変化有"
    DETAILS_CHANGED = "警報・注意報種別に変化無、量的予想事項等に変化有"
    UNCHANGED = "変化無"


class EditingMark(StrEnum):
    """`enum.type.Item.EditingMark`. A value that is not listed is read as a plain `str`."""

    OFF = "0"
    ON = "1"


class FullStatus(StrEnum):
    """`enum.type.Item.FullStatus`. A value that is not listed is read as a plain `str`."""

    WHOLE = "全域"
    PART = "一部"


class PartType(StrEnum):
    """`enum.type.PrefectureCity.partType.attr`. A value that is not listed is read as a plain `str`."""

    WHOLE = "全域"
    PART = "一部"


class StationStatus(StrEnum):
    """`enum.type.Station.Status`. A value that is not listed is read as a plain `str`."""

    ON_SITE = "構内"
    NEARBY = "付近"
    TEMPORARY_SUPPORT = "臨時支援"


class WindSpeedLevelType(StrEnum):
    """`enum.type.WindSpeedLevel.type.attr`. A value that is not listed is read as a plain `str`."""

    WIND_SPEED_CLASS = "風速階級"


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Addition(Model):
    """`type.Addition` 付加事項

    The type of `Addition`.

    Attributes:
        notes: `Note` 付加事項の内容 [1..*]
            Values include "地吹雪", "氾濫", "塩害", "フェーン",
            "降雪による交通障害", "うねり", "副振動", "潮位変動大", "突風",
            "竜巻", "ひょう", "低地浸水", "土砂災害", "水道凍結", "路面凍結",
            "越流", "越波", "堤防決壊".
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    notes: list[str] = field(metadata=element("Note", "string", 1, None))
    """`Note` 付加事項の内容 [1..*]
    Values include "地吹雪", "氾濫", "塩害", "フェーン", "降雪による交通障害",
    "うねり", "副振動", "潮位変動大", "突風", "竜巻", "ひょう", "低地浸水",
    "土砂災害", "水道凍結", "路面凍結", "越流", "越波", "堤防決壊".
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class ObservationAddition(Model):
    """`type.ObservationAddition` 観測の付加事項

    The type of `ObservationAddition`.

    Attributes:
        deviation_from_normal: `DeviationFromNormal` 平年差 [0..1]
        deviation_from_last_year: `DeviationFromLastYear` 昨年差 [0..1]
        text: `Text` 記事 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    deviation_from_normal: str | None = field(default=None, metadata=element("DeviationFromNormal", "string", 0, 1))
    """`DeviationFromNormal` 平年差 [0..1]"""
    deviation_from_last_year: str | None = field(
        default=None, metadata=element("DeviationFromLastYear", "string", 0, 1)
    )
    """`DeviationFromLastYear` 昨年差 [0..1]"""
    text: str | None = field(default=None, metadata=element("Text", "string", 0, 1))
    """`Text` 記事 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class ForecastSchedule(Model):
    """`type.ForecastSchedule` 季節予報の次回発表予定

    The type of `NextForecastSchedule`.

    Attributes:
        text: `Text` 季節予報発表予定日平文 [0..1]
        date_time: `DateTime` 季節予報発表予定日 [0..1]
        target: `@target` [1]
            Only "１か月予報", "３か月予報", "暖候期予報", "寒候期予報".
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    text: str | None = field(default=None, metadata=element("Text", "string", 0, 1))
    """`Text` 季節予報発表予定日平文 [0..1]"""
    date_time: datetime | None = field(default=None, metadata=element("DateTime", "dateTime", 0, 1))
    """`DateTime` 季節予報発表予定日 [0..1]"""
    target: ForecastTarget | str = field(metadata=attribute("target", "string", enum=ForecastTarget, required=True))
    """`@target` [1]
    Only "１か月予報", "３か月予報", "暖候期予報", "寒候期予報".
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class ClimateForecastAddition(Model):
    """`type.ClimateForecastAddition` 季節予報の付加事項

    The type of `ClimateForecastAddition`.

    Attributes:
        target_date_time_notice: `TargetDateTimeNotice`
            予報対象期間に関する説明 [0..1]
        next_forecast_schedules: `NextForecastSchedule`
            季節予報の次回発表予定 [0..*]
        notice_of_schedule: `NoticeOfSchedule` 最新資料利用の注意喚起等
            [0..1]
        additional_notice: `AdditionalNotice` その他のお知らせ [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    target_date_time_notice: str | None = field(default=None, metadata=element("TargetDateTimeNotice", "string", 0, 1))
    """`TargetDateTimeNotice` 予報対象期間に関する説明 [0..1]"""
    next_forecast_schedules: list[ForecastSchedule] = field(
        default_factory=list, metadata=element("NextForecastSchedule", ForecastSchedule, 0, None)
    )
    """`NextForecastSchedule` 季節予報の次回発表予定 [0..*]"""
    notice_of_schedule: str | None = field(default=None, metadata=element("NoticeOfSchedule", "string", 0, 1))
    """`NoticeOfSchedule` 最新資料利用の注意喚起等 [0..1]"""
    additional_notice: str | None = field(default=None, metadata=element("AdditionalNotice", "string", 0, 1))
    """`AdditionalNotice` その他のお知らせ [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class PrefectureCity(Model):
    """`type.PrefectureCity`

    The type of `Prefecture` 都道府県, `City` 市町村.

    Attributes:
        value: The element's text.
        part_type: `@partType` 領域のタイプ [0..1]
            Only "全域", "一部".
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    part_type: PartType | str | None = field(default=None, metadata=attribute("partType", "string", enum=PartType))
    """`@partType` 領域のタイプ [0..1]
    Only "全域", "一部".
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Area(Model):
    """`type.Area`

    The type of `Area` 対象水位観測所, `Area` 高潮予報区間の名称, `Area`
    対象地域, `Area` 対象地域河川, `Area` 地域名要素, `TargetArea` 対象地域.

    Attributes:
        name: `Name` 対象地域・地点名称 [1]
        code: `Code` 対象地域・地点コード [0..1]
        prefecture: `Prefecture` 都道府県 [0..1]
        prefecture_code: `PrefectureCode` 都道府県コード [0..1]
        prefecture_list: `PrefectureList` 都道府県のリスト [0..1]
        prefecture_code_list: `PrefectureCodeList` 都道府県コードのリスト
            [0..1]
        sub_prefecture: `SubPrefecture` 支庁 [0..1]
        sub_prefecture_code: `SubPrefectureCode` 支庁コード [0..1]
        sub_prefecture_list: `SubPrefectureList` 支庁のリスト [0..1]
        sub_prefecture_code_list: `SubPrefectureCodeList`
            支庁コードのリスト [0..1]
        city: `City` 市町村 [0..1]
        city_code: `CityCode` 市町村コード [0..1]
        city_list: `CityList` 市町村のリスト [0..1]
        city_code_list: `CityCodeList` 市町村コードのリスト [0..1]
        sub_city: `SubCity` 市町村を細分する領域 [0..1]
        sub_city_code: `SubCityCode` 市町村を細分する領域のコード [0..1]
        sub_city_list: `SubCityList` 市町村を細分する領域のリスト [0..1]
        sub_city_code_list: `SubCityCodeList`
            市町村を細分する領域のコードのリスト [0..1]
        code_list: `CodeList` 対象地域・地点コードのリスト [0..1]
            Since edition 1.5.
        circles: `Circle` 対象地域（円） [0..*]
        coordinates: `Coordinate` 対象地域（点）の座標 [0..*]
        lines: `Line` 対象地域(線)の座標 [0..*]
        polygons: `Polygon` 対象地域（多角形）の座標 [0..*]
        location: `Location` 領域の存在域 [0..1]
        status: `Status` 領域表現の状況 [0..1]
            Only "付近", "臨時支援".
        code_type: `@codeType` 地域コード種別 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    name: str = field(metadata=element("Name", "string", 1, 1))
    """`Name` 対象地域・地点名称 [1]"""
    code: str | None = field(default=None, metadata=element("Code", "string", 0, 1))
    """`Code` 対象地域・地点コード [0..1]"""
    prefecture: PrefectureCity | None = field(default=None, metadata=element("Prefecture", PrefectureCity, 0, 1))
    """`Prefecture` 都道府県 [0..1]"""
    prefecture_code: str | None = field(default=None, metadata=element("PrefectureCode", "string", 0, 1))
    """`PrefectureCode` 都道府県コード [0..1]"""
    prefecture_list: list[str] | None = field(
        default=None, metadata=element("PrefectureList", "string", 0, 1, tokens=True)
    )
    """`PrefectureList` 都道府県のリスト [0..1]"""
    prefecture_code_list: list[str] | None = field(
        default=None, metadata=element("PrefectureCodeList", "string", 0, 1, tokens=True)
    )
    """`PrefectureCodeList` 都道府県コードのリスト [0..1]"""
    sub_prefecture: str | None = field(default=None, metadata=element("SubPrefecture", "string", 0, 1))
    """`SubPrefecture` 支庁 [0..1]"""
    sub_prefecture_code: str | None = field(default=None, metadata=element("SubPrefectureCode", "string", 0, 1))
    """`SubPrefectureCode` 支庁コード [0..1]"""
    sub_prefecture_list: list[str] | None = field(
        default=None, metadata=element("SubPrefectureList", "string", 0, 1, tokens=True)
    )
    """`SubPrefectureList` 支庁のリスト [0..1]"""
    sub_prefecture_code_list: list[str] | None = field(
        default=None, metadata=element("SubPrefectureCodeList", "string", 0, 1, tokens=True)
    )
    """`SubPrefectureCodeList` 支庁コードのリスト [0..1]"""
    city: PrefectureCity | None = field(default=None, metadata=element("City", PrefectureCity, 0, 1))
    """`City` 市町村 [0..1]"""
    city_code: str | None = field(default=None, metadata=element("CityCode", "string", 0, 1))
    """`CityCode` 市町村コード [0..1]"""
    city_list: list[str] | None = field(default=None, metadata=element("CityList", "string", 0, 1, tokens=True))
    """`CityList` 市町村のリスト [0..1]"""
    city_code_list: list[str] | None = field(
        default=None, metadata=element("CityCodeList", "string", 0, 1, tokens=True)
    )
    """`CityCodeList` 市町村コードのリスト [0..1]"""
    sub_city: str | None = field(default=None, metadata=element("SubCity", "string", 0, 1))
    """`SubCity` 市町村を細分する領域 [0..1]"""
    sub_city_code: str | None = field(default=None, metadata=element("SubCityCode", "string", 0, 1))
    """`SubCityCode` 市町村を細分する領域のコード [0..1]"""
    sub_city_list: list[str] | None = field(default=None, metadata=element("SubCityList", "string", 0, 1, tokens=True))
    """`SubCityList` 市町村を細分する領域のリスト [0..1]"""
    sub_city_code_list: list[str] | None = field(
        default=None, metadata=element("SubCityCodeList", "string", 0, 1, tokens=True)
    )
    """`SubCityCodeList` 市町村を細分する領域のコードのリスト [0..1]"""
    code_list: list[str] | None = field(default=None, metadata=element("CodeList", "string", 0, 1, tokens=True))
    """`CodeList` 対象地域・地点コードのリスト [0..1]
    Since edition 1.5.
    """
    circles: list[eb.Circle] = field(
        default_factory=list, metadata=element("Circle", eb.Circle, 0, None, namespace=eb.NAMESPACE)
    )
    """`Circle` 対象地域（円） [0..*]"""
    coordinates: list[eb.Coordinate] = field(
        default_factory=list, metadata=element("Coordinate", eb.Coordinate, 0, None, namespace=eb.NAMESPACE)
    )
    """`Coordinate` 対象地域（点）の座標 [0..*]"""
    lines: list[eb.Coordinate] = field(
        default_factory=list, metadata=element("Line", eb.Coordinate, 0, None, namespace=eb.NAMESPACE)
    )
    """`Line` 対象地域(線)の座標 [0..*]"""
    polygons: list[eb.Coordinate] = field(
        default_factory=list, metadata=element("Polygon", eb.Coordinate, 0, None, namespace=eb.NAMESPACE)
    )
    """`Polygon` 対象地域（多角形）の座標 [0..*]"""
    location: str | None = field(default=None, metadata=element("Location", "string", 0, 1))
    """`Location` 領域の存在域 [0..1]"""
    status: AreaStatus | str | None = field(default=None, metadata=element("Status", "string", 0, 1, enum=AreaStatus))
    """`Status` 領域表現の状況 [0..1]
    Only "付近", "臨時支援".
    """
    code_type: str | None = field(default=None, metadata=attribute("codeType", "string"))
    """`@codeType` 地域コード種別 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class HydrometricStationCriteria(Model):
    """`type.HydrometricStationCriteria` 水位・流量基準

    The type of `Criteria`.

    Attributes:
        water_levels: `WaterLevel` 水位基準 [0..*]
        discharges: `Discharge` 流量基準 [0..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    water_levels: list[eb.WaterLevel] = field(
        default_factory=list, metadata=element("WaterLevel", eb.WaterLevel, 0, None, namespace=eb.NAMESPACE)
    )
    """`WaterLevel` 水位基準 [0..*]"""
    discharges: list[eb.Discharge] = field(
        default_factory=list, metadata=element("Discharge", eb.Discharge, 0, None, namespace=eb.NAMESPACE)
    )
    """`Discharge` 流量基準 [0..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class HydrometricStationPart(Model):
    """`type.HydrometricStationPart` 水位・流量観測所付加情報

    The type of `HydrometricStationPart`.

    Attributes:
        area: `Area` 対象水位観測所 [1]
        charge_sections: `ChargeSection` 受け持ち区間 [0..*]
        criteria: `Criteria` 水位・流量基準 [0..*]
            Before edition 1.5 its count was 1..*.
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area: Area = field(metadata=element("Area", Area, 1, 1))
    """`Area` 対象水位観測所 [1]"""
    charge_sections: list[str] = field(default_factory=list, metadata=element("ChargeSection", "string", 0, None))
    """`ChargeSection` 受け持ち区間 [0..*]"""
    criteria: list[HydrometricStationCriteria] = field(
        default_factory=list, metadata=element("Criteria", HydrometricStationCriteria, 0, None)
    )
    """`Criteria` 水位・流量基準 [0..*]
    Before edition 1.5 its count was 1..*.
    """
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class FloodForecastAddition(Model):
    """`type.FloodForecastAddition` 指定河川洪水予報の付加事項

    The type of `FloodForecastAddition`.

    Attributes:
        hydrometric_station_parts: `HydrometricStationPart`
            水位・流量観測所付加情報 [1..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    hydrometric_station_parts: list[HydrometricStationPart] = field(
        metadata=element("HydrometricStationPart", HydrometricStationPart, 1, None)
    )
    """`HydrometricStationPart` 水位・流量観測所付加情報 [1..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class TidalAreaPart(Model):
    """`type.TidalAreaPart` 高潮予報区間付加情報

    The type of `TidalAreaPart`. Since edition 1.5.

    Attributes:
        area: `Area` 高潮予報区間の名称 [1]
            Since edition 1.5.
        charge_sections: `ChargeSection` 受け持ち区間 [0..*]
            Since edition 1.5.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area: Area = field(metadata=element("Area", Area, 1, 1))
    """`Area` 高潮予報区間の名称 [1]
    Since edition 1.5.
    """
    charge_sections: list[str] = field(default_factory=list, metadata=element("ChargeSection", "string", 0, None))
    """`ChargeSection` 受け持ち区間 [0..*]
    Since edition 1.5.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class TidalWarningAddition(Model):
    """`type.TidalWarningAddition` 高潮警報の付加事項

    The type of `TidalWarningAddition`. Since edition 1.5.

    Attributes:
        tidal_area_part: `TidalAreaPart` 高潮予報区間付加情報 [1]
            Since edition 1.5.
        hydrometric_station_parts: `HydrometricStationPart`
            水位・流量観測所付加情報 [1..*]
            Since edition 1.5.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    tidal_area_part: TidalAreaPart = field(metadata=element("TidalAreaPart", TidalAreaPart, 1, 1))
    """`TidalAreaPart` 高潮予報区間付加情報 [1]
    Since edition 1.5.
    """
    hydrometric_station_parts: list[HydrometricStationPart] = field(
        metadata=element("HydrometricStationPart", HydrometricStationPart, 1, None)
    )
    """`HydrometricStationPart` 水位・流量観測所付加情報 [1..*]
    Since edition 1.5.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class AdditionalInfo(Model):
    """`type.AdditionalInfo` 付加事項

    The type of `AdditionalInfo`.

    Attributes:
        observation_addition: `ObservationAddition` 観測の付加事項 [0..1]
        climate_forecast_addition: `ClimateForecastAddition`
            季節予報の付加事項 [0..1]
        flood_forecast_addition: `FloodForecastAddition`
            指定河川洪水予報の付加事項 [0..1]
        tidal_warning_additions: `TidalWarningAddition` 高潮警報の付加事項
            [0..*]
            Since edition 1.5.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False
        extension_points = ((4, "http://xml.kishou.go.jp/jmaxml1/addition1/"),)

    observation_addition: ObservationAddition | None = field(
        default=None, metadata=element("ObservationAddition", ObservationAddition, 0, 1)
    )
    """`ObservationAddition` 観測の付加事項 [0..1]"""
    climate_forecast_addition: ClimateForecastAddition | None = field(
        default=None, metadata=element("ClimateForecastAddition", ClimateForecastAddition, 0, 1)
    )
    """`ClimateForecastAddition` 季節予報の付加事項 [0..1]"""
    flood_forecast_addition: FloodForecastAddition | None = field(
        default=None, metadata=element("FloodForecastAddition", FloodForecastAddition, 0, 1)
    )
    """`FloodForecastAddition` 指定河川洪水予報の付加事項 [0..1]"""
    tidal_warning_additions: list[TidalWarningAddition] = field(
        default_factory=list, metadata=element("TidalWarningAddition", TidalWarningAddition, 0, None)
    )
    """`TidalWarningAddition` 高潮警報の付加事項 [0..*]
    Since edition 1.5.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Areas(Model):
    """`type.Areas` 地域名要素全体

    The type of `Areas`.

    Attributes:
        areas: `Area` 対象地域 [1..*]
        code_type: `@codeType` コード種別 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    areas: list[Area] = field(metadata=element("Area", Area, 1, None))
    """`Area` 対象地域 [1..*]"""
    code_type: str | None = field(default=None, metadata=attribute("codeType", "string"))
    """`@codeType` コード種別 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Attention(Model):
    """`type.Attention` 特記事項

    The type of `Attention`.

    Attributes:
        notes: `Note` 特記事項の内容 [1..*]
            Values include "土砂災害警戒", "浸水警戒", "土砂災害注意",
            "浸水注意", "氾濫発生".
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    notes: list[str] = field(metadata=element("Note", "string", 1, None))
    """`Note` 特記事項の内容 [1..*]
    Values include "土砂災害警戒", "浸水警戒", "土砂災害注意", "浸水注意",
    "氾濫発生".
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Sentence(Model):
    """`type.Sentence` 文章形式の表現

    The type of `Sentence`.

    Attributes:
        value: The element's text.
        type: `@type` 種類 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    type: str | None = field(default=None, metadata=attribute("type", "string"))
    """`@type` 種類 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class CriteriaClass(Model):
    """`type.CriteriaClass` 基準のクラス・レベル

    The type of `CriteriaClass`. Since edition 1.5.

    Attributes:
        name: `Name` クラス・レベルの名前 [1]
            Since edition 1.5.
        code: `Code` クラス・レベルのコード [1]
            Since edition 1.5.
        condition: `Condition` 状況の補足説明 [0..1]
            Since edition 1.5.
        remark: `Remark` 注意事項・付加事項 [0..1]
            Since edition 1.5.
        type: `@type` クラスの種別名 [0..1]
            Since edition 1.5.
        ref_id: `@refID` 時系列での参照番号 [0..1]
            Since edition 1.5.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    name: str = field(metadata=element("Name", "string", 1, 1))
    """`Name` クラス・レベルの名前 [1]
    Since edition 1.5.
    """
    code: str = field(metadata=element("Code", "string", 1, 1))
    """`Code` クラス・レベルのコード [1]
    Since edition 1.5.
    """
    condition: str | None = field(default=None, metadata=element("Condition", "string", 0, 1))
    """`Condition` 状況の補足説明 [0..1]
    Since edition 1.5.
    """
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]
    Since edition 1.5.
    """
    type: str | None = field(default=None, metadata=attribute("type", "string"))
    """`@type` クラスの種別名 [0..1]
    Since edition 1.5.
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]
    Since edition 1.5.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class LocalCriteria(Model):
    """`type.LocalCriteria` 地域

    The type of `Local`. Since edition 1.5.

    Attributes:
        area_name: `AreaName` 地域の名称 [1]
            Since edition 1.5.
        sentence: `Sentence` 文章形式の表現 [0..1]
            Since edition 1.5.
        criteria_class: `CriteriaClass` 基準のクラス・レベル [1]
            Since edition 1.5.
        time: `Time` 基準到達時刻 [1]
            Since edition 1.5.
        duration: `Duration` 期間の長さ [0..1]
            Since edition 1.5.
        remark: `Remark` 注意事項・付加事項 [0..1]
            Since edition 1.5.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str = field(metadata=element("AreaName", "string", 1, 1))
    """`AreaName` 地域の名称 [1]
    Since edition 1.5.
    """
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]
    Since edition 1.5.
    """
    criteria_class: CriteriaClass = field(metadata=element("CriteriaClass", CriteriaClass, 1, 1))
    """`CriteriaClass` 基準のクラス・レベル [1]
    Since edition 1.5.
    """
    time: datetime = field(metadata=element("Time", "dateTime", 1, 1))
    """`Time` 基準到達時刻 [1]
    Since edition 1.5.
    """
    duration: Duration | None = field(default=None, metadata=element("Duration", "duration", 0, 1))
    """`Duration` 期間の長さ [0..1]
    Since edition 1.5.
    """
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]
    Since edition 1.5.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class BaseCriteria(Model):
    """`type.BaseCriteria`

    The type of `Base` 卓越もしくは変化前, `Temporary` 断続現象, `Becoming`
    変化後. Since edition 1.5.

    Attributes:
        sentence: `Sentence` 文章形式の表現 [0..1]
            Since edition 1.5.
        criteria_class: `CriteriaClass` 基準のクラス・レベル [0..1]
            Since edition 1.5.
        locals: `Local` 地域 [0..*]
            Since edition 1.5.
        time: `Time` 基準到達時刻 [0..1]
            Since edition 1.5.
        duration: `Duration` 期間の長さ [0..1]
            Since edition 1.5.
        remark: `Remark` 注意事項・付加事項 [0..1]
            Since edition 1.5.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]
    Since edition 1.5.
    """
    criteria_class: CriteriaClass | None = field(default=None, metadata=element("CriteriaClass", CriteriaClass, 0, 1))
    """`CriteriaClass` 基準のクラス・レベル [0..1]
    Since edition 1.5.
    """
    locals: list[LocalCriteria] = field(default_factory=list, metadata=element("Local", LocalCriteria, 0, None))
    """`Local` 地域 [0..*]
    Since edition 1.5.
    """
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 基準到達時刻 [0..1]
    Since edition 1.5.
    """
    duration: Duration | None = field(default=None, metadata=element("Duration", "duration", 0, 1))
    """`Duration` 期間の長さ [0..1]
    Since edition 1.5.
    """
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]
    Since edition 1.5.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class CoordinatePart(Model):
    """`type.CoordinatePart`

    The type of `Coordinate` 領域の存在域, `CoordinatePart` 座標部分.

    Attributes:
        coordinates: `Coordinate` 対象地域（点）の座標 [0..*]
        lines: `Line` 対象地域（線）の座標 [0..*]
        polygons: `Polygon` 対象地域（多角形）の座標 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    coordinates: list[eb.Coordinate] = field(
        default_factory=list, metadata=element("Coordinate", eb.Coordinate, 0, None, namespace=eb.NAMESPACE)
    )
    """`Coordinate` 対象地域（点）の座標 [0..*]"""
    lines: list[eb.Coordinate] = field(
        default_factory=list, metadata=element("Line", eb.Coordinate, 0, None, namespace=eb.NAMESPACE)
    )
    """`Line` 対象地域（線）の座標 [0..*]"""
    polygons: list[eb.Coordinate] = field(
        default_factory=list, metadata=element("Polygon", eb.Coordinate, 0, None, namespace=eb.NAMESPACE)
    )
    """`Polygon` 対象地域（多角形）の座標 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class EventTime(Model):
    """`type.EventTime` 事象発生時刻

    The type of `Time`. Since edition 1.5.

    Attributes:
        value: The element's text.
            Since edition 1.5.
        type: `@type` 事象の種別名 [0..1]
            Since edition 1.5.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: datetime = field(metadata=content("dateTime"))
    """The element's text.
    Since edition 1.5.
    """
    type: str | None = field(default=None, metadata=attribute("type", "string"))
    """`@type` 事象の種別名 [0..1]
    Since edition 1.5.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class EventDuration(Model):
    """`type.EventDuration` 期間の長さ

    The type of `Duration`. Since edition 1.5.

    Attributes:
        value: The element's text.
            Since edition 1.5.
        type: `@type` クラスの種別名 [0..1]
            Since edition 1.5.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: Duration = field(metadata=content("duration"))
    """The element's text.
    Since edition 1.5.
    """
    type: str | None = field(default=None, metadata=attribute("type", "string"))
    """`@type` クラスの種別名 [0..1]
    Since edition 1.5.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Event(Model):
    """`type.Event` 事象名

    The type of `Event`. Since edition 1.5.

    Attributes:
        sentence: `Sentence` 文章形式の表現 [0..1]
            Since edition 1.5.
        event_names: `EventName` 事象名 [0..*]
            Since edition 1.5.
            Values include "越流", "越波", "堤防決壊", "警戒・注意",
            "線状降水帯発生", "線状降水帯予想".
        event_classes: `EventClass` 事象のクラス・レベル [0..*]
            Since edition 1.5.
        times: `Time` 事象発生時刻 [0..*]
            Since edition 1.5.
        durations: `Duration` 期間の長さ [0..*]
            Since edition 1.5.
        remark: `Remark` 注意事項・付加事項 [0..1]
            Since edition 1.5.
        type: `@type` 事象の種別名 [0..1]
            Since edition 1.5.
        ref_id: `@refID` 時系列での参照番号 [0..1]
            Since edition 1.5.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]
    Since edition 1.5.
    """
    event_names: list[str] = field(default_factory=list, metadata=element("EventName", "string", 0, None))
    """`EventName` 事象名 [0..*]
    Since edition 1.5.
    Values include "越流", "越波", "堤防決壊", "警戒・注意", "線状降水帯発生",
    "線状降水帯予想".
    """
    event_classes: list[str] = field(default_factory=list, metadata=element("EventClass", "string", 0, None))
    """`EventClass` 事象のクラス・レベル [0..*]
    Since edition 1.5.
    """
    times: list[EventTime] = field(default_factory=list, metadata=element("Time", EventTime, 0, None))
    """`Time` 事象発生時刻 [0..*]
    Since edition 1.5.
    """
    durations: list[EventDuration] = field(default_factory=list, metadata=element("Duration", EventDuration, 0, None))
    """`Duration` 期間の長さ [0..*]
    Since edition 1.5.
    """
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]
    Since edition 1.5.
    """
    type: str | None = field(default=None, metadata=attribute("type", "string"))
    """`@type` 事象の種別名 [0..1]
    Since edition 1.5.
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]
    Since edition 1.5.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class LocalEvent(Model):
    """`type.LocalEvent` 地域

    The type of `Local`. Since edition 1.5.

    Attributes:
        area_name: `AreaName` 地域の名称 [1]
            Since edition 1.5.
        sentence: `Sentence` 文章形式の表現 [0..1]
            Since edition 1.5.
        coordinate: `Coordinate` 領域の存在域 [0..1]
            Since edition 1.5.
        location: `Location` 領域の存在域 [0..1]
            Since edition 1.5.
        events: `Event` 事象名 [0..*]
            Since edition 1.5.
        remark: `Remark` 注意事項・付加事項 [0..1]
            Since edition 1.5.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str = field(metadata=element("AreaName", "string", 1, 1))
    """`AreaName` 地域の名称 [1]
    Since edition 1.5.
    """
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]
    Since edition 1.5.
    """
    coordinate: CoordinatePart | None = field(default=None, metadata=element("Coordinate", CoordinatePart, 0, 1))
    """`Coordinate` 領域の存在域 [0..1]
    Since edition 1.5.
    """
    location: str | None = field(default=None, metadata=element("Location", "string", 0, 1))
    """`Location` 領域の存在域 [0..1]
    Since edition 1.5.
    """
    events: list[Event] = field(default_factory=list, metadata=element("Event", Event, 0, None))
    """`Event` 事象名 [0..*]
    Since edition 1.5.
    """
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]
    Since edition 1.5.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class BaseEvent(Model):
    """`type.BaseEvent`

    The type of `Base` 卓越もしくは変化前, `Temporary` 断続現象, `Becoming`
    変化後. Since edition 1.5.

    Attributes:
        time_modifier: `TimeModifier` 変化を表す時要素 [0..1]
            Since edition 1.5.
        sentence: `Sentence` 文章形式の表現 [0..1]
            Since edition 1.5.
        locals: `Local` 地域 [0..*]
            Since edition 1.5.
        coordinate: `Coordinate` 領域の存在域 [0..1]
            Since edition 1.5.
        location: `Location` 領域の存在域 [0..1]
            Since edition 1.5.
        events: `Event` 事象名 [0..*]
            Since edition 1.5.
        remark: `Remark` 注意事項・付加事項 [0..1]
            Since edition 1.5.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    time_modifier: str | None = field(default=None, metadata=element("TimeModifier", "string", 0, 1))
    """`TimeModifier` 変化を表す時要素 [0..1]
    Since edition 1.5.
    """
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]
    Since edition 1.5.
    """
    locals: list[LocalEvent] = field(default_factory=list, metadata=element("Local", LocalEvent, 0, None))
    """`Local` 地域 [0..*]
    Since edition 1.5.
    """
    coordinate: CoordinatePart | None = field(default=None, metadata=element("Coordinate", CoordinatePart, 0, 1))
    """`Coordinate` 領域の存在域 [0..1]
    Since edition 1.5.
    """
    location: str | None = field(default=None, metadata=element("Location", "string", 0, 1))
    """`Location` 領域の存在域 [0..1]
    Since edition 1.5.
    """
    events: list[Event] = field(default_factory=list, metadata=element("Event", Event, 0, None))
    """`Event` 事象名 [0..*]
    Since edition 1.5.
    """
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]
    Since edition 1.5.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class LocalHumidity(Model):
    """`type.LocalHumidity` 地域

    The type of `Local`.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
        sentence: `Sentence` 文章形式の表現 [0..1]
        humidities: `Humidity` 湿度 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]"""
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    humidities: list[eb.Humidity] = field(
        default_factory=list, metadata=element("Humidity", eb.Humidity, 0, None, namespace=eb.NAMESPACE)
    )
    """`Humidity` 湿度 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class BaseHumidity(Model):
    """`type.BaseHumidity`

    The type of `Base` 卓越もしくは変化前, `Temporary` 断続現象, `Becoming`
    変化後.

    Attributes:
        time_modifier: `TimeModifier` 変化を表す時要素 [0..1]
        humidities: `Humidity` 湿度 [0..*]
        locals: `Local` 地域 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    time_modifier: str | None = field(default=None, metadata=element("TimeModifier", "string", 0, 1))
    """`TimeModifier` 変化を表す時要素 [0..1]"""
    humidities: list[eb.Humidity] = field(
        default_factory=list, metadata=element("Humidity", eb.Humidity, 0, None, namespace=eb.NAMESPACE)
    )
    """`Humidity` 湿度 [0..*]"""
    locals: list[LocalHumidity] = field(default_factory=list, metadata=element("Local", LocalHumidity, 0, None))
    """`Local` 地域 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class LocalIcing(Model):
    """`type.LocalIcing` 地域

    The type of `Local`.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
        sentence: `Sentence` 文章形式の表現 [0..1]
        icings: `Icing` 着氷 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]"""
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    icings: list[eb.Icing] = field(
        default_factory=list, metadata=element("Icing", eb.Icing, 0, None, namespace=eb.NAMESPACE)
    )
    """`Icing` 着氷 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class BaseIcing(Model):
    """`type.BaseIcing`

    The type of `Base` 卓越もしくは変化前, `Temporary` 断続現象, `Becoming`
    変化後.

    Attributes:
        time_modifier: `TimeModifier` 変化を表す時要素 [0..1]
        icings: `Icing` 着氷 [0..*]
        locals: `Local` 地域 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    time_modifier: str | None = field(default=None, metadata=element("TimeModifier", "string", 0, 1))
    """`TimeModifier` 変化を表す時要素 [0..1]"""
    icings: list[eb.Icing] = field(
        default_factory=list, metadata=element("Icing", eb.Icing, 0, None, namespace=eb.NAMESPACE)
    )
    """`Icing` 着氷 [0..*]"""
    locals: list[LocalIcing] = field(default_factory=list, metadata=element("Local", LocalIcing, 0, None))
    """`Local` 地域 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class LocalPrecipitation(Model):
    """`type.LocalPrecipitation` 地域

    The type of `Local`.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
        sentence: `Sentence` 文章形式の表現 [0..1]
        precipitations: `Precipitation` 降水量 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]"""
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    precipitations: list[eb.Precipitation] = field(
        default_factory=list, metadata=element("Precipitation", eb.Precipitation, 0, None, namespace=eb.NAMESPACE)
    )
    """`Precipitation` 降水量 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class BasePrecipitation(Model):
    """`type.BasePrecipitation`

    The type of `Base` 卓越もしくは変化前, `Temporary` 断続現象, `Becoming`
    変化後.

    Attributes:
        time_modifier: `TimeModifier` 変化を表す時要素 [0..1]
        precipitations: `Precipitation` 降水量 [0..*]
        locals: `Local` 地域 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    time_modifier: str | None = field(default=None, metadata=element("TimeModifier", "string", 0, 1))
    """`TimeModifier` 変化を表す時要素 [0..1]"""
    precipitations: list[eb.Precipitation] = field(
        default_factory=list, metadata=element("Precipitation", eb.Precipitation, 0, None, namespace=eb.NAMESPACE)
    )
    """`Precipitation` 降水量 [0..*]"""
    locals: list[LocalPrecipitation] = field(
        default_factory=list, metadata=element("Local", LocalPrecipitation, 0, None)
    )
    """`Local` 地域 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class LocalPrecipitationBasedIndex(Model):
    """`type.LocalPrecipitationBasedIndex` 地域

    The type of `Local`. Since edition 1.5.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
            Since edition 1.5.
        sentence: `Sentence` 文章形式の表現 [0..1]
            Since edition 1.5.
        precipitation_based_indices: `PrecipitationBasedIndex`
            雨量関連指数 [0..*]
            Since edition 1.5.
        time: `Time` 起時 [0..1]
            Since edition 1.5.
        remark: `Remark` 注意事項・付加事項 [0..1]
            Since edition 1.5.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]
    Since edition 1.5.
    """
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]
    Since edition 1.5.
    """
    precipitation_based_indices: list[eb.PrecipitationBasedIndex] = field(
        default_factory=list,
        metadata=element("PrecipitationBasedIndex", eb.PrecipitationBasedIndex, 0, None, namespace=eb.NAMESPACE),
    )
    """`PrecipitationBasedIndex` 雨量関連指数 [0..*]
    Since edition 1.5.
    """
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]
    Since edition 1.5.
    """
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]
    Since edition 1.5.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class BasePrecipitationBasedIndex(Model):
    """`type.BasePrecipitationBasedIndex` 卓越もしくは変化前

    The type of `Base`. Since edition 1.5.

    Attributes:
        time_modifier: `TimeModifier` 変化を表す時要素 [0..1]
            Since edition 1.5.
        precipitation_based_indices: `PrecipitationBasedIndex`
            雨量関連指数 [0..*]
            Since edition 1.5.
        locals: `Local` 地域 [0..*]
            Since edition 1.5.
        time: `Time` 起時 [0..1]
            Since edition 1.5.
        remark: `Remark` 注意事項・付加事項 [0..1]
            Since edition 1.5.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    time_modifier: str | None = field(default=None, metadata=element("TimeModifier", "string", 0, 1))
    """`TimeModifier` 変化を表す時要素 [0..1]
    Since edition 1.5.
    """
    precipitation_based_indices: list[eb.PrecipitationBasedIndex] = field(
        default_factory=list,
        metadata=element("PrecipitationBasedIndex", eb.PrecipitationBasedIndex, 0, None, namespace=eb.NAMESPACE),
    )
    """`PrecipitationBasedIndex` 雨量関連指数 [0..*]
    Since edition 1.5.
    """
    locals: list[LocalPrecipitationBasedIndex] = field(
        default_factory=list, metadata=element("Local", LocalPrecipitationBasedIndex, 0, None)
    )
    """`Local` 地域 [0..*]
    Since edition 1.5.
    """
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]
    Since edition 1.5.
    """
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]
    Since edition 1.5.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class LocalPressure(Model):
    """`type.LocalPressure` 地域

    The type of `Local`.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
        sentence: `Sentence` 文章形式の表現 [0..1]
        pressures: `Pressure` 気圧 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]"""
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    pressures: list[eb.Pressure] = field(
        default_factory=list, metadata=element("Pressure", eb.Pressure, 0, None, namespace=eb.NAMESPACE)
    )
    """`Pressure` 気圧 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class BasePressure(Model):
    """`type.BasePressure`

    The type of `Base` 卓越もしくは変化前, `Temporary` 断続現象, `Becoming`
    変化後.

    Attributes:
        time_modifier: `TimeModifier` 変化を表す時要素 [0..1]
        pressures: `Pressure` 気圧 [0..*]
        locals: `Local` 地域 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    time_modifier: str | None = field(default=None, metadata=element("TimeModifier", "string", 0, 1))
    """`TimeModifier` 変化を表す時要素 [0..1]"""
    pressures: list[eb.Pressure] = field(
        default_factory=list, metadata=element("Pressure", eb.Pressure, 0, None, namespace=eb.NAMESPACE)
    )
    """`Pressure` 気圧 [0..*]"""
    locals: list[LocalPressure] = field(default_factory=list, metadata=element("Local", LocalPressure, 0, None))
    """`Local` 地域 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class LocalSeaIce(Model):
    """`type.LocalSeaIce` 地域

    The type of `Local`.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
        sentence: `Sentence` 文章形式の表現 [0..1]
        sea_ices: `SeaIce` 海氷 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]"""
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    sea_ices: list[eb.SeaIce] = field(
        default_factory=list, metadata=element("SeaIce", eb.SeaIce, 0, None, namespace=eb.NAMESPACE)
    )
    """`SeaIce` 海氷 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class BaseSeaIce(Model):
    """`type.BaseSeaIce`

    The type of `Base` 卓越もしくは変化前, `Temporary` 断続現象, `Becoming`
    変化後.

    Attributes:
        time_modifier: `TimeModifier` 変化を表す時要素 [0..1]
        sea_ices: `SeaIce` 海氷 [0..*]
        locals: `Local` 地域 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    time_modifier: str | None = field(default=None, metadata=element("TimeModifier", "string", 0, 1))
    """`TimeModifier` 変化を表す時要素 [0..1]"""
    sea_ices: list[eb.SeaIce] = field(
        default_factory=list, metadata=element("SeaIce", eb.SeaIce, 0, None, namespace=eb.NAMESPACE)
    )
    """`SeaIce` 海氷 [0..*]"""
    locals: list[LocalSeaIce] = field(default_factory=list, metadata=element("Local", LocalSeaIce, 0, None))
    """`Local` 地域 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Significancy(Model):
    """`type.Significancy` 危険度

    The type of `Significancy`. Since edition 1.2.

    Attributes:
        sentence: `Sentence` 文章形式の表現 [0..1]
            Since edition 1.5.
        name: `Name` 危険度の内容 [1]
            Since edition 1.2.
        code: `Code` 危険度コード [1]
            Since edition 1.2.
        condition: `Condition` 状況の補足説明 [0..1]
            Since edition 1.3.
        remark: `Remark` 注意事項・付加事項 [0..1]
            Since edition 1.3.
        type: `@type` 分類 [1]
            Since edition 1.2.
            Values include "大雨危険度", "土砂災害危険度", "浸水害危険度",
            "洪水害危険度", "大雨浸水危険度", "風危険度", "波危険度",
            "高潮危険度", "雪危険度", "雷危険度", "融雪危険度",
            "なだれ危険度", "着氷危険度", "着雪危険度", "乾燥危険度",
            "濃霧危険度", "霜危険度", "低温危険度".
        ref_id: `@refID` 時系列での参照番号 [0..1]
            Since edition 1.2.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]
    Since edition 1.5.
    """
    name: str = field(metadata=element("Name", "string", 1, 1))
    """`Name` 危険度の内容 [1]
    Since edition 1.2.
    """
    code: str = field(metadata=element("Code", "string", 1, 1))
    """`Code` 危険度コード [1]
    Since edition 1.2.
    """
    condition: str | None = field(default=None, metadata=element("Condition", "string", 0, 1))
    """`Condition` 状況の補足説明 [0..1]
    Since edition 1.3.
    """
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]
    Since edition 1.3.
    """
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]
    Since edition 1.2.
    Values include "大雨危険度", "土砂災害危険度", "浸水害危険度",
    "洪水害危険度", "大雨浸水危険度", "風危険度", "波危険度", "高潮危険度",
    "雪危険度", "雷危険度", "融雪危険度", "なだれ危険度", "着氷危険度",
    "着雪危険度", "乾燥危険度", "濃霧危険度", "霜危険度", "低温危険度".
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]
    Since edition 1.2.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class ForecastTerm(Model):
    """`type.ForecastTerm`

    The type of `PeakTime` ピーク時刻, `StartTime` 開始時間情報, `EndTime`
    終了時間情報, `ZoneTime` 単一時間情報, `PeakTime` 最大値発現時間情報.

    Attributes:
        date: `Date` 日付 [0..1]
        term: `Term` 時間 [0..1]
            Values include "未明", "明け方", "朝", "昼前", "昼過ぎ", "夕方",
            "夜のはじめ頃", "夜遅く", "０時頃", "１時頃", "２時頃", "３時頃",
            "４時頃", "５時頃", "６時頃", "７時頃", "８時頃", "９時頃",
            "１０時頃", "１１時頃", "１２時頃", "１３時頃", "１４時頃",
            "１５時頃", "１６時頃", "１７時頃", "１８時頃", "１９時頃",
            "２０時頃", "２１時頃", "２２時頃", "２３時頃", "２４時頃",
            "満潮時頃".
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    date: str | None = field(default=None, metadata=element("Date", "string", 0, 1))
    """`Date` 日付 [0..1]"""
    term: str | None = field(default=None, metadata=element("Term", "string", 0, 1))
    """`Term` 時間 [0..1]
    Values include "未明", "明け方", "朝", "昼前", "昼過ぎ", "夕方",
    "夜のはじめ頃", "夜遅く", "０時頃", "１時頃", "２時頃", "３時頃",
    "４時頃", "５時頃", "６時頃", "７時頃", "８時頃", "９時頃", "１０時頃",
    "１１時頃", "１２時頃", "１３時頃", "１４時頃", "１５時頃", "１６時頃",
    "１７時頃", "１８時頃", "１９時頃", "２０時頃", "２１時頃", "２２時頃",
    "２３時頃", "２４時頃", "満潮時頃".
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class LocalSignificancy(Model):
    """`type.LocalSignificancy` 地域

    The type of `Local`. Since edition 1.2.

    Attributes:
        area_name: `AreaName` 地域の名称 [1]
            Since edition 1.2.
        significancies: `Significancy` 危険度 [0..*]
            Since edition 1.2.
        sentence: `Sentence` 文章形式の表現 [0..1]
            Since edition 1.2.
        peak_time: `PeakTime` ピーク時刻 [0..1]
            Since edition 1.2.
        attention: `Attention` 特記事項 [0..1]
            Since edition 1.2.
        addition: `Addition` 付加事項 [0..1]
            Since edition 1.2.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str = field(metadata=element("AreaName", "string", 1, 1))
    """`AreaName` 地域の名称 [1]
    Since edition 1.2.
    """
    significancies: list[Significancy] = field(
        default_factory=list, metadata=element("Significancy", Significancy, 0, None)
    )
    """`Significancy` 危険度 [0..*]
    Since edition 1.2.
    """
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]
    Since edition 1.2.
    """
    peak_time: ForecastTerm | None = field(default=None, metadata=element("PeakTime", ForecastTerm, 0, 1))
    """`PeakTime` ピーク時刻 [0..1]
    Since edition 1.2.
    """
    attention: Attention | None = field(default=None, metadata=element("Attention", Attention, 0, 1))
    """`Attention` 特記事項 [0..1]
    Since edition 1.2.
    """
    addition: Addition | None = field(default=None, metadata=element("Addition", Addition, 0, 1))
    """`Addition` 付加事項 [0..1]
    Since edition 1.2.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class BaseSignificancy(Model):
    """`type.BaseSignificancy` 卓越もしくは変化前

    The type of `Base`. Since edition 1.2.

    Attributes:
        significancies: `Significancy` 危険度 [0..*]
            Since edition 1.2.
        sentence: `Sentence` 文章形式の表現 [0..1]
            Since edition 1.2.
        peak_time: `PeakTime` ピーク時刻 [0..1]
            Since edition 1.2.
        attention: `Attention` 特記事項 [0..1]
            Since edition 1.2.
        addition: `Addition` 付加事項 [0..1]
            Since edition 1.2.
        locals: `Local` 地域 [0..*]
            Since edition 1.2.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    significancies: list[Significancy] = field(
        default_factory=list, metadata=element("Significancy", Significancy, 0, None)
    )
    """`Significancy` 危険度 [0..*]
    Since edition 1.2.
    """
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]
    Since edition 1.2.
    """
    peak_time: ForecastTerm | None = field(default=None, metadata=element("PeakTime", ForecastTerm, 0, 1))
    """`PeakTime` ピーク時刻 [0..1]
    Since edition 1.2.
    """
    attention: Attention | None = field(default=None, metadata=element("Attention", Attention, 0, 1))
    """`Attention` 特記事項 [0..1]
    Since edition 1.2.
    """
    addition: Addition | None = field(default=None, metadata=element("Addition", Addition, 0, 1))
    """`Addition` 付加事項 [0..1]
    Since edition 1.2.
    """
    locals: list[LocalSignificancy] = field(default_factory=list, metadata=element("Local", LocalSignificancy, 0, None))
    """`Local` 地域 [0..*]
    Since edition 1.2.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class LocalSnowDepth(Model):
    """`type.LocalSnowDepth` 地域

    The type of `Local`. Since edition 1.5.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
            Since edition 1.5.
        sentence: `Sentence` 文章形式の表現 [0..1]
            Since edition 1.5.
        snow_depths: `SnowDepth` 積雪深 [0..*]
            Since edition 1.5.
        time: `Time` 起時 [0..1]
            Since edition 1.5.
        remark: `Remark` 注意事項・付加事項 [0..1]
            Since edition 1.5.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]
    Since edition 1.5.
    """
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]
    Since edition 1.5.
    """
    snow_depths: list[eb.SnowDepth] = field(
        default_factory=list, metadata=element("SnowDepth", eb.SnowDepth, 0, None, namespace=eb.NAMESPACE)
    )
    """`SnowDepth` 積雪深 [0..*]
    Since edition 1.5.
    """
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]
    Since edition 1.5.
    """
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]
    Since edition 1.5.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class BaseSnowDepth(Model):
    """`type.BaseSnowDepth` 卓越もしくは変化前

    The type of `Base`.

    Attributes:
        snow_depths: `SnowDepth` 積雪深 [0..*]
        locals: `Local` 地域 [0..*]
            Since edition 1.5.
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    snow_depths: list[eb.SnowDepth] = field(
        default_factory=list, metadata=element("SnowDepth", eb.SnowDepth, 0, None, namespace=eb.NAMESPACE)
    )
    """`SnowDepth` 積雪深 [0..*]"""
    locals: list[LocalSnowDepth] = field(default_factory=list, metadata=element("Local", LocalSnowDepth, 0, None))
    """`Local` 地域 [0..*]
    Since edition 1.5.
    """
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class LocalSnowfallDepth(Model):
    """`type.LocalSnowfallDepth` 地域

    The type of `Local`.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
        sentence: `Sentence` 文章形式の表現 [0..1]
        snowfall_depths: `SnowfallDepth` 降雪量 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]"""
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    snowfall_depths: list[eb.SnowfallDepth] = field(
        default_factory=list, metadata=element("SnowfallDepth", eb.SnowfallDepth, 0, None, namespace=eb.NAMESPACE)
    )
    """`SnowfallDepth` 降雪量 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class BaseSnowfallDepth(Model):
    """`type.BaseSnowfallDepth`

    The type of `Base` 卓越もしくは変化前, `Temporary` 断続現象, `Becoming`
    変化後.

    Attributes:
        time_modifier: `TimeModifier` 変化を表す時要素 [0..1]
        snowfall_depths: `SnowfallDepth` 降雪量 [0..*]
        locals: `Local` 地域 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    time_modifier: str | None = field(default=None, metadata=element("TimeModifier", "string", 0, 1))
    """`TimeModifier` 変化を表す時要素 [0..1]"""
    snowfall_depths: list[eb.SnowfallDepth] = field(
        default_factory=list, metadata=element("SnowfallDepth", eb.SnowfallDepth, 0, None, namespace=eb.NAMESPACE)
    )
    """`SnowfallDepth` 降雪量 [0..*]"""
    locals: list[LocalSnowfallDepth] = field(
        default_factory=list, metadata=element("Local", LocalSnowfallDepth, 0, None)
    )
    """`Local` 地域 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class BaseSunshine(Model):
    """`type.BaseSunshine` 卓越もしくは変化前

    The type of `Base`.

    Attributes:
        sunshines: `Sunshine` 日照 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    sunshines: list[eb.Sunshine] = field(
        default_factory=list, metadata=element("Sunshine", eb.Sunshine, 0, None, namespace=eb.NAMESPACE)
    )
    """`Sunshine` 日照 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class LocalTemperature(Model):
    """`type.LocalTemperature` 地域

    The type of `Local`.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
        sentence: `Sentence` 文章形式の表現 [0..1]
        temperatures: `Temperature` 気温 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]"""
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    temperatures: list[eb.Temperature] = field(
        default_factory=list, metadata=element("Temperature", eb.Temperature, 0, None, namespace=eb.NAMESPACE)
    )
    """`Temperature` 気温 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class BaseTemperature(Model):
    """`type.BaseTemperature`

    The type of `Base` 卓越もしくは変化前, `Temporary` 断続現象, `Becoming`
    変化後.

    Attributes:
        time_modifier: `TimeModifier` 変化を表す時要素 [0..1]
        temperatures: `Temperature` 気温 [0..*]
        locals: `Local` 地域 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    time_modifier: str | None = field(default=None, metadata=element("TimeModifier", "string", 0, 1))
    """`TimeModifier` 変化を表す時要素 [0..1]"""
    temperatures: list[eb.Temperature] = field(
        default_factory=list, metadata=element("Temperature", eb.Temperature, 0, None, namespace=eb.NAMESPACE)
    )
    """`Temperature` 気温 [0..*]"""
    locals: list[LocalTemperature] = field(default_factory=list, metadata=element("Local", LocalTemperature, 0, None))
    """`Local` 地域 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class SequenceTidalLevel(Model):
    """`type.SequenceTidalLevel` 連続

    The type of `Sequence`. Since edition 1.5.

    Attributes:
        sentence: `Sentence` 文章形式の表現 [0..1]
            Since edition 1.5.
        time_modifier: `TimeModifier` 変化を表す時要素 [0..1]
            Since edition 1.5.
        tidal_levels: `TidalLevel` 潮位 [0..*]
            Since edition 1.5.
        tidal_periods: `TidalPeriod` 周期 [0..*]
            Since edition 1.5.
        time: `Time` 起時 [0..1]
            Since edition 1.5.
        remark: `Remark` 注意事項・付加事項 [0..1]
            Since edition 1.5.
        ref_id: `@refID` 時系列での参照番号 [0..1]
            Since edition 1.5.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]
    Since edition 1.5.
    """
    time_modifier: str | None = field(default=None, metadata=element("TimeModifier", "string", 0, 1))
    """`TimeModifier` 変化を表す時要素 [0..1]
    Since edition 1.5.
    """
    tidal_levels: list[eb.TidalLevel] = field(
        default_factory=list, metadata=element("TidalLevel", eb.TidalLevel, 0, None, namespace=eb.NAMESPACE)
    )
    """`TidalLevel` 潮位 [0..*]
    Since edition 1.5.
    """
    tidal_periods: list[eb.TidalPeriod] = field(
        default_factory=list, metadata=element("TidalPeriod", eb.TidalPeriod, 0, None, namespace=eb.NAMESPACE)
    )
    """`TidalPeriod` 周期 [0..*]
    Since edition 1.5.
    """
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]
    Since edition 1.5.
    """
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]
    Since edition 1.5.
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]
    Since edition 1.5.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class LocalTidalLevel(Model):
    """`type.LocalTidalLevel` 地域

    The type of `Local`.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
        sentence: `Sentence` 文章形式の表現 [0..1]
        tidal_levels: `TidalLevel` 潮位 [0..*]
        tidal_periods: `TidalPeriod` 周期 [0..*]
            Since edition 1.5.
        time: `Time` 起時 [0..1]
        sequences: `Sequence` 連続 [0..*]
            Since edition 1.5.
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]"""
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    tidal_levels: list[eb.TidalLevel] = field(
        default_factory=list, metadata=element("TidalLevel", eb.TidalLevel, 0, None, namespace=eb.NAMESPACE)
    )
    """`TidalLevel` 潮位 [0..*]"""
    tidal_periods: list[eb.TidalPeriod] = field(
        default_factory=list, metadata=element("TidalPeriod", eb.TidalPeriod, 0, None, namespace=eb.NAMESPACE)
    )
    """`TidalPeriod` 周期 [0..*]
    Since edition 1.5.
    """
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    sequences: list[SequenceTidalLevel] = field(
        default_factory=list, metadata=element("Sequence", SequenceTidalLevel, 0, None)
    )
    """`Sequence` 連続 [0..*]
    Since edition 1.5.
    """
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class BaseTidalLevel(Model):
    """`type.BaseTidalLevel`

    The type of `Base` 卓越もしくは変化前, `Temporary` 断続現象, `Becoming`
    変化後.

    Attributes:
        time_modifier: `TimeModifier` 変化を表す時要素 [0..1]
        tidal_levels: `TidalLevel` 潮位 [0..*]
        tidal_periods: `TidalPeriod` 周期 [0..*]
            Since edition 1.5.
        locals: `Local` 地域 [0..*]
        time: `Time` 起時 [0..1]
        sequences: `Sequence` 連続 [0..*]
            Since edition 1.5.
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    time_modifier: str | None = field(default=None, metadata=element("TimeModifier", "string", 0, 1))
    """`TimeModifier` 変化を表す時要素 [0..1]"""
    tidal_levels: list[eb.TidalLevel] = field(
        default_factory=list, metadata=element("TidalLevel", eb.TidalLevel, 0, None, namespace=eb.NAMESPACE)
    )
    """`TidalLevel` 潮位 [0..*]"""
    tidal_periods: list[eb.TidalPeriod] = field(
        default_factory=list, metadata=element("TidalPeriod", eb.TidalPeriod, 0, None, namespace=eb.NAMESPACE)
    )
    """`TidalPeriod` 周期 [0..*]
    Since edition 1.5.
    """
    locals: list[LocalTidalLevel] = field(default_factory=list, metadata=element("Local", LocalTidalLevel, 0, None))
    """`Local` 地域 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    sequences: list[SequenceTidalLevel] = field(
        default_factory=list, metadata=element("Sequence", SequenceTidalLevel, 0, None)
    )
    """`Sequence` 連続 [0..*]
    Since edition 1.5.
    """
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class LocalVisibility(Model):
    """`type.LocalVisibility` 地域

    The type of `Local`.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
        sentence: `Sentence` 文章形式の表現 [0..1]
        visibilities: `Visibility` 視程 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]"""
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    visibilities: list[eb.Visibility] = field(
        default_factory=list, metadata=element("Visibility", eb.Visibility, 0, None, namespace=eb.NAMESPACE)
    )
    """`Visibility` 視程 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class BaseVisibility(Model):
    """`type.BaseVisibility`

    The type of `Base` 卓越もしくは変化前, `Temporary` 断続現象, `Becoming`
    変化後.

    Attributes:
        time_modifier: `TimeModifier` 変化を表す時要素 [0..1]
        visibilities: `Visibility` 視程 [0..*]
        locals: `Local` 地域 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    time_modifier: str | None = field(default=None, metadata=element("TimeModifier", "string", 0, 1))
    """`TimeModifier` 変化を表す時要素 [0..1]"""
    visibilities: list[eb.Visibility] = field(
        default_factory=list, metadata=element("Visibility", eb.Visibility, 0, None, namespace=eb.NAMESPACE)
    )
    """`Visibility` 視程 [0..*]"""
    locals: list[LocalVisibility] = field(default_factory=list, metadata=element("Local", LocalVisibility, 0, None))
    """`Local` 地域 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class LocalWaveHeight(Model):
    """`type.LocalWaveHeight` 地域

    The type of `Local`.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
        sentence: `Sentence` 文章形式の表現 [0..1]
        wave_heights: `WaveHeight` 波高 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]"""
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    wave_heights: list[eb.WaveHeight] = field(
        default_factory=list, metadata=element("WaveHeight", eb.WaveHeight, 0, None, namespace=eb.NAMESPACE)
    )
    """`WaveHeight` 波高 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class BaseWaveHeight(Model):
    """`type.BaseWaveHeight`

    The type of `Base` 卓越もしくは変化前, `Temporary` 断続現象, `Becoming`
    変化後.

    Attributes:
        time_modifier: `TimeModifier` 変化を表す時要素 [0..1]
        wave_heights: `WaveHeight` 波高 [0..*]
        locals: `Local` 地域 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    time_modifier: str | None = field(default=None, metadata=element("TimeModifier", "string", 0, 1))
    """`TimeModifier` 変化を表す時要素 [0..1]"""
    wave_heights: list[eb.WaveHeight] = field(
        default_factory=list, metadata=element("WaveHeight", eb.WaveHeight, 0, None, namespace=eb.NAMESPACE)
    )
    """`WaveHeight` 波高 [0..*]"""
    locals: list[LocalWaveHeight] = field(default_factory=list, metadata=element("Local", LocalWaveHeight, 0, None))
    """`Local` 地域 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class LocalWeather(Model):
    """`type.LocalWeather` 地域

    The type of `Local`.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
        sentence: `Sentence` 文章形式の表現 [0..1]
        weathers: `Weather` 天気 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]"""
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    weathers: list[eb.Weather] = field(
        default_factory=list, metadata=element("Weather", eb.Weather, 0, None, namespace=eb.NAMESPACE)
    )
    """`Weather` 天気 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class BaseWeather(Model):
    """`type.BaseWeather`

    The type of `Base` 卓越もしくは変化前, `Temporary` 断続現象, `Becoming`
    変化後.

    Attributes:
        time_modifier: `TimeModifier` 変化を表す時要素 [0..1]
        weathers: `Weather` 天気 [0..*]
        locals: `Local` 地域 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    time_modifier: str | None = field(default=None, metadata=element("TimeModifier", "string", 0, 1))
    """`TimeModifier` 変化を表す時要素 [0..1]"""
    weathers: list[eb.Weather] = field(
        default_factory=list, metadata=element("Weather", eb.Weather, 0, None, namespace=eb.NAMESPACE)
    )
    """`Weather` 天気 [0..*]"""
    locals: list[LocalWeather] = field(default_factory=list, metadata=element("Local", LocalWeather, 0, None))
    """`Local` 地域 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class LocalWind(Model):
    """`type.LocalWind` 地域

    The type of `Local`.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
        sentence: `Sentence` 文章形式の表現 [0..1]
        wind_directions: `WindDirection` 風向 [0..*]
        wind_degrees: `WindDegree` 風向（数値） [0..*]
        wind_speeds: `WindSpeed` 風速 [0..*]
        wind_scales: `WindScale` 風力 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]"""
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    wind_directions: list[eb.WindDirection] = field(
        default_factory=list, metadata=element("WindDirection", eb.WindDirection, 0, None, namespace=eb.NAMESPACE)
    )
    """`WindDirection` 風向 [0..*]"""
    wind_degrees: list[eb.WindDegree] = field(
        default_factory=list, metadata=element("WindDegree", eb.WindDegree, 0, None, namespace=eb.NAMESPACE)
    )
    """`WindDegree` 風向（数値） [0..*]"""
    wind_speeds: list[eb.WindSpeed] = field(
        default_factory=list, metadata=element("WindSpeed", eb.WindSpeed, 0, None, namespace=eb.NAMESPACE)
    )
    """`WindSpeed` 風速 [0..*]"""
    wind_scales: list[eb.WindScale] = field(
        default_factory=list, metadata=element("WindScale", eb.WindScale, 0, None, namespace=eb.NAMESPACE)
    )
    """`WindScale` 風力 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class BaseWind(Model):
    """`type.BaseWind`

    The type of `Base` 卓越もしくは変化前, `Temporary` 断続現象, `Becoming`
    変化後.

    Attributes:
        time_modifier: `TimeModifier` 変化を表す時要素 [0..1]
        wind_directions: `WindDirection` 風向 [0..*]
        wind_degrees: `WindDegree` 風向（数値） [0..*]
        wind_speeds: `WindSpeed` 風速 [0..*]
        wind_scales: `WindScale` 風力 [0..*]
        locals: `Local` 地域 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    time_modifier: str | None = field(default=None, metadata=element("TimeModifier", "string", 0, 1))
    """`TimeModifier` 変化を表す時要素 [0..1]"""
    wind_directions: list[eb.WindDirection] = field(
        default_factory=list, metadata=element("WindDirection", eb.WindDirection, 0, None, namespace=eb.NAMESPACE)
    )
    """`WindDirection` 風向 [0..*]"""
    wind_degrees: list[eb.WindDegree] = field(
        default_factory=list, metadata=element("WindDegree", eb.WindDegree, 0, None, namespace=eb.NAMESPACE)
    )
    """`WindDegree` 風向（数値） [0..*]"""
    wind_speeds: list[eb.WindSpeed] = field(
        default_factory=list, metadata=element("WindSpeed", eb.WindSpeed, 0, None, namespace=eb.NAMESPACE)
    )
    """`WindSpeed` 風速 [0..*]"""
    wind_scales: list[eb.WindScale] = field(
        default_factory=list, metadata=element("WindScale", eb.WindScale, 0, None, namespace=eb.NAMESPACE)
    )
    """`WindScale` 風力 [0..*]"""
    locals: list[LocalWind] = field(default_factory=list, metadata=element("Local", LocalWind, 0, None))
    """`Local` 地域 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class LocalWindDirection(Model):
    """`type.LocalWindDirection` 地域

    The type of `Local`.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
        sentence: `Sentence` 文章形式の表現 [0..1]
        wind_directions: `WindDirection` 風向 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]"""
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    wind_directions: list[eb.WindDirection] = field(
        default_factory=list, metadata=element("WindDirection", eb.WindDirection, 0, None, namespace=eb.NAMESPACE)
    )
    """`WindDirection` 風向 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class BaseWindDirection(Model):
    """`type.BaseWindDirection`

    The type of `Base` 卓越もしくは変化前, `Temporary` 断続現象, `Becoming`
    変化後.

    Attributes:
        time_modifier: `TimeModifier` 変化を表す時要素 [0..1]
        wind_directions: `WindDirection` 風向 [0..*]
        locals: `Local` 地域 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    time_modifier: str | None = field(default=None, metadata=element("TimeModifier", "string", 0, 1))
    """`TimeModifier` 変化を表す時要素 [0..1]"""
    wind_directions: list[eb.WindDirection] = field(
        default_factory=list, metadata=element("WindDirection", eb.WindDirection, 0, None, namespace=eb.NAMESPACE)
    )
    """`WindDirection` 風向 [0..*]"""
    locals: list[LocalWindDirection] = field(
        default_factory=list, metadata=element("Local", LocalWindDirection, 0, None)
    )
    """`Local` 地域 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class LocalWindSpeed(Model):
    """`type.LocalWindSpeed` 地域

    The type of `Local`.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
        sentence: `Sentence` 文章形式の表現 [0..1]
        wind_speeds: `WindSpeed` 風速 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]"""
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    wind_speeds: list[eb.WindSpeed] = field(
        default_factory=list, metadata=element("WindSpeed", eb.WindSpeed, 0, None, namespace=eb.NAMESPACE)
    )
    """`WindSpeed` 風速 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class BaseWindSpeed(Model):
    """`type.BaseWindSpeed`

    The type of `Base` 卓越もしくは変化前, `Temporary` 断続現象, `Becoming`
    変化後.

    Attributes:
        time_modifier: `TimeModifier` 変化を表す時要素 [0..1]
        wind_speeds: `WindSpeed` 風速 [0..*]
        locals: `Local` 地域 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    time_modifier: str | None = field(default=None, metadata=element("TimeModifier", "string", 0, 1))
    """`TimeModifier` 変化を表す時要素 [0..1]"""
    wind_speeds: list[eb.WindSpeed] = field(
        default_factory=list, metadata=element("WindSpeed", eb.WindSpeed, 0, None, namespace=eb.NAMESPACE)
    )
    """`WindSpeed` 風速 [0..*]"""
    locals: list[LocalWindSpeed] = field(default_factory=list, metadata=element("Local", LocalWindSpeed, 0, None))
    """`Local` 地域 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class NextKind(Model):
    """`type.NextKind`

    The type of `NextKind` 警報等の発表の可能性, `LastKind` 前回の発表状況.
    Since edition 1.2.

    Attributes:
        name: `Name` 項目名 [1]
            Since edition 1.2.
        code: `Code` 警報等情報要素コード [1]
            Since edition 1.2.
        condition: `Condition` 状況の補足説明 [0..1]
            Since edition 1.2.
        date_time: `DateTime` 日時 [0..1]
            Since edition 1.2.
        sentence: `Sentence` 文章形式の表現 [0..1]
            Since edition 1.2.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    name: str = field(metadata=element("Name", "string", 1, 1))
    """`Name` 項目名 [1]
    Since edition 1.2.
    """
    code: str = field(metadata=element("Code", "string", 1, 1))
    """`Code` 警報等情報要素コード [1]
    Since edition 1.2.
    """
    condition: str | None = field(default=None, metadata=element("Condition", "string", 0, 1))
    """`Condition` 状況の補足説明 [0..1]
    Since edition 1.2.
    """
    date_time: eb.DateTime | None = field(default=None, metadata=element("DateTime", eb.DateTime, 0, 1))
    """`DateTime` 日時 [0..1]
    Since edition 1.2.
    """
    sentence: str | None = field(default=None, metadata=element("Sentence", "string", 0, 1))
    """`Sentence` 文章形式の表現 [0..1]
    Since edition 1.2.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class NextKinds(Model):
    """`type.NextKinds` 警報・注意報、気象警戒レベルの引上げの可能性

    The type of `NextKinds`. Since edition 1.2.

    Attributes:
        next_kinds: `NextKind` 警報等の発表の可能性 [1..*]
            Since edition 1.2.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    next_kinds: list[NextKind] = field(metadata=element("NextKind", NextKind, 1, None))
    """`NextKind` 警報等の発表の可能性 [1..*]
    Since edition 1.2.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class WarningNotice(Model):
    """`type.WarningNotice` 警報等への切り替え予告

    The type of `WarningNotice`.

    Attributes:
        start_time: `StartTime` 開始時間情報 [1]
        note: `Note` 警報等への切り替え [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    start_time: ForecastTerm = field(metadata=element("StartTime", ForecastTerm, 1, 1))
    """`StartTime` 開始時間情報 [1]"""
    note: str = field(metadata=element("Note", "string", 1, 1))
    """`Note` 警報等への切り替え [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class SignificancyPart(Model):
    """`type.SignificancyPart`

    The type of `SignificancyPart` 危険度部分, `SubsequentSignificancyPart`
    予報期間を超えた危険度部分. Since edition 1.2.

    Attributes:
        base: `Base` 卓越もしくは変化前 [1]
            Since edition 1.2.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    base: BaseSignificancy = field(metadata=element("Base", BaseSignificancy, 1, 1))
    """`Base` 卓越もしくは変化前 [1]
    Since edition 1.2.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Period(Model):
    """`type.Period`

    The type of `WarningPeriod` 警戒期間, `AdvisoryPeriod` 注意期間.

    Attributes:
        start_time: `StartTime` 開始時間情報 [0..1]
        end_time: `EndTime` 終了時間情報 [0..1]
        over_time: `OverTime` 継続時間情報 [0..1]
        zone_time: `ZoneTime` 単一時間情報 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    start_time: ForecastTerm | None = field(default=None, metadata=element("StartTime", ForecastTerm, 0, 1))
    """`StartTime` 開始時間情報 [0..1]"""
    end_time: ForecastTerm | None = field(default=None, metadata=element("EndTime", ForecastTerm, 0, 1))
    """`EndTime` 終了時間情報 [0..1]"""
    over_time: str | None = field(default=None, metadata=element("OverTime", "string", 0, 1))
    """`OverTime` 継続時間情報 [0..1]"""
    zone_time: ForecastTerm | None = field(default=None, metadata=element("ZoneTime", ForecastTerm, 0, 1))
    """`ZoneTime` 単一時間情報 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class CriteriaPeriod(Model):
    """`type.CriteriaPeriod` 基準到達期間

    The type of `CriteriaPeriod`. Since edition 1.5.

    Attributes:
        sentence: `Sentence` 文章形式の表現 [0..1]
            Since edition 1.5.
        base: `Base` 卓越もしくは変化前 [0..1]
            Since edition 1.5.
        temporaries: `Temporary` 断続現象 [0..*]
            Since edition 1.5.
        becomings: `Becoming` 変化後 [0..*]
            Since edition 1.5.
        locals: `Local` 地域 [0..*]
            Since edition 1.5.
        criteria_class: `CriteriaClass` 基準のクラス・レベル [0..1]
            Since edition 1.5.
        time: `Time` 基準到達時刻 [0..1]
            Since edition 1.5.
        duration: `Duration` 期間の長さ [0..1]
            Since edition 1.5.
        remark: `Remark` 注意事項・付加事項 [0..1]
            Since edition 1.5.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]
    Since edition 1.5.
    """
    base: BaseCriteria | None = field(default=None, metadata=element("Base", BaseCriteria, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]
    Since edition 1.5.
    """
    temporaries: list[BaseCriteria] = field(default_factory=list, metadata=element("Temporary", BaseCriteria, 0, None))
    """`Temporary` 断続現象 [0..*]
    Since edition 1.5.
    """
    becomings: list[BaseCriteria] = field(default_factory=list, metadata=element("Becoming", BaseCriteria, 0, None))
    """`Becoming` 変化後 [0..*]
    Since edition 1.5.
    """
    locals: list[LocalCriteria] = field(default_factory=list, metadata=element("Local", LocalCriteria, 0, None))
    """`Local` 地域 [0..*]
    Since edition 1.5.
    """
    criteria_class: CriteriaClass | None = field(default=None, metadata=element("CriteriaClass", CriteriaClass, 0, 1))
    """`CriteriaClass` 基準のクラス・レベル [0..1]
    Since edition 1.5.
    """
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 基準到達時刻 [0..1]
    Since edition 1.5.
    """
    duration: Duration | None = field(default=None, metadata=element("Duration", "duration", 0, 1))
    """`Duration` 期間の長さ [0..1]
    Since edition 1.5.
    """
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]
    Since edition 1.5.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class SubAreaWeather(Model):
    """`type.SubAreaWeather` 地域

    The type of `SubArea`.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        locals: `Local` 地域 [0..*]
        weathers: `Weather` 天気 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]"""
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BaseWeather | None = field(default=None, metadata=element("Base", BaseWeather, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BaseWeather] = field(default_factory=list, metadata=element("Temporary", BaseWeather, 0, None))
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BaseWeather] = field(default_factory=list, metadata=element("Becoming", BaseWeather, 0, None))
    """`Becoming` 変化後 [0..*]"""
    locals: list[LocalWeather] = field(default_factory=list, metadata=element("Local", LocalWeather, 0, None))
    """`Local` 地域 [0..*]"""
    weathers: list[eb.Weather] = field(
        default_factory=list, metadata=element("Weather", eb.Weather, 0, None, namespace=eb.NAMESPACE)
    )
    """`Weather` 天気 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class WeatherForecastPart(Model):
    """`type.WeatherForecastPart` 詳細天気部分

    The type of `WeatherForecastPart`.

    Attributes:
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        sub_areas: `SubArea` 地域 [0..*]
        weathers: `Weather` 天気 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
        ref_id: `@refID` 時系列での参照番号 [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BaseWeather | None = field(default=None, metadata=element("Base", BaseWeather, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BaseWeather] = field(default_factory=list, metadata=element("Temporary", BaseWeather, 0, None))
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BaseWeather] = field(default_factory=list, metadata=element("Becoming", BaseWeather, 0, None))
    """`Becoming` 変化後 [0..*]"""
    sub_areas: list[SubAreaWeather] = field(default_factory=list, metadata=element("SubArea", SubAreaWeather, 0, None))
    """`SubArea` 地域 [0..*]"""
    weathers: list[eb.Weather] = field(
        default_factory=list, metadata=element("Weather", eb.Weather, 0, None, namespace=eb.NAMESPACE)
    )
    """`Weather` 天気 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""
    ref_id: int = field(metadata=attribute("refID", "unsignedByte", required=True))
    """`@refID` 時系列での参照番号 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class SubAreaPrecipitation(Model):
    """`type.SubAreaPrecipitation` 地域

    The type of `SubArea`.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        locals: `Local` 地域 [0..*]
        precipitations: `Precipitation` 降水量 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]"""
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BasePrecipitation | None = field(default=None, metadata=element("Base", BasePrecipitation, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BasePrecipitation] = field(
        default_factory=list, metadata=element("Temporary", BasePrecipitation, 0, None)
    )
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BasePrecipitation] = field(
        default_factory=list, metadata=element("Becoming", BasePrecipitation, 0, None)
    )
    """`Becoming` 変化後 [0..*]"""
    locals: list[LocalPrecipitation] = field(
        default_factory=list, metadata=element("Local", LocalPrecipitation, 0, None)
    )
    """`Local` 地域 [0..*]"""
    precipitations: list[eb.Precipitation] = field(
        default_factory=list, metadata=element("Precipitation", eb.Precipitation, 0, None, namespace=eb.NAMESPACE)
    )
    """`Precipitation` 降水量 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class PrecipitationPart(Model):
    """`type.PrecipitationPart`

    The type of `PrecipitationForecastPart` 雨量の詳細部分,
    `PrecipitationPart` 降水量部分.

    Attributes:
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        sub_areas: `SubArea` 地域 [0..*]
        precipitations: `Precipitation` 降水量 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
        ref_id: `@refID` 時系列での参照番号 [0..1]
            Since edition 1.2.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BasePrecipitation | None = field(default=None, metadata=element("Base", BasePrecipitation, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BasePrecipitation] = field(
        default_factory=list, metadata=element("Temporary", BasePrecipitation, 0, None)
    )
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BasePrecipitation] = field(
        default_factory=list, metadata=element("Becoming", BasePrecipitation, 0, None)
    )
    """`Becoming` 変化後 [0..*]"""
    sub_areas: list[SubAreaPrecipitation] = field(
        default_factory=list, metadata=element("SubArea", SubAreaPrecipitation, 0, None)
    )
    """`SubArea` 地域 [0..*]"""
    precipitations: list[eb.Precipitation] = field(
        default_factory=list, metadata=element("Precipitation", eb.Precipitation, 0, None, namespace=eb.NAMESPACE)
    )
    """`Precipitation` 降水量 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]
    Since edition 1.2.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class SubAreaSnowfallDepth(Model):
    """`type.SubAreaSnowfallDepth` 地域

    The type of `SubArea`.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        locals: `Local` 地域 [0..*]
        snowfall_depths: `SnowfallDepth` 降雪量 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]"""
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BaseSnowfallDepth | None = field(default=None, metadata=element("Base", BaseSnowfallDepth, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BaseSnowfallDepth] = field(
        default_factory=list, metadata=element("Temporary", BaseSnowfallDepth, 0, None)
    )
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BaseSnowfallDepth] = field(
        default_factory=list, metadata=element("Becoming", BaseSnowfallDepth, 0, None)
    )
    """`Becoming` 変化後 [0..*]"""
    locals: list[LocalSnowfallDepth] = field(
        default_factory=list, metadata=element("Local", LocalSnowfallDepth, 0, None)
    )
    """`Local` 地域 [0..*]"""
    snowfall_depths: list[eb.SnowfallDepth] = field(
        default_factory=list, metadata=element("SnowfallDepth", eb.SnowfallDepth, 0, None, namespace=eb.NAMESPACE)
    )
    """`SnowfallDepth` 降雪量 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class SnowfallDepthPart(Model):
    """`type.SnowfallDepthPart`

    The type of `SnowfallDepthForecastPart` 降雪量の詳細部分,
    `SnowfallDepthPart` 降雪量部分.

    Attributes:
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        sub_areas: `SubArea` 地域 [0..*]
        snowfall_depths: `SnowfallDepth` 降雪量 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
        ref_id: `@refID` 時系列での参照番号 [0..1]
            Since edition 1.2.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BaseSnowfallDepth | None = field(default=None, metadata=element("Base", BaseSnowfallDepth, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BaseSnowfallDepth] = field(
        default_factory=list, metadata=element("Temporary", BaseSnowfallDepth, 0, None)
    )
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BaseSnowfallDepth] = field(
        default_factory=list, metadata=element("Becoming", BaseSnowfallDepth, 0, None)
    )
    """`Becoming` 変化後 [0..*]"""
    sub_areas: list[SubAreaSnowfallDepth] = field(
        default_factory=list, metadata=element("SubArea", SubAreaSnowfallDepth, 0, None)
    )
    """`SubArea` 地域 [0..*]"""
    snowfall_depths: list[eb.SnowfallDepth] = field(
        default_factory=list, metadata=element("SnowfallDepth", eb.SnowfallDepth, 0, None, namespace=eb.NAMESPACE)
    )
    """`SnowfallDepth` 降雪量 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]
    Since edition 1.2.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class SubAreaWind(Model):
    """`type.SubAreaWind` 地域

    The type of `SubArea`.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        locals: `Local` 地域 [0..*]
        wind_directions: `WindDirection` 風向 [0..*]
        wind_degrees: `WindDegree` 風向（数値） [0..*]
        wind_speeds: `WindSpeed` 風速 [0..*]
        wind_scales: `WindScale` 風力 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]"""
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BaseWind | None = field(default=None, metadata=element("Base", BaseWind, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BaseWind] = field(default_factory=list, metadata=element("Temporary", BaseWind, 0, None))
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BaseWind] = field(default_factory=list, metadata=element("Becoming", BaseWind, 0, None))
    """`Becoming` 変化後 [0..*]"""
    locals: list[LocalWind] = field(default_factory=list, metadata=element("Local", LocalWind, 0, None))
    """`Local` 地域 [0..*]"""
    wind_directions: list[eb.WindDirection] = field(
        default_factory=list, metadata=element("WindDirection", eb.WindDirection, 0, None, namespace=eb.NAMESPACE)
    )
    """`WindDirection` 風向 [0..*]"""
    wind_degrees: list[eb.WindDegree] = field(
        default_factory=list, metadata=element("WindDegree", eb.WindDegree, 0, None, namespace=eb.NAMESPACE)
    )
    """`WindDegree` 風向（数値） [0..*]"""
    wind_speeds: list[eb.WindSpeed] = field(
        default_factory=list, metadata=element("WindSpeed", eb.WindSpeed, 0, None, namespace=eb.NAMESPACE)
    )
    """`WindSpeed` 風速 [0..*]"""
    wind_scales: list[eb.WindScale] = field(
        default_factory=list, metadata=element("WindScale", eb.WindScale, 0, None, namespace=eb.NAMESPACE)
    )
    """`WindScale` 風力 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class WindForecastPart(Model):
    """`type.WindForecastPart` 詳細風部分

    The type of `WindForecastPart`.

    Attributes:
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        sub_areas: `SubArea` 地域 [0..*]
        wind_directions: `WindDirection` 風向 [0..*]
        wind_speeds: `WindSpeed` 風速 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
        ref_id: `@refID` 時系列での参照番号 [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BaseWind | None = field(default=None, metadata=element("Base", BaseWind, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BaseWind] = field(default_factory=list, metadata=element("Temporary", BaseWind, 0, None))
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BaseWind] = field(default_factory=list, metadata=element("Becoming", BaseWind, 0, None))
    """`Becoming` 変化後 [0..*]"""
    sub_areas: list[SubAreaWind] = field(default_factory=list, metadata=element("SubArea", SubAreaWind, 0, None))
    """`SubArea` 地域 [0..*]"""
    wind_directions: list[eb.WindDirection] = field(
        default_factory=list, metadata=element("WindDirection", eb.WindDirection, 0, None, namespace=eb.NAMESPACE)
    )
    """`WindDirection` 風向 [0..*]"""
    wind_speeds: list[eb.WindSpeed] = field(
        default_factory=list, metadata=element("WindSpeed", eb.WindSpeed, 0, None, namespace=eb.NAMESPACE)
    )
    """`WindSpeed` 風速 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""
    ref_id: int = field(metadata=attribute("refID", "unsignedByte", required=True))
    """`@refID` 時系列での参照番号 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class SubAreaWaveHeight(Model):
    """`type.SubAreaWaveHeight` 地域

    The type of `SubArea`.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        locals: `Local` 地域 [0..*]
        wave_heights: `WaveHeight` 波高 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]"""
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BaseWaveHeight | None = field(default=None, metadata=element("Base", BaseWaveHeight, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BaseWaveHeight] = field(
        default_factory=list, metadata=element("Temporary", BaseWaveHeight, 0, None)
    )
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BaseWaveHeight] = field(default_factory=list, metadata=element("Becoming", BaseWaveHeight, 0, None))
    """`Becoming` 変化後 [0..*]"""
    locals: list[LocalWaveHeight] = field(default_factory=list, metadata=element("Local", LocalWaveHeight, 0, None))
    """`Local` 地域 [0..*]"""
    wave_heights: list[eb.WaveHeight] = field(
        default_factory=list, metadata=element("WaveHeight", eb.WaveHeight, 0, None, namespace=eb.NAMESPACE)
    )
    """`WaveHeight` 波高 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class WaveHeightForecastPart(Model):
    """`type.WaveHeightForecastPart` 詳細波部分

    The type of `WaveHeightForecastPart`.

    Attributes:
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        sub_areas: `SubArea` 地域 [0..*]
        wave_heights: `WaveHeight` 波高 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
        ref_id: `@refID` 時系列での参照番号 [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BaseWaveHeight | None = field(default=None, metadata=element("Base", BaseWaveHeight, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BaseWaveHeight] = field(
        default_factory=list, metadata=element("Temporary", BaseWaveHeight, 0, None)
    )
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BaseWaveHeight] = field(default_factory=list, metadata=element("Becoming", BaseWaveHeight, 0, None))
    """`Becoming` 変化後 [0..*]"""
    sub_areas: list[SubAreaWaveHeight] = field(
        default_factory=list, metadata=element("SubArea", SubAreaWaveHeight, 0, None)
    )
    """`SubArea` 地域 [0..*]"""
    wave_heights: list[eb.WaveHeight] = field(
        default_factory=list, metadata=element("WaveHeight", eb.WaveHeight, 0, None, namespace=eb.NAMESPACE)
    )
    """`WaveHeight` 波高 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""
    ref_id: int = field(metadata=attribute("refID", "unsignedByte", required=True))
    """`@refID` 時系列での参照番号 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class DetailForecast(Model):
    """`type.DetailForecast` 詳細予報

    The type of `DetailForecast`.

    Attributes:
        weather_forecast_parts: `WeatherForecastPart` 詳細天気部分 [0..*]
        precipitation_forecast_parts: `PrecipitationForecastPart`
            雨量の詳細部分 [0..*]
            Since edition 1.2.
        snowfall_depth_forecast_parts: `SnowfallDepthForecastPart`
            降雪量の詳細部分 [0..*]
            Since edition 1.2.
        wind_forecast_parts: `WindForecastPart` 詳細風部分 [0..*]
        wave_height_forecast_parts: `WaveHeightForecastPart` 詳細波部分
            [0..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    weather_forecast_parts: list[WeatherForecastPart] = field(
        default_factory=list, metadata=element("WeatherForecastPart", WeatherForecastPart, 0, None)
    )
    """`WeatherForecastPart` 詳細天気部分 [0..*]"""
    precipitation_forecast_parts: list[PrecipitationPart] = field(
        default_factory=list, metadata=element("PrecipitationForecastPart", PrecipitationPart, 0, None)
    )
    """`PrecipitationForecastPart` 雨量の詳細部分 [0..*]
    Since edition 1.2.
    """
    snowfall_depth_forecast_parts: list[SnowfallDepthPart] = field(
        default_factory=list, metadata=element("SnowfallDepthForecastPart", SnowfallDepthPart, 0, None)
    )
    """`SnowfallDepthForecastPart` 降雪量の詳細部分 [0..*]
    Since edition 1.2.
    """
    wind_forecast_parts: list[WindForecastPart] = field(
        default_factory=list, metadata=element("WindForecastPart", WindForecastPart, 0, None)
    )
    """`WindForecastPart` 詳細風部分 [0..*]"""
    wave_height_forecast_parts: list[WaveHeightForecastPart] = field(
        default_factory=list, metadata=element("WaveHeightForecastPart", WaveHeightForecastPart, 0, None)
    )
    """`WaveHeightForecastPart` 詳細波部分 [0..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class WindPart(Model):
    """`type.WindPart` 風部分

    The type of `WindPart`.

    Attributes:
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        sub_areas: `SubArea` 地域 [0..*]
        wind_directions: `WindDirection` 風向 [0..*]
        wind_degrees: `WindDegree` 風向（数値） [0..*]
        wind_speeds: `WindSpeed` 風速 [0..*]
        wind_scales: `WindScale` 風力 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BaseWind | None = field(default=None, metadata=element("Base", BaseWind, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BaseWind] = field(default_factory=list, metadata=element("Temporary", BaseWind, 0, None))
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BaseWind] = field(default_factory=list, metadata=element("Becoming", BaseWind, 0, None))
    """`Becoming` 変化後 [0..*]"""
    sub_areas: list[SubAreaWind] = field(default_factory=list, metadata=element("SubArea", SubAreaWind, 0, None))
    """`SubArea` 地域 [0..*]"""
    wind_directions: list[eb.WindDirection] = field(
        default_factory=list, metadata=element("WindDirection", eb.WindDirection, 0, None, namespace=eb.NAMESPACE)
    )
    """`WindDirection` 風向 [0..*]"""
    wind_degrees: list[eb.WindDegree] = field(
        default_factory=list, metadata=element("WindDegree", eb.WindDegree, 0, None, namespace=eb.NAMESPACE)
    )
    """`WindDegree` 風向（数値） [0..*]"""
    wind_speeds: list[eb.WindSpeed] = field(
        default_factory=list, metadata=element("WindSpeed", eb.WindSpeed, 0, None, namespace=eb.NAMESPACE)
    )
    """`WindSpeed` 風速 [0..*]"""
    wind_scales: list[eb.WindScale] = field(
        default_factory=list, metadata=element("WindScale", eb.WindScale, 0, None, namespace=eb.NAMESPACE)
    )
    """`WindScale` 風力 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class SubAreaWindDirection(Model):
    """`type.SubAreaWindDirection` 地域

    The type of `SubArea`.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        locals: `Local` 地域 [0..*]
        wind_directions: `WindDirection` 風向 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]"""
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BaseWindDirection | None = field(default=None, metadata=element("Base", BaseWindDirection, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BaseWindDirection] = field(
        default_factory=list, metadata=element("Temporary", BaseWindDirection, 0, None)
    )
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BaseWindDirection] = field(
        default_factory=list, metadata=element("Becoming", BaseWindDirection, 0, None)
    )
    """`Becoming` 変化後 [0..*]"""
    locals: list[LocalWindDirection] = field(
        default_factory=list, metadata=element("Local", LocalWindDirection, 0, None)
    )
    """`Local` 地域 [0..*]"""
    wind_directions: list[eb.WindDirection] = field(
        default_factory=list, metadata=element("WindDirection", eb.WindDirection, 0, None, namespace=eb.NAMESPACE)
    )
    """`WindDirection` 風向 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class WindDirectionPart(Model):
    """`type.WindDirectionPart` 風向部分

    The type of `WindDirectionPart`.

    Attributes:
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        sub_areas: `SubArea` 地域 [0..*]
        wind_directions: `WindDirection` 風向 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BaseWindDirection | None = field(default=None, metadata=element("Base", BaseWindDirection, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BaseWindDirection] = field(
        default_factory=list, metadata=element("Temporary", BaseWindDirection, 0, None)
    )
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BaseWindDirection] = field(
        default_factory=list, metadata=element("Becoming", BaseWindDirection, 0, None)
    )
    """`Becoming` 変化後 [0..*]"""
    sub_areas: list[SubAreaWindDirection] = field(
        default_factory=list, metadata=element("SubArea", SubAreaWindDirection, 0, None)
    )
    """`SubArea` 地域 [0..*]"""
    wind_directions: list[eb.WindDirection] = field(
        default_factory=list, metadata=element("WindDirection", eb.WindDirection, 0, None, namespace=eb.NAMESPACE)
    )
    """`WindDirection` 風向 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class SubAreaWindSpeed(Model):
    """`type.SubAreaWindSpeed` 地域

    The type of `SubArea`.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        locals: `Local` 地域 [0..*]
        wind_speeds: `WindSpeed` 風速 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]"""
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BaseWindSpeed | None = field(default=None, metadata=element("Base", BaseWindSpeed, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BaseWindSpeed] = field(
        default_factory=list, metadata=element("Temporary", BaseWindSpeed, 0, None)
    )
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BaseWindSpeed] = field(default_factory=list, metadata=element("Becoming", BaseWindSpeed, 0, None))
    """`Becoming` 変化後 [0..*]"""
    locals: list[LocalWindSpeed] = field(default_factory=list, metadata=element("Local", LocalWindSpeed, 0, None))
    """`Local` 地域 [0..*]"""
    wind_speeds: list[eb.WindSpeed] = field(
        default_factory=list, metadata=element("WindSpeed", eb.WindSpeed, 0, None, namespace=eb.NAMESPACE)
    )
    """`WindSpeed` 風速 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class WindSpeedLevel(Model):
    """`type.WindSpeedLevel` 風速レベル

    The type of `WindSpeedLevel`.

    Attributes:
        value: The element's text.
        type: `@type` 分類 [1]
            Only "風速階級".
        ref_id: `@refID` 時系列での参照番号 [1]
        description: `@description` 文字列表現 [0..1]
        ranges: `@range` 範囲 [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: float | None = field(metadata=content("float", empty=True))
    """The element's text."""
    type: WindSpeedLevelType | str = field(metadata=attribute("type", "string", enum=WindSpeedLevelType, required=True))
    """`@type` 分類 [1]
    Only "風速階級".
    """
    ref_id: int = field(metadata=attribute("refID", "unsignedByte", required=True))
    """`@refID` 時系列での参照番号 [1]"""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` 文字列表現 [0..1]"""
    ranges: list[str] = field(metadata=attribute("range", "string", tokens=True, required=True))
    """`@range` 範囲 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class WindSpeedPart(Model):
    """`type.WindSpeedPart` 風速部分

    The type of `WindSpeedPart`.

    Attributes:
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        sub_areas: `SubArea` 地域 [0..*]
        wind_speeds: `WindSpeed` 風速 [0..*]
        wind_speed_levels: `WindSpeedLevel` 風速レベル [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BaseWindSpeed | None = field(default=None, metadata=element("Base", BaseWindSpeed, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BaseWindSpeed] = field(
        default_factory=list, metadata=element("Temporary", BaseWindSpeed, 0, None)
    )
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BaseWindSpeed] = field(default_factory=list, metadata=element("Becoming", BaseWindSpeed, 0, None))
    """`Becoming` 変化後 [0..*]"""
    sub_areas: list[SubAreaWindSpeed] = field(
        default_factory=list, metadata=element("SubArea", SubAreaWindSpeed, 0, None)
    )
    """`SubArea` 地域 [0..*]"""
    wind_speeds: list[eb.WindSpeed] = field(
        default_factory=list, metadata=element("WindSpeed", eb.WindSpeed, 0, None, namespace=eb.NAMESPACE)
    )
    """`WindSpeed` 風速 [0..*]"""
    wind_speed_levels: list[WindSpeedLevel] = field(
        default_factory=list, metadata=element("WindSpeedLevel", WindSpeedLevel, 0, None)
    )
    """`WindSpeedLevel` 風速レベル [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class WarningAreaPart(Model):
    """`type.WarningAreaPart` 警戒領域部分

    The type of `WarningAreaPart`.

    Attributes:
        wind_speeds: `WindSpeed` 風速 [1..*]
        circle: `Circle` 円 [1]
        type: `@type` 分類 [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    wind_speeds: list[eb.WindSpeed] = field(
        metadata=element("WindSpeed", eb.WindSpeed, 1, None, namespace=eb.NAMESPACE)
    )
    """`WindSpeed` 風速 [1..*]"""
    circle: eb.Circle = field(metadata=element("Circle", eb.Circle, 1, 1, namespace=eb.NAMESPACE))
    """`Circle` 円 [1]"""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 分類 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class WeatherPart(Model):
    """`type.WeatherPart` 天気部分

    The type of `WeatherPart`.

    Attributes:
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        sub_areas: `SubArea` 地域 [0..*]
        weathers: `Weather` 天気 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BaseWeather | None = field(default=None, metadata=element("Base", BaseWeather, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BaseWeather] = field(default_factory=list, metadata=element("Temporary", BaseWeather, 0, None))
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BaseWeather] = field(default_factory=list, metadata=element("Becoming", BaseWeather, 0, None))
    """`Becoming` 変化後 [0..*]"""
    sub_areas: list[SubAreaWeather] = field(default_factory=list, metadata=element("SubArea", SubAreaWeather, 0, None))
    """`SubArea` 地域 [0..*]"""
    weathers: list[eb.Weather] = field(
        default_factory=list, metadata=element("Weather", eb.Weather, 0, None, namespace=eb.NAMESPACE)
    )
    """`Weather` 天気 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class SubAreaPressure(Model):
    """`type.SubAreaPressure` 地域

    The type of `SubArea`.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        locals: `Local` 地域 [0..*]
        pressures: `Pressure` 気圧 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]"""
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BasePressure | None = field(default=None, metadata=element("Base", BasePressure, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BasePressure] = field(default_factory=list, metadata=element("Temporary", BasePressure, 0, None))
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BasePressure] = field(default_factory=list, metadata=element("Becoming", BasePressure, 0, None))
    """`Becoming` 変化後 [0..*]"""
    locals: list[LocalPressure] = field(default_factory=list, metadata=element("Local", LocalPressure, 0, None))
    """`Local` 地域 [0..*]"""
    pressures: list[eb.Pressure] = field(
        default_factory=list, metadata=element("Pressure", eb.Pressure, 0, None, namespace=eb.NAMESPACE)
    )
    """`Pressure` 気圧 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class PressurePart(Model):
    """`type.PressurePart` 気圧部分

    The type of `PressurePart`.

    Attributes:
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        sub_areas: `SubArea` 地域 [0..*]
        pressures: `Pressure` 気圧 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BasePressure | None = field(default=None, metadata=element("Base", BasePressure, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BasePressure] = field(default_factory=list, metadata=element("Temporary", BasePressure, 0, None))
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BasePressure] = field(default_factory=list, metadata=element("Becoming", BasePressure, 0, None))
    """`Becoming` 変化後 [0..*]"""
    sub_areas: list[SubAreaPressure] = field(
        default_factory=list, metadata=element("SubArea", SubAreaPressure, 0, None)
    )
    """`SubArea` 地域 [0..*]"""
    pressures: list[eb.Pressure] = field(
        default_factory=list, metadata=element("Pressure", eb.Pressure, 0, None, namespace=eb.NAMESPACE)
    )
    """`Pressure` 気圧 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class SubAreaTemperature(Model):
    """`type.SubAreaTemperature` 地域

    The type of `SubArea`.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        locals: `Local` 地域 [0..*]
        temperatures: `Temperature` 気温 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]"""
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BaseTemperature | None = field(default=None, metadata=element("Base", BaseTemperature, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BaseTemperature] = field(
        default_factory=list, metadata=element("Temporary", BaseTemperature, 0, None)
    )
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BaseTemperature] = field(
        default_factory=list, metadata=element("Becoming", BaseTemperature, 0, None)
    )
    """`Becoming` 変化後 [0..*]"""
    locals: list[LocalTemperature] = field(default_factory=list, metadata=element("Local", LocalTemperature, 0, None))
    """`Local` 地域 [0..*]"""
    temperatures: list[eb.Temperature] = field(
        default_factory=list, metadata=element("Temperature", eb.Temperature, 0, None, namespace=eb.NAMESPACE)
    )
    """`Temperature` 気温 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class TemperaturePart(Model):
    """`type.TemperaturePart` 気温部分

    The type of `TemperaturePart`.

    Attributes:
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        sub_areas: `SubArea` 地域 [0..*]
        temperatures: `Temperature` 気温 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BaseTemperature | None = field(default=None, metadata=element("Base", BaseTemperature, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BaseTemperature] = field(
        default_factory=list, metadata=element("Temporary", BaseTemperature, 0, None)
    )
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BaseTemperature] = field(
        default_factory=list, metadata=element("Becoming", BaseTemperature, 0, None)
    )
    """`Becoming` 変化後 [0..*]"""
    sub_areas: list[SubAreaTemperature] = field(
        default_factory=list, metadata=element("SubArea", SubAreaTemperature, 0, None)
    )
    """`SubArea` 地域 [0..*]"""
    temperatures: list[eb.Temperature] = field(
        default_factory=list, metadata=element("Temperature", eb.Temperature, 0, None, namespace=eb.NAMESPACE)
    )
    """`Temperature` 気温 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class SubAreaVisibility(Model):
    """`type.SubAreaVisibility` 地域

    The type of `SubArea`.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        locals: `Local` 地域 [0..*]
        visibilities: `Visibility` 視程 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]"""
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BaseVisibility | None = field(default=None, metadata=element("Base", BaseVisibility, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BaseVisibility] = field(
        default_factory=list, metadata=element("Temporary", BaseVisibility, 0, None)
    )
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BaseVisibility] = field(default_factory=list, metadata=element("Becoming", BaseVisibility, 0, None))
    """`Becoming` 変化後 [0..*]"""
    locals: list[LocalVisibility] = field(default_factory=list, metadata=element("Local", LocalVisibility, 0, None))
    """`Local` 地域 [0..*]"""
    visibilities: list[eb.Visibility] = field(
        default_factory=list, metadata=element("Visibility", eb.Visibility, 0, None, namespace=eb.NAMESPACE)
    )
    """`Visibility` 視程 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class VisibilityPart(Model):
    """`type.VisibilityPart` 視程部分

    The type of `VisibilityPart`.

    Attributes:
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        sub_areas: `SubArea` 地域 [0..*]
        visibilities: `Visibility` 視程 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BaseVisibility | None = field(default=None, metadata=element("Base", BaseVisibility, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BaseVisibility] = field(
        default_factory=list, metadata=element("Temporary", BaseVisibility, 0, None)
    )
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BaseVisibility] = field(default_factory=list, metadata=element("Becoming", BaseVisibility, 0, None))
    """`Becoming` 変化後 [0..*]"""
    sub_areas: list[SubAreaVisibility] = field(
        default_factory=list, metadata=element("SubArea", SubAreaVisibility, 0, None)
    )
    """`SubArea` 地域 [0..*]"""
    visibilities: list[eb.Visibility] = field(
        default_factory=list, metadata=element("Visibility", eb.Visibility, 0, None, namespace=eb.NAMESPACE)
    )
    """`Visibility` 視程 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class SynopsisPart(Model):
    """`type.SynopsisPart` 気象要因部分

    The type of `SynopsisPart`.

    Attributes:
        synopses: `Synopsis` 気象要因 [1..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    synopses: list[eb.Synopsis] = field(metadata=element("Synopsis", eb.Synopsis, 1, None, namespace=eb.NAMESPACE))
    """`Synopsis` 気象要因 [1..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class WaveHeightPart(Model):
    """`type.WaveHeightPart` 波高部分

    The type of `WaveHeightPart`.

    Attributes:
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        sub_areas: `SubArea` 地域 [0..*]
        wave_heights: `WaveHeight` 波高 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BaseWaveHeight | None = field(default=None, metadata=element("Base", BaseWaveHeight, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BaseWaveHeight] = field(
        default_factory=list, metadata=element("Temporary", BaseWaveHeight, 0, None)
    )
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BaseWaveHeight] = field(default_factory=list, metadata=element("Becoming", BaseWaveHeight, 0, None))
    """`Becoming` 変化後 [0..*]"""
    sub_areas: list[SubAreaWaveHeight] = field(
        default_factory=list, metadata=element("SubArea", SubAreaWaveHeight, 0, None)
    )
    """`SubArea` 地域 [0..*]"""
    wave_heights: list[eb.WaveHeight] = field(
        default_factory=list, metadata=element("WaveHeight", eb.WaveHeight, 0, None, namespace=eb.NAMESPACE)
    )
    """`WaveHeight` 波高 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class PrecipitationBasedIndexPart(Model):
    """`type.PrecipitationBasedIndexPart` 雨量関連指数部分

    The type of `PrecipitationBasedIndexPart`. Since edition 1.5.

    Attributes:
        sentence: `Sentence` 文章形式の表現 [0..1]
            Since edition 1.5.
        base: `Base` 卓越もしくは変化前 [0..1]
            Since edition 1.5.
        precipitation_based_indices: `PrecipitationBasedIndex`
            雨量関連指数 [0..*]
            Since edition 1.5.
        time: `Time` 起時 [0..1]
            Since edition 1.5.
        remark: `Remark` 注意事項・付加事項 [0..1]
            Since edition 1.5.
        ref_id: `@refID` 時系列での参照番号 [0..1]
            Since edition 1.5.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]
    Since edition 1.5.
    """
    base: BasePrecipitationBasedIndex | None = field(
        default=None, metadata=element("Base", BasePrecipitationBasedIndex, 0, 1)
    )
    """`Base` 卓越もしくは変化前 [0..1]
    Since edition 1.5.
    """
    precipitation_based_indices: list[eb.PrecipitationBasedIndex] = field(
        default_factory=list,
        metadata=element("PrecipitationBasedIndex", eb.PrecipitationBasedIndex, 0, None, namespace=eb.NAMESPACE),
    )
    """`PrecipitationBasedIndex` 雨量関連指数 [0..*]
    Since edition 1.5.
    """
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]
    Since edition 1.5.
    """
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]
    Since edition 1.5.
    """
    ref_id: int | None = field(default=None, metadata=attribute("refID", "unsignedByte"))
    """`@refID` 時系列での参照番号 [0..1]
    Since edition 1.5.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class SnowDepthPart(Model):
    """`type.SnowDepthPart` 積雪深部分

    The type of `SnowDepthPart`.

    Attributes:
        sentence: `Sentence` 文章形式の表現 [0..1]
            Since edition 1.5.
        base: `Base` 卓越もしくは変化前 [0..1]
        snow_depths: `SnowDepth` 積雪深 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]
    Since edition 1.5.
    """
    base: BaseSnowDepth | None = field(default=None, metadata=element("Base", BaseSnowDepth, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    snow_depths: list[eb.SnowDepth] = field(
        default_factory=list, metadata=element("SnowDepth", eb.SnowDepth, 0, None, namespace=eb.NAMESPACE)
    )
    """`SnowDepth` 積雪深 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class SubAreaHumidity(Model):
    """`type.SubAreaHumidity` 地域

    The type of `SubArea`.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        locals: `Local` 地域 [0..*]
        humidities: `Humidity` 湿度 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]"""
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BaseHumidity | None = field(default=None, metadata=element("Base", BaseHumidity, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BaseHumidity] = field(default_factory=list, metadata=element("Temporary", BaseHumidity, 0, None))
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BaseHumidity] = field(default_factory=list, metadata=element("Becoming", BaseHumidity, 0, None))
    """`Becoming` 変化後 [0..*]"""
    locals: list[LocalHumidity] = field(default_factory=list, metadata=element("Local", LocalHumidity, 0, None))
    """`Local` 地域 [0..*]"""
    humidities: list[eb.Humidity] = field(
        default_factory=list, metadata=element("Humidity", eb.Humidity, 0, None, namespace=eb.NAMESPACE)
    )
    """`Humidity` 湿度 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class HumidityPart(Model):
    """`type.HumidityPart` 湿度部分

    The type of `HumidityPart`.

    Attributes:
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        sub_areas: `SubArea` 地域 [0..*]
        humidities: `Humidity` 湿度 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BaseHumidity | None = field(default=None, metadata=element("Base", BaseHumidity, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BaseHumidity] = field(default_factory=list, metadata=element("Temporary", BaseHumidity, 0, None))
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BaseHumidity] = field(default_factory=list, metadata=element("Becoming", BaseHumidity, 0, None))
    """`Becoming` 変化後 [0..*]"""
    sub_areas: list[SubAreaHumidity] = field(
        default_factory=list, metadata=element("SubArea", SubAreaHumidity, 0, None)
    )
    """`SubArea` 地域 [0..*]"""
    humidities: list[eb.Humidity] = field(
        default_factory=list, metadata=element("Humidity", eb.Humidity, 0, None, namespace=eb.NAMESPACE)
    )
    """`Humidity` 湿度 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class SubAreaTidalLevel(Model):
    """`type.SubAreaTidalLevel` 地域

    The type of `SubArea`.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        locals: `Local` 地域 [0..*]
        tidal_levels: `TidalLevel` 潮位 [0..*]
        tidal_periods: `TidalPeriod` 周期 [0..*]
            Since edition 1.5.
        time: `Time` 起時 [0..1]
        sequences: `Sequence` 連続 [0..*]
            Since edition 1.5.
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]"""
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BaseTidalLevel | None = field(default=None, metadata=element("Base", BaseTidalLevel, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BaseTidalLevel] = field(
        default_factory=list, metadata=element("Temporary", BaseTidalLevel, 0, None)
    )
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BaseTidalLevel] = field(default_factory=list, metadata=element("Becoming", BaseTidalLevel, 0, None))
    """`Becoming` 変化後 [0..*]"""
    locals: list[LocalTidalLevel] = field(default_factory=list, metadata=element("Local", LocalTidalLevel, 0, None))
    """`Local` 地域 [0..*]"""
    tidal_levels: list[eb.TidalLevel] = field(
        default_factory=list, metadata=element("TidalLevel", eb.TidalLevel, 0, None, namespace=eb.NAMESPACE)
    )
    """`TidalLevel` 潮位 [0..*]"""
    tidal_periods: list[eb.TidalPeriod] = field(
        default_factory=list, metadata=element("TidalPeriod", eb.TidalPeriod, 0, None, namespace=eb.NAMESPACE)
    )
    """`TidalPeriod` 周期 [0..*]
    Since edition 1.5.
    """
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    sequences: list[SequenceTidalLevel] = field(
        default_factory=list, metadata=element("Sequence", SequenceTidalLevel, 0, None)
    )
    """`Sequence` 連続 [0..*]
    Since edition 1.5.
    """
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class TidalLevelPart(Model):
    """`type.TidalLevelPart` 潮位部分

    The type of `TidalLevelPart`.

    Attributes:
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        sub_areas: `SubArea` 地域 [0..*]
        tidal_levels: `TidalLevel` 潮位 [0..*]
        tidal_periods: `TidalPeriod` 周期 [0..*]
            Since edition 1.5.
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BaseTidalLevel | None = field(default=None, metadata=element("Base", BaseTidalLevel, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BaseTidalLevel] = field(
        default_factory=list, metadata=element("Temporary", BaseTidalLevel, 0, None)
    )
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BaseTidalLevel] = field(default_factory=list, metadata=element("Becoming", BaseTidalLevel, 0, None))
    """`Becoming` 変化後 [0..*]"""
    sub_areas: list[SubAreaTidalLevel] = field(
        default_factory=list, metadata=element("SubArea", SubAreaTidalLevel, 0, None)
    )
    """`SubArea` 地域 [0..*]"""
    tidal_levels: list[eb.TidalLevel] = field(
        default_factory=list, metadata=element("TidalLevel", eb.TidalLevel, 0, None, namespace=eb.NAMESPACE)
    )
    """`TidalLevel` 潮位 [0..*]"""
    tidal_periods: list[eb.TidalPeriod] = field(
        default_factory=list, metadata=element("TidalPeriod", eb.TidalPeriod, 0, None, namespace=eb.NAMESPACE)
    )
    """`TidalPeriod` 周期 [0..*]
    Since edition 1.5.
    """
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class SunshinePart(Model):
    """`type.SunshinePart` 日照部分

    The type of `SunshinePart`.

    Attributes:
        base: `Base` 卓越もしくは変化前 [0..1]
        sunshines: `Sunshine` 日照 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    base: BaseSunshine | None = field(default=None, metadata=element("Base", BaseSunshine, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    sunshines: list[eb.Sunshine] = field(
        default_factory=list, metadata=element("Sunshine", eb.Sunshine, 0, None, namespace=eb.NAMESPACE)
    )
    """`Sunshine` 日照 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class WeatherCodePart(Model):
    """`type.WeatherCodePart` テロップ用天気予報用語部分

    The type of `WeatherCodePart`.

    Attributes:
        weather_codes: `WeatherCode` テロップ用天気予報用語番号 [1..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    weather_codes: list[eb.WeatherCode] = field(
        metadata=element("WeatherCode", eb.WeatherCode, 1, None, namespace=eb.NAMESPACE)
    )
    """`WeatherCode` テロップ用天気予報用語番号 [1..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class ProbabilityOfPrecipitationPart(Model):
    """`type.ProbabilityOfPrecipitationPart` 降水確率部分

    The type of `ProbabilityOfPrecipitationPart`.

    Attributes:
        probability_of_precipitations: `ProbabilityOfPrecipitation`
            降水確率 [1..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    probability_of_precipitations: list[eb.ProbabilityOfPrecipitation] = field(
        metadata=element("ProbabilityOfPrecipitation", eb.ProbabilityOfPrecipitation, 1, None, namespace=eb.NAMESPACE)
    )
    """`ProbabilityOfPrecipitation` 降水確率 [1..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class SubAreaSeaIce(Model):
    """`type.SubAreaSeaIce` 地域

    The type of `SubArea`.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        locals: `Local` 地域 [0..*]
        sea_ices: `SeaIce` 海氷 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]"""
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BaseSeaIce | None = field(default=None, metadata=element("Base", BaseSeaIce, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BaseSeaIce] = field(default_factory=list, metadata=element("Temporary", BaseSeaIce, 0, None))
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BaseSeaIce] = field(default_factory=list, metadata=element("Becoming", BaseSeaIce, 0, None))
    """`Becoming` 変化後 [0..*]"""
    locals: list[LocalSeaIce] = field(default_factory=list, metadata=element("Local", LocalSeaIce, 0, None))
    """`Local` 地域 [0..*]"""
    sea_ices: list[eb.SeaIce] = field(
        default_factory=list, metadata=element("SeaIce", eb.SeaIce, 0, None, namespace=eb.NAMESPACE)
    )
    """`SeaIce` 海氷 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class SeaIcePart(Model):
    """`type.SeaIcePart` 海氷部分

    The type of `SeaIcePart`.

    Attributes:
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        sub_areas: `SubArea` 地域 [0..*]
        sea_ices: `SeaIce` 海氷 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BaseSeaIce | None = field(default=None, metadata=element("Base", BaseSeaIce, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BaseSeaIce] = field(default_factory=list, metadata=element("Temporary", BaseSeaIce, 0, None))
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BaseSeaIce] = field(default_factory=list, metadata=element("Becoming", BaseSeaIce, 0, None))
    """`Becoming` 変化後 [0..*]"""
    sub_areas: list[SubAreaSeaIce] = field(default_factory=list, metadata=element("SubArea", SubAreaSeaIce, 0, None))
    """`SubArea` 地域 [0..*]"""
    sea_ices: list[eb.SeaIce] = field(
        default_factory=list, metadata=element("SeaIce", eb.SeaIce, 0, None, namespace=eb.NAMESPACE)
    )
    """`SeaIce` 海氷 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class SubAreaIcing(Model):
    """`type.SubAreaIcing` 地域

    The type of `SubArea`.

    Attributes:
        area_name: `AreaName` 地域の名称 [0..1]
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        locals: `Local` 地域 [0..*]
        icings: `Icing` 着氷 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area_name: str | None = field(default=None, metadata=element("AreaName", "string", 0, 1))
    """`AreaName` 地域の名称 [0..1]"""
    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BaseIcing | None = field(default=None, metadata=element("Base", BaseIcing, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BaseIcing] = field(default_factory=list, metadata=element("Temporary", BaseIcing, 0, None))
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BaseIcing] = field(default_factory=list, metadata=element("Becoming", BaseIcing, 0, None))
    """`Becoming` 変化後 [0..*]"""
    locals: list[LocalIcing] = field(default_factory=list, metadata=element("Local", LocalIcing, 0, None))
    """`Local` 地域 [0..*]"""
    icings: list[eb.Icing] = field(
        default_factory=list, metadata=element("Icing", eb.Icing, 0, None, namespace=eb.NAMESPACE)
    )
    """`Icing` 着氷 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class IcingPart(Model):
    """`type.IcingPart` 着氷部分

    The type of `IcingPart`.

    Attributes:
        sentence: `Sentence` 文章形式の表現 [0..1]
        base: `Base` 卓越もしくは変化前 [0..1]
        temporaries: `Temporary` 断続現象 [0..*]
        becomings: `Becoming` 変化後 [0..*]
        sub_areas: `SubArea` 地域 [0..*]
        icings: `Icing` 着氷 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]"""
    base: BaseIcing | None = field(default=None, metadata=element("Base", BaseIcing, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]"""
    temporaries: list[BaseIcing] = field(default_factory=list, metadata=element("Temporary", BaseIcing, 0, None))
    """`Temporary` 断続現象 [0..*]"""
    becomings: list[BaseIcing] = field(default_factory=list, metadata=element("Becoming", BaseIcing, 0, None))
    """`Becoming` 変化後 [0..*]"""
    sub_areas: list[SubAreaIcing] = field(default_factory=list, metadata=element("SubArea", SubAreaIcing, 0, None))
    """`SubArea` 地域 [0..*]"""
    icings: list[eb.Icing] = field(
        default_factory=list, metadata=element("Icing", eb.Icing, 0, None, namespace=eb.NAMESPACE)
    )
    """`Icing` 着氷 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class ReliabilityClassPart(Model):
    """`type.ReliabilityClassPart` 信頼度階級部分

    The type of `ReliabilityClassPart`.

    Attributes:
        reliability_classes: `ReliabilityClass` 信頼度階級 [1..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    reliability_classes: list[eb.ReliabilityClass] = field(
        metadata=element("ReliabilityClass", eb.ReliabilityClass, 1, None, namespace=eb.NAMESPACE)
    )
    """`ReliabilityClass` 信頼度階級 [1..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class ReliabilityValuePart(Model):
    """`type.ReliabilityValuePart` 信頼度数値部分

    The type of `ReliabilityValuePart`.

    Attributes:
        reliability_values: `ReliabilityValue` 信頼度数値 [1..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    reliability_values: list[eb.ReliabilityValue] = field(
        metadata=element("ReliabilityValue", eb.ReliabilityValue, 1, None, namespace=eb.NAMESPACE)
    )
    """`ReliabilityValue` 信頼度数値 [1..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class ClassPart(Model):
    """`type.ClassPart` 階級部分

    The type of `ClassPart`.

    Attributes:
        typhoon_class: `TyphoonClass` 熱帯擾乱種類 [0..1]
        area_class: `AreaClass` 大きさ階級 [0..1]
        intensity_class: `IntensityClass` 強さ階級 [0..1]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    typhoon_class: eb.TyphoonClass | None = field(
        default=None, metadata=element("TyphoonClass", eb.TyphoonClass, 0, 1, namespace=eb.NAMESPACE)
    )
    """`TyphoonClass` 熱帯擾乱種類 [0..1]"""
    area_class: eb.AreaClass | None = field(
        default=None, metadata=element("AreaClass", eb.AreaClass, 0, 1, namespace=eb.NAMESPACE)
    )
    """`AreaClass` 大きさ階級 [0..1]"""
    intensity_class: eb.IntensityClass | None = field(
        default=None, metadata=element("IntensityClass", eb.IntensityClass, 0, 1, namespace=eb.NAMESPACE)
    )
    """`IntensityClass` 強さ階級 [0..1]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class PossibilityRankOfWarningPart(Model):
    """`type.PossibilityRankOfWarningPart` 警報級の可能性部分

    The type of `PossibilityRankOfWarningPart`. Since edition 1.2.

    Attributes:
        possibility_rank_of_warnings: `PossibilityRankOfWarning`
            警報級の可能性 [1..*]
            Since edition 1.2.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    possibility_rank_of_warnings: list[eb.PossibilityRankOfWarning] = field(
        metadata=element("PossibilityRankOfWarning", eb.PossibilityRankOfWarning, 1, None, namespace=eb.NAMESPACE)
    )
    """`PossibilityRankOfWarning` 警報級の可能性 [1..*]
    Since edition 1.2.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class TyphoonNamePart(Model):
    """`type.TyphoonNamePart` 台風呼名部分

    The type of `TyphoonNamePart`.

    Attributes:
        name: `Name` 呼名（英字） [0..1]
        name_kana: `NameKana` 呼名（かな） [0..1]
        number: `Number` 台風番号 [0..1]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    name: str | None = field(default=None, metadata=element("Name", "string", 0, 1))
    """`Name` 呼名（英字） [0..1]"""
    name_kana: str | None = field(default=None, metadata=element("NameKana", "string", 0, 1))
    """`NameKana` 呼名（かな） [0..1]"""
    number: str | None = field(default=None, metadata=element("Number", "string", 0, 1))
    """`Number` 台風番号 [0..1]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class CenterPart(Model):
    """`type.CenterPart` 中心部分

    The type of `CenterPart`.

    Attributes:
        coordinates: `Coordinate` 中心位置 [0..*]
        probability_circles: `ProbabilityCircle` 予報円 [0..*]
        location: `Location` 存在域 [0..1]
        directions: `Direction` 移動方向 [0..*]
        speeds: `Speed` 移動速度 [0..*]
        pressure: `Pressure` 中心気圧 [0..1]
        radii: `Radius` 予報円半径 [0..*]
        time: `Time` 起時 [0..1]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    coordinates: list[eb.Coordinate] = field(
        default_factory=list, metadata=element("Coordinate", eb.Coordinate, 0, None, namespace=eb.NAMESPACE)
    )
    """`Coordinate` 中心位置 [0..*]"""
    probability_circles: list[eb.Circle] = field(
        default_factory=list, metadata=element("ProbabilityCircle", eb.Circle, 0, None)
    )
    """`ProbabilityCircle` 予報円 [0..*]"""
    location: str | None = field(default=None, metadata=element("Location", "string", 0, 1))
    """`Location` 存在域 [0..1]"""
    directions: list[eb.Direction] = field(
        default_factory=list, metadata=element("Direction", eb.Direction, 0, None, namespace=eb.NAMESPACE)
    )
    """`Direction` 移動方向 [0..*]"""
    speeds: list[eb.Speed] = field(
        default_factory=list, metadata=element("Speed", eb.Speed, 0, None, namespace=eb.NAMESPACE)
    )
    """`Speed` 移動速度 [0..*]"""
    pressure: eb.Pressure | None = field(
        default=None, metadata=element("Pressure", eb.Pressure, 0, 1, namespace=eb.NAMESPACE)
    )
    """`Pressure` 中心気圧 [0..1]"""
    radii: list[eb.Radius] = field(
        default_factory=list, metadata=element("Radius", eb.Radius, 0, None, namespace=eb.NAMESPACE)
    )
    """`Radius` 予報円半径 [0..*]"""
    time: datetime | None = field(default=None, metadata=element("Time", "dateTime", 0, 1))
    """`Time` 起時 [0..1]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class IsobarPart(Model):
    """`type.IsobarPart` 等圧線部分

    The type of `IsobarPart`.

    Attributes:
        pressure: `Pressure` 気圧 [1]
        line: `Line` 線 [0..1]
        polygon: `Polygon` 多角形 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    pressure: eb.Pressure = field(metadata=element("Pressure", eb.Pressure, 1, 1, namespace=eb.NAMESPACE))
    """`Pressure` 気圧 [1]"""
    line: eb.Coordinate | None = field(
        default=None, metadata=element("Line", eb.Coordinate, 0, 1, namespace=eb.NAMESPACE)
    )
    """`Line` 線 [0..1]"""
    polygon: eb.Coordinate | None = field(
        default=None, metadata=element("Polygon", eb.Coordinate, 0, 1, namespace=eb.NAMESPACE)
    )
    """`Polygon` 多角形 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class WaterLevelPart(Model):
    """`type.WaterLevelPart` 水位部分

    The type of `WaterLevelPart`.

    Attributes:
        water_levels: `WaterLevel` 水位 [0..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    water_levels: list[eb.WaterLevel] = field(
        default_factory=list, metadata=element("WaterLevel", eb.WaterLevel, 0, None, namespace=eb.NAMESPACE)
    )
    """`WaterLevel` 水位 [0..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class FloodAssumptionPart(Model):
    """`type.FloodAssumptionPart` 浸水対象

    The type of `FloodAssumptionPart`. Since edition 1.1.

    Attributes:
        flood_assumption_area: `FloodAssumptionArea` 浸水区域 [0..1]
            Since edition 1.1.
        attainment_time: `AttainmentTime` 氾濫水到達時刻 [0..1]
            Since edition 1.1.
        flood_depths: `FloodDepth` 浸水深 [0..*]
            Since edition 1.1.
        attainment_deepest_time: `AttainmentDeepestTime` 氾濫水最深時刻
            [0..1]
            Since edition 1.1.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    flood_assumption_area: str | None = field(default=None, metadata=element("FloodAssumptionArea", "string", 0, 1))
    """`FloodAssumptionArea` 浸水区域 [0..1]
    Since edition 1.1.
    """
    attainment_time: eb.DateTime | None = field(default=None, metadata=element("AttainmentTime", eb.DateTime, 0, 1))
    """`AttainmentTime` 氾濫水到達時刻 [0..1]
    Since edition 1.1.
    """
    flood_depths: list[eb.FloodDepth] = field(
        default_factory=list, metadata=element("FloodDepth", eb.FloodDepth, 0, None, namespace=eb.NAMESPACE)
    )
    """`FloodDepth` 浸水深 [0..*]
    Since edition 1.1.
    """
    attainment_deepest_time: eb.DateTime | None = field(
        default=None, metadata=element("AttainmentDeepestTime", eb.DateTime, 0, 1)
    )
    """`AttainmentDeepestTime` 氾濫水最深時刻 [0..1]
    Since edition 1.1.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class FloodAssumptionTable(Model):
    """`type.FloodAssumptionTable` 浸水部分

    The type of `FloodAssumptionTable`. Since edition 1.1.

    Attributes:
        area: `Area` 対象地域河川 [1]
            Since edition 1.1.
        flood_assumption_parts: `FloodAssumptionPart` 浸水対象 [0..*]
            Since edition 1.1.
        remark: `Remark` 注意事項・付加事項 [0..1]
            Since edition 1.1.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    area: Area = field(metadata=element("Area", Area, 1, 1))
    """`Area` 対象地域河川 [1]
    Since edition 1.1.
    """
    flood_assumption_parts: list[FloodAssumptionPart] = field(
        default_factory=list, metadata=element("FloodAssumptionPart", FloodAssumptionPart, 0, None)
    )
    """`FloodAssumptionPart` 浸水対象 [0..*]
    Since edition 1.1.
    """
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]
    Since edition 1.1.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class DischargePart(Model):
    """`type.DischargePart` 流量部分

    The type of `DischargePart`.

    Attributes:
        discharges: `Discharge` 流量 [0..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    discharges: list[eb.Discharge] = field(
        default_factory=list, metadata=element("Discharge", eb.Discharge, 0, None, namespace=eb.NAMESPACE)
    )
    """`Discharge` 流量 [0..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class ClimateValuesPart(Model):
    """`type.ClimateValuesPart` 気温、降水量、日照時間等の、値と平年差など

    The type of `ClimateValuesPart`.

    Attributes:
        temperatures: `Temperature` 気温の値 [0..*]
        precipitations: `Precipitation` 降水量 [0..*]
        sunshines: `Sunshine` 日照時間 [0..*]
        snowfall_depths: `SnowfallDepth` 降雪量 [0..*]
        snow_depths: `SnowDepth` 積雪の深さ [0..*]
        comparisons: `Comparison` 平年や前年等との差（比） [0..*]
        remark: `Remark` 注意事項・付加事項 [0..1]
        type: `@type` 気候要素の種類 [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False
        extension_points = ((5, "http://xml.kishou.go.jp/jmaxml1/addition1/"),)

    temperatures: list[eb.Temperature] = field(
        default_factory=list, metadata=element("Temperature", eb.Temperature, 0, None, namespace=eb.NAMESPACE)
    )
    """`Temperature` 気温の値 [0..*]"""
    precipitations: list[eb.Precipitation] = field(
        default_factory=list, metadata=element("Precipitation", eb.Precipitation, 0, None, namespace=eb.NAMESPACE)
    )
    """`Precipitation` 降水量 [0..*]"""
    sunshines: list[eb.Sunshine] = field(
        default_factory=list, metadata=element("Sunshine", eb.Sunshine, 0, None, namespace=eb.NAMESPACE)
    )
    """`Sunshine` 日照時間 [0..*]"""
    snowfall_depths: list[eb.SnowfallDepth] = field(
        default_factory=list, metadata=element("SnowfallDepth", eb.SnowfallDepth, 0, None, namespace=eb.NAMESPACE)
    )
    """`SnowfallDepth` 降雪量 [0..*]"""
    snow_depths: list[eb.SnowDepth] = field(
        default_factory=list, metadata=element("SnowDepth", eb.SnowDepth, 0, None, namespace=eb.NAMESPACE)
    )
    """`SnowDepth` 積雪の深さ [0..*]"""
    comparisons: list[eb.Comparison] = field(
        default_factory=list, metadata=element("Comparison", eb.Comparison, 0, None, namespace=eb.NAMESPACE)
    )
    """`Comparison` 平年や前年等との差（比） [0..*]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 気候要素の種類 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class ClimateProbabilityValuesPart(Model):
    """`type.ClimateProbabilityValuesPart` 気温、降水量、日照時間等の確率

    The type of `ClimateProbabilityValuesPart`.

    Attributes:
        climate_probability_values: `ClimateProbabilityValues`
            気温、降水量、日照時間等の確率 [1..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    climate_probability_values: list[eb.ClimateProbabilityValues] = field(
        metadata=element("ClimateProbabilityValues", eb.ClimateProbabilityValues, 1, None, namespace=eb.NAMESPACE)
    )
    """`ClimateProbabilityValues` 気温、降水量、日照時間等の確率 [1..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class EventDate(Model):
    """`type.EventDate`

    The type of `Date` 事象の月日, `Normal` 平年の月日, `LastYear` 昨年の月日.

    Attributes:
        value: The element's text.
        description: `@description` [0..1]
        dubious: `@dubious` [0..1]
            Values include "頃".
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: MonthDay = field(metadata=content("gMonthDay"))
    """The element's text."""
    description: str | None = field(default=None, metadata=attribute("description", "string"))
    """`@description` [0..1]"""
    dubious: str | None = field(default=None, metadata=attribute("dubious", "token"))
    """`@dubious` [0..1]
    Values include "頃".
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class EventDatePart(Model):
    """`type.EventDatePart` 事象の月日

    The type of `EventDatePart`.

    Attributes:
        dates: `Date` 事象の月日 [0..*]
        normals: `Normal` 平年の月日 [0..*]
        last_years: `LastYear` 昨年の月日 [0..*]
        remark: `Remark` 注意事項・付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False
        extension_points = ((3, "http://xml.kishou.go.jp/jmaxml1/addition1/"),)

    dates: list[EventDate] = field(default_factory=list, metadata=element("Date", EventDate, 0, None))
    """`Date` 事象の月日 [0..*]"""
    normals: list[EventDate] = field(default_factory=list, metadata=element("Normal", EventDate, 0, None))
    """`Normal` 平年の月日 [0..*]"""
    last_years: list[EventDate] = field(default_factory=list, metadata=element("LastYear", EventDate, 0, None))
    """`LastYear` 昨年の月日 [0..*]"""
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class SolarZenithAnglePart(Model):
    """`type.SolarZenithAnglePart` 太陽天頂角部分

    The type of `SolarZenithAnglePart`.

    Attributes:
        solar_zenith_angles: `SolarZenithAngle` 太陽天頂角 [1..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    solar_zenith_angles: list[eb.SolarZenithAngle] = field(
        metadata=element("SolarZenithAngle", eb.SolarZenithAngle, 1, None, namespace=eb.NAMESPACE)
    )
    """`SolarZenithAngle` 太陽天頂角 [1..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class UvIndexPart(Model):
    """`type.UvIndexPart` ＵＶインデックス部分

    The type of `UvIndexPart`.

    Attributes:
        uv_indices: `UvIndex` ＵＶインデックス [1..*]
        text: `Text` 汎用で利用するテキスト形式 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    uv_indices: list[eb.UvIndex] = field(metadata=element("UvIndex", eb.UvIndex, 1, None, namespace=eb.NAMESPACE))
    """`UvIndex` ＵＶインデックス [1..*]"""
    text: str | None = field(default=None, metadata=element("Text", "string", 0, 1))
    """`Text` 汎用で利用するテキスト形式 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class FiftyKtWindProbabilityPart(Model):
    """`type.FiftyKtWindProbabilityPart` 暴風域に入る確率

    The type of `FiftyKtWindProbabilityPart`. Since edition 1.4.

    Attributes:
        fifty_kt_wind_probabilities: `FiftyKtWindProbability`
            暴風域に入る確率 [1..*]
            Since edition 1.4.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    fifty_kt_wind_probabilities: list[eb.WeatherForecastProbability] = field(
        metadata=element("FiftyKtWindProbability", eb.WeatherForecastProbability, 1, None)
    )
    """`FiftyKtWindProbability` 暴風域に入る確率 [1..*]
    Since edition 1.4.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class EventPart(Model):
    """`type.EventPart` 事象部

    The type of `EventPart`. Since edition 1.5.

    Attributes:
        sentence: `Sentence` 文章形式の表現 [0..1]
            Since edition 1.5.
        base: `Base` 卓越もしくは変化前 [0..1]
            Since edition 1.5.
        temporaries: `Temporary` 断続現象 [0..*]
            Since edition 1.5.
        becomings: `Becoming` 変化後 [0..*]
            Since edition 1.5.
        locals: `Local` 地域 [0..*]
            Since edition 1.5.
        coordinate: `Coordinate` 領域の存在域 [0..1]
            Since edition 1.5.
        location: `Location` 領域の名称 [0..1]
            Since edition 1.5.
        events: `Event` 事象名 [0..*]
            Since edition 1.5.
        remark: `Remark` 注意事項・付加事項 [0..1]
            Since edition 1.5.
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    sentence: Sentence | None = field(default=None, metadata=element("Sentence", Sentence, 0, 1))
    """`Sentence` 文章形式の表現 [0..1]
    Since edition 1.5.
    """
    base: BaseEvent | None = field(default=None, metadata=element("Base", BaseEvent, 0, 1))
    """`Base` 卓越もしくは変化前 [0..1]
    Since edition 1.5.
    """
    temporaries: list[BaseEvent] = field(default_factory=list, metadata=element("Temporary", BaseEvent, 0, None))
    """`Temporary` 断続現象 [0..*]
    Since edition 1.5.
    """
    becomings: list[BaseEvent] = field(default_factory=list, metadata=element("Becoming", BaseEvent, 0, None))
    """`Becoming` 変化後 [0..*]
    Since edition 1.5.
    """
    locals: list[LocalEvent] = field(default_factory=list, metadata=element("Local", LocalEvent, 0, None))
    """`Local` 地域 [0..*]
    Since edition 1.5.
    """
    coordinate: CoordinatePart | None = field(default=None, metadata=element("Coordinate", CoordinatePart, 0, 1))
    """`Coordinate` 領域の存在域 [0..1]
    Since edition 1.5.
    """
    location: str | None = field(default=None, metadata=element("Location", "string", 0, 1))
    """`Location` 領域の名称 [0..1]
    Since edition 1.5.
    """
    events: list[Event] = field(default_factory=list, metadata=element("Event", Event, 0, None))
    """`Event` 事象名 [0..*]
    Since edition 1.5.
    """
    remark: str | None = field(default=None, metadata=element("Remark", "string", 0, 1))
    """`Remark` 注意事項・付加事項 [0..1]
    Since edition 1.5.
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Property(Model):
    """`type.Property` 予報・観測要素

    The type of `Property`.

    Attributes:
        type: `Type` 気象要素名 [1]
            Values include "土砂災害", "浸水", "雷", "洪水", "融雪", "雪",
            "着雪", "着氷", "なだれ", "風", "３時間内代表風", "波", "濃霧",
            "乾燥", "霜", "低温", "高潮", "危険度", "天気",
            "３時間内卓越天気", "朝の最低気温", "日中の最高気温",
            "日最高気温", "３時間毎気温", "降水確率", "気温", "最低気温",
            "最低気温誤差", "最低気温平年値", "最高気温", "最高気温誤差",
            "最高気温平年値", "最低気温予測範囲", "最高気温予測範囲",
            "１時間最大雨量", "３時間最大雨量", "２４時間最大雨量",
            "６時間最大降雪量", "２４時間最大降雪量", "最大風速",
            "雨の警報級の可能性", "大雨の警報級の可能性",
            "土砂災害の警報級の可能性", "雪の警報級の可能性",
            "風（風雪）の警報級の可能性", "波の警報級の可能性",
            "潮位の警報級の可能性", "独自予報", "梅雨入り", "梅雨明け",
            "天候の状況（速報値）", "概況", "気圧", "視程", "本文",
            "汎用テキスト", "降水量７日間合計階級閾値", "信頼度", "呼称",
            "階級", "中心", "高気圧", "低気圧", "熱帯低気圧", "台風",
            "別の低気圧", "低圧部", "温暖前線", "寒冷前線", "閉塞前線",
            "停滞前線", "等圧線", "うねり", "流氷", "海氷", "主文", "水位",
            "流量",
            "出現の可能性が最も大きい天候と、特徴のある気温、降水量等の確率",
            "地域・期間平均平年偏差各階級の確率", "かなりの高温",
            "かなりの低温", "大雪", "防災事項", "太陽天頂角",
            "ＵＶインデックス", "雨", "なし", "解説", "雨量", "氾濫水",
            "浸水想定地区", "浸水想定地区（氾濫発生情報）", "最高気温階級",
            "最低気温階級", "地域平均気温階級", "危険度分布",
            "台風の暴風域に入る確率", "高潮基準超過", "高潮ピーク", "観測",
            "土砂災害危険度", "大雨浸水危険度", "風危険度", "波危険度",
            "雪危険度", "高潮危険度", "雷危険度", "融雪危険度", "着雪危険度",
            "着氷危険度", "なだれ危険度", "濃霧危険度", "乾燥危険度",
            "霜危険度", "低温危険度", "洪水害危険度", "流域雨量指数",
            "気象概況", "補足事項", "お知らせ", "雨の実況", "雪の実況",
            "風の実況", "波の実況", "視程の実況", "潮位の実況", "水位の実況",
            "副振動の実況", "気象現象の実況", "気温の実況", "湿度の実況",
            "その他の実況", "雨の予想", "雪の予想", "風の予想", "波の予想",
            "視程の予想", "潮位の予想", "水位の予想", "副振動の予想",
            "気温の予想", "湿度の予想", "気象現象の予想", "その他の予想".
        significancy_parts: `SignificancyPart` 危険度部分 [0..*]
            Since edition 1.2.
        subsequent_significancy_parts: `SubsequentSignificancyPart`
            予報期間を超えた危険度部分 [0..*]
            Since edition 1.2.
        warning_period: `WarningPeriod` 警戒期間 [0..1]
        advisory_period: `AdvisoryPeriod` 注意期間 [0..1]
        criteria_period: `CriteriaPeriod` 基準到達期間 [0..1]
            Since edition 1.5.
        peak_time: `PeakTime` 最大値発現時間情報 [0..1]
        detail_forecast: `DetailForecast` 詳細予報 [0..1]
        wind_part: `WindPart` 風部分 [0..1]
        wind_direction_part: `WindDirectionPart` 風向部分 [0..1]
        wind_speed_part: `WindSpeedPart` 風速部分 [0..1]
        warning_area_parts: `WarningAreaPart` 警戒領域部分 [0..*]
        weather_part: `WeatherPart` 天気部分 [0..1]
        pressure_part: `PressurePart` 気圧部分 [0..1]
        temperature_part: `TemperaturePart` 気温部分 [0..1]
        visibility_part: `VisibilityPart` 視程部分 [0..1]
        synopsis_part: `SynopsisPart` 気象要因部分 [0..1]
        wave_height_part: `WaveHeightPart` 波高部分 [0..1]
        precipitation_parts: `PrecipitationPart` 降水量部分 [0..*]
            Before edition 1.2 its count was 0..1.
        precipitation_based_index_parts: `PrecipitationBasedIndexPart`
            雨量関連指数部分 [0..*]
            Since edition 1.5.
        snowfall_depth_part: `SnowfallDepthPart` 降雪量部分 [0..1]
        snow_depth_part: `SnowDepthPart` 積雪深部分 [0..1]
        humidity_parts: `HumidityPart` 湿度部分 [0..*]
            Before edition 1.2 its count was 0..1.
        tidal_level_part: `TidalLevelPart` 潮位部分 [0..1]
        sunshine_part: `SunshinePart` 日照部分 [0..1]
        weather_code_part: `WeatherCodePart` テロップ用天気予報用語部分
            [0..1]
        probability_of_precipitation_part:
            `ProbabilityOfPrecipitationPart` 降水確率部分 [0..1]
        sea_ice_part: `SeaIcePart` 海氷部分 [0..1]
        icing_part: `IcingPart` 着氷部分 [0..1]
        reliability_class_part: `ReliabilityClassPart` 信頼度階級部分
            [0..1]
        reliability_value_part: `ReliabilityValuePart` 信頼度数値部分
            [0..1]
        class_part: `ClassPart` 階級部分 [0..1]
        possibility_rank_of_warning_part: `PossibilityRankOfWarningPart`
            警報級の可能性部分 [0..1]
            Since edition 1.2.
        typhoon_name_part: `TyphoonNamePart` 台風呼名部分 [0..1]
        center_part: `CenterPart` 中心部分 [0..1]
        coordinate_part: `CoordinatePart` 座標部分 [0..1]
        isobar_part: `IsobarPart` 等圧線部分 [0..1]
        water_level_part: `WaterLevelPart` 水位部分 [0..1]
        flood_assumption_table: `FloodAssumptionTable` 浸水部分 [0..1]
            Since edition 1.1.
        discharge_part: `DischargePart` 流量部分 [0..1]
        climate_feature_parts: `ClimateFeaturePart` 天候の特徴 [0..*]
        climate_values_parts: `ClimateValuesPart`
            気温、降水量、日照時間等の、値と平年差など [0..*]
        climate_probability_values_part: `ClimateProbabilityValuesPart`
            気温、降水量、日照時間等の確率 [0..1]
        event_date_part: `EventDatePart` 事象の月日 [0..1]
        precipitation_class_part: `PrecipitationClassPart`
            平年値の階級閾値 [0..1]
        solar_zenith_angle_part: `SolarZenithAnglePart` 太陽天頂角部分
            [0..1]
        uv_index_part: `UvIndexPart` ＵＶインデックス部分 [0..1]
        fifty_kt_wind_probability_parts: `FiftyKtWindProbabilityPart`
            暴風域に入る確率 [0..*]
            Since edition 1.4.
        event_parts: `EventPart` 事象部 [0..*]
            Since edition 1.5.
        texts: `Text` 汎用で利用するテキスト形式 [0..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False
        extension_points = ((49, "http://xml.kishou.go.jp/jmaxml1/addition1/"),)

    type: str = field(metadata=element("Type", "string", 1, 1))
    """`Type` 気象要素名 [1]
    Values include "土砂災害", "浸水", "雷", "洪水", "融雪", "雪", "着雪",
    "着氷", "なだれ", "風", "３時間内代表風", "波", "濃霧", "乾燥", "霜",
    "低温", "高潮", "危険度", "天気", "３時間内卓越天気", "朝の最低気温",
    "日中の最高気温", "日最高気温", "３時間毎気温", "降水確率", "気温",
    "最低気温", "最低気温誤差", "最低気温平年値", "最高気温", "最高気温誤差",
    "最高気温平年値", "最低気温予測範囲", "最高気温予測範囲",
    "１時間最大雨量", "３時間最大雨量", "２４時間最大雨量",
    "６時間最大降雪量", "２４時間最大降雪量", "最大風速",
    "雨の警報級の可能性", "大雨の警報級の可能性", "土砂災害の警報級の可能性",
    "雪の警報級の可能性", "風（風雪）の警報級の可能性", "波の警報級の可能性",
    "潮位の警報級の可能性", "独自予報", "梅雨入り", "梅雨明け",
    "天候の状況（速報値）", "概況", "気圧", "視程", "本文", "汎用テキスト",
    "降水量７日間合計階級閾値", "信頼度", "呼称", "階級", "中心", "高気圧",
    "低気圧", "熱帯低気圧", "台風", "別の低気圧", "低圧部", "温暖前線",
    "寒冷前線", "閉塞前線", "停滞前線", "等圧線", "うねり", "流氷", "海氷",
    "主文", "水位", "流量",
    "出現の可能性が最も大きい天候と、特徴のある気温、降水量等の確率",
    "地域・期間平均平年偏差各階級の確率", "かなりの高温", "かなりの低温",
    "大雪", "防災事項", "太陽天頂角", "ＵＶインデックス", "雨", "なし",
    "解説", "雨量", "氾濫水", "浸水想定地区", "浸水想定地区（氾濫発生情報）",
    "最高気温階級", "最低気温階級", "地域平均気温階級", "危険度分布",
    "台風の暴風域に入る確率", "高潮基準超過", "高潮ピーク", "観測",
    "土砂災害危険度", "大雨浸水危険度", "風危険度", "波危険度", "雪危険度",
    "高潮危険度", "雷危険度", "融雪危険度", "着雪危険度", "着氷危険度",
    "なだれ危険度", "濃霧危険度", "乾燥危険度", "霜危険度", "低温危険度",
    "洪水害危険度", "流域雨量指数", "気象概況", "補足事項", "お知らせ",
    "雨の実況", "雪の実況", "風の実況", "波の実況", "視程の実況",
    "潮位の実況", "水位の実況", "副振動の実況", "気象現象の実況",
    "気温の実況", "湿度の実況", "その他の実況", "雨の予想", "雪の予想",
    "風の予想", "波の予想", "視程の予想", "潮位の予想", "水位の予想",
    "副振動の予想", "気温の予想", "湿度の予想", "気象現象の予想",
    "その他の予想".
    """
    significancy_parts: list[SignificancyPart] = field(
        default_factory=list, metadata=element("SignificancyPart", SignificancyPart, 0, None)
    )
    """`SignificancyPart` 危険度部分 [0..*]
    Since edition 1.2.
    """
    subsequent_significancy_parts: list[SignificancyPart] = field(
        default_factory=list, metadata=element("SubsequentSignificancyPart", SignificancyPart, 0, None)
    )
    """`SubsequentSignificancyPart` 予報期間を超えた危険度部分 [0..*]
    Since edition 1.2.
    """
    warning_period: Period | None = field(default=None, metadata=element("WarningPeriod", Period, 0, 1))
    """`WarningPeriod` 警戒期間 [0..1]"""
    advisory_period: Period | None = field(default=None, metadata=element("AdvisoryPeriod", Period, 0, 1))
    """`AdvisoryPeriod` 注意期間 [0..1]"""
    criteria_period: CriteriaPeriod | None = field(
        default=None, metadata=element("CriteriaPeriod", CriteriaPeriod, 0, 1)
    )
    """`CriteriaPeriod` 基準到達期間 [0..1]
    Since edition 1.5.
    """
    peak_time: ForecastTerm | None = field(default=None, metadata=element("PeakTime", ForecastTerm, 0, 1))
    """`PeakTime` 最大値発現時間情報 [0..1]"""
    detail_forecast: DetailForecast | None = field(
        default=None, metadata=element("DetailForecast", DetailForecast, 0, 1)
    )
    """`DetailForecast` 詳細予報 [0..1]"""
    wind_part: WindPart | None = field(default=None, metadata=element("WindPart", WindPart, 0, 1))
    """`WindPart` 風部分 [0..1]"""
    wind_direction_part: WindDirectionPart | None = field(
        default=None, metadata=element("WindDirectionPart", WindDirectionPart, 0, 1)
    )
    """`WindDirectionPart` 風向部分 [0..1]"""
    wind_speed_part: WindSpeedPart | None = field(default=None, metadata=element("WindSpeedPart", WindSpeedPart, 0, 1))
    """`WindSpeedPart` 風速部分 [0..1]"""
    warning_area_parts: list[WarningAreaPart] = field(
        default_factory=list, metadata=element("WarningAreaPart", WarningAreaPart, 0, None)
    )
    """`WarningAreaPart` 警戒領域部分 [0..*]"""
    weather_part: WeatherPart | None = field(default=None, metadata=element("WeatherPart", WeatherPart, 0, 1))
    """`WeatherPart` 天気部分 [0..1]"""
    pressure_part: PressurePart | None = field(default=None, metadata=element("PressurePart", PressurePart, 0, 1))
    """`PressurePart` 気圧部分 [0..1]"""
    temperature_part: TemperaturePart | None = field(
        default=None, metadata=element("TemperaturePart", TemperaturePart, 0, 1)
    )
    """`TemperaturePart` 気温部分 [0..1]"""
    visibility_part: VisibilityPart | None = field(
        default=None, metadata=element("VisibilityPart", VisibilityPart, 0, 1)
    )
    """`VisibilityPart` 視程部分 [0..1]"""
    synopsis_part: SynopsisPart | None = field(default=None, metadata=element("SynopsisPart", SynopsisPart, 0, 1))
    """`SynopsisPart` 気象要因部分 [0..1]"""
    wave_height_part: WaveHeightPart | None = field(
        default=None, metadata=element("WaveHeightPart", WaveHeightPart, 0, 1)
    )
    """`WaveHeightPart` 波高部分 [0..1]"""
    precipitation_parts: list[PrecipitationPart] = field(
        default_factory=list, metadata=element("PrecipitationPart", PrecipitationPart, 0, None)
    )
    """`PrecipitationPart` 降水量部分 [0..*]
    Before edition 1.2 its count was 0..1.
    """
    precipitation_based_index_parts: list[PrecipitationBasedIndexPart] = field(
        default_factory=list, metadata=element("PrecipitationBasedIndexPart", PrecipitationBasedIndexPart, 0, None)
    )
    """`PrecipitationBasedIndexPart` 雨量関連指数部分 [0..*]
    Since edition 1.5.
    """
    snowfall_depth_part: SnowfallDepthPart | None = field(
        default=None, metadata=element("SnowfallDepthPart", SnowfallDepthPart, 0, 1)
    )
    """`SnowfallDepthPart` 降雪量部分 [0..1]"""
    snow_depth_part: SnowDepthPart | None = field(default=None, metadata=element("SnowDepthPart", SnowDepthPart, 0, 1))
    """`SnowDepthPart` 積雪深部分 [0..1]"""
    humidity_parts: list[HumidityPart] = field(
        default_factory=list, metadata=element("HumidityPart", HumidityPart, 0, None)
    )
    """`HumidityPart` 湿度部分 [0..*]
    Before edition 1.2 its count was 0..1.
    """
    tidal_level_part: TidalLevelPart | None = field(
        default=None, metadata=element("TidalLevelPart", TidalLevelPart, 0, 1)
    )
    """`TidalLevelPart` 潮位部分 [0..1]"""
    sunshine_part: SunshinePart | None = field(default=None, metadata=element("SunshinePart", SunshinePart, 0, 1))
    """`SunshinePart` 日照部分 [0..1]"""
    weather_code_part: WeatherCodePart | None = field(
        default=None, metadata=element("WeatherCodePart", WeatherCodePart, 0, 1)
    )
    """`WeatherCodePart` テロップ用天気予報用語部分 [0..1]"""
    probability_of_precipitation_part: ProbabilityOfPrecipitationPart | None = field(
        default=None, metadata=element("ProbabilityOfPrecipitationPart", ProbabilityOfPrecipitationPart, 0, 1)
    )
    """`ProbabilityOfPrecipitationPart` 降水確率部分 [0..1]"""
    sea_ice_part: SeaIcePart | None = field(default=None, metadata=element("SeaIcePart", SeaIcePart, 0, 1))
    """`SeaIcePart` 海氷部分 [0..1]"""
    icing_part: IcingPart | None = field(default=None, metadata=element("IcingPart", IcingPart, 0, 1))
    """`IcingPart` 着氷部分 [0..1]"""
    reliability_class_part: ReliabilityClassPart | None = field(
        default=None, metadata=element("ReliabilityClassPart", ReliabilityClassPart, 0, 1)
    )
    """`ReliabilityClassPart` 信頼度階級部分 [0..1]"""
    reliability_value_part: ReliabilityValuePart | None = field(
        default=None, metadata=element("ReliabilityValuePart", ReliabilityValuePart, 0, 1)
    )
    """`ReliabilityValuePart` 信頼度数値部分 [0..1]"""
    class_part: ClassPart | None = field(default=None, metadata=element("ClassPart", ClassPart, 0, 1))
    """`ClassPart` 階級部分 [0..1]"""
    possibility_rank_of_warning_part: PossibilityRankOfWarningPart | None = field(
        default=None, metadata=element("PossibilityRankOfWarningPart", PossibilityRankOfWarningPart, 0, 1)
    )
    """`PossibilityRankOfWarningPart` 警報級の可能性部分 [0..1]
    Since edition 1.2.
    """
    typhoon_name_part: TyphoonNamePart | None = field(
        default=None, metadata=element("TyphoonNamePart", TyphoonNamePart, 0, 1)
    )
    """`TyphoonNamePart` 台風呼名部分 [0..1]"""
    center_part: CenterPart | None = field(default=None, metadata=element("CenterPart", CenterPart, 0, 1))
    """`CenterPart` 中心部分 [0..1]"""
    coordinate_part: CoordinatePart | None = field(
        default=None, metadata=element("CoordinatePart", CoordinatePart, 0, 1)
    )
    """`CoordinatePart` 座標部分 [0..1]"""
    isobar_part: IsobarPart | None = field(default=None, metadata=element("IsobarPart", IsobarPart, 0, 1))
    """`IsobarPart` 等圧線部分 [0..1]"""
    water_level_part: WaterLevelPart | None = field(
        default=None, metadata=element("WaterLevelPart", WaterLevelPart, 0, 1)
    )
    """`WaterLevelPart` 水位部分 [0..1]"""
    flood_assumption_table: FloodAssumptionTable | None = field(
        default=None, metadata=element("FloodAssumptionTable", FloodAssumptionTable, 0, 1)
    )
    """`FloodAssumptionTable` 浸水部分 [0..1]
    Since edition 1.1.
    """
    discharge_part: DischargePart | None = field(default=None, metadata=element("DischargePart", DischargePart, 0, 1))
    """`DischargePart` 流量部分 [0..1]"""
    climate_feature_parts: list[eb.ClimateFeature] = field(
        default_factory=list, metadata=element("ClimateFeaturePart", eb.ClimateFeature, 0, None)
    )
    """`ClimateFeaturePart` 天候の特徴 [0..*]"""
    climate_values_parts: list[ClimateValuesPart] = field(
        default_factory=list, metadata=element("ClimateValuesPart", ClimateValuesPart, 0, None)
    )
    """`ClimateValuesPart` 気温、降水量、日照時間等の、値と平年差など [0..*]"""
    climate_probability_values_part: ClimateProbabilityValuesPart | None = field(
        default=None, metadata=element("ClimateProbabilityValuesPart", ClimateProbabilityValuesPart, 0, 1)
    )
    """`ClimateProbabilityValuesPart` 気温、降水量、日照時間等の確率 [0..1]"""
    event_date_part: EventDatePart | None = field(default=None, metadata=element("EventDatePart", EventDatePart, 0, 1))
    """`EventDatePart` 事象の月日 [0..1]"""
    precipitation_class_part: eb.ClassThresholdOfAverage | None = field(
        default=None, metadata=element("PrecipitationClassPart", eb.ClassThresholdOfAverage, 0, 1)
    )
    """`PrecipitationClassPart` 平年値の階級閾値 [0..1]"""
    solar_zenith_angle_part: SolarZenithAnglePart | None = field(
        default=None, metadata=element("SolarZenithAnglePart", SolarZenithAnglePart, 0, 1)
    )
    """`SolarZenithAnglePart` 太陽天頂角部分 [0..1]"""
    uv_index_part: UvIndexPart | None = field(default=None, metadata=element("UvIndexPart", UvIndexPart, 0, 1))
    """`UvIndexPart` ＵＶインデックス部分 [0..1]"""
    fifty_kt_wind_probability_parts: list[FiftyKtWindProbabilityPart] = field(
        default_factory=list, metadata=element("FiftyKtWindProbabilityPart", FiftyKtWindProbabilityPart, 0, None)
    )
    """`FiftyKtWindProbabilityPart` 暴風域に入る確率 [0..*]
    Since edition 1.4.
    """
    event_parts: list[EventPart] = field(default_factory=list, metadata=element("EventPart", EventPart, 0, None))
    """`EventPart` 事象部 [0..*]
    Since edition 1.5.
    """
    texts: list[eb.ReferableString] = field(default_factory=list, metadata=element("Text", eb.ReferableString, 0, None))
    """`Text` 汎用で利用するテキスト形式 [0..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Kind(Model):
    """`type.Kind` 特別警報・警報・注意報、観測情報

    The type of `Kind`.

    Attributes:
        name: `Name` 項目名 [0..1]
            Values include "初雪", "初氷", "初霜", "初冠雪", "うめの開花日",
            "さくらの開花日", "さくらの満開日", "あじさい（真の花）の開花日",
            "すすきの開花日", "いちょうの黄葉日", "いちょうの落葉日",
            "かえでの紅葉日", "かえでの落葉日", "竜巻", "黄砂", "風じん",
            "ひょう", "なだれ", "竜巻注意情報", "暴風雪特別警報",
            "大雨特別警報", "暴風特別警報", "大雪特別警報", "波浪特別警報",
            "高潮特別警報", "暴風雪警報", "大雨警報", "洪水警報", "暴風警報",
            "大雪警報", "波浪警報", "高潮警報", "大雨注意報", "大雪注意報",
            "風雪注意報", "雷注意報", "強風注意報", "波浪注意報",
            "融雪注意報", "洪水注意報", "高潮注意報", "濃霧注意報",
            "乾燥注意報", "なだれ注意報", "低温注意報", "霜注意報",
            "着氷注意報", "着雪注意報", "レベル５大雨特別警報",
            "レベル５土砂災害特別警報", "レベル５高潮特別警報",
            "レベル４大雨危険警報", "レベル４土砂災害危険警報",
            "レベル４高潮危険警報", "レベル３大雨警報",
            "レベル３土砂災害警報", "レベル３高潮警報", "レベル２大雨注意報",
            "レベル２土砂災害注意報", "レベル２高潮注意報", "竜巻注意",
            "不明", "なし", "解除", "警戒", "海上台風警報", "海上暴風警報",
            "海上強風警報", "海上風警報", "海上濃霧警報", "海上着氷警報",
            "海上うねり警報", "海上警報解除", "氾濫注意情報",
            "氾濫注意情報（警戒情報解除）", "氾濫警戒情報", "氾濫危険情報",
            "氾濫発生情報", "氾濫発生情報（氾濫水の予報）",
            "氾濫注意情報解除", "浸水想定地区",
            "浸水想定地区（氾濫発生情報）", "氾濫の発生", "氾濫危険水位超過",
            "避難判断水位超過", "氾濫注意水位（警戒水位）超過",
            "氾濫注意水位超過", "水防団待機水位超過",
            "レベル２氾濫注意報解除", "レベル２氾濫注意報",
            "レベル３氾濫警報", "レベル４氾濫危険警報",
            "レベル５氾濫特別警報", "季節予報", "要早期警戒",
            "早期警戒事項なし", "雨量", "水位", "氾濫水", "流量",
            "記録的短時間大雨情報", "悪天情報（強風）", "悪天情報（霧）",
            "悪天情報（海氷）", "悪天情報（船体着氷）".
        code: `Code` 警報等情報要素コード [0..1]
        status: `Status` 情報の状況 [0..1]
            Values include "発表", "継続", "特別警報から警報",
            "特別警報から注意報", "警報から注意報", "解除",
            "発表警報・注意報はなし", "特別警報から危険警報",
            "危険警報から警報", "危険警報から注意報", "なし",
            "その後の見通し", "海上警報なし", "上昇中", "下降中", "対象地域".
        class_name: `ClassName` 観測対象の品種または総称 [0..1]
        condition: `Condition` 種別の補足説明 [0..1]
            Values include "土砂災害", "浸水害", "土砂災害、浸水害",
            "氾濫発生", "通常", "発達中", "発達した", "発生予想", "入電なし",
            "欠測あり", "温帯低気圧に変わる見込み",
            "熱帯低気圧に変わる見込み", "洪水注意報解除",
            "洪水注意報（発表）", "洪水注意報", "洪水注意報（警報解除）",
            "洪水警報（発表）", "洪水警報", "レベル２氾濫注意報解除",
            "レベル２氾濫注意報", "レベル３氾濫警報", "レベル４氾濫危険警報",
            "レベル５氾濫特別警報".
        last_kind: `LastKind` 前回の発表状況 [0..1]
            Since edition 1.2.
        next_kinds: `NextKinds`
            警報・注意報、気象警戒レベルの引上げの可能性 [0..1]
            Since edition 1.2.
        attention: `Attention` 特記事項 [0..1]
        warning_notice: `WarningNotice` 警報等への切り替え予告 [0..1]
        addition: `Addition` 付加事項 [0..1]
        date_time: `DateTime` 日時 [0..1]
        properties: `Property` 予報・観測要素 [0..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    name: str | None = field(default=None, metadata=element("Name", "string", 0, 1))
    """`Name` 項目名 [0..1]
    Values include "初雪", "初氷", "初霜", "初冠雪", "うめの開花日",
    "さくらの開花日", "さくらの満開日", "あじさい（真の花）の開花日",
    "すすきの開花日", "いちょうの黄葉日", "いちょうの落葉日",
    "かえでの紅葉日", "かえでの落葉日", "竜巻", "黄砂", "風じん", "ひょう",
    "なだれ", "竜巻注意情報", "暴風雪特別警報", "大雨特別警報",
    "暴風特別警報", "大雪特別警報", "波浪特別警報", "高潮特別警報",
    "暴風雪警報", "大雨警報", "洪水警報", "暴風警報", "大雪警報", "波浪警報",
    "高潮警報", "大雨注意報", "大雪注意報", "風雪注意報", "雷注意報",
    "強風注意報", "波浪注意報", "融雪注意報", "洪水注意報", "高潮注意報",
    "濃霧注意報", "乾燥注意報", "なだれ注意報", "低温注意報", "霜注意報",
    "着氷注意報", "着雪注意報", "レベル５大雨特別警報",
    "レベル５土砂災害特別警報", "レベル５高潮特別警報",
    "レベル４大雨危険警報", "レベル４土砂災害危険警報",
    "レベル４高潮危険警報", "レベル３大雨警報", "レベル３土砂災害警報",
    "レベル３高潮警報", "レベル２大雨注意報", "レベル２土砂災害注意報",
    "レベル２高潮注意報", "竜巻注意", "不明", "なし", "解除", "警戒",
    "海上台風警報", "海上暴風警報", "海上強風警報", "海上風警報",
    "海上濃霧警報", "海上着氷警報", "海上うねり警報", "海上警報解除",
    "氾濫注意情報", "氾濫注意情報（警戒情報解除）", "氾濫警戒情報",
    "氾濫危険情報", "氾濫発生情報", "氾濫発生情報（氾濫水の予報）",
    "氾濫注意情報解除", "浸水想定地区", "浸水想定地区（氾濫発生情報）",
    "氾濫の発生", "氾濫危険水位超過", "避難判断水位超過",
    "氾濫注意水位（警戒水位）超過", "氾濫注意水位超過", "水防団待機水位超過",
    "レベル２氾濫注意報解除", "レベル２氾濫注意報", "レベル３氾濫警報",
    "レベル４氾濫危険警報", "レベル５氾濫特別警報", "季節予報", "要早期警戒",
    "早期警戒事項なし", "雨量", "水位", "氾濫水", "流量",
    "記録的短時間大雨情報", "悪天情報（強風）", "悪天情報（霧）",
    "悪天情報（海氷）", "悪天情報（船体着氷）".
    """
    code: str | None = field(default=None, metadata=element("Code", "string", 0, 1))
    """`Code` 警報等情報要素コード [0..1]"""
    status: str | None = field(default=None, metadata=element("Status", "string", 0, 1))
    """`Status` 情報の状況 [0..1]
    Values include "発表", "継続", "特別警報から警報", "特別警報から注意報",
    "警報から注意報", "解除", "発表警報・注意報はなし",
    "特別警報から危険警報", "危険警報から警報", "危険警報から注意報", "なし",
    "その後の見通し", "海上警報なし", "上昇中", "下降中", "対象地域".
    """
    class_name: str | None = field(default=None, metadata=element("ClassName", "string", 0, 1))
    """`ClassName` 観測対象の品種または総称 [0..1]"""
    condition: str | None = field(default=None, metadata=element("Condition", "string", 0, 1))
    """`Condition` 種別の補足説明 [0..1]
    Values include "土砂災害", "浸水害", "土砂災害、浸水害", "氾濫発生",
    "通常", "発達中", "発達した", "発生予想", "入電なし", "欠測あり",
    "温帯低気圧に変わる見込み", "熱帯低気圧に変わる見込み", "洪水注意報解除",
    "洪水注意報（発表）", "洪水注意報", "洪水注意報（警報解除）",
    "洪水警報（発表）", "洪水警報", "レベル２氾濫注意報解除",
    "レベル２氾濫注意報", "レベル３氾濫警報", "レベル４氾濫危険警報",
    "レベル５氾濫特別警報".
    """
    last_kind: NextKind | None = field(default=None, metadata=element("LastKind", NextKind, 0, 1))
    """`LastKind` 前回の発表状況 [0..1]
    Since edition 1.2.
    """
    next_kinds: NextKinds | None = field(default=None, metadata=element("NextKinds", NextKinds, 0, 1))
    """`NextKinds` 警報・注意報、気象警戒レベルの引上げの可能性 [0..1]
    Since edition 1.2.
    """
    attention: Attention | None = field(default=None, metadata=element("Attention", Attention, 0, 1))
    """`Attention` 特記事項 [0..1]"""
    warning_notice: WarningNotice | None = field(default=None, metadata=element("WarningNotice", WarningNotice, 0, 1))
    """`WarningNotice` 警報等への切り替え予告 [0..1]"""
    addition: Addition | None = field(default=None, metadata=element("Addition", Addition, 0, 1))
    """`Addition` 付加事項 [0..1]"""
    date_time: eb.DateTime | None = field(default=None, metadata=element("DateTime", eb.DateTime, 0, 1))
    """`DateTime` 日時 [0..1]"""
    properties: list[Property] = field(default_factory=list, metadata=element("Property", Property, 0, None))
    """`Property` 予報・観測要素 [0..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class StationCode(Model):
    """`type.StationCode` 観測官署コード

    The type of `Code`.

    Attributes:
        value: The element's text.
        type: `@type` 観測官署コード種別 [0..1]
            Values include "気象庁共通コード",
            "気象・地震・火山情報／市町村等", "水位観測所", "国際地点番号",
            "WOUDC地点番号", "アメダス地点番号", "他機関観測地点番号",
            "水位基準地点", "潮位観測地点番号".
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    type: str | None = field(default=None, metadata=attribute("type", "string"))
    """`@type` 観測官署コード種別 [0..1]
    Values include "気象庁共通コード", "気象・地震・火山情報／市町村等",
    "水位観測所", "国際地点番号", "WOUDC地点番号", "アメダス地点番号",
    "他機関観測地点番号", "水位基準地点", "潮位観測地点番号".
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Station(Model):
    """`type.Station`

    The type of `Station` 対象地点, `Station` 地点要素.

    Attributes:
        name: `Name` 観測官署名称 [1]
        codes: `Code` 観測官署コード [1..*]
        location: `Location` 観測官署の場所 [0..1]
        status: `Status` 観測場所の状況 [0..1]
            Only "構内", "付近", "臨時支援".
        coordinates: `Coordinate` 観測官署の座標 [0..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    name: str = field(metadata=element("Name", "string", 1, 1))
    """`Name` 観測官署名称 [1]"""
    codes: list[StationCode] = field(metadata=element("Code", StationCode, 1, None))
    """`Code` 観測官署コード [1..*]"""
    location: str | None = field(default=None, metadata=element("Location", "string", 0, 1))
    """`Location` 観測官署の場所 [0..1]"""
    status: StationStatus | str | None = field(
        default=None, metadata=element("Status", "string", 0, 1, enum=StationStatus)
    )
    """`Status` 観測場所の状況 [0..1]
    Only "構内", "付近", "臨時支援".
    """
    coordinates: list[eb.Coordinate] = field(
        default_factory=list, metadata=element("Coordinate", eb.Coordinate, 0, None, namespace=eb.NAMESPACE)
    )
    """`Coordinate` 観測官署の座標 [0..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Stations(Model):
    """`type.Stations` 地点要素全体

    The type of `Stations`.

    Attributes:
        stations: `Station` 対象地点 [1..*]
        code_type: `@codeType` コード種別 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    stations: list[Station] = field(metadata=element("Station", Station, 1, None))
    """`Station` 対象地点 [1..*]"""
    code_type: str | None = field(default=None, metadata=attribute("codeType", "string"))
    """`@codeType` コード種別 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Item(Model):
    """`type.Item`

    The type of `Item` 注意・警戒事項の内容, `Item` 予報・観測の内容, `Item`
    予報の内容.

    Attributes:
        kinds: `Kind` 特別警報・警報・注意報、観測情報 [1..*]
        areas: `Areas` 地域名要素全体 [0..1]
        stations: `Stations` 地点要素全体 [0..1]
        area: `Area` 地域名要素 [0..1]
        station: `Station` 地点要素 [0..1]
        change_status: `ChangeStatus` 内容の変更点の有無 [0..1]
            Only "警報・注意報種別に変化有",
            "警報・注意報種別に変化無、量的予想事項等に変化有", "変化無".
        full_status: `FullStatus` 域内全域又は一部 [0..1]
            Only "全域", "一部".
        editing_mark: `EditingMark` 編集識別子 [0..1]
            Only "0", "1".
        other_reports: `OtherReport` 他情報参照 [0..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    kinds: list[Kind] = field(metadata=element("Kind", Kind, 1, None))
    """`Kind` 特別警報・警報・注意報、観測情報 [1..*]"""
    areas: Areas | None = field(default=None, metadata=element("Areas", Areas, 0, 1))
    """`Areas` 地域名要素全体 [0..1]"""
    stations: Stations | None = field(default=None, metadata=element("Stations", Stations, 0, 1))
    """`Stations` 地点要素全体 [0..1]"""
    area: Area | None = field(default=None, metadata=element("Area", Area, 0, 1))
    """`Area` 地域名要素 [0..1]"""
    station: Station | None = field(default=None, metadata=element("Station", Station, 0, 1))
    """`Station` 地点要素 [0..1]"""
    change_status: ChangeStatus | str | None = field(
        default=None, metadata=element("ChangeStatus", "string", 0, 1, enum=ChangeStatus)
    )
    """`ChangeStatus` 内容の変更点の有無 [0..1]
    Only "警報・注意報種別に変化有",
    "警報・注意報種別に変化無、量的予想事項等に変化有", "変化無".
    """
    full_status: FullStatus | str | None = field(
        default=None, metadata=element("FullStatus", "string", 0, 1, enum=FullStatus)
    )
    """`FullStatus` 域内全域又は一部 [0..1]
    Only "全域", "一部".
    """
    editing_mark: EditingMark | str | None = field(
        default=None, metadata=element("EditingMark", "string", 0, 1, enum=EditingMark)
    )
    """`EditingMark` 編集識別子 [0..1]
    Only "0", "1".
    """
    other_reports: list[str] = field(default_factory=list, metadata=element("OtherReport", "string", 0, None))
    """`OtherReport` 他情報参照 [0..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Warning(Model):
    """`type.Warning` 警報

    The type of `Warning`.

    Attributes:
        items: `Item` 注意・警戒事項の内容 [1..*]
        type: `@type` 種別 [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    items: list[Item] = field(metadata=element("Item", Item, 1, None))
    """`Item` 注意・警戒事項の内容 [1..*]"""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 種別 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class MeteorologicalInfo(Model):
    """`type.MeteorologicalInfo` 予報・観測の時間

    The type of `MeteorologicalInfo`.

    Attributes:
        date_time: `DateTime` 予報・観測の基点時刻 [1]
        duration: `Duration` 予報・観測期間の長さ [0..1]
        name: `Name` 予報・観測時間の内容 [0..1]
        items: `Item` 予報・観測の内容 [1..*]
        type: `@type` 種類 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    date_time: eb.DateTime = field(metadata=element("DateTime", eb.DateTime, 1, 1))
    """`DateTime` 予報・観測の基点時刻 [1]"""
    duration: Duration | None = field(default=None, metadata=element("Duration", "duration", 0, 1))
    """`Duration` 予報・観測期間の長さ [0..1]"""
    name: str | None = field(default=None, metadata=element("Name", "string", 0, 1))
    """`Name` 予報・観測時間の内容 [0..1]"""
    items: list[Item] = field(metadata=element("Item", Item, 1, None))
    """`Item` 予報・観測の内容 [1..*]"""
    type: str | None = field(default=None, metadata=attribute("type", "string"))
    """`@type` 種類 [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class TimeDefine(Model):
    """`type.TimeDefine` 個々の時刻定義

    The type of `TimeDefine`.

    Attributes:
        date_time: `DateTime` 基点時刻 [1]
        duration: `Duration` 対象期間 [0..1]
        name: `Name` 予報・観測時間の内容 [0..1]
        time_id: `@timeId` 時刻ＩＤ [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    date_time: eb.DateTime = field(metadata=element("DateTime", eb.DateTime, 1, 1))
    """`DateTime` 基点時刻 [1]"""
    duration: Duration | None = field(default=None, metadata=element("Duration", "duration", 0, 1))
    """`Duration` 対象期間 [0..1]"""
    name: str | None = field(default=None, metadata=element("Name", "string", 0, 1))
    """`Name` 予報・観測時間の内容 [0..1]"""
    time_id: int = field(metadata=attribute("timeId", "unsignedByte", required=True))
    """`@timeId` 時刻ＩＤ [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class TimeDefines(Model):
    """`type.TimeDefines` 時系列の時刻定義セット

    The type of `TimeDefines`.

    Attributes:
        time_defines: `TimeDefine` 個々の時刻定義 [1..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    time_defines: list[TimeDefine] = field(metadata=element("TimeDefine", TimeDefine, 1, None))
    """`TimeDefine` 個々の時刻定義 [1..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class TimeSeriesInfo(Model):
    """`type.TimeSeriesInfo` 時系列情報

    The type of `TimeSeriesInfo`.

    Attributes:
        time_defines: `TimeDefines` 時系列の時刻定義セット [1]
        items: `Item` 予報の内容 [1..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    time_defines: TimeDefines = field(metadata=element("TimeDefines", TimeDefines, 1, 1))
    """`TimeDefines` 時系列の時刻定義セット [1]"""
    items: list[Item] = field(metadata=element("Item", Item, 1, None))
    """`Item` 予報の内容 [1..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class MeteorologicalInfos(Model):
    """`type.MeteorologicalInfos` 気象情報

    The type of `MeteorologicalInfos`.

    Attributes:
        meteorological_infos: `MeteorologicalInfo` 予報・観測の時間 [0..*]
        time_series_infos: `TimeSeriesInfo` 時系列情報 [0..*]
        type: `@type` 予報・観測の種別 [1]
            Values include "季節観測", "生物季節観測",
            "特殊気象報（各種現象）", "紫外線観測データ", "全般海上警報",
            "概況", "気象要因", "観測実況", "台風情報", "天候情報",
            "地方海域の予報", "水位実況", "水位予想", "カテゴリ予報",
            "区域予報", "地点予想", "地点予報", "予想気温", "降水確率",
            "独自予報", "付加情報", "日別平年値", "７日間平年値", "季節予報",
            "早期天候情報", "記録的短時間大雨情報", "雨量情報",
            "水位・流量情報", "氾濫水の予報", "天気図情報", "悪天情報",
            "量的予想時系列（市町村等）", "予想", "防災事項".
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    meteorological_infos: list[MeteorologicalInfo] = field(
        default_factory=list, metadata=element("MeteorologicalInfo", MeteorologicalInfo, 0, None)
    )
    """`MeteorologicalInfo` 予報・観測の時間 [0..*]"""
    time_series_infos: list[TimeSeriesInfo] = field(
        default_factory=list, metadata=element("TimeSeriesInfo", TimeSeriesInfo, 0, None)
    )
    """`TimeSeriesInfo` 時系列情報 [0..*]"""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 予報・観測の種別 [1]
    Values include "季節観測", "生物季節観測", "特殊気象報（各種現象）",
    "紫外線観測データ", "全般海上警報", "概況", "気象要因", "観測実況",
    "台風情報", "天候情報", "地方海域の予報", "水位実況", "水位予想",
    "カテゴリ予報", "区域予報", "地点予想", "地点予報", "予想気温",
    "降水確率", "独自予報", "付加情報", "日別平年値", "７日間平年値",
    "季節予報", "早期天候情報", "記録的短時間大雨情報", "雨量情報",
    "水位・流量情報", "氾濫水の予報", "天気図情報", "悪天情報",
    "量的予想時系列（市町村等）", "予想", "防災事項".
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Text(Model):
    """`type.Text` 文章の領域

    The type of `Text`.

    Attributes:
        value: The element's text.
        type: `@type` 文章の種類 [1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    value: str = field(metadata=content("string"))
    """The element's text."""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 文章の種類 [1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Comment(Model):
    """`type.Comment` 文章

    The type of `Comment`.

    Attributes:
        texts: `Text` 文章の領域 [1..*]
        codes: `Code` 付加文コード [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    texts: list[Text] = field(metadata=element("Text", Text, 1, None))
    """`Text` 文章の領域 [1..*]"""
    codes: list[str] | None = field(default=None, metadata=element("Code", "string", 0, 1, tokens=True))
    """`Code` 付加文コード [0..1]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Office(Model):
    """`type.Office` 担当部署

    The type of `Office`.

    Attributes:
        name: `Name` 担当部署の属する組織名 [1]
        code: `Code` コード [0..1]
        contact_info: `ContactInfo` 連絡先 [0..1]
            Before edition 1.5 its count was 1.
        uri: `URI` 参考URI [0..1]
        type: `@type` 担当部署の種別 [1]
            Values include "都道府県", "補足情報担当", "気象庁", "水位関係",
            "気象関係".
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    name: str = field(metadata=element("Name", "string", 1, 1))
    """`Name` 担当部署の属する組織名 [1]"""
    code: str | None = field(default=None, metadata=element("Code", "string", 0, 1))
    """`Code` コード [0..1]"""
    contact_info: str | None = field(default=None, metadata=element("ContactInfo", "string", 0, 1))
    """`ContactInfo` 連絡先 [0..1]
    Before edition 1.5 its count was 1.
    """
    uri: str | None = field(default=None, metadata=element("URI", "anyURI", 0, 1))
    """`URI` 参考URI [0..1]"""
    type: str = field(metadata=attribute("type", "string", required=True))
    """`@type` 担当部署の種別 [1]
    Values include "都道府県", "補足情報担当", "気象庁", "水位関係",
    "気象関係".
    """


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class OfficeInfo(Model):
    """`type.OfficeInfo` 担当部署

    The type of `OfficeInfo`.

    Attributes:
        offices: `Office` 担当部署 [1..*]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    offices: list[Office] = field(metadata=element("Office", Office, 1, None))
    """`Office` 担当部署 [1..*]"""


@dataclass(slots=True, kw_only=True, eq=False, repr=False)
class Body(Model):
    """`type.Body`

    The type of `Body`.

    Attributes:
        target_area: `TargetArea` 対象地域 [0..1]
        notices: `Notice` お知らせ [0..*]
        warnings: `Warning` 警報 [0..*]
        meteorological_infos: `MeteorologicalInfos` 気象情報 [0..*]
        comment: `Comment` 文章 [0..1]
        office_info: `OfficeInfo` 担当部署 [0..1]
        additional_info: `AdditionalInfo` 付加事項 [0..1]
    """

    class Meta:
        namespace = NAMESPACE
        global_type = False

    target_area: Area | None = field(default=None, metadata=element("TargetArea", Area, 0, 1))
    """`TargetArea` 対象地域 [0..1]"""
    notices: list[str] = field(default_factory=list, metadata=element("Notice", "string", 0, None))
    """`Notice` お知らせ [0..*]"""
    warnings: list[Warning] = field(default_factory=list, metadata=element("Warning", Warning, 0, None))
    """`Warning` 警報 [0..*]"""
    meteorological_infos: list[MeteorologicalInfos] = field(
        default_factory=list, metadata=element("MeteorologicalInfos", MeteorologicalInfos, 0, None)
    )
    """`MeteorologicalInfos` 気象情報 [0..*]"""
    comment: Comment | None = field(default=None, metadata=element("Comment", Comment, 0, 1))
    """`Comment` 文章 [0..1]"""
    office_info: OfficeInfo | None = field(default=None, metadata=element("OfficeInfo", OfficeInfo, 0, 1))
    """`OfficeInfo` 担当部署 [0..1]"""
    additional_info: AdditionalInfo | None = field(
        default=None, metadata=element("AdditionalInfo", AdditionalInfo, 0, 1)
    )
    """`AdditionalInfo` 付加事項 [0..1]"""
