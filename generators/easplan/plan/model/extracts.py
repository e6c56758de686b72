"""The records of licenses.csv and weather-radio.csv. They are evidence of what is on the air, not part of the plan."""

import datetime as dt
from decimal import Decimal
from typing import Annotated, Any, Generic, Literal, TypeVar

from msgspec import Meta, field

from easplan.plan.model.base import Record
from easplan.plan.model.network import ParticipantService, Source

Band = Literal["am", "fm", "tv"]
LicenseKind = Literal["am", "fm", "lpfm", "fm-translator", "fm-booster", "tv", "class-a", "lptv", "tv-translator"]
LicenseStatus = Literal["licensed", "reduced-power", "silent", "suspended", "cancelled"]

BAND_OF_SERVICE: dict[str, Band] = {"am": "am", "fm": "fm", "lpfm": "fm", "tv": "tv", "lptv": "tv"}
KIND_NAMES: dict[LicenseKind, str] = {
    "am": "an AM station",
    "fm": "an FM station",
    "lpfm": "a low-power FM station",
    "fm-translator": "an FM translator",
    "fm-booster": "an FM booster",
    "tv": "a TV station",
    "class-a": "a Class A TV station",
    "lptv": "a low-power TV station",
    "tv-translator": "a TV translator",
}
_SERVICE_OF_KIND: dict[LicenseKind, ParticipantService] = {
    "am": "am",
    "fm": "fm",
    "lpfm": "lpfm",
    "fm-translator": "fm",
    "fm-booster": "fm",
    "tv": "tv",
    "class-a": "tv",  # which needs an encoder, as a full-power station does
    "lptv": "lptv",
    "tv-translator": "lptv",
}

_Code = Annotated[str, Meta(pattern=r"^[0-9]{6}\Z")]
_CallSign = Annotated[str, Meta(pattern=r"^[KW][A-Z0-9]{2,6}(-[A-Z0-9]{1,4}){0,2}\Z")]
_Latitude = Annotated[float, Meta(ge=-90, le=90)]
_Longitude = Annotated[float, Meta(ge=-180, le=180)]
_Power = Annotated[float, Meta(gt=0, le=10_000)]


class License(Record, frozen=True, kw_only=True):
    """One station in the FCC's records. What they do not give is None or empty."""

    call_sign: _CallSign  # as the FCC writes it, so often with no suffix
    kind: LicenseKind
    frequency: Decimal | None = None  # kHz for AM, MHz for FM
    channel: int | None = None  # the one that viewers see
    rf_channel: int | None = None
    city: str = ""  # the community of license
    state: Annotated[str, Meta(pattern=r"^[A-Z]{2}\Z")]
    county: _Code | None = None  # of that community, worked out from its name
    other_counties: tuple[_Code, ...] = ()  # that it may also lie in; with no county, those of its namesakes
    status: LicenseStatus = "licensed"
    facility_id: int
    repeats: int | None = None  # the facility id of the station that a translator or booster airs
    station_class: str = field(default="", name="class")
    power_kw: _Power | None = None  # effective radiated power; for AM, the transmitter's by day
    haat_m: Annotated[float, Meta(ge=-5000, le=5000)] | None = None  # height above average terrain
    latitude: _Latitude | None = None  # of the transmitter
    longitude: _Longitude | None = None

    @property
    def service(self) -> ParticipantService:
        return _SERVICE_OF_KIND[self.kind]

    @property
    def band(self) -> Band:
        return BAND_OF_SERVICE[self.service]

    @property
    def is_repeater(self) -> bool:
        """Return whether the station is a translator or booster, which only airs another station."""
        return self.kind in ("fm-translator", "fm-booster", "tv-translator")

    @property
    def is_participant(self) -> bool:
        """Return whether the station has duties of its own. A silent one keeps them for when it returns."""
        return not self.is_repeater and self.status != "cancelled"

    @property
    def is_on_air(self) -> bool:
        return self.status in ("licensed", "reduced-power")

    @property
    def id(self) -> str:
        """Return the call sign as a plan would write it, with the suffix that tells WXYZ-AM from WXYZ-FM."""
        is_bare = self.call_sign.isalpha() and self.kind in ("am", "fm", "tv")
        return f"{self.call_sign}-{self.kind.upper()}" if is_bare else self.call_sign

    @property
    def community(self) -> str:
        return f"{self.city}, {self.state}" if self.city else self.state

    @property
    def tuning(self) -> str:
        """Return the station's frequency or channel in words, or "" if neither is known."""
        dial = Source(self.id, self.service, frequency=self.frequency, channel=self.channel, rf_channel=self.rf_channel)
        return dial.tuning

    @property
    def description(self) -> str:
        """Return words like "WXYZ-FM (99.1 MHz, Laconia, NH)"."""
        return f"{self.id} ({', '.join(filter(None, (self.tuning, self.community)))})"


class WeatherCoverage(Record, frozen=True, kw_only=True):
    """A Weather Radio transmitter's service to one county, or to a part of one. With no call sign, there is none."""

    county: _Code  # its first digit may name a part
    call_sign: _CallSign | None = None
    frequency: Decimal | None = None
    site: str = ""
    state: str = ""  # of the site
    remarks: str = ""  # the Weather Service's words for the part of the county that is covered
    latitude: _Latitude | None = None
    longitude: _Longitude | None = None

    @property
    def tuning(self) -> str:
        return Source("", "nwr", frequency=self.frequency).tuning

    @property
    def description(self) -> str:
        """Return words like "KXY40 (162.400 MHz, Concord, NH)"."""
        return f"{self.call_sign} ({', '.join(filter(None, (self.tuning, self.site, self.state)))})"


Row = TypeVar("Row", bound=License | WeatherCoverage)


class Extract(Record, Generic[Row], frozen=True):
    """The rows of one extract, and the day on which they were fetched. It is false if the plan has no such file."""

    as_of: dt.date | None = None
    rows: tuple[Row, ...] = ()
    is_inherited: bool = False  # a local plan has none of its own, and these are its state plan's

    def __bool__(self) -> bool:
        return self.as_of is not None


NO_EXTRACT: Extract[Any] = Extract()
