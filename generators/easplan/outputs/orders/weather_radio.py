"""Put into words which Weather Radio transmitters serve a station's county."""

from dataclasses import dataclass
from typing import Any

from msgspec import Struct

from easplan.analysis.licenses.weather_radio import coverage_of
from easplan.analysis.station.duties import Duties
from easplan.eas import locations
from easplan.plan.model import Plan, WeatherCoverage
from easplan.util.wording import ascii_line, series

_BY_COUNTY = "Weather Radio goes by county: the orders for each of the plan's counties name its transmitters."


class WeatherTransmitter(Struct, frozen=True):
    """A Weather Radio transmitter that serves a county."""

    site: WeatherCoverage
    part: str  # of the county that it serves, or "" for all of it

    @property
    def tuning(self) -> str:
        frequency = f"{self.site.frequency:.3f} MHz" if self.site.frequency else "frequency not given"
        return f"{self.site.call_sign}, {frequency}" + (f" (for {self.part})" if self.part else "")

    def __str__(self) -> str:
        return f"{self.site.description[:-1]}, in part: {self.part})" if self.part else self.site.description


@dataclass(frozen=True, slots=True)
class WeatherRadio:
    """The transmitters for one county, those that serve all of it first. It is empty if the plan has no such list."""

    transmitters: tuple[WeatherTransmitter, ...] = ()
    text: str = ""
    tuning: str = ""  # the call sign and frequency to take, as in 'KEC63, 162.550 MHz'


def weather_radio_for(plan: Plan, duties: Duties) -> WeatherRadio:
    """Return the transmitters for a station's county of license, unless another station's decoder works for it."""
    if not plan.weather_radio or duties.through:
        return WeatherRadio()
    county = locations.whole(duties.participant.county or "")
    return (
        _in_county(plan, county)
        if county in plan.counties
        else WeatherRadio(text=_BY_COUNTY, tuning="its frequency goes by your county")
    )


def weather_radio_text(county: str, plan: Plan) -> str:
    """Return the sentences for one of the plan's counties. The website's form tabulates them."""
    return _in_county(plan, county).text


def weather_radio_tuning(county: str, plan: Plan) -> str:
    """Return what to tune in one of the plan's counties. The website's form tabulates it."""
    return _in_county(plan, county).tuning


def _in_county(plan: Plan, county: str) -> WeatherRadio:
    found = (WeatherTransmitter(rows[0], _part_served(rows)) for rows in coverage_of(plan, county).values())
    transmitters = tuple(sorted(found, key=lambda each: bool(each.part)))
    heading = (
        f"Weather Radio for {locations.describe(county)}, in the Weather Service's list of {plan.weather_radio.as_of}"
    )
    text = f"{heading}: {'; '.join(map(str, transmitters)) or 'no transmitter covers it'}."
    if transmitters and transmitters[0].part:
        text += " None is listed for the whole county."
    best = [each for each in transmitters if not each.part] or transmitters
    tuning = series((each.tuning for each in best), "or") or "no transmitter covers your county"
    return WeatherRadio(transmitters, ascii_line(text), ascii_line(tuning))


def _part_served(rows: list[WeatherCoverage]) -> str:
    parts = [
        row.remarks or ("" if row.county == locations.whole(row.county) else locations.describe(row.county))
        for row in rows
    ]
    return ", ".join(dict.fromkeys(parts)) if all(parts) else ""


def weather_radio_data(weather_radio: WeatherRadio) -> list[dict[str, Any]]:
    """Return the transmitters as the JSON of `easplan station` has them."""
    return [
        {
            "id": each.site.call_sign,
            "frequency": each.site.frequency and float(each.site.frequency),
            "site": each.site.site,
            "part": each.part or None,
        }
        for each in weather_radio.transmitters
    ]
